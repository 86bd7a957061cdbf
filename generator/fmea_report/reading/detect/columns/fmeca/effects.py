"""Finds the local, next-higher and end effects. 'Next higher level' is an item only in other forms."""

from collections.abc import Iterator, Sequence

from fmea_report.model import fields
from fmea_report.model.fields import Meaning
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.fmeca.inputs import is_fmeca
from fmea_report.reading.lexicon.headings import WEAK
from fmea_report.reading.lexicon.vocabulary import vocabulary


def with_effect_levels(assignment: Assignment) -> Assignment:
    return assignment.with_fields(dict.fromkeys(_effects(assignment), fields.EFFECT))


def _effects(assignment: Assignment) -> Iterator[Candidate]:
    """The columns of effects at each level. The end effect is first, since that makes it the main one."""
    if fields.EFFECT in assignment.declared:
        return
    texts = [column for column in assignment.free if not column.is_numeric]
    local, higher = _at_level(texts, "heads_local_effect"), _at_level(texts, "heads_higher_effect")
    lower = [*higher, *local]
    others = [column for column in texts if column not in lower]
    ends = _at_level(others, "heads_end_effect")
    if _stand_side_by_side(local, higher) or (is_fmeca(assignment) and lower and ends):
        # An effect of no stated level is the worst that the row knows of.
        plain = [column for column in others if column.score(Meaning.EFFECT) > WEAK]
        yield from (*(ends or plain[:1]), *lower)


def _at_level(columns: Sequence[Candidate], level: str) -> list[Candidate]:
    return [column for column in columns if _is_effect(column, level)]


def _stand_side_by_side(local: Sequence[Candidate], higher: Sequence[Candidate]) -> bool:
    return any(right.index == left.index + 1 for left in local for right in higher)


def _is_effect(column: Candidate, level: str) -> bool:
    known = vocabulary()
    # A bare 'System' is an item.
    if column.is_headed_just(level) and not known.is_one_of("system_words", column.title):
        return True
    return column.score(Meaning.EFFECT) > 0 and column.is_headed_with(level)
