"""The whole page: its documents, and the project file that it offers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from fmea_report.model.errors import FmeaError
from fmea_report.model.fields import MSR_RATINGS, SOD
from fmea_report.model.messages import Capitalised, Text
from fmea_report.model.settings import DocumentSettings, Settings
from fmea_report.reading.detect.refusal import UnclearError
from fmea_report.reading.formats import FORMATS, suffix_of
from fmea_report.reading.trial import Trial
from fmea_report.views.read.meanings import MeaningGroup, meaning_groups
from fmea_report.views.read.sheets import SheetTab, sheet_tabs
from fmea_report.views.read.tables import LabelledTable

READING_KEYS = ("sheet", "header_rows", "ratings", "scale", "extra_factors", "columns")
"""The keys of a project file that the page writes."""
USUAL_SCALES = (3, 4, 5, 6, 7, 8, 9, 10, 100)
_YAML = (".yml", ".yaml")


@dataclass(frozen=True)
class KeptSettings:
    """The text of a project file that stands around its reading keys."""

    before: str
    after: str
    is_rewritten: bool = False
    """It has the same settings as the user's file, but neither its comments nor its layout."""
    entries: Mapping[str, str] = field(default_factory=dict)
    """By key, the start of each entry under `documents`, if the file is to have those."""
    loses_comments: bool = False
    """The entries had some."""


@dataclass(frozen=True)
class Saving:
    """How the project file is to be saved."""

    name: str
    kept: KeptSettings
    command: str
    """The one that shows the reading again, once the file is saved."""
    replaces: bool = False
    """It takes the place of the project's own file."""
    neighbour: str = ""
    """A project file beside a bare worksheet, which must not be replaced."""


@dataclass(frozen=True)
class DocumentTabs:
    """One document's part of the page."""

    key: str
    kind: Text
    is_fmea: bool
    file: str
    error: FmeaError | None
    is_refused: bool
    needs_labels: bool
    """It is refused for its header or its columns, and not for what its cells hold."""
    account: Text
    warnings: Sequence[Text]
    notes: Sequence[Text]
    unrated: int
    sheets: Sequence[SheetTab]
    groups: Sequence[MeaningGroup]
    scale: int | None
    """The one in use."""
    scales: Sequence[int]
    has_header_choice: bool
    serves_previous: bool
    state: Mapping[str, Any]
    """What the page's script starts from."""

    @property
    def doubts(self) -> int:
        return sum(sheet.doubts for sheet in self.sheets if sheet.is_chosen)

    @property
    def verdict(self) -> str:
        if self.is_refused:
            return "refused"
        return "doubtful" if self.error or self.warnings or self.doubts or self.unrated else "sound"


@dataclass(frozen=True)
class ReadingPage:
    name: str
    documents: Sequence[DocumentTabs]
    saving: Saving

    @property
    def has_fmea(self) -> bool:
        return any(document.is_fmea for document in self.documents)

    @property
    def serves_previous(self) -> bool:
        return any(document.serves_previous for document in self.documents)


def reading_page(name: str, trials: Sequence[Trial], saving: Saving) -> ReadingPage:
    return ReadingPage(name, [_document(trial, saving.kept) for trial in trials], saving)


def _document(trial: Trial, kept: KeptSettings) -> DocumentTabs:
    document, settings = trial.document, trial.source.settings
    sheets = sheet_tabs(trial)
    notices = document.notices if document else ()
    factors = dict.fromkeys([*settings.extra_factors, *_further_factors(sheets)] if trial.kind.is_fmea else [])
    return DocumentTabs(
        key=trial.key,
        kind=Capitalised(trial.kind.term),
        is_fmea=trial.kind.is_fmea,
        file=trial.file,
        error=trial.error,
        is_refused=trial.is_refused,
        needs_labels=_needs_labels(trial),
        account=document.account if document else "",
        warnings=[notice.text for notice in notices if notice.loud],
        notes=[notice.text for notice in notices if not notice.loud],
        unrated=len(document.unrated) if document and trial.kind.is_fmea else 0,
        sheets=sheets,
        groups=meaning_groups(trial.kind, list(factors)),
        scale=document.scale if document and document.factors else None,
        scales=sorted({*USUAL_SCALES, settings.scale or USUAL_SCALES[0]}),
        has_header_choice=suffix_of(trial.file) not in _YAML,
        serves_previous=_serves_previous(trial),
        state=_state(trial, sheets, list(factors), kept),
    )


def _needs_labels(trial: Trial) -> bool:
    """Whether the worksheet was not read, and saying what its columns mean may mend that."""
    return not trial.document and (isinstance(trial.error, UnclearError) or not trial.kind.is_fmea)


def _serves_previous(trial: Trial) -> bool:
    """Whether the previous revision is a bare worksheet, which is read by this project's settings."""
    settings = trial.source.settings
    own = settings.documents.get(trial.key)
    suffix = suffix_of(settings.previous or (own.previous if own else ""))
    return trial.kind.is_fmea and suffix in FORMATS and suffix not in _YAML


def _further_factors(sheets: Sequence[SheetTab]) -> list[str]:
    columns = [column for sheet in sheets for table in sheet.tables for column in table.columns]
    return [
        each.field.meaning
        for each in columns
        if each.group == "rating" and each.field.meaning not in (*SOD, *MSR_RATINGS)
    ]


def _state(trial: Trial, sheets: Sequence[SheetTab], further_factors: list[str], kept: KeptSettings) -> dict[str, Any]:
    settings = trial.source.settings
    return {
        "key": trial.key,
        "entry": kept.entries.get(trial.key, ""),
        "isFmea": trial.kind.is_fmea,
        "sharesWorkbook": bool(trial.foreign),
        "isRefused": trial.is_refused,
        "furtherFactors": further_factors,
        "declared": _declared(trial),
        "withoutColumns": _without_columns(trial),
        "countsFailures": settings.failure_log is not None,
        "servesPrevious": _serves_previous(trial),
        "sheets": [_state_of_sheet(sheet) for sheet in sheets],
    }


def _without_columns(trial: Trial) -> list[str]:
    """The new ratings that are read with no column in the first table, as those within texts are."""
    if not (document := trial.document):
        return []
    placed = {column.field for column in document.reading.tables[0].columns}
    found = (column.field for column in document.columns if column.field.is_revised and column.field.meaning in SOD)
    return [field.setting for field in found if field not in placed]


def _declared(trial: Trial) -> dict[str, Any]:
    """The reading keys in force. Those that stand outside `documents` are about FMEAs only."""
    settings = trial.source.settings
    if not trial.kind.is_fmea:
        own = settings.documents.get(trial.key, DocumentSettings())
        settings = Settings(sheet=own.sheet, header_rows=own.header_rows, columns=own.columns)
    return settings.model_dump(mode="json", include=set(READING_KEYS))


def _state_of_sheet(sheet: SheetTab) -> dict[str, Any]:
    return {
        "name": sheet.name,
        "isChosen": sheet.is_chosen,
        "header": [sheet.header_lines[0], sheet.header_lines[-1]] if sheet.header_lines else [],
        "tables": list(map(_state_of_table, sheet.tables, sheet.table_lines)),
    }


def _state_of_table(table: LabelledTable, line: int) -> dict[str, Any]:
    unique = table.unique_headings
    columns = []
    # Of several columns with one meaning, the project file names the main one first.
    for column in sorted(table.columns, key=lambda column: bool(column.field.level)):
        columns.append(
            {
                "letter": column.letter,
                "heading": column.heading,
                "hasUniqueHeading": column.heading in unique,
                "meaning": column.field.setting,
                "isOutside": column.is_outside,
            }
        )
    return {"line": line, "isJoined": table.is_joined, "columns": columns}
