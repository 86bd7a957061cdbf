"""Warns where a table's columns may complete actions that are not done, or leave open some that are."""

from collections.abc import Iterator
from itertools import product

from fmea_report.model import fields
from fmea_report.model.actions import Status
from fmea_report.model.document import Notice
from fmea_report.model.fields import Meaning
from fmea_report.model.messages import Message, said_at
from fmea_report.model.places import Place
from fmea_report.reading.cells.status_words import UNDER_WAY, named_status
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.candidate import FEWEST_ALIKE, Candidate
from fmea_report.reading.detect.columns.remedies import either_setting
from fmea_report.reading.lexicon.answers import proposes_nothing
from fmea_report.reading.lexicon.vocabulary import vocabulary, words


def doubts_on_completion(assignment: Assignment, place: Place) -> Iterator[Notice]:
    yield from _unproven_completions(assignment, place)
    actions, statuses = assignment.columns_for(fields.ACTION), assignment.columns_for(fields.STATUS)
    if actions and len(statuses) == 1 and fields.STATUS not in assignment.declared:
        yield from _further_statuses(assignment, statuses[0], place)
        yield from _listed_statuses(assignment, statuses[0], place)
    yield from _done_by_heading_alone(assignment, place)


def _unproven_completions(assignment: Assignment, place: Place) -> Iterator[Notice]:
    """Teams also head their deadlines 'Completion date', and every action then has one."""
    others = (fields.TARGET_DATE, fields.STATUS, fields.EVIDENCE)
    if any(map(assignment.is_settled, others)) or fields.COMPLETION_DATE in assignment.declared:
        return
    main_action = assignment.columns_for(fields.ACTION)[:1]
    for column, actions in product(assignment.columns_for(fields.COMPLETION_DATE), main_action):
        is_everywhere = column.holds_dates and len(column.filled) >= len(actions.filled) > 1
        if is_everywhere and not column.is_headed_with("accomplished", "actuals"):
            doubt = Message("Every action has a date in {column}, and so counts as completed.", column=column.mention)
            remedy = either_setting({fields.COMPLETION_DATE: [column]}, {fields.TARGET_DATE: [column]})
            yield Notice(said_at(place, doubt, remedy), loud=True)


def _done_by_heading_alone(assignment: Assignment, place: Place) -> Iterator[Notice]:
    """A heading such as 'Mitigation (implemented)' does not show that each of its actions is."""
    closing = (fields.STATUS, fields.COMPLETION_DATE, fields.EVIDENCE)
    if any(map(assignment.is_settled, closing)) or fields.ACTION in assignment.declared:
        return
    for column in assignment.columns_for(fields.ACTION)[:1]:
        if column.filled and column.is_headed_as_done:
            doubt = Message(
                "{column} is headed as done, but a heading completes no action, so they count as open. "
                "Add a column headed 'Status'.",
                column=column.mention,
            )
            yield Notice(said_at(place, doubt), loud=True)


def _further_statuses(assignment: Assignment, used: Candidate, place: Place) -> Iterator[Notice]:
    """A team may add a column of statuses at each review, or keep the true one under a heading of its own."""
    start = assignment.columns_for(fields.ACTION)[0].index
    others = [each for each in assignment.free if each.index > start and each.holds_statuses]
    if rivals := [each for each in others if _continues(each, used) or _reopens(each, used)]:
        doubt = Message(
            "The status was read from {column}, but {other} could hold a later one.",
            column=used.mention,
            other=rivals[-1].mention,
        )
        remedy = either_setting({fields.STATUS: rivals[-1:]}, {fields.STATUS: [used]})
        yield Notice(said_at(place, doubt, remedy), loud=True)


def _continues(column: Candidate, used: Candidate) -> bool:
    """As 'Status June' does after 'Status May'."""
    starts_alike = words(column.own_heading)[:1] == words(used.own_heading)[:1]
    is_later = column.index > used.index and column.cells != used.cells
    return bool(column.own_score(Meaning.STATUS)) and starts_alike and is_later


def _reopens(column: Candidate, used: Candidate) -> bool:
    """Whether it has an action under way that the other calls done. A risk or a complaint may well stay open."""
    if column.is_of_other_work or column.is_headed_with("outlasting_actions", "earlier_ratings", "before", "asides"):
        return False
    # 'Training' and 'PPAP' are pending or planned. Only a heading about progress makes that the action's state.
    if not column.own_score(Meaning.STATUS) and not column.is_headed_with("cues_of_statuses", "trackings"):
        return False
    pairs = zip(used.cells, column.cells, strict=True)
    return any(named_status(own) == Status.COMPLETED and _is_under_way(other) for own, other in pairs)


def _is_under_way(cell: str) -> bool:
    """'No' and 'New' may answer any question."""
    return named_status(cell) in UNDER_WAY and not vocabulary().is_one_of("everyday_statuses", cell)


def _listed_statuses(assignment: Assignment, used: Candidate, place: Place) -> Iterator[Notice]:
    """The choices of a drop-down list have each status once, from the top, whichever rows have actions."""
    listed = list(map(named_status, filter(None, used.cells)))
    is_a_list = len(set(listed)) == len(listed) >= FEWEST_ALIKE and all(used.cells[: len(listed)])
    if not is_a_list or None in listed or Status.COMPLETED not in listed:
        return
    lines = zip(*(each.cells for each in assignment.columns_for(fields.ACTION)), strict=True)
    if [not all(map(proposes_nothing, texts)) for texts in lines] != list(map(bool, used.cells)):
        doubt = Message(
            "{column} was taken for the status, but has each one once, as the choices of a drop-down list do.",
            column=used.mention,
        )
        yield Notice(said_at(place, doubt, either_setting({fields.STATUS: [used]}, {fields.STATUS: []})), loud=True)
