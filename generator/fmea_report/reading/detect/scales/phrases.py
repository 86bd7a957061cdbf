"""The looser ways in which a text gives a scale: 'a five-point scale', 'out of 4', '1 = low, 5 = high'."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import cache

from fmea_report.model.fields import SOD
from fmea_report.reading.detect.cell_texts import has_digit, has_letter
from fmea_report.reading.detect.scales.other_ranges import without_other_ranges
from fmea_report.reading.detect.scales.rpn_ranges import top_for_rpn
from fmea_report.reading.lexicon.vocabulary import vocabulary

LONGEST_TEXT = 600
"""In characters. What a longer text says of a scale, it says early."""
_TOP = r"(?<![\d.])(10|[3-9])(?!\d|[.,]\d)"
_NO_UNIT = r"(?! ?(?:[A-Z%°]|[kmµ]?[gms]|min|days?|weeks?|times?|years?|months?)\b)"
_LOOSE_TO = r" ?(?:[-–—~〜]|\.{2,3}|to|through|bis|à|al?|até|至|到|から) ?"
_RANGE = re.compile(rf"(?<![\d.-])[01](?: ?\(?[^\W\d]+(?: [^\W\d]+)?\)?)?{_LOOSE_TO}{_TOP}{_NO_UNIT}")
_BETWEEN = re.compile(rf"(?i:between|zwischen|entre|tra) 1 (?:and|und|et|y|e) {_TOP}{_NO_UNIT}")
_FROM_ONE = re.compile(rf"(?i:from|von|del?|da) 1{_LOOSE_TO}{_TOP}{_NO_UNIT}|[(]1{_LOOSE_TO}{_TOP}[)]")
_STEPS = r"(?i:points?\b|levels?\b|stuf|niveaux|niveles|níveis|livelli|punt|pont|段階(?![でにの][^評採])|단계|점|级|級)"
_LEVELS = re.compile(rf"{_TOP}[- ]?{_STEPS}")
_POINT_SYSTEM = re.compile(rf"{_TOP} ?(?:分制|点満点|点法|점 ?만점|점 ?척도|(?i:[- ]point (?:\w+ )?scale))")
_OUT_OF = re.compile(rf"(?<!\d )(?<!\d)(?:\b(?i:out of|sur|sobre|max\.?|maximum) |/ ?){_TOP}{_NO_UNIT}")
_COLUMN_NUMBER = re.compile(r"(?<= / )\d\d?[.)] (.+)")
"""Under a group, 'Before / 9. Detection' is not out of 9."""
_SQUARE = re.compile(r"(?<!\d)(10|[3-6]) ?[x×*] ?\1(?: ?[x×*] ?\1)? (?i:risk|matri|scor|scal|Risiko)")
HIGHER_BAND = re.compile(r"(?<![\d.-])[2-9] ?[-–~] ?(10|[3-9])(?![\d-])")
_NAME_AFTER = re.compile(r"(?<![\d.-])(10|[1-9]) ?(?:[-–=:] ?| )(?=[^\W\d])")
_NAME_BEFORE = re.compile(r"[^\W\d] ?(?:\((10|[1-9])\)|= ?(10|[1-9])(?![\d.]\d|\d))")
_GRADED = re.compile(r"(?<![\d.])(10|[1-9]) ?= ?([^\W\d]+(?: [^\W\d]+)?)|([^\W\d]+) ?= ?(10|[1-9])\b")
_HIGHEST = re.compile(r"(?i:\bmax\w*\.?|\bfrom 1 to|\bout of|最大|最高|최대)[^\d]{0,20}(\d{2,4})(?![\d]|[.,]\d)")
_PRODUCT = re.compile(r"\w ?[×*] ?\w|\w x \w|[A-Z]x[A-Z]")
_FACTOR_LETTERS = re.compile(r"\b[SGB]\W{1,3}[OFAP]\b")
_WORD_BEFORE = re.compile(r"(?<![A-Za-zÀ-ÿ])([A-Za-zÀ-ÿ]+) $")
_WORD_AFTER = re.compile(r"[a-zà-ÿ]*+ ([A-Za-zÀ-ÿ]+)")
"""Past the end of a word that a pattern matches only the start of."""
_USUAL_HIGHEST_RPNS = (125, 1000)
"""These are the most that an RPN can be, and hardly the highest that a team happens to have."""


def tops_in_text(written: str, factors: int) -> set[int]:
    """The tops that a text around the table points to."""
    text = without_other_ranges(_in_figures(written))
    if not has_digit(text) or _scores_something_else(text):
        return set()
    tops = {int(found[1]) for found in _POINT_SYSTEM.finditer(text)}
    tops.update(int(found[1]) for found in _SQUARE.finditer(text) if _ends_as_a_scale(text[found.end() :]))
    tops.update(_by_grades(text), _by_the_highest_rpn(text, factors))
    if _speaks_of_ratings(text):
        tops.update(_of_a_scale(text, fits=_stands_as_a_scale))
    if _speaks_of_ratings(text) or mentions_a_factor(text):
        tops.update(_by_names(text))
        ranges = (found for found in _FROM_ONE.finditer(text) if _ends_as_a_scale(text[found.end() :]))
        tops.update(int(found[1] or found[2]) for found in ranges)
    return tops


def _scores_something_else(text: str) -> bool:
    """As 'Audit score out of 5' does. Only the words before the first figure say what is scored."""
    subject = re.split(r"\d", text, maxsplit=1)[0]
    is_of_factors = mentions_a_factor(text) or _FACTOR_LETTERS.search(text)
    return not is_of_factors and vocabulary().mentions("other_scores", re.split(r"[.;] ", subject)[-1].lower())


def _stands_as_a_scale(text: str, found: re.Match[str]) -> bool:
    """'Assessed on presses 1-4' and 'Rated at max 6 bar' have a word next to the figures that no scale has."""
    before = _WORD_BEFORE.search(text[: found.start()])
    has_a_noun = found.re is _RANGE and before is not None and not _is_said_of_scales(before[1])
    return not has_a_noun and _ends_as_a_scale(text[found.end() :])


def _ends_as_a_scale(rest: str) -> bool:
    after = _WORD_AFTER.match(rest)
    return after is None or _is_said_of_scales(after[1])


def _is_said_of_scales(word: str) -> bool:
    lists = ("around_scales", "fillers", "scale_words", "scoring_words", "scale_ends", "sheet_words")
    is_listed = any(vocabulary().is_one_of(name, word) for name in lists)
    is_a_factor = word in ("S", "O", "D") or mentions_a_factor(word)
    return is_listed or is_a_factor or "skal" in word.lower() or _has_a_grade(word)


def tops_in_heading(heading: str) -> set[int]:
    """Under a factor's name, any of these is its scale."""
    text = _in_figures(heading)
    if (numbered := _COLUMN_NUMBER.search(text)) and not mentions_a_factor(text[: numbered.start()]):
        text = text[: numbered.start()] + numbered[1]
    levels = [int(level) for level in _NAME_AFTER.findall(text)]
    return {*_of_a_scale(text), *_by_names(text), *(level for level in levels if level in (5, 10))}


def _in_figures(text: str) -> str:
    """With plain digits, also for the numbers that are spelt out."""
    plain = unicodedata.normalize("NFKC", text[:LONGEST_TEXT]).replace("**", "").replace("`", "")
    pattern, figures = _number_words()
    return pattern.sub(lambda found: figures[found[0].lower()], plain)


@cache
def _number_words() -> tuple[re.Pattern[str], dict[str, str]]:
    figures = {word: figure for figure, word in vocabulary().grouped("number_words")}
    return re.compile(rf"(?<![A-Za-z])(?:{'|'.join(figures)})(?=stuf|[^A-Za-z]|$)", re.IGNORECASE), figures


def _speaks_of_ratings(text: str) -> bool:
    known = vocabulary()
    is_of_scales = known.mentions("scale_words", text) or known.mentions("scoring_words", text)
    return is_of_scales or bool(_FACTOR_LETTERS.search(text)) or sum(_factors_in(text)) > 1


def mentions_a_factor(text: str) -> bool:
    return any(_factors_in(text))


def _factors_in(text: str) -> list[bool]:
    return [vocabulary().mentions(f"legends_of_{factor}", text) for factor in SOD]


def _of_a_scale(text: str, fits: Callable[[str, re.Match[str]], bool] = lambda *_: True) -> Iterator[int]:
    """'1-3 is low, 4-6 is medium' has bands, and the top is where the last of them ends."""
    bands = [int(top) for top in HIGHER_BAND.findall(text)]
    for pattern in (_RANGE, _BETWEEN, _OUT_OF, _LEVELS):
        for found in pattern.finditer(text):
            if fits(text, found) and not _counts_things(text, found) and int(found[1]) >= max(bands, default=0):
                yield int(found[1])


def _counts_things(text: str, found: re.Match[str]) -> bool:
    """As in 'steps 1-4' and '3 levels of shelving'."""
    before = text[: found.start()].split()[-1:]
    rest = text[found.end() :]
    is_of_others = rest.startswith((" of ", "-of-")) and not mentions_a_factor(rest)
    if found.re is _LEVELS and not _grades_by_levels(text):
        return True
    return is_of_others or any(vocabulary().is_one_of("counted_things", word) for word in before)


def _grades_by_levels(text: str) -> bool:
    """'Evaluated in 3 levels: system, subsystem, part' goes on to name levels that are no grades."""
    _, colon, names = text.rpartition(":")
    is_a_list = bool(colon) and names.count(",") > 1 and not has_digit(names)
    return not is_a_list or _has_a_grade(names) or _speaks_of_ratings(names)


def _by_names(text: str) -> Iterator[int]:
    """Of '1 minor, 2 major, 3 fatal', which names each level, or of '1 = none, 10 = injury', which names the ends."""
    for levels in (_NAME_AFTER.findall(text), map("".join, _NAME_BEFORE.findall(text))):
        named = set(map(int, levels))
        is_whole = len(named) > 2 and named == set(range(1, len(named) + 1))
        if (is_whole and _has_a_grade(text)) or (1 in named and max(named) in (5, 10) and text.count("=") > 1):
            yield max(named)


def _has_a_grade(text: str) -> bool:
    """Numbered instructions have none."""
    return any(word.lower() in vocabulary().grades for word in re.findall(r"[^\W\d]{3,}", text))


def _by_grades(text: str) -> Iterator[int]:
    """Of '1 = low, 5 = high' at the start of a text. After a label it may be about something else."""
    found = list(_GRADED.finditer(text))
    if len(found) < 2 or has_letter(text[: found[0].start()]):
        return
    known = vocabulary()
    names = {int(each[1] or each[4]): each[2] or each[3] for each in found}
    are_grades = all(_has_a_grade(name) or known.mentions("scale_ends", name) for name in names.values())
    if are_grades and not known.mentions("other_scores", text) and min(names) == 1 and max(names) > 2:
        yield max(names)


def _by_the_highest_rpn(text: str, factors: int) -> Iterator[int]:
    """Of 'RPN = S × O × D, at most 64'."""
    found = _HIGHEST.search(text)
    known = vocabulary()
    if not found or not known.mentions("jargon", text) or known.mentions("not_the_most", text[: found.end()]):
        return
    is_a_limit = int(found[1]) in _USUAL_HIGHEST_RPNS or _PRODUCT.search(text)
    if is_a_limit and (top := top_for_rpn(int(found[1]), factors)):
        yield top
