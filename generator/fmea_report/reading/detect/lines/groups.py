"""Finds the groups of lines whose failure mode or item is written on the middle or the last line, with no merge.

Borders make such a group plain to its author, but a blank cell otherwise means 'as above'. So each line between two
modes is asked which of them it goes with, and the answers are compared with the ways of centring a text.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise, takewhile

from fmea_report.model import fields
from fmea_report.model.document import Notice
from fmea_report.model.fields import SEVERITY, Field
from fmea_report.model.messages import Listed, Message, sentences
from fmea_report.model.reading import ImpliedMerge, LineKind
from fmea_report.model.rows import Cells
from fmea_report.reading.apply.table_cells import TableCells, ditto_marks
from fmea_report.reading.detect.cell_texts import is_product_of

SLIGHT, FAIR, FIRM = 1, 2, 3
"""The weight of a sign that a line goes with the mode below. A sum of FAIR is a doubt, and one of FIRM settles it."""
_SEVERITY = Field(SEVERITY)
_HEADINGS = (LineKind.SECTION, LineKind.ITEM_HEADING, LineKind.ITEM_VALUES)
_OF_A_MODE = (fields.ID, fields.FAILURE_MODE, fields.FAILURE_MODE_ID, *fields.CHARACTERISTIC_FIELDS)
_SUB_NUMBER = re.compile(r"(?<=\d)(?:[.\-_/]\d+|[.\-]?[a-z])$")
_Alignment = tuple[int, ...]
"""How many more lines a centred text may have below it than above it. Empty for a text on the last line."""
_ALIGNMENTS: tuple[_Alignment, ...] = ((0,), (0, 1), (0, -1), (), (0, 1, -1))
"""From the likeliest."""


@dataclass(frozen=True)
class Grouping:
    """Lines are counted as in `LineGroups`."""

    starts: Sequence[int]
    """The first line of each group, and then the end of the last. Empty if the lines stay as they were read."""
    doubtful: Sequence[int] = ()


@dataclass(frozen=True)
class LineGroups:
    """Counts only the lines that are part of a row, from 0."""

    cells: TableCells
    kinds: Mapping[int, LineKind | None]
    """Of each filled line, by row, as it was judged with every blank meaning 'as above'."""

    @cached_property
    def merges(self) -> tuple[ImpliedMerge, ...]:
        """Each text that stands below its group's first line, with the lines that it holds for."""
        cells = self.cells
        of_modes = (*_OF_A_MODE, *cells.effects, *cells.severities)
        items = self._items or self._modes
        spans = (*self._spans(self._modes, of_modes), *self._spans(items, cells.structure))
        return tuple(sorted(spans))

    def notices(self) -> Iterator[Notice]:
        grid = self.cells.grid
        if written := sorted({each.written for each in self.merges}):
            said = Message(
                "A failure mode or an item stands below the first line of its group at {places}, "
                "and was read as if merged over the group.",
                places=Listed(map(grid.place, written), 4),
            )
            remedy = Message("Check these rows, and write each mode and item on the first line of its group.")
            yield Notice(sentences(said, remedy), loud=True)
        if doubtful := {at for each in (self._modes, self._items) if each for at in each.doubtful}:
            doubt = Message(
                "It is unclear whether the lines at {places} go with the failure mode or item above them, or with the "
                "one below. Write each mode and item on the first line of its group, or merge its cells.",
                places=Listed((grid.place(self._rows[at]) for at in sorted(doubtful)), 4),
            )
            yield Notice(doubt, loud=True)

    @cached_property
    def _rows(self) -> list[int]:
        return [row for row, kind in self.kinds.items() if is_of_a_row(kind)]

    @cached_property
    def _lines(self) -> list[Cells]:
        return [self.cells.shown(row, self.cells.own(row)) for row in self._rows]

    @cached_property
    def _openings(self) -> set[int]:
        """The lines that have nothing above them to take from: the first, and each under a heading."""
        openings, count = {0}, 0
        for kind in self.kinds.values():
            count += is_of_a_row(kind)
            if kind in _HEADINGS:
                openings.add(count)
        return openings

    def _written(self, field: Field) -> list[int]:
        """The lines with a text in this column, if it has blanks too. Who merges or dittos it has no use for blanks."""
        grid, column = self.cells.grid, self.cells.layout.positions.get(field)
        if column is None:
            return []
        texts = [grid.rows[row][column] for row in self._rows]
        if all(texts) or not ditto_marks().isdisjoint(texts):
            return []
        is_merged = any(grid.is_merged_from_above(row, column) for row in self._rows)
        return [] if is_merged else [at for at, text in enumerate(texts) if text]

    @cached_property
    def _mode_lines(self) -> list[int]:
        return self._written(fields.FAILURE_MODE)

    @cached_property
    def _modes(self) -> Grouping | None:
        if not (modes := self._mode_lines) or fields.CAUSE not in self.cells.layout.positions:
            return None
        gaps = [self._weighed(above, below) for above, below in pairwise([-1, *modes])]
        signs = {at: weight for _, weights in gaps for at, weight in weights.items()}
        if sum(signs.values()) < FAIR:
            return None
        # In one group alone, a stale RPN or a forgotten mode is likelier than a habit of centring.
        if sum(any(weights.values()) for _, weights in gaps) < 2 and not self._starts_without_a_failure:
            return Grouping((), list(signs))
        return _by_signs(modes, [starts for starts, _ in gaps], signs, len(self._rows))

    @cached_property
    def _starts_without_a_failure(self) -> bool:
        """Whether all the lines above the first mode have only causes, and their RPNs do not speak against it."""
        mode = self._mode_lines[0]
        return mode > 0 and all(self._weight_of_a_first_line(at, mode) == FIRM for at in range(mode))

    def _weighed(self, above: int, below: int) -> tuple[set[int], dict[int, int]]:
        """The lines at which the mode at `below` may start, and the weight of the signs on each line before it."""
        between = range(above + 1, below)
        causes = [at for at in between if self._lines[at][fields.CAUSE]]
        if opening := self._openings.intersection([*between, below]):
            first = max(opening)
            return {first}, {at: self._weight_of_a_first_line(at, below) for at in causes if at >= first}
        severities = {self._lines[at].get(_SEVERITY, "") for at in (above, *between)} - {""}
        return _agreed({at: [0, *self._signs(at, above, below, severities)] for at in causes}, below)

    def _weight_of_a_first_line(self, at: int, below: int) -> int:
        """With a severity of its own, or an RPN that shows another, it may only lack its mode."""
        line, lower = self._lines[at], self._lines[below]
        rest = [line[each] for each in self.cells.cause_ratings]
        if line.get(_SEVERITY) != "" or not any(rest):
            return FAIR
        stated = line.get(fields.STATED_RPN, "")
        # A formula gives 0 beside a blank severity, which speaks for neither mode.
        is_stated = set(stated) - {"0"}
        return FAIR if is_stated and not is_product_of(stated, [lower[_SEVERITY], *rest]) else FIRM

    def _signs(self, at: int, above: int, below: int, severities: set[str]) -> Iterator[int]:
        """The weight of each sign that a line goes with the mode below. It is negative for the mode above."""
        line, upper, lower = (self._lines[each] for each in (at, above, below))
        if line.get(_SEVERITY) == "" and severities:
            stated, rest = line.get(fields.STATED_RPN, ""), [line[each] for each in self.cells.cause_ratings]
            fits_above = any(is_product_of(stated, [each, *rest]) for each in severities)
            yield FIRM * (is_product_of(stated, [lower[_SEVERITY], *rest]) - fits_above)
        for field, names in self._names.items():
            # A name that starts on the mode's own line may be centred with it, and then tells nothing of a blank.
            if line[field] or names[below] == names[below - 1]:
                yield FAIR * ((names[at] == names[below]) - (names[at] == names[above]))
        for field in filter(line.get, self._repeated):
            yield SLIGHT * ((line[field] == lower[field]) - (line[field] == upper[field]))
        # Blank lines tell only if there is one for each mode.
        if self._parts[-1] == len(self._mode_lines) and self._parts[below] == self._parts[above] + 1:
            yield FAIR if self._parts[at] == self._parts[below] else -FAIR

    @cached_property
    def _repeated(self) -> list[Field]:
        """The effect and the severity, unless a line has another one than both the modes around it have."""
        spans = [self._lines[above : below + 1] for above, below in pairwise(self._mode_lines)]
        both = [*self.cells.effects, *self.cells.severities]
        lines = ((line, span[0], span[-1]) for span in spans for line in span)
        are_repeated = all(
            line[each] in ("", upper[each], lower[each]) for line, upper, lower in lines for each in both
        )
        return both if are_repeated else []

    @cached_property
    def _parts(self) -> list[int]:
        """For each line, the number of its run of lines between blank ones."""
        return list(accumulate(row - 1 not in self.kinds for row in self._rows))

    @cached_property
    def _names(self) -> dict[Field, list[str]]:
        """Each line's id and item, where these start with the first line and name groups. '2.1' names the group 2."""
        found, modes = {}, len(self._mode_lines)
        items = () if self.cells.has_items_of_causes else (fields.STEP_NUMBER, fields.ITEM)
        for field in (fields.ID, fields.FAILURE_MODE_ID, *items):
            texts = [line.get(field, "") for line in self._lines]
            stems = [_SUB_NUMBER.sub("", text) for text in texts] if field == fields.ID else texts
            names = list(accumulate(stems, _or_as_above))
            if names[0] and sum(name != last for last, name in pairwise(names)) < modes:
                found[field] = names
        return found

    @cached_property
    def _items(self) -> Grouping | None:
        """An item stands in the group of its first mode, or is centred over all its modes."""
        if self.cells.has_items_of_causes or not (items := self._written(fields.ITEM)):
            return None
        if not self._modes or not (starts := self._modes.starts):
            return self._items_over_plain_modes(items)
        cuts = [bisect_right(starts, at) for at in items]
        centred = _aligned(items, _options(starts, items), len(self._rows))
        if cuts[0] > 1 or not {*starts, *self._mode_lines}.issuperset(items):
            return centred or Grouping(starts, items)
        rivals = [{starts[cut - 1], other} for cut, other in zip(cuts, centred.starts, strict=False)] if centred else []
        return Grouping(starts, _between(rivals))

    def _items_over_plain_modes(self, items: Sequence[int]) -> Grouping | None:
        """That the first line lacks its item is no sign by itself, so several items have to be centred alike."""
        if items[0] == 0:
            return None
        centred = _aligned(items, _options(self._mode_lines or range(len(self._rows)), items), len(self._rows))
        return centred if centred and len(set(items).difference(centred.starts)) > 1 else None

    def _spans(self, grouping: Grouping | None, columns: Sequence[Field]) -> Iterator[ImpliedMerge]:
        """Each reaches down to the next text of its column, or to a line that is no part of a row."""
        grid, positions = self.cells.grid, self.cells.layout.positions
        for start, end in pairwise(grouping.starts if grouping else ()):
            for field in filter(positions.__contains__, columns):
                written, after, *_ = *(at for at in range(start, end) if self._lines[at][field]), end, end
                if start < written < end and not grid.is_merged_from_above(self._rows[written], positions[field]):
                    rows = range(self._rows[written], self._rows[after - 1] + 1)
                    *_, last = takewhile(lambda row: is_of_a_row(self.kinds.get(row)), rows)
                    yield ImpliedMerge(self._rows[start], last, positions[field], self._rows[written])


def _or_as_above(above: str, text: str) -> str:
    return text or above


def is_of_a_row(kind: LineKind | None) -> bool:
    return kind is None or kind.adds_to_a_row or kind == LineKind.WITHDRAWN


def _agreed(signs: Mapping[int, Sequence[int]], mode: int) -> tuple[set[int], dict[int, int]]:
    """The starts that the signs allow, and those for the mode below. Where signs clash, the lighter ones give way."""
    for least in (SLIGHT, FAIR, FIRM):
        of_above = max((at for at, weights in signs.items() if min(weights) <= -least), default=-1)
        of_below = {at: max(weights) for at, weights in signs.items() if max(weights) >= least}
        latest = min(of_below, default=mode)
        if starts := {at for at in (*signs, mode) if of_above < at <= latest}:
            return starts, of_below
    return {*signs, mode}, {}


def _by_signs(modes: Sequence[int], options: Sequence[set[int]], signs: Mapping[int, int], end: int) -> Grouping:
    if aligned := _aligned(modes, options, end):
        return aligned if sum(signs.values()) >= FIRM else Grouping((), list(signs))
    # Modes in no order leave only the firm signs. Among many groups, a few of those may be slips in the RPN.
    if sum(weight >= FIRM for weight in signs.values()) < max(2, len(modes) / 2):
        return Grouping((), [at for at, weight in signs.items() if weight >= FAIR])
    return Grouping([*map(max, options), end], _between(options))


def _options(starts: Sequence[int], items: Sequence[int]) -> list[set[int]]:
    """The starts of modes at which each item may start too."""
    cuts = (bisect_right(starts, at) for at in items)
    return [{0}, *(set(starts[first:last]) for first, last in pairwise(cuts))]


def _aligned(texts: Sequence[int], options: Sequence[set[int]], end: int) -> Grouping | None:
    """The groups that start at one of their `options`, and all have their text in the same place."""
    tried = {each: _possible(texts, [*options, {end}], each) for each in _ALIGNMENTS}
    if not (fitting := [each for each, starts in tried.items() if all(starts)]):
        return None
    chosen = [min(tried[fitting[0]][0])]
    for text, following in zip(texts, tried[fitting[0]][1:], strict=True):
        chosen.append(min(_ends(chosen[-1], text, fitting[0]) & following))
    rivals = zip(*(tried[each] for each in fitting), strict=True)
    return Grouping(chosen, _between([set().union(*starts) for starts in rivals]))


def _ends(start: int, text: int, alignment: _Alignment) -> set[int]:
    """Where the next group may start."""
    return {text + 1 + (text - start) + surplus for surplus in alignment} or {text + 1}


def _possible(texts: Sequence[int], options: Sequence[set[int]], alignment: _Alignment) -> list[set[int]]:
    """Those of the options that agree with the groups before them, and then also with those after them."""
    starts = [options[0]]
    for text, following in zip(texts, options[1:], strict=True):
        starts.append(following & {end for start in starts[-1] for end in _ends(start, text, alignment)})
    for at in reversed(range(len(texts))):
        starts[at] = {start for start in starts[at] if _ends(start, texts[at], alignment) & starts[at + 1]}
    return starts


def _between(options: Sequence[set[int]]) -> list[int]:
    """The lines that are in one group or in the next, by the choice among the starts."""
    return [at for starts in options for at in range(min(starts), max(starts))]
