"""The labelled values in a run of a page's lines, such as '**Version:** 2', or 'Team' over a list."""

import re
from collections.abc import Iterator, Sequence
from itertools import dropwhile, takewhile

from fmea_report.model.text import single_spaced
from fmea_report.reading.apply.labelled_values import (
    LabelledValue,
    is_a_further_label,
    is_label_of,
    values_of_line,
    with_colons_for_dashes,
)
from fmea_report.reading.apply.title_fields.suiting import TOPIC_OF_FIELD, suits
from fmea_report.reading.apply.title_fields.wording import is_only_a_date, parted
from fmea_report.reading.lexicon.title_labels import (
    is_about_the_document,
    is_of_label_words,
    kinds_of,
    listed_field,
    mentions_a_team,
    named_field,
    names_a_team,
    topics_of,
)
from fmea_report.reading.page_lines import PageLine, PageRole

MOST_MEMBERS = 30
LONGEST_MEMBER = 80
LONGEST_NAME = 9
"""In words, of a value that stands under its label."""
_SET_APART = re.compile(r"\s*\t\s*")
_DECORATION = re.compile(r"^[^\w(\[#$@\"]+")
"""Such as a pictogram before a label."""
_NUMBERING = re.compile(r"^(?:\d{1,2}(?:\.\d{1,2})*[.)、]?|[A-Z][.)]|[一二三四五六七八九十]、)\s*")


def values_of_lines(lines: Sequence[PageLine]) -> Iterator[LabelledValue]:
    """Those that have their label in their own line."""
    for line in _without_members(lines):
        if line.role == PageRole.DATUM:
            label, _, value = line.text.partition(": ")
            yield LabelledValue(label, value.strip('"'), line.place)
        elif line.text:
            yield from values_of_line(_with_colons(line.text, line.role), line.place)


def _without_members(lines: Sequence[PageLine]) -> Iterator[PageLine]:
    """In a list within the item 'Team', 'Design' is a member's field."""
    team = None
    for line in lines:
        if team is None or line.role != PageRole.ITEM or line.level <= team.level:
            team = line if line.role == PageRole.ITEM and names_a_team(_lone_label(line)) else None
            yield line


def values_under_labels(lines: Sequence[PageLine]) -> Iterator[LabelledValue]:
    """Those that stand under their label, which may be a heading."""
    found = []
    for at, line in enumerate(lines):
        if (label := _lone_label(line)) and (value := _value_under(label, line, lines[at + 1 : at + 3 * MOST_MEMBERS])):
            is_marked = line.role == PageRole.HEADING or line.text.strip(" ").endswith((":", "：", "\t"))
            found.append((LabelledValue(label, value, line.place), is_marked))
    # A plain word over a line may be anything, unless others stand so too.
    return (each for each, is_marked in found if is_marked or len(found) > 1)


def plain_heading(text: str) -> str:
    return _NUMBERING.sub("", _DECORATION.sub("", single_spaced(text)))


def _with_colons(text: str, role: PageRole) -> str:
    """A label that is set apart, or that a dash follows, gets its colon. Other tabs become what they look like."""
    pieces = list(filter(None, _SET_APART.split(_DECORATION.sub("", text).replace("】", "：").strip())))
    if len(pieces) == 1:
        # In a heading, a dash comes before a subtitle.
        return pieces[0] if role == PageRole.HEADING else with_colons_for_dashes(pieces[0])
    line = ""
    for piece, following in zip(pieces, [*pieces[1:], ""], strict=False):
        if following.startswith((":", "：")) or piece.endswith((":", "：")):
            line += f"  {piece}" if _may_be_a_bare_label(piece) else f" {piece}"
        elif not line.endswith((":", "：")) and is_label_of(piece.rstrip("."), following.lstrip("-–— ")):
            line += f"  {piece}:"
        else:
            line += _joined(line, piece)
    return line.strip()


def _may_be_a_bare_label(piece: str) -> bool:
    return not re.search(r"[:：].|^\W", piece) and (not piece[0].islower() or bool(named_field(piece)))


def _joined(line: str, piece: str) -> str:
    if line.endswith((":", "：")):
        return f" {re.sub('^[-–—] ', '', piece)}"
    if piece.startswith((":", "：", ",", ".", ")", ";")):
        return piece
    label, colon, _ = parted(piece)
    return f"  {piece}" if colon and (named_field(label) or topics_of(label)) else f" {piece}"


def _lone_label(line: PageLine) -> str:
    if line.role not in (PageRole.TEXT, PageRole.ITEM, PageRole.HEADING):
        return ""
    label = plain_heading(line.text).rstrip(":： ")
    if names_a_team(label):
        return "" if line.role == PageRole.HEADING and not mentions_a_team(label) else label
    if line.role == PageRole.HEADING:
        # 'Design' and 'Analysis' head sections of any kind.
        is_plain = listed_field(label) or kinds_of(label) & {"subject", "made"}
        return label if is_plain and named_field(label) in TOPIC_OF_FIELD else ""
    return label if is_of_label_words(label) and (named_field(label) or topics_of(label)) else ""


def _value_under(label: str, line: PageLine, following: Sequence[PageLine]) -> str:
    below = list(dropwhile(lambda each: each.role == PageRole.GAP, following))
    if not below or below[0].role not in (PageRole.TEXT, PageRole.ITEM):
        return ""
    if names_a_team(label) and (members := _members(line, below)):
        return members
    value = single_spaced(below[0].text).removeprefix(": ")
    is_one_of_several = [each.role for each in below[:2]] == [PageRole.ITEM] * 2
    return "" if is_one_of_several or is_a_further_label(value, label) or _is_a_sentence(value) else value


def _members(label: PageLine, below: Sequence[PageLine]) -> str:
    """Those of a list, or of short lines."""
    if below[0].role == PageRole.TEXT:
        lines = takewhile(_may_name_a_member, below)
    else:
        level = label.level if label.role == PageRole.ITEM else -1
        lines = takewhile(lambda each: each.role == PageRole.ITEM and each.level > level, below)
    members = [single_spaced(each.text) for each in lines if suits("team", each.text.rpartition(":")[2].strip())]
    return ", ".join(members) if all(len(each) <= LONGEST_MEMBER for each in members) else ""


def _may_name_a_member(line: PageLine) -> bool:
    text = line.text.strip()
    if line.role != PageRole.TEXT or parted(text)[1] or text[:1].isdigit() or is_only_a_date(text):
        return False
    return not _is_a_sentence(text) and not listed_field(text) and not is_about_the_document(text)


def _is_a_sentence(text: str) -> bool:
    """A list has a comma every few words."""
    words = len(text.split())
    may_be_one = bool(re.search(r"[a-z]{2}\.$|。$", text)) or words > LONGEST_NAME
    return may_be_one and not is_only_a_date(text) and text.count(",") * 4 < words
