"""The table that a page's blocks make."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

from fmea_report.model.fields import SOD, Meaning
from fmea_report.model.messages import Listed, Message, Plural, Text
from fmea_report.model.places import Place, RearrangedSheet, Sheet
from fmea_report.reading.detect.reshaping.blocks.block import Block
from fmea_report.reading.detect.reshaping.blocks.pieces import Piece, meanings_of
from fmea_report.reading.detect.reshaping.blocks.small_tables import is_of_blocks, lists_parts
from fmea_report.reading.detect.reshaping.blocks.titles import named_in
from fmea_report.reading.formats.yaml_tree.table import on_unnamed_ratings
from fmea_report.reading.grid import Grid, grid_of
from fmea_report.reading.lexicon.answers import kind_in_heading
from fmea_report.reading.lexicon.vocabulary import vocabulary

_Column = tuple[str, int]
"""What its label says, and how often that has stood before in the block."""


class BlockPage(NamedTuple):
    grids: Sequence[Grid]
    numbered: Sequence[Grid]
    """The same grids, with the lines by which the blocks know them."""
    blocks: Sequence[Block]

    @property
    def sheet(self) -> Sheet:
        return self.numbered[0].sheet


def with_table(page: BlockPage) -> list[Grid]:
    """The page's grids, with one table in the place of those that are blocks."""
    blocks, first = page.blocks, page.grids[0]
    if not any(block.is_a_failure and block.is_rated for block in blocks):
        return list(page.grids)
    failures, sheet = [block for block in blocks if block.is_a_failure], page.sheet
    unnamed = [each.line for block in failures for each in block.values if each.is_unnamed]
    said = Plural(
        "{count} block of labelled lines in {sheet} was read as a row. The column letters count its labels.",
        "{count} blocks of labelled lines in {sheet} were read as rows. The column letters count their labels.",
        count=len(failures),
        sheet=sheet,
    )
    table = replace(
        _table_of(sheet, blocks),
        is_of_blocks=True,
        prose=_prose_around_failures(blocks),
        page=first.page,
        margins=first.margins,
        has_comments=first.has_comments,
        encoding=first.encoding,
        notices=[*first.notices, said],
        doubts=[*first.doubts, *_on_gaps(sheet, blocks), *on_unnamed_ratings(sheet, unnamed)],
    )
    pairs = zip(page.grids, page.numbered, strict=True)
    return [*(grid for grid, numbered in pairs if grid.rows and not _is_taken(numbered, failures)), table]


def _is_taken(grid: Grid, failures: Sequence[Block]) -> bool:
    """Whether its cells are in the table of blocks."""
    if is_of_blocks(grid):
        return True
    return lists_parts(grid) and any(each.pieces[0].line <= grid.lines[1] <= each.pieces[-1].line for each in failures)


def _prose_around_failures(blocks: Sequence[Block]) -> list[tuple[int, str]]:
    """The texts of the other blocks, each after the number of its line."""
    around = [piece for block in blocks if not block.is_a_failure for piece in block.pieces if piece.text]
    return [(piece.line, f"{piece.label}: {piece.text}" if piece.label else piece.text) for piece in around]


def _table_of(sheet: Sheet, blocks: Sequence[Block]) -> Grid:
    headings: dict[_Column, str] = {}
    rows, lines = [], []
    labels = {Meaning.ACTION: _label_of_all_actions(blocks)}
    if any(len(block.rows) > 1 for block in blocks if block.is_a_failure):
        labels[Meaning.ID] = "Failure mode ID"
    for block, item in _with_their_items(blocks):
        rows += [_by_columns([*_relabelled(cells, labels), *item], headings) for cells in block.rows]
        lines += _lines_of(block)
    cells = [list(headings.values()), *([row[key].text if key in row else "" for key in headings] for row in rows)]
    origins = dict(_origins(sheet, [lines[0] - 1, *lines], [{}, *rows], list(headings)))
    return grid_of(RearrangedSheet(sheet.file, sheet.name, origins), cells, [lines[0] - 1, *lines])


def _origins(
    sheet: Sheet, lines: Sequence[int], rows: Sequence[Mapping[_Column, Piece]], columns: Sequence[_Column]
) -> Iterator[tuple[tuple[int, int | None], Place]]:
    """A cell is on the line that has its label."""
    for line, row in zip(lines, rows, strict=True):
        yield (line, None), sheet.as_written(sheet.row(line))
        for at, column in enumerate(columns):
            own = row[column].line if column in row else line
            yield (line, at), sheet.as_written(sheet.cell(own or line, at))


def _relabelled(cells: Sequence[Piece], labels: Mapping[Meaning, str]) -> Iterator[Piece]:
    for cell in cells:
        label = next((label for meaning, label in labels.items() if label and cell.means(meaning)), cell.label)
        yield replace(cell, label=label)


def _label_of_all_actions(blocks: Sequence[Block]) -> str:
    """One block may say 'Mitigation' and the next 'Actions'. Blank if any has both, or a label tells a kind."""
    rows = (row for block in blocks if block.is_a_failure for row in block.rows)
    labels = [[each.label for each in row if each.means(Meaning.ACTION)] for row in rows]
    if any(len(own) > 1 for own in labels):
        return ""
    every = list(chain.from_iterable(labels))
    return every[0] if every and not any(map(kind_in_heading, every)) else ""


def _with_their_items(blocks: Sequence[Block]) -> Iterator[tuple[Block, list[Piece]]]:
    """Each failure, with the item that a higher title such as 'Component: Pump' names, unless it has its own."""
    item: list[Piece] = []
    for block in blocks:
        if block.title and item and block.title.level <= item[0].level:
            item = []
        if block.is_a_failure:
            yield block, [] if any(each.means(Meaning.ITEM) for each in block.values) else item
        elif block.title and (name := named_in(block.title.text, Meaning.ITEM)):
            item = [replace(block.title, text=name, label="Item")]


def _by_columns(cells: Sequence[Piece], headings: dict[_Column, str]) -> dict[_Column, Piece]:
    """Labels that differ only in their spelling share a column. New ones are added to `headings`."""
    row, seen = {}, Counter[str]()
    for cell in cells:
        name = _column_of(cell)
        key = name, seen[name]
        seen[name] += 1
        headings.setdefault(key, cell.label)
        row[key] = cell
    return row


def _column_of(cell: Piece) -> str:
    """'S' and 'Severity (1-10)' share a column."""
    factors = meanings_of(cell.label).intersection(SOD)
    if len(factors) == 1 and (cell.is_a_rating or len(meanings_of(cell.label)) == 1) and not cell.is_new:
        cell = replace(cell, label=min(factors))
    return "".join(vocabulary().essence(cell.label if cell.is_new else cell.label.partition(" (")[0])) or cell.label


def _lines_of(block: Block) -> list[int]:
    """Where each of its rows is: at its failure mode or its severity, or among several at its cause."""
    if len(block.rows) == 1:
        return [(block.modes or block.severities)[0].line]
    return [next(each.line for each in row if each.means(Meaning.CAUSE)) for row in block.rows]


def _titles_like_failures(blocks: Sequence[Block]) -> list[Piece]:
    """The titles of other blocks that look like the failures', and stand among them or are numbered as they are."""
    failures = [block for block in blocks if block.is_a_failure]
    shapes = {_shape(block.title) for block in failures if block.title}
    first, last = failures[0].pieces[0].line, failures[-1].pieces[0].line

    def is_alike(title: Piece) -> bool:
        shape = _shape(title)
        return shape in shapes and (first < title.line < last or bool(shape.stem))

    return [block.title for block in blocks if block.title and not block.is_a_failure and is_alike(block.title)]


def _on_gaps(sheet: Sheet, blocks: Sequence[Block]) -> Iterator[Text]:
    """Warns of unread sections, since a failure whose ratings are written in another way would else go missing."""
    if alike := _titles_like_failures(blocks):
        yield Message(
            "The sections at {places} stand among the failures, but have no line such as 'Severity: 8', and were not "
            "read.",
            places=Listed((sheet.row(each.line) for each in alike), 4),
        )


class _Shape(NamedTuple):
    """What the titles of a series have in common."""

    level: int
    stem: str
    """The letters before the number, as 'FM-' of 'FM-07: Leak'."""


def _shape(title: Piece) -> _Shape:
    stem = re.match(r"(\D{0,20})\d", title.text)
    return _Shape(title.level, stem[1] if stem else "")
