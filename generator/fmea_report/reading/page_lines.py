"""The text of a page around its tables, in one shape for Markdown, HTML, Word and YAML."""

from enum import Enum, auto
from typing import NamedTuple

from fmea_report.model.places import Place

MOST_LINES = 5000
"""A page's further lines are not kept."""
LONGEST_LINE = 1000


class PageRole(Enum):
    TEXT = auto()
    ITEM = auto()
    """Of a list."""
    HEADING = auto()
    DATUM = auto()
    """A value of YAML or of front matter, as 'key: value'."""
    GAP = auto()
    RULE = auto()
    """A line across the page, or the start of its footer."""
    TABLE = auto()
    """It stands for the whole table, and has the place of its first row."""


class PageLine(NamedTuple):
    role: PageRole
    place: Place
    text: str = ""
    """Without marks. A tab stands at each end of what is set apart, as a bold label is."""
    level: int = 0
    """Of a heading, from 1. Of an item, how far it is indented."""
    is_bold: bool = False
    """In Word, whether all of it is."""
