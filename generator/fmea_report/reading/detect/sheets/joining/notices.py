"""What is said of a side table that is joined, or that could not be."""

from collections.abc import Iterator

from fmea_report.model import fields
from fmea_report.model.actions import Status
from fmea_report.model.document import Notice
from fmea_report.model.messages import Listed, Message, Plural, said_at, sentences
from fmea_report.model.reading import Column, JoinReading
from fmea_report.model.text import comparable, quoted
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.cells.check_lists import key_on, on_unknown_marks
from fmea_report.reading.detect.parts import Part
from fmea_report.reading.detect.sheets.joining.keys import NAMES, lists_actions
from fmea_report.reading.detect.sheets.joining.tie import Tie
from fmea_report.reading.lexicon.vocabulary import vocabulary, words

_REMEDY = Message("Give the table a column headed 'FMEA ref', with the ids of the FMEA's rows.")


def on_join(side: Part, tie: Tie, join: JoinReading, *, covers_all_rows: bool) -> Iterator[Notice]:
    heading = quoted(tie.key.heading)
    yield Notice(Message("The table at {place} joined the rows by {heading}.", place=side.place, heading=heading))
    if join.revises:
        yield Notice(Message("The ratings at {place} were read as the rows' new ones.", place=side.place))
    yield from _on_inferred(side, tie)
    yield from _on_statuses(side)
    yield from _on_a_closed_list(side)
    yield from _on_other_statuses(side, tie)
    lines = zip(side.written.standing, tie.targets, strict=True)
    if lost := [line.cell(tie.key.field) for line, targets in lines if not targets]:
        doubt = Plural(
            "{count} line names no row, or no single one, and is in no row: {places}. Give it a row's id.",
            "{count} lines name no row, or no single one, and are in no row: {places}. Give each a row's id.",
            count=len(lost),
            places=Listed(lost),
        )
        yield Notice(sentences(doubt, _REMEDY) if tie.key.field in NAMES else doubt, loud=True)
    # There may well be as many actions as rows, in another order.
    if tie.may_only_count(side) and (lists_actions(side) or not covers_all_rows):
        guess = Message(
            "{heading} at {place} may only count the lines, and was taken for the ids of rows. Head the column "
            "that has those 'FMEA ref'.",
            heading=heading,
            place=side.place,
        )
        yield Notice(guess, loud=True)


def _on_inferred(side: Part, tie: Tie) -> Iterator[Notice]:
    if not (lines := tie.inferred(side.written.standing)):
        return
    said = Message(
        "Rows were told by a wording, a number or a heading, and not by an id, at {places}.",
        places=Listed([line.cell(tie.key.field) for line in lines], 4),
    )
    remedies = [_REMEDY]
    sheets = {each.row.layout.sheet for targets in tie.targets for each in targets}
    if side.reading.sheet.name and side.reading.sheet not in sheets:
        remedies.append(Message("To leave its sheet out, list the others under 'sheet' in fmea.yml."))
    yield Notice(sentences(said, *remedies))


def _on_statuses(side: Part) -> Iterator[Notice]:
    for column in side.written.columns:
        if column.field == (fields.STATUS if fields.STATUS in side.written.fields else fields.COMPLETION_DATE):
            cells = [line.text(column.field) for line in side.written.standing if line.text(fields.ACTION)]
            for doubt in on_unknown_marks(quoted(column.heading), column.heading, cells, key_on(side.grid)):
                yield Notice(said_at(side.place, doubt), loud=True)


def _on_other_statuses(side: Part, tie: Tie) -> Iterator[Notice]:
    pairs = zip(side.written.standing, tie.targets, strict=True)
    places = [
        line.cell(fields.STATUS) for line, targets in pairs if any(_overrules(line, each.row) for each in targets)
    ]
    if places:
        doubt = Message(
            "The FMEA and the list disagree on whether an action is done. The list's status counts: {places}.",
            places=Listed(places, 4),
        )
        yield Notice(doubt, loud=True)


def _overrules(line: WrittenRow, row: WrittenRow) -> bool:
    """Whether both have a status for the same action, and only one calls it done."""
    is_same = comparable(line.text(fields.ACTION)) in ("", comparable(row.text(fields.ACTION)))
    stated = [vocabulary().status(each.text(fields.STATUS)) for each in (line, row)]
    return is_same and None not in stated and stated.count(Status.COMPLETED) == 1


def _on_a_closed_list(side: Part) -> Iterator[Notice]:
    """A title such as 'Closed actions' is no evidence on any one of them."""
    can_close = not side.written.fields.isdisjoint((fields.STATUS, fields.COMPLETION_DATE))
    titles = {side.written.name, *(line.text(fields.SECTION) for line in side.written.standing)}
    named = {vocabulary().status(word) for title in titles for word in words(title)}
    if lists_actions(side) and not can_close and Status.COMPLETED in named:
        doubt = Message(
            "A title of the table at {place} says that actions are done, which completes none. "
            "Give it a column headed 'Status'.",
            place=side.place,
        )
        yield Notice(doubt, loud=True)


def on_rivals(side: Part, key: Column, rival: Column) -> Notice:
    doubt = Message(
        "The table at {place} lists actions, and was not read, since either {one} or {other} may hold the rows' ids. "
        "Head the column that has those 'FMEA ref', and the one that numbers the actions 'Action No.'.",
        place=side.place,
        one=quoted(key.heading),
        other=quoted(rival.heading),
    )
    return Notice(doubt, loud=True)


def on_untied_actions(side: Part) -> Notice:
    doubt = Message("The table at {place} lists actions, but names no single row, and was not read.", place=side.place)
    return Notice(sentences(doubt, _REMEDY), loud=True)
