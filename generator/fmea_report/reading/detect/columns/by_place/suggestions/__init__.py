"""For each field, the columns without a meaning that stand where it belongs and hold what it holds.

Each module has the functions for a few fields, and `SUGGESTERS` gives the order in which they are asked.
"""

from collections.abc import Callable, Iterator, Sequence

from fmea_report.reading.detect.columns.by_place.suggestions.action_details import (
    for_action_taken,
    for_completion_date,
    for_owner,
    for_status,
    for_target_date,
)
from fmea_report.reading.detect.columns.by_place.suggestions.actions import for_action
from fmea_report.reading.detect.columns.by_place.suggestions.controls import for_control
from fmea_report.reading.detect.columns.by_place.suggestions.effects_and_causes import for_cause, for_effect
from fmea_report.reading.detect.columns.by_place.suggestions.marks import for_special_mark
from fmea_report.reading.detect.columns.by_place.suggestions.modes import for_mode
from fmea_report.reading.detect.columns.by_place.suggestions.subjects import for_function, for_id, for_item
from fmea_report.reading.detect.columns.by_place.table import PartlyReadTable, Suggestion

SUGGESTERS: Sequence[Callable[[PartlyReadTable], Iterator[Suggestion]]] = (
    for_mode,
    for_id,
    for_item,
    for_function,
    for_effect,
    for_cause,
    for_special_mark,
    for_control,
    for_control,  # A table may have a control of each kind.
    for_action,
    for_control,  # A control may stand between the ratings and the action.
    for_status,
    for_action_taken,
    for_owner,
    for_target_date,
    for_completion_date,
)
"""In the order in which the fields are given, since each one places the next."""
