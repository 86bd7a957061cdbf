"""Reads a heading that is stacked over several rows."""

import re
from collections.abc import Sequence
from dataclasses import replace

from fmea_report.model.fields import SOD, Meaning, Stage
from fmea_report.reading.lexicon.headings.editions import without_revision
from fmea_report.reading.lexicon.headings.sense import CONTAINED, TAGGED, WEAK, Guess, Sense
from fmea_report.reading.lexicon.headings.single import interpret
from fmea_report.reading.lexicon.vocabulary import vocabulary

GROUP_SHARE = 0.75
"""What a column inherits of the score of the heading above its own."""
_OF_THE_GROUP = {Meaning.DETECTION_CONTROL: {Meaning.CAUSE, Meaning.FAILURE_MODE}, Meaning.FUNCTION: {Meaning.ID}}
"""'Cause' under 'Detection controls' is a control, and 'No.' under 'Function' is not the row's."""
_DETAILS_OF_ACTIONS = (Meaning.OWNER, Meaning.TARGET_DATE, Meaning.COMPLETION_DATE, Meaning.STATUS)
_NUMBERED_GROUPS = {
    "structure_groups": (Meaning.ITEM,) * 3,
    "function_groups": (Meaning.FUNCTION,) * 3,
    "failure_groups": (Meaning.EFFECT, Meaning.FAILURE_MODE, Meaning.CAUSE),
}
"""What the AIAG & VDA form has in the columns 1, 2 and 3 of each group."""
_KINDS_OF_CONTROL = {"P": Meaning.PREVENTION_CONTROL, "D": Meaning.DETECTION_CONTROL}
_LEVEL = re.compile(r"\(?([123])[.)．、）](?!\d)")


def interpret_stack(parts: Sequence[str]) -> Sense:
    """A heading over several rows: one phrase split up, or a group heading above the column's own."""
    heading = _of_stack(parts)
    if heading.stage == Stage.REVISED:
        heading = replace(heading, stage=_of_stack(without_revision(parts)).stage)
    if meaning := _by_group_and_number(parts):
        return Sense({meaning: Guess(max(TAGGED, heading.guesses.get(meaning, Guess(0)).score))})
    if meaning := _by_group_and_bare_word(parts):
        return replace(heading, guesses={meaning: Guess(TAGGED)})
    if Meaning.COMPLETION_DATE in heading.guesses and _is_intended(parts):
        return _as_target(heading)
    return heading


def level_in_group(parts: Sequence[str]) -> tuple[str, int] | None:
    """The list that names its group, and its number there, for a heading such as 'Structure analysis / 2. Step'."""
    if len(parts) < 2 or not (level := _LEVEL.match(parts[-1])):
        return None
    groups = [group for group in _NUMBERED_GROUPS if vocabulary().mentions(group, parts[-2])]
    return (groups[0], int(level[1])) if len(groups) == 1 else None


def _by_group_and_number(parts: Sequence[str]) -> Meaning | None:
    """A team may have put the columns in another order, so a heading that says otherwise stands."""
    if not (found := level_in_group(parts)):
        return None
    group, level = found
    meaning, own = _NUMBERED_GROUPS[group][level - 1], interpret(parts[-1])
    named = {each for each, guess in own.guesses.items() if guess.score >= CONTAINED}
    if not named.isdisjoint(SOD) and not own.is_exact:
        return None
    says_otherwise = own.is_exact or not named.isdisjoint(_NUMBERED_GROUPS[group])
    return None if says_otherwise and meaning not in named else meaning


def _by_group_and_bare_word(parts: Sequence[str]) -> Meaning | None:
    """P and D under 'Controls' are their kinds, and 'Description' under 'Action results' is what was done."""
    if len(parts) < 2:
        return None
    known, (above, own) = vocabulary(), parts[-2:]
    if own in _KINDS_OF_CONTROL and interpret(above).guesses.get(Meaning.CONTROL, Guess(0)).score > WEAK:
        return _KINDS_OF_CONTROL[own]
    if interpret(above).guesses.get(Meaning.ACTION, Guess(0)).score > WEAK:
        if known.is_one_of("tasks", own):
            return Meaning.ACTION
        if known.is_one_of("bare_targets", own):
            return Meaning.TARGET_DATE
    is_account = known.is_one_of("result_groups", above) and known.is_one_of("bare_descriptions", own)
    return Meaning.EVIDENCE if is_account else None


def _is_intended(parts: Sequence[str]) -> bool:
    """'Expected completion date' is a target, and so is 'Revised' under 'Completion date'.

    'Actual' under 'Target and actual dates' is not.
    """
    known, (*above, own) = vocabulary(), parts
    if known.mentions("actuals", own):
        return False
    if known.mentions("intended", own) or known.is_one_of("postponements", own):
        return True
    return bool(above) and known.is_one_of("intended", above[-1])


def _as_target(heading: Sense) -> Sense:
    guesses = dict(heading.guesses)
    completion = guesses.pop(Meaning.COMPLETION_DATE)
    if completion.score > guesses.get(Meaning.TARGET_DATE, Guess(0)).score:
        guesses[Meaning.TARGET_DATE] = completion
    return replace(heading, guesses=guesses)


def _of_stack(parts: Sequence[str]) -> Sense:
    if len(parts) < 2:
        return interpret(parts[0]) if parts else Sense()
    each = [interpret(part) for part in parts]
    stage = next((heading.stage for heading in reversed(each) if heading.stage), None)
    if _is_a_rating_under_a_group(parts):
        return replace(each[-1], stage=stage)
    if joined := _as_one_phrase(parts, stage):
        return joined
    if group := _group_that_decides(*each[-2:]):
        return Sense() if group == Meaning.FUNCTION else replace(each[-2], stage=stage)
    return replace(_inherited(parts, each), stage=stage, is_summary=any(heading.is_summary for heading in each))


def _is_a_rating_under_a_group(parts: Sequence[str]) -> bool:
    """S under 'Risk' or 'Criticality' is a factor of that result, and not the plural's s. So is O under 'Controls'."""
    above = interpret(parts[-2])
    is_factor_letter = len(parts[-1]) == 1 and any(map(interpret(parts[-1]).may_rate, SOD))
    is_beside_controls = Meaning.CONTROL in above.guesses and parts[-1] not in _KINDS_OF_CONTROL
    return is_factor_letter and above.is_exact and (Meaning.RPN in above.guesses or is_beside_controls)


def _as_one_phrase(parts: Sequence[str], stage: Stage | None) -> Sense | None:
    for start in range(len(parts) - 1):
        if (joined := interpret(" ".join(parts[start:]))).is_exact:
            return replace(joined, stage=joined.stage if start == 0 else stage)
    return None


def _group_that_decides(above: Sense, own: Sense) -> Meaning | None:
    for group, members in _OF_THE_GROUP.items():
        if above.guesses.get(group, Guess(0)).score >= CONTAINED and own.is_exact and own.guesses.keys() <= members:
            return group
    # 'On subsystem' under 'Effect' is the level at which the effect shows.
    is_a_level = own.guesses.keys() == {Meaning.ITEM} and own.guesses[Meaning.ITEM].score <= WEAK
    return Meaning.EFFECT if is_a_level and above.guesses.get(Meaning.EFFECT, Guess(0)).score > WEAK else None


def _inherited(parts: Sequence[str], each: Sequence[Sense]) -> Sense:
    """The column's own heading, with what the headings above it add."""
    guesses: dict[str, Guess] = {}
    letters: dict[str, str] = {}
    for depth, heading in enumerate([each[-1]] if _stands_alone(each) else reversed(each)):
        others = _qualifying_parts(heading, parts, each)
        for meaning, guess in heading.guesses.items():
            if depth and _is_not_inherited(meaning, heading, each[-1]):
                continue
            qualifier = " ".join(filter(None, [*others, guess.qualifier]))
            inherited = Guess(guess.score * (GROUP_SHARE if depth else 1), qualifier)
            # 'Local effect at component level' under 'Effects' is an effect, although it names a component.
            if meaning not in guesses or (meaning not in SOD and inherited.score > guesses[meaning].score):
                guesses[meaning] = inherited
        for letter, rest in heading.letters.items():
            letters.setdefault(letter, " ".join([*others, rest]).strip())
    return Sense(guesses, letters, is_something_else=each[-1].is_something_else)


def _is_not_inherited(meaning: str, group: Sense, own: Sense) -> bool:
    """'Risk analysis (step 5)' names no process step, and 'Resp. unit' under 'Actions' is no action."""
    if meaning == Meaning.ITEM:
        return not group.is_exact
    is_a_detail = any(own.guesses.get(detail, Guess(0)).score >= CONTAINED for detail in _DETAILS_OF_ACTIONS)
    return meaning == Meaning.ACTION and is_a_detail


def _stands_alone(each: Sequence[Sense]) -> bool:
    """Whether the lowest heading says all, as 'Cause' under 'Failure analysis' does, but not a rater's name."""
    if each[-1].is_something_else:
        return True
    under_factor = any(heading.is_exact and heading.guesses.keys() & SOD for heading in each[:-1])
    return each[-1].is_exact and (not under_factor or bool(each[-1].guesses.keys() & {*SOD, Meaning.RPN}))


def _qualifying_parts(heading: Sense, parts: Sequence[str], each: Sequence[Sense]) -> list[str]:
    """The other parts of a stack, which may name a rater."""
    return [
        part
        for part, other in zip(parts, each, strict=True)
        if other is not heading and not other.stage and vocabulary().essence(part) and not _same(heading, other)
    ]


def _same(heading: Sense, other: Sense) -> bool:
    """'Severity' above 'S' names one thing twice."""
    return any(heading.may_rate(factor) and other.may_rate(factor) and other.is_exact for factor in SOD)
