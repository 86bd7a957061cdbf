"""The tables of a Word document, as they read with every tracked change accepted.

A table has no name, so places call it 'Table 1', 'Table 2' and so on, and count its rows from 1.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from xml.etree.ElementTree import Element

from fmea_report.model.errors import FmeaError
from fmea_report.model.places import Sheet
from fmea_report.model.project import InputFile
from fmea_report.model.text import single_spaced
from fmea_report.reading.formats.archive import Archive, local, open_archive
from fmea_report.reading.formats.around.word_margins import members_of_margins
from fmea_report.reading.formats.cell_content import CellContent, TextRun, content_of_runs
from fmea_report.reading.formats.draft import GridDraft, within_cell_limit
from fmea_report.reading.formats.word_styles import WordStyles, setting, word_styles
from fmea_report.reading.grid import Grid, Merge, grid_of
from fmea_report.reading.page_lines import LONGEST_LINE, MOST_LINES, PageLine, PageRole

_WRAPPERS = ("sdt", "sdtContent", "customXml")
_DELETED = ("del", "moveFrom")
_NOT_TEXT = ("pPr", "tcPr", "trPr", "tblPr", "sdtPr")
_SPACING = {"br": "\n", "cr": "\n", "tab": "\t", "ptab": "\t", "noBreakHyphen": "-"}
_FIGURE = re.compile(r"[:：=\t] *\d")
_TALLEST_MARGIN, _WIDEST_MARGIN = 40, 20


def read(file: InputFile) -> list[Grid]:
    archive = open_archive(file)
    reader = _WordText(word_styles(archive))
    page = _WordPage(archive.path, reader)
    grids = within_cell_limit(table.grid() for table in _tables(archive, reader, page))
    if not grids and sum(bool(_FIGURE.search(each.text)) for each in page.lines) > 1:
        grids = [grid_of(Sheet(file.path), [])]  # Its failures may be blocks of labelled lines.
    if not grids:
        raise FmeaError(
            file.path, "The document has no table.", "Put the FMEA in a table, not a picture or a text box."
        )
    margins = _margins(archive, page.sections, reader)
    has_comments = reader.has_unshown_text or archive.has("word/comments.xml")
    return [
        replace(grid, has_comments=has_comments, is_on_a_page=True, page=page.lines, margins=margins) for grid in grids
    ]


def _margins(archive: Archive, sections: list[Element], reader: "_WordText") -> list[list[str]]:
    """They hold no rows, so a damaged one is no reason to refuse the document."""
    try:
        return [row for member in members_of_margins(archive, sections) for row in _margin(archive, member, reader)]
    except Exception:  # Parsers fail in countless ways.
        return []


def _margin(archive: Archive, member: str, reader: "_WordText") -> Iterator[list[str]]:
    """The rows of a page header or footer. Tabs part a paragraph into cells."""
    for element in islice(archive.elements(member, ("tbl", *_WRAPPERS)), _TALLEST_MARGIN):
        if local(element.tag) == "p":
            yield [cell.strip() for cell in reader.content(element).text[:LONGEST_LINE].split("\t")][:_WIDEST_MARGIN]
        elif local(element.tag) == "tr" and element.find("{*}trPr/{*}del") is None:
            yield [reader.content(cell).text[:LONGEST_LINE] for cell in islice(_cells(element), _WIDEST_MARGIN)]


def _tables(archive: Archive, reader: "_WordText", page: "_WordPage") -> Iterator["_WordTable"]:
    member = next(name for name in archive.zipped.namelist() if re.fullmatch(r"word/document\d*\.xml", name))
    table, caption, count = None, "", 0
    paragraphs: list[str] = []
    for element in archive.elements(member, ("body", "tbl", *_WRAPPERS)):
        name = local(element.tag)
        text = reader.content(element).text if name == "p" else ""
        page.add(element, text)
        if name == "tbl":
            if table:
                yield table
            count += 1
            table = _WordTable(GridDraft(Sheet(archive.path, f"Table {count}"), caption=caption), reader, paragraphs)
            paragraphs = []
        elif name == "tr" and table:
            table.add_row(element)
        elif text and reader.styles.is_heading(element):
            caption = single_spaced(text)
        elif text:
            paragraphs.append(text)
    if table:
        yield table


@dataclass
class _WordText:
    styles: WordStyles
    has_unshown_text: bool = False
    list_counts: dict[str, list[int]] = field(default_factory=dict)
    """For each numbered list, how far each of its levels has counted."""

    def content(self, element: Element) -> CellContent:
        return content_of_runs(self._runs(element, ""))

    def _runs(self, element: Element, paragraph_style: str) -> Iterator[TextRun]:
        """A table within a cell gives its text to that cell."""
        name = local(element.tag)
        if name in _DELETED:
            self.has_unshown_text = True
        elif name == "r":
            yield from self._of_run(element, paragraph_style)
        elif name == "p":
            yield from self._of_paragraph(element)
        elif name not in _NOT_TEXT and element.find("{*}sdtPr/{*}showingPlcHdr") is None:
            for child in element:
                yield from self._runs(child, paragraph_style)

    def _of_paragraph(self, paragraph: Element) -> Iterator[TextRun]:
        style = setting(paragraph, "pPr", "pStyle") or ""
        runs = [run for child in paragraph for run in self._runs(child, style)]
        if label := self.styles.next_label(paragraph, self.list_counts):
            yield TextRun(f"{label} ", bool(runs) and all(run.is_struck for run in runs))
        yield from runs
        yield TextRun("\n")

    def _of_run(self, run: Element, paragraph_style: str) -> Iterator[TextRun]:
        """Text boxes and the codes of fields are within runs too, and are left out."""
        if self.styles.is_set(run, paragraph_style, "vanish"):
            self.has_unshown_text = True
            return
        is_struck = any(self.styles.is_set(run, paragraph_style, line) for line in ("strike", "dstrike"))
        for child in run:
            name = local(child.tag)
            if text := child.text if name == "t" else _SPACING.get(name):
                yield TextRun(text, is_struck)


@dataclass
class _WordPage:
    """The text around the tables, which takes the place of the next one."""

    file: str
    reader: _WordText
    lines: list[PageLine] = field(default_factory=list)
    sections: list[Element] = field(default_factory=list)
    tables: int = 0

    def add(self, element: Element, text: str) -> None:
        name = local(element.tag)
        self.sections += [element] if name == "sectPr" else element.findall("{*}pPr/{*}sectPr")
        if name not in ("tbl", "p") or len(self.lines) >= MOST_LINES:
            return
        place = Sheet(self.file, f"Table {self.tables + 1}").row(1)
        if name == "tbl":
            self.lines.append(PageLine(PageRole.TABLE, place))
            self.tables += 1
        elif text:
            role, level = self._role_of(element)
            is_bold = self.reader.styles.is_bold(element)
            self.lines += [PageLine(role, place, line, level, is_bold) for line in text[:LONGEST_LINE].split("\n")]
        else:
            self.lines.append(PageLine(PageRole.GAP, place))

    def _role_of(self, paragraph: Element) -> tuple[PageRole, int]:
        if self.reader.styles.is_heading(paragraph):
            digit = re.search(r"[1-9]$", setting(paragraph, "pPr", "pStyle") or "")
            return PageRole.HEADING, int(digit[0]) if digit else 1
        if self.reader.styles.is_in_a_list(paragraph):
            return PageRole.ITEM, self.reader.styles.depth_in_its_list(paragraph)
        return PageRole.TEXT, 0


@dataclass
class _WordTable:
    draft: GridDraft
    reader: _WordText
    paragraphs: list[str]
    """Those since the table before it."""
    height: int = 0
    ranges: list[Merge] = field(default_factory=list)
    above: dict[int, int] = field(default_factory=dict)
    """By its first column, the position in `ranges` of each cell of the last row."""

    def add_row(self, element: Element) -> None:
        if element.find("{*}trPr/{*}del") is not None:
            self.reader.has_unshown_text = True
            return
        row, column = self.height, max(int(setting(element, "trPr", "gridBefore") or 0), 0)
        self.height += 1
        if self.draft.is_done_at(row):
            return
        current: dict[int, int] = {}
        for cell in _cells(element):
            last = column + max(int(setting(cell, "tcPr", "gridSpan") or 1), 1) - 1
            if setting(cell, "tcPr", "vMerge") in ("", "continue") and column in self.above:
                at = current[column] = self.above[column]
                self.ranges[at] = self.ranges[at]._replace(bottom=row)
            elif setting(cell, "tcPr", "hMerge") in ("", "continue") and current:
                self.ranges[-1] = self.ranges[-1]._replace(right=last)
            else:
                current[column] = len(self.ranges)
                self.ranges.append(Merge(row, column, row, last))
                self.draft.put(row, column, self.reader.content(cell))
            column = last + 1
        self.above = current

    def grid(self) -> Grid:
        self.draft.merges = [each for each in self.ranges if each.bottom > each.top or each.right > each.left]
        return replace(self.draft.grid(), paragraphs=self.paragraphs)


def _cells(element: Element) -> Iterator[Element]:
    for child in element:
        if local(child.tag) == "tc":
            yield child
        elif local(child.tag) in _WRAPPERS:
            yield from _cells(child)
