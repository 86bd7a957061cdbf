"""Tells legends, look-up tables and side tables from an FMEA."""

import re
from collections.abc import Sequence
from itertools import pairwise

from fmea_report.model.document import PassedOver
from fmea_report.model.fields import Meaning
from fmea_report.model.messages import Listed, Message, Shortened
from fmea_report.model.places import column_letter
from fmea_report.reading.apply.account import LONGEST_EXCERPT
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.survey import Survey, names_failures
from fmea_report.reading.detect.header_rows import HeaderRows
from fmea_report.reading.detect.lines.wording import is_band, is_figure, titles_an_aside
from fmea_report.reading.detect.scales.rpn_ranges import are_bands
from fmea_report.reading.detect.senses import may_head_a_rating
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import CONTAINED, WEAK
from fmea_report.reading.lexicon.vocabulary import vocabulary

_BAND = re.compile(r"\d\d? ?[-–~] ?\d\d?")

Segment = list[Candidate]
"""A run of columns with no gap between them."""


def segments_of(grid: Grid, header: HeaderRows, in_use: list[Candidate]) -> list[Segment]:
    """Splits the columns at each gap. A hidden column leaves none, nor does one under a merged heading."""
    segments: list[Segment] = []
    reach = -2
    for column in in_use:
        if column.index > reach + 1:
            segments.append([])
        segments[-1].append(column)
        merge = grid.merge_at(header.bottom, column.index)
        reach = merge.right if merge else column.index
        while reach + 1 in grid.hidden_columns:
            reach += 1
    return segments


def as_passed_over(grid: Grid, segment: Segment) -> PassedOver:
    first, last = column_letter(segment[0].index), column_letter(segment[-1].index)
    place = Message("{sheet}, columns {first} to {last}", sheet=grid.sheet, first=first, last=last)
    texts = Listed(cell for column in segment for cell in (*column.parts, *column.filled)[:1])
    return PassedOver(place, Message("side table"), Shortened(texts, LONGEST_EXCERPT), rows=0)


def is_side_table(segment: Sequence[Candidate], rest: Sequence[Candidate]) -> bool:
    """Whether columns that stand apart are headed like a legend, or are not lined up with the rows."""
    headings = [part for column in segment for part in column.parts]
    if len(segment) < 2:
        return any(map(titles_an_aside, headings)) and not segment[0].sense.guesses
    if not headings or _is_a_key(segment) or _has_no_header(segment):
        return True
    return _is_headed_as_a_legend(segment) or (_is_barely_known(segment) and _overhangs(segment, rest))


def _is_headed_as_a_legend(segment: Sequence[Candidate]) -> bool:
    if _plans_actions(segment):
        return False
    headings = (part for column in segment for part in column.parts)
    return not all(column.sense.is_exact for column in segment) and any(map(_heads_a_legend, headings))


def _plans_actions(segment: Sequence[Candidate]) -> bool:
    """Whether it starts with the actions, and says who or when. A key starts with its classes."""
    headed = {meaning for column in segment for meaning in column.sense.guesses if column.score(meaning) >= CONTAINED}
    return segment[0].score(Meaning.ACTION) >= CONTAINED and not headed.isdisjoint((Meaning.OWNER, Meaning.TARGET_DATE))


def _is_barely_known(segment: Sequence[Candidate]) -> bool:
    return sum(column.sense.is_exact for column in segment) < 2 and sum(map(_is_likely_known, segment)) < 3


def _is_a_key(segment: Sequence[Candidate]) -> bool:
    """Whether it has bands of the RPN, or the levels of a scale beside their names, and no failures."""
    if any(column.score(Meaning.FAILURE_MODE) > WEAK for column in segment):
        return False
    if any(sum(map(is_band, column.filled)) > max(1, len(column.filled) / 2) for column in segment[:3]):
        return not any(column.sense.stage for column in segment) and not _rates_the_rows(segment)
    return any(_is_a_ladder(column) and beside.holds_words for column, beside in pairwise(segment))


def _rates_the_rows(segment: Sequence[Candidate]) -> bool:
    """A team may rate by ranges such as 4-6, which no band of the RPN is."""
    bands = [cell for column in segment for cell in column.filled if is_band(cell)]
    is_headed_so = any(may_head_a_rating(column.sense) for column in segment)
    return is_headed_so and not are_bands(bands) and not any(column.score(Meaning.PRIORITY) for column in segment)


def _is_a_ladder(column: Candidate) -> bool:
    """Whether its numbers rise or fall from one end of a usual scale to the other."""
    levels = [int(cell) for cell in column.filled if cell.isdecimal() and len(cell) < 3]
    is_in_order = sorted(set(levels)) in (levels, levels[::-1]) and len(levels) == len(column.filled)
    return is_in_order and len(levels) > 2 and min(levels) == 1 and max(levels) in (5, 10) and not _numbers_rows(column)


def _numbers_rows(column: Candidate) -> bool:
    return column.counts_rows and not may_head_a_rating(column.sense) and not _heads_a_legend(column.title)


def _has_no_header(segment: Sequence[Candidate]) -> bool:
    """Whether the header's line has only its title, or its first values."""
    titles = [column.parts[-1] if column.parts else "" for column in segment]
    known = sum(column.sense.is_exact for column in segment)
    if not any(titles[1:]) or len({column.parts for column in segment}) == 1:
        return not known or titles_an_aside(titles[0])
    return any(is_figure(title) for title in titles) and known < 2


def _heads_a_legend(heading: str) -> bool:
    return vocabulary().starts_with("legends", heading) or titles_an_aside(heading) or "scale" in heading.lower()


def _is_likely_known(column: Candidate) -> bool:
    return any(guess.score >= CONTAINED for guess in column.sense.guesses.values())


def _overhangs(segment: Sequence[Candidate], rest: Sequence[Candidate]) -> bool:
    """Whether it has text on a line where the rest has none."""
    return any(
        any(column.cells[row] for column in segment) and not any(column.cells[row] for column in rest)
        for row in range(len(segment[0].cells))
    )


def is_legend(survey: Survey) -> bool:
    """Whether these are scales side by side: no failures, and every factor runs through the same levels."""
    if names_failures(survey.candidates):
        return False
    if _is_lookup_table(survey.candidates):
        return True
    if not any(vocabulary().is_one_of("legends", column.title) for column in survey.candidates):
        return False
    factors = [options[0].column for options in survey.options.values() if options]
    if any(column.filled and not column.is_numeric for column in factors):
        return True
    return len(factors) > 1 and len(factors[0].filled) > 2 and factors[0].filled == factors[1].filled


def _is_lookup_table(columns: Sequence[Candidate]) -> bool:
    """Whether bands such as 9-10 stand in place of ratings, as in the Action Priority table."""
    for column in columns:
        if column.score(Meaning.FAILURE_MODE) > max(column.score(Meaning.EFFECT), column.score(Meaning.CAUSE)):
            return False
    rated = [column for column in columns if may_head_a_rating(column.sense)]
    return sum(map(_holds_bands, rated)) > 1


def _holds_bands(column: Candidate) -> bool:
    bands = [cell for cell in column.filled if _BAND.fullmatch(cell)]
    return len(bands) > len(column.filled) / 3
