"""Looks up a heading's words in the vocabulary, despite misspellings, fillers and words for a stage."""

import re
from difflib import get_close_matches
from functools import lru_cache

from fmea_report.model.fields import Meaning, Stage
from fmea_report.reading.lexicon.headings.phrases import contained_meanings
from fmea_report.reading.lexicon.headings.sense import EXACT, WEAK, Guess, Sense
from fmea_report.reading.lexicon.vocabulary import find, fold, vocabulary, words

LEAST_LIKENESS = 0.83
"""Of a misspelt word to a known one. It allows one wrong letter in six."""
_NUMBERED = re.compile(r"([^\W\d]+)(\d+)")


def interpret_words(written: list[str], stage: Stage | None) -> Sense:
    """What these words may mean together. `stage` is what the signs around them state."""
    known = vocabulary()
    if len(written) in (2, 3) and _is_a_staged_letter(written):
        stated, kept = _without_stage([fold(word) for word in written], list(range(len(written))))
        return Sense({}, _letters([written[at] for at in kept]), stage or stated)
    # Tried before anything is dropped or corrected, this also reads 'S E V' and 'Sever-ity'.
    if not _ends_in_a_rating(written) and (meanings := known.unspaced.get(fold("".join(written)))):
        letters = {written[0].upper(): ""} if len(written[0]) == 1 == len(written) else {}
        return Sense(_whole(meanings), letters, stage)
    return _interpret_essence(_regrouped(written), stage)


def _ends_in_a_rating(written: list[str]) -> bool:
    """The S of 'Criticality (S)' is the severity, and no plural's. In 'C A U S E S' it is just a letter."""
    return written[-1:] == ["S"] and any(len(word) > 1 or not word.isascii() for word in written)


def _is_a_staged_letter(written: list[str]) -> bool:
    """'Post O' is the new occurrence, although its letters spell a Portuguese word for a station.

    Without its filler, 'Re-score F' would spell 'ref'.
    """
    known, (*stage, letter) = vocabulary(), written
    is_of_a_factor = any(letter in scheme.values() for scheme in known.letters)
    return is_of_a_factor and known.is_a_stage(" ".join(stage))


def _interpret_essence(written: list[str], stage: Stage | None) -> Sense:
    """Reads a heading without its misspellings and fillers, and then without the words for its stage."""
    known = vocabulary()
    folded = [_corrected(fold(word)) for word in written]
    kept = known.without_fillers(folded)
    if meanings := known.unspaced.get("".join(folded[at] for at in kept)):
        return Sense(_whole(meanings), {}, stage)
    if tuple(folded[at] for at in kept) in known.other_headings:
        return Sense(is_something_else=True)
    is_summary = any((word,) in known.lists["summaries"] for word in folded)
    stated, kept = _without_stage(folded, kept)
    written, folded = [written[at] for at in kept], [folded[at] for at in kept]
    if meanings := known.unspaced.get("".join(folded)):
        return Sense(_whole(meanings), {}, stage or stated, is_summary)
    guesses = contained_meanings(written, list(map(_end_of_compound, folded))) | _numbering(folded)
    return Sense(guesses, _letters(written), stage or stated, is_summary)


def _end_of_compound(word: str) -> str:
    known = vocabulary()
    if word in known.known_words:
        return word
    return next((end for (end,) in known.lists["compound_ends"] if word.endswith(end)), word)


def _numbering(folded: list[str]) -> dict[str, Guess]:
    """'Hazard no.' and 'Nº de fallo' number the rows, and 'Activity no.' numbers the steps."""
    known = vocabulary()
    rest = [word for word in folded if (word,) not in known.lists["numberings"]]
    if len(rest) != len(folded) - 1:
        return {}
    numbered = known.unspaced.get("".join(rest), {})
    if Meaning.STEP_NUMBER in numbered:
        return {Meaning.STEP_NUMBER: Guess(WEAK)}  # 'No. Op.' and 'Op. Nr.'
    if folded[0] in ("no", "number"):
        return {}  # 'No action' and 'Number of faults' number nothing.
    if Meaning.FAILURE_MODE in numbered:
        return {Meaning.ID: Guess(WEAK)}
    return {Meaning.STEP_NUMBER: Guess(WEAK)} if known.is_one_of("steps", " ".join(rest)) else {}


def _regrouped(written: list[str]) -> list[str]:
    """Joins letters that were set one to a line, as in 'p S E V', and parts a word from its number."""
    if len(written) > 3 and all(len(word) == 1 and word.isascii() and word not in "xX" for word in written):
        written = words("".join(written))
    return [part for word in written for part in _split_number(word)]


def _without_stage(folded: list[str], kept: list[int]) -> tuple[Stage | None, list[int]]:
    """The stage that words such as 'initial' or 'new' state, and the positions of the other words."""
    stated = None
    for stage, name in ((Stage.FIRST, "before"), (Stage.REVISED, "after")):
        phrases = (phrase for phrase in vocabulary().lists[name] if phrase[0] in folded)
        for phrase in sorted(phrases, key=lambda phrase: (-len(phrase), phrase)):
            if (span := find(phrase, folded)) and span[0] in kept:
                stated = stated or stage
                kept = [at for at in kept if at not in span]
    return stated, kept


def _whole(meanings: dict[str, bool]) -> dict[str, Guess]:
    return {meaning: Guess(EXACT if strong else WEAK) for meaning, strong in meanings.items()}


def _split_number(word: str) -> tuple[str, ...]:
    """'Sev2' is severity with a qualifier; 'P2' may be a rater's name, and stays whole."""
    found = _NUMBERED.fullmatch(word)
    return found.groups() if found and len(found[1]) > 1 and fold(found[1]) in vocabulary().known_words else (word,)


@lru_cache(maxsize=4096)
def _corrected(word: str) -> str:
    """The known word of which this may be a misspelling, or else the word itself."""
    known = vocabulary().known_words
    if word in known or _is_otherwise_known(word) or not 5 <= len(word) <= 32:
        return word
    # Two letters that have changed places count as two wrong ones, which is too many for a short word.
    for at in range(1, len(word) - 1):
        if (swapped := word[:at] + word[at + 1] + word[at] + word[at + 2 :]) in known:
            return swapped
    similar = sorted(other for other in known if other[0] == word[0] and abs(len(other) - len(word)) <= 2)
    return next(iter(get_close_matches(word, similar, n=1, cutoff=LEAST_LIKENESS)), word)


def _is_otherwise_known(word: str) -> bool:
    """'Identified' is a word of its own, and no misspelt 'identifier'."""
    return any((word,) in vocabulary().lists[name] for name in ("asides", "late_asides"))


def _letters(written: list[str]) -> dict[str, str]:
    """The single letters that start or end a short heading, each with the other words."""
    if len(written) == 1 and (found := _NUMBERED.fullmatch(written[0])):
        written = list(found.groups())
    singles = [word for word in written if len(word) == 1 and word.isascii() and word.isalpha()]
    if not 0 < len(written) <= 4 or _is_formula(singles):
        return {}
    letters: dict[str, str] = {}
    for at in (0, len(written) - 1):
        if written[at] in singles:
            letters.setdefault(written[at].upper(), " ".join(written[:at] + written[at + 1 :]))
    return letters


def _is_formula(letters: list[str]) -> bool:
    """Such as 'S × O', which is no rating."""
    return len(letters) > 2 or (len(letters) == 2 and set(map(str.upper, letters)) <= set("SOD"))
