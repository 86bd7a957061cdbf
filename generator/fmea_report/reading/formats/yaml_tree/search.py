"""Finds the tables of a YAML document, under whatever keys they stand."""

from collections.abc import Iterator
from dataclasses import replace

from fmea_report.model.fields import OCCURRENCE, SEVERITY, Meaning
from fmea_report.reading.formats.yaml_tree import keys
from fmea_report.reading.formats.yaml_tree.levels import branches_of
from fmea_report.reading.formats.yaml_tree.nodes import Node, Record
from fmea_report.reading.lexicon.title_labels import is_of_a_blank_form
from fmea_report.reading.lexicon.vocabulary import vocabulary


def tables_in(mapping: Node) -> list[Node]:
    """Its lists of mappings, and after those the rows that are written in any other way."""
    if not isinstance(mapping.value, dict):
        return list(filter(None, [_headed_table(mapping, mapping)]))
    if _is_a_branch_itself(mapping):
        return _itself_and_others(mapping)
    lists = list(filter(_is_a_list_of_mappings, mapping.children))
    headed = [table for each in mapping.children if (table := _headed_table(each, mapping))]
    holders = list(filter(_is_a_mapping_of_failures, mapping.children))
    if holders and any(map(holds_failures, lists)):
        holders = [each for each in holders if not _is_a_pattern(each) and not _quotes_a_row(each, lists)]
    actions = [each for each in mapping.children if each.part == Meaning.ACTION and each not in lists]
    return [*lists, *headed, *_tables_of(holders, mapping), *filter(_is_a_level, actions)]


def _is_a_branch_itself(mapping: Node) -> bool:
    """Whether the document is about one failure, whose causes it lists or whose ratings it has."""
    record = Record(mapping)
    names_a_mode = any(
        each.is_single and each.text and each.part == Meaning.FAILURE_MODE and keys.is_strong(each.key)
        for each in mapping.children
    )
    return names_a_mode and all(each.part == Meaning.CAUSE for each in branches_of(record)) and _is_a_row(record)


def _itself_and_others(mapping: Node) -> list[Node]:
    others = {each.key: each.value for each in mapping.children if _has_other_failures(each)}
    own = {key: value for key, value in mapping.value.items() if key not in others}
    first = replace(mapping, value=[own], lines=dict(mapping.lines_under((*mapping.path, 0))))
    return [first, *tables_in(replace(mapping, value=others))]


def _has_other_failures(node: Node) -> bool:
    if node.part in (Meaning.CAUSE, Meaning.EFFECT, Meaning.ACTION, *keys.CONTROLS):
        return False
    return any(map(_names_its_mode, node.members or [Record(node)])) and holds_failures(node)


def _names_its_mode(record: Record) -> bool:
    return Meaning.FAILURE_MODE in record.own_parts


def _is_a_pattern(node: Node) -> bool:
    """Whether a lone mapping with ratings, beside a list of rows, is an example or has their defaults."""
    record = Record(node)
    is_named_so = any(
        vocabulary().mentions(name, node.key) for name in ("examples", "summaries")
    ) or is_of_a_blank_form(node.key)
    return _is_a_row(record) and (is_named_so or not record.name(Meaning.FAILURE_MODE))


def _quotes_a_row(node: Node, lists: list[Node]) -> bool:
    """As 'highest_risk' does, which has nothing that one of the listed rows lacks."""
    rows = (row for each in lists for row in each.value if isinstance(row, dict))
    return any(all(row.get(key) == value for key, value in node.value.items()) for row in rows)


def _is_a_list_of_mappings(node: Node) -> bool:
    return node.is_a_list and bool(node.children) and isinstance(node.children[0].value, dict)


def _is_a_mapping_of_failures(node: Node) -> bool:
    return isinstance(node.value, dict) and node.part != Meaning.ACTION and holds_failures(node)


def _tables_of(holders: list[Node], mapping: Node) -> Iterator[Node]:
    named = dict.fromkeys(each for each in holders if _is_a_member(each, is_alone=len(holders) == 1))
    if named:
        # Those that are not yet rated are rows too.
        alike = {key for each in named for key in each.value}
        rows = {each.key: each.value for each in mapping.children if each in named or _is_like(each, alike)}
        yield replace(mapping, value=rows, key=mapping.key if mapping.part else "", line=next(iter(named)).line)
    for each in holders:
        if each not in named:
            yield from [each] if _is_a_level(each) else tables_in(each)


def _is_a_member(node: Node, *, is_alone: bool) -> bool:
    """Whether its key is the id or the name of a failure or an item, and not a word such as 'fmea' or 'components'."""
    if _is_a_level(node):
        return False
    is_a_document = any(name in node.key.casefold() for name in ("fmea", "fmeca"))
    return _is_a_row(Record(node)) or (not is_a_document and (not is_alone or keys.is_an_id(node.key)))


def _is_a_level(node: Node) -> bool:
    """Whether it has items, failures or the like under their ids or names."""
    if not node.members or not node.members[0].label:
        return False
    return node.part != Meaning.NONE or all(_is_a_row(each) for each in node.members)


def _is_like(node: Node, usual_keys: set[str]) -> bool:
    if not isinstance(node.value, dict):
        return False
    describes = any(each.part in keys.CHAIN and each.text and each.key in usual_keys for each in node.children)
    if node.value.keys() <= usual_keys:
        return keys.is_an_id(node.key) or not Record(node).own_parts.isdisjoint(keys.CHAIN)
    return describes and keys.is_an_id(node.key)


def _is_a_row(record: Record) -> bool:
    """A legend has the factors' names too, but neither numbers for them nor a failure."""
    if record.node.is_a_list:
        return False
    rated = {each.factor for each in record.entries if each.factor and each.text and not each.groups[1:]}
    has_failure = not record.own_parts.isdisjoint(keys.CHAIN) or bool(record.name(Meaning.FAILURE_MODE))
    is_rated = SEVERITY in rated or any(each.part == Meaning.CAUSE for each in branches_of(record))
    return {SEVERITY, OCCURRENCE} <= record.factors and is_rated and has_failure


def holds_failures(node: Node) -> bool:
    if node.is_plain:
        return False
    if node.part == Meaning.FAILURE_MODE and any(SEVERITY in each.factors for each in node.members):
        return True
    if _is_a_row(Record(node)) or any(_headed_table(each, node) for each in node.children):
        return True
    return any(map(holds_failures, node.children))


def _headed_table(node: Node, mapping: Node) -> Node | None:
    """A list of lists, as mappings. Its headings are its first list, or one beside it."""
    if not (header := _header_of(node, mapping)):
        return None
    headings = _distinct([each.text for each in header.children])
    rows = [each for each in node.children if each is not header]
    # One with too many values stays a list, and is refused.
    records = [
        each.value if len(each.value) > len(headings) else dict(zip(headings, each.value, strict=False))
        for each in rows
    ]
    lines = {(*node.path, at): each.line for at, each in enumerate(rows)}
    return replace(node, value=records, lines=lines, line=min(header.line, rows[0].line)) if rows else None


def _header_of(node: Node, mapping: Node) -> Node | None:
    rows = node.children if node.is_a_list else []
    if not rows or not all(each.is_a_list for each in rows):
        return None
    beside = (each for each in (rows[0], *mapping.children) if each.is_a_list and each.is_plain)
    return next((each for each in beside if _heads(each, rows)), None)


def _heads(header: Node, rows: list[Node]) -> bool:
    factors = {keys.factor_named(each.text) for each in header.children}
    has_room = header is rows[0] or any(len(each.value) <= len(header.value) for each in rows)
    return {SEVERITY, OCCURRENCE} <= factors and has_room


def _distinct(headings: list[str]) -> list[str]:
    """A second 'S' gets a space, which no reader of headings minds."""
    return [heading + " " * headings[:at].count(heading) for at, heading in enumerate(headings)]
