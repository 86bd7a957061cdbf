"""A row as it is written, before any of its values is read."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from fmea_report.model.document import WithdrawnRow
from fmea_report.model.fields import Field
from fmea_report.model.messages import Text
from fmea_report.model.places import Place
from fmea_report.model.rows import Cells, Layout, description_of


# Several are made for every row, and a frozen one takes three times as long to make.
@dataclass(slots=True)
class FurtherLine:
    """A line that adds to a row, with the cells that it adds. It may stand on another sheet."""

    layout: Layout
    line: int
    cells: Cells

    @property
    def place(self) -> Place:
        return self.layout.sheet.row(self.line)

    def cell(self, field: Field) -> Place:
        return self.layout.cell(field, self.line)


@dataclass(slots=True)
class WrittenRow:
    layout: Layout
    row: int
    """Its first row in the grid."""
    line: int
    cells: Cells
    problem: Text = ""
    further_lines: tuple[FurtherLine, ...] = ()
    merged_down: tuple[Field, ...] = ()
    """The cells that the further lines share with the first."""
    elsewhere: Mapping[Field, Place] | None = None
    """The cells that are not in `line`, such as those of other raters."""
    action_line: int = 0
    """Where its action is written, if that is merged down from an earlier row."""
    is_withdrawn: bool = False
    """It is struck through, and `cells` has the struck text."""
    struck: frozenset[Field] = frozenset()
    """The cells that have no text because all of it is struck through."""
    weights: Mapping[str, str] | None = None
    """Where each rater has a line, the text of each one's cell in the column of weights."""
    rerated_in_texts: tuple[Place, ...] = ()
    """The cells whose texts gave new ratings."""
    rerated_by_inference: tuple[Place, ...] = ()
    """The lines that gave new ratings, and name the row neither by its id nor in its own words."""

    def text(self, field: Field) -> str:
        return self.cells.get(field, "")

    def cell(self, field: Field) -> Place:
        if self.elsewhere and field in self.elsewhere:
            return self.elsewhere[field]
        return self.layout.cell(field, self.line)

    def as_withdrawn(self, row_id: str) -> WithdrawnRow:
        return WithdrawnRow(row_id, self.layout.sheet.row(self.line), description_of(self.cells))


def stacked(texts: Iterable[str]) -> str:
    """The different texts, one under the other."""
    return "\n".join(dict.fromkeys(filter(None, texts)))
