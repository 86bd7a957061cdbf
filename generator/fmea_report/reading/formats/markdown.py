"""The tables of a Markdown page."""

import html
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

from fmea_report.model import limits
from fmea_report.model.errors import FmeaError
from fmea_report.model.places import Sheet
from fmea_report.reading.formats import web_page
from fmea_report.reading.formats.around.markdown_lines import lines_of_markdown
from fmea_report.reading.formats.cell_content import CellContent, TextRun, content_of_runs
from fmea_report.reading.formats.draft import within_cell_limit
from fmea_report.reading.formats.markdown_marks import BREAK, plain_text
from fmea_report.reading.grid import Grid, Merge, grid_of

_RULE_CELL = re.compile(r":?[-–—=]+(?:\+[-=]+)*:?")
_BORDER = re.compile(r"\s*\+(?:[-=:]+\+)+\s*")
"""Of a table that is drawn as a grid."""
_PIPED_FIGURES = re.compile(r"(?:[^|]{0,40}(?:[:=][^|\d]{0,4}|[^\W\d] )\d[^|]{0,30}(?:\||$)){2}")
_EMPHASISED = re.compile(r"(\*{1,3}|__?)[^*_]+\1|<(b|strong)>[^<]+</\2>")
_SPAN = re.compile(r"`[^`]+`|\$[^$\s][^$]{0,80}\$|\[\[[^\[\]]+\]\]")
"""Code, a formula or a wiki's link, in which a pipe is seldom meant to end the cell."""
_PIPE = re.compile(r"(?<!\\)\|")
_STRUCK = re.compile(r"(?<!\\)~~(?=\S)([^~]+)(?<=\S)~~|<(?:s|del|strike)>([^<]*)</(?:s|del|strike)>", re.IGNORECASE)
_FENCE = re.compile(r"[\s>]*(`{3,}(?=[^`]*$)|~{3,}(?=[^~]*$))")
_CODE_OR_COMMENT = re.compile(r"`[^`]*`|\\<|<!--")
_TABLE_START = re.compile(r"<table\b", re.IGNORECASE)


@dataclass
class _PipeTable:
    caption: str
    rows: dict[int, list[CellContent]]
    """By their line numbers."""
    bold: dict[int, set[int]] = field(default_factory=dict)
    """For each line, the columns that are wholly bold or italic."""

    @property
    def width(self) -> int:
        return len(next(iter(self.rows.values()), ()))


def read(text: str, file: str) -> list[Grid]:
    lines = re.split(r"\r\n?|\n", text)
    limits.ROWS.check(len(lines), file)
    sheet = Sheet(file)
    shown = list(_shown_lines(lines, sheet))
    tables = _tables(_unwrapped(shown))
    web_tables = _web_tables(shown, file)
    if not tables and not web_tables and _tables(lines):
        cause = "The page's only table is in a code fence or a comment, where it is not data."
        raise FmeaError(file, cause, "Remove the marks around it.")
    has_comments = "<!--" in text
    grids = within_cell_limit(_grid(sheet, table, has_comments=has_comments) for table in tables)
    # The text of a page without tables may still tell why it cannot be read.
    pipe_tables = _with_prose(grids or [grid_of(sheet, [])], shown)
    # Those in HTML come last, so that the others keep the positions that stored readings have.
    grids = [*pipe_tables, *(replace(grid, has_comments=grid.has_comments or has_comments) for grid in web_tables)]
    page = lines_of_markdown(shown, sheet, _lines_of(tables, shown))
    return [replace(grid, page=page) for grid in grids]


def _lines_of(tables: Iterable[_PipeTable], lines: list[str]) -> set[int]:
    """Their numbers, with the rule under each header. Lines of fields that pipes part are text all the same."""
    rows = {number for table in tables for number in table.rows if not _parts_fields(lines[number - 1])}
    return rows | {number + 1 for number in rows if number < len(lines) and _is_a_rule(lines[number])}


def _web_tables(lines: list[str], file: str) -> list[Grid]:
    """The tables that are written in HTML, each under the heading before it."""
    markup, depth, has_table = [], 0, False
    for line in lines:
        if depth or line.lstrip().startswith("<"):
            opened = len(_TABLE_START.findall(line))
            depth = max(depth + opened - line.lower().count("</table"), 0)
            has_table = has_table or opened > 0
            markup.append(line)
        elif line.startswith("#"):
            markup.append(f"<h2>{html.escape(plain_text(line.strip('# ')))}</h2>")
    return web_page.read("\n".join(markup), file) if has_table else []


def _with_prose(grids: list[Grid], lines: list[str]) -> list[Grid]:
    result, start = [], 0
    for grid in grids:
        end = len(lines) if grid is grids[-1] else max(grid.lines, default=start)
        numbered = enumerate(lines[start:end], start + 1)
        prose = [
            (at, line) for at, line in numbered if line and (not _is_table_line(line) or _stands_alone(lines, at - 1))
        ]
        result.append(replace(grid, prose=prose, is_on_a_page=True))
        start = end
    return result


def _stands_alone(lines: list[str], at: int) -> bool:
    """Whether a line only parts its ratings or its fields by pipes, as 'S: 8 | O: 3' and 'Rev: B | By: QA' do."""
    if _parts_fields(lines[at]) or lines[at].startswith("##"):
        return True
    beside = (*lines[max(at - 1, 0) : at], *lines[at + 1 : at + 2])
    return bool(_PIPED_FIGURES.match(lines[at])) and not any(map(_is_table_line, beside))


def _parts_fields(line: str) -> bool:
    parts = line.split("|")
    return len(parts) > 1 and all(": " in part or ":*" in part or "：" in part for part in parts)


def _grid(sheet: Sheet, table: _PipeTable, *, has_comments: bool) -> Grid:
    struck: dict[int, dict[int, str]] = {}
    for row, cells in enumerate(table.rows.values()):
        for column, cell in enumerate(cells):
            if cell.struck:
                struck.setdefault(row, {})[column] = cell.struck
    grid = grid_of(sheet, [[cell.text for cell in cells] for cells in table.rows.values()], list(table.rows))
    merges = list(_banners(table, grid))
    return replace(
        grid, caption=table.caption, is_delimited=True, struck=struck, has_comments=has_comments, merges=merges
    )


def _banners(table: _PipeTable, grid: Grid) -> Iterator[Merge]:
    """Markdown cannot merge cells, so a line with one bold text stands for a banner, unless its column is bold too."""
    filled = [[at for at, cell in enumerate(row) if cell] for row in grid.rows]
    bold = [table.bold.get(line, set()) for line in grid.lines]
    plain = {
        at for columns, own in zip(filled[1:], bold[1:], strict=True) if len(columns) > 1 for at in set(columns) - own
    }
    for row, columns in enumerate(filled):
        if row and _is_a_title(grid.rows[row], columns) and set(columns) <= bold[row] & plain:
            yield Merge(row, columns[-1], row, grid.width - 1)


def _is_a_title(cells: Sequence[str], filled: Sequence[int]) -> bool:
    """Whether a line has one text with room after it, and at most a section's letter or number before it."""
    is_lettered = filled == [0, 1] and len(cells[0]) <= 3
    return (len(filled) == 1 or is_lettered) and filled[-1] < len(cells) - 1


def _shown_lines(lines: list[str], sheet: Sheet) -> Iterator[str]:
    """Each line without its comments. One within a code fence or a comment is blank."""
    closing, opened_at = "", 0
    for number, line in enumerate(lines, 1):
        if closing not in ("", "-->"):
            if line.strip(" \t>").startswith(closing) and not line.strip(" \t>" + closing):
                closing = ""
            yield ""
        elif not closing and (fence := _FENCE.match(line)):
            closing, opened_at = fence[1], number
            yield ""
        else:
            opened_at = opened_at if closing else number
            shown, is_open = _without_comments(line, is_open=bool(closing))
            closing = "-->" if is_open else ""
            yield shown
    if closing and any(map(_is_table_line, lines[opened_at:])):
        cause = "A comment or a code fence that opens here is never closed, and hides the rows below it."
        raise FmeaError(sheet.row(opened_at), cause, f"Close it with {closing}, or remove it.")


def _without_comments(line: str, *, is_open: bool) -> tuple[str, bool]:
    """What is shown of a line, and whether a comment is open at its end. `is_open` says so of its start."""
    shown: list[str] = []
    at = 0
    while True:
        if is_open:
            if (end := line.find("-->", at)) < 0:
                return "".join(shown), True
            at = end + len("-->")
        if not (found := _CODE_OR_COMMENT.search(line, at)):
            return "".join(shown) + line[at:], False
        is_open = found[0] == "<!--"
        # Within a row, the mark of a comment that the row does not close is text.
        if is_open and line.lstrip().startswith("|") and line.rstrip().endswith("|") and "-->" not in line[at:]:
            return "".join(shown) + line[at:], False
        shown.append(line[at : found.start() if is_open else found.end()])
        at = found.end()


def _unwrapped(lines: list[str]) -> list[str]:
    """A row that is broken over two lines is joined in the first. So is a header with the rule after a blank line."""
    joined = list(lines)
    for at, (line, following) in enumerate(pairwise(lines)):
        is_unfinished = line.startswith("|") and not line.rstrip().endswith("|")
        if is_unfinished and following.rstrip().endswith("|") and not following.lstrip().startswith("|"):
            joined[at : at + 2] = f"{line.rstrip()} {following.strip()}", ""
    for at in range(len(lines) - 2):
        if not lines[at + 1] and lines[at].startswith("|") and _is_a_rule(lines[at + 2]):
            joined[at + 1] = lines[at + 2]
    return joined


def _is_a_rule(line: str) -> bool:
    return line.startswith("|") and "-" in line and not line.strip("|-: ")


def _tables(lines: list[str]) -> list[_PipeTable]:
    tables: list[_PipeTable] = []
    caption, may_continue = "", False
    for is_table, block in groupby(enumerate(lines, 1), lambda line: _is_table_line(line[1])):
        if not is_table:
            if headings := [line for _, line in block if line.startswith("#")]:
                caption, may_continue = plain_text(headings[-1].strip("# ")), False
            continue
        table, has_rule = _pipe_table(caption, block)
        if may_continue and not has_rule and table.width == tables[-1].width:
            # A blank line or a comment ends a table for a renderer, but its author meant it to go on.
            tables[-1].rows.update(table.rows)
            tables[-1].bold.update(table.bold)
        elif len(table.rows) > 1 or (table.rows and has_rule):
            tables.append(table)
            may_continue = True
    return tables


def _pipe_table(caption: str, block: Iterable[tuple[int, str]]) -> tuple[_PipeTable, bool]:
    """A block of lines as a table, and whether it has the rule that Markdown puts under a header."""
    table, has_rule = _PipeTable(caption, {}), False
    for number, written in block:
        line = _fitted(written, table.width)
        cells = _cells(line)
        if _BORDER.fullmatch(line) or (cells and all(_RULE_CELL.fullmatch(cell.text) for cell in cells)):
            has_rule = True
        else:
            table.rows[number] = cells
            table.bold[number] = _emphasised(line)
    return table, has_rule


def _emphasised(line: str) -> set[int]:
    if not any(sign in line for sign in "*_<"):
        return set()
    return {at for at, cell in enumerate(_split(line)) if _EMPHASISED.fullmatch(cell.strip())}


def _fitted(line: str, width: int) -> str:
    """With the pipes within code escaped, if just that gives it the header's width. Jira's header has double pipes."""
    if not width:
        return line.replace("||", "|") if "||" in line and "|" not in line.replace("||", "") else line
    if line.count("|") < width or len(_split(line)) <= width:
        return line
    escaped = _SPAN.sub(lambda span: _PIPE.sub(r"\\|", span[0]), line)
    return escaped if len(_split(escaped)) == width else line


def _is_table_line(line: str) -> bool:
    """Cells that are pasted from a spreadsheet have tabs between them."""
    return bool(_PIPE.search(line)) or line.strip().count("\t") > 2 or bool(_BORDER.fullmatch(line))


def _cells(line: str) -> list[CellContent]:
    return list(map(_content, _split(line)))


def _split(line: str) -> list[str]:
    if not _PIPE.search(line):
        return line.split("\t")
    cells = _PIPE.split(line.strip().removeprefix(">").strip().removeprefix("|"))
    return cells[:-1] if not cells[-1] else cells


def _content(cell: str) -> CellContent:
    if "~~" not in cell and "</" not in cell:
        return CellContent(plain_text(cell))
    runs, at = [], 0
    cell = BREAK.sub("\n", cell)
    for found in _STRUCK.finditer(cell):
        runs += [TextRun(cell[at : found.start()]), TextRun(found[1] or found[2], is_struck=True)]
        at = found.end()
    text, struck, _ = content_of_runs([*runs, TextRun(cell[at:])])
    # Of '**~~x~~**' only the stars are left.
    return CellContent(plain_text(text) if text.strip("*_") or not struck else "", plain_text(struck))
