"""The id and the name in a block's title."""

import re

from fmea_report.model.fields import Meaning
from fmea_report.reading.detect.reshaping.blocks.pieces import meanings_of, without_its_number

_CODE = r"[A-Z][A-Z\d_.-]{0,23}\d[a-z]?"
_NUMBER = r"\d+(?:\.\d+)*"
_AFTER_AN_ID = r"(?:[:.)]? +(?:[-–—·|:] +)?|[：、] *)"
_LEADING_ID = re.compile(rf"\[?({_CODE}|{_NUMBER}|[A-Z]+(?:-[A-Z]+)+(?=:))\]?{_AFTER_AN_ID}(.*)")
_TRAILING_ID = re.compile(r"(.*) [(\[]([A-Z]{1,6}-\d+)[)\]]")
_ONLY_AN_ID = re.compile(_CODE)
_LABELLED = re.compile(r"([^:：]{1,40}?)(?:: |：| [-–—] )(.+)")
_RESULT = re.compile(r" ?(?:[(\[]|[-–—|] )([^\W\d]{2,12}) ?[:=]? ?\d{1,4}\b[^()\[\]]{0,20}[)\]]?$")
_MARKS = re.compile(r"^[^\x00-\x7f\w「【（]+ *| *\{#[^}]*\}$|`")
"""An emoji, an anchor and the marks of code."""


def starts_with_an_id(text: str) -> bool:
    found = _LEADING_ID.fullmatch(text)
    return found is not None and not found[1][0].isdigit() and (text[len(found[1])] != " " or "-" in found[1])


def id_and_name(title: str) -> tuple[str, str]:
    """'FM-2' and 'Leak' of '3.1 FM-2: Leak (RPN 96)'. A label, as in 'Failure mode 2: Leak', is neither."""
    name, written = _without_its_result(_MARKS.sub("", title)), ""
    if found := _LEADING_ID.fullmatch(name):
        written, name = found.groups()
    if written[:1].isdigit() and starts_with_an_id(name):
        return id_and_name(name)
    if found := _TRAILING_ID.fullmatch(name):
        name, written = found.groups()
    if not written and _ONLY_AN_ID.fullmatch(name):
        return name, ""
    if not (named := named_in(name, Meaning.FAILURE_MODE)):
        return written, name
    return id_and_name(named) if starts_with_an_id(named) else (written, named)


def named_in(title: str, meaning: Meaning) -> str:
    """'Pump' of 'Component 2: Pump', if the label has this meaning."""
    found = _LABELLED.fullmatch(title)
    return found[2] if found and meaning in meanings_of(without_its_number(found[1])) else ""


def _without_its_result(title: str) -> str:
    found = _RESULT.search(title)
    return title[: found.start()] if found and Meaning.RPN in meanings_of(found[1]) else title
