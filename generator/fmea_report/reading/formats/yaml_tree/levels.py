"""Gives a line to each record at the end of a branch, with the cells of the item and the failure mode above it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from fmea_report.model.fields import DETECTION, OCCURRENCE, SEVERITY, Meaning
from fmea_report.reading.formats.yaml_tree import keys
from fmea_report.reading.formats.yaml_tree.actions import lists_actions
from fmea_report.reading.formats.yaml_tree.cells import TreeLine, add_entry, heading_of
from fmea_report.reading.formats.yaml_tree.nodes import Node, Record, factors_under, is_a_bare_rating
from fmea_report.reading.lexicon.vocabulary import vocabulary

MODE_ID = "failure mode id"
_NO_ROW_OF_THEIR_OWN = (Meaning.ACTION, *keys.CONTROLS)
_IN_ONE_COLUMN = (Meaning.ITEM, Meaning.FAILURE_MODE)
"""Whatever the keys of their names are."""
_OF_ONE_ROW = (*keys.DETAILS, Meaning.RPN, Meaning.PRIORITY)


def is_nested(table: Node) -> bool:
    """Whether it is more than a list of rows."""
    return any(member.label or branches_of(member) for member in table.members)


def flat_lines(table: Node) -> Iterator[TreeLine]:
    for item in table.children:
        line = TreeLine(item.line)
        for entry in Record(item).entries:
            add_entry(line, entry)
        yield line


def nested_lines(level: Node, outer: TreeLine) -> Iterator[TreeLine]:
    part = _part_of(level, outer)
    for member in level.members:
        if _only_groups(member, level):
            yield from _lines_of_a_group(member, level, outer)
        else:
            yield from _lines_of(_Level(level.key, part, member, branches_of(member)), outer)


def _lines_of(level: "_Level", outer: TreeLine) -> Iterator[TreeLine]:
    line = level.line().under(outer)
    if _is_a_row_itself(level.record, level.branches):
        yield line
        line = outer
    elif not level.branches and not level.is_a_bare_item:
        yield line
    for branch in level.branches:
        yield from nested_lines(branch, line)


def _only_groups(member: Record, level: Node) -> bool:
    """Whether its label only sorts what the level's key names, as 'pump' does in 'failure_modes: {pump: [...]}'."""
    if not member.label or level.part not in keys.CHAIN or [each.key for each in member.entries] != [""]:
        return False
    named = (each.name(level.part) or each.label for each in member.entries[0].members)
    return any(named)


def _lines_of_a_group(member: Record, level: Node, outer: TreeLine) -> Iterator[TreeLine]:
    is_an_item = level.part == Meaning.FAILURE_MODE and not outer.has(Meaning.ITEM)
    line = TreeLine(member.node.line)
    line.put(Meaning.ITEM if is_an_item else keys.kept("group"), replace(member.node, value=member.label))
    yield from nested_lines(replace(member.node, key=level.key), line.under(outer))


def branches_of(record: Record) -> list[Node]:
    """Its entries whose members are lines, or have lines."""
    return [each for each in record.entries if not each.is_single and each.members and _is_a_branch(each, record)]


def _is_a_branch(entry: Node, record: Record) -> bool:
    if entry.part in _NO_ROW_OF_THEIR_OWN or _is_one_part(entry):
        return False
    factors = factors_under(entry)
    if entry.part == Meaning.EFFECT:
        return OCCURRENCE in factors or any(map(_has_an_rpn, entry.members))
    if entry.part == Meaning.CAUSE:
        return bool(factors)
    if OCCURRENCE in record.own_factors:
        # What else a rated row lists is its history, say.
        return OCCURRENCE in factors and entry.part != Meaning.NONE
    if entry.part == Meaning.FAILURE_MODE or OCCURRENCE in factors:
        return not keys.is_revised(entry.key)
    return any(Meaning.FAILURE_MODE in each.parts_within for each in entry.members) and not lists_actions(entry)


def _has_an_rpn(record: Record) -> bool:
    """An effect that has one is ranked by itself."""
    return any(keys.is_rpn(each.key) for each in record.entries)


def _is_one_part(entry: Node) -> bool:
    """'cause: {text: Wear, occurrence: 3}' only adds cells, unless there are branches within it."""
    return entry.members[0].node is entry and not branches_of(entry.members[0])


def _is_a_row_itself(record: Record, branches: list[Node]) -> bool:
    """A rated failure may have further ones under it. An item's ratings only stand in for those of its failures."""
    if not branches or not {SEVERITY, OCCURRENCE} <= record.own_factors:
        return False
    describes = any(each.part in keys.CHAIN and not each.factor for each in record.entries if each not in branches)
    return describes and all(each.part in (*keys.STRUCTURE, Meaning.FAILURE_MODE) for each in branches)


def _part_of(level: Node, outer: TreeLine) -> Meaning:
    """What the members of a level are, by its key, and else by what stands above it and within it."""
    named = Meaning.NONE if vocabulary().is_one_of("bare_items", level.key) else level.part
    if named in (*keys.STRUCTURE, Meaning.EFFECT, Meaning.CAUSE, Meaning.ACTION):
        return named
    if any(map(_has_modes_below, level.members)):
        return Meaning.NONE if named else Meaning.ITEM
    if any(map(_names_a_rater, level.members)):
        return Meaning.NONE
    if outer.has(Meaning.FAILURE_MODE) and not (named and keys.meaning_of(level.key) == named):
        return Meaning.NONE if outer.has(Meaning.CAUSE) else Meaning.CAUSE
    return Meaning.FAILURE_MODE if named or any(map(_is_like_a_mode, level.members)) else Meaning.ITEM


def _names_a_rater(record: Record) -> bool:
    return any(keys.meaning_of(each.key) == Meaning.RATER for each in record.entries)


def _has_modes_below(record: Record) -> bool:
    if _is_a_row_itself(record, branches := branches_of(record)):
        return False
    named = any(each.part == Meaning.FAILURE_MODE and keys.is_strong(each.key) for each in branches)
    return named or any(Meaning.FAILURE_MODE in member.own_parts for each in branches for member in each.members)


def _is_like_a_mode(record: Record) -> bool:
    has_links = not record.own_parts.isdisjoint((Meaning.EFFECT, Meaning.CAUSE))
    return has_links or bool(record.own_factors - {DETECTION}) or not branches_of(record)


@dataclass(frozen=True)
class _Level:
    """One record on the way to a line."""

    key: str
    part: Meaning
    record: Record
    branches: list[Node]

    @property
    def is_a_bare_item(self) -> bool:
        """Whether it is an item for which no failure is written."""
        says_nothing = not self.record.factors and self.record.own_parts.isdisjoint((*keys.CHAIN, Meaning.ACTION))
        return says_nothing and self.part in keys.STRUCTURE

    def line(self) -> TreeLine:
        line, record = TreeLine(self.record.node.line), self.record
        name = record.name(self.part) if self.part else None
        if record.label:
            is_id = self._is_labelled_by_id(name)
            line.put(self._id_heading() if is_id else self._name_heading(), replace(record.node, value=record.label))
            name = name if is_id else None
        for entry in record.entries:
            if entry is name:
                is_bare = keys.rank_as_a_name(entry.key) is not None or self.part in _IN_ONE_COLUMN
                line.put(self._name_heading() if is_bare else entry.heading, entry)
            elif entry not in self.branches:
                add_entry(line, entry, self._heading(entry))
        return line

    def _is_labelled_by_id(self, name: Node | None) -> bool:
        """'disk_full' is an id beside a description, but an item is named so."""
        if not name or keys.is_an_id(self.record.label):
            return keys.is_an_id(self.record.label)
        is_a_slug = " " not in self.record.label and self.record.label.islower()
        return keys.rank_as_a_name(name.key) in (None, 0, 1) or (is_a_slug and self.part not in keys.STRUCTURE)

    def _name_heading(self) -> str:
        return heading_of(self.part, self.key) if self.part else self.key or "name"

    def _id_heading(self) -> str:
        if self.part in keys.STRUCTURE or self.part == Meaning.EFFECT:
            is_a_step = vocabulary().mentions("steps", self.key)
            return "step number" if is_a_step else keys.kept(self.key or self.part, "id")
        if self.part in (Meaning.CAUSE, Meaning.ACTION):
            return f"{self.part} id"
        return MODE_ID if self.part else "id"

    def _heading(self, entry: Node) -> str:
        meaning = keys.meaning_of(entry.heading)
        if meaning == Meaning.ID or (meaning == self.part == Meaning.ITEM and entry.text.isdigit()):
            return self._id_heading()
        if is_a_bare_rating(entry) and not self.branches and self.part == Meaning.CAUSE:
            return OCCURRENCE
        if is_a_bare_rating(entry) and self.part == Meaning.EFFECT:
            return SEVERITY
        return keys.kept(self.key, entry.heading) if self._is_not_of_the_rows(entry) else entry.heading

    def _is_not_of_the_rows(self, entry: Node) -> bool:
        """The status of an item closes no action, and the RPN of a failure mode is not that of each cause."""
        if keys.rank_as_a_name(entry.key) is not None and not entry.groups:
            return self.part != Meaning.NONE
        if not self.branches or keys.meaning_of(entry.heading) not in _OF_ONE_ROW:
            return False
        is_detail = keys.meaning_of(entry.heading) in keys.DETAILS
        return not (is_detail and Meaning.ACTION in self.record.own_parts)
