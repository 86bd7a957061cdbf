"""Gives the columns of text and of results their fields, by all the evidence together."""

from bisect import bisect_left
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from fmea_report.model import fields
from fmea_report.model.actions import Status
from fmea_report.model.document import Notice
from fmea_report.model.fields import Field, Meaning, term_for
from fmea_report.model.messages import Message, said_at
from fmea_report.model.places import Place
from fmea_report.reading.cells.status_words import named_status
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.claims import KINDS_FOR_TEXT, is_contradicted_by_cells, own_claims
from fmea_report.reading.detect.columns.evidence import DOUBTFUL, Claim, Evidence, Grounds
from fmea_report.reading.detect.columns.form_fit import FormFit, best_fit, with_form_evidence
from fmea_report.reading.detect.columns.order.weighing import weighed_by_order
from fmea_report.reading.detect.columns.remedies import either_setting
from fmea_report.reading.detect.columns.results import is_proven_product
from fmea_report.reading.detect.columns.search import ColumnVerdict, assign
from fmea_report.reading.lexicon.headings import CONTAINED, level_in_group
from fmea_report.reading.lexicon.vocabulary import vocabulary

TIE = 0.01
"""Two readings that are nearer than this have the same evidence."""
LEAST_FOR_A_FURTHER = CONTAINED - 0.02
"""What a second column needs, to share a field. A blank one whose heading contains the field's name just has it."""
FOCUS_LEVEL = 2
"""The number of the focus element's columns in the AIAG & VDA form."""

NAMED_BETTER = Evidence("named-better", -1, Message("Another column has more evidence for this meaning."))

_LEVELLED = {fields.ITEM: "main_item", fields.FUNCTION: "main_item", fields.EFFECT: "main_effect"}
"""The fields that have levels, each with the list of words that mark the main one."""
_MAY_REPEAT = (*_LEVELLED, fields.ACTION)


@dataclass(frozen=True)
class TextColumns:
    assignment: Assignment
    fit: FormFit
    notices: list[Notice]


def with_texts(assignment: Assignment, results: Sequence[Claim], place: Place, *, is_best_try: bool) -> TextColumns:
    """`results` are the claims to be a stated RPN, which compete with the others."""
    settled = {*assignment.declared, *assignment.given.values()}
    claims = [*weighed_by_order(assignment, _claims_to_texts(assignment, results)), *results]
    fit = best_fit(assignment, claims)
    claims = [
        claim
        for claim in with_form_evidence(claims, fit, is_best_try=is_best_try)
        if claim.field not in settled and claim.column not in assignment.given
    ]
    may_repeat = {*_MAY_REPEAT, *_details_of_each_action(claims)}
    claims = _without_faint_repeats(claims, may_repeat)
    verdicts = list(assign(claims, may_repeat))
    chosen = sorted((verdict.claim for verdict in verdicts if verdict.claim), key=_main_first)
    grounds = {**_of_rejected(claims), **{verdict.column: _grounds(verdict) for verdict in verdicts}}
    assignment = assignment.with_fields({claim.column: claim.field for claim in chosen}, grounds)
    return TextColumns(assignment, fit, [*_warnings(verdicts, place), *_on_closings(chosen, place)])


def _claims_to_texts(assignment: Assignment, results: Sequence[Claim]) -> list[Claim]:
    """What the free columns claim on their own. One that is proven to be a product claims nothing else."""
    products = {claim.column for claim in results if is_proven_product(claim)}
    texts = [column for column in assignment.free if column not in products]
    claims = [claim for column in texts for claim in own_claims(column, assignment.declared)]
    return claims if assignment.is_settled(fields.ITEM) else _without_designators_as_ids(claims)


def _without_designators_as_ids(claims: list[Claim]) -> list[Claim]:
    """Where nothing else names the part, 'Ref des' does, and is no reference to the row."""
    if any(claim.field == fields.ITEM and claim.is_viable for claim in claims):
        return claims
    return [claim for claim in claims if not (claim.field == fields.ID and claim.column.is_headed_as_designator)]


def _details_of_each_action(claims: Sequence[Claim]) -> Iterator[Field]:
    """The fields, such as the owner, of which each of several actions has a column of its own."""
    strong = sorted(
        (claim for claim in claims if claim.weight >= LEAST_FOR_A_FURTHER), key=lambda each: each.column.index
    )
    actions = [claim.column.index for claim in strong if claim.field == fields.ACTION]
    for detail in fields.ACTION_FIELDS:
        columns = [claim.column for claim in strong if claim.field == detail]
        follows_own_action = len({bisect_left(actions, column.index) for column in columns}) == len(columns)
        if len(actions) > 1 and (follows_own_action or all(map(_names_a_kind, columns))):
            yield detail


def _names_a_kind(column: Candidate) -> bool:
    return any(vocabulary().mentions(kind, column.title) for kind in ("of_prevention", "of_detection"))


def _without_faint_repeats(claims: Sequence[Claim], may_repeat: Collection[Field]) -> list[Claim]:
    """Faint evidence gives a field that may repeat to one column at most."""
    strongest: dict[Field, Claim] = {}
    for claim in sorted(claims, key=lambda claim: -claim.weight):
        strongest.setdefault(claim.field, claim)

    def is_faint_repeat(claim: Claim) -> bool:
        return claim.field in may_repeat and claim.weight < LEAST_FOR_A_FURTHER and claim is not strongest[claim.field]

    return [claim.adding(NAMED_BETTER) if is_faint_repeat(claim) else claim for claim in claims]


def _main_first(claim: Claim) -> tuple[bool, bool, bool, float, bool, int]:
    """The order of the columns that share a field: the focus element or process step, and the end effect, lead."""
    column, known = claim.column, vocabulary()
    has_levels = claim.field in _LEVELLED
    is_main = has_levels and known.mentions(_LEVELLED[claim.field], column.title)
    is_side = has_levels and known.mentions("side_levels", column.title)
    if claim.field in (fields.ITEM, fields.FUNCTION) and (numbered := level_in_group(column.parts)):
        is_main = numbered[1] == FOCUS_LEVEL
        is_side = not is_main
    is_a_blank_level = has_levels and not column.filled
    return is_a_blank_level, is_side, not is_main, -claim.heading_score, KINDS_FOR_TEXT in claim.evidence, column.index


def _grounds(verdict: ColumnVerdict) -> Grounds:
    is_contradicted = verdict.claim is not None and is_contradicted_by_cells(verdict.column, verdict.claim.field)
    is_in_doubt = verdict.margin < DOUBTFUL or is_contradicted
    runner_up = verdict.runner_up.field if verdict.runner_up else Field(Meaning.NONE)
    if verdict.claim:
        return Grounds(verdict.claim.evidence, is_in_doubt, runner_up)
    if verdict.runner_up:
        return Grounds(verdict.runner_up.adding(NAMED_BETTER).evidence, is_in_doubt, runner_up)
    return Grounds()


def _of_rejected(claims: Sequence[Claim]) -> dict[Candidate, Grounds]:
    """For each column its best claim, to show why that came to nothing."""
    ascending = sorted((claim for claim in claims if claim.evidence), key=lambda claim: claim.weight)
    return {claim.column: Grounds(claim.evidence, runner_up=claim.field) for claim in ascending}


def _warnings(verdicts: Sequence[ColumnVerdict], place: Place) -> Iterator[Notice]:
    """Warns of a column that only its place speaks for or whose cells belie it, and of a tie for the failure mode."""
    for column, claim, _, margin in verdicts:
        if not claim:
            continue
        kept = {claim.field: [column]}
        is_only_placed = margin < DOUBTFUL and len(claim.evidence) == 1 and not column.sense.guesses
        if margin < TIE and claim.field == fields.FAILURE_MODE and (rival := _rival_for_mode(column, verdicts)):
            doubt = Message("{column} was taken for the failure mode, and not {other}.", other=rival.mention)
            remedy = either_setting(kept, {claim.field: [rival]})
        elif is_only_placed and claim.field in fields.TEXTS:
            doubt = Message("{column} was taken for the {name} by its place.", name=term_for(claim.field.meaning))
            remedy = either_setting(kept, {claim.field: []})
        elif is_contradicted_by_cells(column, claim.field):
            doubt = Message(
                "{column} was taken for the {name}, although its cells do not look like that.",
                name=term_for(claim.field.meaning),
            )
            remedy = either_setting(kept, {claim.field: []})
        else:
            continue
        yield Notice(said_at(place, doubt.given(column=column.mention), remedy), loud=True)


def _on_closings(chosen: Sequence[Claim], place: Place) -> Iterator[Notice]:
    """A heading that we know only in part must not complete actions quietly."""
    if not any(claim.field == fields.ACTION for claim in chosen):
        return
    for claim in chosen:
        column = claim.column
        closes = claim.field == fields.COMPLETION_DATE or (claim.field == fields.STATUS and _says_done(column))
        if closes and column.filled and column.names_more_than_a_closing:
            doubt = Message(
                "{column} was taken for the {name} of the actions, but may be that of something else.",
                column=column.mention,
                name=term_for(claim.field.meaning),
            )
            yield Notice(said_at(place, doubt, either_setting({claim.field: [column]}, {claim.field: []})), loud=True)


def _says_done(column: Candidate) -> bool:
    return Status.COMPLETED in map(named_status, column.filled)


def _rival_for_mode(chosen: Candidate, verdicts: Sequence[ColumnVerdict]) -> Candidate | None:
    for column, _, runner_up, margin in verdicts:
        is_tied = runner_up and runner_up.field == fields.FAILURE_MODE and margin < TIE
        if is_tied and column.holds_words and column.cells != chosen.cells:
            return column
    return None
