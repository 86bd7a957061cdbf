"""Cuts a page into blocks."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from fmea_report.model.fields import SEVERITY, SOD, Meaning
from fmea_report.model.text import comparable
from fmea_report.reading.detect.reshaping.blocks.block import Block
from fmea_report.reading.detect.reshaping.blocks.pieces import (
    OF_A_FAILURE,
    Piece,
    is_a_description,
    meanings_of,
    without_its_number,
)
from fmea_report.reading.detect.reshaping.blocks.prose import LONGEST_TITLE, pieces_of_prose
from fmea_report.reading.detect.reshaping.blocks.ratings import with_plain_ratings
from fmea_report.reading.detect.reshaping.blocks.small_tables import (
    is_of_blocks,
    lists_parts,
    pieces_of_a_table,
    pieces_of_parts,
)
from fmea_report.reading.detect.reshaping.blocks.titles import id_and_name, named_in
from fmea_report.reading.detect.reshaping.named_ratings import ratings_in
from fmea_report.reading.grid import Grid

_TITLE_LEVELS = range(1, 7)
"""Those of Markdown and HTML."""
_OPENING = {*OF_A_FAILURE, SEVERITY, Meaning.ITEM, Meaning.FUNCTION}
"""What a failure's first label may mean."""


def blocks_on(page: Sequence[Grid]) -> list[Block]:
    """The page, cut in the first way that leaves no row two severities: at ever lower titles, or else at a label."""
    pieces = with_plain_ratings(_with_titles_as_labels(_pieces_on(page)))
    if not any(piece.is_a_severity for piece in pieces):
        return []
    chosen = None
    for blocks in _cuts(pieces):
        if all(each.has_one_severity_a_row for each in blocks) and (not chosen or _names_better(blocks, chosen)):
            chosen = blocks
    return chosen or _cut_at_titles(pieces, _TITLE_LEVELS[-1])


def _names_better(lower: Sequence[Block], higher: Sequence[Block]) -> bool:
    """Whether lower titles name the failures, where each item happens to have just one."""
    inner, outer = ([each for each in blocks if each.is_rated] for blocks in (lower, higher))
    are_the_same_failures = [each.severities for each in inner] == [each.severities for each in outer]
    if not are_the_same_failures or not all(map(_is_whole, inner, outer)):
        return False
    titles, others = ([each.title.text if each.title else "" for each in blocks] for blocks in (inner, outer))
    return all(titles) and _are_of_failures(titles, others)


def _is_whole(inner: Block, outer: Block) -> bool:
    """Whether it has all that the larger one says of the failure."""
    lost = (each for each in outer.values if each not in inner.values)
    return all(meanings_of(each.label) <= {Meaning.ITEM, Meaning.FUNCTION} for each in lost)


def _are_of_failures(titles: Sequence[str], higher: Sequence[str]) -> bool:
    """A title such as 'Details' recurs, and one above it has the failure's id."""
    if any(map(_tells_a_failure, higher)):
        return False
    are_items = all(named_in(each, Meaning.ITEM) for each in higher)
    return len(set(titles)) == len(titles) and (len(titles) > 1 or are_items or _tells_a_failure(titles[0]))


def _tells_a_failure(title: str) -> bool:
    return id_and_name(title)[0][:1].isalpha() or bool(named_in(title, Meaning.FAILURE_MODE))


def _cuts(pieces: Sequence[Piece]) -> Iterator[list[Block]]:
    yield from (_cut_at_titles(pieces, level) for level in _TITLE_LEVELS)
    titled = _with_lines_as_titles(pieces)
    yield _cut_at_titles(titled, _TITLE_LEVELS[-1])
    yield _cut(pieces, _starts_by_first_label(pieces))


def _pieces_on(page: Sequence[Grid]) -> list[Piece]:
    """Those of its prose and of its tables of labels, in the order of their lines."""
    pieces = [piece for grid in page for piece in pieces_of_prose(grid.prose)]
    for grid in filter(is_of_blocks, page):
        if grid.caption and not grid.prose and len(page) == 1:
            pieces.append(Piece(0, grid.caption, level=1))
        pieces += pieces_of_a_table(grid)
    for grid in page:
        if lists_parts(grid) and not is_of_blocks(grid):
            pieces += pieces_of_parts(grid)
    return sorted(pieces, key=lambda piece: piece.line)


def _with_titles_as_labels(pieces: Sequence[Piece]) -> list[Piece]:
    """'Causes' as a title is a label, if it has no titles under it, and recurs or stands within a failure."""
    labelled = dict(_lowest_titles_as_labels(pieces))
    if not labelled:
        return list(pieces)
    counts = Counter((title.level, comparable(own.label)) for title, own in labelled.items())
    levels = {level for (level, _), count in counts.items() if count > 1}
    within = set(_titles_within_one_failure(pieces))
    return [labelled.get(each, each) if each.level in levels or each in within else each for each in pieces]


def _lowest_titles_as_labels(pieces: Sequence[Piece]) -> Iterator[tuple[Piece, Piece]]:
    titles = [each for each in pieces if each.level]
    for title, following in pairwise([*titles, Piece(0, "")]):
        if following.level <= title.level and (label := _as_a_label(title)):
            yield title, label


def _titles_within_one_failure(pieces: Sequence[Piece]) -> Iterator[Piece]:
    """Those under a title whose own text has just one severity."""
    level, severities = 0, 0
    for piece in pieces:
        if not piece.level:
            severities += piece.is_a_severity or bool(ratings_in(f"{piece.label}: {piece.text}"))
        elif severities == 1 and 0 < level < piece.level:
            yield piece
        else:
            level, severities = piece.level, 0


def _as_a_label(title: Piece) -> Piece | None:
    label, _, value = title.text.replace("：", ":").partition(":")
    meanings = meanings_of(without_its_number(label) if value else label)
    has_a_value = not meanings.isdisjoint((*SOD, Meaning.RPN)) or meanings == {Meaning.CAUSE}
    if not meanings or (value.strip() and not has_a_value):
        return None
    return Piece(title.line, value.strip(), label.strip())


def _with_lines_as_titles(pieces: Sequence[Piece]) -> list[Piece]:
    """A bold line, or one that has labelled lines under it, is a title if a failure's first label follows it."""
    titled = list(pieces)
    filled = [at for at, piece in enumerate(pieces) if piece.text or piece.label]
    for at, following in pairwise(filled):
        text = pieces[at].as_title or _as_a_head(pieces, at, following)
        opens = meanings_of(pieces[following].label) & _OPENING or is_a_description(pieces[following].label)
        if text and opens and not meanings_of(pieces[at].label):
            titled[at] = replace(pieces[at], text=text, label="", level=_TITLE_LEVELS[-1])
    return titled


def _as_a_head(pieces: Sequence[Piece], at: int, following: int) -> str:
    """The text of a plain line that the next is indented under, or that stands alone after a gap and is no sentence."""
    piece = pieces[at]
    if piece.label or piece.level or len(piece.text) > LONGEST_TITLE:
        return ""
    is_after_a_gap = at == 0 or not (pieces[at - 1].text or pieces[at - 1].label)
    stands_alone = is_after_a_gap and following == at + 1 and not piece.text.endswith((".", ":", "。"))
    return piece.text if stands_alone or 0 < piece.depth < pieces[following].depth else ""


def _cut_at_titles(pieces: Sequence[Piece], lowest_level: int) -> list[Block]:
    return _cut(pieces, [at for at, piece in enumerate(pieces) if 0 < piece.level <= lowest_level])


def _starts_by_first_label(pieces: Sequence[Piece]) -> list[int]:
    """Where the label recurs with which each block starts. Those of a title block stand only once."""
    labels = [comparable(without_its_number(piece.label)) for piece in pieces]
    first = next((label for label, count in Counter(filter(None, labels)).items() if count > 1), None)
    starts = [at for at, label in enumerate(labels) if label == first]
    # A title after the last ratings ends the last block.
    last = max(at for at, piece in enumerate(pieces) if piece.is_a_severity)
    return sorted({*starts, *(at for at in range(last, len(pieces)) if pieces[at].level)})


def _cut(pieces: Sequence[Piece], starts: Sequence[int]) -> list[Block]:
    return [Block(pieces[start:end]) for start, end in pairwise([0, *starts, len(pieces)]) if start < end]
