"""Gives the columns under a header the meanings of a companion form, all at once."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from fmea_report.model.errors import FmeaError
from fmea_report.model.fields import SPECIFICATION, Field, Meaning
from fmea_report.model.places import Place
from fmea_report.model.reading import PlacedColumn
from fmea_report.model.validation import Locator
from fmea_report.reading.cells.ratings import RatingReader
from fmea_report.reading.detect.cell_texts import filled_cells
from fmea_report.reading.detect.columns.candidate import DATE, SAMPLE_ROWS, Candidate
from fmea_report.reading.detect.columns.survey import columns_named, why_unmatched
from fmea_report.reading.detect.header_rows import HeaderRows
from fmea_report.reading.detect.senses import joined_headings
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.companion_forms import CompanionForm, exact_meanings, possible_meanings
from fmea_report.reading.lexicon.specifications import part_headed
from fmea_report.reading.lexicon.vocabulary import vocabulary

LEAST_SCORE = 0.4
OF_ITS_GROUP = 0.5
"""The share of a group heading's score that goes to a column whose own heading says nothing."""
FITS_THE_CELLS = 0.15
"""Enough to tell whether 'Operation' heads numbers or names, and too little to outweigh a plain heading."""
IN_ITS_PLACE = 0.05
"""Settles a tie, as between two columns that are both headed 'No.'."""
_NUMBERINGS = (Meaning.STEP_NUMBER, Meaning.CHARACTERISTIC_NUMBER, Meaning.ID, Meaning.FMEA_ROW)
_NAMES = (Meaning.ITEM, Meaning.CHARACTERISTIC, Meaning.PROCESS_CHARACTERISTIC, Meaning.DESCRIPTION)
_CODE = re.compile(r"\w{0,5}[-. /]?\d[\d.\-/]*\w?")
_LONGEST_TICK = 2


@dataclass(frozen=True)
class ReadHeader:
    """One way to read a header as that of a form."""

    form: CompanionForm
    header: HeaderRows
    columns: tuple[PlacedColumn, ...]
    scores: Mapping[Meaning, float]

    @property
    def score(self) -> float:
        return sum(self.scores.values())


def read_header(
    grid: Grid, header: HeaderRows, form: CompanionForm, declared: Mapping[str, Sequence[str]], locator: Locator
) -> ReadHeader:
    candidates = _candidates(grid, header)
    given = _declared(candidates, declared, locator, grid.place(header.top, header.bottom))
    scores = {Meaning(setting): 1.0 for setting, names in declared.items() if names}
    if Meaning.STEP_TYPE in form.columns:
        for column in _ticked_types(candidates, given, is_declared=Meaning.STEP_TYPE in declared):
            given[column], scores[Meaning.STEP_TYPE] = Field(Meaning.STEP_TYPE, column.title), 1.0
    free = [each for each in candidates if each not in given]
    meanings = [each for each in form.columns if each not in declared and each not in scores]
    for column, meaning, score in _best_pairs(free, meanings):
        given[column], scores[meaning] = Field(meaning), score
    if Meaning.SPECIFICATION in meanings:
        given |= _parts_of_specification(candidates, given)
    return ReadHeader(form, header, tuple(_placed(candidates, given)), scores)


def _candidates(grid: Grid, header: HeaderRows) -> list[Candidate]:
    below = grid.rows[header.bottom + 1 :]
    reader, candidates = RatingReader({}), []
    for column, parts in enumerate(header.parts):
        has_heading = any(grid.rows[row][column] for row in range(header.top, header.bottom + 1))
        if column not in grid.hidden_columns and (has_heading or any(row[column] for row in below)):
            candidates.append(Candidate(column, parts, [row[column] for row in below[:SAMPLE_ROWS]], reader))
    return candidates


def _declared(
    candidates: Sequence[Candidate], declared: Mapping[str, Sequence[str]], locator: Locator, place: Place
) -> dict[Candidate, Field]:
    given = {}
    for setting, names in declared.items():
        for at, name in enumerate(names):
            found = columns_named(candidates, name)
            if len(found) != 1:
                raise FmeaError(locator("columns", setting), *why_unmatched(name, found, candidates, place))
            given[found[0]] = Field(Meaning(setting), found[0].title if at else "")
    return given


def _parts_of_specification(
    candidates: Sequence[Candidate], given: Mapping[Candidate, Field]
) -> dict[Candidate, Field]:
    """The run of columns such as 'Nominal', 'LSL', 'USL' and 'Unit'. Elsewhere, a 'Max' may be the sample's."""
    main = next((each for each, field in given.items() if field == SPECIFICATION), None)

    def belongs(column: Candidate) -> bool:
        return column is main or (column not in given and part_headed(column.title) is not None)

    runs = [list(run) for is_member, run in groupby(candidates, belongs) if is_member]
    run = max(runs, key=lambda run: (main in run, len(run)), default=[])
    if len(run) < 2:
        return {}
    return {each: Field(Meaning.SPECIFICATION, "" if each is (main or run[0]) else each.title) for each in run}


def _ticked_types(
    candidates: Sequence[Candidate], given: Mapping[Candidate, Field], *, is_declared: bool
) -> list[Candidate]:
    """The columns that each stand for a type of step: among those declared as types, or else among the free ones."""
    if is_declared:
        may_tick = [each for each, field in given.items() if field.meaning == Meaning.STEP_TYPE]
    else:
        may_tick = [each for each in candidates if each not in given]
    return list(filter(_ticks_a_type, may_tick))


def _ticks_a_type(column: Candidate) -> bool:
    """Whether it is headed as 'Transport' is, and holds only marks."""
    is_type = bool(column.parts) and vocabulary().is_one_of("step_types", column.parts[-1])
    return is_type and all(len(cell) <= _LONGEST_TICK and not cell.isdecimal() for cell in column.cells)


def _best_pairs(columns: Sequence[Candidate], meanings: Sequence[Meaning]) -> list[tuple[Candidate, Meaning, float]]:
    from scipy.optimize import linear_sum_assignment

    if not columns or not meanings:
        return []
    of_headings = [_heading_scores(column.parts) for column in columns]
    table = []
    for at, column in enumerate(columns):
        line = []
        for position, meaning in enumerate(meanings):
            score = of_headings[at].get(meaning, 0)
            nearness = 1 - abs(at / len(columns) - position / len(meanings))
            line.append(score + _by_cells(column, meaning) + IN_ITS_PLACE * nearness if score >= LEAST_SCORE else 0)
        table.append(line)
    chosen, chosen_meanings = linear_sum_assignment(table, maximize=True)
    pairs = zip(chosen.tolist(), chosen_meanings.tolist(), strict=True)
    return [(columns[at], meanings[to], of_headings[at][meanings[to]]) for at, to in pairs if table[at][to]]


def _heading_scores(parts: Sequence[str]) -> dict[Meaning, float]:
    """'No.' under 'Characteristics' is read with its group, and only failing that by itself."""
    if not parts:
        return {}
    for with_group in joined_headings(parts)[:-1]:
        if together := exact_meanings(with_group):
            return together
    if own := possible_meanings(parts[-1]):
        return own
    above = possible_meanings(parts[-2]) if len(parts) > 1 else {}
    return {meaning: score * OF_ITS_GROUP for meaning, score in above.items()}


def _by_cells(column: Candidate, meaning: Meaning) -> float:
    filled = filled_cells(column.cells)
    if not filled:
        return 0
    if meaning == Meaning.DATE:
        return FITS_THE_CELLS * sum(bool(DATE.fullmatch(cell)) for cell in filled) / len(filled)
    holds_codes = 2 * sum(bool(_CODE.fullmatch(cell)) for cell in filled) > len(filled)
    if meaning in _NUMBERINGS or meaning in _NAMES:
        return FITS_THE_CELLS if holds_codes == (meaning in _NUMBERINGS) else -FITS_THE_CELLS
    return 0


def _placed(candidates: Sequence[Candidate], given: Mapping[Candidate, Field]) -> list[PlacedColumn]:
    columns: dict[Field, PlacedColumn] = {}
    for each in candidates:
        field = given.get(each, Field(Meaning.NONE, each.title))
        if field in columns:
            field = field._replace(level=f"{each.title} ({each.letter})")
        columns[field] = PlacedColumn(field, each.title, each.index)
    return list(columns.values())
