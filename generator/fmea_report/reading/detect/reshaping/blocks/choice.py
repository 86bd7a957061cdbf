"""Decides whether a file's blocks are its rows. Beside a full table, they only explain that."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from fmea_report.model.fields import OCCURRENCE, SEVERITY
from fmea_report.model.messages import Listed, Message
from fmea_report.reading.cells.ratings import LETTERED
from fmea_report.reading.detect.anchors import rating_anchors
from fmea_report.reading.detect.reshaping.blocks.block import Block
from fmea_report.reading.detect.reshaping.blocks.cutting import blocks_on
from fmea_report.reading.detect.reshaping.blocks.pieces import EFFECT_AND_CAUSE, is_a_level
from fmea_report.reading.detect.reshaping.blocks.small_tables import is_a_strip
from fmea_report.reading.detect.reshaping.blocks.table import BlockPage, with_table
from fmea_report.reading.detect.reshaping.blocks.word import as_one_page
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import interpret


def with_blocks_as_tables(grids: Sequence[Grid]) -> list[Grid]:
    """The grids, with a table for each page of blocks. Beside a full table, blocks only explain its rows."""
    pages = _pages_of(grids)
    all_blocks = [block for page in pages for block in page.blocks]
    if not any(block.is_rated for block in all_blocks):
        return list(grids)
    if in_tables := sum(map(rated_lines, grids)):
        if len(pages) == 1 and _tell_more(all_blocks, grids, in_tables):
            # The blocks lead, so that the table is then found to repeat them.
            *tables, of_blocks = with_table(pages[0])
            return [of_blocks, *tables]
        return _with_unread_blocks(grids, pages, in_tables)
    if not _can_be_rows(all_blocks):
        return list(grids)
    return [grid for page in pages for grid in with_table(page)]


def _pages_of(grids: Sequence[Grid]) -> list[BlockPage]:
    """A page or a sheet is one. So is a Word document, unless its blocks are tables that need no text around them."""
    whole = as_one_page(grids) if grids else []
    blocks = blocks_on(whole)
    if any(block.is_rated for block in blocks):
        return [BlockPage(grids, whole, blocks)]
    pages = [list(page) for _, page in groupby(grids, lambda grid: grid.sheet)]
    return [BlockPage(page, page, blocks_on(page)) for page in pages]


def _tell_more(blocks: Sequence[Block], grids: Sequence[Grid], in_tables: int) -> bool:
    """Whether the tables only sum up the blocks: they have the same ids, and neither effects nor causes."""
    tables = list(filter(rated_lines, grids))
    say_more = any(block.has_effect_or_cause for block in blocks) and not any(map(_has_effects_or_causes, tables))
    if not say_more or not _can_be_rows(blocks):
        return False
    ids = {block.code for block in blocks if block.is_a_failure}
    leading_cells = {cell for grid in tables for row in grid.rows[1:] for cell in row[:2]}
    return len(ids - {""}) == in_tables and ids <= leading_cells


def _has_effects_or_causes(grid: Grid) -> bool:
    return any(EFFECT_AND_CAUSE.intersection(interpret(cell).guesses) for cell in grid.rows[0])


def _can_be_rows(blocks: Sequence[Block]) -> bool:
    failures = [block for block in blocks if block.is_a_failure]
    # Ratings under a title may be the means of an FMEA, if they stand only once.
    is_lone = len(failures) == 1 and not failures[0].describes_a_failure
    return not is_lone and all(block.is_clear for block in failures)


def rated_lines(grid: Grid) -> int:
    """How many lines have numbers under headings for both the severity and the occurrence. A strip is a block's."""
    if is_a_strip(grid):
        return 0
    for anchor in rating_anchors(grid, ()):
        senses = list(map(interpret, grid.rows[anchor]))
        rating = [at for at, sense in enumerate(senses) if sense.may_rate(SEVERITY) or sense.may_rate(OCCURRENCE)]
        lines = (row for row in grid.rows[anchor + 1 :] if sum(_is_a_rating(row[at]) for at in rating) > 1)
        if count := sum(1 for _ in lines):
            return count
    return 0


def _is_a_rating(cell: str) -> bool:
    return is_a_level(cell) or any(LETTERED[factor].fullmatch(cell) for factor in (SEVERITY, OCCURRENCE))


def _with_unread_blocks(grids: Sequence[Grid], pages: Sequence[BlockPage], in_tables: int) -> list[Grid]:
    places = [
        page.sheet.row(block.severities[0].line)
        for page in pages
        for block in page.blocks
        if block.is_a_failure and block.is_rated
    ]
    if len(places) <= in_tables:
        return list(grids)
    doubt = Message(
        "More failures are rated in blocks of labelled lines than in tables, and only the tables were read. "
        "Add to a table those that it lacks: {places}.",
        places=Listed(places, 4),
    )
    return [replace(grid, doubts=[*grid.doubts, doubt]) for grid in grids]
