"""The pieces of a page's text, which is written as in Markdown."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from fmea_report.model.fields import SOD, Meaning
from fmea_report.reading.detect.reshaping.blocks.pieces import (
    LONGEST_LABEL,
    RATINGS_AND_RPN,
    Piece,
    is_a_description,
    meanings_of,
    without_its_number,
)
from fmea_report.reading.detect.reshaping.blocks.titles import starts_with_an_id
from fmea_report.reading.detect.reshaping.named_ratings import ratings_in
from fmea_report.reading.formats.markdown_marks import BREAK, plain_text

LONGEST_TITLE = 150
_LONGEST_UNKNOWN_LABEL = 3
"""In words."""
_TITLE = re.compile(r"(#{1,6}) (.*)|(?:<details[^>]*>)?\s*<summary>(.*)</summary>")
_UNDERLINE = re.compile(r"={3,}|-{3,}")
_BULLET = re.compile(r"([\s>]*)([-+*•] +|\d\d?[.)] +)?")
_BOLD_TAG = re.compile(r"</?(?:b|strong)>|(?<!\w)__(?=\w)|(?<=[\w:])__(?!\w)")
_SIGNS = re.compile(r"^[^\x00-\x7f\w「【（]+ *")
"""Such as an emoji before a label."""
_WORDS = rf"((?:[^:：*_|`]|(?<=[a-z])_(?=[a-z])){{1,{LONGEST_LABEL}}}?)"
_LABELLED = re.compile(rf"(\*\*|[*_`])?{_WORDS}(?:\*\*|[*_`])?( \([^()]{{1,30}}\))? ?[:：](?:\1(?=\s|$)|\*\*)?(.*)")
_BOLD_LABEL = re.compile(rf"\*\*{_WORDS}\*\* *(?:[-–—] |= ?)?(.*)")
_BEFORE_A_VALUE = re.compile(rf"{_WORDS}(?: ?= ?| [-–—] |\t+| (?=\d\d?(?:/10)?(?:$| \()))(.*)")
_WHOLLY_BOLD = re.compile(r"\*\*([^*]+[^*:：])\*\*")
_BEFORE_A_BOLD_LABEL = re.compile(r"[,;·|] *(?=\*\*[^:*]{1,40}(?::\*\*|\*\*:))")
_BEFORE_A_LABEL = re.compile(r"(?:[,;.|·] +|[；。，] *| [-–—/] )(?=\**([^\W\d][\w ()]{0,29}?)\** ?[:：][* ]*(\d)?)")


def pieces_of_prose(prose: Sequence[tuple[int, str]]) -> list[Piece]:
    pieces: list[Piece] = []
    last = 0
    for at, (line, text) in enumerate(prose):
        if line > last + 1:
            pieces.append(Piece(line - 1, ""))
        if title := _title(line, text, prose[at + 1 : at + 2] if line > last + 1 else ()):
            pieces.append(title)
        elif text.startswith(": ") and pieces and meanings_of(pieces[-1].text):
            pieces[-1] = Piece(last, plain_text(text[2:]), pieces[-1].text)
        else:
            for piece in _pieces_of_a_line(line, text):
                pieces.append(_as_a_sibling(piece, pieces[-1]) if pieces else piece)
        last = line
    return pieces


def _title(line: int, text: str, below: Sequence[tuple[int, str]]) -> Piece | None:
    if found := _TITLE.match(text):
        level = len(found[1]) if found[1] else 6
        return Piece(line, plain_text((found[2] or found[3] or "").strip("# ")), level=level)
    is_underlined = any(number == line + 1 and _UNDERLINE.fullmatch(rule.strip()) for number, rule in below)
    if is_underlined and text[0].isalnum() and not _piece(line, text).label:
        return Piece(line, plain_text(text), level=1 if "=" in below[0][1] else 2)
    return None


def _pieces_of_a_line(line: int, text: str) -> Iterator[Piece]:
    bullet = _BULLET.match(text)
    indent, mark = (bullet[1].replace(">", "").expandtabs(4), bullet[2] or "") if bullet else ("", "")
    depth = len(indent) + bool(mark)
    body = _BOLD_TAG.sub("**", text[bullet.end() if bullet else 0 :])
    for broken in filter(None, BREAK.split(body)):
        for part in _BEFORE_A_BOLD_LABEL.split(broken):
            for each in _cut_at_labels(part):
                yield replace(_piece(line, each.strip()), depth=depth, is_unclear="~~" in each)


def _cut_at_labels(text: str) -> Iterator[str]:
    """'Cause: Wear; Effect: Fire' is two pieces."""
    start = 0
    for found in _BEFORE_A_LABEL.finditer(text[:2000]):
        if _starts_a_piece(found, text[start : found.start()], text[start:]):
            yield text[start : found.start()]
            start = found.end()
    yield text[start:]


def _starts_a_piece(label: re.Match[str], before: str, whole: str) -> bool:
    """Ratings that are named together stay so, and an action keeps the ratings and the kinds that it mentions."""
    meanings, first = meanings_of(label[1]), _piece(0, before)
    if not meanings or not (first.label or first.as_title) or before.count("(") > before.count(")"):
        return False
    if first.means(Meaning.ACTION):
        return not meanings.isdisjoint((Meaning.OWNER, Meaning.TARGET_DATE, Meaning.STATUS))
    return not label[2] or meanings.isdisjoint(RATINGS_AND_RPN) or not ratings_in(whole)


def _piece(line: int, written: str) -> Piece:
    """A label with its value, or a text. One that is wholly bold or starts with an id may serve as a title."""
    text = _SIGNS.sub("", written)
    label, value = _label_and_value(text)
    plain = plain_text(text)
    is_marked = _WHOLLY_BOLD.fullmatch(text) or starts_with_an_id(plain)
    as_title = plain if is_marked and len(plain) <= LONGEST_TITLE and not meanings_of(label) else ""
    if not label:
        return Piece(line, plain_text(written).strip("-*_ "), as_title=as_title)
    if value.count("**") == 1:
        value = value.replace("**", "")  # Its partner stands before the label.
    return Piece(line, plain_text(value), label, as_title=as_title)


def _label_and_value(text: str) -> tuple[str, str]:
    """A label is a known heading, or any words in bold before a colon."""
    if found := _LABELLED.match(text):
        label = (found[2] + (found[3] or "")).strip()
        if found[1] == "**" or meanings_of(without_its_number(label)) or is_a_description(label):
            return label, found[4]
    if (found := _BOLD_LABEL.match(text)) and _may_stand_without_a_colon(found[1], found[2]):
        return found[1].strip(), found[2]
    if (found := _BEFORE_A_VALUE.match(text)) and _is_a_value_of(found[1], found[2], text):
        return found[1].strip(), found[2]
    return "", text


def _may_stand_without_a_colon(label: str, value: str) -> bool:
    """'**Failure** of the pump stops the line' is a sentence."""
    return bool(meanings_of(label)) and not value[:1].islower()


def _is_a_value_of(label: str, value: str, text: str) -> bool:
    meanings = meanings_of(label)
    if value[:1].isdigit():
        return not meanings.isdisjoint(RATINGS_AND_RPN)
    return bool(meanings) and meanings.isdisjoint(SOD) and "=" not in text[: len(label) + 2]


def _as_a_sibling(piece: Piece, above: Piece) -> Piece:
    """'Ticket: 4711' has a label too, if it stands level with a labelled line that has its value."""
    label, colon, value = piece.text.partition(": ")
    is_short = 0 < len(label.split()) <= _LONGEST_UNKNOWN_LABEL and label[0].isalpha() and len(label) <= LONGEST_LABEL
    is_level = bool(above.label and above.text) and above.depth == piece.depth
    return replace(piece, label=label, text=value) if colon and is_short and is_level and not piece.label else piece
