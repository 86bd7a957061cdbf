"""A block's labelled pieces, each with the texts that go on below it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

from fmea_report.model.actions import Status
from fmea_report.model.fields import Meaning
from fmea_report.reading.cells.lists import numbered
from fmea_report.reading.detect.reshaping.blocks.pieces import OF_A_FAILURE, Piece, meanings_of, without_its_number
from fmea_report.reading.lexicon.answers import proposes_nothing

_DETAILS = {Meaning.OWNER, Meaning.TARGET_DATE, Meaning.STATUS, Meaning.EVIDENCE, Meaning.COMPLETION_DATE}
_BESIDE_A_RATING = {Meaning.DETECTION_CONTROL: "Detection control", Meaning.EFFECT: "Failure effect"}
_CHECK_BOX = re.compile(r"\[([ xX])\] +(.*)", re.DOTALL)


def values_of(pieces: Sequence[Piece]) -> list[Piece]:
    """Each item of a list of actions is a value by itself."""
    values: list[Piece] = []
    first_open = 0
    for piece in _without_labels_of_items(pieces):
        if piece.label:
            values.append(replace(piece, label=without_its_number(piece.label)))
        elif piece.level or (not piece.text and values and values[-1].text):
            first_open = len(values)
        elif piece.text:
            _continue_a_value(values, first_open, piece)
    return _with_methods_apart([each for each in values if each.text])


def _with_methods_apart(values: list[Piece]) -> list[Piece]:
    """Beside 'Detection: 4', the text under the same label is a control. That under 'Impact' is likewise an effect."""
    rated = {each.label for each in values if each.is_a_rating}
    texts = [each for each in values if each.label in rated and not each.is_a_rating]
    labels = {each: label for each in texts for meaning, label in _BESIDE_A_RATING.items() if each.means(meaning)}
    return [replace(each, label=labels[each]) if each in labels else each for each in values]


def _without_labels_of_items(pieces: Sequence[Piece]) -> Iterator[Piece]:
    """Under 'Actions:', the item '**Guard:** fit one' is an action. An owner or a rating keeps its label."""
    head: Piece | None = None
    for piece in pieces:
        if head and piece.label and piece.depth > head.depth and _is_an_item_of(head, piece):
            yield replace(piece, label="", text=f"{piece.label}: {piece.text}".strip())
            continue
        if piece.level or (piece.label and not (head and piece.depth > head.depth)):
            head = piece if meanings_of(piece.label) and not piece.text else None
        yield piece


def _is_an_item_of(head: Piece, piece: Piece) -> bool:
    meanings = meanings_of(piece.label)
    if piece.is_a_rating or meanings & _DETAILS:
        return False
    return not meanings or (head.means(Meaning.ACTION) and meanings.isdisjoint((*OF_A_FAILURE, Meaning.ACTION)))


def _continue_a_value(values: list[Piece], first_open: int, piece: Piece) -> None:
    """A paragraph goes on with the last value, and an item of a list with the last that it is indented under."""
    reach = range(len(values) - 1, first_open - 1, -1)
    at = next((at for at in reach if _takes(values[at], piece, is_last=at == len(values) - 1)), None)
    if at is None or (values[at].text and values[at].is_a_rating):
        return
    value = values[at]
    if value.means(Meaning.ACTION) and piece.depth and (not value.text or value.depth == piece.depth):
        values.append(replace(piece, label=value.label, as_title=piece.text))
    else:
        values[at] = replace(value, text=f"{value.text}\n{piece.text}".strip())


def _takes(value: Piece, piece: Piece, *, is_last: bool) -> bool:
    is_a_listed_action = value.means(Meaning.ACTION) and value.as_title and value.depth == piece.depth
    is_bare = is_last and (not piece.depth or not value.text or value.depth == piece.depth)
    return is_bare or value.depth < piece.depth or bool(is_a_listed_action)


def with_actions_in_one(values: Sequence[Piece]) -> list[Piece]:
    """Actions under one label share a cell, and are numbered alike in those of their owners and statuses."""
    actions = [each for each in values if each.means(Meaning.ACTION)]
    if len({each.label for each in actions}) != 1:
        return list(values)
    details = _details_of(actions, values)
    taken = {*actions[1:], *chain.from_iterable(own.values() for own in details)}
    kept = [each for each in values if each not in taken]
    if any(_CHECK_BOX.fullmatch(each.text) for each in actions):
        details, kept = list(map(_with_its_box, actions, details)), list(map(_unless_a_status, kept))
    at = kept.index(actions[0])
    return [*kept[:at], *_in_one(actions, details), *kept[at + 1 :]]


def _details_of(actions: Sequence[Piece], values: Sequence[Piece]) -> list[dict[str, Piece]]:
    """Those of each action, by their labels. What only follows the whole list is of them all, and is left out."""
    details: list[dict[str, Piece]] = []
    for value in values:
        if value.means(Meaning.ACTION):
            details.append({})
        elif details and meanings_of(value.label) & _DETAILS:
            details[-1].setdefault(value.label, value)
    is_of_all = not any(details[:-1]) and all(each.depth <= actions[-1].depth for each in details[-1].values())
    return [{} for _ in actions] if is_of_all else details


def _unless_a_status(value: Piece) -> Piece:
    """Beside a list of tasks, the status of the whole failure closes none of them."""
    return replace(value, label="Note", text=f"{value.label}: {value.text}") if value.means(Meaning.STATUS) else value


def _with_its_box(action: Piece, details: dict[str, Piece]) -> dict[str, Piece]:
    """In a list of tasks, the box is the status."""
    if not (found := _CHECK_BOX.fullmatch(action.text)):
        return details
    return details | {"Status": Piece(action.line, Status.OPEN if found[1] == " " else Status.COMPLETED, "Status")}


def _in_one(actions: Sequence[Piece], details: Sequence[dict[str, Piece]]) -> Iterator[Piece]:
    real = [at for at, each in enumerate(actions) if not proposes_nothing(each.text)] or [0]
    is_ticked = any("Status" in own for own in details)
    texts = [_CHECK_BOX.sub(r"\2", actions[at].text) if is_ticked else actions[at].text for at in real]
    yield replace(actions[0], text=texts[0] if len(texts) == 1 else numbered(texts))
    for label, first in {label: each for at in reversed(real) for label, each in details[at].items()}.items():
        yield replace(first, text=numbered([details[at][label].text if label in details[at] else "" for at in real]))
