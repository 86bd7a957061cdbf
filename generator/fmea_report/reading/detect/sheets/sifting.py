"""Leaves out the tables that have ratings, but are no part of the FMEA: tallies, examples and other analyses."""

import re
from collections.abc import Iterator, Sequence

from fmea_report.model.document import PassedOver, Remarks
from fmea_report.model.fields import CHAIN, DETECTION, FAILURE_MODE, SOD, Meaning
from fmea_report.model.messages import Message
from fmea_report.model.settings import Settings
from fmea_report.reading.detect.cell_texts import has_letter
from fmea_report.reading.detect.lines.recaps import titles_a_recap
from fmea_report.reading.detect.parts import Part, without
from fmea_report.reading.detect.senses import lowest_heading, may_head_a_rating, score_for
from fmea_report.reading.detect.sheets.captions import captions_above, is_titled, stretches_of
from fmea_report.reading.detect.sheets.editions import newest_editions
from fmea_report.reading.detect.sheets.raters import with_raters
from fmea_report.reading.lexicon.headings import WEAK, interpret
from fmea_report.reading.lexicon.vocabulary import vocabulary

_HIGHER_BAND = re.compile(r"\b[2-9] ?[-–] ?(?:10|[3-9])$")


def sifted(parts: list[Part], settings: Settings) -> tuple[list[Part], Remarks]:
    """Sheets that the project lists are read, whatever they are named."""
    by_content = [_without_tallies, _without_bare_ratings, _without_guessed_failures, _without_registers]
    sieves = [] if settings.sheet else [*by_content, _without_examples, newest_editions]
    remarks = []
    for sift in (*sieves, with_raters):
        parts, on_parts = sift(parts)
        remarks.append(on_parts)
    return parts, Remarks.of_all(remarks)


def _without_tallies(parts: Sequence[Part]) -> tuple[list[Part], Remarks]:
    """A dashboard's counts and maxima lose no failure, and so are worth no warning."""
    tallies = list(filter(_is_a_tally, parts))
    if not any(part.describes_failures for part in parts if part not in tallies):
        return list(parts), Remarks()
    passed_over = (PassedOver(part.place, Message("ratings without failures"), "", rows=0) for part in tallies)
    return [part for part in parts if part not in tallies], Remarks(passed_over=tuple(passed_over))


def _is_a_tally(part: Part) -> bool:
    """Whether it words no failure, and has the like of 'Max S' or 'Occ 1-3' over its numbers."""
    if part.only_revised or any(map(has_letter, _chain_texts(part))):
        return False
    headings = [column.heading for column in part.reading.columns if column.field.meaning in SOD]
    sums_up = bool(headings) and all(vocabulary().mentions("summaries", heading) for heading in headings)
    return sums_up or any(_heads_a_band(column.heading) for column in part.reading.columns)


def _heads_a_band(heading: str) -> bool:
    """'Occ 4-6' does, but not 'Weeks 2-5'."""
    band = _HIGHER_BAND.search(heading)
    return band is not None and may_head_a_rating(interpret(heading[: band.start()].strip()))


def _chain_texts(part: Part) -> Iterator[str]:
    return (row.text(each) for row in part.written.rows for each in CHAIN)


def _without_bare_ratings(parts: Sequence[Part]) -> tuple[list[Part], Remarks]:
    if not any(part.describes_failures for part in parts):
        return list(parts), Remarks()
    return without(
        parts,
        lambda part: not part.describes_failures and not part.only_revised,
        Message("ratings without failures"),
        Message("The table at {place} has ratings, but no failure modes, and was not read as rows."),
    )


def _without_guessed_failures(parts: Sequence[Part]) -> tuple[list[Part], Remarks]:
    """Beside a plainly headed FMEA, a text before ratings is more likely a label, such as 'Before' and 'After'."""
    if not any(part.describes_failures and part.has_headed_failures for part in parts):
        return list(parts), Remarks()
    return without(
        parts,
        lambda part: not part.has_headed_failures and not part.only_revised,
        Message("ratings without failures"),
        Message(
            "The table at {place} has ratings, but no column headed as the failure mode, and was not read as rows."
        ),
    )


def _without_registers(parts: Sequence[Part]) -> tuple[list[Part], Remarks]:
    """A risk register or a hazard analysis beside the FMEA has no detection, so its lines would all be unrated rows."""
    if not any(DETECTION in part.reading.factors and _is_headed_as_an_fmea(part) for part in parts):
        return list(parts), Remarks()
    return without(
        parts,
        lambda part: _lacks_only_detection(part) and not _is_headed_as_an_fmea(part),
        Message("risks or hazards without a detection"),
        Message(
            "The table at {place} lists risks or hazards without a detection, and was not read as rows of the FMEA."
        ),
    )


def _lacks_only_detection(part: Part) -> bool:
    has_own_rows = FAILURE_MODE in part.written.fields and not part.only_revised
    return has_own_rows and set(SOD).difference(part.reading.factors) == {DETECTION}


def _is_headed_as_an_fmea(part: Part) -> bool:
    """Whether it has 'Failure mode' or the like over its rows, rather than 'Risk' or 'Hazard'."""
    headings = (lowest_heading(column.heading) for column in part.reading.columns if column.field == FAILURE_MODE)
    return any(score_for(interpret(heading), Meaning.FAILURE_MODE) > WEAK for heading in headings)


def _without_examples(parts: Sequence[Part]) -> tuple[list[Part], Remarks]:
    """Those in doubt stay, and `captions` warns of them."""
    examples = [part for part in parts if _names_an_example(part.grid.sheet.name)]
    others = [part for part in parts if part not in examples]
    if all(titles_a_recap(part.grid.name) for part in others):
        return list(parts), Remarks()
    examples += _examples_beside_the_fmea(others)
    notice = Message("The table at {place} is on a sheet of examples, and was not read as rows.")
    return without(parts, examples.__contains__, Message("example"), notice)


def _examples_beside_the_fmea(parts: Sequence[Part]) -> list[Part]:
    """Weaker signs will do beside a longer table on a sheet that is named as the FMEA."""
    likely = list(filter(_may_be_an_example, parts))
    own = [part for part in parts if part not in likely and vocabulary().mentions("jargon", part.grid.sheet.name)]
    longest = max((len(part.written.rows) for part in own), default=0)
    sheets = {part.grid for part in own}
    return [part for part in likely if len(part.written.rows) < longest and part.grid not in sheets]


def _names_an_example(name: str) -> bool:
    return vocabulary().says_only("examples", name) or _says_example(name.partition("(")[0])


def _says_example(title: str) -> bool:
    """'Example' names no part or step, as 'Sample' may."""
    return vocabulary().mentions("examples", title) and vocabulary().mentions("example_marks", title)


def _may_be_an_example(part: Part) -> bool:
    """Whether its sheet is named like 'Instructions', or all its rows stand under the like of 'Example only'."""
    if is_titled("guides", part.grid.sheet.name):
        return True
    titles = (each for each in captions_above(part) if vocabulary().starts_with("example_marks", each))
    if not any(is_titled("examples", title) for title in titles):
        return False
    return len(stretches_of(part)) == 1
