"""Rated lines outside every table: a further sheet with no header is read, and any other such line is warned of."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from fmea_report.model import fields
from fmea_report.model.document import Notice
from fmea_report.model.fields import SOD
from fmea_report.model.messages import Listed, Message, Plural, sentences
from fmea_report.model.places import Place
from fmea_report.model.reading import TableReading
from fmea_report.model.rows import Failure, Layout
from fmea_report.model.text import comparable
from fmea_report.reading.apply.table_cells import TableCells
from fmea_report.reading.detect.cell_texts import count_filled
from fmea_report.reading.detect.parts import Part, PartMaker
from fmea_report.reading.grid import Grid

_LEVELS = {str(level) for level in range(1, 11)}


def continuations(bare: Sequence[Grid], parts: Sequence[Part], maker: PartMaker) -> list[Part]:
    """The parts, each followed by the sheets that go on in its columns without a header."""
    following = {maker.positions[grid]: grid for grid in bare}
    if not following:
        return list(parts)
    known = {Failure.of(row.cells) for part in parts for row in part.written.rows}
    last_on_sheet = {part.reading.grid: part for part in parts}
    result = []
    for part in parts:
        result.append(part)
        position = part.reading.grid + 1
        while part is last_on_sheet[part.reading.grid] and position in following:
            further = _continuation(following[position], part, maker)
            # A list of the top risks has the same columns, and adds no row.
            if not further or all(Failure.of(row.cells) in known for row in further.written.rows):
                break
            result.append(further)
            position += 1
    return result


def _continuation(grid: Grid, part: Part, maker: PartMaker) -> Part | None:
    table = part.reading
    if maker.legend_rows.get(grid) or not _has_the_same_columns(grid, TableCells(part.grid, table).layout):
        return None
    # Lines above the first rated one may be a title, or else rows that are not rated yet.
    first = next(row for row, cells in enumerate(grid.rows) if count_filled(cells) > 1)
    columns = tuple(column for column in table.columns if column.index < grid.width)
    line = grid.lines[first]
    reading = TableReading(
        maker.positions[grid], grid.sheet, (line, line), (first, first - 1), len(grid.rows), columns, table.factors
    )
    said = Message(
        "The lines from {place} have no header, and were read under that at {header}.",
        place=reading.place,
        header=part.place,
    )
    further = maker.of_reading(grid, reading)
    return replace(further, notices=(Notice(said), *further.notices), has_headed_failures=part.has_headed_failures)


def _has_the_same_columns(grid: Grid, layout: Layout) -> bool:
    """Whether most lines have a text and ratings where the layout has them, and nothing beyond its last column."""
    filled = [cells for cells in grid.rows if any(cells)]
    alike = [cells for cells in filled if _is_laid_out_alike(cells, layout)]
    beyond = max(layout.positions.values()) + 1
    return bool(alike) and 2 * len(alike) >= len(filled) and not any(any(cells[beyond:]) for cells in alike)


def stray_rows(
    grids: Sequence[Grid], positions: Mapping[Grid, int], tables: Sequence[TableReading], parts: Sequence[Part]
) -> Iterator[Notice]:
    by_grid = defaultdict(list)
    for table in tables:
        by_grid[table.grid].append(table)
    if not (outside := [line for grid in grids for line in _outside(grid, by_grid[positions[grid]])]):
        return
    # A list of the top risks repeats rows, and loses none.
    modes = {comparable(row.text(fields.FAILURE_MODE)) for part in parts for row in part.written.rows} - {""}
    layout = TableCells(parts[0].grid, parts[0].reading).layout
    places = []
    for place, cells in outside:
        is_own_row = _has_own_rpn(cells) and modes.isdisjoint(map(comparable, cells))
        if is_own_row or _is_laid_out_alike(cells, layout):
            places.append(place)
    if places:
        doubt = Plural(
            "{count} line looks rated but not under any header, and went unread: {places}.",
            "{count} lines look rated but not under any header, and went unread: {places}.",
            count=len(places),
            places=Listed(places, 5),
        )
        remedy = Message("To rank such a line, move it into the table, or copy the header above it.")
        yield Notice(sentences(doubt, remedy), loud=True)


def _outside(grid: Grid, tables: Sequence[TableReading]) -> Iterator[tuple[Place, list[str]]]:
    """Each line with text outside the tables, with what is inside them blanked."""
    covered: list[frozenset[int]] = [frozenset()] * len(grid.rows)
    for table in tables:
        columns = frozenset(column.index for column in table.columns)
        for row in range(table.header[0], table.end):
            covered[row] = covered[row] | columns if covered[row] else columns
    for row, cells in enumerate(grid.rows):
        if len(covered[row]) < grid.width:
            rest = ["" if at in covered[row] else cell for at, cell in enumerate(cells)]
            if any(rest):
                yield grid.place(row), rest


def _is_laid_out_alike(cells: Sequence[str], layout: Layout) -> bool:
    ratings = [at for field, at in layout.positions.items() if field.meaning in SOD and not field.is_revised]
    text = layout.positions.get(fields.FAILURE_MODE, layout.positions.get(fields.CAUSE))
    if text is None or not ratings or max(text, *ratings) >= len(cells):
        return False
    return _has_a_word(cells[text]) and all(cells[at] in _LEVELS for at in ratings) and not _is_a_tally(cells, layout)


def _is_a_tally(cells: Sequence[str], layout: Layout) -> bool:
    """Whether it has numbers where a row has its effect or its cause."""
    texts = (layout.positions.get(each, len(cells)) for each in (fields.EFFECT, fields.CAUSE))
    return any(at < len(cells) and cells[at].isdecimal() for at in texts)


def _has_a_word(cell: str) -> bool:
    return sum(map(str.isalpha, cell[:40])) > 2


def _has_own_rpn(cells: Sequence[str]) -> bool:
    numbers = [int(cell) for cell in cells if len(cell) < 5 and cell.isdecimal()]
    runs = zip(numbers, numbers[1:], numbers[2:], numbers[3:], strict=False)
    return any(map(_has_a_word, cells)) and any(max(s, o, d) <= 10 < rpn == s * o * d for s, o, d, rpn in runs)
