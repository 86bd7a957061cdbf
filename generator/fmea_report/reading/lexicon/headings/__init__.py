"""What the words of a heading may mean. The cells beneath it decide later."""

from fmea_report.reading.lexicon.headings.editions import edition_in
from fmea_report.reading.lexicon.headings.sense import (
    ASIDE_PENALTY,
    CONTAINED,
    EXACT,
    TAGGED,
    WEAK,
    Guess,
    Sense,
    is_weak,
)
from fmea_report.reading.lexicon.headings.single import KEPT_MARK, interpret, refers_to_rows
from fmea_report.reading.lexicon.headings.stacks import interpret_stack, level_in_group

__all__ = [
    "ASIDE_PENALTY",
    "CONTAINED",
    "EXACT",
    "KEPT_MARK",
    "TAGGED",
    "WEAK",
    "Guess",
    "Sense",
    "edition_in",
    "interpret",
    "interpret_stack",
    "is_weak",
    "level_in_group",
    "refers_to_rows",
]
