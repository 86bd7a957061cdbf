"""Addresses of rows and cells, as a user would look them up."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from fmea_report.model.language import Language
from fmea_report.model.messages import Message, Phrase


def column_letter(index: int) -> str:
    letters = ""
    while index >= 0:
        index, remainder = divmod(index, 26)
        letters = chr(ord("A") + remainder) + letters
        index -= 1
    return letters


def column_index(letters: str) -> int:
    index = 0
    for letter in letters:
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


@dataclass(frozen=True, slots=True)
class Sheet(Phrase):
    """A sheet of a workbook, or a text file, which has no sheet name."""

    file: str
    name: str = ""

    def worded(self, language: Language) -> str:
        if not self.name:
            return self.file
        return language.word(Message("{file}, sheet '{name}'", file=self.file, name=self.name))

    def row(self, line: int) -> "Place":
        return Place(self, line)

    def cell(self, line: int, column: int) -> "Place":
        return Place(self, line, column)

    def as_written(self, place: "Place") -> "Place":
        """Where the user finds a place of this sheet."""
        return place


@dataclass(frozen=True, slots=True, eq=False)
class RearrangedSheet(Sheet):
    """A sheet whose cells were set out as a table, and stand elsewhere in the file. It equals the plain sheet."""

    origins: Mapping[tuple[int, int | None], "Place"] = field(default_factory=dict, repr=False)
    """By the table's line and column. The column None is for the line itself, and for its other cells."""

    def as_written(self, place: "Place") -> "Place":
        origin = self.origins.get((place.line, place.column)) or self.origins.get((place.line, None))
        return origin or place

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sheet) and (self.file, self.name) == (other.file, other.name)

    def __hash__(self) -> int:
        return hash((self.file, self.name))


@dataclass(frozen=True, slots=True)
class Place(Phrase):
    """A line, a run of lines, or a cell."""

    sheet: Sheet
    line: int
    """The number that a user sees."""
    column: int | None = None
    """Counted from 0."""
    last_line: int | None = None

    def worded(self, language: Language) -> str:
        return self.sheet.as_written(self)._address(language)

    def _address(self, language: Language) -> str:
        file, sheet = self.sheet.file, self.sheet.name
        lines = f"{self.line}-{self.last_line}" if self.last_line else str(self.line)
        letter = "" if self.column is None else column_letter(self.column)
        if sheet:
            return f"{file}:{sheet}!{letter}{lines}"
        if letter:
            return language.word(Message("{file}:{line}, column {letter}", file=file, line=lines, letter=letter))
        return f"{file}:{lines}"
