"""Tells the wording of a failure from that of the keys, tallies and sign-offs that stand around a table."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from enum import IntEnum
from functools import lru_cache

from fmea_report.model.fields import SOD
from fmea_report.reading.detect.columns.candidate import looks
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary, words

LONGEST_TERM = 40
"""In characters, of a heading, a title or a grade."""
LONGEST_NAME = 5
"""In words, of what is surely no sentence."""
_NUMBER = r"\d+(?:[.,]\d+)?"
_BARE_FIGURE = re.compile(r"[\W\d_]*\d[\W\d_]*|_{4,}|\.{6,}")
_COMPARISON = rf"(?:{_NUMBER} ?[<≤]=? ?)?(?:[A-Z]{{1,3}} ?)?[<>≤≥≦≧＜＞]=? ?{_NUMBER}"
_SPAN = rf"(?:[A-Z]{{3}}:? ?)?{_NUMBER} ?(?:[-–—~～]|to|bis|à|a|至) ?{_NUMBER}"
_OPEN_END = (
    rf"(?i:over|above|under|below|up to|über|unter|ab|bis|plus de|más de|acima de|oltre|mayor a|mayor que) {_NUMBER}"
    rf"|(?:大于|大於|超过) ?{_NUMBER}"
    rf"|{_NUMBER} ?(?:\+|以上|以下|未満|이상|이하|미만|(?:and|or) (?:above|more|over|higher|less|below))"
)
_BAND = re.compile(f"{_COMPARISON}|{_SPAN}|{_OPEN_END}")
_OF_A_KEY = re.compile(r"(?:\d\d? ?= ?|[^\W\d]{1,8} = )[^\W\d].*|\d+ in [\d,. ]+")
_PAGE = re.compile(
    r"(?i:page|sheet|seite|blatt|p[aá]gina|p[aá]g\.?|hoja|folha|foglio|feuille):? \d+ ?(?:of|von|de|di|sur|/) ?\d+"
    r"|[第共] ?\d+ ?[页頁][ ,，/]*[第共] ?\d+ ?[页頁]|\d+ ?/ ?\d+ ?(?:ページ|頁|页|페이지|쪽)"
)
_NAMED_LIMIT = re.compile(r"([^\W\d][^\d:=]{2,24}?) ?[:=]? ?\d{2,4}")
_COLUMN_NUMBER = re.compile(r"[(\[]?(\d{1,2})[)\].]?(?: ?[=(][\d x×*·()]+)?")
"""Such as '(7)', or '10 = 5 × 7 × 9'."""
_PROMPT = re.compile(r"<+[^<>]+>+|\[[^][]+\]|\{+[^{}]+\}+")
_DIGITS = re.compile(r"\d+")
_BRACKETS = re.compile(r"[(（].*")


class Oddness(IntEnum):
    """How unlike the name of an item, a failure, an effect or a cause a text is."""

    PLAIN = 0
    TERM = 1
    """A grade, a status, a role or a heading. A few failures are named so: 'Open', 'High'."""
    FIGURE = 2
    """A number, a band, a date or a line to sign on."""
    JARGON = 3
    """It speaks of the FMEA itself, as 'Highest RPN' does."""


@lru_cache(maxsize=1024)
def oddness_of(text: str) -> Oddness:
    known = vocabulary()
    if tells_of_a_fault(text):
        return Oddness.PLAIN
    if known.mentions("jargon", text) or numbers_a_page(text):
        return Oddness.JARGON
    if is_figure(text):
        return Oddness.FIGURE
    if len(text) > LONGEST_TERM:
        return Oddness.PLAIN
    is_term = looks.is_grade(text) or known.status(text) or is_a_role(text) or is_heading(text)
    return Oddness.TERM if is_term or known.is_one_of("verdicts", text) else Oddness.PLAIN


def numbers_a_page(text: str) -> bool:
    """Whether it is the like of 'Page 2 of 3'."""
    return bool(_PAGE.fullmatch(text))


def numbers_the_columns(line: Iterable[str]) -> bool:
    """Whether it has only rising numbers, and more of them than three ratings."""
    found = [_COLUMN_NUMBER.fullmatch(unicodedata.normalize("NFKC", text)) for text in line if text]
    numbers = [int(each[1]) for each in found if each]
    return len(numbers) == len(found) > len(SOD) and numbers == sorted(set(numbers))


def is_a_prompt(text: str) -> bool:
    """Whether it is the like of '<failure mode>' or '[Cause]'."""
    return bool(_PROMPT.fullmatch(text))


def tells_of_a_fault(text: str) -> bool:
    """'FMEA not updated' does. 'Not acceptable' is a key's verdict."""
    return vocabulary().mentions("faults", text) and not vocabulary().mentions("verdicts", text)


def is_figure(text: str) -> bool:
    if _BARE_FIGURE.fullmatch(text[:LONGEST_TERM]) or _OF_A_KEY.fullmatch(text):
        return True
    return is_band(text) or _is_a_named_band(text)


def _is_a_named_band(text: str) -> bool:
    """Whether it is the like of '1-20 Low' or 'Red: > 100'. 'Pressure > 5' is none."""
    if len(text) > LONGEST_TERM or not (found := _BAND.search(text)):
        return False
    names = [name for part in (text[: found.start()], text[found.end() :]) if (name := part.strip(" :=()-–"))]
    return bool(names) and (looks.is_grade(names[0]) or vocabulary().is_one_of("verdicts", names[0]))


def is_band(text: str) -> bool:
    """Whether it is the like of '50-99', 'RPN ≥ 100' or 'over 125'."""
    return len(text) < LONGEST_TERM and bool(_BAND.fullmatch(text))


def sets_a_limit(text: str) -> bool:
    """Whether it says which rows to act on, as 'Over 100 = do first' does. 'Over 200 °C' and 'Output = 0' do not."""
    known = vocabulary()
    if found := _NAMED_LIMIT.fullmatch(text):
        return known.is_one_of("limits", found[1])
    opening = _BAND.search(text[:LONGEST_TERM]) or known.starts_with("marked_rows", text)
    return bool(opening) and known.mentions("calls_to_act", _DIGITS.sub(" ", text))


def is_a_role(text: str) -> bool:
    """'Plant manager' is one, and 'Operator error' is not."""
    return 0 < len(parts := text.split()) <= 2 and vocabulary().is_one_of("roles", parts[-1])


def is_heading(text: str) -> bool:
    """Whether it could head a column of the FMEA, or of a table around it."""
    if len(text) > LONGEST_TERM:
        return False
    lists = ("legends", "team_headings", "aside_headings", "summaries", "footers", "before", "after")
    is_listed = any(vocabulary().is_one_of(name, text) for name in lists)
    return is_listed or compact(text) in vocabulary().history_headings or interpret(text).is_exact


def is_label_of_a_form(text: str) -> bool:
    """Whether it is the like of 'Class' or 'Review due', which no one would write for an id."""
    return " " in text or is_heading(text) or bool(vocabulary().label(text))


def reads_as_a_name(text: str) -> bool:
    """Whether it is worded as an item or a failure is: no sentence, no abbreviation and no numbered note."""
    is_short = len(text.split()) <= LONGEST_NAME and not text.endswith((".", ":", "?", "。"))
    return is_short and text[:1].isalpha() and not text.isupper() and oddness_of(text) <= Oddness.TERM


def is_a_lone_title(texts: Sequence[str]) -> bool:
    """Whether a line has nothing but the title of an aside."""
    return len(texts) == 1 and titles_an_aside(texts[0])


def titles_an_aside(text: str) -> bool:
    """Whether it is a title such as 'Risk matrix', 'Top 5 risks' or 'Abbreviations:'. 'Key switch' is none."""
    known, title = vocabulary(), _BRACKETS.sub("", text)
    if len(title) > LONGEST_TERM:
        return False
    unnumbered = " ".join(word for word in words(title) if not word.isdigit())
    return any(known.says_only(name, unnumbered) for name in ("aside_titles", "notes"))
