"""Tests for lines that add to the row above: a control, an action, an effect, or a later state of its ratings."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from fmea_report.model import fields
from fmea_report.model.fields import DETECTION, Field, Meaning
from fmea_report.model.reading import LineKind
from fmea_report.model.text import comparable
from fmea_report.reading.apply.collector import planned
from fmea_report.reading.apply.table_cells import TableCells, is_unfilled
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.detect.lines.line import Line
from fmea_report.reading.detect.lines.wording import LONGEST_TERM
from fmea_report.reading.lexicon.headings import refers_to_rows
from fmea_report.reading.lexicon.vocabulary import vocabulary

_DETECTION = Field(DETECTION)
_IDS_OF_THE_CHAIN = (fields.FAILURE_MODE_ID, fields.CAUSE_ID)


def addition_to(last: WrittenRow, line: Line, *, is_announced: bool) -> LineKind | None:
    """What a line adds to the row just above it, or None. `is_announced` if an action state's heading is between."""
    if _is_labelled_as_later(last, line):
        return LineKind.ACTION_STATE
    if _names_something_else(line, last):
        return None
    if _awaits_its_cause(last, line) and not last.is_withdrawn:
        return LineKind.FURTHER_EFFECT if line.gives(line.cells.effects) else LineKind.CONTINUATION
    if line.gives([fields.CAUSE]):
        return None
    if line.gives(line.cells.effects):
        return LineKind.FURTHER_EFFECT if _is_only_an_effect(line) else None
    if not line.gives(line.cells.ratings):
        return LineKind.CONTINUATION if line.gives(line.cells.content) or _shares_ratings(line) else None
    return _rated_addition(last, line, is_announced=is_announced or heads_an_action_state(line))


def heads_an_action_state(line: Line) -> bool:
    return any(vocabulary().starts_with("action_states", text) for text in line.texts.values())


@lru_cache(maxsize=4096)
def names_a_later_stage(text: str) -> bool:
    """Whether it is only the like of 'After action' or 'Residual risk'."""
    known = vocabulary()
    is_short = len(text) <= LONGEST_TERM
    return is_short and any(known.says_only(name, text) for name in ("after", "reassessments"))


def _is_labelled_as_later(last: WrittenRow, line: Line) -> bool:
    """Whether it has lower ratings, and in whatever column the like of 'After action' in place of a failure."""
    table = line.cells
    if line.rating_count < 2 or not _has_room_for_a_state(table) or _is_unrated(last, line):
        return False
    labels = [each for each, text in line.texts.items() if each not in table.of_actions and names_a_later_stage(text)]
    rest = replace(line, own={**line.own, **dict.fromkeys(labels, "")})
    if not labels or rest.gives(fields.CHAIN) or _names_something_else(rest, last):
        return False
    # Beside a control of its own, 'Residual' may be a further cause.
    return _is_no_worse(line, last) and not (line.gives(fields.CHAIN) and rest.gives(table.controls))


def _has_room_for_a_state(table: TableCells) -> bool:
    return not any(each.is_revised or each.rater for each in table.layout.positions)


def _names_something_else(line: Line, last: WrittenRow) -> bool:
    if line.new.get(fields.FAILURE_MODE) or line.new.get(fields.RATER):
        return True
    names = (fields.ID, *line.cells.structure, *filter(last.text, _IDS_OF_THE_CHAIN))
    if not any(map(last.text, fields.CHAIN)):
        names += tuple(_possible_references(line.cells))
    return any(line.new.get(each, "") not in ("", last.text(each)) for each in names)


def _possible_references(table: TableCells) -> Iterator[Field]:
    """The columns by which a list of actions may name its rows. With no column of ids, any unknown one may."""
    has_ids = any(each in table.layout.positions for each in (fields.ID, *_IDS_OF_THE_CHAIN))
    for column in table.table.columns:
        may_refer = column.field.meaning == Meaning.NONE and (not has_ids or refers_to_rows(column.heading))
        if may_refer or column.field in _IDS_OF_THE_CHAIN:
            yield column.field


def _awaits_its_cause(last: WrittenRow, line: Line) -> bool:
    """Whether the row has only a mode and its effects so far, and this line has the first cause."""
    has_mode_alone = last.text(fields.FAILURE_MODE) and not last.text(fields.CAUSE)
    return bool(has_mode_alone) and _is_unrated(last, line) and line.gives([fields.CAUSE])


def _is_unrated(last: WrittenRow, line: Line) -> bool:
    return all(is_unfilled(last.text(each)) for each in line.cells.cause_ratings)


def _is_only_an_effect(line: Line) -> bool:
    """An effect with an occurrence or an RPN of its own is ranked by itself."""
    return not line.gives([*line.cells.cause_ratings, fields.STATED_RPN])


def _shares_ratings(line: Line) -> bool:
    grid, positions = line.cells.grid, line.cells.layout.positions
    are_merged = [grid.is_merged_from_above(line.row, positions[each]) for each in line.cells.ratings]
    return bool(are_merged) and all(are_merged)


def _rated_addition(last: WrittenRow, line: Line, *, is_announced: bool) -> LineKind | None:
    """The kind of a line that has ratings and names nothing."""
    table = line.cells
    if not last.text(fields.CAUSE) or not line.gives([*table.controls, *table.of_actions]):
        return None
    if _is_unrated(last, line):
        return LineKind.CONTINUATION
    has_room_for_a_state = _has_room_for_a_state(table)
    if has_room_for_a_state and (is_announced or _is_planned(line)):
        return LineKind.ACTION_STATE
    if _rates_only_a_control(line, last):
        return LineKind.FURTHER_CONTROL
    return LineKind.ACTION_STATE if has_room_for_a_state and _is_no_worse(line, last) else None


def _is_planned(line: Line) -> bool:
    """Whether its measures have an owner, a date or a status, and no column of actions could claim those."""
    return fields.ACTION not in line.own and line.gives(line.cells.of_actions)


def _rates_only_a_control(line: Line, last: WrittenRow) -> bool:
    others = [each for each in line.cells.ratings if each != _DETECTION]
    keeps_others = all(comparable(line.new[each]) in ("", comparable(last.text(each))) for each in others)
    return keeps_others and line.gives([_DETECTION]) and line.gives(line.cells.controls)


def _is_no_worse(line: Line, last: WrittenRow) -> bool:
    """Actions lower ratings. A line with a higher one stays a row, where its risk can be seen."""
    for each in line.cells.ratings:
        new, first = planned(line.new[each]), last.text(each)
        if new and not (new.isdecimal() and first.isdecimal() and float(new) <= float(first)):
            return False
    return True
