"""Actions that the rows only cite by their ids, as in 'mitigations: [M1, M2]'."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from fmea_report.model.fields import Meaning
from fmea_report.reading.formats.yaml_tree import keys
from fmea_report.reading.formats.yaml_tree.nodes import Node


def with_cited_actions(tables: Sequence[Node]) -> list[Node]:
    """The tables with each such action in the place of its id. A list that is cited in full is then left out."""
    catalogue = next((each for each in tables if each.part == Meaning.ACTION), None)
    actions = dict(_by_their_ids(catalogue)) if catalogue else {}
    if not actions:
        return list(tables)
    cited: set[str] = set()
    filled = [
        each if each is catalogue else replace(each, value=_filled(each.value, actions, cited)) for each in tables
    ]
    if not cited:
        return list(tables)
    return [each for each in filled if each is not catalogue or cited != actions.keys()]


def _by_their_ids(catalogue: Node) -> Iterator[tuple[str, Any]]:
    for member in catalogue.members:
        ids = [each.text for each in member.entries if keys.meaning_of(each.key) == Meaning.ID]
        # One without an id cannot be cited, and keeps the list from being left out.
        yield member.label or "".join(ids[:1]), member.node.value


def _filled(value: Any, actions: Mapping[str, Any], cited: set[str]) -> Any:
    if isinstance(value, list):
        return [_filled(each, actions, cited) for each in value]
    if not isinstance(value, dict):
        return value
    return {key: _cited(key, each, actions, cited) or _filled(each, actions, cited) for key, each in value.items()}


def _cited(key: str, value: Any, actions: Mapping[str, Any], cited: set[str]) -> list[Any]:
    ids = value if isinstance(value, list) else [value]
    if not all(each and isinstance(each, str) and each in actions for each in ids):
        return []
    if keys.part_named(key) != Meaning.ACTION:
        return []
    cited.update(ids)
    return [actions[each] for each in ids]
