"""Writes a document's reading as the settings that give it, so that a later change to the sheet cannot shift it."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence

from fmea_report.model.document import Document
from fmea_report.model.errors import FmeaError
from fmea_report.model.fields import OCCURRENCE, SFM, SOD, Meaning
from fmea_report.model.kinds import DocumentKind
from fmea_report.model.messages import Listed
from fmea_report.model.project import Overrides
from fmea_report.model.rows import Row
from fmea_report.model.text import one_line, printable, quoted
from fmea_report.reading.apply.weights import weight_columns
from fmea_report.reading.files import PROJECT_FILES, MemoryFiles
from fmea_report.reading.project_file import read_project_file
from fmea_report.reading.trial import Trial, try_declared


def in_yaml(value: object) -> str:
    return json.dumps(value[0] if isinstance(value, list) and len(value) == 1 else value, ensure_ascii=False)


def remarks_on(document: Document) -> list[str]:
    remarks = [str(document.account), *(str(notice.text) for notice in document.notices)]
    weights = weight_columns(document.reading.tables)
    unread = (column for column in document.columns if column.field.meaning == Meaning.NONE)
    if unknown := [quoted(column.heading) for column in unread if column.field not in weights]:
        remarks.append(f"Kept and shown, with no meaning: {Listed(unknown, 20)}.")
    return remarks


def explicit_readings(document: Document, *, is_sheet_settled: bool) -> list[list[str]]:
    """The lines of the reading keys: with the columns by their headings, and by their letters."""
    table = list(_table_settings(document, is_sheet_settled=is_sheet_settled))
    return [[*table, *_column_settings(document, by_letter=by_letter)] for by_letter in (False, True)]


def reads_alike(first: Document, second: Document) -> bool:
    return list(map(_as_read, first.rows)) == list(map(_as_read, second.rows))


def _as_read(row: Row) -> tuple[object, ...]:
    """With its actions' statuses, since naming a guessed column of them may lift a doubt that holds them back."""
    return row.id, row.cells, row.ratings, row.revised, [action.status for action in row.actions]


def document_entry(trial: Trial, path: str, scale: int | None) -> list[str]:
    """A document's lines under `documents`, with the most explicit settings that read it as it was read."""
    opening = [f"kind: {trial.kind}", f"worksheet: {in_yaml(path)}"]
    if scale and trial.kind.is_fmea:
        opening.append(f"scale: {scale}")
    if not trial.document or trial.is_refused:
        sheets = list(trial.source.settings.sheet)
        named = [f"sheet: {in_yaml(sheets)}"] if sheets else []
        return _entry(trial.key, [f"Not read yet. {trial.error}"], opening + named)

    document, content = trial.document, trial.source.files.seen[trial.file].content
    explicit = explicit_readings(document, is_sheet_settled=False)
    commented = [f"# {line}" for line in explicit[0]]
    by_sheet = [line for line in _table_settings(document, is_sheet_settled=True) if line.startswith("sheet:")]
    for reading in (*explicit, by_sheet + commented, commented):
        entry = _entry(trial.key, remarks_on(document), opening + reading)
        again = _read_by(entry, trial.key, {path: content})
        if again and reads_alike(document, again):
            break
    return entry


def doubts_about_kinds(trials: Sequence[Trial]) -> Iterator[str]:
    """What the files themselves cannot tell."""
    for kind in DocumentKind:
        of_kind = [trial for trial in trials if trial.kind == kind]
        keys = Listed(quoted(trial.key) for trial in of_kind)
        if kind == DocumentKind.FMEA and of_kind:
            yield f"Nothing shows the kind of {keys}. Set 'kind' to dfmea, pfmea, control_plan or another in fmea.yml."
        elif len({trial.file for trial in of_kind}) > 1:
            remedy = "name it under the later one's 'previous' instead" if kind.is_fmea else "remove it"
            yield f"{keys} are of one kind, and all count as current. If one is an earlier revision, {remedy}."


def _entry(key: str, remarks: Sequence[str], settings: Sequence[str]) -> list[str]:
    lines = [*(f"# {one_line(remark)}" for remark in remarks), *settings]
    return [f"  {key}:", *(f"    {printable(line)}" for line in lines)]


def _read_by(entry: Sequence[str], key: str, worksheet: dict[str, bytes]) -> Document | None:
    text = "\n".join(["documents:", *entry, ""]).encode(errors="backslashreplace")
    files = MemoryFiles({PROJECT_FILES[0]: text, **worksheet})
    try:
        return try_declared(read_project_file(files, PROJECT_FILES[0], Overrides()), key).document
    except FmeaError:
        return None


def _table_settings(document: Document, *, is_sheet_settled: bool) -> Iterator[str]:
    tables = document.reading.tables
    if sheets := list(dict.fromkeys(table.sheet.name for table in tables if table.sheet.name)):
        # Naming the sheets would silence a warning about one that was left out.
        is_in_doubt = not is_sheet_settled and any(notice.loud for notice in document.notices)
        yield f"# sheet: {in_yaml(sheets)}" if is_in_doubt else f"sheet: {in_yaml(sheets)}"
    if len(tables) == 1:
        yield f"header_rows: {in_yaml(sorted(set(tables[0].header_lines)))}"


def _column_settings(document: Document, *, by_letter: bool) -> Iterator[str]:
    own = SOD if OCCURRENCE in document.factors else SFM
    if extra := [factor for factor in document.factors if factor not in own]:
        yield f"extra_factors: {in_yaml(extra)}"
    columns = document.reading.tables[0].columns
    headings = Counter(column.heading for column in columns)
    names: dict[str, list[str]] = {}
    # Of several columns with one meaning, the first named is the main one.
    for column in sorted(columns, key=lambda column: bool(column.field.level)):
        if column.field.meaning != Meaning.NONE:
            name = f"column {column.letter}" if by_letter or headings[column.heading] > 1 else column.heading
            names.setdefault(column.field.setting, []).append(name)
    yield "columns:"
    for setting, named in names.items():
        yield f"  {setting if setting.isidentifier() else in_yaml(setting)}: {in_yaml(named)}"
