"""A list or a mapping of rows as a grid."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain

from fmea_report.model.fields import DETECTION, SEVERITY, Factor, Meaning
from fmea_report.model.messages import Listed, Message
from fmea_report.model.places import Place, RearrangedSheet, Sheet
from fmea_report.reading.cells.lists import BLANK, entries
from fmea_report.reading.formats.yaml_tree import keys
from fmea_report.reading.formats.yaml_tree.actions import HEADINGS, ActionRecord, cells_of
from fmea_report.reading.formats.yaml_tree.cells import TreeCell, TreeLine
from fmea_report.reading.formats.yaml_tree.levels import MODE_ID, flat_lines, is_nested, nested_lines
from fmea_report.reading.formats.yaml_tree.nodes import Node
from fmea_report.reading.grid import Grid, check_extent, grid_of
from fmea_report.reading.lexicon.answers import kind_in_heading, proposes_nothing
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.vocabulary import vocabulary

_Cells = dict[str, TreeCell]


def grid_of_tree(table: Node, file: str) -> Grid:
    is_flat = table.is_a_list and not is_nested(table)
    lines = _lines_of(table, is_flat=is_flat)
    headings, rows = _columns_and_rows(lines)
    check_extent(Sheet(file), len(rows) + 1, len(headings))
    numbers = [line.number for line in lines]
    origins = dict(_origins(Sheet(file), numbers, rows, headings, is_flat=is_flat))
    texts = [[_text(heading, row[heading]) if heading in row else "" for heading in headings] for row in rows]
    sheet = RearrangedSheet(file, origins=origins) if origins else Sheet(file)
    unnamed = chain.from_iterable(line.unnamed for line in lines)
    grid = grid_of(sheet, [list(headings), *texts], [table.line, *numbers])
    return replace(grid, doubts=list(on_unnamed_ratings(Sheet(file), unnamed)))


def _lines_of(table: Node, *, is_flat: bool) -> list[TreeLine]:
    """A plain list keeps its columns as they are, since a stored reading counts them."""
    lines = list(flat_lines(table) if is_flat else nested_lines(table, TreeLine(table.line)))
    if not is_flat:
        _settle_levels(lines)
    if not is_flat or any(cell.is_folded for line in lines for cell in line.cells.values()):
        _unite_spellings(lines)
        _unite_detections(lines)
    if not is_flat:
        _mark_gaps(lines)
    return lines


def _columns_and_rows(lines: Sequence[TreeLine]) -> tuple[list[str], list[_Cells]]:
    """The actions' details come last, so that each key keeps its column's letter."""
    by_raters = _rated_by_several(lines)
    rows = [dict(_spread(line.cells, by_raters)) for line in lines]
    headings = _headings_of(rows)
    return _add_actions(lines, rows, headings) if any(line.actions for line in lines) else headings, rows


def _headings_of(rows: Sequence[_Cells]) -> list[str]:
    return list(dict.fromkeys(heading for row in rows for heading in row))


def on_unnamed_ratings(sheet: Sheet, lines: Iterable[int]) -> Iterator[Message]:
    if numbers := sorted(set(lines)):
        yield Message(
            "Three ratings without names were taken as severity, occurrence and detection, in that order: {places}.",
            places=Listed(map(sheet.row, numbers), 4),
        )


def _settle_levels(lines: Sequence[TreeLine]) -> None:
    """A mode's id is the row's if it has one line. A lacking item or function gets a dash, as a blank is 'as above'."""
    ids = [tuple(line.cells[MODE_ID].texts) for line in lines if MODE_ID in line.cells]
    are_of_rows = len(set(ids)) == len(ids)
    structure = {each: None for line in lines for each in line.cells if keys.meaning_of(each) in keys.STRUCTURE}
    for line in lines:
        if are_of_rows and "id" not in line.cells:
            line.cells = {"id" if heading == MODE_ID else heading: cell for heading, cell in line.cells.items()}
        for heading in structure:
            line.cells.setdefault(heading, TreeCell([BLANK], line.number))


def _mark_gaps(lines: Sequence[TreeLine]) -> None:
    """Each line has all that its branch says, so one without a failure mode or a severity has none from above."""
    headings = _headings_of([line.cells for line in lines])
    _fill_with_dashes(lines, [each for each in headings if keys.meaning_of(each) == Meaning.FAILURE_MODE])
    _fill_with_dashes(lines, list(_headings_of_ratings(lines, SEVERITY)))


def _fill_with_dashes(lines: Sequence[TreeLine], headings: Sequence[str]) -> None:
    """Those lines that have nothing under any of the headings."""
    for line in lines if headings else ():
        if not any(any(line.cells[each].texts) for each in headings if each in line.cells):
            line.cells[headings[0]] = TreeCell([BLANK], line.number)


def _unite_spellings(lines: Sequence[TreeLine]) -> None:
    """One row may have 'cause' and the next 'causes'. Such keys share a column, unless a row has both."""
    first: dict[tuple[str, ...], str] = {}
    for heading in _headings_of([line.cells for line in lines]):
        own = first.setdefault(vocabulary().essence(heading), heading)
        if own != heading and keys.meaning_of(own) and not any({own, heading} <= line.cells.keys() for line in lines):
            for line in lines:
                line.cells = {own if each == heading else each: cell for each, cell in line.cells.items()}


def _unite_detections(lines: Sequence[TreeLine]) -> None:
    """One row may rate its detection itself, and another its controls. A row's own rating wins."""
    of_controls = keys.rating_heading(DETECTION)
    heading = next((each for each in _headings_of_ratings(lines, DETECTION) if each != of_controls), of_controls)
    for line in lines:
        own = line.cells.get(heading)
        if heading == of_controls or of_controls not in line.cells:
            continue
        if not own or not any(own.texts):
            line.cells[heading] = line.cells.pop(of_controls)
        elif own.is_a_number:
            del line.cells[of_controls]


def _headings_of_ratings(lines: Sequence[TreeLine], factor: Factor) -> Iterator[str]:
    numbered = dict.fromkeys(each for line in lines for each, cell in line.cells.items() if cell.is_a_number)
    return (each for each in numbered if keys.factor_named(each) == factor and not keys.is_revised(each))


def _origins(
    sheet: Sheet, numbers: Sequence[int], rows: Sequence[_Cells], headings: Sequence[str], *, is_flat: bool
) -> Iterator[tuple[tuple[int, int | None], Place]]:
    """In a plain list, the line on which a row starts stands for its own keys."""
    columns = {heading: at for at, heading in enumerate(headings)}
    for number, row in zip(numbers, rows, strict=True):
        for heading, cell in row.items():
            if cell.line != number and (cell.is_folded or not is_flat):
                yield (number, columns[heading]), sheet.cell(cell.line, columns[heading])


def _rated_by_several(lines: Sequence[TreeLine]) -> set[str]:
    """The headings whose values are lists of ratings, one for each rater."""
    listed: dict[str, list[str]] = {}
    for line in lines:
        for heading, cell in line.cells.items():
            if cell.is_a_list:
                listed.setdefault(heading, []).extend(filter(None, cell.texts))
    folded = {heading for line in lines for heading, cell in line.cells.items() if cell.is_folded}
    return {heading for heading, texts in listed.items() if _are_ratings(texts)} - folded


def _are_ratings(texts: Sequence[str]) -> bool:
    return 2 * sum(text.replace(".", "", 1).isdigit() for text in texts) >= len(texts)


def _spread(cells: _Cells, by_raters: set[str]) -> Iterator[tuple[str, TreeCell]]:
    for heading, cell in cells.items():
        if heading in by_raters:
            for position, text in enumerate(cell.texts, 1):
                yield f"{heading} R{position}", TreeCell([text], cell.line)
        else:
            yield heading, cell


def _add_actions(lines: Sequence[TreeLine], rows: Sequence[_Cells], headings: Sequence[str]) -> list[str]:
    """Puts all actions that are mappings into one column, and gives the headings that the rows then have."""
    listed = list(dict.fromkeys(action.heading for line in lines for action in line.actions))
    main = listed[0] if len(listed) == 1 else keys.plain_heading(Meaning.ACTION)
    revised = {_number_named(each): each for each in headings if keys.is_revised(each)}
    for line, row in zip(lines, rows, strict=True):
        if actions := [*_plain_actions(row, listed), *_each_once(line.actions)]:
            _put(row, actions, main, revised)
    renamed = _settle_rivals(rows, headings, set(_headings_of(rows))) | dict.fromkeys(listed, main)
    return list(dict.fromkeys((*(renamed.get(each, each) for each in headings), *_headings_of(rows))))


def _each_once(actions: Sequence[ActionRecord]) -> Iterable[ActionRecord]:
    """Two parts of a row may cite the same action."""
    return {(each.text, each.kind, *each.details.items(), *each.ratings.items()): each for each in actions}.values()


def _number_named(heading: str) -> str | None:
    return Meaning.RPN if keys.is_rpn(heading) else keys.factor_named(heading)


def _plain_actions(row: _Cells, headings: Sequence[str]) -> Iterator[ActionRecord]:
    """Takes those out of a row that are only texts, under a key that has mappings elsewhere."""
    for heading in headings:
        if cell := row.pop(heading, None):
            yield from (ActionRecord(heading, cell.line, text, kind_in_heading(heading)) for text in cell.texts if text)


def _put(row: _Cells, actions: Sequence[ActionRecord], main: str, revised: Mapping[str | None, str]) -> None:
    """`revised` are the table's own headings for new ratings. One that the row itself gives wins."""
    for heading, text in cells_of(actions, main):
        number = _number_named(heading) if keys.is_revised(heading) else None
        own = revised.get(number, heading) if number else heading
        if not number or own not in row or not any(row[own].texts):
            row[own] = TreeCell([text], actions[0].line, is_folded=True)


def _settle_rivals(rows: Sequence[_Cells], own: Sequence[str], present: set[str]) -> dict[str, str]:
    """Where actions have a detail, the row's own is only shown. It stands in where none of the row's actions has it."""
    rivals = {each: HEADINGS[meaning] for each in own for meaning in HEADINGS if keys.meaning_of(each) == meaning}
    rivals = {each: theirs for each, theirs in rivals.items() if theirs in present and theirs != each}
    for row in rows:
        for heading in rivals.keys() & row.keys():
            cell = row[keys.kept(heading)] = row.pop(heading)
            row.setdefault(rivals[heading], cell)
    return {each: keys.kept(each) for each in rivals}


def _text(heading: str, cell: TreeCell) -> str:
    """A line for each value. Actions get bullets, since bare lines may be one action that is wrapped."""
    items, text = cell.texts, "\n".join(cell.texts)
    if not cell.is_a_list or Meaning.ACTION not in interpret(heading).guesses or len(entries(text)) >= len(items):
        return text
    if any(entries(item)[0].number for item in items if item):
        return text
    actions = [item for item in items if not proposes_nothing(item)]
    return "\n".join(f"• {action}" for action in actions) if len(actions) > 1 else text
