"""Excel workbooks. They are parsed here, because calamine tells nothing of formats, fonts or hidden columns."""

from dataclasses import replace
from datetime import datetime
from functools import cache
from itertools import islice
from xml.etree.ElementTree import Element

from fmea_report.model import limits
from fmea_report.model.places import Sheet, column_index
from fmea_report.model.project import InputFile
from fmea_report.reading.formats.archive import CHUNK, Archive, local, open_archive, xml_elements
from fmea_report.reading.formats.around.print_margins import print_margins
from fmea_report.reading.formats.cell_content import CellContent
from fmea_report.reading.formats.draft import GridDraft, within_cell_limit
from fmea_report.reading.formats.workbooks.number_formats import GENERAL, formatted_date, formatted_number
from fmea_report.reading.formats.workbooks.xlsx_parts import (
    CellStyle,
    RichText,
    SharedParts,
    SheetEntry,
    is_on,
    shared_parts,
    text_of,
    unescaped,
)
from fmea_report.reading.grid import Grid, Merge, cell_text

NARROWEST_COLUMN = 0.1
"""In characters. A narrower column has not a pixel to show its text in."""
_CHUNKS_OF_A_CORNER = 2_000_000 // CHUNK
_CONTAINERS = ("cols", "sheetData", "mergeCells")
_PLAIN = CellStyle()


def read(file: InputFile) -> list[Grid]:
    archive = open_archive(file)
    parts = shared_parts(archive)
    has_comments = any("comment" in member.lower() for member in archive.zipped.namelist())
    # The smallest come first, so that a data dump cannot use up the room that the FMEA needs.
    order = sorted(range(len(parts.sheets)), key=lambda at: archive.size(parts.sheets[at].member))
    grids = within_cell_limit(_grid(archive, parts, parts.sheets[at], has_comments=has_comments) for at in order)
    by_position = dict(zip(order, grids, strict=True))
    return [by_position[at] for at in sorted(by_position)]


def _grid(archive: Archive, parts: SharedParts, entry: SheetEntry, *, has_comments: bool) -> Grid:
    draft = GridDraft(Sheet(archive.path, entry.name), hidden=entry.is_hidden, has_comments=has_comments)
    if archive.has_room_for(entry.member):
        elements = archive.elements(entry.member, _CONTAINERS)
    else:
        draft.excess = limits.UNPACKED_SIZE.refusal(draft.sheet)
        elements = xml_elements(islice(archive.chunks(entry.member), _CHUNKS_OF_A_CORNER), _CONTAINERS, is_whole=False)
    row = -1
    struck_columns: set[int] = set()
    margins: list[list[str]] = []
    for element in elements:
        name = local(element.tag)
        if name == "row":
            row = int(element.get("r", row + 2)) - 1
            if draft.is_done_at(row):
                break
            _add_row(draft, parts, row, element, struck_columns)
        elif name == "col":
            columns = range(int(element.get("min", 1)) - 1, int(element.get("max", 0)))[: limits.COLUMNS.most]
            if _is_hidden_column(element):
                draft.hide_columns(columns.start, len(columns))
            if parts.styles.get(element.get("style", ""), _PLAIN).is_struck:
                struck_columns.update(columns)
        elif name == "mergeCell":
            start, _, end = element.attrib["ref"].partition(":")
            draft.merges.append(Merge(*_position(start), *_position(end or start)))
        elif name == "headerFooter":
            margins = print_margins(element)
    return replace(draft.grid(), margins=margins)


def _is_hidden_column(column: Element) -> bool:
    """The columns of a collapsed group are marked as hidden too."""
    return is_on(column.get("hidden")) or float(column.get("width", 1)) < NARROWEST_COLUMN


def _position(address: str) -> tuple[int, int]:
    letters = address.rstrip("0123456789")
    row = int(address[len(letters) :]) - 1
    if row < 0:
        raise ValueError("Rows are counted from 1.")
    return row, _column(letters)


@cache
def _column(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha() and len(letters) <= 3):
        raise ValueError("A column has up to three letters.")
    return column_index(letters.upper())


def _add_row(draft: GridDraft, parts: SharedParts, row: int, element: Element, struck_columns: set[int]) -> None:
    if is_on(element.get("hidden")):
        draft.hidden_rows.add(row)
    is_struck = parts.styles.get(element.get("s", ""), _PLAIN).is_struck
    namespace = element.tag.removesuffix("row")
    value_tag = f"{namespace}v"
    column = -1
    for cell in element:
        address = cell.get("r")
        column = _column(address.rstrip("0123456789")) if address else column + 1
        if not len(cell):
            continue
        style = parts.styles.get(cell.get("s", "0"), _PLAIN)
        if _is_blanked(cell, style):
            draft.leave_out_blanked_cell()
            continue
        if (is_struck or column in struck_columns) and cell.get("s") is None:
            style = style._replace(is_struck=True)
            draft.struck_by_line.append((row, column))
        if value := cell.findtext(value_tag):
            draft.put(row, column, _content(cell.get("t", "n"), value, style, parts))
        elif (inline := cell.find(f"{namespace}is")) is not None:
            draft.put(row, column, _in_style(text_of(inline), style))
        elif formula := _unsaved_formula(cell, namespace):
            draft.put(row, column, _in_style(formula, style))
            draft.unsaved_formulas.append((row, column))


def _is_blanked(cell: Element, style: CellStyle) -> bool:
    """No format blanks an error value."""
    kind = cell.get("t", "n")
    return kind != "e" and style.number_format.blanks(is_number=kind in ("n", "d"))


def _unsaved_formula(cell: Element, namespace: str) -> str:
    """The formula of a cell that has no value, unless its value was saved and is an empty text."""
    formula = cell.findtext(f"{namespace}f")
    is_empty_text = cell.get("t") == "str" and cell.find(f"{namespace}v") is not None
    return "" if formula is None or is_empty_text else f"={formula}"


def _content(kind: str, value: str, style: CellStyle, parts: SharedParts) -> CellContent:
    if kind == "s":
        return _in_style(parts.texts[int(value)], style)
    if kind == "n" and style.number_format is GENERAL and value.isdecimal() and len(value) < 4 and value[0] != "0":
        return _in_style(value, style)  # Most numbers are ratings, which need no formatting.
    if kind == "b":
        return _in_style(cell_text(is_on(value)), style)
    content = _formatted(kind, value, style, parts) or CellContent(cell_text(unescaped(value)))
    return content.struck_through() if style.is_struck else content


def _formatted(kind: str, value: str, style: CellStyle, parts: SharedParts) -> CellContent | None:
    """A number or a date as its format shows it, or None for any other value."""
    try:
        if kind == "n":
            return formatted_number(float(value), style.number_format, counts_from_1904=parts.counts_from_1904)
        if kind == "d":
            return formatted_date(datetime.fromisoformat(value).replace(tzinfo=None), style.number_format)
    except ValueError:
        pass  # Some programs write text without saying so.
    return None


def _in_style(text: str | RichText, style: CellStyle) -> CellContent:
    if isinstance(text, RichText):
        return text.in_struck_cell if style.is_struck else text.in_plain_cell
    return CellContent("", text) if style.is_struck else CellContent(text)
