"""The places in which a file may give the fields, and what each holds."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import filterfalse, groupby, pairwise, takewhile

from fmea_report.model.fields import Meaning
from fmea_report.model.reading import Reading, TableReading
from fmea_report.model.settings import DocumentControl
from fmea_report.reading.apply.labelled_values import (
    TALLEST,
    LabelledValue,
    labelled_values,
    values_in,
)
from fmea_report.reading.apply.title_fields.page import FEWEST_TOPICS, further_values, opening_values
from fmea_report.reading.apply.title_fields.page_fields import plain_heading
from fmea_report.reading.apply.title_fields.rosters import rosters_in, under_signatures
from fmea_report.reading.apply.title_fields.suiting import plainly_suits, suits
from fmea_report.reading.apply.title_fields.values import (
    CODE,
    field_of,
    implied,
    is_telling,
    stamped,
    tidied,
    topics_among,
    topics_told,
)
from fmea_report.reading.apply.title_fields.wording import parted
from fmea_report.reading.grid import Grid, grid_of
from fmea_report.reading.lexicon.answers import is_label
from fmea_report.reading.lexicon.title_labels import (
    LONGEST,
    captions_a_title_block,
    is_of_a_blank_form,
    kinds_of,
    listed_field,
    mentions_an_fmea,
    named_field,
    names_a_team,
    signs_off,
    topics_of,
)
from fmea_report.reading.page_lines import PageLine

_OF_A_BLOCK_BELOW = ("subject", "number", "revision", "part_number", "change_level", "customer", "prepared_by")
_ADDRESS = re.compile(r"\w@\w|\+\d[\d ()/-]{7}")
"""For e-mail or the telephone. A list of people has them for the team's own use."""
_WIDEST = 80
"""In columns, how far a block beside the table is sought."""
_ABOVE_A_BLOCK = 2
"""In rows, how far above the table's header the caption of such a block may stand."""
_OF_THE_TABLE = (Meaning.FAILURE_MODE, Meaning.CAUSE, Meaning.SEVERITY)
_OF_A_PAGE = ("subject", "scope", "number", "revision", "created", "revised", "prepared_by", "team")


def sure_values(grids: Sequence[Grid], reading: Reading) -> Iterator[LabelledValue]:
    """Those above the table, then the cover's, those below, and those that open the page."""
    table = reading.tables[0]
    grid = grids[table.grid]
    yield from labelled_values(grid, table, {*_rows_of_history(reading, table.grid), *_of_rosters(grid, _above(table))})
    if reading.cover is not None:
        yield from values_on_cover(grids[reading.cover], _rows_of_history(reading, reading.cover))
    yield from _block_below(grid, table)
    yield from filter(_is_of_a_title_block, opening_values(_page_of(grids)))


def _is_of_a_title_block(each: LabelledValue) -> bool:
    """A page's other labelled lines are its text."""
    key = field_of(each)
    is_named = key in _OF_A_PAGE and bool(listed_field(each.label) or suits(key, each.value))
    topics = topics_told(each)
    is_prose = topics == {"subject"} and not plainly_suits("scope", each.value)
    return is_named or (bool(topics) and not is_prose)


def less_sure_values(grids: Sequence[Grid], reading: Reading, sure: Sequence[LabelledValue]) -> Iterator[LabelledValue]:
    """Those in the margins, in further tables, elsewhere on the page, and under the rows."""
    table = reading.tables[0]
    grid = grids[table.grid]
    values = [
        *_in_margins(grid),
        *_of_people(grid, _above(table)),
        *_beside(grid, table),
        *_on_covers(grids, reading),
        *further_values(_page_of(grids), grid.place(0)),
        *_signed_below(grid, table, _rows_of_history(reading, table.grid)),
    ]
    yield from (further for each in sure for further in implied(each))
    yield from map(tidied, values)
    yield from (further for each in values for further in implied(each))
    yield from _in_titles(grid, [row for row in _above(table) if row not in _rows_of_history(reading, table.grid)])


def _in_titles(grid: Grid, rows: Iterable[int]) -> Iterator[LabelledValue]:
    """As in 'PFMEA winch, Rev B, 2026-03-01'. After a label, even a title is that of another document."""
    for row in rows:
        filled = list(filter(None, grid.rows[row]))
        for before, cell in pairwise(["", *filled]):
            may_be_a_value = is_label(before) or kinds_of(before[:LONGEST]) - {"unknown"}
            if len(filled) == 1 or (mentions_an_fmea(cell) and not may_be_a_value):
                yield from stamped(cell, grid.place(row))


def _beside(grid: Grid, table: TableReading) -> Iterator[LabelledValue]:
    """Those of a block that a blank column parts from the table, to its right or its left."""
    top = table.header[0]
    rows = grid.rows[top : top + TALLEST]
    for columns in _runs_beside(grid, table):
        side = [[cell if at in columns else "" for at, cell in enumerate(cells[:_WIDEST])] for cells in rows]
        values = list(values_in(grid_of(grid.sheet, side, grid.lines[top : top + TALLEST]), range(len(rows))))
        # Values in just one line are further columns of the first row.
        is_a_block = len(topics_among(values)) >= FEWEST_TOPICS and len({each.place.line for each in values}) > 1
        if is_a_block and _opens_as_a_title_block(grid, top, columns):
            yield from takewhile(lambda each: not is_of_a_blank_form(each.label), values)


def _runs_beside(grid: Grid, table: TableReading) -> Iterator[list[int]]:
    """The runs of filled columns, but for the table's own."""
    rows = grid.rows[table.header[0] : table.header[0] + TALLEST]
    own = {column.index for column in table.columns if column.field.meaning in _OF_THE_TABLE}
    for is_filled, run in groupby(range(min(grid.width, _WIDEST)), lambda at: any(cells[at] for cells in rows)):
        if is_filled and own.isdisjoint(columns := list(run)):
            yield columns


def _opens_as_a_title_block(grid: Grid, top: int, columns: Sequence[int]) -> bool:
    """With a field, or a caption such as 'FMEA header'. Under 'Control plan' or 'Example', the fields are not ours."""
    lines = ([cells[at] for at in columns if cells[at]] for cells in grid.rows[max(top - _ABOVE_A_BLOCK, 0) :])
    first, *rest = next(filter(None, lines))
    label, _, value = parted(first)
    is_a_field = (rest or value.strip()) and (named_field(label) or topics_of(label))
    return bool(is_a_field) or captions_a_title_block(label)


def _on_covers(grids: Sequence[Grid], reading: Reading) -> Iterator[LabelledValue]:
    if reading.cover is not None:
        yield from people_on_cover(grids[reading.cover], _rows_of_history(reading, reading.cover))
    for at in reading.further_covers:
        # In a table of people, 'Design' is a member's field.
        is_of_people = names_a_team(plain_heading(grids[at].name)) or any(
            under_signatures(grids[at], _rows_of_cover(grids[at], ()))
        )
        values = filterfalse(_is_an_address, values_on_cover(grids[at], _rows_of_history(reading, at)))
        yield from (each for each in values if not is_of_people or "subject" not in topics_of(each.label))
        yield from people_on_cover(grids[at], _rows_of_history(reading, at))


def _is_an_address(each: LabelledValue) -> bool:
    return bool(_ADDRESS.search(each.value))


def _page_of(grids: Sequence[Grid]) -> Sequence[PageLine]:
    return next((grid.page for grid in grids if grid.page), ())


def _in_margins(grid: Grid) -> Iterator[LabelledValue]:
    rows, place = _own_margins(grid), grid.place(0)
    yield from (each._replace(place=place) for each in values_in(grid_of(grid.sheet, rows), range(len(rows))))
    yield from (each for cells in rows for each in stamped("\t".join(cells), place))


def _own_margins(grid: Grid) -> list[list[str]]:
    """Without the lines that give the blank form's number, revision and date."""
    if not grid.is_on_a_page and any(_numbers_a_form(cell) for cells in grid.margins for cell in cells):
        return [cells for cells in grid.margins if any(map(_names_an_author, cells))]
    return [cells for cells in grid.margins if not any(map(is_of_a_blank_form, cells))]


def _numbers_a_form(section: str) -> bool:
    """In a sheet's margin, a code without a label does."""
    code = CODE.match(section)
    return is_of_a_blank_form(section) or (code is not None and not mentions_an_fmea(code[0]))


def _names_an_author(section: str) -> bool:
    return "team" in topics_of(parted(section)[0])


def _above(table: TableReading) -> range:
    return range(min(table.header[0], TALLEST))


def _below(grid: Grid, table: TableReading) -> list[int]:
    aside = {row for run in table.other_lines[-TALLEST:] for row in range(run.first, run.last + 1)}
    return sorted(takewhile(lambda row: row in aside or not any(grid.rows[row]), reversed(table.body)))


def _block_below(grid: Grid, table: TableReading) -> list[LabelledValue]:
    """Those of a block under the rows that names the subject. Other lines there sign off, or number the blank form."""
    labelled = [row for row in _below(grid, table) if any(map(is_label, grid.rows[row]))]
    values = [each for each in values_in(grid, labelled) if listed_field(each.label) in _OF_A_BLOCK_BELOW]
    return values if any(listed_field(each.label) == "subject" for each in values) else []


def _signed_below(grid: Grid, table: TableReading, skipped: Container[int]) -> Iterator[LabelledValue]:
    """The lines under the rows that make a title block, or have a label such as 'Prepared by'."""
    rows = [row for row in _below(grid, table) if any(grid.rows[row]) and row not in skipped][-TALLEST:]
    yield from _of_people(grid, rows)
    taken = _of_rosters(grid, rows)
    free = [row for row in rows if row not in taken and not any(map(is_of_a_blank_form, grid.rows[row]))]
    below = list(values_in(grid, free))
    is_a_block = len(topics_among(below)) >= FEWEST_TOPICS
    for _, in_line in groupby(below, lambda each: each.place.line):
        values = list(in_line)
        if is_a_block or any(map(_signs, values)):
            yield from takewhile(lambda each: not signs_off(each.label), values)
        yield from (each for each in values if signs_off(each.label) and "team" in topics_told(each))


def _signs(each: LabelledValue) -> bool:
    return is_telling(each) or named_field(each.label) == "team"


def _of_people(grid: Grid, rows: Sequence[int]) -> Iterator[LabelledValue]:
    yield from (each for roster in rosters_in(grid, rows) for each in roster.values())
    yield from under_signatures(grid, rows)


def _of_rosters(grid: Grid, rows: Sequence[int]) -> set[int]:
    """Their rows, whose headings look like labels."""
    return {row for roster in rosters_in(grid, rows) for row in roster.rows}


def values_on_cover(grid: Grid, skipped: Container[int] = ()) -> Iterator[LabelledValue]:
    """Only the fields that we know, since a cover may hold notes that are not meant for a report."""
    rows = _rows_of_cover(grid, skipped)
    taken, known = _of_rosters(grid, rows) | _of_tallies(grid, rows), DocumentControl.model_fields
    values = values_in(grid, [row for row in rows if row not in taken])
    return (each for each in values if (field_of(each) in known or topics_told(each)) and not _counts(each))


def _of_tallies(grid: Grid, rows: Sequence[int]) -> set[int]:
    """The lines such as 'Assembly | 12 | 140', and the headings over them."""
    filled = {row: list(filter(None, grid.rows[row])) for row in rows}
    tallies = {row for row, cells in filled.items() if len(cells) > 2 and "".join(cells[1:]).isdecimal()}
    return tallies | {row - 1 for row in tallies if len(filled.get(row - 1, ())) == len(filled[row])}


def _counts(each: LabelledValue) -> bool:
    """As 'Items: 12' does in a summary."""
    return each.value.isdecimal() and each.label.endswith("s") and kinds_of(each.label) == {"thing"}


def people_on_cover(grid: Grid, skipped: Container[int] = ()) -> Iterator[LabelledValue]:
    return _of_people(grid, _rows_of_cover(grid, skipped))


def _rows_of_cover(grid: Grid, skipped: Container[int]) -> list[int]:
    return [row for row in range(min(len(grid.rows), TALLEST)) if row not in skipped]


def _rows_of_history(reading: Reading, grid: int) -> range:
    """Those on this sheet. Their headings look like labels."""
    history = reading.history
    return history.rows if history and history.grid == grid else range(0)
