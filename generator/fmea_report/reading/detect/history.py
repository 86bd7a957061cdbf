"""Finds a revision history, on a sheet of its own or beside the FMEA."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from fmea_report.model.reading import History
from fmea_report.model.settings import Revision
from fmea_report.model.text import one_line
from fmea_report.reading.detect.cell_texts import count_filled
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary

LONGEST_HEADING = 40


def find_history(grids: Sequence[Grid]) -> History | None:
    """The first table whose headings are those of a history."""
    for position, grid in enumerate(grids):
        for row, cells in enumerate(grid.rows):
            if any(map(str.isdigit, cells)) or not (columns := _columns(grid, row)):
                continue
            if entries := tuple(_entries(grid, row + 1, columns)):
                rows = [each for each, _ in entries]
                return History(position, row, rows[-1], tuple(entry for _, entry in entries))
    return None


def _columns(grid: Grid, row: int) -> dict[str, int]:
    """The column of each part of an entry, if this row is a history's header."""
    filled = {at: cell for at, cell in enumerate(grid.rows[row]) if cell}
    columns = _by_headings(filled, vocabulary().history_headings)
    if not columns.keys() & {"revision", "date"}:
        return {}
    if _is_titled_a_history(grid, row):
        columns = _by_headings(filled, _further_headings()) | columns
        is_whole = "change" in columns or columns.keys() >= {"revision", "date"}
    else:
        # A date and a description alone may head any list.
        is_whole = columns.keys() >= {"revision", "date", "change"}
    return columns if is_whole and 2 * len(columns) >= len(filled) else {}


def _by_headings(cells: Mapping[int, str], headings: Mapping[str, str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for at, cell in cells.items():
        if len(cell) < LONGEST_HEADING and (key := headings.get(compact(cell))):
            columns.setdefault(key, at)
    return columns


@cache
def _further_headings() -> dict[str, str]:
    """Those that count only under a history's title."""
    return {compact(item): key for key, item in vocabulary().grouped("titled_history_headings")}


def _is_titled_a_history(grid: Grid, row: int) -> bool:
    titles = [grid.name, *(grid.rows[row - 1] if row else ())]
    return any(vocabulary().mentions("histories", title) for title in titles)


def _entries(grid: Grid, first: int, columns: dict[str, int]) -> Iterator[tuple[int, Revision]]:
    """Each with its row, up to a blank line or a wider one."""
    header = grid.rows[first - 1]
    for row in range(first, len(grid.rows)):
        written = {key: one_line(grid.shown(row, at)) for key, at in columns.items()}
        is_wider = any(cell and not heading for cell, heading in zip(grid.rows[row], header, strict=True))
        if is_wider or count_filled(written.values()) < 2:
            return
        yield row, Revision(**{"revision": "", **written})
