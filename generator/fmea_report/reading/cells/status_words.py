"""The status that one text names: 'Open', '50%', 'Closed 7/19' or 'Done, see ECN 4711'."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import chain

from fmea_report.model.actions import Status
from fmea_report.reading.cells.dates import names_one_day, read_date, without_date, without_day, without_time
from fmea_report.reading.cells.lists import entries
from fmea_report.reading.lexicon.answers import (
    beyond,
    denies_work,
    hints_in,
    tells_of_intent,
    with_plain_numeros,
    without_good_news,
    words_beyond,
)
from fmea_report.reading.lexicon.vocabulary import Words, compact, find, folded_words, vocabulary, words

UNDER_WAY = (Status.OPEN, Status.DECISION_PENDING, Status.IMPLEMENTATION_PENDING)
TICKS = frozenset("✓✔☑✅√🗸🗹")
MARKS_OF_DOUBT = frozenset("?？✗✘❌")
DASHES = " -–—/."
BETWEEN_CLAUSES = re.compile(r"[,;:/&()\n，；：、（）。]|\s[-–—]\s|\.\s")
_BOXES = {"[x]": Status.COMPLETED, "[X]": Status.COMPLETED, "[ ]": Status.OPEN, "☐": Status.OPEN, "⬜": Status.OPEN}
_EMPTY_BOX = re.compile(r"(?:[-*] )?(?:\[ ?\]|[☐□⬜🔲])")
"""'[ ] Done' is not."""
_TICKED_BOX = re.compile(r"\[[xX]\]|[☒■✓✔☑✅]")
_RANK = re.compile(r"^(?:\d\d? ?[-–_] ?|C [-–=] )(?=[^\W\d])")
"""As a drop-down list has it, in '4 - Closed' or 'C - Closed'."""
_SPELT_TICK = re.compile(r"^\[[xX]\]|:(?:white|heavy)_check_mark:")
_COMPLETE_IN_A_PERIOD = re.compile(r"(?i:complete) (?:Q[1-4](?: 20\d\d)?|20\d\d)|20\d\d年(?:完成|完了)")
"""A whole quarter or year is more often a target than the time of finished work."""
_PERCENT = re.compile(r"(\d{1,3}(?:[.,]\d+)?) ?[%％]")
_ERROR_VALUE = re.compile(r"#[A-ZÄÖÜ¡¿/][A-ZÄÖÜ/_0]*[!?]|#N/?[ADV]$|#+$|Err:\d|=")
_SHARE_FIRST = re.compile(r"([1-9])/([2-9]|10) [A-Za-z]")
"""'6/8 done' may count what is done."""
_A_PART = re.compile(r"\d ?[%％]|\d (?:of|von|sur|de|su) \d")
_CODE = re.compile(
    r"(?<![A-Za-z\d])(?:[#!]\d+|(?i:v|rev)\d+(?:\.\d+)*|(?<=in )\d+\.\d+\.\d+"
    r"|(?:[A-Z]{1,8}[-_])+\d{2,}[\d./-]*|[A-Z]{2,6}\d{3,}|[A-Z]{2,6}(?:/[A-Z\d]+)*/\d{2,}"
    r"|(?=[a-f]*\d)[\da-f]{7,12}|https?://\S+|[\w/.-]*\w\.(?:py|[jt]sx?|go|rs|java|c|cpp|md|pdf|xlsx|docx|ya?ml))(?![A-Za-z\d])"
)
"""The name of a record: '#12', 'v0.4', 'CHG-2210', a commit or a link. 'L1' may be the only line that is done."""
_SIGNATURE = re.compile(r"(?<![\w.])(?:(?:[A-Z]\. ?)+[A-Z][a-z]+|[A-Z]{2}|(?:[A-Z]\.){2,3})$")
_ABBREVIATED = re.compile(r"\b([A-Z]\.|(?i:rev|ver|ref|nr)\.) ")
_LONGEST_STATUS_WORDS = 3
"""A Chinese character counts as a word."""
_LONGEST_REMARK = 160
"""In characters. A longer one has too much room for a reservation in words that we do not know."""


def is_tick(text: str) -> bool:
    return text.rstrip("\ufe0f?") in TICKS


def is_error_value(text: str) -> bool:
    """Whether a formula failed or was never calculated. One that points at a blank cell gives 0."""
    return text == "0" or bool(_ERROR_VALUE.match(text))


@lru_cache(maxsize=4096)
def is_approval(text: str) -> bool:
    """Whether it is 'OK', with at most a date."""
    is_short = 0 < len(text) < 30 and MARKS_OF_DOUBT.isdisjoint(text) and TICKS.isdisjoint(text)
    return is_short and vocabulary().is_one_of("approvals", without_time(text))


@lru_cache(maxsize=4096)
def named_status(text: str) -> Status | None:
    """The status of a text that starts by naming one. It is unclear if the rest takes something back."""
    if is_error_value(text):
        return Status.UNCLEAR
    if text in _BOXES:
        return _BOXES[text]
    if _EMPTY_BOX.match(text):
        return Status.UNCLEAR if _TICKED_BOX.search(text) else Status.OPEN
    clauses = _clauses(_SPELT_TICK.sub("✓", _RANK.sub("", text)))
    said = list(map(status_of_clause, clauses))
    if Status.COMPLETED in said:
        return _with_word_for_done(text, clauses, said)
    if not said or not said[0]:
        return Status.UNCLEAR if starts_as_done(text) else None
    if said[0] in UNDER_WAY:
        return said[0] if set(said) <= {*UNDER_WAY, None} else Status.UNCLEAR
    return said[0] if len(set(said)) == 1 and MARKS_OF_DOUBT.isdisjoint(text) else Status.UNCLEAR


def _with_word_for_done(text: str, clauses: list[str], said: list[Status | None]) -> Status:
    """Completed, if all else is known to be harmless."""
    share = _SHARE_FIRST.match(text)
    if not MARKS_OF_DOUBT.isdisjoint(text) or may_lie_ahead(text) or (share and int(share[1]) < int(share[2])):
        return Status.UNCLEAR
    for clause, status in zip(clauses, said, strict=True):
        if status != Status.COMPLETED and (status or not (_adds_nothing(clause) or _tells_of_work(clause))):
            return Status.UNCLEAR
    return Status.COMPLETED


def may_lie_ahead(text: str, *, is_account: bool = False) -> bool:
    """Whether it gives a state and a time, as 'In service 2031' does, with nothing to show that the time has come.

    Nobody plans for a day without its year in such words, and the account of an action taken gives the day of the work.
    """
    known = vocabulary()
    if known.mentions("times_ahead", text):
        return True
    if _COMPLETE_IN_A_PERIOD.fullmatch(text):
        return True
    if not known.mentions("states", text) or known.mentions("times_past", text):
        return False
    # 'Done, in service 2024' has a word in the past tense.
    rest = " ".join(words_beyond(text, "states"))
    if known.mentions("plainly_done", rest) or "accomplished" in hints_in(rest):
        return False
    plain = _CODE.sub(" ", text)
    if names_one_day(plain):
        return not is_account
    return bool(read_date(plain).readings) or without_time(plain) != without_day(plain)


def _clauses(text: str) -> list[str]:
    """The parts of a text, without their labels, dates, codes and good news."""
    clauses = []
    for entry in entries(text):
        plain = without_time(_CODE.sub(" ", without_date(without_good_news(_without_occasion(entry.text)))))
        # The point of an initial or of 'rev.' ends no sentence.
        clauses += BETWEEN_CLAUSES.split(_ABBREVIATED.sub(r"\1", with_plain_numeros(plain)))
    return [clause.strip() for clause in clauses if clause.strip(DASHES)]


def _without_occasion(text: str) -> str:
    """'Completed' of 'Completed Oct outage'. 'Complete Oct outage' and 'Done at shutdown' may be plans."""
    found = _dated_occasion().fullmatch(text) if len(text) < _LONGEST_REMARK else None
    if not found or without_time(found["time"]) or vocabulary().is_one_of("tenseless", found["status"]):
        return text
    return found["status"] if vocabulary().status(found["status"]) == Status.COMPLETED else text


@cache
def _dated_occasion() -> re.Pattern[str]:
    before = "|".join(sorted(vocabulary().listed("before_occasions"), key=len, reverse=True))
    occasions = "|".join(vocabulary().listed("occasions"))
    time = r"(?P<time>\w+\.?(?: \d{4})?)"
    return re.compile(rf"(?P<status>\w+),?(?: (?:{before}|-))? {time} (?:{occasions})\.?", re.IGNORECASE)


def status_of_clause(clause: str) -> Status | None:
    """The status of 'Done', '50% done', '✓' or 'Closed per ECN 4711'."""
    rest = _PERCENT.sub("", clause)
    named = vocabulary().status(rest) or (Status.COMPLETED if _says_only_done(rest) else None)
    if compact(rest) and not named:
        return None
    if (share := _PERCENT.search(clause)) and named in (None, Status.COMPLETED):
        return Status.COMPLETED if float(share[1].replace(",", ".")) == 100 else Status.OPEN
    return named or (None if TICKS.isdisjoint(clause) else Status.COMPLETED)


def _says_only_done(clause: str) -> bool:
    """Whether it has a word for done or a tick, and beside that nothing of weight."""
    if len(clause) > _LONGEST_REMARK:
        return False
    folded = folded_words(clause)
    rest = beyond(folded, _words_for_done())
    if len(rest) == len(folded) and TICKS.isdisjoint(clause):
        return False
    return not _is_about_one_step(clause) and _are_harmless(rest, clause)


def _is_about_one_step(clause: str) -> bool:
    """Whether it is the like of 'Report done' or 'Engineering complete', or is an order: 'Complete in Q3'."""
    known = vocabulary()
    if known.starts_with("records", clause):
        return not any(map(str.isdigit, clause))
    first, _, rest = clause.partition(" ")
    is_an_order = rest and known.is_one_of("tenseless", first) and not _goes_on_as_done(rest)
    return bool(is_an_order) or known.starts_with("roles", clause)


def _goes_on_as_done(rest: str) -> bool:
    return not compact(rest) or any(vocabulary().starts_with(each, rest) for each in ("citing", "status_joiners"))


@cache
def _words_for_done() -> set[Words]:
    """Without 'yes' and its like, of which 'y' and 'si' are everyday words in Spanish."""
    done = (term for status, term in vocabulary().grouped("statuses") if status == Status.COMPLETED)
    phrases = {folded_words(term) for term in done if "%" not in term}
    return phrases - vocabulary().lists["ticks"] - vocabulary().lists["affirmations"]


def _adds_nothing(clause: str) -> bool:
    return _are_harmless(folded_words(clause), clause)


def _are_harmless(folded: Sequence[str], clause: str) -> bool:
    """Whether these words of a clause only agree, cite a record, or say who did the work."""
    known, text = vocabulary(), " ".join(folded)
    if known.mentions("qualifiers", clause) or hints_in(text) & {"unfinished", "refusals", "deliberations"}:
        return False
    rest = words_beyond(text, "beside_done", "approvals", "citing", "records", "roles")
    if known.mentions("records", text):
        rest = [word for word in rest if len(word) > 1 and not any(map(str.isdigit, word))]
    if (signature := _SIGNATURE.search(clause)) and not known.is_one_of("objections", signature[0]):
        rest = [word for word in rest if word not in folded_words(signature[0])]
    return not rest and not _is_left_hanging(folded, clause)


def _is_left_hanging(folded: Sequence[str], clause: str) -> bool:
    """Whether it is what a deadline or a denial leaves: 'Done by' of 'Done by 7/19', or 'No' of 'No, done'."""
    if not folded:
        return False
    is_denied = vocabulary().starts_with("denials", clause) and not any(map(str.isdigit, clause))
    return is_denied or vocabulary().is_one_of("deadlines", folded[-1])


def _tells_of_work(clause: str) -> bool:
    """Whether it tells of work, with no word that limits it."""
    hints = hints_in(clause)
    if len(clause) > _LONGEST_REMARK or not hints or not hints <= {"accomplished", "works", "forecasts"}:
        return False
    is_limited = vocabulary().mentions("qualifiers", clause) or denies_work(clause) or _A_PART.search(clause)
    return not is_limited and not vocabulary().is_one_of("deadlines", words(clause)[-1])


@lru_cache(maxsize=4096)
def reports_work(text: str, *, is_rerated: bool = False) -> bool:
    """Whether a status cell says in the team's own words that the work is in effect: 'Guard fitted 7/19'.

    'Procedure updated' may be one step of the work, and counts only beside new ratings.
    """
    lists = ("in_effect", "in_force") if is_rerated else ("in_effect",)
    if not any(vocabulary().mentions(each, text) for each in lists) or not MARKS_OF_DOUBT.isdisjoint(text):
        return False
    first, *others = _clauses(text) or [""]
    if _SHARE_FIRST.match(text) or may_lie_ahead(text) or not _is_about_the_work(first):
        return False
    return _ends_in_effect(first, lists) and all(
        _tells_of_work(each) or _adds_nothing(each) for each in (first, *others)
    )


def _is_about_the_work(clause: str) -> bool:
    """'Workaround in place' and 'Check guard fitted' are not. 'Control plan' is no mere plan."""
    known = vocabulary()
    is_of_a_step = known.mentions("not_the_work", clause) or known.starts_with("checking", clause)
    return not tells_of_intent(clause) and (not is_of_a_step or known.mentions("kinds_of_work", clause))


def _ends_in_effect(clause: str, lists: Sequence[str]) -> bool:
    """'Guard fitted' does. 'Added' may be about the action itself, and 'Guard fitted on line 1' about a part."""
    folded = folded_words(clause)
    for phrase in chain.from_iterable(vocabulary().lists[each] for each in lists):
        if found := find(phrase, folded):
            before, after = " ".join(folded[: found.start]), " ".join(folded[found.stop :])
            if words_beyond(before, "beside_done") and not words_beyond(after, "beside_done", "accomplished"):
                return True
    return False


def starts_as_done(text: str) -> bool:
    first = words(text[:60])[:_LONGEST_STATUS_WORDS]
    starts = (compact(" ".join(first[:size])) for size in range(1, len(first) + 1))
    return any(vocabulary().statuses.get(start) == Status.COMPLETED for start in starts)
