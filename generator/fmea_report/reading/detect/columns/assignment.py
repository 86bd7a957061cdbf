"""The fields that the columns of one table have been given so far."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from fmea_report.model.fields import FREQUENCY, MONITORING, OCCURRENCE, Factor, Field
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.evidence import Grounds


@dataclass(frozen=True)
class Assignment:
    candidates: Sequence[Candidate]
    declared: Mapping[Field, Sequence[Candidate]]
    """What the project file names. An empty list says that there is no such column."""
    factors: tuple[Factor, ...]
    given: Mapping[Candidate, Field] = field(default_factory=dict)
    """The first column to get a field is its main one."""
    grounds: Mapping[Candidate, Grounds] = field(default_factory=dict)

    @property
    def free(self) -> list[Candidate]:
        """The columns that have no field yet."""
        return [column for column in self.candidates if column not in self.given]

    def columns_for(self, *fields: Field) -> list[Candidate]:
        """The columns that have one of these fields, whoever their rater is."""
        return [column for column, given in self.given.items() if given._replace(rater="") in fields]

    @property
    def first_ratings(self) -> list[Candidate]:
        """Those that place the other columns. A DFMEA's ratings for FMEA-MSR do not, as they may follow its actions."""
        is_supplemented = self.columns_for(Field(OCCURRENCE)) and self.columns_for(Field(FREQUENCY))
        own = (factor for factor in self.factors if not (is_supplemented and factor in (FREQUENCY, MONITORING)))
        return self.columns_for(*map(Field, own))

    @property
    def revised_fields(self) -> list[Field]:
        """The new rating of each factor, whether or not a column has it."""
        return [Field(factor).revised for factor in self.factors]

    def is_settled(self, field: Field) -> bool:
        """Whether a column has this field, or the project file says that none has."""
        return field in self.declared or bool(self.columns_for(field))

    def with_fields(
        self, fields: Mapping[Candidate, Field], grounds: Mapping[Candidate, Grounds] | None = None
    ) -> "Assignment":
        """A copy in which these columns have these fields.

        `grounds` may also be about columns that get no field. For those, the first grounds given stand.
        """
        grounds = grounds or {}
        decisive = {column: each for column, each in grounds.items() if column in fields}
        return replace(self, given={**self.given, **fields}, grounds={**grounds, **self.grounds, **decisive})

    def with_factor(self, factor: Factor) -> "Assignment":
        return self if factor in self.factors else replace(self, factors=(*self.factors, factor))
