"""Labels with their values, such as 'Revision: B', in the cells around a table and in a page's opening lines."""

import re
from collections.abc import Container, Iterator, Mapping, Sequence
from itertools import takewhile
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
_WITHOUT_A_COLON = re.compile(r"(?P<label>[^:：\n]{2,40}?)(?:\n| [-–] )(?P<value>[^:：\n(]+)")
_TOLD_BY_SHAPE = ("number", "revision", "created", "revised")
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
    stacked: set[tuple[int, int]] = set()
    for row in rows:
        columns = _labels_over_values(grid, row, is_last=row + 2 not in rows) if row + 1 in rows else []
        stacked |= {(each, column) for each in (row, row + 1) for column in columns}
        cells = {column: cell for column, cell in enumerate(grid.rows[row]) if cell and (row, column) not in stacked}
        cells = _with_colons(cells)
        for label, value, column in _pairs_along(cells, is_in_a_list=_is_among_labels(grid, row, cells, rows)):
            yield from _singly(LabelledValue(label, value, grid.sheet.cell(grid.lines[row], column)))
        for column in columns:
            label, value = single_spaced(grid.rows[row][column].rstrip(":： ")), grid.rows[row + 1][column]
            if value:
                yield LabelledValue(label, value, grid.sheet.cell(grid.lines[row + 1], column))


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
    found = _WITHOUT_A_COLON.fullmatch(cell)
    if found and _is_a_field(found["label"], found["value"], is_dashed="\n" not in cell):
        return f"{found['label']}: {found['value']}"
    return cell


def _is_a_field(label: str, value: str, *, is_dashed: bool) -> bool:
    key = named_field(label)
    if key not in TOPIC_OF_FIELD or is_only_a_title(label) or is_of_label_words(value):
        return False
    # Before a dash, 'Product' and 'Team' open notes as well.
    is_plain = kinds_of(label) == {"subject"} or key in _TOLD_BY_SHAPE or "," in value
    return (is_plain or not is_dashed) and plainly_suits(key, value)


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
    """Whether a line has two plain cells, and the first is right over or under a label that we know."""
    if len(cells) != 2 or parted(cells[min(cells)])[1]:
        return False
    return any(named_field(grid.rows[each][min(cells)]) for each in (row - 1, row + 1) if each in rows)


def _pairs_along(cells: Mapping[int, str], *, is_in_a_list: bool) -> Iterator[tuple[str, str, int]]:
    """Each label of a line with its value, which is in the same cell or the next, and the value's column."""
    pieces = [(column, piece) for column, cell in cells.items() for piece in fields_of(cell)]
    texts = [text for _, text in pieces]
    is_of_block = is_in_a_list or any(named_field(parted(text)[0]) for text in texts)
    at = 0
    while at < len(texts):
        label, _, value = parted(texts[at])
        following = texts[at + 1 : at + 3]
        if _is_labelled(texts[at], following, is_of_block=is_of_block):
            if not value.strip() and _is_a_value(following):
                at, value = at + 1, following[0]
            if (plain := value.strip(" _\n")) and not vocabulary().is_one_of("value_headings", plain):
                yield single_spaced(label), plain, pieces[at][0]
        at += 1


def _labels_over_values(grid: Grid, row: int, *, is_last: bool) -> list[int]:
    """The columns of the labels that end a line and stand over a single line of values. More would make a table."""
    filled = [column for column, cell in enumerate(grid.rows[row]) if cell]
    columns = _ending_labels(grid.rows[row], filled)
    below = [grid.rows[row + 1][column] for column in columns]
    if not any(below) or any(map(listed_field, below)):
        return []
    if len(columns) < FEWEST_LABELS and not _stand_plainly_over([grid.rows[row][at] for at in filled], below):
        return []
    further = () if is_last else filter(None, (grid.rows[row + 2][column] for column in columns))
    return columns if all(map(_starts_anew, further)) else []


def _starts_anew(cell: str) -> bool:
    """Whether it is a label, with or without its value, and so no further row of a table."""
    return _may_stand_over(cell) or bool(named_field(parted(cell)[0]))


def _ending_labels(cells: Sequence[str], filled: list[int]) -> list[int]:
    """The columns of those that end a line. Among many that we know, a few words that we do not are labels too."""
    unknown = [cells[at] for at in filled if not _may_stand_over(cells[at])]
    are_words = not any(
        is_a_title(cell) or len(cell) > LONGEST_LABEL or re.search(r"\d|[:：].", cell) for cell in unknown
    )
    if are_words and len(unknown) * _LABELS_FOR_AN_UNKNOWN <= len(filled):
        return filled
    return list(takewhile(lambda at: _may_stand_over(cells[at]), reversed(filled)))[::-1]


def _stand_plainly_over(labels: Sequence[str], below: Sequence[str]) -> bool:
    """Whether a line's one or two labels have their values beneath, and are no blanks of a form."""
    keys = [named_field(label.rstrip(":： ")) for label in labels]
    if len(keys) != len(below) or not set(keys) <= set(TOPIC_OF_FIELD) or any(parted(each)[1] for each in below):
        return False
    is_told_by_its_shape = not {"revision", "created", "revised"}.isdisjoint(keys) or "," in below[-1]
    return is_told_by_its_shape and (len(keys) > 1 or keys != ["subject"]) and all(map(plainly_suits, keys, below))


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
    if "approval" in kinds_of(cell):
        return is_only_a_date(following)
    is_worded_as_one = is_of_label_words(cell) or (is_of_block and len(cell.split()) <= MOST_WORDS)
    may_be_one = (is_worded_as_one and topics_of(cell)) or (is_of_block and as_an_item(cell))
    return bool(may_be_one) and not interpret(following).is_exact


def _is_a_value(following: Sequence[str]) -> bool:
    """Whether the first of the next two cells is. 'Design' may be a team's name, but 'Doc ref' before 'Q-7' is none."""
    if not following or is_label(following[0]) or listed_field(parted(following[0])[0]):
        return False
    if "by" in kinds_of(following[0][:LONGEST_LABEL]) and heads_a_signature(following[0]):
        return False
    is_named = named_field(parted(following[0])[0]) not in ("", "subject", "team")
    return not is_named or not any(map(str.isdigit, "".join(following)))
