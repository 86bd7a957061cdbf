"""The documents that are linked to an FMEA, as known forms. `forms/companions/` has a file for each."""

from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files

from fmea_report.model.fields import Meaning
from fmea_report.model.kinds import DocumentKind
from fmea_report.reading.lexicon.controls import has_word_of
from fmea_report.reading.lexicon.vocabulary import Words, find, folded_words, vocabulary
from fmea_report.reading.yaml_text import parse_yaml

PLAIN, VAGUE = 1.0, 0.6
"""The scores of a heading that can mean only one thing, such as 'Reaction plan', and of one such as 'No.'."""
_CONTAINED = 0.5
"""The share of its score that a phrase keeps within a far longer heading."""
_LONGEST_HEADING = 120


@dataclass(frozen=True)
class CompanionForm:
    kind: DocumentKind
    columns: tuple[Meaning, ...]
    """In their usual order."""
    telling: tuple[Meaning, ...]
    fewest_telling: int
    """A table that has so many of those under plain headings is of this kind, whatever it is named."""
    expected: tuple[tuple[Meaning, ...], ...]
    """The rules need one column of each of these groups."""

    def is_named_in(self, title: str) -> bool:
        return has_word_of(f"{self.kind}_titles", title)


@cache
def companion_forms() -> dict[DocumentKind, CompanionForm]:
    forms = {}
    for file in sorted((files(__package__) / "forms" / "companions").iterdir(), key=lambda each: each.name):
        form = parse_yaml(file.read_text(encoding="utf-8"), file.name)[0]
        forms[DocumentKind(form["kind"])] = CompanionForm(
            kind=DocumentKind(form["kind"]),
            columns=tuple(map(Meaning, form["columns"])),
            telling=tuple(map(Meaning, form["telling"])),
            fewest_telling=int(form["fewest_telling"]),
            expected=tuple(tuple(map(Meaning, group)) for group in form["expected"]),
        )
    return forms


def _phrase(text: str) -> Words:
    """A heading such as 'Description' is all fillers to an FMEA, and is then kept whole."""
    return vocabulary().essence(text.replace("#", " no ")) or folded_words(text)


@cache
def _phrases() -> dict[Words, dict[Meaning, float]]:
    phrases: dict[Words, dict[Meaning, float]] = {}
    for section, score in (("vague_companion_headings", VAGUE), ("companion_headings", PLAIN)):
        for meaning, item in vocabulary().grouped(section):
            phrases.setdefault(_phrase(item), {})[Meaning(meaning)] = score
    return phrases


@lru_cache(maxsize=4096)
def exact_meanings(heading: str) -> dict[Meaning, float]:
    """What a heading may mean, if it is a known phrase and nothing more."""
    return _phrases().get(_phrase(heading), {}) if len(heading) <= _LONGEST_HEADING else {}


@lru_cache(maxsize=4096)
def possible_meanings(heading: str) -> dict[Meaning, float]:
    """Also those of the plain phrases within it, which count for less the more else it says."""
    if exact := exact_meanings(heading):
        return exact
    own = _phrase(heading[:_LONGEST_HEADING])
    present, scores = set(own), dict[Meaning, float]()
    for phrase, meanings in _phrases().items():
        if phrase and phrase[0] in present and find(phrase, own):
            share = _CONTAINED + (1 - _CONTAINED) * len(phrase) / (len(own) + 1)
            for meaning, score in meanings.items():
                if score == PLAIN:
                    scores[meaning] = max(scores.get(meaning, 0), share)
    return scores
