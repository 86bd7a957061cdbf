"""Finds the control plan, the process flow or the list of complaints on a sheet, and proposes its reading."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from fmea_report.model.document import Notice, Remarks
from fmea_report.model.errors import FmeaError
from fmea_report.model.fields import Meaning, term_for
from fmea_report.model.kinds import DocumentKind
from fmea_report.model.messages import Listed, Message, sentences
from fmea_report.model.reading import Reading, TableReading
from fmea_report.model.settings import Settings
from fmea_report.model.text import quoted
from fmea_report.model.validation import Locator
from fmea_report.reading.apply.table_cells import TableCells
from fmea_report.reading.detect.cell_texts import count_filled, filled_cells
from fmea_report.reading.detect.documents.companion_columns import ReadHeader, read_header
from fmea_report.reading.detect.documents.companion_lines import other_lines
from fmea_report.reading.detect.header_rows import HeaderRows, header_at_lines
from fmea_report.reading.detect.hidden_columns import columns_to_reveal, on_hidden_columns
from fmea_report.reading.formats.concealing import with_revealed
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.companion_forms import PLAIN, VAGUE, CompanionForm, companion_forms, exact_meanings
from fmea_report.reading.lexicon.headings import EXACT, interpret

DEEPEST_HEADER = 60
"""In rows from the top, which a title block may fill."""
TALLEST_HEADER = 3
FEWEST_COLUMNS = 2
MOST_ANCHORS = 3
"""Only so many rows are tried as part of the header. Later ones are likely to repeat it."""
_NOT_TOLD = Locator("")


def kind_of_companion(grid: Grid) -> DocumentKind | None:
    """The kind of document that a sheet's title and headings show it to be, if that is a companion."""
    plausible = []
    for form in companion_forms().values():
        if (found := _best_header(grid, form, {}, _NOT_TOLD)) and not _heads_an_fmea(found):
            is_named = _is_titled(grid, form, found.header.top)
            if _is_evident(found, is_named=is_named):
                plausible.append((is_named, found.score, form.kind))
    return max(plausible)[2] if plausible else None


def titled_as_companion(grid: Grid) -> DocumentKind | None:
    """The kind that a filled sheet's name promises."""
    if sum(any(row) for row in grid.rows[:DEEPEST_HEADER]) <= TALLEST_HEADER:
        return None
    return next((kind for kind, form in companion_forms().items() if form.is_named_in(grid.name)), None)


def _is_titled(grid: Grid, form: CompanionForm, header: int) -> bool:
    """A title block may refer to other documents, so only a line of its own is a title."""
    lone_texts = [texts[0] for row in grid.rows[:header] if len(texts := filled_cells(row)) == 1]
    return any(map(form.is_named_in, (grid.name or grid.sheet.file, *lone_texts)))


def _is_evident(found: ReadHeader, *, is_named: bool) -> bool:
    form = found.form
    if not any(meaning in found.scores for meaning in (*form.expected[0], *form.telling)):
        return False
    if is_named:
        return len(found.scores) >= FEWEST_COLUMNS
    plain = [meaning for meaning in form.telling if found.scores.get(meaning, 0) > VAGUE]
    return len(plain) >= form.fewest_telling or (len(plain) > 1 and set(form.telling) <= found.scores.keys())


def _heads_an_fmea(found: ReadHeader) -> bool:
    """Some teams keep the control plan in further columns of the PFMEA."""
    senses = [interpret(parts[-1]) for parts in found.header.parts if parts]
    plain = {meaning for sense in senses for meaning, guess in sense.guesses.items() if guess.score == EXACT}
    is_rated = all(any(sense.may_rate(factor) for sense in senses) for factor in (Meaning.SEVERITY, Meaning.OCCURRENCE))
    return Meaning.FAILURE_MODE in plain and (is_rated or Meaning.EFFECT in plain)


def _best_header(
    grid: Grid, form: CompanionForm, declared: Mapping[str, Sequence[str]], locator: Locator
) -> ReadHeader | None:
    """The rows whose headings fit the form best. Of equals, the fewest that leave no merged heading cut."""
    found, refusal = [], None
    for top, bottom in _extents(grid, form, declared):
        try:
            found.append(read_header(grid, HeaderRows.of(grid, top, bottom), form, declared, locator))
        except FmeaError as error:
            refusal = refusal or error
    if refusal and not found:
        raise refusal
    return max(found, key=lambda each: _merit(grid, each), default=None)


def _merit(grid: Grid, found: ReadHeader) -> tuple[float, int, int]:
    top, bottom = found.header.top, found.header.bottom
    merges = {*grid.merged.get(top, {}).values(), *grid.merged.get(bottom, {}).values()}
    cut = sum(merge.top < top or merge.bottom > bottom for merge in merges)
    return round(found.score, 1), -cut, top - bottom


def _extents(grid: Grid, form: CompanionForm, declared: Mapping[str, Sequence[str]]) -> list[tuple[int, int]]:
    """The first and last rows of each header that there may be."""
    extents: set[tuple[int, int]] = set()
    for anchor in _anchors(grid, form, declared):
        for top in range(max(0, anchor - TALLEST_HEADER + 1), anchor + 1):
            if not all(_may_be_over_headings(grid.rows[row], form) for row in range(top, anchor)):
                continue
            bottoms = range(anchor, min(top + TALLEST_HEADER, len(grid.rows)))
            extents.update((top, bottom) for bottom in bottoms if bottom == anchor or _may_be_headings(grid, bottom))
    return sorted(extents)


def _anchors(grid: Grid, form: CompanionForm, declared: Mapping[str, Sequence[str]]) -> list[int]:
    """The rows with the most known headings, or one fewer. Columns declared by letter may have no known heading."""
    named = {name for names in declared.values() for name in names}

    def is_known(cell: str) -> bool:
        return cell in named or not exact_meanings(cell).keys().isdisjoint(form.columns)

    top_rows = grid.rows[:DEEPEST_HEADER]
    counts = [sum(map(is_known, filter(None, cells))) for cells in top_rows]
    enough = max(FEWEST_COLUMNS, max(counts, default=0) - 1)
    anchors = [row for row, count in enumerate(counts) if count >= enough]
    if anchors or not declared:
        return anchors[:MOST_ANCHORS]
    return [row for row, cells in enumerate(top_rows) if count_filled(cells) >= FEWEST_COLUMNS][:1]


def _may_be_over_headings(cells: Sequence[str], form: CompanionForm) -> bool:
    """Neither a blank row nor the document's title is part of its header."""
    texts = filled_cells(cells)
    return len(texts) > 1 or any(not form.is_named_in(text) for text in texts)


def _may_be_headings(grid: Grid, row: int) -> bool:
    return not any(cell[:1].isdecimal() for cell in grid.rows[row])


def detect_companion(
    kind: DocumentKind, grids: Sequence[Grid], positions: Sequence[int], settings: Settings, locator: Locator
) -> tuple[Reading, Remarks]:
    """The reading of the sheets at these positions as one document."""
    reading = _reading(kind, grids, positions, settings, locator)
    asked, _ = columns_to_reveal(grids, reading, None, settings)
    if revealed := tuple(sorted(asked)):
        reading = _reading(kind, with_revealed(grids, revealed), positions, settings, locator)
        reading = replace(reading, revealed=revealed)
    notices = [notice for table in reading.tables for notice in _on_table(table, grids[table.grid], kind, settings)]
    return reading, Remarks(tuple(notices)) + on_hidden_columns(grids, reading, None, set(), settings)


def _reading(
    kind: DocumentKind, grids: Sequence[Grid], positions: Sequence[int], settings: Settings, locator: Locator
) -> Reading:
    tables = tuple(_table(kind, grids[at], at, settings, locator) for at in positions)
    return Reading(tables, scale=0, kind=kind, date_order=settings.dates, encoding=grids[positions[0]].encoding)


def _table(kind: DocumentKind, grid: Grid, position: int, settings: Settings, locator: Locator) -> TableReading:
    form = companion_forms()[kind]
    found: ReadHeader | None
    if declared := header_at_lines(grid, settings.header_rows):
        found = read_header(grid, declared, form, settings.columns, locator)
    else:
        found = _best_header(grid, form, settings.columns, locator)
    if not found or not found.scores:
        remedy = f"Under this document in fmea.yml, give its 'header_rows' and 'columns': {', '.join(form.columns)}."
        raise FmeaError(grid.sheet, f"No header of a {kind.term} was found.", remedy)
    top, bottom = found.header.top, found.header.bottom
    table = TableReading(
        grid=position,
        sheet=grid.sheet,
        header_lines=(grid.lines[top], grid.lines[bottom]),
        header=(top, bottom),
        end=len(grid.rows),
        columns=found.columns,
        factors=(),
    )
    return replace(table, other_lines=other_lines(TableCells(grid, table), kind))


def _on_table(table: TableReading, grid: Grid, kind: DocumentKind, settings: Settings) -> Iterator[Notice]:
    yield from map(Notice, grid.notices)
    yield from (Notice(doubt, loud=True) for doubt in grid.doubts)
    present = {column.field.meaning for column in table.columns} | settings.columns.keys()
    if not (missing := [group[0] for group in companion_forms()[kind].expected if present.isdisjoint(group)]):
        return
    lack = Message(
        "The {document} at {place} has no column for its {meanings}, so that is not checked.",
        document=kind.term,
        place=table.place,
        meanings=Listed(map(term_for, missing), is_choice=True),
    )
    unread = [column for column in table.columns if not column.field.meaning and not _is_known(column.heading)]
    if not unread:
        yield Notice(lack)
        return
    remedy = Message(
        "If {headings} holds it, name the column under this document's 'columns' in fmea.yml.",
        headings=Listed((quoted(column.heading) for column in unread), 4, is_choice=True),
    )
    yield Notice(sentences(lack, remedy), loud=True)


def _is_known(heading: str) -> bool:
    return PLAIN in exact_meanings(heading).values() or Meaning.JUSTIFICATION in interpret(heading).guesses
