"""A table's lines to written rows: merged cells are spread, and blanks and ditto marks are filled from above."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from fmea_report.model import fields
from fmea_report.model.fields import DETECTION, OCCURRENCE, SEVERITY, Field
from fmea_report.model.reading import LineKind
from fmea_report.model.rows import Cells, Layout
from fmea_report.model.text import comparable
from fmea_report.reading.apply.table_cells import TableCells, ditto_marks, is_unfilled, loose_dittos, without_dittos
from fmea_report.reading.apply.written_rows import FurtherLine, WrittenRow, stacked
from fmea_report.reading.cells.dates import without_date
from fmea_report.reading.lexicon.answers import words_beyond
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.vocabulary import compact, vocabulary

ITEM_VALUES = (fields.FAILURE_RATE, fields.OPERATING_TIME, fields.MISSION_PHASE)
_CITATION = re.compile(r"(?P<words>\D{2,24}?) ?#?(?P<row>(?:\b[A-Z]{1,4}-?)?\d[\d.]{0,8}?)\.?")
"""'Same as row 2' or 'As FM-3'."""


def written_rows(cells: TableCells) -> list[WrittenRow]:
    kinds: dict[int, LineKind] = {}
    for run in cells.table.other_lines:
        kinds |= dict.fromkeys(range(run.first, run.last + 1), run.kind)
    collector = RowCollector(cells)
    for row in cells.table.body:
        own = cells.own(row)
        if row in kinds or any(own.values()):
            collector.add(row, own, kinds.get(row))
    return collector.rows


@dataclass
class RowCollector:
    """Is given a table's lines from the top, each with its kind, and collects the rows."""

    cells: TableCells
    rows: list[WrittenRow] = field(default_factory=list)
    above: Cells = field(default_factory=dict)
    """What a blank cell of the next row may stand for."""
    headings: list[str] = field(default_factory=list)
    """Those of the current section, from the widest."""
    announced: Cells = field(default_factory=dict)
    """The item and the function that those name, where the table has no column for them."""
    rows_before_section: int = 0
    of_item: Cells = field(default_factory=dict)
    """The last line that gave an item's values."""
    _positions: dict[str, list[int]] = field(default_factory=dict)
    """Of the first `_indexed` rows, by each name by which a cell may cite them."""
    _indexed: int = 0

    def add(self, row: int, own: Cells, kind: LineKind | None) -> None:
        if kind is None:
            self._start_row(row, own)
        elif kind == LineKind.WITHDRAWN:
            self._start_row(row, {**own, **self.cells.struck(row)})
            self.rows[-1].is_withdrawn = True
        elif kind in (LineKind.SECTION, LineKind.ITEM_HEADING):
            texts = self.cells.typed(own)
            named = (text for each, text in texts.items() if each != fields.ID or len(texts) == 1)
            self._open_section(list(dict.fromkeys(named)))
            self.above = {fields.ITEM: self.section} if kind == LineKind.ITEM_HEADING else {}
        elif kind == LineKind.ITEM_VALUES:
            self.above = self.of_item = self.cells.typed(self.cells.shown(row, own))
        elif kind.adds_to_a_row and self.rows:
            self.rows[-1] = self._with_line(self.rows[-1], row, without_dittos(own), kind)
            self.above = self.rows[-1].cells

    @property
    def section(self) -> str:
        return "; ".join(self.headings)

    def _open_section(self, texts: list[str]) -> None:
        """'Function: ...' under 'System element: ...' narrows that section, until the next line with either label."""
        labels, label = list(map(_label_of, self.headings)), _label_of(texts[0]) if texts else ""
        if not label or not all(labels):
            kept = 0
        elif label in labels:
            kept = labels.index(label)
        else:
            kept = len(labels) if self.rows_before_section == len(self.rows) else 0
        self.headings, self.rows_before_section = [*self.headings[:kept], *texts], len(self.rows)
        named = (pair for heading in self.headings for pair in _announced_by(heading))
        self.announced = {each: text for each, text in named if each not in self.cells.layout.positions}

    def _start_row(self, row: int, own: Cells) -> None:
        grid, layout = self.cells.grid, self.cells.layout
        cells = self.cells.shown(row, own)
        if self.rows:
            cells |= self._meant_by_dittos(own)
            cells |= self._meant_by_citations(own)
        if self.above and not all(map(own.get, self.cells.carriable)):
            self._fill_from_above(row, own, cells)
        if self.of_item and cells[fields.ITEM] == self.of_item[fields.ITEM]:
            cells |= {each: self.of_item[each] for each in ITEM_VALUES if each in self.of_item and not cells[each]}
        if self.headings:
            cells[fields.SECTION] = self.section
            cells |= self.announced
        self.above = cells
        action_line = 0
        if fields.ACTION in own and (merge := grid.merge_at(row, layout.positions[fields.ACTION])):
            action_line = grid.lines[merge.top]
        self.rows.append(WrittenRow(layout, row, grid.lines[row], cells, action_line=action_line))

    def _meant_by_dittos(self, own: Cells) -> Cells:
        if ditto_marks().isdisjoint(own.values()):
            return {}
        last = self.rows[-1]
        return {each: self.above.get(each) or last.text(each) for each, text in own.items() if text in ditto_marks()}

    def _meant_by_citations(self, own: Cells) -> Iterator[tuple[Field, str]]:
        """The text for 'Same as row 2'. That may be an id, a position or a line, so it stays if those disagree."""
        for each in fields.CHAIN:
            text = own.get(each, "")
            found = _CITATION.fullmatch(text) if text.rstrip(".")[-1:].isdigit() else None
            if found and vocabulary().says_only("row_citations", found["words"]):
                cited = {row.text(each) for row in self._rows_named(found["row"])}
                if len(cited) == 1 and all(cited):
                    yield each, cited.pop()

    def _rows_named(self, name: str) -> Iterator[WrittenRow]:
        """Each row is indexed once, and only in a table that cites rows."""
        for at in range(self._indexed, len(self.rows)):
            row = self.rows[at]
            for each in {row.text(fields.ID) or str(at + 1), str(row.line)}:
                self._positions.setdefault(each, []).append(at)
        self._indexed = len(self.rows)
        return (self.rows[at] for at in self._positions.get(name, ()))

    def _fill_from_above(self, row: int, own: Cells, cells: dict[Field, str]) -> None:
        # A cell that is struck through was not left blank.
        struck = self.cells.struck(row)
        for each in self._carried(row, own, cells):
            if cells.get(each) == "" and each not in struck:
                cells[each] = self.above.get(each, "")
        if cells.get(fields.EFFECT) == "" and (mode := comparable(cells.get(fields.FAILURE_MODE, ""))):
            is_same_mode = mode == comparable(self.above.get(fields.FAILURE_MODE, ""))
            cells[fields.EFFECT] = self.above[fields.EFFECT] if is_same_mode else ""

    def _carried(self, row: int, own: Cells, cells: Cells) -> list[Field]:
        """The fields in which a blank means 'as above', on this line."""
        carried = [fields.ITEM, fields.FUNCTION] if own.get(fields.ITEM) else list(self.cells.structure)
        if own.get(fields.FAILURE_MODE) != "":
            follows_a_gap = not any(self.cells.grid.rows[row - 1])
            return carried if follows_a_gap else [*carried, *self._of_the_effect_above(own)]
        if self._starts_an_item(cells):
            return carried
        if cells.get(fields.CAUSE):
            carried += [
                fields.FAILURE_MODE,
                fields.FAILURE_MODE_ID,
                *fields.CHARACTERISTIC_FIELDS,
                fields.SPECIFICATION,
            ]
        elif fields.HAZARD in own and own.get(fields.EFFECT) and not own[fields.HAZARD]:
            # A further harm of the same hazardous situation.
            carried += [fields.FAILURE_MODE, fields.CAUSE, fields.P1]
        is_severity_blank = not any(own[each] for each in self.cells.severities)
        if is_severity_blank and not own.get(fields.EFFECT) and fields.RATER not in own:
            carried += self.cells.severities
        return carried

    def _starts_an_item(self, cells: Cells) -> bool:
        """Whether a line with no mode has another item than the one above, whose failure it then does not share."""
        item, above = cells.get(fields.ITEM, ""), self.above.get(fields.ITEM, "")
        if not item or not above or cells[fields.FAILURE_MODE] or self.cells.has_items_of_causes:
            return False
        if cells.get(Field(SEVERITY)) and not cells.get(fields.EFFECT):
            return False  # It borrows no rating.
        rest = comparable(item).removeprefix(comparable(above)).strip(" ,-–")
        return bool(rest) and rest not in loose_dittos() and not self._has_the_rpn_of_the_mode_above(cells)

    def _has_the_rpn_of_the_mode_above(self, cells: Cells) -> bool:
        """Whether its stated RPN shows that the team counts with the severity above."""
        texts = [self.rows[-1].text(Field(SEVERITY)), *(cells.get(Field(each), "") for each in (OCCURRENCE, DETECTION))]
        ratings = [int(text) for text in texts if text.isdecimal() and len(text) < 4]
        is_blank = not cells.get(Field(SEVERITY))
        return is_blank and len(ratings) == len(texts) and cells.get(fields.STATED_RPN) == str(math.prod(ratings))

    def _of_the_effect_above(self, own: Cells) -> list[Field]:
        """A form that starts from the effect and its severity lists further modes under them, as VDA 96 does."""
        table, positions = self.cells, self.cells.layout.positions
        shared = [*table.effects, *table.severities]
        if not table.effects or fields.FAILURE_MODE not in own or any(map(own.get, (*shared, *table.structure))):
            return []
        come_first = all(positions[each] < positions[fields.FAILURE_MODE] for each in shared)
        return shared if come_first and all(map(own.get, table.cause_ratings)) else []

    def _with_line(self, last: WrittenRow, row: int, own: Cells, kind: LineKind) -> WrittenRow:
        line = FurtherLine(last.layout, self.cells.grid.lines[row], own)
        if kind == LineKind.ACTION_STATE:
            return _with_action_state(last, line, self.cells)
        last, line = _completed(last, line, self.cells)
        shown = self.cells.shown(row, own)
        merged_down = tuple(each for each in own if shown[each] != own[each])
        return replace(last, further_lines=(*last.further_lines, line), merged_down=merged_down)


def _announced_by(heading: str) -> Iterator[tuple[Field, str]]:
    """The item of 'System element: Pump', or the function of 'Function: Deliver oil'."""
    label, _, text = heading.replace("：", ":").partition(":")
    if text.strip() and (sense := interpret(label)).is_exact:
        meant = [each for each in (fields.ITEM, fields.FUNCTION) if each.meaning in sense.guesses]
        if meant:
            yield max(meant, key=lambda each: sense.guesses[each.meaning].score), text.strip()


def _label_of(heading: str) -> str:
    """The words before its colon, less any number."""
    label, colon, _ = heading.replace("：", ":").partition(":")
    return comparable("".join(filter(str.isalpha, label))) if colon else ""


def _completed(row: WrittenRow, line: FurtherLine, table: TableCells) -> tuple[WrittenRow, FurtherLine]:
    """Moves a further line's effects into its row, with whatever the row lacks in order to be ranked."""
    cells, elsewhere, rest = dict(row.cells), dict(row.elsewhere or {}), dict(line.cells)
    listed = (*table.effects, *table.severities)
    for each in (fields.ID, fields.CAUSE, *table.structure, *table.effects, *table.ratings, *table.results):
        text = rest.pop(each, "")
        if is_unfilled(text):
            continue
        if is_unfilled(cells[each]):
            cells[each], elsewhere[each] = text, line.cell(each)
        elif each in listed:
            cells[each] = stacked([*cells[each].split("\n"), *text.split("\n")])
        elif each in table.cause_ratings or each in table.results:
            rest[each] = text
    return replace(row, cells=cells, elsewhere=elsewhere or None), replace(line, cells=rest)


def _with_action_state(row: WrittenRow, line: FurtherLine, table: TableCells) -> WrittenRow:
    """The line's measures become an action, and its ratings the row's new ones."""
    cells = {each: line.cells[each] for each in table.of_actions}
    positions = dict(line.layout.positions)
    if not cells.get(fields.ACTION) and (measures := _new_measures(row, line, table)):
        cells[fields.ACTION] = stacked(line.cells[each] for each in measures)
        # Each is an action of its own, whose kind its heading tells.
        positions.pop(fields.ACTION, None)
        for column in table.table.columns:
            if column.field in measures:
                measure = fields.ACTION._replace(level=column.heading)
                cells[measure], positions[measure] = line.cells[column.field], column.index
    for each in (*table.ratings, *table.results):
        cells[each.revised] = planned(line.cells[each])
        positions[each.revised] = positions[each]
    # A row has one new result, which is that of its last state.
    results = {each.revised: cells.pop(each.revised) for each in table.results}
    state = FurtherLine(Layout(line.layout.sheet, positions), line.line, cells)
    return replace(row, cells={**row.cells, **results}, further_lines=(*row.further_lines, state))


def _new_measures(row: WrittenRow, line: FurtherLine, table: TableCells) -> list[Field]:
    """A control that is only copied down beside a new one is no action."""
    filled = [each for each in table.controls if _measure_in(line.cells[each])]
    earlier = (row.cells, *(further.cells for further in row.further_lines))
    known = {(each, _measure_in(cells.get(each, ""))) for cells in earlier for each in filled}
    return [each for each in filled if (each, _measure_in(line.cells[each])) not in known] or filled


def _measure_in(text: str) -> str:
    """A control as it is compared, without the name and the date of its state: 'Revision state: 2025-01-17'."""
    first, _, rest = text.partition("\n")
    if vocabulary().starts_with("action_states", first):
        first = " ".join(words_beyond(without_date(first), "action_states"))
    return "" if vocabulary().is_one_of("after", text) else compact(f"{first} {rest}")


def planned(rating: str) -> str:
    """A rating without the brackets in which the VDA form puts one that is only expected."""
    return rating[1:-1].strip() if rating.startswith("(") and rating.endswith(")") else rating


def with_pooled_effects(rows: Sequence[WrittenRow], table: TableCells) -> list[WrittenRow]:
    """The rows of one failure mode, each with all of the mode's effects and severities."""
    standing = [row for row in rows if not row.is_withdrawn]
    pooled = {}
    for each in (*table.effects, *table.severities):
        pooled[each] = stacked(text for row in standing for text in row.text(each).split("\n"))
    return [row if row.is_withdrawn else replace(row, cells={**row.cells, **pooled}) for row in rows]
