"""The columns that could be an action's details: its status, what was done, its dates and its owner."""

from collections.abc import Iterator
from itertools import filterfalse

from fmea_report.model import fields
from fmea_report.reading.detect.columns.by_place.table import PartlyReadTable, Suggestion, Support, good_if
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.lexicon.vocabulary import vocabulary


def for_status(table: PartlyReadTable) -> Iterator[Suggestion]:
    if table.lacks(fields.STATUS):
        for column in filterfalse(table.is_a_verdict, table.after_the_action()):
            if _answers_another_question(column):
                yield Suggestion(column, fields.STATUS, Support.SLIGHT)
            elif column.holds_progress or (column.holds_statuses and column.holds_descriptions):
                yield Suggestion(column, fields.STATUS, good_if(column.holds_statuses))
            elif column.holds_signals or (column.holds_words and _is_headed_as_progress(column)):
                # States that we do not know would make unclear what a completion date settles.
                has_dates = table.at(fields.COMPLETION_DATE)
                yield Suggestion(column, fields.STATUS, Support.SLIGHT if has_dates else Support.THIN)
            elif column.mentions_progress:
                yield Suggestion(column, fields.STATUS, Support.SLIGHT)
        yield from (Suggestion(column, fields.STATUS, Support.THIN) for column in _sign_offs(table))


def _answers_another_question(column: Candidate) -> bool:
    """A yes under 'Spares held' must not complete an action, though a warning may ask."""
    is_hinted = column.is_headed_with("cues_of_statuses", "accomplished", "works", "action_words")
    is_about_progress = is_hinted or bool(column.sense.guesses) or bool(vocabulary().status(column.own_heading))
    # One word, such as 'Delivered?', has no other subject than the action.
    has_a_subject = sum(map(str.isalpha, column.own_heading.rstrip("?").split())) > 1
    return column.holds_ticks and has_a_subject and not is_about_progress


def _sign_offs(table: PartlyReadTable) -> list[Candidate]:
    """'Sign off' mostly stands over names or dates, but some teams write there how far the action is."""
    headed = [column for column in table.assignment.free if column.is_headed_with("sign_offs")]
    return [each for each in headed if table.is_about_the_action(each) and each.holds_progress and not each.holds_dates]


def _is_headed_as_progress(column: Candidate) -> bool:
    return not column.holds_dates and column.is_headed_with("cues_of_statuses") and not column.is_headed_with("by_whom")


def for_action_taken(table: PartlyReadTable) -> Iterator[Suggestion]:
    if table.lacks(fields.EVIDENCE):
        for column in table.after_the_action():
            is_an_account = column.tells_of_work or column.is_headed_just("follow_ups")
            if is_an_account and column.holds_descriptions and column.holds_phrases and not column.holds_progress:
                yield Suggestion(column, fields.EVIDENCE, Support.THIN)


def for_target_date(table: PartlyReadTable) -> Iterator[Suggestion]:
    if table.lacks(fields.TARGET_DATE):
        for column in table.after_the_action():
            if column.holds_dates and not _tells_of_completion(table, column):
                is_beside = table.follows(column, fields.ACTION, fields.OWNER)
                yield Suggestion(column, fields.TARGET_DATE, good_if(is_beside or _is_headed_as_forecast(column)))
            elif column.holds_periods or (column.has_figures and column.is_headed_just("periods")):
                yield Suggestion(column, fields.TARGET_DATE, good_if(_is_headed_as_forecast(column)))


def for_completion_date(table: PartlyReadTable) -> Iterator[Suggestion]:
    if not table.lacks(fields.COMPLETION_DATE):
        return
    targets = table.assignment.columns_for(fields.TARGET_DATE)
    for column in table.after_the_action():
        if not column.holds_dates or _is_headed_as_forecast(column):
            continue
        if _tells_of_completion(table, column):
            yield Suggestion(column, fields.COMPLETION_DATE, Support.GOOD)
        elif targets and column.index > targets[0].index:
            is_sparser = len(column.filled) < len(targets[0].filled)
            yield Suggestion(column, fields.COMPLETION_DATE, Support.THIN if is_sparser else Support.SLIGHT)


def _is_headed_as_forecast(column: Candidate) -> bool:
    return column.is_headed_with("forecasts", "intended") and not column.is_headed_with("actuals")


def _tells_of_completion(table: PartlyReadTable, column: Candidate) -> bool:
    is_headed_so = column.is_headed_with("accomplished", "actuals")
    return (is_headed_so or table.follows(column, fields.EVIDENCE)) and not _is_headed_as_forecast(column)


def for_owner(table: PartlyReadTable) -> Iterator[Suggestion]:
    if not table.lacks(fields.OWNER):
        return
    # Roles say more than a place beside the action does.
    for column in sorted(table.after_the_action(), key=lambda column: not column.holds_roles):
        if not _may_hold_names(table, column):
            continue
        is_beside = table.follows(column, fields.ACTION, fields.TARGET_DATE)
        if column.holds_roles:
            yield Suggestion(column, fields.OWNER, Support.GOOD)
        elif is_beside and (column.repeats_itself or column.holds_proper_names):
            yield Suggestion(column, fields.OWNER, good_if(column.repeats_itself and column.holds_proper_names))
        elif not column.sense.is_exact:
            yield Suggestion(column, fields.OWNER, Support.SLIGHT)


def _may_hold_names(table: PartlyReadTable, column: Candidate) -> bool:
    if column.holds_intervals or column.holds_progress or column.is_largely_figures or column.holds_references:
        return False
    is_short_text = column.holds_descriptions and column.holds_short_texts
    return is_short_text and (column in table.texts or column.holds_proper_names)
