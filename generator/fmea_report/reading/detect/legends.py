"""Finds the team's rating scales wherever a workbook sets them out: a table for each factor, or one for all."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from fmea_report.model.document import Notice
from fmea_report.model.fields import DETECTION, OCCURRENCE, SEVERITY, SOD, Factor, Meaning
from fmea_report.model.messages import Message
from fmea_report.model.reading import Legend
from fmea_report.model.settings import ScaleLevel
from fmea_report.model.text import one_line, single_spaced
from fmea_report.reading.detect.cell_texts import count_filled, has_digit
from fmea_report.reading.detect.scales.other_ranges import names_another_score
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import ASIDE_PENALTY, EXACT, WEAK, interpret
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary, words

FEWEST_STEPS = 3
HIGHEST_LEVEL = 10
TITLE_REACH = 3
"""How many rows above a legend's headings its title may stand."""
WORKSHEET_REACH = 30
"""So many full rows without a gap are a worksheet's, wherever its header is."""
LONGEST_NAME = 30
"""A level's name, such as 'Hazardous without warning', is shorter than its criteria."""
OUR_GUIDE = "A guide from fmea-report"
"""How the starter workbook titles the criteria that are ours, and not the team's."""
_STEP = re.compile(r"[SP]?(\d\d?)(?: ?(?:[-–—~/,]|to|or|bis|à|a) ?(\d\d?))?(?: ?[-–—=:.)] ?([^\W\d].*))?", re.DOTALL)
_WORDED_STEP = re.compile(
    r"(?:Level|Stufe|Niveau|Nivel|Nível|Livello) (\d\d?)|(\d\d?) ?[分点점级級]|([^\W\d][^\d()]{1,30}?) ?\((\d\d?)\)"
)
"""Such as 'Level 3', '3分' or 'Major (3)'."""
_NUMBERED_SENTENCE = re.compile(r"\d\d?[.)] ?\S+ \S+ \S+.*", re.DOTALL)
_NAMED_CRITERIA = re.compile(rf"([^\W\d][^:：\n]{{0,{LONGEST_NAME}}}?)(?:[:：\n]| [-–—] )\s*(.+)", re.DOTALL)
_STARTS_OF_ONE = ("1", "１", "S1", "P1")
_ENDS_OF_ONE = ("-1", " 1", "(1)")
"""How a cell with level 1 starts, or else ends."""
_OF_A_WORKSHEET = {Meaning.FAILURE_MODE, Meaning.CAUSE, Meaning.RPN, Meaning.ACTION}


class _Step(NamedTuple):
    """One line of a legend: a level, or a band such as 9-10."""

    row: int
    levels: range
    words: str
    """What follows the number in its cell."""


class _Ladder(NamedTuple):
    """A column of steps that run from 1 upwards, in the order of their rows."""

    column: int
    steps: Sequence[_Step]


@dataclass(frozen=True)
class FoundLegend:
    grid: Grid
    rows: range
    """With its headings."""
    columns: range
    first_step: tuple[int, int]
    """The row and the column of its topmost level."""
    legend: Legend


def legends_in(grid: Grid) -> list[FoundLegend]:
    if grid.rows and any(cell.startswith(OUR_GUIDE) for cell in grid.rows[0]):
        return []
    by_top: dict[int, list[_Ladder]] = {}
    for ladder in _ladders(grid):
        by_top.setdefault(ladder.steps[0].row, []).append(ladder)
    found: list[FoundLegend] = []
    for _, ladders in sorted(by_top.items()):
        for ladder in ladders:
            found += _legends_at(grid, ladder, _columns_of(grid, ladder, ladders))
    return found


def _ladders(grid: Grid) -> Iterator[_Ladder]:
    for row, cells in enumerate(grid.rows):
        ones = [at for at, cell in enumerate(cells) if cell.startswith(_STARTS_OF_ONE) or cell.endswith(_ENDS_OF_ONE)]
        for column in ones:
            if not _is_between_numbers(grid, row, column) and (ladder := _ladder_from(grid, row, column)):
                yield ladder


def _ladder_from(grid: Grid, row: int, column: int) -> _Ladder | None:
    """The levels that rise from this cell, downwards or upwards, if it has level 1."""
    first = _step_at(grid, row, column)
    if not first or first.levels.start != 1:
        return None
    steps = max(_climb(grid, first, column, 1), _climb(grid, first, column, -1), key=len)
    return _Ladder(column, sorted(steps, key=lambda step: step.row)) if len(steps) >= FEWEST_STEPS else None


def _is_between_numbers(grid: Grid, row: int, column: int) -> bool:
    """Level 1 is at one end of a legend. This spares a closer look at the many ratings of 1 in a worksheet."""
    rows = grid.rows
    return 0 < row < len(rows) - 1 and rows[row - 1][column].isdigit() and rows[row + 1][column].isdigit()


def _step_at(grid: Grid, row: int, column: int) -> _Step | None:
    if worded := _WORDED_STEP.fullmatch(grid.rows[row][column]):
        level = int(worded[1] or worded[2] or worded[4])
        return _Step(row, range(level, level + 1), worded[3] or "") if level <= HIGHEST_LEVEL else None
    if not (found := _STEP.fullmatch(grid.rows[row][column])):
        return None
    low, high = sorted((int(found[1]), int(found[2] or found[1])))
    return _Step(row, range(low, high + 1), found[3] or "") if high <= HIGHEST_LEVEL else None


def _climb(grid: Grid, first: _Step, column: int, direction: int) -> list[_Step]:
    """The rising steps on one side of level 1. None count if a level that does not rise follows them."""
    steps, row = [first], first.row + direction
    while 0 <= row < len(grid.rows):
        if not grid.is_merged_from_above(row, column):
            if not (step := _step_at(grid, row, column)):
                break
            if step.levels.start < steps[-1].levels.stop:
                return []
            steps.append(step)
        row += direction
    is_a_longer_count = 0 <= row < len(grid.rows) and grid.rows[row][column].isdecimal()
    return [] if is_a_longer_count else steps


def _columns_of(grid: Grid, ladder: _Ladder, beside: Sequence[_Ladder]) -> range:
    """The columns of a ladder's own table. Tables that touch each other are taken to be laid out alike."""

    def is_filled(column: int) -> bool:
        return 0 <= column < grid.width and any(grid.shown(step.row, column) for step in ladder.steps)

    left = right = ladder.column
    while is_filled(left - 1):
        left -= 1
    while is_filled(right + 1):
        right += 1
    touching = sorted(each.column for each in beside if left <= each.column <= right)
    starts = [column - (touching[0] - left) for column in touching]
    return next(range(start, end) for start, end in pairwise([*starts, right + 1]) if ladder.column < end)


def _legends_at(grid: Grid, ladder: _Ladder, columns: range) -> Iterator[FoundLegend]:
    top = ladder.steps[0].row
    headings = {column: grid.shown(top - 1, column) if top else "" for column in columns}
    if _is_in_a_worksheet(grid, ladder, headings) or _numbers_rows(grid, ladder, headings):
        return
    texts = [column for column in columns if column != ladder.column and _holds_words(grid, ladder, column)]
    if not texts and _is_a_numbered_list(grid, ladder):
        return
    first = _title_row(grid, top, columns)
    for factor, own in _columns_by_factor(grid, ladder, headings, texts).items():
        if levels := _levels(grid, ladder, own):
            legend = Legend(factor, grid.place(top, ladder.steps[-1].row), levels)
            yield FoundLegend(grid, range(first, ladder.steps[-1].row + 1), columns, (top, ladder.column), legend)


def _is_a_numbered_list(grid: Grid, ladder: _Ladder) -> bool:
    """Whether it has notes or instructions, such as '1. Read the effect', and not one grade."""
    cells = [grid.rows[step.row][ladder.column] for step in ladder.steps]
    has_grades = any(compact(word) in vocabulary().grades for step in ladder.steps for word in words(step.words)[:1])
    return 2 * sum(bool(_NUMBERED_SENTENCE.fullmatch(cell)) for cell in cells) > len(cells) and not has_grades


def _numbers_rows(grid: Grid, ladder: _Ladder, headings: dict[int, str]) -> bool:
    """Whether the steps are headed as ids. Under 'Number' they are levels, if all beside them is a factor in words."""
    if Meaning.ID not in interpret(headings[ladder.column]).guesses:
        return False
    others = [column for column in headings if column != ladder.column]
    return not others or not all(factor_named(headings[at]) and _holds_words(grid, ladder, at) for at in others)


def _is_in_a_worksheet(grid: Grid, ladder: _Ladder, headings: dict[int, str]) -> bool:
    """Ratings may run 1, 2, 3 by chance. Under an unrated row, they must not make its texts a legend's headings."""
    if _are_of_a_worksheet(headings.values()):
        return True
    may_be_an_unrated_row = any(headings.values()) and vocabulary().is_placeholder(headings[ladder.column])
    if not may_be_an_unrated_row or _are_of_a_legend(headings.values()):
        return False
    top = ladder.steps[0].row
    for row in range(top - 2, max(top - WORKSHEET_REACH, -1), -1):
        cells = [grid.shown(row, column) for column in headings]
        if 2 * count_filled(cells) < len(cells):
            return False
        if _are_of_a_worksheet(cells):
            return True
    return top >= WORKSHEET_REACH


def _are_of_a_legend(headings: Iterable[str]) -> bool:
    """A row's own texts may mention a factor too, and have an N for no."""
    texts = [text for text in headings if text]
    if len(texts) == 1:
        return _is_about_ratings(texts[0])
    names_several = len(set(map(factor_named, texts)) - {None}) > max(1, len(texts) / 2)
    return names_several or any(len(text) > 1 and interpret(text).is_exact and factor_named(text) for text in texts)


def _heads_a_worksheet(heading: str) -> bool:
    sense = interpret(heading)
    return sense.is_exact and not _OF_A_WORKSHEET.isdisjoint(sense.guesses) and not factor_named(heading)


def _are_of_a_worksheet(headings: Collection[str]) -> bool:
    """One name with an aside, as in 'Action (if any)', may head a legend's column. Mode and cause together do not."""
    named = {
        meaning
        for heading in headings
        for meaning, guess in interpret(heading).guesses.items()
        if guess.score >= EXACT - ASIDE_PENALTY
    }
    return named >= {Meaning.FAILURE_MODE, Meaning.CAUSE} or any(map(_heads_a_worksheet, headings))


def _holds_words(grid: Grid, ladder: _Ladder, column: int) -> bool:
    merge = grid.merge_at(ladder.steps[0].row, column)
    is_own = merge is None or merge.left == column
    cells = [grid.shown(step.row, column) for step in ladder.steps]
    return is_own and not all(cell.isdecimal() or vocabulary().is_placeholder(cell) for cell in cells)


def _title_row(grid: Grid, top: int, columns: range) -> int:
    """The first row of a legend: that of its headings, or of a lone title just above them."""
    has_title = top > 1 and count_filled(grid.rows[top - 2]) == 1 and any(grid.rows[top - 2][at] for at in columns)
    is_title = has_title and _is_about_ratings(max(grid.rows[top - 2]))
    return max(top - 2 if is_title else top - 1, 0)


def _is_about_ratings(title: str) -> bool:
    return bool(factor_named(title)) or vocabulary().mentions("legends", title)


def _columns_by_factor(
    grid: Grid, ladder: _Ladder, headings: dict[int, str], texts: Sequence[int]
) -> dict[Factor, Sequence[int]]:
    """For each factor that the legend is about, its columns of text."""
    titles = _titles(grid, ladder.steps[0].row, list(headings))
    # The letter of S1 or P1 names a factor, but not in ids that count on from P0.
    topmost = grid.rows[ladder.steps[0].row][ladder.column]
    code = topmost[0] if _STEP.fullmatch(topmost) and not _STEP.fullmatch(headings[ladder.column]) else ""
    own = factor_named(headings[ladder.column]) or factor_named(code)
    named = {column: factor_named(headings[column]) for column in texts}
    is_for_one_factor = own or (titles and factor_named(titles[0]))
    if not is_for_one_factor and len(set(named.values()) - {None}) > 1:
        return _side_by_side(named)
    hints = [own, *map(factor_named, titles), *named.values(), factor_named(grid.name)]
    if factor := next(filter(None, hints), None):
        return {factor: texts}
    if any(map(names_another_score, [*headings.values(), *(titles or [grid.name])[:1]])):
        return {}
    return dict.fromkeys(SOD, texts) if _is_for_all_factors(headings[ladder.column], [*titles, grid.name]) else {}


def _is_for_all_factors(heading: str, titles: Sequence[str]) -> bool:
    """Whether levels that name no factor are headed as a legend's, and something speaks of a scale."""
    known = vocabulary()
    speaks_of_a_scale = any(known.mentions("scale_words", text) for text in (heading, *titles))
    return speaks_of_a_scale and known.starts_with("legends", heading)


def _side_by_side(named: dict[int, Factor | None]) -> dict[Factor, Sequence[int]]:
    """A column that names no factor belongs to the one on its left. Those before the first belong to all."""
    shared: list[int] = []
    columns: dict[Factor, list[int]] = {}
    current = shared
    for column, factor in named.items():
        if factor:
            current = columns.setdefault(factor, list(shared))
        current.append(column)
    return dict(columns)


def _titles(grid: Grid, top: int, columns: Sequence[int]) -> list[str]:
    """The lone texts above a legend's headings, the nearest first, up to whatever else stands there."""
    titles: list[str] = []
    for row in range(top - 2, max(top - 2 - TITLE_REACH, -1), -1):
        texts = {grid.shown(row, column) for column in columns} - {""}
        if len(texts) > 1:
            break
        titles += texts
    return titles


def starts_with_the_worst(legend: Legend) -> bool:
    """Whether its level 1 has a name such as 'Catastrophic'."""
    return vocabulary().is_one_of(f"worst_{legend.factor}", legend.levels[0].name)


def on_reversed_legend(legend: Legend) -> Notice:
    doubt = Message(
        "The legend at {place} suggests that 1 is the worst, but higher was taken as worse. "
        "If so, declare 'reversed: [{factor}]' in fmea.yml.",
        place=legend.place,
        factor=str(legend.factor),
    )
    return Notice(doubt, loud=True)


def factor_named(text: str) -> Factor | None:
    """The factor that a title or a heading is about. None if it names all three."""
    known = vocabulary()
    named = [factor for factor in (DETECTION, SEVERITY, OCCURRENCE) if known.mentions(f"legends_of_{factor}", text)]
    if named:
        # 'Likelihood of detection' is about detection.
        return None if {SEVERITY, OCCURRENCE} <= set(named) else named[0]
    sense = interpret(text)
    rated = [each for each in SOD if each in sense.guesses]
    if sense.is_exact and len(rated) == 1:
        return rated[0] if sense.guesses[rated[0]].score > WEAK else None
    return next((factor for scheme in known.letters for factor in SOD if scheme[factor] == text), None)


def _levels(grid: Grid, ladder: _Ladder, columns: Sequence[int]) -> tuple[ScaleLevel, ...]:
    """Empty if no level has any words."""
    texts = [[step.words for step in ladder.steps]]
    texts += [[grid.shown(step.row, at) for step in ladder.steps] for at in columns]
    if not (texts := [column for column in texts if any(column)]):
        return ()
    names, criteria = _names_and_criteria(texts)
    levels = []
    for at, step in enumerate(ladder.steps):
        said = "; ".join(one_line(column[at]) for column in criteria if column[at])
        levels += [ScaleLevel(level=level, name=single_spaced(names[at]), criteria=said) for level in step.levels]
    return tuple(sorted(levels, key=lambda each: each.level))


def _names_and_criteria(columns: list[list[str]]) -> tuple[list[str], list[list[str]]]:
    for at, column in enumerate(columns):
        if all(len(text) <= LONGEST_NAME and not has_digit(text) and ":" not in text for text in column):
            return column, [*columns[:at], *columns[at + 1 :]]
    found = [each for text in columns[0] if (each := _NAMED_CRITERIA.fullmatch(text))]
    if len(found) == len(columns[0]):
        return [each[1] for each in found], [[each[2] for each in found], *columns[1:]]
    return [""] * len(columns[0]), columns
