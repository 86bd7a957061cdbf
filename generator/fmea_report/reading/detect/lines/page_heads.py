"""Finds the title lines that a printed form repeats above the header of each further page."""

import re
from collections.abc import Collection, Sequence

from fmea_report.model.text import comparable
from fmea_report.reading.apply.table_cells import TableCells
from fmea_report.reading.detect.lines.wording import numbers_a_page

TALLEST_HEAD = 20
"""In rows. A header further down has more above it than a title block."""
SLACK = 2
"""A further page may have so many more lines above its header than the first."""
_VARYING = re.compile(r"\d+|[(（][^()（）]*[)）]")
"""What differs from page to page: its number, or '(continued)'."""


def rows_of_page_heads(cells: TableCells, repeated_headers: Collection[int]) -> set[int]:
    # A title just above the headings may have been taken into the header.
    rows, headings = cells.grid.rows, cells.table.header[1]
    if not repeated_headers or headings > TALLEST_HEAD or any(_is_rated(cells, line) for line in rows[:headings]):
        return set()
    titles = {_wording(line) for line in rows[:headings]} - {()}
    unrated = (row for row in _rows_above(repeated_headers, headings) if not _is_rated(cells, rows[row]))
    return {row for row in unrated if _wording(rows[row]) in titles}


def _rows_above(repeated_headers: Collection[int], headings: int) -> set[int]:
    """As many above each as the first page has above its `headings`, and a few more."""
    return {row for header in repeated_headers for row in range(header - headings - SLACK, header) if row > headings}


def _is_rated(cells: TableCells, line: Sequence[str]) -> bool:
    return sum(line[cells.layout.positions[each]][:1].isdigit() for each in cells.ratings) > 1


def _wording(line: Sequence[str]) -> tuple[tuple[int, str], ...]:
    """The texts that every page has, each after its column."""
    texts = ((at, comparable(_VARYING.sub("", cell))) for at, cell in enumerate(line) if not numbers_a_page(cell))
    return tuple((at, text) for at, text in texts if text)
