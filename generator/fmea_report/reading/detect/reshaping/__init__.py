"""Sets out as plain tables what is written in another shape. It needs no settings, so a stored reading fits again.

1. `turned` turns a table that has a column for each failure.
2. `blocks` makes a table of blocks of labelled lines.
3. `captions` adds the failure mode that a table's title gives.
4. `joint_ratings` parts '8/3/4', and the 'S: 8, O: 3, D: 4' that `named_ratings` reads.
5. `later_ratings` parts '8/2/3' under a heading that names no factors, such as 'Residual'.
6. `paired_ratings` parts '8/10' and '6 → 3'.
"""

from collections.abc import Sequence

from fmea_report.reading.detect.reshaping.blocks.choice import with_blocks_as_tables
from fmea_report.reading.detect.reshaping.captions import with_mode_from_caption
from fmea_report.reading.detect.reshaping.joint_ratings import with_ratings_apart
from fmea_report.reading.detect.reshaping.later_ratings import with_later_ratings_apart
from fmea_report.reading.detect.reshaping.paired_ratings import with_new_ratings_apart, without_their_scale
from fmea_report.reading.detect.reshaping.turned import upright
from fmea_report.reading.grid import Grid


def reshaped(grids: Sequence[Grid]) -> list[Grid]:
    tables = []
    for grid in with_blocks_as_tables([upright(grid) for grid in grids]):
        grid = with_mode_from_caption(grid)
        grid = with_ratings_apart(grid)
        grid = without_their_scale(grid)
        grid = with_later_ratings_apart(grid)
        tables.append(with_new_ratings_apart(grid))
    return tables
