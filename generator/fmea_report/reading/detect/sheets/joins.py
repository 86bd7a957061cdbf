"""Decides whether a side table adds to the rows: their actions, their new ratings or another step of the form."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from fmea_report.model import fields
from fmea_report.model.document import Notice, Remarks
from fmea_report.model.fields import Field, Meaning
from fmea_report.model.reading import JoinedRow, JoinReading
from fmea_report.model.text import comparable
from fmea_report.reading.apply.actions.changes import states_new_ratings
from fmea_report.reading.cells.ratings import as_level
from fmea_report.reading.detect.cell_texts import has_letter
from fmea_report.reading.detect.columns.candidate.looks import is_grade
from fmea_report.reading.detect.parts import Part
from fmea_report.reading.detect.reshaping.unread import HEADINGS, on_unread
from fmea_report.reading.detect.scales.rpn_ranges import are_bands
from fmea_report.reading.detect.sheets.joining.index import RowIndex
from fmea_report.reading.detect.sheets.joining.keys import (
    NAMES,
    is_headed_as_later,
    is_headed_as_reference,
    lists_actions,
    only_counts,
)
from fmea_report.reading.detect.sheets.joining.notices import on_join, on_rivals, on_untied_actions
from fmea_report.reading.detect.sheets.joining.search import TieSearch
from fmea_report.reading.detect.sheets.joining.tie import Tie
from fmea_report.reading.detect.sheets.references import on_unread_list
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.vocabulary import vocabulary

_STEPS = (fields.ITEM, fields.FUNCTION, *fields.CHAIN, *fields.CONTROLS)
_FOLLOW_UP = (fields.OWNER, fields.TARGET_DATE, fields.STATUS, fields.COMPLETION_DATE)


@dataclass(frozen=True)
class Joiner:
    parts: Sequence[Part]
    """Those that give rows."""

    @cached_property
    def _search(self) -> TieSearch:
        return TieSearch(RowIndex(self.parts))

    def join(self, side: Part) -> tuple[JoinReading | None, Remarks]:
        """None for a table that is not about these rows."""
        tie = self._search.best(side)
        if lists_actions(side):
            if not tie or _is_a_to_do_list(side, tie):
                return None, Remarks(() if _is_a_policy(side) else (on_untied_actions(side),))
            if not tie.is_cited and (rival := self._search.rival(side, tie)):
                return None, Remarks((on_rivals(side, tie.key, rival),))
        elif not tie or not (self._is_another_step(side, tie) or _follows_actions_up(side, tie) or _rerates(side, tie)):
            return None, Remarks(tuple(self._on_unjoined(side, tie)))
        join = _as_reading(side, tie)
        return join, Remarks(tuple(on_join(side, tie, join, covers_all_rows=self._covers_all_rows(tie))))

    def places_every_line(self, side: Part) -> bool:
        """Whether each line names a row of its own."""
        tie = self._search.best(side)
        rows = {(each.table, each.row.row) for targets in tie.targets for each in targets} if tie else set()
        return tie is not None and len(rows) == tie.matched == len(tie.targets)

    def rewords_rows(self, side: Part) -> bool:
        """Whether each line names a row in other words, and quotes its ratings."""
        tie = self._search.best(side)
        is_by_name = tie is not None and tie.key.field in NAMES and not _has_other_ratings(side, tie)
        return is_by_name and self.places_every_line(side)

    def is_about_the_rows(self, side: Part) -> bool:
        """Whether most of a table's lines name a row. Any two tables may both count 1, 2, 3."""
        for tie in self._search.ties(side):
            if tie.key.field in NAMES:
                index = self._search.index.by_field[tie.key.field]
                matched = sum(comparable(line.text(tie.key.field)) in index for line in side.written.standing)
            else:
                matched = tie.matched if _plainly_names_rows(side, tie) else 0
            if 2 * matched > len(tie.targets):
                return True
        return False

    def _is_another_step(self, side: Part, tie: Tie) -> bool:
        """Whether it describes these very rows. A list of parts or a control plan is numbered 1, 2, 3 too."""
        if side.written.fields.isdisjoint(_STEPS) or vocabulary().mentions("other_documents", side.written.name):
            return False
        is_a_list = not side.describes_failures and _tracks_work(side, tie)
        if is_a_list or not tie.places_most_lines:
            return False
        if tie.key.field in NAMES:
            is_worded_alike = self._covers_all_rows(tie) and not tie.inferred(side.written.standing)
            return bool(self._lacking(side)) and is_worded_alike and self.places_every_line(side)
        return side.describes_failures or not only_counts(side, tie.key) or self._covers_all_rows(tie)

    def _lacking(self, side: Part) -> list[Field]:
        """Which of effect and cause it has, and the rows have not."""
        given = (each for each in (fields.EFFECT, fields.CAUSE) if each in side.written.fields)
        return [each for each in given if not any(each in part.written.fields for part in self.parts)]

    def _on_unjoined(self, side: Part, tie: Tie | None) -> Iterator[Notice]:
        is_other = vocabulary().mentions("other_documents", side.written.name)
        names_rows = tie is not None and tie.places_most_lines and tie.key.field in NAMES
        if _tracks_work(side, tie) or (tie and _have_actions(tie) and _gives_statuses(side, tie)):
            yield on_unread_list(side.place)
        elif names_rows and not is_other and (lacking := self._lacking(side)):
            yield Notice(on_unread([side.place], [HEADINGS[each.meaning] for each in lacking]), loud=True)

    def _covers_all_rows(self, tie: Tie) -> bool:
        return len(tie.targets) == tie.matched == sum(len(part.written.rows) for part in self.parts)


def _plainly_names_rows(side: Part, tie: Tie) -> bool:
    """Whether its key is headed as a reference, or is more than 1, 2, 3."""
    return is_headed_as_reference(tie.key) or not only_counts(side, tie.key)


def _as_reading(side: Part, tie: Tie) -> JoinReading:
    rows = []
    for line, targets in zip(side.written.standing, tie.targets, strict=True):
        rows += [JoinedRow(line.row, target.table, target.row.row) for target in targets]
    inferred = tuple(line.row for line in tie.inferred(side.written.standing))
    return JoinReading(side.reading, tuple(rows), _has_other_ratings(side, tie), tie.key.field, inferred)


def _is_a_to_do_list(side: Part, tie: Tie) -> bool:
    """A team's own tasks are numbered 1, 2, 3 too, and are about no row."""
    headings = (column.heading for column in side.reading.columns if column.field == fields.ACTION)
    return any(vocabulary().is_one_of("tasks", each) for each in headings) and tie.may_only_count(side)


def _is_a_policy(side: Part) -> bool:
    """Whether it says what each band of the RPN or each class calls for, and so has no action for any one row."""
    lines = [side.grid.rows[line.row] for line in side.written.standing]
    headed = [column for column in side.reading.columns if Meaning.RPN in interpret(column.heading).guesses]
    if any(are_bands([line[column.index] for line in lines]) for column in headed):
        return True
    classes = [line[side.reading.columns[0].index] for line in lines]
    is_by_class = len(set(classes)) == len(classes) > 2 and all(map(is_grade, classes))
    return is_by_class and side.written.fields.isdisjoint((fields.ID, *fields.CHAIN, fields.STATUS))


def _rerates(side: Part, tie: Tie) -> bool:
    """Whether it gives new ratings to rows that it plainly names."""
    is_named = _plainly_names_rows(side, tie) or tie.key.field == fields.ID
    return is_named and (states_new_ratings(side.written) or (is_headed_as_later(side) and bool(side.reading.factors)))


def _follows_actions_up(side: Part, tie: Tie) -> bool:
    """Whether it has the states or the dates of actions that the rows themselves word."""
    details = side.written.fields.intersection(_FOLLOW_UP)
    is_dated = not details <= {fields.STATUS, fields.OWNER} and _tracks_work(side, tie)
    return _have_actions(tie) and (is_dated or (_gives_statuses(side, tie) and not _may_word_actions(side)))


def _have_actions(tie: Tie) -> bool:
    return all(target.row.text(fields.ACTION) for targets in tie.targets for target in targets)


def _may_word_actions(side: Part) -> bool:
    """Whether it has texts that are not read. Its statuses may then be about those, and not the rows' own actions."""
    unread = [each for each in side.written.fields if each.meaning == Meaning.NONE]
    return any(has_letter(line.text(each)) for line in side.written.standing for each in unread)


def _gives_statuses(side: Part, tie: Tie) -> bool:
    """Whether it gives rows a known status each. Milestones count 1, 2, 3 too."""
    lines = side.written.standing
    if only_counts(side, tie.key) or vocabulary().mentions("other_progress", side.written.name):
        return False
    known = [line for line in lines if vocabulary().status(line.text(fields.STATUS))]
    is_one_each = len({line.text(tie.key.field) for line in lines}) == len(lines) == tie.matched
    return 2 * len(known) > len(lines) and is_one_each and tie.key.field not in NAMES


def _tracks_work(side: Part, tie: Tie | None) -> bool:
    """Whether a table in which we found no action has what goes with one, and names rows or is named for actions."""
    details = side.written.fields.intersection(_FOLLOW_UP)
    is_about_rows = tie is not None and _plainly_names_rows(side, tie)
    is_named = vocabulary().mentions("action_words", side.written.name)
    is_other = vocabulary().mentions("other_documents", side.written.name) or not side.written.standing
    return len(details) > 1 and (is_about_rows or is_named) and not is_other


def _has_other_ratings(side: Part, tie: Tie) -> bool:
    """Whether ratings that are not headed as new differ from the rows', and so are new ones."""
    if any(each.is_revised and each.meaning in fields.SOD for each in side.written.fields):
        return False
    rated = [Field(factor) for factor in side.reading.factors]
    for line, targets in zip(side.written.standing, tie.targets, strict=True):
        if any(_differ(line.text(each), target.row.text(each)) for target in targets for each in rated):
            return True
    return side.only_revised and (bool(rated) or fields.STATED_RPN in side.written.fields)


def _differ(rating: str, original: str) -> bool:
    return bool(rating) and as_level(rating) != as_level(original)
