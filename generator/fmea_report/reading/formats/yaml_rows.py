"""Rows written as 'heading: value' pairs, in a YAML worksheet or in the project file."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from fmea_report.model.errors import FmeaError
from fmea_report.model.places import Sheet
from fmea_report.model.validation import KeyPath
from fmea_report.reading.formats.around.yaml_lines import lines_of_yaml
from fmea_report.reading.formats.yaml_tree.citations import with_cited_actions
from fmea_report.reading.formats.yaml_tree.documents import as_one_document
from fmea_report.reading.formats.yaml_tree.legends import legends_in, ranges_in
from fmea_report.reading.formats.yaml_tree.nodes import Node
from fmea_report.reading.formats.yaml_tree.search import holds_failures, tables_in
from fmea_report.reading.formats.yaml_tree.side_ratings import with_side_ratings
from fmea_report.reading.formats.yaml_tree.table import grid_of_tree
from fmea_report.reading.grid import Grid, cell_text

_OF_THE_DOCUMENT = ("document", "fmea", "header", "info", "meta", "metadata")


def read(text: str, file: str) -> list[Grid]:
    document, lines = as_one_document(text, file)
    root = _node(document, lines, ())
    tables = with_cited_actions(tables_in(root))
    if any(each.path == ("rows",) for each in tables):
        grids = _with_rows_first(tables, file)
    elif tables:
        grids = [replace(_grid(with_side_ratings(each, root), file), caption=each.key) for each in tables]
    else:
        is_miswritten = isinstance(document, dict) and "rows" in document
        return [grid_of_rows(document, file, lines, ("rows",) if is_miswritten else ())]
    if not isinstance(document, dict):
        return grids
    grids += legends_in(root, file)
    page = lines_of_yaml(document, Sheet(file), lines)
    return [replace(grids[0], paragraphs=[*_single_values(document), *ranges_in(root)], page=page), *grids[1:]]


def _with_rows_first(tables: Sequence[Node], file: str) -> list[Grid]:
    """Beside 'rows', only further failures are read. They come last, since a stored reading counts the grids."""
    rows = [_grid(each, file) for each in tables if each.path == ("rows",)]
    others = (each for each in tables if each.path != ("rows",) and holds_failures(each))
    return [*rows, *(replace(_grid(each, file), caption=each.key) for each in others)]


def _single_values(document: Mapping[str, Any]) -> Iterator[str]:
    """As 'revision: B', from the top and from a group such as 'metadata'."""
    groups = [value for key, value in document.items() if isinstance(value, dict) and key in _OF_THE_DOCUMENT]
    for group in (document, *groups):
        for key, value in group.items():
            values = value if isinstance(value, list) else [value]
            if not any(isinstance(each, dict | list) for each in values):
                yield f"{key}: {', '.join(map(cell_text, values))}"


def keys_of_tables(document: Mapping[str, Any]) -> set[str]:
    """Those of its own keys under which there are rows, such as 'failure_modes'."""
    tables = tables_in(_node(document, {}, ()))
    return {str(key) for each in tables for key in each.path[:1] or each.value}


def grid_of_rows(records: object, file: str, lines: Mapping[KeyPath, int], path: KeyPath) -> Grid:
    return _grid(_node(records, lines, path), file, is_a_list=True)


def _node(value: object, lines: Mapping[KeyPath, int], path: KeyPath) -> Node:
    return Node("", value, path, lines.get(path, 1), lines)


def _refuse_lists(table: Node, file: str) -> None:
    if row := next((each for each in table.children if each.is_a_list), None):
        cause = "This row is a list of values that do not fit the headings."
        raise FmeaError(Sheet(file).row(row.line), cause, "Put each text that has a comma in quotes.")


def _grid(table: Node, file: str, *, is_a_list: bool = False) -> Grid:
    has_rows = bool(table.children) and all(isinstance(each.value, dict) for each in table.children)
    if table.is_a_list and not is_a_list:
        _refuse_lists(table, file)
    if (is_a_list or table.is_a_list) and not (table.is_a_list and has_rows):
        remedy = "Write each as '- {failure_mode: Seal leaks, severity: 8, occurrence: 3, detection: 4}'."
        raise FmeaError(Sheet(file).row(table.line), "There is no list of rows here.", remedy)
    return grid_of_tree(table, file)
