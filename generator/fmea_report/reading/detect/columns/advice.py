"""Names the columns that were left without a field, but may deserve one."""

from collections.abc import Iterator, Mapping, Sequence

from fmea_report.model import fields
from fmea_report.model.document import Notice
from fmea_report.model.fields import (
    DETECTION,
    FREQUENCY,
    MONITORING,
    OCCURRENCE,
    SEVERITY,
    SOD,
    Field,
    Meaning,
    term_for,
)
from fmea_report.model.messages import Listed, Message, said_at
from fmea_report.model.places import Place
from fmea_report.reading.cells.check_lists import on_unknown_marks
from fmea_report.reading.cells.ratings import level_name_in
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.by_place.guesses import Guesses, possible_fields
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.completions import doubts_on_completion
from fmea_report.reading.detect.columns.factors.options import RatingOption, RatingOptions
from fmea_report.reading.detect.columns.factors.rival_sets import Attainment, attainment_of
from fmea_report.reading.detect.columns.fmeca.inputs import is_fmeca
from fmea_report.reading.detect.columns.form_fit import FormFit
from fmea_report.reading.detect.columns.remedies import as_yaml, columns_setting, either_setting
from fmea_report.reading.detect.level_names import is_graded
from fmea_report.reading.detect.monitoring.columns import is_headed_as_monitoring
from fmea_report.reading.lexicon.headings import WEAK
from fmea_report.reading.lexicon.vocabulary import vocabulary


def advice_on(guesses: Guesses, fit: FormFit, unknown: Sequence[Candidate], place: Place) -> Iterator[Notice]:
    """`unknown` are the columns that were not in question for any factor."""
    assignment = guesses.assignment
    yield from _doubtful_texts(guesses, fit, place)
    yield from doubts_on_completion(assignment, place)
    yield from _owners_by_marks(assignment, place)
    if not assignment.factors or is_fmeca(assignment):
        return
    if not assignment.is_settled(Field(DETECTION)):
        yield from _detection_in_words(assignment, place)
    yield from _unnamed_new_ratings(assignment, place)
    yield from _unread_new_ratings(assignment, place)
    yield from _unused_ratings(assignment, [column for column in unknown if column not in assignment.given], place)


def _doubtful_texts(guesses: Guesses, fit: FormFit, place: Place) -> Iterator[Notice]:
    """One warning for the thin guesses, and for the lacking fields that a column without a meaning could well have."""
    assignment = guesses.assignment
    modes, possible = _possible_modes(assignment, fit), possible_fields(assignment)
    likeliest = _likeliest_columns(modes, possible)
    marks = list(_unknown_marks(assignment))
    if not likeliest and not guesses.doubtful:
        if marks:
            yield Notice(said_at(place, *marks), loud=True)
        return
    said = _on_lacking_fields(likeliest, other_modes=modes[1:])
    chosen = {field: [column] for field, column in (guesses.doubtful | likeliest).items()}
    # Declining only the likeliest field of a column would bring a warning about its next.
    declined = list(guesses.doubtful)
    if not modes:
        declined += [field for _, field in possible]
    otherwise: dict[Field, list[Candidate]] = {field: [] for field in declined}
    if rival := _rival_of_guessed_mode(guesses):
        otherwise[fields.FAILURE_MODE] = [rival]
    yield Notice(said_at(place, *guesses.doubts, *said, either_setting(chosen, otherwise), *marks), loud=True)


def _likeliest_columns(
    modes: Sequence[Candidate], possible: Sequence[tuple[Candidate, Field]]
) -> dict[Field, Candidate]:
    """For each lacking field, the first column that could have it and is not named for another."""
    likeliest = {fields.FAILURE_MODE: modes[0]} if modes else {}
    for column, field in possible:
        if column not in likeliest.values():
            likeliest.setdefault(field, column)
    return likeliest


def _on_lacking_fields(likeliest: Mapping[Field, Candidate], other_modes: Sequence[Candidate]) -> list[Message]:
    said = [
        Message(
            "No column was recognised as the {name}, but {column} could be it.",
            name=term_for(field.meaning),
            column=column.mention,
        )
        for field, column in likeliest.items()
    ]
    if others := [column.mention for column in other_modes]:
        said.insert(1, Message("It could also be {columns}.", columns=Listed(others, 4, is_choice=True)))
    return said


def _rival_of_guessed_mode(guesses: Guesses) -> Candidate | None:
    """The nearest other column of descriptions before the ratings that is unread, or is only a guess too."""
    mode, assignment = guesses.doubtful.get(fields.FAILURE_MODE), guesses.assignment
    if not mode:
        return None
    end = max((column.index for column in assignment.first_ratings), default=mode.index)
    others = [each for each in (*assignment.free, *guesses.doubtful.values()) if each is not mode and each.index < end]
    texts = [each for each in others if each.holds_descriptions and each.holds_phrases and not each.is_an_aside]
    return min(texts, key=lambda each: (abs(each.index - mode.index), each.index), default=None)


def _possible_modes(assignment: Assignment, fit: FormFit) -> list[Candidate]:
    """In a table without failure modes, the columns that could have them, the likeliest first."""
    if assignment.is_settled(fields.FAILURE_MODE) or assignment.columns_for(fields.FAILURE_MODE_ID):
        return []
    choices = [column for column in (*assignment.free, *assignment.columns_for(fields.ITEM)[1:]) if column.holds_words]
    if not choices and not assignment.columns_for(fields.CAUSE):
        choices = [column for column in assignment.columns_for(fields.ITEM) if column.holds_phrases]
    return sorted(choices, key=lambda column: fit.gaps.get(column) != fields.FAILURE_MODE)


def _owners_by_marks(assignment: Assignment, place: Place) -> Iterator[Notice]:
    """Some forms have a column for each department, with a cross under the one that is to act."""
    marked = [column for column in assignment.free if column.marks_a_department]
    if marked and assignment.columns_for(fields.ACTION) and not assignment.is_settled(fields.OWNER):
        text = Message(
            "The marks under {columns} are not read as owners. Name the owners in a column headed 'Owner'.",
            columns=Listed(column.mention for column in marked),
        )
        yield Notice(said_at(place, text), loud=True)


def _unknown_marks(assignment: Assignment) -> Iterator[Message]:
    if actions := assignment.columns_for(fields.ACTION):
        for column in assignment.columns_for(fields.STATUS) or assignment.columns_for(fields.COMPLETION_DATE):
            cells = [cell for at, cell in enumerate(column.cells) if any(each.cells[at] for each in actions)]
            yield from on_unknown_marks(column.mention, column.title, cells, column.key)


def _detection_in_words(assignment: Assignment, place: Place) -> Iterator[Notice]:
    for column in assignment.candidates:
        if column.score(DETECTION) > WEAK and column.filled and all(map(_grades_detection, column.filled)):
            text = Message(
                "{column} rates detection in words that have no level, and is not used. "
                "Give their levels under 'scales' in fmea.yml.",
                column=column.mention,
            )
            yield Notice(said_at(place, text), loud=True)


def _grades_detection(cell: str) -> bool:
    name = level_name_in(cell)
    return bool(vocabulary().priority(name)) or is_graded(DETECTION, name)


def on_further_new_ratings(assignment: Assignment, options: RatingOptions, place: Place) -> Iterator[Notice]:
    """A team may have targets and results, or rate again after each round of actions. Only one set is read."""
    used = {factor: assignment.columns_for(Field(factor).revised) for factor in options}
    others = _unread_rivals(assignment, options)
    if not others or any(Field(factor).revised in assignment.declared for factor in options):
        return
    doubt = Message(
        "The new ratings were read from {columns}, and not from {others}.",
        columns=Listed(column.mention for columns in used.values() for column in columns),
        others=Listed(column.mention for column in others),
    )
    kept = {Field(factor).revised: columns for factor, columns in used.items()}
    otherwise = {Field(factor).revised: _latest(options[factor], columns) for factor, columns in used.items()}
    yield Notice(said_at(place, doubt, either_setting(kept, otherwise)), loud=True)


def _latest(options: Sequence[RatingOption], used: Sequence[Candidate]) -> Sequence[Candidate]:
    """The last column that is not read, or else the one that is."""
    return [option.column for option in options if option.column not in used][-1:] or used


def _unread_rivals(assignment: Assignment, options: RatingOptions) -> list[Candidate]:
    """A lone one has to be headed as a new rating, since 'Impact' may be that of the action."""
    rivals = []
    for factor, each in options.items():
        used, first = assignment.columns_for(Field(factor).revised), assignment.columns_for(Field(factor))
        unread = [option.column for option in each if option.column in assignment.free]
        if sum(len(others) > 1 for others in options.values()) < 2:
            unread = [column for column in unread if attainment_of(column, first)]
        rivals += [column for column in unread if _would_matter(column, used, assignment)]
    return rivals


def _would_matter(column: Candidate, used: Sequence[Candidate], assignment: Assignment) -> bool:
    """Blank results do once an action is done, since that confirms the targets in their place."""
    if not column.filled:
        return Attainment.HOPED in map(attainment_of, used) and _has_completions(assignment)
    is_off_the_scale = not column.holds_small_numbers and any(each.holds_small_numbers for each in used)
    return not is_off_the_scale and all(column.cells != each.cells for each in used)


def _has_completions(assignment: Assignment) -> bool:
    is_dated = any(column.filled for column in assignment.columns_for(fields.COMPLETION_DATE, fields.EVIDENCE))
    return is_dated or any(
        each.mentions_completion or each.holds_ticks for each in assignment.columns_for(fields.STATUS)
    )


def _unnamed_new_ratings(assignment: Assignment, place: Place) -> Iterator[Notice]:
    """One heading such as 'Residual risk' may stand over all the new ratings, which then keep the first ones' order."""
    rated = sorted(assignment.first_ratings, key=lambda each: each.index)
    first = [assignment.given[column].revised for column in rated]
    later = [each for each in assignment.free if each.is_headed_as_new and each.holds_small_numbers]
    if 1 < len(first) <= len(later) and not any(each.rater or assignment.is_settled(each) for each in first):
        doubt = Message(
            "{columns} could hold the new ratings, in the order of the first ones.",
            columns=Listed(column.mention for column in later[: len(first)]),
        )
        chosen = {field: [column] for field, column in zip(first, later, strict=False)}
        yield Notice(said_at(place, doubt, either_setting(chosen, {field: [] for field in first})), loud=True)


def _unread_new_ratings(assignment: Assignment, place: Place) -> Iterator[Notice]:
    if any(field.is_revised for field in assignment.given.values()):
        return
    for column in assignment.free:
        if column.holds_new_ratings_as_text:
            text = Message(
                "{column} seems to hold new ratings, but is not used. Give each factor a column of its own.",
                column=column.mention,
            )
            yield Notice(said_at(place, text), loud=True)


def _is_known(column: Candidate) -> bool:
    sense = column.sense
    return bool(sense.guesses.keys() & {*SOD, Meaning.RPN, Meaning.ID}) or sense.is_summary or sense.is_something_else


def _is_headed_by_a_letter(column: Candidate) -> bool:
    return len(column.own_heading) == 1 and column.own_heading.isascii() and column.own_heading.isalpha()


def _unused_ratings(assignment: Assignment, unused: Sequence[Candidate], place: Place) -> Iterator[Notice]:
    is_loud = not _has_detection(assignment) and bool(assignment.columns_for(Field(SEVERITY)))
    for column in unused:
        if column.could_be_a_factor and not _is_explained(column, assignment):
            text = Message(
                "{column} may hold ratings, but is not used. To rank by it, add '{setting}' to fmea.yml.",
                column=column.mention,
                setting=_setting_to_rank_by(column, assignment),
            )
            yield Notice(said_at(place, text), loud=is_loud)


def _has_detection(assignment: Assignment) -> bool:
    return assignment.is_settled(Field(DETECTION)) or bool(assignment.columns_for(Field(MONITORING)))


def _is_explained(column: Candidate, assignment: Assignment) -> bool:
    """Whether its heading accounts for its small numbers."""
    has_raters = any(field.rater or field.meaning == Meaning.RATER for field in assignment.given.values())
    if has_raters and vocabulary().mentions("weights", column.title):
        return True
    if _has_detection(assignment):
        return _is_known(column)
    # A lone letter stands for too many things to explain a column away while detection is missing.
    return column.is_headed_as_new or (_is_known(column) and not _is_headed_by_a_letter(column))


def _setting_to_rank_by(column: Candidate, assignment: Assignment) -> str:
    if _has_detection(assignment):
        return f"extra_factors: [{as_yaml(column.title.lower())}]"
    if is_headed_as_monitoring(column):
        frequencies = assignment.columns_for(Field(OCCURRENCE))
        return columns_setting({Field(FREQUENCY): frequencies, Field(MONITORING): [column]})
    return columns_setting({Field(DETECTION): [column]})
