"""Finds the rows' ids in a cell that spells them its own way: 'FM2' for FM-002, 'Row 7' or '3-5'."""

import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from fmea_report.model.text import comparable
from fmea_report.reading.detect.cell_texts import has_digit
from fmea_report.reading.detect.senses import may_head_a_rating_or_rpn
from fmea_report.reading.lexicon.headings import interpret, refers_to_rows
from fmea_report.reading.lexicon.vocabulary import vocabulary

_SEPARATOR = re.compile(r"[,;/&\n、，]")
_NUMBERED = re.compile(r"([^\W\d_]*)[\W_]{0,3}(\d{1,6})")
_SPAN = re.compile(r"(\d{1,4}) ?[-–~] ?(\d{1,4})")
_CODED_SPAN = re.compile(r"([^\W\d]\D*)(\d{1,3}) ?([-–~]) ?(\d{1,3})")
_AFTER_AN_ID = re.compile(r":? ")
_BRACKETS = re.compile(r" ?[(（]([^()（）]{1,60})[)）]")
_QUOTED_RATING = re.compile(r"([^\W\d]+)(?: ?[:=] ?| )\d{1,4}")
"""'D2', with no gap, may be an id."""


def names_in(cell: str) -> list[str]:
    """Those of '2, 3 and 5', or of 'C1 (RPN 60, S 5), C4'."""
    cell = without_quoted_ratings(cell)
    parted = ("," if vocabulary().is_one_of("status_joiners", word) else word for word in cell.split(" "))
    return [each for each in _SEPARATOR.split(" ".join(parted)) if each.strip()]


def without_quoted_ratings(cell: str) -> str:
    return _BRACKETS.sub(lambda found: "" if _quotes_ratings(found[1]) else found[0], cell)


def _quotes_ratings(remark: str) -> bool:
    """A bare number above any rating is the RPN."""
    if remark.isdecimal():
        return int(remark) > 10
    quoted = [_QUOTED_RATING.fullmatch(each.strip()) for each in _SEPARATOR.split(remark)]
    senses = [interpret(each[1]) for each in quoted if each]
    return all(quoted) and all(map(may_head_a_rating_or_rpn, senses))


@dataclass(frozen=True)
class IdSpellings:
    ids: Collection[str]
    """As they are compared."""

    @cached_property
    def _by_number(self) -> dict[int, list[tuple[str, str]]]:
        """The letters and the whole of each id."""
        numbered = defaultdict(list)
        for each in self.ids:
            if found := _NUMBERED.fullmatch(each):
                numbered[int(found[2])].append((found[1], each))
        return numbered

    @cached_property
    def _are_all_numbers(self) -> bool:
        return all(map(str.isdecimal, self.ids))

    def meant_by(self, written: str, *, is_reference: bool, is_one_of_several: bool = False) -> list[str]:
        """Itself, if it spells no id. Only in a column that `is_reference` may a bare number stand for 'FM-002'."""
        name = comparable(written)
        if name in self.ids:
            return [name]
        if spanned := self._spanned_codes(name, is_one_of_several):
            return spanned
        if (first := comparable(_AFTER_AN_ID.split(written.strip())[0])) in self.ids and not first.isdecimal():
            # 'FM-1 Leaks' names one row, and 'FM-1 to FM-4' more.
            return [name] if has_digit(name.removeprefix(first)) else [first]
        return (self._spanned(name) if is_reference else []) or self._numbered(name, is_reference) or [name]

    def _spanned(self, name: str) -> list[str]:
        found = _SPAN.fullmatch(name) if self._are_all_numbers else None
        return list(map(str, range(int(found[1]), int(found[2]) + 1))) if found else []

    def _spanned_codes(self, name: str, is_one_of_several: bool) -> list[str]:
        """Those of 'FM-01–03'. Alone in its cell, 'FM-01-03' may as well be the third action of FM-01."""
        found = _CODED_SPAN.fullmatch(name)
        if not found or (found[3] == "-" and not is_one_of_several):
            return []
        stem, first, _, last = found.groups()
        spanned = [f"{stem}{number:0{len(first)}}" for number in range(int(first), int(last) + 1)]
        return spanned if len(spanned) > 1 and all(each in self.ids for each in spanned) else []

    def _numbered(self, name: str, is_reference: bool) -> list[str]:
        if not (found := _NUMBERED.fullmatch(name)):
            return []
        letters, alike = found[1], self._by_number.get(int(found[2]), [])
        fits_any = refers_to_rows(letters) if letters else is_reference
        meant = [each for own, each in alike if fits_any or own == letters]
        return meant if len(meant) == 1 else []
