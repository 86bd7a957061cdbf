"""Columns in which a team gives the status by marks of its own, which their heading or their company explains."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise

from fmea_report.model.actions import Status
from fmea_report.model.messages import Listed, Message, Text
from fmea_report.model.text import quoted
from fmea_report.reading.cells.numbers import plain_number
from fmea_report.reading.cells.status_words import UNDER_WAY, is_approval, is_tick, named_status
from fmea_report.reading.cells.statuses import may_mean_done
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.vocabulary import is_east_asian, vocabulary

Marks = Mapping[str, str]
"""What a column's cells say in words, by their text in lower case."""

# In the font Wingdings, ü and þ are ticks.
_MARKS = {"x", "☒", "1", "ok", "●", "■", "ü", "þ", "j", "s", "v"}
_BLANKS = {"", "-", "–", "—", "0", "☐", "□", "○", "n/a"}
_CIRCLES = {"○", "◯", "〇", "o", "●", "◎", "v"}
"""On East Asian sheets a circle says yes."""
_EAST_ASIAN_BLANKS = (_BLANKS - _CIRCLES) | {"×", "x", "✕"}
_DONE, _OPEN = "done", "open"
_REACH_OF_A_KEY = 40
"""In lines, from the top and from the bottom of a sheet."""
_LONGEST_MARK = 2
_ASIDE = re.compile(r" ?[(（\[].*")
_LETTER_IN_KEY = r"(?<![^\s,;/|(（:：、，；])([A-Za-z]{1,2}|\d)(?: ?[=:：＝] ?| [-–] )"
_SYMBOL_IN_KEY = r"([×〇\u25a0-\u27bf\u2b00-\u2bff\U0001f300-\U0001f7ff])\ufe0f? ?[=:：＝–-]? ?"
_KEY_ENTRY = re.compile(f"{_LETTER_IN_KEY}|{_SYMBOL_IN_KEY}")
_BETWEEN_CHOICES = re.compile(r"[/,|()（）\n?]| or | [-–] ")
_LETTERS = re.compile(r"\bO ?/ ?C\b|\bC ?/ ?O\b")
_CYCLE = re.compile(r"\bP[-/ ]?D[-/ ]?[CS][-/ ]?A\b")


def marks_in(heading: str, cells: Iterable[str], key: Marks) -> Marks:
    """The meaning of those cells of a column that say nothing by themselves. `key` is that of their sheet."""
    written = {cell.casefold() for cell in cells}
    own = heading.rpartition(" / ")[2]
    explained = key_in(heading) or _initials(heading) or _shares(heading, written) or _check_marks(own, written)
    return {**_approvals(written), **key, **explained}


def in_words(cell: str, marks: Marks) -> str:
    return marks.get(cell.casefold().rstrip("\ufe0f"), cell)


def key_in(text: str) -> dict[str, str]:
    """The marks that a text explains, as 'O = open, C = closed' and '○ planned ● done' do."""
    key = dict(_entries_of_key(text))
    return key if len(key) > 1 else {}


def _entries_of_key(text: str) -> Iterator[tuple[str, str]]:
    parts = _KEY_ENTRY.split(text[:400])
    for letters, symbol, meaning in zip(parts[1::3], parts[2::3], parts[3::3], strict=True):
        if status := vocabulary().status(meaning):
            yield (letters or symbol).casefold(), status.value


def key_on(grid: Grid) -> Marks:
    """The marks that a sheet explains above or below its rows, in one cell or each beside its meaning."""
    key: dict[str, str] = {}
    for row in (*grid.rows[:_REACH_OF_A_KEY], *grid.rows[_REACH_OF_A_KEY:][-_REACH_OF_A_KEY:]):
        for mark, status in _explained_on(row):
            if key.setdefault(mark, status) != status:
                return {}
    return key if len(key) > 1 else {}


def _explained_on(row: Sequence[str]) -> list[tuple[str, str]]:
    filled = list(filter(None, row))
    found = [entry for cell in filled for entry in _entries_of_key(cell)]
    # On a line with ratings, a grade or initials may stand before a status.
    if not any(map(str.isdecimal, filled)):
        pairs = (f"{mark} = {meaning}" for mark, meaning in pairwise(filled) if len(mark) <= _LONGEST_MARK)
        found += [entry for pair in pairs for entry in _entries_of_key(pair)]
    return found


def _initials(heading: str) -> dict[str, str]:
    """The letters under 'Open/Closed', 'O/C' or 'PDCA'."""
    if _CYCLE.search(heading):
        # Until its last step, the cycle has not shown that the action works.
        under_way = dict.fromkeys(("d", "do", "c", "check", "s", "study"), Status.IMPLEMENTATION_PENDING.value)
        return {"p": _OPEN, "plan": _OPEN, **under_way, "a": _DONE, "act": _DONE}
    if _LETTERS.search(heading):
        return {"o": _OPEN, "c": _DONE}
    choices = [each.strip() for each in _BETWEEN_CHOICES.split(heading) if vocabulary().status(each)]
    initials = {choice[0].casefold(): choice for choice in choices if len(choice) > 1}
    return initials if len(initials) == len(choices) > 1 else {}


def _shares(heading: str, written: set[str]) -> dict[str, str]:
    """The numbers under '% complete'. Beside 0.5, a 1 is the whole."""
    if "%" not in heading and "％" not in heading:
        return {}
    numbers = {cell: number for cell in written if (number := plain_number(cell)) is not None}
    are_fractions = any(0 < number < 1 for number in numbers.values()) and max(numbers.values()) <= 1
    whole = 1 if are_fractions else 100
    return {cell: _DONE if number == whole else _OPEN for cell, number in numbers.items() if 0 <= number <= whole}


def _check_marks(heading: str, written: set[str]) -> dict[str, str]:
    """Under 'Done', the one mark that says yes. Beside ticks an x says no, and so it does on East Asian sheets."""
    own = _ASIDE.sub("", heading) or heading
    if _asks_if_open(own):
        # A no says only that it is not late, or no longer pursued.
        answers = (("ticks", _OPEN), ("crosses", ""))
        return {cell: said for cell in written for name, said in answers if vocabulary().is_one_of(name, cell)}
    if not _asks_if_done(own):
        return {}
    yes, blanks = (_CIRCLES, _EAST_ASIAN_BLANKS) if is_east_asian(own) else (_MARKS, _BLANKS)
    marks = [cell for cell in written - blanks if cell in yes or vocabulary().status(cell) not in UNDER_WAY]
    return {**dict.fromkeys(blanks, ""), marks[0]: _DONE} if len(marks) == 1 and marks[0] in yes else {}


def _asks_if_open(heading: str) -> bool:
    known = vocabulary()
    return known.status(heading) in UNDER_WAY or known.is_one_of("left_to_do", heading)


def _asks_if_done(heading: str) -> bool:
    known = vocabulary()
    return is_tick(heading) or (known.status(heading) == Status.COMPLETED and not known.is_one_of("ticks", heading))


def _approvals(written: set[str]) -> dict[str, str]:
    """'OK' is done beside other statuses. Beside nothing but 'late' and its like, it may mean on time."""
    if not (approvals := list(filter(is_approval, written))):
        return {}
    others = [cell for cell in written if named_status(cell) not in (None, Status.UNCLEAR)]
    is_of_time = all(vocabulary().is_one_of("timeliness", cell) for cell in others)
    return {} if is_of_time else dict.fromkeys(approvals, _DONE)


def on_unknown_marks(column: Text, heading: str, cells: Sequence[str], key: Marks) -> Iterator[Message]:
    """The warning about a column of statuses or completion dates in which 'done' may be said in an unknown way."""
    marks = marks_in(heading, cells, key)
    if unknown := may_mean_done([in_words(cell, marks) for cell in cells]):
        yield Message(
            "In {column}, {texts} may mean done or not done, and so completes no action. Write 'Done' or 'Open'.",
            column=column,
            texts=Listed(map(quoted, unknown), 3, is_choice=True),
        )
