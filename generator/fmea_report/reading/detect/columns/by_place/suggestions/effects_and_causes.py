"""The columns that could be the effect or the cause."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from fmea_report.model import fields
from fmea_report.model.fields import OCCURRENCE, SEVERITY, Field
from fmea_report.reading.detect.columns.by_place.table import PartlyReadTable, Suggestion, Support, between, good_if
from fmea_report.reading.detect.columns.candidate import Candidate

_HINTS = {fields.EFFECT: "cues_of_effects", fields.CAUSE: "cues_of_causes"}


def for_effect(table: PartlyReadTable) -> Iterator[Suggestion]:
    return _EffectOrCauseSearch(table, fields.EFFECT, other=fields.CAUSE, rating=Field(SEVERITY)).suggestions()


def for_cause(table: PartlyReadTable) -> Iterator[Suggestion]:
    if not table.at(fields.CAUSE_ID):
        search = _EffectOrCauseSearch(table, fields.CAUSE, other=fields.EFFECT, rating=Field(OCCURRENCE))
        yield from search.suggestions()


@dataclass(frozen=True)
class _EffectOrCauseSearch:
    """Looks for one of the two. They stand in either order, so a heading's word, a rating or the other must tell."""

    table: PartlyReadTable
    field: Field
    other: Field
    rating: Field
    """The rating that follows this field on the forms."""

    def suggestions(self) -> Iterator[Suggestion]:
        if self._modes and self.table.lacks(self.field):
            found = [*self._by_heading(), *self._of_a_pair(), *self._before_the_end(), *self._after_the_end()]
            for suggestion in found:
                yield _by_its_cells(self.table, suggestion)

    @cached_property
    def _modes(self) -> list[int]:
        return self.table.at(fields.FAILURE_MODE)

    @cached_property
    def _ends(self) -> list[int]:
        """The positions of the ratings, or without any the table's right edge."""
        return self.table.ratings or [self.table.assignment.candidates[-1].index + 1]

    @cached_property
    def _headed_otherwise(self) -> list[Candidate]:
        return [*self.table.texts_headed_with(_HINTS[self.other]), *self.table.texts_headed_with("cues_of_controls")]

    def _by_heading(self) -> Iterator[Suggestion]:
        for column in self.table.texts_headed_with(_HINTS[self.field]):
            is_a_name = column.index > self._ends[-1] and column.holds_proper_names and not column.holds_phrases
            if column not in self._headed_otherwise and column.index > self._modes[0] and not is_a_name:
                yield Suggestion(column, self.field, good_if(column.index < self._ends[-1]))

    def _of_a_pair(self) -> Iterator[Suggestion]:
        """One of just two texts between the mode and the ratings, where effect and cause are both lacking."""
        pair = between(self.table.texts, self._modes, self._ends[:1])
        if self.table.lacks(self.other) and len(pair) == 2 and set(pair).isdisjoint(self._headed_otherwise):
            yield Suggestion(_likelier(pair, self.field), self.field, Support.THIN)

    def _before_the_end(self) -> Iterator[Suggestion]:
        for column in between(self.table.texts, self._modes, self._ends):
            yield Suggestion(column, self.field, Support.THIN if self._is_in_its_place(column) else Support.SLIGHT)

    def _is_in_its_place(self, column: Candidate) -> bool:
        table = self.table
        if column in self._headed_otherwise or column not in between(table.texts, self._modes, table.at(self.rating)):
            return False
        return bool(table.at(self.other)) or _is_alone_before(table, column, self.rating)

    def _after_the_end(self) -> Iterator[Suggestion]:
        """A text after the ratings counts only just behind the other of the two."""
        for column in self.table.texts:
            is_late = column.index > self._ends[-1]
            if is_late and self.table.follows(column, self.other) and column not in self._headed_otherwise:
                yield Suggestion(column, self.field, Support.THIN)


def _by_its_cells(table: PartlyReadTable, suggestion: Suggestion) -> Suggestion:
    """A column of tags is a doubtful effect or cause, and after the ratings an unlikely one."""
    if suggestion.column.is_mostly("provenances"):
        return suggestion._replace(support=Support.SLIGHT)
    if not suggestion.column.is_unlike_failures:
        return suggestion
    is_late = table.is_after_the_ratings(suggestion.column)
    return suggestion._replace(support=min(suggestion.support, Support.SLIGHT if is_late else Support.THIN))


def _likelier(pair: Sequence[Candidate], field: Field) -> Candidate:
    """Of two texts side by side. Unless the words in their cells tell, the effect comes first, as on the forms."""
    effect, cause = sorted(pair, key=lambda each: each.share_with("of_causes") - each.share_with("of_effects"))
    return effect if field == fields.EFFECT else cause


def _is_alone_before(table: PartlyReadTable, column: Candidate, rating: Field) -> bool:
    """Whether it is the one text between the mode and its rating. A cause must have another text after it."""
    before = between(table.texts, table.at(fields.FAILURE_MODE), table.at(rating))
    is_just_before = rating == Field(SEVERITY) and column.index + 1 in table.at(rating)
    return before == [column] and (is_just_before or bool(between(table.texts, table.at(rating), table.ratings)))
