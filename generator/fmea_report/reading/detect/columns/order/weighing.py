"""Weighs each claim by where its column stands, and adds the claims that only a place suggests."""

from collections.abc import Iterator, Sequence

from fmea_report.model import fields
from fmea_report.model.fields import Field, Meaning, term_for
from fmea_report.model.messages import Message
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.evidence import Claim, Evidence
from fmea_report.reading.detect.columns.order.actions import read_as_action, read_as_control, read_beside_the_action
from fmea_report.reading.detect.columns.order.neighbourhood import Neighbourhood
from fmea_report.reading.detect.columns.order.objections import objections_to
from fmea_report.reading.detect.columns.order.subjects import (
    NUMBERS_THE_STEP,
    numbers_the_next_column,
    read_beside_the_item,
    read_beside_the_mode,
)
from fmea_report.reading.lexicon.headings import CONTAINED

_MORE_NEEDED = {fields.ITEM: fields.FAILURE_MODE, fields.FUNCTION: fields.FAILURE_MODE, fields.STATUS: fields.ACTION}
"""For a field that shares a heading with another, the one that a table can less do without."""

BY_PLACE = 0.5
"""The weight of a claim that the cells and the place make plainly. Any heading that names the field wins over it."""

SECOND_PRIORITY = Evidence("second-priority", 0, Message("It follows another priority, or is headed as new."))
MEANS_OTHERWISE = Evidence("means-otherwise", -1, Message("Where it stands, this heading means something else."))
NAMES_TWO = Evidence("names-two", 0, Message("The heading names two things, and the table has no other such column."))
ONLY_DESCRIPTION = Evidence(
    "only-description", BY_PLACE, Message("It is the only description beside causes or effects.")
)
LEADS_THE_ITEM = Evidence("leads-the-item", 0.15, Message("Its cells and its place are those of the {meaning}."))
A_DESCRIPTION = Evidence("a-description", 0.35, Message("It is a description beside causes or effects."))


def weighed_by_order(assignment: Assignment, claims: Sequence[Claim]) -> Iterator[Claim]:
    """The same claims with the evidence of their places, and the further claims that the places suggest."""
    table = Neighbourhood(assignment, claims)
    for claim in claims:
        if other := _read_in_place(table, claim):
            field, evidence = other
            yield Claim(claim.column, field, (*claim.evidence, evidence))
            # Of two priorities the second may yet be the only one with a meaning.
            is_open = evidence is SECOND_PRIORITY and not claim.column.is_headed_as_new
            yield claim if is_open else claim.adding(MEANS_OTHERWISE)
        else:
            yield claim.adding(*objections_to(table, claim), *_support_for(table, claim))
    for column in table.unclaimed:
        yield from _by_place_alone(table, column)


def _support_for(table: Neighbourhood, claim: Claim) -> Iterator[Evidence]:
    """'Main process' just before 'Sub-step' is a level of the item, though only a vague word says so."""
    column = claim.column
    if claim.field != fields.ITEM or column.score(Meaning.ITEM) >= CONTAINED or column.is_an_aside:
        return
    leads = any(other.index == column.index + 1 for other in table.claiming(fields.ITEM))
    if leads and column.holds_descriptions and len(column.sense.guesses) == 1:
        yield LEADS_THE_ITEM.about(meaning=term_for(Meaning.ITEM))


def _read_in_place(table: Neighbourhood, claim: Claim) -> tuple[Field, Evidence] | None:
    """The other field that a heading stands for, given where its column is."""
    column, field = claim.column, claim.field
    if other := _other_half(table, claim):
        return other, NAMES_TWO
    if field == fields.ACTION:
        return read_as_action(table, claim)
    if field in fields.CONTROLS:
        return read_as_control(table, claim)
    if field == fields.FAILURE_MODE:
        return read_beside_the_mode(table, claim)
    if field in (fields.ID, fields.ITEM):
        return read_beside_the_item(table, claim)
    if field in (fields.EVIDENCE, fields.COMPLETION_DATE):
        return read_beside_the_action(table, claim)
    if field == fields.STATED_PRIORITY and _is_second_priority(table, column):
        return field.revised, SECOND_PRIORITY
    return None


def _other_half(table: Neighbourhood, claim: Claim) -> Field | None:
    """'Component / Failure' is the failure mode, and 'Action / Status' the action, where nothing else is."""
    column, other = claim.column, _MORE_NEEDED.get(claim.field)
    if not other or not column.is_jointly_headed(other.meaning) or not column.holds_phrases:
        return None
    is_alone = set(table.claiming(other)) <= {column}
    return other if is_alone and not column.holds_progress else None


def _is_second_priority(table: Neighbourhood, column: Candidate) -> bool:
    return table.follows(column, fields.STATED_PRIORITY) or column.is_headed_as_new


def _by_place_alone(table: Neighbourhood, column: Candidate) -> Iterator[Claim]:
    """The claims of a column whose heading says too little, such as 'Description'."""
    if column.is_headed_just("bare_descriptions"):
        yield from _as_description(table, column)
    elif numbers_the_next_column(table, column):
        yield Claim(column, fields.STEP_NUMBER, (NUMBERS_THE_STEP.weighing(BY_PLACE),))


def _as_description(table: Neighbourhood, column: Candidate) -> Iterator[Claim]:
    if table.claiming(fields.FAILURE_MODE) or not table.claiming(fields.EFFECT, fields.CAUSE):
        return
    texts = [other for other in table.unclaimed if other.holds_words and table.precedes_a_rating(other)]
    if column in texts:
        yield Claim(column, fields.FAILURE_MODE, (ONLY_DESCRIPTION if len(texts) == 1 else A_DESCRIPTION,))
