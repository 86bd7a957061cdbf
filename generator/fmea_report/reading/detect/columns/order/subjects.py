"""Tells the id, the step's number, the item and the function apart, where a heading could be either."""

from collections.abc import Sequence

from fmea_report.model import fields
from fmea_report.model.fields import Field
from fmea_report.model.messages import Message
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.evidence import Claim, Evidence
from fmea_report.reading.detect.columns.order.actions import IN_PLACE
from fmea_report.reading.detect.columns.order.neighbourhood import Neighbourhood

FEWEST_SHARED = 2
"""A number that is repeated for fewer further failures than this is more likely an id that was typed twice."""
LEAST_SHARED = 0.25
"""The same, as a share of the failures."""
NUMBERS_THE_STEP = Evidence(
    "numbers-the-step", 0, Message("Its numbers go with the items or steps, not with the rows.")
)
NUMBERS_THE_ROWS = Evidence("numbers-the-rows", 0, Message("Its numbers count the rows."))
CODES_THE_ROWS = Evidence("codes-the-rows", 0, Message("Each row has a code of its own in it."))
BESIDE_THE_ITEM = Evidence("beside-the-item", 0, Message("It names a function, and another column names the item."))


def read_beside_the_item(table: Neighbourhood, claim: Claim) -> tuple[Field, Evidence] | None:
    """The other field that a column has which is headed as the id or the item."""
    column = claim.column
    if claim.field == fields.ID:
        return (fields.STEP_NUMBER, NUMBERS_THE_STEP) if _is_shared_by_a_step(table, column) else None
    if _codes_the_rows(table, column):
        return fields.ID, CODES_THE_ROWS
    if _numbers_the_step(table, column):
        is_id = column.counts_rows and not table.claiming(fields.ID) and not _names_a_step(column)
        return (fields.ID, NUMBERS_THE_ROWS) if is_id else (fields.STEP_NUMBER, NUMBERS_THE_STEP)
    if _is_what_is_done_now(table, column):
        return fields.CONTROL, IN_PLACE
    return (fields.FUNCTION, BESIDE_THE_ITEM) if _is_function_of_an_item(table, column) else None


def read_beside_the_mode(table: Neighbourhood, claim: Claim) -> tuple[Field, Evidence] | None:
    """'FM' over codes is an id, where another column describes the failure modes."""
    is_described = any(other.holds_descriptions for other in table.claiming(fields.FAILURE_MODE))
    is_id = is_described and claim.column.holds_unique_codes and not table.claiming(fields.ID)
    return (fields.ID, CODES_THE_ROWS) if is_id else None


def _is_function_of_an_item(table: Neighbourhood, column: Candidate) -> bool:
    """Whether it is headed like a function, and an earlier column names the item."""
    items = [other for other in table.claiming(fields.ITEM) if other.index < column.index]
    if not any(other.holds_descriptions and not _names_a_function(other) for other in items):
        return False
    return _names_a_function(column) or (table.precedes_a_rating(column) and _hints_at_a_function(column))


def _is_what_is_done_now(table: Neighbourhood, column: Candidate) -> bool:
    """'Current process' and 'Existing procedure' after the cause are controls."""
    is_placed = table.follows(column, fields.CAUSE) and table.follows(column, fields.ITEM)
    return is_placed and column.is_headed_with("in_place") and column.holds_descriptions


def _codes_the_rows(table: Neighbourhood, column: Candidate) -> bool:
    """Whether it is a bare 'Item' over 1.1, 1.2 and so on, while another column says what fails."""
    if not column.is_headed_just("bare_items") or table.claiming(fields.ID):
        return False
    others = [other for other in table.claiming(fields.ITEM) if other is not column]
    if column.counts_rows and column.numbers[0] == 1 and not others:
        return True
    return column.holds_unique_codes and any(other.holds_descriptions for other in others)


def _numbers_the_step(table: Neighbourhood, column: Candidate) -> bool:
    """Whether a column that is headed as an item has only numbers, and another has the names."""
    is_coded = column.is_numeric or column.holds_tens or (column.holds_codes and _names_a_step(column))
    return is_coded and bool(_names_beside(table, column, fields.ITEM))


def _is_shared_by_a_step(table: Neighbourhood, column: Candidate) -> bool:
    """Whether a column that is headed as the id has one number for all the failures of a step."""
    modes = table.claiming(fields.FAILURE_MODE)
    is_shared = bool(modes) and _is_shared(column, modes[0], table.ratings)
    named = _names_beside(table, column, fields.ITEM, fields.FUNCTION)
    return is_shared and any(_go_together(column, other) for other in named)


def _names_beside(table: Neighbourhood, numbers: Candidate, *wanted: Field) -> list[Candidate]:
    return [
        each for each in table.claiming(*wanted) if each is not numbers and each.holds_words and not each.holds_codes
    ]


def numbers_the_next_column(table: Neighbourhood, column: Candidate) -> bool:
    """Whether a column with an unknown heading has the numbers of the steps that are named just after it."""
    is_numbered = column.holds_tens or (column.holds_codes and column.is_headed_with("steps"))
    if not is_numbered or column.is_an_aside or not table.precedes_a_rating(column):
        return False
    following = [other for other in table.claiming(fields.ITEM, fields.FUNCTION) if other.index == column.index + 1]
    return any(other.holds_descriptions and _go_together(column, other) for other in following)


def _names_a_step(column: Candidate) -> bool:
    return column.is_headed_with("steps")


def _names_a_function(column: Candidate) -> bool:
    return column.is_headed_with("of_functions")


def _hints_at_a_function(column: Candidate) -> bool:
    """'Step goal' does, though 'Job' alone is an item."""
    is_cued = column.is_headed_with("cues_of_functions")
    return is_cued and not column.sense.is_exact and column.holds_phrases


def _filled_down(column: Candidate) -> list[str]:
    cells: list[str] = []
    for cell in column.cells:
        cells.append(cell or (cells[-1] if cells else ""))
    return cells


def _is_shared(numbers: Candidate, modes: Candidate, ratings: Sequence[Candidate]) -> bool:
    """Whether different failure modes often have the same number. An unrated line may be a note, and does not count."""
    failures = set()
    for number, mode, *rated in zip(_filled_down(numbers), modes.cells, *(each.cells for each in ratings), strict=True):
        if mode and (any(rated) or not ratings):
            failures.add((number, mode))
    further = len(failures) - len({number for number, _ in failures})
    least = 1 if numbers.holds_tens else max(FEWEST_SHARED, LEAST_SHARED * len(failures))
    return bool(numbers.filled) and further >= least


def _go_together(numbers: Candidate, names: Candidate) -> bool:
    """Whether each number has one name."""
    pairs = set(zip(_filled_down(numbers), _filled_down(names), strict=True))
    return len(pairs) == len({number for number, _ in pairs})
