"""Among a factor's several columns, tells the raters' own from their mean and from what they agreed on."""

import math
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from fmea_report.model.fields import Factor, Field, term_for
from fmea_report.model.messages import Listed, Message, Text
from fmea_report.model.text import comparable, quoted
from fmea_report.reading.cells.weights import split_weight
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.candidate.looks import is_person
from fmea_report.reading.detect.columns.factors.options import RatingOption, RatingOptions
from fmea_report.reading.detect.columns.remedies import Chosen
from fmea_report.reading.lexicon.vocabulary import vocabulary, words

LONGEST_INITIALS = 3
_NUMBERED_RATER = re.compile(r"(?:r|p|rater|expert)\d+")


class RatingDoubt(NamedTuple):
    """A choice among a factor's columns that the project file can overrule."""

    factors: tuple[Factor, ...]
    text: Text
    otherwise: Chosen
    """The next best reading of those factors. Empty if there is none."""


def has_raters(options: RatingOptions, stated_rpns: int) -> tuple[bool, list[RatingDoubt]]:
    """Whether the same names qualify the headings of at least two factors, or those of one are numbered raters."""
    several = [names for names in map(_qualifiers, options.values()) if len(names) > 1]
    if not several or any(len(set(names)) < len(names) for names in several):
        return False, []
    if len(several) == 1:
        return all(map(_NUMBERED_RATER.fullmatch, several[0])), []
    shared = set(several[0]).intersection(*several[1:])
    if len(shared) == 2 == len(several[0]) and (shared == {"1", "2"} or stated_rpns > 1):
        return True, [_may_be_before_and_after(options)]
    return len(shared) > 1, list(_may_rate_other_things(options))


def _names_a_thing(name: str) -> bool:
    """As 'Line 2' and 'Night shift' do. 'Line lead' and 'A. Winter' are people."""
    known = vocabulary()
    is_somebody = is_person(name) or known.mentions("roles", name) or known.mentions("spokespeople", name)
    return known.mentions("rated_apart", name) and not is_somebody


def _may_rate_other_things(options: RatingOptions) -> Iterator[RatingDoubt]:
    """A mean over two production lines hides the worse one."""
    several = {factor: each for factor, each in options.items() if len(each) > 1}
    names = dict.fromkeys(option.qualifier for each in several.values() for option in each)
    if len(things := list(filter(_names_a_thing, names))) > 1:
        doubt = Message(
            "The ratings under {names} may be those of different things, but were averaged as raters'.",
            names=Listed(map(quoted, things), 4),
        )
        worst = max(things, key=lambda name: _total_under(name, several))
        otherwise = {
            Field(factor): [each.column for each in own if each.qualifier == worst] for factor, own in several.items()
        }
        yield RatingDoubt(tuple(several), doubt, {field: columns for field, columns in otherwise.items() if columns})


def _total_under(name: str, options: RatingOptions) -> float:
    columns = [option.column for each in options.values() for option in each if option.qualifier == name]
    return sum(number for column in columns for number in column.numbers if not math.isnan(number))


def _may_be_before_and_after(options: RatingOptions) -> RatingDoubt:
    twice = {factor: each for factor, each in options.items() if len(each) > 1}
    otherwise = {}
    for factor, (before, after, *_) in twice.items():
        otherwise[Field(factor)] = [before.column]
        otherwise[Field(factor).revised] = [after.column]
    doubt = Message("Two sets of ratings were taken for two raters', but may be before and after.")
    return RatingDoubt(tuple(twice), doubt, otherwise)


def _qualifiers(options: Sequence[RatingOption]) -> list[str]:
    return [comparable(each.qualifier) for each in options if each.qualifier and not each.column.sense.is_summary]


def sort_out(options: RatingOptions) -> tuple[RatingOptions, list[RatingDoubt]]:
    """The columns to rank by, for each factor that several raters rated."""
    several = {factor: _with_initials(each) for factor, each in options.items() if len(each) > 1}
    names = _rater_names(several.values())
    chosen, doubts = {}, []
    for factor, each in several.items():
        raters = [option for option in each if comparable(option.qualifier) in names]
        if len(raters) < 2:
            continue
        if agreed := next(filter(_is_agreed, raters), None):
            chosen[factor] = [agreed]
            text = Message(
                "{column} was taken for the team's {factor}, in place of the raters' own.",
                column=agreed.column.mention,
                factor=term_for(factor),
            )
            doubts.append(_doubt(factor, text, [option for option in raters if option is not agreed]))
        else:
            chosen[factor] = raters
            doubts += _doubts_about(factor, raters, each)
    return chosen, doubts


def _doubt(factor: Factor, text: Text, otherwise: Sequence[RatingOption]) -> RatingDoubt:
    return RatingDoubt((factor,), text, {Field(factor): [option.column for option in otherwise]})


def _is_agreed(option: RatingOption) -> bool:
    return bool(option.column.filled) and vocabulary().is_one_of("agreed", option.qualifier)


def _rater_names(several: Collection[Sequence[RatingOption]]) -> set[str]:
    """'Max' is a rater, unless its cells sum up the others under every factor."""
    names, may_sum_up, does_not = set(), set(), set()
    for options in several:
        for option in options:
            name = comparable(option.qualifier)
            names.add(name)
            if _may_be_a_summary(option, options):
                may_sum_up.add(name)
            if not _sums_up(option, options):
                does_not.add(name)
    return names - (may_sum_up - does_not) - {""}


def _doubts_about(factor: Factor, raters: Sequence[RatingOption], options: Sequence[RatingOption]) -> list[RatingDoubt]:
    """The first doubt, if any, on which of a factor's columns are its raters'."""
    left_out = [option for option in options if option not in raters]
    if doubtful := [option for option in raters if option.column.sense.is_summary]:
        text = Message("{columns} does not sum up the other raters, and was taken for one of them.")
    elif doubtful := [option for option in left_out if option.qualifier and not option.column.sense.is_summary]:
        text = Message("{columns} looks like the raters' mean, and was left out of the {factor}.")
    elif doubtful := [option for option in left_out if not _sums_up(option, options)]:
        text = Message("{columns} names no rater, and was left out of the {factor}.")
    else:
        return []
    otherwise = _with_sides_changed(doubtful, raters, options)
    return [_doubt(factor, text.given(columns=mentions(doubtful), factor=term_for(factor)), otherwise)]


def _with_sides_changed(
    doubtful: Sequence[RatingOption], raters: Sequence[RatingOption], options: Sequence[RatingOption]
) -> list[RatingOption]:
    """The raters, less the doubtful columns that were among them, and with those that were not."""
    return [option for option in options if (option in raters) != (option in doubtful)]


def mentions(options: Sequence[RatingOption]) -> Listed:
    return Listed(option.column.mention for option in options)


def _with_initials(options: Sequence[RatingOption]) -> list[RatingOption]:
    """Restores a short name that was dropped as a filler: the 'Di' of 'S_Di', where the other headings have a name."""
    stems = {tuple(words(option.column.title)[:-1]) for option in options if option.qualifier}

    def named(option: RatingOption) -> RatingOption:
        *stem, last = words(option.column.title) or [""]
        is_name = not option.qualifier and stem and tuple(stem) in stems and len(last) <= LONGEST_INITIALS
        return replace(option, qualifier=last) if is_name else option

    return list(map(named, options))


def _may_be_a_summary(option: RatingOption, among: Sequence[RatingOption]) -> bool:
    """Whether its heading says so, or it is the last column and the only one with decimals."""
    with_decimals = [each for each in among if any(number % 1 > 0 for number in each.column.numbers)]
    return option.column.sense.is_summary or (len(among) > 2 and with_decimals == [option] == [among[-1]])


def _sums_up(option: RatingOption, among: Sequence[RatingOption]) -> bool:
    """Whether in every row it is the sum of the raters' ratings, or lies within their range as any mean does."""
    if vocabulary().is_one_of("spreads", option.qualifier):
        return True
    others = (each for each in among if each is not option and each.qualifier and not each.column.sense.is_summary)
    rows = zip(option.column.numbers, *(each.column.numbers for each in others), strict=True)
    return all(_could_sum_up(own, theirs) for own, *theirs in rows)


def _could_sum_up(value: float, ratings: Sequence[float]) -> bool:
    given = [each for each in ratings if not math.isnan(each)]
    if not given or not value > 0:
        return True
    return min(given) <= value <= max(given) or value == sum(given)


def rater_name(column: Candidate, factor: Factor) -> str:
    guess = column.sense.guesses.get(factor)
    return guess.qualifier if guess else next(iter(column.sense.letters.values()), "")


def by_rater(options: Sequence[RatingOption]) -> dict[str, Candidate]:
    names = [split_weight(option.qualifier)[0] for option in options]
    if len(options) == 1:
        names = [""]
    elif "" in names or len(set(names)) < len(names):
        names = [f"R{position + 1}" for position in range(len(options))]
    return {name: option.column for name, option in zip(names, options, strict=True)}
