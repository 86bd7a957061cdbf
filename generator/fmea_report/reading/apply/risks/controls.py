"""A risk control is an action that is completed by being verified."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from fmea_report.model import fields
from fmea_report.model.actions import Action, Status
from fmea_report.model.document import Notice
from fmea_report.model.fields import Field
from fmea_report.model.kinds import Discipline
from fmea_report.model.messages import Message, Plural, sentences
from fmea_report.model.reading import Reading
from fmea_report.reading.apply.actions.reader import ActionReader
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.cells.statuses import judge
from fmea_report.reading.lexicon.risks import says_it_passed, state_of_verification


def action_reader_for(reading: Reading) -> type[ActionReader]:
    return ControlReader if reading.discipline == Discipline.MEDICAL else ActionReader


@dataclass
class ControlReader(ActionReader):
    _by_reference: int = 0
    """How many controls are completed by nothing but the name of a record."""

    def actions(self, row: WrittenRow) -> tuple[Action, ...]:
        return tuple(self._as_verified(control, row) for control in super().actions(row))

    def _as_verified(self, control: Action, row: WrittenRow) -> Action:
        """Every column of verification must show it, such as that of implementation and that of effectiveness."""
        own = {field.meaning: text for field, text in control.shares.items()}
        stated = judge(own.get(fields.STATUS.meaning, ""), "", "", is_rerated=False).status
        if own.get(fields.STATUS.meaning) and stated not in (Status.COMPLETED, Status.UNCLEAR):
            return replace(control, status=stated, unclear_cell=None)
        verifications = self._verifications(control, row)
        states = set(map(state_of_verification, verifications))
        if own.get(fields.STATUS.meaning) and stated == Status.UNCLEAR:
            states.add(stated)
        if states == {Status.COMPLETED} and row.layout.sheet not in self.with_unread_status:
            self._by_reference += stated != Status.COMPLETED and not any(map(says_it_passed, verifications))
            return replace(control, status=Status.COMPLETED, unclear_cell=None)
        is_open = not states or Status.OPEN in states
        return replace(control, status=Status.OPEN if is_open else Status.UNCLEAR, unclear_cell=None)

    def _verifications(self, control: Action, row: WrittenRow) -> list[str]:
        lines = {further.place: further.cells for further in row.further_lines}
        cells = lines.get(control.source, row.cells)
        columns: list[Field] = [field for field in self.headings if field.meaning == fields.EVIDENCE.meaning]
        of_others = {each for group in self._columns_of(row.layout) for each in group.details.values()}
        own = [field for field in columns if field in control.shares or field not in of_others]
        return [control.shares.get(field, cells.get(field, "")) for field in own]

    def notices(self) -> Iterator[Notice]:
        """What is assumed of an action is not assumed of a control."""
        self._doubts = replace(self._doubts, completed_without_status=0, assumed={}, unconfirming=[], told_as_done=[])
        yield from super().notices()
        if self._by_reference:
            assumed = Plural(
                "{count} risk control counted as verified because its verification names a record, with no result.",
                "{count} risk controls counted as verified because their verifications name a record, with no result.",
                count=self._by_reference,
            )
            yield Notice(sentences(assumed, Message("If a test is only planned, say so in a column headed 'Status'.")))
