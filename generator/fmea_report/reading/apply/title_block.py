"""The labelled fields above a table, such as the FMEA's number and revision."""

from collections.abc import Iterable, Sequence
from itertools import filterfalse
from typing import Any

from fmea_report.model.document import TitleBlock
from fmea_report.model.places import Sheet
from fmea_report.model.reading import Reading
from fmea_report.model.settings import DocumentControl
from fmea_report.reading.apply.labelled_values import (
    LabelledValue,
)
from fmea_report.reading.apply.title_fields.revisions import completed_by_history, topics_of_history
from fmea_report.reading.apply.title_fields.sources import less_sure_values, sure_values
from fmea_report.reading.apply.title_fields.suiting import TOPIC_OF_FIELD, plainly_suits, suits
from fmea_report.reading.apply.title_fields.values import (
    field_for,
    field_of,
    is_no_field,
    plain_topics,
    tidied,
    topics_told,
)
from fmea_report.reading.cells.dates import read_date
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.title_labels import (
    as_an_item,
    kinds_of,
    listed_field,
)
from fmea_report.reading.lexicon.vocabulary import vocabulary


def read_title_block(grids: Sequence[Grid], reading: Reading, declared: DocumentControl) -> TitleBlock:
    """Fills what the project file leaves out from the worksheet's title block, and keeps its other fields."""
    values = _each_once(filterfalse(is_no_field, sure_values(grids, reading)))
    block = _block_of(list(map(tidied, values)), grids[reading.tables[0].grid].sheet, reading, declared)
    return _completed(block, less_sure_values(grids, reading, values)) if reading.kind.is_fmea else block


def _each_once(values: Iterable[LabelledValue]) -> list[LabelledValue]:
    first: dict[tuple[str, str], LabelledValue] = {}
    for each in values:
        first.setdefault((each.label, each.value), each)
    return list(first.values())


def _block_of(
    values: Sequence[LabelledValue], own_sheet: Sheet, reading: Reading, declared: DocumentControl
) -> TitleBlock:
    found: dict[str, Any] = {}
    others = []
    if reading.history:
        found["history"] = declared.history or reading.history.entries
    places = {}
    keys = _keys(values)
    topics: set[str] = set()
    for key, each in zip(keys, values, strict=True):
        label, value, place = each
        if key in DocumentControl.model_fields and key not in found:
            found[key] = getattr(declared, key) or ((value,) if key == "team" else value)
            if not getattr(declared, key):
                places[key] = place
        elif key != "rating_scale" and (place.sheet == own_sheet or (topics_told(each) and key not in found)):
            others.append((label, value))
            topics |= topics_told(each)
    control = completed_by_history(declared.model_copy(update=found))
    return TitleBlock(control, tuple(others), places, frozenset(topics | _further_topics(values, control)))


def _completed(block: TitleBlock, values: Iterable[LabelledValue]) -> TitleBlock:
    """With those of the five that it lacks, from places that are less sure."""
    # A 'Facilitator' or an 'Approved by' completes the header, but the author is still worth finding.
    told = {topic for key, topic in TOPIC_OF_FIELD.items() if getattr(block.control, key)}
    if told >= set(TOPIC_OF_FIELD.values()):
        return block
    further = list(values)
    found: dict[str, Any] = {}
    places, others = dict(block.places), list(block.others)
    for each in further:
        key = field_of(each)
        if key in TOPIC_OF_FIELD and TOPIC_OF_FIELD[key] not in told and plainly_suits(key, each.value):
            found.setdefault(key, (each.value,) if key == "team" else each.value)
            places.setdefault(key, each.place)
    told |= {TOPIC_OF_FIELD[key] for key in found}
    topics = set(block.topics)
    for each in further:
        if own := plain_topics(each) - told - topics:
            others.append((each.label, each.value))
            topics |= own
    return TitleBlock(block.control.model_copy(update=found), tuple(others), places, frozenset(topics))


def _further_topics(values: Sequence[LabelledValue], control: DocumentControl) -> set[str]:
    is_dated = not control.revision and any(map(_dates_the_revision, values))
    return topics_of_history(control.history) | ({"revision"} if is_dated else set())


def _dates_the_revision(each: LabelledValue) -> bool:
    """With 'Revision: 2026-03-01', a team tells its revisions apart by their dates."""
    is_of_a_revision = listed_field(each.label) == "revision" and each.label.isalpha()
    return is_of_a_revision and not vocabulary().is_one_of("as_of_labels", each.label)


def _as_a_subject(each: LabelledValue) -> float:
    """'Steps: 12' counts them."""
    return 0 if each.value.isdecimal() and each.label.endswith("s") else as_an_item(each.label)


def _keys(values: Sequence[LabelledValue]) -> list[str]:
    """A listed label goes before one that names an item, as 'Machine' does, and that before one told by its words."""
    keys = [field_for(listed_field(each.label), each) for each in values]
    items = {at: score for at, each in enumerate(values) if not keys[at] and (score := _as_a_subject(each))}
    if items and "subject" not in keys:
        keys[max(items, key=items.__getitem__)] = "subject"
    for at, each in enumerate(values):
        key = field_of(each)
        if not keys[at] and key not in keys and suits(key, each.value):
            keys[at] = key
    return _with_the_later_date(keys, values)


def _with_the_later_date(keys: list[str], values: Sequence[LabelledValue]) -> list[str]:
    """Beside 'Revision date' or 'Last updated', a plain 'Date' is the first one."""
    dated = [at for at, each in enumerate(values) if field_of(each) == "revised"]
    later = [at for at in dated if kinds_of(values[at].label) & {"later", "edition"}]
    if not later or read_date(values[later[0]].value).readings <= read_date(values[dated[0]].value).readings:
        return keys
    changed = {dated[0]: "" if "created" in keys else "created", later[0]: "revised"}
    return [changed.get(at, key) for at, key in enumerate(keys)]
