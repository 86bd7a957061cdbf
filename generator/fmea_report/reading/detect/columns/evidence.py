"""The pieces of evidence by which one reading of a table is preferred to another."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from fmea_report.model.fields import Field
from fmea_report.model.messages import Argument, Message
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.lexicon.headings import WEAK

NO_MEANING = 0.3
"""The weight of leaving a column without a meaning. A claim has to reach it."""
DOUBTFUL = 0.15
"""A column is in doubt if another reading of it comes nearer than this."""


@dataclass(frozen=True)
class Evidence:
    """One reason for a reading, or against it if its weight is negative.

    A weight of 1 is that of a heading which says exactly what its column is.
    """

    name: str
    weight: float
    text: Message

    def about(self, **arguments: Argument) -> "Evidence":
        """The same evidence, with the values for its sentence."""
        return replace(self, text=self.text.given(**arguments))

    def weighing(self, weight: float) -> "Evidence":
        return replace(self, weight=weight)


def total(evidence: Iterable[Evidence]) -> float:
    """The sum of the weights, rounded so that equal sums compare as equal."""
    return round(sum(each.weight for each in evidence), 6)


@dataclass(frozen=True)
class Claim:
    """That a column has a field, with the evidence for and against."""

    column: Candidate
    field: Field
    evidence: tuple[Evidence, ...]

    @property
    def weight(self) -> float:
        return total(self.evidence)

    @property
    def is_viable(self) -> bool:
        return self.weight >= NO_MEANING

    @property
    def heading_score(self) -> float:
        return self.column.score(self.field.meaning)

    @property
    def is_vague(self) -> bool:
        """Whether no more than a vague heading speaks for it."""
        return self.heading_score <= WEAK

    def adding(self, *evidence: Evidence) -> "Claim":
        return replace(self, evidence=(*self.evidence, *evidence))


@dataclass(frozen=True)
class Grounds:
    """Why a column was read as it was."""

    evidence: tuple[Evidence, ...] = ()
    is_in_doubt: bool = False
    runner_up: Field | None = None
    """Its field in the best reading that differs about it. That may be the field with no meaning."""
