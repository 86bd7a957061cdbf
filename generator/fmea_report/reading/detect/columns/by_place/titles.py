"""Reads a heading such as 'Name' by the title of its table."""

from collections.abc import Iterable
from dataclasses import replace

from fmea_report.model.fields import Meaning
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.senses import score_for
from fmea_report.reading.lexicon.headings import CONTAINED, TAGGED, WEAK, Guess, Sense, interpret, refers_to_rows
from fmea_report.reading.lexicon.vocabulary import vocabulary

TITLE_ROWS = 2
"""How far above its header a table's title may stand."""
_OF_WORK = (Meaning.OWNER, Meaning.TARGET_DATE, Meaning.CAUSE)
_NAMINGS = ("bare_names", "titles", "bare_descriptions")
"""The lists of the headings that may stand over what a table lists, the likeliest first."""


def under_titles(columns: list[Candidate], titles: Iterable[str]) -> list[Candidate]:
    """In a list of failure modes that has no column headed so, the rows' names are the failure modes."""
    if any(column.score(Meaning.FAILURE_MODE) >= CONTAINED and column.holds_descriptions for column in columns):
        return columns
    named = _naming_the_rows(columns)
    if not named or not any(map(_lists_failure_modes, titles)):
        return columns
    # 'Pump' beside 'Seal leaks' is the name of what fails.
    mode = min(named, key=lambda column: (not column.holds_phrases, column.repeats_itself))
    implied = Sense({Meaning.FAILURE_MODE: Guess(TAGGED)})
    return [replace(column, implied=implied) if column is mode else column for column in columns]


def under_a_title_of_actions(columns: list[Candidate], title: str) -> list[Candidate]:
    """On a sheet such as 'Action plan', 'Activity' and 'Task' head the actions, and no step of a process."""
    is_headed = any(max(each.score(Meaning.ACTION), each.score(Meaning.FAILURE_MODE)) >= CONTAINED for each in columns)
    if is_headed or not (vocabulary().mentions("action_words", title) or _assigns_work_on_rows(columns)):
        return columns
    tasks = [each for each in columns if each.is_headed_with("activities") and each.holds_phrases][:1]
    implied = Sense({Meaning.ACTION: Guess(TAGGED)})
    return [replace(column, implied=implied) if column in tasks else column for column in columns]


def _assigns_work_on_rows(columns: list[Candidate]) -> bool:
    """Whether it has owners, deadlines and references to rows, and no causes."""
    best = {each: max((column.score(each) for column in columns), default=0) for each in _OF_WORK}
    is_tracked = min(best[Meaning.OWNER], best[Meaning.TARGET_DATE]) >= CONTAINED > best[Meaning.CAUSE]
    return is_tracked and any(refers_to_rows(column.own_heading) for column in columns)


def _naming_the_rows(columns: list[Candidate]) -> list[Candidate]:
    """The columns that are headed as the rows' names and could hold failures, the likeliest first."""
    named = [each for name in _NAMINGS for each in columns if each.is_headed_just(name)]
    return [column for column in named if column.holds_descriptions and not column.is_unlike_failures]


def _lists_failure_modes(title: str) -> bool:
    """'Failure modes' does, but 'Failure mode and effects analysis' is the title of any worksheet."""
    return score_for(interpret(title), Meaning.FAILURE_MODE) >= WEAK
