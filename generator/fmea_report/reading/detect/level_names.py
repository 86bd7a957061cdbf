"""Writes the `scales` setting for ratings that are given in words."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, partial

from fmea_report.model.fields import DETECTION, SEVERITY, Factor
from fmea_report.model.text import comparable, single_spaced
from fmea_report.reading.cells.ratings import level_name_in
from fmea_report.reading.detect.cell_texts import has_digit
from fmea_report.reading.detect.columns.remedies import as_yaml
from fmea_report.reading.detect.legends import HIGHEST_LEVEL, LONGEST_NAME
from fmea_report.reading.lexicon.answers import awaits_a_rating
from fmea_report.reading.lexicon.risks import harm_grade, probability_grade
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary

_TOP_GRADE = 5
_READ_AS_OTHER_VALUES = {"yes", "no", "on", "off", "true", "false", "null"}

Levels = Mapping[Factor, Mapping[str, int]]
"""By factor, the level of each name."""


def names_among(cells: Iterable[str]) -> list[str]:
    """The different words of a column of ratings. Empty if it has numbers, or texts that are no names of levels."""
    filled = [level_name_in(single_spaced(cell)) for cell in cells if not awaits_a_rating(cell)]
    names = list({comparable(cell): cell for cell in filled}.values())
    are_names = all(len(name) <= LONGEST_NAME and not has_digit(name) for name in names)
    return names if are_names and len(names) <= HIGHEST_LEVEL else []


def has_known_order(names: Mapping[Factor, Sequence[str]]) -> bool:
    """Whether each name has a known grade, which no other name of its factor has."""
    return _are_told_apart(names, _grade) or _are_told_apart(names, _grade_of_harm)


def _are_told_apart(names: Mapping[Factor, Sequence[str]], grade: Callable[[Factor, str], int]) -> bool:
    graded = [[grade(factor, name) for name in each] for factor, each in names.items()]
    return all(0 not in grades and len(set(grades)) == len(grades) for grades in graded)


def levels_for(names: Mapping[Factor, Sequence[str]]) -> Levels:
    """Levels from 1 up. Where the order is known, words of one grade get the same level under every factor."""
    used = sorted({_grade(factor, name) for factor, each in names.items() for name in each})
    levels = {}
    for factor, each in names.items():
        # Of lettered levels, A is usually the worst.
        ordered = sorted(each, reverse=True) if all(len(name) == 1 for name in each) else list(each)
        grades = {name: _grade(factor, name) for name in ordered}
        ordered.sort(key=grades.__getitem__)
        if _are_told_apart(names, _grade_of_harm):
            ordered.sort(key=partial(_grade_of_harm, factor))
        if _are_told_apart(names, _grade):
            levels[factor] = {name: used.index(grades[name]) + 1 for name in ordered}
        else:
            levels[factor] = {name: level for level, name in enumerate(ordered, 1)}
    return levels


def scales_setting(levels: Levels) -> str:
    """A line of a project file, such as `scales: {severity: [{level: 1, name: Low}]}`."""
    scales = []
    for factor, each in levels.items():
        entries = ", ".join(f"{{level: {level}, name: {_as_text(name)}}}" for name, level in each.items())
        scales.append(f"{as_yaml(str(factor))}: [{entries}]")
    return f"scales: {{{', '.join(scales)}}}"


def _as_text(name: str) -> str:
    return f'"{name}"' if name.lower() in _READ_AS_OTHER_VALUES else as_yaml(name)


def is_graded(factor: Factor, name: str) -> bool:
    return bool(_grade(factor, name))


def _grade(factor: Factor, name: str) -> int:
    """From 1 for the least risk to 5 for the most, or 0 for an unknown word. A high detection is a low risk."""
    if factor == DETECTION and compact(name) in _detection_grades():
        return _detection_grades()[compact(name)]
    grade = vocabulary().grades.get(compact(name), 0)
    return _TOP_GRADE + 1 - grade if grade and factor == DETECTION else grade


def _grade_of_harm(factor: Factor, name: str) -> int:
    """The words of a risk analysis are graded more finely: 'Critical' is below 'Catastrophic'."""
    if factor == DETECTION:
        return 0
    return harm_grade(name) if factor == SEVERITY else probability_grade(name)


@cache
def _detection_grades() -> dict[str, int]:
    return {compact(word): int(grade) for grade, word in vocabulary().grouped("detection_grades")}
