"""What a column's heading says."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from fmea_report.model.fields import CHARACTERISTIC_FIELDS, SOD, Meaning, Stage
from fmea_report.model.messages import Message
from fmea_report.model.places import column_letter
from fmea_report.model.text import one_line, single_spaced
from fmea_report.reading.cells.dates import without_time
from fmea_report.reading.cells.weights import split_weight
from fmea_report.reading.detect.senses import joined_headings, may_head_a_rating, names_exactly, score_for
from fmea_report.reading.lexicon.answers import words_beyond
from fmea_report.reading.lexicon.companion_forms import PLAIN, exact_meanings
from fmea_report.reading.lexicon.headings import CONTAINED, Sense, interpret, interpret_stack
from fmea_report.reading.lexicon.vocabulary import vocabulary, words

_BETWEEN_NAMES = re.compile(r"[/&+(:]| and ")
_BEFORE_AN_ASIDE = re.compile(r"(?<=\w\w) ?[(/\n]| (?:at|as of|after|since|in|by|per|&|and) ")
_LIST_OF_RATINGS = re.compile(r"\bS ?[,/] ?O(?: ?[,/] ?D)?\b")


@dataclass(frozen=True, eq=False)
class HeadedColumn:
    """A column as far as its heading tells of it."""

    index: int
    parts: tuple[str, ...]
    """The heading's text in each row of the header, from the top."""
    implied: Sense | None = field(default=None, kw_only=True)
    """What the table's title or the other headings make of its heading."""
    source: int | None = field(default=None, kw_only=True)
    """The column that it was set apart from, such as 'S/O/D'."""

    @property
    def position(self) -> int:
        """Where the author sees it among the others."""
        return self.index if self.source is None else self.source

    @cached_property
    def sense(self) -> Sense:
        if self.implied:
            return self.implied
        # A rater's weight, as in 'S P1 (50%)', is no part of the rater's name.
        unweighted = tuple(split_weight(part)[0] for part in self.parts)
        if unweighted != self.parts and may_head_a_rating(interpret_stack(unweighted)):
            return interpret_stack(unweighted)
        return interpret_stack(self.parts)

    @cached_property
    def title(self) -> str:
        """The heading to show: letters and phrases that were split over rows are joined again."""
        parts = [single_spaced(part) for part in self.parts]
        if len(parts) > 1 and all(len(part) == 1 and part.isalpha() for part in parts):
            return "".join(parts)
        return " / ".join(dict.fromkeys(parts)) or f"Column {self.letter}"

    @property
    def letter(self) -> str:
        return column_letter(self.index)

    @property
    def mention(self) -> Message:
        """How a sentence names it."""
        return Message("'{heading}' (column {letter})", heading=one_line(self.title, 50), letter=self.letter)

    def score(self, meaning: str) -> float:
        """How well its heading, with those above it, names this meaning."""
        return score_for(self.sense, meaning)

    @property
    def own_heading(self) -> str:
        """Its heading without those of the groups above it."""
        return self.parts[-1] if self.parts else ""

    def own_score(self, meaning: str) -> float:
        return score_for(interpret(self.own_heading), meaning)

    @cached_property
    def is_an_aside(self) -> bool:
        """Whether it is headed as something that a worksheet often has besides, such as notes or costs."""
        return self.sense.is_something_else or self.is_headed_with("asides") or self.explains_the_ratings

    @cached_property
    def explains_the_ratings(self) -> bool:
        """Whether it is headed as their grounds, as by 'Source of score', 'Severity reasoning' or 'Why S, O, D'."""
        if _LIST_OF_RATINGS.search(self.own_heading):
            return bool(words(_LIST_OF_RATINGS.sub("", self.own_heading)))
        is_under_a_factor = any(self.score(factor) > self.own_score(factor) for factor in SOD)
        if is_under_a_factor and self.is_headed_just("of_grounds"):
            return True
        if self.is_headed_with("reasonings") and may_head_a_rating(self.sense):
            return True
        return self.is_headed_with("of_grounds") and self.is_headed_with("of_ratings")

    @property
    def is_named_characteristic(self) -> bool:
        """Whether it is headed as one, and by that very word. A 'Feature' may be a function."""
        return self.is_headed_as_characteristic and self.is_headed_with("characteristic_words")

    @cached_property
    def is_headed_as_designator(self) -> bool:
        """As 'Ref des' is, over the names that a circuit diagram gives its parts."""
        return self.is_headed_just("designators")

    @cached_property
    def is_headed_as_characteristic(self) -> bool:
        """Whether it is plainly headed as a characteristic or as its number, as by 'Char. No.'."""
        headings = map(exact_meanings, joined_headings(self.parts))
        return any(each.get(Meaning(wanted.meaning)) == PLAIN for each in headings for wanted in CHARACTERISTIC_FIELDS)

    @cached_property
    def is_headed_as_done(self) -> bool:
        """As by 'Mitigation (built)', but not by 'Mitigation to be built'."""
        is_pending = self.is_headed_with("negations", "unfinished", "proposals")
        return not is_pending and (self.is_headed_with("built") or self.own_score(Meaning.EVIDENCE) >= CONTAINED)

    @cached_property
    def _subject(self) -> str:
        """Its own heading up to an aside: 'Status' of 'Status (open / in review)' and of 'Status at review'."""
        return without_time(_BEFORE_AN_ASIDE.split(self.own_heading)[0])

    @property
    def is_of_other_work(self) -> bool:
        """As 'Review completed' and 'Complaint status' are."""
        return vocabulary().mentions("other_work", self._subject) and not self.is_headed_with("action_words")

    @property
    def names_more_than_a_closing(self) -> bool:
        """Whether a heading such as 'Training status' has words that may make it about something else."""
        rest = words_beyond(self._subject, "beside_closings", "action_words", "cues_of_statuses", "accomplished")
        is_known = interpret(self._subject).is_exact or interpret(self.own_heading).is_exact
        return any(map(str.isalpha, vocabulary().essence(" ".join(rest)))) and not is_known

    @property
    def is_headed_as_hoped(self) -> bool:
        """As 'Target status' is. 'Target / Status' heads two things, and 'Plan status' tells how far the plan is."""
        rest = " ".join(words_beyond(self.own_heading, "beside_closings"))
        is_one_name = not _BETWEEN_NAMES.search(self.own_heading) and not self.is_headed_with("action_words")
        return (
            is_one_name and not self.is_headed_with("cues_of_dates") and vocabulary().is_one_of("hoped_ratings", rest)
        )

    def is_jointly_headed(self, meaning: str) -> bool:
        """Whether one side of a heading such as 'Component / Failure' names this meaning."""
        sides = [interpret(side) for side in _BETWEEN_NAMES.split(self.own_heading)]
        return len(sides) == 2 and any(names_exactly(side, meaning) for side in sides)

    def is_headed_with(self, *lists: str) -> bool:
        """Whether its own heading has a word of one of these lists."""
        return any(vocabulary().mentions(name, self.own_heading) for name in lists)

    def is_headed_just(self, name: str) -> bool:
        """Whether its own heading is a phrase of this list, and nothing more."""
        return vocabulary().is_one_of(name, self.own_heading)

    @property
    def is_headed_as_new(self) -> bool:
        """Whether its heading puts it after the actions, as 'New S' and 'Residual risk' do."""
        return self.sense.stage == Stage.REVISED
