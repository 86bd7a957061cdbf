"""Tells of which kind a plain column of controls is, where another column has the other kind."""

from fmea_report.model import fields
from fmea_report.model.fields import DETECTION, Field, term_for
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.by_place.guesses import SUITS
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.evidence import Grounds


def with_kind_of_control(assignment: Assignment) -> Assignment:
    """The forms have prevention, then detection, and then its rating. A plain control fills the place that is left."""
    plain, rated = assignment.columns_for(fields.CONTROL), assignment.columns_for(Field(DETECTION))
    if len(plain) != 1 or not rated or fields.CONTROL in assignment.declared:
        return assignment
    column = plain[0]
    kind = _place_left(column, assignment)
    if not kind or column.index > rated[0].position or _says_otherwise(column, kind):
        return assignment
    evidence = (*assignment.grounds.get(column, Grounds()).evidence, SUITS.about(meaning=term_for(kind.meaning)))
    return assignment.with_fields({column: kind}, {column: Grounds(evidence, runner_up=fields.CONTROL)})


def _place_left(column: Candidate, assignment: Assignment) -> Field | None:
    prevention, detection = fields.PREVENTION_CONTROL, fields.DETECTION_CONTROL
    is_before_detection = any(column.index < each.position for each in assignment.columns_for(detection))
    if is_before_detection and not assignment.is_settled(prevention):
        return prevention
    is_after_prevention = any(column.index > each.index for each in assignment.columns_for(prevention))
    if is_after_prevention and not assignment.is_settled(detection):
        return detection
    return None


def _says_otherwise(column: Candidate, kind: Field) -> bool:
    """A provision or a safeguard limits the effect, and a column that names the other kind too stays plain."""
    other = "of_prevention" if kind == fields.DETECTION_CONTROL else "of_detection"
    return column.is_headed_with(other, "provisions") or column.share_with(other) > 0
