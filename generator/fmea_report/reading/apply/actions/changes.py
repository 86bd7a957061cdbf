"""New ratings that have no columns of their own: 'D: 6→2' in a text, or '8 × 2 × 3 = 48' as the new RPN."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from fmea_report.model import fields
from fmea_report.model.fields import SOD, Factor, Field, Meaning, Stage
from fmea_report.model.reading import Column
from fmea_report.model.rows import Cells, Layout
from fmea_report.model.settings import Settings
from fmea_report.reading.apply.tables import WrittenTable, revised_columns
from fmea_report.reading.apply.written_rows import FurtherLine, WrittenRow
from fmea_report.reading.cells.ratings import BETWEEN_RATINGS, as_level
from fmea_report.reading.cells.status_words import is_error_value
from fmea_report.reading.lexicon.answers import hints_in, words_beyond
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.vocabulary import vocabulary

_ARROW = r"(?:→|⇒|⟶|➔|➜|➡\ufe0f?|[-–—=]+>)"
_NAME = r"(?<![^\W_])(?P<name>[^\W\d_]{1,28})"
_END_OF_CLAUSE = r"$|[\n)\]），；。、;→⇒*]|= ?\d\d|[.,](?!\d)|[(/&+] ?[^\W\d]|[-=]>|[–—-] [^\W\d]"
_END = rf"(?=\s*(?:{_END_OF_CLAUSE})| (?:[A-Z]:? ?\d|RPN|RPZ|(?:and|und|with|by|after|via|once) |expected))"
"""After a number, most words and signs make it an amount: '2 ppm', '1 in 1000', '2-3'."""
_OLD, _NEW = r"(?P<old>\d\d?)", rf"(?P<new>\d\d?){_END}"
_TO = r"(?:to|auf|à|a|para)"
_LOWERS = r"(?i:reduces?|reducing|lowers?|lowering|cuts?|drops?|improves?|brings?)"
_A_SECOND = rf"(?:, ?(?P<other>\w) ?[:=] ?(?P<its>\d\d?){_END})?"
_AFTER_A_NAME = r"\)?(?:[:：= ]{1,2}\(?|\(|(?<=[\u3041-\ud7a3]))"
_CLAUSE_START = r"(?:^|(?<=[(\[（,;:.\n，；：]))\s?"
_CHANGES = tuple(
    re.compile(pattern)
    for pattern in (
        rf"{_NAME}{_AFTER_A_NAME}{_OLD} ?(?:{_ARROW}| to ) ?(?:(?P=name)[:= ]?)?{_NEW}",
        # Within a sentence, 'D3 → D2' may be diodes. Other letters, as in 'A4 → A3', may be anything anywhere.
        rf"(?:{_CLAUSE_START}|(?<=\d )|{_LOWERS} )(?P<name>[SOD]){_OLD} ?{_ARROW} ?(?P=name)?{_NEW}",
        rf"{_NAME}(?: (?:reduced|drops|falls|improves|sinkt|rating|score))? (?:from|von|de|da) {_OLD} {_TO} {_NEW}",
        # Without the old rating, a letter within a sentence may be a revision or a route.
        rf"{_CLAUSE_START}{_NAME} ?{_ARROW} ?{_NEW}",
        rf"{_LOWERS} {_NAME} to {_NEW}",
        rf"(?:{_ARROW}|\b(?i:new|target|residual|revised)) {_NAME} ?[:=] ?{_NEW}{_A_SECOND}",
    )
)
_BEFORE_AN_ASIDE = re.compile(r"[(（\[→]|->| [-–—] ")
_BETWEEN_SENTENCES = re.compile(r"[;；。\n]|(?<![Rr]ev)\.\s")
_NAMED = re.compile(rf"{_NAME}['′]? ?[:：=]? ?(?P<new>10|[1-9])(?![\dA-Za-z%°]|[.,]\d)")
_THREE = re.compile(rf"(?<![\d/.-])(\d\d?){BETWEEN_RATINGS}(\d\d?){BETWEEN_RATINGS}(\d\d?)(?![\d/.-])")
_THREE_TO_THREE = re.compile(rf"{_THREE.pattern}(?: ?= ?\d+)? ?{_ARROW} ?{_THREE.pattern}")
_NUMBER = re.compile(r"\d+")
_TELLING = (Meaning.ACTION, Meaning.EVIDENCE, Meaning.STATUS, Meaning.JUSTIFICATION, Meaning.NONE)
_LONGEST_TEXT = 600
_TOP = 10
_Change = tuple[str, str | None, str]
"""The factor's name, the old rating if it is given, and the new one."""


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


def factors_sought(settings: Settings) -> list[Factor]:
    """Those of which the project file does not say that there are no new ratings."""
    return [factor for factor in SOD if settings.columns.get(Field(factor).revised.setting, True)]


def with_stated_changes(table: WrittenTable, sought: Sequence[Factor]) -> WrittenTable:
    """The table with the new ratings that its rows' texts give, and with a column for each that any line has."""
    headings = columns_that_may_rerate(table.columns)
    rows = [_with_own_changes(row, headings, sought) if _may_rerate(row, headings) else row for row in table.rows]
    lines = [cells for row in rows for cells in (row.cells, *(each.cells for each in row.further_lines))]
    lacking = {Field(factor): new for factor in SOD if (new := Field(factor).revised) not in table.fields}
    given = [first for first, new in lacking.items() if any(cells.get(new) for cells in lines)]
    return WrittenTable(table.name, [*table.columns, *revised_columns(given)], rows)


def _may_rerate(row: WrittenRow, headings: Mapping[Field, str]) -> bool:
    """A quick test that spares most rows the closer look."""
    return bool(row.further_lines or _NUMBER.search("".join(map(row.text, headings))))


def _with_own_changes(row: WrittenRow, headings: Mapping[Field, str], sought: Sequence[Factor]) -> WrittenRow:
    cells, elsewhere = {}, {}
    for further in (None, *(each for each in row.further_lines if each.layout == row.layout)):
        line = further or row
        for field, (new, column) in _new_ratings_in(line.cells, headings, row, sought).items():
            if not row.text(field):
                cells[field], elsewhere[field] = new, line.cell(column)
    if not cells:
        return row
    row = replace(row, rerated_in_texts=(*row.rerated_in_texts, *elsewhere.values()))
    return replace(row, cells={**row.cells, **cells}, elsewhere={**(row.elsewhere or {}), **elsewhere})


def with_new_ratings(
    row: WrittenRow, line: FurtherLine, headings: Mapping[Field, str], sought: Sequence[Factor]
) -> tuple[WrittenRow, FurtherLine]:
    """A line of a side table with the new ratings that its texts give a row, and the row with a note of where."""
    if not (found := _new_ratings_in(line.cells, headings, row, sought)):
        return row, line
    positions = {field: line.layout.positions[column] for field, (_, column) in found.items()}
    layout = Layout(line.layout.sheet, {**positions, **line.layout.positions})
    cells = {**line.cells, **{field: new for field, (new, _) in found.items()}}
    places = (*row.rerated_in_texts, *(line.cell(column) for _, column in found.values()))
    return replace(row, rerated_in_texts=places), FurtherLine(layout, line.line, cells)


def _new_ratings_in(
    cells: Cells, headings: Mapping[Field, str], row: WrittenRow, sought: Sequence[Factor]
) -> dict[Field, tuple[str, Field]]:
    """Each with the column that has it. Where there is a column for one, a blank says that it is not yet rated."""
    found = {}
    for column, heading in headings.items():
        text = cells.get(column, "")
        if text.isdecimal() or not _NUMBER.search(text):
            continue
        for factor, new in _ratings_in(text, heading, row):
            field = Field(factor).revised
            has_a_column = field in row.layout.positions or bool(cells.get(field))
            if factor in sought and not has_a_column and 1 <= int(new) <= _TOP:
                found[field] = new, column
    return found


def _ratings_in(text: str, heading: str, row: WrittenRow) -> list[tuple[Factor, str]]:
    """A change has to start from the row's rating and not raise it. Any other is history, or about something else."""
    first = {factor: as_level(row.text(Field(factor))) for factor in SOD if row.text(Field(factor))}
    if not (changes := _changes_in(text)):
        return _all_at_once(text, heading, row, first)
    return [] if _cites_another_row(text, row) else _improvements(changes, first)


def _improvements(changes: Sequence[_Change], first: Mapping[Factor, str]) -> list[tuple[Factor, str]]:
    said = defaultdict(set)
    for name, old, new in changes:
        meant = [factor for factor in _factors_named(name) if factor in first and old in (None, first[factor])]
        if len(meant) == 1:
            said[meant[0]].add(new)
    # Two values for one factor are options.
    single = ((factor, min(values)) for factor, values in said.items() if len(values) == 1)
    return [(factor, new) for factor, new in single if _is_no_worse(new, first[factor])]


def _is_no_worse(new: str, old: str) -> bool:
    return old.isdecimal() and int(new) <= int(old)


def _cites_another_row(text: str, row: WrittenRow) -> bool:
    own = row.text(fields.ID)
    kind = own.rstrip("0123456789")
    if len(kind) < 2 or kind == own:
        return False
    return any(cited != own for cited in re.findall(rf"\b{re.escape(kind)}\d+", text))


def _all_at_once(text: str, heading: str, row: WrittenRow, first: Mapping[Factor, str]) -> list[tuple[Factor, str]]:
    """Those of '8/4/3 → 8/2/3' or '8/2/3', which are in the order of the row's columns."""
    order = tuple(sorted(first, key=lambda factor: row.layout.positions.get(Field(factor), 0)))
    found = _THREE_TO_THREE.search(text[:_LONGEST_TEXT])
    if found and list(found.groups()[:3]) == [first[factor] for factor in order]:
        is_sure = all(map(_is_no_worse, found.groups()[3:], found.groups()[:3])) and not _is_in_doubt(found)
        return list(zip(order, found.groups()[3:], strict=True)) if is_sure else []
    return _listed_in(text, heading, order)


@lru_cache(maxsize=4096)
def _changes_in(text: str) -> list[_Change]:
    changes = []
    for found in (each for pattern in _CHANGES for each in pattern.finditer(text[:_LONGEST_TEXT])):
        if _is_in_doubt(found):
            continue
        said = found.groupdict()
        changes.append((found["name"], said.get("old"), found["new"]))
        if said.get("other"):
            changes.append((found["other"], None, found["its"]))
    return [change for change in changes if _factors_named(change[0])]


def _is_in_doubt(change: re.Match[str]) -> bool:
    """Whether its sentence denies it, or makes it a condition, a question or a thing of the past."""
    before = _BETWEEN_SENTENCES.split(change.string[: change.start()])[-1]
    after = _BETWEEN_SENTENCES.split(change.string[change.end() :])[0]
    # In 'Stop the line if torque is low (D 6→2)', the condition is part of the action.
    own = f"{_BEFORE_AN_ASIDE.split(before + change[0][:1])[-1]} {after}"
    return vocabulary().mentions("doubting_changes", own) or "refusals" in hints_in(own) or "?" in own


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
        are_levels = all(int(each) <= _TOP for each in three.groups())
        return list(zip(headed or order, three.groups(), strict=True)) if is_sure and are_levels else []
    return _named_in(text)


def _named_in(text: str) -> list[tuple[Factor, str]]:
    """Alone or beside other words, 'D3' may be a diode, and 'W6' a week."""
    rest = re.findall(r"[^\W\d_]{2,}", _NAMED.sub(lambda each: "" if _factors_named(each["name"]) else each[0], text))
    if not all(Meaning.RPN in interpret(word).guesses for word in rest):
        return []
    named = [(_factors_named(each["name"]), each["new"]) for each in _NAMED.finditer(text)]
    if len(named) < len(SOD) and not re.search("[:：=]", text):
        return []
    return [(factors[0], new) for factors, new in named if len(factors) == 1]


@lru_cache(maxsize=256)
def _heads_new_ones(heading: str) -> bool:
    sense = interpret(heading)
    says_after = sense.stage == Stage.REVISED or vocabulary().mentions("after", heading)
    # 'New size', 'Final test' and 'Rev' are about something else.
    rest = words_beyond(heading, "after", "beside_new_ratings")
    names_ratings = Meaning.RPN in sense.guesses or bool(_order_in(heading))
    if vocabulary().is_one_of("no_new_ratings", heading) or (rest and not names_ratings):
        return False
    return says_after and Meaning.ACTION not in sense.guesses and not vocabulary().mentions("before", heading)


def _order_in(heading: str) -> list[Factor]:
    """That of 'New O/S/D'."""
    named = [_factors_named(word) for word in re.findall(r"[^\W\d_]+", heading)]
    order = [factors[0] for factors in named if len(factors) == 1]
    return order if sorted(order) == sorted(SOD) else []
