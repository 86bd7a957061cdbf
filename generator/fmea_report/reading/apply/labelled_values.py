"""Labels with their values, such as 'Revision: B', in the cells around a table and in a page's opening lines."""

import re
from collections.abc import Container, Iterator, Mapping, Sequence
from itertools import pairwise, product, takewhile, zip_longest
from typing import NamedTuple

from fmea_report.model.places import Place
from fmea_report.model.reading import TableReading
from fmea_report.model.text import single_spaced
from fmea_report.reading.apply.title_fields.suiting import TOPIC_OF_FIELD, plainly_suits
from fmea_report.reading.apply.title_fields.wording import OWN_FIELD, fields_of, is_only_a_date, parted
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.answers import is_label
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.title_labels import (
    as_an_item,
    heads_a_signature,
    is_a_title,
    is_of_label_words,
    is_only_a_title,
    kinds_of,
    listed_field,
    named_field,
    topics_of,
)
from fmea_report.reading.lexicon.vocabulary import vocabulary

LONGEST_LABEL = 40
MOST_WORDS = 3
"""Of a label that has no colon and an unknown word."""
FEWEST_LABELS = 3
"""Of a line that has its values beneath it. Two may be a label and its value."""
_LABELS_FOR_AN_UNKNOWN = 5
_OVER_ITS_VALUE = re.compile(r"([^:：\n]{2,40})\n([^:：\n(]+)")
_DASHED = re.compile(r"([^:：\n]{2,40}?)(?: [-–—] | ?= ?| ?\.{4,} ?)(.+)")
_BETWEEN_DASHED = re.compile(r"([,;] +| [|·•] | {2,}|\n)")
_AFTER_A_VALUE = re.compile(r"\s+[|·•–—]\s+|\s*\t\s*")
_TOLD_BY_SHAPE = ("number", "revision", "date")
_LETTERED = re.compile(r"(.{2,40}) \([A-H]\)")
"""The AIAG form letters its fields, as in 'FMEA number (A)'."""
TALLEST = 60
"""The most rows that a title block is taken to have."""


class LabelledValue(NamedTuple):
    label: str
    value: str
    place: Place


def labelled_values(grid: Grid, table: TableReading, skipped: Container[int] = ()) -> Iterator[LabelledValue]:
    """Those above the header, within reach of it or of the sheet's top. Between may be many other tables."""
    top = table.header[0]
    rows = sorted({*range(min(top, TALLEST)), *range(max(top - TALLEST, 0), top)})
    return values_in(grid, [row for row in rows if row not in skipped])


def values_in(grid: Grid, rows: Sequence[int]) -> Iterator[LabelledValue]:
    taken: set[tuple[int, int]] = set()
    filled = [row for row in rows if any(grid.rows[row])]
    for row, under in zip_longest(filled, filled[1:]):
        columns = _labels_over_values(grid, _free_cells(grid, row, taken), row, under, rows) if under else []
        taken.update(product((row, under), columns))
        cells = _with_colons(_free_cells(grid, row, taken))
        for label, value, column in _pairs_along(cells, is_in_a_list=_is_among_labels(grid, row, cells, rows)):
            yield from _singly(LabelledValue(label, value, grid.sheet.cell(grid.lines[row], column)))
        for column in columns:
            label, value = single_spaced(grid.rows[row][column].rstrip(":： ")), grid.rows[under][column]
            if value:
                yield from _singly(LabelledValue(label, value, grid.sheet.cell(grid.lines[under], column)))


def _free_cells(grid: Grid, row: int, taken: Container[tuple[int, int]]) -> dict[int, str]:
    return {column: cell for column, cell in enumerate(grid.rows[row]) if cell and (row, column) not in taken}


def _with_colons(cells: Mapping[int, str]) -> dict[int, str]:
    """Forms also put the colon in a cell of its own, or have a line break or a dash in its place."""
    plain: dict[int, str] = {}
    for column, cell in cells.items():
        if cell.strip(" -") in (":", "：") and plain:
            plain[max(plain)] += ":"
        else:
            plain[column] = _with_a_colon(cell)
    return plain


def _with_a_colon(cell: str) -> str:
    if (lettered := _LETTERED.fullmatch(cell)) and named_field(lettered[1]) and not parted(cell)[1]:
        return f"{lettered[1]}:"
    found = _OVER_ITS_VALUE.fullmatch(cell)
    if found and named_field(found[1]) and is_label_of(found[1], found[2]):
        return f"{found[1]}: {found[2]}"
    return with_colons_for_dashes(cell)


def with_colons_for_dashes(text: str) -> str:
    """As in 'Rev - B; Date = 2026-03-01'. With a dash after other words, it may be a key to terms."""
    pieces = _BETWEEN_DASHED.split(text)
    fields = []
    for at, piece in enumerate(pieces):
        if (found := _DASHED.fullmatch(piece)) and is_label_of(found[1], found[2]):
            pieces[at] = f"{found[1]}: {found[2]}"
            fields.append((found[1], found[2]))
        elif found or not at:
            return text
    is_a_list = len(fields) == 1 and ", " in pieces and all(piece[:1].isupper() for piece in pieces[::2])
    return "".join(pieces) if is_a_list or _are_no_legend(fields) else text


def _are_no_legend(fields: Sequence[tuple[str, str]]) -> bool:
    """A number, a revision or a date among them shows it. Else all must be names, as 'Part or assembly' is not."""
    if any(_is_shown_by(label, _AFTER_A_VALUE.split(value)[0]) for label, value in fields):
        return True
    return all(kinds_of(label) == {"subject"} or _is_a_name(value) for label, value in fields)


def _is_a_name(text: str) -> bool:
    initials = [word.lstrip("(")[:1] for word in text.split()]
    return all(each.isupper() or each.isdigit() for each in initials) and not interpret(text).is_exact


def is_label_of(label: str, value: str) -> bool:
    """Whether it is so without a colon, and is not the first word of a sentence or a title before its subtitle."""
    key = named_field(label)
    keys = [key] if key in TOPIC_OF_FIELD else topics_of(label) if is_of_label_words(label) else []
    value = _AFTER_A_VALUE.split(value)[0].rstrip(" |·•,;")
    if not value or is_only_a_title(label) or is_a_further_label(value.rstrip(":："), label):
        return False
    return any(plainly_suits(each, value) and (each == "revision" or not value[0].islower()) for each in keys)


def is_a_further_label(text: str, label: str) -> bool:
    if _is_only_a_label(text) or (parted(text)[1] and not is_only_a_date(text)):
        return True
    return is_of_label_words(text) and set(topics_of(text)).isdisjoint(topics_of(label))


def values_of_line(text: str, place: Place) -> Iterator[LabelledValue]:
    """In running text, a label needs its colon."""
    for piece in fields_of(text):
        label, _, value = parted(piece)
        if (plain := value.strip(' _"')) and len(label) <= LONGEST_LABEL:
            yield from _singly(LabelledValue(label.strip(), plain, place))


def _singly(both: LabelledValue) -> list[LabelledValue]:
    """'Rev. / Date: B / 2026-03-01' is two values."""
    labels, values = both.label.split("/"), re.split(" / |, (?!\\d{4}$)", both.value, maxsplit=1)
    if len(labels) != 2 or len(values) != 2 or len(set(map(named_field, labels)) - {""}) != 2:
        return [both]
    return [LabelledValue(label.strip(), value, both.place) for label, value in zip(labels, values, strict=True)]


def _is_among_labels(grid: Grid, row: int, cells: Mapping[int, str], rows: Container[int]) -> bool:
    """Whether a line's cells make pairs, and one of them starts close over or under a label that we know."""
    if len(cells) % 2 or not cells or parted(cells[min(cells)])[1]:
        return False
    near = [each for each in (row - 2, row - 1, row + 1, row + 2) if each in rows]
    return any(named_field(grid.rows[each][column]) for each in near for column in list(cells)[::2])


def _pairs_along(cells: Mapping[int, str], *, is_in_a_list: bool) -> Iterator[tuple[str, str, int]]:
    """Each label of a line with its value, which is in the same cell or the next, and the value's column."""
    afters = zip(["", *cells.values()], cells.items(), strict=False)
    pieces = [(column, piece) for before, (column, cell) in afters for piece in _fields_after(before, cell)]
    texts = [text for _, text in pieces]
    is_of_block = is_in_a_list or any(named_field(parted(text)[0]) for text in texts)
    at = 0
    while at < len(texts):
        label, _, value = parted(texts[at])
        following = texts[at + 1 : at + 3]
        if _is_labelled(texts[at], following, is_of_block=is_of_block):
            if not value.strip() and _is_a_value(following):
                at, value = at + 1, following[0]
            if (plain := value.strip(" _\n")) and not _heads_a_column(plain, label):
                yield single_spaced(label), plain, pieces[at][0]
        at += 1


def _heads_a_column(text: str, label: str) -> bool:
    """As the second of 'Item | Value' does, and of a tally's 'Items | Open actions'."""
    known = vocabulary()
    return known.is_one_of("value_headings", text) or (known.says_only("tallied", text) and bool(as_an_item(label)))


def _fields_after(before: str, cell: str) -> list[str]:
    """After the label 'Drawing' or 'Reference', the revision in '4711, Rev B' is that of the other document."""
    if not _is_only_words(before) or parted(cell)[1]:
        return fields_of(cell)
    is_own_number = named_field(before) == "number" and re.match(r"\S*\d", cell)
    is_cited = "reference" in kinds_of(before) and not is_own_number
    return [cell] if is_cited or kinds_of(before) & {"other", "form"} else fields_of(cell)


def _labels_over_values(grid: Grid, cells: Mapping[int, str], row: int, under: int, rows: Container[int]) -> list[int]:
    """The columns of the labels that end a line and stand over a single line of values. More would make a table."""
    for is_one in (_may_be_a_label, _may_stand_over):
        labels = [cell.rstrip(":： ") for cell in takewhile(is_one, reversed(list(cells.values())))][::-1]
        columns = list(cells)[len(cells) - len(labels) :]
        below = [grid.rows[under][at] for at in columns]
        # Labels that are merged over two lines leave one blank.
        is_near = under == row + 1 or (under == row + 2 and _count_shown(labels, below) > 1)
        if is_near and _stand_over(labels, below, is_whole_line=len(columns) == len(cells)):
            further = [grid.rows[under + 1][at] for at in columns if under + 1 in rows]
            return [] if _goes_on_as_a_table(labels, further) else columns
    return []


def _stand_over(labels: Sequence[str], below: Sequence[str], *, is_whole_line: bool) -> bool:
    if not any(below) or any(map(listed_field, below)):
        return False
    unknown = [at for at, label in enumerate(labels) if not _may_stand_over(label)]
    if len(labels) < FEWEST_LABELS:
        return is_whole_line and not unknown and _stand_plainly_over(labels, below)
    return not unknown or (is_whole_line and _are_labels_too(unknown, labels, below))


def _are_labels_too(unknown: Sequence[int], labels: Sequence[str], below: Sequence[str]) -> bool:
    """Whether the words at these positions are no values. The more they are, the more the rest must show it."""
    if len(unknown) * _LABELS_FOR_AN_UNKNOWN <= len(labels):
        return True
    if len(unknown) * 2 >= len(labels) or not all(below) or _may_head_a_list(labels):
        return False
    if any(is_label(below[at - 1]) or _may_stand_over(below[at - 1]) for at in unknown if at):
        return False
    in_a_row = sum(_may_stand_over(first) and _is_only_a_label(second) for first, second in pairwise(labels))
    return in_a_row + _count_shown(labels, below) >= min(len(unknown), 2)


def _may_head_a_list(labels: Sequence[str]) -> bool:
    """As '#' and 'Control plan | Rev | Date' do, even of a single entry. Any document has a revision and a date."""
    if labels[0] == "#" or not _may_stand_over(labels[0]):
        return True
    topics = {topic for label in filter(_may_stand_over, labels) for topic in topics_of(label)}
    return topics.issubset(_TOLD_BY_SHAPE)


def _count_shown(labels: Sequence[str], below: Sequence[str]) -> int:
    return sum(map(_is_shown_by, labels, below))


def _is_shown_by(label: str, value: str) -> bool:
    """Whether the value has the shape of the number, the revision or the date that the label tells of."""
    return any(topic in _TOLD_BY_SHAPE and plainly_suits(topic, value) for topic in topics_of(label))


def _stand_plainly_over(labels: Sequence[str], below: Sequence[str]) -> bool:
    """Whether a line's one or two labels have their values beneath, and are no blanks of a form."""
    keys = list(map(named_field, labels))
    if set(keys).isdisjoint(TOPIC_OF_FIELD) or not all(map(_plainly_labels, labels, below)):
        return False
    # The second of 'Product | Team' cannot be the value of the first.
    is_a_pair = len(keys) > 1 and _is_only_a_label(labels[1]) and not is_of_label_words(below[0])
    is_a_list = "," in below[-1] and keys != ["subject"]
    return is_a_pair or is_a_list or (keys != ["number"] and _count_shown(labels, below) > 0)


def _plainly_labels(label: str, value: str) -> bool:
    key = named_field(label)
    keys = [key] if key in TOPIC_OF_FIELD else topics_of(label)
    return not parted(value)[1] and any(plainly_suits(each, value) for each in keys)


def _goes_on_as_a_table(labels: Sequence[str], further: Sequence[str]) -> bool:
    """Whether most cells of the line after the values are no labels. Those who sign have their dates there."""
    values = [cell for cell in further if cell and not _may_stand_over(cell) and not named_field(parted(cell)[0])]
    return len(values) * 2 > len(labels) and not all(map(heads_a_signature, labels[1:] or [""]))


def _may_be_a_label(cell: str) -> bool:
    return (_is_only_words(cell) and "document" not in kinds_of(cell)) or _may_stand_over(cell)


def _is_only_words(cell: str) -> bool:
    return len(cell) <= LONGEST_LABEL and not re.search(r"\d|[:：].", cell)


def _may_stand_over(cell: str) -> bool:
    label, _, value = parted(cell)
    return not value.strip() and not is_a_title(label) and is_of_label_words(label)


def _is_labelled(cell: str, following: Sequence[str], *, is_of_block: bool) -> bool:
    label, colon, _ = parted(cell)
    if len(label) > LONGEST_LABEL:
        return False
    if colon:
        # Beside a label that we know, 'Model year: 2027' is a field too. Elsewhere it may be an instruction.
        is_own_field = is_of_block and OWN_FIELD.match(cell)
        return is_label(cell) or bool(named_field(label) or topics_of(label) or is_own_field)
    if listed_field(label):
        return True
    return bool(following) and _is_a_bare_label(label, following[0], is_of_block=is_of_block)


def _is_a_bare_label(cell: str, following: str, *, is_of_block: bool) -> bool:
    """'Machine' before 'Press 4' is one, but not before another heading."""
    if is_a_title(cell):
        return False
    if named_field(cell):
        return True
    if vocabulary().is_one_of("teams_or_machines", cell) and "," in following:
        return True
    if "approval" in kinds_of(cell) and "by" not in kinds_of(cell):
        return is_only_a_date(following)
    return _is_worded_as_a_label(cell, following, is_of_block=is_of_block) and not interpret(following).is_exact


def _is_worded_as_a_label(cell: str, following: str, *, is_of_block: bool) -> bool:
    """One with an unknown word needs known labels around it, or a date for its value."""
    is_likely = is_of_block or ("date" in topics_of(cell) and is_only_a_date(following))
    is_worded_as_one = is_of_label_words(cell) or (is_likely and len(cell.split()) <= MOST_WORDS)
    return bool((is_worded_as_one and topics_of(cell)) or (is_of_block and as_an_item(cell)))


def _is_only_a_label(text: str) -> bool:
    """As 'Date', 'Owner' and 'Checked by' are, which name no person and no product."""
    is_of_a_signature = bool({"by", "approval"} & kinds_of(text[:LONGEST_LABEL])) and heads_a_signature(text)
    return bool(listed_field(text)) or is_of_a_signature or vocabulary().is_one_of("never_values", text)


def _is_a_value(following: Sequence[str]) -> bool:
    """Whether the first of the next two cells is. 'Design' may be a team's name, but 'Doc ref' before 'Q-7' is none."""
    if not following or is_label(following[0]) or _is_only_a_label(parted(following[0])[0]):
        return False
    is_named = named_field(parted(following[0])[0]) not in ("", "subject", "team")
    return not is_named or not any(map(str.isdigit, "".join(following)))
