"""The suitors for the mark of a special characteristic."""

from collections.abc import Iterator

from fmea_report.model import fields
from fmea_report.model.fields import SEVERITY, Field
from fmea_report.reading.detect.cell_texts import has_letter
from fmea_report.reading.detect.columns.by_place.slots import Slots, Suitor, Support
from fmea_report.reading.detect.columns.candidate import Candidate


def for_special_mark(slots: Slots) -> Iterator[Suitor]:
    if not slots.lacks(fields.SPECIAL) or not slots.at(fields.FAILURE_MODE):
        return
    for column in slots.assignment.free:
        if column.sense.is_something_else or slots.is_about_the_action(column):
            continue
        if support := _support(slots, column):
            yield Suitor(column, fields.SPECIAL, support)


def _support(slots: Slots, column: Candidate) -> Support | None:
    is_cued = column.is_headed_with("cues_of_marks")
    is_in_its_slot = slots.follows(column, Field(SEVERITY)) and column.index < max(slots.ratings)
    is_expected = is_cued or is_in_its_slot
    if column.holds_marks:
        if is_expected or has_letter("".join(column.cells)):
            return Support.GOOD
        # A symbol in every row is more likely the risk's colour.
        return None if all(column.cells) else Support.THIN
    if is_cued and column.holds_flags:
        return Support.THIN
    if is_expected and (column.holds_flags or column.holds_ticks):
        return Support.SLIGHT
    return None
