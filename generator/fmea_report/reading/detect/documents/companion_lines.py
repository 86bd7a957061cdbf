"""Sorts the lines of a control plan, a process flow or a list of complaints. In doubt, a line is one of its rows."""

from collections.abc import Iterator, Mapping

from fmea_report.model import fields
from fmea_report.model.kinds import DocumentKind
from fmea_report.model.reading import LineKind, LineRun
from fmea_report.model.rows import Cells
from fmea_report.model.text import comparable
from fmea_report.reading.apply.companion import STEP_FIELDS
from fmea_report.reading.apply.table_cells import TableCells
from fmea_report.reading.detect.lines.banners import spans_columns
from fmea_report.reading.detect.lines.runs import runs_of_kinds
from fmea_report.reading.lexicon.answers import is_label
from fmea_report.reading.lexicon.vocabulary import vocabulary

_NAMING_A_STEP = (fields.STEP_NUMBER, fields.ITEM)
_FEW = 2
"""A legend or a signature under a table fills no more cells of a line."""


def other_lines(table: TableCells, kind: DocumentKind) -> tuple[LineRun, ...]:
    """The lines that start no row."""
    return runs_of_kinds({row: found for row, found in _sorted(table, kind) if found})


def _sorted(table: TableCells, kind: DocumentKind) -> Iterator[tuple[int, LineKind | None]]:
    grid, (top, bottom) = table.grid, table.table.header
    header = {tuple(map(comparable, grid.rows[row])) for row in range(top, bottom + 1)}
    lines = _filled_lines(table)
    footer, has_a_row = _start_of_footer(lines), False
    for row, typed in lines.items():
        found: LineKind | None
        if tuple(map(comparable, grid.rows[row])) in header:
            found = LineKind.REPEATED_HEADER
        elif len(table.struck(row)) > len(typed.keys() - set(STEP_FIELDS)):
            found = LineKind.WITHDRAWN
        elif row >= footer:
            found = LineKind.FOOTER
        else:
            found = _aside(table, row, typed) or _of_a_sparse_line(table, row, lines, kind, has_a_row)
        has_a_row = has_a_row or found is None
        yield row, found


def _filled_lines(table: TableCells) -> dict[int, Cells]:
    """By row, the cells that have text. A line that is struck out whole has none, but is among them."""
    lines: dict[int, Cells] = {}
    for row in table.table.body:
        typed = {each: text for each, text in table.own(row).items() if text}
        if typed or table.struck(row):
            lines[row] = typed
    return lines


def _start_of_footer(lines: Mapping[int, Cells]) -> float:
    """The first line after a gap from which on only a few cells are filled, and none numbers a row."""
    start = float("inf")
    if all(len(typed) <= _FEW for typed in lines.values()):
        return start
    for row, typed in reversed(list(lines.items())):
        first = next(iter(typed.values()), "")
        if len(typed) > _FEW or any(map(str.isdecimal, first[:4])):
            break
        if row - 1 not in lines:
            start = row
    return start


def _aside(table: TableCells, row: int, typed: Cells) -> LineKind | None:
    texts = list(typed.values())
    if all(vocabulary().is_placeholder(text) for text in texts):
        return LineKind.TEMPLATE
    if is_label(texts[0]) and next(iter(typed)) == next(iter(table.layout.positions)):
        return LineKind.LABEL
    if len(texts) > _FEW and texts == [str(number) for number in range(1, len(texts) + 1)]:
        return LineKind.COLUMN_NUMBERS
    return None


def _of_a_sparse_line(
    table: TableCells, row: int, lines: Mapping[int, Cells], kind: DocumentKind, has_a_row: bool
) -> LineKind | None:
    """For a line that says too little to be a row by itself."""
    typed = lines[row]
    if kind == DocumentKind.CONTROL_PLAN and typed.keys() <= set(STEP_FIELDS):
        below = lines.get(row + 1)
        if below and below.keys().isdisjoint(_NAMING_A_STEP):
            return LineKind.ITEM_HEADING
    if len(typed) == 1 and spans_columns(table, row, next(iter(typed))):
        return LineKind.NOTE
    if kind == DocumentKind.CONTROL_PLAN and has_a_row and row - 1 in lines and _names_nothing(table, row):
        return LineKind.CONTINUATION
    return None


def _names_nothing(table: TableCells, row: int) -> bool:
    """Whether a line has no characteristic, step or mark of its own, in a plan that names characteristics."""
    own = table.own(row)
    shown = table.shown(row, own)
    names = [shown[each] for each in fields.CHARACTERISTIC_FIELDS if each in shown]
    return bool(names) and not any(names) and not any(map(own.get, (*_NAMING_A_STEP, fields.SPECIAL)))
