"""Turns a table that has its headings down the side, and a column for each failure."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from fmea_report.model.fields import OCCURRENCE, SEVERITY, SOD, Factor, Meaning
from fmea_report.model.messages import Message
from fmea_report.model.places import Place, RearrangedSheet
from fmea_report.reading.detect.anchors import TOP_ROWS
from fmea_report.reading.detect.cell_texts import filled_cells
from fmea_report.reading.detect.reshaping.blocks.pieces import (
    LONGEST_LABEL,
    OF_A_FAILURE,
    RATINGS_AND_RPN,
    is_a_level,
    meanings_of,
)
from fmea_report.reading.detect.senses import may_head_a_rating, may_head_a_rating_or_rpn
from fmea_report.reading.grid import Grid, grid_of
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.rating_groups import is_of_new_ratings
from fmea_report.reading.lexicon.vocabulary import vocabulary

_LAST_COLUMN_OF_LABELS = 3
_WIDEST_GAP = 2
_LETTER = re.compile(r"^[A-Z](?:$| ?[(=:])|\([A-Z]\)$")
_Cell = tuple[int, int]
"""A row and a column of the grid as it was."""


def upright(grid: Grid) -> Grid:
    """The lines above and below the table stay as they are. Any other grid is returned unchanged."""
    if grid.unhidden or grid.excess or len(grid.rows) > TOP_ROWS:
        return grid
    candidates = (_Sideways(grid, column) for column in range(min(_LAST_COLUMN_OF_LABELS + 1, grid.width - 2)))
    sideways = next((each for each in candidates if each.is_of_failures), None)
    return sideways.turned() if sideways else grid


@dataclass(frozen=True)
class _Sideways:
    grid: Grid
    column: int
    """That of the headings."""

    @property
    def is_of_failures(self) -> bool:
        """Whether two or more columns each have ratings, and a text of their own about a failure."""
        severities, occurrences = self._rated(SEVERITY), self._rated(OCCURRENCE)
        if not severities or not occurrences or severities[0] == occurrences[0] or not self._is_one_table(severities):
            return False
        rated = self._numbered(severities[0]) | self._numbered(occurrences[0])
        meanings = {row: OF_A_FAILURE.intersection(interpret(self._label(row)).guesses) for row in self._span}
        # A legend has an effect for each level, but neither a failure mode nor a cause.
        is_named = any(each - {Meaning.EFFECT} for each in meanings.values()) or self._tells_apart(self._span[0], rated)
        return is_named and any(self._tells_apart(row, rated) for row, each in meanings.items() if each)

    def _is_one_table(self, severities: Sequence[int]) -> bool:
        """Further failures may go on under the first ones, with the headings over again. They would be lost."""
        labels = [self._label(row) for row in range(len(self.grid.rows)) if len(self._filled(row)) > 1]
        naming = [label for label in labels if meanings_of(label) & {Meaning.FAILURE_MODE, Meaning.CAUSE}]
        return len(set(naming)) == len(naming) and all(row in self._span for row in severities)

    def _filled(self, row: int) -> list[str]:
        return filled_cells(self.grid.rows[row][self.column + 1 :])

    def _label(self, row: int) -> str:
        return self.grid.rows[row][self.column]

    def _numbered(self, row: int) -> set[int]:
        return {at for at, cell in enumerate(self.grid.rows[row]) if at > self.column and is_a_level(cell)}

    def _rated(self, factor: Factor) -> list[int]:
        """The rows that may rate it."""
        return [row for row in self._rows_of_numbers if interpret(self._label(row)).may_rate(factor)]

    @cached_property
    def _rows_of_numbers(self) -> list[int]:
        """Those that are headed as a rating is, and have as many numbers as texts."""
        headed = (row for row in range(len(self.grid.rows)) if _labels_a_rating(self._label(row)))
        return [row for row in headed if _are_numbers(self._filled(row))]

    def _tells_apart(self, row: int, columns: set[int]) -> bool:
        texts = {self.grid.rows[row][at] for at in columns}
        return sum(bool(text) and not is_a_level(text) and not meanings_of(text) & {*SOD} for text in texts) > 1

    @cached_property
    def _span(self) -> range:
        """The rows of the table: those around the severity, up to a gap after which no known heading has cells."""
        first = last = self._rated(SEVERITY)[0]
        while (above := self._next(first, -1)) is not None:
            first = above
        while (below := self._next(last, 1)) is not None:
            last = below
        return range(first, last + 1)

    def _next(self, row: int, step: int) -> int | None:
        """The table's next row in one direction. A gap, or a title over a group of rows, may stand between."""
        for at in range(row + step, row + step * (_WIDEST_GAP + 2), step):
            if not 0 <= at < len(self.grid.rows) or self._is_of_the_title(at):
                return None
            if self._filled(at) and (self._is_known(at) or (at == row + step and len(self._filled(at)) > 1)):
                return at
        return None

    def _is_known(self, row: int) -> bool:
        sense = interpret(self._label(row))
        return sense.is_exact or may_head_a_rating(sense)

    def _is_of_the_title(self, row: int) -> bool:
        """Whether it is a line of the title block, such as 'Product | Pump | Revision | B'."""
        if row > self._rated(SEVERITY)[0] or not vocabulary().label(self._label(row)):
            return False
        cells = self._filled(row)
        if len(cells) > 1:
            return bool(vocabulary().label(cells[1]))
        # An item that is merged across all the failures belongs to the table.
        is_an_item = Meaning.ITEM in meanings_of(self._label(row))
        return not (self.grid.merge_at(row, self.grid.width - 1) and is_an_item)

    def _headings(self) -> Iterator[str]:
        """Under a title or beside a group such as 'After actions', the ratings are the new ones."""
        is_new = False
        for row in self._span:
            label = self._label(row)
            group = self.grid.shown(row, self.column - 1) if self.column else ""
            if not self._filled(row) and not meanings_of(label):
                group, label = label or group, ""
            if group:
                is_new = is_of_new_ratings(group)
            yield _as_new(label) if is_new else label

    def _sources(self) -> list[list[_Cell]]:
        """For each row of the new grid, where its cells were."""
        grid, span = self.grid, self._span
        kept = [[(row, at) for at in range(grid.width)] for row in range(len(grid.rows))]
        turned = [[(row, at) for row in span] for at in range(self.column, grid.width)]
        above, below = kept[: span.start], kept[span.stop :]
        if below:
            turned.append([])  # A gap keeps those lines out of the table.
        return [*above, *turned, *below]

    def turned(self) -> Grid:
        grid, span, sources = self.grid, self._span, self._sources()
        rows = [[self._text(cell) for cell in cells] for cells in sources]
        rows[span.start] = self._with_first_heading(list(self._headings()))
        top = grid.lines[span.start]
        lines = [*grid.lines[: span.start], *range(top, top + len(rows) - span.start)]
        sheet = RearrangedSheet(grid.sheet.file, grid.sheet.name, dict(self._origins(lines, sources)))
        table = grid_of(sheet, rows, lines)
        said = Message(
            "The table at {place} has a column for each failure, and was turned. The column letters count its rows.",
            place=grid.place(span.start),
        )
        return replace(
            grid,
            sheet=sheet,
            rows=table.rows,
            width=table.width,
            field_counts=[table.width] * len(rows),
            lines=lines,
            merges=[each for each in grid.merges if each.bottom < span.start],
            struck=_moved(grid.struck, sources),
            unformatted=_moved(grid.unformatted, sources),
            notices=[*grid.notices, said],
        )

    def _text(self, cell: _Cell) -> str:
        """A cell that is merged over several failures is that of each."""
        row, column = cell
        merge = self.grid.merge_at(row, column)
        is_shared = merge is not None and row in self._span and merge.top == row and merge.left > self.column
        return self.grid.shown(row, column) if is_shared else self.grid.rows[row][column]

    def _with_first_heading(self, headings: list[str]) -> list[str]:
        """The corner says 'Field', or nothing. The row beside it has the failures' ids, or else their names."""
        if interpret(headings[0]).is_exact:
            return headings
        has_modes = any(Meaning.FAILURE_MODE in interpret(each).guesses for each in headings[1:])
        has_ids = any(Meaning.ID in meanings_of(each) for each in headings[1:])
        are_codes = all(cell[-1:].isdigit() for cell in self.grid.rows[self._span.start][self.column + 1 :] if cell)
        if are_codes and not has_ids:
            return ["ID", *headings[1:]]
        return headings if has_modes else ["Failure mode", *headings[1:]]

    def _origins(
        self, lines: Sequence[int], sources: Sequence[Sequence[_Cell]]
    ) -> Iterator[tuple[tuple[int, int | None], Place]]:
        """A failure as a whole is at the top of its column."""
        grid = self.grid
        for line, cells in zip(lines, sources, strict=True):
            for at, (row, column) in enumerate(cells):
                yield (line, at), grid.sheet.cell(grid.lines[row], column)
            if cells:
                row, column = cells[0]
                yield (line, None), Place(grid.sheet, grid.lines[row], column if row in self._span else None)


def _labels_a_rating(label: str) -> bool:
    """By a known heading, or by a letter. A failure in an upright table may well mention 'failure' or 'risk'."""
    return bool(_LETTER.search(label[:LONGEST_LABEL])) or not meanings_of(label).isdisjoint(SOD)


def _are_numbers(cells: Sequence[str]) -> bool:
    texts = [cell for cell in cells if not cell[0].isdigit()]
    return len(cells) > max(1, 2 * len(texts) - 1) and not any(meanings_of(each) & RATINGS_AND_RPN for each in texts)


def _as_new(label: str) -> str:
    sense = interpret(label)
    return f"New {label}" if may_head_a_rating_or_rpn(sense) and not sense.stage else label


def _moved(by_cell: Mapping[int, Mapping[int, str]], sources: Sequence[Sequence[_Cell]]) -> dict[int, dict[int, str]]:
    moved: dict[int, dict[int, str]] = {}
    for new_row, cells in enumerate(sources):
        for new_column, (row, column) in enumerate(cells):
            if text := by_cell.get(row, {}).get(column):
                moved.setdefault(new_row, {})[new_column] = text
    return moved
