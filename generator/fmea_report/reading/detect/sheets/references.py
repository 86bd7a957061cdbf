"""Reads a list of actions in the light of the FMEA: a column that holds the rows' ids is no text of a failure."""

from collections.abc import Collection, Iterator, Mapping, Sequence, Set
from dataclasses import replace

from fmea_report.model import fields
from fmea_report.model.document import Notice
from fmea_report.model.fields import Field, Meaning
from fmea_report.model.messages import Message
from fmea_report.model.places import Place
from fmea_report.model.reading import LineKind, PlacedColumn
from fmea_report.model.text import comparable, quoted
from fmea_report.reading.apply.actions.changes import states_a_change
from fmea_report.reading.apply.tables import written_table
from fmea_report.reading.detect.cell_texts import count_filled
from fmea_report.reading.detect.columns.candidate import DATE
from fmea_report.reading.detect.parts import Part, PartMaker
from fmea_report.reading.detect.sheets.joining.keys import names_the_fmea
from fmea_report.reading.detect.sheets.spellings import names_in
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.vocabulary import vocabulary

_TEXTS = (*fields.CHAIN, fields.ITEM, fields.FUNCTION)


def _texts_of(parts: Sequence[Part], *wanted: Field) -> set[str]:
    return {comparable(row.text(each)) for part in parts for row in part.written.rows for each in wanted} - {""}


def with_references(sides: Sequence[Part], parts: Sequence[Part], maker: PartMaker) -> tuple[list[Part], list[Notice]]:
    """The `sides`, read again where a heading such as 'Risk' or 'Item' stands over ids of the `parts`' rows."""
    sides = [_line_by_line(_with_its_work_as_actions(side, maker)) for side in sides]
    if not any(fields.ACTION in side.written.fields for side in sides):
        return list(sides), []
    # A step may have the number of a row.
    ids = _texts_of(parts, fields.ID) - _texts_of(parts, *_TEXTS, fields.STEP_NUMBER)
    reread = [_reread(side, ids, maker) if fields.ACTION in side.written.fields else side for side in sides]
    headings = {each.heading for part in parts for each in part.reading.columns if each.field == fields.ID}
    pairs = zip(reread, sides, strict=True)
    return reread, [notice for side, old in pairs for notice in _on_numbers(side, old, headings)]


def _reread(side: Part, ids: Set[str], maker: PartMaker) -> Part:
    columns = list(side.reading.columns)
    for at, column in enumerate(columns):
        if column.field in _TEXTS and _holds_ids(side, column.field, ids):
            has_ids = any(each.field == fields.ID for each in columns)
            columns[at] = _without_meaning(column) if has_ids else replace(column, field=fields.ID)
        elif _holds_changes(side, column) or _is_no_failure(side, column):
            columns[at] = _without_meaning(column)
    return _with_columns(side, columns, maker)


def _with_its_work_as_actions(side: Part, maker: PartMaker) -> Part:
    """'Description' or 'Fix' heads the actions of a list that refers to the FMEA and tracks each line."""
    columns, known = list(side.reading.columns), vocabulary()
    is_tracked = not side.written.fields.isdisjoint((fields.OWNER, fields.TARGET_DATE, fields.STATUS))
    is_tied = any(map(names_the_fmea, columns)) or any(known.is_one_of("tasks", each.heading) for each in columns)
    if fields.ACTION in side.written.fields or not is_tracked or not is_tied:
        return side
    texts = [at for at, column in enumerate(columns) if known.is_one_of("heading_work", column.heading)]
    # Under another title, a description beside an id is that of the failure.
    is_titled_so = known.mentions("titling_work", side.written.name)
    if len(texts) == 1 and is_titled_so:
        columns[texts[0]] = replace(columns[texts[0]], field=fields.ACTION)
    return _with_columns(side, columns, maker)


def _line_by_line(side: Part) -> Part:
    """With no column that names rows, each line of a list seems to go on with the first, but may be about another."""
    kept = tuple(run for run in side.reading.other_lines if run.kind != LineKind.CONTINUATION)
    if fields.ACTION not in side.written.fields or kept == side.reading.other_lines:
        return side
    has_a_key = not side.written.fields.isdisjoint((fields.ID, fields.FAILURE_MODE_ID, fields.CAUSE_ID, *_TEXTS))
    first = side.reading.columns[0].index
    lines = (side.grid.rows[row] for row in side.reading.body)
    if has_a_key or any(any(cells) and not cells[first] for cells in lines):
        return side
    reading = replace(side.reading, other_lines=kept)
    return replace(side, reading=reading, written=written_table(side.grid, reading))


def _with_columns(side: Part, columns: Sequence[PlacedColumn], maker: PartMaker) -> Part:
    if tuple(columns) == side.reading.columns:
        return side
    again = maker.of_reading(side.grid, replace(side.reading, columns=tuple(columns), other_lines=()))
    return replace(side, reading=again.reading, written=again.written)


def _without_meaning(column: PlacedColumn) -> PlacedColumn:
    return replace(column, field=Field(Meaning.NONE)._replace(level=column.heading))


def _holds_changes(side: Part, column: PlacedColumn) -> bool:
    """'Expected effect' over 'O: 5→2' is no effect of a failure, and 'Improvement' no second action."""
    if column.index in side.grid.set_apart.values():
        return column.field.meaning in fields.SOD
    is_text = column.field in fields.CHAIN or (column.field.meaning == Meaning.ACTION and column.field != fields.ACTION)
    cells = [text for line in side.written.standing if (text := line.text(column.field))] if is_text else []
    return 2 * sum(map(states_a_change, cells)) > len(cells)


def _is_no_failure(side: Part, column: PlacedColumn) -> bool:
    return column.field in fields.CHAIN and not side.has_headed_failures and _follows_the_action(side, column)


def _follows_the_action(side: Part, column: PlacedColumn) -> bool:
    return any(each.field == fields.ACTION and each.index < column.index for each in side.reading.columns)


def _holds_ids(side: Part, field: Field, ids: Set[str]) -> bool:
    cells = [text for line in side.written.standing if (text := line.text(field))]
    known = sum(comparable(cell) in ids or {*map(comparable, names_in(cell) or [cell])} <= ids for cell in cells)
    return 2 * known > len(cells)


def _on_numbers(side: Part, before: Part, id_headings: Set[str]) -> Iterator[Notice]:
    """Bare numbers under 'Item' may as well be those of parts, unless the FMEA heads its ids so too."""
    for column, old in zip(side.reading.columns, before.reading.columns, strict=True):
        is_guess = column.field == fields.ID and old.field not in (fields.ID, fields.FAILURE_MODE)
        if not is_guess or column.heading in id_headings:
            continue
        if any(line.text(fields.ID).isdecimal() for line in side.written.standing):
            doubt = Message(
                "The numbers under {heading} at {place} were taken for the ids of rows. If they are, head the column "
                "'FMEA ref'.",
                heading=quoted(column.heading),
                place=side.place,
            )
            yield Notice(doubt, loud=True)


def unread_lists(
    grids: Sequence[Grid], legends: Mapping[Grid, Collection[int]], parts: Sequence[Part]
) -> Iterator[tuple[Grid, Notice]]:
    """Warns of a sheet with statuses or dates under unknown headings, if it cites rows or is named for actions."""
    known = vocabulary()
    unread = [grid for grid in grids if not legends.get(grid) and not known.mentions("other_documents", grid.name)]
    codes = {each for each in _texts_of(parts if unread else (), fields.ID) if not each.isdecimal()}
    for grid in unread:
        is_named = known.mentions("action_words", grid.name)
        for row, cells in enumerate(grid.rows):
            if (is_named or not codes.isdisjoint(map(comparable, cells))) and _tracks_work(cells):
                yield grid, on_unread_list(grid.place(row))
                break


def _tracks_work(cells: Sequence[str]) -> bool:
    known = vocabulary()
    stated = [cell for cell in cells if 1 < len(cell) < 30 and known.status(cell)]
    has_status = any(not known.is_one_of("ticks", cell) and not known.is_one_of("crosses", cell) for cell in stated)
    return (has_status or any(map(DATE.fullmatch, cells))) and count_filled(cells) > 2


def on_unread_list(place: Place) -> Notice:
    doubt = Message(
        "The table at {place} may list actions, and was not read. "
        "If it does, head their column 'Action', and that with the rows' ids 'FMEA ref'.",
        place=place,
    )
    return Notice(doubt, loud=True)
