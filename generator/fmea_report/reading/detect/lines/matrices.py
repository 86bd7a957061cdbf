"""Finds a risk matrix whose cells are products, wherever it stands. Its numbers would pass for ratings."""

from collections.abc import Iterable, Sequence

from fmea_report.reading.detect.cell_texts import count_filled
from fmea_report.reading.detect.lines.runs import consecutive
from fmea_report.reading.grid import Grid

FEWEST_LEVELS = 3
MOST_LABELS = 2
"""A line of a matrix has at most the title of its axis and the name of its level."""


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
