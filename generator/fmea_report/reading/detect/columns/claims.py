"""What a column's own heading and cells say about its field."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from fmea_report.model import fields
from fmea_report.model.fields import DETECTION, Field, Meaning, term_for
from fmea_report.model.messages import Message
from fmea_report.reading.detect.columns.candidate import DATE, FEWEST_ALIKE, Candidate, looks
from fmea_report.reading.detect.columns.evidence import Claim, Evidence
from fmea_report.reading.lexicon.headings import EXACT, WEAK, is_weak
from fmea_report.reading.lexicon.vocabulary import vocabulary, words

PLAINLY_HEADED = 0.9
"""A heading that scores more is a known name, if perhaps with an aside."""
NEARLY_AS_GOOD = 0.05
"""A meaning that scores this little below a heading's best one is as likely."""
LONGEST_PRIORITY_HEADING = 30
LONGEST_MARK = 4

# These three weigh what the vocabulary scores the heading.
HEADING = Evidence("heading", EXACT, Message("The heading is a name for the {meaning}."))
VAGUE_HEADING = Evidence("vague-heading", WEAK, Message("The heading is sometimes used for the {meaning}."))
HEADING_WORDS = Evidence("heading-words", 0, Message("The heading has words that point to the {meaning}."))

USUAL_NAME = Evidence("usual-name", 0.15, Message("The heading has the usual name of the failure mode."))
NAMED_AS_THE_RATING = HEADING.weighing(0.02).about(meaning=term_for(DETECTION))
SAYS_OTHERWISE = Evidence("says-otherwise", -0.3, Message("The heading points more plainly to another meaning."))
ONLY_IN_PART = Evidence("only-in-part", -1, Message("This meaning needs a heading that names nothing else."))
OF_A_CHARACTERISTIC = Evidence("of-a-characteristic", -1, Message("It numbers the characteristics, not the rows."))
OF_THE_RATINGS = Evidence("of-the-ratings", -1, Message("The heading is about the grounds for the ratings."))
ACTUAL_DATE = Evidence("actual-date", -1, Message("The heading is that of an actual date, and not of a planned one."))
ONLY_HOPED_FOR = Evidence("only-hoped-for", -1, Message("The heading is that of a state that is only hoped for."))
HOLDS_DATES = Evidence("holds-dates", 0.1, Message("The cells hold dates."))
HOLDS_STATUSES = Evidence("holds-statuses", 0.2, Message("The cells hold the states of actions."))
IS_BLANK = Evidence("is-blank", -0.02, Message("The cells are blank."))
CODES_FOR_TEXT = Evidence("codes-for-text", -0.1, Message("The cells hold codes rather than descriptions."))
KINDS_FOR_TEXT = Evidence("kinds-for-text", -0.12, Message("The cells hold single words rather than descriptions."))
DATES_FOR_TEXT = Evidence("dates-for-text", -0.5, Message("The cells hold dates rather than descriptions."))
NUMBERS_FOR_TEXT = Evidence("numbers-for-text", -1, Message("The cells hold numbers rather than descriptions."))
TICKS_FOR_TEXT = Evidence("ticks-for-text", -1, Message("The cells say yes or no rather than describe anything."))
LEVELS_FOR_TEXT = Evidence("levels-for-text", -1, Message("The cells hold the names of a rating's levels."))
NO_DATES = Evidence("no-dates", -1, Message("The cells hold no dates."))
NO_NUMBERS = Evidence("no-numbers", -1, Message("The cells hold no numbers."))
NO_STATUSES = Evidence("no-statuses", -1, Message("The cells do not say how far an action is."))
NO_NAMES = Evidence("no-names", -1, Message("The cells name no people, roles or teams."))
STATUSES_FOR_TEXT = Evidence("statuses-for-text", -1, Message("The cells hold states rather than descriptions."))
NO_IDS = Evidence("no-ids", -1, Message("The cells do not tell the rows apart."))
SENTENCES_FOR_ID = Evidence("sentences-for-id", -1, Message("The cells hold sentences rather than ids."))
TEXT_FOR_PRIORITY = Evidence("text-for-priority", -1, Message("The cells hold sentences rather than priorities."))

PROSE = (*fields.CHAIN, *fields.CONTROLS, fields.ACTION, fields.FUNCTION)
DATES = (fields.TARGET_DATE, fields.COMPLETION_DATE)
_IDS = (fields.ID, fields.STEP_NUMBER, fields.FAILURE_MODE_ID, fields.CAUSE_ID)
_ONLY_EXACT = (fields.RATER, fields.SPECIAL, fields.STATUS, fields.STEP_NUMBER, fields.FAILURE_MODE_ID, fields.CAUSE_ID)


def heading_evidence(meaning: str, score: float) -> Evidence:
    if score > PLAINLY_HEADED:
        kind = HEADING
    elif is_weak(score):
        kind = VAGUE_HEADING
    else:
        kind = HEADING_WORDS
    return kind.weighing(score).about(meaning=term_for(meaning))


def own_claims(column: Candidate, settled: Collection[Field]) -> list[Claim]:
    """A claim to each field of text that the heading suggests, and that is still to be had."""
    claims = []
    for meaning, guess in column.sense.guesses.items():
        field = Field(meaning)
        if field in fields.TEXTS and field not in settled:
            evidence = (heading_evidence(meaning, guess.score), *_of_wording(column, field), *_of_cells(column, field))
            claims.append(Claim(column, field, evidence))
    if _tells_how_it_is_detected(column) and fields.DETECTION_CONTROL not in settled:
        claims.append(Claim(column, fields.DETECTION_CONTROL, (heading_evidence(Meaning.DETECTION_CONTROL, WEAK),)))
    best = max((claim.heading_score for claim in claims if claim.is_viable), default=0)
    return [claim.adding(SAYS_OTHERWISE) if claim.heading_score < best - NEARLY_AS_GOOD else claim for claim in claims]


def _tells_how_it_is_detected(column: Candidate) -> bool:
    """Under a name of the rating, such as 'Detect', descriptions are those of the control."""
    is_only_the_rating = column.score(DETECTION) == EXACT and not column.score(Meaning.DETECTION_CONTROL)
    return is_only_the_rating and column.holds_descriptions and column.holds_phrases and not column.repeats_itself


def is_contradicted_by_cells(column: Candidate, field: Field) -> bool:
    """Whether no more than a vague heading gives it this field, and its cells look like something else."""
    if field == fields.SPECIAL:
        return _sorts_into_kinds(column)
    if field == fields.FUNCTION:
        # 'Role' and 'Function' also name a person's job.
        return column.holds_people
    if column.score(field.meaning) > WEAK:
        return False
    if field in fields.CHAIN:
        return column.is_unlike_failures or (field == fields.CAUSE and _names_people_or_sources(column))
    if field == fields.OWNER:
        return column.holds_codes
    if field == fields.ACTION:
        return column.holds_codes or column.is_largely_figures or column.is_mostly("risk_strategies")
    return field in fields.CONTROLS and column.is_mostly("test_results")


def _names_people_or_sources(column: Candidate) -> bool:
    return column.is_mostly("provenances") or column.is_mostly("roles")


def _sorts_into_kinds(column: Candidate) -> bool:
    """'Class' may stand over 'Mechanical' and 'Electrical', which mark no special characteristic."""
    is_in_words = column.holds_descriptions and all(len(cell) > LONGEST_MARK for cell in column.cells)
    is_vague = column.is_headed_just("bare_classes")
    return is_vague and is_in_words and not column.holds_marks and not column.share_with("cues_of_marks")


def _of_wording(column: Candidate, field: Field) -> Iterator[Evidence]:
    yield from _of_usual_names(column, field)
    if field == fields.ID and column.is_headed_as_characteristic:
        yield OF_A_CHARACTERISTIC
    if field in PROSE and column.explains_the_ratings and not _is_plainly_named(column, field):
        yield OF_THE_RATINGS
    if field in (fields.OWNER, fields.STATUS) and column.marks_a_department:
        yield NO_NAMES if field == fields.OWNER else NO_STATUSES
    if _needs_a_plainer_heading(column, field) or (field == fields.EVIDENCE and column.is_headed_with("yet_to_come")):
        yield ONLY_IN_PART


def _of_usual_names(column: Candidate, field: Field) -> Iterator[Evidence]:
    if field == fields.FAILURE_MODE and vocabulary().mentions("main_failure_mode", column.title):
        yield USUAL_NAME
    if field == fields.DETECTION_CONTROL and column.score(DETECTION) == EXACT:
        yield NAMED_AS_THE_RATING


def _needs_a_plainer_heading(column: Candidate, field: Field) -> bool:
    is_long_priority = field == fields.STATED_PRIORITY and len(column.title) >= LONGEST_PRIORITY_HEADING
    is_confirmed = field == fields.STATUS and column.holds_progress
    return (field in _ONLY_EXACT or is_long_priority) and column.score(field.meaning) < WEAK and not is_confirmed


def _is_plainly_named(column: Candidate, field: Field) -> bool:
    """'Cause (reason for the rating)' is the cause, whereas 'Reason for rating' only has a word for it."""
    return column.score(field.meaning) > WEAK


def _of_cells(column: Candidate, field: Field) -> Iterator[Evidence]:
    if not any(column.cells):
        yield IS_BLANK
    elif field in PROSE:
        yield from _against_prose(column, field)
    elif field == fields.ITEM and column.is_numeric and column.score(field.meaning) < WEAK:
        yield NUMBERS_FOR_TEXT
    elif field == fields.RATER and _counts_raters(column):
        yield NO_NAMES
    else:
        yield from _of_details(column, field)


def _counts_raters(column: Candidate) -> bool:
    """'Raters' stands over how many they were, and 'Rater' over the number of each."""
    return column.is_numeric and any(word.endswith("s") for word in words(column.own_heading))


def _of_details(column: Candidate, field: Field) -> Iterator[Evidence]:
    """What the cells say of a field that is no prose."""
    if field in DATES:
        yield from _of_dates(column, field)
    elif field == fields.STATUS:
        yield from _of_statuses(column)
    elif field == fields.OWNER:
        yield from _of_owners(column)
    elif field in _IDS and column.holds_sentences:
        yield SENTENCES_FOR_ID
    elif field == fields.ID and _tells_no_rows_apart(column):
        yield NO_IDS
    elif field == fields.STATED_PRIORITY and _describes_instead_of_grading(column):
        yield TEXT_FOR_PRIORITY
    elif field == fields.ITEM and column.holds_ticks:
        yield TICKS_FOR_TEXT
    elif column.score(field.meaning) <= WEAK:
        yield from _against_vague_details(column, field)


def _describes_instead_of_grading(column: Candidate) -> bool:
    """'Action priority' may stand over the actions that come first. 'High, act now' is still a priority."""
    is_graded = any(vocabulary().priority(word) for cell in column.filled for word in words(cell)[:1])
    return column.holds_sentences and not is_graded and not column.repeats_itself


def _tells_no_rows_apart(column: Candidate) -> bool:
    """'FMEA no.' may have the document's number in every row, and 'Line' the names of production lines."""
    if len(column.filled) > FEWEST_ALIKE and len(set(column.cells)) == 1:
        return True
    if any(map(looks.CITATIONS.fullmatch, column.filled)):
        return True
    return column.score(fields.ID.meaning) <= WEAK and column.repeats_itself and not column.has_figures


def _against_vague_details(column: Candidate, field: Field) -> Iterator[Evidence]:
    if field == fields.STEP_NUMBER and column.holds_words and not column.has_figures:
        yield NO_NUMBERS
    elif field == fields.EVIDENCE and column.holds_dates:
        yield DATES_FOR_TEXT


def _of_dates(column: Candidate, field: Field) -> Iterator[Evidence]:
    """What the cells say of a date. 'Completed' may stand over 'yes', and a deadline may be a quarter."""
    if field == fields.TARGET_DATE and column.is_headed_just("actuals"):
        yield ACTUAL_DATE
    elif column.holds_dates:
        yield HOLDS_DATES
    elif field == fields.TARGET_DATE and column.holds_progress and column.score(field.meaning) <= WEAK:
        yield NO_DATES
    elif not column.filled or column.holds_periods or _tells_how_far(column):
        return
    elif (field == fields.COMPLETION_DATE and _names_people(column)) or _is_vague_and_undated(column, field):
        yield NO_DATES


def _tells_how_far(column: Candidate) -> bool:
    return column.holds_progress or column.mentions_progress or column.holds_signals


def _names_people(column: Candidate) -> bool:
    """As 'Completed by' does."""
    return column.holds_roles or (column.is_headed_with("by_whom") and not column.has_figures)


def _is_vague_and_undated(column: Candidate, field: Field) -> bool:
    """Whether neither its heading nor its cells speak for a date. A plain heading may stand over 'Next shutdown'."""
    has_figures = column.often_has_figures and not column.is_numeric and not column.holds_intervals
    return column.score(field.meaning) <= WEAK and (column.holds_sentences or not has_figures)


def _of_statuses(column: Candidate) -> Iterator[Evidence]:
    if column.is_headed_as_hoped:
        yield ONLY_HOPED_FOR
    elif column.holds_progress:
        yield HOLDS_STATUSES
    elif len(column.parts) > 1 and not column.own_score(fields.STATUS.meaning) and not column.mentions_progress:
        yield NO_STATUSES


def _of_owners(column: Candidate) -> Iterator[Evidence]:
    # A name and a date together are as long as a sentence.
    names = replace(column, cells=[DATE.sub("", cell) for cell in column.cells])
    is_other = column.is_numeric or column.holds_dates or column.holds_progress or names.holds_sentences
    starts_with_figures = bool(names.filled) and all(cell[0].isdigit() for cell in names.filled)
    is_a_measure = column.holds_intervals or starts_with_figures
    is_vague = column.score(fields.OWNER.meaning) <= PLAINLY_HEADED
    has_only_times = all(map(looks.is_period, names.filled))
    if ((is_other or is_a_measure) and is_vague) or (column.holds_dates and has_only_times):
        yield NO_NAMES


def _against_prose(column: Candidate, field: Field) -> Iterator[Evidence]:
    is_plainly_headed = column.score(field.meaning) > WEAK
    # A paper may give its failure modes and causes by number alone.
    may_be_numbered = is_plainly_headed and field in (fields.FAILURE_MODE, fields.CAUSE)
    if column.is_numeric and not may_be_numbered:
        yield NUMBERS_FOR_TEXT
    elif column.holds_codes and field in fields.CHAIN:
        yield CODES_FOR_TEXT
    elif column.holds_dates:
        yield DATES_FOR_TEXT
    elif column.holds_ticks:
        yield TICKS_FOR_TEXT
    elif not is_plainly_headed and _sorts_into_classes(column):
        yield LEVELS_FOR_TEXT
    elif _tells_only_progress(column, field):
        yield STATUSES_FOR_TEXT
    elif _has_single_words(column, field):
        yield KINDS_FOR_TEXT


def _has_single_words(column: Candidate, field: Field) -> bool:
    """This weighs just enough for 'Failure' over phrases to win against 'Mode' over 'Auto' and 'Manual'."""
    is_plain = field in (*fields.CHAIN, *fields.CONTROLS) and column.score(field.meaning) > PLAINLY_HEADED
    return is_plain and all(map(_is_one_word, column.filled))


def _is_one_word(cell: str) -> bool:
    """East Asian scripts have no spaces to tell by."""
    return cell.isascii() and cell.isalpha()


def _sorts_into_classes(column: Candidate) -> bool:
    """'Mitigation priority' stands over codes such as P0, and 'Class of action' over a few recurring words."""
    is_coded = column.holds_codes or (column.repeats_itself and not column.holds_phrases)
    return column.holds_level_names or column.holds_grades or (is_coded and column.is_an_aside)


def _tells_only_progress(column: Candidate, field: Field) -> bool:
    """Under a vague heading such as 'Outcome', 'Done' and 'Open' are neither effects nor actions."""
    return column.own_score(field.meaning) <= WEAK and (column.holds_progress or column.holds_signals)
