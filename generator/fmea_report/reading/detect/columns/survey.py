"""A first look at the columns under a header: what the project declares, and whether this is an FMEA table at all."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from fmea_report.model import fields
from fmea_report.model.errors import FmeaError, suggest
from fmea_report.model.fields import (
    FREQUENCY,
    MONITORING,
    OCCURRENCE,
    SEVERITY,
    SFM,
    SOD,
    Factor,
    Field,
    Meaning,
    settable_fields,
)
from fmea_report.model.messages import Listed
from fmea_report.model.places import Place, column_index
from fmea_report.model.settings import Settings
from fmea_report.model.text import comparable, quoted
from fmea_report.model.validation import Locator
from fmea_report.reading.detect.columns.assignment import Assignment
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.factors.deduction import with_bare_ratings, with_deduced
from fmea_report.reading.detect.columns.factors.options import RatingOptions, rating_options
from fmea_report.reading.detect.columns.fmeca.effects import with_effect_levels
from fmea_report.reading.detect.columns.fmeca.inputs import best_headed, is_fmeca, with_criticality
from fmea_report.reading.detect.monitoring.columns import with_monitoring
from fmea_report.reading.detect.risks.columns import is_of_harm, settled_factors, with_risk_columns, with_risk_texts
from fmea_report.reading.lexicon.headings import CONTAINED, WEAK

COLUMN_LETTER = re.compile(r"(?:column )?([A-Z]{1,3})")
"""How a project file names a column by its letter."""
_EXTRA_FACTOR = re.compile(r"factor: ?(?P<name>[^/]+?)(?: / (?P<rater>.+))?", re.IGNORECASE)


@dataclass(frozen=True)
class Survey:
    place: Place
    assignment: Assignment
    options: RatingOptions
    missing: Sequence[Factor]
    """What it lacks to be an FMEA table: factors, or texts where the project has no ratings."""
    unmatched: FmeaError | None
    """About a declared column that is not here. It counts only if this proves to be the FMEA."""
    is_counted: bool = False
    """Whether its occurrence can be computed: from failures, or from P1 and P2."""
    weighs_raters: bool = False
    """Whether the project file gives the raters weights."""

    @property
    def candidates(self) -> Sequence[Candidate]:
        return self.assignment.candidates

    @property
    def unknown_columns(self) -> list[Candidate]:
        """Those that have no field yet, and that no heading offers as a factor."""
        offered = {option.column for options in self.options.values() for option in options}
        return [column for column in self.assignment.free if column not in offered]

    @property
    def unnamed_factors(self) -> list[Field]:
        """Those that neither a heading nor the project file gives a column."""
        rated = SFM if FREQUENCY in self.options else SOD
        unheaded = [Field(factor) for factor in rated if not self.options[factor]]
        return [field for field in unheaded if not self.assignment.is_settled(field)]

    @property
    def lists_failures(self) -> bool:
        """Whether it has failure modes, with their effects, causes or remedies."""
        return not _missing_texts(self.assignment)


def survey_columns(candidates: Sequence[Candidate], settings: Settings, locator: Locator, place: Place) -> Survey:
    declared, unmatched = _declared(candidates, settings, locator, place)
    if settings.ratings == "none":
        return _without_ratings(candidates, declared, place, unmatched)
    assignment = with_effect_levels(_with_quantities(_as_declared(candidates, declared, settings), settings))
    assignment, of_msr = with_monitoring(assignment, settings)
    if not of_msr:
        assignment = with_risk_columns(assignment)
    is_counted = bool(settings.failure_log or assignment.columns_for(fields.FAILURES, fields.P1))
    provided = {factor: assignment.columns_for(Field(factor)) for factor in SOD if assignment.is_settled(Field(factor))}
    if is_counted or of_msr:
        provided.setdefault(OCCURRENCE, [])
    offered = {option.column for each in of_msr.values() for option in each}
    others = [column for column in assignment.free if column not in offered]
    options = rating_options(others, provided, describes_failures=names_failures(candidates))
    if not is_fmeca(assignment):
        options = with_deduced(with_bare_ratings(options, others, provided), others, provided)
    options = {**options, **of_msr, **dict.fromkeys(settled_factors(assignment), ())}
    missing = _missing(assignment, options, is_counted=is_counted)
    return Survey(place, assignment, options, missing, unmatched, is_counted, weighs_raters=bool(settings.raters))


def _as_declared(
    candidates: Sequence[Candidate], declared: dict[Field, list[Candidate]], settings: Settings
) -> Assignment:
    """Gives the fields that the project file declares, and the factors that headings declare."""
    factors = dict.fromkeys([*SOD, *settings.extra_factors])
    for name, column in _headed_as_factors(candidates, settings):
        if column not in declared.setdefault(Field(name), []):
            factors[name] = None
            declared[Field(name)].append(column)
    given = {column: field for field, columns in declared.items() for column in columns}
    return Assignment(candidates, declared, tuple(factors), given)


def _without_ratings(
    candidates: Sequence[Candidate], declared: dict[Field, list[Candidate]], place: Place, unmatched: FmeaError | None
) -> Survey:
    texts = {field: columns for field, columns in declared.items() if field in (*fields.TEXTS, *fields.RISK_TEXTS)}
    given = {column: field for field, columns in texts.items() for column in columns}
    assignment = with_risk_texts(with_effect_levels(Assignment(candidates, texts, (), given)))
    return Survey(place, assignment, {factor: [] for factor in SOD}, _missing_texts(assignment), unmatched)


def _missing_texts(assignment: Assignment) -> list[str]:
    def is_there(field: Field) -> bool:
        is_headed = any(each.score(field.meaning) >= CONTAINED for each in assignment.free)
        return is_headed or bool(assignment.columns_for(field))

    if assignment.columns_for(fields.FAILURE_MODE):
        return []
    if not is_there(fields.FAILURE_MODE):
        return [Meaning.FAILURE_MODE]
    # A table of failures and their remedies is an FMEA too, unless owners or dates show it to be a list of actions.
    has_remedies = any(map(is_there, (*fields.CONTROLS, fields.ACTION)))
    lists_actions = is_there(fields.OWNER) or is_there(fields.TARGET_DATE)
    if is_there(fields.EFFECT) or is_there(fields.CAUSE) or (has_remedies and not lists_actions):
        return []
    return [Meaning.EFFECT, Meaning.CAUSE]


def names_failures(candidates: Sequence[Candidate]) -> bool:
    return any(max(each.score(Meaning.FAILURE_MODE), each.score(Meaning.CAUSE)) > WEAK for each in candidates)


def _missing(assignment: Assignment, options: RatingOptions, *, is_counted: bool) -> list[Factor]:
    if is_fmeca(assignment):
        return []
    needed = [SEVERITY] if is_counted or FREQUENCY in options else [SEVERITY, OCCURRENCE]
    return [factor for factor in needed if not options[factor] and not assignment.columns_for(Field(factor))]


def _declared(
    candidates: Sequence[Candidate], settings: Settings, locator: Locator, place: Place
) -> tuple[dict[Field, list[Candidate]], FmeaError | None]:
    settable = settable_fields([*SOD, *settings.extra_factors])
    declared: dict[Field, list[Candidate]] = {}
    wanted = dict(settings.columns)
    for factor in settings.extra_factors:
        if factor not in wanted:
            found = _by_start_of_heading(candidates, factor)
            wanted[factor] = tuple(f"column {each.letter}" for each in found) or (f"Factor: {factor}",)
    unmatched = None
    for setting, names in wanted.items():
        columns = declared[settable[setting]] = []
        for name in names:
            if len(found := columns_named(candidates, name)) == 1:
                columns += found
            elif not unmatched:
                unmatched = FmeaError(locator("columns", setting), *why_unmatched(name, found, candidates, place))
    return declared, unmatched


def columns_named(candidates: Sequence[Candidate], name: str) -> list[Candidate]:
    """The columns with this whole heading, else with this lowest part of one, else with this letter."""
    wanted = comparable(name)
    if whole := [column for column in candidates if comparable(column.title) == wanted]:
        return whole
    if lowest := [column for column in candidates if wanted in map(comparable, column.parts[-1:])]:
        return lowest
    if letter := COLUMN_LETTER.fullmatch(name):
        return [column for column in candidates if column.index == column_index(letter[1])]
    # Release 0.1.0 wrote headings together with the help under them, or with a title block's text above.
    return [column for column in candidates if f" / {column.title} / " in f" / {name} / "]


def why_unmatched(
    name: str, found: Sequence[Candidate], candidates: Sequence[Candidate], place: Place
) -> tuple[str, str]:
    if found:
        letters = Listed((f"column {each.letter}" for each in found), is_choice=True)
        return f"{quoted(name)} heads more than one column at {place}.", f"Name it by its letter: {letters}."
    return f"There is no column {quoted(name)} at {place}.", suggest(name, (column.title for column in candidates))


def _by_start_of_heading(candidates: Sequence[Candidate], factor: Factor) -> list[Candidate]:
    """The column that is headed with a factor's name, or else those of its raters."""
    starts = [each for each in candidates if comparable(each.title).startswith(comparable(factor))]
    whole = [each for each in starts if comparable(each.title) == comparable(factor)]
    return whole[:1] or [each for each in starts if each.holds_ratings(factor)]


def _headed_as_factors(candidates: Sequence[Candidate], settings: Settings) -> list[tuple[Factor, Candidate]]:
    """The columns that are headed 'Factor: cost', as an exported workbook has them."""
    taken = {*settable_fields(SOD).keys() - {FREQUENCY, MONITORING}, *settings.columns}
    headed = []
    for column in candidates:
        if (found := _EXTRA_FACTOR.fullmatch(column.title)) and found["name"].lower() not in taken:
            headed.append((found["name"].lower(), column))
    return headed


def _with_quantities(assignment: Assignment, settings: Settings) -> Assignment:
    """Finds counts and the inputs of criticality. Each of their headings is too common to count without the others."""
    counts = {column: field for each in fields.COUNTS for field, column in best_headed(assignment, each).items()}
    counted = assignment.with_fields(counts) if len(counts) == len(fields.COUNTS) else assignment
    return with_criticality(counted, has_own_levels=is_of_harm(assignment, settings))
