"""What a revision history tells that the title block does not."""

import re
from collections.abc import Sequence

from fmea_report.model.settings import DocumentControl, Revision
from fmea_report.model.text import comparable
from fmea_report.reading.apply.title_fields.suiting import suits
from fmea_report.reading.cells.dates import read_date


def topics_of_history(history: Sequence[Revision]) -> set[str]:
    """A history that names its authors tells who made the FMEA."""
    return {"team"} if any(suits("team", each.by) for each in history) else set()


def completed_by_history(control: DocumentControl) -> DocumentControl:
    """The entry of the stated revision gives its date. With none stated, the latest entry gives both."""
    if control.revision:
        entries = [each for each in control.history if comparable(each.revision) == comparable(control.revision)]
    else:
        entries = [] if control.revised else _latest(control.history)
    if len(entries) != 1:
        return control
    update = {"revision": control.revision or entries[0].revision, "revised": control.revised or entries[0].date}
    return control.model_copy(update=update)


def _latest(history: Sequence[Revision]) -> list[Revision]:
    """The entry that is after all others however its date is read, if there is one."""
    if len({each.date for each in history}) == 1:
        return _highest(history)
    dates = [read_date(each.date).readings for each in history]
    if not dates or not all(dates):
        return []
    last = max(range(len(dates)), key=lambda at: min(dates[at]))
    of_that_day = [each for each in history if each.date == history[last].date]
    earlier = [days for each, days in zip(history, dates, strict=True) if each not in of_that_day]
    return _highest(of_that_day) if all(max(days) < min(dates[last]) for days in earlier) else []


def _highest(entries: Sequence[Revision]) -> list[Revision]:
    """Of those that no date sets apart, the one with the highest revision, if all are counted in one way."""
    revisions = [each.revision for each in entries]
    if len(entries) == 1:
        return list(entries)
    if all(re.fullmatch("[A-Z]", each) for each in revisions):
        return [max(entries, key=lambda each: each.revision)]
    if all(re.fullmatch(r"[vV]?\d{1,3}(\.\d{1,3})*", each) for each in revisions):
        return [max(entries, key=lambda each: list(map(int, re.findall(r"\d+", each.revision))))]
    return []
