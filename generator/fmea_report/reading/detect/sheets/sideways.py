"""Recognises failures that have a block or a column each, with their headings down the side."""

import re
from collections.abc import Iterable, Iterator, Sequence

from fmea_report.model.fields import OCCURRENCE, SEVERITY
from fmea_report.model.places import Place
from fmea_report.reading.detect.anchors import TOP_ROWS
from fmea_report.reading.detect.cell_texts import filled_cells
from fmea_report.reading.detect.reshaping.blocks.pieces import OF_A_FAILURE
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import interpret

_LABELLED = re.compile(r"[\s>*+-]*([^:：*]{1,40})\**[:：][*\s]*[^*\s]")
"""A line such as '- **Severity:** 8'."""


def first_block(grids: Sequence[Grid]) -> Place | None:
    """Where the severity of the first such failure stands. A lone list of the factors only explains them."""
    blocks = [(grid, list(_labels(grid))) for grid in grids]
    severities = [
        grid.sheet.row(line) for grid, labels in blocks for line, label in labels if _heads(label, [SEVERITY])
    ]
    labels = {label for _, each in blocks for _, label in each}
    has_failures = any(_heads(label, OF_A_FAILURE) for label in labels)
    is_repeated = len(severities) > 1 and any(_heads(label, [OCCURRENCE]) for label in labels)
    return severities[0] if severities and (has_failures or is_repeated) else None


def _labels(grid: Grid) -> Iterator[tuple[int, str]]:
    """Each with the number of its line."""
    for line, text in grid.prose[:TOP_ROWS]:
        if found := _LABELLED.match(text[:100]):
            yield line, found[1]
    for line, row in zip(grid.lines, grid.rows[:TOP_ROWS], strict=False):
        if len(cells := filled_cells(row)) > 1:
            yield line, cells[0]


def _heads(label: str, meanings: Iterable[str]) -> bool:
    sense = interpret(label.partition(" (")[0])
    return sense.is_exact and not sense.guesses.keys().isdisjoint(meanings)
