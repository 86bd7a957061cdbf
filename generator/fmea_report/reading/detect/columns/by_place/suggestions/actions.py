"""The columns that could be the action."""

from collections.abc import Iterator, Sequence

from fmea_report.model import fields
from fmea_report.model.fields import Field, Meaning
from fmea_report.reading.detect.columns.by_place.table import PartlyReadTable, Suggestion, Support, between, good_if
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.lexicon.headings import CONTAINED

_JUST_BEFORE_AN_ACTION = (fields.STATED_RPN, fields.STATED_PRIORITY, *map(Field, fields.SOD), *fields.CONTROLS)


def for_action(table: PartlyReadTable) -> Iterator[Suggestion]:
    if not table.lacks(fields.ACTION):
        return
    if table.end_of_analysis is None or not (table.ratings or table.at(fields.FAILURE_MODE, fields.EFFECT)):
        yield from _actions_of_a_list(table)
    else:
        yield from _actions_after(table, table.end_of_analysis)


def _actions_after(table: PartlyReadTable, end_of_analysis: int) -> Iterator[Suggestion]:
    follow_ups = _positions_of_follow_ups(table)
    late = [column for column in table.texts if column.index > end_of_analysis and _may_hold_actions(column)]
    hinted = _hinting_at_actions(late)
    yield from _actions_among_asides(table, end_of_analysis, is_second=bool(hinted))
    leading = between(late, [], sorted(index for index in follow_ups if index > end_of_analysis)[:1])
    if table.lacks(*fields.CONTROLS) and len(leading) == 2:
        late = [leading[1], *late]  # What is in place comes before what is planned.
    for column in dict.fromkeys([*hinted, *late]):
        if column.index < max(follow_ups, default=-1):
            yield Suggestion(column, fields.ACTION, Support.GOOD)
        elif column in hinted or table.follows(column, *_JUST_BEFORE_AN_ACTION):
            yield Suggestion(column, fields.ACTION, Support.THIN)
        else:
            yield Suggestion(column, fields.ACTION, Support.SLIGHT)


def _may_hold_actions(column: Candidate) -> bool:
    if not column.holds_phrases or column.holds_roles:
        return False
    return column.holds_instructions or column.own_score(Meaning.STATUS) < CONTAINED


def _hinting_at_actions(columns: Sequence[Candidate]) -> list[Candidate]:
    """Those that do so by their headings, and then those that do by their cells."""
    headed = [column for column in columns if column.is_headed_with("proposals", "cues_of_actions")]
    return headed + [column for column in columns if column.holds_instructions]


def _actions_of_a_list(table: PartlyReadTable) -> Iterator[Suggestion]:
    """A table with no failures, but with owners and deadlines, lists actions."""
    if table.at(fields.OWNER) and table.at(fields.TARGET_DATE):
        for column in between(table.texts, [], table.at(fields.OWNER, fields.TARGET_DATE)):
            if column.holds_phrases:
                yield Suggestion(column, fields.ACTION, good_if(column.holds_instructions))


def _actions_among_asides(table: PartlyReadTable, start: int, *, is_second: bool) -> Iterator[Suggestion]:
    """'Decision' and 'Notes' may head what is to be done."""
    for column in table.assignment.free:
        if column.index < start or not column.is_an_aside or column.sense.is_something_else:
            continue
        is_a_text = column.holds_descriptions and column.holds_phrases
        if column.holds_instructions:
            is_slight = is_second or column.is_headed_with("notes")
            yield Suggestion(column, fields.ACTION, Support.SLIGHT if is_slight else Support.THIN)
        elif is_a_text and column.is_headed_with("cues_of_actions", "of_actions"):
            yield Suggestion(column, fields.ACTION, Support.SLIGHT)


def _positions_of_follow_ups(table: PartlyReadTable) -> list[int]:
    """The positions of owners, dates, statuses and new ratings."""
    revised = table.assignment.revised_fields
    unknown = [column.index for column in table.unknown if column.holds_dates or column.holds_progress]
    return [*table.at(*fields.ACTION_FIELDS, *revised), *unknown]
