"""Reads YAML with every value left as text, so that revision 1.10 and the answer No survive."""

from collections.abc import Iterator
from typing import Any

import yaml

from fmea_report.model import limits
from fmea_report.model.errors import FmeaError
from fmea_report.model.validation import KeyPath

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("", "~", "null")


def parse_yaml(text: str, file: str) -> tuple[Any, dict[KeyPath, int]]:
    """The document, and the line of each key and list item in it."""
    documents = parse_documents(text, file)
    if len(documents) > 1:
        raise has_several_documents(file)
    return documents[0] if documents else (None, {})


def has_several_documents(file: str) -> FmeaError:
    return FmeaError(file, "The file holds several YAML documents.", "Remove the '---' between them.")


def parse_documents(text: str, file: str) -> list[tuple[Any, dict[KeyPath, int]]]:
    """The same for each of those that '---' parts, unless it is blank."""
    limits.YAML_SIZE.check(len(text), file)
    builder = _Builder(text, file)
    try:
        return list(builder.documents())
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or "it holds a control character"
        place = f"{file}:{mark.line + 1}" if mark else file
        if "nesting depth" in problem:  # The scanner looks ahead, and may meet its own limit before ours.
            limits.YAML_DEPTH.check(len(text), place)
        raise FmeaError(
            place,
            f"This is not valid YAML: {problem}.",
            "Indent with spaces, and put quotes around text that holds a colon or starts with a sign.",
        ) from None


def _depth_of(value: Any) -> int:
    if not isinstance(value, dict | list):
        return 0
    return 1 + max(map(_depth_of, value.values() if isinstance(value, dict) else value), default=0)


class _Builder:
    """Builds from the parser's events, because limits must hold before anything is expanded."""

    def __init__(self, text: str, file: str) -> None:
        self.text = text
        self.file = file
        self.lines: dict[KeyPath, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0
        self.repeated = 0

    def documents(self) -> Iterator[tuple[Any, dict[KeyPath, int]]]:
        self.events = yaml.parse(self.text, Loader=_LOADER)
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                self.lines = {}
                if (document := self._value(next(self.events), ())) is not None:
                    yield document, self.lines

    def _value(self, event: Any, path: KeyPath) -> Any:
        line = event.start_mark.line + 1
        place = f"{self.file}:{line}"
        self.lines.setdefault(path, line)
        limits.YAML_DEPTH.check(len(path), place)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event.anchor or "", len(path), place)
        size_before = self.size
        self.size += 1
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self._value(item, (*path, len(value))))
        else:
            value = self._mapping(path)
        if event.anchor:
            self.anchors[event.anchor] = value, self.size - size_before
        return value

    def _alias(self, name: str, depth: int, place: str) -> Any:
        if name not in self.anchors:
            raise FmeaError(place, f"The alias *{name} refers to nothing above it.", "Put the text in quotes.")
        value, size = self.anchors[name]
        self.size += size
        self.repeated += size
        limits.YAML_ALIASES.check(self.repeated, place)
        limits.YAML_DEPTH.check(depth + _depth_of(value), place)
        return value

    def _mapping(self, path: KeyPath) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            line = key.start_mark.line + 1 if key.start_mark else 1
            if not isinstance(key, yaml.ScalarEvent):
                raise FmeaError(f"{self.file}:{line}", "A key must be plain text.", "Put the text in quotes.")
            if key.value in mapping:
                raise FmeaError(f"{self.file}:{line}", f"The key '{key.value}' is given twice.", "Remove one.")
            self.lines[*path, key.value] = line
            mapping[key.value] = self._value(next(self.events), (*path, key.value))
        merged = mapping.pop("<<", None) or []
        for inherited in merged if isinstance(merged, list) else [merged]:
            if not isinstance(inherited, dict):
                raise FmeaError(self.file, "'<<' must be followed by 'key: value' pairs.", "Correct or remove it.")
            mapping = inherited | mapping
        return mapping
