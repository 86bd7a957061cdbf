"""A page often has a small table for each section, all under one header. Together they show what its columns hold."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from fmea_report.reading.detect.header_rows import HeaderRows
from fmea_report.reading.grid import Grid

ENOUGH_ROWS = 24
"""A table with so many needs no help."""
Texts = tuple[str, ...]


@dataclass(frozen=True)
class AlikeTables:
    by_header: dict[Texts, dict[Texts, None]] = field(default_factory=dict)
    """The first different rows under each header."""

    @classmethod
    def among(cls, grids: Sequence[Grid]) -> "AlikeTables":
        by_header: dict[Texts, dict[Texts, None]] = {}
        for grid in filter(_is_a_plain_table, grids):
            rows = by_header.setdefault(tuple(grid.rows[0]), {})
            rows |= dict.fromkeys(map(tuple, grid.rows[1 : ENOUGH_ROWS - len(rows) + 1]))
        return cls(by_header)

    def further_rows(self, grid: Grid, header: HeaderRows) -> list[Texts]:
        """Rows of the other tables that start with the same header as this one."""
        if header.bottom or not _is_a_plain_table(grid) or len(grid.rows) > ENOUGH_ROWS:
            return []
        headings, *own = map(tuple, grid.rows)
        return [row for row in self.by_header.get(headings, ()) if row not in own and any(row)]


def _is_a_plain_table(grid: Grid) -> bool:
    return grid.is_on_a_page and len(grid.rows) > 1 and not grid.merged
