"""Reads the ratings of a row, and gives a row that cannot be rated its reasons."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import chain, permutations

from fmea_report.model import fields
from fmea_report.model.actions import Action, ActionKind, Status
from fmea_report.model.fields import DETECTION, OCCURRENCE, SEVERITY, Factor, Field, term_for
from fmea_report.model.messages import Message, Text, sentences
from fmea_report.model.places import Place
from fmea_report.model.rows import Doubt, Quantities
from fmea_report.model.settings import Settings
from fmea_report.model.text import number
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.cells.flaws import Flaw, UnreadableError
from fmea_report.reading.cells.ratings import FAILURE_RATES, RatingReader, level_of_rate, range_in
from fmea_report.reading.lexicon.vocabulary import vocabulary

Ratings = dict[Factor, dict[str, float]]


@dataclass(frozen=True)
class RowRater:
    fields: Sequence[Field]
    """All that the worksheet has."""
    factors: Sequence[Factor]
    scale: int
    settings: Settings

    @cached_property
    def _first(self) -> dict[Factor, list[Field]]:
        """Each factor's columns from before the actions, one for each rater."""
        first = [field for field in self.fields if not field.is_revised]
        return {factor: [field for field in first if field.meaning == factor] for factor in self.factors}

    @cached_property
    def _revised(self) -> list[Field]:
        revised = (Field(factor).revised for factor in (*self.factors, *self._side))
        return [field for field in revised if field in self.fields]

    @cached_property
    def _first_and_revised(self) -> list[Field]:
        return [*chain.from_iterable(self._first.values()), *self._revised]

    @cached_property
    def _side(self) -> dict[Factor, list[Field]]:
        """The columns of the ratings that are no factors. A row is ranked without them."""
        side = [factor for factor in fields.MSR_RATINGS if self.factors and factor not in self.factors]
        first = [field for field in self.fields if not field.is_revised]
        return {factor: [field for field in first if field.meaning == factor] for factor in side}

    @cached_property
    def _reader(self) -> RatingReader:
        return RatingReader(self.settings.scales, borrows_names=self.scale == len(FAILURE_RATES))

    @cached_property
    def _rating(self) -> Callable[[Factor, str], float | UnreadableError]:
        """Reads one cell. A worksheet has few different ratings, so each is read once."""

        @cache
        def rating(factor: Factor, text: str) -> float | UnreadableError:
            try:
                return self._read(factor, text)
            except UnreadableError as error:
                return error

        return rating

    def _term_for(self, factor: Factor) -> Text:
        return term_for(factor)

    def _read(self, factor: Factor, text: str) -> float:
        if range_in(text) == (1, self.scale):
            raise UnreadableError(Flaw.NO_RATING, text)
        return max(self._on_scale(factor, text, value) for value in self._reader.read_all(factor, text))

    def _on_scale(self, factor: Factor, text: str, value: float) -> float:
        if not 1 <= value <= self.scale:
            raise UnreadableError(Flaw.OFF_SCALE, number(value), self.scale)
        if level_of_rate(text):
            if self.scale != len(FAILURE_RATES):
                raise UnreadableError(Flaw.RATE_NEEDS_TEN)
            return value
        return self.scale + 1 - value if factor in self.settings.reversed else value

    def value_of(self, factor: Factor, text: str) -> float | None:
        rating = self._rating(factor, text)
        return None if isinstance(rating, UnreadableError) else rating

    def has_several_severities(self, row: WrittenRow) -> bool:
        for field in self._first.get(SEVERITY, ()):
            text = row.text(field)
            if len(text) <= 2 or range_in(text):
                continue
            if self.value_of(SEVERITY, text) and len({*self._reader.read_all(SEVERITY, text)}) > 1:
                return True
        return False

    def better_ends(self, row: WrittenRow, actions: Sequence[Action]) -> dict[Field, float]:
        """For each of a row's usable ratings, first or new, that is a range."""
        better = {}
        for field in self._first_and_revised:
            text = latest(row, field, actions) if field in self._revised else row.text(field)
            if len(text) > 2 and (ends := range_in(text)) and self.value_of(field.meaning, text):
                better[field] = min(self._on_scale(field.meaning, text, end) for end in ends)
        return better

    def ratings(self, row: WrittenRow, quantities: Quantities, doubts: Sequence[Doubt]) -> tuple[Ratings, list[Text]]:
        """The usable ratings, and the reasons why the row is unrated. `doubts` are those about its quantities."""
        if self.settings.ratings == "none":
            return {}, []
        if not self.factors:
            return {}, self._criticality_problems(row, quantities, doubts)
        ratings, problems = {}, []
        for factor, columns in self._first.items():
            given, reasons = self._of_factor(row, columns)
            if reasons:
                problems += reasons
            elif given:
                ratings[factor] = given
            elif reason := self._why_blank_is_unrated(row, factor, quantities, doubts):
                problems.append(reason)
        return ratings, problems

    def side_ratings(self, row: WrittenRow) -> tuple[Ratings, list[Doubt]]:
        """Those of FMEA-MSR that are no factors of the document."""
        if not any(self._side.values()):
            return {}, []
        ratings, doubts = {}, []
        for factor, columns in self._side.items():
            filled = [field for field in columns if not vocabulary().is_placeholder(row.text(field))]
            given, reasons = self._of_factor(row, filled)
            if reasons:
                doubts.append(Doubt(filled[0], sentences(*reasons)))
            elif given:
                ratings[factor] = given
        for factor, partner in permutations((fields.FREQUENCY, fields.MONITORING)):
            if partner in ratings and factor not in ratings and not doubts:
                doubts += [Doubt(field, _why_empty(row, field)) for field in self._side.get(factor, [])[:1]]
        return ratings, doubts

    def _of_factor(self, row: WrittenRow, columns: Sequence[Field]) -> tuple[dict[str, float], list[Text]]:
        given: dict[str, float] = {}
        reasons: list[Text] = []
        for field in columns:
            if text := row.cells.get(field):
                rating = self._rating(field.meaning, text)
                if isinstance(rating, UnreadableError):
                    reasons.append(rating.about_cell(self._term_for(field.meaning), row.cell(field)))
                else:
                    given[field.rater] = rating
        return given, reasons

    def _why_blank_is_unrated(
        self, row: WrittenRow, factor: Factor, quantities: Quantities, doubts: Sequence[Doubt]
    ) -> Text:
        if factor == OCCURRENCE and computes_occurrence(self.fields, self.settings):
            return self._why_no_count(row, quantities, doubts)
        for field in self._first[factor]:
            if field in row.layout.positions:
                return _why_empty(row, field)
        place = row.layout.sheet.row(row.line)
        return Message("The table at {place} has no {factor} column.", place=place, factor=term_for(factor))

    def _why_no_count(self, row: WrittenRow, quantities: Quantities, doubts: Sequence[Doubt]) -> Text:
        """Blank if the occurrence can be computed from failures."""
        if self.scale != len(FAILURE_RATES):
            return Message("An occurrence computed from failures needs a scale of 1-10.")
        if reasons := [doubt.reason for doubt in doubts if doubt.field in fields.COUNTS]:
            return sentences(*reasons)
        if self.settings.failure_log or quantities.has_count:
            return ""
        blank = fields.FAILURES if quantities.failures is None else fields.WEEKS
        if blank in row.struck:
            return _why_empty(row, blank)
        return Message(
            "There is no occurrence, and {name} at {place} is blank.",
            name=term_for(blank.meaning),
            place=row.cell(blank),
        )

    def _criticality_problems(self, row: WrittenRow, quantities: Quantities, doubts: Sequence[Doubt]) -> list[Text]:
        """With no ratings, a row is rated by the inputs of criticality, unless an option stands in for a blank one."""
        reasons = dict(doubts)
        needed = set(self.fields) - given_by_options(self.settings)
        if fields.SEVERITY_CLASS in needed:
            needed.discard(fields.SEVERITY_NUMBER)
        problems = []
        for field in filter(needed.union(reasons).__contains__, fields.FMECA_INPUTS):
            if field in reasons:
                problems.append(reasons[field])
            elif quantities.of(field) is None:
                problems.append(_why_empty(row, field))
        return problems

    def new_ratings(self, row: WrittenRow, actions: Sequence[Action]) -> tuple[dict[Factor, float], list[Doubt]]:
        revised: dict[Factor, float] = {}
        doubts = []
        for field in self._revised:
            text = latest(row, field, actions)
            if text == "0" or vocabulary().is_placeholder(text) or vocabulary().is_one_of("unchanged", text):
                continue
            rating = self._rating(field.meaning, text)
            if isinstance(rating, UnreadableError):
                doubts.append(Doubt(field, rating.about_new_rating(self._term_for(field.meaning))))
            else:
                revised[field.meaning] = rating
        return revised, doubts


def given_by_options(settings: Settings) -> set[Field]:
    """The fields in which a method's option of the same name stands for a blank."""
    return {Field(name) for method in settings.methods.values() if method for name in method}


def computes_occurrence(present: Sequence[Field], settings: Settings) -> bool:
    return fields.FAILURES in present or settings.failure_log is not None


def _why_empty(row: WrittenRow, field: Field) -> Message:
    flaw = Flaw.STRUCK if field in row.struck else Flaw.BLANK
    return UnreadableError(flaw).about_cell(term_for(field.meaning), row.cell(field))


def latest(row: WrittenRow, field: Field, actions: Sequence[Action]) -> str:
    """A new rating's text. Of several actions on lines of their own, the last that was not dropped gives it."""
    dropped = _dropped_lines(actions, field.meaning)
    for further in reversed(row.further_lines):
        if further.place not in dropped and further.cells.get(field):
            return further.cells[field]
    if dropped and row.layout.sheet.row(row.line) in dropped and field not in row.merged_down:
        return ""
    return row.text(field)


def _dropped_lines(actions: Sequence[Action], factor: Factor) -> set[Place]:
    """The lines on which every action that could improve a factor was dropped."""
    if all(action.status == Status.NOT_IMPLEMENTED for action in actions):
        return set()  # The row voids its new ratings itself, and a finding says so.
    beside_the_point = ActionKind.PREVENTION if factor == DETECTION else ActionKind.DETECTION
    bearing = [action for action in actions if action.kind != beside_the_point]
    live = {action.source for action in bearing if action.status != Status.NOT_IMPLEMENTED}
    return {action.source for action in bearing} - live
