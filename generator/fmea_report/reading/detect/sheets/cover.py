"""Finds the sheets that hold the title block, or parts of it, in the place of the FMEA's own."""

from collections.abc import Iterator, Sequence
from itertools import islice

from fmea_report.model.reading import TableReading
from fmea_report.reading.apply.labelled_values import TALLEST
from fmea_report.reading.apply.title_fields.page_fields import plain_heading
from fmea_report.reading.apply.title_fields.sources import people_on_cover, values_on_cover
from fmea_report.reading.apply.title_fields.values import topics_among
from fmea_report.reading.detect.cell_texts import count_filled
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.title_labels import (
    heads_a_signature,
    is_about_something_else,
    is_about_the_document,
    is_of_a_blank_form,
    is_of_a_row,
    is_of_label_words,
    kinds_of,
    mentions_a_team,
    mentions_an_fmea,
    named_field,
)
from fmea_report.reading.lexicon.vocabulary import vocabulary

FEWEST_FIELDS = 2
FEWEST_TOPICS = 4
"""Of the five, on a sheet whose name does not say that it is about the FMEA. A page's table needs one less."""
MOST_SEARCHED = 60
_LINES_OF_A_TITLE = 3


def find_cover(grids: Sequence[Grid], tables: Sequence[TableReading]) -> int | None:
    """The position of the first that has labels which we know, and is named as a cover or opens a page."""
    for position, grid in _without_rows(grids, tables):
        is_cover = vocabulary().mentions("covers", grid.name) or (position == 0 and _heads_the_page(grid))
        if is_cover and not _lists_rows(grid) and len(list(values_on_cover(grid))) >= FEWEST_FIELDS:
            return position
    return next((position for position, grid in _without_rows(grids, tables) if _has_a_whole_block(grid)), None)


def _has_a_whole_block(grid: Grid) -> bool:
    """A sheet such as 'Index' or 'History' may."""
    if grid.is_on_a_page or _is_about_one_row(grid) or _is_about_the_form(grid):
        return False
    is_its_own = not is_about_something_else(grid.name) or vocabulary().mentions("histories", grid.name)
    return is_its_own and _may_be_published(grid) and len(topics_among(values_on_cover(grid))) >= FEWEST_TOPICS


def _may_be_published(grid: Grid) -> bool:
    """A workbook's other sheets are other documents, as a quotation is, unless their name or title says otherwise."""
    if grid.is_on_a_page:
        return True
    name = plain_heading(grid.name)
    is_a_cover = vocabulary().mentions("covers", name)
    if vocabulary().mentions("examples", name) or (_has_a_table_of_rows(grid) and not is_a_cover):
        return False
    titles = (cell for cells in islice(filter(any, grid.rows), _LINES_OF_A_TITLE) for cell in cells)
    return _names_a_part_of_the_fmea(name) or any(map(mentions_an_fmea, titles))


def _names_a_part_of_the_fmea(name: str) -> bool:
    """'Approval' and 'Core team' do, but not 'Salary review' or 'Supplier team'."""
    known = vocabulary()
    own = " ".join(word for word in name.split() if not known.is_one_of("pages_of_a_book", word))
    if kinds_of(own) & {"other", "form"}:
        return False
    if known.is_one_of("document_sections", own) or known.is_one_of("opening_sheets", own):
        return True
    is_a_history_or_cover = known.mentions("histories", own) or known.mentions("covers", name)
    return is_a_history_or_cover or is_of_label_words(own) or mentions_a_team(own)


def _has_a_table_of_rows(grid: Grid) -> bool:
    """As an older edition has, or an FMEA that was not asked for. The block above it is that table's."""
    headers = (cells for cells in grid.rows[:TALLEST] if count_filled(cells) > 3)
    return any(is_of_a_row(cell, "", is_strict=True) for cells in headers for cell in cells if cell)


def find_further_covers(grids: Sequence[Grid], tables: Sequence[TableReading], cover: int | None) -> tuple[int, ...]:
    """The positions of the others that tell of the FMEA, as a table of the team or of approvals does."""
    others = ((at, grid) for at, grid in _without_rows(grids, tables) if at != cover and _may_be_published(grid))
    return tuple(at for at, grid in others if _tells_of_the_fmea(grid, at))


def _without_rows(grids: Sequence[Grid], tables: Sequence[TableReading]) -> Iterator[tuple[int, Grid]]:
    with_rows = {table.grid for table in tables}
    others = [(at, grid) for at, grid in enumerate(grids) if grid.rows and at not in with_rows]
    yield from others[:MOST_SEARCHED]


def _heads_the_page(grid: Grid) -> bool:
    """Whether it tells more than a subject. Any table may have headings such as 'Process' and 'Supplier'."""
    return grid.is_on_a_page and bool(topics_among(values_on_cover(grid)) - {"subject"})


def _lists_rows(grid: Grid) -> bool:
    """Whether it is a page's table of failures or actions, whose 'Owner' and 'Date' are not the FMEA's."""
    return grid.is_on_a_page and grid.width > 2 and any(is_of_a_row(cell, "") for cell in grid.rows[0])


def _tells_of_the_fmea(grid: Grid, position: int) -> bool:
    name = plain_heading(grid.name)
    if any(people_on_cover(grid)) and not _lists_rows(grid) and not _is_about_one_row(grid):
        return not is_about_something_else(name) or _has_signatures(grid)
    if is_about_something_else(name) or _lists_rows(grid) or _is_about_one_row(grid) or _is_about_the_form(grid):
        return False
    return (position == 0 and grid.width == 2 and _heads_the_page(grid)) or _has_fields(grid, name)


def _has_signatures(grid: Grid) -> bool:
    """Such a table ends a page, whatever its last section is."""
    signed = (cell for cells in grid.rows[:TALLEST] for cell in cells if heads_a_signature(cell))
    return grid.is_on_a_page and any("approval" in kinds_of(cell) for cell in signed)


def _is_about_one_row(grid: Grid) -> bool:
    return any(is_of_a_row(cells[0], "".join(cells[1:2])) for cells in grid.rows[:TALLEST] if cells)


def _is_about_the_form(grid: Grid) -> bool:
    """As a sheet titled 'FMEA template' is, with the template's own version."""
    return any(map(is_of_a_blank_form, next(filter(any, grid.rows), ())))


def _has_fields(grid: Grid, name: str) -> bool:
    values = list(values_on_cover(grid))
    # 'Component | Task' heads a list, unless further labels follow.
    if len(grid.rows) > 2 and all(each.place.line == grid.lines[0] for each in values):
        return False
    if grid.is_on_a_page and grid.width > 2 and not any(named_field(each.label) for each in values):
        return False
    topics = len(topics_among(values))
    if is_about_the_document(name):
        return topics > 0
    return topics >= (FEWEST_TOPICS - 1 if grid.is_on_a_page else FEWEST_TOPICS)
