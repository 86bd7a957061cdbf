"""Looks up the FMEA's rows by what a line of another table calls them."""

import re
from collections import defaultdict
from collections.abc import Container, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

from fmea_report.model import fields
from fmea_report.model.fields import Field
from fmea_report.model.reading import Column
from fmea_report.model.text import comparable
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.cells.results import bare_result
from fmea_report.reading.detect.parts import Part
from fmea_report.reading.detect.sheets.joining.keys import (
    NAMES,
    cites_actions,
    names_the_fmea,
)
from fmea_report.reading.detect.sheets.spellings import IdSpellings, names_in, without_quoted_ratings
from fmea_report.reading.lexicon.answers import is_only_codes
from fmea_report.reading.lexicon.likeness import Wordings, stems_of
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary

MOST_ROWS_OF_AN_ID = 50
"""An id that more rows share names none of them."""
_CODE = re.compile(r"(?<![A-Za-z\d-])[A-Za-z]{1,8}(?:[-_.][A-Za-z]{1,8})*[-_.]?\d+(?:[-_.]\d+)*[a-z]?(?![A-Za-z\d])")
_SPANNING = re.compile(r"[A-Za-z][-_.]?\d+ ?(?:[–~…]|\.\.|to |through |bis |- ) ?(?:[A-Za-z]{1,8}[-_.]?)?\d")
"""'FM-1 to FM-4' means more rows than it names."""
_NUMBER_AND_TEXT = re.compile(r"^#?(\d{1,4})(?:[.):]| [-–—])? |\(#(\d{1,4})\)")


class TiedRow(NamedTuple):
    table: int
    row: WrittenRow


@dataclass(frozen=True)
class RowIndex:
    parts: Sequence[Part]
    """Those that give rows."""

    @cached_property
    def rows(self) -> list[TiedRow]:
        """Those that are not withdrawn."""
        return [TiedRow(at, row) for at, part in enumerate(self.parts) for row in part.written.standing]

    @cached_property
    def by_field(self) -> dict[Field, dict[str, list[TiedRow]]]:
        indexes: dict[Field, dict[str, list[TiedRow]]] = {}
        for each in (fields.ID, fields.FAILURE_MODE_ID, fields.CAUSE_ID, fields.ITEM, *NAMES):
            indexes[each] = defaultdict(list)
            for at, part in enumerate(self.parts):
                if each not in part.written.fields:
                    continue
                for row in part.written.rows:
                    indexes[each][comparable(row.text(each))].append(TiedRow(at, row))
            indexes[each].pop("", None)
        return indexes

    @cached_property
    def citing(self) -> dict[str, list[TiedRow]]:
        """By the id of an action, the rows that cite it."""
        citing = defaultdict(list)
        for at, part in enumerate(self.parts):
            for column, row in product(filter(cites_actions, part.written.columns), part.written.rows):
                text = row.text(column.field)
                if column.field == fields.ACTION and not is_only_codes(text):
                    continue
                for name in names_in(text):
                    citing[comparable(name)].append(TiedRow(at, row))
        return citing

    def named_by(self, line: WrittenRow, key: Column) -> list[TiedRow]:
        """The rows that a line names in a column of ids, modes or causes."""
        index = self.by_field.get(key.field) or self.by_field[fields.ID]
        written = line.text(key.field)
        found = _targets(line, self._names(written, key, index), index)
        if not found and key.field in NAMES:
            return self.cited_in(written) or self.worded_as(written, line)
        return found

    def worded_as(self, text: str, line: WrittenRow) -> list[TiedRow]:
        """The rows of a failure in other words, perhaps with its number."""
        bare = without_quoted_ratings(text)
        if found := self._numbered_as(text) or self.reworded_as(bare, line):
            return found
        item = line.text(fields.ITEM)
        return self.reworded_as(f"{item} {bare}", line) if item and bare and item != text else []

    def reworded_as(self, text: str, line: WrittenRow) -> list[TiedRow]:
        """The rows of the one failure that a text shortens or rewords. Its `line` may quote the RPN."""
        agreeing = self._by_rpn.get(_rpn_of(line), [])
        for wordings in (self._modes, self._failures):
            found = [self.rows[at] for at in wordings.fitting(text, vouched_for=agreeing)]
            found = [each for each in found if not self._is_of_another_item(text, line, each.row)]
            if len(found) > 1:
                found = _narrowed(line, found)
            if found and len({_mode_of(each) for each in found}) == 1:
                return found if len(found) <= MOST_ROWS_OF_AN_ID else []
        return []

    def _is_of_another_item(self, text: str, line: WrittenRow, row: WrittenRow) -> bool:
        """Whether the line has an item of which the row says nothing, or the text starts with another row's item."""
        if not row.text(fields.ITEM):
            return False
        said = frozenset().union(*map(stems_of, _texts(row, fields.ITEM, fields.FUNCTION, *fields.CHAIN)))
        first = text.partition(" ")[0]
        named = [line.text(fields.ITEM), first if comparable(first) in self.by_field[fields.ITEM] else ""]
        return any(stems and stems.isdisjoint(said) for stems in map(stems_of, named))

    def cited_in(self, text: str) -> list[TiedRow]:
        """The rows whose ids stand within a text, as in 'Actions for FM-2'. A bare number may be anything."""
        ids = self.by_field[fields.ID]
        codes = dict.fromkeys(map(comparable, _CODE.findall(text)))
        names = [code for code in codes if _kind_of(code) in self._kinds_of_ids]
        if not names or _SPANNING.search(text) or _only_compares(text):
            return []
        if not all(len({each.table for each in ids.get(name, ())}) == 1 for name in names):
            return []
        return [each for name in names for each in ids[name]]

    def _numbered_as(self, text: str) -> list[TiedRow]:
        """The row of '#2 Stuck valve' or 'Stuck valve (#2)'. It may be a rank, so the row has to share a word."""
        if not (number := _NUMBER_AND_TEXT.search(text)):
            return []
        if len(found := self.by_field[fields.ID].get(number[1] or number[2], [])) != 1:
            return []
        shared = self._failures.shared(text.replace(number[0], " "))
        most = max(shared.values(), default=0)
        return found if any(self.rows[at].row is found[0].row for at in shared if shared[at] == most) else []

    @cached_property
    def _kinds_of_ids(self) -> set[str]:
        """Ids such as 'D2' and 'R1' are also the names of parts, so they are not looked for within texts."""
        return {kind for kind in map(_kind_of, self.by_field[fields.ID]) if len(kind) > 1}

    @cached_property
    def _modes(self) -> Wordings:
        return Wordings([_texts(each.row, fields.FAILURE_MODE, fields.ITEM) for each in self.rows])

    @cached_property
    def _failures(self) -> Wordings:
        return Wordings([_texts(each.row, fields.CAUSE, fields.FAILURE_MODE, fields.ITEM) for each in self.rows])

    @cached_property
    def _by_rpn(self) -> dict[str, list[int]]:
        positions = defaultdict(list)
        for at, each in enumerate(self.rows):
            positions[_rpn_of(each.row)].append(at)
        positions.pop("", None)
        return positions

    def _names(self, written: str, key: Column, index: Container[str]) -> list[str]:
        """The entries of the index that a cell stands for."""
        if comparable(written) in index:
            return [comparable(written)]
        if key.field in NAMES:
            alike = self._unpunctuated.get(compact(written))
            return [alike] if alike else list(map(comparable, names_in(written)))
        if index is not self.by_field[fields.ID]:
            return list(map(comparable, names_in(written)))
        # 'Ref' may number the actions, and 1 is then not FM-001.
        is_reference = names_the_fmea(key)
        names = names_in(written)
        meant = []
        for name in names:
            meant += self._ids.meant_by(name, is_reference=is_reference, is_one_of_several=len(names) > 1)
        return meant

    @cached_property
    def _ids(self) -> IdSpellings:
        return IdSpellings(self.by_field[fields.ID])

    @cached_property
    def _unpunctuated(self) -> dict[str, str]:
        """The modes and causes that stay distinct without their hyphens and the like."""
        alike = defaultdict(set)
        for name in (name for each in NAMES for name in self.by_field[each]):
            alike[compact(name)].add(name)
        return {plain: min(names) for plain, names in alike.items() if plain and len(names) == 1}


def _targets(line: WrittenRow, names: Sequence[str], index: dict[str, list[TiedRow]]) -> list[TiedRow]:
    """The rows that a line names, or none if one of its names is unknown."""
    targets = []
    for name in names:
        found = index.get(name, [])
        if len(found) > MOST_ROWS_OF_AN_ID or not (found := _agreeing(line, found)):
            return []
        targets += found
    return targets


def _agreeing(line: WrittenRow, found: list[TiedRow]) -> list[TiedRow]:
    """Of the rows with an id, those that the line is about. Two tables may each have a row 1."""
    found = [each for each in found if not each.row.is_withdrawn] or found
    found = [each for each in found if not _is_another_mode(line, each.row)]
    for name in NAMES:
        found = _worded_alike(line, found, name) or found
    return found if len({each.table for each in found}) == 1 else []


def _worded_alike(line: WrittenRow, found: list[TiedRow], name: Field) -> list[TiedRow]:
    written = comparable(line.text(name))
    return [each for each in found if written and comparable(each.row.text(name)) == written]


def _is_another_mode(line: WrittenRow, row: WrittenRow) -> bool:
    """Whether both name a mode, with no word in common. A mode is often shortened where it is repeated."""
    one, two = (set(vocabulary().essence(each.text(fields.FAILURE_MODE))) for each in (line, row))
    is_alike = compact(line.text(fields.FAILURE_MODE)) == compact(row.text(fields.FAILURE_MODE))
    return bool(one and two) and one.isdisjoint(two) and not is_alike


def _only_compares(text: str) -> bool:
    """Whether it cites a row as 'Same as FM-2' and 'All except FM-2' do, and so is about another."""
    leads = (text[: found.start()].split()[-2:] for found in _CODE.finditer(text))
    return any(vocabulary().mentions("comparing_rows", " ".join(lead)) for lead in leads)


def _kind_of(code: str) -> str:
    """'fm-' of 'fm-12'."""
    return re.split(r"\d", code, maxsplit=1)[0]


def _texts(row: WrittenRow, *wanted: Field) -> list[str]:
    return [row.text(each) for each in wanted]


def _rpn_of(row: WrittenRow) -> str:
    stated = bare_result(row.text(fields.STATED_RPN))
    return stated if stated.isdecimal() else ""


def _mode_of(tied: TiedRow) -> tuple[int | str, ...]:
    return tied.table, *map(comparable, _texts(tied.row, fields.ITEM, fields.FAILURE_MODE))


def _narrowed(line: WrittenRow, found: list[TiedRow]) -> list[TiedRow]:
    """Of several rows that fit, those with the line's item and its RPN."""
    found = _worded_alike(line, found, fields.ITEM) or found
    return [each for each in found if _rpn_of(line) and _rpn_of(each.row) == _rpn_of(line)] or found
