"""The top of the rating scale: as declared, as the worksheet states it, or else from the ratings."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from fmea_report.model.document import Notice
from fmea_report.model.fields import MONITORING, STATED_RPN, Factor, term_for
from fmea_report.model.kinds import Discipline
from fmea_report.model.messages import Figure, Listed, Message
from fmea_report.model.places import Place
from fmea_report.model.reading import Column, Legend
from fmea_report.model.settings import Settings
from fmea_report.model.text import quoted
from fmea_report.reading.apply.ratings import computes_occurrence
from fmea_report.reading.apply.tables import WrittenTable
from fmea_report.reading.cells.ratings import RatingReader, level_of_rate
from fmea_report.reading.detect.legends import on_reversed_legend, starts_with_the_worst
from fmea_report.reading.detect.scales.stated import LONGEST_ODD_SCALE, SHORT_SCALE, StatedScale, top_in_heading
from fmea_report.reading.detect.senses import lowest_heading
from fmea_report.reading.lexicon.vocabulary import vocabulary

DEFAULT_SCALE = 10
MACHINERY_SCALE = 4
"""The French AMDEC of machinery rates F, G and D or N from 1 to 4."""
DistinctRatings = Mapping[tuple[Factor, str], float]
"""The value of each text that stands under a factor."""


@dataclass(frozen=True)
class FoundScale:
    top: int
    legends: tuple[Legend, ...] = ()
    """Those that fit it."""
    notices: tuple[Notice, ...] = ()


@dataclass(frozen=True)
class ScaleSearch:
    settings: Settings
    reader: RatingReader
    labelled_top: int | None
    """What a title block declares."""
    legends: Sequence[Legend]
    in_prose: StatedScale | None
    low_levels: Place | None
    """Where a text explains levels, and none of them is high."""
    discipline: Discipline = Discipline.CLASSIC
    hints: Sequence[StatedScale] = ()

    def scale_of(self, table: WrittenTable, factors: Sequence[Factor]) -> FoundScale:
        if self.settings.ratings == "none":
            return FoundScale(self.settings.scale or DEFAULT_SCALE)
        ratings = _distinct_ratings(table, factors, self.reader)
        first = [column for column in table.columns if column.field.meaning in factors and not column.field.is_revised]
        legends = [each for each in self.legends if each.factor in set(factors) - set(self.settings.scales)]
        scale = self._settled(table, first, legends, ratings)
        borrowed = _borrowed_names(ratings, self.reader) if scale.top == DEFAULT_SCALE else ()
        doubts = (*_reversals(first, scale.legends, self.settings), *borrowed)
        return replace(
            scale,
            notices=(*doubts, *self._on_reversed_prose(), *scale.notices, *_on_legends(scale.legends, self.discipline)),
        )

    def _settled(
        self, table: WrittenTable, first: Sequence[Column], legends: Sequence[Legend], ratings: DistinctRatings
    ) -> FoundScale:
        fitting = [each for each in legends if _highest(ratings, each.factor) <= each.top]
        top, notices = self._declared(first, ratings) or self._stated(fitting, ratings) or self._guessed(table, ratings)
        kept = tuple(each for each in fitting if each.top <= top)
        if not self.settings.scale:
            notices += [_on_misfit(each, top) for each in legends if each not in kept]
            notices += self._on_exceeded_prose(ratings, top)
            notices += list(self._on_shorter_factors(first, ratings, top)) or self._on_rival_prose(ratings, top)
        return FoundScale(top, kept, tuple(notices))

    def _declared(self, columns: Sequence[Column], ratings: DistinctRatings) -> tuple[int, list[Notice]] | None:
        if declared := self.settings.scale or self.labelled_top:
            return declared, []
        if not (top := _top_of_every_factor(columns, self.settings, max(ratings.values(), default=1))):
            return None
        said = Message("The scale is taken as 1-{top}, as the headings or the project's 'scales' have it.", top=top)
        return top, [] if top == DEFAULT_SCALE else [Notice(said)]

    def _stated(self, legends: Sequence[Legend], ratings: DistinctRatings) -> tuple[int, list[Notice]] | None:
        """What a legend or a sentence says, if the ratings keep to it."""
        stated = [self.in_prose] if self.in_prose else []
        if whole := [each for each in legends if _shows_its_top(each)]:
            widest = max(whole, key=lambda each: each.top)
            stated.insert(0, StatedScale(widest.top, widest.place))
        stated += self._hinted(ratings)
        for top, place, *_ in stated:
            if _highest(ratings) <= top:
                said = Message("The scale is taken as 1-{top}, as {place} has it.", top=top, place=place)
                return top, [] if top == DEFAULT_SCALE else [Notice(said)]
        return None

    def _hinted(self, ratings: DistinctRatings) -> list[StatedScale]:
        """The scale that all hints point to, if nothing states one."""
        if self.in_prose or self._has_levels_of_ten(ratings):
            return []
        fitting = [each for each in self.hints if each.top >= _highest(ratings)]
        return fitting[:1] if len({each.top for each in fitting}) == 1 else []

    def _guessed(self, table: WrittenTable, ratings: DistinctRatings) -> tuple[int, list[Notice]]:
        needs_ten = _highest(ratings) > SHORT_SCALE or self._has_levels_of_ten(ratings)
        if computes_occurrence(list(table.fields), self.settings) or needs_ten or not ratings:
            return DEFAULT_SCALE, list(self._on_low_levels(ratings))
        if self._rates_monitoring(table):
            doubt = Message(
                "No rating exceeds {top}, but FMEA-MSR is defined on 1-10, so that is the scale. Confirm it in "
                "fmea.yml with 'scale: 10', or write 'discipline: classic' if this is no FMEA-MSR.",
                top=SHORT_SCALE,
            )
            return DEFAULT_SCALE, [Notice(doubt, loud=True)]
        top = MACHINERY_SCALE if _is_a_machinery_amdec(table, ratings) else SHORT_SCALE
        guess = Message(
            "No scale is declared and no usable rating exceeds {top}, so the scale is taken as 1-{top} "
            "and the methods that need 1-10 are skipped. Declare its top in fmea.yml, as 'scale: 10', or with --scale.",
            top=top,
        )
        if self.discipline == Discipline.MEDICAL:
            # No method of its own needs 1-10, and on that scale its worst ratings would pass for middling ones.
            guess = Message(
                "No scale is declared, so it is taken as 1-{top}. Declare its top in fmea.yml, as 'scale: {top}'.",
                top=top,
            )
        return top, [Notice(guess, loud=True)]

    def _has_levels_of_ten(self, ratings: DistinctRatings) -> bool:
        """Whether some are rates or Stamatis's names, which are both read on 1-10."""
        return any(level_of_rate(text) for _, text in ratings) or any(_borrowed_names(ratings, self.reader))

    def _rates_monitoring(self, table: WrittenTable) -> bool:
        filled = (field for row in table.standing for field, text in row.cells.items() if text)
        return MONITORING not in self.settings.extra_factors and any(field.meaning == MONITORING for field in filled)

    def _on_low_levels(self, ratings: DistinctRatings) -> Iterator[Notice]:
        # A scale that is stated and exceeded has a warning of its own.
        if self.low_levels and not self.in_prose and SHORT_SCALE < _highest(ratings) <= LONGEST_ODD_SCALE:
            doubt = Message(
                "No rating exceeds {highest}, and the text at {place} explains levels without stating the scale, "
                "which is taken as 1-10. Declare its top in fmea.yml, as 'scale: 10', or with --scale.",
                highest=Figure(f"{_highest(ratings):g}"),
                place=self.low_levels,
            )
            yield Notice(doubt, loud=True)

    def _on_reversed_prose(self) -> Iterator[Notice]:
        if self.in_prose and self.in_prose.starts_at_worst and not self.settings.reversed:
            doubt = Message(
                "The text at {place} suggests that 1 is the worst, but higher was taken as worse. "
                "If so, list the factors under 'reversed' in fmea.yml.",
                place=self.in_prose.place,
            )
            yield Notice(doubt, loud=True)

    def _on_shorter_factors(self, columns: Sequence[Column], ratings: DistinctRatings, top: int) -> Iterator[Notice]:
        """A detection of 5 on 1-5 is the worst, yet would count as middling beside a severity on 1-10."""
        in_prose = self.in_prose.shortest if self.in_prose else None
        tops = [(column.field.meaning, top_in_heading(column.heading) or in_prose) for column in columns]
        if short := [own for factor, own in tops if own and _highest(ratings, factor) <= own < top]:
            doubt = Message(
                "The worksheet gives some factors a scale of 1-{stated}, but all are ranked on 1-{top}, where their "
                "worst rating counts as a milder one. Rate them on one scale, or confirm 'scale: {top}' in fmea.yml.",
                stated=min(short),
                top=top,
            )
            yield Notice(doubt, loud=True)

    def _on_rival_prose(self, ratings: DistinctRatings, top: int) -> Iterator[Notice]:
        """Of two scales that the texts speak of, the ratings keep to both."""
        if not self.in_prose or not self.in_prose.rival or self.labelled_top:
            return
        stated, place = self.in_prose.rival
        if _highest(ratings) <= stated < top:
            doubt = Message(
                "The scale is taken as 1-{top}, but the text at {place} gives 1-{stated}, and no rating exceeds that. "
                "Declare the 'scale' in fmea.yml.",
                top=top,
                place=place,
                stated=stated,
            )
            yield Notice(doubt, loud=True)

    def _on_exceeded_prose(self, ratings: DistinctRatings, top: int) -> Iterator[Notice]:
        if self.in_prose and not self.labelled_top and self.in_prose.top < min(top, _highest(ratings)):
            doubt = Message(
                "The text at {place} gives a scale of 1-{stated}, which the ratings exceed, so the scale is taken as "
                "1-{top}. Correct the ratings, or declare the 'scale' in fmea.yml.",
                place=self.in_prose.place,
                stated=self.in_prose.top,
                top=top,
            )
            yield Notice(doubt, loud=True)


def _distinct_ratings(table: WrittenTable, factors: Sequence[Factor], reader: RatingReader) -> DistinctRatings:
    written = set()
    for field in table.fields:
        if field.meaning in factors:
            texts = {row.cells.get(field, "") for row in table.standing}
            written |= {(field.meaning, text) for text in texts}
    return {each: reader.read(*each) for each in sorted(written) if reader.can_read(*each)}


def _highest(ratings: DistinctRatings, only: Factor = "") -> float:
    """A number above 10 is a slip of the hand, which leaves its row unrated and says nothing of the scale."""
    values = (value for (factor, _), value in ratings.items() if only in ("", factor))
    return max((value for value in values if value <= DEFAULT_SCALE), default=1)


def _is_a_machinery_amdec(table: WrittenTable, ratings: DistinctRatings) -> bool:
    """Whether its ratings reach 4 and no more, and a criticality is stated under its French name or letter."""
    headings = [lowest_heading(column.heading) for column in table.columns if column.field == STATED_RPN]
    is_french = any(vocabulary().starts_with("of_machinery_amdec", heading) for heading in headings)
    return is_french and _highest(ratings) == MACHINERY_SCALE


def _shows_its_top(legend: Legend) -> bool:
    """Levels 1, 3 and 9 may be those of a scale of 1-10."""
    return len(legend.levels) == legend.top or legend.top in (SHORT_SCALE, DEFAULT_SCALE)


def _top_of_every_factor(columns: Sequence[Column], settings: Settings, highest: float) -> int | None:
    """The top that every factor states. A project's list of levels may be only the start of a longer scale."""

    def top_of(column: Column) -> int | None:
        if top := top_in_heading(column.heading):
            return top
        levels = sorted(each.level for each in settings.scales.get(column.field.meaning, ()))
        return len(levels) if len(levels) >= max(2, highest) and levels == [*range(1, len(levels) + 1)] else None

    tops = set(map(top_of, columns))
    return tops.pop() if len(tops) == 1 else None


def _on_misfit(legend: Legend, top: int) -> Notice:
    if legend.top > top:
        doubt = Message(
            "The legend at {place} rates {factor} from 1 to {stated}, but the worksheet states a scale of 1-{top}, "
            "so the legend was not used. Declare the 'scale' in fmea.yml."
        )
    else:
        doubt = Message(
            "The legend at {place} rates {factor} from 1 to {stated}, but there are higher ratings, so it was not used "
            "and the scale is taken as 1-{top}. Correct the ratings, or declare the 'scale' in fmea.yml."
        )
    return Notice(
        doubt.given(place=legend.place, factor=term_for(legend.factor), stated=legend.top, top=top), loud=True
    )


def _on_legends(legends: Sequence[Legend], discipline: Discipline) -> Iterator[Notice]:
    if legends:
        factors = Listed(discipline.term_for(each.factor) for each in legends)
        places = Listed(dict.fromkeys(each.place for each in legends))
        yield Notice(Message("The team's levels of {factors} were read at {places}.", factors=factors, places=places))


def _borrowed_names(ratings: DistinctRatings, reader: RatingReader) -> Iterator[Notice]:
    for (factor, text), rating in ratings.items():
        if reader.is_name(factor, text) and not any(each.name for each in reader.own_scales.get(factor, ())):
            said = Message(
                "Level names were read by Stamatis's ten-level scales: {factor} {name} is {rating}. "
                "If the team's names differ, give its 'scales' in fmea.yml.",
                factor=term_for(factor),
                name=quoted(text),
                rating=Figure(f"{rating:g}"),
            )
            yield Notice(said)
            return


def _reversals(columns: Sequence[Column], legends: Sequence[Legend], settings: Settings) -> Iterator[Notice]:
    known = vocabulary()
    for column in columns:
        if column.field.meaning not in settings.reversed and known.mentions("reversals", column.heading):
            doubt = Message(
                "The heading {heading} suggests that 1 is the worst, but higher was taken as worse. "
                "If so, declare 'reversed: [{factor}]' in fmea.yml.",
                heading=quoted(column.heading),
                factor=column.field.setting,
            )
            yield Notice(doubt, loud=True)
    for legend in legends:
        if starts_with_the_worst(legend) and legend.factor not in settings.reversed:
            yield on_reversed_legend(legend)
