"""The columns that could say what a row is about: its id, its item and its function."""

from collections.abc import Iterator

from fmea_report.model import fields
from fmea_report.reading.detect.columns.by_place.table import PartlyReadTable, Suggestion, Support, between, good_if
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.lexicon.vocabulary import vocabulary


def for_id(table: PartlyReadTable) -> Iterator[Suggestion]:
    if table.lacks(fields.ID, fields.FAILURE_MODE_ID):
        for column in between(table.unknown, [], table.at(fields.FAILURE_MODE)):
            is_numbered = column.counts_rows or vocabulary().mentions("numberings", column.title)
            may_be_ids = column.holds_unique_codes and not _numbers_something_else(column)
            if column.is_headed_as_designator and table.lacks(fields.ITEM):
                continue
            if may_be_ids and (is_numbered or column is table.assignment.candidates[0]):
                yield Suggestion(column, fields.ID, Support.GOOD)


def _numbers_something_else(column: Candidate) -> bool:
    """As 'Char. no.' and 'Drawing no.' do."""
    is_of_a_thing = column.is_headed_with("numberings") and column.is_headed_with("numbered_things")
    return is_of_a_thing or column.is_headed_as_characteristic


def for_item(table: PartlyReadTable) -> Iterator[Suggestion]:
    if table.lacks(fields.ITEM):
        left = between(table.texts, [], table.at(fields.FUNCTION, fields.FAILURE_MODE)[:1])
        for column in left:
            if not column.holds_sentences and not table.lacks(fields.FAILURE_MODE):
                yield Suggestion(column, fields.ITEM, good_if(column.repeats_itself or column is left[0]))
        for column in table.assignment.free:
            if column.is_headed_as_designator and column.filled:
                yield Suggestion(column, fields.ITEM, Support.GOOD)


def for_function(table: PartlyReadTable) -> Iterator[Suggestion]:
    if table.lacks(fields.FUNCTION) and (items := table.at(fields.ITEM)):
        for column in between(table.texts_headed_with("cues_of_functions"), [], table.at(fields.FAILURE_MODE)):
            yield Suggestion(column, fields.FUNCTION, good_if(column.holds_phrases))
        enclosed = between(table.texts, items, table.at(fields.FAILURE_MODE))
        phrases = [column for column in enclosed if column.holds_phrases]
        for column in phrases:
            yield Suggestion(column, fields.FUNCTION, good_if(len(phrases) == 1))
