"""Finds the failure modes whose effects are listed beside their causes, and not paired with them."""

import math
from collections.abc import Collection, Iterator, Sequence

from fmea_report.model import fields
from fmea_report.model.fields import SEVERITY, Field
from fmea_report.reading.apply.table_cells import TableCells, ditto_marks, loose_dittos
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.cells.numbers import plain_number
from fmea_report.reading.cells.ratings import RatingReader

_SEVERITY = Field(SEVERITY)


def pooled_modes(
    cells: TableCells, rows: Sequence[WrittenRow], with_further_effects: Collection[int], reader: RatingReader
) -> Iterator[tuple[int, int]]:
    """The first and the last row of each such mode. `with_further_effects` are rows with more effects than causes."""
    if not cells.effects or not {fields.FAILURE_MODE, fields.CAUSE} <= cells.layout.positions.keys():
        return
    for mode in _modes(cells, rows):
        is_pooled = _as_the_rpns_have_it(mode, cells, reader)
        if is_pooled or (is_pooled is None and any(row.row in with_further_effects for row in mode)):
            yield mode[0].row, mode[-1].row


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
