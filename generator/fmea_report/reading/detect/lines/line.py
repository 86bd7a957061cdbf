"""One line under a header, and the plain facts about it."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from fmea_report.model import fields
from fmea_report.model.fields import Field
from fmea_report.model.rows import Cells
from fmea_report.reading.apply.table_cells import TableCells, ditto_marks, is_unfilled, without_dittos
from fmea_report.reading.cells.classes import CODED_SCALES
from fmea_report.reading.cells.ratings import RatingReader, range_in


@dataclass(frozen=True)
class Line:
    cells: TableCells
    reader: RatingReader
    row: int
    own: Cells
    """What is typed in its own cells, by field."""

    @cached_property
    def shown(self) -> Cells:
        """Its cells with the text of the merged ones that reach into it."""
        return self.cells.shown(self.row, self.own)

    @cached_property
    def new(self) -> Cells:
        """What it says that the lines above do not: its own cells, less ditto marks."""
        return without_dittos(self.own)

    @cached_property
    def texts(self) -> Cells:
        """Its filled cells, from the left."""
        return self.cells.typed(self.own)

    @cached_property
    def rating_count(self) -> int:
        """How many usable ratings it has of its own."""
        return self._ratings_in(self.own)

    @cached_property
    def shows_ratings(self) -> bool:
        """Whether it has a usable rating, of its own or merged from above."""
        return self._ratings_in(self.shown) > 0

    @property
    def has_dittos(self) -> bool:
        return not ditto_marks().isdisjoint(self.own.values())

    @property
    def has_mode_or_cause(self) -> bool:
        return bool(self.own.get(fields.FAILURE_MODE) or self.own.get(fields.CAUSE))

    @cached_property
    def follows_a_gap(self) -> bool:
        above = self.row - 1
        return not any(self.cells.shown(above, self.cells.own(above)).values()) and not self.cells.struck(above)

    @property
    def below(self) -> "Line | None":
        """The next line of the table, past one blank line."""
        for row in (self.row + 1, self.row + 2):
            if row in self.cells.table.body and any((own := self.cells.own(row)).values()):
                return Line(self.cells, self.reader, row, own)
        return None

    def gives(self, wanted: Iterable[Field]) -> bool:
        """Whether it says anything new in one of these columns."""
        return not all(is_unfilled(self.new.get(each, "")) for each in wanted)

    def _ratings_in(self, texts: Cells) -> int:
        filled = [each for each in self.cells.ratings if not is_unfilled(texts[each])]
        if not self._may_rate_by_ranges(texts):
            filled = [each for each in filled if not range_in(texts[each])]
        return sum(self._can_read(each, texts[each]) for each in filled)

    def _may_rate_by_ranges(self, texts: Cells) -> bool:
        """A legend has ranges too, but names no failure. A line of hints has the whole scale under every factor."""
        ranges = {range_in(texts[each]) for each in self.cells.ratings}
        if len(ranges) == 1 and (only := ranges.pop()) and only[0] == 1:
            return False
        return sum(bool(texts.get(each)) for each in (fields.ID, *fields.CHAIN)) > 1

    def _can_read(self, field: Field, text: str) -> bool:
        if field in CODED_SCALES:
            return bool(CODED_SCALES[field].step_in(text))
        return self.reader.can_read(field.meaning, text)
