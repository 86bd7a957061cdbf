"""Finds the lines of a text file in which a stray separator may have shifted the cells."""

from collections import Counter
from collections.abc import Sequence

from fmea_report.model import fields
from fmea_report.reading.apply.table_cells import TableCells
from fmea_report.reading.detect.cell_texts import is_product_of


def shifted_rows(cells: TableCells, rows: Sequence[int]) -> list[int]:
    """Those with a field too many. Blank fields that end most of the lines do no harm."""
    grid = cells.grid
    if not grid.is_delimited or not rows:
        return []
    expected = cells.header_fields
    counts = Counter(grid.field_counts[row] for row in rows)
    usual = min(counts, key=lambda count: (-counts[count], count))
    shifted = []
    for row in rows:
        if grid.field_counts[row] <= expected:
            continue
        if any(grid.rows[row][expected:]) or (grid.field_counts[row] > usual and not _is_proven_straight(cells, row)):
            shifted.append(row)
    return shifted


def _is_proven_straight(cells: TableCells, row: int) -> bool:
    """Whether its RPN is the product of its ratings, and too little follows for a text to have been split."""
    own, at = cells.own(row), cells.layout.positions.get(fields.STATED_RPN)
    if at is None or any(cells.grid.rows[row][at + 2 :]):
        return False
    return is_product_of(own[fields.STATED_RPN], [own[each] for each in cells.ratings])
