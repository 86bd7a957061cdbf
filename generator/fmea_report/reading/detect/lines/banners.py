"""Tests for lines between the rows that only part them or head them."""

import re

from fmea_report.model import fields
from fmea_report.model.fields import Field
from fmea_report.reading.apply.table_cells import TableCells
from fmea_report.reading.detect.lines.line import Line
from fmea_report.reading.detect.lines.wording import is_a_prompt
from fmea_report.reading.lexicon.vocabulary import vocabulary

FEWEST_COPIES = 3
"""An export may copy a merged cell's text into each of its columns."""
_RULE = re.compile(r"[-–—=_*~#. ]+")
_OF_A_HEADING = (
    re.compile(r"[-–—=*#■□●◆▶►【\[]+ ?[^\W_].*[-–—=*#】\]]|[■□◆▶►] ?\w.*"),
    re.compile(r"(?:\d\d?|[A-Z]|[IVX]+)[.)] \w.*"),
    re.compile(r"[^\W\d]{2,12}\.? ?\d{1,3} ?[-–—:：] ?[^\W\d].*"),
    re.compile(r"[A-ZÀ-Ý][A-ZÀ-Ý &/-]{5,}"),
)
"""Each a manner of its own: '--- Welding ---', '2. Welding', 'Step 2: Welding' and 'WELDING'."""


def is_a_rule(line: Line) -> bool:
    """Whether it has only dashes."""
    return bool(line.texts) and all(map(_RULE.fullmatch, line.texts.values())) and not line.shows_ratings


def has_only_prompts(line: Line) -> bool:
    """Whether it has, besides an id, only the likes of '[Cause]' and 'TBD', from the mode on."""
    texts = [text for each, text in line.texts.items() if each != fields.ID]
    if len(texts) < FEWEST_COPIES or fields.FAILURE_MODE not in line.texts or line.shows_ratings or line.has_dittos:
        return False
    are_prompts = all(is_a_prompt(text) or vocabulary().is_placeholder(text) for text in texts)
    return are_prompts and line.row > line.cells.table.body.start


def is_copied_across(line: Line) -> bool:
    """Whether one text stands in many columns, a rating's too."""
    is_one_text = len(line.texts) > FEWEST_COPIES and len(set(line.texts.values())) == 1
    return is_one_text and line.gives(line.cells.ratings) and not line.rating_count and not line.has_dittos


def is_styled_as_a_heading(line: Line) -> bool:
    """Whether a lone text in the first column is set out as a heading, and the failure under it is not."""
    first = line.cells.table.columns[0].field
    if line.texts.keys() != {first} or not (below := line.below) or not below.shows_ratings:
        return False
    text, next_text = line.texts[first], below.own[first]
    return bool(next_text) and any(each.fullmatch(text) and not each.fullmatch(next_text) for each in _OF_A_HEADING)


def numbers_a_section(line: Line) -> bool:
    """Whether it has only an id and a name, and the id under it is that one's first: 2 above 2.1."""
    written = line.texts.get(fields.ID, "").rstrip(".")
    if len(line.texts) != 2 or not written or not (below := line.below):
        return False
    has_own_mode = fields.FAILURE_MODE not in line.texts or bool(below.own[fields.FAILURE_MODE])
    stem = re.escape(written.removesuffix(".0"))
    return has_own_mode and bool(re.match(rf"{stem}(?:[.-]\d|(?<=[A-Z])\d)", below.own[fields.ID]))


def names_the_item_below(line: Line) -> bool:
    """Whether it has only an item with its function or its number, and the next line a mode without an item."""
    if len(line.texts) < 2 or fields.ITEM not in line.texts or not line.texts.keys() <= set(line.cells.structure):
        return False
    below = line.below
    return below is not None and bool(below.own.get(fields.FAILURE_MODE)) and not below.own[fields.ITEM]


def spans_columns(cells: TableCells, row: int, field: Field) -> bool:
    """Whether a cell is merged across several of the table's columns."""
    positions = cells.layout.positions
    merge = cells.grid.merge_at(row, positions[field])
    return merge is not None and sum(merge.left <= at <= merge.right for at in positions.values()) > 1
