"""What a sheet of an Excel workbook prints at the head and the foot of its pages."""

import re
from xml.etree.ElementTree import Element

from fmea_report.reading.formats.archive import local
from fmea_report.reading.formats.workbooks.xlsx_parts import is_on, unescaped
from fmea_report.reading.page_lines import LONGEST_LINE

_CODE = re.compile(r'(&(?:"[^"]*"|K[0-9A-Fa-f+-]{6}|\d+|\[\w+\]|.))')
_SECTIONS = ("&L", "&C", "&R")
_SWITCHES = {"first": "differentFirst", "even": "differentOddEven"}


def print_margins(element: Element) -> list[list[str]]:
    """A row for each section. Those of the first and the even pages may be stored, and yet be switched off."""
    rows = []
    for margin in element:
        switch = _SWITCHES.get(local(margin.tag).removesuffix("Header").removesuffix("Footer"))
        if not switch or is_on(element.get(switch)):
            rows += [[text.strip()] for text in _sections(unescaped(margin.text)[:LONGEST_LINE]) if text.strip()]
    return rows


def _sections(written: str) -> list[str]:
    """Without what is struck through, and without what is filled in when printing, such as the day."""
    sections, is_struck = [""], False
    for piece in _CODE.split(written):
        if piece in _SECTIONS:
            sections.append("")
            is_struck = False
        elif piece == "&S":
            is_struck = not is_struck
        elif not is_struck and (piece == "&&" or not piece.startswith("&")):
            sections[-1] += piece.replace("&&", "&")
    return sections
