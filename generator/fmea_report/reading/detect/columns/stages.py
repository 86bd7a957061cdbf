"""Tells the ratings from before the actions from those after them."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import filterfalse

from fmea_report.model.fields import Factor, Field, Stage, term_for
from fmea_report.model.messages import Message
from fmea_report.model.text import comparable
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.options import RatingOption, RatingOptions
from fmea_report.reading.detect.columns.raters import RatingDoubt, mentions, rater_name
from fmea_report.reading.lexicon.headings import EXACT, WEAK


@dataclass(frozen=True)
class Landmarks:
    """The columns that help to place the ratings."""

    stated_rpns: Sequence[Candidate]
    actions: Sequence[Candidate]
    declared: Mapping[Factor, Sequence[Candidate]]
    computed: Collection[Factor] = ()
    """The factors whose first ratings can be had without a column."""


@dataclass(frozen=True)
class Stages:
    first: RatingOptions
    revised: Mapping[Factor, Candidate]
    only_revised: bool
    """Every rating is headed as revised, so the table may be a revision of another."""
    doubts: tuple[RatingDoubt, ...]


def split_stages(options: RatingOptions, landmarks: Landmarks) -> Stages:
    stages = _by_headings(_without_stray(options), landmarks)
    first = dict(stages.first)
    for factor, columns in landmarks.declared.items():
        later = [option for option in first.get(factor, ()) if _follows_a_divider(option.column, columns, landmarks)]
        first[factor] = [*(RatingOption(column, EXACT, rater_name(column, factor)) for column in columns), *later]
    stages = replace(stages, first={factor: each for factor, each in first.items() if each})
    return _by_position(stages, landmarks) if stages.first else stages


def _is_marked(option: RatingOption) -> bool:
    return option.column.is_headed_as_new


def _without_stray(options: RatingOptions) -> RatingOptions:
    """Leaves out a lone column that seems to be revised, but precedes all the ratings: 'POST detect' is a test."""
    everything = [option for each in options.values() for option in each]
    marked = list(filter(_is_marked, everything))
    if len(marked) != 1 or any(option.column.index < marked[0].column.index for option in everything):
        return options
    return {factor: list(filterfalse(_is_marked, each)) or each for factor, each in options.items()}


def _by_headings(options: RatingOptions, landmarks: Landmarks) -> Stages:
    everything = [option for each in options.values() for option in each]
    only_revised = bool(everything) and all(map(_is_marked, everything)) and not landmarks.declared
    first, revised, doubts = dict(options), {}, []
    for factor, each in options.items():
        marked, rest = list(filter(_is_marked, each)), list(filterfalse(_is_marked, each))
        if marked and (rest or factor in (*landmarks.declared, *landmarks.computed)):
            revised[factor], first[factor] = _preferred(marked), rest
        elif marked and not only_revised:
            doubt = Message(
                "{column} seems to be a revised rating, but is the only {factor}, and was used.",
                column=marked[0].column.mention,
                factor=term_for(factor),
            )
            doubts.append(RatingDoubt((factor,), doubt, {}))
    return Stages(first, revised, only_revised, tuple(doubts))


def _follows_a_divider(column: Candidate, earlier: Sequence[Candidate], landmarks: Landmarks) -> bool:
    dividers = (*landmarks.actions, *landmarks.stated_rpns)
    return bool(earlier) and any(earlier[-1].index < divider.index < column.index for divider in dividers)


def _by_position(stages: Stages, landmarks: Landmarks) -> Stages:
    """Ratings that come again after the actions, or after the first RPN, are the revised ones."""
    end = max(options[0].column.index for options in stages.first.values())
    between = range(end + 1, max(options[-1].column.index for options in stages.first.values()))
    action = next((each.index for each in landmarks.actions if each.index in between), None)
    later = _right_of(stages.first, action or end)
    if action is None and not _leads_the_revised(later, stages.revised):
        has_own_rpn = any(each.index in between for each in landmarks.stated_rpns)
        if not _is_second_set(stages.first, later, has_own_rpn=has_own_rpn):
            return stages
        if all(len(landmarks.declared.get(factor, ())) < 2 for factor in later):
            stages = replace(stages, doubts=stages.doubts + _doubt_about_second_set(stages.first, later))
    return _set_aside(stages, later, landmarks)


def _leads_the_revised(later: RatingOptions, revised: Mapping[Factor, Candidate]) -> bool:
    """Whether the one factor that has no new rating comes again just before the others', as in 'S, New O, New D'."""
    columns = [option.column for options in later.values() for option in options]
    if len(columns) != 1 or not revised or not revised.keys().isdisjoint(later):
        return False
    return columns[0].index + 1 == min(column.index for column in revised.values())


def _right_of(options: RatingOptions, index: int) -> RatingOptions:
    later = {factor: [option for option in each if option.column.index > index] for factor, each in options.items()}
    return {factor: each for factor, each in later.items() if each}


def _is_second_set(first: RatingOptions, later: RatingOptions, *, has_own_rpn: bool) -> bool:
    """Whether two or more factors come just twice, under headings that do not name two raters."""
    if len(later) < 2 or any(len(first[factor]) != 2 for factor in later):
        return False
    qualifiers = {comparable(option.qualifier) for options in first.values() for option in options}
    return "" in qualifiers or len(qualifiers) == 1 or (has_own_rpn and qualifiers == {"1", "2"})


def _doubt_about_second_set(first: RatingOptions, later: RatingOptions) -> tuple[RatingDoubt, ...]:
    if any(options[0].column.sense.stage == Stage.FIRST for options in first.values()):
        return ()
    columns = mentions([options[0] for options in later.values()])
    doubt = Message("{columns} were taken for revised ratings, but may be a second rater's.", columns=columns)
    as_raters = {Field(factor): [option.column for option in first[factor]] for factor in later}
    return (RatingDoubt(tuple(later), doubt, as_raters),)


def _set_aside(stages: Stages, later: RatingOptions, landmarks: Landmarks) -> Stages:
    first, revised = dict(stages.first), dict(stages.revised)
    for factor, options in later.items():
        if len(landmarks.declared.get(factor, ())) < 2:
            if len(later) > 1 or revised or _is_headed_as_again(options, first[factor][0]):
                revised.setdefault(factor, _preferred(options))
            first[factor] = [option for option in first[factor] if option not in options]
    return replace(stages, first=first, revised=revised)


def _is_headed_as_again(later: Sequence[RatingOption], first: RatingOption) -> bool:
    """A lone 'Impact' after the actions is theirs, where the severity has a plainer heading."""
    return any(option.score > WEAK or option.score >= first.score for option in later)


def _preferred(options: Sequence[RatingOption]) -> Candidate:
    return max(options, key=lambda option: (bool(option.column.filled), option.score)).column
