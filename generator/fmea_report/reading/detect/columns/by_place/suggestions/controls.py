"""The columns that could be the controls that are in place."""

from collections.abc import Iterator, Sequence

from fmea_report.model import fields
from fmea_report.model.fields import DETECTION, OCCURRENCE, Field
from fmea_report.reading.detect.columns.by_place.table import PartlyReadTable, Suggestion, Support, between, good_if
from fmea_report.reading.detect.columns.candidate import Candidate


def for_control(table: PartlyReadTable) -> Iterator[Suggestion]:
    if not table.lacks(fields.CONTROL) or not table.at(fields.FAILURE_MODE):
        return
    among = between(table.texts, table.at(*fields.CHAIN), table.ratings)
    if table.lacks(*fields.CONTROLS):
        yield from _by_heading(table, among)
        yield from _by_place(table, among)
    elif not table.lacks(fields.EFFECT, fields.CAUSE):
        yield from _other_kind_of_control(table, among)


def _by_heading(table: PartlyReadTable, among: Sequence[Candidate]) -> Iterator[Suggestion]:
    """The texts whose headings hint at a control. `among` are all those between the failure and its last rating."""
    hinted = between(table.texts_headed_with("cues_of_controls"), table.at(fields.FAILURE_MODE), table.ratings)
    if len(hinted) == 1 and len(among) < 2:
        yield Suggestion(hinted[0], fields.CONTROL, Support.GOOD)
    # 'Control plan' mostly stands over references, but may be all that a table says of its controls.
    for column in between(table.assignment.free, table.at(*fields.CHAIN), table.ratings):
        if column.is_headed_with("names_of_control_plans") and column.holds_descriptions:
            yield Suggestion(column, fields.CONTROL, Support.THIN)
    for column in table.texts_headed_with("in_place"):
        if table.is_after_the_ratings(column) and not column.is_headed_with("proposals"):
            yield Suggestion(column, fields.CONTROL, Support.THIN)


def _by_place(table: PartlyReadTable, among: Sequence[Candidate]) -> Iterator[Suggestion]:
    chain = table.at(*fields.CHAIN)
    if table.lacks(fields.EFFECT, fields.CAUSE):
        # Any of them may as well be the effect or the cause.
        yield from (Suggestion(column, fields.CONTROL, Support.SLIGHT) for column in among)
    elif len(among) == 2:
        is_as_on_the_form = among[0] in between(among, chain, table.at(Field(OCCURRENCE)))
        yield Suggestion(among[0], fields.PREVENTION_CONTROL, good_if(is_as_on_the_form and len(chain) > 2))
    else:
        yield from (Suggestion(column, fields.CONTROL, good_if(len(among) == 1)) for column in among)
        before_the_action = between(table.texts, [*chain, *table.ratings], table.at(fields.ACTION)[:1])
        yield from (Suggestion(column, fields.CONTROL, Support.THIN) for column in before_the_action)


def _other_kind_of_control(table: PartlyReadTable, among: Sequence[Candidate]) -> Iterator[Suggestion]:
    """Prevention comes before detection."""
    if table.lacks(fields.DETECTION_CONTROL):
        for column in between(among, table.at(fields.PREVENTION_CONTROL), table.ratings):
            yield Suggestion(column, fields.DETECTION_CONTROL, good_if(bool(table.at(Field(DETECTION)))))
    elif table.lacks(fields.PREVENTION_CONTROL):
        for column in among:
            is_before = column in between(among, [], table.at(fields.DETECTION_CONTROL))
            yield Suggestion(column, fields.PREVENTION_CONTROL, Support.THIN if is_before else Support.SLIGHT)
