"""Plain questions about a cell's text, or about a line of cells."""

import math
from collections.abc import Iterable

from fmea_report.reading.cells.numbers import plain_number


def has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def has_letter(text: str) -> bool:
    return any(map(str.isalpha, text))


def filled_cells(line: Iterable[str]) -> list[str]:
    return list(filter(None, line))


def count_filled(line: Iterable[str]) -> int:
    return sum(map(bool, line))


def is_product_of(stated: str, ratings: Iterable[str]) -> bool:
    """Whether a stated RPN is the product of these cells. Never if one of them is 0 or no number."""
    return plain_number(stated) == math.prod(plain_number(each) or math.nan for each in ratings)
