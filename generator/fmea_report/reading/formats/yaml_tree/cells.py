"""The cells that one record gives to its lines. Its effects, controls and actions are folded into them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from fmea_report.model.actions import ActionKind
from fmea_report.model.fields import DETECTION, OCCURRENCE, SEVERITY, Factor, Meaning
from fmea_report.reading.formats.yaml_tree import keys
from fmea_report.reading.formats.yaml_tree.actions import ActionRecord, actions_of, lists_actions
from fmea_report.reading.formats.yaml_tree.nodes import Node, Record, is_a_bare_rating
from fmea_report.reading.lexicon.answers import kind_in_heading
from fmea_report.reading.lexicon.vocabulary import vocabulary

_OF_SEVERAL = (Meaning.EFFECT, Meaning.ACTION, *keys.CONTROLS)
"""A cause may add its own to those of its failure mode."""
_HIGHER_ITEM = "next higher level"
_TEXTS = (*keys.CHAIN, *keys.CONTROLS, Meaning.ACTION)
_CONTROL_OF_KIND = {ActionKind.PREVENTION: Meaning.PREVENTION_CONTROL, ActionKind.DETECTION: Meaning.DETECTION_CONTROL}


class TreeCell(NamedTuple):
    texts: Sequence[str]
    line: int
    is_a_list: bool = False
    """It was written as a list of values, which may be those of several raters."""
    is_folded: bool = False
    """It comes from a record within the row's own."""

    @property
    def is_a_number(self) -> bool:
        return "".join(self.texts).isdigit()


@dataclass
class TreeLine:
    number: int
    cells: dict[str, TreeCell] = field(default_factory=dict)
    """By their headings."""
    actions: list[ActionRecord] = field(default_factory=list)
    """Those that are mappings. Their heading has a blank cell, which keeps its place among the others."""
    unnamed: list[int] = field(default_factory=list)
    """The lines of ratings that were told apart only by their order."""

    def put(self, heading: str, node: Node) -> None:
        texts = [each.text for each in node.children] if node.is_a_list else [node.text]
        self.cells[heading] = TreeCell(texts, node.line, node.is_a_list)

    def under(self, outer: "TreeLine") -> "TreeLine":
        """With the cells of the record around it. Its own ratings and names win."""
        cells = dict(outer.cells)
        for heading, cell in self.cells.items():
            above = cells.get(heading)
            if above and keys.meaning_of(heading) in _OF_SEVERAL:
                cells[heading] = cell._replace(texts=[*above.texts, *cell.texts], is_a_list=True)
            elif above and heading == Meaning.ITEM:
                cells[_HIGHER_ITEM], cells[heading] = above, cell
            elif not above or any(cell.texts):
                cells[heading] = cell
        return TreeLine(self.number, cells, [*outer.actions, *self.actions], [*outer.unnamed, *self.unnamed])

    def has(self, part: Meaning) -> bool:
        return any(keys.part_named(heading) == part and not cell.is_a_number for heading, cell in self.cells.items())


def add_entry(line: TreeLine, entry: Node, heading: str = "") -> None:
    """Adds an entry that makes no lines of its own."""
    if entry.is_single:
        line.put(heading or entry.heading, entry)
    elif ratings := entry.three_ratings:
        _add_unnamed(line, entry, ratings)
    elif not entry.members:
        line.put(heading or entry.heading, entry)
    elif lists_actions(entry):
        _add_actions(line, entry)
    elif (part := _part_of(entry)) != Meaning.NONE:
        for member in entry.members:
            _fold(line, member, _kind_of(member, part), entry)
    else:
        line.put(heading or entry.heading, entry)


def _add_actions(line: TreeLine, entry: Node) -> None:
    actions = [action for member in entry.members for action in actions_of(member, entry)]
    line.cells.setdefault(actions[0].heading, TreeCell((), entry.line, is_folded=True))
    line.actions += actions
    line.unnamed += [inner.line for each in entry.members for inner in each.entries if inner.three_ratings]


def _add_unnamed(line: TreeLine, entry: Node, ratings: Mapping[Factor, str]) -> None:
    for factor, text in ratings.items():
        heading = f"new {factor}" if keys.is_revised(entry.heading) else keys.rating_heading(factor)
        if factor not in line.cells or keys.is_revised(heading) or list(line.cells[factor].texts) != [text]:
            line.cells[heading] = TreeCell([text], entry.line, is_folded=True)
    line.unnamed.append(entry.line)


def _part_of(entry: Node) -> Meaning:
    """Things that have a severity and nothing else to rate are effects, under any key."""
    if entry.part == Meaning.NONE and all(each.own_factors == {SEVERITY} for each in entry.members):
        return Meaning.EFFECT if any(each.name(Meaning.EFFECT) for each in entry.members) else Meaning.NONE
    return entry.part


def _kind_of(member: Record, part: Meaning) -> Meaning:
    """A control may say which kind it is, as in 'type: detection'."""
    if part != Meaning.CONTROL:
        return part
    stated = (each.text for each in member.entries if vocabulary().is_one_of("keys_of_kinds", each.key))
    return _CONTROL_OF_KIND.get(kind_in_heading(" ".join(stated)), part)


def _fold(line: TreeLine, member: Record, part: Meaning, within: Node) -> None:
    name, own = member.name(part), TreeLine(line.number)
    heading = heading_of(part, within.key)
    if name:
        own.put(heading, name)
    elif member.label and not keys.is_an_id(member.label):
        own.put(heading, replace(member.node, value=member.label))
    elif not any(keys.is_a_field(each.key) for each in member.entries):
        own.put(heading, member.node)
        member = Record(replace(member.node, value={}))
    for entry in member.entries:
        if entry is not name:
            add_entry(own, entry, _heading_in_part(entry, part, within.key, has_name=heading in own.cells))
    for each, cell in own.cells.items():
        line.cells[each] = _together(each, line.cells.get(each), cell)
    line.actions += own.actions


def heading_of(part: Meaning, key: str) -> str:
    """The team's own key, unless that would leave the column in doubt. Items at any depth share one column."""
    is_clear = keys.meaning_of(key) == part != Meaning.ITEM and keys.is_strong(key)
    return key if is_clear else keys.plain_heading(part)


def _heading_in_part(entry: Node, part: Meaning, key: str, *, has_name: bool) -> str:
    if heading := _heading_of_a_number(entry, part):
        return heading
    whole = f"{key} {entry.heading}"
    qualifies = bool(vocabulary().essence(entry.key)) and keys.rank_as_a_name(entry.key) is None
    if qualifies and keys.meaning_of(whole) in _TEXTS:
        return whole
    if keys.meaning_of(entry.key) in _TEXTS and entry.part != part:
        return entry.heading
    return keys.kept(whole) if has_name or keys.meaning_of(entry.key) in keys.DETAILS else whole


def _heading_of_a_number(entry: Node, part: Meaning) -> str:
    """Blank for an entry that is no rating, product or mark."""
    if is_a_bare_rating(entry) and (factor := keys.factor_rated_by(part)):
        return keys.rating_heading(factor)
    if entry.factor == DETECTION and part in keys.CONTROLS and not keys.is_revised(entry.heading):
        return keys.rating_heading(DETECTION)
    return entry.heading if entry.factor or keys.meaning_of(entry.key) in (Meaning.RPN, Meaning.SPECIAL) else ""


def _together(heading: str, first: TreeCell | None, second: TreeCell) -> TreeCell:
    """Texts and severities are listed. Of the ratings that several controls give, the best counts."""
    texts = [text for text in (*(first.texts if first else ()), *second.texts) if text]
    if keys.factor_named(heading) in (OCCURRENCE, DETECTION) and texts and all(map(str.isdecimal, texts)):
        texts = [min(texts, key=float)]
    return TreeCell(texts, (first or second).line, is_folded=True)
