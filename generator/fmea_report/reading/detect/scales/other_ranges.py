"""Takes out of a text the ranges that are not its ratings' scale: denied ones, and those of something else."""

import re

from fmea_report.model.fields import SOD
from fmea_report.reading.lexicon.vocabulary import fold, vocabulary, words

REACH = 5
"""In words, how far after a range the thing that it scores is named. Before it, that is twice as far."""
_SCALE = re.compile(
    r"(?<![\d.])(?:1 ?(?:[-–—~〜]|to|bis|à|a) ?(?:10|[3-9])(?!\d)|1 ?=|(?:10|[3-9])[- ]point)|\bout of (?:10|[3-9])\b"
)
_END_OF_SENTENCE = re.compile(r"[.!?] |[;|；。]")
_END_OF_CLAUSE = re.compile(r"[,()，（）、]| [-–—] ")
_FACTOR_LETTERS = re.compile(r"\b[SGB]\W{1,3}[OFAPL]\b|\b[SOD]\W*$|[(][SOD][)]")


def without_other_ranges(text: str) -> str:
    kept, start = [], 0
    for found in _SCALE.finditer(text):
        lead = _END_OF_SENTENCE.split(text[start : found.start()])[-1]
        tail = _END_OF_CLAUSE.split(_END_OF_SENTENCE.split(text[found.end() :], maxsplit=1)[0])[0]
        is_other = _is_denied(lead) or _numbers_things(lead, tail) or _scores_something_else(lead, tail)
        kept += [text[start : found.start()], "…" if is_other else found[0]]
        start = found.end()
    return "".join(kept) + text[start:]


def names_another_score(text: str) -> bool:
    """As 'Action cost' and 'Ease of implementation' do."""
    known = vocabulary()
    is_named = any(known.mentions(name, text) for name in ("other_scores", "other_rated_things"))
    return is_named and not known.mentions("own_rated_things", text)


def _is_denied(lead: str) -> bool:
    """As after 'not the classic' or 'instead of'."""
    known = vocabulary()
    before = words(_END_OF_CLAUSE.split(lead)[-1])[-2 * REACH :]
    for at in range(len(before), 0, -1):
        if any(known.is_one_of("denials_of_scales", " ".join(before[start:at])) for start in range(at)):
            return True
        if not any(known.is_one_of(name, before[at - 1]) for name in ("usual_scales", "fillers", "scale_words")):
            break
    return False


def _numbers_things(lead: str, tail: str) -> bool:
    """As in 'see tables 1-3' and '1-5 March'."""
    known = vocabulary()
    month = next(iter(tail.split()), "")
    is_a_date = month.istitle() and any(fold(month) == name for name, _ in known.months)
    # Several are numbered so. One 'Rating table 1-10' has the scale.
    return is_a_date or any(
        word.endswith("s") and known.is_one_of("numbered_parts", word) for word in lead.split()[-1:]
    )


def _scores_something_else(lead: str, tail: str) -> bool:
    known = vocabulary()
    if _FACTOR_LETTERS.search(lead) or any(known.mentions(f"legends_of_{each}", f"{lead} {tail}") for each in SOD):
        return False
    clause = _END_OF_CLAUSE.split(lead.rstrip(" (（"))[-1]
    if names_another_score(" ".join(clause.split()[-2 * REACH :])):
        return True
    return known.mentions("other_rankings", " ".join(tail.split()[:REACH]))
