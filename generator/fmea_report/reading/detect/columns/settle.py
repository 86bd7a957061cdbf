"""From a survey of a table's columns to the field of each."""

import dataclasses
from collections.abc import Mapping, Set
from dataclasses import dataclass

from fmea_report.model import fields
from fmea_report.model.document import Notice
from fmea_report.model.errors import FmeaError
from fmea_report.model.fields import FREQUENCY, MONITORING, OCCURRENCE, Factor, Field, Meaning
from fmea_report.model.messages import Message
from fmea_report.model.reading import PlacedColumn
from fmea_report.reading.detect.columns.advice import advice_on, on_further_new_ratings
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.by_place.controls import with_kind_of_control
from fmea_report.reading.detect.columns.by_place.guesses import with_guesses
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.claims import heading_evidence
from fmea_report.reading.detect.columns.evidence import Claim, Evidence, Grounds
from fmea_report.reading.detect.columns.factors.options import Landmarks
from fmea_report.reading.detect.columns.factors.ratings import RatingColumns, choose_ratings
from fmea_report.reading.detect.columns.results import (
    claims_beside_raters,
    is_named_rpn,
    may_be_rpn,
    rpn_claims,
    with_missing_factor,
    without_other_products,
)
from fmea_report.reading.detect.columns.survey import Survey
from fmea_report.reading.detect.columns.texts import with_texts
from fmea_report.reading.lexicon.headings import CONTAINED
from fmea_report.reading.lexicon.vocabulary import vocabulary

DECLARED = Evidence("declared", 10, Message("The project file names this column, or its heading declares a factor."))
_OF_ACTIONS = (Meaning.ACTION, Meaning.OWNER, Meaning.EVIDENCE, Meaning.COMPLETION_DATE)


@dataclass(frozen=True)
class SettledColumns:
    columns: tuple[PlacedColumn, ...]
    factors: tuple[Factor, ...]
    only_revised: bool
    notices: tuple[Notice, ...]
    question: FmeaError | None = None
    """What the project file has to decide before these columns may be used."""
    grounds: Mapping[int, Grounds] = dataclasses.field(default_factory=dict)
    """By the index of each column."""
    has_headed_failures: bool = True
    """Whether a failure mode, an effect or a cause was found without a guess by place."""


def settle(survey: Survey, *, is_best_try: bool = False) -> SettledColumns:
    """Settles the ratings first, since the other columns are judged by where they stand to those."""
    assignment, place = survey.assignment, survey.place
    rest = survey.unknown_columns
    ratings = _ratings(survey)
    revised = {column: field for column, field in ratings.revised.items() if field not in assignment.declared}
    assignment = assignment.with_fields(ratings.first | revised, ratings.grounds)
    assignment = without_other_products(assignment, survey.options)
    texts = with_texts(assignment, _results(survey, assignment, ratings), place, is_best_try=is_best_try)
    assignment, on_factors = with_missing_factor(texts.assignment, place)
    has_headed_failures = bool(assignment.columns_for(*fields.CHAIN))
    assignment = _with_revised_by_name(assignment, ratings)
    guesses = with_guesses(_with_later_target(_as_a_list_of_actions(assignment)), place)
    assignment = with_kind_of_control(guesses.assignment)
    advice = [
        *advice_on(guesses, texts.fit, rest, place),
        *on_further_new_ratings(assignment, ratings.possibly_revised, place),
    ]
    return SettledColumns(
        columns=_placed(assignment),
        factors=_rated(assignment),
        only_revised=ratings.only_revised,
        notices=(*ratings.notices, *on_factors, *texts.notices, *guesses.notices, *advice),
        question=survey.unmatched or ratings.question,
        grounds={column.index: _grounds(column, assignment) for column in assignment.candidates},
        has_headed_failures=has_headed_failures,
    )


def _results(survey: Survey, assignment: Assignment, ratings: RatingColumns) -> list[Claim]:
    rest = [column for column in survey.unknown_columns if column not in assignment.given]
    if any(field.rater for field in ratings.first.values()):
        return [] if survey.weighs_raters or survey.is_counted else list(claims_beside_raters(rest, assignment))
    return list(rpn_claims(rest, assignment, only_revised=ratings.only_revised)) if assignment.factors else []


def _ratings(survey: Survey) -> RatingColumns:
    """Where a form has both a DFMEA's ratings and those of FMEA-MSR, each set comes again after its own actions."""
    options, landmarks = survey.options, _landmarks(survey)
    if FREQUENCY not in options or not (options[OCCURRENCE] or OCCURRENCE in landmarks.declared):
        return choose_ratings(options, landmarks, survey.place)

    def chosen(factors: Set[Factor]) -> RatingColumns:
        declared = {factor: columns for factor, columns in landmarks.declared.items() if factor in factors}
        own = {factor: each for factor, each in options.items() if factor in factors}
        return choose_ratings(own, dataclasses.replace(landmarks, declared=declared), survey.place)

    of_msr = {FREQUENCY, MONITORING}
    return chosen(set(survey.assignment.factors) - of_msr).joined(chosen(of_msr))


def _grounds(column: Candidate, assignment: Assignment) -> Grounds:
    field = assignment.given.get(column)
    if field and column in assignment.declared.get(field._replace(rater=""), ()):
        return Grounds((DECLARED,))
    grounds = assignment.grounds.get(column, Grounds())
    if field and not grounds.evidence:
        return Grounds((heading_evidence(field.meaning, max(column.score(field.meaning), CONTAINED)),))
    return grounds


def _rated(assignment: Assignment) -> tuple[Factor, ...]:
    return tuple(factor for factor in assignment.factors if assignment.columns_for(Field(factor)))


def _landmarks(survey: Survey) -> Landmarks:
    assignment, rest = survey.assignment, survey.unknown_columns
    declared = assignment.declared
    stated = declared.get(fields.STATED_RPN) or [each for each in rest if may_be_rpn(each) and each.score(Meaning.RPN)]
    about_actions = [column for column in rest if max(map(column.score, _OF_ACTIONS)) >= CONTAINED]
    actions = assignment.columns_for(fields.ACTION) or about_actions
    return Landmarks(
        sorted(stated, key=lambda column: (column.is_headed_as_new, not is_named_rpn(column))),
        actions,
        {factor: declared[Field(factor)] for factor in assignment.factors if Field(factor) in declared},
        computed=[fields.OCCURRENCE] if survey.is_counted else [],
    )


def _with_revised_by_name(assignment: Assignment, ratings: RatingColumns) -> Assignment:
    """Finds that 'Cost after' revises 'Cost', though the vocabulary knows neither."""
    essence = vocabulary().essence
    for factor in assignment.factors:
        first, revised = assignment.columns_for(Field(factor)), Field(factor).revised
        if (
            len(first) != 1
            or not first[0].parts
            or assignment.is_settled(revised)
            or factor in ratings.possibly_revised
        ):
            continue
        name = set(essence(first[0].parts[-1]))
        for column in assignment.free:
            is_later = column.is_headed_as_new and column.holds_ratings(factor)
            if is_later and name and name < set(essence(column.title)):
                assignment = assignment.with_fields({column: revised})
                break
    return assignment


def _as_a_list_of_actions(assignment: Assignment) -> Assignment:
    """Measures that have owners and dates, and neither failures nor ratings, are actions and no controls."""
    measures = assignment.columns_for(fields.CONTROL)
    if len(measures) != 1 or assignment.first_ratings or assignment.columns_for(fields.ACTION, *fields.CHAIN):
        return assignment
    is_tracked = assignment.columns_for(fields.OWNER) and any(column.holds_dates for column in assignment.candidates)
    return assignment.with_fields({measures[0]: fields.ACTION}) if is_tracked else assignment


def _with_later_target(assignment: Assignment) -> Assignment:
    """'Revised due' beside 'Due' is a further target date of the one action."""
    actions, targets = assignment.columns_for(fields.ACTION), assignment.columns_for(fields.TARGET_DATE)
    if len(actions) != 1 or len(targets) != 1 or fields.TARGET_DATE in assignment.declared:
        return assignment
    later = [each for each in assignment.free if each.score(Meaning.TARGET_DATE) and each.index > targets[0].index]
    put_off = [each for each in later if each.holds_dates and each.is_headed_with("postponements")]
    return assignment.with_fields(dict.fromkeys(put_off[:1], fields.TARGET_DATE))


def _placed(assignment: Assignment) -> tuple[PlacedColumn, ...]:
    """Every column with a field of its own. A further column of a meaning is told apart by its heading."""
    columns = []
    taken, levels = set(), set()
    for candidate in [*assignment.given, *assignment.free]:
        field = assignment.given.get(candidate, Field(Meaning.NONE))
        if field.meaning == Meaning.NONE or field in taken:
            level = f"{candidate.title} ({candidate.letter})" if candidate.title in levels else candidate.title
            levels.add(level)
            field = field._replace(level=level)
        taken.add(field)
        columns.append(PlacedColumn(field, candidate.title, candidate.index))
    return tuple(sorted(columns, key=lambda column: column.index))
