"""Goes through the lines of a table, and completes its reading with what they are."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from fmea_report.model import fields
from fmea_report.model.document import Notice
from fmea_report.model.fields import Meaning
from fmea_report.model.messages import Listed, Message
from fmea_report.model.reading import LineKind, TableReading
from fmea_report.reading.apply.collector import RowCollector
from fmea_report.reading.apply.rater_lines import group_by_failure
from fmea_report.reading.apply.table_cells import TableCells, ditto_marks, loose_dittos
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.cells.ratings import RatingReader
from fmea_report.reading.detect.lines.effects import pooled_modes
from fmea_report.reading.detect.lines.groups import LineGroups, is_of_a_row
from fmea_report.reading.detect.lines.judge import LineJudge, is_withdrawn
from fmea_report.reading.detect.lines.line import Line
from fmea_report.reading.detect.lines.oddities import name_failures, on_odd_rows
from fmea_report.reading.detect.lines.runs import consecutive, runs_of_kinds
from fmea_report.reading.detect.lines.shifts import shifted_rows
from fmea_report.reading.lexicon.headings import interpret

_NAMING = (fields.RATER, *fields.CHAIN)
Kinds = Mapping[int, LineKind]
"""By row, the kind of each line that is neither blank nor the start of a row."""


@dataclass(frozen=True)
class SortedLines:
    reading: TableReading
    rows: Sequence[WrittenRow]
    notices: tuple[Notice, ...]


def sort_lines(
    cells: TableCells, reader: RatingReader, repeated_headers: Collection[int], legend_rows: Collection[int]
) -> SortedLines:
    judge = LineJudge(cells, reader, repeated_headers, legend_rows, RowCollector(cells))
    groups = LineGroups(cells, judged := _judged(judge))
    cells = TableCells(cells.grid, replace(cells.table, implied_merges=groups.merges)).as_merged()
    if groups.merges:
        judge = LineJudge(cells, reader, repeated_headers, legend_rows, RowCollector(cells))
        judged = _judged(judge)
    rows, kinds = judge.so_far.rows, {row: kind for row, kind in judged.items() if kind}
    of_rows = [row for row, kind in judged.items() if is_of_a_row(kind)]
    reading = replace(
        cells.table,
        other_lines=runs_of_kinds(kinds),
        has_line_per_rater=fields.RATER in cells.layout.positions and len(group_by_failure(rows)) < len(rows),
        pooled_modes=tuple(pooled_modes(cells, rows, kinds, reader)),
        shifted_rows=tuple(shifted_rows(cells, of_rows)),
    )
    notices = (
        *groups.notices(),
        *_on_nameless(cells, rows, reader),
        *_on_dittos(cells, rows),
        *_on_action_states(cells, kinds),
        *_on_tables_of_actions(cells, {row: kinds[row] for row in sorted(kinds.keys() - judge.recapped)}),
        *_on_recaps(cells, judge.recapped),
        *on_odd_rows(cells, rows, reader),
    )
    return SortedLines(reading, rows, notices)


def _judged(judge: LineJudge) -> dict[int, LineKind | None]:
    """By row, the kind of each filled line. A row that is wholly struck through is among them."""
    cells, kinds = judge.cells, {}
    for row in cells.table.body:
        own = cells.own(row)
        if any(own.values()) or is_withdrawn(Line(cells, judge.reader, row, own)):
            kinds[row] = judge.kind_of(row, own)
            judge.so_far.add(row, own, kinds[row])
    return kinds


def _on_nameless(cells: TableCells, rows: Sequence[WrittenRow], reader: RatingReader) -> Iterator[Notice]:
    """Warns of rated lines that name no failure, among lines that do."""
    if not name_failures(rows):
        return
    nameless = [row.row for row in rows if not any(map(row.cells.get, _NAMING))]
    if rated := [row for row in nameless if Line(cells, reader, row, cells.own(row)).rating_count]:
        doubt = Message(
            "There are ratings, but no failure mode, effect or cause, at {places}. They count as rows of their own. "
            "If they are new ratings of the row above, move them into columns for those.",
            places=Listed(map(cells.grid.place, rated)),
        )
        yield Notice(doubt, loud=True)


def _on_dittos(cells: TableCells, rows: Sequence[WrittenRow]) -> Iterator[Notice]:
    grid, marks = cells.grid, ditto_marks() | loose_dittos()
    columns = [cells.layout.positions[each] for each in cells.ratings]
    places = [grid.sheet.cell(row.line, at) for row in rows[1:] for at in columns if grid.rows[row.row][at] in marks]
    if places:
        yield Notice(Message("A ditto mark stands for the rating above it at {places}.", places=Listed(places, 4)))


def _on_recaps(cells: TableCells, recapped: Sequence[int]) -> Iterator[Notice]:
    for run in consecutive(recapped):
        place = cells.grid.place(run[0], run[-1])
        yield Notice(Message("The table at {place} repeats earlier rows, and was not read as rows.", place=place))


def _on_action_states(cells: TableCells, kinds: Kinds) -> Iterator[Notice]:
    if states := [row for row, kind in kinds.items() if kind == LineKind.ACTION_STATE]:
        said = Message(
            "The later ratings under a cause were read as its new ratings, and their measures as actions, at {places}. "
            "To rank such a line by itself, repeat the cause in it.",
            places=Listed(map(cells.grid.place, states), 4),
        )
        has_actions = any(cells.own(row)[each] for row in states for each in cells.of_actions)
        is_certain = has_actions or LineKind.STATE_HEADING in kinds.values()
        yield Notice(said, loud=not is_certain)


def _on_tables_of_actions(cells: TableCells, kinds: Kinds) -> Iterator[Notice]:
    for row, kind in kinds.items():
        is_header = kind == LineKind.OTHER_TABLE and kinds.get(row - 1) != kind
        if is_header and any(Meaning.ACTION in interpret(text).guesses for text in cells.own(row).values()):
            doubt = Message(
                "The table at {place} lists actions, and was not read. On a sheet of its own, it joins the rows by id.",
                place=cells.grid.place(row),
            )
            yield Notice(doubt, loud=True)
