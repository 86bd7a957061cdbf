"""The safety net: filled columns that are left unread, though they could hold something that the table lacks.

The tests are wider than those of `suggestions`, since these columns are only named in a warning.
"""

import re
from collections.abc import Iterator, Sequence

from fmea_report.model import fields
from fmea_report.model.fields import Field
from fmea_report.reading.detect.columns.by_place.table import PartlyReadTable
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.claims import PLAINLY_HEADED
from fmea_report.reading.lexicon.headings import CONTAINED, WEAK
from fmea_report.reading.lexicon.vocabulary import vocabulary

_SERIAL_DATE = re.compile(r"4\d{4}")
"""A date that has lost its format."""
_IN_A_LANGUAGE = re.compile(r"(.+?)(?:_[a-z]{2}| ?\([A-Za-z]{2}\))")
_TRANSLATABLE = (*fields.CHAIN, *fields.CONTROLS, fields.ITEM, fields.FUNCTION, fields.ACTION, fields.OWNER)


def leftovers(table: PartlyReadTable) -> Iterator[tuple[Candidate, Field]]:
    """Each column with each lacking field that it could have, the likeliest first."""
    if not table.at(fields.FAILURE_MODE):
        return
    for column in table.unknown:
        yield from ((column, field) for field in _could_be(column, table) if _lacks(table, field))
    asides = [column for column in table.assignment.free if column.filled and column not in table.unknown]
    for column in asides:
        yield from ((column, field) for field in _despite_its_heading(column, table) if table.lacks(field))
    yield from _may_close_actions(asides, table)


def _lacks(table: PartlyReadTable, field: Field) -> bool:
    return table.lacks(fields.CONTROL, *fields.CONTROLS) if field == fields.CONTROL else table.lacks(field)


def _could_be(column: Candidate, table: PartlyReadTable) -> Iterator[Field]:
    if _is_a_second_control(column, table):
        yield fields.DETECTION_CONTROL
    if any(column.own_score(field.meaning) > PLAINLY_HEADED and table.at(field) for field in _TRANSLATABLE):
        return
    if _is_a_translation(column, table) or table.is_a_verdict(column):
        return
    if table.is_about_the_action(column):
        yield from _details_of_the_action(column, table)
    elif column.holds_progress and not _says_yes_or_no(column) and table.at(fields.ACTION):
        yield fields.STATUS
    elif column.holds_descriptions and not column.is_largely_figures:
        yield from _texts(column, table)


def _says_yes_or_no(column: Candidate) -> bool:
    is_always_no = bool(column.filled) and all(vocabulary().is_one_of("crosses", cell) for cell in column.filled)
    return column.holds_ticks or is_always_no


def _is_a_translation(column: Candidate, table: PartlyReadTable) -> bool:
    """Whether it is headed as a column that is read, with a language's code, as 'failure_mode_fi' is."""
    found = _IN_A_LANGUAGE.fullmatch(column.own_heading)
    return bool(found and any(found[1] == other.own_heading for other in table.assignment.columns_for(*fields.CHAIN)))


def _is_a_second_control(column: Candidate, table: PartlyReadTable) -> bool:
    is_headed_so = column.own_score(fields.CONTROL.meaning) >= CONTAINED and column.holds_descriptions
    return is_headed_so and any(index < column.index for index in table.at(fields.CONTROL))


def _texts(column: Candidate, table: PartlyReadTable) -> Iterator[Field]:
    """What a column of descriptions could be: before the failure mode, after the ratings, or between the two."""
    if column.index < table.at(fields.FAILURE_MODE)[0]:
        yield fields.ITEM
        if column.holds_phrases and not column.holds_proper_names:
            yield fields.FUNCTION
    elif column.holds_roles:
        return
    elif table.is_after_the_ratings(column):
        yield from (fields.EFFECT, fields.CAUSE, fields.ACTION)
        if column.holds_phrases:
            yield fields.CONTROL
    else:
        yield from (fields.EFFECT, fields.CAUSE, fields.CONTROL)
        if column.holds_phrases and column.index < max(table.ratings, default=0) and not _is_of_the_chain(column):
            yield fields.FUNCTION


def _is_of_the_chain(column: Candidate) -> bool:
    """'Failure mechanism' beside the cause and 'Hazard' beside the mode are no function."""
    return any(column.own_score(field.meaning) >= WEAK for field in fields.CHAIN)


def _details_of_the_action(column: Candidate, table: PartlyReadTable) -> Iterator[Field]:
    if column.holds_dates or column.holds_periods:
        yield from (fields.TARGET_DATE, fields.COMPLETION_DATE)
    elif column.is_numeric:
        if column.holds_shares:
            yield fields.STATUS
        elif all(_SERIAL_DATE.fullmatch(cell) for cell in column.filled):
            yield from (fields.TARGET_DATE, fields.COMPLETION_DATE)
    elif not column.filled or column.holds_progress:
        yield fields.STATUS
    elif column.holds_descriptions:
        yield from _texts_after_the_action(column)


def _texts_after_the_action(column: Candidate) -> Iterator[Field]:
    if column.holds_intervals or column.is_largely_figures or column.holds_identifiers:
        return
    if column.holds_short_texts:
        yield from (fields.OWNER, fields.STATUS)
    if column.holds_phrases and not column.holds_roles:
        yield from (fields.EVIDENCE, fields.STATUS, fields.EFFECT, fields.CAUSE)


def _despite_its_heading(column: Candidate, table: PartlyReadTable) -> Iterator[Field]:
    """'Cost to us' may be the effect, and 'Decision' the action, where it stands just where that belongs."""
    if column.holds_dates:
        if table.follows(column, fields.ACTION, fields.OWNER) and column.is_headed_with("cues_of_targets"):
            yield fields.TARGET_DATE
    elif column.sense.is_something_else:
        return
    elif column.holds_roles:
        if table.follows(column, fields.ACTION):
            yield fields.OWNER
    elif column.holds_descriptions and column.holds_phrases and not column.is_largely_figures:
        yield from _texts_in_their_places(column, table)


def _texts_in_their_places(column: Candidate, table: PartlyReadTable) -> Iterator[Field]:
    last_rating = max(table.ratings, default=0)
    last_detail = max(table.at(fields.OWNER, fields.TARGET_DATE), default=0)
    if table.at(fields.FAILURE_MODE)[0] < column.index < last_rating and all(column.cells):
        yield from (fields.EFFECT, fields.CAUSE)
    elif last_rating < column.index < last_detail:
        yield fields.ACTION


def _may_close_actions(asides: Sequence[Candidate], table: PartlyReadTable) -> Iterator[tuple[Candidate, Field]]:
    """Where nothing else closes an action, teams write 'Done' under 'Notes', or a date under 'Approved'."""
    actions = table.assignment.columns_for(fields.ACTION)
    closing = (fields.STATUS, fields.COMPLETION_DATE)
    is_declared = not table.assignment.declared.keys().isdisjoint(closing)
    if not actions or is_declared or any(any(column.cells) for column in table.assignment.columns_for(*closing)):
        return
    for column in (*asides, *table.assignment.columns_for(fields.JUSTIFICATION)):
        if column.index < actions[0].index:
            continue
        if column.mentions_completion or (column.holds_phrases and column.tells_of_work and not column.holds_dates):
            yield column, fields.STATUS
        elif column.holds_dates and column.is_headed_with("closings"):
            yield column, fields.COMPLETION_DATE
