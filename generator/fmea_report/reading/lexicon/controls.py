"""What the words of a control, an effect or a mark tell an auditor. The lists are in each language's `controls.yml`."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from fmea_report.model.fields import SEVERITY
from fmea_report.reading.lexicon.answers import declines_action
from fmea_report.reading.lexicon.vocabulary import compact, folded_words, vocabulary, words

_BETWEEN_CONTROLS = re.compile(r"[;；。\n+]|(?<=\w{4})\.\s")
"""A full stop after a shorter word may be that of an abbreviation."""
_BRACKETED_RATING = re.compile(
    r"[(\[] *(?P<label>[^\W\d]*)\.? *[=:]? *(?P<rating>\d{1,3}) *[)\]](?= *(?:$|[;,/|、。\r\n]|\.(?!\d)))"
)
_START_OF_A_CAPITAL_WORD = re.compile(r"(?<=[a-z])(?=[A-Z])")
_DASHES = "-–—/ "
_LONGEST_REFERENCE = 20
"""So many characters before a bracket hold any word that makes it a reference."""


@lru_cache(maxsize=4096)
def controls_in(text: str) -> tuple[str, ...]:
    """The separate controls in a cell. 'None', 'n/a' and the like are none."""
    parts = (part.strip() for part in _BETWEEN_CONTROLS.split(text))
    return tuple(part for part in parts if not _denies_control(part))


def _denies_control(text: str) -> bool:
    known = vocabulary()
    return known.is_placeholder(text) or declines_action(text) or known.is_one_of("no_control", text)


def is_inspection_alone(controls: Sequence[str]) -> bool:
    """Whether the controls detect by nothing but a person's senses."""
    return _rest_on_people(controls) and any(has_word_of("inspections", control) for control in controls)


def is_instruction_alone(controls: Sequence[str]) -> bool:
    """Whether the controls prevent by nothing but training and instructions."""
    if any(has_word_of("engineering", control) for control in controls):
        return False
    return _rest_on_people(controls) and any(has_word_of("instructions", control) for control in controls)


def _rest_on_people(controls: Sequence[str]) -> bool:
    """A control whose words we do not know may be a good one, and so does not count as resting on people."""
    for control in controls:
        is_human = has_word_of("inspections", control) or has_word_of("instructions", control)
        if not is_human or has_word_of("equipment", control):
            return False
    return True


def is_undecided(action: str) -> bool:
    """Whether an action's cell is blank, or holds only 'TBD' or the like. A dash or 'n/a' is an answer."""
    return not action.strip("?？ ") or compact(action) in _compacted("undecided")


def is_mark(text: str) -> bool:
    """Whether a cell marks a special characteristic. Unlike elsewhere, a lone ▽ or X is no placeholder."""
    return (
        bool(text.strip(_DASHES)) and not vocabulary().is_nothing(text) and compact(text) not in _compacted("no_mark")
    )


@lru_cache(maxsize=4096)
def severities_in(effect: str) -> tuple[int, ...]:
    """The ratings that an effect's text gives: each '(10)' or '(S=10)' that ends a phrase."""
    return tuple(_bracketed_severities(unicodedata.normalize("NFKC", effect)))


def _bracketed_severities(effect: str) -> Iterator[int]:
    for found in _BRACKETED_RATING.finditer(effect):
        before = effect[max(0, found.start() - _LONGEST_REFERENCE) : found.start()]
        is_rating = _names_severity(found["label"]) if found["label"] else _ends_in_prose(before)
        if is_rating:
            yield int(found["rating"])


def _names_severity(label: str) -> bool:
    known = vocabulary()
    is_letter = any(scheme[SEVERITY].casefold() == label.casefold() for scheme in known.letters)
    return is_letter or SEVERITY in known.unspaced.get(compact(label), {})


def _ends_in_prose(text: str) -> bool:
    """Whether a bare number in brackets may rate this text, and is not part of a list, a clause or a reference."""
    phrase = _BETWEEN_CONTROLS.split(text)[-1]
    if not words(phrase) or phrase[-1].isdigit():
        return False
    return compact(words(phrase)[-1]) not in _compacted("document_references")


@lru_cache(maxsize=4096)
def has_word_of(name: str, text: str) -> bool:
    """Whether a text has a phrase of the named list, in which a * stands for the rest of a word."""
    return _pattern(name).search(f" {_spaced(text)} ") is not None


def has_sign_of(name: str, text: str) -> bool:
    """Whether an item of the named list starts at a word. Unlike a search by words, it tells DFMEA from PFMEA."""
    return _signs(name).search(_START_OF_A_CAPITAL_WORD.sub(" ", text).casefold()) is not None


@cache
def _signs(name: str) -> re.Pattern[str]:
    """Any spacing is allowed within a sign, but 'pump FMEA' and 'mould FMEA' do not hold PFMEA or DFMEA."""
    signs = (r"[\W_]*".join(filter(str.isalnum, sign.casefold())) for sign in vocabulary().listed(name))
    return re.compile("|".join(rf"(?<![a-z]){sign}" for sign in signs))


def _spaced(text: str) -> str:
    return " ".join(folded_words(text))


@cache
def _pattern(name: str) -> re.Pattern[str]:
    phrases = []
    for item in vocabulary().listed(name):
        start = "" if item.startswith("*") else " "
        end = "" if item.endswith("*") else " "
        phrases.append(re.escape(f"{start}{_spaced(item)}{end}"))
    return re.compile("|".join(phrases))


@cache
def _compacted(name: str) -> frozenset[str]:
    return frozenset(map(compact, vocabulary().listed(name)))
