"""Cells to ratings. What cannot be read raises `UnreadableError` with the reason; nothing is guessed or clamped."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import filterfalse

from fmea_report.model.fields import DETECTION, OCCURRENCE, SEVERITY
from fmea_report.model.settings import ScaleLevel
from fmea_report.model.text import comparable
from fmea_report.reading.cells.dates import month_number
from fmea_report.reading.cells.flaws import Flaw, UnreadableError, unreadable
from fmea_report.reading.cells.numbers import GROUPED, plain_number
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary, words

# One failure in so many, for occurrence 1 to 10 (Ford, 1988, as Chang and Wen print it).
FAILURE_RATES = (1_500_000, 150_000, 15_000, 2_000, 400, 80, 20, 8, 3, 2)

_DOTS = "🔴🟠🟡🟢🔵🟥🟧🟨🟩⚠"
_DECIMAL = r"\d{1,3}(?:[.,]\d+)?"
_CODE = re.compile(r"(?:L|Level ?)(\d{1,2})", re.IGNORECASE)
BETWEEN_RATINGS = r" ?[/×xX*·,–-] ?"
"""As in '8/3/4' or 'S × O × D'."""
LETTERED: dict[str, re.Pattern[str]] = {
    SEVERITY: re.compile(r"S(\d\d?)"),
    OCCURRENCE: re.compile(r"[OP](\d\d?)"),
    DETECTION: re.compile(r"D(\d\d?)"),
}
_NUMBER_FIRST = re.compile(rf"({_DECIMAL}) ?(?:[-–—:=(]|\. ) ?([^\W\d][^\d]*)")
# Three words or more are a remark. '7 (4)' and '3 (or 4)' may be two ratings.
_REMARKED = re.compile(rf"({_DECIMAL}) ?\((?=.*[^\W\d])(?!.*\)\W*\d)(?:\S+ ){{2,}}\S*\)")
_CHANGED = re.compile(r"(\d\d?) ?\(([^\d()]+)\d\d?\)")
"""'4 (was 10)', if its word says so."""
_LONE_LEVEL = re.compile(
    r"(?<![A-Za-z\d.#<>≤≥±])(?<![<>≤≥] )(?<!\d,)(?<![A-Z]-)(?:10|[1-9])(?![A-Za-z\d]| ?[%°]|(?:[.,–-]| to | or )\d)"
)
"""A number that could be a rating: no part of a code, a comparison, a decimal or a share, and no start of a span."""
_LONGEST_LABEL = 2
"""In words, of what announces a second rating in a remark."""
_BETWEEN_ENTRIES = re.compile(
    r"[\n;]|(?<=\)) ?[,/|&、]? ?(?=\w)|(?<=[^\W\d]) ?[,/|、] ?(?=\d)|(?<=\d) ?[,/|、] ?(?=[^\W\d][^\d:]*:)"
)
_EXPLAINED = re.compile(r"(\d\d?) [-–—] (?:[^\W\d]\S* ){2}[^\n;]+")
"""'7 - Loses up to 2 days'. Its reason may have figures, once two words show that it is one."""
_FURTHER_ENTRY = re.compile(r"\D\d\d?(?: ?[-–—:=(] ?[^\W\d]|\)|$)")
_NUMBER_LAST = re.compile(rf"[^\W\d][^\d]*?(?:\(({_DECIMAL})\)|(?: [-–—]| ?=) ?({_DECIMAL}))")
# Two numbers with a slash or a bare comma may be a rating and its scale, or one decimal.
_NUMBERS_IN_A_ROW = re.compile(r"\d\d?(?:(?: ?[/,] ?\d\d?){2,}|(?:,? +\d\d?)+)")
_BEFORE_A_REMARK = re.compile(r" \(| [-–—] |: ")
_LABEL = re.compile(r"^[^\W\d][^\d:：]*[:：] ?(?=\d)")
_RATE = re.compile(r"[<>≤≥]?=? ?(\d{1,6}) ?(in|per|out of|von|sur|en|em|su|/|:) ?(\d[\d ,.'’]{0,14})", re.IGNORECASE)
_RANGE = re.compile(r"\[?(\d{1,3}) ?(?:[-–—−~〜]|\.{2,3}|to|bis|a|à|至|到) ?(\d{1,3})\]?", re.IGNORECASE)
_USUAL_SCALES = ((1, 5), (1, 10))
"""In a cell these remind the team of the scale, and rate nothing."""
_FOOTNOTE = re.compile(r"^(\d\d?) ?(?:[*＊†‡※]{1,3}|※\d|⁽?[¹²³⁴-⁹ᵃᵇᶜ][⁾)]?|\[\^?\w\]|\(\*\)|(?<!10)<sup>\d\)?</sup>)$")
"""It goes before the text is normalised, which would make 51 of '5¹'."""
_DRESSED = re.compile(
    r"(?P<wrap>[`$'\"]|\*\*?)(?P<wrapped>\d\d?)(?P=wrap)|(?:['’]|[~≈∼] ?|ca\. ?|approx\.? )(?P<as_text>\d\d?)"
    r"|(?P<with_unit>\d\d?) ?(?:[分点點점级級↑↓▲▼!◆◇▽∇★☆⭐]|등급|\ufe0f?\u20e3|pts?\.?|points?|punkte?)",
    re.IGNORECASE,
)
"""In Markdown's emphasis or mathematics, after an apostrophe or as an estimate, or with a trend or its unit."""
_EMPHASIS = re.compile(r"\*\*|<br ?/?>")
_CODED_LEVEL = re.compile(r"(?<![^\W_])([SOPD])(\d\d?)(?![^\W_]|[.,]\d)")
_BESIDE_A_GRADE = (
    re.compile(r"[(\[]?(?P<level>\d\d?)[)\]]? ?[/|,;]? ?(?P<name>[^\W\d][^\d]*)"),
    re.compile(r"(?P<name>[^\W\d][^\d]*?)(?: ?[/|:] ?| \[?)(?P<level>\d\d?)\]?"),
)
_SHARE = r"(?:[<>≤≥~]? ?[\d.,]+ ?(?:%|ppm)|[<>≤≥]? ?1 in [\d,. ]+)"
_WITH_ITS_RATE = re.compile(rf"(\d\d?) (?:[-–—] |\(){_SHARE}\)?|{_SHARE} ?(?:\((\d\d?)\)|= ?(\d\d?))")
_TWO_TUPLE = re.compile(r"\((?:[sS]_?)?(?P<level>\d{1,3}) ?[,;] ?(?P<shift>[-+−–]? ?(?:0?[.,]\d{1,15}|0))\)")


def range_in(written: str) -> tuple[int, int] | None:
    """The ends of '4-6'. '6-4' is none, since it may be a rating before an action and after it."""
    found = _RANGE.fullmatch(unicodedata.normalize("NFKC", written[:20]).strip())
    if not found:
        return None
    ends = int(found[1]), int(found[2])
    return ends if 0 < ends[0] < ends[1] and ends not in _USUAL_SCALES else None


def _two_tuple(text: str) -> float | None:
    """5.25 for '(s5, 0.25)'."""
    if not (found := _TWO_TUPLE.fullmatch(text)):
        return None
    shift = float(re.sub("[−–]", "-", found["shift"]).replace(" ", "").replace(",", "."))
    return int(found["level"]) + shift if abs(shift) <= 0.5 else None


def _listed(text: str) -> list[str]:
    """The entries of a list of ratings, each without a label such as 'End user:'."""
    if _NUMBERS_IN_A_ROW.fullmatch(text):
        return re.findall(r"\d+", text)
    entries = (each.strip() for each in _BETWEEN_ENTRIES.split(unicodedata.normalize("NFKC", text)))
    return [_LABEL.sub("", each) for each in entries if not vocabulary().is_placeholder(each)]


def _is_former(entry: str) -> bool:
    """As '8 (old)' is, beside another. '9 (old people)' is not."""
    remark = entry.partition("(")[2]
    return any(vocabulary().is_one_of(name, remark) for name in ("former_ratings", "old_entries"))


def _without_dot(text: str) -> str:
    """Without the coloured dot that it may start with, or that may follow a number."""
    if (number := text.rstrip("\ufe0f")[:-1].rstrip()).isdecimal() and text.rstrip("\ufe0f")[-1] in _DOTS:
        return number
    return text[1:].lstrip("\ufe0f ") if text and unicodedata.category(text[0]) == "So" else text


@lru_cache(maxsize=4096)
def _undressed(written: str) -> str:
    """A rating without the marks that say nothing of its value: '5' of '5*', '5¹' or '5分'."""
    text = _FOOTNOTE.sub(r"\1", written[:400].strip())
    text = _without_dot(" ".join(_EMPHASIS.sub(" ", unicodedata.normalize("NFKC", text)).split()))
    found = _DRESSED.fullmatch(text)
    return found["wrapped"] or found["as_text"] or found["with_unit"] if found else text


def as_number_and_name(factor: str, text: str) -> str:
    """'3 - High' for '3 High' or 'High: 3', and 'High (3)' for 'High (S3)'. '3 weeks' stays, since it has no grade."""
    if factor in LETTERED and (code := _CODED_LEVEL.search(text)) and LETTERED[factor].fullmatch(code[0]):
        text = text[: code.start()] + text[code.start(2) :]
    for pattern in _BESIDE_A_GRADE:
        if (found := pattern.fullmatch(text)) and compact(found["name"]) in _grade_names():
            return f"{found['level']} - {found['name']}"
    return text


@cache
def _grade_names() -> set[str]:
    """Without single letters: '3 h' is a time."""
    groups = ("grades", "detection_grades", "levels")
    names = {compact(name) for group in groups for _, name in vocabulary().grouped(group)}
    return {name for name in names if len(name) > 2 or not name.isascii()}


def level_name_in(text: str) -> str:
    """'High' of '🔴 High (data loss)'. 'Low - medium' and 'High (7)' stay whole, since the rest is no mere remark."""
    name, *remark = _BEFORE_A_REMARK.split(_without_dot(text), maxsplit=1)
    is_more = any(vocabulary().priority(word) or word.isdigit() for each in remark for word in words(each))
    return _without_dot(text) if is_more else name


def _before_its_remark(text: str) -> str | None:
    """'7' of '7 (stops the line for 2 days)'. None for '7 (9 if undetected)', whose remark may be a rating too."""
    known = vocabulary()
    if (found := _CHANGED.fullmatch(text)) and known.is_one_of("former_ratings", found[2]):
        return found[1]
    found = _REMARKED.fullmatch(text) or (None if _FURTHER_ENTRY.search(text) else _EXPLAINED.fullmatch(text))
    if not found:
        return None
    remark = _RATE.sub(" ", text[found.end(1) :])
    others = (each for each in _LONE_LEVEL.finditer(remark) if each[0] != found[1])
    return found[1] if not any(_may_rate(remark[: each.start()], remark[each.end() :]) for each in others) else None


def _may_rate(before: str, after: str) -> bool:
    """Whether the number between two texts is another rating, as in '9 if undetected' and 'user: 9', and no count."""
    known, last_word = vocabulary(), "".join(before.split()[-1:])
    # 'End user: 9' and '(to 3)' may rate, but 'failures last year: 2' and 'up to 5' count.
    is_brief = len(before.split()) <= _LONGEST_LABEL
    is_announced = last_word.endswith(tuple(",;(→")) or (is_brief and last_word.endswith(":"))
    if not is_announced and not (is_brief and known.is_one_of("before_second_ratings", last_word)):
        return False
    if after.lstrip()[:1].isalpha():
        return known.starts_with("after_second_ratings", after)
    return not after.startswith(("/", "-"))


def as_level(text: str) -> str:
    """'7' of '7 - Major', so that two tables agree on a rating however they write it. Any other text stays."""
    found = _NUMBER_FIRST.fullmatch(text)
    return found[1] if found else _before_its_remark(text) or text


def level_of_rate(text: str) -> float | None:
    """The occurrence of '1 in 2,000'. A rate between two levels takes the worse."""
    found = _RATE.fullmatch(text)
    if not found or not (found[3].isdigit() or GROUPED.fullmatch(found[3])):
        return None
    failures, chances = int(found[1]), int(re.sub(r"\D", "", found[3]))
    # '3/4' and '7/10' are more likely two ratings, or a rating and its scale.
    if not 0 < failures <= chances or (found[2] in "/:" and (failures != 1 or chances <= 31)):
        return None
    return next((level for level, rate in enumerate(FAILURE_RATES, 1) if failures * rate <= chances), 10)


@dataclass(frozen=True)
class RatingReader:
    """Reads ratings as numbers, ranges, 2-tuples, drop-down texts, level names and failure rates."""

    own_scales: Mapping[str, Sequence[ScaleLevel]]
    borrows_names: bool = True
    """The vocabulary's names are those of an FMEA's ten levels, and mean nothing on another scale."""

    @cached_property
    def names(self) -> dict[str, dict[str, int]]:
        """By factor, the level of each name: the team's names where it has any, and else the vocabulary's."""
        names = {}
        if self.borrows_names:
            for factor, known in vocabulary().levels.items():
                names[factor] = {comparable(name): level for level, name in enumerate(known, 1)}
        for factor, levels in self.own_scales.items():
            if own := [comparable(level.name) for level in levels if level.name]:
                # A name that the team gives to several levels says too little.
                unique = (level for level in levels if level.name and own.count(comparable(level.name)) == 1)
                names[factor] = {comparable(level.name): level.level for level in unique}
        return names

    def is_name(self, factor: str, text: str) -> bool:
        return comparable(text) in self.names.get(factor, ())

    def can_read(self, factor: str, text: str) -> bool:
        if (factor, text) not in self._readable:
            self._readable[factor, text] = self._try_to_read(factor, text)
        return self._readable[factor, text]

    @cached_property
    def _readable(self) -> dict[tuple[str, str], bool]:
        """Each sampled cell is asked about many times."""
        return {}

    def _try_to_read(self, factor: str, text: str) -> bool:
        try:
            self.read(factor, text)
        except UnreadableError:
            return False
        return True

    def read(self, factor: str, written: str) -> float:
        return max(self.read_all(factor, written))

    def read_all(self, factor: str, written: str) -> list[float]:
        """The ratings in a cell. Only a severity may have several, one for each effect. A range has its ends."""
        if factor and (ends := range_in(written)):
            return list(ends)
        try:
            return [self._read_one(factor, written)]
        except UnreadableError:
            if factor != SEVERITY or len(parts := _listed(written)) < 2:
                raise
        try:
            return [self._read_one(factor, part) for part in list(filterfalse(_is_former, parts)) or parts]
        except UnreadableError:
            raise unreadable(written, Flaw.NO_RATING) from None

    def _read_one(self, factor: str, written: str) -> float:
        text = _undressed(written)
        if (value := plain_number(text)) is not None or (value := _two_tuple(text)) is not None:
            return value
        if (level := self._of_name(factor, text)) is not None:
            return level
        if factor in LETTERED and (found := LETTERED[factor].fullmatch(text)):
            return float(found[1])
        if factor == OCCURRENCE and (of_rate := level_of_rate(text)):
            return of_rate
        if (value := self._beside_words(factor, as_number_and_name(factor, text))) is not None:
            return value
        raise unreadable(written, Flaw.NO_RATING)

    def _of_name(self, factor: str, text: str) -> int | None:
        """While a column's factor is not known, a name of the team's counts if it has one level under all of them."""
        if self.is_name(factor, text):
            return self.names[factor][comparable(text)]
        if factor:
            return self._of_remarked_name(factor, text)
        named = (each for each, levels in self.own_scales.items() if any(level.name for level in levels))
        levels = {self.names[each][comparable(text)] for each in named if self.is_name(each, text)}
        return levels.pop() if len(levels) == 1 else None

    def _of_remarked_name(self, factor: str, text: str) -> int | None:
        """The level of 'High (data loss)', among the team's own names."""
        name = level_name_in(text)
        is_own = any(level.name for level in self.own_scales.get(factor, ()))
        if not is_own or not self.is_name(factor, name):
            return None
        names_another = any(self.is_name(factor, word) for word in words(text.removeprefix(name)))
        return None if names_another else self.names[factor][comparable(name)]

    def _beside_words(self, factor: str, text: str) -> float | None:
        """The number in '7 - Major', 'Major (7)' or 'Level 7'."""
        if found := _NUMBER_FIRST.fullmatch(text):
            # A spreadsheet turns '3-4' into '3-Apr'.
            if month_number(found[2]):
                raise UnreadableError(Flaw.DATE, text)
            return float(found[1].replace(",", "."))
        if found := _CODE.fullmatch(text) or _NUMBER_LAST.fullmatch(text):
            return float(found[found.lastindex or 1].replace(",", "."))
        if factor == OCCURRENCE and (found := _WITH_ITS_RATE.fullmatch(text)):
            return float(found[found.lastindex or 1])
        if level := _before_its_remark(text):
            return float(level.replace(",", "."))
        first, _, rest = text.partition(" ")
        if first.isdecimal() and self.names.get(factor, {}).get(comparable(rest)) == int(first):
            return float(first)
        return None
