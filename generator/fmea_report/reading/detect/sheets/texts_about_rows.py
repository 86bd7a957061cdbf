"""Warns of a page's text that gives the rows what their table lacks: a list of actions, or a section for each row."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from fmea_report.model import fields
from fmea_report.model.document import Notice
from fmea_report.model.fields import Meaning
from fmea_report.model.places import Place
from fmea_report.reading.detect.parts import Part
from fmea_report.reading.detect.reshaping.unread import HEADINGS, on_unread
from fmea_report.reading.detect.senses import names_exactly
from fmea_report.reading.detect.sheets.joining.index import RowIndex
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary
from fmea_report.reading.page_lines import PageLine, PageRole

_LEAD = re.compile(r"^\s*(?:\[[ xX]?\]|\d+(?:\.\d+)*[.)]?(?=\s))")
"""A check box, or the number of a section."""
_BREAK = re.compile(r"[\t:：()\[\]]| [-–—] ")
"""What ends a label, or the name of a row."""


@dataclass(frozen=True)
class _RowNames:
    index: RowIndex

    @cached_property
    def written(self) -> set[str]:
        """The modes, and the ids that are more than a number."""
        texts = (compact(each.row.text(name)) for each in self.index.rows for name in (fields.ID, fields.FAILURE_MODE))
        return {text for text in texts if text and not text.isdecimal()}

    def are_in(self, text: str) -> bool:
        pieces = _pieces(text)
        names = [*pieces, pieces[0].partition(" ")[0]] if pieces else []
        return not self.written.isdisjoint(map(compact, names)) or bool(self.index.cited_in(text))


def on_texts_about_rows(grids: Sequence[Grid], settled: Sequence[Part], parts: Sequence[Part]) -> Iterator[Notice]:
    """The `parts` give the rows, and the `settled` tables are all that were read."""
    present = _meanings_in(settled)
    page = parts[0].grid.page if parts else ()
    if not page or present.issuperset(HEADINGS):
        return
    names = _RowNames(RowIndex(parts))
    unread = [grid for grid in grids if all(part.grid != grid for part in settled)]
    found = [each for each in (*_in_lines(page, names), *_in_tables(unread, names)) if each[1] not in present]
    if found:
        places, meanings = map(dict.fromkeys, zip(*found, strict=True))
        yield Notice(on_unread(places, (HEADINGS[each] for each in meanings)), loud=True)


def _meanings_in(parts: Sequence[Part]) -> set[str]:
    """'Mitigation' may have been read as a control, and the actions are then not lacking."""
    columns = [column for part in parts for column in part.written.columns]
    headed = {meaning for column in columns for meaning in _labelled(column.heading)}
    return headed | {column.field.meaning for column in columns}


def _in_lines(page: Sequence[PageLine], names: _RowNames) -> Iterator[tuple[Place, str]]:
    """A label within a row's section, or a row's name within a section of actions."""
    of_a_row: dict[int, bool] = {}
    is_of_actions = False
    for line in page:
        if line.role == PageRole.HEADING:
            of_a_row = {level: is_so for level, is_so in of_a_row.items() if level < line.level}
            of_a_row[line.level] = names.are_in(line.text)
            is_of_actions = _titles_actions(line.text) or (is_of_actions and of_a_row[line.level])
        if not (pieces := _pieces(line.text)):
            continue
        if any(of_a_row.values()):
            yield from ((line.place, meaning) for meaning in _labelled(pieces[0]))
        if is_of_actions and line.role != PageRole.HEADING and _is_about_a_row(line, names, of_a_row):
            yield line.place, Meaning.ACTION


def _is_about_a_row(line: PageLine, names: _RowNames, of_a_row: dict[int, bool]) -> bool:
    """Running text that only mentions a row is more likely a remark."""
    if any(of_a_row.values()):
        return True
    return names.are_in(line.text if line.role == PageRole.ITEM else _pieces(line.text)[0].partition(" ")[0])


def _in_tables(grids: Sequence[Grid], names: _RowNames) -> Iterator[tuple[Place, str]]:
    """The labels in a table of fields and values that is titled with a row's name."""
    for grid in grids:
        if grid.width == 2 and names.are_in(grid.caption):
            for row, (label, value) in enumerate(grid.rows):
                yield from ((grid.place(row), meaning) for meaning in _labelled(label) if value)


def _pieces(text: str) -> list[str]:
    return [piece.strip() for piece in _BREAK.split(_LEAD.sub("", text)) if piece.strip()]


def _labelled(label: str) -> list[str]:
    return [meaning for meaning in HEADINGS if names_exactly(interpret(label), meaning)]


def _titles_actions(title: str) -> bool:
    """'Top risks (action needed)' does not."""
    subject = next(iter(_pieces(title)), "")
    return Meaning.ACTION in _labelled(subject) or vocabulary().mentions("action_words", subject)
