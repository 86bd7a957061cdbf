"""A table that was found, tried out: its reading, and the rows that this gives."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass

from fmea_report.model import fields
from fmea_report.model.document import Notice, PassedOver, Remarks
from fmea_report.model.messages import Listed, Message, Plural, Text, sentences
from fmea_report.model.places import Place
from fmea_report.model.reading import TableReading
from fmea_report.reading.apply.table_cells import TableCells
from fmea_report.reading.apply.tables import WrittenTable, written_table
from fmea_report.reading.cells.ratings import RatingReader
from fmea_report.reading.detect.lines.sorting import sort_lines
from fmea_report.reading.detect.tables import FoundTable
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.vocabulary import vocabulary


@dataclass(frozen=True, eq=False)
class Part:
    """One table's share of a worksheet."""

    grid: Grid
    reading: TableReading
    written: WrittenTable
    notices: tuple[Notice, ...]
    only_revised: bool = False
    """Its ratings are all headed as those after the actions."""
    has_headed_failures: bool = True
    """Whether a failure mode, an effect or a cause was found without a guess by place."""

    @property
    def place(self) -> Place:
        return self.reading.place

    @property
    def describes_failures(self) -> bool:
        return not self.written.fields.isdisjoint(fields.CHAIN)


@dataclass(frozen=True)
class PartMaker:
    positions: Mapping[Grid, int]
    reader: RatingReader
    legend_rows: Mapping[Grid, Mapping[int, Set[int]]]
    """The rows that legends and histories reach into, each with the columns that they take up there."""

    def of_found(self, found: FoundTable) -> Part:
        grid, header, settled = found.grid, found.header, found.settled
        reading = TableReading(
            grid=self.positions[grid],
            sheet=grid.sheet,
            header_lines=(grid.lines[header.top], grid.lines[header.bottom]),
            header=(header.top, header.bottom),
            end=found.end,
            columns=settled.columns,
            factors=settled.factors,
        )
        part = self.of_reading(grid, reading, found.repeated_headers)
        notices = (*settled.notices, *part.notices)
        # A sheet named 'After' that has only ids and ratings has the new ones.
        is_named_so = not part.describes_failures and vocabulary().says_only("after", grid.name)
        return Part(
            grid, part.reading, part.written, notices, settled.only_revised or is_named_so, settled.has_headed_failures
        )

    def of_reading(self, grid: Grid, reading: TableReading, repeated_headers: Collection[int] = ()) -> Part:
        """`reading` has the table's extent and columns, and its lines are yet to be sorted."""
        own = {column.index for column in reading.columns}
        # A legend beside the table says nothing of the rows that it stands next to.
        legend_rows = {row for row, columns in self.legend_rows.get(grid, {}).items() if not own.isdisjoint(columns)}
        lines = sort_lines(TableCells(grid, reading), self.reader, repeated_headers, legend_rows)
        written = written_table(grid, lines.reading, lines.rows)
        return Part(grid, lines.reading, written, (*lines.notices, *_on_struck_modes(written)))


def _on_struck_modes(table: WrittenTable) -> Iterator[Notice]:
    if places := [row.cell(fields.FAILURE_MODE) for row in table.standing if fields.FAILURE_MODE in row.struck]:
        doubt = Plural(
            "{count} failure mode is struck through, but its row still counts: {places}. "
            "To withdraw a row, strike through the whole row.",
            "{count} failure modes are struck through, but their rows still count: {places}. "
            "To withdraw a row, strike through the whole row.",
            count=len(places),
            places=Listed(places),
        )
        yield Notice(doubt, loud=True)


def leaving_out(part: Part, reason: Text, notice: Text, *, loud: bool = True) -> Remarks:
    """What is said of a table that is not read as rows."""
    rows = sum(any(part.grid.rows[row]) for row in part.reading.body)
    if part.grid.sheet.name:
        notice = sentences(notice, Message("To read it, list it with the other sheets under 'sheet' in fmea.yml."))
    return Remarks((Notice(notice, loud),), (PassedOver(part.place, reason, "", rows),))


def without(
    parts: Sequence[Part], is_unwanted: Callable[[Part], bool], reason: Message, notice: Message
) -> tuple[list[Part], Remarks]:
    """The parts that are wanted. `notice` is given the `place` of each other one."""
    kept, remarks = [], []
    for part in parts:
        if is_unwanted(part):
            remarks.append(leaving_out(part, reason, notice.given(place=part.place)))
        else:
            kept.append(part)
    return kept, Remarks.of_all(remarks)
