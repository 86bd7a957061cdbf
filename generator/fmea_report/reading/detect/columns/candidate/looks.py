"""What a single cell looks like."""

import re
import unicodedata

from fmea_report.reading.cells.dates import read_date
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary, words

LONGEST_DATE = 24
"""In characters, with a time of day. A longer cell that starts with a date is a note."""
DATE = re.compile(r"\d{4} ?[-/.年] ?\d\d?(?: ?[-/.月] ?\d\d?)?|\d\d?[-/. ](?:\d\d?|[^\W\d]{3,9})[-/. ]\d{2,4}")
"""The look of a date. Whether it is one, and which, is for the reader of actions."""
CODE = re.compile(r"[A-Za-z]{0,4}[-_]?[\d.]+")
STEP_CODE = re.compile(r"(?:OP[-. ]?)?(\d{1,4})", re.IGNORECASE)
REFERENCES = re.compile(r"(?:[A-Z]{1,8}(?:[-_][A-Z]{1,8}){0,3}[-_][A-Z]?\d[\d.]*+[a-z]?[,;/ ]*+)+")
"""Such as 'REQ-PAY-010, REQ-LED-002'."""
CITATIONS = re.compile(r"\[\d+\](?:,? ?\[\d+\])+|\[\d+(?:, ?\d+)+\]")
"""Several sources, as in '[1][2]' or '[3, 5]'."""
_PATH = re.compile(r"(?:[\w.-]++/)++[\w-]+\.[a-z]{1,4}(?::\d+)?")
NUMBERED_LABEL = re.compile(r"[^\W\d]+ \d\d?")
IDENTIFIER = re.compile(r"^\S*(?:`|[^\W_]_[^\W_])")
_RANK = re.compile(r"\b[A-Z]?\d\b")
QUANTITY = re.compile(r"\d ?[hml]|\d L")
"""Hours, metres and litres, which are not high, medium and low."""
_INITIALLED = re.compile(r"(?:[A-Z]\. ?)+[A-Z][^\W\d]+")
ID = re.compile(r"(?=.*\d)[A-Za-z\d][A-Za-z\d._/-]{0,15}")
_PERIOD = re.compile(
    r"(?:20\d\d[- ]?)?(?:Q[1-4]|[CKW]?W(?:k|eek)? ?\d\d?(?:\d\d)?|Sprint \d+)\b|[^\W\d]{3,9}[-. ]+(?:20)?\d\d$",
    re.IGNORECASE,
)
_MARK_OF_PROGRESS = re.compile(r"(?:\d?\d?[05]) ?[%％]|[✓✔☑✅√🗸☐✗✘❌]\ufe0f?")
"""A tick, or a round percentage. One that was calculated is seldom round."""
FLAG = re.compile(r"[A-Zx]{1,4}")
_END_OF_CLAUSE = re.compile(r"[,;:(\n，（]| [-–—] | \d")
_EAST_ASIAN_PHRASE = re.compile(r"[\u3041-\u9fff]{4}")


def is_date(cell: str) -> bool:
    return len(cell) <= LONGEST_DATE and bool(DATE.match(cell))


def is_period(cell: str) -> bool:
    """Whether it names a quarter, a week or a month."""
    is_a_reference = REFERENCES.fullmatch(cell) and not read_date(cell).readings  # 'CAPA-12', but not 'MAR-27'
    return len(cell) <= LONGEST_DATE and bool(_PERIOD.match(cell)) and not is_a_reference


def is_reference(cell: str) -> bool:
    """Whether it points elsewhere, by codes or by a file's path."""
    return bool(REFERENCES.fullmatch(cell) or _PATH.fullmatch(cell))


def is_phrase(cell: str) -> bool:
    return " " in cell or bool(_EAST_ASIAN_PHRASE.search(cell))


def is_person(cell: str) -> bool:
    """Whether it is the like of 'Operator' or 'A. Name'. 'Operator error' is no person."""
    return bool(_INITIALLED.fullmatch(cell)) or vocabulary().is_one_of("roles", cell)


def first_clause(cell: str) -> str:
    return _END_OF_CLAUSE.split(cell[:60])[0]


def tells_progress(cell: str) -> bool:
    return bool(_MARK_OF_PROGRESS.fullmatch(cell)) or bool(vocabulary().status(first_clause(cell)))


def is_grade(cell: str) -> bool:
    return not QUANTITY.fullmatch(cell) and compact(_RANK.sub("", cell[:40])) in vocabulary().grades


def is_symbol(cell: str) -> bool:
    signs = cell.replace("\ufe0f", "").replace(" ", "")
    return 0 < len(signs) <= 3 and all(unicodedata.category(sign) in ("So", "Sm") or sign in "*!" for sign in signs)


def is_special_mark(cell: str) -> bool:
    codes = words(cell[:20])
    return all(vocabulary().is_one_of("special_marks", code) for code in codes) if codes else is_symbol(cell)


def is_role(cell: str) -> bool:
    """'Line lead' and 'Responsable qualité' are roles, but 'Train each operator' is none."""
    known, parts = vocabulary(), cell.split()
    return known.mentions("roles", cell) if len(parts) < 3 else known.starts_with("roles", cell)
