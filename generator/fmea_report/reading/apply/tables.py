"""Puts the tables of a worksheet together as one list of columns and one of written rows."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from fmea_report.model import fields, limits
from fmea_report.model.errors import FmeaError
from fmea_report.model.fields import Field, Meaning
from fmea_report.model.messages import Message
from fmea_report.model.reading import Column, LineKind, TableReading
from fmea_report.model.text import quoted
from fmea_report.reading.apply.collector import with_pooled_effects, written_rows
from fmea_report.reading.apply.rater_lines import gather_raters
from fmea_report.reading.apply.table_cells import TableCells
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.cells.units import UNIT_READERS
from fmea_report.reading.grid import Grid

_SECTION = Column(fields.SECTION, "Section")
_ANNOUNCED = (Column(fields.ITEM, "Item"), Column(fields.FUNCTION, "Function"))


@dataclass(frozen=True)
class WrittenTable:
    name: str
    """Its sheet's name, or the heading above it on a page."""
    columns: Sequence[Column]
    rows: Sequence[WrittenRow]

    @cached_property
    def fields(self) -> frozenset[Field]:
        return frozenset(column.field for column in self.columns)

    @cached_property
    def standing(self) -> list[WrittenRow]:
        """The rows that are not withdrawn."""
        return [row for row in self.rows if not row.is_withdrawn]


def written_table(grid: Grid, table: TableReading, lines: Sequence[WrittenRow] | None = None) -> WrittenTable:
    """`lines` saves collecting the rows, for a caller that has done so."""
    cells = TableCells(grid, table).as_merged()
    rows = list(written_rows(cells) if lines is None else lines)
    if not rows:
        return WrittenTable(grid.name, _columns(cells, has_sections=False), rows)
    rows = _as_marked(rows, cells)
    columns = _columns(cells, has_sections=fields.SECTION in rows[-1].cells)
    columns = _with_announced(columns, rows)
    if table.has_line_per_rater:
        columns, rows = gather_raters(columns, rows, table.factors)
    if repeated := set(table.repeated_rows):
        rows = [row for row in rows if row.row not in repeated]
    return WrittenTable(grid.name, columns, rows)


def _as_marked(rows: Sequence[WrittenRow], cells: TableCells) -> list[WrittenRow]:
    """The rows with their modes' effects pooled, their struck cells noted, and a problem where a line is shifted."""
    marked, starts = list(rows), [row.row for row in rows]
    if cells.grid.struck:
        marked = [replace(row, struck=_struck_cells(row, cells.grid)) for row in rows]
    for first, last in cells.table.pooled_modes:
        mode = slice(bisect_left(starts, first), bisect_right(starts, last))
        marked[mode] = with_pooled_effects(marked[mode], cells)
    for row in cells.table.shifted_rows:
        at = bisect_right(starts, row) - 1
        problem = Message(
            "Line {line} has {fields} fields and the header has {expected}, so its cells may be shifted. "
            "Put quotes around any text that holds the separator.",
            line=str(cells.grid.lines[row]),
            fields=cells.grid.field_counts[row],
            expected=cells.header_fields,
        )
        marked[at] = replace(marked[at], problem=problem)
    return marked


def _struck_cells(row: WrittenRow, grid: Grid) -> frozenset[Field]:
    struck = set()
    for each, column in row.layout.positions.items():
        merge = grid.merge_at(row.row, column)
        top, left = (merge.top, merge.left) if merge else (row.row, column)
        if left in grid.struck.get(top, ()) and not row.text(each):
            struck.add(each)
    return frozenset(struck)


def _columns(cells: TableCells, *, has_sections: bool) -> list[Column]:
    """The table's own, and those for what its action states and its sections say."""
    columns = [Column(column.field, column.heading) for column in cells.table.columns]
    if any(run.kind == LineKind.ACTION_STATE for run in cells.table.other_lines):
        if fields.ACTION not in cells.layout.positions:
            columns.append(Column(fields.ACTION, "Action"))
        columns += revised_columns([*cells.ratings, *cells.results])
    return _with_section(columns) if has_sections else columns


def _with_announced(columns: list[Column], rows: Sequence[WrittenRow]) -> list[Column]:
    """With columns for an item and a function that only the sections' headings give."""
    present = [column.field for column in columns]
    if fields.SECTION not in present:
        return columns
    lacking = [each for each in _ANNOUNCED if each.field not in present]
    at = present.index(fields.SECTION) + 1
    return [*columns[:at], *(each for each in lacking if any(each.field in row.cells for row in rows)), *columns[at:]]


def revised_columns(first: Iterable[Field]) -> list[Column]:
    """Columns for new ratings that the worksheet has elsewhere than in columns of their own."""
    return [Column(each.revised, f"Revised {'RPN' if each.meaning == Meaning.RPN else each.meaning}") for each in first]


def with_rater_sheets(tables: Sequence[WrittenTable], readings: Sequence[TableReading]) -> list[WrittenTable]:
    """The tables, with those that each hold one rater's ratings made into one."""
    rated = [(table, reading) for table, reading in zip(tables, readings, strict=True) if reading.rater]
    if not rated:
        return list(tables)
    rows = []
    for table, reading in rated:
        rows += [replace(row, cells={**row.cells, fields.RATER: reading.rater}) for row in table.rows]
    columns = {column.field: column for table, _ in rated for column in table.columns}
    team = WrittenTable("", *gather_raters(list(columns.values()), rows, rated[0][1].factors))
    others = [table for table, reading in zip(tables, readings, strict=True) if not reading.rater]
    return [team, *others]


def combined(tables: Sequence[WrittenTable], file: str) -> WrittenTable:
    """All tables as one. Where rows come from several sheets, or from under several headings, a column says which."""
    if len({table.name for table in tables}) > 1:
        tables = [_labelled(table) for table in tables]
    rows = [row for table in tables for row in table.rows]
    columns: dict[Field, Column] = {}
    for table in tables:
        for column in table.columns:
            _check_unit(columns.setdefault(column.field, column), column, file)
    limits.ROWS.check(len(rows), file)
    limits.COLUMNS.check(len(columns), file)
    return WrittenTable(file, list(columns.values()), rows)


def _with_section(columns: Sequence[Column]) -> list[Column]:
    at = 1 if columns[0].field == fields.ID else 0
    return [*columns[:at], _SECTION, *columns[at:]]


def _labelled(table: WrittenTable) -> WrittenTable:
    rows = []
    for row in table.rows:
        section = ": ".join(filter(None, (table.name, row.text(fields.SECTION))))
        rows.append(replace(row, cells={**row.cells, fields.SECTION: section}))
    return WrittenTable(table.name, _with_section(table.columns), rows)


def _check_unit(first: Column, column: Column, file: str) -> None:
    unit_of = UNIT_READERS.get(column.field)
    if unit_of and unit_of(column.heading) != unit_of(first.heading):
        cause = f"{quoted(first.heading)} and {quoted(column.heading)} are in different units."
        raise FmeaError(file, cause, "Use one unit in all tables.")
