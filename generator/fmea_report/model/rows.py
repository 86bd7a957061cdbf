"""One row of an FMEA."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from fmea_report.model import fields
from fmea_report.model.actions import Action, Status
from fmea_report.model.fields import Factor, Field
from fmea_report.model.messages import Text
from fmea_report.model.places import Place, Sheet
from fmea_report.model.text import OMITTED, comparable

SEVERITY_CLASSES = ("I", "II", "III", "IV")
PROBABILITY_LEVELS = ("A", "B", "C", "D", "E")
HOURS, CYCLES = "hours", "cycles"
MEAN_DECIMALS = 12
"""A weighted mean is rounded to so many, or raters who all give 7 could have a mean of 6.999999999999999."""
Cells = Mapping[Field, str]
ByRater = Mapping[Factor, Mapping[str, float]]
"""By factor, then by rater. A lone rater's name is blank."""
NAMING_FIELDS = (
    *(fields.FAILURE_MODE, fields.FAILURE_MODE_ID, fields.CAUSE),
    *(fields.CHARACTERISTIC, fields.PROCESS_CHARACTERISTIC, fields.DESCRIPTION, fields.ITEM),
)


def description_of(cells: Cells) -> str:
    """The text that best names a row."""
    for field in NAMING_FIELDS:
        if text := cells.get(field):
            return text
    return ""


class Failure(NamedTuple):
    """What makes two lines the same failure, in the form in which texts are compared. A part may be blank."""

    item: str
    mode: str
    cause: str

    @classmethod
    def of(cls, cells: Cells) -> "Failure":
        return cls(
            comparable(cells.get(fields.ITEM, "")),
            comparable(cells.get(fields.FAILURE_MODE, "")),
            comparable(cells.get(fields.CAUSE, "")),
        )

    @property
    def is_named(self) -> bool:
        return bool(self.mode or self.cause)


class Unit(NamedTuple):
    """An amount of use, such as a million hours."""

    size: float
    measure: str
    """`HOURS`, `CYCLES` or another thing that is counted. Blank where the worksheet does not say."""


UNSTATED = Unit(1, "")


@dataclass(frozen=True, slots=True)
class Quantities:
    """The numbers of a row that are not ratings. Each is None where the row gives no usable one."""

    stated_rpn: float | None = None
    stated_revised_rpn: float | None = None
    failures: float | None = None
    weeks: float | None = None
    severity_class: float | None = None
    """1 for class I, the worst, to 4."""
    beta: float | None = None
    alpha: float | None = None
    failure_rate: float | None = None
    rate_unit: Unit | None = UNSTATED
    """The use in which the rate counts failures. None if the worksheet states a unit that cannot be read."""
    operating_time: float | None = None
    """In hours, or in whatever else `time_measure` says."""
    time_measure: str | None = ""
    """As for a `Unit`. None if the worksheet states a unit that cannot be read."""
    class_marks: tuple[str, ...] = ()
    """ECSS's R, SP and SH."""
    severity_number: float | None = None
    probability_level: float | None = None
    """1 for level A, the most frequent, to 5."""
    probability_number: float | None = None
    """From 1 to 4. A value below 1 is the probability itself."""
    stated_cm: float | None = None
    stated_cr: float | None = None
    stated_cn: float | None = None

    @property
    def severity_step(self) -> int | None:
        """Its class or category, which ECSS's severity number may stand for."""
        if self.severity_class is None and self.severity_number is not None:
            return len(SEVERITY_CLASSES) + 1 - int(self.severity_number)
        return None if self.severity_class is None else int(self.severity_class)

    @property
    def has_count(self) -> bool:
        return self.failures is not None and self.weeks is not None

    def of(self, field: Field) -> float | None:
        """The number that a column gave."""
        value: float | None = getattr(self, QUANTITY_OF[field]) if field in QUANTITY_OF else None
        return value


QUANTITY_OF = {
    fields.STATED_RPN: "stated_rpn",
    fields.STATED_RPN.revised: "stated_revised_rpn",
    fields.FAILURES: "failures",
    fields.WEEKS: "weeks",
    fields.SEVERITY_CLASS: "severity_class",
    fields.BETA: "beta",
    fields.ALPHA: "alpha",
    fields.FAILURE_RATE: "failure_rate",
    fields.OPERATING_TIME: "operating_time",
    fields.SEVERITY_NUMBER: "severity_number",
    fields.PROBABILITY_LEVEL: "probability_level",
    fields.PROBABILITY_NUMBER: "probability_number",
    fields.MODE_CRITICALITY: "stated_cm",
    fields.ITEM_CRITICALITY: "stated_cr",
    fields.CRITICALITY_NUMBER: "stated_cn",
}
"""The attribute of `Quantities` that each numeric column fills."""


@dataclass(frozen=True)
class Layout:
    """Where a table keeps each field."""

    sheet: Sheet
    positions: Mapping[Field, int]

    def cell(self, field: Field, line: int) -> Place:
        """The place of a cell, or of its whole line where the table has no such column."""
        return Place(self.sheet, line, self.positions.get(field))


class Doubt(NamedTuple):
    """A cell that could not be read, but is not needed for ranking."""

    field: Field
    reason: Text


@dataclass(frozen=True, slots=True)
class Row:
    id: str
    written_id: str
    """The id in the worksheet, which may be blank or repeated; `id` is neither."""
    layout: Layout
    line: int
    cells: Cells
    """The text of every column."""
    ratings: ByRater
    revised: Mapping[Factor, float]
    quantities: Quantities
    actions: tuple[Action, ...]
    problem: Text
    """Why the row is unrated; blank if it is rated."""
    doubts: tuple[Doubt, ...]
    elsewhere: Mapping[Field, Place] | None = None
    """The cells that are on another line or another sheet."""
    withheld: Cells | None = None
    """In an extract, the omitted cells as they are compared. Only `likeness` may read them."""
    weights: ByRater | None = None
    """The raters' weights, for each factor whose raters do not count alike."""
    better_ends: Mapping[Field, float] | None = None
    """For each rating that was given as a range. The rating itself is the worse end."""

    def text(self, field: Field) -> str:
        return self.cells.get(field, "")

    def likeness(self, field: Field) -> str:
        """What rows with the same text have in common, even if an extract leaves that text out. Never show it."""
        if self.withheld and field in self.withheld:
            return self.withheld[field]
        text = self.cells.get(field)
        return comparable(text) if text else ""

    @property
    def source(self) -> Place:
        return self.layout.sheet.row(self.line)

    def cell(self, field: Field, line: int | None = None) -> Place:
        """The place of a cell, or of the row where the table has no such column."""
        if self.elsewhere and field in self.elsewhere and line in (None, self.line):
            return self.elsewhere[field]
        if field not in self.layout.positions:
            return self.source
        return self.layout.cell(field, line or self.line)

    @property
    def description(self) -> str:
        if self.withheld and self.withheld.get(fields.FAILURE_MODE):
            return OMITTED
        return description_of(self.cells)

    @property
    def failure(self) -> Failure:
        return Failure.of(self.cells)

    def mean(self, factor: Factor) -> float:
        given = self.ratings[factor]
        if not (weights := self.weights_of(factor)):
            return sum(given.values()) / len(given)
        total = sum(weights[rater] * rating for rater, rating in given.items())
        return round(total / sum(weights.values()), MEAN_DECIMALS)

    def weights_of(self, factor: Factor) -> Mapping[str, float]:
        """Empty if its raters count alike, or if one new rating has taken the place of theirs."""
        return self.weights.get(factor, {}) if self.weights and len(self.ratings.get(factor, ())) > 1 else {}

    def better_end(self, field: Field) -> float | None:
        """That of a rating which was given as a range."""
        return self.better_ends.get(field) if self.better_ends else None

    @property
    def has_live_action(self) -> bool:
        return any(action.status != Status.NOT_IMPLEMENTED for action in self.actions)

    @property
    def new_ratings(self) -> Mapping[Factor, float]:
        """The revised ratings, unless every action behind them was dropped."""
        is_void = self.actions and all(action.status == Status.NOT_IMPLEMENTED for action in self.actions)
        return {} if is_void else self.revised

    @property
    def revision_is_confirmed(self) -> bool:
        """New ratings are predictions until the actions behind them are completed."""
        statuses = {action.status for action in self.actions} - {Status.NOT_IMPLEMENTED}
        return statuses == {Status.COMPLETED}

    @property
    def confirmed_ratings(self) -> Mapping[Factor, float]:
        """The new ratings, once the actions behind them are completed."""
        return self.new_ratings if self.revised and self.revision_is_confirmed else {}

    @property
    def has_prediction(self) -> bool:
        return bool(self.new_ratings) and not self.revision_is_confirmed

    @property
    def current_ratings(self) -> ByRater:
        """The first ratings, with each confirmed new one in the place of all that factor's raters."""
        return {**self.ratings, **{factor: {"": rating} for factor, rating in self.confirmed_ratings.items()}}


def weights_of_rater(rater: str, rows: Iterable[Row], factors: Sequence[Factor] = ()) -> set[float]:
    """The different weights that a rater has, in these factors or in any. Empty if the raters count alike."""
    by_rater = (row.weights_of(factor) for row in rows if row.weights for factor in factors or row.weights)
    return {weights[rater] for weights in by_rater if rater in weights}
