"""What a labelled value tells of the FMEA, and what is only a remark on it."""

import re
from collections.abc import Iterable, Iterator

from fmea_report.model.places import Place
from fmea_report.reading.apply.labelled_values import LabelledValue
from fmea_report.reading.apply.title_fields.suiting import (
    LONGEST_CODE,
    LONGEST_SUBJECT,
    TOPIC_OF_FIELD,
    plainly_suits,
    suits,
)
from fmea_report.reading.apply.title_fields.wording import date_and_author, is_a_bare_date, is_a_revision, parted
from fmea_report.reading.cells.dates import read_date, without_date
from fmea_report.reading.lexicon.title_labels import (
    is_of_another_document,
    is_of_label_words,
    is_only_of_documents,
    kinds_of,
    mentions_an_fmea,
    named_field,
    names_an_fmea,
    topics_of,
)
from fmea_report.reading.lexicon.vocabulary import vocabulary

_LONGEST_STAMP = 200
_BEFORE_A_REMARK = re.compile(r"\s+[|·•–—]\s+|(?<=[\d)])\.\s+|\t|\s{3,}")
_BEFORE_A_DATE = re.compile(
    r"\s*[(（,，]\s*(?:de |vom |du )?|\s+(?:[|·•–—/-]|on|of|dated|vom|am|du|le|il|el|del|de|em)\s+|\s+(?=\d)"
)
_END_OF_A_SENTENCE = re.compile(r"(?<=[^\W\d]{4})\.(?:\s+(?=[A-Z])|$)|。")
_IN_A_STAMP = re.compile(r"\s+[|·•–—/-]\s+|\s*[\t\n()（）]\s*|\s{2,}|,\s+(?!\d{4}(?![-/.]\d))|\s+(?=Rev|REV|[vV]\d)")
_VERSION = re.compile(r"[vV]\d{1,3}(?:\.\d{1,3}){0,2}")
_REVISION_IN_TEXT = re.compile(rf"\b(?:{_VERSION.pattern}|[Rr]ev\.? ?(?:[A-Z]|\d+))\b")
_VARIABLE = re.compile(r"\$?\{.*\}|<[^<>@]*>")
"""What a template has in the place of a value."""
_NO_ISSUE = re.compile(r"^#|://|^[^\d ]+ [^\d ]+ \D+$")
"""A ticket's number, its address, or a problem in words."""
_BRIEF_LABEL = re.compile(r"[^\d ]{2,20}(?: [^\d ]{1,20})?")
_TALLY = re.compile(r"\d+/\d+ [^\W\d]+")
CODE = re.compile(r"[A-Z]+(?:[-_/.][A-Z\d]+)*[-_/.]\d[A-Z\d./_-]*")


def field_for(key: str, each: LabelledValue) -> str:
    """That of its label, unless its value shows another, as in 'Rev.: 11/7/11' and 'Prepared: 2 May 2026'."""
    if key == "revision" and read_date(each.value).readings and len(each.value) > 5:
        return "revised"
    if key == "prepared_by" and is_a_bare_date(each.value):
        return "created"
    if vocabulary().is_one_of("teams_or_machines", each.label) and (
        "," in each.value or "team" in kinds_of(each.value[:LONGEST_CODE])
    ):
        return "team"
    return key


def field_of(each: LabelledValue) -> str:
    return field_for(named_field(each.label), each)


def is_no_field(each: LabelledValue) -> bool:
    """Whether its value belies its label, as in 'Date: auto', 'Issue: #42' and 'Unit: 19/19 passed'."""
    key, value = field_of(each), each.value[:_LONGEST_STAMP]
    if key in TOPIC_OF_FIELD and _VARIABLE.fullmatch(value):
        return True
    if key in ("created", "revised") and "date" in kinds_of(each.label):
        return not any(map(str.isnumeric, value)) and not vocabulary().is_placeholder(value)
    if vocabulary().is_one_of("loose_revision_labels", each.label):
        return bool(_NO_ISSUE.search(value))
    return bool(_TALLY.fullmatch(value)) and kinds_of(each.label[:LONGEST_CODE]) == {"setting"}


def topics_told(each: LabelledValue) -> set[str]:
    # 'Method: FMEA on 1-10' tells how the subject was analysed, and not what it is.
    is_a_setting = kinds_of(each.label[:LONGEST_CODE]) - {"unknown"} == {"setting"}
    if is_a_setting and vocabulary().mentions("of_the_method", each.value):
        return set()
    topics = {topic for topic in topics_of(each.label) if suits(topic, each.value)}
    # 'FMEA: Winch' names the subject, and 'FMEA: 17' the number.
    if names_an_fmea(each.label) and not suits("number", each.value) and suits("subject", each.value):
        topics.add("subject")
    return topics or _told_by_the_value(each)


def _told_by_the_value(each: LabelledValue) -> set[str]:
    """Under a label that says nothing against it, a day dates the FMEA, and 'PFMEA-7' numbers it."""
    if not _BRIEF_LABEL.fullmatch(each.label):
        return set()
    if vocabulary().is_one_of("status_labels", each.label) and "other" not in kinds_of(each.value[:_LONGEST_STAMP]):
        told = {
            "date": read_date(each.value[:LONGEST_CODE]).readings,
            "revision": _REVISION_IN_TEXT.search(each.value[:LONGEST_CODE]),
        }
        return {topic for topic, is_told in told.items() if is_told}
    kinds = kinds_of(each.label)
    if kinds <= {"unknown"} and is_a_bare_date(each.value):
        return {"date"}
    if kinds == {"later"} and is_a_revision(each.value):
        return {"revision"}  # As in 'Release: 2.1'.
    return {"number"} if kinds == {"unknown"} and CODE.fullmatch(each.value) and mentions_an_fmea(each.value) else set()


def plain_topics(each: LabelledValue) -> set[str]:
    """The same outside a title block, where every word of the label must be known."""
    if field_of(each) in TOPIC_OF_FIELD and not names_an_fmea(each.label):
        return set()
    if kinds_of(each.label[:LONGEST_CODE]) == {"reference"} and CODE.fullmatch(each.value):
        return {"number"}
    if not is_of_label_words(each.label) or kinds_of(each.label) <= {"setting", "reference", "name", "by"}:
        return set()
    return {topic for topic in topics_told(each) if plainly_suits(topic, each.value)}


def topics_among(values: Iterable[LabelledValue]) -> set[str]:
    """Which of the five they give, by a field's label or by one of their own."""
    topics = set()
    for each in values:
        key = field_of(each)
        topics |= {TOPIC_OF_FIELD[key]} if key in TOPIC_OF_FIELD and suits(key, each.value) else plain_topics(each)
    return topics


def is_telling(each: LabelledValue) -> bool:
    """Whether it is about the FMEA wherever it stands. An action may have a 'Team' too, but seldom lists one."""
    return is_only_of_documents(each.label) or (named_field(each.label) == "team" and "," in each.value)


def first_sentence(each: LabelledValue) -> LabelledValue:
    return each._replace(value=_END_OF_A_SENTENCE.split(each.value)[0].strip())


def tidied(each: LabelledValue) -> LabelledValue:
    """Without what `implied` takes from it, and without a remark after a date, a code or a long subject."""
    if two := _two_in_one(each):
        return each._replace(value=two[0])
    key, first = named_field(each.label), _BEFORE_A_REMARK.split(each.value)[0]
    is_brief = key in ("number", "revision", "created", "revised") and not is_a_bare_date(each.value)
    is_brief |= key == "subject" and len(each.value) > LONGEST_SUBJECT
    return each._replace(value=first) if is_brief and plainly_suits(key, first) else each


def implied(each: LabelledValue) -> list[LabelledValue]:
    """What it tells besides: 'Version: 2 (2026-03-01)' a date, and 'Created: … by Quality' the author."""
    two = _two_in_one(each)
    return [two[1]] if two else []


def stamped(text: str, place: Place) -> Iterator[LabelledValue]:
    """What 'FMEA-7 | Rev B | 2026-03-01' tells without labels. Each piece shows what the others are."""
    if len(text) > _LONGEST_STAMP or is_of_another_document(text):
        return
    found: dict[str, str] = {}
    for piece in _pieces_of_a_stamp(text):
        label, value = _in_a_stamp(piece)
        if label:
            found.setdefault(label, value)
        elif re.search("[:：]", piece) or (is_of_label_words(piece) and not mentions_an_fmea(piece)):
            break  # What follows a label is its value.
    is_titled = "Revision" in found and mentions_an_fmea(text) and not text.endswith(".")
    if len(found) > 1 or is_titled:
        yield from (LabelledValue(label, value, place) for label, value in found.items())


def _pieces_of_a_stamp(text: str) -> Iterator[str]:
    """Only a space may follow the number that opens one, or part a revision from its date."""
    for piece in filter(None, _IN_A_STAMP.split(text.strip())):
        if (code := CODE.match(piece)) and mentions_an_fmea(code[0]):
            yield code[0]
        elif (both := _before_a_date(piece)) and _in_a_stamp(both[0])[0]:
            yield from both
        else:
            yield piece


def _in_a_stamp(piece: str) -> tuple[str, str]:
    """A label for it, which is blank if it is nothing plain, and its value."""
    label, colon, value = parted(piece)
    if colon and named_field(label) in ("revision", "number"):
        return "Revision" if named_field(label) == "revision" else "FMEA number", value.strip()
    if _VERSION.fullmatch(piece):
        return "Version", piece
    # Any other code may be the part's.
    if CODE.fullmatch(piece) and mentions_an_fmea(piece):
        return "FMEA number", piece
    return "Date" if is_a_bare_date(piece) else "", piece


def _two_in_one(each: LabelledValue) -> tuple[str, LabelledValue] | None:
    """Its own value, and a further one that follows it."""
    key, place = named_field(each.label), each.place
    if key in ("created", "revised") and (signed := date_and_author(each.value)):
        return signed[0], LabelledValue("Author" if key == "created" else "Updated by", signed[1], place)
    code, _, version = each.value.rpartition(" ")
    if key == "number" and code and _VERSION.fullmatch(version):
        return code.rstrip(",/- "), LabelledValue("Version", version, place)
    both = _before_a_date(each.value) if key in ("revision", "number", "prepared_by") else None
    if both and (key != "revision" or is_a_revision(both[0].removeprefix("Rev").lstrip(". "))):
        return both[0], LabelledValue("Date" if key == "revision" else "Created", both[1], place)
    return None


def _before_a_date(value: str) -> tuple[str, str] | None:
    """What stands before a date, and the date."""
    for gap in _BEFORE_A_DATE.finditer(value[: 3 * LONGEST_CODE]) if without_date(value) else ():
        head, date = value[: gap.start()], re.split(r"[()（）]|\s[|·•–—]\s", value[gap.end() :])[0].strip(" .")
        if head and is_a_bare_date(date):
            return head, date
    return None
