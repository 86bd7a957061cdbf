"""The scale that follows from the range of the RPN: one of 1-125 is that of three ratings of 1-5."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise

from fmea_report.model.fields import Meaning
from fmea_report.reading.detect.lines.wording import is_band
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.vocabulary import vocabulary, words

_TOPS = range(3, 11)
TO = r" ?(?:-|–|~|～|to|à|a|bis|\.\.|至|到) ?"
"""What stands between the ends of a range."""
_WHOLE_RANGE = re.compile(rf"(?<![\d.,-])1{TO}(\d{{2,4}})(?![\d-]|[.,]\d)")
_ANY_RANGE = re.compile(rf"\d{TO}\d{{2}}|[<>≤≥]")
_BAND = re.compile(rf"(\d{{1,3}}){TO}(\d{{1,4}})")
_CLASS = re.compile(rf"\W*(?:RPN ?)?(?:[<>≤≥]=? ?\d{{1,4}}|\d{{1,3}}{TO}\d{{1,4}}|\d{{1,3}} ?\+)\W*")


def top_by_sentence(text: str, factors: int) -> int | None:
    """Of 'RPN = S × O × D (1 to 125)'. In 'RPN 1-27 is low, 28-60 high' the range is only the first of several."""
    found = _WHOLE_RANGE.search(text)
    if not found or "=" not in text[: found.start()] or len(_ANY_RANGE.findall(text)) > 1:
        return None
    names_rpn = any(vocabulary().unspaced.get(word.lower(), {}).get(Meaning.RPN) for word in words(text[:200]))
    return top_for_rpn(int(found[1]), factors) if names_rpn else None


def top_by_bands(grid: Grid, factors: int) -> int | None:
    """Of a table that divides the RPN into bands, from 1 to the most that it can be."""
    if not 2 < len(grid.rows) < 10:
        return None
    for column, heading in enumerate(grid.rows[0]):
        bands = [_BAND.fullmatch(row[column]) for row in grid.rows[1:]]
        if all(bands) and Meaning.RPN in interpret(heading).guesses:
            ends = [int(end) for band in bands if band for end in band.groups()]
            return top_for_rpn(max(ends), factors) if min(ends) <= 1 else None
    return None


def top_by_any_bands(lines: Mapping[int, Sequence[str]], factors: int) -> tuple[int, int] | None:
    """The top and the first row of bands under any heading, if they follow each other from 1 to the most."""
    columns: dict[int, list[tuple[int, int, int]]] = {}
    for row, cells in lines.items():
        for at, cell in enumerate(cells):
            if band := _BAND.fullmatch(cell):
                columns.setdefault(at, []).append((int(band[1]), int(band[2]), row))
    for bands in map(sorted, columns.values()):
        follow = all(later[0] > earlier[1] for earlier, later in pairwise(bands))
        rise_from_one = len(bands) > 2 and follow and bands[0][0] == 1
        most = bands[-1][1]
        # With two factors, bands that end at 100 may as well be percentages.
        if rise_from_one and most not in (9, 100) and (top := top_for_rpn(most, factors)):
            return top, min(row for _, _, row in bands)
    return None


def are_bands(cells: Sequence[str]) -> bool:
    """Whether each is a class of numbers, such as '16-49' or '> 100'. Small ranges may be those of ids."""
    if len(cells) < 2 or not all(_CLASS.fullmatch(cell) or is_band(cell) for cell in cells):
        return False
    return any(int(number) > _TOPS[-1] for cell in cells for number in re.findall(r"\d+", cell))


def top_for_rpn(most: int, factors: int) -> int | None:
    """The top of the scale on which so many factors give this highest RPN: 5 for 125 and three factors."""
    return next((top for top in _TOPS if top**factors == most), None)
