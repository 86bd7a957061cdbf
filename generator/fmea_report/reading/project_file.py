"""Reads and checks a project's settings. A bare worksheet counts as a project that names only itself."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from difflib import get_close_matches
from pathlib import PurePosixPath
from typing import Any

from pydantic import ValidationError

from fmea_report.model.errors import FmeaError
from fmea_report.model.project import InputFile, Overrides
from fmea_report.model.settings import DocumentControl, ReportOptions, Settings
from fmea_report.model.validation import KeyPath, Locator, validate
from fmea_report.model.version import FORMAT
from fmea_report.reading.files import Files, beside
from fmea_report.reading.formats import suffix_of
from fmea_report.reading.formats.decoding import decode
from fmea_report.reading.formats.yaml_rows import grid_of_rows, keys_of_tables
from fmea_report.reading.formats.yaml_tree.documents import as_one_document
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.title_labels import named_field
from fmea_report.reading.settings_checks import check_settings

_YAML = (".yml", ".yaml")
_OF_THE_PROJECT = {"subject", "company", "customer", "confidentiality"}
"""The rest of the project's `document` describes its first FMEA."""
_OF_A_WORKSHEET = {"scale", "scales", "raters", "dates", "document"}
"""In a worksheet, these hold as settings if they are written as such."""
_PLAIN_WORDS = {*_OF_A_WORKSHEET, "title", "language", "links", "discipline"}
"""Settings whose names a team may well use for something of its own."""
_SWITCH = re.compile(r"true|false|yes|no|on|off|[\d.]+", re.IGNORECASE)
_LIKE_A_SETTING = 0.75
"""So alike are 'scael' and 'scale'."""


@dataclass(frozen=True)
class ProjectFile:
    files: Files
    path: str
    overrides: Overrides
    settings: Settings
    locator: Locator
    lines: Mapping[KeyPath, int]
    """The line of each key. Empty for a bare worksheet."""
    within: KeyPath = ()
    """The key under which the settings of the document in hand are written."""

    def named_file(self, name: str, *key: str) -> InputFile:
        """The file that the settings name under a key."""
        return self.files.read(beside(self.path, name), self.locator(*key))

    def worksheet_grids(self, encoding: str) -> tuple[str, Sequence[Grid]]:
        """The path of the worksheet, and its grids."""
        if self.settings.rows is not None:
            return self.path, [grid_of_rows(self.settings.rows, self.path, self.lines, (*self.within, "rows"))]
        file = self.named_file(self.settings.worksheet, "worksheet") if self.lines else self.files.seen[self.path]
        return file.path, self.files.grids_of(file, encoding)

    def of_document(self, key: str, *, is_first_fmea: bool) -> "ProjectFile":
        """With the settings that hold for one document, and the places where they are written."""
        top, own = self.settings, self.settings.documents.get(key)
        control = top.document if is_first_fmea else DocumentControl(**top.document.model_dump(include=_OF_THE_PROJECT))
        if own:
            control = control.model_copy(
                update={name: getattr(own.document, name) for name in own.document.model_fields_set}
            )
        changes: dict[str, Any] = {"document": control}
        if not own:
            if not is_first_fmea:
                changes |= {"failure_log": None, "published": None}
            return replace(self, settings=top.model_copy(update=changes))
        if self.overrides.scale:
            changes["scale"] = self.overrides.scale
        within = ("documents", key)
        return replace(
            self,
            settings=top.of_document(key).model_copy(update=changes),
            locator=self.locator.within(*within),
            within=within,
        )

    @property
    def has_previous(self) -> bool:
        return bool(self.settings.previous) or any(each.previous for each in self.settings.documents.values())

    def previous(self) -> "ProjectFile":
        """That of the previous revision, whose own previous revision is of no concern."""
        if not self.settings.previous:
            earlier = {key: each.previous for key, each in self.settings.documents.items() if each.previous}
            return self._earlier_state(earlier)
        path = beside(self.path, self.settings.previous)
        path = self.files.project_file_in(path) or path
        self.files.read(path, self.locator("previous"))
        if suffix_of(path) in _YAML:
            own = read_project_file(self.files, path, Overrides(plugins=self.overrides.plugins))
            documents = {key: each.model_copy(update={"previous": ""}) for key, each in own.settings.documents.items()}
            return replace(own, settings=own.settings.model_copy(update={"previous": "", "documents": documents}))
        fmeas = {key: each.worksheet for key, each in self.settings.documents.items() if each.kind.is_fmea}
        if len(set(fmeas.values())) > 1:
            cause = "The FMEAs are in several files, so one worksheet cannot be their previous revision."
            raise FmeaError(self.locator("previous"), cause, "Give each its own 'previous' under 'documents'.")
        return self._earlier_state(dict.fromkeys(fmeas, self.settings.previous))

    def _earlier_state(self, worksheets: Mapping[str, str]) -> "ProjectFile":
        """A bare worksheet is an earlier state of this project's own, so it is read by the same settings."""
        earlier = {"rows": None, "document": DocumentControl(), "previous": "", "published": None}
        documents = {
            key: self.settings.documents[key].model_copy(update={**earlier, "worksheet": worksheet})
            for key, worksheet in worksheets.items()
        }
        changes = {**earlier, "worksheet": "" if documents else self.settings.previous, "documents": documents}
        return replace(self, settings=self.settings.model_copy(update=changes))


def read_project_file(files: Files, path: str, overrides: Overrides) -> ProjectFile:
    data, lines = _written_settings(files.read(path, path))
    places = {key: f"{path}:{line}" for key, line in lines.items() if key[:1] != ("rows",) or len(key) < 3}
    for name, value in (("sheet", overrides.sheet), ("scale", overrides.scale)):
        if value is not None:
            data[name], places[name,] = value, f"--{name}"
    locator = Locator(path, places)
    _check_format(data, locator)
    settings = validate(Settings, data, locator)
    check_settings(settings, locator)
    return ProjectFile(files, path, overrides, settings, locator, lines)


def _written_settings(file: InputFile) -> tuple[dict[str, Any], Mapping[KeyPath, int]]:
    if suffix_of(file.path) in _YAML:
        data, lines = as_one_document(decode(file).text, file.path)
        if not isinstance(data, list | dict):
            raise FmeaError(file.path, "The file holds no settings.", "Start it with 'worksheet: NAME.xlsx'.")
        if isinstance(data, dict) and not _is_worksheet(data):
            _check_colours(data.get("theme"), file.path, lines)
            return _without_blanks(data), lines
        if isinstance(data, dict):
            return {"worksheet": PurePosixPath(file.path).name, **_settings_of_a_worksheet(data)}, {}
    return {"worksheet": PurePosixPath(file.path).name}, {}


def _is_worksheet(data: dict[str, Any]) -> bool:
    """Whether it has rows under a key of the team's own, and no setting that would then be ignored."""
    settings = data.keys() & Settings.model_fields.keys()
    # An 'omit' that is ignored, even a misplaced one, would publish its columns.
    if "worksheet" in data or "omit" in data or isinstance(data.get("documents"), dict):
        return False
    if not all(_is_the_teams_own(key, data[key]) for key in settings - {"rows"}):
        return False
    return _has_rows_of_its_own(data) if "rows" in settings else bool(keys_of_tables(data) - settings)


def _has_rows_of_its_own(data: dict[str, Any]) -> bool:
    """A project's rows are mappings, and any other key beside them is a setting, if perhaps a misspelt one."""
    own = data.keys() - Settings.model_fields.keys()
    if "rows" not in keys_of_tables(data) or isinstance(data["rows"], dict):
        return isinstance(data["rows"], dict) and "rows" in keys_of_tables(data)
    if isinstance(data["rows"][0], list):
        return True
    has_a_switch = any(_may_be_a_switch(key, data[key]) for key in own)
    return bool(own) and not has_a_switch and not _has_one_like(own, Settings.model_fields)


def _may_be_a_switch(key: str, value: object) -> bool:
    """'reverse_scale: true' is meant to have an effect, and 'version: 2' is not."""
    return bool(_SWITCH.fullmatch(str(value))) and not named_field(key.replace("_", " "))


def _has_one_like(keys: Iterable[str], settings: Iterable[str]) -> bool:
    return any(get_close_matches(key, settings, cutoff=_LIKE_A_SETTING) for key in keys)


def _is_the_teams_own(key: str, value: object) -> bool:
    """Whether what it has under the name of a setting is not meant as one, or can be used."""
    if key == "columns":
        return isinstance(value, list) and all(isinstance(each, str) for each in value)
    if key == "report":
        return not isinstance(value, dict) or not _has_one_like(value, ReportOptions.model_fields)
    if key == "format":
        return not str(value).isdecimal()
    return key in _PLAIN_WORDS or _is_a_table(value) or (key == "ratings" and isinstance(value, dict))


def _is_a_table(value: object) -> bool:
    """Whether it lists rows of several cells, as a team's own 'ratings' may. Only the setting 'rows' takes such."""
    rows = value if isinstance(value, list) else []
    return bool(rows) and all(isinstance(row, list | dict) and len(row) > 1 for row in rows)


def _settings_of_a_worksheet(data: dict[str, Any]) -> dict[str, Any]:
    usable = {}
    for key in sorted(_OF_A_WORKSHEET & data.keys()):
        with suppress(ValidationError):
            Settings.model_validate({key: data[key]})
            usable[key] = data[key]
    return _without_blanks(usable)


def _without_blanks(data: dict[str, Any]) -> dict[str, Any]:
    """A setting with nothing after it counts as not written."""
    return {
        key: _without_blanks(value) if isinstance(value, dict) else value
        for key, value in data.items()
        if value is not None
    }


def _check_colours(theme: object, path: str, lines: Mapping[KeyPath, int]) -> None:
    for key in ("primary", "accent"):
        if isinstance(theme, dict) and theme.get(key, "") is None:
            cause = f"'theme.{key}' is blank, as # starts a comment."
            raise FmeaError(f"{path}:{lines['theme', key]}", cause, "Write it in quotes, as '#1f4e79'.")


def _check_format(data: dict[str, Any], locator: Locator) -> None:
    written = str(data.get("format", ""))
    if written.isdecimal() and float(written) > FORMAT:
        cause = f"The file is in format {written}, and this version reads format {FORMAT}."
        raise FmeaError(locator("format"), cause, "Upgrade fmea-report.")
