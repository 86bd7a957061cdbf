"""A file that has a YAML document for each failure, as one document."""

from collections.abc import Iterator, Sequence
from typing import Any

from fmea_report.model.validation import KeyPath
from fmea_report.reading.formats.yaml_tree import keys
from fmea_report.reading.formats.yaml_tree.nodes import Node, Record
from fmea_report.reading.formats.yaml_tree.search import holds_failures
from fmea_report.reading.yaml_text import has_several_documents, parse_documents

_KEY = "entries"


def as_one_document(text: str, file: str) -> tuple[Any, dict[KeyPath, int]]:
    """The first of several may be front matter. Settings are never parted."""
    parsed = parse_documents(text, file)
    if len(parsed) < 2:
        return parsed[0] if parsed else (None, {})
    nodes = [Node("", value, (), lines[()], lines) for value, lines in parsed]
    if any(map(_has_settings, nodes)):
        raise has_several_documents(file)
    front, lines = parsed[0] if _is_front_matter(nodes[0]) else ({}, {})
    rows = list(_rows_in(nodes[1:] if front else nodes))
    if _KEY in front or not any(map(holds_failures, rows)) or not all(isinstance(row.value, dict) for row in rows):
        raise has_several_documents(file)
    lines = {**lines, (_KEY,): rows[0].line}
    for at, row in enumerate(rows):
        lines.update(row.lines_under((_KEY, at)))
    return {**front, _KEY: [row.value for row in rows]}, lines


def _has_settings(document: Node) -> bool:
    """Whether it names a worksheet, or leaves columns out."""
    report = [each for child in document.children if child.key == "report" for each in child.children]
    return any(each.key in ("worksheet", "omit") for each in (*document.children, *report))


def _rows_in(documents: Sequence[Node]) -> Iterator[Node]:
    for document in documents:
        yield from document.children if document.is_a_list else [document]


def _is_front_matter(node: Node) -> bool:
    return isinstance(node.value, dict) and not holds_failures(node) and Record(node).own_parts.isdisjoint(keys.CHAIN)
