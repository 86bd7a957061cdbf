"""Makes one table of failures that each have a block of labelled lines, such as 'Severity: 8'."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

from fmea_report.model.fields import OCCURRENCE, SEVERITY, Meaning
from fmea_report.model.messages import Listed, Message, Plural, Text
from fmea_report.model.places import Sheet
from fmea_report.model.text import comparable
from fmea_report.reading.cells.ratings import RatingReader
from fmea_report.reading.detect.anchors import TOP_ROWS, rating_anchors
from fmea_report.reading.detect.reshaping.inline_ratings import with_a_piece_for_each_rating
from fmea_report.reading.detect.reshaping.labels import (
    Piece,
    is_a_strip,
    meanings_of,
    pieces_of_a_strip,
    pieces_of_prose,
    pieces_of_rows,
    with_remark_apart,
)
from fmea_report.reading.grid import Grid, grid_of
from fmea_report.reading.lexicon.answers import awaits_a_rating
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.vocabulary import vocabulary

_OF_A_FAILURE = {Meaning.FAILURE_MODE, Meaning.EFFECT, Meaning.CAUSE}
_LINKS = _OF_A_FAILURE - {Meaning.FAILURE_MODE}
_ID_IN_TITLE = re.compile(r"([A-Z][A-Z\d_-]{0,15}\d|\d+(?:\.\d+)*)(?:[:.)]| [-–—])? +(.*)")
_RANGE = re.compile(r"1\b.{0,80}(?: to| a| bis|[-–,;→]) ?(?:[3-9]|10)\b")
"""Explains a factor, as '1 (none) to 10 (fire)' does."""
_SCORE = re.compile(r"\w+ ?= ?\d")
_TITLE_LEVELS = range(1, 7)
"""Those of Markdown and HTML."""
_READER = RatingReader({})


@dataclass(frozen=True)
class _Block:
    pieces: Sequence[Piece]

    @cached_property
    def title(self) -> Piece | None:
        return self.pieces[0] if self.pieces[0].level else None

    @cached_property
    def values(self) -> list[Piece]:
        """Its labelled pieces, each with the texts that go on below it."""
        values: list[Piece] = []
        is_open = False
        for piece in self.pieces:
            if piece.label:
                values.append(piece)
                is_open = True
            elif is_open and piece.text and not piece.level and not (values[-1].text and _is_a_rating(values[-1])):
                values[-1] = replace(values[-1], text=f"{values[-1].text}\n{piece.text}".strip())
            else:
                is_open = is_open and not piece.level and not values[-1].text
        return [each for each in values if each.text]

    @cached_property
    def severities(self) -> list[Piece]:
        return list(filter(_is_a_severity, self.values))

    @cached_property
    def modes(self) -> list[Piece]:
        return [each for each in self.values if Meaning.FAILURE_MODE in meanings_of(each.label)]

    @property
    def is_rated(self) -> bool:
        return any(_is_a_level(each.text) for each in self.severities)

    @property
    def describes(self) -> bool:
        return any(meanings_of(each.label) & _OF_A_FAILURE for each in self.values)

    @property
    def has_links(self) -> bool:
        return any(meanings_of(each.label) & _LINKS for each in self.values)

    @property
    def code(self) -> str:
        """Its id, if it is rated and that is more than a number."""
        written = dict(self.cells()).get("ID", "")
        return written if self.is_rated and written[:1].isalpha() else ""

    @property
    def is_a_failure(self) -> bool:
        """A list that only explains the factors is none."""
        if self.describes:
            return bool(self.severities or self.modes)
        return bool(self.title) and any(
            _is_a_level(each.text) or awaits_a_rating(each.text) for each in self.severities
        )

    @property
    def is_clear(self) -> bool:
        """Two severities may be those of two failures."""
        named = Counter(comparable(each.label) for each in self.modes)
        is_single = len(self.severities) < 2 and max(named.values(), default=0) < 2
        return is_single and not any(piece.is_unclear for piece in self.pieces)

    def cells(self) -> Iterator[tuple[str, str]]:
        """Each heading with its value."""
        title = _without_its_label(self.title.text) if self.title else ""
        if found := _ID_IN_TITLE.fullmatch(title):
            if not any(Meaning.ID in meanings_of(each.label) for each in self.values):
                yield "ID", found[1]
            title = found[2]
        if not self.modes:
            yield "Failure mode", title
        yield from ((each.label, each.text) for each in self.values)
        notes = [title if self.modes else "", *(each.remark for each in self.values)]
        if any(notes):
            yield "Note", "\n".join(filter(None, notes))


def _without_its_label(title: str) -> str:
    """'Leak' of 'Failure mode 2: Leak'."""
    label, _, rest = title.partition(": ")
    is_spelt_out = len(label.split()) > 1 and Meaning.FAILURE_MODE in meanings_of(label.rstrip("#0123456789 "))
    return rest if rest and is_spelt_out else title


def with_blocks_as_tables(grids: Sequence[Grid]) -> list[Grid]:
    """The grids, with a table for each page of blocks. Beside a full table, blocks only explain its rows."""
    pages = [list(page) for _, page in groupby(grids, lambda grid: grid.sheet)]
    blocks = [_blocks_on(page) for page in pages]
    all_blocks = [block for each in blocks for block in each]
    if not any(block.is_rated for block in all_blocks):
        return list(grids)
    if in_tables := sum(map(_rated_lines, grids)):
        if len(pages) == 1 and _tell_more(all_blocks, grids, in_tables):
            # The blocks lead, so that the table is then found to repeat them.
            *tables, of_blocks = _with_table(grids, all_blocks)
            return [of_blocks, *tables]
        return _with_unread_blocks(grids, pages, blocks, in_tables)
    if not _can_be_rows(all_blocks):
        return list(grids)
    return [grid for page, own in zip(pages, blocks, strict=True) for grid in _with_table(page, own)]


def _tell_more(blocks: Sequence[_Block], grids: Sequence[Grid], in_tables: int) -> bool:
    """Whether the tables only sum up the blocks: they have the same ids, and neither effects nor causes."""
    tables = list(filter(_rated_lines, grids))
    if any(map(_has_links, tables)) or not any(block.has_links for block in blocks) or not _can_be_rows(blocks):
        return False
    ids = {block.code for block in blocks if block.is_a_failure}
    return len(ids - {""}) == in_tables and ids <= {row[0] for grid in tables for row in grid.rows[1:]}


def _has_links(grid: Grid) -> bool:
    return any(_LINKS.intersection(interpret(cell).guesses) for cell in grid.rows[0])


def _can_be_rows(blocks: Sequence[_Block]) -> bool:
    failures = [block for block in blocks if block.is_a_failure]
    # Ratings under a title may be the means of an FMEA, if they stand only once.
    is_lone = len(failures) == 1 and not failures[0].describes
    return not is_lone and all(block.is_clear for block in failures)


def _is_a_level(text: str) -> bool:
    rating = text.removesuffix("/10").removesuffix("/5")
    return text[:1].isdigit() and not _RANGE.match(text) and _READER.can_read(SEVERITY, rating)


def _is_a_rating(piece: Piece) -> bool:
    return _is_a_level(piece.text)


def _scores(piece: Piece) -> bool:
    """'Risk' labels a failure, unless its figures follow: 'Risk: S=8, O=3'."""
    return vocabulary().is_one_of("rating_lines", piece.label) and bool(_SCORE.match(piece.text))


def _is_a_severity(piece: Piece) -> bool:
    """'Impact' heads an effect, unless it has a number."""
    meanings = meanings_of(piece.label)
    return SEVERITY in meanings and (Meaning.EFFECT not in meanings or _is_a_rating(piece))


def _has_labels(grid: Grid) -> bool:
    """Whether a line starts with a label for the severity, and has a number after it."""
    lines = (list(filter(None, row)) for row in grid.rows[:TOP_ROWS])
    return any(len(cells) > 1 and cells[1][0].isdigit() and SEVERITY in meanings_of(cells[0]) for cells in lines)


def _is_of_blocks(grid: Grid) -> bool:
    if grid.unhidden or grid.excess:
        return False
    is_two_columns = grid.width == 2 and any(meanings_of(row[0]) & _OF_A_FAILURE for row in grid.rows[1:TOP_ROWS])
    return _has_labels(grid) or is_a_strip(grid) or (is_two_columns and not grid.sheet.name)


def _blocks_on(page: Sequence[Grid]) -> list[_Block]:
    """The page, cut in the first way that leaves no block two severities: at ever lower titles, or else at a label."""
    pieces = _pieces_on(page)
    if not any(piece.label and _is_a_severity(piece) for piece in pieces):
        return []
    by_titles = [_cut(pieces, _starts_by_titles(pieces, level)) for level in _TITLE_LEVELS]
    titled = _with_bold_titles(pieces)
    by_bold = _cut(titled, _starts_by_titles(titled, _TITLE_LEVELS[-1]))
    for blocks in (*by_titles, by_bold, _cut(pieces, _starts_by_first_label(pieces))):
        if all(len(block.severities) < 2 for block in blocks):
            return blocks
    return by_titles[-1]


def _with_bold_titles(pieces: Sequence[Piece]) -> list[Piece]:
    """A bold line is a title if a failure's first label follows it."""
    titled = list(pieces)
    filled = [at for at, piece in enumerate(pieces) if piece.text or piece.label]
    for at, following in pairwise(filled):
        piece, opens = pieces[at], meanings_of(pieces[following].label) & {*_OF_A_FAILURE, SEVERITY}
        if piece.as_title and opens and not meanings_of(piece.label):
            titled[at] = Piece(piece.line, piece.as_title, level=_TITLE_LEVELS[-1])
    return titled


def _pieces_on(page: Sequence[Grid]) -> list[Piece]:
    """Those of its prose and of its tables of labels, in the order of their lines."""
    pieces = [piece for grid in page for piece in pieces_of_prose(grid)]
    for grid in filter(_is_of_blocks, page):
        if grid.caption and not grid.prose and len(page) == 1:
            pieces.append(Piece(0, grid.caption, level=1))
        own = list(pieces_of_a_strip(grid) if is_a_strip(grid) else pieces_of_rows(grid))
        # A table on a page has a header, such as 'Field | Value'.
        has_header = (grid.caption or grid.is_on_a_page) and not meanings_of(own[0].label)
        pieces += own[1:] if has_header else own
    return _with_plain_ratings(sorted(pieces, key=lambda piece: piece.line))


def _with_plain_ratings(pieces: list[Piece]) -> list[Piece]:
    """Where severities have lines of their own, a line with all the ratings only repeats them."""
    if not any(piece.label and _is_a_severity(piece) and _is_a_rating(piece) for piece in pieces):
        pieces = with_a_piece_for_each_rating(pieces)
    pieces = [replace(piece, label="Note") if _scores(piece) else piece for piece in pieces]
    return [piece if _is_a_rating(piece) or _RANGE.match(piece.text) else with_remark_apart(piece) for piece in pieces]


def _starts_by_titles(pieces: Sequence[Piece], lowest_level: int) -> list[int]:
    return [at for at, piece in enumerate(pieces) if 0 < piece.level <= lowest_level]


def _starts_by_first_label(pieces: Sequence[Piece]) -> list[int]:
    """Where the label recurs with which each block starts. Those of a title block stand only once."""
    counts = Counter(comparable(piece.label) for piece in pieces if piece.label)
    first = next((label for label, count in counts.items() if count > 1), None)
    return [at for at, piece in enumerate(pieces) if comparable(piece.label) == first]


def _cut(pieces: Sequence[Piece], starts: Sequence[int]) -> list[_Block]:
    ranges = zip([0, *starts], [*starts, len(pieces)], strict=True)
    return [_Block(pieces[start:end]) for start, end in ranges if start < end]


def _rated_lines(grid: Grid) -> int:
    """How many lines have numbers under headings for both the severity and the occurrence. A strip is a block's."""
    if is_a_strip(grid):
        return 0
    most = 0
    for anchor in rating_anchors(grid, ()):
        senses = list(map(interpret, grid.rows[anchor]))
        rating = [at for at, sense in enumerate(senses) if sense.may_rate(SEVERITY) or sense.may_rate(OCCURRENCE)]
        lines = (row for row in grid.rows[anchor + 1 :] if sum(_is_a_level(row[at]) for at in rating) > 1)
        if most := sum(1 for _ in lines):
            break
    return most


def _with_unread_blocks(
    grids: Sequence[Grid], pages: Sequence[Sequence[Grid]], blocks: Sequence[Sequence[_Block]], in_tables: int
) -> list[Grid]:
    places = [
        page[0].sheet.row(block.severities[0].line)
        for page, own in zip(pages, blocks, strict=True)
        for block in own
        if block.is_a_failure and block.is_rated
    ]
    if len(places) <= in_tables:
        return list(grids)
    doubt = Message(
        "More failures are rated in blocks of labelled lines than in tables, and only the tables were read. "
        "Add to a table those that it lacks: {places}.",
        places=Listed(places, 4),
    )
    return [replace(grid, doubts=[*grid.doubts, doubt]) for grid in grids]


def _with_table(page: Sequence[Grid], blocks: Sequence[_Block]) -> list[Grid]:
    """The page's grids, with one table in the place of those that are blocks."""
    if not any(block.is_a_failure and block.is_rated for block in blocks):
        return list(page)
    failures, sheet = [block for block in blocks if block.is_a_failure], page[0].sheet
    said = Plural(
        "{count} block of labelled lines in {sheet} was read as a row. The column letters count its labels.",
        "{count} blocks of labelled lines in {sheet} were read as rows. The column letters count their labels.",
        count=len(failures),
        sheet=sheet,
    )
    table = replace(
        _table_of(sheet, failures),
        prose=_prose_around_failures(blocks),
        page=page[0].page,
        margins=page[0].margins,
        has_comments=page[0].has_comments,
        encoding=page[0].encoding,
        notices=[*page[0].notices, said],
        doubts=[*page[0].doubts, *_on_gaps(sheet, blocks)],
    )
    return [*(grid for grid in page if grid.rows and not _is_of_blocks(grid)), table]


def _prose_around_failures(blocks: Sequence[_Block]) -> list[tuple[int, str]]:
    """The texts of the other blocks, each after the number of its line."""
    around = [piece for block in blocks if not block.is_a_failure for piece in block.pieces if piece.text]
    return [(piece.line, f"{piece.label}: {piece.text}" if piece.label else piece.text) for piece in around]


def _table_of(sheet: Sheet, blocks: Sequence[_Block]) -> Grid:
    headings: dict[tuple[str, int], str] = {}
    rows = []
    for block in blocks:
        row, seen = {}, Counter[str]()
        for heading, text in block.cells():
            name = "".join(vocabulary().essence(heading.partition(" (")[0])) or heading
            key = name, seen[name]
            seen[name] += 1
            headings.setdefault(key, heading)
            row[key] = text
        rows.append(row)
    lines = [(block.modes or block.severities)[0].line for block in blocks]
    cells = [list(headings.values()), *([row.get(key, "") for key in headings] for row in rows)]
    return grid_of(sheet, cells, [lines[0] - 1, *lines])


def _titles_like_failures(blocks: Sequence[_Block]) -> list[Piece]:
    """The titles of other blocks that look like the failures', and stand among them or are numbered as they are."""
    failures = [block for block in blocks if block.is_a_failure]
    shapes = {_shape(block.title) for block in failures if block.title}
    first, last = failures[0].pieces[0].line, failures[-1].pieces[0].line

    def is_alike(title: Piece) -> bool:
        shape = _shape(title)
        return shape in shapes and (first < title.line < last or bool(shape.stem))

    return [block.title for block in blocks if block.title and not block.is_a_failure and is_alike(block.title)]


def _on_gaps(sheet: Sheet, blocks: Sequence[_Block]) -> Iterator[Text]:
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
