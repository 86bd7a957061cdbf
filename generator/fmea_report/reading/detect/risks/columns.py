"""Gives the columns of a table of hazards their fields, where its words mean something else than in an FMEA."""

import math
import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cache

from fmea_report.model import fields
from fmea_report.model.fields import DETECTION, OCCURRENCE, SEVERITY, Factor, Field, Meaning
from fmea_report.model.kinds import Discipline
from fmea_report.model.messages import Message
from fmea_report.model.settings import Settings
from fmea_report.reading.cells.probabilities import are_probabilities
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.evidence import Evidence, Grounds
from fmea_report.reading.lexicon.headings import CONTAINED, WEAK, interpret, is_weak
from fmea_report.reading.lexicon.risks import acceptance_in, zone_grade
from fmea_report.reading.lexicon.vocabulary import Words, vocabulary

_GROUNDS = Grounds((Evidence("of-a-risk-table", 1, Message("A risk analysis heads this column so.")),))
_PART = re.compile(r"\bP[ _]?(\d)\b", re.IGNORECASE)
_DIGITS = re.compile(r"[0-9]{1,4}")
_ASIDE = re.compile(r"[(（\[\n:?/]| [-–] ")
_YES_OR_NO = re.compile(r"\b\w{1,3} ?(?:/|or) ?No?\b", re.IGNORECASE)
_OF_THE_CHAIN = ("hazards", "hazardous_situations", "harms")
_LETTERS: dict[Factor, str] = {SEVERITY: "S", OCCURRENCE: "POL"}


def is_headed(heading: str, name: str) -> bool:
    """Whether a heading is one of a list, but for fillers, an aside and the group above it.

    A line break may start an aside, or only wrap the name.
    """
    parts = [text for part in heading.split(" / ")[-2:] for text in (part, part.replace("\n", " "))]
    return any(vocabulary().essence(_ASIDE.split(part)[0]) in _essences(name) for part in parts)


@cache
def _essences(name: str) -> set[Words]:
    return set(map(vocabulary().essence, vocabulary().listed(name)))


def lists_hazards(headings: Sequence[str]) -> bool:
    """Whether the headings name two of hazard, hazardous situation and harm. An FMEA may have any one."""
    places = [{at for at, heading in enumerate(headings) if is_headed(heading, name)} for name in _OF_THE_CHAIN]
    return sum(map(bool, places)) > 1 and len(set().union(*places)) > 1


def is_of_harm(assignment: Assignment, settings: Settings) -> bool:
    if settings.discipline:
        return settings.discipline == Discipline.MEDICAL
    return lists_hazards([column.own_heading for column in assignment.candidates])


def with_risk_texts(assignment: Assignment) -> Assignment:
    """Leaves a table of another kind as it is."""
    if lists_hazards([column.own_heading for column in assignment.candidates]):
        for step in (_chain, _accounts_of_controls, _controls, _acceptability):
            assignment = _with_found(assignment, step(assignment))
    return assignment


def with_risk_columns(assignment: Assignment) -> Assignment:
    """Gives the texts and ratings of a table of hazards their fields, and P1 and P2 theirs in an FMEA too.

    There they are raters, unless it speaks of harm or they hold probabilities.
    """
    headings = [column.own_heading for column in assignment.candidates]
    if not _speaks_of_harm(headings) and not any(map(_is_a_numeric_part, assignment.candidates)):
        return assignment
    assignment = _without_parts_as_raters(assignment)
    is_declared = bool(assignment.columns_for(Field(DETECTION)))
    has_detection = is_declared or any(_may_rate(each, DETECTION) for each in assignment.free)
    if has_detection:
        assignment = _with_found(assignment, _hazards_beside_the_mode(assignment))
    if has_detection or not lists_hazards(headings):
        return _with_found(assignment, _probability_parts(assignment))
    assignment = with_risk_texts(assignment)
    assignment = _with_found(assignment, _probability_parts(assignment))
    for factor in (SEVERITY, OCCURRENCE):
        assignment = _with_found(assignment, _ratings(assignment, factor))
    if any(column.score(DETECTION) > WEAK for column in assignment.free):
        return assignment
    assignment = _with_found(assignment, _risk_indexes(assignment))
    # Harm is rated without detection, so that a further column of small numbers is no such rating.
    return replace(assignment, declared={Field(DETECTION): [], **assignment.declared})


def _hazards_beside_the_mode(assignment: Assignment) -> dict[Candidate, Field]:
    """A device's FMEA may name the hazard that a failure leads to. Without a harm or an effect, that is the effect."""
    names = ("hazards", "hazardous_situations")
    hazards = [each for each in assignment.free if any(is_headed(each.own_heading, name) for name in names)]
    others = [each for each in assignment.free if each not in hazards]
    has_mode = any(each.filled and each.score(Meaning.FAILURE_MODE) > WEAK for each in others)
    has_effect = any(each.score(Meaning.EFFECT) >= WEAK for each in others)
    if not has_mode or not has_effect:
        return {}
    return {each: fields.HAZARD for each in hazards if each.holds_descriptions}


def _speaks_of_harm(headings: Sequence[str]) -> bool:
    return any(is_headed(heading, name) for heading in headings for name in _OF_THE_CHAIN)


def _is_a_numeric_part(column: Candidate) -> bool:
    return bool(_part_in(column)) and are_probabilities(column.filled)


def settled_factors(assignment: Assignment) -> list[Factor]:
    """Those that `with_risk_columns` has decided, so that no further columns are to be looked for."""
    given = {assignment.given.get(each) for each, grounds in assignment.grounds.items() if grounds == _GROUNDS}
    settled = [factor for factor in _LETTERS if Field(factor) in given]
    return [*settled, DETECTION] if given and assignment.is_settled(Field(DETECTION)) else settled


def _with_found(assignment: Assignment, found: Mapping[Candidate, Field]) -> Assignment:
    wanted = {column: field for column, field in found.items() if field not in assignment.declared}
    return assignment.with_fields(wanted, dict.fromkeys(wanted, _GROUNDS))


def _without_parts_as_raters(assignment: Assignment) -> Assignment:
    """A project file may name P1 and P2 as two raters of the occurrence. Their mean means nothing."""
    named = assignment.declared.get(Field(OCCURRENCE), ())
    if sorted(map(_part_in, named)) != [1, 2] or len(assignment.declared.get(Field(SEVERITY), ())) > 1:
        return assignment
    declared = {field: columns for field, columns in assignment.declared.items() if field != Field(OCCURRENCE)}
    given = {column: field for column, field in assignment.given.items() if column not in named}
    return replace(assignment, declared=declared, given=given)


def _chain(assignment: Assignment) -> dict[Candidate, Field]:
    """The columns of mode, hazard, cause and effect."""
    texts = [column for column in assignment.free if not column.holds_codes]

    def headed(name: str) -> list[Candidate]:
        return [column for column in texts if is_headed(column.own_heading, name)][:1]

    def scoring(meaning: Meaning, but: Collection[Candidate]) -> list[Candidate]:
        return [column for column in texts if column.score(meaning) > WEAK and column not in but]

    hazard, situation, harm = headed("hazards"), headed("hazardous_situations"), headed("harms")
    modes = scoring(Meaning.FAILURE_MODE, but=[*hazard, *situation])
    found = _subjects(assignment, modes[:1], situation, hazard)
    events = [column for column in texts if column.is_headed_with("of_event_sequences") and column not in found]
    causes = scoring(Meaning.CAUSE, but=[*found, *events])
    effects = scoring(Meaning.EFFECT, but=[*found, *harm])
    found |= dict.fromkeys([*events[:1], *causes[:1]], fields.CAUSE)
    nearer = [column for column in filter(_is_a_nearer_effect, texts) if column not in found]
    return found | dict.fromkeys([*harm, *effects, *nearer], fields.EFFECT)


def _subjects(
    assignment: Assignment, mode: list[Candidate], situation: list[Candidate], hazard: list[Candidate]
) -> dict[Candidate, Field]:
    """The row is about its failure mode if it has one, else about its hazardous situation, else about its hazard.

    Beside a failure mode, the hazardous situation goes with the hazard.
    """
    modes = [*mode, *assignment.columns_for(fields.FAILURE_MODE)]
    if any(column.filled for column in modes):
        return dict.fromkeys(mode, fields.FAILURE_MODE) | dict.fromkeys([*hazard, *situation], fields.HAZARD)
    found = dict.fromkeys([*mode, *situation], fields.FAILURE_MODE)
    return found | dict.fromkeys(hazard, fields.HAZARD if modes or situation else fields.FAILURE_MODE)


def _is_a_nearer_effect(column: Candidate) -> bool:
    """As 'Local effect' is. Other vague names, such as 'Impact', may head the severity."""
    return is_weak(column.score(Meaning.EFFECT)) and column.is_headed_with("side_levels", "nearer_effects")


def _accounts_of_controls(assignment: Assignment) -> dict[Candidate, Field]:
    found = {}
    controls = {column.index for column in assignment.free if _names_controls(column)}
    for column in assignment.free:
        if (field := _account_in(column, follows_controls=column.index - 1 in controls)) is not None:
            found[column] = field
    # Of 'Benefit-risk needed?' and 'Benefit-risk analysis', the second is the main one.
    return dict(sorted(found.items(), key=lambda each: each[0].holds_progress and each[1] != fields.EVIDENCE))


def _account_in(column: Candidate, *, follows_controls: bool) -> Field | None:
    """What a column tells of the risk controls, if anything. A verification that is only planned is no evidence."""
    if column.is_headed_with("of_benefits"):
        return fields.JUSTIFICATION
    if column.is_headed_with("of_new_risks") and not (column.is_numeric or _holds_zones(column)):
        return fields.NEW_RISK
    is_bare_type = follows_controls and column.is_headed_just("bare_types")
    if column.is_headed_with("of_control_types") or is_bare_type:
        return fields.CONTROL_TYPE
    if column.is_headed_with("of_verifications"):
        is_plan = column.is_headed_with("of_verification_plans") or column.holds_dates
        return Field(Meaning.NONE) if is_plan else fields.EVIDENCE
    return None


def _names_controls(column: Candidate) -> bool:
    is_named = column.is_headed_with("of_risk_controls") or column.own_score(Meaning.CONTROL) > WEAK
    is_other = column.is_numeric or column.holds_ticks or column.holds_references or column.sense.is_something_else
    is_rating = any(_may_rate(column, factor) for factor in _LETTERS) or _holds_zones(column) or _part_in(column)
    is_detail = any(column.own_score(each.meaning) >= CONTAINED for each in fields.ACTION_FIELDS[1:])
    return is_named and not (is_other or is_rating or is_detail or column.is_headed_with("numberings"))


def _controls(assignment: Assignment) -> dict[Candidate, Field]:
    """A risk control is what the residual ratings rest on, as new ratings rest on an action."""
    named = [column for column in assignment.free if _names_controls(column)]
    return dict.fromkeys([each for each in named if not each.is_headed_with("in_place")] or named, fields.ACTION)


def _holds_zones(column: Candidate) -> bool:
    return bool(column.filled) and 2 * sum(map(bool, map(zone_grade, column.filled))) > len(column.filled)


def _acceptability(assignment: Assignment) -> dict[Candidate, Field]:
    def states_it(column: Candidate) -> bool:
        if any(_may_rate(column, factor) for factor in (*_LETTERS, DETECTION)) or column.is_headed_with("of_reasons"):
            return False
        # The N or the 'No' of '(Y/N)' abbreviates no number.
        if vocabulary().mentions("numberings", _YES_OR_NO.sub("", column.own_heading)):
            return False
        is_asked = column.is_headed_with("acceptances")
        answers = [acceptance_in(cell) is not None for cell in column.filled]
        is_headed_so = column.is_headed_with("of_acceptability") or column.sense.stage is not None
        return (is_asked and 2 * sum(answers) >= len(answers)) or (is_headed_so and _holds_zones(column))

    stated = filter(states_it, assignment.free)
    return {
        each: fields.ACCEPTABILITY.revised if _is_later(each, assignment) else fields.ACCEPTABILITY for each in stated
    }


def _risk_indexes(assignment: Assignment) -> dict[Candidate, Field]:
    """Only those that are mostly the product of two ratings, since some teams add them, or number the cells."""
    found = {}
    for index in (fields.STATED_RPN, fields.STATED_RPN.revised):
        ratings = assignment.columns_for(*(Field(factor, stage=index.stage) for factor in _LETTERS))
        if len(ratings) != len(_LETTERS):
            continue
        for column in assignment.free:
            is_placed = column.is_numeric and _is_later(column, assignment) == index.is_revised
            if is_placed and column.is_headed_with("of_risk_indexes") and _is_mostly_product(column, ratings):
                found[column] = index
                break
    return found


def _is_mostly_product(column: Candidate, ratings: Sequence[Candidate]) -> bool:
    """By the digits in their cells, since a rating may be written as 'S3'."""
    lines = zip(column.cells, *(each.cells for each in ratings), strict=True)
    numbers = [[int(found[0]) for cell in line if (found := _DIGITS.search(cell))] for line in lines]
    fits = [line[0] == math.prod(line[1:]) for line in numbers if len(line) > len(ratings)]
    return 2 * sum(fits) > len(fits)


def _is_later(column: Candidate, assignment: Assignment) -> bool:
    """Whether it is headed as residual, or follows the controls while some rating comes before them."""
    if column.sense.stage:
        return column.is_headed_as_new
    start = min((each.index for each in assignment.columns_for(fields.ACTION)), default=column.index)
    before = (each for each in assignment.candidates if each.index < start)
    return column.index > start and any(_may_rate(each, SEVERITY) for each in before)


def _part_in(column: Candidate) -> int:
    """The n of a heading with one Pn, and else 0."""
    if len(numbers := set(_PART.findall(unicodedata.normalize("NFKC", column.own_heading)))) == 1:
        return int(numbers.pop())
    if numbers:
        return 0
    if column.is_headed_with("of_second_probability"):
        return 2
    return 1 if column.is_headed_with("of_first_probability") else 0


def _probability_parts(assignment: Assignment) -> dict[Candidate, Field]:
    """The columns of P1 and P2, where these are the two parts of one probability.

    Beside S1 and S2, or on either side of the controls, they are the probabilities before and after.
    """
    numbered = [each for each in assignment.free if _part_in(each) and not each.is_headed_with("of_reasons")]
    if any(map(_rates_severity_or_detection, numbered)):
        return {}  # 'Severity P1' is a rater's, and so then is 'Occurrence P1'.
    first = [each for each in numbered if not _is_later(each, assignment)]
    if sorted(map(_part_in, first)) != [1, 2] or (_has_second_severity(assignment) and len(numbered) == len(first)):
        return {}
    found = {}
    for column in numbered:
        if (number := _part_in(column)) in (1, 2):
            part = fields.PROBABILITY_PARTS[number - 1]
            found[column] = part if column in first else part.revised
    return found


def _rates_severity_or_detection(column: Candidate) -> bool:
    if column.is_headed_with("hazardous_situations"):
        return False
    return any(column.score(factor) >= CONTAINED for factor in (SEVERITY, DETECTION)) or "S" in column.sense.letters


def _has_second_severity(assignment: Assignment) -> bool:
    return any(column.sense.letters.get("S") == "2" for column in assignment.free)


def _may_rate(column: Candidate, factor: Factor) -> bool:
    if column.holds_sentences or column.is_headed_with("of_reasons"):
        return False
    if factor == DETECTION and not column.holds_ratings(factor):
        return False
    if factor == OCCURRENCE and len(set(_PART.findall(column.own_heading))) == 2:
        return True
    own = interpret(column.own_heading)
    is_lettered = any(own.letters.get(letter) in ("", "1", "2") for letter in _LETTERS.get(factor, "D"))
    return is_lettered or column.own_score(factor) >= CONTAINED


def _ratings(assignment: Assignment, factor: Factor) -> dict[Candidate, Field]:
    """One column before the controls and one after, whatever words or numbers they hold. Others may be raters'."""
    columns = [each for each in assignment.free if _may_rate(each, factor)]
    later = [each for each in columns if _is_later(each, assignment)]
    first = [each for each in columns if each not in later]
    has_parts = factor == OCCURRENCE and bool(assignment.columns_for(*fields.PROBABILITY_PARTS))
    if len(first) > 1 or len(later) > 1 or not (first or has_parts or Field(factor) in assignment.declared):
        return {}
    return dict.fromkeys(first, Field(factor)) | dict.fromkeys(later, Field(factor).revised)
