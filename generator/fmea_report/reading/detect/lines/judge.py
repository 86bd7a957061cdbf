"""Gives each line its kind, by the tests of `asides` and `additions` and by where the line stands."""

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from fmea_report.model import fields
from fmea_report.model.fields import Field
from fmea_report.model.reading import LineKind
from fmea_report.model.rows import Cells
from fmea_report.reading.apply.collector import RowCollector
from fmea_report.reading.apply.table_cells import TableCells, ditto_marks, is_unfilled
from fmea_report.reading.cells.ratings import RatingReader
from fmea_report.reading.detect.cell_texts import has_digit
from fmea_report.reading.detect.lines import asides, banners, recaps
from fmea_report.reading.detect.lines.additions import addition_to, heads_an_action_state, names_a_later_stage
from fmea_report.reading.detect.lines.line import Line
from fmea_report.reading.detect.lines.page_heads import rows_of_page_heads
from fmea_report.reading.detect.lines.rating_keys import rows_of_bands
from fmea_report.reading.detect.lines.trailing import TrailingLines
from fmea_report.reading.detect.lines.wording import numbers_the_columns, titles_an_aside
from fmea_report.reading.lexicon.vocabulary import vocabulary

_WITHIN_A_ROW = (None, LineKind.WITHDRAWN, LineKind.STATE_HEADING)

_SPECIFIC_KINDS = (LineKind.WITHDRAWN, LineKind.LABEL, LineKind.TOTAL, LineKind.NOTE, LineKind.TEMPLATE)
"""These say more of a line than that it is part of a block under the rows."""


@dataclass
class LineJudge:
    """Is asked about a table's lines from the top."""

    cells: TableCells
    reader: RatingReader
    repeated_headers: Collection[int]
    legend_rows: Collection[int]
    """The rows that a legend or a revision history reaches into."""
    so_far: RowCollector
    previous: LineKind | None = None
    """The kind of the last line that was not blank."""
    recapped: list[int] = field(default_factory=list)
    """The lines that list a row again, under a title such as 'Top 3 risks'."""
    _above_a_recap: recaps.EarlierRows | None = None
    _is_under_a_key: bool = False

    def kind_of(self, row: int, own: Cells) -> LineKind | None:
        """None for a line that starts a row."""
        if self._above_a_recap and self._above_a_recap.have(Line(self.cells, self.reader, row, own)):
            self.recapped.append(row)
            # The next line is then no part of the last row, and may well be a row.
            self.previous = LineKind.NOTE
            return LineKind.OTHER_TABLE
        self.previous = self._kind_by_place(row, own)
        if self.previous is None:
            self._is_under_a_key = False
        elif self.so_far.rows and not self.previous.adds_to_a_row and len(texts := self.cells.typed(own)) == 1:
            self._note_title(*texts.values())
        return self.previous

    def _note_title(self, text: str) -> None:
        if recaps.titles_a_recap(text):
            self._above_a_recap = recaps.EarlierRows(self.so_far.rows)
        elif self.previous in (LineKind.SECTION, LineKind.ITEM_HEADING):
            self._above_a_recap = None
        self._is_under_a_key = titles_an_aside(text) and vocabulary().mentions("legends", text)

    def _kind_by_place(self, row: int, own: Cells) -> LineKind | None:
        if row in self.repeated_headers:
            return LineKind.REPEATED_HEADER
        if row in self._bands or (row in self.legend_rows and _is_an_axis(own)):
            return LineKind.LEGEND
        if row in self._page_heads:
            return self._kind_in_page_head(Line(self.cells, self.reader, row, own))
        if row in self._trailing:
            return self._kind_of_trailing(Line(self.cells, self.reader, row, own))
        if self.previous is None and self.so_far.rows and self._is_plainly_a_row(own):
            return None
        return self._kind(Line(self.cells, self.reader, row, own))

    def _kind_in_page_head(self, line: Line) -> LineKind:
        """A title that heads a section goes on doing so."""
        kind = self._kind_of_trailing(line) if line.row in self._trailing else self._kind(line)
        return kind if kind and not kind.adds_to_a_row else LineKind.REPEATED_HEADER

    def _kind_of_trailing(self, line: Line) -> LineKind:
        if line.row in self.legend_rows:
            return LineKind.LEGEND
        kind = self._kind(line)
        return kind if kind in _SPECIFIC_KINDS else self._trailing[line.row]

    def _is_plainly_a_row(self, own: Cells) -> bool:
        """Whether it has a name and ratings of its own. Most lines have, and need no closer look."""
        ratings = [own[each] for each in self.cells.ratings]
        if sum(map(str.isdigit, ratings)) < 2 or "0" in ratings:
            return False
        mode, cause = own.get(fields.FAILURE_MODE, ""), own.get(fields.CAUSE, "")
        if mode and cause:
            return mode not in ditto_marks()
        is_further_cause = cause and cause not in ditto_marks() and self.so_far.rows[-1].text(fields.CAUSE)
        if not is_further_cause or len(set(ratings)) == 1:
            return False
        return not vocabulary().is_one_of("summaries", cause) and not names_a_later_stage(cause)

    def _kind(self, line: Line) -> LineKind | None:
        if is_withdrawn(line):
            return LineKind.WITHDRAWN
        if kind := _divider_kind(line) or self._help_kind(line) or self._foreign_kind(line):
            return kind
        if asides.names_a_failure(line) and line.new.get(fields.FAILURE_MODE):
            return None
        if kind := self._kind_under_the_table(line) or self._remark_kind(line) or self._addition_kind(line):
            return kind
        return None if line.shows_ratings or line.has_dittos else self._unrated_kind(line)

    def _help_kind(self, line: Line) -> LineKind | None:
        """The kind of a line that explains the columns."""
        if self.so_far.rows and self.previous != LineKind.REPEATED_HEADER:
            return None
        if line.has_mode_or_cause and numbers_the_columns(line.own.values()):
            return LineKind.COLUMN_NUMBERS
        return LineKind.HINTS if asides.is_help(line) else None

    def _foreign_kind(self, line: Line) -> LineKind | None:
        """The kind of a line whose cells do not mean what the header says."""
        if self._is_of_a_legend(line) or recaps.is_a_level_of_a_key(line, is_announced=self._is_under_a_key):
            return LineKind.LEGEND
        if asides.has_signatures(line) or (self._is_past_the_ratings(line) and asides.is_of_a_title_block(line)):
            return LineKind.LABEL
        if not self._is_past_the_ratings(line) or line.rating_count:
            return None
        if line.follows_a_gap:
            return LineKind.OTHER_TABLE if asides.heads_another_table(line) else None
        if self.previous == LineKind.LABEL and asides.fills_in_signatures(line):
            return LineKind.LABEL
        return LineKind.OTHER_TABLE if self.previous == LineKind.OTHER_TABLE else None

    def _is_of_a_legend(self, line: Line) -> bool:
        """A legend may also stand beside the rows, or be only their numbers from 1 up."""
        if line.row not in self.legend_rows:
            return False
        goes_on = line.row - 1 in self.legend_rows
        if line.rating_count < 2:
            return not (goes_on and self.previous is None and self.so_far.rows and line.has_mode_or_cause)
        return goes_on and self.previous == LineKind.LEGEND and asides.has_one_level(line)

    def _kind_under_the_table(self, line: Line) -> LineKind | None:
        """The kind of a line below the last ratings that is no further row."""
        if not self._is_past_the_ratings(line) or asides.names_a_failure(line) or self._starts_like_a_row(line):
            return None
        if self.previous in (LineKind.FOOTER, LineKind.OTHER_TABLE, LineKind.LEGEND):
            return LineKind.FOOTER
        if line.rating_count:
            return None
        if (self.previous or line.follows_a_gap) and self._quotes_a_row(line):
            return LineKind.FOOTER
        if not line.texts or not self._stands_apart(line):
            return None
        if asides.opens_a_footer(line):
            return LineKind.FOOTER
        return LineKind.NOTE if self._is_loose(line) else None

    def _stands_apart(self, line: Line) -> bool:
        """Whether a gap or a note parts it from the rows."""
        return line.follows_a_gap or self.previous == LineKind.NOTE

    def _quotes_a_row(self, line: Line) -> bool:
        """Whether it has the mode and the RPN of a row, as a list of the top risks has."""
        quoted = {each: line.own.get(each, "") for each in (fields.FAILURE_MODE, fields.STATED_RPN)}
        return all(quoted.values()) and any(quoted.items() <= row.cells.items() for row in self.so_far.rows)

    def _starts_like_a_row(self, line: Line) -> bool:
        """Whether it has a mode, and an item of the rows or an id of their form."""
        item = line.own.get(fields.ITEM)
        if item and line.has_mode_or_cause and any(row.text(fields.ITEM) == item for row in self.so_far.rows):
            return not self._quotes_a_row(line) and self.previous is None
        written, last = line.own.get(fields.ID, ""), self.so_far.rows[-1].text(fields.ID)
        return line.has_mode_or_cause and has_digit(written) and _stem(written) == _stem(last) != ""

    def _is_loose(self, line: Line) -> bool:
        """Whether a line that stands apart from the rows is unlike the start of one."""
        if not line.has_mode_or_cause:
            return line.texts.keys().isdisjoint([fields.ID, *self.cells.structure])
        lacks_an_id = bool(self.so_far.rows[-1].text(fields.ID)) and not line.own[fields.ID]
        is_alone = len(line.texts) == 1 and (lacks_an_id or self.previous == LineKind.NOTE)
        if is_alone and self.previous is None and asides.names_a_short_fault(line.own.get(fields.FAILURE_MODE, "")):
            return asides.reads_as_prose(line)
        return is_alone or (line.texts.keys() <= set(self.cells.content) and asides.reads_as_prose(line))

    def _remark_kind(self, line: Line) -> LineKind | None:
        """The kind of a line that may stand between rows, or between the lines of one."""
        if asides.is_total(line) or recaps.gives_figures(line):
            return LineKind.TOTAL
        if self._is_unused(line):
            return LineKind.TEMPLATE
        if not line.rating_count and not line.has_mode_or_cause and heads_an_action_state(line):
            return LineKind.STATE_HEADING if len(line.texts) <= 2 else None
        if line.shows_ratings or asides.names_a_failure(line):
            return None
        if asides.is_blank_form(line):
            return LineKind.TEMPLATE
        if asides.is_marked_as_a_note(line):
            return LineKind.NOTE
        return LineKind.LABEL if asides.is_labelled(line) else None

    def _is_unused(self, line: Line) -> bool:
        """In a table of bare ratings, a line of ones is a row."""
        rows = self.so_far.rows
        return bool(rows) and bool(rows[-1].text(fields.FAILURE_MODE)) and asides.has_only_presets(line)

    def _addition_kind(self, line: Line) -> LineKind | None:
        is_within = self.previous in _WITHIN_A_ROW or (self.previous is not None and self.previous.adds_to_a_row)
        if not self.so_far.rows or not is_within or line.follows_a_gap or self._is_a_banner(line):
            return None
        return addition_to(self.so_far.rows[-1], line, is_announced=self.previous == LineKind.STATE_HEADING)

    def _unrated_kind(self, line: Line) -> LineKind | None:
        if len(line.texts.keys() - {fields.ID}) <= 1 and self._is_a_banner(line):
            return LineKind.SECTION
        if len(line.texts) != 1 and line.texts.keys() != {fields.ID, fields.ITEM}:
            return None
        field = list(line.texts)[-1]
        if self._may_be_a_row(field) and not self._heads_rows(line, field):
            return None
        if field != self.cells.table.columns[0].field and field not in self.cells.structure:
            return LineKind.NOTE
        return LineKind.ITEM_HEADING if field == fields.ITEM else LineKind.SECTION

    def _heads_rows(self, line: Line, field: Field) -> bool:
        """Whether a lone text, where a row could start, is a heading by its place or its manner."""
        if line.follows_a_gap and (line.row + 1 in self.repeated_headers or recaps.titles_a_recap(line.texts[field])):
            return True
        return banners.is_styled_as_a_heading(line) or self._is_in_capitals(field, line.texts[field])

    def _is_in_capitals(self, field: Field, text: str) -> bool:
        is_first = field == self.cells.table.columns[0].field
        return is_first and text.isupper() and " " in text and not self.so_far.above.get(field, "").isupper()

    def _may_be_a_row(self, field: Field) -> bool:
        """Whether a text in this column alone may be the start of a row."""
        content = self.cells.content
        return field in content or field in self.cells.ratings or (field == fields.ID and not content)

    def _is_a_banner(self, line: Line) -> bool:
        """Whether its last text is merged across several columns, on a line with no ratings."""
        if not line.texts or line.shows_ratings:
            return False
        return banners.spans_columns(self.cells, line.row, list(line.texts)[-1])

    def _is_past_the_ratings(self, line: Line) -> bool:
        return bool(self.so_far.rows) and line.row > self._last_rated

    @cached_property
    def _bands(self) -> set[int]:
        return rows_of_bands(self.cells)

    @cached_property
    def _page_heads(self) -> set[int]:
        return rows_of_page_heads(self.cells, self.repeated_headers)

    @cached_property
    def _trailing(self) -> dict[int, LineKind]:
        return TrailingLines(self.cells, self.reader, self.repeated_headers).kinds()

    @cached_property
    def _last_rated(self) -> int:
        grid, positions = self.cells.grid, self.cells.layout.positions
        for row in reversed(self.cells.table.body):
            shown = {each: grid.shown(row, positions[each]) for each in self.cells.ratings}
            is_apart = row in self._bands or row in self._trailing
            if not is_apart and Line(self.cells, self.reader, row, shown).rating_count > 1:
                return row
        return -1


def _divider_kind(line: Line) -> LineKind | None:
    """The kind of a line that parts the rows, or heads those below it."""
    if banners.is_a_rule(line) or banners.has_only_prompts(line):
        return LineKind.TEMPLATE
    if asides.gives_item_values(line) or banners.names_the_item_below(line) or recaps.gives_maxima(line):
        return LineKind.ITEM_VALUES
    if asides.announces_an_item(line) or banners.is_copied_across(line):
        return LineKind.SECTION
    return LineKind.SECTION if line.has_mode_or_cause and banners.numbers_a_section(line) else None


def _is_an_axis(own: Cells) -> bool:
    """Whether it only counts levels after a title, as the head of a matrix does."""
    cells = [text for text in own.values() if text]
    levels = [int(text) for text in cells if text.isdecimal() and len(text) < 3]
    steps = {later - earlier for earlier, later in pairwise(levels)}
    return len(levels) >= max(3, len(cells) - 1) and steps in ({1}, {-1})


def is_withdrawn(line: Line) -> bool:
    """Whether what names its failure is struck through, and with that either its other name or its ratings."""
    if not (struck := line.cells.struck(line.row)):
        return False
    names = [each for each in (fields.CAUSE, fields.FAILURE_MODE) if each in line.own] or line.cells.structure
    written = [each for each in names if each in struck or line.own[each]]
    if not written or written[0] not in struck:
        return False
    return struck.keys() >= set(written) or _are_ratings_struck(line, struck)


def _are_ratings_struck(line: Line, struck: Cells) -> bool:
    ratings = line.cells.cause_ratings
    return not struck.keys().isdisjoint(ratings) and all(is_unfilled(line.own[each]) for each in ratings)


def _stem(written_id: str) -> str:
    return written_id.rstrip("0123456789")
