"""Questions about what a heading may mean, which the whole detector asks."""

from collections.abc import Sequence

from fmea_report.model.fields import SOD, Meaning
from fmea_report.reading.lexicon.headings import Sense


def score_for(sense: Sense, meaning: str) -> float:
    """How well the heading names this meaning, or 0."""
    guess = sense.guesses.get(meaning)
    return guess.score if guess else 0


def names_exactly(sense: Sense, meaning: str) -> bool:
    """Whether the heading is a known name to the letter, and may have this meaning."""
    return sense.is_exact and meaning in sense.guesses


def may_head_a_rating(sense: Sense) -> bool:
    """Whether it may head the severity, the occurrence or the detection."""
    return any(map(sense.may_rate, SOD))


def may_head_a_rating_or_rpn(sense: Sense) -> bool:
    return may_head_a_rating(sense) or Meaning.RPN in sense.guesses


def lowest_heading(title: str) -> str:
    """'S' of 'New ratings / S': a column's heading without those of the groups above it."""
    return title.rpartition(" / ")[2]


def joined_headings(parts: Sequence[str]) -> list[str]:
    """A stack of headings as one text, and again without each upper one: 'Product char. No.', 'char. No.', 'No.'."""
    return [" ".join(parts[start:]) for start in range(len(parts))]
