"""The cells of a table, by row and field."""

from dataclasses import dataclass, replace
from functools import cache, cached_property

from fmea_report.model import fields
from fmea_report.model.fields import Factor, Field, Meaning
from fmea_report.model.reading import TableReading
from fmea_report.model.rows import Cells, Layout
from fmea_report.reading.grid import Grid, Merge
from fmea_report.reading.lexicon.vocabulary import vocabulary

_DITTO_SIGNS = ('"', '""', "''", "“", "”", "„", "″", "＂", ",,", "〃", "↑", "⬆", "^", '-"-', '- " -', "-//-", "-||-")
_SPACED_SIGNS = (
    '" "',
    '"  "',
    "“ ”",
    "-〃-",
    '--"--',
    "—”—",
    "-do-",
    "--do--",
    "- do -",
    "-Do-",
    "-DO-",
    "–do–",
    "—do—",
)
_RESULTS = (Meaning.RPN, Meaning.PRIORITY, Meaning.ACCEPTABILITY)


@cache
def ditto_marks() -> frozenset[str]:
    """All that stands for 'as above'. Each spelling is listed, so that a whole line is tested with one look-up."""
    return _spellings("dittos").union(_DITTO_SIGNS, _SPACED_SIGNS)


@cache
def loose_dittos() -> frozenset[str]:
    """Words such as 'same' and 'continued', which mean something else as a status, a new rating or a lone remark."""
    return _spellings("loose_dittos")


def _spellings(name: str) -> frozenset[str]:
    marks: set[str] = set()
    for phrase in vocabulary().listed(name):
        for cased in (phrase, phrase.capitalize(), phrase.title(), phrase.upper()):
            marks |= {cased, f"{cased}.", f"({cased})", f"({cased}.)"}
    return frozenset(marks)


@dataclass(frozen=True)
class TableCells:
    grid: Grid
    table: TableReading

    def as_merged(self) -> "TableCells":
        """The same table on a grid that has the merges which the reading implies."""
        if not self.table.implied_merges:
            return self
        rows, merges = list(map(list, self.grid.rows)), list(self.grid.merges)
        for each in self.table.implied_merges:
            rows[each.written][each.column], rows[each.first][each.column] = "", rows[each.written][each.column]
            merges.append(Merge(each.first, each.column, each.last, each.column))
        return TableCells(replace(self.grid, rows=rows, merges=merges), self.table)

    @cached_property
    def layout(self) -> Layout:
        return Layout(self.grid.sheet, {column.field: column.index for column in self.table.columns})

    @cached_property
    def ratings(self) -> list[Field]:
        """The columns by which a row is ranked."""
        inputs = (each.meaning for each in (*fields.COUNTS, *fields.FMECA_INPUTS, *fields.PROBABILITY_PARTS))
        return self.with_meaning(*self.table.factors, *inputs)

    @cached_property
    def severities(self) -> list[Field]:
        return self.with_meaning(Meaning.SEVERITY)

    @cached_property
    def cause_ratings(self) -> list[Field]:
        """The ratings that belong to a cause, and not to an effect."""
        return [each for each in self.ratings if each not in self.severities]

    @cached_property
    def results(self) -> list[Field]:
        """The columns that are computed from the first ratings."""
        return self.with_meaning(*_RESULTS)

    @cached_property
    def structure(self) -> list[Field]:
        return self.with_meaning(Meaning.STEP_NUMBER, Meaning.ITEM, Meaning.FUNCTION, Meaning.HAZARD)

    @cached_property
    def effects(self) -> list[Field]:
        return self.with_meaning(Meaning.EFFECT)

    @cached_property
    def controls(self) -> list[Field]:
        return self.with_meaning(*(each.meaning for each in fields.CONTROLS))

    @cached_property
    def of_actions(self) -> list[Field]:
        return self.with_meaning(*(each.meaning for each in fields.ACTION_FIELDS))

    @cached_property
    def content(self) -> list[Field]:
        """The columns that say something about a failure."""
        return [*self.with_meaning(*(each.meaning for each in fields.CHAIN)), *self.controls, *self.of_actions]

    @cached_property
    def carriable(self) -> list[Field]:
        """A line that has all of these takes nothing from the lines above."""
        chain = [each for each in (fields.FAILURE_MODE, fields.EFFECT) if each in self.layout.positions]
        return [*self.structure, *chain]

    @cached_property
    def has_items_of_causes(self) -> bool:
        """Whether the item is of a level below the mode, as a work element is, and so may change within one mode."""
        item = next((column for column in self.table.columns if column.field == fields.ITEM), None)
        if item is None:
            return False
        follows_the_mode = item.index > self.layout.positions.get(fields.FAILURE_MODE, item.index)
        return follows_the_mode or vocabulary().mentions("lower_levels", item.heading)

    @cached_property
    def header_fields(self) -> int:
        """How many fields the header has in a text file."""
        top, bottom = self.table.header
        return max(self.grid.field_counts[top : bottom + 1], default=self.grid.width)

    def with_meaning(self, *meanings: Meaning | Factor) -> list[Field]:
        """Its fields from before the actions that have one of these meanings."""
        return [each for each in self.layout.positions if each.meaning in meanings and not each.is_revised]

    def own(self, row: int) -> dict[Field, str]:
        """What is typed in a row's own cells, with a ditto mark for a word that stands for one."""
        positions = self.layout.positions
        own = dict(zip(positions, map(self.grid.rows[row].__getitem__, positions.values()), strict=True))
        if loose_dittos().isdisjoint(own.values()) or row == self.table.body.start or len(self.typed(own)) < 3:
            return own
        # 'Do' is a step of plan, do, check, act.
        structure = (each for each in self.structure if own[each] not in ("Do", "DO"))
        repeatable = (*structure, *fields.CHAIN, *self.controls, *self.ratings)
        return own | {each: "〃" for each in repeatable if own.get(each) in loose_dittos()}

    def struck(self, row: int) -> dict[Field, str]:
        """The text of a row's cells that are wholly struck through."""
        if not (texts := self.grid.struck.get(row)):
            return {}
        line = self.grid.rows[row]
        return {each: texts[at] for each, at in self.layout.positions.items() if at in texts and not line[at]}

    def shown(self, row: int, own: Cells) -> dict[Field, str]:
        """A row with the text of the merged cells that reach into it."""
        cells = dict(own)
        if row not in self.grid.merged:
            return cells
        rating_columns = [self.layout.positions[each] for each in self.ratings]
        for each, index in self.layout.positions.items():
            merge = self.grid.merge_at(row, index)
            if not merge or merge.top < self.table.body.start or (merge.top, merge.left) == (row, index):
                continue
            # One rating may be merged across several factors, but a text belongs to the column where it starts.
            if merge.left == index or (index in rating_columns and merge.left in rating_columns):
                cells[each] = self.grid.shown(row, index)
            elif index in rating_columns:
                cells[each] = ""
        return cells

    def typed(self, own: Cells) -> dict[Field, str]:
        """A line's texts, without what a blank form has in its cells."""
        return {each: text for each, text in own.items() if not self._is_leftover(each, text)}

    def _is_leftover(self, field: Field, text: str) -> bool:
        is_result = field.meaning in _RESULTS and not field.level
        if is_result and (len(text) < 4 or text == "FALSE"):
            return True
        if is_result or field.is_revised or field in self.ratings:
            return is_unfilled(text)
        return text in ("", "-", "...", "…", "0")


def is_unfilled(text: str) -> bool:
    """Whether a rating or a result is blank, or is what a formula gives for blanks."""
    return text in ("", "0", "-") or text.startswith(("#", "="))


def without_dittos(own: Cells) -> dict[Field, str]:
    marks = ditto_marks()
    return {each: "" if text in marks else text for each, text in own.items()}
