"""Whether a value can be what its label says."""

import re

from fmea_report.reading.apply.title_fields.wording import is_a_bare_date, is_a_revision, is_only_a_date
from fmea_report.reading.cells.dates import read_date
from fmea_report.reading.lexicon.title_labels import is_only_a_title
from fmea_report.reading.lexicon.vocabulary import vocabulary

TOPIC_OF_FIELD = {
    "number": "number",
    "subject": "subject",
    "scope": "subject",
    "revision": "revision",
    "created": "date",
    "revised": "date",
    "prepared_by": "team",
    "team": "team",
}
LONGEST_CODE, LONGEST_SUBJECT = 40, 150
_LONGEST = {"number": LONGEST_CODE, "subject": LONGEST_SUBJECT, "scope": 250, "prepared_by": 120, "team": 600}
_DATES = ("created", "revised", "date")
_WORD = re.compile(r"(?<![\w./-])[^\W\d_][^\W\d_A-Z]{3,}(?![\w./-])")
_LOOSE_DATE = re.compile(
    r"(?:[^\W\d]{3,10} ){0,2}20\d\d(?:[-/ ][QH]\d|-\d\d-[xX?]{2})?|FY ?(?:20)?\d\d"
    r"|(?i:[KCW]W|week) ?\d\d?[,/ ]+(?:20)?\d\d|\w{1,4}年\d{1,2}月(?:\d{1,2}日)?"
)
"""'Spring 2026', '2026-Q2', 'KW 12/26', or a year of an era. They date the FMEA, though no day can be worked out."""
_NO_NAME = re.compile(r"[:?]$|^[{\[<#]|://")
"""It leads on, asks, is a template's blank, or is a link."""
_LETTERED_CODE = re.compile(r"[A-Z]{2,}(?:[-_][A-Z]+)+")


def suits(key: str, value: str) -> bool:
    """'Meeting: weekly' gives no date, and 'Document: see the manual' no number. `key` is a field or a topic."""
    if key in _DATES:
        return bool(read_date(value).readings or _LOOSE_DATE.fullmatch(value))
    if key == "number":
        return len(value) <= LONGEST_CODE and _is_a_code(value) and not is_a_bare_date(value)
    if key == "revision":
        return len(value) <= LONGEST_CODE
    is_a_name = any(map(str.isalpha, value)) and not is_a_bare_date(value)
    return is_a_name and not is_only_a_title(value) and not vocabulary().is_placeholder(value)


def plainly_suits(key: str, value: str) -> bool:
    """The same outside a title block, where a label may also open a sentence or a definition."""
    if key in _DATES:
        date = value.partition(" (")[0]
        return is_only_a_date(date) or bool(_LOOSE_DATE.fullmatch(date))
    if key == "revision":
        return is_a_revision(re.sub(r"^(?i:rev\.? ?)", "", value))
    if len(value) > _LONGEST[key] or _NO_NAME.search(value) or vocabulary().is_nothing(value):
        return False
    return suits(key, value) and (key == "number" or not (is_only_a_date(value) or _explains(value)))


def _is_a_code(value: str) -> bool:
    if any(map(str.isdigit, value)):
        return not _WORD.search(value.partition("(")[0])
    return bool(_LETTERED_CODE.fullmatch(value))


def _explains(value: str) -> bool:
    """As a key to the columns does: 'Item: the part that is analysed'."""
    return vocabulary().mentions("explaining_words", " ".join(value.split()[:5]))
