"""Gives each factor a column, where one cell has them all: '8/3/4' under 'S/O/D', or 'S: 8, O: 3, D: 4'."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from fmea_report.model.fields import SOD, Meaning, Stage
from fmea_report.model.messages import Listed, Message
from fmea_report.model.places import column_letter
from fmea_report.model.text import quoted
from fmea_report.reading.cells.ratings import BETWEEN_RATINGS
from fmea_report.reading.detect.anchors import TOP_ROWS
from fmea_report.reading.detect.reshaping.named_ratings import header_over_named_ratings, named_ratings
from fmea_report.reading.detect.senses import may_head_a_rating
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.vocabulary import vocabulary

_NAME = r"([^\W\d_]{1,14})"
_THREE_NAMES = re.compile(rf"(?<!\w){_NAME}{BETWEEN_RATINGS}{_NAME}{BETWEEN_RATINGS}{_NAME}(?!\w)")
_THREE_NUMBERS = re.compile(
    rf"(\d\d?){BETWEEN_RATINGS}(\d\d?){BETWEEN_RATINGS}(\d\d?)"
    rf"(?: ?= ?(?:RPN )?\d{{1,4}}|{BETWEEN_RATINGS}(\d{{1,4}}))?(?: \([^()\d]+\))?"
)
_FOURTH_NAME = re.compile(rf"^{BETWEEN_RATINGS}{_NAME}")


def with_ratings_apart(grid: Grid) -> Grid:
    """The new columns follow the last one, so that the others keep their letters."""
    if grid.unhidden or grid.excess or not (found := _joint_columns(grid) or _naming_columns(grid)):
        return grid
    header, columns = found
    if grid.is_delimited and max(grid.field_counts) > grid.field_counts[header]:
        return grid  # A stray separator has shifted a line.
    return with_further_columns(grid, header, {each: _new_cells(grid, header, each) for each in columns})


def three_numbers(cell: str) -> list[str]:
    """Those of '8/3/4'. A fourth has to be their product, since an RPN may also come first."""
    if not (found := _THREE_NUMBERS.fullmatch(cell)):
        return []
    *ratings, rpn = found.groups()
    return ratings if not rpn or int(rpn) == math.prod(map(int, ratings)) else []


def with_further_columns(grid: Grid, header: int, columns: Mapping[int, Iterable[list[str]]]) -> Grid:
    """`columns` has, for each one that is set apart, the three further cells of every row."""
    rows = [list(row) for row in grid.rows]
    notices = list(grid.notices)
    for column, further in columns.items():
        said = Message(
            "The three ratings under {heading} at {place} were set apart, into further columns {letters}.",
            heading=quoted(grid.rows[header][column]),
            place=grid.place(header),
            letters=Listed(column_letter(len(rows[0]) + at) for at in range(len(SOD))),
        )
        notices.append(said)
        for row, cells in zip(rows, further, strict=True):
            row.extend(cells)
    width = len(rows[0])
    sources = dict(enumerate((column for column in columns for _ in SOD), len(grid.rows[0])))
    sources.update(grid.set_apart)
    return replace(grid, rows=rows, width=width, field_counts=[width] * len(rows), notices=notices, set_apart=sources)


def _joint_columns(grid: Grid) -> tuple[int, list[int]] | None:
    """The header's row and the columns, unless the ratings also have columns of their own."""
    top = grid.rows[:TOP_ROWS]
    columns = sorted({at for row in top for at, cell in enumerate(row) if three_numbers(cell)})
    if not columns:
        return None
    for header, row in enumerate(top):
        if joint := [column for column in columns if _headings_in(row[column])]:
            needed = [column for column in joint if not _heads_each_factor(row, _is_revised(row[column]))]
            return (header, needed) if needed else None
    return None


def _naming_columns(grid: Grid) -> tuple[int, list[int]] | None:
    """The same for cells that name their ratings, under any heading."""
    top = grid.rows[:TOP_ROWS]
    columns = sorted({at for row in top for at, cell in enumerate(row) if named_ratings(cell)})
    headers = {column: row for column in columns if (row := header_over_named_ratings(top, column)) is not None}
    if len(set(headers.values())) != 1:
        return None
    header = min(headers.values())
    needed = [column for column in headers if _is_needed(top[header], column)]
    return (header, needed) if needed else None


def _is_needed(headings: Sequence[str], column: int) -> bool:
    """Ratings under 'Mitigation' are only hoped for."""
    heading, others = headings[column], [*headings[:column], *headings[column + 1 :]]
    return Meaning.ACTION not in interpret(heading).guesses and not _heads_each_factor(others, _is_revised(heading))


def _new_cells(grid: Grid, header: int, column: int) -> Iterator[list[str]]:
    """For each row, its three further cells."""
    heading, *cells = (grid.shown(at, column) for at in range(header, len(grid.rows)))
    yield from [[""] * len(SOD)] * header
    names = list(next(filter(None, map(named_ratings, cells[:TOP_ROWS])), ()))
    if not names or (_headings_in(heading) and any(map(three_numbers, cells))):
        yield from map(_apart, (heading, *cells))
        return
    headings = [f"{name}′" for name in names] if _is_revised(heading) else names
    for cell in (heading, *cells):
        yield headings if cell == heading else _by_names(cell, names)


def _by_names(cell: str, names: Sequence[str]) -> list[str]:
    ratings = {name.casefold(): value for name, value in named_ratings(cell).items()}
    values = [ratings.get(name.casefold(), "") for name in names]
    return values if all(values) else [cell, "", ""]


def _is_revised(heading: str) -> bool:
    return interpret((_headings_in(heading) or [heading])[0]).stage == Stage.REVISED


def _heads_each_factor(row: Sequence[str], is_revised: bool) -> bool:
    """Whether the ratings of this stage have columns of their own. 'New S/O/D' may follow S, O and D."""
    senses = [interpret(cell) for cell in row if not _headings_in(cell) and _is_revised(cell) == is_revised]
    return all(any(sense.may_rate(factor) for sense in senses) for factor in SOD)


def _headings_in(cell: str) -> list[str]:
    """'New S', 'New O' and 'New D' for 'New S/O/D'. Empty for any other text."""
    if len(cell) > 60 or not (found := _THREE_NAMES.search(cell)) or len(set(found.groups())) < len(SOD):
        return []
    if not all(may_head_a_rating(interpret(name)) for name in found.groups()):
        return []
    before, after = cell[: found.start()], cell[found.end() :]
    if (fourth := _FOURTH_NAME.match(after)) and Meaning.RPN in interpret(fourth[1]).guesses:
        after = after[fourth.end() :]
    if vocabulary().is_one_of("short_for_residual", before):
        return [f"{name}′" for name in found.groups()]
    return [f"{before}{name}{after}" for name in found.groups()]


def _apart(cell: str) -> list[str]:
    """Any other text fills the first column alone, which leaves its row unrated."""
    return three_numbers(cell) or _headings_in(cell) or [cell, "", ""]
