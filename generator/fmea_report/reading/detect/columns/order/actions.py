"""Tells the controls, the actions, what was done and its dates apart, where a heading could be either."""

import math

from fmea_report.model import fields
from fmea_report.model.fields import DETECTION, OCCURRENCE, Field, Meaning
from fmea_report.model.messages import Message
from fmea_report.reading.cells.statuses import UNDER_WAY
from fmea_report.reading.detect.columns.candidate import DATE, Candidate
from fmea_report.reading.detect.columns.evidence import Claim, Evidence
from fmea_report.reading.detect.columns.order.neighbourhood import Neighbourhood, is_current
from fmea_report.reading.lexicon.headings import WEAK
from fmea_report.reading.lexicon.vocabulary import vocabulary, words

_OF_A_PLAN = (fields.OWNER, fields.TARGET_DATE, fields.STATUS)
IN_PLACE = Evidence("in-place", 0, Message("It is an action that is already in place, and so a control."))
NEW_CONTROL = Evidence("new-control", 0, Message("It is a control that follows the ratings, and so an action."))
CHECKS_THE_DESIGN = Evidence("checks-the-design", 0, Message("It is a check that the first ratings count on."))
ONLY_ACTION = Evidence("only-action", 0, Message("It is the only column of actions."))
TELLS_PROGRESS = Evidence("tells-progress", 0, Message("The cells say how far an action is, and hold no dates."))
AFTER_PREVENTION = Evidence("after-prevention", 0, Message("It is the control that follows those for prevention."))
FOLLOWS_THE_PLAN = Evidence("follows-the-plan", 0, Message("It follows an action's owner, date or status."))
DAYS_OF_PROOF = Evidence("days-of-proof", 0.5, Message("It follows an action, and holds only dates."))
DATES_OPEN_ACTIONS = Evidence("dates-open-actions", 0, Message("It is the only date, and open actions have one too."))


def read_as_action(table: Neighbourhood, claim: Claim) -> tuple[Field, Evidence] | None:
    """The other field that a column has which is headed as an action."""
    column = claim.column
    if _is_in_place(table, column) or _is_rated_as_a_control(table, column) or _precedes_the_proposals(table, column):
        return _kind_of_control(column), IN_PLACE
    if _is_action_taken(table, column) and not table.tells_of_an_action(column):
        return fields.EVIDENCE, FOLLOWS_THE_PLAN
    return None


def read_as_control(table: Neighbourhood, claim: Claim) -> tuple[Field, Evidence] | None:
    """The other field that a column has which is headed as a control."""
    if claim.column.is_headed_as_done and any(table.is_between(each, claim.column) for each in table.actions):
        return fields.EVIDENCE, FOLLOWS_THE_PLAN
    if table.is_new_control(claim) or _is_as_well_the_action(table, claim):
        return fields.ACTION, NEW_CONTROL
    if claim.field != fields.CONTROL or not claim.is_vague or table.claiming(fields.DETECTION_CONTROL):
        return None
    if table.follows(claim.column, fields.PREVENTION_CONTROL) and table.precedes_a_rating(claim.column):
        return fields.DETECTION_CONTROL, AFTER_PREVENTION
    return None


def _is_as_well_the_action(table: Neighbourhood, claim: Claim) -> bool:
    """Japanese has one word for both. After the ratings it is the action, unless it is said to be in place."""
    column = claim.column
    is_shared = table.claiming(fields.ACTION) == [column] and column.score(Meaning.ACTION) >= claim.heading_score
    return is_shared and table.follows_the_ratings(column) and not is_current(column) and not column.is_headed_as_done


def read_beside_the_action(table: Neighbourhood, claim: Claim) -> tuple[Field, Evidence] | None:
    """The other field that a column has which is headed as the action taken or as its completion date."""
    column, has_status = claim.column, bool(table.claiming(fields.STATUS))
    if _holds_progress_without_dates(column):
        stays = has_status or claim.field == fields.EVIDENCE or table.closes_something_else(claim)
        return None if stays else (fields.STATUS, TELLS_PROGRESS)
    if table.follows_an_action(column):
        return _read_as_date(table, claim) if column.holds_dates else None
    if claim.field != fields.EVIDENCE:
        return None
    return _read_before_any_action(table, column)


def _read_before_any_action(table: Neighbourhood, column: Candidate) -> tuple[Field, Evidence] | None:
    """'Measures implemented' before the first ratings are controls, if the actions come later."""
    if table.precedes_a_rating(column):
        if column.score(Meaning.EVIDENCE) <= WEAK:
            return fields.DETECTION_CONTROL, CHECKS_THE_DESIGN
        if table.actions and column.holds_descriptions and not column.is_headed_with("bare_evidence"):
            return fields.CONTROL, IN_PLACE
    return (fields.ACTION, ONLY_ACTION) if _is_only_action(table, column) else None


def _holds_progress_without_dates(column: Candidate) -> bool:
    tells_progress = column.holds_progress or column.holds_crosses or column.holds_signals
    return tells_progress and not any(map(DATE.search, column.cells))


def _read_as_date(table: Neighbourhood, claim: Claim) -> tuple[Field, Evidence] | None:
    """'Verified on' is a completion date, and 'Completion date' a target if open actions have one."""
    column = claim.column
    if claim.field == fields.COMPLETION_DATE:
        return (fields.TARGET_DATE, DATES_OPEN_ACTIONS) if _dates_open_actions(table, column) else None
    is_of_proof = column.score(Meaning.EVIDENCE) <= WEAK and column.is_headed_with("accomplished")
    is_needed = not table.claiming(fields.COMPLETION_DATE)
    return (fields.COMPLETION_DATE, DAYS_OF_PROOF) if is_of_proof and is_needed else None


def _dates_open_actions(table: Neighbourhood, column: Candidate) -> bool:
    """Whether it is the only date, and actions have one that are open, or have no account where others do."""
    others = [each for each in table.claiming(fields.OWNER) if any(map(DATE.search, each.cells))]
    others += [*table.claiming(fields.TARGET_DATE), *(each for each in table.unclaimed if each.holds_dates)]
    if set(others) - {column}:
        return False
    if not (statuses := table.claiming(fields.STATUS)):
        return _dates_untaken_actions(table, column)
    named = zip(map(vocabulary().status, statuses[0].cells), column.cells, strict=True)
    of_open = [date for status, date in named if status in UNDER_WAY]
    return bool(of_open) and all(map(DATE.match, of_open))


def _dates_untaken_actions(table: Neighbourhood, column: Candidate) -> bool:
    """The forms have the target before the action taken, and the day of completion after it."""
    if column.is_headed_with("actuals", "accomplished") or len(column.filled) < len(table.actions[0].filled):
        return False
    accounts = [*table.claiming(fields.EVIDENCE), *(each for each in table.actions if each.is_headed_as_done)]
    return any(each.index > column.index and 0 < len(each.filled) < len(column.filled) for each in accounts)


def _is_action_taken(table: Neighbourhood, column: Candidate) -> bool:
    """Whether it tells what was done about an earlier action."""
    earlier = [other for other in table.actions if table.is_between(other, column)]
    if not earlier or column.is_headed_with("proposals", "yet_to_come", "prevention_words", "detection_words"):
        return False
    if column.holds_roles or column.holds_dates or any(_is_headed_alike(column, other) for other in earlier):
        return False
    return _ends_the_plan(table, column, start=min(other.index for other in earlier))


def _ends_the_plan(table: Neighbourhood, column: Candidate, start: int) -> bool:
    """Whether it follows the details of the action at `start`, and is not the next action with details of its own."""

    def stands(field: Field, left: int, right: float) -> bool:
        return any(left < other.index < right for other in table.claiming(field))

    given = [field for field in _OF_A_PLAN if stands(field, start, column.index)]
    has_its_own = any(stands(field, column.index, math.inf) for field in given if field != fields.TARGET_DATE)
    return bool(given) and not has_its_own and not stands(fields.EVIDENCE, start, column.index)


def _is_only_action(table: Neighbourhood, column: Candidate) -> bool:
    """Whether 'Action taken' is all that a rated table says of its actions."""
    if not table.ratings or table.claiming(fields.ACTION) or _follows_another_text(table, column):
        return False
    is_dated = table.claiming(fields.COMPLETION_DATE) or any(each.holds_dates for each in table.unclaimed)
    if is_dated and not table.claiming(fields.STATUS, *table.assignment.revised_fields):
        return False
    return vocabulary().mentions("of_actions", column.title)


def _follows_another_text(table: Neighbourhood, column: Candidate) -> bool:
    """Whether a text that may be the action stands between the ratings and this column."""
    tasks = [each for each in table.claiming(fields.ITEM, fields.FAILURE_MODE) if each.score(Meaning.ITEM) <= WEAK]
    return any(each.holds_descriptions and table.is_between(each, column) for each in (*table.unclaimed, *tasks))


def _is_in_place(table: Neighbourhood, column: Candidate) -> bool:
    """Whether an action is one that the first ratings already count on."""
    later = [other for other in table.claiming(fields.ACTION) if other.index > column.index]
    has_later_action = any(not table.precedes_a_rating(other) and not is_current(other) for other in later)
    if is_current(column):
        return table.precedes_a_rating(column) or has_later_action or _is_no_plan(table, column)
    if column.is_headed_as_done and column.is_headed_with("built"):
        return has_later_action or _is_no_plan(table, column)
    is_among_ratings = table.precedes_a_rating(column) and column.index > table.ratings[0].position
    return is_among_ratings and has_later_action


def _precedes_the_proposals(table: Neighbourhood, column: Candidate) -> bool:
    """Before 'Recommendation', a 'Mitigation' that gives no orders is in place, and so is what an operator does."""
    if column.is_headed_with("proposals"):
        return False
    later = [each for each in table.claiming(fields.ACTION) if each.index > column.index and _proposes(each)]
    if not later or any(column.index < each.index < later[0].index for each in table.claiming(*_OF_A_PLAN)):
        return False
    is_a_provision = column.is_headed_with("provisions") and not column.is_headed_with("of_actions")
    return column.is_headed_with("responders") or (is_a_provision and not column.holds_instructions)


def _proposes(column: Candidate) -> bool:
    return column.is_headed_with("proposals") or column.is_headed_just("recommendations")


def _is_rated_as_a_control(table: Neighbourhood, column: Candidate) -> bool:
    """The VDA 96 form has 'Preventive action' just before O, and 'Detection action' just before D."""
    rated = []
    for factor, kind in ((OCCURRENCE, fields.PREVENTION_CONTROL), (DETECTION, fields.DETECTION_CONTROL)):
        before = [rating.index - 1 for rating in table.assignment.columns_for(Field(factor))]
        measures = [each for each in table.claiming(fields.ACTION, kind) if each.index in before]
        rated.append([each for each in measures if _kind_of_control(each) == kind or each in table.claiming(kind)])
    return all(rated) and any(column in each for each in rated)


def _is_no_plan(table: Neighbourhood, column: Candidate) -> bool:
    """Whether 'Existing mitigation' is all that the table has of controls, and nothing follows it up as an action."""
    if column.is_headed_with("of_actions") or table.claiming(*fields.CONTROLS):
        return False
    is_followed_up = table.claiming(*_OF_A_PLAN, fields.COMPLETION_DATE, *table.assignment.revised_fields)
    # RPNs such as 48 and 100 look like the percentages of work done.
    others = [each for each in table.unclaimed if not each.score(Meaning.RPN)]
    has_details = any(each.holds_dates or each.holds_roles or each.holds_progress for each in others)
    return bool(table.ratings) and not (is_followed_up or has_details or column.holds_instructions)


def _is_headed_alike(column: Candidate, other: Candidate) -> bool:
    """As 'Action 1' and 'Action 2' are."""
    one, two = ([word for word in words(each.title) if not word.isdigit()] for each in (column, other))
    return one == two


def _kind_of_control(column: Candidate) -> Field:
    prevents = vocabulary().mentions("of_prevention", column.title)
    detects = vocabulary().mentions("of_detection", column.title)
    if prevents == detects:
        return fields.CONTROL
    return Field(Meaning.PREVENTION_CONTROL if prevents else Meaning.DETECTION_CONTROL)
