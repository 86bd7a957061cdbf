"""Cells that list several actions, or something about each of them: '1. ... 2. ...', 'P: ... D: ...', or bullets."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from fmea_report.model.actions import ActionKind
from fmea_report.model.text import single_spaced
from fmea_report.reading.cells.dates import read_date, without_date, without_day
from fmea_report.reading.lexicon.answers import kind_of_label, words_beyond
from fmea_report.reading.lexicon.vocabulary import vocabulary

BLANK = "–"
_BOUNDARY = r"(?<![^\s;,/；，。])"
# A digit after the point makes a decimal, unless it starts a date.
_NUMBER = re.compile(
    rf"{_BOUNDARY}(?:[(（]?(\d\d?|[a-h])[)）]|(\d\d?)(?:[、．]|\.-|:(?!\d)|\.(?:(?!\d)|(?=\d{{4}}[-/]))))|([①-⑳])"
)
_BULLET = re.compile(r"^[ \t]*(?:[•▪●◦·・‣➢➤►▶\uf0b7]|[-–*](?![\d-])|[—→>+○■◆](?= ?[^\W\d]{2}))|•", re.MULTILINE)
_BOX = re.compile(r"(?<![^\s;,])(?:\[[ xX✓✔]?\]|[☐☑☒🗹⬜✅✓✔])")
_COUNTER = re.compile(
    r"(?:\(?([A-H]|i{1,3}|iv)[.)] |(?:#|A(?=\d(?:[.:)]| [-–A-Z]))|Action )(\d)[.:)]? |(\d) (?:[-–] )?(?=[A-Z][a-z]))"
)
_COUNTS = (list("abcdefgh"), ["i", "ii", "iii", "iv"], list("123456789"))
_NUMBERS_FIRST = re.compile(
    r"(?:(?i:actions?|items?) )?(?P<numbers>#?\d(?: ?(?:[,、&+]|and|und|et|y|e) ?#?\d)+|#\d)"
    r"[项項]?[:：]? ?(?P<rest>[^\W\d].*)"
)
_BARE_NUMBER = re.compile(r"#?(\d) (\D+)")
_CODED = re.compile(r"([A-Z][A-Za-z]{0,5})[- ]?\d{1,3}(?:[.:)]| [-–]) (?=[^\W\d])")
_WORD = r"[^\W\d_]+"
_LABEL = re.compile(rf"(?<!\w)(?=((?:{_WORD} ){{0,2}}{_WORD}) ?[:：]|[(\[]({_WORD})[)\]]:?)")
_FIRST_MARK = re.compile(rf"\s*(?:{_NUMBER.pattern}|{_BULLET.pattern}|{_LABEL.pattern})")
_has_only_words = re.compile(r"[A-Za-z ]*").fullmatch
_SEPARATORS = " \t\n;,/；，"


class Entry(NamedTuple):
    """One item of a cell's list, without its label."""

    text: str
    kind: ActionKind = ActionKind.UNSTATED
    number: int = 0
    """0 if it has none."""

    @property
    def is_labelled(self) -> bool:
        return bool(self.kind or self.number)

    def is_about(self, action: "Entry") -> bool:
        return self.kind in (ActionKind.UNSTATED, action.kind) and self.number in (0, action.number)


class _Mark(NamedTuple):
    """Where an entry's label stands in a cell, and what it says."""

    start: int
    end: int
    kind: ActionKind = ActionKind.UNSTATED
    number: int = 0


def entries(text: str) -> list[Entry]:
    """The items of a list. A text that does not start with a label or a bullet is one item."""
    if "\n" in text and (listed := _under_a_lead_in(text) or _counted_lines(text) or _coded_lines(text)):
        return listed
    if len(boxed := _boxed(text)) > 1:
        return boxed
    if _has_only_words(text) or not _FIRST_MARK.match(text):
        return [Entry(text)]
    found = []
    for outer in _cut(text, _kind_marks(text)):
        for inner in _cut(outer.text, _number_marks(outer.text) or _bullet_marks(outer.text)):
            for each in _cut(inner.text, _kind_marks(inner.text)):
                found.append(Entry(each.text, each.kind or outer.kind, inner.number))
    return found


def _under_a_lead_in(text: str) -> list[Entry]:
    """The items under 'Actions:'. Those under 'Add a check for:' are parts of one."""
    first, _, rest = text.partition("\n")
    is_a_lead_in = first.rstrip().endswith((":", "：")) and not words_beyond(first, "titling_actions")
    return entries(rest) if is_a_lead_in and "\n" in rest and _FIRST_MARK.match(rest) else []


def _counted_lines(text: str) -> list[Entry]:
    """The items of a list whose marks are plain only at the start of every line: 'A.', 'ii)', '#2' or 'A2:'."""
    found = [_COUNTER.match(line.strip()) for line in text.splitlines() if line.strip()]
    marked = [each for each in found if each]
    written = [each[each.lastindex or 0].lower() for each in marked]
    if len(marked) != len(found) or len(found) < 2 or not any(written == each[: len(found)] for each in _COUNTS):
        return []
    return [Entry(each.string[each.end() :].strip(_SEPARATORS), number=at) for at, each in enumerate(marked, 1)]


def _coded_lines(text: str) -> list[Entry]:
    """The items of 'R3. ... R4. ...', which are counted through the whole worksheet and so keep their codes."""
    lines = [line.strip() for line in text.splitlines() if line.strip()]
    series = {found[1] if (found := _CODED.match(line)) else "" for line in lines}
    return list(map(Entry, lines)) if len(lines) > len(series) == 1 and "" not in series else []


def _boxed(text: str) -> list[Entry]:
    """The items of a check list, each with its box."""
    if not _BOX.match(text):
        return []
    starts = [found.start() for found in _BOX.finditer(text)]
    items = [text[start:end].strip(_SEPARATORS) for start, end in pairwise([*starts, len(text)])]
    return list(map(Entry, items)) if all(_BOX.sub("", item).strip("\ufe0f ") for item in items) else []


def numbered(texts: Sequence[str]) -> str:
    """A cell that lists these, one to a line. A blank one keeps its turn, so that cells can be matched by position."""
    if len(texts) == 1 or not any(texts):
        return single_spaced(texts[0])
    return "\n".join(f"{at}. {single_spaced(text) or BLANK}" for at, text in enumerate(texts, 1))


def lines_as_entries(text: str) -> list[Entry]:
    """One item for each line, unless the lines are a wrapped sentence, or a name with its date under it."""
    lines = [line.strip() for line in text.splitlines() if line.strip()]
    if len(lines) < 2:
        return [Entry(text)]
    is_wrapped = lines[0][0].isupper() and any(line[0].islower() or line[0] == "(" for line in lines[1:])
    said = [line for line in lines if not vocabulary().is_placeholder(line)]
    are_alike = len({bool(read_date(line).readings) for line in said}) <= 1
    return [Entry(line) for line in lines] if are_alike and not is_wrapped else [Entry(text)]


def shares(text: str, actions: Sequence[Entry]) -> list[str]:
    """What a cell says of each of these actions. Unless it plainly tells them apart, all of it holds for each."""
    whole = [text] * len(actions)
    if by_numbers := _by_leading_numbers(text, actions):
        return by_numbers
    listed = _entries_or_lines(text)
    if listed == (Entry(text),):
        return whole
    if len(listed) == len(actions) and _is_in_order(listed):
        return [entry.text for entry in listed]
    return _by_labels(listed, actions) or whole


def _by_leading_numbers(text: str, actions: Sequence[Entry]) -> list[str]:
    """Each action's share of '1 and 2 done', which says nothing of a third."""
    if each_its_own := _by_bare_numbers(text, actions):
        return each_its_own
    if not (found := _NUMBERS_FIRST.fullmatch(text)) or any(map(str.isdigit, without_day(found["rest"]))):
        return []
    meant = set(map(int, re.findall(r"\d", found["numbers"])))
    numbers = [action.number or at for at, action in enumerate(actions, 1)]
    are_plain = meant <= set(numbers) and len(set(numbers)) == len(numbers)
    return [found["rest"] if number in meant else "" for number in numbers] if are_plain else []


def _by_bare_numbers(text: str, actions: Sequence[Entry]) -> list[str]:
    """Each action's share of '1 done, 2 open'. In '1 done, 1 open' the numbers count."""
    found = [_BARE_NUMBER.fullmatch(part.strip()) for part in re.split("[,;]", text)]
    said = {int(each[1]): each[2] for each in found if each and vocabulary().status(each[2])}
    is_plain = len(found) == len(said) > 1 and list(said) == [action.number for action in actions]
    return list(said.values()) if is_plain else []


def _by_labels(listed: Sequence[Entry], actions: Sequence[Entry]) -> list[str] | None:
    """Each action's entries, or None if some entry cannot be placed."""
    said = [entry for entry in listed if not vocabulary().is_placeholder(entry.text)]
    if not all(_names(entry, actions) for entry in said):
        return None
    return ["\n".join(entry.text for entry in said if entry.is_about(action)) for action in actions]


@lru_cache(maxsize=4096)
def _entries_or_lines(text: str) -> tuple[Entry, ...]:
    listed = entries(text)
    is_list = len(listed) > 1 or listed[0].is_labelled
    # '15. März 2026' is a date, and no item of a list.
    is_only_dates = not without_date(text) and not (len(listed) > 1 and _is_in_order(listed))
    return tuple(listed if is_list and not is_only_dates else lines_as_entries(text))


def _is_in_order(listed: Sequence[Entry]) -> bool:
    return all(not entry.kind and entry.number in (0, at) for at, entry in enumerate(listed, 1))


def _names(entry: Entry, actions: Sequence[Entry]) -> bool:
    """Whether a label leaves no doubt which actions it means. A kind may mean several, and a number only one."""
    meant = sum(map(entry.is_about, actions))
    return meant == 1 if entry.number else bool(entry.kind and meant)


def _cut(text: str, marks: Sequence[_Mark]) -> list[Entry]:
    if not marks or text[: marks[0].start].strip():
        return [Entry(text)]
    ends = [*(mark.start for mark in marks[1:]), len(text)]
    return [
        Entry(text[mark.end : end].strip(_SEPARATORS), mark.kind, mark.number)
        for mark, end in zip(marks, ends, strict=True)
    ]


def _kind_marks(text: str) -> list[_Mark]:
    marks: list[_Mark] = []
    for found in _LABEL.finditer(text):
        is_within_last = marks and found.start() < marks[-1].end
        if not is_within_last and (kind := kind_of_label(found[1] or found[2])):
            end = found.end(1) if found[1] else found.end(2) + 1
            colon = len(text[end:]) - len(text[end:].lstrip(" :："))
            marks.append(_Mark(found.start(), end + colon, kind))
    return marks


def _number_marks(text: str) -> list[_Mark]:
    """The numbers that count up from the first. If several start a line, those within a line are part of its text."""
    marks = [_Mark(*found.span(), number=_number_of(found)) for found in _NUMBER.finditer(text)]
    starting_lines = [mark for mark in marks if not text[: mark.start].rpartition("\n")[2].strip()]
    if len(starting_lines) > 1:
        return starting_lines
    counting = marks[:1]
    for mark in marks[1:]:
        is_between_texts = text[counting[-1].end : mark.start].strip() and text[mark.end :].strip()
        if mark.number == counting[-1].number + 1 and is_between_texts:
            counting.append(mark)
    return counting


def _number_of(found: re.Match[str]) -> int:
    label = unicodedata.normalize("NFKC", found[1] or found[2] or found[3])
    return int(label) if label.isdecimal() else ord(label) - ord("a") + 1


def _bullet_marks(text: str) -> list[_Mark]:
    return [_Mark(*found.span()) for found in _BULLET.finditer(text) if text[found.end() :].strip()]
