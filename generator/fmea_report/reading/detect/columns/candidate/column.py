"""What the cells of a column hold, taken together."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from fmea_report.model.actions import Status
from fmea_report.model.fields import OCCURRENCE, SOD, Meaning
from fmea_report.reading.cells.check_lists import Marks
from fmea_report.reading.cells.flaws import UnreadableError
from fmea_report.reading.cells.numbers import plain_number
from fmea_report.reading.cells.ratings import RatingReader, level_name_in, level_of_rate
from fmea_report.reading.cells.results import bare_result
from fmea_report.reading.detect.cell_texts import count_filled, has_digit
from fmea_report.reading.detect.columns.candidate import looks
from fmea_report.reading.detect.columns.candidate.heading import HeadedColumn
from fmea_report.reading.detect.senses import may_head_a_rating
from fmea_report.reading.lexicon.answers import is_cross
from fmea_report.reading.lexicon.vocabulary import vocabulary

SAMPLE_ROWS = 200
"""Enough to tell what a column holds."""
CONFIRMING = 0.6
"""The share of stated RPNs that must equal a product to confirm its columns."""
FEWEST_ALIKE = 3
"""Fewer cells may say the same by chance."""
SHORTEST_SENTENCE = 5
"""In words."""
LONGEST_NAME = 32
"""In characters, of a person, a role or a team."""


@dataclass(frozen=True, eq=False)
class Candidate(HeadedColumn):
    """A column that may be given a meaning, with the tests of its heading and of its cells."""

    cells: Sequence[str]
    """A sample from the top of the table."""
    reader: RatingReader = field(repr=False)
    key: Marks = field(default_factory=dict, repr=False)
    """The marks for statuses that its sheet explains."""

    @cached_property
    def filled(self) -> list[str]:
        """The cells that say something about the column's kind."""
        is_placeholder = vocabulary().is_placeholder
        return [cell for cell in self.cells if cell and not cell.startswith(("#", "=")) and not is_placeholder(cell)]

    @cached_property
    def numbers(self) -> list[float]:
        """Each sampled cell as a number, or NaN."""
        return [self._number(cell) for cell in self.cells]

    def _number(self, cell: str) -> float:
        try:
            return self.reader.read("", self._bare(cell))
        except UnreadableError:
            return math.nan

    def _bare(self, cell: str) -> str:
        return bare_result(cell) if Meaning.RPN in self.sense.guesses else cell

    @cached_property
    def is_numeric(self) -> bool:
        return _at_least_half([plain_number(self._bare(cell).removesuffix("%")) is not None for cell in self.filled])

    @property
    def holds_words(self) -> bool:
        return bool(self.filled) and not self.is_numeric

    @cached_property
    def holds_dates(self) -> bool:
        return _at_least_half([looks.is_date(cell) for cell in self.filled])

    @cached_property
    def holds_sentences(self) -> bool:
        return _at_least_half([len(cell.split()) >= SHORTEST_SENTENCE for cell in self.filled])

    @cached_property
    def holds_statuses(self) -> bool:
        if not self.holds_words or self.holds_ticks:
            return False
        return _at_least_half([bool(vocabulary().status(cell)) for cell in self._different])

    @cached_property
    def holds_progress(self) -> bool:
        """Whether it says how far something is: in words, ticks, yes and no, or percentages."""
        written = [cell for cell in dict.fromkeys(self.cells) if cell.strip("-–— ")]
        return _at_least_half(list(map(looks.tells_progress, written)))

    @property
    def mentions_progress(self) -> bool:
        return any(map(looks.tells_progress, self._different))

    @property
    def mentions_completion(self) -> bool:
        """Whether a cell starts with a word for done, other than a bare yes."""
        known = vocabulary()
        leads = map(looks.first_clause, self._different)
        return any(known.status(lead) == Status.COMPLETED and not known.is_one_of("ticks", lead) for lead in leads)

    @cached_property
    def holds_signals(self) -> bool:
        """Whether it has only the colours of a traffic light, crosses or symbols, as a board of tasks has."""
        known = vocabulary()
        return self._holds_only(lambda cell: looks.is_symbol(cell) or known.is_one_of("signals", cell))

    @cached_property
    def holds_marks(self) -> bool:
        """Whether it has only the symbols or the codes of special characteristics."""
        return self._holds_only(looks.is_special_mark) and not self.holds_progress

    @cached_property
    def holds_flags(self) -> bool:
        """Whether a few of its rows are picked out, with a cross or a short code."""
        return self._holds_only(looks.FLAG.fullmatch) and 2 * count_filled(self.cells) <= len(self.cells)

    def _holds_only(self, test: Callable[[str], object]) -> bool:
        written = {cell for cell in self.cells if cell.strip("-–—/ ")}
        return bool(written) and all(map(test, written))

    @property
    def holds_shares(self) -> bool:
        """Whether its numbers are all from 0 to 1."""
        numbers = [number for cell in self._different if (number := plain_number(cell)) is not None]
        return bool(numbers) and all(0 <= number <= 1 for number in numbers)

    @property
    def tells_of_work(self) -> bool:
        """Whether its cells say what was done, as 'Guard fitted' does."""
        return _at_least_half([vocabulary().mentions("accomplished", cell) for cell in self._different])

    @cached_property
    def holds_instructions(self) -> bool:
        """Whether its cells say what to do, as 'Fit a guard' does."""
        if not self.holds_phrases:
            return False
        return _at_least_half([vocabulary().starts_with("imperatives", each) for each in self._different])

    def share_with(self, name: str) -> float:
        """The share of its cells that have a word of this list."""
        return sum(vocabulary().mentions(name, cell) for cell in self._different) / max(len(self._different), 1)

    @cached_property
    def holds_periods(self) -> bool:
        """Whether it names quarters, weeks or months."""
        return _at_least_half([looks.is_period(cell) for cell in self.filled])

    @cached_property
    def holds_phrases(self) -> bool:
        return _at_least_half([looks.is_phrase(cell) for cell in self.filled])

    @cached_property
    def holds_short_texts(self) -> bool:
        are_short = _at_least_half([len(cell) <= LONGEST_NAME for cell in self.filled])
        return are_short and not self.holds_sentences and not self.holds_periods

    @cached_property
    def holds_roles(self) -> bool:
        """Whether it names roles or departments, such as 'Quality engineer' or 'Maintenance'."""
        return self.holds_short_texts and _at_least_half(list(map(looks.is_role, self._different)))

    @cached_property
    def holds_proper_names(self) -> bool:
        return _at_least_half([not any(word[0].islower() for word in cell.split()) for cell in self._different])

    @property
    def is_largely_figures(self) -> bool:
        """Whether a third of most cells is digits, as in 'EUR 1200' or 'PAY-310'."""
        return _at_least_half([3 * sum(map(str.isdigit, cell)) >= len(cell) for cell in self.filled])

    @property
    def has_figures(self) -> bool:
        return has_digit("".join(self.filled))

    @property
    def often_has_figures(self) -> bool:
        return 3 * sum(map(has_digit, self.filled)) >= max(len(self.filled), 1)

    @property
    def repeats_itself(self) -> bool:
        return len(self._different) < len(self.filled)

    @cached_property
    def holds_unique_codes(self) -> bool:
        """Whether its cells could be ids. Plain numbers have to count the rows, as 10, 20, 30 number steps."""
        are_codes = len(self.filled) > 1 and all(map(looks.ID.fullmatch, self.filled)) and not self.holds_dates
        return are_codes and not self.repeats_itself and (self._is_serial or not all(map(str.isdigit, self.filled)))

    @property
    def _is_serial(self) -> bool:
        """Whether most of its numbers are one more than the last. Deleted rows leave gaps."""
        given = [int(cell) for cell in self.filled if cell.isdecimal()]
        steps = [later - earlier for earlier, later in pairwise(given)]
        return len(steps) > 1 and min(steps) > 0 and _at_least_half([step == 1 for step in steps])

    @cached_property
    def counts_rows(self) -> bool:
        given = [number for number in self.numbers if not math.isnan(number)]
        return len(given) > 2 and given == [given[0] + step for step in range(len(given))]

    @cached_property
    def holds_ticks(self) -> bool:
        """Whether it only says yes or no. One that always says no may be declining actions, unless it is asked."""
        known = vocabulary()
        others = [cell for cell in self._different if not known.is_one_of("ticks", cell)]
        is_asked = bool(others) and self.own_heading.endswith("?")
        says_yes = len(others) < len(self._different)
        return (says_yes or is_asked) and all(known.is_one_of("crosses", cell) for cell in others)

    @cached_property
    def holds_level_names(self) -> bool:
        def is_level(cell: str) -> bool:
            return bool(vocabulary().priority(cell)) or any(self.reader.is_name(factor, cell) for factor in SOD)

        are_levels = bool(self.filled) and all(is_level(level_name_in(cell)) for cell in self._different)
        return are_levels and not self._holds_quantities

    @property
    def _holds_quantities(self) -> bool:
        return all(map(looks.QUANTITY.fullmatch, self._different))

    @cached_property
    def holds_descriptions(self) -> bool:
        """Whether it has free text, and not codes, dates, ticks, grades or references."""
        others = (self.holds_codes, self.holds_dates, self.holds_ticks, self.holds_level_names, self._holds_letters)
        return self.holds_words and not any(others) and not self.holds_references and not self.holds_grades

    @property
    def _holds_letters(self) -> bool:
        """Whether it sorts the rows into classes such as A, B and C."""
        return _at_least_half([len(cell) == 1 and cell.isascii() for cell in self.filled])

    @cached_property
    def holds_new_ratings_as_text(self) -> bool:
        """Such as '2 and 3' under 'New occurrence and detection'."""
        is_headed_so = self.is_headed_as_new and may_head_a_rating(self.sense)
        return is_headed_so and self.holds_words and all(cell[0].isdigit() for cell in self.filled)

    @cached_property
    def holds_numbered_labels(self) -> bool:
        """Whether it has only the like of 'Phase 2'."""
        return self._holds_only(looks.NUMBERED_LABEL.fullmatch)

    @cached_property
    def holds_references(self) -> bool:
        return _at_least_half([looks.is_reference(cell) for cell in self.filled])

    @cached_property
    def holds_identifiers(self) -> bool:
        """Whether it has names from a program, such as FAULT_LATCHED. 'in_progress' and 'qa_team' say more."""
        are_identifiers = _at_least_half([bool(looks.IDENTIFIER.search(cell)) for cell in self.filled])
        return are_identifiers and not self.holds_progress and not self.holds_roles

    @cached_property
    def holds_grades(self) -> bool:
        """Whether it sorts the rows into classes such as 'Critical' or 'P2 - High'."""
        return _at_least_half(list(map(looks.is_grade, self.filled)))

    @cached_property
    def is_unlike_failures(self) -> bool:
        """Whether it has codes, amounts, people, one text throughout or a few recurring words."""
        if self.holds_codes or self.holds_references or self.is_largely_figures or self.holds_people:
            return True
        different, filled = len(self._different), len(self.filled)
        return filled >= FEWEST_ALIKE and (different == 1 or (2 * different <= filled and not self.holds_phrases))

    @cached_property
    def holds_people(self) -> bool:
        return self._holds_only(looks.is_person)

    def is_mostly(self, name: str) -> bool:
        """Whether most of its cells are just a phrase of this list."""
        return _at_least_half([vocabulary().is_one_of(name, cell) for cell in self.filled])

    @cached_property
    def holds_intervals(self) -> bool:
        """Whether it says how often, as 'Monthly' and 'Every shift' do."""
        return _at_least_half([vocabulary().starts_with("intervals", cell) for cell in self._different])

    @cached_property
    def holds_crosses(self) -> bool:
        """Whether a cell is a bare x, which one team writes for done and another for not done."""
        return any(map(is_cross, self.cells))

    @cached_property
    def marks_a_department(self) -> bool:
        """Whether it is headed 'Quality', or by any name under 'Responsible', and has only crosses or ticks."""
        is_marked = self._holds_only(lambda cell: is_cross(cell) or looks.is_symbol(cell))
        is_a_name = looks.is_role(self.own_heading) or self.score(Meaning.OWNER) > self.own_score(Meaning.OWNER)
        return is_marked and is_a_name and not self.is_headed_with("cues_of_statuses", "closings")

    @cached_property
    def holds_tens(self) -> bool:
        """Whether it counts 10, 20, 30 or OP10, OP20, as a routing does. A step that was added later may be 25."""
        found = [looks.STEP_CODE.fullmatch(cell) for cell in self._different]
        numbers = [int(each[1]) for each in found if each]
        is_rising = len(numbers) == len(found) > 1 and numbers == sorted(numbers)
        are_fives = all(number % 5 == 0 for number in numbers)
        return is_rising and are_fives and _at_least_half([number % 10 == 0 for number in numbers])

    @cached_property
    def _different(self) -> list[str]:
        return list(dict.fromkeys(self.filled))

    @cached_property
    def holds_codes(self) -> bool:
        return _at_least_half([bool(looks.CODE.fullmatch(cell)) for cell in self.filled])

    @cached_property
    def holds_rates(self) -> bool:
        return _at_least_half([level_of_rate(cell) is not None for cell in self.filled])

    def holds_ratings(self, factor: str) -> bool:
        return _at_least_half([self.reader.can_read(factor, cell) for cell in self.filled])

    @cached_property
    def holds_small_numbers(self) -> bool:
        """Whether its numbers are all on a scale of 1 to 10."""
        given = [number for number in self.numbers if not math.isnan(number)]
        return self.holds_ratings(OCCURRENCE) and bool(given) and all(1 <= number <= 10 for number in given)

    @cached_property
    def could_be_a_factor(self) -> bool:
        """Whether it holds small numbers that do not just count the rows."""
        return self.holds_small_numbers and not self.counts_rows

    def beside_products(self, factors: Sequence["Candidate"]) -> list[tuple[float, float]]:
        """Its number and the product of the others, for each row that has both."""
        products = map(math.prod, zip(*(factor.numbers for factor in factors), strict=True))
        pairs = zip(self.numbers, products, strict=False)
        return [(stated, product) for stated, product in pairs if stated * product > 0]

    def agreement_with_product(self, factors: Sequence["Candidate"]) -> float:
        """The share of rows in which this column is the product of the others, or 0 if none can be compared."""
        pairs = self.beside_products(factors)
        return sum(abs(stated - product) <= 0.5 for stated, product in pairs) / len(pairs) if pairs else 0


def _at_least_half(tests: Sequence[bool]) -> bool:
    return bool(tests) and 2 * sum(tests) >= len(tests)
