"""Ties a list that has no column of the rows' ids or failure modes, by whatever else singles out a row."""

from collections import defaultdict
from collections.abc import Iterator

from fmea_report.model import fields
from fmea_report.model.fields import Meaning
from fmea_report.model.reading import Column
from fmea_report.model.text import comparable
from fmea_report.reading.cells.results import bare_result
from fmea_report.reading.detect.cell_texts import has_digit
from fmea_report.reading.detect.parts import Part
from fmea_report.reading.detect.sheets.joining.index import RowIndex, TiedRow
from fmea_report.reading.detect.sheets.joining.keys import has_ratings, only_counts
from fmea_report.reading.detect.sheets.joining.tie import Tie
from fmea_report.reading.lexicon.answers import words_beyond
from fmea_report.reading.lexicon.likeness import stems_of
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary

_MAY_WORD_A_FAILURE = (Meaning.NONE, Meaning.ID, Meaning.ITEM, Meaning.FUNCTION, Meaning.EFFECT, Meaning.HAZARD)
_MAY_CITE = (*_MAY_WORD_A_FAILURE, Meaning.ACTION, Meaning.JUSTIFICATION)


def loose_tie(side: Part, index: RowIndex) -> Tie | None:
    """The tie that places most lines, if that is more than half of them and no other such tie contradicts it."""
    if vocabulary().mentions("standing_orders", side.written.name):
        return None
    found = [*_by_texts(side, index), *_by_shared_columns(side, index), *_by_titles(side, index)]
    ties = [tie for tie in found if tie.places_most_lines and not _hides_lines(side, tie.key)]
    best = max(ties, key=lambda tie: tie.matched, default=None)
    if not best or any(map(best.contradicts, ties)):
        return None
    return best._replace(is_loose=True)


def _hides_lines(side: Part, key: Column) -> bool:
    """Whether a line that was taken to go on with the one above has a key of its own, and may be about another row."""
    further = ((line, each.cells.get(key.field, "")) for line in side.written.standing for each in line.further_lines)
    return any(text not in ("", line.text(key.field)) for line, text in further)


def _by_texts(side: Part, index: RowIndex) -> Iterator[Tie]:
    """By a failure under a heading such as 'Issue', or by an id within a text."""
    lines = side.written.standing
    for column in side.written.columns:
        if column.field.meaning in _MAY_WORD_A_FAILURE:
            yield _tie(side, column, [index.worded_as(line.text(column.field), line) for line in lines])
        # A column of references has had a stricter reading, which found them unclear.
        if column.field.meaning in _MAY_CITE and not _holds_references(side, column, index):
            yield Tie(column, [index.cited_in(line.text(column.field)) for line in lines])


def _holds_references(side: Part, column: Column, index: RowIndex) -> bool:
    starts = (line.text(column.field).partition(" ")[0] for line in side.written.standing)
    return column.field != fields.ACTION and any(map(index.cited_in, starts))


def _by_shared_columns(side: Part, index: RowIndex) -> Iterator[Tie]:
    """By a rank, a step's number or an RPN that the FMEA has too, if just one row has each line's."""
    for column in side.written.columns:
        if column.field in (fields.STATED_RPN, fields.STEP_NUMBER) or vocabulary().is_one_of("ranks", column.heading):
            rows = _by_value(column, index)
            targets = [rows.get(_value(line.text(column.field)), []) for line in side.written.standing]
            # Numbers agree by chance, so one that no row has speaks against them all.
            are_numbers = column.field == fields.STEP_NUMBER or all(map(has_digit, rows))
            if all(targets) and are_numbers and not _means_something_else(side, column):
                yield Tie(column, targets, is_shared=True).to_single_rows()


def _means_something_else(side: Part, column: Column) -> bool:
    """Whether the numbers are a plan's own steps, or thresholds of the RPN."""
    if column.field == fields.STEP_NUMBER:
        return only_counts(side, column)
    values = [_value(line.text(column.field)) for line in side.written.standing]
    return column.field == fields.STATED_RPN and all(each.endswith(("00", "50")) for each in values)


def _by_value(column: Column, index: RowIndex) -> dict[str, list[TiedRow]]:
    rows = defaultdict(list)
    alike = [[each.field for each in part.written.columns if _is_alike(each, column)] for part in index.parts]
    for tied in index.rows:
        for own in alike[tied.table][:1]:
            rows[_value(tied.row.text(own))].append(tied)
    rows.pop("", None)
    return rows


def _is_alike(one: Column, other: Column) -> bool:
    if other.field in (fields.STATED_RPN, fields.STEP_NUMBER):
        return one.field == other.field
    return compact(one.heading) == compact(other.heading)


def _value(text: str) -> str:
    return comparable(bare_result(text))


def _by_titles(side: Part, index: RowIndex) -> Iterator[Tie]:
    """By the heading above the lines, such as 'FM-2: Seal leaks' or 'Actions for the leaking seal'."""
    targets = []
    titles = [line.text(fields.SECTION) or side.written.name for line in side.written.standing]
    for title, line in zip(titles, side.written.standing, strict=True):
        subject = " ".join(words_beyond(title, "titling_actions"))
        targets.append(
            index.cited_in(title) or (index.reworded_as(subject, line) if len(stems_of(subject)) > 1 else [])
        )
    if titles:
        yield _tie(side, Column(fields.SECTION, titles[0]), targets)


def _tie(side: Part, key: Column, targets: list[list[TiedRow]]) -> Tie:
    tie = Tie(key, targets)
    return tie.to_single_rows() if has_ratings(side) else tie
