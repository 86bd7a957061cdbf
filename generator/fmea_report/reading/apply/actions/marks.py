"""What says that an action is done where no column of statuses does: a mark in its own text, or a remark."""

import re
from collections.abc import Iterable

from fmea_report.model.actions import Status
from fmea_report.reading.cells.dates import without_time
from fmea_report.reading.cells.status_words import MARKS_OF_DOUBT, TICKS, named_status
from fmea_report.reading.lexicon.answers import hints_in, tells_of_intent
from fmea_report.reading.lexicon.vocabulary import vocabulary

_TICKED_BOXES = ("[x]", "[X]", "[✓]", "[✔]", "☑", "☒", "🗹")
_BRACKETED = r"[(（\[【](?P<bracketed>[^()（）\[\]【】]+)[)）\]】]"
_GAP = r"\s[-–—→]\s|\.\s"
_OPENING = re.compile(rf"{_BRACKETED}|(?P<bare>.+?)(?:[:：]|{_GAP})")
_CLOSING = re.compile(rf"{_BRACKETED}\.?$|(?:{_GAP}|\n)(?P<bare>(?:(?!{_GAP}).)+)$")
_SETS_A_MARK_APART = re.compile(r"[-–—→.:：(（\[【\n]")
_SEVERAL_STEPS = re.compile(r"[;；\n]|[^\W\d]{3}\.\s")
_LONGEST_MARK = 60
_RESERVATIONS = {"unfinished", "negations", "setbacks", "refusals", "preparations"}
_A_MONTH_FIRST = re.compile(r"\d[月월] ?(?:完成|完了|완료)")
"""These words have no tense, so the month may be a target."""


def is_done_by_its_text(action: str, *, do_ticks_tell: bool) -> bool:
    """Whether it is '[x] Fit a guard', 'DONE: fit a guard' or 'Fit a guard (done)'.

    A leading tick may be a bullet, and counts only if `do_ticks_tell`.
    """
    if action.startswith(_TICKED_BOXES):
        return _is_all_done(action)
    if action[:1] in TICKS or action.rstrip("\ufe0f. ")[-1:] in TICKS:
        may_be_no_mark = not do_ticks_tell if action[0] in TICKS else vocabulary().mentions("marking", action)
        return not may_be_no_mark and _is_one_step(action)
    found = _word_for_done(action)
    return found is not None and _is_one_step(action.replace(found[0], " "))


def mark_in(action: str) -> str:
    """'done 2026-03-04' of 'Fit a guard (done 2026-03-04)', or nothing."""
    found = _word_for_done(action)
    return (found["bracketed"] or found["bare"]).strip() if found else ""


def reads_as_a_report(action: str) -> bool:
    """Whether it is the like of 'Added a filter', or of 'Fixed in 2.1'. Either may also be a proposal."""
    known, start = vocabulary(), action[:_LONGEST_MARK]
    if not known.starts_with("in_effect", start) and not known.mentions("reporting", action):
        return False
    is_an_order = any(known.starts_with(verbs, start) for verbs in ("imperatives", "further_verbs"))
    return not is_an_order and not tells_of_intent(action)


def _word_for_done(action: str) -> re.Match[str] | None:
    if not _SETS_A_MARK_APART.search(action):
        return None
    ends = _OPENING.match(action[:_LONGEST_MARK]), _CLOSING.search(action, max(len(action) - _LONGEST_MARK, 0))
    return next((found for found in ends if found and _is_a_mark(found)), None)


def _is_a_mark(found: re.Match[str]) -> bool:
    """'Complete' may be an order or a target, unless it stands alone in brackets."""
    text = (found["bracketed"] or found["bare"]).strip()
    is_an_order = vocabulary().is_one_of("tenseless", text) and not found["bracketed"]
    return says_plainly_done(text) and not is_an_order


def _is_all_done(text: str) -> bool:
    is_limited = vocabulary().mentions("against_marks", text) or not hints_in(text).isdisjoint(_RESERVATIONS)
    return MARKS_OF_DOUBT.isdisjoint(text) and not is_limited


def _is_one_step(text: str) -> bool:
    """Of 'Fit a guard; train the staff (done)', only the last may be."""
    return _is_all_done(text) and not _SEVERAL_STEPS.search(text.strip())


def says_plainly_done(text: str) -> bool:
    """Whether it is a status that cannot be about a part or a control, as 'closed' and 'verified' can."""
    known, rest = vocabulary(), without_time(text)
    may_be_a_target = (rest != text and known.is_one_of("tenseless", rest)) or _A_MONTH_FIRST.search(text)
    if may_be_a_target or known.mentions("ways_of_doing", text):
        return False
    return known.mentions("plainly_done", text) and named_status(text.strip()) == Status.COMPLETED


def is_done_by_a_remark(remark: str) -> bool:
    """Whether a comment is 'Done 6/12' or 'Closed', with nothing that takes it back."""
    if len(remark) > _LONGEST_MARK * 2 or not remark or _A_MONTH_FIRST.search(remark):
        return False
    is_closed = vocabulary().starts_with("closed_in_remarks", without_time(remark))
    return says_plainly_done(remark) or (is_closed and named_status(remark) == Status.COMPLETED)


def ticks_tell(actions: Iterable[str]) -> bool:
    """Whether some actions start with a tick and others do not, so that it is no bullet."""
    return len({line[0] in TICKS for action in actions for line in action.splitlines() if line}) > 1
