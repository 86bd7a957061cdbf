"""What a label of a title block names, told from its words: 'Date of last review' is a date and a later one."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache

from fmea_report.model.fields import Meaning
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.vocabulary import Words, compact, fold, folded_words, in_two_scripts, vocabulary

LONGEST = 60
_SHORTEST_PART = 3
"""Of a compound word. Shorter parts, such as 'no' and 'de', would be found in any word."""
_LINKING_LETTERS = ("", "s", "n", "en")
_OF_A_FAILURE = {Meaning.FAILURE_MODE, Meaning.CAUSE}
_OF_AN_ACTION = {Meaning.ACTION, Meaning.TARGET_DATE}
_ID_OF_A_ROW = re.compile(r"[A-Z]{1,3}[-_]\d{1,3}\b|[A-Z]{2,3}\d{1,3}\b")
_OF_PEOPLE = {"team", "author", "responsible"}
_IMPLIED = {"title": {"document"}, "signer": {"approval", "by"}}
"""The method's name in full speaks of the document, and yet labels no number. 'Approver' says 'Approved by'."""

_FIELDS: Sequence[tuple[str, set[str], set[str]]] = (
    # The field, the kinds of word that its label needs, and those that it may have besides.
    ("team", {"team"}, {"document", "name", "thing", "made", "author", "review"}),
    ("prepared_by", {"author"}, {"document", "name", "made", "responsible", "by"}),
    ("prepared_by", {"made", "by"}, {"document", "name"}),
    ("created", {"made"}, {"date", "document", "edition", "first"}),
    ("created", {"first"}, {"date", "document", "edition"}),
    ("revised", {"date"}, {"document", "later", "edition"}),
    ("revision", {"edition"}, {"document", "number", "later"}),
    ("number", {"number"}, {"document", "reference"}),
    ("number", {"document"}, {"reference"}),
    ("revised", {"later"}, {"document"}),
    ("subject", {"subject"}, {"document", "name", "thing"}),
    ("subject", {"thing"}, {"document", "name", "made", "review"}),
    ("subject", {"name", "document"}, set()),
)
_TOPICS: Sequence[tuple[str, set[str], set[str]]] = (
    # The topic, the kinds of word of which its label needs one, and those that it must not have.
    ("team", _OF_PEOPLE, {"date", "number"}),
    ("date", {"date", "made", "first", "later", "review"}, {"by"}),
    ("revision", {"edition"}, {"thing"}),
    ("number", {"number", "reference"}, {"thing", "setting", "edition", "team"}),
    ("subject", {"subject", "thing", "setting"}, {"number", "reference", "edition", "by", *_OF_PEOPLE, "date"}),
)


def listed_field(label: str) -> str:
    """The field of a label that is listed as it stands. 'Kunde / Customer' names one twice."""
    known = vocabulary()
    whole, *halves = (known.part_label(each) or known.label(each) or "" for each in (label, *sides(label)))
    field = whole or (halves[0] if len(set(halves)) == 1 else "")
    # The list takes no notice of 'by', and so has 'Created by' as a date.
    if field in ("created", "revised") and "by" in kinds_of(label):
        return "prepared_by" if field == "created" else ""
    return field


def named_field(label: str) -> str:
    """Blank unless we know every word, so 'Key date' and 'Approved by' name no field."""
    return (listed_field(label) or _composed_field(label)) if len(label) < LONGEST else ""


def topics_of(label: str) -> list[str]:
    """What it may tell about the FMEA, though it names no field: 'Facilitator' tells of the team, not of the author."""
    kinds = kinds_of(label) if len(label) < LONGEST else {"other"}
    if kinds & {"other", "form"}:
        return []
    if "approval" in kinds:
        # Who approves answers for the FMEA, and the day dates it. 'Approval' alone may have a 'yes'.
        return [] if "unknown" in kinds else ["date", "team"] if "by" in kinds else ["date"]
    topics = [topic for topic, some, none in _TOPICS if kinds & some and not kinds & none]
    if kinds == {"thing", "name", "number"}:
        topics.append("subject")  # 'Part no. / name' has the name too.
    return [*topics, "team"] if _is_of_the_maker(kinds) else topics


def _is_of_the_maker(kinds: set[str]) -> bool:
    """As 'Prepared', 'Drawn up and prepared by' and 'Reviewed by' are."""
    if kinds - {"later", "review", "document"} == {"by"}:
        return True
    return "made" in kinds and "date" not in kinds and ("by" in kinds or "unknown" not in kinds)


def is_of_label_words(text: str) -> bool:
    """Whether we know all its words, as we do those of 'Approved by'."""
    return len(text) < LONGEST and (
        bool(listed_field(text)) or (bool(kinds_of(text)) and "unknown" not in kinds_of(text))
    )


def speaks_of_document(text: str) -> bool:
    return "document" in kinds_of(text[: 2 * LONGEST])


def is_a_title(text: str) -> bool:
    """Whether it is the like of 'Process FMEA', which has the words of a label."""
    return len(text) < LONGEST and kinds_of(text) - {"unknown", "setting", "title"} == {"thing", "document"}


def is_only_a_title(text: str) -> bool:
    """Whether it is the like of 'Process FMEA' and no more. 'Winch system FMEA' names a subject."""
    kinds = kinds_of(text) if len(text) < 2 * LONGEST else set()
    return "document" in kinds and kinds <= {"thing", "document", "form", "title"}


def names_an_fmea(label: str) -> bool:
    return kinds_of(label[:LONGEST]) <= {"document", "thing"} and mentions_an_fmea(label)


def mentions_an_fmea(text: str) -> bool:
    return vocabulary().mentions("names_of_the_method", text)


def names_a_team(label: str) -> bool:
    return named_field(label) == "team" or (named_field(label) == "prepared_by" and label.endswith("s"))


def mentions_a_team(title: str) -> bool:
    """As 'Scope and team' and 'Roles and responsibilities' do."""
    known = vocabulary()
    if len(title) >= LONGEST:
        return False
    return known.mentions("teams", title) or ("team" in kinds_of(title) and not known.mentions("loose_teams", title))


def is_of_another_document(text: str) -> bool:
    """Whether it names a blank form, or cites a standard or the like."""
    return is_of_a_blank_form(text) or vocabulary().mentions("citations", text)


def heads_a_signature(label: str) -> bool:
    """As 'Prepared by', 'Checked by' and 'Approver' do."""
    return is_of_label_words(label) and bool(kinds_of(label) & {"by", "approval", "author"})


def signs_off(label: str) -> bool:
    """Whether it is the like of 'Approved by'. A date after it is that person's."""
    return bool(kinds_of(label[:LONGEST]) & {"approval", "review", "other"})


def is_of_a_blank_form(text: str) -> bool:
    """Whether it is the like of 'Form QF-12', whose revision and date are not the FMEA's."""
    return "form" in kinds_of(text[:LONGEST])


def is_only_of_documents(label: str) -> bool:
    """Whether no part and no action would have it, as with 'FMEA number', 'Prepared by' and 'Core team'."""
    kinds = kinds_of(label) if is_of_label_words(label) else set()
    if "document" in kinds:
        return len(kinds) > 1 and not kinds & {"reference", "thing", "setting", "title"}
    return vocabulary().is_one_of("document_labels", label) or (named_field(label) == "team" and " " in label)


def is_about_the_document(heading: str) -> bool:
    """Whether a section, a sheet or a group of values with this name may hold fields of the title block."""
    if len(heading) >= LONGEST or is_about_something_else(heading):
        return False
    known = vocabulary()
    if known.mentions("covers", heading) or known.mentions("document_sections", heading) or mentions_a_team(heading):
        return True
    return is_of_label_words(heading) and not kinds_of(heading) & {"other", "form", "reference"}


def captions_a_title_block(caption: str) -> bool:
    """Whether it speaks of the FMEA or its header and of nothing else. 'Template info' does not."""
    known = vocabulary()
    is_of_a_header = known.says_only("covers", caption) or known.says_only("block_captions", caption)
    return names_an_fmea(caption) or (is_of_a_header and not is_about_something_else(caption))


def is_about_something_else(heading: str, *, is_whole: bool = False) -> bool:
    """As 'Open actions', 'References' and 'FM-7 Leak' are. With `is_whole`, it must say nothing more."""
    known = vocabulary()
    if _ID_OF_A_ROW.match(heading) and not is_whole:
        return True
    return known.is_one_of("other_sections", heading) if is_whole else known.mentions("other_sections", heading)


def is_of_a_row(label: str, value: str, *, is_strict: bool = False) -> bool:
    """Whether a labelled value shows that its neighbours are about a failure or, unless strictly, an action."""
    if len(label) >= LONGEST or named_field(label) or not (sense := interpret(label)).is_exact:
        return False
    if Meaning.SEVERITY in sense.guesses:
        return value.isdecimal()
    telling = _OF_A_FAILURE if is_strict else _OF_A_FAILURE | _OF_AN_ACTION
    return not telling.isdisjoint(vocabulary().unspaced.get("".join(vocabulary().essence(label)), ()))


def roster_heading(text: str) -> str:
    """What a column of a table of people holds, or blank."""
    return _roster_headings().get(compact(text), "") if len(text) < LONGEST else ""


def as_an_item(label: str) -> float:
    """How plainly it would head a column of items. It may be in two languages."""
    if vocabulary().is_one_of("not_subjects", label):
        return 0
    senses = [interpret(side) for side in (label, *sides(label))]
    items = (sense.guesses.get(Meaning.ITEM) for sense in senses if sense.is_exact)
    return max((guess.score for guess in items if guess), default=0)


def sides(label: str) -> list[str]:
    return in_two_scripts(label) or label.split(" / ")


def _composed_field(label: str) -> str:
    kinds = kinds_of(label)
    return next((field for field, needed, allowed in _FIELDS if needed <= kinds <= needed | allowed), "")


@lru_cache(maxsize=1024)
def kinds_of(label: str) -> set[str]:
    """The kinds of all its words, by the longest phrases. An unknown word is of the kind 'unknown'."""
    # At the start, '#' marks a comment in a text file.
    folded = folded_words(label.removeprefix("# ").replace("#", " no "))
    kinds, at = set(), 0
    while at < len(folded):
        end = next((end for end in range(len(folded), at, -1) if folded[at:end] in _label_words()), None)
        if end is None:
            kinds |= _kinds_of_compound(folded[at]) or {"unknown"}
        else:
            kinds.add(_label_words()[folded[at:end]])
        at = end or at + 1
    if "by" in kinds and kinds & {"date", "number"} and _label_words().get(folded[-1:]) != "by":
        kinds.remove("by")  # It is the 'of' in 'Data da análise'.
    return _with_those_implied(kinds - {"filler"})


def _with_those_implied(kinds: set[str]) -> set[str]:
    if "milestone" in kinds:
        # 'Delivery date' is another's, but 'Delivery team' and 'Delivery process' only say which.
        rest = kinds - {"milestone"}
        kinds = rest | {"unknown" if rest and rest <= {*_OF_PEOPLE, "thing"} else "other"}
    return kinds.union(*(_IMPLIED.get(kind, ()) for kind in kinds))


def _kinds_of_compound(word: str) -> set[str]:
    """Those of 'Erstellungsdatum', or none."""
    for cut in range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1):
        first, last = word[:cut], _label_words().get((word[cut:],))
        for link in _LINKING_LETTERS:
            if last and (kind := _label_words().get((fold(first.removesuffix(link)),))):
                return {kind, last}
    return set()


@cache
def _roster_headings() -> dict[str, str]:
    return {compact(item): heading for heading, item in vocabulary().grouped("roster_headings")}


@cache
def _label_words() -> dict[Words, str]:
    known = vocabulary()
    listed = {folded_words(item): kind for kind, item in known.grouped("label_words")}
    return dict.fromkeys(known.fillers, "filler") | listed
