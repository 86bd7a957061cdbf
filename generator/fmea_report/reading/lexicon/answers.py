"""What the text of a cell is, as far as its words tell."""

import re
from collections.abc import Container, Sequence
from functools import cache, lru_cache

from fmea_report.model.actions import ActionKind, Status
from fmea_report.reading.lexicon.vocabulary import Words, compact, folded_words, vocabulary, words

LONGEST_POINTER = 32
_CODES = re.compile(r"(?:[A-Za-z]{1,5}[-#]?\d{1,6}+[,;/&\s]*+)+")
_START_OF_ASIDE = re.compile(r" [-(]|[–—:;,.：，。（]")
_NUMERO = re.compile(r"\bno ?[.:] ?(?=\S*\d|of\b)", re.IGNORECASE)
"""'No. 4 fixture' and 'No. of checks'."""
_ON_PROGRESS = (
    *("negations", "unfinished", "forecasts", "setbacks"),
    *("refusals", "deliberations", "preparations", "accomplished"),
    *("works", "removals", "objections"),
)
_END_OF_CLAUSE = re.compile(r"[,;:.()\n，；。]|\s[-–—]\s")
_HYPHENED_NO = re.compile(r"\bno-(?=\w)", re.IGNORECASE)
"""'No-go gauge'."""
_REACH_OF_A_DENIAL = 5
"""In words, with the denial itself."""
_LONGEST_REFUSAL = 70
"""In characters."""
_LONGEST_PHRASE = 8
"""In words, of which Japanese phrases have many."""
_KIND_WORDS = {ActionKind.PREVENTION: "prevention_words", ActionKind.DETECTION: "detection_words"}


def declines_action(text: str) -> bool:
    """Whether it says that no action is needed: 'None', or 'None: the control is proven'."""
    if _NUMERO.match(text):
        return False
    lead = _START_OF_ASIDE.split(text[:40], maxsplit=1)[0]
    return vocabulary().is_nothing(lead)


def proposes_nothing(text: str) -> bool:
    """Whether a cell for the action has none: 'None', 'n/a (low risk)', 'Accept' or 'Keep the current controls'."""
    known = vocabulary()
    if known.is_placeholder(text) or known.is_nothing(text) or declines_action(text):
        return True
    clauses = [each.strip() for each in _END_OF_CLAUSE.split(text.replace("N.A.", "NA")) if each.strip()]
    if len(clauses) == 2 and _ends_in_no_action(*clauses):
        return True
    if not clauses or _NUMERO.match(text) or not _passes_up(clauses[0]):
        return False
    # 'Accept for now, add a sensor in May' has an action all the same.
    return all(_passes_up(each) or not _may_propose(each) for each in clauses[1:])


def _ends_in_no_action(reason: str, answer: str) -> bool:
    """Whether it is 'RPN below 100, no action'. 'Inspect, no further action' has one."""
    known = vocabulary()
    if not known.mentions("action_words", answer) or not known.starts_with("leading_denials", answer):
        return False
    return _passes_up(answer) and (known.is_one_of("ordinary", reason) or not _may_propose(reason))


def _passes_up(clause: str) -> bool:
    known = vocabulary()
    if len(clause) > _LONGEST_REFUSAL:
        return False
    folded = folded_words(clause)
    if known.is_nothing(clause) or "".join(folded) == "na":
        return True
    if _starts_of_refusals().isdisjoint(folded[:1]):
        return False
    if known.is_one_of("content_with", clause) or _adds_nothing_to_controls(clause):
        return True
    rest = words_beyond(clause, "passing_up")
    if rest and known.is_one_of("leading_denials", " ".join(rest)):
        return known.starts_with("leading_denials", clause)
    keeps_something = known.mentions("keeping", clause) and known.mentions("kept", clause)
    return keeps_something and not words_beyond(clause, "keeping", "kept")


def _adds_nothing_to_controls(clause: str) -> bool:
    """Whether it is 'None beyond RC-01' or 'No action beyond current controls'. Other words may name an action."""
    for joiner in vocabulary().listed("on_top_of"):
        refusal, found, rest = clause.lower().partition(f" {joiner} ")
        if found and vocabulary().starts_with("leading_denials", refusal) and _passes_up(refusal):
            return is_only_codes(rest) or not words_beyond(rest, "kept")
    return False


@cache
def _starts_of_refusals() -> set[str]:
    """Most actions start otherwise, and are spared the closer look."""
    return {phrase[0] for phrase in _phrases_of(("content_with", "leading_denials", "keeping", "kept"))}


def _may_propose(clause: str) -> bool:
    """Only a clause that is plainly a reason is none, since an action can be worded in any way."""
    known = vocabulary()
    if not known.mentions("grounds_to_accept", clause) or known.mentions("imperatives", clause):
        return True
    # 'Shield the existing cable' has a word of reasons too, but not at its start.
    starts_as_one = any(known.starts_with(name, clause) for name in ("grounds_to_accept", "starts_of_grounds"))
    return tells_of_intent(clause) or "unfinished" in hints_in(clause) or not starts_as_one


def tells_of_intent(text: str) -> bool:
    """Whether it has a word such as 'must' or 'shall', after which a participle is no report of work."""
    return vocabulary().mentions("intentions", text)


def words_beyond(text: str, *lists: str) -> list[str]:
    """The folded words of a text that are part of no phrase of these lists."""
    return beyond(folded_words(text), _phrases_of(lists))


def beyond(folded: Sequence[str], phrases: Container[Words]) -> list[str]:
    rest, at = [], 0
    while at < len(folded):
        size = next((size for size in range(_LONGEST_PHRASE, 0, -1) if tuple(folded[at : at + size]) in phrases), 0)
        if not size:
            rest.append(folded[at])
        at += size or 1
    return rest


@cache
def _phrases_of(lists: tuple[str, ...]) -> set[Words]:
    return {phrase for name in lists for phrase in vocabulary().lists[name]}


@lru_cache(maxsize=4096)
def without_good_news(text: str) -> str:
    """'Seal changed' of 'Seal changed, no leaks since' or of 'Seal changed as planned', which take nothing back."""
    rest = _good_news().sub("", text)
    if _as_intended().search(rest) and all(map(_is_done_if_intended, _END_OF_CLAUSE.split(rest))):
        rest = _as_intended().sub("", rest)
    return text if rest == text else rest.strip(" ,;.，；。、-–")


def _is_done_if_intended(clause: str) -> bool:
    """In 'Design completed, installation as planned', the second part is still to come."""
    hints = hints_in(clause)
    return not _as_intended().search(clause) or ("accomplished" in hints and "objections" not in hints)


@cache
def _as_intended() -> re.Pattern[str]:
    phrases = "|".join(map(re.escape, vocabulary().listed("as_intended")))
    return re.compile(rf" ?\b(?:{phrases})\b", re.IGNORECASE)


@cache
def _good_news() -> re.Pattern[str]:
    before, troubles, after = (
        "|".join(map(re.escape, sorted(vocabulary().listed(name), key=len, reverse=True)))
        for name in ("before_troubles", "troubles", "after_troubles")
    )
    denied = rf"(?<![A-Za-z\d])(?:{before}) ?(?:{troubles})s?|(?<![A-Za-z])(?:{troubles})[ -]?(?:{after})"
    # The clause has to end there: 'no leak test' denies the work.
    ending = "|".join(map(re.escape, vocabulary().listed("ends_of_good_news")))
    return re.compile(rf"(?:{denied})(?: ?(?:{ending})(?![A-Za-z])|(?= ?(?:[^\w\s-]|- |$)))", re.IGNORECASE)


def starts_with_denial(text: str) -> bool:
    """Whether it starts as 'No sensor fitted' does."""
    return not _NUMERO.match(text) and vocabulary().starts_with("denials", text)


def denies_work(text: str) -> bool:
    """Whether its words for work are denied, as in 'Reviewed, but the design was not changed'."""
    is_denied = False
    for clause in _END_OF_CLAUSE.split(_HYPHENED_NO.sub("", _NUMERO.sub(" ", text))):
        said = words(clause)
        denials = (at for at in range(len(said)) if vocabulary().starts_with("denials", " ".join(said[at : at + 2])))
        start = next(denials, len(said))
        if "accomplished" in hints_in(" ".join(said[:start])):
            return False
        # 'No new defects' denies no work.
        reached = said[start : start + _REACH_OF_A_DENIAL]
        denied = " ".join(word for word in reached if not vocabulary().is_one_of("everyday_statuses", word))
        is_denied = is_denied or bool(hints_in(denied) & {"accomplished", "works"})
    return is_denied


def is_cross(text: str) -> bool:
    return text in ("x", "X", "×", "ｘ", "Ｘ")


def awaits_a_rating(text: str) -> bool:
    """Whether it only holds the place of a rating, as 'TBD' and '[TODO: ask the lab]' do."""
    return vocabulary().is_placeholder(text) or vocabulary().starts_with("to_fill_in", text)


def with_plain_numeros(text: str) -> str:
    """The text with 'No 4' for 'No. 4', whose point would make a sentence of 'No'."""
    return _NUMERO.sub("No ", text)


def hints_in(text: str) -> set[str]:
    """The names of the lists on an action's progress that a text has a phrase of."""
    folded = folded_words(text)
    found = set()
    for at, word in enumerate(folded):
        for name, phrase in _hints_by_first_word().get(word, ()):
            if folded[at : at + len(phrase)] == phrase:
                found.add(name)
    return found


@cache
def _hints_by_first_word() -> dict[str, list[tuple[str, Words]]]:
    """Every row's account is searched for several lists, so they are indexed together."""
    hints: dict[str, list[tuple[str, Words]]] = {}
    for name in _ON_PROGRESS:
        for phrase in vocabulary().lists[name]:
            hints.setdefault(phrase[0], []).append((name, phrase))
    for status, term in vocabulary().grouped("statuses"):
        if status != Status.COMPLETED and not vocabulary().is_one_of("everyday_statuses", term):
            name = "refusals" if status == Status.NOT_IMPLEMENTED else "deliberations"
            phrase = folded_words(term)
            hints.setdefault(phrase[0], []).append((name, phrase))
    return hints


def kind_in_heading(heading: str) -> ActionKind:
    """The kind of action that a column is for. A heading that names both, or 'corrective' as well, states none."""
    named = [kind for kind, name in _KIND_WORDS.items() if vocabulary().mentions(name, heading)]
    if len(named) != 1 or vocabulary().mentions("correction_words", heading):
        return ActionKind.UNSTATED
    return named[0]


def kind_of_label(label: str) -> ActionKind:
    """The kind of action that 'P' or 'Detection action' announces within a cell."""
    return _kinds_by_label().get(compact(label), ActionKind.UNSTATED)


@cache
def _kinds_by_label() -> dict[str, ActionKind]:
    return {compact(label): ActionKind(kind) for kind, label in vocabulary().grouped("action_labels")}


@lru_cache(maxsize=4096)
def is_label(cell: str) -> bool:
    """Whether it is a label of a title block, such as 'Prepared by:' or 'Revision: B'."""
    label, colon, _ = cell.replace("：", ":").partition(":")
    is_known = vocabulary().label(label) is not None or vocabulary().starts_with("footers", label)
    return bool(colon) and (is_known or cell.endswith((":", "：")))


def is_only_codes(text: str) -> bool:
    """Whether it is the like of 'A1, A2'."""
    return bool(_CODES.fullmatch(text))


def points_elsewhere(action: str) -> bool:
    """Whether it only says where the action is written, as 'See action list' and 'A1, A2' do."""
    known = vocabulary()
    may_point = len(action) <= LONGEST_POINTER and known.starts_with("pointers", action)
    # 'See if a filter helps' is an action.
    names_a_list = may_point and (known.mentions("action_words", action) or known.mentions("lists_of_work", action))
    return names_a_list or is_only_codes(action)
