"""Reads a heading in one cell, with its formula, abbreviation or aside."""

import re
from dataclasses import replace
from functools import lru_cache

from fmea_report.model.fields import SOD, Meaning, Stage
from fmea_report.reading.lexicon.headings.sense import ASIDE_PENALTY, TAGGED, WEAK, Guess, Sense
from fmea_report.reading.lexicon.headings.wording import interpret_words
from fmea_report.reading.lexicon.vocabulary import Words, fold, vocabulary, words

LONGEST_HEADING = 400
LONGEST_QUALIFIER = 3
"""In words. A longer aside is an explanation, and no rater's name."""
KEPT_MARK = "other:"
"""An exported workbook starts a heading with this, so that its column gets no meaning when it is read back."""
_FORMULA = re.compile(
    r"=?\s*\b(?:[A-Z](?:\s*[xX×*·]\s*[A-Z]){1,3}|[^\W\d]+(?:(?:\s*[×*]\s*|\s+[xX]\s+)[^\W\d]+){1,3})\b\s*=?"
)
_TAG = re.compile(r"[(（]([A-Z]{2})[)）]")
_ASIDE = re.compile(r"[(（\[\n:?]| [-–] ")
_SHORTENED = re.compile(r"[^\W\d_]{3,12}\.")
_CUT_WORD = re.compile(r"([^\W\d_]{3,})\.")
_UNIT = re.compile(r"\w\w\.?\s*[(\[][hw][)\]]$")
"""The hours of 'Downtime (h)' are not the German letter for the occurrence."""
_PRIMES = ("'", "’", "′")


def refers_to_rows(heading: str) -> bool:
    """Whether it is headed as 'FMEA no.' or 'Affected ids' is, in a list of actions."""
    return any(vocabulary().mentions(name, heading) for name in ("fmea_references", "references"))


@lru_cache(maxsize=4096)
def interpret(text: str) -> Sense:
    """What a heading in one cell may mean."""
    if len(text) > LONGEST_HEADING or text.casefold().startswith(KEPT_MARK):
        return Sense(is_something_else=True)
    if product := _product(text):
        return product
    heading = interpret_words(words(text.replace("#", " no ")), _stage_from_signs(text))
    if _UNIT.search(text):
        heading = replace(heading, letters={})
    if heading.is_exact or heading.is_something_else:
        return heading
    if shared := _synonyms(text) or _shortened_factor(text) or _shortened_name(text):
        return replace(heading, guesses=shared)
    tagged = {vocabulary().tags[tag] for tag in _TAG.findall(text) if tag in vocabulary().tags}
    if len(tagged) == 1:
        return replace(heading, guesses=heading.guesses | {tagged.pop(): Guess(TAGGED)})
    return _without_aside(text, heading)


def _product(text: str) -> Sense | None:
    """A heading with a formula, such as 'RPN (= S × O × D)', is a result and none of the factors that it names."""
    formula = _FORMULA.search(text)
    if not formula:
        return None
    rest = interpret(f"{text[: formula.start()]} {text[formula.end() :]}".strip())
    if Meaning.RPN in rest.guesses:
        return Sense({Meaning.RPN: rest.guesses[Meaning.RPN]}, stage=rest.stage)
    terms = re.split(r"\s*[×*·=]\s*|\s+[xX]\s+|(?<=[A-Z])[xX](?=[A-Z])", formula[0].strip())
    if not rest.is_exact and sum(any(map(interpret(term).may_rate, SOD)) for term in terms) > 1:
        return Sense({Meaning.RPN: Guess(WEAK)}, stage=rest.stage)
    return None


def _without_aside(text: str, heading: Sense) -> Sense:
    """Reads the part before an aside: 'Severity (how bad is the effect?)' is about severity alone."""
    main = _ASIDE.split(text, maxsplit=1)[0]
    if main != text and vocabulary().essence(main) in vocabulary().other_headings:
        return Sense(is_something_else=True)
    if main.strip() and main != text and (short := interpret(main)).is_exact:
        guesses = {
            meaning: Guess(guess.score - ASIDE_PENALTY, heading.guesses.get(meaning, guess).qualifier)
            for meaning, guess in short.guesses.items()
        }
        if len(words(text)) - len(words(main)) > LONGEST_QUALIFIER:
            return replace(short, guesses={meaning: Guess(guess.score) for meaning, guess in guesses.items()})
        return replace(heading, guesses=heading.guesses | guesses)
    if not heading.letters and len(main.strip()) == 1:
        return replace(heading, letters={main.strip().upper(): ""})
    return heading


def _synonyms(text: str) -> dict[str, Guess]:
    """'End effect / Harm' says one thing twice."""
    sides = [interpret(side) for side in text.split("/")] if text.count("/") == 1 else []
    if not sides or not all(side.is_exact and not side.stage for side in sides):
        return {}
    first, second = (side.guesses for side in sides)
    return {meaning: Guess(max(first[meaning].score, second[meaning].score)) for meaning in first if meaning in second}


def _shortened_factor(text: str) -> dict[str, Guess]:
    """'Auftr.' and 'Rilev.' are cut short, and only one factor has a name that starts so. 'Neu' may go with it."""
    rest = [part for part in text.split() if not vocabulary().is_a_stage(part)]
    if len(rest) != 1 or not _SHORTENED.fullmatch(rest[0]):
        return {}
    start = fold(rest[0][:-1])
    named = (meanings for name, meanings in vocabulary().unspaced.items() if name.startswith(start))
    factors = {factor for meanings in named for factor in SOD if meanings.get(factor)}
    return {factors.pop(): Guess(WEAK)} if len(factors) == 1 and start not in vocabulary().known_words else {}


def _shortened_name(text: str) -> dict[str, Guess]:
    """'Date compl.' and 'Caract. especial' are cut short, and all the names that start so mean the same."""
    known = vocabulary()
    cut = {fold(word) for word in _CUT_WORD.findall(text)} - known.known_words
    if not cut:
        return {}
    written = known.essence(text)

    def fits(name: Words) -> bool:
        pairs = zip(written, name, strict=True)
        return all(whole.startswith(word) if word in cut else whole == word for word, whole in pairs)

    names = (meanings for name, meanings in known.headings.items() if len(name) == len(written) and fits(name))
    named = {meaning for meanings in names for meaning, is_strong in meanings.items() if is_strong}
    return {named.pop(): Guess(WEAK)} if len(named) == 1 else {}


def _stage_from_signs(text: str) -> Stage | None:
    """S′ is the severity after the actions."""
    return Stage.REVISED if text.rstrip().endswith(_PRIMES) and not text.startswith(_PRIMES) else None
