"""A reading and the grids of a worksheet to a document."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from fmea_report.model.document import Document, Remarks
from fmea_report.model.errors import FmeaError
from fmea_report.model.fields import FREQUENCY, MONITORING, NAMED_FACTORS, OCCURRENCE, P1, SEVERITY, SFM, SOD, Factor
from fmea_report.model.kinds import Discipline
from fmea_report.model.reading import JoinReading, Legend, Reading, TableReading
from fmea_report.model.settings import ScaleLevel, Settings
from fmea_report.reading.apply.account import account_of, lines_passed_over
from fmea_report.reading.apply.actions.changes import factors_sought
from fmea_report.reading.apply.joins import with_joins
from fmea_report.reading.apply.ratings import computes_occurrence
from fmea_report.reading.apply.rows import read_rows
from fmea_report.reading.apply.tables import WrittenTable, combined, with_rater_sheets, written_table
from fmea_report.reading.apply.title_block import read_title_block
from fmea_report.reading.grid import Grid

Collected = Mapping[tuple[Grid, TableReading], WrittenTable]
"""What a grid gives under a table's reading, where that is known already."""


def apply(
    reading: Reading, grids: Sequence[Grid], settings: Settings, remarks: Remarks, collected: Collected | None = None
) -> Document:
    """`remarks` are the detector's, which the document carries along with those on its values."""
    known = collected or {}
    tables = [known.get((grids[each.grid], each)) or written_table(grids[each.grid], each) for each in reading.tables]
    whole = whole_table(tables, reading.tables, reading.joins, grids, settings)
    factors = factors_of(reading.tables, whole, settings, is_msr=reading.discipline == Discipline.MSR)
    scales = scales_of(reading.legends, settings)
    # A reading that an earlier release stored has no reversed factors.
    reading = replace(reading, reversed=reading.reversed or settings.reversed)
    as_read = settings.model_copy(update={"scales": scales, "reversed": reading.reversed})
    rows, withdrawn, notices = read_rows(whole, reading, factors, as_read, grids)
    passed_over = (*remarks.passed_over, *lines_passed_over(reading, grids))
    return Document(
        key=reading.kind.value,
        kind=reading.kind,
        title_block=read_title_block(grids, reading, settings.document),
        reading=reading,
        factors=factors,
        columns=tuple(whole.columns),
        rows=tuple(rows),
        passed_over=passed_over,
        notices=(*remarks.notices, *notices),
        confidential=remarks.confidential,
        withdrawn=tuple(withdrawn),
        scales=scales,
        account=account_of(reading, factors, rows, passed_over, len(withdrawn)),
    )


def whole_table(
    tables: Sequence[WrittenTable],
    readings: Sequence[TableReading],
    joins: Sequence[JoinReading],
    grids: Sequence[Grid],
    settings: Settings,
) -> WrittenTable:
    """All rows of a worksheet, with what other tables add to them."""
    joined = with_joins(tables, joins, grids, factors_sought(settings))
    return combined(with_rater_sheets(joined, readings), readings[0].sheet.file)


def scales_of(legends: Sequence[Legend], settings: Settings) -> dict[Factor, tuple[ScaleLevel, ...]]:
    """The team's levels by factor. The project file's win over a legend's."""
    return {**{legend.factor: legend.levels for legend in legends}, **settings.scales}


def factors_of(
    tables: Sequence[TableReading], whole: WrittenTable, settings: Settings, *, is_msr: bool = False
) -> tuple[Factor, ...]:
    """What the rows are rated on, starting with S, O and D. Without severity and occurrence there is nothing.

    An FMEA-MSR has S, F and M. In a DFMEA, F and M are no factors, so that they enter no product.
    """
    found = _rated_factors(tables, whole, settings)
    if {FREQUENCY, MONITORING} <= set(found) - set(settings.extra_factors):
        if SEVERITY in found and (is_msr or OCCURRENCE not in found):
            further = [factor for factor in found if factor not in NAMED_FACTORS]
            return tuple(dict.fromkeys([*SFM, *further]))
        found = [factor for factor in found if factor not in (FREQUENCY, MONITORING)]
    if SEVERITY not in found or OCCURRENCE not in found:
        return ()
    return _with_sod_first(found)


def _rated_factors(tables: Sequence[TableReading], whole: WrittenTable, settings: Settings) -> list[Factor]:
    """The factors that have columns, and the occurrence if it is worked out from others."""
    found = [factor for table in tables for factor in table.factors]
    if P1 in whole.fields or computes_occurrence([column.field for column in whole.columns], settings):
        found.append(OCCURRENCE)
    return found


def _with_sod_first(factors: Sequence[Factor]) -> tuple[Factor, ...]:
    standard = [factor for factor in SOD if factor in factors]
    return tuple(dict.fromkeys([*standard, *factors]))


def check_fits(reading: Reading, grids: Sequence[Grid], file: str) -> None:
    """Refuses a stored reading that points outside the worksheet, as one from a damaged PDF may."""
    tables = [*reading.tables, *(join.table for join in reading.joins)]
    is_inside = all(0 <= table.grid < len(grids) and _fits(table, grids[table.grid]) for table in tables)
    are_joins_inside = all(0 <= pair.table < len(reading.tables) for join in reading.joins for pair in join.rows)
    covers = reading.further_covers if reading.cover is None else (reading.cover, *reading.further_covers)
    are_covers_inside = all(0 <= at < len(grids) for at in covers)
    has_scale = 2 <= reading.scale <= 100 or not reading.kind.is_fmea
    if not all((reading.tables, is_inside, are_joins_inside, are_covers_inside, has_scale)):
        raise FmeaError(file, "The stored reading does not fit this worksheet.", "Read the worksheet afresh.")


def _fits(table: TableReading, grid: Grid) -> bool:
    top, bottom = table.header
    if not table.columns or not 0 <= top <= bottom + 1 <= table.end <= len(grid.rows):
        return False
    runs = [*((run.first, run.last) for run in table.other_lines), *((row, row) for row in table.shifted_rows)]
    columns = [column.index for column in table.columns]
    for merge in table.implied_merges:
        runs += [(merge.first, merge.written), (merge.written, merge.last)]
        columns.append(merge.column)
    are_lines_inside = all(bottom < first <= last < table.end for first, last in runs)
    return are_lines_inside and all(0 <= column < grid.width for column in columns)
