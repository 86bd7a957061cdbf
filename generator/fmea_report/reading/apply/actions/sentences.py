"""Tells several actions on bare lines of one cell from one that is wrapped or goes on to explain itself."""

import re
from collections.abc import Sequence
from itertools import pairwise

from fmea_report.reading.cells.dates import without_time
from fmea_report.reading.cells.status_words import named_status
from fmea_report.reading.lexicon.answers import hints_in, words_beyond
from fmea_report.reading.lexicon.vocabulary import is_east_asian, vocabulary, words

_FULL_STOPS = (".", "。", ";", "；")
_LEADS_ON = (",", "，", "、", ":", "：", "-", "–", "/", "&", "+", "(", "（")
_LABEL = re.compile(r"[^\W\d]+(?: [^\W\d]+)? ?[:：]")
_PARTICIPLE = re.compile(r"\Bed(?:\.?$| (?:by|from|on|in) )")
_SHORTEST_LINE = 2
"""In words."""


def are_sentences(text: str, *, is_likely: bool) -> bool:
    """Whether each line is plainly an action by itself. If that `is_likely`, it is enough that nothing denies it."""
    lines = [line.strip() for line in text.splitlines() if line.strip()]
    if len(lines) > 1 and all(map(_names_its_stage, lines)):
        return True
    if len(lines) < 2 or not all(map(_may_be_an_action, lines)) or any(map(_is_a_remark, lines[1:])):
        return False
    if any(map(_leads_on, lines[:-1])) or _may_be_translated(lines):
        return False
    return is_likely or all(_starts_anew(one, other) for one, other in pairwise(lines))


def _names_its_stage(line: str) -> bool:
    """Whether it starts as 'Short term:' does."""
    label = re.split("[:：]", line)[0]
    return label != line and vocabulary().starts_with("stages_of_action", label)


def _may_be_translated(lines: Sequence[str]) -> bool:
    """Whether they are in two scripts, or one has its verb first and another last."""
    if len({is_east_asian(line) for line in lines}) > 1:
        return True
    return len({_ends_in_a_verb(line) for line in lines if _ends_in_a_verb(line) or _starts_with_a_verb(line)}) > 1


def _may_be_an_action(line: str) -> bool:
    return len(words(without_time(line))) >= _SHORTEST_LINE and line[0].isalnum() and not named_status(line)


def _is_a_remark(line: str) -> bool:
    is_an_owner = not words_beyond(line, "roles", "groups_of_people")
    is_news = bool(hints_in(line) & {"accomplished", "preparations"}) and _has_a_participle_at_an_end(line)
    return is_an_owner or is_news or bool(_LABEL.match(line)) or vocabulary().starts_with("going_on", line)


def _has_a_participle_at_an_end(line: str) -> bool:
    """As 'Quote received' and 'Approved by QA' have, but not 'Use calibrated gauges'."""
    return not _starts_with_a_verb(line) and bool(_PARTICIPLE.search(line))


def _leads_on(line: str) -> bool:
    last = line.split()[-1]
    is_hanging = last.islower() and any(vocabulary().is_one_of(each, last) for each in ("little_words", "leading_on"))
    return line.endswith(_LEADS_ON) or is_hanging or line.count("(") > line.count(")")


def _starts_with_a_verb(line: str) -> bool:
    return any(vocabulary().starts_with(each, line) for each in ("imperatives", "further_verbs"))


def _ends_in_a_verb(line: str) -> bool:
    """As in German, Japanese and Korean."""
    said = words(line)
    return any(vocabulary().is_one_of("closing_verbs", " ".join(said[-size:])) for size in (1, 2, 3, 4))


def _starts_anew(above: str, line: str) -> bool:
    if above.endswith(_FULL_STOPS):
        return not line[0].islower()
    if _ends_in_a_verb(above) and _ends_in_a_verb(line):
        return True
    if is_east_asian(line):
        return _starts_with_a_verb(above) and _starts_with_a_verb(line)
    # Where case tells nothing, 'check' and 'test' may as well be nouns.
    if line[0].islower() or above.isupper() or above.istitle():
        return above[0].islower() == line[0].islower() and vocabulary().starts_with("imperatives", line)
    return above[0].isupper() and (_starts_with_a_verb(line) or _has_a_telling_capital(above, line))


def _has_a_telling_capital(above: str, line: str) -> bool:
    """After a line in sentence case, a capital starts a sentence. An acronym has one anywhere, as has a German noun."""
    is_in_sentence_case = not any(word.istitle() for each in (above, line) for word in each.split()[1:])
    is_german = any(vocabulary().is_one_of("german_articles", word) for word in f"{above} {line}".split())
    starts_as_one = line.split()[0].partition("-")[0].istitle() or line.startswith("100%")
    return is_in_sentence_case and starts_as_one and not is_german
