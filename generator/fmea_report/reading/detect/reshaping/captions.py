"""Gives a column of failure modes to a page's tables that have the mode in the title above them."""

from dataclasses import replace

from fmea_report.model.fields import OCCURRENCE, Meaning
from fmea_report.reading.detect.reshaping.blocks.pieces import EFFECT_AND_CAUSE, meanings_of
from fmea_report.reading.detect.reshaping.blocks.titles import id_and_name, named_in
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import interpret


def with_mode_from_caption(grid: Grid) -> Grid:
    """The title has to say that it is one, as 'Failure mode 2: Leak' and 'FM-2: Leak' do. It may else be an item."""
    written, name = id_and_name(grid.caption)
    has_id_of_a_mode = Meaning.FAILURE_MODE in meanings_of(written.rstrip("0123456789.-_"))
    is_a_mode = has_id_of_a_mode or named_in(grid.caption, Meaning.FAILURE_MODE)
    if not name or not is_a_mode or not _lacks_only_modes(grid):
        return grid
    cells = ["Failure mode", *(name if any(row) else "" for row in grid.rows[1:])]
    rows = [[*row, cell] for row, cell in zip(grid.rows, cells, strict=True)]
    return replace(grid, rows=rows, width=grid.width + 1, field_counts=[grid.width + 1] * len(rows))


def _lacks_only_modes(grid: Grid) -> bool:
    if len(grid.rows) < 2 or grid.unhidden or grid.excess or max(grid.field_counts) > grid.field_counts[0]:
        return False
    senses = list(map(interpret, grid.rows[0]))
    named = {meaning for sense in senses for meaning in sense.guesses}
    is_rated = any(sense.may_rate(OCCURRENCE) for sense in senses)
    return is_rated and Meaning.FAILURE_MODE not in named and not EFFECT_AND_CAUSE.isdisjoint(named)
