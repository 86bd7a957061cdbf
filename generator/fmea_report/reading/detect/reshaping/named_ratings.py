"""Ratings that one line or cell names together: 'S: 7, O: 4, D: 3, RPN: 84', or 'S/O/D: 7/4/3'."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from fmea_report.model.fields import OCCURRENCE, SEVERITY, SOD, Factor, Meaning
from fmea_report.reading.detect.senses import may_head_a_rating
from fmea_report.reading.lexicon.headings import interpret

LONGEST_CELL, LONGEST_LINE = 120, 400
_NAME = r"[^\W\d_]{1,14}"
_PAIR = re.compile(
    rf"(?<![^\W\d_])({_NAME}(?: \([A-Z]\))?) ?[:：=(]? *(\d{{1,4}}(?:/10|/5)?)(?![\d%]|/\d|[.,–-]\d| ?(?:→|-+>) ?\d)"
)
_BETWEEN = r" ?[/×x*·,-] ?"
_NUMBERS = rf"(\d\d?){_BETWEEN}(\d\d?){_BETWEEN}(\d\d?)(?!\d)(?:(?: ?= ?|/)(\d{{1,4}}))?"
_JOINT = re.compile(
    rf"(?<!\w)(?:({_NAME}){_BETWEEN}({_NAME}){_BETWEEN}({_NAME})(?:/{_NAME})?|(S)(O)(D))\)?[:：= ]+{_NUMBERS}"
)
_CLASSED = re.compile(rf"(?<![^\W\d_])({_NAME}) ?[:：=] *[^\W\d_]+\W*$")
"""Such as 'AP: Medium', at the end."""
_SEPARATORS = re.compile(r"[\s,;/|·×x*.=()，；、（）→-]*")
_RESULTS = {Meaning.RPN, Meaning.PRIORITY}


class NamedRatings(NamedTuple):
    lead: str
    """What stands before them."""
    ratings: dict[str, str]
    """By their names: the severity, the occurrence and perhaps the detection."""
    results: dict[str, str]
    """Such as the RPN."""
    rest: str
    """Whatever else stands between and after them, but for separators."""


@lru_cache(maxsize=1024)
def ratings_in(text: str, needed: tuple[Factor, ...] = (SEVERITY, OCCURRENCE)) -> NamedRatings | None:
    """None unless it names these factors or all three, each once."""
    if len(text) > LONGEST_LINE or sum(map(str.isdigit, text)) < 2:
        return None
    plain = text.replace("**", "").replace("`", "")
    return _named_together(plain) or _named_singly(plain, needed)


def _named_together(text: str) -> NamedRatings | None:
    if not (found := _JOINT.search(text)):
        return None
    *names, first, second, third = filter(None, found.groups()[:-1])
    if not _name_the_factors(names, SOD):
        return None
    rest = text[found.end() :]
    results = {name: value for name, value in _PAIR.findall(rest) if _names_a_result(name)}
    if product := found.groups()[-1]:
        results = {"RPN": product}
    ratings = dict(zip(names, (first, second, third), strict=True))
    return NamedRatings(text[: found.start()], ratings, results, _more_in(_PAIR.sub(" ", rest) if results else rest))


def _named_singly(text: str, needed: Sequence[Factor]) -> NamedRatings | None:
    if len(pairs := list(_PAIR.finditer(text))) < 2:
        return None
    results = [each for each in pairs if _names_a_result(each[1])]
    rated = [each for each in pairs if _names_a_factor(each[1])]
    if not _name_the_factors([each[1] for each in rated], needed):
        return None
    start, rest = min(each.start() for each in (*rated, *results)), text
    for each in (*rated, *results):
        rest = rest[: each.start()] + " " * len(each[0]) + rest[each.end() :]
    ratings, products = ({each[1]: each[2] for each in own} for own in (rated, results))
    return NamedRatings(text[:start], ratings, products, _more_in(rest[start:]))


def _more_in(rest: str) -> str:
    if (classed := _CLASSED.search(rest)) and _names_a_result(classed[1]):
        rest = rest[: classed.start()]
    return "" if _SEPARATORS.fullmatch(rest) else " ".join(rest.split())


def named_ratings(cell: str) -> dict[str, str]:
    """The three ratings by their names. Empty if the cell says more, as 'Aim for S 7, O 2, D 2' does."""
    found = ratings_in(cell) if len(cell) <= LONGEST_CELL else None
    if not found or found.rest or not _SEPARATORS.fullmatch(found.lead):
        return {}
    return found.ratings if len(found.ratings) == len(SOD) else {}


def _names_a_result(name: str) -> bool:
    return not _RESULTS.isdisjoint(interpret(name).guesses) and not _names_a_factor(name)


def _names_a_factor(name: str) -> bool:
    """'a' is a word, and no German occurrence."""
    return name not in ("a", "e") and may_head_a_rating(interpret(name))


def _name_the_factors(names: Sequence[str], needed: Sequence[Factor]) -> bool:
    if not 2 <= len(names) == len(set(names)) <= len(SOD) or not all(map(_names_a_factor, names)):
        return False
    senses = list(map(interpret, names))
    needed = SOD if len(names) == len(SOD) else needed
    return all(any(sense.may_rate(factor) for sense in senses) for factor in needed)


def header_over_named_ratings(rows: Sequence[Sequence[str]], column: int) -> int | None:
    """The header's row, if most lines under it name their ratings in this column."""
    named = [at for at, row in enumerate(rows) if named_ratings(row[column])]
    headed = [at for at in range(min(named, default=0)) if rows[at][column]]
    known = {at: sum(interpret(cell).is_exact for cell in rows[at] if cell) for at in headed}
    if not any(known.values()):
        return None
    header = max(reversed(headed), key=known.__getitem__)
    filled = sum(bool(row[column]) for row in rows[header + 1 :])
    return header if 2 * len(named) >= filled else None
