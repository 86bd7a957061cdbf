"""Where the columns of a table stand to its ratings, its actions and each other."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from fmea_report.model import fields
from fmea_report.model.fields import Field
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.evidence import Claim
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.vocabulary import vocabulary, words


@dataclass(frozen=True)
class Neighbourhood:
    """A table whose ratings are known, with the claims that its other columns make on their own."""

    assignment: Assignment
    claims: Sequence[Claim]

    @cached_property
    def ratings(self) -> list[Candidate]:
        """The first ratings, from the left."""
        return sorted(self.assignment.first_ratings, key=lambda column: column.position)

    @cached_property
    def _claimants(self) -> dict[Field, list[Candidate]]:
        claimants = defaultdict(list)
        for column, field in self.assignment.given.items():
            claimants[field].append(column)
        for claim in self.claims:
            if claim.is_viable:
                claimants[claim.field].append(claim.column)
        return claimants

    @cached_property
    def unclaimed(self) -> list[Candidate]:
        claimed = {column for columns in self._claimants.values() for column in columns}
        return [column for column in self.assignment.candidates if column not in claimed]

    @cached_property
    def actions(self) -> list[Candidate]:
        """The columns that are headed as actions, or as controls that are new."""
        controls = [claim for claim in self.claims if claim.is_viable and claim.field in fields.CONTROLS]
        return [*self.claiming(fields.ACTION), *(claim.column for claim in controls if self.is_new_control(claim))]

    @cached_property
    def ratings_in_words(self) -> list[Candidate]:
        """The columns beside ratings that share their headings. One alone is none: 'Detection' heads controls too."""
        twins = []
        for column in self.assignment.free:
            if any(abs(each.index - column.index) == 1 and each.parts == column.parts for each in self.ratings):
                twins.append(column)
        return twins if len(twins) > 1 and not any(twin.holds_sentences for twin in twins) else []

    def claiming(self, *wanted: Field) -> list[Candidate]:
        """The columns that have one of these fields, or a viable claim to it."""
        return [column for field in wanted for column in self._claimants.get(field, ())]

    def precedes_a_rating(self, column: Candidate) -> bool:
        return bool(self.ratings) and column.index < self.ratings[-1].position

    def follows_the_ratings(self, column: Candidate) -> bool:
        return bool(self.ratings) and not self.precedes_a_rating(column)

    def follows(self, column: Candidate, field: Field) -> bool:
        """Whether any column to its left claims this field."""
        return any(other.index < column.index for other in self.claiming(field))

    def follows_an_action(self, column: Candidate) -> bool:
        return any(other.index < column.index for other in self.actions)

    def tells_of_an_action(self, column: Candidate) -> bool:
        """As 'Strength of action' and 'Resources for action' do, which are no further actions."""
        if column.sense.is_exact or not column.is_headed_with("relating") or not self.follows(column, fields.ACTION):
            return False
        starts_as_one = fields.ACTION.meaning in interpret(words(column.own_heading)[0]).guesses
        return not (starts_as_one or column.is_headed_with("proposals") or column.holds_instructions)

    def closes_something_else(self, claim: Claim) -> bool:
        """As 'Review completed' does, 'Control status' before the actions, and 'Implemented?' beside a control."""
        column = claim.column
        if claim.field not in fields.CLOSING_FIELDS or not self.actions:
            return False
        is_early = not self.follows_an_action(column)
        if is_early and self._is_beside_a_control(column):
            return True
        is_headed_so = column.is_of_other_work or (is_early and column.names_more_than_a_closing)
        return is_headed_so and claim.field != fields.EVIDENCE

    def _is_beside_a_control(self, column: Candidate) -> bool:
        is_next = any(each.index + 1 == column.index for each in self.claiming(*fields.CONTROLS))
        return is_next and self.precedes_a_rating(column) and not column.holds_sentences

    def is_between(self, column: Candidate, right: Candidate) -> bool:
        """Whether it stands after the first ratings and before another column."""
        return not self.precedes_a_rating(column) and column.index < right.position

    def is_new_control(self, claim: Claim) -> bool:
        """Whether its controls are only planned. The German form heads present controls and new actions alike."""
        if not self.follows_the_ratings(claim.column) or is_current(claim.column) or _only_cites_tests(claim):
            return False
        is_marked = claim.column.is_headed_as_new or claim.column.is_headed_with("proposals")
        is_second = any(map(self.precedes_a_rating, self.claiming(claim.field)))
        return is_marked or (is_second and not self.checks_an_action(claim)) or self._explains_new_ratings(claim.column)

    def checks_an_action(self, claim: Claim) -> bool:
        """Whether 'Validation' or the like follows an action, and so tells how that is checked."""
        column = claim.column
        if not any(self.is_between(each, column) for each in self.claiming(fields.ACTION)):
            return False
        if column.is_headed_as_new or column.is_headed_with("proposals"):
            return False
        is_vague = claim.field == fields.DETECTION_CONTROL and claim.is_vague
        is_second = any(map(self.precedes_a_rating, self.claiming(claim.field)))
        is_second = is_second or (column.holds_references and bool(self.claiming(fields.CONTROL)))
        return (is_vague and is_second) or column.is_headed_with("checks_of_actions")

    def _explains_new_ratings(self, column: Candidate) -> bool:
        """Whether it stands between the first ratings and the new ones, in a table with no other action."""
        revised = self.claiming(*self.assignment.revised_fields)
        return any(self.is_between(column, each) for each in revised) and not self.claiming(fields.ACTION)


def _only_cites_tests(claim: Claim) -> bool:
    """As 'Test' does over 'T-1' and 'T-4'."""
    return claim.is_vague and claim.column.holds_references


def is_current(column: Candidate) -> bool:
    """Whether it is headed as in place. 'Current process' may seem to reach over 'Recommended action' beside it."""
    if column.is_headed_with("in_place"):
        return True
    return vocabulary().mentions("in_place", column.title) and not column.is_headed_with("proposals")
