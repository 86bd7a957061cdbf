"""Reads ratings that have a second number in their cell: the scale, as in '8/10', or the new rating, as in '6 → 3'."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from fmea_report.model.fields import SOD, Stage
from fmea_report.model.messages import Listed, Message
from fmea_report.model.places import column_letter
from fmea_report.reading.detect.anchors import TOP_ROWS
from fmea_report.reading.detect.senses import may_head_a_rating_or_rpn
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import interpret

_OUT_OF = re.compile(r"(\d\d?) ?/ ?(5|10)")
_ARROW = re.compile(r"(\d{1,4}) ?\(?(?:→|⇒|➔|➜|-+>|=>) ?(\d{1,4})\)?")


def without_their_scale(grid: Grid) -> Grid:
    """One '7/10' may be two severities, or a rate. Two factors that are written so throughout leave no doubt."""
    headed = dict(_headed_columns(grid, _OUT_OF))
    columns = [column for column, header in headed.items() if _is_all_out_of(grid, column, header)]
    found = [each for column in columns for row in grid.rows if (each := _OUT_OF.fullmatch(row[column]))]
    if len(columns) < 2 or len(tops := {each[2] for each in found}) > 1:
        return grid
    rows = [list(row) for row in grid.rows]
    for row in rows:
        for column in columns:
            row[column] = _halves(_OUT_OF, row[column])[0]
    said = Message(
        "The ratings under the header at {place} are written with their scale, so {written} was read as {rating}.",
        place=grid.place(headed[columns[0]]),
        written=f"{found[0][1]}/{tops.pop()}",
        rating=found[0][1],
    )
    return replace(grid, rows=rows, notices=[*grid.notices, said])


def _is_all_out_of(grid: Grid, column: int, header: int) -> bool:
    cells = [row[column] for row in grid.rows[header + 1 :] if row[column][:1].isdigit()]
    return all(map(_OUT_OF.fullmatch, cells))


def with_new_ratings_apart(grid: Grid) -> Grid:
    """The new columns follow the last one, so that the others keep their letters."""
    headed = dict(_headed_columns(grid, _ARROW))
    if len(set(headed.values())) != 1 or not _has_room(grid, header := min(headed.values())):
        return grid
    rows = [[*row, *[""] * len(headed)] for row in grid.rows]
    for new, column in enumerate(headed, grid.width):
        rows[header][new] = f"{rows[header][column]}′"
        for row in rows[header + 1 :]:
            row[column], row[new] = _halves(_ARROW, row[column])
    width = len(rows[0])
    said = Message(
        "The numbers after an arrow under the header at {place} were read as new ratings, into columns {letters}.",
        place=grid.place(header),
        letters=Listed(map(column_letter, range(grid.width, width))),
    )
    return replace(grid, rows=rows, width=width, field_counts=[width] * len(rows), notices=[*grid.notices, said])


def _has_room(grid: Grid, header: int) -> bool:
    """Whether columns can be added, and there are none for new ratings yet."""
    is_shifted = grid.is_delimited and max(grid.field_counts) > grid.field_counts[header]
    numeric = {at for row in grid.rows[header + 1 : TOP_ROWS] for at, cell in enumerate(row) if cell[:1].isdigit()}
    rated = [cell for at, cell in enumerate(grid.rows[header]) if at in numeric and _heads_a_number(cell)]
    has_new = len(rated) > len(SOD) + 1 or any(interpret(cell).stage == Stage.REVISED for cell in rated)
    return not (grid.unhidden or grid.excess or is_shifted or has_new)


def _headed_columns(grid: Grid, pattern: re.Pattern[str]) -> Iterator[tuple[int, int]]:
    """Each column that has such a cell under the heading of a rating or an RPN, with that heading's row."""
    top: Sequence[Sequence[str]] = grid.rows[:TOP_ROWS]
    first: dict[int, int] = {}
    for row, cells in enumerate(top):
        for column, cell in enumerate(cells):
            if pattern.fullmatch(cell):
                first.setdefault(column, row)
    for column, start in sorted(first.items()):
        headers = [row for row in range(start) if _heads_a_number(top[row][column])]
        if headers and column not in grid.hidden_columns:
            yield column, headers[-1]


def _heads_a_number(cell: str) -> bool:
    return may_head_a_rating_or_rpn(interpret(cell))


def _halves(pattern: re.Pattern[str], cell: str) -> tuple[str, str]:
    return (found[1], found[2]) if (found := pattern.fullmatch(cell)) else (cell, "")
