"""The suitors for the effect and the cause, the links of the chain on either side of the failure mode."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from fmea_report.model import fields
from fmea_report.model.fields import OCCURRENCE, SEVERITY, Field
from fmea_report.reading.detect.columns.by_place.slots import Slots, Suitor, Support, between, good_if
from fmea_report.reading.detect.columns.candidate import Candidate

_CUES = {fields.EFFECT: "cues_of_effects", fields.CAUSE: "cues_of_causes"}


def for_effect(slots: Slots) -> Iterator[Suitor]:
    return _LinkSearch(slots, fields.EFFECT, other=fields.CAUSE, rating=Field(SEVERITY)).suitors()


def for_cause(slots: Slots) -> Iterator[Suitor]:
    if not slots.at(fields.CAUSE_ID):
        yield from _LinkSearch(slots, fields.CAUSE, other=fields.EFFECT, rating=Field(OCCURRENCE)).suitors()


@dataclass(frozen=True)
class _LinkSearch:
    """Looks for one link. Teams put the two in either order, so a heading's word, a rating or the other must tell."""

    slots: Slots
    field: Field
    other: Field
    rating: Field
    """The rating that follows this link on the forms."""

    def suitors(self) -> Iterator[Suitor]:
        if self._modes and self.slots.lacks(self.field):
            for suitor in (*self._by_heading(), *self._of_a_pair(), *self._before_the_end(), *self._after_the_end()):
                yield _by_its_cells(self.slots, suitor)

    @cached_property
    def _modes(self) -> list[int]:
        return self.slots.at(fields.FAILURE_MODE)

    @cached_property
    def _ends(self) -> list[int]:
        """The positions of the ratings, or without any the table's right edge."""
        return self.slots.ratings or [self.slots.assignment.candidates[-1].index + 1]

    @cached_property
    def _headed_otherwise(self) -> list[Candidate]:
        return [*self.slots.cued(_CUES[self.other]), *self.slots.cued("cues_of_controls")]

    def _by_heading(self) -> Iterator[Suitor]:
        for column in self.slots.cued(_CUES[self.field]):
            is_a_name = column.index > self._ends[-1] and column.holds_proper_names and not column.holds_phrases
            if column not in self._headed_otherwise and column.index > self._modes[0] and not is_a_name:
                yield Suitor(column, self.field, good_if(column.index < self._ends[-1]))

    def _of_a_pair(self) -> Iterator[Suitor]:
        """One of just two texts between the mode and the ratings, where both links are lacking."""
        pair = between(self.slots.texts, self._modes, self._ends[:1])
        if self.slots.lacks(self.other) and len(pair) == 2 and set(pair).isdisjoint(self._headed_otherwise):
            yield Suitor(_likelier(pair, self.field), self.field, Support.THIN)

    def _before_the_end(self) -> Iterator[Suitor]:
        for column in between(self.slots.texts, self._modes, self._ends):
            yield Suitor(column, self.field, Support.THIN if self._is_in_its_slot(column) else Support.SLIGHT)

    def _is_in_its_slot(self, column: Candidate) -> bool:
        slots = self.slots
        if column in self._headed_otherwise or column not in between(slots.texts, self._modes, slots.at(self.rating)):
            return False
        return bool(slots.at(self.other)) or _is_alone_before(slots, column, self.rating)

    def _after_the_end(self) -> Iterator[Suitor]:
        """A text after the ratings counts only just behind the other link."""
        for column in self.slots.texts:
            is_late = column.index > self._ends[-1]
            if is_late and self.slots.follows(column, self.other) and column not in self._headed_otherwise:
                yield Suitor(column, self.field, Support.THIN)


def _by_its_cells(slots: Slots, suitor: Suitor) -> Suitor:
    """A column of tags is a doubtful effect or cause, and after the ratings an unlikely one."""
    if not suitor.column.is_unlike_failures:
        return suitor
    is_late = slots.is_after_the_ratings(suitor.column)
    return suitor._replace(support=min(suitor.support, Support.SLIGHT if is_late else Support.THIN))


def _likelier(pair: Sequence[Candidate], field: Field) -> Candidate:
    """Of two texts side by side. Unless the words in their cells tell, the effect comes first, as on the forms."""
    effect, cause = sorted(pair, key=lambda each: each.share_with("of_causes") - each.share_with("of_effects"))
    return effect if field == fields.EFFECT else cause


def _is_alone_before(slots: Slots, column: Candidate, rating: Field) -> bool:
    """Whether it is the one text between the mode and its rating. A cause must have another text after it."""
    before = between(slots.texts, slots.at(fields.FAILURE_MODE), slots.at(rating))
    is_just_before = rating == Field(SEVERITY) and column.index + 1 in slots.at(rating)
    return before == [column] and (is_just_before or bool(between(slots.texts, slots.at(rating), slots.ratings)))
