"""Proposes the reading of a whole worksheet."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from fmea_report.model import fields
from fmea_report.model.document import Notice, Remarks
from fmea_report.model.errors import FmeaError
from fmea_report.model.fields import Factor, Field
from fmea_report.model.messages import Listed, Plural
from fmea_report.model.reading import DateOrder, History, Legend, Reading
from fmea_report.model.settings import Settings
from fmea_report.model.validation import Locator
from fmea_report.reading.apply.document import Collected, factors_of, scales_of, whole_table
from fmea_report.reading.apply.labelled_values import labelled_values
from fmea_report.reading.apply.tables import WrittenTable
from fmea_report.reading.cells.dates import order_shown_by
from fmea_report.reading.cells.ratings import RatingReader
from fmea_report.reading.detect.directions import directions_of
from fmea_report.reading.detect.discipline import discipline_of
from fmea_report.reading.detect.history import find_history
from fmea_report.reading.detect.keys.search import worded_keys
from fmea_report.reading.detect.keys.use import as_legends, keys_in_use
from fmea_report.reading.detect.legends import FoundLegend, legends_in
from fmea_report.reading.detect.monitoring.rows import headings_in_use, on_bare_letters, with_msr_rows
from fmea_report.reading.detect.parts import Part, PartMaker
from fmea_report.reading.detect.risks.criteria import beside_zones, criteria_of
from fmea_report.reading.detect.risks.zone_table import FoundZones, find_zones
from fmea_report.reading.detect.scales.hints import hinted_scales
from fmea_report.reading.detect.scales.search import ScaleSearch
from fmea_report.reading.detect.scales.stated import (
    check_one_scale,
    low_levels_in_prose,
    scale_in_prose,
    top_in_title_block,
)
from fmea_report.reading.detect.sheets.choice import choose_tables
from fmea_report.reading.detect.sheets.cover import find_cover, find_further_covers
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.vocabulary import vocabulary

_DATED = (fields.TARGET_DATE, fields.COMPLETION_DATE, fields.OWNER, fields.EVIDENCE)


@dataclass(frozen=True)
class Proposal:
    reading: Reading
    remarks: Remarks
    collected: Collected
    """The rows that were collected in trying it out, which applying it need not collect again."""


def detect(file: str, grids: Sequence[Grid], settings: Settings, locator: Locator) -> Proposal:
    # Legends come first, since their names may be what the ratings are written in.
    found_legends = [each for grid in grids for each in legends_in(grid)]
    matrices = find_zones(grids, found_legends, settings)
    found_legends = beside_zones(found_legends, matrices)
    history = find_history(grids)
    keys = worded_keys(grids)
    maker = _part_maker(grids, found_legends, as_legends(keys), matrices, history, settings)
    chosen = choose_tables(file, grids, settings, locator, maker)
    first, tables = chosen.parts[0], tuple(part.reading for part in chosen.parts)
    _check_not_reversed_twice(first, settings, locator)
    whole = whole_table([part.written for part in chosen.parts], tables, chosen.joins, grids, settings)
    candidates = _legends_for(chosen.parts, found_legends)
    of_keys, on_keys = keys_in_use(keys, whole, candidates, settings)
    candidates = [*of_keys, *candidates]
    on_mixing = check_one_scale(chosen.parts, candidates, settings)
    discipline = discipline_of(headings_in_use(whole), settings)
    criteria = criteria_of(discipline, _one_for_each_factor(candidates), matrices, settings)
    legends, reader = criteria.legends, criteria.reader
    in_prose, low_levels = scale_in_prose(first, grids), low_levels_in_prose(first, grids)
    factors = factors_of(tables, whole, settings)
    directions = directions_of(whole, factors, settings, has_matrix=criteria.zone_table is not None)
    as_read = settings.model_copy(update={"reversed": directions.reversed})
    labelled_top = top_in_title_block(first) or criteria.top
    hints = hinted_scales(chosen.parts, grids)
    search = ScaleSearch(as_read, reader, labelled_top, legends, in_prose, low_levels, discipline, hints)
    scale = search.scale_of(whole, factors)
    cover = find_cover(grids, tables)
    reading = Reading(
        tables=tables,
        scale=scale.top,
        joins=chosen.joins,
        id_field=_id_field(whole),
        date_order=settings.dates or _date_order(whole),
        encoding=first.grid.encoding,
        legends=scale.legends,
        history=history,
        cover=cover,
        further_covers=find_further_covers(grids, tables, cover),
        discipline=discipline,
        zone_table=criteria.zone_table,
        reversed=directions.reversed,
    )
    remarks = chosen.remarks + Remarks(
        (*_on_parts(chosen.parts), *on_mixing, *directions.notices, *scale.notices, *on_keys, *criteria.notices)
    )
    reading = with_msr_rows(reading, whole)
    remarks += Remarks(tuple(on_bare_letters(reading, settings)))
    return Proposal(reading, remarks, {(part.grid, part.reading): part.written for part in chosen.parts})


def _part_maker(
    grids: Sequence[Grid],
    legends: Sequence[FoundLegend],
    of_keys: Sequence[Legend],
    matrices: Sequence[FoundZones],
    history: History | None,
    settings: Settings,
) -> PartMaker:
    areas = [(each.grid, each.rows, each.columns) for each in legends]
    areas += [(each.grid, each.rows, each.columns) for each in matrices]
    if history:
        areas.append((grids[history.grid], history.rows, range(grids[history.grid].width)))
    rows: dict[Grid, dict[int, set[int]]] = defaultdict(dict)
    for grid, own_rows, columns in areas:
        for row in own_rows:
            rows[grid].setdefault(row, set()).update(columns)
    reader = RatingReader(scales_of(_one_for_each_factor([*(found.legend for found in legends), *of_keys]), settings))
    return PartMaker({grid: position for position, grid in enumerate(grids)}, reader, rows)


def _legends_for(parts: Sequence[Part], found: Sequence[FoundLegend]) -> list[Legend]:
    """Those on the FMEA's own sheets first. Its rows are no legend, though their severities may run 1, 2, 3."""
    own = {part.grid for part in parts}
    true = [each for each in found if not any(_starts_among_rows(each, part) for part in parts)]
    return [each.legend for each in sorted(true, key=lambda each: each.grid not in own)]


def _starts_among_rows(legend: FoundLegend, part: Part) -> bool:
    row, column = legend.first_step
    if legend.grid is not part.grid or all(each.index != column for each in part.reading.columns):
        return False
    return any(each.row == row for each in part.written.rows)


def _one_for_each_factor(legends: Sequence[Legend]) -> list[Legend]:
    first: dict[Factor, Legend] = {}
    for legend in legends:
        first.setdefault(legend.factor, legend)
    return list(first.values())


def _check_not_reversed_twice(part: Part, settings: Settings, locator: Locator) -> None:
    labels = (vocabulary().label(label) for label, _, _ in labelled_values(part.grid, part.reading))
    if settings.reversed and "already_reversed" in labels:
        cause = f"{part.grid.sheet.file} is an export, whose ratings are reversed already."
        raise FmeaError(locator("reversed"), cause, "Remove 'reversed'.")


def _id_field(table: WrittenTable) -> Field:
    """The id column. Where there is none, the failure modes' ids serve if each row has its own."""
    if fields.ID in table.fields:
        return fields.ID
    mode_ids = {row.text(fields.FAILURE_MODE_ID) for row in table.standing}
    return fields.FAILURE_MODE_ID if len(mode_ids) == len(table.standing) else fields.ID


def _date_order(table: WrittenTable) -> DateOrder | None:
    dated = [field for field in _DATED if field in table.fields]
    lines = [*(row.cells for row in table.rows), *(line.cells for row in table.rows for line in row.further_lines)]
    return order_shown_by({cells.get(field, "") for field in dated for cells in lines})


def _on_parts(parts: Sequence[Part]) -> Iterator[Notice]:
    seen = set()
    for part in parts:
        if part.grid not in seen:
            seen.add(part.grid)
            yield from map(Notice, part.grid.notices)
        yield from part.notices
    if len(parts) > 1 and not all(part.reading.rater for part in parts):
        sizes = (
            Plural(
                "{place} ({count} row)", "{place} ({count} rows)", count=len(each.written.standing), place=each.place
            )
            for each in parts
        )
        said = Plural(
            "{count} table was read as one FMEA: {tables}.",
            "{count} tables were read as one FMEA: {tables}.",
            count=len(parts),
            tables=Listed(sizes, 12),
        )
        yield Notice(said)
