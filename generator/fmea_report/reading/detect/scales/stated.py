"""What a table says of its own scale: in its title block, in its headings, or in a sentence nearby."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from fmea_report.model.document import Notice
from fmea_report.model.errors import FmeaError
from fmea_report.model.fields import SOD
from fmea_report.model.messages import Listed, Message
from fmea_report.model.places import Place
from fmea_report.model.reading import Legend, LineKind
from fmea_report.model.settings import Settings
from fmea_report.model.text import quoted
from fmea_report.reading.apply.labelled_values import labelled_values
from fmea_report.reading.detect.legends import FEWEST_STEPS, factor_named
from fmea_report.reading.detect.parts import Part
from fmea_report.reading.detect.scales.other_ranges import without_other_ranges
from fmea_report.reading.detect.scales.phrases import HIGHER_BAND, mentions_a_factor
from fmea_report.reading.detect.scales.rpn_ranges import TO, top_by_bands, top_by_sentence
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.vocabulary import vocabulary

SHORT_SCALE = 5
"""The top of the usual scale besides 1-10."""
LONGEST_ODD_SCALE = 7
"""Some teams rate 1-6 or 1-7, which their ratings alone do not tell from 1-10."""
NEARBY = 30
"""How many characters before a range the word that makes it a scale may stand. After it, that is the next word."""
REACH = 30
"""How many rows above a header a sentence is still about its table."""
_RANGE = re.compile(rf"(?<![\d.])1(?:{TO}|_)([3-9]|10)(?![\d.])")
_RANGE_IN_PROSE = re.compile(rf"(?<![\d.-])1(?: \([^()]{{1,30}}\))?{TO}([3-9]|10)(?!\d|[.,-]\d| ?[A-Z%°]\b)")
_EITHER_RANGE = re.compile(rf"1{TO}\d\d? ?(?:or|oder|ou|o|或|または|또는) ?(?:[^\W\d]+ )?1{TO}\d\d?")
"""'On a scale of 1-5 or 1-10' tells what is usual, and not what this team did."""
_EXPLAINED_LEVEL = re.compile(r"\b(\d\d?) ?= ?[^\W\d]")
_EXPLAINED_END = re.compile(r"[:;,(：；，（·]\** ?(10|[1-9]) [^\W\d]")
_NAMED_LEVEL = re.compile(r"(?<![\d.])(10|[1-9]) ?(?:[=:(（]|is|being) ?([^\d,;.)），；]{1,24})")
_FACTOR_LETTERS = re.compile(r"\bS\W{1,3}O\b")
_LETTER_BEFORE = re.compile(r"(?<![A-Za-z])[SOD](?:\W{1,6}(?:(?:each|je|各)\W{0,3})?| ?= ?[^\d,;，；]{1,24}[(（])$")
_POINTS = r"(?: ?(?:[分点점]|points|Punkte|puntos|pontos|punti))?"
_END_OF_RANGE = re.compile(rf"{_POINTS}\** ?(?:[()（）,;，；。]|\.(?!\d)|each\b|$)")
_TOP = re.compile(r"(?:1 ?(?:-|–|to) ?)?([2-9]|[1-9]\d|100)")
_LEVEL = re.compile(r"(?:10|[1-9])(?!\d| in |/)")
_PROSE = (LineKind.NOTE, LineKind.FOOTER, LineKind.LABEL, LineKind.SECTION)


class MixedScalesError(FmeaError):
    tops: Mapping[int, int]
    """By each sheet's position, the top of the scale that it states, or 0."""


class StatedScale(NamedTuple):
    top: int
    place: Place
    starts_at_worst: bool = False
    shortest: int | None = None
    """The lowest top, where the factors are each given one."""
    rival: tuple[int, Place] | None = None
    """The next shorter scale that a text speaks of as well."""


def top_in_heading(heading: str) -> int | None:
    return int(found[1]) if (found := _RANGE.search(heading)) else None


def top_in_title_block(part: Part) -> int | None:
    """The scale that a title block declares, as the starter workbook and the exported one do."""
    for label, value, _ in labelled_values(part.grid, part.reading):
        if vocabulary().label(label) == "rating_scale" and (found := _TOP.fullmatch(value)):
            return int(found[1])
    return None


def scale_in_prose(part: Part, page: Sequence[Grid]) -> StatedScale | None:
    """The widest that a text around the table, or on its page, states: 'Each factor is rated 1-4'."""
    texts = [(place, without_other_ranges(_EITHER_RANGE.sub("", text))) for place, text in _prose(part, page)]
    stated = [*_in_hints(part), *_after_factors(texts)]
    for place, text in texts:
        stated += _by_named_ends(text, place)
        if top := _top_of_levels(text):
            stated.append(StatedScale(top, place))
        if not _RANGE_IN_PROSE.search(text) and not HIGHER_BAND.search(text):
            continue
        if not vocabulary().mentions("scale_words", text):
            continue
        if HIGHER_BAND.search(text):
            return None  # '1-3 is low, 4-6 is medium' explains bands.
        stated += [StatedScale(top, place) for top in _tops_in(text)]
    if len({each.top for each in stated}) > 1:
        stated = _confirmed_by_the_rpn(stated, _by_the_rpn(part, page, texts))
    return _widest(stated or _by_explained_ends(texts) or _by_the_rpn(part, page, texts))


def _widest(stated: Sequence[StatedScale]) -> StatedScale | None:
    if not stated:
        return None
    widest = max(stated, key=lambda each: each.top)
    shorter = [(each.top, each.place) for each in stated if each.top < widest.top]
    return widest._replace(rival=max(shorter, key=lambda each: each[0], default=None))


def _confirmed_by_the_rpn(stated: list[StatedScale], by_the_rpn: Sequence[StatedScale]) -> list[StatedScale]:
    """Of several scales that a text speaks of, the RPN's range shows the one in use, unless the factors differ."""
    tops = {each.top for each in by_the_rpn}
    if len(tops) != 1 or any(each.shortest and each.top not in tops for each in stated):
        return stated
    return [each for each in stated if each.top in tops] or stated


def _by_explained_ends(texts: Sequence[tuple[Place, str]]) -> list[StatedScale]:
    """The scale of 'Severity: 1 cosmetic, 5 data loss', if the lines of several factors end at the same usual top."""
    stated = []
    for place, text in texts:
        levels = [int(level) for level in _EXPLAINED_END.findall(text)]
        if 1 in levels and len(levels) > 1 and _names_a_factor(text[:NEARBY]):
            stated.append(StatedScale(max(levels), place))
    tops = {each.top for each in stated}
    return stated if len(stated) > 1 and tops in ({SHORT_SCALE}, {10}) else []


def _by_the_rpn(part: Part, page: Sequence[Grid], texts: Sequence[tuple[Place, str]]) -> list[StatedScale]:
    factors = len(part.reading.factors)
    tops = [(top_by_sentence(text, factors), place) for place, text in texts]
    tops += [(top_by_bands(grid, factors), grid.place(0)) for grid in page if grid.rows and grid is not part.grid]
    return [StatedScale(top, place) for top, place in tops if top]


def low_levels_in_prose(part: Part, page: Sequence[Grid]) -> Place | None:
    """Where a text explains a level, as '6 = severe' does, if none explains one that needs a scale of 1-10."""
    levels = [(int(level), place) for place, text in _prose(part, page) for level in _EXPLAINED_LEVEL.findall(text)]
    levels = [(level, place) for level, place in levels if 1 <= level <= 10]
    return levels[0][1] if levels and all(level <= LONGEST_ODD_SCALE for level, _ in levels) else None


def _prose(part: Part, page: Sequence[Grid]) -> Iterator[tuple[Place, str]]:
    yield from _texts_around(part)
    yield from ((grid.sheet.row(line), text.replace("`", "")) for grid in page for line, text in grid.prose)
    for grid in page:
        # A small table with a line for each factor says as much as a sentence does.
        if 1 < len(grid.rows) <= len(SOD) + 2 and grid is not part.grid:
            for at, row in enumerate(grid.rows[1:], 1):
                if row and factor_named(row[0]):
                    yield grid.place(at), "; ".join([*row, *grid.rows[0]])


def _after_factors(texts: Sequence[tuple[Place, str]]) -> list[StatedScale]:
    """The scales of 'Severity: 1 (none) to 10 (fire)' and 'S (1-7)'. Beside 'Severity 4-6' they would be bands."""
    stated = []
    for place, text in texts:
        ranges = [*_RANGE_IN_PROSE.finditer(text), *HIGHER_BAND.finditer(text)]
        for found in ranges:
            if not _names_a_factor(text[max(found.start() - 2 * NEARBY, 0) : found.start()]):
                continue
            if found.re is HIGHER_BAND:
                return []
            # '1-3 times a year' and '1-3: minor' are levels.
            if _END_OF_RANGE.match(text, found.end()):
                stated.append(StatedScale(int(found[1]), place))
    return _with_shortest(stated)


def _with_shortest(stated: Sequence[StatedScale]) -> list[StatedScale]:
    """More ranges than factors are those of several analyses, or of something else."""
    shortest = min(each.top for each in stated) if 0 < len(stated) <= len(SOD) else None
    return [each._replace(shortest=shortest) for each in stated]


def _names_a_factor(text: str) -> bool:
    return bool(_LETTER_BEFORE.search(text)) or mentions_a_factor(text)


def _by_named_ends(text: str, place: Place) -> Iterator[StatedScale]:
    """The scale of 'Severity: 1 = lowest, 6 = highest'. 'Priority: 1 = highest, 3 = lowest' is about something else."""
    known = vocabulary()
    names = {int(level): name for level, name in _NAMED_LEVEL.findall(text)}
    ends = [level for level, name in names.items() if known.mentions("scale_ends", name)]
    if 1 not in ends or max(ends) < FEWEST_STEPS:
        return
    if _FACTOR_LETTERS.search(text) or known.mentions("scale_words", text) or mentions_a_factor(text):
        yield StatedScale(max(ends), place, starts_at_worst=known.mentions("worst_ends", names[1]))


def _top_of_levels(text: str) -> int | None:
    """The top of 'Severity: 1 = low, 2 = medium, 3 = high'. Only a list of every level shows where they end."""
    levels = sorted(map(int, set(_EXPLAINED_LEVEL.findall(text))))
    is_complete = len(levels) >= FEWEST_STEPS and levels == [*range(1, len(levels) + 1)]
    return len(levels) if is_complete and (factor_named(text) or vocabulary().mentions("scale_words", text)) else None


def _tops_in(text: str) -> Iterator[int]:
    known = vocabulary()
    for found in _RANGE_IN_PROSE.finditer(text):
        before, after = text[max(found.start() - NEARBY, 0) : found.start()], text[found.end() :]
        names_rows = known.is_one_of("counted_things", before.strip().rpartition(" ")[2])
        if not names_rows and (known.mentions("scale_words", before) or known.starts_with("scale_words", after)):
            yield int(found[1])


def _texts_around(part: Part) -> Iterator[tuple[Place, str]]:
    grid, table = part.grid, part.reading
    rows = list(range(max(table.header[0] - REACH, 0), table.header[0]))
    for run in table.other_lines:
        if run.kind in _PROSE:
            rows += range(run.first, run.last + 1)
    for row in rows:
        yield grid.place(row), " ".join(filter(None, grid.rows[row]))


def _in_hints(part: Part) -> Iterator[StatedScale]:
    """What a line of help says under the ratings."""
    columns = [column.index for column in part.reading.columns if column.field.meaning in part.reading.factors]
    for run in part.reading.other_lines:
        if run.kind == LineKind.HINTS:
            tops = (top_in_heading(part.grid.rows[run.first][column]) for column in columns)
            yield from (StatedScale(top, part.grid.place(run.first)) for top in tops if top)


def check_one_scale(parts: Sequence[Part], legends: Sequence[Legend], settings: Settings) -> list[Notice]:
    """Refuses sheets that state different scales. If the project asks for them all, that gets a warning."""
    tops = _stated_tops(parts, legends) if len(parts) > 1 else {}
    if len(set(tops.values())) < 2:
        return [] if settings.scale else list(_on_short_sheets(parts, tops, legends))
    by_sheet = {part.grid.sheet.name: top for part, top in tops.items()}
    if len(set(by_sheet.values())) > 1 and not settings.sheet and not settings.scale:
        sheets = Listed(f"{quoted(name)} 1-{top}" for name, top in by_sheet.items())
        cause = f"The sheets state different scales ({sheets}), so they cannot be ranked as one FMEA."
        remedy = "Name one with --sheet, or list those of one scale under 'sheet' in fmea.yml."
        error = MixedScalesError(parts[0].grid.sheet.file, cause, remedy)
        error.tops = {part.reading.grid: by_sheet.get(part.grid.sheet.name, 0) for part in parts}
        raise error
    scales = Listed(Message("1-{top} at {place}", top=top, place=part.place) for part, top in tops.items())
    return [Notice(Message("Tables of different scales are ranked as one: {scales}.", scales=scales), loud=True)]


def _on_short_sheets(parts: Sequence[Part], tops: Mapping[Part, int], legends: Sequence[Legend]) -> Iterator[Notice]:
    """Warns of sheets that never rate above 5 beside one that does, unless they are said to share its scale."""
    by_sheet = defaultdict(list)
    for part in parts:
        by_sheet[part.grid.sheet.name].append(part)
    has_common_legend = any(each.top > SHORT_SCALE and each.place.sheet.name not in by_sheet for each in legends)
    if len(by_sheet) < 2 or has_common_legend:
        return
    highest = {name: max(map(_highest_number, own)) for name, own in by_sheet.items()}
    short = [name for name, own in by_sheet.items() if _may_be_short(own, highest[name], tops)]
    if short and max(highest.values()) > SHORT_SCALE:
        doubt = Message(
            "No rating on {sheets} exceeds {top}, though others do, and all are ranked on one scale. If that is right, "
            "set 'scale: 10' in fmea.yml. If not, list the sheets of one scale under 'sheet'.",
            sheets=Listed(map(quoted, short)),
            top=SHORT_SCALE,
        )
        yield Notice(doubt, loud=True)


def _may_be_short(sheet: Sequence[Part], highest: int, tops: Mapping[Part, int]) -> bool:
    """Whether a sheet's tables have several rows, all rated low, and state no longer scale."""
    is_said_to_be_long = any(tops.get(part, 0) > SHORT_SCALE for part in sheet)
    has_several_rows = sum(len(part.written.standing) for part in sheet) > 1
    return 0 < highest <= SHORT_SCALE and has_several_rows and not is_said_to_be_long


def _highest_number(part: Part) -> int:
    """Of the first ratings that start with a level, as '7' and '7 - Major' do. 0 if there is none."""
    rated = [each for each in part.written.fields if each.meaning in part.reading.factors and not each.is_revised]
    levels = (_LEVEL.match(text) for text in {row.text(each) for row in part.written.standing for each in rated})
    return max((int(level[0]) for level in levels if level), default=0)


def _stated_tops(parts: Sequence[Part], legends: Sequence[Legend]) -> dict[Part, int]:
    """The top that each table states, or else a legend on its sheet."""
    of_sheets: dict[str, int] = defaultdict(int)
    for legend in legends:
        of_sheets[legend.place.sheet.name] = max(of_sheets[legend.place.sheet.name], legend.top)
    return {part: top for part in parts if (top := _own_top(part) or of_sheets.get(part.grid.sheet.name))}


def _own_top(part: Part) -> int | None:
    headings = [column.heading for column in part.reading.columns if column.field.meaning in part.reading.factors]
    in_headings = max(filter(None, map(top_in_heading, headings)), default=None)
    in_prose = scale_in_prose(part, [part.grid])
    return in_headings or top_in_title_block(part) or (in_prose.top if in_prose else None)
