"""Every column that may hold each factor's ratings."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from fmea_report.model.fields import DETECTION, OCCURRENCE, SEVERITY, SOD, Factor, Meaning
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.factors.products import FEWEST_PRODUCTS, REVEALING, is_product
from fmea_report.reading.lexicon.headings import ASIDE_PENALTY, CONTAINED, EXACT, WEAK
from fmea_report.reading.lexicon.vocabulary import vocabulary

LONGEST_LEVEL_NAME = 11
"""Under a bare letter, longer texts are no ratings."""
FEWEST_LETTERED = 3
_OTHER_NUMBERS = (Meaning.BETA, Meaning.ALPHA, Meaning.RPN, Meaning.ID, Meaning.FAILURES)


@dataclass(frozen=True)
class RatingOption:
    """A column that may hold a factor's ratings."""

    column: Candidate
    score: float
    qualifier: str
    """The rest of its heading, which may name a rater."""
    is_deduced: bool = False
    """Whether nothing in its heading speaks for the factor."""


@dataclass(frozen=True)
class Landmarks:
    """The columns that help to place the ratings."""

    stated_rpns: Sequence[Candidate]
    actions: Sequence[Candidate]
    declared: Mapping[Factor, Sequence[Candidate]]
    computed: Collection[Factor] = ()
    """The factors whose first ratings can be had without a column."""


RatingOptions = Mapping[Factor, Sequence[RatingOption]]
Provided = Mapping[Factor, Sequence[Candidate]]
"""The factors that need no column to be found, each with those that the project declares for it."""


def rating_options(columns: Sequence[Candidate], provided: Provided, *, describes_failures: bool) -> RatingOptions:
    options = _in_words(columns)
    taken = {option.column for each in options.values() for option in each}
    lettered = _in_letters([column for column in columns if column not in taken], options, provided)
    for factor, found in lettered.items():
        options[factor] = sorted([*options[factor], *found], key=lambda option: option.column.index)
    for factor in (SEVERITY, OCCURRENCE):
        if not options[factor]:
            options[factor] = _last_resort(columns, factor, describes_failures=describes_failures)
    options[DETECTION] = _without_products(options, provided)
    return _without_results(options, provided)


def _without_results(options: RatingOptions, provided: Provided) -> RatingOptions:
    """The new RPN is headed as the first one is, but is no product where a new rating was left blank."""
    offered = [option.column for each in options.values() for option in each]
    results = [column for column in offered if _is_a_result(column, options, provided)]
    headings = {column.own_heading for column in results}
    results += [column for column in offered if column.is_headed_as_new and column.own_heading in headings]
    return {factor: [option for option in each if option.column not in results] for factor, each in options.items()}


def _is_a_result(column: Candidate, options: RatingOptions, provided: Provided) -> bool:
    """Whether it is the product of the nearest ratings on one side. Some teams' word for the RPN is others' for S."""
    if not column.is_numeric or (column.holds_small_numbers and len(set(column.filled)) < FEWEST_PRODUCTS):
        return False
    rated = [[*provided.get(factor, ()), *(option.column for option in each)] for factor, each in options.items()]
    for side in (-1, 1):
        nearest = [_nearest(column, columns, side) for columns in rated if columns]
        if all(nearest) and is_product(column, list(filter(None, nearest))):
            return True
    return False


def _nearest(column: Candidate, others: Sequence[Candidate], side: int) -> Candidate | None:
    """`side` is -1 for the left, and 1 for the right."""
    beside = [other for other in others if side * (other.index - column.index) > 0 and other.is_numeric]
    return min(beside, key=lambda other: abs(other.index - column.index), default=None)


def _without_products(options: RatingOptions, provided: Provided) -> list[RatingOption]:
    """The options for detection, less any that is the severity times the occurrence and not plainly headed."""
    pair = []
    for factor in (SEVERITY, OCCURRENCE):
        pair += [*provided.get(factor, ()), *(option.column for option in options[factor])][:1]
    kept = []
    for option in options[DETECTION]:
        column = option.column
        is_plain = column.score(DETECTION) > WEAK or "D" in column.sense.letters
        if is_plain or len(pair) < 2 or column.agreement_with_product(pair) < REVEALING:
            kept.append(option)
    return kept


def _in_words(columns: Sequence[Candidate]) -> dict[Factor, list[RatingOption]]:
    options: dict[Factor, list[RatingOption]] = {factor: [] for factor in SOD}
    for column in columns:
        guesses = column.sense.guesses
        factor = max((meaning for meaning in guesses if meaning in SOD), key=column.score, default=None)
        if factor and _cells_allow(column, factor):
            options[factor].append(RatingOption(column, guesses[factor].score, guesses[factor].qualifier))
    return options


def _cells_allow(column: Candidate, factor: Factor) -> bool:
    score = column.score(factor)
    if not column.filled:
        return score >= CONTAINED and score == max(map(column.score, column.sense.guesses))
    # 'Failure effect probability' is β, not occurrence.
    is_another_number = any(column.score(meaning) > max(score, WEAK) for meaning in _OTHER_NUMBERS)
    return column.holds_ratings(factor) and not is_another_number


def _last_resort(columns: Sequence[Candidate], factor: Factor, *, describes_failures: bool) -> list[RatingOption]:
    for column in columns:
        # Words such as 'High' in place of ratings: the rows are then listed as unrated, with the reason.
        is_graded = column.score(factor) >= WEAK - ASIDE_PENALTY and (column.holds_level_names or column.holds_grades)
        if is_graded or (describes_failures and column.score(factor) > WEAK):
            return [RatingOption(column, EXACT, "")]
    if factor == OCCURRENCE:
        rates = (column for column in columns if column.score(Meaning.FAILURE_RATE))
        return [RatingOption(column, WEAK, "") for column in rates if column.holds_rates or _is_ranked(column)]
    return []


def _is_ranked(column: Candidate) -> bool:
    """'Failure rate ranking' stands over levels. A plain 'Failure rate' of 3 may be one in a million hours."""
    return column.is_headed_with("of_ratings") and column.holds_small_numbers


def _in_letters(columns: Sequence[Candidate], in_words: RatingOptions, provided: Provided) -> RatingOptions:
    """The columns under the scheme of letters that fits best."""
    lettered = merely_lettered(columns)
    columns = [column for column in columns if column not in lettered]
    needed = [factor for factor in (SEVERITY, OCCURRENCE) if not in_words[factor] and factor not in provided]
    best: RatingOptions = {}
    for scheme in vocabulary().letters:
        found = _under_scheme(columns, scheme)
        if all(map(found.get, needed)) and _merit(found) > _merit(best):
            best = found
    return best or _of_a_partial_set(columns)


def _of_a_partial_set(columns: Sequence[Candidate]) -> RatingOptions:
    """O and D are themselves where only the severity is lacking. A list of actions may give just 'New O'."""
    scheme = vocabulary().letters[0]
    found = _under_scheme(columns, scheme)
    if found[OCCURRENCE] and found[DETECTION]:
        return found
    return _under_scheme([column for column in columns if column.is_headed_as_new], scheme)


def merely_lettered(columns: Sequence[Candidate]) -> list[Candidate]:
    """The columns that are headed A, B, C and so on, in that order. Their B and A are not the German ratings."""
    run: list[Candidate] = []
    for column in columns:
        if column.sense.letters.get(chr(ord("A") + len(run))) == "":
            run.append(column)
    if len(run) < FEWEST_LETTERED:
        return []
    has_no_gap = run[-1].index - run[0].index < len(run)
    return run if has_no_gap else run[:FEWEST_LETTERED]


def _under_scheme(columns: Sequence[Candidate], scheme: Mapping[Factor, str]) -> RatingOptions:
    found = {factor: _under_letter(columns, letter, factor) for factor, letter in scheme.items()}
    if scheme[DETECTION] in "RN":
        # R may be the risk, and N the row's number.
        found[DETECTION] = [option for option in found[DETECTION] if option.column.could_be_a_factor]
        found[DETECTION] = _without_products(found, {})
    return found


def _under_letter(columns: Sequence[Candidate], letter: str, factor: Factor) -> list[RatingOption]:
    options = []
    for column in columns:
        rest = column.sense.letters.get(letter)
        # The B of 'RPN Rev B' is no rating's letter.
        if rest is None or column.own_score(Meaning.RPN) >= CONTAINED:
            continue
        is_awaited = not column.filled and column.own_heading == letter
        if column.holds_ratings(factor) or is_awaited or (not rest and _may_hold_level_names(column, letter, factor)):
            options.append(RatingOption(column, CONTAINED if rest else EXACT, rest))
    return options


def _may_hold_level_names(column: Candidate, letter: str, factor: Factor) -> bool:
    if column.filled and factor == DETECTION and letter != "D":
        return False
    return all(len(cell) <= LONGEST_LEVEL_NAME for cell in column.filled)


def _merit(options: RatingOptions) -> float:
    return sum(max((option.score for option in each), default=0) for each in options.values())
