"""The detector's best try at a grid, with its reasons, for a page that shows them. It refuses nothing."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from fmea_report.model.errors import FmeaError
from fmea_report.model.fields import NAMED_FACTORS, SOD, Factor, Field, Meaning, settable_fields
from fmea_report.model.messages import Message
from fmea_report.model.places import column_letter
from fmea_report.model.settings import Settings
from fmea_report.model.validation import Locator
from fmea_report.reading.cells.ratings import RatingReader
from fmea_report.reading.detect.cell_texts import count_filled
from fmea_report.reading.detect.columns.evidence import Evidence, Grounds
from fmea_report.reading.detect.columns.settle import SettledColumns, settle
from fmea_report.reading.detect.columns.survey import Survey
from fmea_report.reading.detect.header_rows import HeaderRows
from fmea_report.reading.detect.refusal import NearMiss, nearest, suspected_ratings
from fmea_report.reading.detect.tables import TableSearch
from fmea_report.reading.grid import Grid

SUSPECTED = Evidence("suspected", 0.3, Message("Only its numbers and the usual order of the columns speak for it."))


@dataclass(frozen=True)
class ColumnProposal:
    index: int
    heading: str
    field: Field
    evidence: tuple[Evidence, ...]
    """About its field. For a column with no meaning it is about the runner-up, and says why that failed."""
    is_in_doubt: bool
    runner_up: Field | None

    @property
    def letter(self) -> str:
        return column_letter(self.index)


@dataclass(frozen=True)
class TableProposal:
    """Rows and columns of the grid are counted from 0."""

    header: tuple[int, int]
    """Its first and last rows."""
    header_lines: tuple[int, int]
    """The same two, by the numbers that a user sees and that `header_rows` takes."""
    header_evidence: tuple[Evidence, ...]
    end: int
    """The row after the table's last."""
    columns: tuple[ColumnProposal, ...]
    factors: tuple[Factor, ...]
    is_accepted: bool
    """Whether the reader takes these columns for an FMEA without asking. If not, this is only a best try."""

    @property
    def columns_setting(self) -> dict[str, list[str]]:
        """The value of `columns` that decides every column as it is here.

        A meaning that no column has gets an empty list, since the reader looks for any that is left out.
        """
        extra = [factor for factor in self.factors if factor not in NAMED_FACTORS]
        names: dict[str, list[str]] = {setting: [] for setting in settable_fields([*SOD, *extra])}
        # Of several columns with one meaning, the first named is the main one.
        for column in sorted(self.columns, key=lambda column: bool(column.field.level)):
            if column.field.meaning != Meaning.NONE:
                names[column.field.setting].append(f"column {column.letter}")
        return names


def propose(grid: Grid, settings: Settings, locator: Locator) -> list[TableProposal]:
    """Each FMEA table of a grid, or else the one best try. Empty only if the grid has nothing like a table."""
    search = TableSearch(settings, locator, RatingReader(settings.scales))
    try:
        if tables := search.best_tries_in(grid):
            return [
                _proposal(grid, table.header, table.settled, table.end, is_accepted=not table.settled.question)
                for table in tables
            ]
        return _best_try(grid, search)
    except FmeaError:
        # The merged ranges pass a limit. Without them there is still something to show.
        return propose(replace(grid, merges=()), settings, locator) if grid.merges else []


def _best_try(grid: Grid, search: TableSearch) -> list[TableProposal]:
    misses = search.near_misses or _first_rows(grid, search)
    if not misses:
        return []
    miss = nearest(misses)
    settled = settle(_with_suspects(miss.survey), is_best_try=True)
    return [_proposal(grid, miss.header, settled, len(grid.rows), is_accepted=False)]


def _first_rows(grid: Grid, search: TableSearch) -> Sequence[NearMiss]:
    """The first row with several cells, as a header."""
    for row, cells in enumerate(grid.rows):
        if count_filled(cells) > 1:
            header = HeaderRows.of(grid, row, row)
            return [NearMiss(grid, header, search.survey_under(grid, header))]
    return []


def _with_suspects(survey: Survey) -> Survey:
    given = {column: field for field, column in suspected_ratings(survey).items()}
    grounds = dict.fromkeys(given, Grounds((SUSPECTED,), is_in_doubt=True, runner_up=Field(Meaning.NONE)))
    return replace(survey, assignment=survey.assignment.with_fields(given, grounds))


def _proposal(grid: Grid, header: HeaderRows, settled: SettledColumns, end: int, *, is_accepted: bool) -> TableProposal:
    return TableProposal(
        header=(header.top, header.bottom),
        header_lines=(grid.lines[header.top], grid.lines[header.bottom]),
        header_evidence=header.evidence,
        end=end,
        columns=_columns(settled),
        factors=settled.factors,
        is_accepted=is_accepted,
    )


def _columns(settled: SettledColumns) -> tuple[ColumnProposal, ...]:
    columns = []
    for column in settled.columns:
        own = settled.grounds[column.index]
        columns.append(
            ColumnProposal(column.index, column.heading, column.field, own.evidence, own.is_in_doubt, own.runner_up)
        )
    return tuple(columns)
