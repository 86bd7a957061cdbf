"""CSV and TSV."""

import csv
import io
import re
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from fmea_report.model import limits
from fmea_report.model.errors import FmeaError
from fmea_report.model.places import Place, Sheet
from fmea_report.reading.grid import Grid, grid_of

SEPARATORS = "\t;,|"
_QUOTED_CELL = re.compile(rf'(?<![^\n{SEPARATORS}])"(?:[^"]++|"")*+"(?![^\n{SEPARATORS}])')


def read(text: str, file: str) -> list[Grid]:
    sheet = Sheet(file)
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    declared = re.match(r'"?sep=([^"\n])"?\n', text)
    separator = declared[1] if declared else _separator(text)
    source = io.StringIO(text)
    reader = csv.reader(source, delimiter=separator, strict=True, skipinitialspace=separator != " ")
    rows: list[list[str]] = []
    lines: list[int] = []
    cells = 0
    while (start := source.tell()) < len(text):
        line = reader.line_num + 1
        try:
            row = next(reader)
        except csv.Error as error:
            row = _mend(text[start : source.tell()], separator, sheet.row(line), str(error))
        rows.append(list(map(str.strip, row)))
        lines.append(line)
        cells += len(row)
        if len(rows) > limits.ROWS.most or len(row) > limits.COLUMNS.most or cells > limits.CELLS.most:
            break  # The grid refuses it.
    if declared:
        rows[0] = []
    return [replace(grid_of(sheet, rows, lines), is_delimited=True)]


def _mend(record: str, separator: str, place: Place, error: str) -> list[str]:
    """A stray quote is harmless within one line. Across lines it would swallow rows."""
    if "field limit" in error:
        limits.CELL_LENGTH.check(csv.field_size_limit(), place)
    if "\n" in record.rstrip("\n") or "end of data" in error:
        remedy = "Close the quote or remove it. If the file was cut short, save it again."
        raise FmeaError(place, "A quote that opens here is not closed properly.", remedy)
    return next(csv.reader([record], delimiter=separator, skipinitialspace=True))


def _separator(text: str) -> str:
    """The one that splits the most lines into the same, largest number of fields."""
    # To a wrong separator, the lines of one cell would look like so many rows.
    sample = _QUOTED_CELL.sub(lambda cell: "text" if "\n" in cell[0] else cell[0], text[:200_000])

    def regularity(separator: str) -> float:
        rows: list[list[str]] = []
        with suppress(csv.Error):
            rows.extend(islice(csv.reader(io.StringIO(sample), delimiter=separator), 300))
        counts = Counter(len(row) for row in rows if len(row) > 1)
        # A wrong separator seldom leaves a rating alone in its cell.
        numbers = sum(cell.strip().isdigit() for row in rows if len(row) > 1 for cell in row)
        return max((lines * lines * min(fields - 1, 4) for fields, lines in counts.items()), default=0) + numbers

    return max(SEPARATORS, key=regularity)
