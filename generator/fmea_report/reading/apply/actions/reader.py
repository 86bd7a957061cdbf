"""Written actions to actions with a status and dates."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import filterfalse, product

from fmea_report.model import fields
from fmea_report.model.actions import Action, Status, TypedDate
from fmea_report.model.document import Notice
from fmea_report.model.fields import Field, Meaning
from fmea_report.model.places import Place, Sheet
from fmea_report.model.reading import DateOrder, Reading
from fmea_report.model.rows import Cells, Layout
from fmea_report.reading.apply.actions.columns import ActionColumns, action_columns
from fmea_report.reading.apply.actions.doubts import ActionDoubts
from fmea_report.reading.apply.actions.marks import (
    is_done_by_a_remark,
    is_done_by_its_text,
    mark_in,
    reads_as_a_report,
    ticks_tell,
)
from fmea_report.reading.apply.actions.restatements import may_restate
from fmea_report.reading.apply.actions.written import WrittenAction, is_written_for_several, lines_of, written_on
from fmea_report.reading.apply.written_rows import FurtherLine, WrittenRow
from fmea_report.reading.cells.check_lists import Marks, in_words, key_on, marks_in
from fmea_report.reading.cells.dates import names_one_day, read_date, read_target, with_whole_year, without_date
from fmea_report.reading.cells.status_words import TICKS, is_error_value, reports_work
from fmea_report.reading.cells.statuses import (
    StatusVerdict,
    denies_effect,
    done_in_place_of_date,
    is_marked_as_done,
    judge,
    status_after_date,
)
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.answers import hints_in, proposes_nothing, words_beyond
from fmea_report.reading.lexicon.likeness import stems_of
from fmea_report.reading.lexicon.vocabulary import is_east_asian, vocabulary

_NO_DATE = TypedDate()
_HEADING_REMARKS = ("commenting", "beside_commenting", "action_words", "little_words")
_OWNER_AND_DATE = re.compile(r"[(（]([^\W\d][^\d(),;，]{0,30})[,;，] ?([^()]{4,20})[)）]\.?$")
_read_date = lru_cache(maxsize=4096)(read_date)
_read_target = lru_cache(maxsize=4096)(read_target)


@dataclass
class ActionReader:
    """Reads each row's actions, and keeps count of what it had to assume."""

    headings: Mapping[Field, str]
    date_order: DateOrder | None
    with_unread_status: Set[Sheet] = frozenset()
    """The sheets whose hidden statuses may take back what their other cells say."""
    check_lists: Mapping[tuple[Sheet, int], Marks] = field(default_factory=dict)
    """What the team's own marks say, by sheet and position."""
    do_ticks_tell: bool = False
    """Only some actions start with a tick."""
    do_remarks_tell: bool = True
    """The project file says nothing of a column of statuses, not even that there is none."""
    _by_layout: dict[int, tuple[Layout, list[ActionColumns]]] = field(default_factory=dict)
    _doubts: ActionDoubts = field(default_factory=ActionDoubts)

    def actions(self, row: WrittenRow) -> tuple[Action, ...]:
        if not row.further_lines and not self._columns_of(row.layout):
            return ()
        found = [
            (line, written)
            for line in lines_of(row)
            for written in written_on(line.cells, self._columns_of(line.layout))
        ]
        actions = []
        for line, written in found:
            # New ratings bear only on an account of the work.
            has_account = any(map(written.details.get, (fields.EVIDENCE, fields.STATUS)))
            is_rerated = has_account and (_has_new_ratings(row.cells) or _has_new_ratings(line.cells))
            in_common = frozenset(
                each.meaning for each in written.details if is_written_for_several(each, row, line, written, found)
            )
            is_marked = self._is_marked_elsewhere(written, line, is_alone=len(found) == 1)
            action = self._action(written, line.place, in_common, is_rerated=is_rerated, is_marked=is_marked)
            actions.append(
                self._unless_in_doubt(action, row, line, written) if action.status == Status.COMPLETED else action
            )
        if row.further_lines:
            self._note_restated(row, found)
        return tuple(actions)

    def _note_restated(self, row: WrittenRow, found: Sequence[tuple[FurtherLine, WrittenAction]]) -> None:
        own = [written.entry.text for line, written in found if line.layout == row.layout]
        for line, written in found:
            if line.layout != row.layout and any(may_restate(written.entry.text, each) for each in own):
                self._doubts.restated.append(line.place)

    def _is_marked_elsewhere(self, written: WrittenAction, line: FurtherLine, *, is_alone: bool) -> bool:
        """Whether its own text calls it done, or a remark in a table that has no statuses."""
        if is_done_by_its_text(written.entry.text, do_ticks_tell=self.do_ticks_tell):
            return True
        if not is_alone or not self.do_remarks_tell or fields.STATUS in written.details:
            return False
        start = written.columns.positions[fields.ACTION]
        remarks = [line.cells.get(each, "") for each in self._remarks if line.layout.positions.get(each, -1) > start]
        return any(remarks) and all(map(is_done_by_a_remark, filter(None, remarks)))

    @cached_property
    def _remarks(self) -> list[Field]:
        """The columns such as 'Comments'."""
        kept = (each for each in self.headings if each.meaning in (Meaning.NONE, Meaning.JUSTIFICATION))
        remarks = (each for each in kept if vocabulary().mentions("commenting", self.headings[each]))
        # 'Done' under 'Drawing update' or 'Review comments' is about those.
        return [each for each in remarks if not words_beyond(self.headings[each], *_HEADING_REMARKS)]

    def _unless_in_doubt(self, action: Action, row: WrittenRow, line: FurtherLine, written: WrittenAction) -> Action:
        """A completed action, or an unclear one where a column that is none of its own may take that back."""
        if not self.with_unread_status.isdisjoint((row.layout.sheet, line.layout.sheet)):
            action = replace(action, status=Status.UNCLEAR)
            self._doubts.held_back += 1
        elif self._is_called_ineffective(row, line):
            action = replace(action, status=Status.UNCLEAR)
            self._doubts.ineffective.append(line.place)
        elif not _stated_status(written.details):
            self._doubts.completed_without_status += 1
        elif Meaning.STATUS in action.in_common:
            self._doubts.sharing_a_status.append(written.cell(fields.STATUS, line.place))
        return action

    @cached_property
    def _verdicts(self) -> list[Field]:
        """The columns such as 'Effective?'."""
        unread = (each for each in self.headings if each.meaning == Meaning.NONE)
        about = (each for each in unread if vocabulary().mentions("effectiveness", self.headings[each]))
        return [each for each in about if not vocabulary().mentions("not_verdicts", self.headings[each])]

    def _is_called_ineffective(self, row: WrittenRow, line: FurtherLine) -> bool:
        texts = (text for each in self._verdicts for text in line.cells.get(each, row.text(each)).splitlines())
        return any(map(denies_effect, texts))

    def _columns_of(self, layout: Layout) -> list[ActionColumns]:
        # A layout cannot be hashed. It is kept beside its columns, so that no other takes over its id.
        if id(layout) not in self._by_layout:
            self._by_layout[id(layout)] = layout, action_columns(layout, self.headings)
        return self._by_layout[id(layout)][1]

    def _action(
        self, written: WrittenAction, line: Place, in_common: frozenset[str], *, is_rerated: bool, is_marked: bool
    ) -> Action:
        entry, columns, cells = written
        owner, taken = cells.get(fields.OWNER, ""), cells.get(fields.EVIDENCE, "")
        status_field, stated = _stated_status(cells) or (fields.STATUS, "")
        if status_field == fields.OWNER:
            owner = owner.rstrip().removesuffix(stated).rstrip("\n ,;/-–—，；")
        stated = self._in_words(stated, fields.STATUS, columns, line)
        stated = _plainly(stated, in_common, is_rerated=is_rerated and _is_about(entry.text, stated))
        if is_marked and not stated:
            stated = Status.COMPLETED.value
        completion = self._in_words(cells.get(fields.COMPLETION_DATE, ""), fields.COMPLETION_DATE, columns, line)
        is_shared = Meaning.EVIDENCE in in_common
        verdict = judge(
            stated, taken, completion, is_rerated=is_rerated, is_shared=is_shared, action=entry.text if taken else ""
        )
        verdict = self._unless_only_a_check(verdict)
        status = verdict.status
        decided_by = status_field if verdict.field == fields.STATUS else verdict.field
        self._note_doubts(written, line, verdict, is_rerated=is_rerated)
        if not stated or Meaning.STATUS in in_common:
            self._note_own_text(written, line, status)
        owner, target = self._owner_and_target(owner, written, line)
        return Action(
            text=entry.text,
            kind=entry.kind,
            owner=_unless_placeholder(owner),
            target=target,
            status=status,
            evidence=_unless_placeholder(taken),
            completed=self._completion_date(written, line, status),
            source=line,
            columns=columns.positions,
            unclear_cell=(decided_by, cells[decided_by]) if status == Status.UNCLEAR else None,
            shares=dict.fromkeys(columns.texts, entry.text) | {columns.details[each]: cells[each] for each in cells},
            in_common=in_common,
        )

    def _unless_only_a_check(self, verdict: StatusVerdict) -> StatusVerdict:
        """Under 'Verification', 'Leak test' is as likely the plan as the work."""
        if verdict.is_assumed and vocabulary().is_one_of("names_of_checks", self.headings.get(fields.EVIDENCE, "")):
            return StatusVerdict(Status.UNCLEAR, fields.EVIDENCE)
        return verdict

    def _owner_and_target(self, owner: str, written: WrittenAction, line: Place) -> tuple[str, TypedDate]:
        if written.details.keys().isdisjoint((fields.OWNER, fields.TARGET_DATE)):
            return self._in_brackets(written, line)
        # The fourth-edition form has owner and date in one cell, and likewise the action taken and its date.
        target = self._date(written, line, fields.TARGET_DATE, fields.OWNER)
        is_in_one_cell = fields.TARGET_DATE not in written.details and target.readings
        return without_date(owner) if is_in_one_cell else owner, target

    def _completion_date(self, written: WrittenAction, line: Place, status: Status) -> TypedDate:
        if status != Status.COMPLETED and fields.COMPLETION_DATE not in written.details:
            return _NO_DATE
        date = self._date(written, line, fields.COMPLETION_DATE, fields.EVIDENCE)
        if date.text or status != Status.COMPLETED:
            return date
        # The day of 'Done 2031-03-04' is checked against the report's. A month or a quarter may still be running.
        _, stated = _stated_status(written.details) or (fields.STATUS, "")
        stated = stated or mark_in(written.entry.text)
        return _read_date(stated, self.date_order) if names_one_day(stated) else date

    def _in_brackets(self, written: WrittenAction, line: Place) -> tuple[str, TypedDate]:
        """The owner and the target date of 'Fit a guard (Maintenance, 2027-03-01)'."""
        found = _OWNER_AND_DATE.search(written.entry.text[-80:])
        if not found or hints_in(found[1]) or vocabulary().status(found[1]) or without_date(found[2]):
            return "", _NO_DATE
        date = _read_date(found[2], self.date_order)
        if len(date.readings) > 1:
            self._doubts.ambiguous_dates.setdefault(written.cell(fields.ACTION, line), found[2])
        return (found[1], date) if date.readings else ("", _NO_DATE)

    def _note_doubts(self, written: WrittenAction, line: Place, verdict: StatusVerdict, *, is_rerated: bool) -> None:
        if verdict.is_assumed:
            self._doubts.assumed.setdefault(written.cell(fields.EVIDENCE, line), written.details[fields.EVIDENCE])
        elif is_rerated and verdict.status == Status.UNCLEAR:
            self._doubts.unconfirming.append(line)

    def _note_own_text(self, written: WrittenAction, line: Place, status: Status) -> None:
        """An action with no status of its own may say in its text that it is done."""
        text = written.entry.text
        if status != Status.COMPLETED and is_marked_as_done(text):
            self._doubts.marked_within.append(written.cell(fields.ACTION, line))
        elif status == Status.OPEN and not written.details.get(fields.EVIDENCE) and reads_as_a_report(text):
            self._doubts.told_as_done.append(written.cell(fields.ACTION, line))

    def _in_words(self, text: str, detail: Field, columns: ActionColumns, line: Place) -> str:
        return in_words(text, self.check_lists.get((line.sheet, columns.positions.get(detail, -1)), {}))

    def _date(self, written: WrittenAction, line: Place, own: Field, shared: Field) -> TypedDate:
        """The date in its own column, or where the table has none, in the column that it shares."""
        used = own if own in written.details else shared
        if not (text := written.details.get(used)):
            return _NO_DATE
        plain = with_whole_year(text) if self._starts_dates_with_the_year else text
        date = (_read_target if used == fields.TARGET_DATE else _read_date)(plain, self.date_order)
        if plain != text:
            date = TypedDate(text, date.readings)
        if len(date.readings) > 1:
            self._doubts.ambiguous_dates.setdefault(written.cell(used, line), text)
        return date if date.readings or used == own else _NO_DATE

    @cached_property
    def _starts_dates_with_the_year(self) -> bool:
        dated = (self.headings.get(each, "") for each in (fields.TARGET_DATE, fields.COMPLETION_DATE))
        return any(map(is_east_asian, dated))

    def notices(self) -> Iterator[Notice]:
        return self._doubts.notices()


def are_some_ticked(rows: Sequence[WrittenRow]) -> bool:
    texts = (line.cells.get(fields.ACTION, "") for row in rows for line in lines_of(row))
    written = set(texts)
    return any(text[:1] in TICKS for text in written) and ticks_tell(filterfalse(proposes_nothing, written))


def sheets_with_unread_status(reading: Reading) -> set[Sheet]:
    tables = (*reading.tables, *(join.table for join in reading.joins))
    return {table.sheet for table in tables if table.has_unread_status}


def check_lists_in(
    rows: Sequence[WrittenRow], reading: Reading, grids: Sequence[Grid]
) -> dict[tuple[Sheet, int], Marks]:
    """By sheet and position. Tables that share both have to agree."""
    headings = defaultdict(set)
    grid_of_sheet = {}
    for table in (*reading.tables, *(join.table for join in reading.joins)):
        grid_of_sheet[table.sheet] = grids[table.grid]
        for column in table.columns:
            if column.field.meaning in (Meaning.STATUS, Meaning.COMPLETION_DATE):
                headings[table.sheet, column.index, column.field].add(column.heading)
    if not headings:
        return {}
    keys = {sheet: key_on(grid_of_sheet[sheet]) for sheet in {sheet for sheet, _, _ in headings}}
    closing = {each for _, _, each in headings}
    cells = defaultdict(set)
    for row in rows:
        for line, each in product(lines_of(row), closing):
            cells[line.layout.sheet, each].add(line.cells.get(each, ""))
    return {
        (sheet, index): _agreed_marks(own, cells[sheet, each], keys[sheet])
        for (sheet, index, each), own in headings.items()
    }


def _agreed_marks(headings: Set[str], cells: Set[str], key: Marks) -> Marks:
    first, *others = (marks_in(heading, cells, key) for heading in headings)
    return first if all(marks == first for marks in others) else {}


def _stated_status(details: Cells) -> tuple[Field, str] | None:
    """The status, after the cell that has it. The VDA 96 form has no column for it, and puts it under the date."""
    if fields.STATUS in details:
        return fields.STATUS, details[fields.STATUS]
    if not any(details.values()):
        return None
    for each in (fields.TARGET_DATE, fields.OWNER):
        if stated := status_after_date(details.get(each, "")):
            return each, stated
    if stated := done_in_place_of_date(details.get(fields.TARGET_DATE, "")):
        return fields.TARGET_DATE, stated
    return None


def _plainly(stated: str, in_common: Set[str], *, is_rerated: bool) -> str:
    """'Sensor fitted' as a status says completed, but does not speak for several actions."""
    is_done = Meaning.STATUS not in in_common and reports_work(stated, is_rerated=is_rerated)
    return Status.COMPLETED.value if is_done else stated


def _is_about(action: str, status: str) -> bool:
    """Whether a status such as 'Drawing updated' names what the action does. 'Deadline changed' does not."""
    if vocabulary().starts_with("standing_rules", status):
        return True
    return not stems_of(action).isdisjoint(stems_of(" ".join(words_beyond(status, "in_force"))))


def _has_new_ratings(cells: Cells) -> bool:
    """A priority does not count, since a form's formula may give one for blank ratings."""
    for each, text in cells.items():
        if each.is_revised and text and each.meaning != Meaning.PRIORITY and _unless_placeholder(text):
            return True
    return False


@lru_cache(maxsize=4096)
def _unless_placeholder(text: str) -> str:
    return "" if vocabulary().is_placeholder(text) or is_error_value(text) else text
