"""The suitors for the controls that are in place."""

from collections.abc import Iterator, Sequence

from fmea_report.model import fields
from fmea_report.model.fields import DETECTION, OCCURRENCE, Field
from fmea_report.reading.detect.columns.by_place.slots import Slots, Suitor, Support, between, good_if
from fmea_report.reading.detect.columns.candidate import Candidate


def for_control(slots: Slots) -> Iterator[Suitor]:
    if not slots.lacks(fields.CONTROL) or not slots.at(fields.FAILURE_MODE):
        return
    among = between(slots.texts, slots.at(*fields.CHAIN), slots.ratings)
    if slots.lacks(*fields.CONTROLS):
        yield from _by_heading(slots, among)
        yield from _by_place(slots, among)
    elif not slots.lacks(fields.EFFECT, fields.CAUSE):
        yield from _other_kind_of_control(slots, among)


def _by_heading(slots: Slots, among: Sequence[Candidate]) -> Iterator[Suitor]:
    """The texts whose headings hint at a control. `among` are all those between the failure and its last rating."""
    cued = between(slots.cued("cues_of_controls"), slots.at(fields.FAILURE_MODE), slots.ratings)
    if len(cued) == 1 and len(among) < 2:
        yield Suitor(cued[0], fields.CONTROL, Support.GOOD)
    # 'Control plan' mostly stands over references, but may be all that a table says of its controls.
    for column in between(slots.assignment.free, slots.at(*fields.CHAIN), slots.ratings):
        if column.is_headed_with("names_of_control_plans") and column.holds_descriptions:
            yield Suitor(column, fields.CONTROL, Support.THIN)
    for column in slots.cued("in_place"):
        if slots.is_after_the_ratings(column) and not column.is_headed_with("proposals"):
            yield Suitor(column, fields.CONTROL, Support.THIN)


def _by_place(slots: Slots, among: Sequence[Candidate]) -> Iterator[Suitor]:
    chain = slots.at(*fields.CHAIN)
    if slots.lacks(fields.EFFECT, fields.CAUSE):
        # Any of them may as well be the effect or the cause.
        yield from (Suitor(column, fields.CONTROL, Support.SLIGHT) for column in among)
    elif len(among) == 2:
        is_as_on_the_form = among[0] in between(among, chain, slots.at(Field(OCCURRENCE)))
        yield Suitor(among[0], fields.PREVENTION_CONTROL, good_if(is_as_on_the_form and len(chain) > 2))
    else:
        yield from (Suitor(column, fields.CONTROL, good_if(len(among) == 1)) for column in among)
        before_the_action = between(slots.texts, [*chain, *slots.ratings], slots.at(fields.ACTION)[:1])
        yield from (Suitor(column, fields.CONTROL, Support.THIN) for column in before_the_action)


def _other_kind_of_control(slots: Slots, among: Sequence[Candidate]) -> Iterator[Suitor]:
    """Prevention comes before detection."""
    if slots.lacks(fields.DETECTION_CONTROL):
        for column in between(among, slots.at(fields.PREVENTION_CONTROL), slots.ratings):
            yield Suitor(column, fields.DETECTION_CONTROL, good_if(bool(slots.at(Field(DETECTION)))))
    elif slots.lacks(fields.PREVENTION_CONTROL):
        for column in among:
            is_before = column in between(among, [], slots.at(fields.DETECTION_CONTROL))
            yield Suitor(column, fields.PREVENTION_CONTROL, Support.THIN if is_before else Support.SLIGHT)
