"""What points to a scale without stating it beside the table: other sheets, loose phrases, keys and known forms.

A hint counts only if the ratings keep to it. Else it was about something else, and is worth no warning.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from fmea_report.model.places import Place
from fmea_report.model.reading import LineKind, TableReading
from fmea_report.reading.detect.cell_texts import filled_cells
from fmea_report.reading.detect.legends import FEWEST_STEPS, HIGHEST_LEVEL, factor_named
from fmea_report.reading.detect.lines.rating_keys import rows_of_matrices
from fmea_report.reading.detect.parts import Part
from fmea_report.reading.detect.scales.phrases import tops_in_heading, tops_in_text
from fmea_report.reading.detect.scales.rpn_ranges import top_by_any_bands
from fmea_report.reading.detect.scales.stated import SHORT_SCALE, StatedScale
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.vocabulary import vocabulary

MOST_LINES = 200
"""Of a sheet. A longer one is data, and no explanation."""
HFMEA_SCALE = 4
"""The Healthcare FMEA has four levels of severity and of probability."""
_STEP = re.compile(r"(\d\d?)(?: ?[-–~] ?(\d\d?))?")
_WHOLE_SCALE = re.compile(r"1 ?(?:[-–~]|to) ?(10|[3-9])")


def hinted_scales(parts: Sequence[Part], grids: Sequence[Grid]) -> list[StatedScale]:
    """Those of the nearest kind of hint that there is: the headings, then texts and keys, then the form."""
    first = parts[0]
    factors = len(first.reading.factors)
    around = {grid: _lines_around(grid, parts) for grid in grids}
    texts = [each for grid, lines in around.items() for each in _texts(grid, lines)]
    in_texts = [StatedScale(top, place) for place, text in texts for top in tops_in_text(text, factors)]
    in_keys = [each for grid, lines in around.items() for each in _in_keys(grid, lines, factors)]
    return _in_headings(first) or [*in_texts, *in_keys] or _by_the_form(first, texts)


def _lines_around(grid: Grid, parts: Sequence[Part]) -> dict[int, list[str]]:
    """By row, the cells that are no part of a table's header or rows."""
    taken = _cells_of_tables([part.reading for part in parts if part.grid is grid])
    lines: dict[int, list[str]] = {}
    for row, cells in enumerate(grid.rows):
        if len(taken.get(row, ())) < grid.width and len(lines) < MOST_LINES:
            rest = ["" if at in taken.get(row, ()) else cell for at, cell in enumerate(cells)]
            if any(rest):
                lines[row] = rest
    return lines


def _cells_of_tables(tables: Sequence[TableReading]) -> dict[int, set[int]]:
    """By row, the columns that a header or a row fills."""
    taken: dict[int, set[int]] = {}
    for table in tables:
        rows = set(range(table.header[0], table.end))
        for run in table.other_lines:
            if not run.kind.adds_to_a_row and run.kind != LineKind.WITHDRAWN:
                rows.difference_update(range(run.first, run.last + 1))
        columns = {column.index for column in table.columns}
        for row in rows:
            taken[row] = taken[row] | columns if row in taken else columns
    return taken


def _texts(grid: Grid, lines: dict[int, list[str]]) -> Iterator[tuple[Place, str]]:
    """The prose, and the lines of a few cells. A longer line is a row of some other table."""
    yield from ((grid.sheet.row(line), text) for line, text in grid.prose)
    if grid.rows:
        yield from ((grid.place(0), text) for text in grid.paragraphs[:MOST_LINES])
    for row, cells in lines.items():
        filled = filled_cells(cells)
        if len(filled) <= 4 and not any(map(str.isdecimal, filled[:1])):
            yield grid.place(row), " ".join(filled)


def _in_headings(part: Part) -> list[StatedScale]:
    columns = [column for column in part.reading.columns if column.field.meaning in part.reading.factors]
    return [StatedScale(top, part.place) for column in columns for top in tops_in_heading(column.heading)]


def _in_keys(grid: Grid, lines: dict[int, list[str]], factors: int) -> Iterator[StatedScale]:
    for row, cells in lines.items():
        if top := _top_across(cells, lines.get(row + 1, ())) or _top_beside_a_factor(cells):
            yield StatedScale(top, grid.place(row))
    if matrix := sorted(rows_of_matrices(grid, lines)):
        most = max(int(cell) for row in matrix for cell in grid.rows[row] if cell.isdecimal())
        yield from (StatedScale(top, grid.place(matrix[0])) for top in range(HIGHEST_LEVEL + 1) if top * top == most)
    if found := top_by_any_bands(lines, factors):
        yield StatedScale(found[0], grid.place(found[1]))


def _top_across(cells: Sequence[str], below: Sequence[str]) -> int | None:
    """Of a legend that has its levels across the top, and a line of words for each factor."""
    steps = [found for cell in cells if (found := _STEP.fullmatch(cell))]
    label, *texts = filled_cells(below) or [""]
    if len(steps) < FEWEST_STEPS or not factor_named(label) or any(map(str.isdecimal, texts)):
        return None
    return _top_of([int(end) for step in steps for end in step.groups() if end])


def _top_of(levels: Sequence[int]) -> int | None:
    """Levels 1, 3 and 9 do not show their top."""
    is_whole = all(abs(later - earlier) == 1 for earlier, later in pairwise(levels))
    return max(levels) if min(levels) == 1 and (is_whole or max(levels) in (SHORT_SCALE, HIGHEST_LEVEL)) else None


def _top_beside_a_factor(cells: Sequence[str]) -> int | None:
    """Of 'Severity, 1-5, how bad it is'. Of several ranges, each is a band."""
    label, *rest = filter(None, cells)
    ranges = [cell for cell in rest if _STEP.fullmatch(cell)]
    found = _WHOLE_SCALE.fullmatch(ranges[0]) if len(ranges) == 1 else None
    return int(found[1]) if found and int(found[1]) > FEWEST_STEPS and factor_named(label) else None


def _by_the_form(part: Part, texts: Sequence[tuple[Place, str]]) -> list[StatedScale]:
    """The scale of the Healthcare FMEA, or that of a standard by whose tables the team says that it rates."""
    known = vocabulary()
    headed = [(part.place, column.heading) for column in part.reading.columns]
    if len(part.reading.factors) == 2:
        places = [place for place, text in (*headed, *texts) if known.mentions("of_hfmea", text)]
        return [StatedScale(HFMEA_SCALE, place) for place in places]
    cited = (each for each in texts if known.mentions("ten_level_standards", each[1]))
    return [StatedScale(HIGHEST_LEVEL, place) for place, text in cited if known.mentions("scale_words", text)]
