"""Finds the failure modes whose effects are listed beside their causes, and not paired with them."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence

from fmea_report.model import fields
from fmea_report.model.fields import SEVERITY, Field
from fmea_report.model.reading import LineKind
from fmea_report.reading.apply.table_cells import TableCells, ditto_marks, loose_dittos
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.cells.numbers import plain_number
from fmea_report.reading.cells.ratings import RatingReader

_SEVERITY = Field(SEVERITY)


def pooled_modes(
    cells: TableCells, rows: Sequence[WrittenRow], kinds: Mapping[int, LineKind], reader: RatingReader
) -> Iterator[tuple[int, int]]:
    """The first and the last row of each such mode."""
    if not cells.effects or not {fields.FAILURE_MODE, fields.CAUSE} <= cells.layout.positions.keys():
        return
    with_further_effects = _with_further_effects(cells, rows, kinds)
    for mode in _modes(cells, rows):
        is_pooled = _as_the_rpns_have_it(mode, cells, reader)
        if is_pooled or (is_pooled is None and any(row.row in with_further_effects for row in mode)):
            yield mode[0].row, mode[-1].row


def _with_further_effects(cells: TableCells, rows: Sequence[WrittenRow], kinds: Mapping[int, LineKind]) -> set[int]:
    """The rows under which a line has only one more effect and its severity."""
    starts = [row.row for row in rows]
    further = (row for row, kind in kinds.items() if kind == LineKind.FURTHER_EFFECT)
    return {starts[bisect_left(starts, row) - 1] for row in further if any(map(cells.own(row).get, cells.severities))}


def _modes(cells: TableCells, rows: Sequence[WrittenRow]) -> Iterator[list[WrittenRow]]:
    """The rows of each mode that is written once for several causes."""
    column, marks = cells.layout.positions[fields.FAILURE_MODE], ditto_marks() | loose_dittos()
    mode: list[WrittenRow] = []
    for row in rows:
        typed = cells.grid.rows[row.row][column]
        if mode and ((typed and typed not in marks) or not _is_same_mode(row, mode[0])):
            if len(mode) > 1:
                yield mode
            mode = []
        if not row.is_withdrawn:
            mode.append(row)
    if len(mode) > 1:
        yield mode


def _is_same_mode(row: WrittenRow, other: WrittenRow) -> bool:
    return all(row.text(each) == other.text(each) for each in (fields.ITEM, fields.FAILURE_MODE))


def _as_the_rpns_have_it(mode: Sequence[WrittenRow], cells: TableCells, reader: RatingReader) -> bool | None:
    """Whether the stated RPNs of the milder rows use the mode's worst severity. None if they do not tell."""
    rated = [row for row in mode if reader.can_read(SEVERITY, row.text(_SEVERITY))]
    severities = [reader.read(SEVERITY, row.text(_SEVERITY)) for row in rated]
    worst, verdict = max(severities, default=0), None
    for row, own in zip(rated, severities, strict=True):
        stated = plain_number(row.text(fields.STATED_RPN))
        rest = math.prod(plain_number(row.text(each)) or 0 for each in cells.cause_ratings)
        if own == worst or not stated:
            continue
        if math.isclose(stated, own * rest):
            return False
        if math.isclose(stated, worst * rest):
            verdict = True
    return verdict
