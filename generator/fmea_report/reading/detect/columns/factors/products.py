"""Finds ratings by arithmetic alone: a stated RPN is their product, in any language."""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from fmea_report.reading.detect.columns.candidate import Candidate

REVEALING = 0.9
"""The share of rows in which a product must hold to show what a column is, without help from its heading."""
FEWEST_PRODUCTS = 3
"""In fewer rows, a column with an unknown heading may equal the product by chance."""
MOST_TRIED = 12
"""The columns of small numbers that are combined, from the left. This bounds the time."""
MOST_RIVALS = 4
"""Of each factor's columns, so many are combined with the others'. This bounds the time."""


class Product(NamedTuple):
    factors: tuple[Candidate, ...]
    result: Candidate


def find_product(columns: Sequence[Candidate]) -> Product | None:
    """The leftmost column that is the product of three others, or else of two."""
    numeric = [column for column in columns if column.is_numeric]
    small = [column for column in numeric if column.holds_small_numbers][:MOST_TRIED]
    for size in (3, 2):
        for result in numeric[: 2 * MOST_TRIED]:
            for factors in combinations(small, size):
                if is_product(result, factors) and _covers(factors, result):
                    return Product(factors, result)
    return None


def _covers(factors: Sequence[Candidate], result: Candidate) -> bool:
    """Whether they fill enough of its rows. New ratings in one row may give any number of that row by chance."""
    lines = zip(result.numbers, *(factor.numbers for factor in factors), strict=True)
    compared = sum(all(number > 0 for number in line) for line in lines)
    return compared >= min(FEWEST_PRODUCTS, sum(number > 0 for number in result.numbers))


def is_product(result: Candidate, factors: Sequence[Candidate]) -> bool:
    """Whether a column is the product of others, and not merely a copy of one of them."""
    if len(factors) < 2 or any(factor.filled == result.filled for factor in factors):
        return False
    return result.agreement_with_product(factors) >= REVEALING
