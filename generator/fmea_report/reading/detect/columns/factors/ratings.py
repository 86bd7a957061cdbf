"""Decides which columns hold each factor's ratings. The margin says whether to accept, to warn or to ask."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

from fmea_report.model.document import Notice
from fmea_report.model.fields import SEVERITY, Factor, Field, Meaning, term_for
from fmea_report.model.messages import Listed, Message, said_at
from fmea_report.model.places import Place
from fmea_report.reading.detect.columns.candidate import CONFIRMING, Candidate
from fmea_report.reading.detect.columns.claims import IS_BLANK, heading_evidence
from fmea_report.reading.detect.columns.evidence import Claim, Evidence, Grounds
from fmea_report.reading.detect.columns.factors.options import Landmarks, RatingOption, RatingOptions
from fmea_report.reading.detect.columns.factors.products import MOST_RIVALS
from fmea_report.reading.detect.columns.factors.raters import RatingDoubt, by_rater, has_raters, sort_out
from fmea_report.reading.detect.columns.factors.rival_sets import best_new_ratings
from fmea_report.reading.detect.columns.factors.stages import split_stages
from fmea_report.reading.detect.columns.remedies import columns_setting, either_setting
from fmea_report.reading.detect.columns.results import IN_THE_PRODUCT
from fmea_report.reading.detect.refusal import UnclearError
from fmea_report.reading.lexicon.vocabulary import vocabulary, words

ACCEPTED = 0.6
"""The margin from which a choice needs no warning. A better heading alone seldom gives so much."""
WARNED = 0.2
"""The margin below which the project file has to choose."""

HOLDS_RATINGS = Evidence("holds-ratings", 0, Message("The cells hold ratings."))
BLANK_BESIDE_FILLED = IS_BLANK.weighing(-1.5)
WORDS_BESIDE_NUMBERS = Evidence(
    "words-beside-numbers", -0.7, Message("It has words, where another column has numbers.")
)
OFF_THE_SCALE = Evidence("off-the-scale", -0.4, Message("Its numbers leave 1 to 10, and another column's do not."))
COUNTS_FAILURES = Evidence("counts-failures", -0.6, Message("The heading is that of a count."))
OF_THE_END_EFFECT = Evidence("of-the-end-effect", 0.3, Message("The heading is about the end effect."))
OF_A_NEARER_EFFECT = Evidence("of-a-nearer-effect", -0.3, Message("The heading is about a nearer effect."))
LETTERED_ALIKE = Evidence("lettered-alike", 0.3, Message("It is headed by a letter, as the other ratings are."))
ONE_OF_THE_RATERS = Evidence("one-of-the-raters", 0, Message("The same raters' names qualify several headings."))
COMES_AGAIN = Evidence(
    "comes-again", 0, Message("It is headed as new, or follows the actions or a whole set of ratings.")
)


@dataclass(frozen=True)
class RatingColumns:
    first: dict[Candidate, Field]
    revised: dict[Candidate, Field]
    possibly_revised: RatingOptions
    """Every column of new ratings, whether it is read or not."""
    only_revised: bool
    grounds: dict[Candidate, Grounds]
    notices: list[Notice]
    question: UnclearError | None

    def joined(self, other: "RatingColumns") -> "RatingColumns":
        """With the columns of other factors."""
        return RatingColumns(
            self.first | other.first,
            self.revised | other.revised,
            {**self.possibly_revised, **other.possibly_revised},
            self.only_revised,
            self.grounds | other.grounds,
            self.notices + other.notices,
            self.question or other.question,
        )


class _Combination(NamedTuple):
    weight: float
    claims: Mapping[Factor, Claim]


class _FactorVerdict(NamedTuple):
    claim: Claim
    rivals: Sequence[Candidate]
    """The other columns that would give other ratings, the best first."""
    margin: float


def choose_ratings(options: RatingOptions, landmarks: Landmarks, place: Place) -> RatingColumns:
    stages = split_stages(options, landmarks)
    raters, rater_doubts = _raters(stages.first, landmarks)
    several = {factor: each for factor, each in stages.first.items() if factor in landmarks.declared} | dict(raters)
    verdicts = _verdicts({factor: each for factor, each in stages.first.items() if factor not in several}, landmarks)
    first = {verdict.claim.column: verdict.claim.field for verdict in verdicts}
    for factor, each in several.items():
        first |= {column: Field(factor, rater=rater) for rater, column in by_rater(each).items()}
    new = best_new_ratings(stages.revised, stages.first, landmarks)
    revised = {column: Field(factor).revised for factor, column in new.items()}
    given = first | revised
    doubts = [*stages.doubts, *rater_doubts, *_close_calls(verdicts), *_deductions(options, given)]
    return RatingColumns(
        first,
        revised,
        stages.revised,
        stages.only_revised,
        _grounds(options, given, verdicts, doubts),
        [_warning(doubt, given, place) for doubt in doubts],
        _question([verdict for verdict in verdicts if verdict.margin < WARNED], place),
    )


def _raters(first: RatingOptions, landmarks: Landmarks) -> tuple[RatingOptions, list[RatingDoubt]]:
    undeclared = {factor: each for factor, each in first.items() if factor not in landmarks.declared}
    are_several, doubts = has_raters(first, len(landmarks.stated_rpns))
    if not are_several:
        return {}, []
    chosen, more = sort_out(undeclared)
    return chosen, [doubt for doubt in doubts if undeclared.keys() & doubt.factors] + more


def _verdicts(options: RatingOptions, landmarks: Landmarks) -> list[_FactorVerdict]:
    """Scores each combination of one column for each factor."""
    claims = {factor: _claims(factor, each) for factor, each in options.items()}
    combinations = [_combination(each, landmarks) for each in product(*claims.values())]
    best, *others = sorted(combinations, key=lambda combination: -combination.weight)
    verdicts = []
    for factor, claim in best.claims.items():
        differing = [other for other in others if not _rate_alike(other.claims[factor].column, claim.column)]
        rivals = list(dict.fromkeys(other.claims[factor].column for other in differing))
        margin = round(best.weight - differing[0].weight, 6) if differing else ACCEPTED
        verdicts.append(_FactorVerdict(claim, rivals, margin))
    return verdicts


def _claims(factor: Factor, options: Sequence[RatingOption]) -> list[Claim]:
    columns = [option.column for option in options]
    claims = []
    for option in options:
        evidence = (*_of_heading(factor, option), *_of_cells(option.column, factor, among=columns))
        if len(options) > 1:
            evidence += tuple(_of_subject(factor, option, options))
        claims.append(Claim(option.column, Field(factor), evidence))
    return sorted(claims, key=lambda claim: -claim.weight)[:MOST_RIVALS]


def _of_heading(factor: Factor, option: RatingOption) -> Iterator[Evidence]:
    if not option.is_deduced:
        yield heading_evidence(factor, option.score)


def _of_subject(factor: Factor, option: RatingOption, among: Sequence[RatingOption]) -> Iterator[Evidence]:
    """What tells rivals apart that are equally well headed, as 'Local severity' and 'End severity' are."""
    known = vocabulary()
    if set(words(option.column.own_heading.casefold())).intersection(known.listed("counts_of_failures")):
        yield COUNTS_FAILURES
    if factor == SEVERITY and all(each.qualifier for each in among):
        if known.mentions("side_levels", option.qualifier) or known.mentions("nearer_effects", option.qualifier):
            yield OF_A_NEARER_EFFECT
        elif known.mentions("main_effect", option.qualifier):
            yield OF_THE_END_EFFECT


def _of_cells(column: Candidate, factor: Factor, among: Sequence[Candidate]) -> Iterator[Evidence]:
    if column.holds_ratings(factor):
        yield HOLDS_RATINGS
    if not column.filled:
        yield BLANK_BESIDE_FILLED if any(other.filled for other in among) else IS_BLANK
    elif not column.is_numeric:
        if any(other.is_numeric for other in among):
            yield WORDS_BESIDE_NUMBERS
    elif not column.holds_small_numbers and any(other.holds_small_numbers for other in among):
        yield OFF_THE_SCALE


def _combination(claims: Sequence[Claim], landmarks: Landmarks) -> _Combination:
    weight = sum(claim.weight for claim in claims)
    declared = [columns[0] for columns in landmarks.declared.values() if columns]
    factors = [*declared, *(claim.column for claim in claims)]
    if len(factors) > 1 and all("" in column.sense.letters.values() for column in factors):
        # Three letters together need no warning, and two do.
        weight += LETTERED_ALIKE.weight * (len(factors) - 1)
        claims = [claim.adding(LETTERED_ALIKE) for claim in claims]
    for stated in landmarks.stated_rpns[:1]:
        if stated.agreement_with_product(factors) >= CONFIRMING:
            weight += IN_THE_PRODUCT.weight
            claims = [claim.adding(IN_THE_PRODUCT.about(column=stated.mention)) for claim in claims]
    return _Combination(round(weight, 6), {claim.field.meaning: claim for claim in claims})


def _rate_alike(column: Candidate, other: Candidate) -> bool:
    return column.cells == other.cells or (column.holds_small_numbers and column.numbers == other.numbers)


def _close_calls(verdicts: Sequence[_FactorVerdict]) -> Iterator[RatingDoubt]:
    for claim, rivals, margin in verdicts:
        if WARNED <= margin < ACCEPTED:
            text = Message(
                "{column} was taken for the {factor}, and not {others}.",
                column=claim.column.mention,
                factor=term_for(claim.field.meaning),
                others=Listed(rival.mention for rival in rivals),
            )
            yield RatingDoubt((claim.field.meaning,), text, {claim.field: rivals[:1]})


def _deductions(options: RatingOptions, given: Mapping[Candidate, Field]) -> Iterator[RatingDoubt]:
    for factor, each in options.items():
        for column in (option.column for option in each if option.is_deduced and option.column in given):
            text = Message(
                "{column} was taken for the {name} by its cells and its place.",
                column=column.mention,
                name=term_for(factor),
            )
            yield RatingDoubt((factor,), text, {})


def _question(ties: Sequence[_FactorVerdict], place: Place) -> UnclearError | None:
    if not ties:
        return None
    tied = {tie.claim.field: sorted([tie.claim.column, *tie.rivals], key=lambda each: each.index) for tie in ties}
    causes = [
        f"{Listed(column.mention for column in columns)} could each be the {field.meaning}."
        for field, columns in tied.items()
    ]
    one = columns_setting({tie.claim.field: [tie.claim.column] for tie in ties})
    remedy = f"Name the right one in fmea.yml, as '{one}', or all as raters, as '{columns_setting(tied)}'."
    return UnclearError(place, " ".join(causes), remedy).suggesting(one)


def _warning(doubt: RatingDoubt, given: Mapping[Candidate, Field], place: Place) -> Notice:
    kept: dict[Field, list[Candidate]] = {}
    for column, field in given.items():
        if field.meaning in doubt.factors:
            kept.setdefault(field._replace(rater=""), []).append(column)
    return Notice(said_at(place, doubt.text, either_setting(kept, doubt.otherwise)), loud=True)


def _grounds(
    options: RatingOptions,
    given: Mapping[Candidate, Field],
    verdicts: Sequence[_FactorVerdict],
    doubts: Sequence[RatingDoubt],
) -> dict[Candidate, Grounds]:
    grounds = {}
    for factor, each in options.items():
        for option in each:
            if field := given.get(option.column):
                role = COMES_AGAIN if field.is_revised else ONE_OF_THE_RATERS
                grounds[option.column] = Grounds((*_of_heading(factor, option), role))
    for claim, rivals, margin in verdicts:
        grounds[claim.column] = Grounds(claim.evidence, margin < ACCEPTED, Field(Meaning.NONE) if rivals else None)
        for rival in rivals:
            grounds[rival] = Grounds((), margin < ACCEPTED, claim.field)
    return grounds | dict(_doubted(grounds, given, doubts))


def _doubted(
    grounds: Mapping[Candidate, Grounds], given: Mapping[Candidate, Field], doubts: Sequence[RatingDoubt]
) -> Iterator[tuple[Candidate, Grounds]]:
    for doubt in doubts:
        otherwise = {column: field for field, columns in doubt.otherwise.items() for column in columns}
        own = {column: field._replace(rater="") for column, field in given.items() if field.meaning in doubt.factors}
        for column in own | otherwise:
            if own.get(column) != otherwise.get(column):
                runner_up = otherwise.get(column, Field(Meaning.NONE))
                yield column, replace(grounds.get(column, Grounds()), is_in_doubt=True, runner_up=runner_up)
