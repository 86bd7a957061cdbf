"""One block of a page, and the rows that it gives."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from fmea_report.model.fields import Meaning
from fmea_report.model.text import comparable
from fmea_report.reading.detect.reshaping.blocks.pieces import (
    EFFECT_AND_CAUSE,
    OF_A_FAILURE,
    Piece,
    is_a_description,
    meanings_of,
    without_its_number,
)
from fmea_report.reading.detect.reshaping.blocks.titles import id_and_name
from fmea_report.reading.detect.reshaping.blocks.values import values_of, with_actions_in_one
from fmea_report.reading.lexicon.answers import awaits_a_rating
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary


@dataclass(frozen=True)
class Block:
    pieces: Sequence[Piece]

    @cached_property
    def title(self) -> Piece | None:
        return self.pieces[0] if self.pieces[0].level else None

    @cached_property
    def values(self) -> list[Piece]:
        return values_of(self.pieces)

    @cached_property
    def severities(self) -> list[Piece]:
        return [each for each in self.values if each.is_a_severity]

    @cached_property
    def modes(self) -> list[Piece]:
        """'Risk: High' grades a failure, and names none."""
        named = (each for each in self.values if each.means(Meaning.FAILURE_MODE))
        return [each for each in named if not each.means(Meaning.RPN) or not _is_a_grade(each.text)]

    @property
    def is_rated(self) -> bool:
        return any(each.is_a_rating for each in self.severities)

    @property
    def describes_a_failure(self) -> bool:
        return any(meanings_of(each.label) & OF_A_FAILURE for each in self.values)

    @property
    def has_effect_or_cause(self) -> bool:
        return any(meanings_of(each.label) & EFFECT_AND_CAUSE for each in self.values)

    @property
    def code(self) -> str:
        """Its id, if it is rated and that is more than a number."""
        written = next((each.text for each in self.rows[0] if each.label == "ID"), "")
        return written if self.is_rated and written[:1].isalpha() else ""

    @property
    def is_a_failure(self) -> bool:
        """A list that only explains the factors is none."""
        if self.describes_a_failure:
            return bool(self.severities or self.modes)
        return bool(self.title) and any(each.is_a_rating or awaits_a_rating(each.text) for each in self.severities)

    @property
    def has_one_severity_a_row(self) -> bool:
        return all(sum(each.is_a_severity for each in row) < 2 for row in self._by_causes)

    @property
    def is_clear(self) -> bool:
        """Two severities may be those of two failures."""
        named = Counter(comparable(each.label) for each in self.modes)
        is_single = self.has_one_severity_a_row and max(named.values(), default=0) < 2
        return is_single and not any(piece.is_unclear for piece in self.pieces)

    @cached_property
    def rows(self) -> list[list[Piece]]:
        """The cells of each, with their labels for headings."""
        return [list(self._cells(with_actions_in_one(values))) for values in self._by_causes]

    @cached_property
    def _by_causes(self) -> list[list[Piece]]:
        """Its values. If each cause has an occurrence after it, once for each cause."""
        starts = [at for at, each in enumerate(self.values) if each.means(Meaning.CAUSE)]
        if len(starts) < 2 or not self._has_causes_of_one_failure(starts[0]):
            return [self.values]
        runs = [self.values[start:end] for start, end in pairwise([*starts, len(self.values)])]
        if any(sum(each.is_an_occurrence for each in run) != 1 for run in runs):
            return [self.values]
        shared = self._after_the_causes(runs)
        return [[*self.values[: starts[0]], *(each for each in run if each not in shared), *shared] for run in runs]

    def _after_the_causes(self, runs: Sequence[Sequence[Piece]]) -> list[Piece]:
        """What is of them all: from a label on that is less indented than the last occurrence, and no cause has."""
        last = next(each for each in runs[-1] if each.is_an_occurrence)
        earlier = {each.label for run in runs[:-1] for each in run}
        later = (each for each in self.pieces if each.label and each.line > last.line and each.label not in earlier)
        start = next((each.line for each in later if each.depth < last.depth), math.inf)
        return [each for each in runs[-1] if each.line >= start]

    def _has_causes_of_one_failure(self, first: int) -> bool:
        """They share a severity, or are numbered. Else each may start a failure of its own."""
        if len(self.modes) > 1 or any(each.level for each in self.pieces[1:] if each.line > self.values[first].line):
            return False
        labels = [each.label for each in self.pieces if Meaning.CAUSE in meanings_of(without_its_number(each.label))]
        return len(self.severities) == 1 or len(set(labels)) == len(labels)

    def _cells(self, values: Sequence[Piece]) -> Iterator[Piece]:
        line = self.pieces[0].line
        written, name = id_and_name(self.title.text) if self.title else ("", "")
        if written and not any(each.means(Meaning.ID) for each in values):
            yield Piece(line, written, "ID")
        if name and not self.modes:
            yield Piece(line, name, "Failure mode")
        yield from _with_descriptions(values, is_named=bool(name or self.modes))
        notes = [name if self.modes else "", *(each.remark for each in values)]
        if any(notes):
            yield Piece(line, "\n".join(filter(None, notes)), "Note")


def _with_descriptions(values: Sequence[Piece], *, is_named: bool) -> Iterator[Piece]:
    """A description names the failure where nothing else does, and is else a note."""
    if not is_named and not any(is_a_description(each.label) for each in values):
        yield Piece(0, "", "Failure mode")
    for value in values:
        if is_a_description(value.label):
            yield replace(value, label="Note" if is_named else "Failure mode")
            is_named = True
        else:
            yield value


def _is_a_grade(text: str) -> bool:
    return text[:1].isdigit() or compact(text) in vocabulary().grades
