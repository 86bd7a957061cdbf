"""Chooses the lines by which the columns are judged. A key or a tally under the rows would spoil their statistics.

`trailing` finds the same blocks, and both tell them by `rating_keys`, `form_footers` and `wording`. The rest differs
for two reasons. Here no column has a meaning yet, so a line can only be compared with the shape of the rows. And a
line that is left out here is not lost, so in doubt it goes, where `trailing` in doubt keeps a row.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from fmea_report.reading.detect.cell_texts import filled_cells
from fmea_report.reading.detect.lines.form_footers import is_a_form_footer
from fmea_report.reading.detect.lines.rating_keys import rows_of_matrices
from fmea_report.reading.detect.lines.wording import is_a_lone_title, is_figure, is_heading
from fmea_report.reading.grid import Grid

MODEL_LINES = 8
"""So many rated lines from the top show what a row looks like."""


@dataclass(frozen=True)
class _Shape:
    """What the rows have in their columns, whatever these mean."""

    numbers: frozenset[int]
    """The columns in which most rows have a number."""
    texts: frozenset[int]
    """Those in which the rows have words."""

    def fits(self, line: Sequence[str]) -> bool:
        numbers = sum(line[at][:1].isdigit() for at in self.numbers)
        has_words = any(line[at] and not is_figure(line[at]) for at in self.texts)
        return numbers >= max(2, len(self.numbers) - 1) and has_words and not self.clashes_with(line)

    def clashes_with(self, line: Sequence[str]) -> bool:
        """Whether it has a figure under the rows' texts, or a word under their numbers, and few of their texts."""
        figures = sum(is_figure(line[at]) for at in self.texts)
        words = sum(is_heading(line[at]) or " " in line[at] for at in self.numbers if line[at][:1].isalpha())
        texts = sum(bool(line[at]) for at in self.texts) - figures
        return figures + words > 0 and (texts < 3 or figures + words >= texts)


def without_trailing_lines(grid: Grid, body: Sequence[int]) -> Sequence[int]:
    """The filled lines of a body, up to where something else than rows starts under the last rated one."""
    matrices = rows_of_matrices(grid, body)
    lines = [row for row in body if row not in matrices]
    if not (shape := _shape_of(grid, lines)):
        return body
    last = max((at for at, row in enumerate(lines) if shape.fits(grid.rows[row])), default=len(lines))
    for at in range(last + 1, len(lines)):
        line = grid.rows[lines[at]]
        texts = filled_cells(line)
        is_apart = lines[at] > lines[at - 1] + 1
        if is_apart or shape.clashes_with(line) or is_a_lone_title(texts) or is_a_form_footer(texts, texts):
            return lines[:at]
    return lines


def _shape_of(grid: Grid, lines: Sequence[int]) -> _Shape | None:
    """None unless there are several lines with ratings in numbers."""
    models = _model_rows(grid, lines)
    figures, texts = _count_by_column(models, str.isdigit), _count_by_column(models, str.isalpha)
    numbers = frozenset(at for at, count in figures.items() if 2 * count > len(models))
    if len(models) < 2 or len(numbers) < 2:
        return None
    return _Shape(numbers, frozenset(at for at in texts if texts[at] > 2 * figures[at]))


def _model_rows(grid: Grid, lines: Sequence[int]) -> list[Sequence[str]]:
    """The first lines that have several numbers, up to a gap."""
    models: list[Sequence[str]] = []
    for row in lines:
        if len(models) == MODEL_LINES or (len(models) > 1 and not any(grid.rows[row - 1])):
            break
        if sum(cell[:1].isdigit() for cell in grid.rows[row]) > 1:
            models.append(grid.rows[row])
    return models


def _count_by_column(lines: Sequence[Sequence[str]], starts: Callable[[str], bool]) -> Counter[int]:
    return Counter(at for line in lines for at, cell in enumerate(line) if starts(cell[:1]))
