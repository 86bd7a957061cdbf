"""Decides for which factors a key in a sentence holds, and which way round it holds for detection."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from fmea_report.model import fields
from fmea_report.model.document import Notice
from fmea_report.model.fields import DETECTION, SOD, Factor, Field
from fmea_report.model.messages import Message
from fmea_report.model.reading import Legend
from fmea_report.model.settings import Settings
from fmea_report.model.text import quoted
from fmea_report.reading.apply.document import scales_of
from fmea_report.reading.apply.tables import WrittenTable
from fmea_report.reading.cells.numbers import plain_number
from fmea_report.reading.cells.ratings import RatingReader, level_name_in
from fmea_report.reading.detect.keys.search import WordedKey
from fmea_report.reading.detect.legends import on_reversed_legend, starts_with_the_worst
from fmea_report.reading.lexicon.answers import awaits_a_rating
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary


def as_legends(keys: Sequence[WordedKey]) -> list[Legend]:
    """Those of the keys that name their factors first, and then those of the keys for all."""
    ordered = sorted(keys, key=lambda key: len(key.factors or SOD))
    return [Legend(factor, key.place, key.levels) for key in ordered for factor in key.factors or SOD]


def keys_in_use(
    keys: Sequence[WordedKey], table: WrittenTable, others: Sequence[Legend], settings: Settings
) -> tuple[list[Legend], list[Notice]]:
    """A legend for each factor that is rated in a key's words, unless the project or another legend names levels."""
    scales = scales_of(others[::-1], settings)
    unnamed = [factor for factor in SOD if not any(level.name for level in scales.get(factor, ()))]
    used = _by_factor(keys, table, unnamed)
    notices = [each for legend in used.values() for each in _on_falling_levels(legend, settings)]
    if DETECTION in used and DETECTION not in settings.reversed and _may_run_either_way(used[DETECTION], keys):
        reader = RatingReader(scales | {factor: legend.levels for factor, legend in used.items()})
        used[DETECTION], said = _in_its_direction(used[DETECTION], table, reader)
        notices += said
    return list(used.values()), notices


def _by_factor(keys: Sequence[WordedKey], table: WrittenTable, factors: Sequence[Factor]) -> dict[Factor, Legend]:
    """Empty if a factor is rated in the same words and has no key. It would get Stamatis's levels, on another scale."""
    used: dict[Factor, Legend] = {}
    for legend in as_legends(keys):
        if legend.factor in factors and _is_written_in(legend, table):
            used.setdefault(legend.factor, legend)
    for factor in set(factors) - used.keys():
        if any(_is_written_in(replace(legend, factor=factor), table) for legend in used.values()):
            return {}
    return used


def _may_run_either_way(of_detection: Legend, keys: Sequence[WordedKey]) -> bool:
    """A key for detection alone says which way it runs, and so do words such as 'Easy' and 'Hard'."""
    is_its_own = any(key.factors == (DETECTION,) and key.levels == of_detection.levels for key in keys)
    return not is_its_own and _rises(of_detection) is not None


def _is_written_in(legend: Legend, table: WrittenTable) -> bool:
    """Whether most of a factor's cells are the legend's words."""
    columns = [field for field in table.fields if field.meaning == legend.factor]
    counts = Counter(row.text(field) for row in table.standing for field in columns)
    rated = {cell: count for cell, count in counts.items() if not awaits_a_rating(cell)}
    reader = RatingReader({legend.factor: legend.levels})
    named = sum(count for cell, count in rated.items() if reader.is_name(legend.factor, level_name_in(cell)))
    return 2 * named > sum(rated.values())


def _rises(legend: Legend) -> bool | None:
    """Whether 'High' has a higher level than 'Low'. None if its words are no known grades."""
    grades = [grade for each in legend.levels if (grade := vocabulary().grades.get(compact(each.name)))]
    return grades[0] < grades[-1] if len(set(grades)) > 1 else None


def _on_falling_levels(legend: Legend, settings: Settings) -> Iterator[Notice]:
    # A first level such as 'Catastrophic' gets this warning with every legend.
    is_warned = starts_with_the_worst(legend)
    if _rises(legend) is False and legend.factor not in (DETECTION, *settings.reversed) and not is_warned:
        yield on_reversed_legend(legend)


def _in_its_direction(legend: Legend, table: WrittenTable, reader: RatingReader) -> tuple[Legend, list[Notice]]:
    """Under a key for all factors, a high detection may be a good one. Only the stated RPNs tell."""
    pairs = zip(legend.levels, reversed(legend.levels), strict=True)
    mirrored = replace(legend, levels=tuple(each.model_copy(update={"name": other.name}) for each, other in pairs))
    straight = _products_met(table, reader)
    turned = _products_met(table, RatingReader({**reader.own_scales, DETECTION: mirrored.levels}))
    if straight - turned and not turned - straight:
        return legend, []
    name, top = quoted(legend.levels[-1].name), legend.top
    if turned - straight and not straight - turned:
        said = Message("The stated RPNs show that the key at {place} runs the other way for detection.")
        return mirrored, [Notice(said.given(place=legend.place))]
    doubt = Message(
        "By the key at {place}, a detection of {name} was read as {top}, the hardest to detect. "
        "If it means the easiest, give the levels of detection under 'scales' in fmea.yml.",
        place=legend.place,
        name=name,
        top=top,
    )
    return legend, [Notice(doubt, loud=True)]


def _products_met(table: WrittenTable, reader: RatingReader) -> set[int]:
    """The positions of the rows whose stated RPN is the product of their ratings."""
    met = set()
    for at, row in enumerate(table.standing):
        cells = [(factor, row.text(Field(factor))) for factor in SOD]
        if all(reader.can_read(*cell) for cell in cells):
            product = math.prod(reader.read(*cell) for cell in cells)
            if product == plain_number(row.text(fields.STATED_RPN)):
                met.add(at)
    return met
