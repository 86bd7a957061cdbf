"""Finds the team's acceptability matrix where a workbook sets it out in words. Colours alone are not read."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from fmea_report.model.fields import OCCURRENCE, SEVERITY, Factor
from fmea_report.model.places import Place
from fmea_report.model.reading import Legend, ZoneTable
from fmea_report.model.settings import ScaleLevel, Settings
from fmea_report.model.text import comparable, single_spaced
from fmea_report.reading.apply.document import scales_of
from fmea_report.reading.detect.cell_texts import has_digit
from fmea_report.reading.detect.legends import HIGHEST_LEVEL, FoundLegend, factor_named
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.risks import harm_grade, probability_grade, zone_grade, zone_name
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary

FEWEST_LEVELS = 3
REACH = 3
"""So many cells beside the zones may hold an axis: its numbers, its names and its title."""
_NUMBER = re.compile(r"(?:^|(?<=[(=] )|(?<=[(=])|(?<= - ))(?:level )?([SPOL]?)(\d\d?)(?:\)|$|[.:]?(?=\s))", re.I)
_END_OF_NAME = re.compile(r"[(\n:<>≤≥]| [-–—] ")
_GRADE_OF: dict[Factor, Callable[[str], int]] = {SEVERITY: harm_grade, OCCURRENCE: probability_grade}

Scales = Mapping[Factor, Sequence[ScaleLevel]]


@dataclass(frozen=True)
class FoundZones:
    grid: Grid
    rows: range
    """With its axes, as `columns` is."""
    columns: range
    table: ZoneTable
    legends: tuple[Legend, ...]
    """The names along its axes."""

    def holds(self, grid: Grid, row: int, column: int) -> bool:
        return grid is self.grid and row in self.rows and column in self.columns


class _Label(NamedTuple):
    letter: str
    number: int
    """0 if it has none."""
    name: str


class _Axis(NamedTuple):
    labels: Sequence[_Label]
    title: str

    def levels(self, factor: Factor, scales: Scales) -> list[int]:
        """The level of each label: its number, else that of the team's name, else its turn. Empty if none tells."""
        own = {comparable(each.name): each.level for each in scales.get(factor, ())}
        rising = list(range(1, len(self.labels) + 1))
        numbers = [label.number or own.get(comparable(label.name), 0) for label in self.labels]
        if any(numbers):
            return numbers if sorted(numbers) == rising else []
        for grade in (_GRADE_OF[factor], lambda name: vocabulary().grades.get(compact(name), 0)):
            known = list(filter(None, (grade(label.name) for label in self.labels)))
            if len(set(known)) > 1 and known in (sorted(known), sorted(known, reverse=True)):
                return rising if known[0] < known[-1] else rising[::-1]
        return []

    def signs_of(self, factor: Factor, scales: Scales) -> int:
        own = {comparable(each.name) for each in scales.get(factor, ()) if each.name}
        signs = int(factor_named(self.title) == factor)
        for letter, _, name in self.labels:
            is_lettered = bool(letter) and (letter == "S") == (factor == SEVERITY)
            signs += is_lettered or comparable(name) in own or bool(_GRADE_OF[factor](name))
        return signs


def find_zones(grids: Sequence[Grid], legends: Sequence[FoundLegend], settings: Settings) -> list[FoundZones]:
    """The legends tell which level a name on an axis is, unless they have taken the zones for names."""
    named = [each.legend for each in reversed(legends) if not _has_zones_for_names(each.legend)]
    scales = scales_of(named, settings)
    matrices: list[FoundZones] = []
    for grid in grids:
        for rows, columns in _blocks(grid):
            is_part = any(each.holds(grid, rows.start, columns.start) for each in matrices)
            if not is_part and (found := _matrix(grid, rows, columns, scales)):
                matrices.append(found)
    return matrices


def _has_zones_for_names(legend: Legend) -> bool:
    names = [each.name for each in legend.levels]
    return all(map(zone_grade, names)) and len(set(names)) < len(names)


def _blocks(grid: Grid) -> Iterator[tuple[range, range]]:
    """Each rectangle of zones, and the same without a first line or column, whose 'Low' and 'High' may be an axis."""
    for top in _possible_tops(grid):
        for left, cell in enumerate(grid.rows[top]):
            if not zone_grade(cell) or _is_zone(grid, top - 1, left - 1):
                continue
            rows, columns = _rectangle_from(grid, top, left)
            if min(len(rows), len(columns)) >= FEWEST_LEVELS:
                yield rows, columns


def _is_zone(grid: Grid, row: int, column: int) -> bool:
    return 0 <= row < len(grid.rows) and 0 <= column < grid.width and bool(zone_grade(grid.shown(row, column)))


def _possible_tops(grid: Grid) -> list[int]:
    """The rows in which a rectangle of zones may start.

    It has a zone in every third line and column, so most cells of a long worksheet need not be read.
    """
    tops: list[int] = []
    for row in range(FEWEST_LEVELS - 1, len(grid.rows), FEWEST_LEVELS):
        if any(_is_zone(grid, row, at) for at in range(FEWEST_LEVELS - 1, grid.width, FEWEST_LEVELS)):
            tops += range(row + 1 - FEWEST_LEVELS, row + 1)
    return tops


def _rectangle_from(grid: Grid, top: int, left: int) -> tuple[range, range]:
    """The rows and columns of the zones that start in this corner."""
    right, bottom = left, top
    while _is_zone(grid, top, right):
        right += 1
    while bottom - top <= HIGHEST_LEVEL and all(_is_zone(grid, bottom, at) for at in range(left, right)):
        bottom += 1
    return range(top, bottom), range(left, right)


def _matrix(grid: Grid, rows: range, columns: range, scales: Scales) -> FoundZones | None:
    """A rectangle of zones as a matrix, if it has an axis on its left and one above or below it."""
    beside = _within_reach(columns.start - 1, -1, grid.width)
    if not (down := _axis([[grid.shown(row, at) for row in rows] for at in beside])):
        return None
    texts = _zone_names(grid, rows, columns)
    for edge, step in ((rows.start - 1, -1), (rows.stop, 1)):
        lines = _within_reach(edge, step, len(grid.rows))
        if not (across := _axis([[grid.shown(at, column) for column in columns] for at in lines])):
            continue
        corner = " ".join(grid.shown(edge, at) for at in reversed(beside))
        if not (factors := _factors_of(down, across, corner, scales)):
            continue
        axes = dict(zip(factors, (down, across), strict=True))
        whole = range(min(rows.start, edge), max(rows.stop, edge + 1))
        if read := _table_and_legends(texts, axes, grid.place(whole[0], whole[-1]), scales):
            return FoundZones(grid, whole, range(beside[-1], columns.stop), *read)
    return None


def _within_reach(first: int, step: int, count: int) -> list[int]:
    """Of `count` rows or columns, those that may hold an axis, the nearest first."""
    return [at for at in range(first, first + step * REACH, step) if 0 <= at < count]


def _zone_names(grid: Grid, rows: range, columns: range) -> list[list[str]]:
    return [[zone_name(grid.shown(row, column)) for column in columns] for row in rows]


def _table_and_legends(
    texts: Sequence[Sequence[str]], axes: Mapping[Factor, _Axis], place: Place, scales: Scales
) -> tuple[ZoneTable, tuple[Legend, ...]] | None:
    """The zones by level, and the axes that name all their levels. The first axis is that of the lines."""
    levels = {factor: axis.levels(factor, scales) for factor, axis in axes.items()}
    by_severity = texts if next(iter(axes)) == SEVERITY else list(zip(*texts, strict=True))
    if not all(levels.values()) or not (zoned := _zoned(by_severity, levels)):
        return None
    legends = (Legend(factor, place, _named(axes[factor], levels[factor])) for factor in _GRADE_OF)
    named = tuple(legend for legend in legends if all(each.name for each in legend.levels))
    return ZoneTable(place, *zoned), named


def _axis(lines: Sequence[Sequence[str]]) -> _Axis | None:
    """`lines` run along one side of the zones, the nearest first. Labels differ in each cell."""
    labelled: list[list[_Label]] = []
    title = ""
    for line in lines:
        if len(set(line)) < len(line) or not all(line):
            title = " ".join(dict.fromkeys(line)).strip()
            break
        labelled.append(list(map(_label, line)))
    if not labelled:
        return None
    numbered = next((line for line in labelled if all(label.number for label in line)), labelled[0])
    named = min(labelled, key=lambda line: (not all(label.name for label in line), sum(len(x.name) for x in line)))
    return _Axis([own._replace(name=other.name) for own, other in zip(numbered, named, strict=True)], title)


def _label(text: str) -> _Label:
    found = _NUMBER.search(text)
    rest = f"{text[: found.start()]} {text[found.end() :]}" if found else text
    name = single_spaced(_END_OF_NAME.split(rest.strip(" \n-–—=:("))[0])
    name = "" if has_digit(name) else name
    return _Label(found[1].upper(), int(found[2]), name) if found else _Label("", 0, name)


def _factors_of(down: _Axis, across: _Axis, corner: str, scales: Scales) -> tuple[Factor, Factor] | None:
    """Those of the lines and of the columns. A corner such as 'Probability \\ Severity' names them in that order."""
    orders = ((SEVERITY, OCCURRENCE), (OCCURRENCE, SEVERITY))
    signs = [down.signs_of(first, scales) + across.signs_of(second, scales) for first, second in orders]
    if signs[0] != signs[1]:
        return orders[signs.index(max(signs))]
    named = [factor for part in re.split(r"[\\/\n]", corner) if (factor := factor_named(part.strip()))]
    return next((order for order in orders if named and tuple(named) == order[: len(named)]), None)


def _zoned(
    texts: Sequence[Sequence[str]], levels: Mapping[Factor, Sequence[int]]
) -> tuple[tuple[str, ...], tuple[tuple[int, ...], ...]] | None:
    """The zones' names and each cell's zone. None unless the risk rises with the levels, as it must if all was read."""
    ordered = []
    for _, line in sorted(zip(levels[SEVERITY], texts, strict=True)):
        ordered.append([text for _, text in sorted(zip(levels[OCCURRENCE], line, strict=True))])
    # Of two zones that the words do not put in order, the one that starts nearer the lowest levels is the lesser.
    starts = sorted((row + at, text) for row, line in enumerate(ordered) for at, text in enumerate(line))
    names: dict[str, str] = {}
    for _, text in starts:
        names.setdefault(comparable(text), text)
    keys = sorted(names, key=lambda key: zone_grade(names[key]))
    cells = tuple(tuple(keys.index(comparable(text)) + 1 for text in line) for line in ordered)
    if len(keys) < 2 or not _never_falls(cells):
        return None
    return tuple(names[key] for key in keys), cells


def _never_falls(cells: Sequence[Sequence[int]]) -> bool:
    """Along any line or column."""
    lines = (*cells, *zip(*cells, strict=True))
    return all(lower <= higher for line in lines for lower, higher in pairwise(line))


def _named(axis: _Axis, levels: Sequence[int]) -> tuple[ScaleLevel, ...]:
    named = sorted(zip(levels, (label.name for label in axis.labels), strict=True))
    return tuple(ScaleLevel(level=level, name=name) for level, name in named)
