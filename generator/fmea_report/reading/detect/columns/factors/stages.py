"""Tells the ratings from before the actions from those after them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import filterfalse

from fmea_report.model.fields import Field, Stage, term_for
from fmea_report.model.messages import Message
from fmea_report.model.text import comparable
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.factors.options import Landmarks, RatingOption, RatingOptions
from fmea_report.reading.detect.columns.factors.raters import RatingDoubt, mentions, rater_name
from fmea_report.reading.detect.columns.factors.rival_sets import (
    Attainment,
    attainment_of,
    is_headed_as_earlier,
    is_stated,
    without_superseded,
)
from fmea_report.reading.lexicon.headings import EXACT, WEAK


@dataclass(frozen=True)
class Stages:
    first: RatingOptions
    revised: RatingOptions
    only_revised: bool
    """Every rating is headed as revised, so the table may be a revision of another."""
    doubts: tuple[RatingDoubt, ...]


def split_stages(options: RatingOptions, landmarks: Landmarks) -> Stages:
    options, doubts = without_superseded(options, landmarks)
    stages = _by_headings(_without_stray(options), landmarks)
    first = dict(stages.first)
    for factor, columns in landmarks.declared.items():
        later = [option for option in first.get(factor, ()) if _follows_a_divider(option.column, columns, landmarks)]
        first[factor] = [*(RatingOption(column, EXACT, rater_name(column, factor)) for column in columns), *later]
    stages = replace(stages, first={factor: each for factor, each in first.items() if each})
    if stages.first:
        stages = _by_position(stages, landmarks)
    return replace(stages, doubts=(*doubts, *stages.doubts, *_doubt_about_old_and_new(stages, landmarks)))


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
        marked, rest = _marked_and_rest(each, _targets(options))
        if marked and (rest or factor in (*landmarks.declared, *landmarks.computed)):
            revised[factor], first[factor] = marked, rest
        elif marked and not only_revised:
            doubt = Message(
                "{column} seems to be a revised rating, but is the only {factor}, and was used.",
                column=marked[0].column.mention,
                factor=term_for(factor),
            )
            doubts.append(RatingDoubt((factor,), doubt, {}))
    return Stages(first, revised, only_revised, tuple(doubts))


def _marked_and_rest(
    options: Sequence[RatingOption], targets: Sequence[RatingOption]
) -> tuple[list[RatingOption], list[RatingOption]]:
    marked = [option for option in options if _is_marked(option) or option in targets]
    return marked, [option for option in options if option not in marked]


def _targets(options: RatingOptions) -> list[RatingOption]:
    """A later set such as 'Planned S, Planned O'. Alone or first, 'Estimated frequency' is no new rating."""
    later = (option for each in options.values() for option in list(filterfalse(_is_marked, each))[1:])
    hoped = [option for option in later if attainment_of(option.column) == Attainment.HOPED]
    return hoped if len(hoped) > 1 else []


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
        if not _is_second_set(stages.first, later, has_own_rpn=has_own_rpn) or _is_what_counts(stages.first, landmarks):
            return stages
        if all(len(landmarks.declared.get(factor, ())) < 2 for factor in later):
            stages = replace(stages, doubts=stages.doubts + _doubt_about_second_set(stages.first, later))
    return _set_aside(stages, later, landmarks)


def _is_what_counts(first: RatingOptions, landmarks: Landmarks) -> bool:
    """Whether the RPN is only that of the second set, which is plainly headed and comes before any action."""
    earlier, later = ([options[at] for options in first.values()] for at in (0, -1))
    if any(option.qualifier for option in later) or not any(option.qualifier for option in earlier):
        return False
    return not any(option.column.sense.stage for option in earlier) and _is_alone_stated(later, earlier, landmarks)


def _is_alone_stated(later: Sequence[RatingOption], earlier: Sequence[RatingOption], landmarks: Landmarks) -> bool:
    own, others = ([option.column for option in options] for options in (later, earlier))
    is_acted_on = any(action.index < own[0].index for action in landmarks.actions)
    return not is_acted_on and is_stated(own, landmarks) and not is_stated(others, landmarks)


def _doubt_about_old_and_new(stages: Stages, landmarks: Landmarks) -> list[RatingDoubt]:
    """'Old S' and 'New S' are mostly before and after, but not where the new ones alone have an RPN and no action."""
    old, new = ([options[0] for options in each.values()] for each in (stages.first, stages.revised))
    if landmarks.declared or not new or not all(is_headed_as_earlier(option.column) for option in old):
        return []
    if not _is_alone_stated(new, old, landmarks):
        return []
    doubt = Message("{columns} were ranked, but may be the ratings of an earlier review.", columns=mentions(old))
    otherwise = {Field(factor): [options[0].column] for factor, options in stages.revised.items()}
    return [RatingDoubt(tuple(stages.revised), doubt, otherwise)]


def _leads_the_revised(later: RatingOptions, revised: RatingOptions) -> bool:
    """Whether the one factor that has no new rating comes again just before the others', as in 'S, New O, New D'."""
    columns = [option.column for options in later.values() for option in options]
    if len(columns) != 1 or not revised or not revised.keys().isdisjoint(later):
        return False
    return columns[0].index + 1 == min(options[0].column.index for options in revised.values())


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
    if all(attainment_of(options[0].column) == Attainment.ACHIEVED for options in later.values()):
        return ()
    columns = mentions([options[0] for options in later.values()])
    doubt = Message("{columns} were taken for revised ratings, but may be a second rater's.", columns=columns)
    as_raters = {Field(factor): [option.column for option in first[factor]] for factor in later}
    return (RatingDoubt(tuple(later), doubt, as_raters),)


def _set_aside(stages: Stages, later: RatingOptions, landmarks: Landmarks) -> Stages:
    first, revised = dict(stages.first), dict(stages.revised)
    for factor, options in later.items():
        if len(landmarks.declared.get(factor, ())) < 2:
            is_a_tally = all(map(_is_a_summary, options)) and not _is_a_summary(first[factor][0])
            if not is_a_tally and (len(later) > 1 or revised or _is_headed_as_again(options, first[factor][0])):
                revised[factor] = sorted([*revised.get(factor, ()), *options], key=lambda option: option.column.index)
            first[factor] = [option for option in first[factor] if option not in options]
    return replace(stages, first=first, revised=revised)


def _is_a_summary(option: RatingOption) -> bool:
    """'Max S' beside the table sums up its ratings, and gives no new ones."""
    return option.column.sense.is_summary


def _is_headed_as_again(later: Sequence[RatingOption], first: RatingOption) -> bool:
    """A lone 'Impact' after the actions is theirs, where the severity has a plainer heading."""
    return any(option.score > WEAK or option.score >= first.score for option in later)
