"""The evidence for a stated RPN. One confirms the factors, or shows that a factor is missing."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product as combinations_of
from statistics import fmean

from fmea_report.model import fields
from fmea_report.model.document import Notice
from fmea_report.model.fields import DETECTION, MONITORING, Field, Meaning, settable_fields
from fmea_report.model.messages import Listed, Message, said_at
from fmea_report.model.places import Place
from fmea_report.reading.cells.weights import split_weight
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.candidate import CONFIRMING, Candidate
from fmea_report.reading.detect.columns.claims import VAGUE_HEADING, heading_evidence
from fmea_report.reading.detect.columns.evidence import Claim, Evidence, Grounds
from fmea_report.reading.detect.columns.factors.options import RatingOptions
from fmea_report.reading.detect.columns.factors.products import (
    FEWEST_PRODUCTS,
    MOST_RIVALS,
    MOST_TRIED,
    REVEALING,
    is_product,
)
from fmea_report.reading.detect.columns.factors.rival_sets import is_headed_as_earlier
from fmea_report.reading.detect.monitoring.columns import is_headed_as_monitoring
from fmea_report.reading.lexicon.headings import CONTAINED, KEPT_MARK, WEAK, is_weak
from fmea_report.reading.lexicon.vocabulary import vocabulary

MAY_BE_RPN = VAGUE_HEADING.weighing(0.1).about(meaning=fields.term_for(Meaning.RPN))
IS_THE_PRODUCT = Evidence("is-the-product", 0.5, Message("It is the product of {columns}."))
HEADED_AS_NEW = Evidence("headed-as-new", 0.3, Message("The heading says that it is from after the actions."))
LOWERS_THE_PRODUCT = Evidence("lowers-the-product", 0.2, Message("No number in it exceeds the first RPN."))
AFTER_NEW_RATINGS = Evidence("after-new-ratings", 0.1, Message("It follows new ratings."))
NOT_AFTER_FIRST = Evidence("not-after-first", -0.5, Message("It follows the new ratings, and not the first ones."))
IN_THE_PRODUCT = Evidence("in-the-product", 1.5, Message("The stated RPN in {column} is a product that includes it."))


def may_be_rpn(column: Candidate) -> bool:
    return column.is_numeric or (not column.filled and column.score(Meaning.RPN) > WEAK)


def is_named_rpn(column: Candidate) -> bool:
    """Whether its heading says RPN, and not just 'Risk' or 'Total'."""
    return column.score(Meaning.RPN) >= CONTAINED and not is_weak(column.score(Meaning.RPN))


def without_other_products(assignment: Assignment, options: RatingOptions) -> Assignment:
    """The RPN of ratings that are not read, or of an earlier review, is only kept. It would be reported as wrong."""
    if any(field.rater for field in assignment.given.values()):
        return assignment
    unread = _unread_sets(assignment, options)
    others = []
    for column in assignment.free:
        is_earlier = is_named_rpn(column) and column.is_numeric and is_headed_as_earlier(column)
        if is_earlier or any(is_product(column, each) for each in unread):
            used = (assignment.first_ratings, _with_unchanged(assignment))
            if assignment.first_ratings and max(map(column.agreement_with_product, used)) < CONFIRMING:
                others.append(column)
    return assignment.with_fields(dict.fromkeys(others, Field(Meaning.NONE)))


def _unread_sets(assignment: Assignment, options: RatingOptions) -> list[tuple[Candidate, ...]]:
    free = assignment.free
    unread = [[option.column for option in each if option.column in free][:MOST_RIVALS] for each in options.values()]
    return list(combinations_of(*filter(None, unread)))


def rpn_claims(columns: Sequence[Candidate], assignment: Assignment, *, only_revised: bool) -> Iterator[Claim]:
    first = assignment.first_ratings
    revised = assignment.columns_for(*(assignment.given[column].revised for column in first))
    for column in filter(may_be_rpn, columns):
        is_marked = column.is_headed_as_new and not only_revised
        is_late = any(column.index > each.index for each in revised)
        if not is_marked:
            yield _first_rpn(column, first, is_late=is_late)
        if is_marked or is_late:
            place = HEADED_AS_NEW if is_marked else AFTER_NEW_RATINGS
            if evidence := _as_product(column, revised) or _as_product(column, _with_unchanged(assignment)):
                yield Claim(column, fields.STATED_RPN.revised, (*evidence, place))
                continue
        yield from _new_rpn_without_ratings(column, assignment, is_marked=is_marked)


def _new_rpn_without_ratings(column: Candidate, assignment: Assignment, *, is_marked: bool) -> Iterator[Claim]:
    """A team may state the RPN after the actions, and not the ratings that give it."""
    if is_marked:
        heading = HEADED_AS_NEW
    elif _is_a_later_rpn(column, assignment.candidates):
        heading = heading_evidence(Meaning.RPN, column.score(Meaning.RPN))
    else:
        return
    if _is_a_lowered_product(column, assignment.first_ratings):
        yield Claim(column, fields.STATED_RPN.revised, (heading, LOWERS_THE_PRODUCT))


def _is_a_later_rpn(column: Candidate, columns: Sequence[Candidate]) -> bool:
    """As 'RPN at review' is, where the first RPN and then the actions stand before it."""
    stated = next((each for each in columns if each.is_numeric and is_named_rpn(each)), column)
    between = (each for each in columns if stated.index < each.index < column.index)
    return is_named_rpn(column) and any(each.score(Meaning.ACTION) > WEAK for each in between)


def _is_a_lowered_product(column: Candidate, first: Sequence[Candidate]) -> bool:
    """Whether it is headed only 'Residual' or 'New risk', over numbers that are higher than the ratings."""
    is_bare = column.score(Meaning.RPN) or column.is_headed_just("after")
    if not is_bare or len(first) < 2 or _highest([column]) <= _highest(first):
        return False
    pairs = column.beside_products(first)
    return bool(pairs) and all(new <= old and new.is_integer() for new, old in pairs)


def _highest(columns: Sequence[Candidate]) -> float:
    return max((number for column in columns for number in column.numbers if number > 0), default=0)


def _with_unchanged(assignment: Assignment) -> list[Candidate]:
    """Each factor after the actions. In a row that is rated again, one without a new rating stays as it was."""
    new = {first: assignment.columns_for(assignment.given[first].revised) for first in assignment.first_ratings}
    lines = zip(*(column.numbers for columns in new.values() for column in columns), strict=True)
    rerated = {row for row, line in enumerate(lines) if any(number > 0 for number in line)}
    factors = []
    for first, columns in new.items():
        latest = columns[0] if columns else first
        cells = [cell if latest.numbers[row] > 0 else first.cells[row] for row, cell in enumerate(latest.cells)]
        factors.append(replace(latest, cells=[cell if row in rerated else "" for row, cell in enumerate(cells)]))
    return factors


def claims_beside_raters(columns: Sequence[Candidate], assignment: Assignment) -> Iterator[Claim]:
    """Only for the product of the raters' plain means.

    A team may also state one rater's RPN, or the mean of all, and those would be reported as wrong.
    """
    named = [column for column in columns if column.is_numeric and is_named_rpn(column)]
    named = [column for column in named if not column.is_headed_as_new]
    if len(named) != 1:
        return
    if not any(map(_weighs_a_rater, assignment.candidates)) and _is_product_of_means(named[0], assignment):
        heading = heading_evidence(Meaning.RPN, named[0].score(Meaning.RPN))
        yield Claim(named[0], fields.STATED_RPN, (heading,))


def _weighs_a_rater(column: Candidate) -> bool:
    return vocabulary().mentions("weights", column.title) or any(split_weight(part)[1] for part in column.parts)


def _is_product_of_means(column: Candidate, assignment: Assignment) -> bool:
    """In every row that states one. A product with decimals may have been rounded."""
    factors = list(filter(None, (assignment.columns_for(Field(factor)) for factor in assignment.factors)))
    fits = []
    for row, stated in enumerate(column.numbers):
        ratings = [[rater.numbers[row] for rater in raters if rater.numbers[row] > 0] for raters in factors]
        if stated > 0 and all(ratings):
            product = round(math.prod(map(fmean, ratings)), 6)
            fits.append(abs(stated - product) <= (0.5 if product % 1 else 1e-6))
    return bool(fits) and all(fits)


def _first_rpn(column: Candidate, factors: Sequence[Candidate], *, is_late: bool) -> Claim:
    claim = Claim(column, fields.STATED_RPN, _as_product(column, factors))
    return claim.adding(NOT_AFTER_FIRST) if is_late else claim


def _as_product(column: Candidate, factors: Sequence[Candidate]) -> tuple[Evidence, ...]:
    """The evidence that a column is the RPN of these factors. The less its heading says, the more its cells must."""
    product = IS_THE_PRODUCT.about(columns=Listed(factor.mention for factor in factors))
    agrees = column.agreement_with_product(factors) >= CONFIRMING
    if is_named_rpn(column):
        heading = heading_evidence(Meaning.RPN, column.score(Meaning.RPN))
        return (heading, product) if agrees else (heading,)
    # R stands for risk, and C for the French criticité.
    if column.score(Meaning.RPN) or column.sense.letters.keys() & {"R", "C"}:
        return (MAY_BE_RPN, product) if agrees else ()
    has_enough_rows = len(column.filled) >= FEWEST_PRODUCTS or column.is_headed_as_new
    is_in_its_slot = column.index == max((factor.index for factor in factors), default=column.index) + 1
    is_kept_apart = column.title.casefold().startswith(KEPT_MARK)
    may_be_one = (has_enough_rows or is_in_its_slot) and not is_kept_apart
    return (product,) if may_be_one and is_product(column, factors) else ()


def is_proven_product(claim: Claim) -> bool:
    """Whether its column is the product in so many rows that its heading's other meanings do not count."""
    is_the_product = any(each.name == IS_THE_PRODUCT.name for each in claim.evidence)
    return is_the_product and len(set(claim.column.filled)) >= FEWEST_PRODUCTS


def _possible_results(columns: Sequence[Candidate], factors: Sequence[Candidate]) -> list[Candidate]:
    """In a table with two ratings and no RPN, the columns that may be the product of three."""
    if len(factors) != 2:
        return []
    return [each for each in columns if each.score(Meaning.RPN) or len(each.filled) >= FEWEST_PRODUCTS]


def _completed_products(assignment: Assignment) -> Iterator[tuple[Candidate, Candidate]]:
    """Each column that may be the RPN, with an unknown column that it needs to be the product of the ratings."""
    factors = assignment.first_ratings
    first = [column for column in assignment.free if not column.is_headed_as_new and column.is_numeric]
    results = assignment.columns_for(fields.STATED_RPN)[:1] or _possible_results(first, factors)
    unknown = [column for column in first if column.could_be_a_factor][:MOST_TRIED]
    for stated in results[: 2 * MOST_TRIED]:
        if stated.agreement_with_product(factors) < CONFIRMING:
            for column in unknown:
                if column is not stated and stated.agreement_with_product([*factors, column]) >= REVEALING:
                    yield stated, column


_FURTHER_FACTOR = Message("{column} was taken for a further factor, as the stated RPN includes it.")


def with_missing_factor(assignment: Assignment, place: Place) -> tuple[Assignment, list[Notice]]:
    """Takes a column with an unknown heading for a factor, if another is a product that includes it."""
    if assignment.declared.keys() & {fields.STATED_RPN, Field(DETECTION)}:
        return assignment, []
    for stated, column in _completed_products(assignment):
        if is_headed_as_monitoring(column) and not assignment.is_settled(Field(MONITORING)):
            factor: str = MONITORING
            said = _FURTHER_FACTOR
        elif not assignment.columns_for(Field(DETECTION), Field(MONITORING)):
            factor = DETECTION
            said = Message("{column} was taken for the detection, as the stated RPN includes it.")
        elif (factor := column.title.lower()) not in settable_fields(assignment.factors):
            said = _FURTHER_FACTOR
        else:
            continue
        grounds = {column: Grounds((IN_THE_PRODUCT.about(column=stated.mention),))}
        notice = Notice(said_at(place, said.given(column=column.mention)))
        given = {column: Field(factor), stated: fields.STATED_RPN}
        if stated in assignment.free:
            factors = [*assignment.columns_for(*map(Field, assignment.factors)), column]
            grounds[stated] = Grounds((IS_THE_PRODUCT.about(columns=Listed(each.mention for each in factors)),))
        return assignment.with_factor(factor).with_fields(given, grounds), [notice]
    return assignment, []
