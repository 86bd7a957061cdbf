"""Proposes the rows at which a table's header may be: by the ratings' headings, by other headings, or by the cells."""

from collections.abc import Collection, Iterator, Sequence

from fmea_report.model.fields import OCCURRENCE, SEVERITY, SOD, Meaning
from fmea_report.model.places import column_index
from fmea_report.model.settings import Settings
from fmea_report.model.text import comparable
from fmea_report.reading.detect.cell_texts import count_filled, filled_cells
from fmea_report.reading.detect.columns.candidate.looks import is_grade
from fmea_report.reading.detect.header_rows import has_coded_ratings, is_help_line, numbers_in
from fmea_report.reading.detect.senses import names_exactly
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.headings import CONTAINED, WEAK, Sense, interpret, refers_to_rows
from fmea_report.reading.lexicon.vocabulary import vocabulary

TOP_ROWS = 200
"""How far down the first header is looked for, when no heading of a rating shows where it is."""
LONGEST_REFERENCE = 3
"""In words, of a heading such as 'Affected ids'."""
FEWEST_BESIDE = 4
"""So many headings make a header of a row that has numbers further right."""
_INSTEAD_OF_OCCURRENCE = {Meaning.WEEKS, Meaning.FAILURE_RATE}


def declared_headings(settings: Settings) -> set[str]:
    return {comparable(name) for names in settings.columns.values() for name in names if len(name) > 1}


def rating_anchors(grid: Grid, declared: Collection[str]) -> Iterator[int]:
    """Rows that may hold the headings of the ratings, or the headings that the project names."""
    for index, row in enumerate(grid.rows):
        if _holds_ratings(grid, index):
            continue
        cells = filled_cells(row)
        is_named = len(cells) > 1 and (_count_declared(cells, declared) > 0 or _names_ratings(cells))
        if is_named and not _is_help_for_next_row(grid, index):
            yield index


def _holds_ratings(grid: Grid, index: int) -> bool:
    """Whether a row has ratings as numbers, codes or grades. The cheapest and commonest test comes first."""
    row = grid.rows[index]
    if sum(map(str.isdigit, row)) > 1 and not _has_numbers_only_beside(grid, index):
        return True
    return has_coded_ratings(row) or _has_graded_ratings(row)


def _has_graded_ratings(row: Sequence[str]) -> bool:
    """Whether it has several such as '7 - Major'. This spares weighing every text of a long table as a heading."""
    return sum(is_grade(cell) for cell in row if cell[:1].isdigit()) > 1


def _has_numbers_only_beside(grid: Grid, index: int) -> bool:
    """Whether a row is headings on one side of a blank column, beyond which a matrix or a key has its numbers."""
    if index > TOP_ROWS:
        return False
    row = grid.rows[index]
    numbers = [at for at, cell in enumerate(row) if cell.isdigit()]
    left = max((at for at in range(numbers[0]) if not row[at]), default=0)
    right = next((at for at in range(numbers[-1], grid.width) if not row[at]), grid.width)
    return _are_headings_beside(grid, row[:left], left) or _are_headings_beside(grid, row[right:], right)


def _are_headings_beside(grid: Grid, side: Sequence[str], gap: int) -> bool:
    cells = filled_cells(side)
    return len(cells) > FEWEST_BESIDE and _has_a_blank_column(grid, gap) and _is_mostly_headings(cells, FEWEST_BESIDE)


def _has_a_blank_column(grid: Grid, column: int) -> bool:
    return not any(row[column] for row in grid.rows[:TOP_ROWS])


def declared_anchors(grid: Grid, declared: Collection[str]) -> Iterator[int]:
    """Rows with a heading that the project names."""
    if declared:
        yield from (index for index, row in enumerate(grid.rows) if _count_declared(row, declared))


def _count_declared(cells: Sequence[str], declared: Collection[str]) -> int:
    return sum(comparable(cell) in declared for cell in cells) if declared else 0


def _is_help_for_next_row(grid: Grid, row: int) -> bool:
    below = row + 1
    return below < len(grid.rows) and is_help_line(grid, row, headings=below) and _names_ratings(grid.rows[below])


def _names_ratings(cells: Sequence[str]) -> bool:
    headings = [interpret(cell) for cell in cells]
    severity = {at for at, each in enumerate(headings) if _may_head_severity(each)}
    occurrence = {at for at, each in enumerate(headings) if _may_head_occurrence(each)}
    if severity and occurrence and len(severity | occurrence) > 1:
        return True
    return bool(severity | occurrence) and sum(heading.is_exact for heading in headings) > 1


def _may_head_severity(heading: Sense) -> bool:
    return heading.may_rate(SEVERITY) or Meaning.SEVERITY_CLASS in heading.guesses


def _may_head_occurrence(heading: Sense) -> bool:
    return heading.may_rate(OCCURRENCE) or bool(heading.guesses.keys() & _INSTEAD_OF_OCCURRENCE)


def may_interrupt_a_table(row: Sequence[str], declared: Collection[str]) -> bool:
    """Whether a row within a table is plainly a header, and not a failure whose texts happen to be heading words."""
    cells = filled_cells(row)
    if _count_declared(cells, declared) > 1 or _is_mostly_headings(cells, fewest=3):
        return True
    senses = [interpret(cell) for cell in cells]
    if cells and cells[0].isdigit():
        # A numbered row that is unrated may have a text with a word for a factor in it.
        senses = [sense for sense in senses if sense.is_exact or "" in sense.letters.values()]
    return sum(any(_plainly_rates(sense, factor) for sense in senses) for factor in SOD) > 1


def _plainly_rates(sense: Sense, factor: str) -> bool:
    guess = sense.guesses.get(factor)
    return guess.score >= CONTAINED if guess else sense.may_rate(factor)


def text_anchors(grid: Grid) -> Iterator[int]:
    """Rows that are mostly known headings, whether or not any is a rating's.

    Far down a sheet only the rows after a break are tried, as a long table of texts would else be slow to read.
    """
    is_after_break = True
    for index, row in enumerate(grid.rows):
        cells = filled_cells(row)
        if (index < TOP_ROWS or is_after_break) and numbers_in(cells) < 2:
            opens_a_table = is_after_break and (_heads_failures(cells) or heads_actions(cells))
            if opens_a_table or _is_mostly_headings(cells, fewest=2):
                yield index
        is_after_break = len(cells) < 2


def _heads_failures(cells: Sequence[str]) -> bool:
    """Whether one cell heads failure modes, and most of the others have words of headings."""
    senses = [interpret(cell) for cell in cells]
    has_modes = any(names_exactly(sense, Meaning.FAILURE_MODE) for sense in senses)
    known = [sense for sense in senses if sense.guesses or sense.is_something_else]
    return has_modes and len(known) > max(2, len(cells) / 2)


def heads_actions(row: Sequence[str]) -> bool:
    """Whether a row is the header of a list of actions."""
    cells = filled_cells(row)
    if len(cells) < 2 or numbers_in(cells):
        return False
    senses = [interpret(cell) for cell in cells]
    has_actions = any(names_exactly(sense, Meaning.ACTION) for sense in senses)
    if len(cells) == 2 and _heads_a_short_list(*cells):
        return True
    return has_actions and (_is_mostly_headings(cells, fewest=2) or any(map(_heads_references, cells)))


def _heads_a_short_list(first: str, second: str) -> bool:
    """Whether they are the like of 'ID | Fix' or 'Issue | Action'."""
    known, sense = vocabulary(), interpret(second)
    is_a_fix = Meaning.ACTION in sense.guesses and (sense.is_exact or known.is_one_of("fixes", second))
    names_rows = Meaning.ID in interpret(first).guesses or known.is_one_of("heading_troubles", first)
    return is_a_fix and (names_rows or _heads_references(first))


def _heads_references(cell: str) -> bool:
    return len(cell.split()) <= LONGEST_REFERENCE and refers_to_rows(cell)


def _is_mostly_headings(cells: Sequence[str], fewest: int) -> bool:
    """Whether enough cells are plain headings, and they are at least a third of the row."""
    plain = sum(any(guess.score > WEAK for guess in interpret(cell).guesses.values()) for cell in cells)
    return plain >= fewest and 3 * plain >= len(cells)


def anchor_above_numbers(grid: Grid, settings: Settings) -> list[int]:
    """The last row of words above the first full row with numbers, for a table with no known heading."""
    severities = [column for column in _declared_severities(settings) if column < grid.width]
    top = grid.rows[:TOP_ROWS]
    widths = {at: count_filled(row) for at, row in enumerate(top) if numbers_in(row) > 1}
    # The lines of a title block may have numbers too, but they are short.
    least = max(widths.values(), default=0) / 2
    for index, width in widths.items():
        if width > least and all(top[index][column] for column in severities):
            worded = [above for above in range(index) if above not in widths and count_filled(top[above]) > 1]
            return worded[-1:]
    return []


def _declared_severities(settings: Settings) -> list[int]:
    letters = [name.removeprefix("column ") for name in settings.columns.get(SEVERITY, ())]
    return [column_index(name) for name in letters if name.isascii() and name.isupper() and len(name) < 4]
