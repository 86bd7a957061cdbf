"""Words the refusal of a worksheet whose header or columns the detector cannot settle."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from fmea_report.model import fields
from fmea_report.model.document import Document
from fmea_report.model.errors import FmeaError
from fmea_report.model.fields import DETECTION, OCCURRENCE, SEVERITY, SOD, Factor, Field
from fmea_report.model.messages import Listed
from fmea_report.model.places import Place
from fmea_report.reading.detect.columns.candidate import Candidate
from fmea_report.reading.detect.columns.factors.products import find_product
from fmea_report.reading.detect.columns.fmeca.inputs import best_headed
from fmea_report.reading.detect.columns.remedies import as_yaml, columns_setting
from fmea_report.reading.detect.columns.survey import Survey
from fmea_report.reading.detect.header_rows import HeaderRows
from fmea_report.reading.detect.level_names import has_known_order, levels_for, names_among, scales_setting
from fmea_report.reading.detect.risks.criteria import setting_for_probabilities
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.answers import awaits_a_rating
from fmea_report.reading.lexicon.headings import CONTAINED

SHORTEST_SCALE = 3
"""Low, medium and high, although a worksheet may use only two of them."""
_NO_RATINGS = "ratings: none"
_WITHOUT_RATINGS = f"To report it without ratings, set '{_NO_RATINGS}' in fmea.yml."
_WITHOUT_DETECTION = "'columns: {detection: []}' ranks without detection."


class UnclearError(FmeaError):
    """The worksheet can be read in more than one way, and a project file has to say which."""

    suggested: tuple[str, ...] = ()
    """The lines of a project file that the remedy names first."""

    def suggesting(self, *lines: str) -> "UnclearError":
        self.suggested = lines
        return self


@dataclass(frozen=True)
class NearMiss:
    """A header that lacks something which an FMEA needs."""

    grid: Grid
    header: HeaderRows
    survey: Survey

    @property
    def has_failures(self) -> bool:
        return self.survey.lists_failures and any(column.filled for column in self.survey.candidates)


def no_table_found(file: str, misses: Sequence[NearMiss]) -> FmeaError:
    """Why no table of a file was taken for an FMEA, told about the one that came nearest."""
    if not misses:
        return UnclearError(
            file,
            "No FMEA table was found: no row has headings for severity and occurrence.",
            "Head the ratings 'Severity', 'Occurrence' and 'Detection', "
            "or give 'header_rows' and 'columns' in fmea.yml.",
        )
    miss = nearest(misses)
    survey = miss.survey
    if survey.unmatched:
        return survey.unmatched
    if not set(survey.missing) <= set(SOD):
        return _lacks_texts(survey)
    if suspected := suspected_ratings(survey):
        return _ratings_not_recognised(miss, suspected)
    if survey.lists_failures:
        return _lacks_ratings(survey)
    if split := modes_of_a_split_fmea(misses):
        return _lacks_ratings(split.survey)
    return UnclearError(
        survey.place,
        f"No FMEA table was found: {_unrecognised(survey)}, and no other column holds ratings.",
        "Add the ratings, or give 'header_rows' and 'columns' in fmea.yml.",
    )


def modes_of_a_split_fmea(misses: Sequence[NearMiss]) -> NearMiss | None:
    """The first table with ids and failure modes, if another has ids with causes or effects."""

    def has(miss: NearMiss, *wanted: Field) -> bool:
        filled = [column for column in miss.survey.candidates if column.filled]
        return any(column.score(field.meaning) >= CONTAINED for column in filled for field in wanted)

    keyed = [miss for miss in misses if has(miss, fields.ID) and not miss.grid.hidden]
    if not any(has(miss, fields.CAUSE, fields.EFFECT) for miss in keyed):
        return None
    return next((miss for miss in keyed if has(miss, fields.FAILURE_MODE)), None)


def has_no_ratings(place: Place) -> UnclearError:
    """The refusal of an FMEA whose columns of ratings are absent, or all blank."""
    cause = "This FMEA lists failures, but has no ratings."
    return UnclearError(place, cause, _WITHOUT_RATINGS).suggesting(_NO_RATINGS)


def is_headed_sideways(place: Place) -> UnclearError:
    return UnclearError(
        place,
        "The failures have their headings down the side, but not as blocks with one value for each label and a number "
        "for the severity.",
        "Put the failures into one table, with the headings across the top and a line for each failure.",
    )


def has_ratings_in_words(place: Place, cause: str, names: Mapping[Factor, Sequence[str]]) -> UnclearError:
    """The refusal of ratings in words that have no levels. A factor that is rated in numbers has no `names`."""
    worded = {factor: each for factor, each in names.items() if each}
    levels = levels_for(worded)
    settings = [scales_setting(levels)]
    if len(worded) == len(names):
        settings.append(f"scale: {max(SHORTEST_SCALE, *(max(each.values()) for each in levels.values()))}")
    quoted = Listed(f"'{setting}'" for setting in settings)
    if has_known_order(worded):
        check = "These levels are our suggestion, so check them: a higher level must be worse."
    else:
        check = "We do not know the order of these words, so number them yourself: a higher level must be worse."
    remedy = f"Give ratings as numbers, or give the level names by setting {quoted} in fmea.yml. {check}"
    if DETECTION in worded:
        remedy += f" {_WITHOUT_DETECTION}"
    error = UnclearError(place, cause, remedy)
    return error.suggesting(*settings) if has_known_order(worded) else error


def nearest(misses: Sequence[NearMiss]) -> NearMiss:
    """The table that is likeliest to be the FMEA."""

    def distance(miss: NearMiss) -> tuple[bool, bool, int, int]:
        survey = miss.survey
        return miss.grid.hidden, not survey.lists_failures, len(survey.missing), -len(survey.candidates)

    return min(misses, key=distance)


def suspected_ratings(survey: Survey) -> dict[Field, Candidate]:
    """The columns that may be the missing ratings, taken in the usual order. Empty if there are too few."""
    if not set(survey.missing) <= set(SOD):
        return {}
    unknown, unnamed = survey.unknown_columns, survey.unnamed_factors
    product = find_product(survey.candidates)
    multiplied = [column for column in unknown if product and column in product.factors]
    if product and len(multiplied) >= len(survey.missing):
        return {**dict(zip(unnamed, multiplied, strict=False)), fields.STATED_RPN: product.result}
    small = [column for column in unknown if _may_be_a_factor(column, survey) and not _is_named(column)]
    return dict(zip(unnamed, small, strict=False)) if len(small) >= len(survey.missing) else {}


def _is_named(column: Candidate) -> bool:
    """A lone letter stands for too many things."""
    return column.sense.is_exact and not column.sense.letters


def _may_be_a_factor(column: Candidate, survey: Survey) -> bool:
    """Small numbers in the first column, before a text, are ids however few they are."""
    is_before_a_text = any(other.holds_words for other in survey.candidates[1:2])
    is_an_id = column is survey.candidates[0] and is_before_a_text and not column.repeats_itself
    return column.could_be_a_factor and not is_an_id


def _unrecognised(survey: Survey) -> str:
    return f"no column was recognised as {Listed(survey.missing, is_choice=True)}"


def _ratings_not_recognised(miss: NearMiss, suspected: dict[Field, Candidate]) -> UnclearError:
    survey = miss.survey
    if stated := suspected.get(fields.STATED_RPN):
        factors = Listed(column.mention for column in suspected.values() if column is not stated)
        seen = f"{stated.mention} is a product that includes {factors}."
    else:
        numeric = Listed(column.mention for column in survey.candidates if _may_be_a_factor(column, survey))
        seen = f"Columns that could hold ratings: {numeric}."
    settings = [columns_setting({field: [column] for field, column in suspected.items()})]
    if not survey.lists_failures:
        # With no known heading to find the table by, letters would apply to any table of the file.
        settings[:0] = _settings_that_place(miss)
    quoted = Listed(f"'{setting}'" for setting in settings)
    order = Listed(field.meaning for field in suspected if field != fields.STATED_RPN)
    remedy = f"If the order of the columns is as usual ({order}), set {quoted} in fmea.yml."
    return UnclearError(
        survey.place,
        f"No FMEA table was found: {_unrecognised(survey)}. {seen}",
        f"{remedy} 'fmea init' starts that file.",
    ).suggesting(*settings)


def _settings_that_place(miss: NearMiss) -> list[str]:
    first, last = miss.grid.lines[miss.header.top], miss.grid.lines[miss.header.bottom]
    header = f"header_rows: {first}" if first == last else f"header_rows: [{first}, {last}]"
    return [f"sheet: {as_yaml(miss.grid.sheet.name)}", header] if miss.grid.sheet.name else [header]


def _lacks_ratings(survey: Survey) -> UnclearError:
    present = [option.column for options in survey.options.values() for option in options if option.column.filled]
    # Fractions under a heading such as 'Impact value' are a quantity, since no severity is below 1.
    severities = [option.column for option in survey.options.get(SEVERITY, ())]
    present = [each for each in present if each not in severities or not each.holds_shares or each.holds_small_numbers]
    if not present:
        return has_no_ratings(survey.place)
    cause = f"This FMEA has ratings in {Listed(column.mention for column in present)}, but {_unrecognised(survey)}."
    lettered = next(filter(_may_hold_probability_levels, survey.unknown_columns), None)
    if lettered and list(survey.missing) == [OCCURRENCE]:
        setting = columns_setting({fields.PROBABILITY_LEVEL: [lettered]})
        remedy = f"If {lettered.mention} has a FMECA's levels of probability, set '{setting}' in fmea.yml."
        return UnclearError(survey.place, cause, f"{remedy} {_WITHOUT_RATINGS}").suggesting(setting)
    return UnclearError(survey.place, cause, f"{_what_to_add(survey)} {_WITHOUT_RATINGS}").suggesting(_NO_RATINGS)


def _on_classes(survey: Survey) -> str:
    """Small numbers under 'Severity class' or 'Failure rate' may be ratings, but only the team knows."""
    small = [column for column in survey.unknown_columns if column.holds_small_numbers]
    for column in small:
        if SEVERITY in survey.missing and column.score(fields.SEVERITY_CLASS.meaning):
            setting = columns_setting({Field(SEVERITY): [column]})
            return (
                f"If {column.mention} has the severity, set '{setting}' in fmea.yml. That takes the highest class for "
                "the worst, as IEC 60812 does. If class 1 is the worst, as in MIL-STD-1629A, also set "
                "'reversed: [severity]'."
            )
        if OCCURRENCE in survey.missing and column.score(fields.FAILURE_RATE.meaning):
            setting = columns_setting({Field(OCCURRENCE): [column]})
            return f"If {column.mention} has classes that rise with the rate, set '{setting}' in fmea.yml."
    return ""


def _may_hold_probability_levels(column: Candidate) -> bool:
    return bool(column.filled) and set(column.filled) <= set("ABCDEF")


def _what_to_add(survey: Survey) -> str:
    if all(best_headed(survey.assignment, share) for share in (fields.ALPHA, fields.BETA)):
        return "A FMECA needs a column such as 'Failure rate (per hour)'. That is 1 / MTBF."
    return _on_classes(survey) or "Add what is missing, to rank its rows."


def _lacks_texts(survey: Survey) -> UnclearError:
    cause = "No FMEA table was found: no table has failure modes with their effects or causes."
    texts = [column for column in survey.assignment.free if column.holds_words]
    if not texts:
        return UnclearError(survey.place, cause, "Add a column headed 'Failure mode'.")
    likeliest = max(texts, key=lambda column: column.score(fields.FAILURE_MODE.meaning))
    setting = columns_setting({fields.FAILURE_MODE: [likeliest]})
    remedy = f"If {likeliest.mention} has the modes, set '{setting}' in fmea.yml."
    return UnclearError(survey.place, cause, remedy).suggesting(setting)


def _is_unfilled(document: Document, factor: Factor) -> bool:
    cells = [row.text(Field(factor)) for row in document.rows]
    return any(cells) and all(map(awaits_a_rating, cells))


def _not_filled_in(document: Document, unfilled: Sequence[Factor]) -> UnclearError:
    first = document.rows[0]
    cause = f"No row could be rated: the ratings for {Listed(unfilled)} are not filled in yet. {first.problem}"
    if list(unfilled) == [DETECTION]:
        return UnclearError(first.source, cause, f"Fill them in. {_WITHOUT_DETECTION}")
    return UnclearError(first.source, cause, f"Fill them in. {_WITHOUT_RATINGS}").suggesting(_NO_RATINGS)


def _has_only_blank_ratings(document: Document) -> bool:
    ratings = [column.field for column in document.columns if column.field.meaning in document.factors]
    return bool(ratings) and not any(row.text(field) for row in document.rows for field in ratings)


def nothing_rated(document: Document, file: str) -> FmeaError:
    """The refusal of a document without a rated row, with the likeliest cause."""
    if not document.rows:
        return FmeaError(file, "The table has a header but no rows.", "Add the failure modes beneath it.")
    if _has_only_blank_ratings(document):
        return has_no_ratings(document.reading.tables[0].place)
    if unfilled := [factor for factor in document.factors if _is_unfilled(document, factor)]:
        return _not_filled_in(document, unfilled)
    first = document.rows[0]
    cause = f"No row could be rated. {first.problem}"
    if needed := setting_for_probabilities(document):
        request, example = needed
        return UnclearError(first.source, cause, f"{request}, as '{example}'.").suggesting(example)
    names = {factor: names_among(row.text(Field(factor)) for row in document.rows) for factor in document.factors}
    if any(names.values()):
        return has_ratings_in_words(first.source, cause, names)
    remedy = (
        "Give ratings as numbers. Or, in fmea.yml, declare the 'scale', the 'columns', or the level names, as "
        "'scales: {severity: [{level: 1, name: Low}, {level: 2, name: High}]}'."
    )
    if DETECTION in document.factors:
        remedy += f" {_WITHOUT_DETECTION}"
    return UnclearError(first.source, cause, remedy)
