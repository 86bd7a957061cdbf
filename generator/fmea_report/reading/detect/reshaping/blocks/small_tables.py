"""The pieces of a table that has its labels down the side, or that only gives one failure's ratings."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from fmea_report.model.fields import OCCURRENCE, SEVERITY, SOD, Meaning
from fmea_report.reading.detect.anchors import TOP_ROWS
from fmea_report.reading.detect.cell_texts import filled_cells
from fmea_report.reading.detect.reshaping.blocks.pieces import OF_A_FAILURE, RATINGS_AND_RPN, Piece, meanings_of
from fmea_report.reading.detect.reshaping.blocks.titles import named_in, starts_with_an_id
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import refers_to_rows
from fmea_report.reading.lexicon.rating_groups import is_of_new_ratings, is_of_ratings
from fmea_report.reading.lexicon.vocabulary import vocabulary

_OF_WHOLE_ROWS = {Meaning.FAILURE_MODE, Meaning.FAILURE_MODE_ID, Meaning.ID, Meaning.ITEM, SEVERITY}
_BESIDE_RATINGS = {Meaning.PRIORITY, Meaning.STATUS, Meaning.ACTION, Meaning.OWNER, Meaning.SPECIAL}


def is_of_blocks(grid: Grid) -> bool:
    if grid.unhidden or grid.excess:
        return False
    is_two_columns = grid.width == 2 and any(meanings_of(row[0]) & OF_A_FAILURE for row in grid.rows[1:TOP_ROWS])
    return _has_labels(grid) or is_a_strip(grid) or (is_two_columns and (grid.is_on_a_page or not grid.sheet.name))


def _has_labels(grid: Grid) -> bool:
    """Whether a line starts with a label for the severity, and has a number after it."""
    lines = (filled_cells(row) for row in grid.rows[:TOP_ROWS])
    return any(len(cells) > 1 and cells[1][0].isdigit() and SEVERITY in meanings_of(cells[0]) for cells in lines)


def is_a_strip(grid: Grid) -> bool:
    """Whether it is a page's table with one line of ratings and no failure, or with lines for before and after."""
    if not grid.is_on_a_page or len(grid.rows) < 2:
        return False
    has_stages = len(grid.rows) == 3 and is_of_ratings(grid.rows[1][0]) and is_of_new_ratings(grid.rows[2][0])
    if len(grid.rows) > 2 and not has_stages:
        return False
    headings = grid.rows[0][1:] if has_stages else grid.rows[0]
    return any(meanings_of(cell) & RATINGS_AND_RPN for cell in headings) and all(map(_may_head_a_strip, headings))


def _may_head_a_strip(heading: str) -> bool:
    is_an_aside = vocabulary().mentions("asides", heading) or Meaning.JUSTIFICATION in meanings_of(heading)
    goes_with_ratings = not meanings_of(heading).isdisjoint({*RATINGS_AND_RPN, *_BESIDE_RATINGS})
    return is_an_aside or goes_with_ratings or is_of_ratings(heading)


def lists_parts(grid: Grid) -> bool:
    """Whether a page's table may list the causes or the actions of the failure above it. It names none itself."""
    if not grid.is_on_a_page or len(grid.rows) < 2 or grid.unhidden or grid.excess or grid.struck:
        return False
    meanings = [meanings_of(cell) for cell in grid.rows[0]]
    named = frozenset[str]().union(*meanings)
    if not named.isdisjoint(_OF_WHOLE_ROWS) or any(map(refers_to_rows, grid.rows[0])):
        return False
    return Meaning.ACTION in meanings[0] or (Meaning.CAUSE in meanings[0] and OCCURRENCE in named)


def pieces_of_parts(grid: Grid) -> Iterator[Piece]:
    """Each line as an item of a list, with its other cells under it. An action's ratings are the new ones."""
    header = grid.rows[0]
    of_actions = Meaning.ACTION in meanings_of(header[0])
    for row, line in zip(grid.rows[1:], grid.lines[1:], strict=True):
        for at, (label, text) in enumerate(zip(header, row, strict=True)):
            piece = Piece(line, text, label or "Note", depth=2 if at else 1)
            is_new = of_actions and meanings_of(label) & RATINGS_AND_RPN and not piece.is_new
            if text:
                yield replace(piece, label=f"New {label}") if is_new else piece


def pieces_of_a_table(grid: Grid) -> list[Piece]:
    if is_a_strip(grid):
        return list(_pieces_of_a_strip(grid))
    pieces = list(_pieces_of_rows(grid))
    # A table on a page has a header, such as 'Field | Value'.
    if not (grid.caption or grid.is_on_a_page) or meanings_of(pieces[0].label):
        return pieces
    header = ": ".join(dict.fromkeys(filter(None, grid.rows[0])))
    is_a_title = starts_with_an_id(header) or named_in(header, Meaning.FAILURE_MODE)
    return [Piece(grid.lines[0], header, level=6), *pieces[1:]] if is_a_title else pieces[1:]


def _pieces_of_a_strip(grid: Grid) -> Iterator[Piece]:
    first = 1 if len(grid.rows) > 2 else 0
    for stage, row, line in zip(("", "New "), grid.rows[1:], grid.lines[1:], strict=False):
        for label, value in zip(grid.rows[0][first:], row[first:], strict=True):
            yield Piece(line, value, stage + label, is_unclear=bool(grid.struck))


def _pieces_of_rows(grid: Grid) -> Iterator[Piece]:
    new = _column_of_new_ratings(grid)
    for row, line in enumerate(grid.lines):
        cells = [cell for at, cell in enumerate(grid.rows[row]) if cell and at != new]
        if row in grid.struck:
            yield Piece(line, "", is_unclear=True)
        if len(cells) > 1 or (cells and meanings_of(cells[0])):
            yield from _labelled(line, cells)
        else:
            yield Piece(line, "".join(cells), level=len(cells))
    if new:
        yield from (Piece(grid.lines[-1], row[new], f"New {row[0]}") for row in grid.rows[1:])


def _column_of_new_ratings(grid: Grid) -> int | None:
    """In a table such as 'Factor | Before | After'."""
    return next((at for at, cell in enumerate(grid.rows[0]) if at > 1 and is_of_new_ratings(cell)), None)


def _labelled(line: int, cells: Sequence[str]) -> Iterator[Piece]:
    labels, values = [cell.rstrip(" :：") for cell in cells[::2]], [*cells[1::2], ""]
    if len(cells) <= 2 or (len(cells) % 2 == 0 and all(map(meanings_of, labels))):
        yield from (Piece(line, value, label) for label, value in zip(labels, values, strict=False))
    elif len(cells) == 3 and not meanings_of(labels[0]).isdisjoint(SOD) and not cells[2][0].isdigit():
        yield Piece(line, cells[1], labels[0], remark=cells[2])
    else:
        yield Piece(line, " ".join(cells), is_unclear=bool(meanings_of(labels[0]) & {*SOD}))
