"""Chooses the tables that make up the FMEA, and says why the others do not."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from fmea_report.model.document import Notice, PassedOver, Remarks
from fmea_report.model.errors import FmeaError, suggest
from fmea_report.model.fields import ACTION, FAILURE_MODE, SOD, Meaning, term_for
from fmea_report.model.messages import Listed, Message, sentences
from fmea_report.model.reading import JoinReading
from fmea_report.model.settings import Settings
from fmea_report.model.text import comparable, quoted
from fmea_report.model.validation import Locator
from fmea_report.reading.apply.account import top_of_grid
from fmea_report.reading.detect.alike_tables import AlikeTables
from fmea_report.reading.detect.columns.claims import PLAINLY_HEADED
from fmea_report.reading.detect.columns.results import is_named_rpn
from fmea_report.reading.detect.columns.settle import settle
from fmea_report.reading.detect.legends import FEWEST_STEPS
from fmea_report.reading.detect.parts import Part, PartMaker
from fmea_report.reading.detect.refusal import NearMiss, is_headed_sideways, modes_of_a_split_fmea, no_table_found
from fmea_report.reading.detect.sheets.action_lists import apart_from_lists_below, apart_from_rated_lists
from fmea_report.reading.detect.sheets.captions import on_doubtful_rows
from fmea_report.reading.detect.sheets.joins import Joiner
from fmea_report.reading.detect.sheets.references import unread_lists, with_references
from fmea_report.reading.detect.sheets.repeats import without_repeats
from fmea_report.reading.detect.sheets.short_lists import on_short_lists
from fmea_report.reading.detect.sheets.sideways import first_block
from fmea_report.reading.detect.sheets.sifting import sifted
from fmea_report.reading.detect.sheets.strays import continuations, stray_rows
from fmea_report.reading.detect.tables import FoundTable, TableSearch
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import WEAK
from fmea_report.reading.lexicon.vocabulary import vocabulary


@dataclass(frozen=True)
class ChosenTables:
    parts: Sequence[Part]
    """Those that give rows."""
    joins: tuple[JoinReading, ...]
    remarks: Remarks


def choose_tables(
    file: str, grids: Sequence[Grid], settings: Settings, locator: Locator, maker: PartMaker
) -> ChosenTables:
    chosen = named_sheets(file, grids, settings, locator)
    search = TableSearch(settings, locator, maker.reader, AlikeTables.among(chosen))
    rated, lists_below = apart_from_lists_below(_fmea_tables(chosen, search), search)
    found = _without_legends([maker.of_found(table) for table in rated], maker, search.near_misses)
    if not any(part.written.rows for part in found):
        raise _nothing_found(file, chosen, found, search.near_misses)
    side_parts = [*map(maker.of_found, lists_below), *_side_parts(_without_tables(chosen, found), search, maker)]
    found = continuations(_without_tables(chosen, [*found, *side_parts]), found, maker)
    parts, rated_actions = apart_from_rated_lists([part for part in found if part.written.rows])
    parts, remarks = sifted(parts, settings)
    distinct = without_repeats(parts, settings.sheet)
    sides, on_references = with_references([*rated_actions, *side_parts], distinct.parts, maker)
    joins, on_joins = _joins(distinct.parts, sides)
    tables = [*(part.reading for part in found), *(join.table for join in joins)]
    used = {grids[table.grid] for table in tables}
    unread = dict(unread_lists(_without_tables(chosen, [*found, *sides]), maker.legend_rows, parts))
    settled = [*found, *_joined_or_of_actions(sides, joins)]
    doubts = (
        *_lacking_ratings(search.near_misses, used, distinct.parts),
        *on_doubtful_rows(distinct.parts, are_listed=bool(settings.sheet)),
        *on_references,
        *unread.values(),
        *on_short_lists([grid for grid in chosen if grid not in unread], settled, parts, on_joins.notices),
        *_on_nameless_tables(distinct.parts, joins),
        *stray_rows(chosen, maker.positions, tables, distinct.parts),
    )
    blank = (PassedOver(part.place, Message("blank form"), "", rows=0) for part in found if not part.written.rows)
    passed_over = (*_unused_sheets(grids, set(chosen), used, maker), *blank, *search.side_tables)
    remarks = Remarks.of_all([remarks, Remarks(doubts, passed_over), distinct.remarks, on_joins])
    return ChosenTables(distinct.parts, (*distinct.joins, *joins), remarks)


def _fmea_tables(grids: Sequence[Grid], search: TableSearch) -> list[FoundTable]:
    """Without ratings, a table of bare failure modes will do, if another has their causes or effects."""
    tables = [table for grid in _meant_by_the_project(grids, search) for table in search.tables_in(grid)]
    if tables or search.settings.ratings != "none" or not (miss := modes_of_a_split_fmea(search.near_misses)):
        return tables
    return [FoundTable(miss.grid, miss.header, settle(miss.survey), len(miss.grid.rows))]


def _meant_by_the_project(grids: Sequence[Grid], search: TableSearch) -> Sequence[Grid]:
    """A project file may set out the columns of a table that only sums up blocks. It then means that table."""
    plain = [grid for grid in grids if not grid.is_of_blocks]
    if len(plain) == len(grids) or not search.settings.columns:
        return grids
    fitting = _fitting_tables(plain, search)
    if any(table.grid.lines[table.header.top] in search.settings.header_rows for table in fitting):
        return plain
    of_blocks = [grid for grid in grids if grid.is_of_blocks]
    return plain if fitting and not _fitting_tables(of_blocks, search) else grids


def _fitting_tables(grids: Sequence[Grid], search: TableSearch) -> list[FoundTable]:
    return [table for grid in grids for table in search.best_tries_in(grid) if not table.settled.question]


def named_sheets(file: str, grids: Sequence[Grid], settings: Settings, locator: Locator) -> Sequence[Grid]:
    if not settings.sheet:
        return grids
    by_name = {comparable(grid.sheet.name): grid for grid in grids if grid.sheet.name}
    for name in settings.sheet:
        if comparable(name) not in by_name:
            remedy = suggest(name, (grid.sheet.name for grid in by_name.values()))
            raise FmeaError(locator("sheet"), f"{file} has no sheet {quoted(name)}.", remedy)
    return list(dict.fromkeys(by_name[comparable(name)] for name in settings.sheet))


def _without_legends(parts: list[Part], maker: PartMaker, misses: Sequence[NearMiss]) -> list[Part]:
    """What looks like a legend may be the FMEA, but not beside a table of failures whose ratings went unrecognised."""
    others = [part for part in parts if not _is_a_legend(part, maker)]
    return others if others or any(miss.has_failures for miss in misses) else parts


def _without_tables(grids: Sequence[Grid], parts: Sequence[Part]) -> list[Grid]:
    taken = {part.grid for part in parts}
    return [grid for grid in grids if grid not in taken]


def _is_a_legend(part: Part, maker: PartMaker) -> bool:
    """Scales side by side, with cells such as '1 = low', pass for a table of ratings."""
    rows = maker.legend_rows.get(part.grid, ())
    if _steps_through_levels(part):
        return True
    if not part.has_headed_failures and all(row.row in rows for row in part.written.rows):
        return bool(part.written.rows)
    return not part.describes_failures and part.reading.body.start in rows and len(part.written.fields) <= len(SOD)


def _steps_through_levels(part: Part) -> bool:
    """Whether it has no modes, and each line has one level for all factors, and another than the other lines."""
    rated = [each for each in part.written.fields if each.meaning in SOD]
    if FAILURE_MODE in part.written.fields or len(rated) < 2:
        return False
    levels = [frozenset(map(row.text, rated)) for row in part.written.rows]
    return len(set(levels)) == len(levels) >= FEWEST_STEPS and all(len(each) == 1 for each in levels)


def _side_parts(grids: Sequence[Grid], search: TableSearch, maker: PartMaker) -> list[Part]:
    """The tables that are no FMEA, but may say more about its rows."""
    return [maker.of_found(table) for grid in grids for table in search.for_texts().unrated_tables_in(grid)]


def _joins(parts: Sequence[Part], side_parts: Sequence[Part]) -> tuple[list[JoinReading], Remarks]:
    joiner, joins, remarks = Joiner(parts), [], []
    for side in side_parts:
        join, on_join = joiner.join(side)
        remarks.append(on_join)
        if join:
            joins.append(join)
            remarks.append(Remarks(passed_over=(PassedOver(side.place, Message("joined to the rows"), "", rows=0),)))
    return joins, Remarks.of_all(remarks)


def _joined_or_of_actions(sides: Sequence[Part], joins: Sequence[JoinReading]) -> list[Part]:
    joined = [join.table for join in joins]
    return [side for side in sides if side.reading in joined or ACTION in side.written.fields]


def _unused_sheets(
    grids: Sequence[Grid], chosen: Collection[Grid], used: Collection[Grid], maker: PartMaker
) -> Iterator[PassedOver]:
    for grid in grids:
        if grid in used:
            continue
        reason = Message("no FMEA table") if grid in chosen else Message("sheet not chosen")
        if maker.legend_rows.get(grid):
            reason = Message("rating scales or revision history")
        yield from top_of_grid(grid, len(grid.rows), reason)


def _lacking_ratings(misses: Sequence[NearMiss], used: Collection[Grid], parts: Sequence[Part]) -> Iterator[Notice]:
    """Warns of each table of failures that lacks a factor, or has further failures unrated, lest it vanish quietly."""
    for miss in misses:
        headed = (each for each in miss.survey.candidates if each.score(Meaning.FAILURE_MODE) > PLAINLY_HEADED)
        modes, missing = [mode for column in headed for mode in column.filled], miss.survey.missing
        if not modes or not missing or not set(missing) <= set(SOD) or miss.grid in used:
            continue
        if len(missing) == 1 or (_is_an_analysis(miss) and _are_further(modes, parts)):
            text = Message(
                "The table at {place} lists failure modes but no {factor}, and was not read.",
                place=miss.grid.place(miss.header.top),
                factor=Listed(map(term_for, missing), is_choice=True),
            )
            yield Notice(sentences(text, Message("To rank its rows, add the ratings that it lacks.")), loud=True)


def _is_an_analysis(miss: NearMiss) -> bool:
    """Whether it has effects or causes. One with an RPN sums up rows that are rated elsewhere."""
    columns = miss.survey.candidates
    tells_more = any(each.score(Meaning.EFFECT) >= WEAK or each.score(Meaning.CAUSE) >= WEAK for each in columns)
    is_other = any(vocabulary().mentions(name, miss.grid.name) for name in ("other_documents", "lists_and_logs"))
    return tells_more and not is_other and not any(map(is_named_rpn, columns))


def _are_further(modes: Sequence[str], parts: Sequence[Part]) -> bool:
    """Whether some are none of the rows' failure modes."""
    known = {comparable(row.text(FAILURE_MODE)) for part in parts for row in part.written.rows}
    return not known.issuperset(map(comparable, modes))


def _on_nameless_tables(parts: Sequence[Part], joins: Sequence[JoinReading]) -> Iterator[Notice]:
    """A page may name each failure in a heading, and have only its ratings in a table."""
    nameless = [part.place for part in parts if part.grid.caption and not part.describes_failures]
    if len(nameless) > 1 and not joins:
        text = Message(
            "The tables at {places} have ratings but name no failures, and the text around them is not read. "
            "Give each a column headed 'Failure mode'.",
            places=Listed(nameless, 4),
        )
        yield Notice(text, loud=True)


def _nothing_found(file: str, grids: Sequence[Grid], parts: Sequence[Part], misses: Sequence[NearMiss]) -> FmeaError:
    """`parts` are the tables with no rows. Beside failures that are written otherwise, they are not the reason."""
    taken = {part.grid for part in parts}
    if any(miss.has_failures and miss.grid not in taken for miss in misses):
        return no_table_found(file, misses)
    if not any(miss.survey.unmatched for miss in misses) and (block := first_block(grids)):
        return is_headed_sideways(block)
    if parts:
        return FmeaError(parts[0].place, "The table has a header but no rows.", "Add the failure modes beneath it.")
    return no_table_found(file, misses)
