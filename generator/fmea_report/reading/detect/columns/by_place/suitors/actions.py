"""The suitors for the action."""

from collections.abc import Iterator, Sequence

from fmea_report.model import fields
from fmea_report.model.fields import Field, Meaning
from fmea_report.reading.detect.columns.by_place.slots import Slots, Suitor, Support, between, good_if
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.lexicon.headings import CONTAINED

_JUST_BEFORE_AN_ACTION = (fields.STATED_RPN, fields.STATED_PRIORITY, *map(Field, fields.SOD), *fields.CONTROLS)


def for_action(slots: Slots) -> Iterator[Suitor]:
    if not slots.lacks(fields.ACTION):
        return
    if slots.end_of_analysis is None or not (slots.ratings or slots.at(fields.FAILURE_MODE, fields.EFFECT)):
        yield from _actions_of_a_list(slots)
    else:
        yield from _actions_after(slots, slots.end_of_analysis)


def _actions_after(slots: Slots, end_of_analysis: int) -> Iterator[Suitor]:
    sequels = _sequels_of_an_action(slots)
    late = [column for column in slots.texts if column.index > end_of_analysis and _may_hold_actions(column)]
    cued = _hinting_at_actions(late)
    yield from _actions_among_asides(slots, end_of_analysis, is_second=bool(cued))
    leading = between(late, [], sorted(index for index in sequels if index > end_of_analysis)[:1])
    if slots.lacks(*fields.CONTROLS) and len(leading) == 2:
        late = [leading[1], *late]  # What is in place comes before what is planned.
    for column in dict.fromkeys([*cued, *late]):
        if column.index < max(sequels, default=-1):
            yield Suitor(column, fields.ACTION, Support.GOOD)
        elif column in cued or slots.follows(column, *_JUST_BEFORE_AN_ACTION):
            yield Suitor(column, fields.ACTION, Support.THIN)
        else:
            yield Suitor(column, fields.ACTION, Support.SLIGHT)


def _may_hold_actions(column: Candidate) -> bool:
    if not column.holds_phrases or column.holds_roles:
        return False
    return column.holds_instructions or column.own_score(Meaning.STATUS) < CONTAINED


def _hinting_at_actions(columns: Sequence[Candidate]) -> list[Candidate]:
    """Those that do so by their headings, and then those that do by their cells."""
    headed = [column for column in columns if column.is_headed_with("proposals", "cues_of_actions")]
    return headed + [column for column in columns if column.holds_instructions]


def _actions_of_a_list(slots: Slots) -> Iterator[Suitor]:
    """A table with no failures, but with owners and deadlines, lists actions."""
    if slots.at(fields.OWNER) and slots.at(fields.TARGET_DATE):
        for column in between(slots.texts, [], slots.at(fields.OWNER, fields.TARGET_DATE)):
            if column.holds_phrases:
                yield Suitor(column, fields.ACTION, good_if(column.holds_instructions))


def _actions_among_asides(slots: Slots, start: int, *, is_second: bool) -> Iterator[Suitor]:
    """'Decision' and 'Notes' may head what is to be done."""
    for column in slots.assignment.free:
        if column.index < start or not column.is_an_aside or column.sense.is_something_else:
            continue
        is_a_text = column.holds_descriptions and column.holds_phrases
        if column.holds_instructions:
            is_slight = is_second or column.is_headed_with("notes")
            yield Suitor(column, fields.ACTION, Support.SLIGHT if is_slight else Support.THIN)
        elif is_a_text and column.is_headed_with("cues_of_actions", "of_actions"):
            yield Suitor(column, fields.ACTION, Support.SLIGHT)


def _sequels_of_an_action(slots: Slots) -> list[int]:
    """The positions of owners, dates, statuses and new ratings."""
    revised = slots.assignment.revised_fields
    unknown = [column.index for column in slots.unknown if column.holds_dates or column.holds_progress]
    return [*slots.at(*fields.ACTION_FIELDS, *revised), *unknown]
