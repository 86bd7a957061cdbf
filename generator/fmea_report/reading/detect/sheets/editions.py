"""Sheets whose names make them editions of one FMEA, such as 'Rev A (old)' and 'Rev B'. The newest is read."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from fmea_report.model.document import Notice, Remarks
from fmea_report.model.errors import FmeaError
from fmea_report.model.messages import Listed, Message
from fmea_report.model.rows import Failure
from fmea_report.model.text import quoted
from fmea_report.reading.detect.parts import Part, without
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary, words

SHARED_MODES = 0.5
"""Editions have at least this share of the shorter one's failure modes in common. Engines V6 and V8 need not."""
_YEAR_FIRST = re.compile(r"(?<!\d)((?:19|20)\d\d)(?:[-._ ]?(\d\d?)(?:[-._ ]?(\d\d?))?)?(?!\d)")
_YEAR_LAST = re.compile(r"(?<!\d)(?:\d\d?[-._]){1,2}((?:19|20)\d\d)(?!\d)")
_INDEX = r"[ ._:-]*(?P<index>\d+(?:\.\d+)*|(?<![a-z])[a-z]|(?-i:[A-Z]))(?![^\W_])"


class EditionName(NamedTuple):
    """What a sheet's name says."""

    subject: str
    """The rest of the name."""
    age: int
    """-1 if it is called old, and 1 if new."""
    numbering: str
    """'date', 'letter', 'number' or blank. Only editions that are numbered alike can be put in order."""
    number: tuple[int, ...]
    maturity: int
    """-1 if it is called a draft, and 1 if final. 'Final' alone makes no edition, since it may have the new ratings."""


def edition_of(name: str) -> EditionName:
    maturity = _leaning(name, "drafts", "finals")
    name, numbering, number = _without_number(name)
    subject = compact(name)
    for each in ("old_editions", "new_editions", "drafts", "finals", "sheet_words"):
        for phrase in sorted(vocabulary().lists[each], key=len, reverse=True):
            if set(phrase) <= set(map(compact, words(name))):
                subject = subject.replace("".join(phrase), "", 1)
    return EditionName(subject, _leaning(name, "old_editions", "new_editions"), numbering, number, maturity)


def _leaning(name: str, earlier: str, later: str) -> int:
    """-1 or 1, by which of two lists has a word of the name, and else 0."""
    if vocabulary().mentions(earlier, name):
        return -1
    return int(vocabulary().mentions(later, name))


def named_as_editions(names: Sequence[str]) -> set[str]:
    return {name for editions in _series(names) for name in editions}


def _without_number(name: str) -> tuple[str, str, tuple[int, ...]]:
    marks = "|".join(map(re.escape, vocabulary().listed("edition_marks")))
    found = _YEAR_LAST.search(name) or _YEAR_FIRST.search(name)
    numbering, number = "", tuple[int, ...]()
    if found:
        name, numbering, number = name.replace(found[0], " "), "date", tuple(int(each or 0) for each in found.groups())
    if found := re.search(rf"(?<![a-z])(?:{marks}){_INDEX}", name, re.IGNORECASE):
        name, index = name.replace(found[0], " "), found["index"].upper()
        if index.isalpha():
            return name, "letter", (ord(index),)
        return name, "number", tuple(map(int, index.split(".")))
    return name, numbering, number


def newest_editions(parts: Sequence[Part]) -> tuple[list[Part], Remarks]:
    sheets: dict[str, list[Part]] = defaultdict(list)
    for part in parts:
        if part.grid.sheet.name and not part.only_revised:
            sheets[part.grid.sheet.name].append(part)
    if len(sheets) < 2:
        return list(parts), Remarks()
    older, doubts = set[str](), []
    for editions in _series(list(sheets)):
        if _share_their_modes([sheets[name] for name in editions]):
            older |= editions.keys() - {_newest(editions, parts[0].grid.sheet.file)}
        else:
            doubts.append(_on_unlike_editions(list(editions)))
    notice = Message("The table at {place} is an older edition by its sheet's name, and was not read as rows.")
    kept, remarks = without(parts, lambda part: part.grid.sheet.name in older, Message("older edition"), notice)
    return kept, remarks + Remarks(tuple(doubts))


def _series(names: Sequence[str]) -> Iterator[dict[str, EditionName]]:
    """Each set of sheets whose names differ only in what tells editions apart."""
    subjects: dict[str, dict[str, EditionName]] = defaultdict(dict)
    for name in names:
        edition = edition_of(name)
        subjects[edition.subject][name] = edition
    for editions in subjects.values():
        if len(editions) > 1 and any(each.age or each.number or each.maturity < 0 for each in editions.values()):
            yield editions


def _share_their_modes(sheets: Sequence[Sequence[Part]]) -> bool:
    """Whether each sheet has much in common with the one before it."""
    modes = []
    for parts in sheets:
        failures = (Failure.of(row.cells) for part in parts for row in part.written.rows)
        modes.append({failure.mode or failure.cause for failure in failures})
    return all(len(one & two) >= SHARED_MODES * min(len(one), len(two)) for one, two in pairwise(modes))


def _youngest(editions: dict[str, EditionName]) -> dict[str, EditionName]:
    """As far as their words tell. No draft is, beside a final one."""
    youngest = max(each.age for each in editions.values())
    left = {name: each for name, each in editions.items() if each.age == youngest}
    if any(each.maturity > 0 for each in left.values()):
        return {name: each for name, each in left.items() if each.maturity >= 0}
    return left


def _newest(editions: dict[str, EditionName], file: str) -> str:
    left = _youngest(editions)
    order = {name: (each.number, each.maturity) for name, each in left.items()}
    newest = [name for name in order if order[name] == max(order.values())]
    # 'Final' may have been overtaken by 'Rev 2'.
    if len(newest) > 1 or len({each.numbering for each in left.values()}) > 1:
        cause = f"The sheets {Listed(map(quoted, editions))} look like editions of one FMEA."
        raise FmeaError(file, cause, "Name the current one with --sheet, or under 'sheet' in fmea.yml.")
    return newest[0]


def _on_unlike_editions(names: Sequence[str]) -> Notice:
    doubt = Message(
        "The sheets {names} are named like editions of one FMEA, but list different failures, and were all read. "
        "List those that count under 'sheet' in fmea.yml.",
        names=Listed(map(quoted, names)),
    )
    return Notice(doubt, loud=True)
