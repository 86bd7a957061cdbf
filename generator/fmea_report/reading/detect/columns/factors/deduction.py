"""Completes a set of ratings by the column before a bare 'Score', or by the one unknown column in the RPN's product."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise, permutations

from fmea_report.model.fields import DETECTION, OCCURRENCE, SEVERITY, SOD, Factor, Meaning
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.factors.options import Provided, RatingOption, RatingOptions, merely_lettered
from fmea_report.reading.detect.columns.factors.products import FEWEST_PRODUCTS, Product, find_product, is_product
from fmea_report.reading.detect.columns.results import is_named_rpn
from fmea_report.reading.detect.monitoring.columns import is_headed_as_monitoring
from fmea_report.reading.lexicon.headings import EXACT, WEAK

_RatingSet = dict[Candidate, Factor]
_RATED_BY: Mapping[str, Factor] = {
    Meaning.EFFECT: SEVERITY,
    Meaning.CAUSE: OCCURRENCE,
    Meaning.CONTROL: DETECTION,
    Meaning.DETECTION_CONTROL: DETECTION,
}


def with_bare_ratings(options: RatingOptions, columns: Sequence[Candidate], provided: Provided) -> RatingOptions:
    """The options, with a 'Score' that follows a factor's words or what the factor rates, and with 'Cause rating'.

    Alone, such a column may be the total, so it needs another like it or a place in the RPN's product.
    """
    rated = _bare_ratings(columns, _without_numbers(options) - provided.keys())
    product = find_product(columns) if rated else None
    multiplied = product.factors if product else ()
    if len(set(rated.values())) < 2:
        rated = {pair: factor for pair, factor in rated.items() if pair[1] in multiplied}
    completed = dict(options)
    for (before, column), factor in rated.items():
        is_sure = column in multiplied or _names_factor(before, factor)
        others = [option for option in completed[factor] if option.column is not before]
        added = RatingOption(column, EXACT, "", is_deduced=not is_sure)
        completed[factor] = sorted([*others, added], key=lambda option: option.column.index)
    return completed


def _without_numbers(options: RatingOptions) -> set[Factor]:
    return {factor for factor, each in options.items() if not any(option.column.is_numeric for option in each)}


def _bare_ratings(columns: Sequence[Candidate], wanted: set[Factor]) -> dict[tuple[Candidate, Candidate], Factor]:
    """The factor of each, by the column before it and itself."""
    pairs = [(before, column) for before, column in pairwise(columns) if column.could_be_a_factor]
    return {pair: factor for pair in pairs if (factor := _rated_by(*pair)) and factor in wanted}


def _rated_by(before: Candidate, column: Candidate) -> Factor | None:
    if not column.is_headed_just("bare_ratings"):
        return _factor_of_subject(column) if column.is_headed_with("bare_ratings") else None
    if not before.holds_words or before.index + 1 != column.index:
        return None
    return next((factor for factor in SOD if _names_factor(before, factor)), None) or _factor_of_subject(before)


def _names_factor(column: Candidate, factor: Factor) -> bool:
    return column.score(factor) > WEAK or (column.sense.may_rate(factor) and not _factor_of_subject(column))


def _factor_of_subject(column: Candidate) -> Factor | None:
    best = max(column.sense.guesses, key=column.score, default="")
    return _RATED_BY.get(best)


def with_deduced(options: RatingOptions, columns: Sequence[Candidate], provided: Provided) -> RatingOptions:
    """The options, with the columns that only a stated RPN shows to be ratings."""
    offered = {option.column: factor for factor, each in options.items() for option in each}
    if provided or not any(column.could_be_a_factor and column not in offered for column in columns):
        return options
    deduced = {column: factor for column, factor in _multiplied(columns, offered).items() if column not in offered}
    # A lone unknown third factor is found with the results, where the project file may also decline it.
    if list(deduced.values()) == [DETECTION] and not options[DETECTION]:
        return options
    return _adding(options, deduced)


def _multiplied(columns: Sequence[Candidate], offered: Mapping[Candidate, Factor]) -> _RatingSet:
    """The first ratings and the new ones, as far as a product shows them."""
    product = find_product(columns)
    if not product or not (first := _first_set(product, offered)):
        return {}
    later = [column for column in columns if column.index > product.result.index]
    return first | _second_set(later, list(first.values()), offered)


def _adding(options: RatingOptions, deduced: _RatingSet) -> RatingOptions:
    completed = {factor: list(each) for factor, each in options.items()}
    for column, factor in deduced.items():
        completed[factor].append(RatingOption(column, WEAK, "", is_deduced=not column.sense.may_rate(factor)))
    return {factor: sorted(each, key=lambda option: option.column.index) for factor, each in completed.items()}


def _first_set(product: Product, offered: Mapping[Candidate, Factor]) -> _RatingSet:
    """The factor of each column of the product, if the headings leave just one way."""
    if not _can_tell(product, offered):
        return {}
    outside = _rated_outside(product, offered)
    ways = list(_possible_orders(product.factors, SOD[: len(product.factors)], offered))
    if len(ways) != 1 or any(column not in offered and factor in outside for column, factor in ways[0].items()):
        return {}
    return ways[0]


def _can_tell(product: Product, offered: Mapping[Candidate, Factor]) -> bool:
    """Whether the product is no chance, and is that of S, O and D. The letters A, B, C say nothing of the factors."""
    if len(product.result.filled) < FEWEST_PRODUCTS and not is_named_rpn(product.result):
        return False
    unknown = [column for column in product.factors if column not in offered]
    return not merely_lettered(product.factors) and not any(map(is_headed_as_monitoring, unknown))


def _rated_outside(product: Product, offered: Mapping[Candidate, Factor]) -> set[Factor]:
    """The factors whose first ratings are no part of the product, and so are not the unknown one within it."""
    first = [each for each in offered if not each.is_headed_as_new and each.index <= product.result.index + 1]
    return {offered[column] for column in first if column not in product.factors}


def _second_set(
    columns: Sequence[Candidate], order: Sequence[Factor], offered: Mapping[Candidate, Factor]
) -> _RatingSet:
    """New ratings stand side by side before their product, in the order of the first ones unless headings differ."""
    for start in range(len(columns) - len(order)):
        *rated, result = columns[start : start + len(order) + 1]
        if all(column.holds_small_numbers for column in rated) and is_product(result, rated):
            return next(_possible_orders(rated, order, offered), {})
    return {}


def _possible_orders(
    columns: Sequence[Candidate], factors: Sequence[Factor], offered: Mapping[Candidate, Factor]
) -> Iterator[_RatingSet]:
    """Each way to give the columns these factors that no heading is against. The given order comes first."""
    for order in permutations(factors):
        way = dict(zip(columns, order, strict=True))
        if all(factor in _possible(column, offered) for column, factor in way.items()):
            yield way


def _possible(column: Candidate, offered: Mapping[Candidate, Factor]) -> Sequence[Factor]:
    if column in offered:
        return [offered[column]]
    return [factor for factor in SOD if column.sense.may_rate(factor)] or SOD
