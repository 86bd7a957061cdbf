"""Chooses the column of a side table that names the rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from fmea_report.model import fields
from fmea_report.model.fields import Meaning
from fmea_report.model.reading import Column
from fmea_report.model.text import comparable
from fmea_report.reading.apply.actions.changes import states_new_ratings
from fmea_report.reading.detect.parts import Part
from fmea_report.reading.detect.senses import lowest_heading
from fmea_report.reading.detect.sheets.joining.index import RowIndex
from fmea_report.reading.detect.sheets.joining.keys import (
    KEYS,
    NAMES,
    has_ratings,
    is_headed_as_reference,
    lists_actions,
    may_refer,
    names_the_fmea,
    only_counts,
)
from fmea_report.reading.detect.sheets.joining.loose import loose_tie
from fmea_report.reading.detect.sheets.joining.tie import Tie
from fmea_report.reading.lexicon.vocabulary import vocabulary


@dataclass(frozen=True)
class TieSearch:
    index: RowIndex

    def best(self, side: Part) -> Tie | None:
        tie = self._by_a_key(side)
        if not lists_actions(side) and not states_new_ratings(side.written):
            return tie
        if not tie:
            return loose_tie(side, self.index)
        # Lines that are merely numbered 1, 2, 3 may say in other words which rows they mean.
        is_a_guess = only_counts(side, tie.key) and not tie.is_cited and not is_headed_as_reference(tie.key)
        loose = loose_tie(side, self.index) if is_a_guess else None
        return loose or tie

    def _by_a_key(self, side: Part) -> Tie | None:
        ties = _not_contradicted([tie for tie in self.ties(side) if tie.matched])
        ties = [tie for tie in ties if not self._counts_other_items(side, tie)]
        own = max(ties, key=lambda each: _strength(side, each), default=None)
        if not lists_actions(side) or (own and is_headed_as_reference(own.key)):
            return own
        cited = max(self._ties_from_the_rows(side), key=lambda each: each.matched, default=None)
        if cited and cited.places_most_lines:
            return cited
        return own or self._tie_by_item(side)

    def _counts_other_items(self, side: Part, tie: Tie) -> bool:
        """Whether lines are numbered from 1, and one names an item that the row of its number does not have."""
        lines = side.written.standing
        counts = only_counts(side, tie.key) or [line.text(tie.key.field) for line in lines] == ["1"]
        if not counts or is_headed_as_reference(tie.key):
            return False
        items = self.index.by_field[fields.ITEM]
        return tie.contradicts(Tie(tie.key, [items.get(comparable(line.text(fields.ITEM)), []) for line in lines]))

    def rival(self, side: Part, tie: Tie) -> Column | None:
        """Another column that may as well hold the rows' ids, and would give the actions to other rows."""
        counting = (each for each in self.ties(side) if each.matched and self._counts_other_items(side, each))
        if tie.key.field == fields.ITEM and (by_number := next(counting, None)):
            return by_number.key
        for column in side.written.columns:
            if self._numbers_actions(column) or not _may_rival(column, tie.key, side):
                continue
            other = self._tie_by(column, side)
            if other.matched >= tie.matched and other.contradicts(tie):
                return column
        return None

    def ties(self, side: Part) -> Iterator[Tie]:
        """A tie for each column that may hold ids of rows, or their modes or causes."""
        for column in side.written.columns:
            if column.field.meaning not in KEYS and column.field not in NAMES:
                continue
            if column.field.meaning == Meaning.NONE and not may_refer(column, side):
                continue
            if not self._numbers_actions(column):
                yield self._tie_by(column, side)

    def _ties_from_the_rows(self, side: Part) -> Iterator[Tie]:
        """A tie for each column of the actions' own ids, which the rows cite under a heading such as 'Action ref'."""
        for column in side.written.columns:
            if column.field.meaning in (Meaning.ID, Meaning.NONE):
                written = [comparable(line.text(column.field)) for line in side.written.standing]
                if len(set(written)) == len(written):
                    yield Tie(column, [self.index.citing.get(each, []) for each in written], is_cited=True)

    def _tie_by_item(self, side: Part) -> Tie | None:
        """Where nothing else ties a list, an item that has a single row does, if every line names such a one."""
        column = next((each for each in side.written.columns if each.field == fields.ITEM), None)
        if not column or side.describes_failures:
            return None
        targets = [
            self.index.by_field[fields.ITEM].get(comparable(line.text(fields.ITEM)), [])
            for line in side.written.standing
        ]
        return Tie(column, targets) if all(len(each) == 1 for each in targets) else None

    def _numbers_actions(self, column: Column) -> bool:
        """Whether it is headed as 'Action No.' is. An FMEA of tasks may head its own ids so."""
        if column.field in NAMES or not vocabulary().mentions("action_words", lowest_heading(column.heading)):
            return False
        ids = [each for part in self.index.parts for each in part.written.columns if each.field == fields.ID]
        return all(comparable(each.heading) != comparable(column.heading) for each in ids)

    def _tie_by(self, column: Column, side: Part) -> Tie:
        tie = Tie(column, [self.index.named_by(line, column) for line in side.written.standing])
        return tie.to_single_rows() if column.field in NAMES and has_ratings(side) else tie


def _may_rival(column: Column, key: Column, side: Part) -> bool:
    """Whether a column is as likely as the key to hold the rows' ids. Any is, if the key just counts the lines."""
    if column.field.meaning not in KEYS or key.field in NAMES:
        return False
    if names_the_fmea(key) and not names_the_fmea(column):
        return False
    if only_counts(side, key):
        return True
    if is_headed_as_reference(key) and not is_headed_as_reference(column):
        return False
    return may_refer(column, side) and not only_counts(side, column)


def _not_contradicted(ties: Sequence[Tie]) -> list[Tie]:
    """Drops a tie by plain ids where the failures that the lines name are those of other rows."""
    by_name = [tie for tie in ties if tie.key.field in NAMES]
    kept = []
    for tie in ties:
        if tie in by_name or is_headed_as_reference(tie.key) or not any(map(tie.contradicts, by_name)):
            kept.append(tie)
    return kept


def _strength(side: Part, tie: Tie) -> tuple[int, ...]:
    """A list of actions often numbers its own lines, beside a column that refers to the rows."""
    if tie.key.field in NAMES:
        return False, False, False, tie.matched, False
    is_no_count = not only_counts(side, tie.key)
    return names_the_fmea(tie.key), is_headed_as_reference(tie.key), is_no_count, tie.matched, True
