"""A sheet as a rectangle of text, whatever format it came from."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime, time
from functools import cached_property
from typing import NamedTuple

from fmea_report.model import limits
from fmea_report.model.errors import FmeaError
from fmea_report.model.messages import Text
from fmea_report.model.places import Place, Sheet, column_letter
from fmea_report.reading.page_lines import PageLine


class Merge(NamedTuple):
    """A merged range, counted from 0, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True, eq=False)
class Grid:
    """Make one with `grid_of`."""

    sheet: Sheet
    rows: Sequence[Sequence[str]]
    """All of the same width."""
    width: int
    field_counts: Sequence[int]
    """How many cells each row had in the file."""
    lines: Sequence[int]
    """The number that a user sees for each row."""
    merges: Sequence[Merge] = ()
    hidden: bool = False
    """A hidden sheet keeps its position among the grids, and has neither a name nor rows."""
    caption: str = ""
    prose: Sequence[tuple[int, str]] = ()
    """On a page, the lines of text between the table before it and itself, by their numbers. The last has the rest."""
    paragraphs: Sequence[str] = ()
    """The same in a Word file, whose lines have no numbers. In YAML, the single values beside the rows."""
    page: Sequence[PageLine] = ()
    """All the text of its page, in which the title block may be. The page's grids share it."""
    margins: Sequence[list[str]] = ()
    """The rows of text that are printed at the head and the foot of its pages."""
    is_on_a_page: bool = False
    """It is one of the tables of a text, which its reader sees one below the other."""
    is_of_blocks: bool = False
    """It was made from blocks of labelled lines, and is no table in the file."""
    is_delimited: bool = False
    """In a text file a stray separator shifts cells, so the number of fields in each line matters."""
    hidden_columns: frozenset[int] = frozenset()
    """Their cells are blank in `rows`, as they are to the author. They leave no gap between their neighbours."""
    struck: Mapping[int, Mapping[int, str]] = field(default_factory=dict)
    """By row and column, the text that is struck through. `rows` does not have it."""
    unformatted: Mapping[int, Mapping[int, str]] = field(default_factory=dict)
    """By row and column, the plain number or date of a cell that `rows` has as its format shows it, such as 007."""
    unhidden: "Grid | None" = field(default=None, repr=False)
    """The same grid with what is hidden: the sheet if that is hidden, and else its columns. Not for publishing."""
    has_comments: bool = False
    """The file holds comments, or other text that is neither shown nor read, such as tracked deletions."""
    excess: FmeaError | None = None
    """The limit that the sheet is past. `rows` then has only its top left corner, to tell what kind of sheet it is."""
    set_apart: Mapping[int, int] = field(default_factory=dict)
    """For each column that was added for a rating, the one whose cells had all three."""
    encoding: str = ""
    notices: Sequence[Text] = ()
    doubts: Sequence[Text] = ()
    """Warnings that the file may say something else than `rows` does."""

    @property
    def name(self) -> str:
        """The heading above it on a page, or its sheet's name."""
        return self.caption or self.sheet.name

    @cached_property
    def merged(self) -> dict[int, dict[int, Merge]]:
        """The range that each merged cell belongs to, by row and column."""
        cells: dict[int, dict[int, Merge]] = {}
        area = 0
        for merge in self.merges:
            if merge.top >= len(self.rows) or merge.left >= self.width:
                continue
            rows = range(merge.top, min(merge.bottom + 1, len(self.rows)))
            columns = dict.fromkeys(range(merge.left, min(merge.right + 1, self.width)), merge)
            area += len(rows) * len(columns)
            limits.CELLS.check(area, str(self.sheet))
            for row in rows:
                cells.setdefault(row, {}).update(columns)
        return cells

    def merge_at(self, row: int, column: int) -> Merge | None:
        return self.merged[row].get(column) if row in self.merged else None

    def is_merged_from_above(self, row: int, column: int) -> bool:
        merge = self.merge_at(row, column)
        return merge is not None and merge.top < row

    def shown(self, row: int, column: int) -> str:
        """The text that a user sees at a cell, merged or not."""
        if self.merges and (merge := self.merge_at(row, column)):
            return self.rows[merge.top][merge.left]
        return self.rows[row][column]

    def without_formats(self, cells: Iterable[tuple[int, int]]) -> "Grid":
        """The same grid with the plain number or date in each of these cells, given by row and column."""
        rows = list(self.rows)
        for row, column in cells:
            if plain := self.unformatted.get(row, {}).get(column):
                rows[row] = [*rows[row][:column], plain, *rows[row][column + 1 :]]
        return replace(self, rows=rows)

    def place(self, first: int, last: int | None = None) -> Place:
        """The place of a row, or of a run of rows."""
        if last is None or last == first:
            return self.sheet.row(self.lines[first])
        return Place(self.sheet, self.lines[first], last_line=self.lines[last])


def grid_of(sheet: Sheet, rows: Sequence[list[str]], lines: Sequence[int] = (), merges: Sequence[Merge] = ()) -> Grid:
    """Rows of any length as a rectangle, if they are within the limits."""
    lines = lines or range(1, len(rows) + 1)
    field_counts = [len(row) for row in rows]
    width = max(field_counts, default=0)
    check_extent(sheet, len(rows), width)
    padded = []
    for line, row in zip(lines, rows, strict=True):
        if row and max(map(len, row)) > limits.CELL_LENGTH.most:
            longest = max(row, key=len)
            limits.CELL_LENGTH.check(len(longest), sheet.cell(line, row.index(longest)))
        padded.append(row if len(row) == width else row + [""] * (width - len(row)))
    return Grid(sheet, padded, width, field_counts, lines, merges)


def check_extent(sheet: Sheet, height: int, width: int) -> None:
    place = f"{sheet}, which reaches row {height:,} and column {column_letter(width - 1)}"
    limits.ROWS.check(height, place)
    limits.COLUMNS.check(width, place)
    limits.CELLS.check(height * width, place)


def cell_text(value: object) -> str:
    """A cell's value as a spreadsheet would show it, with dates in ISO form."""
    if isinstance(value, str):
        return value.replace("\r\n", "\n").strip()
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime):
        return value.date().isoformat() if value.time() == time() else value.isoformat(" ", "minutes")
    if isinstance(value, date):
        return value.isoformat()
    return "" if value is None else str(value)
