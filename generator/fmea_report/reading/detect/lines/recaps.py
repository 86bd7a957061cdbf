"""Finds rated lines that are no failures: a list of the top risks, a step's maxima, a limit or a level of a key."""

from collections import defaultdict
from collections.abc import Sequence

from fmea_report.model import fields
from fmea_report.model.fields import Field
from fmea_report.model.text import comparable
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.detect.cell_texts import filled_cells
from fmea_report.reading.detect.columns.candidate import looks
from fmea_report.reading.detect.lines.asides import has_one_level
from fmea_report.reading.detect.lines.line import Line
from fmea_report.reading.detect.lines.wording import is_a_lone_title
from fmea_report.reading.lexicon.vocabulary import vocabulary

_NAMES = (fields.FAILURE_MODE, fields.CAUSE)
_OF_ALL_RATINGS = ("summaries", "tallies", "limits", "weights", "rating_figures")


class EarlierRows:
    """The rows above the title of a recap."""

    def __init__(self, rows: Sequence[WrittenRow]) -> None:
        self._by_name: dict[tuple[Field, str], list[WrittenRow]] = defaultdict(list)
        for row in (row for row in rows if not row.is_withdrawn):
            for each in _NAMES:
                self._by_name[each, comparable(row.text(each))].append(row)

    def have(self, line: Line) -> bool:
        """Whether one of them says all that the line does. A bare number for an id may be a rank."""
        said = {each: text for each, text in line.texts.items() if each != fields.ID or not text.isdecimal()}
        name = next((each for each in _NAMES if each in said), None)
        if name is None or not line.rating_count:
            return False
        alike = self._by_name.get((name, comparable(said[name])), ())
        return any(all(comparable(row.text(each)) == comparable(said[each]) for each in said) for row in alike)


def titles_a_recap(text: str) -> bool:
    """'Top 3 risks' does. 'Top' and 'Top cover' may be parts, with the same failures as another part."""
    return vocabulary().says_only("recaps", text) and not vocabulary().is_one_of("doubtful_titles", text)


def label_of_ratings(line: Line) -> tuple[Field, str] | None:
    """The one text of a line that otherwise has only an id, all the ratings and their result."""
    table = line.cells
    others = [each for each in line.texts if each not in (fields.ID, *table.ratings, *table.results)]
    if len(others) != 1 or line.rating_count < max(2, len(table.ratings)):
        return None
    return others[0], line.texts[others[0]]


def names_a_figure(text: str) -> bool:
    """Whether it is the like of 'Weight', 'Limit' or 'Count'."""
    return any(vocabulary().says_only(name, text) for name in _OF_ALL_RATINGS)


def gives_figures(line: Line) -> bool:
    """Whether it has a weight, a limit or a count under each rating. As a mode or a cause, 'Weight' may be a row's."""
    label = label_of_ratings(line)
    return label is not None and _names_no_failure(line) and fields.ID not in line.texts and names_a_figure(label[1])


def gives_maxima(line: Line) -> bool:
    """Whether it has only an item, and the highest ratings of the failures under it."""
    label, ratings = label_of_ratings(line), line.cells.ratings
    if not label or label[0] != fields.ITEM or not _names_no_failure(line):
        return False
    return all(line.own[each].isdecimal() for each in ratings) and _has_maxima_below(line)


def _has_maxima_below(line: Line) -> bool:
    """A band may head several items, so the maxima are compared at the end of each."""
    stated = {each: int(line.own[each]) for each in line.cells.ratings}
    highest = dict.fromkeys(stated, 0)
    below = line.below
    while below and below.has_mode_or_cause:
        for each in stated:
            if below.shown[each].isdecimal():
                highest[each] = max(highest[each], int(below.shown[each]))
        item, below = below.own[fields.ITEM], below.below
        if highest == stated and (below is None or below.own[fields.ITEM] not in ("", item)):
            return True
    return False


def _names_no_failure(line: Line) -> bool:
    return fields.FAILURE_MODE in line.own and not any(map(line.shown.get, _NAMES))


def _has_a_level_and_no_mode(line: Line) -> bool:
    """Whether it has the same number under all ratings, as scales side by side have, and neither a mode nor an RPN."""
    table = line.cells
    if fields.FAILURE_MODE not in line.own or line.shown[fields.FAILURE_MODE] or line.gives(table.results):
        return False
    return line.rating_count >= max(2, len(table.ratings)) and has_one_level(line)


def may_open_a_key(line: Line) -> bool:
    """Whether it stands apart, with a grade or one level where the rows have a failure, and has no RPN."""
    mode = line.shown.get(fields.FAILURE_MODE)
    if mode is None or (mode and not looks.is_grade(mode)) or not line.gives(fields.CHAIN):
        return False
    above = filled_cells(line.cells.grid.rows[line.row - 1])
    is_apart = is_a_lone_title(above) or (line.follows_a_gap and has_one_level(line))
    return is_apart and line.rating_count > 1 and not line.gives(line.cells.results)


def is_a_level_of_a_key(line: Line, *, is_announced: bool) -> bool:
    """Whether it is the like of 'Minor, 3, Rare, 3, Good, 3'. `is_announced` under a title such as 'Rating key'."""
    if not _has_a_level_and_no_mode(line):
        return False
    grades = sum(looks.is_grade(line.own[each]) for each in line.cells.content if line.own[each])
    return grades > 1 or (is_announced and line.texts.keys().isdisjoint([fields.ID, *line.cells.structure]))
