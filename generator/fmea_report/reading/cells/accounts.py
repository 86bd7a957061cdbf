"""Whether the account of an action taken tells of work on that action."""

import re
from enum import Enum, auto
from itertools import pairwise

from fmea_report.reading.lexicon.answers import hints_in, tells_of_intent
from fmea_report.reading.lexicon.vocabulary import compact, fold, vocabulary, words

_STEM = 5
"""In letters. Words that start alike for so long are taken for forms of one word."""
_SHORTEST_WORD = 3
_INFINITIVE = re.compile(r"(?:[aei]re?|[ey])$")
_PARTICIPLE = r"(?:[^\W\d]?ed|[ai][dt][oa])"
"""In English, Spanish, Portuguese and Italian."""
_FILE = re.compile(r"[\w.-]+(?:/[\w.-]+)+\.[a-z]{1,5}\b")
"""A path may point at a study of the failure as well as at work on it."""


class Telling(Enum):
    WORK = auto()
    """It has a word for work that was done."""
    SUBJECT = auto()
    """It only names what the action is about, or a record, as 'Guard on press 2' does."""
    OTHER = auto()
    """It may be a refusal in words that we do not know."""


def telling_of(account: str, action: str) -> Telling:
    known, hints = vocabulary(), hints_in(account)
    if "accomplished" in hints or known.is_one_of("approvals", account):
        return Telling.WORK
    if _is_no_report(account):
        return Telling.OTHER
    is_related = _shares_a_word(account, action)
    if "removals" in hints:
        if known.mentions("removing", action):
            return Telling.WORK
        if is_related:
            return Telling.OTHER  # 'Sensor removed', where the action was to fit one.
    if "works" in hints or (_has_verb_in_past(account, action) and not tells_of_intent(account)):
        return Telling.WORK
    return Telling.SUBJECT if is_related or any(map(str.isdigit, account)) else Telling.OTHER


def _is_no_report(account: str) -> bool:
    is_a_plan = vocabulary().starts_with("forecasts", account)
    return is_a_plan or "objections" in hints_in(account) or bool(_FILE.match(account))


def _has_verb_in_past(account: str, action: str) -> bool:
    """Whether it is 'Seams taped', where the action was 'Tape the seams'."""
    stem = _INFINITIVE.sub("", "".join(map(fold, words(action)[:1])))
    past = re.compile(rf"(?:re)?{re.escape(stem)}{_PARTICIPLE}")
    return len(stem) >= _SHORTEST_WORD and any(past.fullmatch(fold(word)) for word in words(account))


def _shares_a_word(account: str, action: str) -> bool:
    essence = vocabulary().essence(action)
    stems = {word[:_STEM] for word in essence if len(word) >= _SHORTEST_WORD}
    if any(fold(word)[:_STEM] in stems for word in words(account)):
        return True
    # German joins its words, and in Chinese, Japanese and Korean each character counts as one.
    long_stems = [stem for stem in stems if len(stem) == _STEM]
    pairs = [one + two for one, two in pairwise(essence) if len(one + two) == 2]
    return any(part in compact(account) for part in (*long_stems, *pairs))
