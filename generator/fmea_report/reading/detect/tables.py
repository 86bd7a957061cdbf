"""Finds each FMEA table of a grid."""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, pairwise
from operator import itemgetter

from fmea_report.model.document import Notice, PassedOver
from fmea_report.model.errors import FmeaError
from fmea_report.model.fields import OCCURRENCE, SEVERITY, SEVERITY_CLASS, Field, Meaning
from fmea_report.model.rows import SEVERITY_CLASSES
from fmea_report.model.settings import Settings
from fmea_report.model.text import comparable
from fmea_report.model.validation import Locator
from fmea_report.reading.apply.table_cells import ditto_marks
from fmea_report.reading.cells.check_lists import key_on
from fmea_report.reading.cells.classes import CLASSES
from fmea_report.reading.cells.ratings import LETTERED, RatingReader
from fmea_report.reading.detect.alike_tables import AlikeTables
from fmea_report.reading.detect.anchors import (
    anchor_above_numbers,
    declared_anchors,
    declared_headings,
    may_interrupt_a_table,
    rating_anchors,
    text_anchors,
)
from fmea_report.reading.detect.columns.by_place.subscripts import with_subscripts
from fmea_report.reading.detect.columns.by_place.titles import TITLE_ROWS, under_a_title_of_actions, under_titles
from fmea_report.reading.detect.columns.candidate import SAMPLE_ROWS, Candidate
from fmea_report.reading.detect.columns.settle import SettledColumns, settle
from fmea_report.reading.detect.columns.source_lists import Choices, SourceLists
from fmea_report.reading.detect.columns.survey import Survey, names_failures, survey_columns
from fmea_report.reading.detect.header_rows import (
    MOST_ROWS_ABOVE,
    HeaderRows,
    asks_questions,
    header_around,
    header_at_lines,
    is_help_line,
)
from fmea_report.reading.detect.lines.sample import without_trailing_lines
from fmea_report.reading.detect.lines.wording import numbers_the_columns
from fmea_report.reading.detect.refusal import NearMiss
from fmea_report.reading.detect.side_tables import Segment, as_passed_over, is_legend, is_side_table, segments_of
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import WEAK


@dataclass(frozen=True)
class FoundTable:
    grid: Grid
    header: HeaderRows
    settled: SettledColumns
    end: int
    """The row after its last."""
    repeated_headers: frozenset[int] = frozenset()


_TablesUnder = Callable[[Grid, HeaderRows, int], list[FoundTable]]
"""Gives the tables under a header, judged by the rows before the one given."""


@dataclass
class TableSearch:
    """Looks through grids, and keeps what it met on the way for saying why something was not read."""

    settings: Settings
    locator: Locator
    reader: RatingReader
    alike: AlikeTables = field(default_factory=AlikeTables)
    side_tables: list[PassedOver] = field(default_factory=list)
    near_misses: list[NearMiss] = field(default_factory=list)
    with_legends: set[Grid] = field(default_factory=set)

    def tables_in(self, grid: Grid) -> list[FoundTable]:
        """The FMEA tables of a grid. Raises if the columns of one need the project file to decide."""
        tables = self.best_tries_in(grid)
        for table in tables:
            if table.settled.question:
                raise table.settled.question
        return tables

    def best_tries_in(self, grid: Grid) -> list[FoundTable]:
        """The FMEA tables of a grid, even those that are open to a question."""
        if grid.width and (declared := header_at_lines(grid, self.settings.header_rows)):
            later = [row for row in rating_anchors(grid, self._declared_headings) if row > declared.bottom]
            return self._tables_at(grid, [declared.top, *later], self._rated_tables, declared)
        tried: set[int] = set()
        for proposed in self._proposed_anchors(grid):
            starts = [row for row in proposed if row not in tried]
            tables = self._tables_at(grid, starts, self._rated_tables)
            if tables or grid in self.with_legends:
                return tables
            # From just below a header that failed, a weaker sign would only take rows into that header.
            tried.update(row for start in starts for row in range(start, start + MOST_ROWS_ABOVE + 1))
        return []

    def for_texts(self) -> "TableSearch":
        """A search for lists of actions and steps of a form. The columns that the project declares are not theirs."""
        return TableSearch(Settings(scales=self.settings.scales), self.locator, RatingReader(self.settings.scales))

    def unrated_tables_at(self, grid: Grid, starts: Sequence[int], end: int) -> list[FoundTable]:
        """The tables without an FMEA's ratings that have a header of one row at each of `starts`."""
        tables = []
        for top, stop in pairwise([*starts, end]):
            tables += self._unrated_tables(grid, HeaderRows.of(grid, top, top), stop)
        return tables

    def unrated_tables_in(self, grid: Grid) -> list[FoundTable]:
        """The tables that have known headings, but not the ratings of an FMEA."""
        return self._tables_at(grid, list(text_anchors(grid)), self._unrated_tables)

    @cached_property
    def _declared_headings(self) -> set[str]:
        return declared_headings(self.settings)

    def _proposed_anchors(self, grid: Grid) -> Iterator[list[int]]:
        """The rows at which headers may be, by ever weaker signs."""
        if self.settings.ratings != "none":
            yield list(rating_anchors(grid, self._declared_headings))
        yield sorted({*text_anchors(grid), *declared_anchors(grid, self._declared_headings)})
        yield anchor_above_numbers(grid, self.settings)

    def _tables_at(
        self, grid: Grid, starts: Sequence[int], tables_under: _TablesUnder, declared: HeaderRows | None = None
    ) -> list[FoundTable]:
        finished: list[FoundTable] = []
        current: list[FoundTable] = []
        repeats: set[int] = set()
        floor = 0
        for start in starts:
            if start < floor:
                continue
            if current and (repeat := _repeat_of(grid, current[0].header, start)):
                repeats.update(repeat)
                floor = repeat.stop
                continue
            if current and self._is_within(current, start, floor):
                continue
            header = declared if declared and start == declared.top else header_around(grid, start, floor)
            if found := tables_under(grid, header, self._next_start(grid, starts, header)):
                finished += _closed(current, header.top, repeats)
                current, repeats, floor = found, set(), header.bottom + 1
        return finished + _closed(current, len(grid.rows), repeats)

    def _is_within(self, tables: Sequence[FoundTable], row: int, floor: int) -> bool:
        """Whether a row that looks like a header belongs to the tables above it, as help or as a failure."""
        grid = tables[0].grid
        if row == floor and (asks_questions(grid.rows[row]) or is_help_line(grid, row, headings=row - 1)):
            return True
        if not may_interrupt_a_table(grid.rows[row], self._declared_headings):
            return True
        return any(_goes_on_in_codes(table, row) or _has_a_class(table, row) for table in tables)

    def _next_start(self, grid: Grid, starts: Sequence[int], header: HeaderRows) -> int:
        declared = self._declared_headings
        for at in range(bisect_right(starts, header.bottom + 1), len(starts)):
            if may_interrupt_a_table(grid.rows[starts[at]], declared):
                return starts[at]
        return len(grid.rows)

    def _rated_tables(self, grid: Grid, header: HeaderRows, end: int) -> list[FoundTable]:
        body = _body(grid, header, end)
        in_use = self._candidates(grid, header, body)
        survey = self._survey(grid, header, in_use)
        shifted = None if _is_an_aside(grid, in_use) else _shifted(grid, header, body[:SAMPLE_ROWS])
        if survey.missing and not (shifted and _heads_ratings(in_use)):
            self.near_misses.append(NearMiss(grid, header, survey))
            return []
        if shifted:
            return [FoundTable(grid, header, replace(settle(survey), question=shifted), end)]
        tables = []
        lists = SourceLists(grid, header, body)
        groups, doubts = self._side_by_side(lists, segments_of(grid, header, in_use))
        for group in groups:
            own = survey if group == in_use else self._survey(grid, header, group)
            if own.missing or self._is_another_sheet(grid, own):
                continue
            if is_legend(own):
                self.with_legends.add(grid)
            else:
                tables.append(FoundTable(grid, header, _settled(own, lists, doubts), end))
        return tables

    def _is_another_sheet(self, grid: Grid, survey: Survey) -> bool:
        """Whether the letters that the project gives for the severity plainly mean another sheet of the workbook."""
        if not grid.sheet.name or self.settings.sheet or names_failures(survey.candidates):
            return False
        declared = survey.assignment.declared.get(Field(SEVERITY), ())
        by_letter = [each for each in declared if comparable(each.title) not in self._declared_headings]
        return any(column.filled and not column.holds_ratings(SEVERITY) for column in by_letter)

    def _unrated_tables(self, grid: Grid, header: HeaderRows, end: int) -> list[FoundTable]:
        survey = self._survey(grid, header, self._candidates(grid, header, _body(grid, header, end)))
        return [FoundTable(grid, header, settle(survey), end)] if survey.missing else []

    def survey_under(self, grid: Grid, header: HeaderRows) -> Survey:
        """A first look at all that stands under a header, whatever it is."""
        return self._survey(grid, header, self._candidates(grid, header, _body(grid, header, len(grid.rows))))

    def _candidates(self, grid: Grid, header: HeaderRows, body: Sequence[int]) -> list[Candidate]:
        sampled = without_trailing_lines(grid, body[:SAMPLE_ROWS])
        if len(body) <= SAMPLE_ROWS:
            body = sampled
        if len(sampled) > 1 and _guides_the_writer(grid, sampled[0], header):
            sampled = sampled[1:]
        key = key_on(grid)
        further = self.alike.further_rows(grid, header)
        candidates = []
        for column, parts in enumerate(header.without_guides()):
            if column in grid.hidden_columns:
                continue
            if any(grid.rows[row][column] for row in body) or (parts and _has_own_heading(grid, header, column)):
                sample = [_sampled(grid, row, column) for row in sampled] + list(map(itemgetter(column), further))
                candidates.append(Candidate(column, parts, sample, self.reader, key, source=grid.set_apart.get(column)))
        above = grid.rows[max(header.top - TITLE_ROWS, 0) : header.top]
        titles = [grid.name, *(next(filter(None, row), "") for row in above)]
        return under_titles(under_a_title_of_actions(with_subscripts(candidates), grid.name), titles)

    def _survey(self, grid: Grid, header: HeaderRows, candidates: Sequence[Candidate]) -> Survey:
        return survey_columns(candidates, self.settings, self.locator, grid.place(header.top, header.bottom))

    def _side_by_side(self, lists: SourceLists, segments: list[Segment]) -> tuple[list[Segment], list[Notice]]:
        """The columns of each table under a header, and any doubts about those left out. Usually there is one table."""
        if len(segments) == 1:
            return segments, []
        whole = [segment for segment in segments if self._stands_alone(lists.grid, lists.header, segment)]
        if len(whole) > 1:
            return whole, []
        kept, choices = self._without_side_tables(lists, segments)
        undecided = {each: own for each, own in choices.items() if each.setting not in self.settings.columns}
        return [kept], list(lists.on_choices(undecided, kept))

    def _stands_alone(self, grid: Grid, header: HeaderRows, segment: Segment) -> bool:
        has_modes = any(column.score(Meaning.FAILURE_MODE) > WEAK for column in segment)
        return has_modes and not self._survey(grid, header, segment).missing

    def _without_side_tables(self, lists: SourceLists, segments: list[Segment]) -> tuple[Segment, Choices]:
        grid, header = lists.grid, lists.header
        main = max(segments, key=lambda segment: (sum(column.sense.is_exact for column in segment), len(segment)))
        columns = list(chain.from_iterable(segments))
        declared = set(chain.from_iterable(self._survey(grid, header, columns).assignment.declared.values()))
        kept: Segment = []
        choices: Choices = {}
        for segment in segments:
            rest = [column for column in columns if column not in segment]
            is_needed = segment is main or declared.intersection(segment) or self._survey(grid, header, rest).missing
            if is_needed:
                kept += segment
            elif is_side_table(segment, rest) or lists.are_levels(segment, rest):
                self.side_tables.append(as_passed_over(grid, segment))
            elif listed := lists.choices_in(segment, main):
                self.side_tables.append(as_passed_over(grid, segment))
                choices |= listed
            else:
                kept += segment
        return kept, choices


def _settled(survey: Survey, lists: SourceLists, doubts: Sequence[Notice]) -> SettledColumns:
    settled = settle(survey)
    guessed = [column for column in settled.columns if column.field not in survey.assignment.declared]
    return replace(settled, notices=(*settled.notices, *doubts, *lists.on_counting(guessed, survey.candidates)))


def _is_an_aside(grid: Grid, columns: Sequence[Candidate]) -> bool:
    """Whether a page's table has neither failures nor numbers. If it is ragged, the FMEA beside it is still read."""
    return grid.is_on_a_page and not names_failures(columns) and not any(each.is_numeric for each in columns)


def _heads_ratings(columns: Sequence[Candidate]) -> bool:
    return all(any(column.sense.may_rate(factor) for column in columns) for factor in (SEVERITY, OCCURRENCE))


def _guides_the_writer(grid: Grid, row: int, header: HeaderRows) -> bool:
    """Whether a line explains the columns or numbers them, and so shows nothing of what they hold."""
    return numbers_the_columns(grid.rows[row]) or is_help_line(grid, row, headings=header.bottom)


def _body(grid: Grid, header: HeaderRows, end: int) -> list[int]:
    return [row for row in range(header.bottom + 1, end) if any(grid.rows[row])]


def _closed(tables: Sequence[FoundTable], end: int, repeated_headers: set[int]) -> list[FoundTable]:
    return [replace(table, end=end, repeated_headers=frozenset(repeated_headers)) for table in tables]


def _goes_on_in_codes(table: FoundTable, row: int) -> bool:
    """Whether a row has a severity such as 'S5', which looks like a heading, under other such codes."""
    rows, is_code = table.grid.rows, LETTERED[SEVERITY].fullmatch
    body = range(table.header.bottom + 1, row)
    for column in table.settled.columns:
        is_severity = column.field.meaning == SEVERITY and not column.field.is_revised
        if not is_severity or not is_code(rows[row][column.index]):
            continue
        if any(is_code(rows[above][column.index]) for above in body):
            return True
    return False


def _has_a_class(table: FoundTable, row: int) -> bool:
    """Whether a row has a severity class, such as the 'I' that could head a column of impacts."""
    rows = table.grid.rows
    for column in table.settled.columns:
        # A team's own levels may be numerals too.
        beside = (each[column.index] for each in rows[row - 1 : row + 2])
        is_in_numerals = column.field == Field(SEVERITY) and sum(cell in SEVERITY_CLASSES for cell in beside) > 1
        if (column.field == SEVERITY_CLASS or is_in_numerals) and CLASSES.step_in(rows[row][column.index]):
            return True
    return False


def _sampled(grid: Grid, row: int, column: int) -> str:
    merge = grid.merge_at(row, column)
    text = grid.shown(row, column) if not merge or merge.left == column else ""
    return "" if text in ditto_marks() else text


def _has_own_heading(grid: Grid, header: HeaderRows, column: int) -> bool:
    """False for a column under the right part of a merged heading, which is only there for width."""
    is_written = any(grid.rows[row][column] for row in range(header.top, header.bottom + 1))
    return is_written or not grid.merge_at(header.bottom, column)


def _repeat_of(grid: Grid, header: HeaderRows, start: int) -> range | None:
    """The rows around `start` that repeat a header, as on each printed page."""

    def same(row: int, other: int) -> bool:
        if not 0 <= row < len(grid.rows):
            return False
        return list(map(comparable, grid.rows[row])) == list(map(comparable, grid.rows[other]))

    originals = range(header.top, header.bottom + 1)
    for original in originals:
        if same(start, original):
            shift = start - original
            rows = [row + shift for row in originals if same(row + shift, row)]
            whole = range(rows[0], rows[-1] + 1)
            return whole if len(whole) == len(rows) else range(start, start + 1)
    return None


def _shifted(grid: Grid, header: HeaderRows, sample: Sequence[int]) -> FmeaError | None:
    """The refusal of a text file whose rows are longer than its header."""
    fields = max(grid.field_counts[header.top : header.bottom + 1])
    longer = [row for row in sample if any(grid.rows[row][fields:])]
    if not grid.is_delimited or 2 * len(longer) <= len(sample):
        return None
    return FmeaError(
        grid.place(header.bottom),
        f"The header has {fields} fields, but the rows have more ({grid.field_counts[longer[0]]} in line "
        f"{grid.lines[longer[0]]}), so the headings may be shifted against their columns.",
        "Add the missing heading.",
    )
