"""Finds the levels that a sentence gives to words, as 'Key: H = 3, M = 2, L = 1' does."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

from fmea_report.model.fields import DETECTION, SOD, Factor
from fmea_report.model.places import Place
from fmea_report.model.settings import ScaleLevel
from fmea_report.model.text import comparable
from fmea_report.reading.cells.ratings import level_name_in
from fmea_report.reading.detect.legends import FEWEST_STEPS, LONGEST_NAME, factor_named
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary

LONGEST_TEXT = 3000
MOST_SEARCHED = 50_000
"""In characters, of one grid's texts with numbers. This bounds the time that a long page of notes takes."""
SHORT_KEY = 400
LONGEST_LEAD = 200
ROWS_AT_AN_END = 200
"""Of a long table. A key stands beside its top or its foot."""
MOST_PLAIN_CELLS = 3
"""A line with more is a table's, unless its cells have the signs of a key."""
_UNEVEN_SCALES = (
    [1, 3, 9],
    [1, 5, 10],
    [1, 4, 9],
    [1, 3, 6, 9],
    [1, 3, 5, 7, 10],
    [1, 3, 5, 8, 10],
    [3, 6, 9],
    [2, 5, 8],
)
_WORDS = r"[^\W\d_]{1,40}(?:[ -](?!(?:is|counts|scores|means) )[^\W\d_]{1,40}){0,3}"
_NAME = rf"(?P<name>{_WORDS})(?: ?[(/] ?(?P<alias>{_WORDS})\)?| = (?P<meaning>{_WORDS}))?"
_LEVEL = r"(?<![\d.])(?<!\d[-–,])(?P<level>10|[1-9])(?![\d%+]|[.,]\d| ?[-–] ?\d| (?:or|and) (?:more|above))"
_SIGN = r"(?P<sign> ?(?:[=-]>|[=:(→–—-]) ?| (?:is|counts(?: as)?|scores|means) | \| | ?)"
_PAIRS = (re.compile(rf"(?<![^\W\d_]){_NAME}{_SIGN}{_LEVEL}"), re.compile(rf"{_LEVEL}[分点점]?{_SIGN}{_NAME}"))
_IN_TURN = re.compile(r"\b((?:[^\W\d_]++ ?/ ?){2,9}[^\W\d_]++) ?[=:(→] ?((?:\d\d? ?/ ?){2,9}\d\d?)")
"""Such as 'L/M/H = 1/2/3'."""
_THREE_NUMBERS = re.compile(r"\d(?:[^\w]*+[^\W\d]\D*+\d++){2}")
"""With words between them, which a date or an id such as 1.2.3 has not."""
_END_OF_CLAUSE = re.compile(r"[;.。\n]")
_TITLE = re.compile(r"[^:]{1,40}|.{1,200}:")
_LETTER = re.compile(r"(?<![^\W\d_])[SOD](?![^\W\d_])")


@dataclass(frozen=True)
class WordedKey:
    factors: tuple[Factor, ...]
    """Those that it names. With none, it is for all."""
    place: Place
    levels: tuple[ScaleLevel, ...]


class _Pair(NamedTuple):
    start: int
    end: int
    level: int
    name: str
    sign: str
    """What stands between the name and the level, if more than a space."""


class _Passage(NamedTuple):
    text: str
    places: Sequence[Place]
    """Of each of its lines."""


def worded_keys(grids: Sequence[Grid]) -> list[WordedKey]:
    """Only keys to words that stand in cells. Beside ratings in numbers, '1 = low' explains and translates nothing."""
    search = _KeySearch(grids)
    return [key for grid in grids for passage in _passages(grid) for key in search.keys_in(passage)]


def _passages(grid: Grid) -> Iterator[_Passage]:
    left = MOST_SEARCHED
    for texts in _texts_by_passage(grid):
        lines = [(place, line) for place, text in texts for line in _plain(text).split("\n") if line]
        if _THREE_NUMBERS.search(text := "\n".join(line for _, line in lines)):
            yield _Passage(text[:left], [place for place, _ in lines])
            # A table's cells may use it up, and a short key under them is still looked for.
            left = max(left - len(text), SHORT_KEY)


def _texts_by_passage(grid: Grid) -> Iterator[list[tuple[Place, str]]]:
    """The texts on a page, each run of lines that is no table, and each cell of the other lines by itself."""
    yield [(grid.sheet.row(line), text) for line, text in grid.prose]
    if grid.rows:
        yield [(grid.place(0), text) for text in grid.paragraphs]
    for is_loose, rows in groupby(range(len(grid.rows)), key=lambda row: _is_loose(grid.rows[row])):
        if is_loose:
            yield [(grid.place(row), " | ".join(filter(None, grid.rows[row]))) for row in rows]
        else:
            yield from _cells_with_numbers(grid, list(rows))


def _cells_with_numbers(grid: Grid, rows: Sequence[int]) -> Iterator[list[tuple[Place, str]]]:
    for row in sorted({*rows[:ROWS_AT_AN_END], *rows[-ROWS_AT_AN_END:]}):
        yield from ([(grid.place(row), cell)] for cell in grid.rows[row] if _THREE_NUMBERS.search(cell[:400]))


def _is_loose(line: Sequence[str]) -> bool:
    return len(line) - line.count("") <= MOST_PLAIN_CELLS or sum("=" in cell for cell in line) >= FEWEST_STEPS


def _plain(text: str) -> str:
    """Without emphasis and quotes, and with 'L/M/H = 1/2/3' spelt out."""
    text = re.sub(r"[*`\"“”«»「」]", "", unicodedata.normalize("NFKC", text[:LONGEST_TEXT]))
    return _IN_TURN.sub(_spelt_out, re.sub(r"[ \t]+", " ", text))


def _spelt_out(found: re.Match[str]) -> str:
    names, levels = found[1].split("/"), found[2].split("/")
    if len(names) != len(levels):
        return found[0]
    return ", ".join(f"{name.strip()} = {level.strip()}" for name, level in zip(names, levels, strict=True))


@dataclass(frozen=True)
class _KeySearch:
    grids: Sequence[Grid]

    def keys_in(self, passage: _Passage) -> Iterator[WordedKey]:
        text = passage.text
        for lead, run, tail in self._runs_in(text):
            names = [self._as_in_cells(pair.name) for pair in run]
            is_in_use = sum(self._cells[comparable(name)] > 0 for name in names) > 1
            if is_in_use and _is_a_key(run, lead) and (factors := _factors_of(lead, tail)) is not None:
                levels = (ScaleLevel(level=pair.level, name=name) for pair, name in zip(run, names, strict=True))
                place = passage.places[text.count("\n", 0, run[0].start)]
                yield WordedKey(factors, place, tuple(sorted(levels, key=lambda each: each.level)))

    def _runs_in(self, text: str) -> Iterator[tuple[str, list[_Pair], str]]:
        """Each list of levels, between the text that leads to it and the rest of its clause."""
        readings = [_as_runs(text, list(self._pairs_in(text, pattern))) for pattern in _PAIRS]
        # 'Low 1, Medium 2' may be paired either way round. The right way has more known words, and the signs.
        runs: list[list[_Pair]] = []
        taken: set[int] = set()
        for run in sorted((run for each in readings for run in each), key=self._weight, reverse=True):
            if taken.isdisjoint(span := range(run[0].start, run[-1].end)):
                taken.update(span)
                runs.append(run)
        runs.sort()
        start = 0
        for at, run in enumerate(runs):
            stop = runs[at + 1][0].start if at + 1 < len(runs) else len(text)
            tail = _END_OF_CLAUSE.split(text[run[-1].end : stop])[0]
            if run[-1].end + len(tail) == stop < len(text):
                tail = ""  # With no end between two lists, the words belong to the second.
            yield _with_title(text[start : run[0].start]), run, tail
            start = run[-1].end + len(tail)

    def _weight(self, run: Sequence[_Pair]) -> tuple[int, int]:
        return sum(self._is_known(pair.name) for pair in run), sum(bool(pair.sign) for pair in run)

    def _pairs_in(self, text: str, pattern: re.Pattern[str]) -> Iterator[_Pair]:
        for found in pattern.finditer(text):
            is_name_first = found.start("name") < found.start("level")
            written = self._trimmed(found["name"], at_start=is_name_first)
            spellings = [each for each in (written, found["alias"], found["meaning"]) if each and _may_be_a_name(each)]
            if not spellings:
                continue
            name = max(spellings, key=lambda each: (self._cells[comparable(each)], self._is_known(each)))
            # The words that were trimmed off the name are no part of the pair.
            start, end = found.span()
            if is_name_first:
                start = found.end("name") - len(written)
            elif written != found["name"]:
                end = found.start("name") + len(written)
            yield _Pair(start, end, int(found["level"]), name, found["sign"].strip(" |"))

    def _trimmed(self, words: str, *, at_start: bool) -> str:
        """'High' of 'scored as High'. Chinese and Japanese have no spaces to cut at."""
        cuts = [
            at for at, sign in enumerate(words) if at and (sign == " " or unicodedata.east_asian_width(sign) == "W")
        ]
        parts = [words[at:].strip() for at in cuts] if at_start else [words[:at] for at in reversed(cuts)]
        return next(filter(self._is_known, [words, *parts]), words)

    def _is_known(self, name: str) -> bool:
        return _may_be_a_name(name) and (compact(name) in vocabulary().grades or comparable(name) in self._cells)

    def _as_in_cells(self, name: str) -> str:
        """The cells may have 'H' or 'Med' where the key has 'High' and 'Medium', or the other way round."""
        grades = vocabulary().grades
        grade, initial = grades.get(compact(name)), comparable(name)[0]
        alike = [each for each in self._graded if each[0] == initial and grades[compact(each)] == grade]
        used = max([comparable(name), *alike], key=self._cells.__getitem__)
        return name if used == comparable(name) else used.capitalize()

    @cached_property
    def _cells(self) -> Counter[str]:
        """How often each short text fills a cell of a table."""
        lines = (line for grid in self.grids for line in grid.rows if not _is_loose(line))
        written = Counter(cell for line in lines for cell in line if cell and not cell[0].isdigit())
        counts: Counter[str] = Counter()
        for cell, count in written.items():
            if len(name := level_name_in(cell)) <= LONGEST_NAME:
                counts[comparable(name)] += count
        return counts

    @cached_property
    def _graded(self) -> list[str]:
        return [each for each in self._cells if each and compact(each) in vocabulary().grades]


def _may_be_a_name(text: str) -> bool:
    """In 'Severity: 1 low', the first word names no level."""
    is_a_label = len(text) > 1 and _announces_a_key(text)
    return len(text) <= LONGEST_NAME and (compact(text) in vocabulary().grades or not is_a_label)


def _announces_a_key(text: str) -> bool:
    return bool(_named_in(text)) or any(vocabulary().mentions(name, text) for name in ("scale_words", "key_words"))


def _is_a_key(run: Sequence[_Pair], lead: str) -> bool:
    """A tally, 'High: 5, Medium: 2, Low: 1', is told by its title or by its odd numbers."""
    if vocabulary().mentions("tally_titles", lead):
        return False
    if all(pair.sign == "=" for pair in run):
        return True
    levels = sorted(pair.level for pair in run)
    is_even = levels[0] == 1 and len({higher - lower for lower, higher in pairwise(levels)}) == 1
    is_announced = all(pair.sign for pair in run) or _announces_a_key(lead)
    return is_announced and (is_even or levels in _UNEVEN_SCALES)


def _as_runs(text: str, pairs: Sequence[_Pair]) -> list[list[_Pair]]:
    """The pairs that follow each other, with levels that only rise or only fall."""
    runs: list[list[_Pair]] = []
    for pair in pairs:
        if runs and _goes_on(runs[-1], pair, text[runs[-1][-1].end : pair.start]):
            runs[-1].append(pair)
        else:
            runs.append([pair])
    return [run for run in runs if len(run) >= FEWEST_STEPS]


def _goes_on(run: Sequence[_Pair], pair: _Pair, between: str) -> bool:
    if between.count("\n") > 1 or any(comparable(each.name) == comparable(pair.name) for each in run):
        return False
    # A level's explanation may speak of a factor. Before a colon, that starts another list.
    if _named_in(between) and between.rstrip().endswith((":", "|")):
        return False
    step = pair.level - run[-1].level
    return step != 0 and (len(run) == 1 or step * (run[-1].level - run[0].level) > 0)


def _with_title(lead: str) -> str:
    """What stands before a list on its line. If that says nothing of it, the short lines above may be its title."""
    *above, own = lead.split("\n")
    own = own[-LONGEST_LEAD:]
    if _announces_a_key(own) or _is_about_something_else(own):
        return own
    for line in reversed(above[-2:]):
        if _named_in(own) or not _TITLE.fullmatch(line):
            break
        own = f"{line}. {own}"
    return own


def _factors_of(lead: str, tail: str) -> tuple[Factor, ...] | None:
    """Those that a list is said to be for. None if it is about something else."""
    if named := _named_in(lead):
        return named
    if _is_about_something_else(lead):
        return None
    named = _named_in(tail)
    if named == (DETECTION,) and not _is_for(tail):
        return ()  # '(reversed for detection)' is an exception to a key for all.
    return named


def _is_for(tail: str) -> bool:
    return vocabulary().starts_with("key_purposes", tail) and not vocabulary().mentions("turned_round", tail)


def _is_about_something_else(lead: str) -> bool:
    return any(vocabulary().mentions(name, lead) for name in ("other_scores", "other_keys"))


def _named_in(text: str) -> tuple[Factor, ...]:
    """'Likelihood of detection' names one factor."""
    parts = re.split(r"[,/&+×*、.:]| (?:and|und|et|y|e|x) |[和与及]", text)
    named = {factor_named(part.strip()) for part in parts if len(part.strip()) > 1}
    named |= {SOD["SOD".index(letter)] for letter in _LETTER.findall(text)}
    return tuple(factor for factor in SOD if factor in named)
