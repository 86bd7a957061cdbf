"""Finds the columns of a FMECA. Each of their headings is too common to count without the others."""

import re
from collections.abc import Callable, Iterable

from fmea_report.model import fields
from fmea_report.model.fields import DETECTION, OCCURRENCE, SEVERITY, Field, Meaning
from fmea_report.model.rows import PROBABILITY_LEVELS
from fmea_report.reading.cells.classes import CLASSES, LEVELS, PROBABILITY_NUMBERS, marks_in, probability_in
from fmea_report.reading.cells.numbers import amount_and_unit
from fmea_report.reading.detect.cell_texts import has_digit
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.senses import joined_headings
from fmea_report.reading.lexicon.headings import CONTAINED
from fmea_report.reading.lexicon.vocabulary import vocabulary, words

Found = dict[Field, Candidate]
_MAY_SAY_MORE = (
    fields.MODE_CRITICALITY,
    fields.ITEM_CRITICALITY,
    fields.SINGLE_POINT,
    fields.OPERATING_TIME,
    fields.ALPHA,
)
"""The fields whose names count within a longer heading too."""
_BEYOND_THE_CLASSES = frozenset({"V", *map(str, range(5, 11))})
_PIECES = re.compile(r"[()=/]")


def is_fmeca(assignment: Assignment) -> bool:
    """Whether its columns give each row a severity class, and a failure rate or a probability."""
    return bool(assignment.columns_for(*fields.CLASS_INPUTS) and assignment.columns_for(*fields.LIKELIHOOD_INPUTS))


def with_criticality(assignment: Assignment, *, has_own_levels: bool) -> Assignment:
    """Finds a FMECA's columns. With `has_own_levels`, numerals and letters are the team's names of levels."""
    is_declared = bool(assignment.columns_for(*fields.CLASS_INPUTS))
    rates = _rates(assignment)
    levels = _levels(assignment) if is_declared or not has_own_levels else {}
    if rates and _goes_by_rates(assignment, rates, levels):
        assignment = _with_rates(assignment, rates, levels)
    elif levels:
        assignment = _with_levels(assignment, levels)
    else:
        return assignment
    return _with_found(assignment, _first_headed(assignment, fields.SINGLE_POINT))


def _goes_by_rates(assignment: Assignment, rates: Found, levels: Found) -> bool:
    """Whether the rates count, and not the levels. The standard's form has both, and a team fills in one."""
    if not levels or assignment.columns_for(fields.FAILURE_RATE):
        return True
    likelihood = next(column for field, column in levels.items() if field in fields.LIKELIHOOD_INPUTS)
    is_whole = {fields.ALPHA, fields.BETA} <= rates.keys()
    return is_whole and len(rates[fields.ALPHA].filled) >= len(likelihood.filled)


def _with_rates(assignment: Assignment, rates: Found, unused_levels: Found) -> Assignment:
    assignment = _with_stated(_with_found(assignment, rates), fields.MODE_CRITICALITY, fields.ITEM_CRITICALITY)
    # The levels are no ratings, and are shown as they are written.
    free = assignment.free
    assignment = assignment.with_fields({each: Field(Meaning.NONE) for each in unused_levels.values() if each in free})
    assignment = _with_found(assignment, _first_headed(assignment, fields.MISSION_PHASE))
    # Parts of one name, such as resistors, are told apart by their numbers.
    return _with_found(assignment, _first_headed(assignment, fields.STEP_NUMBER))


def _with_levels(assignment: Assignment, levels: Found) -> Assignment:
    assignment = _with_found(assignment, levels)
    if fields.PROBABILITY_NUMBER in levels:
        assignment = _with_stated(assignment, fields.SEVERITY_NUMBER, fields.CRITICALITY_NUMBER)
    return _with_found(assignment, _first_headed(assignment, fields.MISSION_PHASE))


def _with_stated(assignment: Assignment, *results: Field) -> Assignment:
    """Finds the columns in which the team has worked out these results."""
    for field in results:
        assignment = _with_found(assignment, _first_headed(assignment, field, _holds_amounts))
    return assignment


def _with_found(assignment: Assignment, found: Found) -> Assignment:
    free = assignment.free
    return assignment.with_fields({column: field for field, column in found.items() if column in free})


def _first_of(field: Field, columns: Iterable[Candidate]) -> Found:
    first = next(iter(columns), None)
    return {field: first} if first else {}


def _in_most_cells(column: Candidate, test: Callable[[str], object]) -> bool:
    return 2 * sum(bool(test(cell)) for cell in column.filled) > len(column.filled)


def _holds_amounts(column: Candidate) -> bool:
    return column.is_numeric or not column.filled or _in_most_cells(column, amount_and_unit)


def _is_headed(column: Candidate, field: Field) -> bool:
    """By the words of a FMECA. Letters such as 'PN' or 'Cm' count only by themselves, or with their units."""
    known, name = vocabulary(), f"heads_{field.meaning}"
    if name not in known.lists:
        return False
    pieces = (piece for text in joined_headings(column.parts) for piece in _PIECES.split(text))
    if any(known.is_one_of(name, piece) for piece in pieces):
        return True
    return field in _MAY_SAY_MORE and column.is_headed_with(name)


def _first_headed(assignment: Assignment, field: Field, holds: Callable[[Candidate], bool] = bool) -> Found:
    """The declared column, or else the first that is headed so and has fitting cells."""
    if field in assignment.declared:
        return _first_of(field, assignment.declared[field])
    fitting = [column for column in assignment.free if _is_headed(column, field) and holds(column)]
    return _first_of(field, fitting)


def best_headed(assignment: Assignment, field: Field, holds: Callable[[Candidate], bool] = _holds_amounts) -> Found:
    """The declared column, or else the one with fitting cells whose heading names the field most plainly."""
    if field in assignment.declared:
        return _first_headed(assignment, field)
    fitting = [column for column in assignment.free if column.score(field.meaning) >= CONTAINED and holds(column)]
    return {field: max(fitting, key=lambda column: column.score(field.meaning))} if fitting else {}


def _rates(assignment: Assignment) -> Found:
    """The inputs of the criticality number Cm."""
    found: Found = {}
    for field in fields.CRITICALITY_INPUTS:
        found |= best_headed(assignment, field, bool if field == fields.SEVERITY_CLASS else _holds_amounts)
    if fields.FAILURE_RATE not in found:
        return {}
    for field in (fields.ALPHA, fields.OPERATING_TIME):
        found = _first_headed(_with_found(assignment, found), field, _holds_amounts) | found
    if not found.keys() & {fields.ALPHA, fields.BETA}:
        return {}
    if fields.SEVERITY_CLASS not in found and fields.SEVERITY_CLASS not in assignment.declared:
        found |= _plain_classes(assignment) or _severity_as_classes(assignment, found)
    return found


def _severity_as_classes(assignment: Assignment, rates: Found) -> Found:
    """The column that is headed as the severity, unless a rated occurrence shows that it has ratings too."""
    others = [column for column in assignment.free if column not in rates.values()]
    if any(column.sense.may_rate(OCCURRENCE) and column.could_be_a_factor for column in others):
        return {}
    return _first_of(fields.SEVERITY_CLASS, best_headed(assignment, Field(SEVERITY), bool).values())


def _levels(assignment: Assignment) -> Found:
    """The severity classes, with probability levels or with ECSS's probability numbers."""
    is_declared = bool(assignment.columns_for(fields.PROBABILITY_LEVEL, fields.PROBABILITY_NUMBER))
    if not is_declared and _is_rated(assignment):
        return {}
    likelihood = _first_headed(assignment, fields.PROBABILITY_NUMBER, _holds_probability_numbers)
    classes = _plain_classes(assignment)
    if likelihood and not is_declared and not classes and _has_rated_occurrence(assignment, likelihood):
        return {}
    likelihood = likelihood or _likelihoods(assignment, fields.PROBABILITY_LEVEL, _holds_letters)
    if not classes:
        classes = _classes_beside(assignment, likelihood)
    elif not likelihood:
        likelihood = _likelihood_beside(assignment, classes)
    return classes | likelihood if classes and likelihood else {}


def _is_rated(assignment: Assignment) -> bool:
    """Whether it rates detection, or the project file names its severity or occurrence."""
    is_declared = bool(assignment.columns_for(Field(SEVERITY), Field(OCCURRENCE)))
    return is_declared or any(map(_rates_detection, assignment.free))


def _classes_beside(assignment: Assignment, likelihood: Found) -> Found:
    """The classes that only a likelihood shows to be such. Beside letters or a PN, even the digits 1 to 4 are."""
    if not likelihood:
        return {}
    classes = best_headed(assignment, fields.SEVERITY_CLASS, _holds_classes)
    classes = classes or _classes(assignment, _holds_named_classes)
    if fields.PROBABILITY_NUMBER in likelihood:
        classes = classes or _first_headed(assignment, fields.SEVERITY_NUMBER, _holds_probability_numbers)
    return classes or _classes(assignment, _holds_classes)


def _likelihood_beside(assignment: Assignment, classes: Found) -> Found:
    """The numbers or names that only plain classes show to be a FMECA's probabilities."""
    if _has_rated_severity(assignment, classes):
        return {}
    numbers = _likelihoods(assignment, fields.PROBABILITY_NUMBER, _holds_probability_numbers)
    names = _likelihoods(assignment, fields.PROBABILITY_LEVEL, _holds_level_names)
    # 'Remote' and 'Occasional' are words of both standards, and the marks are ECSS's alone.
    if any(map(_has_marks, classes.values())):
        return numbers or names
    return names or numbers


def _rates_detection(column: Candidate) -> bool:
    """ECSS's process FMECA has a detection number, DN, and multiplies all three."""
    return (column.sense.may_rate(DETECTION) or column.own_heading == "DN") and column.could_be_a_factor


def _has_rated_occurrence(assignment: Assignment, numbers: Found) -> bool:
    """Then 'PN' is a part number, unless an SN stands beside it."""
    others = [each for each in assignment.free if each not in numbers.values()]
    if any(_is_headed(each, fields.SEVERITY_NUMBER) for each in others):
        return False
    rated = (each for each in others if each.sense.may_rate(OCCURRENCE) and each.holds_small_numbers)
    return any(min(each.numbers, default=0) >= 1 for each in rated)


def _has_rated_severity(assignment: Assignment, classes: Found) -> bool:
    """Then small numbers under 'Occurrence' are ratings too."""
    others = (each for each in assignment.free if each not in classes.values())
    rated = (each for each in others if each.sense.may_rate(SEVERITY) and each.holds_small_numbers)
    return any(not _is_headed(column, fields.SEVERITY_NUMBER) for column in rated)


def _classes(assignment: Assignment, holds: Callable[[Candidate], bool]) -> Found:
    """A column with such cells that is headed as the severity class, or else as the severity."""
    field = fields.SEVERITY_CLASS
    rated = [column for column in assignment.free if column.sense.may_rate(SEVERITY) and holds(column)]
    return best_headed(assignment, field, holds) or _first_headed(assignment, field, holds) or _first_of(field, rated)


def _plain_classes(assignment: Assignment) -> Found:
    """A column whose cells can only be classes: Roman numerals, marked categories, or names under 'Severity class'."""

    def holds(column: Candidate) -> bool:
        is_named = column.score(Meaning.SEVERITY_CLASS) >= CONTAINED and _holds_named_classes(column)
        return _holds_classes(column) and (is_named or _has_marks(column) or _in_most_cells(column, _has_roman_numeral))

    return _classes(assignment, holds)


def _likelihoods(assignment: Assignment, field: Field, holds: Callable[[Candidate], bool]) -> Found:
    if field in assignment.declared:
        return _first_headed(assignment, field)
    fitting = (each for each in assignment.free if each.sense.may_rate(OCCURRENCE) or _is_headed(each, field))
    return _first_of(field, filter(holds, fitting))


def _holds_classes(column: Candidate) -> bool:
    """A team with a fifth class has a scale of its own."""
    has_fifth = any(word in _BEYOND_THE_CLASSES for cell in column.filled for word in words(cell)[:1])
    return _in_most_cells(column, CLASSES.step_in) and not has_fifth


def _holds_named_classes(column: Candidate) -> bool:
    return _holds_classes(column) and _in_most_cells(column, lambda cell: CLASSES.parts(cell)[1])


def _has_marks(column: Candidate) -> bool:
    return any(map(marks_in, column.filled))


def _has_roman_numeral(cell: str) -> bool:
    return CLASSES.parts(cell)[0] is not None and not has_digit(cell)


def _holds_letters(column: Candidate) -> bool:
    return _in_most_cells(column, _is_a_lettered_level)


def _is_a_lettered_level(cell: str) -> bool:
    return bool(LEVELS.parts(cell)[0]) and not set(words(cell)).isdisjoint(PROBABILITY_LEVELS)


def _holds_level_names(column: Candidate) -> bool:
    return _in_most_cells(column, lambda cell: LEVELS.parts(cell)[0] is None and LEVELS.step_in(cell))


def _holds_probability_numbers(column: Candidate) -> bool:
    if any(number > len(PROBABILITY_NUMBERS.codes) for number in column.numbers):
        return False  # It is on a longer scale.
    return _in_most_cells(column, lambda cell: probability_in(cell) or PROBABILITY_NUMBERS.step_in(cell))
