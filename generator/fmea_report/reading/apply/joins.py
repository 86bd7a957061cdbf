"""Adds to the rows what other tables say of them: actions, new ratings, or the texts of another step of the form."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from fmea_report.model import fields
from fmea_report.model.fields import SOD, Factor, Field, Meaning
from fmea_report.model.reading import Column, JoinReading
from fmea_report.model.rows import Layout
from fmea_report.model.text import comparable
from fmea_report.reading.apply.actions.changes import columns_that_may_rerate, with_new_ratings, with_stated_changes
from fmea_report.reading.apply.actions.restatements import as_one_action, without_restated
from fmea_report.reading.apply.tables import WrittenTable, revised_columns, written_table
from fmea_report.reading.apply.written_rows import FurtherLine, WrittenRow, stacked
from fmea_report.reading.grid import Grid

_LISTED = (Meaning.EFFECT, Meaning.NONE, *(each.meaning for each in fields.CONTROLS))
"""A row may have several of these. Of anything else, such as its cause, the row's own wording stands."""
_OF_ACTIONS = tuple(each.meaning for each in fields.ACTION_FIELDS)
_TRACKED = (fields.TARGET_DATE, fields.STATUS, fields.COMPLETION_DATE)
"""A table that has these and no actions follows up the rows' own."""
Renaming = Mapping[Field, Column]
"""For each column of a joined table that is taken over, what it becomes."""


class _Source(NamedTuple):
    """A joined line, for one row of a table."""

    line: WrittenRow
    renaming: Renaming
    original: int
    is_inferred: bool


def with_joins(
    tables: Sequence[WrittenTable], joins: Sequence[JoinReading], grids: Sequence[Grid], sought: Sequence[Factor]
) -> list[WrittenTable]:
    """`sought` are the factors whose new ratings may be taken from texts."""
    sources: dict[int, list[_Source]] = defaultdict(list)
    for join in joins:
        joined = written_table(grids[join.table.grid], join.table)
        renaming, lines = _renaming(joined, join), {row.row: row for row in joined.rows}
        inferred = set(join.inferred)
        for pair in join.rows:
            if pair.row in lines:
                sources[pair.table].append(_Source(lines[pair.row], renaming, pair.original, pair.row in inferred))
    whole = [_with_sources(table, sources[at], sought) if at in sources else table for at, table in enumerate(tables)]
    return [with_stated_changes(table, sought) for table in whole]


def _with_sources(table: WrittenTable, sources: Sequence[_Source], sought: Sequence[Factor]) -> WrittenTable:
    rows = {row.row: row for row in table.rows}
    columns = {column.field: column for column in table.columns}
    for source in sources:
        if source.original in rows:
            rows[source.original] = _with_source(rows[source.original], source, sought)
            for column in source.renaming.values():
                columns.setdefault(column.field, column)
    return WrittenTable(table.name, list(columns.values()), list(rows.values()))


def _renaming(joined: WrittenTable, join: JoinReading) -> Renaming:
    renaming = {}
    for column in joined.columns:
        field = column.field
        is_rating = field.meaning in (*join.table.factors, Meaning.RPN, Meaning.PRIORITY)
        if is_rating and join.revises and not field.is_revised and not field.level:
            (renaming[field],) = revised_columns([field])
        elif field not in (fields.ID, fields.SECTION, join.key) or field == fields.ACTION:
            renaming[field] = column
    return renaming


def _with_source(row: WrittenRow, joined: _Source, sought: Sequence[Factor]) -> WrittenRow:
    source, renaming = joined.line, joined.renaming
    positions = {
        new.field: source.layout.positions[old] for old, new in renaming.items() if old in source.layout.positions
    }
    layout = Layout(source.layout.sheet, positions)
    telling = columns_that_may_rerate(list(renaming.values()))
    for line in (FurtherLine(layout, source.line, source.cells), *source.further_lines):
        cells = {new.field: line.cells.get(old, "") for old, new in renaming.items()}
        row, rerating = with_new_ratings(row, FurtherLine(layout, line.line, cells), telling, sought)
        if joined.is_inferred and any(rerating.cells.get(Field(factor).revised) for factor in SOD):
            row = replace(row, rerated_by_inference=(*row.rerated_by_inference, rerating.place))
        row = _with_line(row, rerating)
    return row


def _with_line(row: WrittenRow, line: FurtherLine) -> WrittenRow:
    """An action keeps its own line, with its new ratings. Everything else goes into the row's cells."""
    written = row.text(fields.ACTION)
    if written and _only_follows_up(line):
        line = replace(line, cells={**line.cells, fields.ACTION: written})
    if not line.cells.get(fields.ACTION):
        return _with_texts(row, line)
    action = {each: text for each, text in line.cells.items() if _goes_with_an_action(each)}
    row = _with_texts(row, replace(line, cells={**line.cells, **dict.fromkeys(action, "")}))
    if text := as_one_action(written, action):
        # It is one action, written down twice.
        action[fields.ACTION] = text
        own = list(filter(_goes_with_an_action, row.cells))
        action |= {each: action.get(each) or row.cells[each] for each in own}
        row = replace(row, cells={**row.cells, **dict.fromkeys(own, "")})
        kept = {each: at for each, at in row.layout.positions.items() if each in own}
        line = replace(line, layout=Layout(line.layout.sheet, {**kept, **line.layout.positions}))
    else:
        row = without_restated(row, action[fields.ACTION])
    return replace(row, further_lines=(*row.further_lines, replace(line, cells=action)))


def _only_follows_up(line: FurtherLine) -> bool:
    return fields.ACTION not in line.cells and any(map(line.cells.get, _TRACKED))


def _with_texts(row: WrittenRow, line: FurtherLine) -> WrittenRow:
    cells, elsewhere = dict(row.cells), dict(row.elsewhere or {})
    for each, text in line.cells.items():
        if text and not cells.get(each):
            cells[each], elsewhere[each] = text, line.cell(each)
        elif text and each.meaning in _LISTED and comparable(text) not in comparable(cells[each]):
            cells[each] = stacked([cells[each], text])
    return replace(row, cells=cells, elsewhere=elsewhere)


def _goes_with_an_action(field: Field) -> bool:
    return field.meaning in _OF_ACTIONS or (field.is_revised and field.meaning not in (Meaning.RPN, Meaning.PRIORITY))
