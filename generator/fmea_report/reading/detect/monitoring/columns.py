"""Finds the columns of FMEA-MSR. Its headings are common words, so each counts only beside the others."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from fmea_report.model import fields
from fmea_report.model.fields import (
    DETECTION,
    FREQUENCY,
    MITIGATED_SEVERITY,
    MONITORING,
    OCCURRENCE,
    SEVERITY,
    Factor,
    Field,
    Meaning,
)
from fmea_report.model.kinds import Discipline
from fmea_report.model.settings import Settings
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.factors.options import RatingOption, RatingOptions
from fmea_report.reading.lexicon.headings import CONTAINED, EXACT, WEAK
from fmea_report.reading.lexicon.vocabulary import vocabulary, words

_WORDS: dict[Factor, str] = {FREQUENCY: "msr_frequency", MONITORING: "msr_monitoring"}
_LETTERS: dict[Factor, tuple[str, ...]] = {FREQUENCY: ("F", "H"), MONITORING: ("M",)}
"""H is the German form's."""
_MOST_WORDS = 3
"""In a longer heading, a lone letter is no sign of a factor."""
_OF_TEXTS = ("msr_rationales", "msr_responses", "msr_diagnostics", "of_actions")
_KEPT = Field(Meaning.NONE)


def is_headed_as_monitoring(column: Candidate) -> bool:
    """In words. Such a rating is never the detection."""
    return column.is_headed_with("msr_monitoring") and not column.is_headed_with("of_detection")


def with_monitoring(assignment: Assignment, settings: Settings) -> tuple[Assignment, RatingOptions]:
    """Gives the form's other columns their fields, and returns those that may hold the frequency and the monitoring.

    Both are unchanged or empty for a table that is no FMEA-MSR.
    """
    table = _Table(assignment)
    if not table.is_of_msr(settings):
        return assignment, {}
    options = {factor: table.options(factor) for factor in _WORDS}
    rated = [option.column for each in options.values() for option in each]
    start = min(column.index for column in (*rated, *assignment.columns_for(*map(Field, _WORDS))))
    given = dict(table.other_fields([column for column in assignment.free if column not in rated], start))
    return assignment.with_factor(FREQUENCY).with_factor(MONITORING).with_fields(given), options


@dataclass(frozen=True)
class _Table:
    assignment: Assignment

    def is_of_msr(self, settings: Settings) -> bool:
        assignment = self.assignment
        if not set(_WORDS).isdisjoint(assignment.factors):
            return False  # The project rates one of them as a further factor.
        if not all(self.options(factor) or assignment.columns_for(Field(factor)) for factor in _WORDS):
            return False
        if assignment.columns_for(*map(Field, _WORDS)) or settings.discipline == Discipline.MSR:
            return True
        if settings.discipline and not self._occurrences:
            return False
        # FMEA-MSR has no other scale.
        return self._has_other_signs or (settings.scale in (None, 10) and self._ratings_show_it)

    @property
    def _has_other_signs(self) -> bool:
        known = vocabulary()
        return any(
            known.mentions("msr_names", column.title) or column.is_headed_with("msr_responses")
            for column in self.assignment.candidates
        )

    @property
    def _ratings_show_it(self) -> bool:
        """Whether the headings of the ratings alone make it an FMEA-MSR.

        With a detection and no other occurrence, 'Frequency' is the occurrence. M alone may be any factor.
        """
        monitoring = [option.column for option in self._headed(MONITORING)]
        is_in_words = any(map(is_headed_as_monitoring, monitoring))
        is_lettered = len(monitoring) > 1 or any(column.own_heading == "M" for column in monitoring)
        if not self._headed(FREQUENCY) or not (is_in_words or is_lettered):
            return False
        if self._occurrences:
            return True
        if self._rating(DETECTION) or not any(column.filled for column in monitoring):
            return False
        return is_in_words or not self._may_be_french

    @property
    def _may_be_french(self) -> bool:
        """The French G, F and M are a severity, an occurrence and how well the risk is mastered, and give an RPN."""
        return any(column.score(Meaning.RPN) or "G" in column.sense.letters for column in self.assignment.candidates)

    def _rating(self, factor: Factor) -> list[Candidate]:
        found = (column for column in self.assignment.free if _rates(column, factor))
        return [*self.assignment.columns_for(Field(factor)), *found]

    @property
    def _occurrences(self) -> list[Candidate]:
        """Those that are not headed as a frequency."""
        frequencies = [option.column for option in self._headed(FREQUENCY)]
        return [column for column in self._rating(OCCURRENCE) if column not in frequencies]

    def options(self, factor: Factor) -> list[RatingOption]:
        if Field(factor) in self.assignment.declared and not self.assignment.declared[Field(factor)]:
            return []
        headed = self._headed(factor)
        if factor == FREQUENCY and not headed and not self._rating(DETECTION):
            # A team that made its form from a DFMEA's may have left this heading as it was.
            free = (column for column in self._rating(OCCURRENCE) if column in self.assignment.free)
            return [RatingOption(column, WEAK, "") for column in free]
        return headed

    def _headed(self, factor: Factor) -> list[RatingOption]:
        options = (_option(column, factor) for column in self.assignment.free)
        return [option for option in options if option]

    def other_fields(self, columns: Sequence[Candidate], start: int) -> Iterator[tuple[Candidate, Field]]:
        """The fields of the form's other columns. `start` is the index of the first frequency or monitoring."""
        first_action = _first_action_after(start, columns)
        taken = set(self.assignment.given.values())
        for column in columns:
            is_later = column.index > first_action
            if (field := self._field_of(column, start, is_later=is_later)) is None:
                continue
            if is_later and field == fields.SYSTEM_RESPONSE and field in taken:
                # Among the actions, it is the response that is to be built in.
                if fields.ACTION not in self.assignment.declared:
                    yield from dict.fromkeys(_actions_up_to(column, columns, first_action), fields.ACTION).items()
                    continue
                field = _KEPT
            elif is_later or field in taken:
                field = _when_repeated(field)
            if field not in self.assignment.declared:
                taken.add(field)
                yield column, field

    def _field_of(self, column: Candidate, start: int, *, is_later: bool) -> Field | None:
        if _is_priority(column):
            return fields.STATED_MSR_PRIORITY if self._is_priority_of_msr(column, start) else None
        is_after = _is_after_the_response(column, is_later=is_later)
        if _rates(column, SEVERITY):
            if is_after:
                return Field(MITIGATED_SEVERITY)
            is_copy = column.is_headed_with("msr_original") and column is not self._rating(SEVERITY)[0]
            return _KEPT if is_copy else None
        if column.is_numeric or _tells_of_actions(column):
            return None
        return fields.MITIGATED_EFFECT if is_after else _text_field(column, start)

    def _is_priority_of_msr(self, column: Candidate, start: int) -> bool:
        """A table that also rates the occurrence shares its only priority, unless the heading says otherwise."""
        if column.is_headed_with("msr_names"):
            return True
        is_its_own = vocabulary().mentions("msr_names", column.title) or column.index > start
        is_shared = self._occurrences and sum(map(_is_priority, self.assignment.candidates)) == 1
        return is_its_own and not is_shared


def _first_action_after(start: int, columns: Sequence[Candidate]) -> float:
    """The index at which the actions begin, or infinity if there are none."""
    return next((each.index for each in columns if each.index > start and _tells_of_actions(each)), math.inf)


def _actions_up_to(response: Candidate, columns: Sequence[Candidate], start: float) -> list[Candidate]:
    """The columns of actions and then the response, in their order, so that the first is the main one."""
    before = (each for each in columns if start <= each.index < response.index and _tells_of_actions(each))
    return [*before, response]


def _when_repeated(field: Field) -> Field:
    """What a field is when it comes again, or after the actions: a new rating or priority, or else mere text."""
    return field.revised if field in (Field(MITIGATED_SEVERITY), fields.STATED_MSR_PRIORITY) else _KEPT


def _is_after_the_response(column: Candidate, *, is_later: bool) -> bool:
    """Whether it is headed so. Among the actions, 'mitigated' speaks of those and not of the system's response."""
    return column.is_headed_with("msr_after_response") or (column.is_headed_with("msr_mitigated") and not is_later)


def _text_field(column: Candidate, start: int) -> Field | None:
    # A bare 'Rationale' beside the frequency must not pass for a reason to take no action.
    is_of_frequency = column.is_headed_with("msr_frequency") or abs(column.index - start) == 1
    if column.is_headed_with("msr_rationales") and is_of_frequency and not column.score(Meaning.CAUSE):
        return fields.FREQUENCY_RATIONALE
    if column.is_headed_with("msr_responses") or column.is_headed_just("msr_bare_responses"):
        return fields.SYSTEM_RESPONSE
    return fields.DIAGNOSTIC_MONITORING if column.is_headed_with("msr_diagnostics", "msr_monitoring") else None


def _is_priority(column: Candidate) -> bool:
    is_named = column.own_score(Meaning.PRIORITY) >= CONTAINED
    return is_named and (not column.filled or column.holds_level_names)


def _tells_of_actions(column: Candidate) -> bool:
    is_headed = column.is_headed_with("of_actions") or column.own_score(Meaning.ACTION) > WEAK
    return is_headed and not _is_priority(column) and not column.is_numeric


def _rates(column: Candidate, factor: Factor) -> bool:
    is_headed = column.own_score(factor) >= CONTAINED or factor[0].upper() in column.sense.letters
    if column.filled:
        return (is_headed or column.sense.may_rate(factor)) and column.holds_ratings(factor)
    return is_headed and column.own_score(factor) != WEAK and column.own_score(Meaning.DETECTION_CONTROL) <= WEAK


def _option(column: Candidate, factor: Factor) -> RatingOption | None:
    """The column as a rating of the factor, if its cells and its heading allow that."""
    if not column.holds_ratings(factor) and (column.filled or column.is_headed_with(*_OF_TEXTS)):
        return None
    if _is_headed_as_another(column, factor) or not _is_headed_as(column, factor):
        return None
    qualifier = _qualifier(column, factor)
    return RatingOption(column, CONTAINED if qualifier else EXACT, qualifier)


def _is_headed_as_another(column: Candidate, factor: Factor) -> bool:
    (other,) = _WORDS.keys() - {factor}
    if column.is_headed_with(_WORDS[other], "of_detection") or any(map(column.own_score, (SEVERITY, DETECTION))):
        return True
    return column.own_score(OCCURRENCE) > WEAK and "O" in words(column.own_heading)  # 'Frequency (O)'


def _is_headed_as(column: Candidate, factor: Factor) -> bool:
    """Whether its heading has the factor's name or letter. A rater's name may stand above or below that."""
    known = vocabulary()
    for part in column.parts[-2:]:
        is_group = part != column.own_heading
        if is_group and (column.sense.is_exact or not column.filled or not known.is_one_of(_WORDS[factor], part)):
            continue
        is_lettered = not set(_LETTERS[factor]).isdisjoint(words(part)) and len(words(part)) <= _MOST_WORDS
        if known.mentions(_WORDS[factor], part) or is_lettered:
            return True
    return False


def _qualifier(column: Candidate, factor: Factor) -> str:
    """What is left of a short heading without the factor's name, which may be a rater's."""
    known = vocabulary()
    written = [word for part in column.parts[-2:] for word in words(part) if word not in _LETTERS[factor]]
    rest = [word for word in written if not known.is_one_of(_WORDS[factor], word) and known.essence(word)]
    return " ".join(rest) if len(rest) <= 2 else ""
