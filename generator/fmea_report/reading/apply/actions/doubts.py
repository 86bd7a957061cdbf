"""What had to be assumed about the actions, or may be meant otherwise, and the notices of it."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from fmea_report.model.document import Notice
from fmea_report.model.messages import Listed, Message, Plural, sentences
from fmea_report.model.places import Place
from fmea_report.model.text import quoted


@dataclass
class ActionDoubts:
    marked_within: list[Place] = field(default_factory=list)
    """The actions that are not completed, though their own text has a mark for done."""
    told_as_done: list[Place] = field(default_factory=list)
    """Those with no status whose text reports work, as 'Added a filter' does."""
    ineffective: list[Place] = field(default_factory=list)
    unconfirming: list[Place] = field(default_factory=list)
    """The actions whose unclear status keeps their new ratings out of the ranking."""
    restated: list[Place] = field(default_factory=list)
    """The actions of a side list that resemble one of their row's own."""
    assumed: dict[Place, str] = field(default_factory=dict)
    """The accounts that have no word for work, and complete an action by its new ratings."""
    ambiguous_dates: dict[Place, str] = field(default_factory=dict)
    sharing_a_status: list[Place] = field(default_factory=list)
    """The cells whose one word for done completes several actions."""
    completed_without_status: int = 0
    held_back: int = 0
    """How many look completed on a sheet whose statuses are hidden."""

    def notices(self) -> Iterator[Notice]:
        yield from self._on_own_texts()
        yield from self._on_unclear()
        yield from self._on_completed()
        if self.restated:
            doubt = Message(
                "Listed actions resemble one that their row has already, and count as further actions: {places}. "
                "If they are the same, word them alike.",
                places=_first_of(self.restated),
            )
            yield Notice(doubt, loud=True)
        if self.ambiguous_dates:
            yield self._on_dates()

    def _on_own_texts(self) -> Iterator[Notice]:
        if self.marked_within:
            doubt = Message(
                "Actions are marked as done within their own text, which completes nothing, at {places}. "
                "Move the marks to a column headed 'Status'.",
                places=_first_of(self.marked_within),
            )
            yield Notice(doubt, loud=True)
        if self.told_as_done:
            doubt = Message(
                "Actions read like work that was done, but have no status, and so count as open: {places}. "
                "If they are done, say so in a column headed 'Status'.",
                places=_first_of(self.told_as_done),
            )
            yield Notice(doubt, loud=True)

    def _on_unclear(self) -> Iterator[Notice]:
        if self.ineffective:
            doubt = Message(
                "Actions that are done but marked as not effective confirm no new rating, "
                "and count as unclear: {places}.",
                places=_first_of(self.ineffective),
            )
            yield Notice(doubt, loud=True)
        if self.unconfirming:
            doubt = Message(
                "Actions have an unclear status, so their new ratings stay predicted: {places}.",
                places=_first_of(self.unconfirming),
            )
            yield Notice(sentences(doubt, Message("Give each the status 'Done' or 'Open'.")), loud=True)
        if self.held_back:
            held_back = Plural(
                "A status column is hidden and not read, so {count} action that looks completed counts as unclear.",
                "A status column is hidden and not read, so {count} actions that look completed count as unclear.",
                count=self.held_back,
            )
            remedy = Message("To read a hidden column, list it under 'hidden_columns' in fmea.yml.")
            yield Notice(sentences(held_back, remedy), loud=True)

    def _on_completed(self) -> Iterator[Notice]:
        if self.completed_without_status:
            assumed = Plural(
                "There is no status column, so {count} action with evidence or a completion date counted as completed.",
                "There is no status column, so {count} actions with evidence or a completion date counted as "
                "completed.",
                count=self.completed_without_status,
            )
            yield Notice(sentences(assumed, Message("Add the column if that is wrong.")))
        if self.sharing_a_status:
            shared = Message(
                "One status completes several actions at {places}. If it is meant for only one, number the statuses.",
                places=_first_of(self.sharing_a_status),
            )
            yield Notice(shared)
        if self.assumed:
            place, text = next(iter(self.assumed.items()))
            doubt = Plural(
                "{count} action counts as completed by its new ratings, though its account does not say that the work "
                "was done: {text} at {place}.",
                "{count} actions count as completed by their new ratings, though their accounts do not say that the "
                "work was done, such as {text} at {place}.",
                count=len(self.assumed),
                text=quoted(text),
                place=place,
            )
            yield Notice(sentences(doubt, Message("A status or a completion date settles it.")), loud=True)

    def _on_dates(self) -> Notice:
        place, text = next(iter(self.ambiguous_dates.items()))
        doubt = Plural(
            "Day and month are ambiguous in {count} date, such as {text} at {place}.",
            "Day and month are ambiguous in {count} dates, such as {text} at {place}.",
            count=len(self.ambiguous_dates),
            text=quoted(text),
            place=place,
        )
        remedy = Message(
            "Such an action counts as overdue only when both readings are past. "
            "Settle it in fmea.yml with 'dates: day_first' or 'dates: month_first'."
        )
        return Notice(sentences(doubt, remedy), loud=True)


def _first_of(places: list[Place]) -> Listed:
    return Listed(dict.fromkeys(places), 4)
