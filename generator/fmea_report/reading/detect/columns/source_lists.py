"""Tells the lists that feed a sheet's drop-downs, and its rating key, from the columns of the table beside them.

Both may be headed as the table's own columns are. But a list has each value once, from the top and with no gap.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from fmea_report.model import fields
from fmea_report.model.document import Notice
from fmea_report.model.fields import Field, Meaning
from fmea_report.model.messages import Listed, Message, said_at
from fmea_report.model.reading import PlacedColumn
from fmea_report.reading.detect.columns.candidate import DATE, SAMPLE_ROWS, Candidate
from fmea_report.reading.detect.columns.remedies import either_setting
from fmea_report.reading.detect.header_rows import HeaderRows
from fmea_report.reading.detect.legends import FEWEST_STEPS, HIGHEST_LEVEL
from fmea_report.reading.detect.senses import may_head_a_rating
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import CONTAINED, WEAK
from fmea_report.reading.lexicon.vocabulary import vocabulary

_LEVEL = re.compile(r"(\d\d?)(?:\s*[-–—=:.)(]?\s*[^\W\d].*)?", re.DOTALL)
"""Such as '7' or '7 - Major'."""
_USUAL_TOPS = (5, 9, 10)
_OF_THE_ROWS = (Meaning.ITEM, Meaning.FAILURE_MODE, Meaning.CAUSE, Meaning.ACTION, Meaning.EVIDENCE)
_CHOSEN_FROM_LISTS = (fields.STATUS, fields.OWNER, fields.STATED_PRIORITY, fields.SPECIAL, fields.RATER)

Choices = dict[Field, list[Candidate]]
"""The lists of words, by the field that each is for."""


@dataclass(frozen=True)
class SourceLists:
    """Judges the columns under one header."""

    grid: Grid
    header: HeaderRows
    body: Sequence[int]
    """The lines that have anything in them."""

    def are_levels(self, apart: Sequence[Candidate], rest: Sequence[Candidate]) -> bool:
        """Whether the ratings in columns that stand apart only run through the levels of a scale."""
        if self._are_other_levels(apart, rest):
            return True
        levels = next(filter(None, map(self._rated_levels, apart)), None)
        if not levels or any(map(self._tells_of_the_rows, apart)):
            return False
        if len(levels) > FEWEST_STEPS:
            return True
        # One column may have 3, 2, 1 by chance, and so may several of a table with three rows.
        are_several = [*map(self._rated_levels, (*apart, *rest))].count(levels) > 1
        return are_several and not self._go_with_the_rows(apart, rest)

    def _are_other_levels(self, apart: Sequence[Candidate], rest: Sequence[Candidate]) -> bool:
        """Whether several factors list the same bands or steps, or list words though the table rates in numbers."""
        rated = [each for each in apart if may_head_a_rating(each.sense)]
        lists = [self._choices_of(each) for each in rated]
        if len(lists) < 2 or min(map(len, lists)) < FEWEST_STEPS or any(map(_is_about_the_rows, apart)):
            return False
        # Two new ratings of a short table may agree by chance, but hardly for long.
        are_alike = lists.count(lists[0]) == len(lists) and len(lists[0]) > FEWEST_STEPS + 1
        return are_alike or (all(map(_holds_names, rated)) and any(map(_rates_in_numbers, rest)))

    def _rated_levels(self, column: Candidate) -> list[int]:
        return self._levels(column.index) if may_head_a_rating(column.sense) else []

    def _tells_of_the_rows(self, column: Candidate) -> bool:
        """Whether it is one that no key has, or has ratings in no order."""
        if _is_about_the_rows(column):
            return True
        is_rated = may_head_a_rating(column.sense) or bool(column.score(Meaning.RPN))
        has_ratings = column.is_numeric or any(map(_LEVEL.fullmatch, column.filled[:1]))
        return is_rated and has_ratings and not self._levels(column.index)

    def _levels(self, column: int) -> list[int]:
        """The levels of a whole scale, if the column starts with them. A line of further headings may come first."""
        levels: list[int] = []
        for row in range(self.header.bottom + 1, len(self.grid.rows)):
            if found := _LEVEL.fullmatch(self.grid.rows[row][column]):
                levels.append(int(found[1]))
            elif levels or row > self.header.bottom + 1:
                break
        return levels if _is_a_scale(levels) else []

    def choices_in(self, apart: Sequence[Candidate], rest: Sequence[Candidate]) -> Choices:
        """The lists of statuses, owners and the like, if columns that stand apart may be nothing but lists."""
        if not all(map(self._is_a_list, apart)):
            return {}
        choices = {field: [each] for each in apart if (field := _field_of(each))}
        is_telling = fields.STATUS in choices and len(self._rows_of(choices[fields.STATUS][0])) >= FEWEST_STEPS
        return choices if is_telling or not self._go_with_the_rows(apart, rest) else {}

    def _is_a_list(self, column: Candidate) -> bool:
        if len(self._choices_of(column)) < 2 or self._has_values_of_rows(column):
            return False
        if not vocabulary().essence(column.own_heading) and not column.holds_dates:
            return True  # A bare 'Description' explains the list beside it.
        is_of_the_rows = not _field_of(column) and any(guess.score > WEAK for guess in column.sense.guesses.values())
        return not (is_of_the_rows or column.holds_dates or column.holds_sentences or column.is_headed_with("remarks"))

    def _has_values_of_rows(self, column: Candidate) -> bool:
        """Ratings in no order, or statuses with their days."""
        if _rates_in_numbers(column):
            return not self._levels(column.index)
        return _field_of(column) == fields.STATUS and any(map(DATE.search, column.filled))

    def _choices_of(self, column: Candidate) -> list[str]:
        """Its cells, if they all differ and follow the header with no gap. A longer list may start with a blank."""
        rows = self._rows_of(column)
        values = list(dict.fromkeys(self.grid.rows[row][column.index] for row in rows))
        first = self.header.bottom + 1
        if len(rows) >= FEWEST_STEPS and rows[0] == first + 1:
            first += 1
        return values if rows == list(range(first, first + len(values))) else []

    def _go_with_the_rows(self, apart: Sequence[Candidate], rest: Sequence[Candidate]) -> bool:
        """Whether each is filled in just the lines in which some column of the table is."""
        of_the_table = [self._rows_of(column) for column in rest]
        return all(self._rows_of(column) in of_the_table for column in apart)

    def _rows_of(self, column: Candidate) -> list[int]:
        return [row for row in self.body[:SAMPLE_ROWS] if self.grid.rows[row][column.index]]

    def on_choices(self, choices: Choices, table: Sequence[Candidate]) -> Iterator[Notice]:
        """A short table may really have a different status in each row. Not so if these go on past its rows."""
        lines = {row for column in table for row in self._rows_of(column)}
        lacking = {field: own for field, own in choices.items() if field not in map(_field_of, table)}
        if lacking and all(lines.issuperset(self._rows_of(own[0])) for own in choices.values()):
            doubt = Message(
                "What stands under {columns} was taken for the choices of a drop-down list, and was not read.",
                columns=Listed(own[0].mention for own in lacking.values()),
            )
            yield self._warning(doubt, either_setting({field: [] for field in lacking}, lacking))

    def on_counting(self, placed: Sequence[PlacedColumn], table: Sequence[Candidate]) -> Iterator[Notice]:
        """With no blank column before them, lists of levels are read as the new ratings."""
        new = {each.index: each.field for each in placed if each.field.is_revised and self._levels(each.index)}
        counting = {new[each.index]: [each] for each in table if each.index in new}
        if len(new) > 1 or any(len(self._levels(index)) > FEWEST_STEPS + 1 for index in new):
            doubt = Message(
                "The new ratings under {columns} only run through the scale, as the choices of a drop-down list do.",
                columns=Listed(own[0].mention for own in counting.values()),
            )
            yield self._warning(doubt, either_setting(counting, {field: [] for field in counting}))

    def _warning(self, doubt: Message, remedy: Message) -> Notice:
        return Notice(said_at(self.grid.place(self.header.top, self.header.bottom), doubt, remedy), loud=True)


def _is_about_the_rows(column: Candidate) -> bool:
    """As those among the true results of the actions are."""
    return column.is_headed_as_new or column.holds_dates or max(map(column.score, _OF_THE_ROWS)) >= CONTAINED


def _holds_names(column: Candidate) -> bool:
    return all(cell[0].isalpha() for cell in column.filled) and not column.holds_codes


def _rates_in_numbers(column: Candidate) -> bool:
    return column.is_numeric and may_head_a_rating(column.sense)


def _is_a_scale(levels: list[int]) -> bool:
    """Whether they rise or fall from one end to the other. Only a usual scale may skip some, as 1, 3, 9 does."""
    rising = sorted(set(levels))
    if len(rising) < FEWEST_STEPS or rising[0] > 1 or levels not in (rising, rising[::-1]):
        return False
    is_whole = rising[-1] - rising[0] + 1 == len(rising)
    return rising[-1] in _USUAL_TOPS or (is_whole and rising[-1] <= HIGHEST_LEVEL)


def _field_of(column: Candidate) -> Field | None:
    """Which of the fields that teams choose from lists it has, by its heading or as plain statuses."""
    headed = max(_CHOSEN_FROM_LISTS, key=lambda field: column.score(field.meaning))
    if column.score(headed.meaning):
        return headed
    if column.holds_statuses or (column.holds_ticks and column.sense.guesses):
        return fields.STATUS
    return fields.OWNER if column.holds_roles else None
