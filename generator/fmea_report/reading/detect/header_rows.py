"""Finds the rows of a grid that make up a table's header, and stacks their texts by column.

A header grows from its anchor, the row that names the ratings. The row above it or below it joins as long as the
evidence for that outweighs the evidence against.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from fmea_report.model.fields import OCCURRENCE, SEVERITY, Meaning
from fmea_report.model.messages import Message
from fmea_report.reading.cells.numbers import plain_number
from fmea_report.reading.cells.ratings import LETTERED, range_in
from fmea_report.reading.detect.columns.candidate import DATE
from fmea_report.reading.detect.columns.evidence import Evidence, total
from fmea_report.reading.detect.senses import may_head_a_rating
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.answers import is_label
from fmea_report.reading.lexicon.headings import Sense, edition_in, interpret, interpret_stack, is_weak
from fmea_report.reading.lexicon.title_labels import is_of_label_words, named_field, topics_of
from fmea_report.reading.lexicon.vocabulary import folded_words, vocabulary, words

MOST_ROWS = 9
"""The tallest header, in rows. Some forms stack a heading one letter to a row."""
MOST_ROWS_ABOVE = 4
"""How far a header reaches above its anchor."""
SHORTEST_HELP = 3
"""In words. Anything shorter under a heading is more likely a heading of its own."""

MERGED_INTO_ANCHOR = Evidence("merged-into-header", 5, Message("A cell of row {row} is merged down into the headings."))
NAMES_RATERS = Evidence("names-raters", 6, Message("Row {row} has the same few names under each rating."))
MERGED_FROM_ABOVE = Evidence("merged-from-header", 3, Message("A heading is merged down into row {row}."))
GROUP_HEADINGS = Evidence("group-headings", 1, Message("Row {row} has headings over groups of columns."))
OVER_SETS = Evidence("over-sets-of-ratings", 1, Message("Row {row} stands over several sets of ratings."))
MORE_HEADINGS = Evidence("more-headings", 1, Message("Most cells of row {row} are headings."))
DESCRIBES_A_FAILURE = Evidence("describes-a-failure", -1.5, Message("Row {row} describes a failure."))
HELP_LINE = Evidence("help-line", -1.5, Message("Row {row} explains the headings above it."))
TITLE_BLOCK = Evidence("title-block", -2, Message("Row {row} has the labels or values of a title block."))
LONE_TITLE = Evidence("lone-title", -2, Message("Row {row} has only a title."))
HOLDS_NUMBERS = Evidence("holds-numbers", -4, Message("Row {row} holds numbers."))
HOLDS_CODED_RATINGS = Evidence(
    "holds-coded-ratings", -10, Message("Row {row} holds ratings that are written as codes.")
)

_SCALE_HINT = re.compile(r"\(?[01] ?(-|–|to|\.\.) ?\d+\)?")
_KEY_LETTER = re.compile(r"[a-z]\d?")
_DOCUMENT_NUMBER = re.compile(r"[A-Z]+[-_/][A-Z\d_/-]*\d\d[A-Z\d_/-]*")
_LABEL_END = re.compile(r"[:：] ?[-–]$")
_LABELLED = re.compile(r"([^:：]+?)(?:[:：]| [-–] ) ?(\S.*)")
_FEWEST_KEY_LETTERS = 6

Stack = tuple[str, ...]
"""A column's headings, from the top down."""


@dataclass(frozen=True)
class HeaderRows:
    top: int
    bottom: int
    parts: tuple[Stack, ...]
    evidence: tuple[Evidence, ...] = ()
    """About each row beside the anchor that joined, and about the nearest ones that did not."""

    @classmethod
    def of(cls, grid: Grid, top: int, bottom: int) -> "HeaderRows":
        rows = {row: _spread(grid, row, bottom) for row in range(top, bottom + 1)}
        stacks = []
        for column in range(grid.width):
            # A cell merged downwards counts once, but 'O', 'c', 'c' is three letters.
            own = [row for row in rows if row == top or not grid.is_merged_from_above(row, column)]
            stacks.append(tuple(rows[row][column] for row in own if rows[row][column]))
        return cls(top, bottom, tuple(stacks))

    def without_guides(self) -> list[Stack]:
        """The parts, less the help that explains the heading above it, and less a row of key letters a, b, c."""
        stacked = {at: stack for at, stack in enumerate(self.parts) if len(stack) > 1}
        guided = _with_key_letters(stacked) | self._with_help(stacked)
        return [stack[:-1] if at in guided else stack for at, stack in enumerate(self.parts)]

    def _with_help(self, stacked: dict[int, Stack]) -> set[int]:
        """The columns that end in help: all of them under a whole line of help, and else those with a question."""
        single = {at for at in stacked if not self._is_in_a_group(at)}
        explained = {at for at in single if _explains(*stacked[at][-2:])}
        if len(explained) > max(2, len(stacked) / 2):
            return single
        return {at for at in explained if _is_long_question(stacked[at][-1])}

    def _is_in_a_group(self, column: int) -> bool:
        """Whether a neighbour has another heading under the same ones."""
        own = self.parts[column]
        return any(other != own and other[:-1] == own[:-1] for other in self.parts[max(column - 1, 0) : column + 2])


def _with_key_letters(stacked: dict[int, Stack]) -> set[int]:
    keys = {at: stack[-1] for at, stack in stacked.items() if _KEY_LETTER.fullmatch(stack[-1])}
    different = len(set(keys.values()))
    return set(keys) if different >= _FEWEST_KEY_LETTERS and 2 * different > len(keys) else set()


def _is_long_question(text: str) -> bool:
    return bool({"?", "？"} & set(text)) and len(words(text)) > 5


def _explains(heading: str, text: str) -> bool:
    """Whether a text may be help for a heading that needs nothing more."""
    sense = interpret(heading)
    is_known = sense.is_exact or (not any(sense.letters.values()) and may_head_a_rating(sense))
    if len(words(text)) < SHORTEST_HELP or not is_known:
        return False
    return _is_long_question(text) or not interpret(text).is_exact


def _spread(grid: Grid, row: int, bottom: int) -> list[str]:
    """A header row with each group heading repeated over its columns. A CSV file has lost its merges."""
    texts = [grid.shown(row, column) for column in range(grid.width)]
    if row < bottom and row not in grid.merged:
        below = [any(grid.rows[lower][column] for lower in range(row + 1, bottom + 1)) for column in range(grid.width)]
        visible = [column for column in range(grid.width) if column not in grid.hidden_columns]
        for left, column in pairwise(visible):
            if not texts[column] and below[column] and below[left]:
                texts[column] = texts[left]
    return texts


def numbers_in(cells: Sequence[str]) -> int:
    return sum(cell.isdigit() or plain_number(cell) is not None for cell in cells if cell[:1].isdigit())


def asks_questions(cells: Iterable[str]) -> bool:
    """Whether several cells are questions, as in the row of hints under a header."""
    return sum(cell.endswith(("?", "？")) for cell in cells) > 1


def is_help_line(grid: Grid, row: int, headings: int) -> bool:
    """Whether most cells of a row are sentences that each stand beside one known heading of another row."""
    cells, explained = _texts(grid, row), 0
    if numbers_in(list(cells.values())):
        return False
    for column, cell in cells.items():
        merge = grid.merge_at(headings, column)
        is_group = merge is not None and sum(merge.left <= other <= merge.right for other in cells) > 1
        if not is_group and _explains(grid.shown(headings, column), cell):
            explained += 1
    return explained > max(2, len(cells) / 2)


def has_coded_ratings(row: Sequence[str]) -> bool:
    """Whether codes such as 'S4' and 'P3' stand beside texts. Beside headings, or alone, they are headings."""
    if not all(any(map(LETTERED[factor].fullmatch, row)) for factor in (SEVERITY, OCCURRENCE)):
        return False
    if _has_one_set_of_codes(row):
        return True
    texts = [interpret(cell) for cell in row if len(cell) > 4]
    return sum(not each.is_exact for each in texts) > max(1, len(texts) / 2)


def _has_one_set_of_codes(row: Sequence[str]) -> bool:
    """Headings such as 'S1, O1' share their digit, and have no number beside them."""
    severities, occurrences = (list(filter(LETTERED[factor].fullmatch, row)) for factor in (SEVERITY, OCCURRENCE))
    if len(severities) != 1 or len(occurrences) != 1:
        return False
    has_headings = any(interpret(cell).is_exact for cell in row if len(cell) > 4)
    return not has_headings and (severities[0][1:] != occurrences[0][1:] or numbers_in(row) > 0)


def header_at_lines(grid: Grid, lines: Sequence[int]) -> HeaderRows | None:
    """The header that a project file declares, by the numbers that a user sees. None if the grid has no such line."""
    if not lines:
        return None
    first, last = min(lines), max(lines)
    rows = [row for row, line in enumerate(grid.lines) if first <= line <= last]
    return HeaderRows.of(grid, rows[0], rows[-1]) if rows else None


def header_around(grid: Grid, anchor: int, floor: int) -> HeaderRows:
    """Grows the anchor's row into the whole header, reaching no higher than `floor`."""
    top = bottom = anchor
    weighed = []
    for row in range(anchor - 1, max(floor, anchor - MOST_ROWS_ABOVE) - 1, -1):
        evidence = [each.about(row=str(grid.lines[row])) for each in _evidence_above(grid, row, anchor)]
        weighed += evidence
        if total(evidence) <= 0:
            break
        top = row
    for row in range(anchor + 1, min(len(grid.rows), anchor + MOST_ROWS + 1)):
        evidence = [each.about(row=str(grid.lines[row])) for each in _evidence_below(grid, top, row)]
        weighed += evidence
        if total(evidence) <= 0:
            break
        bottom = row
    return replace(HeaderRows.of(grid, top, bottom), evidence=tuple(weighed))


def _texts(grid: Grid, row: int) -> dict[int, str]:
    return {column: cell for column, cell in enumerate(grid.rows[row]) if cell}


def _evidence_above(grid: Grid, row: int, anchor: int) -> Iterator[Evidence]:
    if _is_merged_into(grid, row, anchor):
        yield MERGED_INTO_ANCHOR
    cells, headings = _texts(grid, row), _texts(grid, anchor)
    if not cells:
        return
    if row == anchor - 1 and _names_reviews(cells, headings):
        yield OVER_SETS
        return
    if any(map(_is_of_a_title_block, cells.values())) or _ends_a_title_block(grid, cells, row):
        yield TITLE_BLOCK
    elif len(cells) == 1 and min(cells) <= min(headings):
        yield LONE_TITLE
    if row == anchor - 1 and _severities_in(headings.values()) > 1:
        yield OVER_SETS
    if any(_is_group_heading(cell, has_heading_below=column in headings) for column, cell in cells.items()):
        yield GROUP_HEADINGS


def _names_reviews(cells: dict[int, str], headings: dict[int, str]) -> bool:
    """Whether it has only the like of 'Last review' or '2026' over each set of ratings. A title block has these too."""
    below = {headings.get(column, "") for column in cells}
    if len(cells) < 2 or len(below) > 1 or not may_head_a_rating(interpret(below.pop())):
        return False
    known = vocabulary()
    return any(known.mentions("earlier_ratings", cells[at]) or edition_in([cells[at], headings[at]]) for at in cells)


def _is_merged_into(grid: Grid, row: int, anchor: int) -> bool:
    merges = set(grid.merged.get(row, {}).values())
    return any(merge.bottom >= anchor and merge.bottom - merge.top < MOST_ROWS for merge in merges)


def _severities_in(headings: Iterable[str]) -> int:
    return sum(interpret(heading).may_rate(SEVERITY) for heading in headings)


def _is_of_a_title_block(text: str) -> bool:
    if numbers_in([text]) or DATE.fullmatch(text) or _DOCUMENT_NUMBER.fullmatch(text):
        return True
    if is_label(text) or _LABEL_END.search(text):
        return True
    return bool(vocabulary().label(text)) and not interpret(text).is_exact


def _ends_a_title_block(grid: Grid, cells: dict[int, str], row: int) -> bool:
    """Whether a line whose words could head columns has labels and values, and touches the header by chance."""
    if _has_label_and_value(grid, cells, row):
        return True
    if 3 * len(cells) > 2 * len(_texts(grid, row + 1)) or _heads_ratings(grid, cells, row):
        return False
    above = _texts(grid, row - 1) if row else {}
    if len(cells) > 1 and above.keys() == cells.keys() and any(map(_is_of_a_title_block, above.values())):
        return True
    pairs = [(column, label, value) for (column, label), (_, value) in pairwise(cells.items())]
    pairs += [(column, found[1], found[2]) for column, cell in cells.items() if (found := _LABELLED.fullmatch(cell))]
    return any(grid.rows[row + 1][column] and _is_a_field(label, value) for column, label, value in pairs)


def _heads_ratings(grid: Grid, cells: dict[int, str], row: int) -> bool:
    """Whether a cell says something that the headings under it lack: the stage of ratings, or what raters rate."""
    below = grid.rows[row + 1]
    for start, stop in pairwise([*cells, grid.width]):
        sense, is_over_ratings = interpret(cells[start]), _severities_in(filter(None, below[start:stop])) > 0
        if (sense.stage and is_over_ratings) or (sense.is_exact and may_head_a_rating(sense)):
            return True
        if sense.is_exact and not below[start]:
            return True
    return False


def _is_a_field(label: str, value: str) -> bool:
    """Whether they are the like of 'Team' and 'Quality, Production', and not two headings over groups of columns."""
    if not is_of_label_words(label) or not (topics := topics_of(label)):
        return False
    if _are_two_raters(label, value):
        return False
    sense = interpret(value)
    if sense.is_exact or vocabulary().mentions("header_groups", value):
        return "team" in topics and bool({",", "、"} & set(value))
    return bool(vocabulary().essence(value))


def _are_two_raters(first: str, second: str) -> bool:
    """As 'Process expert' and 'Quality expert' are, which share a word."""
    are_people = topics_of(first) == topics_of(second) == ["team"]
    return are_people and not set(folded_words(first)).isdisjoint(folded_words(second))


def _has_label_and_value(grid: Grid, cells: dict[int, str], row: int) -> bool:
    """Whether a word such as 'Process', which could head a column, stands over another heading and before a name."""
    for (column, label), (_, value) in pairwise(cells.items()):
        sense = interpret(value)
        is_name = not sense.guesses and not sense.stage and bool(vocabulary().essence(value))
        below = grid.rows[row + 1][column]
        if is_name and (vocabulary().label(label) or named_field(label) == "team") and interpret(below).is_exact:
            return True
    return False


def _is_group_heading(cell: str, *, has_heading_below: bool) -> bool:
    heading = interpret(cell)
    if heading.is_exact or heading.stage or not vocabulary().essence(cell):
        return True
    return bool(heading.guesses) and not has_heading_below


def _evidence_below(grid: Grid, top: int, row: int) -> Iterator[Evidence]:
    if _is_merged_from_above(grid, row):
        yield MERGED_FROM_ABOVE
    if not (cells := _texts(grid, row)):
        return
    if _is_a_banner(grid, row, cells):
        yield LONE_TITLE
    if has_coded_ratings(grid.rows[row]):
        yield HOLDS_CODED_RATINGS
    parts = HeaderRows.of(grid, top, row).parts
    under_ratings = [column for column in cells if may_head_a_rating(interpret_stack(parts[column][:-1]))]
    if _names_raters(cells, under_ratings, parts):
        yield NAMES_RATERS
    if numbers_in(list(cells.values())) or any(_is_rated_range(cells[column]) for column in under_ratings):
        yield HOLDS_NUMBERS
    elif is_help_line(grid, row, headings=row - 1):
        yield HELP_LINE
    else:
        yield from _evidence_of_words(grid, row, parts, under_ratings)


def _is_a_banner(grid: Grid, row: int, cells: dict[int, str]) -> bool:
    """Whether it has a section's title, perhaps after its letter, merged across most of the table."""
    merge = grid.merge_at(row, max(cells))
    return len(cells) <= 2 and merge is not None and merge.left < 2 and 2 * (merge.right - merge.left) > grid.width


def _is_rated_range(cell: str) -> bool:
    """'4-6' is a rating, where '1-6' may be the scale."""
    ends = range_in(cell)
    return ends is not None and (ends[0] > 1 or ends == (1, 2))


def _is_merged_from_above(grid: Grid, row: int) -> bool:
    merges = set(grid.merged.get(row - 1, {}).values())
    return any(merge.bottom >= row and grid.rows[merge.top][merge.left] for merge in merges)


def _evidence_of_words(grid: Grid, row: int, parts: Sequence[Stack], under_ratings: list[int]) -> Iterator[Evidence]:
    cells, headings = _texts(grid, row), 0
    for column, cell in cells.items():
        is_rating, is_blank_above = column in under_ratings, not grid.rows[row - 1][column]
        if _is_heading(cell, parts[column], is_under_rating=is_rating, is_blank_above=is_blank_above):
            headings += 1
        elif _describes_a_failure(cell, interpret_stack(parts[column][:-1])):
            yield DESCRIBES_A_FAILURE
            return
    if headings >= min(2, len(under_ratings) or 2) and 2 * headings > len(cells):
        yield MORE_HEADINGS


def _describes_a_failure(cell: str, above: Sense) -> bool:
    """Whether it is plain text under 'Failure mode' or 'Cause'. That makes its row data, however little else it has."""
    is_under_chain = above.is_exact and above.guesses.keys() & {Meaning.FAILURE_MODE, Meaning.CAUSE}
    return bool(is_under_chain) and not interpret(cell).guesses


def _is_an_answer(cell: str, stack: Stack) -> bool:
    """'Lead' under 'Owner' and 'Done' under 'Status' are values, although each may head a column."""
    above = interpret_stack(stack[:-1])
    asks = above.is_exact and bool(above.guesses.keys() & {Meaning.OWNER, Meaning.STATUS})
    return asks and any(is_weak(guess.score) for guess in interpret(cell).guesses.values())


def _is_heading(cell: str, stack: Stack, *, is_under_rating: bool, is_blank_above: bool) -> bool:
    if vocabulary().is_placeholder(cell) or _is_an_answer(cell, stack):
        return False
    own = interpret(cell)
    if own.is_exact or not vocabulary().essence(cell) or interpret(" ".join(stack[-3:])).is_exact:
        return True
    if is_under_rating:
        return len(cell) <= 3 or bool(_SCALE_HINT.fullmatch(cell))
    return (is_blank_above and bool(own.guesses)) or len(words(cell)) == 1 == len(own.letters)


def _names_raters(cells: dict[int, str], under_ratings: list[int], parts: Sequence[Stack]) -> bool:
    """Whether the same few names, or 1, 2, 3, stand under each factor's group heading, and nothing elsewhere."""
    groups: dict[Stack, list[str]] = {}
    for column in under_ratings:
        groups.setdefault(parts[column][:-1], []).append(cells[column])
    names = list(groups.values())
    if len(names) < 2 or len(names[0]) < 2 or len(cells) > len(under_ratings) + len(names[0]):
        return False
    counting = [str(position + 1) for position in range(len(names[0]))]
    if numbers_in(names[0]):
        return all(each == counting for each in names) and len(cells) == len(under_ratings)
    return len(set(names[0])) == len(names[0]) and set(names[0]) <= set(names[1]) | set(names[-1])
