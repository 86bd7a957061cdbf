"""The styles and numbered lists of a Word document, as far as they change its text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from fmea_report.model.places import column_letter
from fmea_report.reading.formats.archive import Archive, attributes_of, local

_MOST_ANCESTORS = 20
"""Styles that are based on each other in a circle must come to an end."""
_LEVELS = 9
"""Of a list, and of an outline. Text that is no heading has the outline's level after these."""
_LONGEST_IN_A_LABEL = 255
"""In characters. Each paragraph of a list repeats its label, so a small file could otherwise fill the memory."""
_OFF = ("0", "false", "off")


def setting(element: Element, *path: str) -> str | None:
    """The value of the descendant at this path: blank if it has none, and None if there is no such descendant."""
    for name in path:
        child = next((child for child in element if local(child.tag) == name), None)
        if child is None:
            return None
        element = child
    return attributes_of(element).get("val", "")


@dataclass(frozen=True)
class WordStyles:
    styles: dict[str, Element]
    lists: dict[str, list[Element]]
    """By its id, the levels of each numbered list."""

    def _ancestry(self, name: str) -> Iterator[Element]:
        for _ in range(_MOST_ANCESTORS):
            if (style := self.styles.get(name)) is None:
                return
            yield style
            name = setting(style, "basedOn") or ""

    def is_set(self, run: Element, paragraph_style: str, switch: str) -> bool:
        """Whether a run's font has a switch such as 'strike', of its own or from a style."""
        sources = (run, *self._ancestry(setting(run, "rPr", "rStyle") or ""), *self._ancestry(paragraph_style))
        for source in sources:
            if (value := setting(source, "rPr", switch)) is not None:
                return value not in _OFF
        return False

    def _of_paragraph(self, paragraph: Element, *path: str) -> str:
        for source in (paragraph, *self._ancestry(setting(paragraph, "pPr", "pStyle") or "")):
            if value := setting(source, "pPr", *path):
                return value
        return ""

    def is_heading(self, paragraph: Element) -> bool:
        style = setting(paragraph, "pPr", "pStyle") or ""
        names = [style, *(setting(each, "name") or "" for each in self._ancestry(style))]
        is_in_outline = int(self._of_paragraph(paragraph, "outlineLvl") or _LEVELS) < _LEVELS
        return is_in_outline or any(name.lower().startswith("heading") for name in names)

    def is_in_a_list(self, paragraph: Element) -> bool:
        return self._of_paragraph(paragraph, "numPr", "numId") not in ("", "0")

    def depth_in_its_list(self, paragraph: Element) -> int:
        return min(int(self._of_paragraph(paragraph, "numPr", "ilvl") or 0), _LEVELS)

    def is_bold(self, paragraph: Element) -> bool:
        style = setting(paragraph, "pPr", "pStyle") or ""
        runs = [run for run in paragraph.iterfind(".//{*}r") if run.findtext("{*}t", "").strip()]
        return bool(runs) and all(self.is_set(run, style, "b") for run in runs)

    def next_label(self, paragraph: Element, counts: dict[str, list[int]]) -> str:
        """The number that Word puts before a paragraph of a list, such as '2.1'. It is counted in `counts`."""
        name, depth = self._of_paragraph(paragraph, "numPr", "numId"), self._of_paragraph(paragraph, "numPr", "ilvl")
        levels = self.lists.get(name, [])[: int(depth or 0) + 1]
        if not levels or setting(levels[-1], "numFmt") in ("bullet", "none"):
            return ""
        count = counts[name] = [*counts.get(name, []), *[0] * _LEVELS][: len(levels)]
        count[-1] += 1
        numbers = {str(at + 1): _numeral(level, count[at]) for at, level in enumerate(levels)}
        pattern = setting(levels[-1], "lvlText") or ""
        if max(map(len, (pattern, *numbers.values()))) > _LONGEST_IN_A_LABEL:
            raise ValueError("The label of a list does not end.")
        return re.sub(r"%(\d)", lambda found: numbers.get(found[1], ""), pattern)


def _numeral(level: Element, count: int) -> str:
    number = int(setting(level, "start") or 1) + max(count, 1) - 1
    match setting(level, "numFmt"):
        case "upperLetter":
            return column_letter(number - 1)
        case "lowerLetter":
            return column_letter(number - 1).lower()
        case "decimalZero":
            return f"{number:02}"
    return str(number)


def word_styles(archive: Archive) -> WordStyles:
    styles, definitions, lists = {}, {}, {}
    for member in filter(archive.has, ("word/styles.xml", "word/numbering.xml")):
        for element in archive.elements(member, ()):
            name, attributes = local(element.tag), attributes_of(element)
            if name == "style":
                styles[attributes.get("styleId", "")] = element
            elif name == "abstractNum":
                definitions[attributes.get("abstractNumId")] = element.findall("{*}lvl")[:_LEVELS]
            elif name == "num":
                lists[attributes.get("numId", "")] = definitions.get(setting(element, "abstractNumId"), [])
    styles.pop("", None)
    lists.pop("", None)
    return WordStyles(styles, lists)
