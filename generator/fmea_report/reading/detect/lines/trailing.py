"""Finds what stands under a run of rows and is something else: a key, a matrix, a tally, a sign-off or a list.

Such a block has columns of its own, so its cells clash with the headings that they happen to stand under. One line
says little, and so the lines up to the next gap are judged together. In doubt they stay rows.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from fmea_report.model import fields
from fmea_report.model.fields import SOD, Field, Meaning
from fmea_report.model.reading import LineKind
from fmea_report.reading.apply.table_cells import TableCells, is_unfilled
from fmea_report.reading.cells.ratings import RatingReader, level_of_rate, range_in
from fmea_report.reading.detect.cell_texts import has_digit, has_letter
from fmea_report.reading.detect.lines.asides import heads_another_table
from fmea_report.reading.detect.lines.form_footers import is_a_form_footer, is_surely_a_form_footer
from fmea_report.reading.detect.lines.line import Line
from fmea_report.reading.detect.lines.rating_keys import rows_of_matrices
from fmea_report.reading.detect.lines.wording import (
    Oddness,
    is_a_lone_title,
    is_band,
    is_figure,
    is_heading,
    is_label_of_a_form,
    oddness_of,
    reads_as_a_name,
    titles_an_aside,
)
from fmea_report.reading.detect.scales.phrases import tops_in_text
from fmea_report.reading.lexicon.vocabulary import vocabulary

ODD_AMONG_OTHERS, ODD_ALONE = 2, 3
"""The sum of its cells' oddness that makes a line no row: beside more such lines, and by itself."""
MODEL_ROWS = 50
"""So many rows show how the team words them."""
TITLE_LINES = 12
"""The tallest title block."""
HEAD_LINES = 2
"""A block's title and its header."""
_CODED_ID = re.compile(r"[A-Za-z]{1,5}[-.]?\d+[a-z]?")


@dataclass(frozen=True)
class TrailingLines:
    cells: TableCells
    reader: RatingReader
    repeated_headers: Collection[int]

    def kinds(self) -> dict[int, LineKind]:
        """By row, the kind of each line that belongs to such a block."""
        kinds = dict.fromkeys(self._matrices, LineKind.FOOTER)
        for tail in self._tails():
            lines = [self._line(row) for row in tail]
            kinds |= {line.row: LineKind.FOOTER for line in lines if self._is_a_form_footer(line)}
            kinds |= self._kinds_in(self._without_rows(lines))
        return kinds

    def _is_a_form_footer(self, line: Line) -> bool:
        if line.rating_count or self._has_a_like_id(line):
            return False
        texts = list(line.texts.values())
        if self._may_open_a_block(line):
            return is_a_form_footer(texts, [line.own[each] for each in self._chain])
        # Just under a row, a form's number may be its further control, and an unknown text its further action.
        may_cite_a_form = line.gives([*self.cells.controls, fields.EVIDENCE])
        return is_surely_a_form_footer(texts) if may_cite_a_form else is_a_form_footer(texts, texts)

    def _line(self, row: int) -> Line:
        return Line(self.cells, self.reader, row, self.cells.own(row))

    def _tails(self) -> Iterator[list[int]]:
        """The lines from the last rated row of each run to its end. A run ends at a gap or at a repeated header."""
        tail: list[int] = []
        for row in range(min(self._rated, default=self.cells.table.end), self.cells.table.end):
            if row in self._rated:
                tail = []
            elif row not in self.repeated_headers and self.cells.typed(self.cells.own(row)):
                tail.append(row)
            elif tail and not (len(tail) == 1 and self._is_a_title(self._line(tail[0]))):
                yield tail
                tail = []
        if tail:
            yield tail

    def _without_rows(self, tail: Sequence[Line]) -> Sequence[Line]:
        """The tail from its first line that does not plainly go on with the table, however it is worded."""
        counts_anew = any(line.own.get(fields.ID) in self._ids for line in tail)
        for at, line in enumerate(tail):
            is_numbered_on = line.has_mode_or_cause and not counts_anew and self._has_a_like_id(line)
            if line.row in self._matrices or not (is_numbered_on or self._is_a_terse_row(line)):
                return tail[at:]
        return []

    def _is_a_terse_row(self, line: Line) -> bool:
        """Whether it has an item in words, a mode and more, as 'API, 500, Checkout fails' has just under the rows."""
        item = line.own.get(fields.ITEM, "")
        if line.has_mode_or_cause and self._is_an_item(item) and not is_heading(item):
            return True
        is_joined = not line.follows_a_gap or line.rating_count > 1
        if not is_joined or not line.own.get(fields.FAILURE_MODE):
            return False
        is_named = bool(item) and oddness_of(item) == Oddness.PLAIN and not titles_an_aside(item)
        return is_named and not self._oddness_of_id(line) and (line.rating_count > 1 or bool(self._plain_chain(line)))

    def _is_an_item(self, text: str) -> bool:
        return bool(text) and any(model.own.get(fields.ITEM) == text for model in self._model_rows)

    def _kinds_in(self, tail: Sequence[Line]) -> dict[int, LineKind]:
        odd = self._odd_among(tail)
        headers = [line.row for line in tail if self._is_a_header(line)]
        signs = [line.row for line in tail if self._is_a_title(line)] + odd + headers
        if not signs:
            return {}
        block = self._block_from(min(signs), tail)
        is_a_table = bool(headers) or len(odd) >= max(2, sum(len(line.texts) > 1 for line in block) / 2)
        others = (line for line in block if headers or not self._is_a_whole_failure(line))
        return _as_kinds([line for line in others if not self._stays_a_row(line, is_in_a_table=is_a_table)], headers)

    def _is_a_whole_failure(self, line: Line) -> bool:
        """Whether it has a mode, an effect and a cause in plain words, and nothing that a key would have."""
        if len(self._plain_chain(line)) < len(fields.CHAIN):
            return False
        return not self._oddness_of_id(line) and not any(map(is_figure, line.texts.values()))

    def _odd_among(self, tail: Sequence[Line]) -> list[int]:
        oddness = {line.row: self._oddness(line) for line in tail}
        odd = [row for row, each in oddness.items() if each >= ODD_AMONG_OTHERS]
        return odd if len(odd) > 1 else [row for row in odd if oddness[row] >= ODD_ALONE]

    def _block_from(self, first_sign: int, tail: Sequence[Line]) -> Sequence[Line]:
        """The block, with the title and the header between it and a gap, in whatever words."""
        before = [line for line in tail if line.row < first_sign]
        are_heads = all(len(line.texts) == 1 or any(map(is_heading, line.texts.values())) for line in before)
        is_opened = tail[0].follows_a_gap and len(before) <= HEAD_LINES
        return tail if are_heads and is_opened else tail[len(before) :]

    def _stays_a_row(self, line: Line, *, is_in_a_table: bool) -> bool:
        if line.row in self._matrices or self._starts_with_a_label(line):
            return False
        plain = self._plain_chain(line)
        if self._has_a_like_id(line) and plain and self._oddness(line) < ODD_AMONG_OTHERS:
            return not is_in_a_table or not line.own[fields.ID].isdecimal() or len(plain) == len(self._chain)
        names = {fields.FAILURE_MODE, fields.CAUSE if fields.CAUSE in line.own else fields.EFFECT}
        is_odd = any(self._oddness_under(each, line.new[each]) for each in self._naming)
        return not is_in_a_table and names <= plain and (len(plain) == len(self._chain) or not is_odd)

    def _has_a_like_id(self, line: Line) -> bool:
        """Whether its id has the form of the rows' ids, and is none of them. A list counts from 1 again."""
        written = line.own.get(fields.ID, "")
        return bool(written) and written not in self._ids and _form_of(written) in self._forms_of_ids

    def _is_a_title(self, line: Line) -> bool:
        """Whether it names what follows, or after a gap states the scale."""
        if len(line.texts) > 2 or not self._may_open_a_block(line):
            return False
        texts = list(line.texts.values())
        states_a_scale = line.follows_a_gap and bool(tops_in_text(" ".join(texts), len(self.cells.table.factors)))
        return states_a_scale or (is_a_lone_title(texts) and not self._heads_failures(line))

    def _heads_failures(self, title: Line) -> bool:
        """'Guide' may be a part, and a 'Parking lot' holds failures. The line below tells."""
        below = title.below
        if below is None or not vocabulary().is_one_of("doubtful_titles", " ".join(title.texts.values())):
            return False
        names = [below.own[each] for each in self._naming if each != fields.ID and below.own[each]]
        has_a_mode = fields.FAILURE_MODE in self._plain_chain(below)
        return has_a_mode and reads_as_a_name(names[0]) and not self._oddness_of_id(below)

    def _is_a_header(self, line: Line) -> bool:
        return heads_another_table(line) and self._may_open_a_block(line) and not self._has_a_like_id(line)

    def _may_open_a_block(self, line: Line) -> bool:
        """Just under a row, 'Instructions' in the column of controls is one more control."""
        first = next(iter(line.texts))
        return line.follows_a_gap or first in self._naming or first == self.cells.table.columns[0].field

    def _oddness(self, line: Line) -> int:
        """How much its cells clash with their columns. A line that names two of mode, effect and cause does not."""
        repeats_a_title = tuple(self.cells.grid.rows[line.row]) in self._title_lines
        if line.row in self._matrices or repeats_a_title or self._starts_with_a_label(line):
            return ODD_ALONE
        if len(self._plain_chain(line)) > 1 or line.rating_count == len(self.cells.ratings):
            return 0
        of_texts = sum(self._oddness_under(each, line.new[each]) for each in self._naming if each != fields.ID)
        return of_texts + self._oddness_of_id(line) + self._oddness_of_ratings(line)

    def _starts_with_a_label(self, line: Line) -> bool:
        """Whether the like of 'Note' or 'Review due' stands for its id or its mode. An item may well be a 'Key'."""
        field, text = next(iter(line.texts.items()))
        if line.rating_count or len(line.texts) < 2 or has_digit(text):
            return False
        if field == fields.ID and self._are_ids_numbered and not _numbers_a_late_row(text):
            is_whole = len(self._plain_chain(line)) == len(self._chain)
            return titles_an_aside(text) or (not is_whole and line.follows_a_gap and is_label_of_a_form(text))
        if field != fields.FAILURE_MODE or not line.follows_a_gap or not titles_an_aside(text):
            return False
        return not self._plain_chain(line) >= {fields.EFFECT, fields.CAUSE}

    def _oddness_of_ratings(self, line: Line) -> Oddness:
        written = [line.new[each] for each in self.cells.with_meaning(*SOD) if _says_something(line.new[each])]
        if any(map(_is_beyond_any_scale, written)):
            # Beside a mode and a usable rating, it is a slip of the hand.
            is_a_slip = line.rating_count and fields.FAILURE_MODE in self._plain_chain(line)
            return Oddness.TERM if is_a_slip else Oddness.FIGURE
        has_words = line.rating_count < sum(not range_in(text) for text in written)
        return Oddness.TERM if has_words else Oddness.PLAIN

    def _oddness_of_id(self, line: Line) -> int:
        written = line.new.get(fields.ID, "")
        if len(line.texts) < 2 or not _says_something(written) or _form_of(written) in self._forms_of_ids:
            return 0
        if not self._are_ids_numbered or (line.has_mode_or_cause and _numbers_a_late_row(written)):
            return 0
        return max(oddness_of(written), Oddness.TERM if line.has_mode_or_cause else ODD_AMONG_OTHERS)

    def _oddness_under(self, field: Field, text: str) -> Oddness:
        if not _says_something(text) or (oddness := oddness_of(text)) == Oddness.PLAIN:
            return Oddness.PLAIN
        is_usual = any(oddness_of(model.own[field]) == oddness for model in self._model_rows if model.own[field])
        return Oddness.PLAIN if is_usual else oddness

    def _plain_chain(self, line: Line) -> set[Field]:
        """Those of mode, effect and cause that it words as a row would."""
        filled = (each for each in self._chain if _says_something(line.shown[each]))
        return {each for each in filled if not self._oddness_under(each, line.shown[each])}

    @cached_property
    def _chain(self) -> list[Field]:
        return [each for each in fields.CHAIN if each in self.cells.layout.positions]

    @cached_property
    def _chain_columns(self) -> list[int]:
        return [self.cells.layout.positions[each] for each in self._chain]

    @cached_property
    def _rating_columns(self) -> list[int]:
        return [self.cells.layout.positions[each] for each in self.cells.ratings]

    @cached_property
    def _naming(self) -> list[Field]:
        """The columns that say which failure a row is about."""
        return [*self.cells.with_meaning(Meaning.ID), *self.cells.structure, *self._chain]

    @cached_property
    def _matrices(self) -> set[int]:
        found = rows_of_matrices(self.cells.grid, self.cells.table.body)
        return {row for row in found if not self._has_only_a_mode_and_ratings(row)}

    def _has_only_a_mode_and_ratings(self, row: int) -> bool:
        """Rows that are rated 1, 2, 3 and 2, 4, 6 look like a matrix."""
        typed = self.cells.typed(self.cells.own(row))
        return typed.keys() == {fields.FAILURE_MODE, *self.cells.ratings} and not is_figure(typed[fields.FAILURE_MODE])

    @cached_property
    def _title_lines(self) -> set[tuple[str, ...]]:
        """Those above the header, which each printed page has again."""
        top = self.cells.table.header[0]
        return set(map(tuple, self.cells.grid.rows[max(top - TITLE_LINES, 0) : top]))

    @cached_property
    def _rated(self) -> dict[int, None]:
        """The lines that are plainly rows, in their order."""
        return dict.fromkeys(row for row in self.cells.table.body if row not in self._matrices and self._is_rated(row))

    def _is_rated(self, row: int) -> bool:
        """Whether it has words for a failure, and ratings. The head of a key, 'Factor, 1, 5, 10', has neither."""
        grid = self.cells.grid
        names = [text for at in self._chain_columns if has_letter(text := grid.shown(row, at))]
        if not names or (len(names) == 1 and not any(grid.rows[row - 1]) and is_heading(names[0])):
            return False
        ratings = [grid.shown(row, at) for at in self._rating_columns]
        if not any(ratings):
            return False
        if all(map(str.isdecimal, ratings)):
            return True
        line = self._line(row)
        usable = Line(self.cells, self.reader, row, line.shown).rating_count
        return usable > 0 and (len(names) > 1 or usable == len(ratings)) and 2 * usable > len(ratings)

    @cached_property
    def _model_rows(self) -> list[Line]:
        return [self._line(row) for row in list(self._rated)[:MODEL_ROWS]]

    @cached_property
    def _ids(self) -> set[str]:
        at = self.cells.layout.positions.get(fields.ID)
        return set() if at is None else {self.cells.grid.rows[row][at] for row in self._rated} - {""}

    @cached_property
    def _forms_of_ids(self) -> set[str]:
        return set(map(_form_of, self._ids))

    @cached_property
    def _are_ids_numbered(self) -> bool:
        return bool(self._ids) and all(map(has_digit, self._ids))


def _as_kinds(block: Sequence[Line], headers: Sequence[int]) -> dict[int, LineKind]:
    """A table may list actions, which is worth a warning. One with bands is a key, though they call for actions."""
    kinds = {line.row: LineKind.FOOTER for line in block}
    if headers and not any(is_band(text) for line in block for text in line.texts.values()):
        kinds |= {row: LineKind.OTHER_TABLE for row in kinds if row >= headers[0]}
    return kinds


def _is_beyond_any_scale(text: str) -> bool:
    """Whether it is a figure such as 120, '> 125' or a date."""
    return is_figure(text) and not level_of_rate(text) and any(int(each) > 10 for each in re.findall(r"\d{1,9}", text))


def _numbers_a_late_row(written_id: str) -> bool:
    """Whether it is the like of 'NEW' or 'P1', as a row that is added later may have."""
    return bool(_CODED_ID.fullmatch(written_id)) or vocabulary().is_one_of("new_editions", written_id)


def _says_something(text: str) -> bool:
    return text.startswith("____") or not (is_unfilled(text) or vocabulary().is_placeholder(text))


def _form_of(written_id: str) -> str:
    """'F-' for 'F-12'."""
    return "".join(sign for sign in written_id if not sign.isdigit())
