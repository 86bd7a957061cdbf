"""Rules about whether the record is whole."""

from collections.abc import Hashable, Iterator

from fmea_report.analysis.findings.rule import OF_HARM, Audit, Hit, rule
from fmea_report.model import fields
from fmea_report.model.messages import Listed, Message, Plural
from fmea_report.model.rows import Row
from fmea_report.model.text import comparable, quoted
from fmea_report.reading.cells.dates import read_date
from fmea_report.reading.lexicon.vocabulary import vocabulary

_SETTING_OF_A_FAILURE = (fields.ITEM, fields.STEP_NUMBER, fields.FUNCTION, fields.EFFECT, fields.SECTION)
"""The same failure may be listed again if one of these differs, at any level."""
_MISSING_LINKS = {
    fields.FAILURE_MODE: Message("The failure mode is missing."),
    fields.EFFECT: Message("The effect is missing."),
    fields.CAUSE: Message("The cause is missing."),
}
_MISSING_LINKS_TO_HARM = {
    fields.HAZARD: Message("The hazard is missing."),
    fields.CAUSE: Message("The sequence of events is missing."),
    fields.FAILURE_MODE: Message("The hazardous situation is missing."),
    fields.EFFECT: Message("The harm is missing."),
}


@rule("unrated", Message("A row has a missing or unusable rating."), "error")
def unrated(audit: Audit) -> Iterator[Hit]:
    remedy = Message("Correct it; until then the row is not ranked.")
    for row in audit.document.unrated:
        yield Hit(row.id, row.source, row.problem, remedy, Message("A rating is missing or cannot be used."))


@rule("duplicate-id", Message("Two rows have the same id."), "error")
def duplicate_id(audit: Audit) -> Iterator[Hit]:
    remedy = Message("Give each row its own.")
    first_with: dict[str, Row] = {}
    for row in audit.document.rows:
        if not row.written_id:
            continue
        first = first_with.setdefault(comparable(row.written_id), row)
        if first is not row:
            reason = Message("The id {id} is also at {place}.", id=quoted(row.written_id), place=first.source)
            yield Hit.at(row, fields.ID, reason, remedy, Message("An earlier row has the same id."))


@rule("duplicate-row", Message("Two rows have the same item, function, failure mode, effect and cause."))
def duplicate_row(audit: Audit) -> Iterator[Hit]:
    remedy = Message("Merge the two, or say how they differ.")
    first_with: dict[Hashable, Row] = {}
    setting_fields = [field for main in _SETTING_OF_A_FAILURE for field in audit.fields_like(main)]
    for row in audit.document.rows:
        failure = row.failure
        if not failure.is_named:
            continue
        setting = [comparable(row.text(field)) for field in setting_fields]
        first = first_with.setdefault((failure, *setting), row)
        if first is not row:
            reason = Message("It repeats row {id}.", id=first.id)
            yield Hit.at(row, fields.FAILURE_MODE, reason, remedy, Message("It repeats an earlier row."))


@rule("incomplete-chain", Message("A row has no failure mode, no effect or no cause."))
def incomplete_chain(audit: Audit) -> Iterator[Hit]:
    remedy, is_placeholder = Message("Describe it."), vocabulary().is_placeholder
    links = _MISSING_LINKS
    if audit.document.discipline in OF_HARM:
        links = {field: reason for field, reason in _MISSING_LINKS_TO_HARM.items() if field in audit.document.fields}
    for field, reason in links.items():
        hits = [Hit.at(row, field, reason, remedy) for row in audit.document.rows if is_placeholder(row.text(field))]
        yield from audit.unless_column_is_missing(hits, field)


@rule("incomplete-header", Message("The FMEA's number, subject, revision, date or team is not given."))
def incomplete_header(audit: Audit) -> Iterator[Hit]:
    block = audit.document.title_block
    control = block.control
    needed = [
        ("number", Message("number"), control.number),
        ("subject", Message("subject"), control.subject or control.scope or audit.project.settings.title),
        ("revision", Message("revision"), control.revision),
        ("date", Message("date"), control.revised or control.created),
        ("team", Message("team"), control.team or control.prepared_by),
    ]
    missing = [term for topic, term, value in needed if not value and topic not in block.topics]
    if missing:
        # The file may give them in words or in a place that we do not know.
        reason = Message("No {missing} was recognised in the header.", missing=Listed(missing, is_choice=True))
        path = _path_of_header(audit)
        remedy = Message(
            "Give them under '{key}' in fmea.yml, or in the worksheet's title block, as in 'Revision: B'.",
            key=".".join(path),
        )
        if not path:
            remedy = Message("Give them in the worksheet's title block, as in 'Revision: B'.")
        yield Hit("", audit.project.locator(*path), reason, remedy)


def _path_of_header(audit: Audit) -> tuple[str, ...]:
    """The top-level `document` describes only the first FMEA, and one that is not declared has no key of its own."""
    key, project = audit.document.key, audit.project
    if key == project.fmeas[0].key:
        return ("document",)
    return ("documents", key, "document") if key in project.settings.documents else ()


@rule("stale-revision", Message("The revision is over a year old, or the rows changed and the revision did not."))
def stale_revision(audit: Audit) -> Iterator[Hit]:
    control, place = audit.document.title_block.control, audit.project.locator(*_path_of_header(audit), "revised")
    readings = read_date(control.revised or control.created, audit.document.reading.date_order).readings
    if readings:
        age = (audit.as_of - max(readings)).days
        if age > audit.project.settings.checks.stale_after_days:
            too_old = Plural("The revision is {count} day old.", "The revision is {count} days old.", count=age)
            yield Hit("", place, too_old, Message("Review the FMEA, and record the review."))
    if _was_edited_in_the_same_revision(audit):
        reason = Message("Rows changed, but the revision is still {revision}.", revision=quoted(control.revision))
        yield Hit("", place, reason, Message("Raise it."))


def _was_edited_in_the_same_revision(audit: Audit) -> bool:
    previous, revision = audit.project.previous, audit.document.title_block.control.revision
    if previous is None or audit.changes is None or not revision:
        return False
    return audit.changes.has_edits and revision == previous.fmea.title_block.control.revision


@rule("unreadable-value", Message("A cell that ranking does not need, such as a new rating, cannot be read."))
def unreadable_value(audit: Audit) -> Iterator[Hit]:
    remedy = Message("Correct the cell.")
    for row in audit.document.rows:
        for doubt in row.doubts:
            yield Hit.at(row, doubt.field, doubt.reason, remedy, Message("A cell cannot be read."))


RULES = (unrated, duplicate_id, duplicate_row, incomplete_chain, incomplete_header, stale_revision, unreadable_value)
