"""What a key may stand for, by its words alone."""

from functools import lru_cache

from fmea_report.model.fields import DETECTION, OCCURRENCE, SEVERITY, SOD, Factor, Meaning, Stage
from fmea_report.reading.lexicon.headings import EXACT, KEPT_MARK, interpret
from fmea_report.reading.lexicon.rating_groups import is_of_ratings
from fmea_report.reading.lexicon.vocabulary import vocabulary, words

STRUCTURE = (Meaning.ITEM, Meaning.FUNCTION)
CHAIN = (Meaning.FAILURE_MODE, Meaning.EFFECT, Meaning.CAUSE)
CONTROLS = (Meaning.CONTROL, Meaning.PREVENTION_CONTROL, Meaning.DETECTION_CONTROL)
DETAILS = (Meaning.OWNER, Meaning.TARGET_DATE, Meaning.STATUS, Meaning.EVIDENCE, Meaning.COMPLETION_DATE)
"""Those of an action."""
_PARTS = (*CHAIN, Meaning.ACTION, *CONTROLS, *STRUCTURE)
_NAMES = ("bare_names", "titles", "bare_descriptions", "keys_of_texts")
"""The lists of words for a thing's own text, the fittest first."""
_LONGEST_ID = 24


@lru_cache(maxsize=4096)
def part_named(key: str) -> Meaning:
    """The part of an FMEA that a key such as 'causes' holds, if any."""
    sense = interpret(key)
    if sense.stage == Stage.REVISED and Meaning.ACTION not in sense.guesses:
        return Meaning.NONE
    best = max((guess.score for guess in sense.guesses.values()), default=0)
    fitting = [each for each in _PARTS if each in sense.guesses and (sense.is_exact or _score(key, each) == best)]
    return max(fitting, key=lambda each: _score(key, each), default=Meaning.NONE)


def _score(key: str, meaning: str) -> float:
    return interpret(key).guesses[meaning].score


@lru_cache(maxsize=4096)
def meaning_of(key: str) -> str:
    """What a key most likely means, if it is a known heading to the letter."""
    sense = interpret(key)
    return max(sense.guesses, key=lambda each: _score(key, each)) if sense.is_exact else Meaning.NONE


def is_strong(key: str) -> bool:
    """'failure_modes' leaves no doubt what it holds, and 'risks' does."""
    return any(guess.score == EXACT for guess in interpret(key).guesses.values())


@lru_cache(maxsize=4096)
def factor_named(key: str) -> Factor | None:
    """The factor that a key may rate, as 'severity', 'S', 'impact' and 'new_occ' do."""
    sense = interpret(key)
    if sense.is_exact:
        return next((each for each in SOD if each in sense.guesses), None)
    is_only_a_letter = all(not rest or _adds_nothing(rest) for rest in sense.letters.values())
    return next(filter(sense.may_rate, SOD), None) if sense.letters and is_only_a_letter else None


def _adds_nothing(word: str) -> bool:
    return not vocabulary().essence(word) or is_of_ratings(word)


def names_all_factors(key: str) -> bool:
    """Such as 'sod' and 'new_s_o_d'."""
    return "".join(words(key)).casefold().endswith("sod")


def is_revised(key: str) -> bool:
    return interpret(key).stage == Stage.REVISED


def is_first(key: str) -> bool:
    return interpret(key).stage == Stage.FIRST


def is_rpn(key: str) -> bool:
    return meaning_of(key) == Meaning.RPN and is_strong(key)


def rank_as_a_name(key: str) -> int | None:
    """0 for 'name', and more for a key such as 'description'. None for any other."""
    return next((at for at, name in enumerate(_NAMES) if vocabulary().is_one_of(name, key)), None)


def is_a_field(key: str) -> bool:
    """Whether it is a heading, as against the id or the name of one thing among several."""
    if is_an_id(key):
        return False
    return bool(meaning_of(key) or factor_named(key)) or is_of_ratings(key) or rank_as_a_name(key) is not None


def is_an_id(key: str) -> bool:
    """Such as '7', 'C1' and 'FM-2.3', but not 'm8_bolt'."""
    return len(key) <= _LONGEST_ID and " " not in key and any(map(str.isdigit, key[-2:]))


def factor_rated_by(part: Meaning) -> Factor | None:
    """What a bare 'rating' of this part is."""
    if part in CONTROLS:
        return OCCURRENCE if part == Meaning.PREVENTION_CONTROL else DETECTION
    return {Meaning.EFFECT: SEVERITY, Meaning.CAUSE: OCCURRENCE}.get(part)


def plain_heading(meaning: str) -> str:
    return meaning.replace("_", " ")


def rating_heading(factor: Factor) -> str:
    """A bare 'detection' may be the key of a control."""
    return f"{factor} rating" if factor == DETECTION else factor


def kept(*keys: str) -> str:
    """The heading of a column that is only shown. The status of a control, say, is not that of an action."""
    return " ".join(filter(None, (KEPT_MARK, *keys)))


@lru_cache(maxsize=4096)
def heading_within(groups: tuple[str, ...], key: str) -> str:
    """'residual severity' for a key within groups such as 'residual'. A group that obscures the key is left out."""
    if len(groups) > 1:
        groups = tuple(each for each in groups if interpret(each).stage or not is_of_ratings(each))
    whole = " ".join((*groups, key))
    if not groups or _keeps_its_sense(key, whole):
        return whole
    return f"new {key}" if any(map(is_revised, groups)) and factor_named(key) else key


def _keeps_its_sense(key: str, whole: str) -> bool:
    sense = interpret(whole)
    if factor := factor_named(key):
        return sense.may_rate(factor) and (sense.is_exact or part_named(whole) == Meaning.NONE)
    return sense.is_exact or not meaning_of(key) or meaning_of(key) in sense.guesses
