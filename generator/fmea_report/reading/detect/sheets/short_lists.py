"""Warns of a list beside the rows' ids that has too few known headings to be read, such as 'ID | Fix'."""

from collections.abc import Iterator, Sequence, Set

from fmea_report.model import fields
from fmea_report.model.document import Notice
from fmea_report.model.fields import Meaning, Stage
from fmea_report.model.messages import Message
from fmea_report.model.text import comparable
from fmea_report.reading.detect.cell_texts import count_filled, filled_cells
from fmea_report.reading.detect.parts import Part
from fmea_report.reading.detect.senses import may_head_a_rating_or_rpn, names_exactly
from fmea_report.reading.detect.sheets.references import on_unread_list
from fmea_report.reading.detect.sheets.texts_about_rows import on_texts_about_rows
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.answers import words_beyond
from fmea_report.reading.lexicon.headings import interpret, refers_to_rows
from fmea_report.reading.lexicon.vocabulary import vocabulary


def on_short_lists(
    grids: Sequence[Grid], settled: Sequence[Part], parts: Sequence[Part], said: Sequence[Notice]
) -> Iterator[Notice]:
    """The `settled` tables need no warning, and the `parts` give the rows. Nothing is `said` twice."""
    yield from on_texts_about_rows(grids, settled, parts)
    ids = {comparable(row.text(fields.ID)) for part in parts for row in part.written.rows} - {""}
    if not ids:
        return
    for grid in grids:
        if vocabulary().mentions("other_documents", grid.name):
            continue
        headers = [part.reading.header for part in settled if part.grid == grid]
        for row in _starts_of_lists(grid, ids):
            if not any(top <= row <= bottom for top, bottom in headers):
                yield from (each for each in _on_list(grid, row) if each not in said)


def _starts_of_lists(grid: Grid, ids: Set[str]) -> Iterator[int]:
    """The rows after a break that head ids of the FMEA's rows."""
    for row in range(len(grid.rows) - 1):
        if row and count_filled(grid.rows[row - 1]) > 1:
            continue
        pairs = zip(grid.rows[row], grid.rows[row + 1], strict=True)
        if any(comparable(cell) in ids and _heads_ids(heading, cell) for heading, cell in pairs):
            yield row


def _heads_ids(heading: str, first: str) -> bool:
    """Any list may count its own lines from 1."""
    if not heading:
        return False
    return refers_to_rows(heading) or (Meaning.ID in interpret(heading).guesses and first != "1")


def _on_list(grid: Grid, row: int) -> Iterator[Notice]:
    headings = filled_cells(grid.rows[row])
    if any(map(_heads_work, headings)):
        yield on_unread_list(grid.place(row))
    elif any(map(_heads_new_ratings, headings)):
        doubt = Message(
            "The table at {place} may give new ratings, and was not read. If it does, move them into the FMEA's "
            "table, under 'New S', 'New O' and 'New D'.",
            place=grid.place(row),
        )
        yield Notice(doubt, loud=True)


def _heads_work(heading: str) -> bool:
    is_a_fix = vocabulary().mentions("fixes", heading) and not words_beyond(heading, "fixes", "beside_fixes")
    sense = interpret(heading)
    return is_a_fix or (names_exactly(sense, Meaning.ACTION))


def _heads_new_ratings(heading: str) -> bool:
    sense = interpret(heading)
    return sense.stage == Stage.REVISED and may_head_a_rating_or_rpn(sense)
