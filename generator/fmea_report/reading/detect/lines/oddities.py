"""Warns of lines that count as rows, since they may be failures, but differ from the other rows."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from fmea_report.model import fields
from fmea_report.model.document import Notice
from fmea_report.model.fields import Field
from fmea_report.model.messages import Listed, Message
from fmea_report.model.places import Place
from fmea_report.reading.apply.table_cells import TableCells
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.cells.ratings import RatingReader, range_in
from fmea_report.reading.detect.lines import recaps
from fmea_report.reading.detect.lines.additions import names_a_later_stage
from fmea_report.reading.detect.lines.line import Line
from fmea_report.reading.detect.lines.wording import is_a_prompt
from fmea_report.reading.lexicon.vocabulary import vocabulary


def on_odd_rows(cells: TableCells, rows: Sequence[WrittenRow], reader: RatingReader) -> Iterator[Notice]:
    standing = [row for row in rows if not row.is_withdrawn]
    odd = {row.row for find in (_examples, _later_states, _fragments, _bands) for row in find(cells, standing)}
    if name_failures(standing):
        odd.update(_figures(cells, standing, reader), _listed_again(cells, standing, reader))
    if odd:
        yield on_seeming_rows(map(cells.grid.place, sorted(odd)))


def on_seeming_rows(places: Iterable[Place]) -> Notice:
    doubt = Message(
        "The lines at {places} count as rows, but look like an example, a note or another row over again. "
        "If so, strike them through or remove them. New ratings belong in columns such as 'New O'.",
        places=Listed(places, 4),
    )
    return Notice(doubt, loud=True)


def name_failures(rows: Sequence[WrittenRow]) -> bool:
    """Whether the first row or most rows have a mode or a cause, so that one without stands out."""
    named = [bool(row.text(fields.FAILURE_MODE) or row.text(fields.CAUSE)) for row in rows]
    return any(named[:1]) or 2 * sum(named) > len(named)


def _figures(cells: TableCells, rows: Sequence[WrittenRow], reader: RatingReader) -> Iterator[int]:
    """The rated lines that have only a label, or one level of a key, in place of a failure."""
    for row in rows:
        # Most rows have several texts and follow another, and need no closer look.
        if _is_wordy(cells, row.row) and _is_wordy(cells, row.row - 1):
            continue
        line = Line(cells, reader, row.row, cells.own(row.row))
        label = recaps.label_of_ratings(line)
        if recaps.may_open_a_key(line) or (label and _is_no_failure(row, *label)):
            yield row.row


def _is_wordy(cells: TableCells, row: int) -> bool:
    texts, positions = cells.grid.rows[row], cells.layout.positions
    return sum(bool(texts[positions[each]]) for each in cells.content) > 1


def _is_no_failure(row: WrittenRow, field: Field, label: str) -> bool:
    if field == fields.EFFECT and not row.text(fields.FAILURE_MODE) and not row.text(fields.CAUSE):
        return True
    return field in fields.CHAIN and (recaps.names_a_figure(label) or names_a_later_stage(label))


def _listed_again(cells: TableCells, rows: Sequence[WrittenRow], reader: RatingReader) -> list[int]:
    """The few rows after the last gap, if each repeats an earlier one with its item, under whatever title."""
    if fields.ITEM not in cells.layout.positions:
        return []
    gaps = (row for row in reversed(range(rows[0].row, rows[-1].row)) if not any(cells.grid.rows[row]))
    gap = next(gaps, rows[-1].row)
    last = [Line(cells, reader, row.row, cells.own(row.row)) for row in rows if row.row > gap]
    if not 0 < 2 * len(last) < len(rows):
        return []
    earlier = recaps.EarlierRows(rows[: -len(last)])
    is_again = fields.ITEM in last[0].texts and all(map(earlier.have, last))
    return [line.row for line in last] if is_again else []


def _examples(cells: TableCells, rows: Sequence[WrittenRow]) -> Iterator[WrittenRow]:
    """A template's rows: those with the like of '<failure mode>', and the first if it alone starts with 'Example'."""
    yield from (row for row in rows if is_a_prompt(row.text(fields.FAILURE_MODE)))
    starts = [next(filter(None, cells.own(row.row).values()), "") for row in rows[:2]]
    if [vocabulary().starts_with("example_marks", start) for start in starts] == [True, False]:
        yield rows[0]


def _later_states(cells: TableCells, rows: Sequence[WrittenRow]) -> Iterator[WrittenRow]:
    """Those that say 'After' where the same failure above them says 'Before', or that say it for a cause."""
    others = [each for each in cells.layout.positions if each not in cells.ratings]
    for above, row in pairwise(rows):
        if all(row.text(each) == above.text(each) for each in (fields.FAILURE_MODE, fields.CAUSE)):
            changed = (each for each in others if row.text(each) != above.text(each))
            if any(_is_a_change_of_stage(above.text(each), row.text(each)) for each in changed):
                yield row
        elif row.text(fields.FAILURE_MODE) == above.text(fields.FAILURE_MODE) and names_a_later_stage(
            row.text(fields.CAUSE)
        ):
            yield row


def _is_a_change_of_stage(first: str, second: str) -> bool:
    known = vocabulary()
    return known.is_one_of("after", second) and (known.is_one_of("before", first) or known.is_one_of("in_place", first))


def _fragments(cells: TableCells, rows: Sequence[WrittenRow]) -> Iterator[WrittenRow]:
    """Those with an RPN of their own, but none of the ratings that give it."""
    unrated = [row for row in rows if not any(map(row.text, cells.ratings))]
    if len(unrated) < len(rows):
        yield from (row for row in unrated if row.text(fields.STATED_RPN).strip("0").isdecimal())


def _bands(cells: TableCells, rows: Sequence[WrittenRow]) -> Iterator[WrittenRow]:
    """Those that have only ranges, as a key to the scale has, and lack the id or the cause that the first row has."""
    expected = [each for each in (fields.ID, fields.CAUSE) if rows and rows[0].text(each)]
    if len(cells.ratings) > 1:
        incomplete = (row for row in rows if not all(map(row.text, expected)))
        yield from (row for row in incomplete if all(range_in(row.text(each)) for each in cells.ratings))
