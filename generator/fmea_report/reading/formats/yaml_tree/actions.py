"""Actions that are mappings. A row's are numbered alike in each of its cells, as a worksheet would have them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain

from fmea_report.model.actions import Status
from fmea_report.model.fields import Meaning
from fmea_report.reading.cells.lists import numbered
from fmea_report.reading.formats.yaml_tree import keys
from fmea_report.reading.formats.yaml_tree.nodes import Node, Record
from fmea_report.reading.lexicon.answers import kind_in_heading, proposes_nothing
from fmea_report.reading.lexicon.vocabulary import vocabulary

HEADINGS = {
    Meaning.OWNER: "action owner",
    Meaning.TARGET_DATE: "action due date",
    Meaning.STATUS: "action status",
    Meaning.EVIDENCE: "action taken",
    Meaning.COMPLETION_DATE: "action completion date",
}
NEW_RPN = "new RPN"


@dataclass
class ActionRecord:
    heading: str
    line: int
    text: str = ""
    kind: str = ""
    details: dict[str, str] = field(default_factory=dict)
    """By their headings, with whatever else it says."""
    ratings: dict[str, str] = field(default_factory=dict)
    """The new ones, by their headings."""

    @property
    def is_dropped(self) -> bool:
        return vocabulary().status(self.details.get(HEADINGS[Meaning.STATUS], "")) == Status.NOT_IMPLEMENTED


def lists_actions(entry: Node) -> bool:
    """Whether its key says so, or its members have owners or target dates and nothing says otherwise."""
    meanings = {keys.meaning_of(inner.key) for member in entry.members for inner in member.entries}
    if _is_of_risk_controls(entry):
        return not meanings.isdisjoint(keys.DETAILS)
    if entry.part not in (Meaning.NONE, Meaning.ITEM):
        return entry.part == Meaning.ACTION
    if keys.meaning_of(entry.key) in keys.DETAILS or vocabulary().mentions("asides", entry.key):
        return False
    is_planned = Meaning.TARGET_DATE in meanings or {Meaning.OWNER, Meaning.STATUS} <= meanings
    return is_planned and not any(member.parts_within.intersection(keys.CHAIN) for member in entry.members)


def _is_of_risk_controls(entry: Node) -> bool:
    """In a risk analysis, they are what is done about the risk."""
    return entry.part == Meaning.CONTROL and vocabulary().mentions("rating_lines", entry.key)


def actions_of(member: Record, within: Node) -> Iterator[ActionRecord]:
    """One, unless it has several texts. Those then share its owner, its dates and its status."""
    heading = within.heading if within.part == Meaning.ACTION else keys.plain_heading(Meaning.ACTION)
    names = _names(member)
    steps = [each for each in member.entries if each.part == Meaning.ACTION and each.is_a_list and each.members]
    for name in names:
        kind = kind_in_heading(" ".join((*within.groups, within.key, name.key if name else "")))
        for text in _texts_of(member, name):
            action = ActionRecord(heading, within.line, text, kind)
            for entry in member.entries:
                if entry not in (*names, *steps):
                    _note(action, entry)
            yield action
    for listed in steps:
        yield from _steps_in(listed, within)


def _steps_in(listed: Node, within: Node) -> Iterator[ActionRecord]:
    return chain.from_iterable(actions_of(each, within) for each in listed.members)


def _texts_of(member: Record, name: Node | None) -> list[str]:
    return [each.text for each in name.children] if name and name.is_a_list else [_text_of(member, name)]


def _names(member: Record) -> list[Node | None]:
    texts = [each for each in member.entries if each.text and each.is_plain and not each.factor]
    of_kinds: list[Node | None] = [
        each for each in texts if keys.meaning_of(each.key) and kind_in_heading(each.key) and not _detail_in(each)
    ]
    name = member.name(Meaning.ACTION)
    if of_kinds and (not name or name in of_kinds):
        return of_kinds
    return [name or _first_text(member)]


def _text_of(member: Record, name: Node | None) -> str:
    if not name:
        return member.label
    if member.label and not keys.is_an_id(member.label):
        return f"{member.label}: {name.text}"
    # YAML takes '- Fit a guard: ask the supplier' for a key and its value.
    is_a_sentence = len(member.entries) == 1 and " " in name.key and not keys.is_a_field(name.key)
    return f"{name.key}: {name.text}" if is_a_sentence else name.text


def _first_text(member: Record) -> Node | None:
    """The text of an action whose keys are unknown, or else its id."""
    texts = [each for each in member.entries if each.is_single and each.text and not each.factor]
    others = [each for each in texts if not _detail_in(each) and not vocabulary().is_one_of("keys_of_kinds", each.key)]
    return max(others, key=lambda each: (" " in each.text, not keys.meaning_of(each.key)), default=None)


def _note(action: ActionRecord, entry: Node) -> None:
    if ratings := _new_ratings_in(entry):
        action.ratings |= ratings
    elif (detail := _detail_in(entry)) and not action.details.get(HEADINGS[detail]):
        action.details[HEADINGS[detail]] = _in_words(entry) if detail == Meaning.STATUS else _in_a_line(entry)
    elif vocabulary().is_one_of("keys_of_kinds", entry.key) and kind_in_heading(entry.text):
        action.kind = kind_in_heading(entry.text)
    else:
        action.details[keys.kept(action.heading, *entry.groups, entry.key)] = _in_a_line(entry)


def _new_ratings_in(entry: Node) -> dict[str, str]:
    """An action's ratings are the new ones, unless they are said to be those before it."""
    if keys.is_first(entry.heading):
        return {}
    if entry.factor and entry.is_single and entry.is_a_figure:
        return {f"new {entry.factor}": entry.text}
    if keys.is_rpn(entry.key):
        return {NEW_RPN: entry.text}
    return {f"new {factor}": text for factor, text in entry.three_ratings.items()}


def _detail_in(entry: Node) -> Meaning | None:
    """'done' holds a date or a yes. A bare 'date' is only taken for the target, which completes nothing."""
    known = vocabulary()
    if _is_yes_or_no(entry) and known.status(entry.key) == Status.COMPLETED:
        return Meaning.STATUS
    if entry.groups:
        is_name = keys.rank_as_a_name(entry.key) == 0 and keys.meaning_of(entry.groups[-1]) == Meaning.OWNER
        return Meaning.OWNER if is_name else None
    if known.is_one_of("cues_of_dates", entry.key) or known.is_one_of("keys_of_targets", entry.key):
        return Meaning.TARGET_DATE
    meanings = (keys.meaning_of(entry.key), keys.meaning_of(f"action {entry.key}"))
    return next((Meaning(each) for each in meanings if each in keys.DETAILS), None)


def _is_yes_or_no(entry: Node) -> bool:
    return any(vocabulary().is_one_of(name, entry.text) for name in ("ticks", "crosses"))


def _in_words(status: Node) -> str:
    if vocabulary().status(status.key) != Status.COMPLETED:
        return _in_a_line(status)
    return Status.COMPLETED if vocabulary().is_one_of("ticks", status.text) else Status.OPEN


def _in_a_line(entry: Node) -> str:
    return ", ".join(each.text for each in entry.children) if entry.is_a_list else entry.text


def cells_of(actions: Sequence[ActionRecord], main: str) -> Iterator[tuple[str, str]]:
    """The headings and texts for a row's actions."""
    real = [each for each in actions if not proposes_nothing(each.text)] or actions[:1]
    yield main, numbered([_with_its_kind(each, main) for each in real])
    for heading in dict.fromkeys(heading for each in real for heading in each.details):
        yield heading, numbered([each.details.get(heading, "") for each in real])
    yield from _after_them_all([each for each in real if not each.is_dropped] or real)


def _after_them_all(actions: Sequence[ActionRecord]) -> Iterator[tuple[str, str]]:
    """The lowest new rating of each factor. Where several actions give them, none of their RPNs is the product."""
    rating = [each.ratings for each in actions if each.ratings]
    for heading in dict.fromkeys(chain.from_iterable(rating)):
        texts = [text for each in rating if (text := each.get(heading))]
        numbers = list(filter(str.isdecimal, texts))
        if heading != NEW_RPN or len(rating) == 1:
            yield heading, min(numbers, key=float) if numbers else "".join(texts[-1:])


def _with_its_kind(action: ActionRecord, heading: str) -> str:
    is_told = not action.kind or kind_in_heading(heading) == action.kind
    return action.text if is_told or not action.text else f"{action.kind.capitalize()}: {action.text}"
