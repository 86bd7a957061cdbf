"""Tells the status of an action from its cells. Only positive evidence completes one."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from fmea_report.model import fields
from fmea_report.model.actions import Status
from fmea_report.model.fields import Field
from fmea_report.reading.cells.accounts import Telling, telling_of
from fmea_report.reading.cells.dates import names_a_day, read_date, without_date, without_day, without_time
from fmea_report.reading.cells.lists import entries
from fmea_report.reading.cells.status_words import (
    BETWEEN_CLAUSES,
    DASHES,
    MARKS_OF_DOUBT,
    TICKS,
    is_approval,
    is_error_value,
    may_lie_ahead,
    named_status,
    reports_work,
    starts_as_done,
    status_of_clause,
)
from fmea_report.reading.cells.status_words import UNDER_WAY as UNDER_WAY
from fmea_report.reading.lexicon.answers import (
    declines_action,
    denies_work,
    hints_in,
    is_cross,
    starts_with_denial,
    without_good_news,
)
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary

_BETWEEN_MARKS = re.compile(r"[:：()（）\[\]]|\s[-–—]\s")
_BETWEEN_DETAILS = re.compile(r"[\n;；，]|,\s|\s[-–—/]\s")
_RAISES_A_VALUE = re.compile(r"\braised (?:to|from) \d+(?!\d|st|nd|rd|th)", re.IGNORECASE)
"""Unlike a raised order, this is the work itself."""
_PURPOSE = re.compile(
    r"(?P<work>[^;.]{,200}?)(?<!,) (?:that|which|so) (?P<aim>[^;,.]{,60}?\bwill (?!be )[^;,.]{,99})\.?"
)
_A_WEEK = re.compile(r"\b[KC]W ?\d\d?\b")
_FIRST_WORD = re.compile(r"[^\W\d]+")


class StatusVerdict(NamedTuple):
    status: Status
    field: Field
    """The cell that decides it."""
    is_assumed: bool = False
    """It is completed by new ratings, beside an account that has no word for work that was done."""


@lru_cache(maxsize=4096)
def judge(
    status: str, taken: str, completion: str, *, is_rerated: bool, is_shared: bool = False, action: str = ""
) -> StatusVerdict:
    """The status that follows from the cells for the status, the action taken and the completion date.

    `is_shared` says that `taken` is the one account of several actions.
    """
    # A lone 'OK' completes nothing, but neither does it take back what the other cells show.
    if is_approval(status):
        by_others = judge("", taken, completion, is_rerated=is_rerated, is_shared=is_shared, action=action)
        return by_others if by_others.status == Status.COMPLETED else StatusVerdict(Status.UNCLEAR, fields.STATUS)
    # Good news alone, as in 'No leaks', does not tell that the work was done.
    account = _without_purpose(without_good_news(taken)) or ("" if status or completion else taken)
    return _judge(_stated(status), account, completion, is_rerated=is_rerated, is_shared=is_shared, action=action)


def _without_purpose(account: str) -> str:
    """'Fitted a sensor' of 'Fitted a sensor that will reject short parts', whose 'will' is no work left to do."""
    found = _PURPOSE.fullmatch(account)
    if not found or not vocabulary().mentions("in_effect", found["work"]):
        return account
    is_timeless = without_time(found["aim"]) == found["aim"] and not may_lie_ahead(found["aim"])
    is_about_work = not hints_in(found["aim"]).isdisjoint(("accomplished", "works"))
    return found["work"] if is_timeless and not is_about_work else account


def _judge(
    stated: Status | None, taken: str, completion: str, *, is_rerated: bool, is_shared: bool, action: str
) -> StatusVerdict:
    if stated and stated != Status.COMPLETED:
        return StatusVerdict(stated, fields.STATUS)
    closing = _told_by_completion(completion)
    if closing == Status.UNCLEAR:
        return StatusVerdict(closing, fields.COMPLETION_DATE)
    told = _told_by_account(taken, is_done_elsewhere=Status.COMPLETED in (stated, closing))
    if told in (None, Status.COMPLETED) and _has_reservation(taken, is_called_done=bool(stated) and not is_shared):
        told = Status.UNCLEAR
    if stated == Status.COMPLETED:
        return _unless_contradicted(told, closing)
    if closing == Status.COMPLETED and (told in UNDER_WAY or _says_nothing_was_done(taken)):
        return StatusVerdict(Status.UNCLEAR, fields.EVIDENCE)
    if told:
        return StatusVerdict(told, fields.EVIDENCE)
    if closing:
        return StatusVerdict(closing, fields.COMPLETION_DATE)
    return _by_account_alone(taken, action, is_rerated=is_rerated, is_shared=is_shared)


def _says_nothing_was_done(taken: str) -> bool:
    """Whether the account is one like 'No action taken'. A date beside it is only the day of that decision."""
    return vocabulary().is_nothing(taken) and "refusals" in hints_in(taken)


def _by_account_alone(taken: str, action: str, *, is_rerated: bool, is_shared: bool) -> StatusVerdict:
    told = _told_by_plain_account(taken)
    if is_shared and told != Status.OPEN:
        return StatusVerdict(Status.COMPLETED if _completes_all(taken) else Status.UNCLEAR, fields.EVIDENCE)
    may_confirm = told == Status.UNCLEAR and is_rerated and MARKS_OF_DOUBT.isdisjoint(taken)
    if may_confirm and (telling := telling_of(taken, action)) != Telling.OTHER:
        return StatusVerdict(Status.COMPLETED, fields.EVIDENCE, is_assumed=telling == Telling.SUBJECT)
    return StatusVerdict(told, fields.EVIDENCE)


def status_after_date(text: str) -> str:
    """The status that ends a cell such as 'Maintenance, 28.06.2026, done', or nothing.

    On a line of its own under the owner, it may also lead its date: 'Completed on 28.06.2026'.
    """
    owner, _, last = text.rpartition("\n")
    if owner and "\n" not in owner and names_a_day(last) and not names_a_day(owner) and done_in_place_of_date(last):
        return last
    for gap in _BETWEEN_DETAILS.finditer(text):
        if names_a_day(text[: gap.start()]) or _A_WEEK.search(text, 0, gap.start()):
            rest = text[gap.end() :].strip()
            # A single letter is more likely somebody's initial than a yes or a no.
            return rest if len(rest) > 1 and named_status(rest) else ""
    return ""


def plain_status(text: str) -> str:
    """The text if it is nothing but a status, as 'done' in the place of a target date is. Else nothing."""
    is_named = vocabulary().status(text) and not vocabulary().is_one_of("ticks", text) and text[1:2].isalpha()
    return text if is_named else ""


def done_in_place_of_date(text: str) -> str:
    """The text if it is 'done' or 'Done 7/19' in the cell of a target date. 'Complete 7/19' may be the target."""
    rest = plain_status(without_time(text))
    is_a_target = rest != text and vocabulary().is_one_of("tenseless", rest)
    return text if named_status(text) == Status.COMPLETED and rest and not is_a_target else ""


def _is_understood(text: str) -> bool:
    """Whether a cell for the status or the completion date is blank, or says something that we know."""
    if is_cross(text):
        return False
    if vocabulary().is_placeholder(text) and not any(unicodedata.category(sign) == "So" for sign in text):
        return True
    if is_error_value(text) or hints_in(text) - {"accomplished", "works", "objections"}:
        return True
    if len(parts := [each.text for each in entries(text)]) > 1 or len(parts := text.splitlines()) > 1:
        return any(map(_is_understood, filter(None, parts)))
    is_dated = bool(read_date(text).readings) and not starts_as_done(text)
    return is_dated or declines_action(text) or named_status(text) not in (None, Status.UNCLEAR)


def may_mean_done(cells: Sequence[str]) -> list[str]:
    """The statuses or completion dates that complete no action, though the team may think that they do.

    A team that writes a word for done which we know means something else by its unknown words.
    """
    written = list(dict.fromkeys(filter(None, cells)))
    unknown = [text for text in written if not _is_understood(text) and not reports_work(text)]
    if any(_told_by_completion(text) == Status.COMPLETED for text in written):
        return [text for text in unknown if is_cross(text) or starts_as_done(text) or not TICKS.isdisjoint(text)]
    return unknown


def is_marked_as_done(action: str) -> bool:
    """Whether an action is marked as done in its own text: 'DONE: fit a guard', or 'Fit a guard (done)'."""
    if not TICKS.isdisjoint(action[:1] + action[-2:]) or action.startswith(("[x]", "[X]")):
        return True
    if len(action) >= 400 or not _BETWEEN_MARKS.search(action):
        return False
    clauses = [each for each in _BETWEEN_MARKS.split(action) if each.strip()]
    ends = [without_time(each) for each in (*clauses[:1], *clauses[-1:]) if len(clauses) > 1 and len(each) < 40]
    return any(vocabulary().status(each) == Status.COMPLETED for each in map(plain_status, ends) if each)


def denies_effect(text: str) -> bool:
    """Whether a cell under 'Effective?' says that an action did not work. A dash says nothing yet."""
    is_no = vocabulary().is_one_of("crosses", text) and not is_cross(text) and any(map(str.isalpha, text))
    return is_no or "setbacks" in hints_in(text) or text.rstrip("\ufe0f") in ("✗", "✘", "❌", "NG", "NOK", "n.i.O.")


def _unless_contradicted(told: Status | None, closing: Status | None) -> StatusVerdict:
    for other, field in ((told, fields.EVIDENCE), (closing, fields.COMPLETION_DATE)):
        if other not in (None, Status.COMPLETED):
            return StatusVerdict(Status.UNCLEAR, field)
    return StatusVerdict(Status.COMPLETED, fields.STATUS)


@lru_cache(maxsize=4096)
def _stated(text: str) -> Status | None:
    """What a cell of the status column says, or None if it is blank."""
    if not text.strip(DASHES):
        return None
    if named := named_status(text):
        return named
    hints = hints_in(text)
    return Status.OPEN if "unfinished" in hints and "setbacks" not in hints else Status.UNCLEAR


@lru_cache(maxsize=4096)
def _told_by_completion(text: str) -> Status | None:
    """What the column for the completion date says. Under 'Completed', teams also write 'yes' or 'no'."""
    if vocabulary().is_one_of("affirmations", text):
        return Status.COMPLETED
    if is_cross(text):
        return Status.UNCLEAR
    if named := named_status(text):
        return named
    if declines_action(text) or hints_in(text) & {"unfinished", "forecasts"}:
        return Status.OPEN
    if not read_date(text).readings and (without_day(text) or not names_a_day(text)):
        return None
    return Status.COMPLETED if MARKS_OF_DOUBT.isdisjoint(text) else Status.UNCLEAR


def _told_by_account(text: str, *, is_done_elsewhere: bool) -> Status | None:
    """What the account of the action taken says of its state. None if it only tells what was done."""
    hints = hints_in(text)
    if is_error_value(text) or "setbacks" in hints:
        return Status.UNCLEAR
    # An account may go on after a word for done: 'Done, see report 7'.
    if _may_name_status(text) and (named := named_status(text)) not in (None, Status.UNCLEAR):
        return named
    tells_of_work = "accomplished" in hints or (is_done_elsewhere and _tells_of_routine(text))
    if "negations" in hints:
        return Status.OPEN
    # Beside a word for done, 'Audit added, and will be repeated' takes nothing back.
    if "unfinished" in hints and not (tells_of_work and is_done_elsewhere):
        return Status.OPEN
    if _only_prepares(text) and not tells_of_work:
        return Status.UNCLEAR
    return None


def _only_prepares(text: str) -> bool:
    return "preparations" in hints_in(_RAISES_A_VALUE.sub(" ", text))


def _has_reservation(text: str, *, is_called_done: bool) -> bool:
    """Whether an account has a word of refusal, of undoing or of work that is not settled."""
    if vocabulary().is_placeholder(text) or vocabulary().is_nothing(text):
        return False
    hints = hints_in(text)
    if "refusals" in hints or denies_work(text):
        return True
    if not is_called_done and may_lie_ahead(text, is_account=True):
        return True
    # Beside the status 'Done', 'Test for open circuits added' takes nothing back.
    if is_called_done and ("accomplished" in hints or _tells_of_routine(text)):
        return False
    return "deliberations" in hints or starts_with_denial(text)


def _tells_of_routine(text: str) -> bool:
    return vocabulary().mentions("routines", text)


def _completes_all(text: str) -> bool:
    """Whether the account of several actions is 'All done', or only a date."""
    if vocabulary().starts_with("all_done", text) and named_status(text) == Status.COMPLETED:
        return True
    rest = without_day(text)
    return MARKS_OF_DOUBT.isdisjoint(text) and (not rest or vocabulary().is_one_of("all_done", rest))


def _may_name_status(text: str) -> bool:
    """A quick test that spares most accounts the closer look."""
    first = _FIRST_WORD.match(text)
    return not first or compact(first[0]) in _starts_of_statuses()


@cache
def _starts_of_statuses() -> set[str]:
    return {status[:size] for status in vocabulary().statuses for size in range(1, len(status) + 1)}


def _told_by_plain_account(text: str) -> Status:
    """With no new ratings, an account shows completion only by a word for done, or by the day of the work."""
    if vocabulary().is_placeholder(text) or declines_action(text):
        return Status.OPEN
    is_dated = _is_dated_work(text)
    is_called_done = status_of_clause(BETWEEN_CLAUSES.split(text)[0]) == Status.COMPLETED
    is_shown = is_dated or is_called_done
    return Status.COMPLETED if is_shown and MARKS_OF_DOUBT.isdisjoint(text) else Status.UNCLEAR


def _is_dated_work(text: str) -> bool:
    """Whether it is only a date, or tells of work and its day. 'Guard fitted by 7/19' may be a promise."""
    hints = hints_in(text)
    if read_date(text).readings:
        return "accomplished" in hints or not without_date(text)
    # Within a sentence, as in 'Changed to 3/8 bolts', two numbers need not be a day.
    rest = without_day(text)
    is_at_an_end = names_a_day(text) and rest in text
    return is_at_an_end and "accomplished" in hints and not vocabulary().is_one_of("deadlines", rest.split()[-1])
