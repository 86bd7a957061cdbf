"""A FMECA's severity classes, its probability levels and ECSS's numbers."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from fmea_report.model import fields
from fmea_report.model.fields import OCCURRENCE, SEVERITY, Factor
from fmea_report.model.rows import PROBABILITY_LEVELS, SEVERITY_CLASSES
from fmea_report.reading.cells.directions import starts_at_worst
from fmea_report.reading.cells.flaws import Flaw, unreadable
from fmea_report.reading.cells.numbers import scientific_number
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary

MARKS = ("R", "SP", "SH", "S")
"""ECSS's suffixes to a category: redundant, single point and safety hazard. A bare S may be either of the last two."""
_MARK = re.compile("|".join(MARKS))
# An S that does not follow the category is the letter for severity.
_MARKS = re.compile(rf"(?<![^\W\d])(?:R|SP|SH)+\b|(?:(?<=[IV1-4])|(?<=[IV1-4] ))(?:{_MARK.pattern})+\b")
_LABELS = re.compile(r"\b(?:cat|category|class|level|lvl)(?:\b|(?=\d))|[类類级級]$", re.IGNORECASE)
_REMARK = re.compile(r"\((?:(?:[^()\s]+ ){2,}[^()]*|[^()]*[<>≤≥][^()]*)\)")
"""Three words or more, or a bound. '(or III)' is a second class."""
_BETWEEN = re.compile(r"[\s\-–—:=().,/]+")


class CodedScale(NamedTuple):
    """A short scale whose steps are written as a code, as a name, or as both."""

    factor: Factor
    codes: Sequence[str]
    """From step 1 up. The step's number may stand for its code."""
    names: str
    """The group of the vocabulary that has its names."""
    starts_at_worst: bool
    flaw: Flaw

    def parts(self, text: str) -> tuple[int | None, str]:
        """The step that a cell's code gives, and the words beside it."""
        plain = _MARKS.sub(" ", _LABELS.sub(" ", _REMARK.sub("", unicodedata.normalize("NFKC", text[:200]))))
        parts = _BETWEEN.sub(" ", plain).split()
        steps = {code: step for step, each in enumerate(self.codes, 1) for code in (each, str(step))}
        # A code leads or ends the cell. Within a remark, 'a' is no level.
        coded = [
            at for at, part in enumerate(parts) if part.isdigit() or part in steps or (not at and part.upper() in steps)
        ]
        if not coded:
            return None, " ".join(parts)
        if len(coded) > 1 or coded[0] not in (0, len(parts) - 1) or parts[coded[0]].upper() not in steps:
            return None, ""
        return steps[parts.pop(coded[0]).upper()], " ".join(parts)

    def runs_backwards(self, column: Iterable[str]) -> bool:
        """Whether a column's words show that the team counts from the other end, as in 'IV - Catastrophic'."""
        levels = [(step, name) for step, name in map(self.parts, set(column)) if step]
        return starts_at_worst(self.factor, levels, len(self.codes)) == (not self.starts_at_worst)

    def step_in(self, text: str, *, is_backwards: bool = False) -> int | None:
        step, name = self.parts(text)
        if step:
            return len(self.codes) + 1 - step if is_backwards else step
        code = _code_named(name, _names(self.names))
        return self.parts(code)[0] if code else None

    def read(self, text: str, *, is_backwards: bool = False) -> int:
        if step := self.step_in(text, is_backwards=is_backwards):
            return step
        raise unreadable(text, self.flaw)


CLASSES = CodedScale(SEVERITY, SEVERITY_CLASSES, "severity_classes", starts_at_worst=True, flaw=Flaw.NO_CLASS)
LEVELS = CodedScale(OCCURRENCE, PROBABILITY_LEVELS, "probability_levels", starts_at_worst=True, flaw=Flaw.NO_LEVEL)
PROBABILITY_NUMBERS = CodedScale(
    OCCURRENCE, "1234", "probability_numbers", starts_at_worst=False, flaw=Flaw.NO_ECSS_NUMBER
)
SEVERITY_NUMBERS = CodedScale(SEVERITY, "1234", "", starts_at_worst=False, flaw=Flaw.NO_ECSS_NUMBER)
CODED_SCALES = {
    fields.SEVERITY_CLASS: CLASSES,
    fields.SEVERITY_NUMBER: SEVERITY_NUMBERS,
    fields.PROBABILITY_LEVEL: LEVELS,
    fields.PROBABILITY_NUMBER: PROBABILITY_NUMBERS,
}


@cache
def _names(group: str) -> dict[str, str]:
    return {compact(name): code for code, name in vocabulary().grouped(group)}


def _code_named(name: str, codes: Mapping[str, str]) -> str | None:
    """A remark may follow the name, unless it names another step."""
    parts = name.split()
    for size in (len(parts), 2, 1):
        if code := codes.get(compact(" ".join(parts[:size]))):
            others = {codes.get(compact(part), code) for part in parts[size:]}
            return code if others <= {code} else None
    return None


def marks_in(text: str) -> tuple[str, ...]:
    """R and SH of '1R SH'."""
    found = _MARK.findall(" ".join(_MARKS.findall(text[:200])))
    return tuple(mark for mark in MARKS if mark in found)


def probability_in(text: str) -> float | None:
    """A probability that is given in place of its number. A bare 1 is the number."""
    value = scientific_number(text.removesuffix("%").strip())
    if value is not None and text.endswith("%"):
        return value / 100 if 0 <= value <= 100 else None
    return value if value is not None and 0 < value < 1 else None
