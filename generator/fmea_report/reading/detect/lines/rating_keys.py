"""Finds the keys whose numbers would pass for ratings.

One is made of bands, as 'Low 1-3, Medium 4-6, High 7-10' is. The other is a risk matrix whose cells are products.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from fmea_report.model import fields
from fmea_report.model.rows import Cells
from fmea_report.reading.apply.table_cells import TableCells, is_unfilled
from fmea_report.reading.cells.ratings import range_in
from fmea_report.reading.detect.cell_texts import count_filled
from fmea_report.reading.detect.lines.runs import consecutive
from fmea_report.reading.grid import Grid

FEWEST_LEVELS = 3
"""Two ranges that meet may well be two rows' ratings."""
MOST_LABELS = 2
"""A line of a matrix has at most the title of its axis and the name of its level."""
Band = tuple[int, int]


def rows_of_bands(cells: TableCells) -> set[int]:
    """The lines under a table's rows that divide the scale among them, in every rating's column that they fill."""
    body, rows = cells.table.body, cells.grid.rows
    columns = [cells.layout.positions[each] for each in cells.ratings]
    with_ranges = [row for row in body if any(range_in(rows[row][at]) for at in columns if len(rows[row][at]) > 2)]
    found: set[int] = set()
    for run in _runs(cells, with_ranges):
        has_rows_above = any(rows[row][at] for row in range(body.start, run.start) for at in columns)
        if has_rows_above and len(run) >= FEWEST_LEVELS and _is_a_key(cells, [cells.own(row) for row in run]):
            found.update(run)
    return found


def _runs(cells: TableCells, with_ranges: Sequence[int]) -> Iterator[range]:
    """Each run of lines with a range: alone, and with the lines beside it, since an end band may be one level."""
    body = cells.table.body
    for rows in consecutive(with_ranges):
        for start in (rows[0], max(rows[0] - 1, body.start)):
            for stop in (rows[-1] + 1, min(rows[-1] + 2, body.stop)):
                yield range(start, stop)


def _is_a_key(cells: TableCells, lines: Sequence[Cells]) -> bool:
    if any(line.get(fields.ID, "")[-1:].isdigit() for line in lines):
        return False
    columns = [[line[each] for line in lines] for each in cells.ratings]
    filled = [column for column in columns if not all(map(is_unfilled, column))]
    # One column may divide the scale by chance, so lines that name failures then stay rows.
    if len(filled) < 2 and any(line.get(fields.FAILURE_MODE) and line.get(fields.CAUSE) for line in lines):
        return False
    return all(map(_divides_a_scale, filled))


def _divides_a_scale(column: Sequence[str]) -> bool:
    bands = [band for text in column if (band := _band(text))]
    if len(bands) < len(column):
        return False
    if bands[0] > bands[-1]:
        bands.reverse()
    follow = (later != earlier and later[0] - earlier[1] in (0, 1) for earlier, later in pairwise(bands))
    return bands[0][0] == 1 and all(follow)


def _band(text: str) -> Band | None:
    return (int(text), int(text)) if text.isdecimal() and len(text) <= 3 else range_in(text)


def rows_of_matrices(grid: Grid, rows: Iterable[int]) -> set[int]:
    """The runs of lines that each count in steps of their own, as 2, 4, 6 does under 1, 2, 3."""
    steps = {row: step for row in rows if (step := _step_of(grid.rows[row]))}
    found: set[int] = set()
    for run in consecutive(steps):
        if len({steps[row] for row in run}) >= FEWEST_LEVELS:
            found.update(run)
    return found


def _step_of(line: Sequence[str]) -> int:
    """The number whose multiples fill the line, or 0. It may stand before them once more, as the level."""
    numbers = [int(cell) for cell in filter(str.isdecimal, line) if len(cell) <= 3]
    labels = count_filled(line) - len(numbers)
    if len(numbers) < FEWEST_LEVELS or labels > min(MOST_LABELS, len(numbers) - 2):
        return 0
    step = min(numbers)
    for products in (numbers, numbers[1:] if numbers[0] == step else []):
        multiples = [step * level for level in range(1, len(products) + 1)]
        if len(products) >= FEWEST_LEVELS and multiples in (products, products[::-1]):
            return step
    return 0
