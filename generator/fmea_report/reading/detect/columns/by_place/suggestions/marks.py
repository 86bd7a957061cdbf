"""The columns that could be the mark of a special characteristic."""

from collections.abc import Iterator

from fmea_report.model import fields
from fmea_report.model.fields import SEVERITY, Field
from fmea_report.reading.detect.cell_texts import has_letter
from fmea_report.reading.detect.columns.by_place.table import PartlyReadTable, Suggestion, Support
from fmea_report.reading.detect.columns.candidate import Candidate


def for_special_mark(table: PartlyReadTable) -> Iterator[Suggestion]:
    if not table.lacks(fields.SPECIAL) or not table.at(fields.FAILURE_MODE):
        return
    for column in table.assignment.free:
        if column.sense.is_something_else or table.is_about_the_action(column):
            continue
        if support := _support(table, column):
            yield Suggestion(column, fields.SPECIAL, support)


def _support(table: PartlyReadTable, column: Candidate) -> Support | None:
    is_hinted = column.is_headed_with("cues_of_marks")
    is_in_its_place = table.follows(column, Field(SEVERITY)) and column.index < max(table.ratings)
    is_expected = is_hinted or is_in_its_place
    if column.holds_marks:
        if is_expected or has_letter("".join(column.cells)):
            return Support.GOOD
        # A symbol in every row is more likely the risk's colour.
        return None if all(column.cells) else Support.THIN
    if is_hinted and column.holds_flags:
        return Support.THIN
    if is_expected and (column.holds_flags or column.holds_ticks):
        return Support.SLIGHT
    return None
