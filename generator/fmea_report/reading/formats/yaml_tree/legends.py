"""The levels of a factor, written as 'severity: {1: None, 5: Fire}'."""

import re
from collections.abc import Iterator
from dataclasses import replace

from fmea_report.model.fields import SOD
from fmea_report.model.places import Sheet
from fmea_report.reading.formats.yaml_tree.nodes import Node
from fmea_report.reading.grid import Grid, grid_of
from fmea_report.reading.lexicon.vocabulary import vocabulary

_FEWEST_LEVELS = 3
_RANGE = re.compile(r"1 ?[-–] ?\d")


def legends_in(mapping: Node, file: str) -> Iterator[Grid]:
    """Each as the table that a worksheet would have."""
    for child in mapping.children:
        if not isinstance(child.value, dict):
            continue
        factors = [each for each in SOD if vocabulary().mentions(f"legends_of_{each}", child.key)]
        if len(factors) == 1 and _lists_levels(child):
            rows = [[each.key, each.text] for each in child.children]
            lines = [each.line for each in (child, *child.children)]
            yield replace(grid_of(Sheet(file), [[factors[0], "description"], *rows], lines), caption=child.key)
        else:
            yield from legends_in(child, file)


def _lists_levels(node: Node) -> bool:
    is_explained = all(each.key[:1].isdigit() and each.is_single and not each.text.isdigit() for each in node.children)
    return is_explained and len(node.children) >= _FEWEST_LEVELS


def ranges_in(mapping: Node, path: str = "") -> Iterator[str]:
    """'scale: 1-5' for 'scale: {min: 1, max: 5}', and 'scales severity: 1-5' for 'scales: {severity: 1-5}'."""
    for child in mapping.children:
        name = f"{path} {child.key}".strip()
        if isinstance(child.value, dict) and {"min", "max"} <= child.value.keys():
            yield f"{name}: {child.value['min']}-{child.value['max']}"
        elif isinstance(child.value, dict):
            yield from ranges_in(child, name)
        elif path and _RANGE.match(child.text if child.is_single else ""):
            yield f"{name}: {child.text}"
