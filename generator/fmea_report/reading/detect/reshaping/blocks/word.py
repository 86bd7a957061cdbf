"""A Word document's text and tables as one page, since a failure's block may be spread over both."""

import re
from collections.abc import Sequence
from dataclasses import replace

from fmea_report.model.fields import Meaning
from fmea_report.model.places import Place, RearrangedSheet, Sheet
from fmea_report.reading.detect.reshaping.blocks.pieces import OF_A_FAILURE, RATINGS_AND_RPN, meanings_of
from fmea_report.reading.detect.reshaping.blocks.prose import pieces_of_prose
from fmea_report.reading.detect.reshaping.blocks.small_tables import is_a_strip
from fmea_report.reading.detect.reshaping.named_ratings import ratings_in
from fmea_report.reading.formats import suffix_of
from fmea_report.reading.grid import Grid
from fmea_report.reading.page_lines import MOST_LINES, PageLine, PageRole

_LIST_NUMBER = re.compile(r"^(?:\d[\d.]*|[a-z])[.)] ")
_TELLING = {*OF_A_FAILURE, *RATINGS_AND_RPN, Meaning.ACTION}
_TEXT = "Paragraphs"
"""Places count those that have text, outside the tables."""


def as_one_page(grids: Sequence[Grid]) -> list[Grid]:
    """The same grids with lines that run on through the document, and with its text as Markdown would have it.

    Empty for any other file, and where the text between the tables says nothing of failures.
    """
    first = grids[0]
    if suffix_of(first.sheet.file) != ".docx" or len(first.page) >= MOST_LINES:
        return []
    text = Sheet(first.sheet.file, _TEXT)
    numbered, prose, places = _numbered(grids, text)
    if not _tells_of_failures(prose) and not any(map(is_a_strip, grids)):
        return []
    sheet = RearrangedSheet(text.file, text.name, {(line, None): place for line, place in enumerate(places, 1)})
    page = [replace(grid, sheet=sheet, caption="") for grid in numbered or grids]
    return [replace(page[0], prose=prose), *page[1:]]


def _numbered(grids: Sequence[Grid], text: Sheet) -> tuple[list[Grid], list[tuple[int, str]], list[Place]]:
    """The tables and the text by their running lines, and where each of those is."""
    numbered: list[Grid] = []
    prose: list[tuple[int, str]] = []
    places: list[Place] = []
    for each in grids[0].page:
        if each.role == PageRole.TABLE:
            grid = grids[len(numbered)]
            numbered.append(replace(grid, lines=range(len(places) + 1, len(places) + len(grid.rows) + 1)))
            places += map(grid.sheet.row, grid.lines)
        elif each.text:
            prose.append((len(places) + 1, _as_markdown(each)))
        # A table is followed by a gap, and a blank paragraph is one.
        places.append(text.row(max(len(prose), 1)))
    return numbered, prose, places


def _as_markdown(line: PageLine) -> str:
    if line.role == PageRole.HEADING:
        return f"{'#' * min(line.level, 6)} {line.text}"
    text = _LIST_NUMBER.sub("", line.text) if line.role == PageRole.ITEM else line.text
    text = f"**{text.strip()}**" if line.is_bold else text
    return f"{'  ' * line.level}- {text}" if line.role == PageRole.ITEM else text


def _tells_of_failures(prose: Sequence[tuple[int, str]]) -> bool:
    pieces = pieces_of_prose(prose)
    labelled = (each for each in pieces if meanings_of(each.label or each.text) & _TELLING)
    return any(labelled) or any(ratings_in(each.text) for each in pieces)
