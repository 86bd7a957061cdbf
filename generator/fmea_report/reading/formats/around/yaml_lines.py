"""The values that stand beside the rows of a YAML file, or in a page's front matter."""

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

from fmea_report.model.places import Sheet
from fmea_report.model.text import single_spaced
from fmea_report.model.validation import KeyPath
from fmea_report.reading.grid import cell_text
from fmea_report.reading.lexicon.title_labels import LONGEST, is_about_the_document, kinds_of, named_field, topics_of
from fmea_report.reading.page_lines import LONGEST_LINE, MOST_LINES, PageLine, PageRole

_DEEPEST = 3
_NAMING_KEYS = {"subject": ("name", "title"), "revision": ("number", "id")}
"""For a field that is a group, the keys that may hold its own value."""
_OF_A_PERSON = ("name", "role", "department")


def lines_of_yaml(document: object, sheet: Sheet, lines: Mapping[KeyPath, int]) -> list[PageLine]:
    values = islice(_values(document, ()), MOST_LINES) if isinstance(document, dict) else ()
    return [
        PageLine(PageRole.DATUM, sheet.row(lines.get(path, 1)), single_spaced(text[:LONGEST_LINE]))
        for path, text in values
    ]


def _values(group: Mapping[str, Any], path: KeyPath) -> Iterator[tuple[KeyPath, str]]:
    """Its own values, and then those of the groups within it that are about the document, as 'metadata' is."""
    for key, value in group.items():
        text = _people(value) if "team" in topics_of(str(key)) else _single(value)
        if text and text not in ("null", "~"):
            yield (*path, key), f"{'title' if key == 'name' else key}: {text}"
    for key, value in group.items():
        if (inner := _as_a_group(value)) and len(path) < _DEEPEST:
            yield from _of_group(str(key), inner, (*path, key))


def _as_a_group(value: object) -> Mapping[str, Any]:
    """A list of pairs, such as '- [Revision, B]', is one too."""
    if isinstance(value, list) and all(isinstance(each, list) and len(each) == 2 for each in value):
        return {str(label): item for label, item in value}
    return value if isinstance(value, dict) else {}


def _of_group(key: str, group: Mapping[str, Any], path: KeyPath) -> Iterator[tuple[KeyPath, str]]:
    field = named_field(key)
    if field in _NAMING_KEYS:
        if name := next(filter(None, (_single(group.get(each)) for each in _NAMING_KEYS[field])), ""):
            yield path, f"{key}: {name}"
        # The id and the version under 'product' are the product's.
        own = _with_kinds(group, {"team", "author", "responsible", "date"})
        yield from _values(group if field == "revision" and not name else own, path)
    elif "team" not in topics_of(key) and is_about_the_document(key):
        yield from _values(group, path)


def _with_kinds(group: Mapping[str, Any], kinds: set[str]) -> dict[str, Any]:
    return {key: value for key, value in group.items() if kinds & kinds_of(str(key)[:LONGEST])}


def _single(value: object) -> str:
    items = value if isinstance(value, list) else [value]
    return "" if any(isinstance(each, dict | list) for each in items) else ", ".join(map(cell_text, items))


def _people(value: object) -> str:
    items = value if isinstance(value, list) else [value]
    return ", ".join(filter(None, map(_person, items)))


def _person(value: object) -> str:
    """Of a mapping, only the name and the role: it may have an address too."""
    if not isinstance(value, dict):
        return _single(value)
    if written := [text for key in _OF_A_PERSON if (text := _single(value.get(key)))]:
        return f"{written[0]} ({written[1]})" if len(written) > 1 else written[0]
    return ", ".join(text for key, each in value.items() if "team" in topics_of(str(key)) and (text := _single(each)))
