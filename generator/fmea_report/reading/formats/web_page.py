"""The tables of an HTML page. Nothing is fetched and no script runs.

Places call the tables 'Table 1', 'Table 2' and so on, and count their rows from 1.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from html.parser import HTMLParser
from itertools import takewhile
from typing import NamedTuple

from fmea_report.model import limits
from fmea_report.model.errors import FmeaError
from fmea_report.model.places import Sheet
from fmea_report.model.text import single_spaced
from fmea_report.reading.formats.around.web_lines import WebLines, as_shown
from fmea_report.reading.formats.cell_content import TextRun, content_of_runs
from fmea_report.reading.formats.draft import GridDraft, within_cell_limit
from fmea_report.reading.formats.web_styles import Look, class_rules, look_of, names_that_may_hide
from fmea_report.reading.grid import Grid, Merge

_VOID = {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"}
_BREAKS = {"br", "p", "div", "li", "tr", "hr"}
_HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6", "caption"}
_NOT_TEXT = {"script", "style", "title", "template", "noscript"}
_SECTIONS = {"thead", "tbody", "tfoot"}
# Pages may leave these open, and the tag on the left then closes them.
_CLOSES = {
    "td": ("td", "th"),
    "th": ("td", "th"),
    "tr": ("td", "th", "tr", "caption", "colgroup"),
    **dict.fromkeys(_SECTIONS, ("td", "th", "tr", "caption", "colgroup", *_SECTIONS)),
    "p": ("p",),
    "li": ("li",),
    "dt": ("dt", "dd"),
    "dd": ("dt", "dd"),
    "option": ("option",),
}
_DEEPEST = 200
"""Browsers too stop nesting elements at some depth."""
_DEEPEST_IN_TABLES = 1000
"""Tables nest further, but each level holds the text of all that are within it."""
_WIDEST_IN_A_CELL = 2
"""A table within a cell that has no more columns only lays out that cell's text."""
_AROUND_BREAKS = re.compile(r" *\n[ \n]*")


@dataclass
class _WebCell:
    height: int
    width: int
    is_hidden: bool
    runs: list[TextRun] = field(default_factory=list)


@dataclass
class _WebTable:
    caption: str
    is_hidden: bool
    rows: list[list[_WebCell]] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[bool] = field(default_factory=list)
    """As its `col` elements have it."""
    is_layout: bool = False


class _Open(NamedTuple):
    """An element that has started, and where text within it goes."""

    tag: str
    look: Look
    table: _WebTable | None = None
    runs: list[TextRun] | None = None
    is_around_tables: bool = True
    """Its text is the page's own: shown, and in no table, code or menu."""


def read(text: str, file: str) -> list[Grid]:
    try:
        page = _Page(file, class_rules(text), names_that_may_hide(text))
        page.feed(text)
        # This is what follows a tag, a comment or a script that never ends. A browser shows none of it, and `close`
        # would go through it again for each tag in it.
        if page.rawdata.count("<") > 1:
            raise FmeaError(
                file, "The page ends within a tag or a comment, so it may be cut short.", "Export it again."
            )
        page.close()
    # So the parsers refuse a declaration that they do not know, endless nesting, and an endless character number.
    except (AssertionError, RecursionError, ValueError):
        raise FmeaError(file, "The page is damaged.", "Export it again, or save it as .xlsx.") from None
    tables = [table for table in page.tables if not table.is_layout]
    if not tables:
        raise FmeaError(file, "The page has no table.", "Open it in your spreadsheet program and save it as .xlsx.")
    if any(each.tag == "table" for each in page.open) and not re.search(r"</(body|html)", text, re.IGNORECASE):
        raise FmeaError(file, "The page ends within a table, so it may be cut short.", "Export it again.")
    grids = (_grid(Sheet(file, f"Table {number}"), table) for number, table in enumerate(tables, 1))
    page.text.end("body")
    return [
        replace(grid, has_comments=page.has_unshown_text, is_on_a_page=True, page=page.text.lines)
        for grid in within_cell_limit(grids)
    ]


class _Page(HTMLParser):
    def __init__(self, file: str, rules: dict[str, Look], hiding: set[str]) -> None:
        super().__init__()
        self.file = file
        self.rules = rules
        self.open = [_Open("", Look())]
        self.tables: list[_WebTable] = []
        self.text = WebLines(file, hiding)
        self.heading = ""
        self.cells = 0
        self.has_unshown_text = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        for closed in _CLOSES.get(tag, ()):
            self.handle_endtag(closed)
        parent = self.open[-1]
        look = look_of(tag, attributes, self.rules, parent.look)
        if tag in _BREAKS and parent.runs is not None and not look.is_hidden:
            parent.runs.append(TextRun("\n"))
        element = self._started(parent._replace(tag=tag, look=look), attributes)
        is_shown = parent.is_around_tables and not any(look) and self.text.takes(tag, attributes)
        if is_shown:
            self.text.start(tag, attributes)
        self._enter(element._replace(is_around_tables=is_shown and tag != "table"))

    def _enter(self, element: _Open) -> None:
        tag = element.tag
        if tag not in _VOID and (len(self.open) < _DEEPEST or tag in ("table", "tr", "td", "th")):
            self.open.append(element)
        if len(self.open) > _DEEPEST_IN_TABLES:
            raise RecursionError

    def _started(self, element: _Open, attributes: dict[str, str]) -> _Open:
        tag, look, table, runs, _ = element
        if tag == "table":
            self.tables.append(_WebTable(self.heading, look.is_hidden))
            return _Open(tag, look._replace(is_hidden=False), self.tables[-1])
        if tag in _NOT_TEXT or (tag == "option" and "selected" not in attributes):
            return element._replace(runs=None)
        if tag in _HEADINGS and runs is None:
            return element._replace(runs=[])
        return self._started_in_table(element, table, attributes) if table else element

    def _started_in_table(self, element: _Open, table: _WebTable, attributes: dict[str, str]) -> _Open:
        # What is hidden as a row or a cell keeps its text, which `_grid` then decides on.
        shown = element._replace(look=element.look._replace(is_hidden=False))
        if element.tag == "col" and len(table.hidden_columns) < limits.COLUMNS.most:
            table.hidden_columns += [element.look.is_hidden] * _span(attributes, "span", limits.COLUMNS.most)
        elif element.tag == "tr":
            if element.look.is_hidden:
                table.hidden_rows.add(len(table.rows))
            table.rows.append([])
            return shown
        elif element.tag in ("td", "th"):
            self.cells += 1
            limits.CELLS.check(self.cells, self.file)
            height = _span(attributes, "rowspan", limits.ROWS.most)
            cell = _WebCell(height, _span(attributes, "colspan", limits.COLUMNS.most), element.look.is_hidden)
            table.rows = table.rows or [[]]
            table.rows[-1].append(cell)
            self.has_unshown_text |= cell.is_hidden
            return shown._replace(runs=cell.runs)
        return element

    def handle_endtag(self, tag: str) -> None:
        for depth in range(len(self.open) - 1, 0, -1):
            if self.open[depth].tag == tag:
                while len(self.open) > depth:
                    self._ended(self.open.pop())
                return
            if self.open[depth].tag == "table":
                return

    def _ended(self, element: _Open) -> None:
        around = self.open[-1].runs
        self._ended_in_text(element)
        if element.tag in _HEADINGS and element.runs and around is None:
            heading = single_spaced(content_of_runs(element.runs).text)
            if element.tag == "caption" and element.table:
                element.table.caption = heading
            else:
                self.heading = heading
        elif around is not None and element.tag == "table" and element.table:
            _lay_out_in_cell(element.table, around)
        elif around is not None and element.tag in _BREAKS and not element.look.is_hidden:
            around.append(TextRun("\n"))

    def _ended_in_text(self, element: _Open) -> None:
        if element.is_around_tables:
            self.text.end(element.tag)
        elif element.tag == "table" and self.open[-1].table is None:
            # The tables within it are numbered too.
            counted = takewhile(lambda table: table is not element.table, reversed(self.tables))
            self.text.tables += 1 + sum(not table.is_layout for table in counted)

    def handle_data(self, data: str) -> None:
        element = self.open[-1]
        # Past the deepest level an element is not kept, so nothing tells whether its text is hidden.
        if element.is_around_tables and len(self.open) < _DEEPEST:
            self.text.write(data)
        if element.look.is_hidden:
            self.has_unshown_text |= bool(data.strip())
        elif element.runs is not None:
            element.runs.append(TextRun(as_shown(data), element.look.is_struck))


def _span(attributes: dict[str, str], name: str, most: int) -> int:
    digits = re.match(r"\s*([0-9]{1,9})", attributes.get(name, ""))
    return min(max(int(digits[1]), 1), most) if digits else 1


def _lay_out_in_cell(table: _WebTable, runs: list[TextRun]) -> None:
    if table.is_hidden or any(len(row) > _WIDEST_IN_A_CELL for row in table.rows):
        return
    table.is_layout = True
    for row in table.rows:
        runs.append(TextRun("\n"))
        for cell in row:
            if not cell.is_hidden:
                runs += [*cell.runs, TextRun(" ")]


def _grid(sheet: Sheet, table: _WebTable) -> Grid:
    draft = GridDraft(sheet, hidden=table.is_hidden, caption=table.caption, hidden_rows=table.hidden_rows)
    hidden = _hidden_throughout(table)
    draft.hidden_columns = hidden | {column for column, is_hidden in enumerate(table.hidden_columns) if is_hidden}
    for cell, extent in _placed(table, hidden):
        if draft.is_done_at(extent.top):
            break
        if extent.bottom > extent.top or extent.right > extent.left:
            draft.merges.append(extent)
        content = content_of_runs(cell.runs)
        text = re.sub("  +", " ", content.text)
        draft.put(extent.top, extent.left, content._replace(text=_AROUND_BREAKS.sub("\n", text)))
    return draft.grid()


def _hidden_throughout(table: _WebTable) -> set[int]:
    """The columns whose cell is hidden in every full row."""
    width = max(map(len, table.rows), default=0)
    full = [row for row in table.rows if len(row) == width and all(cell.width == 1 for cell in row)]
    return {column for column in range(width) if full and all(row[column].is_hidden for row in full)}


def _placed(table: _WebTable, hidden_columns: set[int]) -> Iterator[tuple[_WebCell, Merge]]:
    """Each cell with the range that it covers. As in a browser, a hidden cell in a visible column takes no room."""
    taken_until: dict[int, int] = {}
    for row, cells in enumerate(table.rows):
        column = 0
        for cell in cells:
            while taken_until.get(column, -1) >= row or (column in hidden_columns and not cell.is_hidden):
                column += 1
            if cell.is_hidden and column not in hidden_columns:
                continue
            extent = Merge(row, column, min(row + cell.height, len(table.rows)) - 1, column + cell.width - 1)
            if cell.height > 1:
                taken_until.update(
                    dict.fromkeys(range(column, min(extent.right + 1, limits.COLUMNS.most)), extent.bottom)
                )
            yield cell, extent
            column += cell.width
