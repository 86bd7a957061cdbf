"""The columns that could be the failure mode."""

from collections.abc import Iterator, Sequence
from statistics import fmean

from fmea_report.model import fields
from fmea_report.reading.detect.columns.by_place.table import PartlyReadTable, Suggestion, between, good_if
from fmea_report.reading.detect.columns.candidate import Candidate


def for_mode(table: PartlyReadTable) -> Iterator[Suggestion]:
    if not table.lacks(fields.FAILURE_MODE, fields.FAILURE_MODE_ID):
        return
    texts = between(table.texts, [], table.ratings)
    linked = [column for column in texts if column.is_headed_with("cues_of_effects", "cues_of_causes")]
    rest = [column for column in texts if column not in linked and not column.is_headed_with("cues_of_controls")]
    links = sorted([*table.at(fields.EFFECT, fields.CAUSE), *(column.index for column in linked)])
    for column in _headed_as_mode(rest) or _placed_as_mode(table, rest, links) or _only_description(table):
        yield Suggestion(column, fields.FAILURE_MODE, good_if(_is_the_only_text(table, column)))


def _is_the_only_text(table: PartlyReadTable, column: Candidate) -> bool:
    """Whether nothing else before the ratings says what they rate, and it holds no mere names."""
    if column.index >= min(table.ratings, default=0):
        return False
    others = [each for each in table.assignment.candidates if each is not column and each.holds_descriptions]
    if not all(each.is_an_aside for each in between(others, [], table.ratings)):
        return False
    return column.holds_phrases and not column.holds_proper_names and not column.is_unlike_failures


def _headed_as_mode(texts: Sequence[Candidate]) -> list[Candidate]:
    """The columns whose headings hint at a failure, or else those that are headed as the rows' titles."""
    hinted = [column for column in texts if column.is_headed_with("cues_of_modes")]
    return hinted or [column for column in texts if column.is_headed_just("titles")]


def _placed_as_mode(table: PartlyReadTable, texts: Sequence[Candidate], links: Sequence[int]) -> list[Candidate]:
    """The mode follows what fails. It leads the effect and the cause, which are at `links`, or stands between them."""
    subjects = [index for index in table.at(fields.ITEM, fields.FUNCTION) if index < min(table.ratings, default=0)]
    leading = between(texts, subjects, sorted([*links, *table.ratings])[:1])
    if not subjects and len(leading) > 1 and _names_things(leading[0], leading[1:]):
        leading = leading[1:]
    if len(links) > 1:
        enclosed = between(texts, links[:1], links[1:2])
        return enclosed if len(enclosed) == 1 and not (subjects and leading) else leading[-1:]
    # With more texts than the chain has room for, any of them may be the function.
    return leading[:1] if len(leading) + len(links) <= len(fields.CHAIN) else []


def _names_things(column: Candidate, others: Sequence[Candidate]) -> bool:
    """Items recur, or have shorter names than their failures have."""

    def length(each: Candidate) -> float:
        return fmean(map(len, each.filled))

    return column.repeats_itself or all(length(column) < length(other) for other in others)


def _only_description(table: PartlyReadTable) -> list[Candidate]:
    """A list that leads with its ratings may name each failure at the end of the line."""
    if not table.ratings or table.at(*fields.CHAIN, fields.ITEM, fields.FUNCTION):
        return []
    phrases = [column for column in table.texts if column.holds_phrases and not column.holds_instructions]
    return phrases if len(phrases) == 1 else []
