"""Completes a set of ratings by elimination: the one unknown column in the RPN's product is the lacking factor."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations

from fmea_report.model.fields import DETECTION, SOD, Factor
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.options import Provided, RatingOption, RatingOptions, merely_lettered
from fmea_report.reading.detect.columns.products import FEWEST_PRODUCTS, Product, find_product, is_product
from fmea_report.reading.detect.columns.results import is_named_rpn
from fmea_report.reading.detect.monitoring.columns import is_headed_as_monitoring
from fmea_report.reading.lexicon.headings import WEAK

_RatingSet = dict[Candidate, Factor]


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
