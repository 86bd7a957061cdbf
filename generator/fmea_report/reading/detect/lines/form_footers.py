"""Tells a printed form's footer: its number and revision, the page, the paper, the company, how long it is kept."""

import re
import unicodedata
from collections.abc import Sequence
from enum import IntEnum

from fmea_report.reading.detect.cell_texts import has_digit, has_letter
from fmea_report.reading.detect.lines.wording import numbers_a_page, tells_of_a_fault
from fmea_report.reading.lexicon.vocabulary import vocabulary, words

LONGEST = 160
"""In characters, of one text of a footer."""
MOST_TEXTS = 6
_PAPER = re.compile(r"[AB][345] ?\(?\d{3} ?(?:mm)? ?[x×*] ?\d{3} ?(?:mm)?\)?.{0,20}|\d{3} ?mm ?[x×] ?\d{3} ?mm.{0,30}")
_BARE_PAGE = re.compile(r"[-–] ?\d{1,3} ?[-–]|(?i:page|pag\.?|pág\.?|p\.|seite|página|pagina) \d{1,3}")
_FILE = re.compile(r"(?:(?:[A-Z]:|\\)\\.*|\S*)\.(?i:xls[xmb]?|docx?|ods)|(?:[A-Z]:|\\)\\.+\\.*")
_CODE = re.compile(r"(?=\S*\d)[A-Z]+(?:[-_/.][A-Z\d]+)+|[A-Z]{1,4} ?\d[\d.]*-\d+|[A-Z]{2,4}\d{2,}")
_FORM_CODE = re.compile(r"(?:QF|QR|FRM|FOR|FB|SOP)[-/ ]")
_EDITION = re.compile(r"(?i:\b(?:rev|revision|ver|version|issue|ind|indice|ed|stand)\b)[.:]? ?[A-Z]?\d*\b|\b[A-Z]/\d\b")
_DATE_OR_PAGE = re.compile(r"(?:\d\d?[ -])?[^\W\d]{3,9}[ -]20\d\d|\d{1,4}(?: ?[./-] ?\d{1,4}){1,2}")
_FULL_DATE = re.compile(
    r"(?:\d\d?[ -])?(?:Jan|Feb|M[aä][ryi]|Apr|Ju[nl]|Aug|Sep|O[ck]t|Nov|De[cz])[a-z]*[ -]20\d\d"
    r"|\d{1,4}([./-])\d\d?\1\d{2,4}"
)
_SHORT_EDITION = re.compile(r"^[vV]\d+(?:\.\d+)?\b")
_ADDRESS = re.compile(r"(?:www\.|https?://)\S+|(?i:tel|phone|fax)\b[.:]? ?[\d +()/-]{6,}|ISO ?\d{4,5}(?::\d{4})?")
_SEPARATORS = re.compile(r"[\s()\[\],;:|/.–-]+")


class _Sign(IntEnum):
    """How surely a text belongs to a footer."""

    NONE = 0
    SLIGHT = 1
    """A code, a company or 'Keep for 3 years', which may as well be a part, its supplier or an action."""
    STRONG = 2
    """A form's number or a term of retention. In the column of controls, it may be one."""
    SURE = 3
    """A page's number, the paper's size or 'For internal use only'."""


def is_a_form_footer(texts: Sequence[str], failure_texts: Sequence[str] = ()) -> bool:
    """Whether a line's texts are a form's footer. One of them may be unknown, but hardly one of its `failure_texts`."""
    if not 0 < len(texts) <= MOST_TEXTS:
        return False
    signs = [_sign_of(text) for text in texts]
    unknown = [text for text, sign in zip(texts, signs, strict=True) if not sign]
    if len(unknown) > 1 or any(map(tells_of_a_fault, unknown)):
        return False
    if not unknown:
        return sum(signs) >= _Sign.STRONG
    is_outweighed = len(texts) > 2 or unknown[0] not in failure_texts
    return max(signs) >= _Sign.STRONG and is_outweighed


def is_surely_a_form_footer(texts: Sequence[str]) -> bool:
    """Whether they could be no further control or evidence either."""
    return is_a_form_footer(texts, texts) and _Sign.SURE in map(_sign_of, texts)


def is_an_edition(text: str) -> bool:
    """Whether it is only the like of 'Rev B', 'v2' or 'As of March 2025'."""
    rest = _FULL_DATE.sub(" ", _EDITION.sub(" ", _SHORT_EDITION.sub(" ", text[:LONGEST])))
    is_bare = not any(map(str.isalnum, rest)) or vocabulary().is_one_of("date_leads", rest)
    is_more_than_a_word = len(text.split()) > 1 or has_digit(text)
    return is_bare and rest != text and is_more_than_a_word


def _sign_of(written: str) -> _Sign:
    if len(written) > LONGEST:
        return _Sign.NONE
    text = " ".join(unicodedata.normalize("NFKC", written).split())
    if numbers_a_page(text) or _BARE_PAGE.fullmatch(text) or _PAPER.fullmatch(text) or _restricts_use(text):
        return _Sign.SURE
    if tells_of_a_fault(text):
        return _Sign.NONE
    if _FILE.fullmatch(text) or _numbers_a_form(text) or _says_how_long_it_is_kept(text):
        return _Sign.STRONG
    return _lesser_sign_of(text)


def _lesser_sign_of(text: str) -> _Sign:
    if _has_only_codes(text):
        is_of_a_form = _EDITION.search(text) or _FORM_CODE.match(text)
        return _Sign.STRONG if _CODE.search(text) and is_of_a_form else _Sign.SLIGHT
    is_slight = _ADDRESS.fullmatch(text) or _names_a_company(text) or vocabulary().starts_with("orders_to_keep", text)
    return _Sign.SLIGHT if is_slight else _Sign.NONE


def _restricts_use(text: str) -> bool:
    """'Confidential' does, and 'Confidential data leaked' does not."""
    return vocabulary().is_one_of("secrecy_marks", text) or vocabulary().mentions("terms_of_use", text)


def _numbers_a_form(text: str) -> bool:
    """Whether it is the like of 'Form no. QF-12, Rev. 3'. 'Form 2 bends' is none."""
    rest = " ".join(word for word in words(_without_codes(text)) if not word.isdigit())
    return has_digit(text) and vocabulary().is_one_of("form_numbers", rest)


def _says_how_long_it_is_kept(text: str) -> bool:
    known = vocabulary()
    return known.starts_with("retentions", text) and known.mentions("terms_of_retention", re.sub(r"\d+", " ", text))


def _has_only_codes(text: str) -> bool:
    rest = _SEPARATORS.sub("", _without_codes(text))
    return not text.isdecimal() and rest != _SEPARATORS.sub("", text) and not has_letter(rest)


def _without_codes(text: str) -> str:
    for pattern in (_EDITION, _CODE, _DATE_OR_PAGE):
        text = pattern.sub(" ", text)
    return text


def _names_a_company(text: str) -> bool:
    return len(text.split()) < 8 and vocabulary().mentions("companies", text)
