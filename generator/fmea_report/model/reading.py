"""How a worksheet is read, as a value.

The detector proposes a `Reading`, and applying it to the worksheet gives the rows. A PDF stores it, so the names and
values in this file are part of the record's format.
"""

from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

from fmea_report.model.fields import ID, OCCURRENCE, SEVERITY, Factor, Field
from fmea_report.model.kinds import Discipline, DocumentKind
from fmea_report.model.places import Place, Sheet, column_letter
from fmea_report.model.settings import Revision, ScaleLevel

DateOrder = Literal["day_first", "month_first"]


@dataclass(frozen=True)
class Column:
    field: Field
    heading: str


@dataclass(frozen=True)
class PlacedColumn(Column):
    """A column of one table."""

    index: int

    @property
    def letter(self) -> str:
        return column_letter(self.index)


class LineKind(StrEnum):
    """What a line under a header is, if it does not start a row that is to be ranked."""

    CONTINUATION = "continuation"
    """It adds a control or an action to the row above."""
    FURTHER_EFFECT = "further_effect"
    """It adds an effect, and perhaps its severity, to the row above."""
    FURTHER_CONTROL = "further_control"
    """It adds a control that has a detection of its own."""
    ACTION_STATE = "action_state"
    """It has later measures and the ratings after them, as in the VDA form of 1996."""
    STATE_HEADING = "state_heading"
    WITHDRAWN = "withdrawn"
    """It starts a row that is struck through."""
    SECTION = "section"
    """A heading over the rows that follow."""
    ITEM_HEADING = "item_heading"
    """A section's heading that is also the item of the rows that follow."""
    ITEM_VALUES = "item_values"
    """It names the item of the rows that follow, and gives its failure rate or its operating time."""
    REPEATED_HEADER = "repeated_header"
    COLUMN_NUMBERS = "column_numbers"
    HINTS = "hints"
    TEMPLATE = "template"
    TOTAL = "total"
    LABEL = "label"
    NOTE = "note"
    FOOTER = "footer"
    LEGEND = "legend"
    """It is part of a rating scale or of a revision history."""
    OTHER_TABLE = "other_table"

    @property
    def adds_to_a_row(self) -> bool:
        return self in (LineKind.CONTINUATION, LineKind.FURTHER_EFFECT, LineKind.FURTHER_CONTROL, LineKind.ACTION_STATE)


@dataclass(frozen=True)
class LineRun:
    """Lines of one kind that follow each other, by their rows in the grid. Both ends are included."""

    kind: LineKind
    first: int
    last: int


@dataclass(frozen=True, order=True)
class ImpliedMerge:
    """Cells of one column that are read as merged, by their rows in the grid. Both ends are included."""

    first: int
    last: int
    column: int
    written: int
    """The row that has their text."""


@dataclass(frozen=True)
class TableReading:
    """How one table is read. Rows and columns of the grid are counted from 0."""

    grid: int
    """Its position among the file's sheets, or among a page's tables."""
    sheet: Sheet
    header_lines: tuple[int, int]
    """The first and the last, by the numbers that a user sees."""
    header: tuple[int, int]
    """The same two, as rows of the grid. A table that goes on without a header has the empty range above its body."""
    end: int
    """The row after the table's last."""
    columns: tuple[PlacedColumn, ...]
    factors: tuple[Factor, ...]
    other_lines: tuple[LineRun, ...] = ()
    """Each line of the body that is neither blank nor listed here starts a row."""
    has_line_per_rater: bool = False
    repeated_rows: tuple[int, ...] = ()
    """Those that another table has already, and that are left out."""
    pooled_modes: tuple[tuple[int, int], ...] = ()
    """The first and the last row of each failure mode whose causes all have all of its effects."""
    shifted_rows: tuple[int, ...] = ()
    """Those that have a field too many."""
    implied_merges: tuple[ImpliedMerge, ...] = ()
    """The texts that are written on the middle or the last line of the group that they hold for."""
    rater: str = ""
    """Whose ratings it holds, where each rater has a table."""
    has_unread_status: bool = False
    """It has statuses in a hidden column that is not read, so its other cells complete no action."""

    @property
    def has_header(self) -> bool:
        return self.header[0] <= self.header[1]

    @property
    def body(self) -> range:
        return range(self.header[1] + 1, self.end)

    @property
    def place(self) -> Place:
        first, last = self.header_lines
        return Place(self.sheet, first, last_line=None if last == first else last)


@dataclass(frozen=True)
class JoinedRow:
    """A line of a joined table, and the row that it is about."""

    row: int
    table: int
    """The position in `Reading.tables` of the table that has the original."""
    original: int


@dataclass(frozen=True)
class JoinReading:
    """A table that says more about rows of other tables: their actions, their new ratings or further texts."""

    table: TableReading
    rows: tuple[JoinedRow, ...]
    revises: bool = False
    """Its ratings are those after the actions."""
    key: Field = ID
    """Its column that names the rows."""
    inferred: tuple[int, ...] = ()
    """Its lines, as rows of the grid, that name their rows neither by an id nor in those rows' own words."""


@dataclass(frozen=True)
class Legend:
    """The team's levels of one factor, as the worksheet sets them out."""

    factor: Factor
    place: Place
    levels: tuple[ScaleLevel, ...]
    """From the lowest."""

    @property
    def top(self) -> int:
        return max((each.level for each in self.levels), default=0)


@dataclass(frozen=True)
class ZoneTable:
    """The team's acceptability matrix, as the worksheet sets it out."""

    place: Place
    zones: tuple[str, ...]
    """From the least risk to the worst."""
    cells: tuple[tuple[int, ...], ...]
    """Each cell's zone, counted from 1, by severity and then by occurrence."""

    @property
    def tops(self) -> dict[Factor, int]:
        return {SEVERITY: len(self.cells), OCCURRENCE: len(self.cells[0])}


@dataclass(frozen=True)
class History:
    """A table of the document's revisions."""

    grid: int
    header: int
    last: int
    entries: tuple[Revision, ...]

    @property
    def rows(self) -> range:
        return range(self.header, self.last + 1)


@dataclass(frozen=True)
class Reading:
    tables: tuple[TableReading, ...]
    """Those that give rows."""
    scale: int
    """0 for a document that is no FMEA."""
    joins: tuple[JoinReading, ...] = ()
    id_field: Field = ID
    date_order: DateOrder | None = None
    encoding: str = ""
    """That of a text file."""
    revealed: tuple[tuple[int, int], ...] = ()
    """The hidden columns that are read all the same, each as its grid's position and its own."""
    legends: tuple[Legend, ...] = ()
    history: History | None = None
    cover: int | None = None
    """The position of the grid that has the fields of a title block, and no rows."""
    further_covers: tuple[int, ...] = ()
    """Those of other grids, such as a table of the team, which may give what the title block lacks."""
    zone_table: ZoneTable | None = None
    reversed: tuple[Factor, ...] = ()
    """The factors for which 1 is the worst, as the project file or the cells' own words have it."""
    kind: DocumentKind = DocumentKind.FMEA
    discipline: Discipline = Discipline.CLASSIC
    shares_rows: bool = False
    """Its tables give two documents. The FMEA-MSR has the rows with only its ratings, and the other has the rest."""


@dataclass(frozen=True)
class ProjectReading:
    """The readings of a project's documents, and of its previous revision's, by the documents' keys."""

    documents: dict[str, Reading]
    previous: "ProjectReading | None" = None
