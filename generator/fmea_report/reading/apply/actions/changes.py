"""New ratings that have no columns of their own: 'D: 6→2' in a text, or '8 × 2 × 3 = 48' as the new RPN."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from fmea_report.model import fields
from fmea_report.model.fields import SOD, Factor, Field, Meaning, Stage
from fmea_report.model.reading import Column
from fmea_report.model.rows import Cells, Layout
from fmea_report.reading.apply.tables import WrittenTable, revised_columns
from fmea_report.reading.apply.written_rows import FurtherLine, WrittenRow
from fmea_report.reading.cells.ratings import as_level
from fmea_report.reading.cells.status_words import is_error_value
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.vocabulary import vocabulary

_ARROW = r"(?:→|⇒|⟶|➔|➜|➡\ufe0f?|[-–—=]+>)"
_NAME = r"(?<![^\W_])(?P<name>[^\W\d_]{1,28})"
_UNIT = r" ?(?:[%°]|(?:[mµkc]?[mgs]|bar|psi|min|h|hours?|days?|weeks?|months?|per|times|x)\b)"
_END = rf"(?![\dA-Za-z]|[.,]\d|{_UNIT})"
_OLD, _NEW = r"(?P<old>\d\d?)", rf"(?P<new>\d\d?){_END}"
_TO = r"(?:to|auf|à|a|para)"
_LOWERS = r"(?i:reduces?|reducing|lowers?|lowering|cuts?|drops?|improves?|brings?)"
_A_SECOND = r"(?:, ?(?P<other>\w) ?[:=] ?(?P<its>\d\d?))?"
_CHANGES = tuple(
    re.compile(pattern)
    for pattern in (
        rf"{_NAME}\)?[:：= ]{{0,2}}\(?{_OLD} ?(?:{_ARROW}|>| to ) ?(?:(?P=name)[:= ]?)?{_NEW}",
        rf"{_NAME}(?: (?:reduced|drops|falls|improves|sinkt|rating|score))? (?:from|von|de|da) {_OLD} {_TO} {_NEW}",
        # Without the old rating, a letter within a sentence may be a revision or a route.
        rf"(?:^|(?<=[(\[,;:.\n]))\s?{_NAME} ?{_ARROW} ?{_NEW}",
        rf"{_LOWERS} {_NAME} to {_NEW}",
        rf"(?:{_ARROW}|\b(?i:new|target|residual|revised)) {_NAME} ?[:=] ?{_NEW}{_A_SECOND}",
    )
)
_NAMED = re.compile(rf"{_NAME}['′]? ?[:：=]? ?(?P<new>10|[1-9]){_END}")
_BETWEEN = r" ?[/×xX*·,–-] ?"
_THREE = re.compile(rf"(?<![\d/.-])(\d\d?){_BETWEEN}(\d\d?){_BETWEEN}(\d\d?)(?![\d/.-])")
_THREE_TO_THREE = re.compile(rf"{_THREE.pattern}(?: ?= ?\d+)? ?{_ARROW} ?{_THREE.pattern}")
_NUMBER = re.compile(r"\d+")
_TELLING = (Meaning.ACTION, Meaning.EVIDENCE, Meaning.STATUS, Meaning.JUSTIFICATION, Meaning.NONE)
_LONGEST_TEXT = 600
_TOP = 10


def columns_that_may_rerate(columns: Sequence[Column]) -> dict[Field, str]:
    """With their headings."""
    telling = (each for each in columns if each.field.meaning in _TELLING or each.field == fields.STATED_RPN.revised)
    return {each.field: each.heading for each in telling}


def states_a_change(text: str) -> bool:
    return bool(_changes_in(text) or _THREE_TO_THREE.search(text[:_LONGEST_TEXT]))


def states_new_ratings(table: WrittenTable) -> bool:
    """Whether a side table has columns of new ratings, or cells that may give some."""
    if any(each.is_revised and each.meaning in SOD for each in table.fields):
        return True
    headings = columns_that_may_rerate(table.columns)
    texts = ((line.text(each), heading) for line in table.standing for each, heading in headings.items())
    return any(states_a_change(text) or _listed_in(text, heading, SOD) for text, heading in texts)


def with_stated_changes(table: WrittenTable) -> WrittenTable:
    """The table with the new ratings that its rows' texts give, and with a column for each that any line has."""
    headings = columns_that_may_rerate(table.columns)
    rows = [_with_own_changes(row, headings) for row in table.rows]
    lines = [cells for row in rows for cells in (row.cells, *(each.cells for each in row.further_lines))]
    lacking = [Field(factor) for factor in SOD if Field(factor).revised not in table.fields]
    given = [each for each in lacking if any(cells.get(each.revised) for cells in lines)]
    return WrittenTable(table.name, [*table.columns, *revised_columns(given)], rows)


def _with_own_changes(row: WrittenRow, headings: Mapping[Field, str]) -> WrittenRow:
    cells, elsewhere = {}, {}
    for further in (None, *(each for each in row.further_lines if each.layout == row.layout)):
        line = further or row
        for field, (new, column) in _new_ratings_in(line.cells, headings, row).items():
            if not row.text(field):
                cells[field], elsewhere[field] = new, line.cell(column)
    if not cells:
        return row
    return replace(row, cells={**row.cells, **cells}, elsewhere={**(row.elsewhere or {}), **elsewhere})


def with_new_ratings(line: FurtherLine, headings: Mapping[Field, str], row: WrittenRow) -> FurtherLine:
    """A line of a side table, with the new ratings that its texts give a row."""
    if not (found := _new_ratings_in(line.cells, headings, row)):
        return line
    positions = {field: line.layout.positions[column] for field, (_, column) in found.items()}
    layout = Layout(line.layout.sheet, {**positions, **line.layout.positions})
    return FurtherLine(layout, line.line, {**line.cells, **{field: new for field, (new, _) in found.items()}})


def _new_ratings_in(cells: Cells, headings: Mapping[Field, str], row: WrittenRow) -> dict[Field, tuple[str, Field]]:
    """Each with the column that has it. A column of new ratings wins."""
    found = {}
    for column, heading in headings.items():
        text = cells.get(column, "")
        if text.isdecimal() or not _NUMBER.search(text):
            continue
        for factor, new in _ratings_in(text, heading, row):
            if not cells.get(Field(factor).revised) and 1 <= int(new) <= _TOP:
                found[Field(factor).revised] = new, column
    return found


def _ratings_in(text: str, heading: str, row: WrittenRow) -> Iterator[tuple[Factor, str]]:
    """A change has to start from the row's rating. Any other is history, or is about something else."""
    first = {factor: as_level(row.text(Field(factor))) for factor in SOD if row.text(Field(factor))}
    if not (changes := _changes_in(text)):
        yield from _all_at_once(text, heading, row, first)
    for name, old, new in changes:
        meant = [factor for factor in _factors_named(name) if factor in first and old in (None, first[factor])]
        if len(meant) == 1:
            yield meant[0], new


def _all_at_once(text: str, heading: str, row: WrittenRow, first: Mapping[Factor, str]) -> list[tuple[Factor, str]]:
    """Those of '8/4/3 → 8/2/3' or '8/2/3', which are in the order of the row's columns."""
    order = tuple(sorted(first, key=lambda factor: row.layout.positions.get(Field(factor), 0)))
    found = _THREE_TO_THREE.search(text[:_LONGEST_TEXT])
    if found and list(found.groups()[:3]) == [first[factor] for factor in order]:
        return list(zip(order, found.groups()[3:], strict=True))
    return _listed_in(text, heading, order)


@lru_cache(maxsize=4096)
def _changes_in(text: str) -> list[tuple[str, str | None, str]]:
    """The factor's name, the old rating if it is given, and the new one."""
    changes = []
    for found in (each for pattern in _CHANGES for each in pattern.finditer(text[:_LONGEST_TEXT])):
        said = found.groupdict()
        changes.append((found["name"], said.get("old"), found["new"]))
        if said.get("other"):
            changes.append((found["other"], None, found["its"]))
    return [change for change in changes if _factors_named(change[0])]


def _factors_named(name: str) -> list[Factor]:
    """A letter may stand for one factor in English and for another in German. In lower case it is a word or a unit."""
    # A frequency that an action changes is mostly that of a check.
    if (len(name) == 1 and name.islower()) or name == "frequency":
        return []
    sense = interpret(name)
    return [factor for factor in SOD if sense.may_rate(factor) and (sense.is_exact or len(name) == 1)]


@lru_cache(maxsize=4096)
def _listed_in(text: str, heading: str, order: tuple[Factor, ...]) -> list[tuple[Factor, str]]:
    """Those of '8/2/3 = 48' or 'O=2, D=3' under a heading that says that they are new."""
    if len(text) > _LONGEST_TEXT or is_error_value(text) or not _heads_new_ones(heading):
        return []
    if three := _THREE.search(text):
        headed = _order_in(heading)
        has_product = str(math.prod(map(int, three.groups()))) in _NUMBER.findall(_THREE.sub(" ", text))
        is_sure = (headed or has_product) and len(_THREE.findall(text)) == 1 and len(order) == len(SOD)
        return list(zip(headed or order, three.groups(), strict=True)) if is_sure else []
    return _named_in(text)


def _named_in(text: str) -> list[tuple[Factor, str]]:
    """Alone or beside other words, 'D3' may be a diode, and 'W6' a week."""
    rest = re.findall(r"[^\W\d_]{2,}", _NAMED.sub(lambda each: "" if _factors_named(each["name"]) else each[0], text))
    if not all(Meaning.RPN in interpret(word).guesses for word in rest):
        return []
    named = [(_factors_named(each["name"]), each["new"]) for each in _NAMED.finditer(text)]
    if len(named) == 1 and not re.search("[:：=]", text):
        return []
    return [(factors[0], new) for factors, new in named if len(factors) == 1]


@lru_cache(maxsize=256)
def _heads_new_ones(heading: str) -> bool:
    sense = interpret(heading)
    says_after = sense.stage == Stage.REVISED or vocabulary().mentions("after", heading)
    return says_after and Meaning.ACTION not in sense.guesses and not vocabulary().mentions("before", heading)


def _order_in(heading: str) -> list[Factor]:
    """That of 'New O/S/D'."""
    named = [_factors_named(word) for word in re.findall(r"[^\W\d_]+", heading)]
    order = [factors[0] for factors in named if len(factors) == 1]
    return order if sorted(order) == sorted(SOD) else []
