"""Tells apart the actions that are written on a row's lines, and gives each its share of the cells."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from fmea_report.model import fields
from fmea_report.model.fields import Field
from fmea_report.model.places import Place
from fmea_report.model.rows import Cells
from fmea_report.reading.apply.actions.columns import ActionColumns
from fmea_report.reading.apply.actions.sentences import are_sentences
from fmea_report.reading.apply.written_rows import FurtherLine, WrittenRow
from fmea_report.reading.cells.lists import Entry, entries, lines_as_entries, shares
from fmea_report.reading.lexicon.answers import proposes_nothing

_TELLING = (fields.STATUS, fields.TARGET_DATE, fields.COMPLETION_DATE)


class WrittenAction(NamedTuple):
    """One action as its line has it."""

    entry: Entry
    columns: ActionColumns
    details: dict[Field, str]
    """Its share of each cell, by the main field of the cell's meaning."""

    def cell(self, field: Field, line: Place) -> Place:
        return line.sheet.cell(line.line, self.columns.positions[field])


def lines_of(row: WrittenRow) -> Iterator[FurtherLine]:
    """Each line that may hold an action. Cells that are merged down the row hold for all its lines in that table."""
    yield FurtherLine(row.layout, row.action_line or row.line, row.cells)
    for further in row.further_lines:
        merged_down = row.merged_down if further.layout == row.layout else ()
        merged = {each: row.cells[each] for each in merged_down if each in further.cells}
        yield FurtherLine(further.layout, further.line, {**further.cells, **merged})


def written_on(cells: Cells, all_columns: Sequence[ActionColumns]) -> list[WrittenAction]:
    """The actions of one line, each with its share of the cells that tell of it."""
    filled = [columns.as_filled(cells) for columns in all_columns]
    found = [WrittenAction(entry, columns, {}) for columns in filled for entry in _entries_in(cells, columns)]
    _share_out(cells, found)
    return [written for written in found if _is_action(written.entry.text)]


def _share_out(cells: Cells, found: Sequence[WrittenAction]) -> None:
    """Fills in each action's details."""
    if len(found) == 1 and not found[0].entry.is_labelled:
        # The usual case, in which nothing is shared.
        found[0].details.update({detail: cells.get(column, "") for detail, column in found[0].columns.details.items()})
        return
    sharing: dict[tuple[Field, Field], list[WrittenAction]] = {}
    for written in found:
        for detail_and_column in written.columns.details.items():
            sharing.setdefault(detail_and_column, []).append(written)
    for (detail, column), actions in sharing.items():
        texts = shares(cells.get(column, ""), [action.entry for action in actions])
        for action, text in zip(actions, texts, strict=True):
            action.details[detail] = text


def is_written_for_several(
    detail: Field,
    row: WrittenRow,
    line: FurtherLine,
    written: WrittenAction,
    found: Sequence[tuple[FurtherLine, WrittenAction]],
) -> bool:
    """Whether an action's detail was written once for several of the row's actions, which are in `found`."""
    if len(found) == 1 or not (text := written.details[detail]):
        return False
    column = written.columns.details[detail]
    sharers = 0
    for other_line, other in found:
        is_in_reach = other_line is line or column in row.merged_down
        is_in_cell = is_in_reach and other.columns.details.get(detail) == column
        if is_in_cell and other.details[detail] == text:
            sharers += 1
    # In '1. Fitted 2. Fitted', each action has an account of its own.
    return sharers > max(line.cells[column].count(text), 1)


def _entries_in(cells: Cells, columns: ActionColumns) -> list[Entry]:
    """The listed actions. 'D: none' is still among them, since other cells may list something in its turn."""
    text = "\n".join(cells[each] for each in columns.texts if _is_action(cells.get(each, "")))
    if not text:
        return []
    listed = entries(text)
    if listed == [Entry(text)] and "\n" in text:
        listed = _on_bare_lines(text, cells, columns)
    return [Entry(entry.text, entry.kind or columns.kind, entry.number) for entry in listed]


def _on_bare_lines(text: str, cells: Cells, columns: ActionColumns) -> list[Entry]:
    if _has_a_line_for_each(text, cells, columns):
        return lines_as_entries(text)
    # Several columns that are one action have a line each too.
    is_one_cell = any(cells.get(each) == text for each in columns.texts)
    if is_one_cell and are_sentences(text, is_likely=_has_an_owner_for_each(text, cells, columns)):
        return [Entry(line.strip()) for line in text.splitlines() if line.strip()]
    return [Entry(text)]


def _has_an_owner_for_each(text: str, cells: Cells, columns: ActionColumns) -> bool:
    """This alone proves nothing, since one action may have two owners."""
    owners = cells.get(columns.details.get(fields.OWNER, fields.OWNER), "")
    return len(lines_as_entries(owners)) == len(lines_as_entries(text)) > 1


def _has_a_line_for_each(text: str, cells: Cells, columns: ActionColumns) -> bool:
    """Whether the statuses or the dates show that each line of an unmarked text is an action."""
    count = len(lines_as_entries(text))
    telling = [columns.details[each] for each in _TELLING if each in columns.details]
    return count > 1 and any(len(lines_as_entries(cells.get(column, ""))) == count for column in telling)


@lru_cache(maxsize=4096)
def _is_action(text: str) -> bool:
    return not proposes_nothing(text)
