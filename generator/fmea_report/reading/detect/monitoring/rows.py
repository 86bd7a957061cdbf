"""A DFMEA's rows that have only the ratings of FMEA-MSR become a document of their own, so that all are ranked."""

from collections.abc import Iterator
from dataclasses import replace

from fmea_report.model.document import Notice
from fmea_report.model.fields import MONITORING, MSR_TEXTS, OCCURRENCE, SFM, STATED_MSR_PRIORITY, Field
from fmea_report.model.kinds import Discipline, DocumentKind
from fmea_report.model.messages import Message, said_at
from fmea_report.model.reading import Reading
from fmea_report.model.settings import Settings
from fmea_report.reading.apply.rows import has_only_msr_ratings
from fmea_report.reading.apply.tables import WrittenTable
from fmea_report.reading.lexicon.vocabulary import vocabulary


def headings_in_use(table: WrittenTable) -> dict[Field, str]:
    """By field, but without the occurrence if only the part for FMEA-MSR of a form is filled in."""
    occurrences = {field for field in table.fields if field.meaning == OCCURRENCE}
    texts = (row.text(field) for row in table.standing for field in occurrences)
    is_unused = all(map(vocabulary().is_placeholder, texts)) and any(map(has_only_msr_ratings, table.standing))
    return {each.field: each.heading for each in table.columns if not (is_unused and each.field in occurrences)}


def with_msr_rows(reading: Reading, table: WrittenTable) -> Reading:
    """Makes it an FMEA-MSR, or marks it as sharing its rows with one."""
    if not _rates_monitoring(reading):
        return reading
    if reading.discipline == Discipline.MSR:
        return replace(reading, kind=DocumentKind.MSR)
    of_msr = [has_only_msr_ratings(row) for row in table.standing]
    return replace(reading, shares_rows=any(of_msr) and not all(of_msr))


def _rates_monitoring(reading: Reading) -> bool:
    return any(set(SFM) <= set(table.factors) for table in reading.tables)


def as_kind(reading: Reading, kind: DocumentKind) -> Reading:
    """An FMEA-MSR is rated on frequency and monitoring, whatever else its tables have."""
    is_msr = kind == DocumentKind.MSR and _rates_monitoring(reading)
    return replace(reading, kind=kind, discipline=Discipline.MSR if is_msr else reading.discipline)


def on_bare_letters(reading: Reading, settings: Settings) -> Iterator[Notice]:
    """Where nothing but the letters F and M says that they are those of FMEA-MSR."""
    table = reading.tables[0]
    headings = {column.field: column.heading for column in table.columns}
    is_declared = settings.discipline or MONITORING in settings.columns
    is_plain = is_declared or headings.keys() & {*MSR_TEXTS, STATED_MSR_PRIORITY}
    if _rates_monitoring(reading) and headings.get(Field(MONITORING)) == "M" and not is_plain:
        said = Message(
            "F and M were taken for the frequency and the monitoring of FMEA-MSR. If they are not, add '{setting}' "
            "to fmea.yml.",
            setting="columns: {monitoring: []}",
        )
        yield Notice(said_at(table.place, said))


def on_shared_rows(reading: Reading) -> Notice:
    said = Message("The rows that have only a frequency and a monitoring are ranked by themselves, as an FMEA-MSR.")
    return Notice(said_at(reading.tables[0].place, said))


def on_missing_partner(reading: Reading) -> Notice:
    said = Message(
        "Some rows have only the ratings of a DFMEA or only those of an FMEA-MSR. To rank them all, name this "
        "worksheet twice under 'documents' in fmea.yml, with the kinds 'dfmea' and 'msr'."
    )
    return Notice(said_at(reading.tables[0].place, said), loud=True)
