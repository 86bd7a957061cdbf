"""Cuts a text into its fields, and a field into its label and its value."""

import re
from functools import lru_cache
from itertools import islice

from fmea_report.reading.cells.dates import read_date, without_date
from fmea_report.reading.lexicon.title_labels import (
    as_an_item,
    is_of_another_document,
    is_of_label_words,
    kinds_of,
    named_field,
    topics_of,
)
from fmea_report.reading.lexicon.vocabulary import vocabulary

OWN_FIELD = re.compile(r"[^\d:：]+(?::\s|：)")
_LONGEST_LINE = 600
"""Of a text that holds several fields."""
_LONGEST_BARE = 80
"""Of a field that has no colon."""
_MOST_WORDS = 4
"""Of a label that nothing sets apart from the words beside it."""
_MOST_RUN_TOGETHER = 8
_MOST_ISSUES = 15
_LONGEST_RUN = 25
"""In words, of a field that another follows after only a space."""
_FILLED_BLANK = re.compile(r"([^_:：]{2,40}?) ?_{2,}([^_]+)_*")
"""As in 'FMEA number ___7731___'."""
_BOTH_DATES = re.compile(
    r"([^\d:：(]{2,30})(\([^\d()]{2,10}\)):? ?(\d[^()]{4,20}?) +(\([^\d()]{2,10}\)):? ?(\d[^()]{4,20})"
)
"""As the AIAG form has them: 'FMEA date (Orig.) 6/2/11 (Rev.) 11/7/11'."""
_BETWEEN_FIELDS = re.compile(
    r"(\s*\n\s*|\s+[|·•–—/-]\s+|\s*[|｜│]\s*|\s{2,}|\u3000|[;,]\s+|[；，。]\s*|(?<=[^\W\d]{4})\.\s+|(?<=[\d)])\.\s+|\t)"
)
_WIDE_GAPS = ("", "|", "｜", "│", "·", "•")
_SPACE = re.compile(r"\s+|(?<=\.)(?=\w)|(?<=[^\W\d_A-Za-z])(?=[\dA-Z])")
"""Where a label may end without a colon: 'Rev B', 'Rev.B' and '版本1.0'."""
_COLON = re.compile(r"(?<!\d):|：")
_DASH_OF_A_COLON = re.compile(r"^-(?:\s+|$|(?=[^\W\d]))")
"""As in 'Part name :- Drum'."""
_REVISION = re.compile(r"[vVrR]?\d{1,3}(?:\.\d{1,3}){0,3}[a-z]?|[A-Z](?:\.?\d{1,2})?")
_REMARKED = re.compile(r"(.+?) ?(?:\([^()]*\)|\b(?i:draft|final))")
_CODE = re.compile(r"(?=.*\d)[A-Z\d][A-Z\d./_-]*")


def fields_of(text: str) -> list[str]:
    """'Rev: B | Date: 2026-03-01' is two. A text is cut only before a label, so a team's list stays whole."""
    if len(text) > _LONGEST_LINE:
        return [text]
    if (dates := _BOTH_DATES.fullmatch(text)) and named_field(dates[1]) == "revised":
        return [f"{dates[1]}{dates[2]}: {dates[3]}", f"{dates[1]}{dates[4]}: {dates[5]}"]
    first, *rest = _BETWEEN_FIELDS.split(text)
    fields = [first]
    for gap, piece in zip(rest[::2], rest[1::2], strict=True):
        if _starts_a_field(piece, gap.strip(), fields[-1]) or _ends_a_bare_field(fields[-1], gap + piece):
            fields.append(piece)
        else:
            fields[-1] += gap + piece
    return [each for field in fields for each in _run_together(field)]


def parted(field: str) -> tuple[str, str, str]:
    """The label, a colon if there is a label, and the value."""
    if found := _FILLED_BLANK.fullmatch(field):
        return found[1], ":", found[2]
    if len(field) <= _LONGEST_BARE and not _COLON.search(field) and (bare := _bare(field)):
        return bare[0], ":", bare[1]
    label, colon, value = field.replace("：", ":", 1).partition(":")
    return label, colon, _DASH_OF_A_COLON.sub("", value)


def is_only_a_date(text: str) -> bool:
    """It may have a time, or a word such as 'on'."""
    return bool(read_date(text).readings) and not re.search(r"[^\W\d]{4}", without_date(text))


def is_a_bare_date(text: str) -> bool:
    return bool(read_date(text).readings) and not without_date(text)


def date_and_author(text: str) -> tuple[str, str] | None:
    """Those of '2026-03-01 by Quality'."""
    words = text[:_LONGEST_BARE].split()
    at = next((at for at, word in enumerate(words[:-1]) if kinds_of(word) == {"by"}), 0)
    date = " ".join(words[:at]).rstrip(",")
    return (date, " ".join(text.split()[at + 1 :])) if is_only_a_date(date) else None


def is_a_revision(text: str) -> bool:
    """Such as B, v1.2 or '3 (draft)'."""
    remarked = _REMARKED.fullmatch(text)
    return bool(_REVISION.fullmatch(remarked[1] if remarked else text.removesuffix(".")))


@lru_cache(maxsize=1024)
def _bare(field: str) -> tuple[str, str] | None:
    """'Doc. no. QA-17' and 'Prepared by Quality' need no colon, since each value can be nothing else."""
    cuts = [(field[: gap.start()], field[gap.end() :]) for gap in _SPACE.finditer(field)][: _MOST_WORDS + 1]
    return next(((label, value) for label, value in reversed(cuts) if _is_plainly(label, value)), None)


def _is_plainly(label: str, value: str) -> bool:
    match named_field(label) if label[-1:].isalpha() or label.endswith((".", "#", "°")) else "":
        case "revision":
            return (is_a_revision(value) and not _is_a_ticket(label, value)) or is_a_bare_date(value)
        case "created" | "revised":
            return is_only_a_date(value) or bool(date_and_author(value))
        case "number":
            return _is_plainly_a_number(label, value)
        case "prepared_by":
            return _is_plainly_an_author(label, value)
    return _is_plainly_of_a_topic(label, value)


def _is_plainly_of_a_topic(label: str, value: str) -> bool:
    """'Reviewed on 21/11/24' and 'Facilitated by Quality' name no field, yet tell the date and the team."""
    if not is_of_label_words(label) or "approval" in kinds_of(label):
        return False
    topics = topics_of(label)
    if "date" in topics:
        return is_a_bare_date(value)
    return "team" in topics and _is_plainly_an_author(label, value)


def _is_a_ticket(label: str, value: str) -> bool:
    """'Issue 3' is a revision, but 'Issue 42' more likely an entry in a tracker."""
    return value.isdecimal() and int(value) > _MOST_ISSUES and vocabulary().is_one_of("loose_revision_labels", label)


def _is_plainly_a_number(label: str, value: str) -> bool:
    kinds = kinds_of(label)
    is_told = "number" in kinds or (value[:1].isalpha() and "-" in value)
    return "document" in kinds and is_told and bool(_CODE.fullmatch(value))


def _is_plainly_an_author(label: str, value: str) -> bool:
    if is_only_a_date(value):
        return "by" not in kinds_of(label)
    is_a_name = value[:1].isupper() or value.startswith("the ")
    return kinds_of(label.split()[-1]) == {"by"} and is_a_name and kinds_of(value) not in ({"date"}, {"document"})


def _starts_a_field(piece: str, gap: str, before: str) -> bool:
    label, colon, _ = parted(piece)
    if not colon or not _is_whole(before):
        return False
    if not _COLON.search(piece) and not _may_precede_a_bare_field(before, gap):
        return False
    if gap in _WIDE_GAPS and OWN_FIELD.match(piece):
        return True
    return bool(named_field(label)) or (gap in (".", "。", ";", "；") and "unknown" not in kinds_of(label))


def _ends_a_bare_field(field: str, following: str) -> bool:
    """'Rev B' is a field, and 'Rev B – draft' would be none."""
    return not _COLON.search(field) and bool(parted(field)[1]) and not parted(field + following)[1]


def _may_precede_a_bare_field(before: str, gap: str) -> bool:
    """In 'Drawing: 4711, Rev B' the revision is the drawing's."""
    label, colon, _ = parted(before)
    if is_of_another_document(label):
        return False
    return gap in _WIDE_GAPS or not colon or named_field(label) not in ("", "subject", "part_number", "scope")


def _is_whole(field: str) -> bool:
    """Whether it needs nothing more: it has its value, or is a title and no label."""
    label, colon, value = parted(field)
    return bool(value.strip()) if colon else not named_field(label) and not as_an_item(label)


def _run_together(field: str) -> list[str]:
    """Those with only a space between them, as in 'Rev: B Date: 2026-03-01' and 'Doc no. QA-17 (Rev. B)'."""
    if "\n" in field or len(_COLON.findall(field)) > _MOST_RUN_TOGETHER:
        return [field]
    for gap in islice(re.finditer(r" +\(?", field), _LONGEST_RUN):
        head, rest = field[: gap.start()].rstrip(" ,/-–"), field[gap.end() :]
        rest = rest.removesuffix(")") if "(" in gap[0] else rest
        if _is_a_further_field(rest, head):
            return [head, *_run_together(rest)]
    return [field]


def _is_a_further_field(rest: str, head: str) -> bool:
    if rest[:1].islower() and not rest.startswith(("rev", "ver")):
        return False
    if found := _COLON.search(rest[:_LONGEST_BARE]):
        if _opens_with_a_label(rest[: found.start()]):
            return _has_a_value(head)
    elif len(rest) <= _LONGEST_BARE and parted(_first_bare_field(rest))[1]:
        return _has_a_value(head) and _may_precede_a_bare_field(head, ",")
    return False


def _first_bare_field(text: str) -> str:
    """The first of the fields of 'Rev. B Date 2026-03-01', or else the text."""
    ends = [gap.start() for gap in re.finditer(" +", text)][:_MOST_WORDS]
    return next((text[:end] for end in ends if _bare(text[:end]) and _bare(text[end:].strip())), text)


def _opens_with_a_label(label: str) -> bool:
    """'Date' and 'Key date' are labels. 'Engineer Date' is the end of a value, and a label."""
    words = label.split()
    if not 0 < len(words) <= _MOST_WORDS or any(map(str.isdigit, label)) or len(words[0]) == 1:
        return False
    if "unknown" in kinds_of(label) or not kinds_of(words[0]):
        return False
    is_of_something_else = bool(kinds_of(words[0]) & {"other", "approval", "review", "form"})
    return bool(named_field(label)) or is_of_something_else or (len(words) == 1 and bool(topics_of(label)))


def _has_a_value(field: str) -> bool:
    _, colon, value = parted(field)
    return bool(colon and value.strip())
