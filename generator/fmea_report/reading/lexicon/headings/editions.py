"""Reads the revision or the year that a rating's heading names, as in 'Severity (Rev B)' and '2026 / S'."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from fmea_report.model.fields import SOD, Meaning
from fmea_report.reading.lexicon.headings.single import interpret
from fmea_report.reading.lexicon.vocabulary import vocabulary

_YEAR = re.compile(r"(?:(?<!\d)20|\bFY ?)(\d\d)(?!\d)")
_REV = re.compile(r"\brev\b\.?", re.IGNORECASE)


class RatedEdition(NamedTuple):
    """Of two editions of one kind, the later is the greater."""

    kind: str
    order: tuple[int, ...]


@cache
def _numbered() -> re.Pattern[str]:
    names = "|".join(map(re.escape, vocabulary().listed("editions")))
    return re.compile(rf"\b(?i:{names})(?:[. ]*(?P<number>\d{{1,4}}(?:\.\d{{1,4}})*)|[. ]+(?P<letter>[A-Za-z]))\b")


def edition_in(parts: Sequence[str]) -> RatedEdition | None:
    """'Rev D' by itself is the revised detection, so the rest of the heading has to name the rating."""
    heading = " ".join(parts)
    found = _numbered().search(heading)
    if found and any(_names_a_rating(_numbered().sub("", part)) for part in parts):
        if found["letter"]:
            return RatedEdition("letter", (ord(found["letter"].upper()),))
        return RatedEdition("number", tuple(map(int, found["number"].split("."))))
    year = _YEAR.search(heading)
    return RatedEdition("year", (int(year[1]),)) if year else None


def _names_a_rating(text: str) -> bool:
    sense = interpret(text)
    return Meaning.RPN in sense.guesses or any(map(sense.may_rate, SOD))


def without_revision(parts: Sequence[str]) -> list[str]:
    """The heading without a 'rev' that is the document's, as in 'S Rev 1' and 'S (prev rev)'."""
    known, heading = vocabulary(), " ".join(parts)
    is_of_the_document = _REV.search(heading) and (
        edition_in(parts) or known.mentions("earlier_ratings", heading) or known.mentions("present_ratings", heading)
    )
    return [_REV.sub("", part) for part in parts] if is_of_the_document else list(parts)
