"""A table as far as it is read, with the columns that have no meaning yet and where they stand."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from fmea_report.model import fields
from fmea_report.model.fields import Field
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.claims import PLAINLY_HEADED
from fmea_report.reading.detect.columns.results import is_named_rpn
from fmea_report.reading.lexicon.headings import CONTAINED

_TRANSLATED = (*fields.CHAIN, fields.ITEM, fields.FUNCTION)
"""The fields that a worksheet may have twice, as in two languages."""


class Support(IntEnum):
    """How much speaks for a column."""

    SLIGHT = 1
    """It is not read, but a warning names it."""
    THIN = 2
    """It is read, with a warning."""
    GOOD = 3
    """It is read, with a warning unless its heading hints at the field."""


class Suggestion(NamedTuple):
    """A column without a meaning that could have a field."""

    column: Candidate
    field: Field
    support: Support


@dataclass(frozen=True)
class PartlyReadTable:
    """Says where the fields that are known stand, and which columns are still without one."""

    assignment: Assignment

    @cached_property
    def unknown(self) -> list[Candidate]:
        """The filled columns that are not headed as something harmless, such as notes or costs."""
        filled = [column for column in self.assignment.free if any(column.cells) and not is_named_rpn(column)]
        filled = [column for column in filled if not column.marks_a_department]
        # Beside an item, a characteristic is given its own meaning later.
        if self.at(fields.ITEM):
            filled = [column for column in filled if not column.is_named_characteristic]
        return [column for column in filled if not column.is_an_aside and not self._is_a_late_aside(column)]

    def _is_a_late_aside(self, column: Candidate) -> bool:
        """Whether it follows the ratings, and is a label such as 'Phase 2' or is headed as a remark on them."""
        if column.holds_new_ratings_as_text:
            return True
        if column.holds_statuses and self.follows(column, *fields.ACTION_FIELDS):
            return False
        if column.holds_phrases and (column.is_headed_with("cues_of_actions") or self._is_followed_up(column)):
            return False  # It may be the action.
        is_late = column.index > max(self.ratings, default=-1)
        is_a_label = column.holds_numbered_labels and not self.at(fields.ACTION)
        return is_late and (is_a_label or column.is_headed_with("late_asides"))

    def _is_followed_up(self, column: Candidate) -> bool:
        """Whether an owner, a date or a status follows it, in a table that has no action for them to be about."""
        return self.lacks(fields.ACTION) and column.index + 1 in self.at(*fields.ACTION_FIELDS)

    @cached_property
    def texts(self) -> list[Candidate]:
        """The unknown columns of descriptions, less those of figures and those that repeat a known heading."""
        return [each for each in self._described if not each.is_largely_figures and not self._repeats_a_heading(each)]

    @cached_property
    def _described(self) -> list[Candidate]:
        described = (column for column in self.unknown if column.holds_descriptions)
        return [each for each in described if not (each.holds_progress or each.holds_signals or each.holds_marks)]

    def _repeats_a_heading(self, column: Candidate) -> bool:
        """Whether it is headed like a column that is read already, as a translation or a second cause is."""
        is_late = self.is_after_the_ratings(column)
        least = PLAINLY_HEADED if is_late else CONTAINED
        if is_late and column.holds_roles:
            return False
        return any(column.own_score(field.meaning) >= least and self.at(field) for field in _TRANSLATED)

    @cached_property
    def ratings(self) -> list[int]:
        """The positions of the first ratings, from the left."""
        return self.at(*map(Field, self.assignment.factors))

    @cached_property
    def end_of_analysis(self) -> int | None:
        """The last column of the failure and its first ratings. None in a table without failures."""
        if not self.at(*fields.CHAIN):
            return None
        return max([*self.ratings, *self.at(*fields.CHAIN)])

    def at(self, *wanted: Field) -> list[int]:
        """The positions of the columns that have these fields, from the left."""
        return sorted(column.position for column in self.assignment.columns_for(*wanted))

    def is_after_the_ratings(self, column: Candidate) -> bool:
        return bool(self.ratings) and column.index > self.ratings[-1]

    def lacks(self, *wanted: Field) -> bool:
        return not any(map(self.assignment.is_settled, wanted))

    def follows(self, column: Candidate, *wanted: Field) -> bool:
        """Whether the column just left of it has one of these fields."""
        left = [other for other in self.assignment.candidates if other.index < column.index]
        return bool(left) and left[-1].index in self.at(*wanted)

    def is_a_verdict(self, column: Candidate) -> bool:
        """Whether it says if an action brought new risks, or if it worked where dates say if it was done."""
        if column.is_headed_with("of_new_risks") or self._colours_a_result(column):
            return True
        dated = sum(each.holds_dates for each in self.assignment.candidates)
        return dated > 1 and column.is_headed_with("effectiveness") and not column.holds_dates

    def _colours_a_result(self, column: Candidate) -> bool:
        """Whether it has the traffic light of the RPN before it."""
        is_beside = self.follows(column, fields.STATED_RPN, fields.STATED_RPN.revised)
        return is_beside and column.holds_signals and not column.is_headed_with("cues_of_statuses")

    def after_the_action(self) -> list[Candidate]:
        return [column for column in self.unknown if self.is_about_the_action(column) and not column.holds_identifiers]

    def is_about_the_action(self, column: Candidate) -> bool:
        """Whether it follows an action. Some teams put who and when between the ratings and the action."""
        if not (actions := self.at(fields.ACTION, fields.EVIDENCE)):
            return False
        is_detail = column.holds_dates or column.holds_roles or column.holds_statuses
        return column.index > actions[0] or (is_detail and column.index > max(self.ratings, default=actions[0]))

    def texts_headed_with(self, cues: str) -> list[Candidate]:
        """The unknown columns of descriptions before the actions whose headings have a word of this list."""
        found = []
        for column in self._described:
            is_plainly_another = any(column.own_score(each.meaning) > PLAINLY_HEADED for each in _TRANSLATED)
            if column.is_headed_with(cues) and not is_plainly_another and not self.is_about_the_action(column):
                found.append(column)
        return found


def between(columns: Sequence[Candidate], left: Sequence[int], right: Sequence[int]) -> list[Candidate]:
    """The columns after all of `left`, and before the last of `right`."""
    return [column for column in columns if max(left, default=-1) < column.index < max(right, default=-1)]


def good_if(is_good: bool) -> Support:
    return Support.GOOD if is_good else Support.THIN
