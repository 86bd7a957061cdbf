"""A YAML document's values with their keys and lines, and what their shapes show them to be."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from fmea_report.model.fields import DETECTION, SOD, Factor, Meaning
from fmea_report.model.validation import KeyPath
from fmea_report.reading.formats.yaml_tree import keys
from fmea_report.reading.formats.yaml_tree.disguises import as_a_mapping
from fmea_report.reading.grid import cell_text
from fmea_report.reading.lexicon.rating_groups import is_of_ratings
from fmea_report.reading.lexicon.vocabulary import vocabulary


@dataclass(frozen=True, eq=False)
class Node:
    key: str
    """Blank for an item of a list."""
    value: Any
    path: KeyPath
    line: int
    lines: Mapping[KeyPath, int] = field(repr=False)
    groups: tuple[str, ...] = ()
    """The keys of the mappings that only group it with others, such as 'residual'."""

    @cached_property
    def children(self) -> list["Node"]:
        if isinstance(self.value, dict):
            return [self._child(key, str(key), value) for key, value in self.value.items()]
        return [self._child(at, "", each) for at, each in enumerate(self.value)] if self.is_a_list else []

    def _child(self, step: str | int, key: str, value: Any) -> "Node":
        # What an alias repeats has no lines of its own.
        path = (*self.path, step)
        return Node(key, as_a_mapping(value), path, self.lines.get(path, self.line), self.lines)

    def lines_under(self, path: KeyPath) -> Iterator[tuple[KeyPath, int]]:
        """The lines of all that it holds, if it is moved to another path."""
        yield path, self.line
        for child in self.children:
            yield from child.lines_under((*path, child.path[-1]))

    @property
    def is_a_list(self) -> bool:
        return isinstance(self.value, list | tuple)

    @property
    def is_single(self) -> bool:
        return not isinstance(self.value, list | tuple | dict)

    @property
    def is_plain(self) -> bool:
        """Whether it is one value, or a list of such."""
        return self.is_single or (self.is_a_list and all(each.is_single for each in self.children))

    @property
    def heading(self) -> str:
        if not self.groups:
            return self.key
        whole = " ".join((*self.groups, self.key))
        # 'detection' within 'controls' is a control, unless it is a number.
        is_a_text = keys.meaning_of(whole) != Meaning.NONE and not self.text[:1].isdigit()
        return whole if is_a_text else keys.heading_within(self.groups, self.key)

    @property
    def part(self) -> Meaning:
        return keys.part_named(self.key)

    @cached_property
    def text(self) -> str:
        """All that it holds, in words."""
        if self.is_single:
            return cell_text(self.value)
        if self.is_a_list:
            return "\n".join(each.text.replace("\n", ", ") for each in self.children)
        return "\n".join(f"{each.key}: {each.text}" for each in self.children if each.text)

    @cached_property
    def factor(self) -> Factor | None:
        """That which it rates. 'detection' and 'impact' may also have a description."""
        factor = keys.factor_named(self.heading) or keys.factor_named(self.key)
        if not factor or not self.is_plain:
            return None
        is_text = self.part != Meaning.NONE and (factor == DETECTION or keys.meaning_of(self.key) != factor)
        return None if is_text and not self.is_a_figure else factor

    @cached_property
    def three_ratings(self) -> dict[Factor, str]:
        """Those of 'sod: [8, 3, 4]' or 'revised: [8, 2, 2]', in the usual order."""
        if not self.is_a_list or len(self.children) != len(SOD) or not self.is_plain or self.factor:
            return {}
        texts = [each.text for each in self.children]
        is_of_all = is_of_ratings(self.key) or keys.names_all_factors(self.key)
        return dict(zip(SOD, texts, strict=True)) if is_of_all and all(map(str.isdecimal, texts)) else {}

    @property
    def is_a_figure(self) -> bool:
        """Such as '7', 'S4' and '7 - Major', or a blank in the place of one."""
        start = self.text[:2]
        return (any(map(str.isdigit, start)) and "%" not in self.text[:5]) or vocabulary().is_placeholder(self.text)

    @cached_property
    def members(self) -> list["Record"]:
        """The things that it lists, or the one that it is. Empty for plain values, and for a group of fields."""
        if self.is_plain:
            return []
        if self.is_a_list:
            return [_listed(each) for each in self.children if each.value]
        if self._is_keyed():
            return [Record(each, label=each.key) for each in self.children]
        record = Record(self)
        is_a_part = self.part != Meaning.NONE and keys.meaning_of(self.key) not in SOD
        return [record] if is_a_part and record.name(self.part) else []

    def _is_keyed(self) -> bool:
        """Whether its keys are the ids or the names of several things of one kind."""
        if not self.children or keys.meaning_of(self.key) in SOD:
            return False
        if self.part == Meaning.NONE and is_of_ratings(self.key):
            return False
        if any(each.is_plain for each in self.children if each.text):
            return self.part != Meaning.NONE and self._has_a_text_for_each_key()
        return not self._has_only_fields() and not self._is_by_raters()

    def _has_a_text_for_each_key(self) -> bool:
        """As in 'causes: {C1: Wear, C2: Heat}' and 'causes: {Wear: 3, Heat: 2}'."""
        if any(
            each.factor or keys.rank_as_a_name(each.key) is not None or is_of_ratings(each.key)
            for each in self.children
        ):
            return False
        is_rated = bool(keys.factor_rated_by(self.part)) and all(each.text.isdigit() for each in self.children)
        return is_rated or all(map(keys.is_an_id, self.value))

    def _has_only_fields(self) -> bool:
        """An item may well be named like a heading, as 'service' is, but not like a group of ratings."""
        if any(is_of_ratings(each.key) for each in self.children):
            return True
        return all(keys.is_a_field(each.key) and each.part not in keys.STRUCTURE for each in self.children)

    def _is_by_raters(self) -> bool:
        """Whether it has nothing but ratings under each name, and its own key names no part that they could be."""
        is_a_part = self.part != Meaning.NONE and not is_of_ratings(self.key)
        is_a_list_of_risks = self.part == Meaning.FAILURE_MODE and len(self.path) == 1
        has_only_ratings = all(inner.factor for each in self.children for inner in each.children)
        return has_only_ratings and not is_a_part and not is_a_list_of_risks


def _listed(item: Node) -> "Record":
    """An item such as '- FM-1: {...}' has its label as its only key."""
    if isinstance(item.value, dict) and len(item.children) == 1:
        only = item.children[0]
        if not only.is_plain and not keys.is_a_field(only.key):
            return Record(only, label=only.key)
    return Record(item)


@dataclass(frozen=True, eq=False)
class Record:
    """One item, failure, cause, action or the like."""

    node: Node
    label: str = ""
    """Its key among others, which is its id or its name."""

    @cached_property
    def entries(self) -> list[Node]:
        """Its keys and values, with those of the mappings that only group them."""
        node = self.node
        if node.is_plain:
            key = "rating" if self.label and node.text.isdigit() else "name"
            return [replace(node, key=key)] if node.text else []
        if node.is_a_list or (self.label and replace(node, key="").members):
            return [replace(node, key="")]
        return _told_apart(list(_ungrouped(node, ())))

    def name(self, part: Meaning) -> Node | None:
        """The entry that has its own text, if it is a thing of this kind."""
        texts = self._texts
        ranked = [(rank, each) for each in texts if (rank := keys.rank_as_a_name(each.key)) is not None]
        own = (each for each in texts if keys.meaning_of(each.key) and each.part == part != Meaning.NONE)
        return next(own, None) or min(ranked, key=lambda pair: pair[0], default=(0, None))[1]

    @cached_property
    def _texts(self) -> list[Node]:
        """A number, as that of 'step: 10', is no name."""
        plain = (each for each in self.entries if each.is_plain and not each.groups and not each.factor)
        return [each for each in plain if each.text and not each.text.isdigit()]

    @cached_property
    def own_factors(self) -> set[Factor]:
        """Those of which it has first ratings."""
        first = [each for each in self.entries if each.text and not keys.is_revised(each.heading)]
        return {each.factor for each in first if each.factor}.union(*(each.three_ratings for each in first))

    @cached_property
    def factors(self) -> set[Factor]:
        """The same with those of the things within it, but for actions."""
        within = (each for each in self.entries if each.part != Meaning.ACTION)
        return self.own_factors.union(*map(factors_under, within))

    @cached_property
    def own_parts(self) -> set[Meaning]:
        return {each.part for each in self.entries if each.text and not each.factor and not _is_a_result(each)}

    @cached_property
    def parts_within(self) -> set[Meaning]:
        """Those that any key names, at any depth."""
        return self.own_parts.union(*(member.parts_within for each in self.entries for member in each.members))


def _is_a_result(entry: Node) -> bool:
    """'risk: 96' and 'risk: {S: 8}' name no failure."""
    return is_of_ratings(entry.key) and entry.is_single and entry.is_a_figure


def _told_apart(entries: list[Node]) -> list[Node]:
    """The 'severity' within a group such as 'supplier' must not take the place of the row's own."""
    counts = Counter(each.heading for each in entries)
    return [
        replace(each, key=" ".join((*each.groups, each.key)), groups=()) if counts[each.heading] > 1 else each
        for each in entries
    ]


def _ungrouped(mapping: Node, groups: tuple[str, ...]) -> Iterator[Node]:
    for child in mapping.children:
        if isinstance(child.value, dict) and not child.members:
            yield from _ungrouped(child, (*groups, child.key))
        else:
            yield replace(child, groups=groups) if groups else child


def factors_under(node: Node) -> set[Factor]:
    """Those that its members rate. The bare 'rating' of a cause is its occurrence."""
    found = set[Factor]().union(*(each.factors for each in node.members))
    implied = keys.factor_rated_by(node.part) if node.members else None
    if implied and any(is_a_bare_rating(entry) for each in node.members for entry in each.entries):
        found.add(implied)
    return found


def is_a_bare_rating(entry: Node) -> bool:
    is_rating = any(vocabulary().is_one_of(name, entry.key) for name in ("fillers", "keys_of_ratings"))
    return is_rating and not entry.groups and entry.text.isdigit()
