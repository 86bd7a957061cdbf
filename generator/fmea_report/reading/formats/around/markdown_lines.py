"""The lines of a Markdown page as its reader sees them."""

import html
import re
from collections.abc import Container, Iterator, Sequence

from fmea_report.model.errors import FmeaError
from fmea_report.model.places import Place, Sheet
from fmea_report.reading.formats.around.yaml_lines import lines_of_yaml
from fmea_report.reading.formats.markdown_marks import BREAK
from fmea_report.reading.formats.web_styles import names_that_may_hide
from fmea_report.reading.page_lines import LONGEST_LINE, MOST_LINES, PageLine, PageRole
from fmea_report.reading.yaml_text import parse_yaml

_FRONT_MATTER = ("---", "+++")
"""What encloses it in YAML, and in TOML."""
_WRAPPED_AT = 60
"""A shorter line was ended on purpose."""
_HEADING = re.compile(r"(#{1,6})(?!#) ?(.*)|<h([1-6])[^<>]*>(.*)")
_RULE = re.compile(r"(?:[-*_] ?){3,}|<hr ?/?>")
_BULLET = re.compile(r"(?:[-*+•]|\d{1,2}[.)])\s+|<li>")
_NO_TEXT = r"<(table|pre|script|style|template|del|s|strike)\b|<(\w+)\s[^<>]*(?:display *: *none|line-through|{})"
_UNSHOWN = re.compile(
    r"~~(?:(?!~~|\n *\n).)*~~|^ {0,3}\[[^\[\]\n]*\]: *(?:#|<>)[^\n]*"
    r"|(?:^|(?<= ))%%.*?(?:%%|\Z)|\{/\*.*?(?:\*/\}|\Z)|\{%-? *comment\b.*?(?:endcomment *-?%\}|\Z)",
    re.DOTALL | re.MULTILINE,
)
"""Struck text, a link's definition that serves as a comment, and the comments of Obsidian, MDX and Liquid."""
_LINK = re.compile(r"!\[[^\[\]]*\]\([^()]*\)|\[([^\[\]]*)\]\([^()]*\)")
_STRONG = re.compile(r"\*{2,3}|(?<![\w_])__(?=[^\W_])|(?<=[^\s_])__(?![\w_])|</?(?:b|strong)>")
_MARKS = re.compile(
    r"`|(?<![\w*])[*_](?=[^\s_])|(?<=[^\s_])[*_](?![\w*])|\\(?=\W|$)"
    r"|</?(?:a|i|u|p|em|li|ul|ol|dl|dt|dd|div|sub|sup|img|span|font|code|small|center|h\d)(?: [^<>]*)?/?>"
)


def lines_of_markdown(shown: Sequence[str], sheet: Sheet, in_tables: Container[int]) -> list[PageLine]:
    """`in_tables` has the numbers of the lines that are rows."""
    end = _end_of_front_matter(shown)
    lines = _front_matter(shown[:end], sheet)
    for number, written in _without_unshown_elements(_without_unshown_text(shown[end:MOST_LINES]), end + 1):
        if number not in in_tables:
            for piece in BREAK.split(written.rstrip().removesuffix("<br>")):
                _add(lines, _line(piece, sheet.row(number)))
        elif number - 1 not in in_tables:
            lines.append(PageLine(PageRole.TABLE, sheet.row(number)))
    return lines


def _end_of_front_matter(lines: Sequence[str]) -> int:
    rules = [at for at, text in enumerate(lines) if text.strip() in _FRONT_MATTER]
    return rules[1] + 1 if len(rules) > 1 and rules[0] == 0 else 0


def _front_matter(lines: Sequence[str], sheet: Sheet) -> list[PageLine]:
    try:
        document, numbers = parse_yaml("\n".join(["", *lines[1:-1]]), sheet.file)
    except FmeaError:
        document, numbers = None, {}
    if isinstance(document, dict):
        return lines_of_yaml(document, sheet, numbers)
    # It is TOML, or YAML with a slip such as a colon in a title.
    return [
        PageLine(PageRole.DATUM, sheet.row(number), _datum(text[:LONGEST_LINE]))
        for number, text in enumerate(lines[:MOST_LINES], 1)
        if text[:1].isalpha() or text.startswith("**")
    ]


def _datum(text: str) -> str:
    """Without its comment."""
    return _plain(_UNSHOWN.sub("", text).partition(" # ")[0]).replace(" = ", ": ", 1)


def _without_unshown_text(lines: Sequence[str]) -> list[str]:
    return _UNSHOWN.sub(lambda found: "\n" * found[0].count("\n"), "\n".join(lines)).split("\n")


def _without_unshown_elements(lines: Sequence[str], first: int) -> Iterator[tuple[int, str]]:
    """Each line with its number. What is in a table, code, or a hidden or struck element of HTML is left out."""
    names = "|".join(re.escape(name[1:]) for name in names_that_may_hide("\n".join(lines)) if name[0] in "#.")
    no_text = re.compile(_NO_TEXT.format(rf"\bhidden\b|[ \"'=](?:{names})(?![\w-])"), re.IGNORECASE)
    tag, depth = "", 0
    for number, line in enumerate(lines, first):
        start = 0
        if not depth and (found := no_text.search(re.sub(r"`[^`]*`", lambda code: " " * len(code[0]), line))):
            tag, start = (found[1] or found[2]).lower(), found.start()
        elif not depth or tag in ("img", "input"):
            depth = 0
            yield number, line[:LONGEST_LINE]
            continue
        rest = line[start:].lower()
        depth = max(depth + len(re.findall(rf"<{tag}\b", rest)) - len(re.findall(rf"</{tag}\b", rest)), 0)
        yield number, line[: min(start, LONGEST_LINE)]


def _line(written: str, place: Place) -> PageLine:
    text = written.lstrip("> \t").strip()
    if _RULE.fullmatch(text):
        return PageLine(PageRole.RULE, place)
    if found := _HEADING.fullmatch(text):
        heading = _plain(found[2] or found[4] or "").strip("# ")
        return PageLine(PageRole.HEADING, place, heading, len(found[1]) if found[1] else int(found[3]))
    if bullet := _BULLET.match(text):
        return PageLine(PageRole.ITEM, place, _plain(text[bullet.end() :]), len(written) - len(written.lstrip("> \t")))
    plain = _plain(text)
    return PageLine(PageRole.TEXT if plain else PageRole.GAP, place, plain)


def _plain(text: str) -> str:
    text = _LINK.sub(lambda link: link[1] or "", text)
    return html.unescape(_MARKS.sub("", _STRONG.sub("\t", text))).replace("\xa0", " ").strip(" ")


def _add(lines: list[PageLine], line: PageLine) -> None:
    """A line may underline the one before it, or go on with it."""
    last = lines[-1] if lines else line._replace(role=PageRole.GAP)
    if line.role != PageRole.TEXT or last.role not in (PageRole.TEXT, PageRole.ITEM):
        lines.append(line)
    elif not line.text.strip("="):
        lines[-1] = last._replace(role=PageRole.HEADING, level=1)
    elif _goes_on(last.text, line.text):
        lines[-1] = last._replace(text=f"{last.text} {line.text}")
    else:
        lines.append(line)


def _goes_on(text: str, following: str) -> bool:
    is_unfinished = text.endswith(",") or (len(text) > _WRAPPED_AT and following[:1].islower())
    return is_unfinished and len(text) < LONGEST_LINE and not re.match(r"[^.:：]{1,30}[:：]", following)
