"""Which hidden columns are read all the same, and what is said of the others."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import replace

from fmea_report.model import fields
from fmea_report.model.document import Notice, Remarks
from fmea_report.model.messages import Listed, Message, Plural, Text, sentences
from fmea_report.model.places import column_index, column_letter
from fmea_report.model.reading import PlacedColumn, Reading, TableReading
from fmea_report.model.settings import Settings
from fmea_report.model.text import comparable, quoted
from fmea_report.reading.detect.columns.survey import COLUMN_LETTER
from fmea_report.reading.formats.concealing import GridColumn, with_all_columns
from fmea_report.reading.grid import Grid

_QUANTITIES = (*fields.COUNTS, *fields.FMECA_INPUTS)
_MISSED = (*fields.CHAIN, *fields.CONTROLS, *fields.ACTION_FIELDS, fields.SPECIAL, fields.JUSTIFICATION)
"""Without one of these, or without a new rating, the findings may be false."""


def columns_to_reveal(
    grids: Sequence[Grid], visible: Reading | None, whole: Reading | None, settings: Settings
) -> tuple[set[GridColumn], set[GridColumn]]:
    """Those that the project file asks for, and those that ranking needs.

    `visible` is the reading without hidden columns and `whole` that with them, each None if there is none.
    """
    asked: set[GridColumn] = set()
    needed: set[GridColumn] = set()
    seen = _by_grid(visible)
    for table in (*_tables(visible), *_tables(whole)):
        asked.update((table.grid, column) for column in _asked(grids[table.grid], table, settings))
    for table in _tables(whole):
        counterpart = next((each for each in seen[table.grid] if _overlap(each, table)), None)
        needed.update((table.grid, column.index) for column in _needed(grids[table.grid], table, counterpart))
    return asked, needed


def _tables(reading: Reading | None) -> list[TableReading]:
    return [*reading.tables, *(join.table for join in reading.joins)] if reading else []


def _by_grid(reading: Reading | None) -> defaultdict[int, list[TableReading]]:
    tables = defaultdict(list)
    for table in _tables(reading):
        tables[table.grid].append(table)
    return tables


def _overlap(one: TableReading, other: TableReading) -> bool:
    shares_rows = one.header[0] < other.end and other.header[0] < one.end
    return shares_rows and not {each.index for each in one.columns}.isdisjoint(each.index for each in other.columns)


def _headings(grid: Grid, table: TableReading, column: int) -> list[str]:
    """The texts above a column, hidden or not, from the top down."""
    whole = with_all_columns(grid)
    top, bottom = table.header
    return list(dict.fromkeys(filter(None, (whole.shown(row, column) for row in range(top, bottom + 1)))))


def _names(grid: Grid, table: TableReading, column: int) -> set[str]:
    """What a project file may call a column, other than by its letter."""
    parts = _headings(grid, table, column)
    return set(map(comparable, (" / ".join(parts), "".join(parts), *parts[-1:]))) - {""}


def _named(grid: Grid, table: TableReading, name: str) -> set[int]:
    """The columns with this heading, or else the one with this letter."""
    if headed := {column for column in range(grid.width) if comparable(name) in _names(grid, table, column)}:
        return headed
    letter = COLUMN_LETTER.fullmatch(name)
    return {column_index(letter[1])} if letter else set()


def _asked(grid: Grid, table: TableReading, settings: Settings) -> Iterator[int]:
    if not grid.hidden_columns:
        return
    for name in settings.hidden_columns:
        yield from _named(grid, table, name) & grid.hidden_columns
    for names in settings.columns.values():
        for name in names:
            # Where a visible column has the same heading, that is the one that was meant.
            if (columns := _named(grid, table, name)) <= grid.hidden_columns:
                yield from columns


def _is_filled(grid: Grid, table: TableReading, column: PlacedColumn) -> bool:
    rows = with_all_columns(grid).rows
    return any(rows[row][column.index] for row in table.body)


def _needed(grid: Grid, table: TableReading, visible: TableReading | None) -> Iterator[PlacedColumn]:
    """The hidden columns of a table that hold first ratings for which no visible column stands."""
    shown = [column for column in table.columns if column.index not in grid.hidden_columns]
    if not any(column.field.meaning for column in shown):
        return  # The whole table is hidden.
    provided = _provided(table, shown, visible)
    lacking = set(table.factors) - provided
    if fields.OCCURRENCE not in provided:
        lacking.update(field.meaning for field in _QUANTITIES)
    for column in table.columns:
        is_wanted = column.field.meaning in lacking and not column.field.is_revised
        if is_wanted and column.index in grid.hidden_columns and _is_filled(grid, table, column):
            yield column


def _provided(table: TableReading, shown: Sequence[PlacedColumn], visible: TableReading | None) -> set[str]:
    """The factors whose first ratings are in visible columns."""
    ratings = [column for column in shown if column.field.meaning in table.factors]
    first = {column.field.meaning for column in ratings if not column.field.is_revised}
    revised = {column.field.meaning for column in ratings if column.field.is_revised}
    # A hidden, outdated S before the visible one makes that look like a new rating, but a whole set of them is one.
    if not visible or (first and len(revised) == len(table.factors)):
        return first
    return first | set(visible.factors)


def with_unread_statuses(grids: Sequence[Grid], reading: Reading, whole: Reading | None) -> Reading:
    """The reading with a mark on each table whose statuses are in a hidden column that stays unread."""
    with_hidden = _by_grid(whole)

    def marked(table: TableReading) -> TableReading:
        grid = grids[table.grid]
        unread = {column for column in grid.hidden_columns if (table.grid, column) not in reading.revealed}
        counterparts = (each for each in with_hidden[table.grid] if _overlap(each, table))
        return replace(table, has_unread_status=any(_has_status_in(grid, each, unread) for each in counterparts))

    joins = tuple(replace(join, table=marked(join.table)) for join in reading.joins)
    return replace(reading, tables=tuple(map(marked, reading.tables)), joins=joins)


def _has_status_in(grid: Grid, table: TableReading, columns: Set[int]) -> bool:
    statuses = (column for column in table.columns if column.field.meaning == fields.STATUS.meaning)
    return any(column.index in columns and _is_filled(grid, table, column) for column in statuses)


def on_hidden_columns(
    grids: Sequence[Grid], reading: Reading, whole: Reading | None, needed: Set[GridColumn], settings: Settings
) -> Remarks:
    """`needed` are the revealed columns that nobody asked for."""
    notices: list[Notice] = []
    confidential = list(_unknown_names(grids, reading, settings))
    revealed, with_hidden = set(reading.revealed), _by_grid(whole)
    for at, tables in _by_grid(reading).items():
        grid, table = grids[at], tables[0]
        used = [column for column in sorted(grid.hidden_columns) if (at, column) in revealed]
        notices += _on_revealed(grid, table, used, [column for column in used if (at, column) in needed])
        rows = with_all_columns(grid).rows
        unused = [column for column in sorted(grid.hidden_columns.difference(used)) if any(row[column] for row in rows)]
        if unused:
            is_missed = any(_is_missed(grid, each, unused, tables) for each in with_hidden[at])
            confidential.append(Notice(_on_unused(grid, table, unused), loud=is_missed))
    return Remarks(tuple(notices), confidential=tuple(confidential))


def _is_missed(grid: Grid, whole: TableReading, unused: Sequence[int], read: Sequence[TableReading]) -> bool:
    """Whether a hidden column holds a part of the FMEA that no visible column does."""
    present = {(column.field.meaning, column.field.stage) for table in read for column in table.columns}
    for column in whole.columns:
        matters = column.field in _MISSED or (column.field.is_revised and column.field.meaning in whole.factors)
        is_absent = (column.field.meaning, column.field.stage) not in present
        if column.index in unused and matters and is_absent and _is_filled(grid, whole, column):
            return True
    return False


def _mentions(grid: Grid, table: TableReading, columns: Iterable[int]) -> Listed:
    mentions: list[Text] = []
    for column in columns:
        letter, headings = column_letter(column), _headings(grid, table, column)
        if headings:
            mentions.append(Message("{letter} ({heading})", letter=letter, heading=quoted(headings[-1])))
        else:
            mentions.append(letter)
    return Listed(mentions, 12)


def _on_revealed(grid: Grid, table: TableReading, used: Sequence[int], needed: Sequence[int]) -> Iterator[Notice]:
    if needed:
        text = Plural(
            "{sheet}: Column {columns} is hidden, but ranking needs it, so it is read and published.",
            "{sheet}: Columns {columns} are hidden, but ranking needs them, so they are read and published.",
            count=len(needed),
            sheet=grid.sheet,
            columns=_mentions(grid, table, needed),
        )
        remedy = Message("To confirm that, list such columns under 'hidden_columns' in fmea.yml.")
        yield Notice(sentences(text, remedy), loud=True)
    if asked := [column for column in used if column not in needed]:
        yield Notice(
            Plural(
                "{sheet}: The hidden column {columns} is read and published, as the project file asks.",
                "{sheet}: The hidden columns {columns} are read and published, as the project file asks.",
                count=len(asked),
                sheet=grid.sheet,
                columns=_mentions(grid, table, asked),
            )
        )


def _on_unused(grid: Grid, table: TableReading, columns: Sequence[int]) -> Text:
    text = Plural(
        "{sheet}: The hidden column {columns} is neither read nor published.",
        "{sheet}: The hidden columns {columns} are neither read nor published.",
        count=len(columns),
        sheet=grid.sheet,
        columns=_mentions(grid, table, columns),
    )
    return sentences(text, Message("To read a hidden column, list it under 'hidden_columns' in fmea.yml."))


def _unknown_names(grids: Sequence[Grid], reading: Reading, settings: Settings) -> Iterator[Notice]:
    for name in settings.hidden_columns:
        if not any(_named(grids[table.grid], table, name) for table in reading.tables):
            text = Message(
                "{file} has no column {name}, which 'hidden_columns' lists. Give its heading or its letter.",
                file=reading.tables[0].sheet.file,
                name=quoted(name),
            )
            yield Notice(text, loud=True)


def hidden_headings(grids: Sequence[Grid], reading: Reading) -> frozenset[str]:
    """The headings that only hidden columns have, in the form in which texts are compared."""
    hidden: set[str] = set()
    visible: set[str] = set()
    for table in reading.tables:
        grid = grids[table.grid]
        for column in grid.hidden_columns:
            hidden |= _names(grid, table, column)
        visible.update(comparable(column.heading) for column in table.columns)
    return frozenset(hidden - visible)


def without_headings(reading: Reading, headings: Set[str]) -> Reading:
    """A previous revision's reading without the columns that are hidden now: the changes would publish their text."""
    tables = tuple(_without_headings(table, headings) for table in reading.tables)
    joins = tuple(replace(join, table=_without_headings(join.table, headings)) for join in reading.joins)
    return replace(reading, tables=tables, joins=joins)


def _without_headings(table: TableReading, headings: Set[str]) -> TableReading:
    kept = []
    for column in table.columns:
        is_ranked = column.field.meaning in table.factors or column.field in _QUANTITIES
        if comparable(column.heading) not in headings or (is_ranked and not column.field.is_revised):
            kept.append(column)
    loses_status = any(each.field.meaning == fields.STATUS.meaning and each not in kept for each in table.columns)
    return replace(table, columns=tuple(kept), has_unread_status=table.has_unread_status or loses_status)
