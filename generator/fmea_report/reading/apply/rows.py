"""Written rows to rows with ids, ratings, quantities and actions."""

from collections.abc import Iterator, Sequence

from fmea_report.model.document import Notice, WithdrawnRow
from fmea_report.model.fields import DETECTION, FREQUENCY, MONITORING, OCCURRENCE, Factor, Field, Meaning
from fmea_report.model.kinds import DocumentKind
from fmea_report.model.messages import Listed, Message, Text, named_rows, sentences
from fmea_report.model.reading import Reading
from fmea_report.model.rows import Cells, Row
from fmea_report.model.settings import Settings
from fmea_report.reading.apply.actions.reader import are_some_ticked, check_lists_in, sheets_with_unread_status
from fmea_report.reading.apply.actions.reratings import InferredRatings
from fmea_report.reading.apply.choices import RatingChoices
from fmea_report.reading.apply.part_values import with_part_values
from fmea_report.reading.apply.quantities import QuantityReader
from fmea_report.reading.apply.ratings import given_by_options
from fmea_report.reading.apply.risks.controls import action_reader_for
from fmea_report.reading.apply.risks.ratings import rater_for
from fmea_report.reading.apply.tables import WrittenTable
from fmea_report.reading.apply.weights import RaterWeights
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.vocabulary import vocabulary

FEWEST_UNRATED, LARGE_SHARE = 3, 0.25
"""A warning needs so many unrated rows, and this share of all."""


def read_rows(
    table: WrittenTable, reading: Reading, factors: Sequence[Factor], settings: Settings, grids: Sequence[Grid]
) -> tuple[list[Row], list[WithdrawnRow], list[Notice]]:
    rater = rater_for(table, reading, factors, settings)
    quantity_reader = QuantityReader(table.columns, table.standing)
    headings = {column.field: column.heading for column in table.columns}
    unread, check_lists = sheets_with_unread_status(reading), check_lists_in(table.rows, reading, grids)
    action_reader = action_reader_for(reading)(
        headings,
        reading.date_order,
        unread,
        check_lists,
        do_ticks_tell=are_some_ticked(table.rows),
        do_remarks_tell=Meaning.STATUS not in settings.columns,
    )
    choices, inferred = RatingChoices(rater), InferredRatings()
    weights = RaterWeights(table, settings.raters)
    rows, withdrawn = [], []
    whole_rows = with_part_values(table.rows, table.fields - given_by_options(settings))
    for as_written, row_id in zip(whole_rows, unique_ids(table.rows, reading.id_field), strict=True):
        if _is_of_the_other_fmea(as_written, reading):
            continue
        if as_written.is_withdrawn:
            withdrawn.append(as_written.as_withdrawn(row_id))
            continue
        written = choices.made_for(as_written, row_id)
        quantities, quantity_doubts = quantity_reader.quantities(written)
        ratings, problems = rater.ratings(written, quantities, quantity_doubts)
        side_ratings, side_doubts = rater.side_ratings(written)
        actions = action_reader.actions(written)
        revised, revised_doubts = rater.new_ratings(written, actions)
        row = Row(
            id=row_id,
            written_id=written.text(reading.id_field),
            layout=written.layout,
            line=written.line,
            cells=all_text(written),
            ratings={} if written.problem else ratings | side_ratings,
            revised=revised,
            quantities=quantities,
            actions=actions,
            problem=_why_unrated(written, problems),
            doubts=() if problems else (*quantity_doubts, *side_doubts, *revised_doubts),
            elsewhere=written.elsewhere,
            weights=None if written.problem or problems else weights.of(written, row_id, ratings) or None,
            better_ends=rater.better_ends(written, actions) or None,
        )
        rows.append(row)
        inferred.note(row, written)
    notices = [*choices.notices(), *weights.notices(), *_on_ranges(rows)]
    notices += [*quantity_reader.notices(), *action_reader.notices(), *inferred.notices()]
    if factors:
        notices += _on_many_unrated(rows)
    return rows, withdrawn, notices


def _is_of_the_other_fmea(row: WrittenRow, reading: Reading) -> bool:
    """Where a DFMEA and an FMEA-MSR share a table, each row is in only one of them."""
    return reading.shares_rows and has_only_msr_ratings(row) != (reading.kind == DocumentKind.MSR)


def _why_unrated(row: WrittenRow, of_ratings: Sequence[Text]) -> Text:
    """A problem of the whole row comes before those of its ratings. Empty for a rated row."""
    if row.problem:
        return row.problem
    return sentences(*of_ratings) if of_ratings else ""


def _on_ranges(rows: Sequence[Row]) -> Iterator[Notice]:
    if ids := [row.id for row in rows if row.better_ends and not row.problem]:
        yield Notice(Message("A rating is a range in {rows}, and its worse end counts.", rows=named_rows(ids)))


def has_only_msr_ratings(row: WrittenRow) -> bool:
    """Whether it has a frequency or a monitoring, and neither an occurrence nor a detection."""
    rated = {field.meaning for field, text in row.cells.items() if not vocabulary().is_placeholder(text)}
    return not rated.isdisjoint((FREQUENCY, MONITORING)) and rated.isdisjoint((OCCURRENCE, DETECTION))


def _on_many_unrated(rows: Sequence[Row]) -> Iterator[Notice]:
    """So many unrated rows may be lines of another kind, which were taken for rows."""
    unrated = [row.layout.sheet.row(row.line) for row in rows if row.problem]
    if len(unrated) >= max(FEWEST_UNRATED, LARGE_SHARE * len(rows)):
        doubt = Message(
            "{unrated} of the {total} rows are unrated, and so not ranked: {places}. "
            "If they are no failures, or do have ratings, check the reading with 'fmea read'.",
            unrated=len(unrated),
            total=len(rows),
            places=Listed(unrated, 4),
        )
        yield Notice(doubt, loud=True)


def unique_ids(rows: Sequence[WrittenRow], id_field: Field) -> list[str]:
    """The written ids. A blank one becomes the row's position, and a repeated one gets a suffix.

    A withdrawn row keeps its position, so that striking it renumbers nothing, and leaves its id to a row that stands.
    """
    written = [" ".join(row.text(id_field).split()) for row in rows]
    reserved, used, ids = set(written), set(), []
    suffixes: dict[str, int] = {}
    for position, (row, name) in enumerate(zip(rows, written, strict=True), 1):
        base = unique = name or str(position)
        if row.is_withdrawn:
            ids.append(unique)
            continue
        while unique in used or (unique in reserved and unique != name):
            suffixes[base] = suffixes.get(base, 1) + 1
            unique = f"{base}-{suffixes[base]}"
        used.add(unique)
        ids.append(unique)
    return ids


def all_text(row: WrittenRow) -> Cells:
    """Each column's text on all of a row's lines."""
    if not row.further_lines:
        return row.cells
    lines = [row.cells, *(further.cells for further in row.further_lines)]
    present = dict.fromkeys(field for cells in lines for field in cells)
    return {field: "\n".join(cells[field] for cells in lines if cells.get(field)) for field in present}
