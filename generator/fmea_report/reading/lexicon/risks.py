"""What the words of a risk analysis say: of a zone, of a verification, and of a benefit."""

import re
from functools import cache, lru_cache

from fmea_report.model.actions import Status
from fmea_report.reading.lexicon.answers import declines_action, hints_in, starts_with_denial, without_good_news
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary

LONGEST_ZONE = 40
TICKS = frozenset("✓✔☑✅√🗸")
_INDEX = re.compile(r"^\d+\b[\s\-–:=]*|[\s\-–:=]*[(\[]?\b\d+[)\]]?$")
_NOT_SETTLED = {"negations", "unfinished", "deliberations"}


@cache
def _grades(key: str) -> dict[str, int]:
    return {compact(word): int(grade) for grade, word in vocabulary().grouped(key)}


def harm_grade(name: str) -> int:
    """Higher for a worse harm, and 0 for an unknown word."""
    return _grades("harm_grades").get(compact(name), 0)


def probability_grade(name: str) -> int:
    return _grades("probability_grades").get(compact(name), 0)


def zone_name(text: str) -> str:
    """'High' of '12 - High' and of 'High (12)'. 'H-12' is no zone."""
    name = _INDEX.sub("", " ".join(text.split())).strip("() ")
    is_an_id = len(name) == 1 and "(" not in text
    return name if compact(name) in _grades("zones") and not is_an_id else text


@lru_cache(maxsize=4096)
def zone_grade(text: str) -> int:
    """Higher for a worse zone, and 0 for a text that names none."""
    return _grades("zones").get(compact(zone_name(text)), 0) if 0 < len(text) <= LONGEST_ZONE else 0


def acceptance_in(text: str) -> bool | None:
    """Whether a cell says that a risk is accepted. None if it says neither this nor the opposite."""
    known, name = vocabulary(), zone_name(text)
    if known.is_one_of("rejections", name):
        return False
    return True if known.is_one_of("acceptances", name) else None


@lru_cache(maxsize=4096)
def state_of_verification(text: str) -> Status:
    """Completed if it says so or names a record. 'Bench test' may be only the plan, and is unclear."""
    known, text = vocabulary(), without_good_news(text)
    if text.rstrip("\ufe0f") in TICKS:
        return Status.COMPLETED
    if known.is_placeholder(text) or declines_action(text) or starts_with_denial(text):
        return Status.OPEN
    if acceptance_in(text) is False:
        return Status.OPEN
    hints = hints_in(text)
    if hints & {*_NOT_SETTLED, "setbacks"} or known.mentions("failures_to_verify", text):
        return Status.OPEN
    is_done = known.mentions("passes", text)
    if "?" in text or (hints & {"forecasts", "refusals"} and not is_done):
        return Status.UNCLEAR
    return Status.COMPLETED if is_done or any(map(str.isdigit, text)) else Status.UNCLEAR


def says_it_passed(text: str) -> bool:
    return text.rstrip("\ufe0f") in TICKS or vocabulary().mentions("passes", text)


def gives_a_reason(text: str) -> bool:
    """Whether a benefit-risk analysis is there. A bare 'yes' is none, and neither is one that is awaited."""
    known = vocabulary()
    is_bare = known.is_placeholder(text) or known.is_nothing(text) or known.status(text) or zone_grade(text)
    if is_bare or known.is_one_of("bare_answers", text):
        return False
    return not known.mentions("awaited", text)
