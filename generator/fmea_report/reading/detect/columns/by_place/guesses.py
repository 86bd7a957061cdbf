"""Gives the fields that no heading names to the columns that suit them best, and says so."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import filterfalse
from typing import NamedTuple

from fmea_report.model import fields
from fmea_report.model.actions import Status
from fmea_report.model.document import Notice
from fmea_report.model.fields import Field, Meaning, term_for
from fmea_report.model.messages import Message, said_at
from fmea_report.model.places import Place
from fmea_report.reading.cells.statuses import judge
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.by_place.leftovers import leftovers
from fmea_report.reading.detect.columns.by_place.suggestions import SUGGESTERS
from fmea_report.reading.detect.columns.by_place.table import PartlyReadTable, Suggestion, Support
from fmea_report.reading.detect.columns.candidate import SAMPLE_ROWS, Candidate
from fmea_report.reading.detect.columns.evidence import Evidence, Grounds

SUITS = Evidence("suits", 0.5, Message("Its cells and its place are those of the {meaning}."))
MAY_SUIT = Evidence("may-suit", 0.35, Message("Its cells and its place could be those of the {meaning}."))

_HINTS = {
    fields.ID: ("numberings",),
    fields.ITEM: ("steps", "bare_descriptions", "designators"),
    fields.FUNCTION: ("cues_of_functions",),
    fields.FAILURE_MODE: ("titles", "bare_descriptions"),
    fields.EFFECT: ("cues_of_effects",),
    fields.CAUSE: ("cues_of_causes",),
    fields.SPECIAL: ("cues_of_marks",),
    **dict.fromkeys(fields.CONTROLS, ("cues_of_controls", "in_place")),
    fields.ACTION: ("cues_of_actions", "proposals"),
    fields.OWNER: ("roles",),
    fields.STATUS: ("cues_of_statuses",),
    fields.TARGET_DATE: ("cues_of_targets", "cues_of_dates", "forecasts"),
    fields.COMPLETION_DATE: ("accomplished", "actuals", "cues_of_dates"),
}
"""For each field, the lists of the words by which a heading hints at it."""


class Guesses(NamedTuple):
    assignment: Assignment
    notices: list[Notice]
    """On those that need no warning."""
    doubtful: dict[Field, Candidate]
    doubts: list[Message]
    """What the warning says of those."""


def with_guesses(assignment: Assignment, place: Place) -> Guesses:
    guesses = []
    for suggest in SUGGESTERS:
        suggestions = filterfalse(_closes_other_work, suggest(PartlyReadTable(assignment)))
        best = max(suggestions, key=lambda each: each.support, default=None)
        if best and best.support > Support.SLIGHT:
            assignment = assignment.with_fields({best.column: best.field}, {best.column: _grounds(best)})
            guesses.append(best)
    closing = _closing(guesses, assignment)
    doubtful = [guess for guess in guesses if not _is_safe(guess) or guess in closing]
    doubts = list(map(_taken, doubtful))
    if closing:
        doubts.append(Message("Actions may count as completed because of this."))
    in_doubt = {guess.column: replace(_grounds(guess), is_in_doubt=True) for guess in doubtful}
    return Guesses(
        replace(assignment, grounds={**assignment.grounds, **in_doubt}),
        [Notice(said_at(place, _taken(guess))) for guess in guesses if guess not in doubtful],
        {guess.field: guess.column for guess in doubtful},
        doubts,
    )


def possible_fields(assignment: Assignment) -> list[tuple[Candidate, Field]]:
    """The columns without a meaning, with each lacking field that they could well have, the likeliest first."""
    table = PartlyReadTable(assignment)
    suited = [(column, field) for suggest in SUGGESTERS for column, field, _ in suggest(table)]
    return sorted([*suited, *leftovers(table)], key=lambda pair: not pair[0].score(pair[1].meaning))


def _closes_other_work(guess: Suggestion) -> bool:
    """'Complaint status' is not read as the actions', and only a warning names it."""
    return guess.field in fields.CLOSING_FIELDS and guess.column.is_of_other_work


def _is_safe(guess: Suggestion) -> bool:
    """A guess that rests on no word of the heading is never safe."""
    column, field, support = guess
    is_hinted = column.score(field.meaning) > 0 or column.is_headed_with(*_HINTS.get(field, ()))
    return support == Support.GOOD and is_hinted


def _grounds(guess: Suggestion) -> Grounds:
    evidence = SUITS if guess.support == Support.GOOD else MAY_SUIT
    return Grounds((evidence.about(meaning=term_for(guess.field.meaning)),), runner_up=Field(Meaning.NONE))


def _taken(guess: Suggestion) -> Message:
    return Message(
        "{column} was taken for the {name} by its cells and its place.",
        column=guess.column.mention,
        name=term_for(guess.field.meaning),
    )


def _closing(guesses: Sequence[Suggestion], assignment: Assignment) -> list[Suggestion]:
    """The guesses of a status or a completion date, if an action may be completed that without them is not."""
    closing = [guess for guess in guesses if guess.field in fields.CLOSING_FIELDS]
    if not closing or not assignment.columns_for(fields.ACTION):
        return []
    return closing if _may_complete({guess.column for guess in closing}, assignment) else []


def _may_complete(guessed: set[Candidate], assignment: Assignment) -> bool:
    sampled = len(assignment.candidates[0].cells)
    # Rows beyond the sample are unseen, and a cell of several lines may tell of several actions.
    if sampled >= SAMPLE_ROWS - 1 or any("\n" in "".join(column.cells) for column in guessed):
        return True
    rows = range(sampled)
    return any(_is_completed(assignment, row, set()) and not _is_completed(assignment, row, guessed) for row in rows)


def _is_completed(assignment: Assignment, row: int, without: set[Candidate]) -> bool:
    def cell(field: Field) -> str:
        return next((column.cells[row] for column in assignment.columns_for(field) if column not in without), "")

    is_rerated = any(map(cell, assignment.revised_fields))
    verdict = judge(*map(cell, fields.CLOSING_FIELDS), is_rerated=is_rerated, action=cell(fields.ACTION))
    return verdict.status == Status.COMPLETED
