"""A page or a sheet as a run of titles, labelled values and plain texts."""

import re
from dataclasses import dataclass
from functools import lru_cache

from fmea_report.model.fields import OCCURRENCE, SEVERITY, SOD, Meaning
from fmea_report.reading.cells.ratings import RatingReader
from fmea_report.reading.lexicon.vocabulary import vocabulary

LONGEST_LABEL = 40
RATINGS_AND_RPN = {*SOD, Meaning.RPN}
EFFECT_AND_CAUSE = {Meaning.EFFECT, Meaning.CAUSE}
OF_A_FAILURE = {Meaning.FAILURE_MODE, *EFFECT_AND_CAUSE}
RANGE = re.compile(r"1\b.{0,80}(?: to| a| bis|[-–,;→]) ?(?:[3-9]|10)\b")
"""Explains a factor, as '1 (none) to 10 (fire)' does."""
_ASIDE = re.compile(r"[(（\[]")
_NUMBERED = re.compile(r"(?<=[^\W\d])(?: ?#| No\.)? ?\d[\d.]*$")
_READER = RatingReader({})


@dataclass(frozen=True)
class Piece:
    """A title, a label with its value, or a text, which is blank for a gap."""

    line: int
    text: str
    label: str = ""
    level: int = 0
    """Of a title, from 1."""
    remark: str = ""
    """What is said of a rating besides its number."""
    is_unclear: bool = False
    """It has several values, or is struck through."""
    as_title: str = ""
    """The text of a line that may serve as a title, such as one that is wholly bold."""
    depth: int = 0
    """0 for a paragraph. An item of a list has more, the further it is indented."""
    is_unnamed: bool = False
    """It is a rating that only its place in a product tells from the others."""

    def means(self, meaning: str) -> bool:
        return meaning in meanings_of(self.label)

    @property
    def is_a_rating(self) -> bool:
        return is_a_level(self.text)

    @property
    def is_new(self) -> bool:
        """Whether its label puts it after the actions."""
        return _is_after(self.label)

    @property
    def is_a_severity(self) -> bool:
        """Whether it is the first one. 'Impact' heads an effect, unless it has a number."""
        return self.means(SEVERITY) and not self.is_new and (not self.means(Meaning.EFFECT) or self.is_a_rating)

    @property
    def is_an_occurrence(self) -> bool:
        return self.means(OCCURRENCE) and not self.is_new and self.is_a_rating


def is_a_level(text: str) -> bool:
    rating = text.removesuffix("/10").removesuffix("/5")
    return text[:1].isdigit() and not RANGE.match(text) and _READER.can_read(SEVERITY, rating)


@lru_cache(maxsize=4096)
def _is_after(label: str) -> bool:
    return label.endswith(("'", "′")) or vocabulary().mentions("after", label)


@lru_cache(maxsize=4096)
def is_a_description(label: str) -> bool:
    return any(vocabulary().is_one_of(name, label) for name in ("bare_names", "titles", "bare_descriptions"))


def without_its_number(label: str) -> str:
    """'Cause' of 'Cause 2', but not 'FM' of 'FM2', which is an id."""
    bare = _NUMBERED.sub("", label)
    return bare if not bare.isupper() and meanings_of(bare) else label


@lru_cache(maxsize=4096)
def meanings_of(label: str) -> frozenset[str]:
    """What a label names, if it is a known heading to the letter. Asking for more would slow down every file."""
    if not label or len(label) > LONGEST_LABEL:
        return frozenset()
    name = _ASIDE.split(label)[0].strip(" :：'′").removeprefix("fmea")
    return _named(name) or frozenset(_named(_without_its_stage(name)) & RATINGS_AND_RPN)


def _named(name: str) -> frozenset[str]:
    known = vocabulary()
    lettered = (factor for factor, letter in known.letters[0].items() if name == letter)
    return frozenset((*known.unspaced.get("".join(known.essence(name)), ()), *lettered))


def _without_its_stage(name: str) -> str:
    """'severity' of 'Initial severity' and of 'Severity after mitigation'."""
    parts = name.split()
    for at in range(1, len(parts)):
        start, end = " ".join(parts[:at]), " ".join(parts[at:])
        for stage, rest in ((start, end), (end, start)):
            if vocabulary().is_a_stage(stage) and _named(rest):
                return rest
    return ""
