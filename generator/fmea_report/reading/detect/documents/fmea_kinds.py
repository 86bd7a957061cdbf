"""Tells a DFMEA from a PFMEA, and finds the columns in which an FMEA names its characteristics."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from fmea_report.model import fields
from fmea_report.model.fields import Field, Meaning
from fmea_report.model.kinds import DocumentKind
from fmea_report.model.reading import PlacedColumn, Reading, TableReading
from fmea_report.model.settings import Settings
from fmea_report.model.text import comparable
from fmea_report.reading.detect.anchors import rating_anchors
from fmea_report.reading.detect.header_rows import header_around
from fmea_report.reading.detect.senses import joined_headings, lowest_heading
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.companion_forms import PLAIN, exact_meanings
from fmea_report.reading.lexicon.controls import has_sign_of, has_word_of

_SIGNS = {DocumentKind.PFMEA: "process", DocumentKind.DFMEA: "design"}
_OF_CHARACTERISTICS = (*fields.CHARACTERISTIC_FIELDS, fields.SPECIFICATION)
_TITLE_ROWS = 30


def kind_shown_by(texts: Iterable[str]) -> DocumentKind:
    """The kind that the first of the texts to tell has signs of. One that has signs of both tells nothing."""
    for text in texts:
        kinds = [kind for kind, name in _SIGNS.items() if has_sign_of(f"{name}_signs", text)]
        if len(kinds) == 1:
            return kinds[0]
    return DocumentKind.FMEA


def kind_named_by(sheet_name: str) -> DocumentKind:
    """Beside each other, sheets may be named just 'Design' and 'Process'."""
    kinds = [kind for kind, name in _SIGNS.items() if has_word_of(f"{name}_sheets", sheet_name)]
    return kinds[0] if len(kinds) == 1 else DocumentKind.FMEA


def kind_of_sheet(grid: Grid) -> DocumentKind:
    """By its name, else by what stands above its header, else by its headings."""
    texts = [grid.name]
    if (anchor := next(rating_anchors(grid, ()), None)) is not None:
        header = header_around(grid, anchor, 0)
        texts.append(" ".join(cell for row in grid.rows[: min(header.top, _TITLE_ROWS)] for cell in row))
        texts.append(" ".join(part for parts in header.parts for part in parts))
    return kind_shown_by(texts)


def with_characteristic_columns(reading: Reading, settings: Settings) -> Reading:
    return replace(reading, tables=tuple(_with_characteristics(table, settings) for table in reading.tables))


def _with_characteristics(table: TableReading, settings: Settings) -> TableReading:
    """Gives each characteristic the first column so headed that means nothing else, and is not the FMEA's item."""
    declared = {comparable(name) for names in settings.columns.values() for name in names}
    columns = list(table.columns)
    for wanted in _missing_characteristics(table, settings):
        # Beside a characteristic, 'Specification' is that one's, and no function.
        specifies = wanted == fields.SPECIFICATION and any(each.field in _OF_CHARACTERISTICS for each in columns)
        for at, column in enumerate(columns):
            is_declared = not declared.isdisjoint(map(comparable, _names(column)))
            if not is_declared and _is_free(column, is_of_a_characteristic=specifies) and _is_headed_as(column, wanted):
                columns[at] = replace(column, field=wanted)
                break
    return replace(table, columns=_with_further_marks(columns, is_declared=fields.SPECIAL.setting in settings.columns))


def _missing_characteristics(table: TableReading, settings: Settings) -> list[Field]:
    """Those that no column has, and that the project file does not declare."""
    taken = {column.field for column in table.columns}
    return [field for field in _OF_CHARACTERISTICS if field not in taken and field.setting not in settings.columns]


def _with_further_marks(columns: Sequence[PlacedColumn], *, is_declared: bool) -> tuple[PlacedColumn, ...]:
    """The AIAG & VDA form repeats its column for marks in step 6, and naming one of the two must not lose the other."""
    headings = {_own_heading(column) for column in columns if column.field == fields.SPECIAL} - {""}

    def holds_marks(column: PlacedColumn) -> bool:
        if column.field.meaning or not headings:
            return False
        is_plain = has_word_of("characteristic_words", column.heading) and _is_headed_as(column, fields.SPECIAL)
        return _own_heading(column) in headings or (is_plain and not is_declared)

    return tuple(
        replace(column, field=column.field._replace(meaning=Meaning.SPECIAL)) if holds_marks(column) else column
        for column in columns
    )


def _own_heading(column: PlacedColumn) -> str:
    return comparable(lowest_heading(column.heading))


def _names(column: PlacedColumn) -> tuple[str, ...]:
    return column.heading, column.letter, f"column {column.letter}"


def _is_free(column: PlacedColumn, *, is_of_a_characteristic: bool) -> bool:
    """Whether its meaning may give way. A 'Feature' that is read as the function stays that."""
    if not column.field.meaning:
        return True
    if column.field == fields.ITEM or column.field.meaning not in (Meaning.ITEM, Meaning.FUNCTION):
        return False
    return is_of_a_characteristic or has_word_of("characteristic_words", column.heading)


def _is_headed_as(column: PlacedColumn, wanted: Field) -> bool:
    texts = joined_headings(column.heading.split(" / "))
    return any(exact_meanings(text).get(Meaning(wanted.meaning)) == PLAIN for text in texts)
