"""Reads '8/2/3' under a heading such as 'Residual' as new ratings, in the order of the first ones."""

from collections.abc import Sequence
from dataclasses import replace

from fmea_report.model.fields import SOD, Stage
from fmea_report.reading.detect.anchors import TOP_ROWS
from fmea_report.reading.detect.reshaping.joint_ratings import three_numbers, with_further_columns
from fmea_report.reading.detect.reshaping.unread import on_unread
from fmea_report.reading.detect.senses import may_head_a_rating
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import interpret

HIGHEST_RATING = 10
"""A date, such as 8/2/26, has a higher number."""


def with_later_ratings_apart(grid: Grid) -> Grid:
    """Where the numbers may be in another order, or mean something else, it only warns."""
    if grid.unhidden or grid.excess or not (headers := _headers_by_column(grid)):
        return grid
    column, header = min(headers.items())
    headings = grid.rows[header]
    rated = [at for at in range(grid.width) if _has_ratings(grid, header, at)]
    if len(rated) < 2 or any(interpret(headings[at]).stage == Stage.REVISED for at in rated):
        return grid
    is_shifted = grid.is_delimited and max(grid.field_counts) > grid.field_counts[header]
    if is_shifted or len(headers) > 1 or not _follow_the_first(grid.rows[header + 1 :], column, rated):
        doubt = on_unread([grid.sheet.cell(grid.lines[header], column)], ["New S", "New O", "New D"])
        return replace(grid, doubts=[*grid.doubts, doubt])
    return with_further_columns(grid, header, {column: _further_cells(grid, header, column, rated)})


def _further_cells(grid: Grid, header: int, column: int, rated: Sequence[int]) -> list[list[str]]:
    """For each row, three. The headings are like 'Residual S', so that 'Target' and the like still tell."""
    headings = grid.rows[header]
    names = [f"{headings[column]} {headings[at]}" for at in rated]
    cells = (grid.shown(row, column) for row in range(header + 1, len(grid.rows)))
    body = [names if cell == headings[column] else three_numbers(cell) or [cell, "", ""] for cell in cells]
    return [*[["", "", ""]] * header, names, *body]


def _headers_by_column(grid: Grid) -> dict[int, int]:
    """The columns that have three ratings to a cell under a word for 'after', each with the row of that."""
    top = grid.rows[:TOP_ROWS]
    first: dict[int, int] = {}
    for row, cells in enumerate(top):
        for column, cell in enumerate(cells):
            if column not in grid.set_apart.values() and _are_ratings(three_numbers(cell)):
                first.setdefault(column, row)
    return {at: row for at, end in first.items() for row in reversed(range(end)) if _heads_later(top[row][at])}


def _are_ratings(numbers: Sequence[str]) -> bool:
    """Only a date has a leading zero."""
    return bool(numbers) and all(int(each) <= HIGHEST_RATING and each[0] != "0" for each in numbers)


def _heads_later(heading: str) -> bool:
    """Under 'New S', three numbers are those of three raters."""
    sense = interpret(heading)
    return sense.stage == Stage.REVISED and not may_head_a_rating(sense)


def _has_ratings(grid: Grid, header: int, column: int) -> bool:
    has_numbers = any(row[column].isdecimal() for row in grid.rows[header + 1 : header + TOP_ROWS])
    return has_numbers and may_head_a_rating(interpret(grid.rows[header][column]))


def _follow_the_first(rows: Sequence[Sequence[str]], column: int, rated: Sequence[int]) -> bool:
    """Whether no number is above the first rating in its place, as some would be in another order."""
    if len(rated) != len(SOD):
        return False
    written = ((row, numbers) for row in rows if (numbers := three_numbers(row[column])))
    pairs = [(row[at], new) for row, numbers in written for at, new in zip(rated, numbers, strict=True)]
    kept = [int(new) <= int(old) for old, new in pairs if old.isdecimal()]
    return bool(kept) and all(kept)
