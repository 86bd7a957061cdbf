"""Dates as people type them."""

import re
from calendar import monthrange
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, timedelta

from fmea_report.model.actions import TypedDate
from fmea_report.model.reading import DateOrder
from fmea_report.reading.lexicon.answers import words_beyond
from fmea_report.reading.lexicon.vocabulary import fold, vocabulary

_YEAR_FIRST = re.compile(r"(?<!\d)(\d{4}) ?[-/.年년] ?(\d{1,2}) ?[-/.月월] ?(\d{1,2})(?!\d)")
_YEAR_LAST = re.compile(r"(?<![\d.])(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d\d)(?!\d)")
_DAY = r"(?P<day>\d{1,2})(?:st|nd|rd|th|er)?"
_MONTH = r"(?P<month>[^\W\d]{3,10})"
_GAP = r"[-/., ]{0,3}(?:de |of )?"
_NAMED = (
    re.compile(rf"(?<!\d){_DAY}{_GAP}{_MONTH}{_GAP}(?P<year>\d{{4}}|\d\d)(?!\d)"),
    re.compile(rf"\b{_MONTH}{_GAP}{_DAY}[-/., ]{{1,3}}(?P<year>\d{{4}}|\d\d)(?!\d)"),
)
_WHOLE_DAYS = (_YEAR_FIRST, _YEAR_LAST, *_NAMED)
_SHORT_YEAR_FIRST = re.compile(
    r"(?:(?P<era>R|令和)|['’]?(?=\d\d))(?P<year>\d\d?)(?P<rest>[-/.年년] ?\d\d?[-/.月월] ?\d\d?[日일]?)"
)
_BEFORE_REIWA = 2018
_WEEK = re.compile(r"\b(?:KW|CW|WK?|week) ?(\d\d?) ?[-/. ] ?(\d{4})\b", re.IGNORECASE)
_WHOLE_MONTH = re.compile(rf"\b(?:end (?:of )?)?{_MONTH}{_GAP}(?P<year>20\d\d)(?!\d)", re.IGNORECASE)
_QUARTER = re.compile(r"\bQ([1-4]) ?[-/ ] ?((?:20)?\d\d)\b")
# 'Jan-26' and '2026-01' could be part of a report's number, so they count only as the last part of a cell.
_SHORT_MONTH = re.compile(rf"(?<![^\s,;(/]){_MONTH}\.?(?:[-/]| ?['’])(?P<year>\d\d)\)?$")
_OWN_PART = r"(?:^|(?<=[,;(\n])|(?<= [-/–])) ?"
_MONTH_IN_DIGITS = (
    re.compile(rf"{_OWN_PART}(?P<year>20\d\d)[-/.](?P<month>0?[1-9]|1[0-2])\)?$"),
    re.compile(rf"{_OWN_PART}(?P<month>0?[1-9]|1[0-2])[-/.](?P<year>20\d\d)\)?$"),
    re.compile(r"(?P<year>20\d\d) ?[年년] ?(?P<month>0?[1-9]|1[0-2]) ?[月월][末底]?"),
)
_UNSPACED = re.compile(r"(20\d\d)(\d\d)(\d\d)")
_DAY_WITHOUT_YEAR = (
    re.compile(r"(?<![A-Za-z\d./#-])(?P<one>\d\d?)(?P<sign>[/.])(?P<other>\d\d?)(?![A-Za-z\d/%％-]|\.\d| %)\.?"),
    re.compile(r"(?<![\w./#-])(?P<one>\d\d)(?P<sign>-)(?P<other>\d\d)(?![A-Za-z\d/%％-])"),
    re.compile(r"(?<!\d)(?P<one>\d\d?) ?(?P<sign>[月월]) ?(?P<other>\d\d?) ?[日号일]?"),
)
_NAMED_WITHOUT_YEAR = (
    re.compile(rf"(?<![\w-]){_DAY}{_GAP}{_MONTH}\b\.?"),
    re.compile(rf"\b{_MONTH}[-/. ]{{1,2}}{_DAY}\b"),
)
_BARE_MONTH = re.compile(rf"\b{_MONTH}\b\.?(?: ?['’]\d\d\b)?")
_BARE_PERIOD = re.compile(
    r"(?<![A-Za-z\d#-])(?:(?:[KCFW]W|WK?|week|S|sem(?:aine|ana)?|sett(?:imana)?)\.? ?\d\d?(?:/\d\d)?|[QT][1-4]"
    r"|(?:[RH]|令和|平成)\d\d?[.年]\d\d?(?:[.月](?:\d\d?日?)?)?"
    r"|FY ?\d\d|\d\d?[/.]20\d\d|(?:20[0-4]\d|['’]\d\d)(?:年|[-/.](?:0?[1-9]|1[0-2]))?|\d\d? ?[月월])(?![A-Za-z\d-])",
    re.IGNORECASE,
)
_AROUND_A_DATE = " \n,;/-–()日일"
_MOST_PARTS = 5
"""Up to here, '2/3' is as likely to count the parts that are done as to be a day."""
_SPREADSHEET_EPOCH = date(1899, 12, 30)


def month_number(word: str) -> int | None:
    folded = fold(word)
    numbers = {number for month, number in vocabulary().months if len(folded) >= 3 and month.startswith(folded)}
    return numbers.pop() if len(numbers) == 1 else None


def order_shown_by(texts: Iterable[str]) -> DateOrder | None:
    """'day_first' or 'month_first', if some of the dates can be read in only that way and none in only the other."""
    orders: set[DateOrder] = set()
    for text in texts:
        if (found := _YEAR_LAST.search(text)) and found[2] != "." and (int(found[1]) > 12) != (int(found[3]) > 12):
            orders.add("day_first" if int(found[1]) > 12 else "month_first")
    return orders.pop() if len(orders) == 1 else None


def without_date(text: str) -> str:
    """What is left of 'Process engineer, 2026-03-04'."""
    for pattern in (_WEEK, _YEAR_FIRST, _YEAR_LAST, *_NAMED, _WHOLE_MONTH, _QUARTER, _SHORT_MONTH, *_MONTH_IN_DIGITS):
        text = pattern.sub(lambda found: "" if read_date(found[0]).readings else found[0], text)
    return text.strip(_AROUND_A_DATE)


def without_day(text: str) -> str:
    """The text without its dates, and without days that lack a year: '7/19', '18 Sep' or '5月20日'."""
    text = without_date(text)
    for pattern in _DAY_WITHOUT_YEAR:
        text = pattern.sub(lambda found: " " if _is_day(found) else found[0], text)
    for pattern in _NAMED_WITHOUT_YEAR:
        text = pattern.sub(_unless_month, text)
    return text.strip(_AROUND_A_DATE)


def without_time(text: str) -> str:
    """The text without anything that says when, be it only 'wk 32', 'Q3' or 'June'."""
    return _BARE_MONTH.sub(_unless_month, _BARE_PERIOD.sub(" ", without_day(text))).strip(_AROUND_A_DATE)


def names_a_day(text: str) -> bool:
    """Whether it has a date, or a day without its year. Such a day shows that something happened, but not when."""
    return bool(read_date(text).readings) or without_day(text) != without_date(text)


def names_one_day(text: str) -> bool:
    """Whether it has a date with its day and its year."""
    return bool(read_date(text).readings) and any(each.search(text) for each in _WHOLE_DAYS)


def _is_day(found: re.Match[str]) -> bool:
    one, other = int(found["one"]), int(found["other"])
    if found["sign"] == "/" and one < other <= _MOST_PARTS and not found[0].startswith("0"):
        return False
    # '1.5' is a number, and '1.5.' and '01.05' are days.
    if found["sign"] == "." and not found[0].endswith(".") and len(found["one"] + found["other"]) < 4:
        return False
    return 1 <= min(one, other) <= 12 and max(one, other) <= 31


def _unless_month(found: re.Match[str]) -> str:
    # In lower case, 'may' and 'set' are words.
    is_a_word = found[0].islower() and found[0].rstrip(".") in ("may", "set", "out", "mai", "ago", "gen", "mag")
    return " " if month_number(found["month"]) and not is_a_word else found[0]


def read_date(text: str, order: DateOrder | None = None) -> TypedDate:
    """Finds the date in a cell. With no known order, 03/04/2026 keeps both its readings."""
    if text.isdecimal() and len(text) == 5 and 30_000 < int(text) < 70_000:
        return TypedDate(text, (_SPREADSHEET_EPOCH + timedelta(int(text)),))
    if week := _WEEK.search(text):
        with suppress(ValueError):
            return TypedDate(text, (date.fromisocalendar(int(week[2]), int(week[1]), 7),))
    readings = set()
    for year, month, day in _candidates(text, order):
        with suppress(ValueError):
            readings.add(date(_full_year(year), month, day))
    return TypedDate(text, tuple(sorted(readings)))


def read_target(text: str, order: DateOrder | None) -> TypedDate:
    """The latest date of one that was put off, as in '1 Feb 2026, moved to 15 Sep 2026'."""
    found = [read_date(each[0], order) for pattern in _WHOLE_DAYS for each in pattern.finditer(text)]
    days = [each.readings for each in found if each.readings]
    if len(days) > 1 and not words_beyond(without_date(text), "postponements", "beside_postponements"):
        return TypedDate(text, max(days))
    return read_date(text, order)


def with_whole_year(text: str) -> str:
    """'2026/03/15' for '26/03/15' and for Japan's 'R8.3.15'. East Asian dates start with the year."""
    if not (found := _SHORT_YEAR_FIRST.fullmatch(text)):
        return text
    return f"{int(found['year']) + (_BEFORE_REIWA if found['era'] else 2000)}{found['rest']}"


def _full_year(year: int) -> int:
    if year >= 100:
        return year
    return year + (2000 if year < 70 else 1900)


def _candidates(text: str, order: DateOrder | None) -> list[tuple[int, int, int]]:
    if found := _YEAR_FIRST.search(text) or _UNSPACED.fullmatch(text):
        return [(int(found[1]), int(found[2]), int(found[3]))]
    if found := _YEAR_LAST.search(text):
        first, second, year = int(found[1]), int(found[3]), int(found[4])
        # Nobody who puts the month first writes dots.
        order = order or ("day_first" if found[2] == "." else None)
        both = {"day_first": (year, second, first), "month_first": (year, first, second)}
        return [both[order]] if order and max(first, second) <= 12 else list(both.values())
    return _in_words(text)


def _in_words(text: str) -> list[tuple[int, int, int]]:
    """A date with its month's name, or else the last day of a month or a quarter."""
    for pattern in _NAMED:
        for found in pattern.finditer(text):
            if month := month_number(found["month"]):
                return [(int(found["year"]), month, int(found["day"]))]
    return _end_of_period(text)


def _end_of_period(text: str) -> list[tuple[int, int, int]]:
    periods = [(int(found["year"]), month_number(found["month"])) for found in _WHOLE_MONTH.finditer(text)]
    periods += [(2000 + int(found[2]) % 100, 3 * int(found[1])) for found in _QUARTER.finditer(text)]
    if found_short := _SHORT_MONTH.search(text):
        periods.append((_full_year(int(found_short["year"])), month_number(found_short["month"])))
    for pattern in _MONTH_IN_DIGITS:
        periods += [(int(found["year"]), int(found["month"])) for found in pattern.finditer(text)]
    return [(year, month, monthrange(year, month)[1]) for year, month in periods if month][:1]
