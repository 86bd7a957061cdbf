"""The factors for which 1 is the worst: those that the project file names, and those whose cells say so."""

from collections.abc import Sequence
from typing import NamedTuple

from fmea_report.model.document import Notice
from fmea_report.model.fields import Factor, term_for
from fmea_report.model.messages import Listed, Message, sentences
from fmea_report.model.settings import Settings
from fmea_report.reading.apply.tables import WrittenTable
from fmea_report.reading.cells.directions import numbered_words, starts_at_worst
from fmea_report.reading.cells.ratings import as_number_and_name


class Directions(NamedTuple):
    reversed: tuple[Factor, ...]
    notices: Sequence[Notice] = ()


def directions_of(
    table: WrittenTable, factors: Sequence[Factor], settings: Settings, *, has_matrix: bool
) -> Directions:
    """Nothing is turned round unasked under a team's matrix, which is laid out by the numbers as they are written."""
    told = {factor: _starts_at_worst(table, factor) for factor in factors if factor not in settings.reversed}
    found = [factor for factor, is_worst_first in told.items() if is_worst_first]
    if not found:
        return Directions(settings.reversed)
    names = Listed(map(term_for, found))
    if has_matrix or any("grid" in options for options in settings.methods.values() if options):
        doubt = Message(
            "The words beside the ratings of {factors} suggest that 1 is the worst, but higher was taken as worse. "
            "If so, declare 'reversed: [{keys}]' in fmea.yml.",
            factors=names,
            keys=", ".join(found),
        )
        return Directions(settings.reversed, [Notice(doubt, loud=True)])
    said = [
        Message(
            "The words beside the ratings of {factors} show that 1 is the worst, so those ratings were turned round.",
            factors=names,
        )
    ]
    if untold := [term_for(factor) for factor, is_worst_first in told.items() if is_worst_first is None]:
        said.append(
            Message("If that holds for {factors} too, say so under 'reversed' in fmea.yml.", factors=Listed(untold))
        )
    return Directions((*settings.reversed, *found), [Notice(sentences(*said), loud=bool(untold))])


def _starts_at_worst(table: WrittenTable, factor: Factor) -> bool | None:
    """Whether cells such as '1 - Catastrophic' show that 1 is the worst. None if they do not tell."""
    columns = [field for field in table.fields if field.meaning == factor]
    written = {row.text(field) for field in columns for row in table.standing}
    cells = {" ".join(text[:200].replace("**", "").split()) for text in written}
    return starts_at_worst(factor, numbered_words(as_number_and_name(factor, cell) for cell in cells))
