"""Chooses between two sets of ratings of one stage: this review's and the last, or the achieved and the hoped for."""

from collections.abc import Mapping, Sequence
from enum import IntEnum
from itertools import product

from fmea_report.model.fields import Factor, Field
from fmea_report.model.messages import Listed, Message
from fmea_report.reading.detect.columns.candidate import CONFIRMING, Candidate
from fmea_report.reading.detect.columns.factors.options import Landmarks, RatingOption, RatingOptions
from fmea_report.reading.detect.columns.factors.products import MOST_RIVALS
from fmea_report.reading.detect.columns.factors.raters import RatingDoubt
from fmea_report.reading.lexicon.headings import edition_in
from fmea_report.reading.lexicon.vocabulary import vocabulary

RatingSet = Mapping[Factor, Candidate]


class Attainment(IntEnum):
    """What a heading says of new ratings. The higher is read."""

    UNKNOWN = 0
    HOPED = 1
    NEW = 2
    ACHIEVED = 3


def attainment_of(column: Candidate, first: Sequence[Candidate] = ()) -> Attainment:
    """`first` are the factor's first ratings. A heading that repeats theirs is as good as one that says 'new'."""
    known = vocabulary()
    for part in reversed(column.parts):
        if known.mentions("hoped_ratings", part):
            return Attainment.HOPED
        if known.mentions("achieved_ratings", part):
            return Attainment.ACHIEVED
    is_repeated = any(_stem(column) == _stem(other) for other in first)
    return Attainment.NEW if column.is_headed_as_new or is_repeated else Attainment.UNKNOWN


def _stem(column: Candidate) -> str:
    """'S' of 'S2'."""
    return column.own_heading.rstrip("0123456789'′ ")


def best_new_ratings(options: RatingOptions, first: RatingOptions, landmarks: Landmarks) -> RatingSet:
    """Targets are read only while nothing is achieved, and never fill a gap among the achieved ratings."""
    attained = {
        option.column: attainment_of(option.column, [each.column for each in first.get(factor, ())])
        for factor, rivals in options.items()
        for option in rivals
    }
    if any(column.filled and attainment > Attainment.HOPED for column, attainment in attained.items()):
        options = _without_targets(options, attained)

    def merit(chosen: Sequence[RatingOption]) -> tuple[float, ...]:
        columns = [option.column for option in chosen]
        places = {rivals.index(option) for rivals, option in zip(options.values(), chosen, strict=True)}
        return (
            sum(bool(column.filled) for column in columns),
            sum(map(attained.__getitem__, columns)),
            is_stated(columns, landmarks),
            sum(option.score for option in chosen),
            -len(places),
        )

    best = max(product(*(rivals[-MOST_RIVALS:] for rivals in options.values())), key=merit)
    return {factor: option.column for factor, option in zip(options, best, strict=True)}


def _without_targets(options: RatingOptions, attained: Mapping[Candidate, Attainment]) -> RatingOptions:
    """'New S, Expected O, Expected D' is one set, as no factor comes twice."""
    if all(len(rivals) == 1 for rivals in options.values()):
        return options
    kept = {
        factor: [option for option in rivals if attained[option.column] != Attainment.HOPED]
        for factor, rivals in options.items()
    }
    return {factor: rivals for factor, rivals in kept.items() if rivals}


def is_stated(columns: Sequence[Candidate], landmarks: Landmarks) -> bool:
    """Whether a stated RPN is their product."""
    return any(stated.agreement_with_product(columns) >= CONFIRMING for stated in landmarks.stated_rpns)


def is_headed_as_earlier(column: Candidate) -> bool:
    """As by 'Previous S', but not by 'S prior to action'."""
    known = vocabulary()
    is_before_actions = known.mentions("before_actions", column.title)
    return known.mentions("earlier_ratings", column.title) and not is_before_actions


def without_superseded(options: RatingOptions, landmarks: Landmarks) -> tuple[RatingOptions, list[RatingDoubt]]:
    """Leaves out the ratings of an earlier review, which a team keeps beside the current ones."""
    kept, old, current = dict(options), {}, {}
    for factor, each in options.items():
        columns = [*landmarks.declared.get(factor, ()), *(option.column for option in each)]
        superseded, rest = _old_and_current(columns, landmarks)
        if superseded and rest:
            kept[factor] = [option for option in each if option.column in rest]
            if factor not in landmarks.declared:
                old[factor], current[factor] = superseded[-1], rest[0]
    return kept, _doubts_about(old, current, landmarks)


def _old_and_current(columns: Sequence[Candidate], landmarks: Landmarks) -> tuple[list[Candidate], list[Candidate]]:
    old = [column for column in columns if any(_supersedes(other, column, landmarks) for other in columns)]
    return old, [column for column in columns if column not in old]


def _doubts_about(old: RatingSet, current: RatingSet, landmarks: Landmarks) -> list[RatingDoubt]:
    if not old or _is_plainly_superseded(list(old.values()), list(current.values()), landmarks):
        return []
    doubt = Message(
        "{columns} were taken for the ratings of an earlier review, and are not used.",
        columns=Listed(column.mention for column in old.values()),
    )
    otherwise = {Field(factor): [column] for factor, column in old.items()}
    otherwise |= {Field(factor).revised: [column] for factor, column in current.items()}
    return [RatingDoubt(tuple(old), doubt, otherwise)]


def _supersedes(column: Candidate, old: Candidate, landmarks: Landmarks) -> bool:
    """With an action between them, the two are before and after."""
    is_acted_on = any(old.index < action.index < column.index for action in landmarks.actions)
    if column is old or is_acted_on or not column.filled or not all(map(_may_be_current, (column, old))):
        return False
    if is_headed_as_earlier(old) or is_headed_as_earlier(column):
        return not is_headed_as_earlier(column)
    edition, later = edition_in(old.parts), edition_in(column.parts)
    if edition and later:
        return edition.kind == later.kind and edition < later
    return bool(edition) and old.index < column.index


def _may_be_current(column: Candidate) -> bool:
    return not column.is_headed_as_new and attainment_of(column) != Attainment.HOPED


def _is_plainly_superseded(old: Sequence[Candidate], current: Sequence[Candidate], landmarks: Landmarks) -> bool:
    """Ratings that follow the actions may be their result. A revision or a year alone does not say that it is past."""
    if any(action.index < current[0].index for action in landmarks.actions):
        return False
    is_old_stated, is_current_stated = is_stated(old, landmarks), is_stated(current, landmarks)
    if all(map(is_headed_as_earlier, old)):
        return is_current_stated or not is_old_stated
    return is_current_stated and not is_old_stated
