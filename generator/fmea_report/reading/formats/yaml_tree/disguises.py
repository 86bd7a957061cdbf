"""Lists that are meant as mappings."""

from typing import Any

from fmea_report.reading.formats.yaml_tree import keys
from fmea_report.reading.lexicon.vocabulary import vocabulary


def as_a_mapping(value: Any) -> Any:
    """Any other value stays as it is."""
    if not isinstance(value, list) or len(value) < 2 or not all(isinstance(each, dict) for each in value):
        return value
    return _of_single_pairs(value) or _by_stages(value) or value


def _of_single_pairs(items: list[dict[str, Any]]) -> dict[str, Any]:
    """'- severity: 8' above '- occurrence: 3'."""
    if any(len(each) != 1 for each in items):
        return {}
    merged = {key: value for each in items for key, value in each.items()}
    return merged if len(merged) == len(items) and any(map(keys.factor_named, merged)) else {}


def _by_stages(items: list[dict[str, Any]]) -> dict[str, Any]:
    """'- {stage: initial, severity: 8}' above '- {stage: residual, severity: 4}'."""
    if len(items) != 2 or not all(any(map(keys.factor_named, each)) for each in items):
        return {}
    first, second = items
    for key, stage in first.items():
        if _says("before", stage) and _says("after", second.get(key)):
            return {each[key]: {name: value for name, value in each.items() if name != key} for each in items}
    return {}


def _says(stage: str, value: object) -> bool:
    return isinstance(value, str) and vocabulary().is_one_of(stage, value)
