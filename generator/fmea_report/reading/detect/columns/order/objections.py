"""What a column's place says against the field that its heading claims."""

from collections.abc import Iterator

from fmea_report.model import fields
from fmea_report.model.fields import Meaning
from fmea_report.model.messages import Message
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.claims import DATES, is_contradicted_by_cells
from fmea_report.reading.detect.columns.evidence import Claim, Evidence
from fmea_report.reading.detect.columns.order.neighbourhood import Neighbourhood
from fmea_report.reading.lexicon.headings import CONTAINED, WEAK
from fmea_report.reading.lexicon.vocabulary import vocabulary

PUTS_A_RATING_IN_WORDS = Evidence("glosses-a-rating", -1, Message("It puts the rating beside it into words."))
BEFORE_THE_RATINGS = Evidence("before-the-ratings", -1, Message("It stands before the ratings, and holds no dates."))
OUT_OF_PLACE = Evidence("out-of-place", -1, Message("It stands far from where this column belongs."))
NAMES_WHO_ACTS = Evidence("names-who-acts", -1, Message("It follows an action, and holds the names of roles."))
OF_THE_ACTION = Evidence("of-the-action", -1, Message("It tells something about the action before it."))
OF_OTHER_WORK = Evidence("of-other-work", -1, Message("It is about other work than the actions."))
HINTS_OTHERWISE = Evidence("hints-otherwise", -1, Message("The heading also has a word for an effect or a cause."))


def objections_to(table: Neighbourhood, claim: Claim) -> Iterator[Evidence]:
    column, field = claim.column, claim.field
    if column in table.ratings_in_words:
        yield PUTS_A_RATING_IN_WORDS
    if field in DATES and _is_early_and_undated(table, column):
        yield BEFORE_THE_RATINGS
    if field == fields.ACTION:
        yield from _against_a_further_action(table, column)
    if _grades_the_risk(table, claim) or _is_an_input_of_the_step(table, claim):
        yield OUT_OF_PLACE
    if table.closes_something_else(claim):
        yield OF_OTHER_WORK
    if _hints_at_effect_or_cause(table, claim):
        yield HINTS_OTHERWISE
    if _is_out_of_place(table, claim) or _is_status_of_the_row(table, claim) or _backs_the_ratings(table, claim):
        yield OUT_OF_PLACE


def _against_a_further_action(table: Neighbourhood, column: Candidate) -> Iterator[Evidence]:
    if _names_who_acts(table, column):
        yield NAMES_WHO_ACTS
    if table.tells_of_an_action(column):
        yield OF_THE_ACTION


def _grades_the_risk(table: Neighbourhood, claim: Claim) -> bool:
    """'Class' after the ratings, over H, M and L, marks no special characteristic."""
    column = claim.column
    is_bare = claim.field == fields.SPECIAL and column.is_headed_just("bare_classes")
    return is_bare and table.follows_the_ratings(column) and (column.holds_level_names or column.holds_grades)


def _is_an_input_of_the_step(table: Neighbourhood, claim: Claim) -> bool:
    """The Six Sigma sheet's 'Key process input' is the item only where no step stands before it."""
    is_an_input = claim.field == fields.ITEM and claim.column.is_headed_just("process_inputs")
    return is_an_input and table.follows(claim.column, fields.ITEM)


def _hints_at_effect_or_cause(table: Neighbourhood, claim: Claim) -> bool:
    """Before the ratings, 'User action / cause' is the cause."""
    column = claim.column
    if claim.field == fields.ACTION:
        names_one = max(column.own_score(Meaning.CAUSE), column.own_score(Meaning.EFFECT)) >= CONTAINED
        return names_one and table.precedes_a_rating(column)
    is_faint_mode = claim.field == fields.FAILURE_MODE and column.score(Meaning.FAILURE_MODE) < CONTAINED
    return is_faint_mode and column.is_headed_with("cues_of_effects", "cues_of_causes")


def _is_early_and_undated(table: Neighbourhood, column: Candidate) -> bool:
    is_early = bool(table.ratings) and column.index < table.ratings[0].position
    return is_early and bool(column.filled) and not column.holds_dates


def _is_out_of_place(table: Neighbourhood, claim: Claim) -> bool:
    if claim.field in fields.CONTROLS:
        names_people = claim.is_vague and claim.column.holds_people
        return _is_too_early_for_a_control(table, claim) or table.checks_an_action(claim) or names_people
    if claim.field in (fields.EFFECT, fields.CAUSE):
        return _is_too_late_for_a_failure(table, claim)
    if claim.field == fields.FAILURE_MODE:
        return _is_too_late_for_a_mode(table, claim)
    if claim.field == fields.ACTION:
        return _follows_up(table, claim.column)
    if claim.field == fields.OWNER:
        return _is_too_early_for_an_owner(table, claim.column)
    if claim.field in (fields.ITEM, fields.FUNCTION):
        return _is_too_late_for_a_subject(table, claim) or _only_mentions_an_item(table, claim)
    return False


def _is_too_early_for_a_control(table: Neighbourhood, claim: Claim) -> bool:
    """'Control loop' before the failure mode is no control."""
    modes = table.claiming(fields.FAILURE_MODE)
    return claim.is_vague and bool(modes) and claim.column.index < modes[0].index


def _is_too_late_for_a_failure(table: Neighbourhood, claim: Claim) -> bool:
    if claim.is_vague and _is_among_the_plans(table, claim.column):
        return True
    return table.follows_the_ratings(claim.column) and is_contradicted_by_cells(claim.column, claim.field)


def _is_too_late_for_a_mode(table: Neighbourhood, claim: Claim) -> bool:
    """'Residual risk' after the ratings is no rival of 'Hazard' before them."""
    has_earlier = any(map(table.precedes_a_rating, table.claiming(fields.FAILURE_MODE)))
    return has_earlier and table.follows_the_ratings(claim.column) and claim.column.is_headed_as_new


def _is_too_early_for_an_owner(table: Neighbourhood, column: Candidate) -> bool:
    if column.sense.is_exact or not table.precedes_a_rating(column):
        return False
    return column.holds_phrases and not column.holds_roles and not column.holds_proper_names


def _is_too_late_for_a_subject(table: Neighbourhood, claim: Claim) -> bool:
    """'Task' after the ratings is no further item or function."""
    column = claim.column
    if not table.follows_the_ratings(column):
        return False
    if table.follows(column, fields.ACTION) and column.holds_roles:
        return True
    if claim.heading_score < CONTAINED:
        return True  # Only a vague word among others speaks for it, as in 'Release phase'.
    is_a_task = column.holds_phrases and column.is_headed_with("cues_of_actions")
    return claim.is_vague and (is_a_task or any(map(table.precedes_a_rating, table.claiming(claim.field))))


def _only_mentions_an_item(table: Neighbourhood, claim: Claim) -> bool:
    """'Impact on operations' after the failure mode is no further item, where one stands before the mode."""
    column, modes = claim.column, table.claiming(fields.FAILURE_MODE)
    if claim.field != fields.ITEM or not modes or column.index <= modes[0].index:
        return False
    is_faint = column.score(Meaning.ITEM) < WEAK or (claim.is_vague and (column.holds_references or column.holds_marks))
    return is_faint and any(other.index < modes[0].index for other in table.claiming(fields.ITEM))


def _is_status_of_the_row(table: Neighbourhood, claim: Claim) -> bool:
    """Whether a status stands before the actions, which have one of their own."""
    first = min((each.index for each in table.actions), default=-1)
    if claim.field != fields.STATUS or claim.column.index > first:
        return False
    return any(each.index > first and each.holds_progress for each in table.claiming(fields.STATUS))


def _backs_the_ratings(table: Neighbourhood, claim: Claim) -> bool:
    """Whether 'Evidence' or 'Verified by' stands before the actions of a rated table, and so is not about them."""
    column = claim.column
    is_early = bool(table.ratings and table.actions) and all(column.index < each.index for each in table.actions)
    is_bare = vocabulary().is_one_of("bare_evidence", column.title) or claim.is_vague or column.holds_references
    return claim.field == fields.EVIDENCE and is_early and is_bare and not column.holds_progress


def _is_among_the_plans(table: Neighbourhood, column: Candidate) -> bool:
    """Whether it follows the ratings and an action. 'Outcome' and 'Driver' are then about that action."""
    if not table.follows_the_ratings(column):
        return False
    unheaded = [each for each in table.unclaimed if table.is_between(each, column) and each.holds_instructions]
    return any(table.is_between(each, column) for each in (*table.actions, *unheaded))


def _follows_up(table: Neighbourhood, column: Candidate) -> bool:
    """Whether 'Follow-up' tells what became of the actions before it, rather than what else to do."""
    if not column.is_headed_just("follow_ups") or column.holds_instructions:
        return False
    earlier = [each for each in table.actions if table.is_between(each, column)]
    return bool(earlier) and all(action for action, cell in zip(earlier[0].cells, column.cells, strict=True) if cell)


def _names_who_acts(table: Neighbourhood, column: Candidate) -> bool:
    """'Action lead' and 'Actions / Dept' are no further actions."""
    follows_action = table.follows(column, fields.ACTION)
    return follows_action and column.own_score(Meaning.ACTION) <= WEAK and column.holds_roles
