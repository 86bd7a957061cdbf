"""The lines of an HTML page outside its tables."""

import re
from dataclasses import dataclass, field

from fmea_report.model.places import Place, Sheet
from fmea_report.reading.page_lines import LONGEST_LINE, MOST_LINES, PageLine, PageRole

_HEADINGS = {f"h{level}": level for level in range(1, 7)}
_BLOCKS = {
    *("address", "article", "aside", "blockquote", "body", "br", "dd", "div", "dl", "dt", "fieldset", "figcaption"),
    *("footer", "form", "header", "hr", "li", "main", "ol", "p", "section", "summary", "table", "ul", *_HEADINGS),
}
_SET_APART = {"b", "strong", "span", "label", "small", "time", "input"}
_RULES = {"hr", "footer"}
_GROUPS = {"article", "dl", "header", "ol", "section", "ul"}
"""A gap follows each."""
_NO_TEXT = {
    *("button", "dialog", "iframe", "nav", "noscript", "object", "pre", "script", "select", "style", "svg"),
    *("template", "textarea", "title"),
}
_SPACES = re.compile(r"[ \t\r\n\f]+")


@dataclass
class WebLines:
    """Is told of each element that is shown, and of the text between."""

    file: str
    hiding: set[str]
    """As `names_that_may_hide` gives them."""
    lines: list[PageLine] = field(default_factory=list)
    tables: int = 0
    _text: str = ""
    _tag: str = ""
    """That of the heading, the item or the term that the text is in."""
    _is_in_a_link: bool = False
    _has_own_text: bool = False

    @property
    def _place(self) -> Place:
        """A page's text has no place of its own, and takes that of the next table."""
        return Sheet(self.file, f"Table {self.tables + 1}").row(1)

    def takes(self, tag: str, attributes: dict[str, str]) -> bool:
        """Whether an element's text is the page's own, and surely shown."""
        names = [f"#{attributes.get('id', '')}", *(f".{name}" for name in attributes.get("class", "").split())]
        return tag not in _NO_TEXT and self.hiding.isdisjoint((f"<{tag}", *names))

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._part(tag)
        self._is_in_a_link |= tag == "a"
        if tag in _HEADINGS or tag in ("li", "dt", "dd"):
            self._tag = tag
        elif tag == "input" and attributes.get("type", "text") in ("text", "date"):
            self.write(attributes.get("value", ""))
        elif tag in _RULES:
            self._add(PageRole.RULE)
        elif tag == "table":
            self._add(PageRole.TABLE)

    def end(self, tag: str) -> None:
        self._part(tag)
        self._is_in_a_link &= tag != "a"
        if tag == self._tag:
            self._tag = ""
        elif tag in _GROUPS:
            self._add(PageRole.GAP)

    def write(self, text: str) -> None:
        self._has_own_text |= bool(text.strip()) and not self._is_in_a_link
        if len(self._text) < LONGEST_LINE:
            self._text += as_shown(text[: 4 * LONGEST_LINE])

    def _part(self, tag: str) -> None:
        if tag in _SET_APART and len(self._text) < LONGEST_LINE:
            self._text += "\t"
        elif tag in _BLOCKS:
            text, self._text = self._text[:LONGEST_LINE].strip(" "), ""
            # A line of nothing but links is a menu, unless it is a heading or the value of a term.
            if text.strip() and (self._has_own_text or self._tag not in ("", "li")):
                self._add_text(text)
            self._has_own_text = False

    def _add_text(self, text: str) -> None:
        if self._tag in _HEADINGS:
            self._add(PageRole.HEADING, text, _HEADINGS[self._tag])
        elif self._tag == "dt":
            self._add(PageRole.TEXT, f"{text.strip().rstrip(':：')}:")
        else:
            self._add(PageRole.ITEM if self._tag in ("li", "dd") else PageRole.TEXT, text)

    def _add(self, role: PageRole, text: str = "", level: int = 0) -> None:
        if len(self.lines) < MOST_LINES:
            self.lines.append(PageLine(role, self._place, text, level))


def as_shown(text: str) -> str:
    """With its white space as a browser shows it."""
    return _SPACES.sub(" ", text).replace("\xa0", " ")
