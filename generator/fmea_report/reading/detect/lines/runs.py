"""Groups lines that follow each other."""

from collections.abc import Iterable, Mapping

from fmea_report.model.reading import LineKind, LineRun


def consecutive(rows: Iterable[int]) -> list[range]:
    """Rising row numbers in runs without a gap: 1, 2, 5 are 1-2 and 5."""
    runs: list[range] = []
    for row in rows:
        if runs and runs[-1].stop == row:
            runs[-1] = range(runs[-1].start, row + 1)
        else:
            runs.append(range(row, row + 1))
    return runs


def runs_of_kinds(kinds: Mapping[int, LineKind]) -> tuple[LineRun, ...]:
    """The kinds of single lines, by row, as a `Reading` stores them."""
    runs: list[LineRun] = []
    for row, kind in kinds.items():
        if runs and (runs[-1].kind, runs[-1].last) == (kind, row - 1):
            runs[-1] = LineRun(kind, runs[-1].first, row)
        else:
            runs.append(LineRun(kind, row, row))
    return tuple(runs)
