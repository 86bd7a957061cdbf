"""An action that a row has, and that a list of actions has again."""

from dataclasses import replace

from fmea_report.model import fields
from fmea_report.model.rows import Cells
from fmea_report.model.text import comparable
from fmea_report.reading.apply.actions.columns import DETAILS
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.cells.lists import entries
from fmea_report.reading.lexicon.answers import points_elsewhere
from fmea_report.reading.lexicon.likeness import Stems, is_denied, stems_of

_FEWEST_SHARED = 4
"""In words. 'Add a torque sensor' and 'Add a torque check' are two actions."""
_SHARE = 0.6
"""Of the shorter wording."""


def as_one_action(own: str, listed: Cells) -> str:
    """The text of the one action that both are, or nothing. No word of either is lost."""
    text = listed[fields.ACTION]
    if comparable(text) == comparable(own) or points_elsewhere(own):
        return text
    ours, theirs = stems_of(own), stems_of(text)
    if len(ours & theirs) < 2 or len(entries(own)) > 1 or "\n" in own or is_denied(ours) != is_denied(theirs):
        return ""
    if ours == theirs:
        return text if _in_order(own) == _in_order(text) else ""
    # The status of a part of the action, or of one like it, must not close it.
    if any(map(listed.get, fields.CLOSING_FIELDS)):
        return ""
    if ours < theirs or theirs < ours:
        return max(own, text, key=len)
    return f"{own} ({text})" if _are_much_alike(ours, theirs) else ""


def _in_order(text: str) -> list[Stems]:
    """'From inlet to outlet' is not 'from outlet to inlet'."""
    return list(filter(None, map(stems_of, text.split())))


def _are_much_alike(one: Stems, other: Stems) -> bool:
    """A single other word, or another number, more likely names another place or part."""
    shared, differing = len(one & other), one ^ other
    is_a_variant = len(differing) == 2 or any(sign.isdigit() for stem in differing for sign in stem)
    return shared >= max(_FEWEST_SHARED, _SHARE * min(len(one), len(other))) and not is_a_variant


def may_restate(listed: str, own: str) -> bool:
    """Whether two actions share enough words to ask if they are one."""
    ours, theirs = stems_of(own), stems_of(listed)
    return len(ours & theirs) >= max(2, min(len(ours), len(theirs)) / 3)


def without_restated(row: WrittenRow, listed: str) -> WrittenRow:
    """The row without the one of its several actions that a list has too, unless it has details of its own."""
    own = [entry.text for entry in entries(row.text(fields.ACTION))]
    rest = [text for text in own if comparable(text).rstrip(".") != comparable(listed).rstrip(".")]
    if len(rest) == len(own) or any(map(row.text, DETAILS)):
        return row
    return replace(row, cells={**row.cells, fields.ACTION: "\n".join(f"• {text}" for text in rest)})
