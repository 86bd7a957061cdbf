"""Ratings that stand in a list of their own without headings, as '- [Seal leaks, 8, 3, 4]'."""

from collections.abc import Sequence
from dataclasses import replace

from fmea_report.model.fields import OCCURRENCE, SEVERITY, SOD, Meaning
from fmea_report.reading.formats.yaml_tree import keys
from fmea_report.reading.formats.yaml_tree.nodes import Node, Record
from fmea_report.reading.lexicon.rating_groups import is_of_ratings
from fmea_report.reading.lexicon.vocabulary import fold, folded_words, words


def with_side_ratings(table: Node, document: Node) -> Node:
    """The table with them, if they are those of its rows beyond doubt. Each row then has them under their key."""
    for side in document.children:
        if is_of_ratings(side.key) and table.is_a_list and _rates(side, table.members):
            pairs = list(zip(table.children, side.children, strict=True))
            rows = [{**row.value, side.key: rated.value[1:]} for row, rated in pairs]
            lines = {(*row.path, side.key): rated.line for row, rated in pairs}
            return replace(table, value=rows, lines={**table.lines, **lines})
    return table


def _rates(side: Node, rows: Sequence[Record]) -> bool:
    """Whether it has a line for each row, in their order, and agrees with the severities that they have."""
    if not side.is_a_list or len(side.children) != len(rows) or any(OCCURRENCE in row.factors for row in rows):
        return False
    if not all(_is_a_name_with_numbers(each) for each in side.children):
        return False
    names = [_words_of(row) for row in rows]
    return all(_is_about(each, row, at, names) for at, (each, row) in enumerate(zip(side.children, rows, strict=True)))


def _is_a_name_with_numbers(line: Node) -> bool:
    texts = [each.text for each in line.children]
    return line.is_a_list and len(texts) == len(SOD) + 1 and all(map(str.isdecimal, texts[1:]))


def _words_of(row: Record) -> set[str]:
    """Those of its id and its failure mode."""
    naming = [
        row.name(Meaning.FAILURE_MODE),
        *(each for each in row.entries if keys.meaning_of(each.key) == Meaning.ID),
    ]
    return {fold(word) for each in naming if each for word in words(each.text)}


def _is_about(line: Node, row: Record, position: int, names: Sequence[set[str]]) -> bool:
    """Its name may be cut short, but is more like this row's than like any other."""
    name, severity = (each.text for each in line.children[:2])
    if not isinstance(row.node.value, dict) or any(
        each.text != severity for each in row.entries if each.factor == SEVERITY
    ):
        return False
    own = set(folded_words(name))
    if own and own <= names[position]:
        return True
    shared = [len(own & each) for each in names]
    return 2 * shared[position] > len(own) and shared[position] == max(shared)
