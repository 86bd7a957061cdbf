"""Finds the lists of actions that could pass for rows: under an FMEA's table, or with ratings of their own."""

from collections.abc import Sequence
from dataclasses import replace

from fmea_report.model import fields
from fmea_report.model.fields import SOD, Field, Meaning
from fmea_report.model.text import comparable
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.detect.anchors import heads_actions
from fmea_report.reading.detect.cell_texts import count_filled
from fmea_report.reading.detect.parts import Part
from fmea_report.reading.detect.sheets.joining.keys import is_headed_as_later
from fmea_report.reading.detect.sheets.joins import Joiner
from fmea_report.reading.detect.tables import FoundTable, TableSearch
from fmea_report.reading.lexicon.vocabulary import vocabulary


def apart_from_lists_below(
    tables: Sequence[FoundTable], search: TableSearch
) -> tuple[list[FoundTable], list[FoundTable]]:
    """The tables, each ending where a list of actions starts under it, and those lists."""
    shortened = []
    lists: dict[tuple[object, int], FoundTable] = {}
    for table in tables:
        below = _lists_below(table, search)
        shortened.append(replace(table, end=below[0].header.top) if below else table)
        # Tables that stand side by side have the same list under them.
        lists |= {(each.grid, each.header.top): each for each in below}
    return shortened, list(lists.values())


def _lists_below(table: FoundTable, search: TableSearch) -> list[FoundTable]:
    rows = table.grid.rows
    rated = [each.index for each in table.settled.columns if each.field.meaning in SOD and not each.field.is_revised]
    starts = []
    for row in reversed(range(table.header.bottom + 2, table.end)):
        if row in table.repeated_headers or (rated and all(rows[row][at][:1].isdigit() for at in rated)):
            break
        if count_filled(rows[row - 1]) < 2 and heads_actions(rows[row]):
            starts.append(row)
    found = search.for_texts().unrated_tables_at(table.grid, starts[::-1], table.end) if starts else []
    return found if all(map(_has_actions, found)) else []


def _has_actions(table: FoundTable) -> bool:
    meanings = {column.field.meaning for column in table.settled.columns}
    return Meaning.ACTION in meanings and Meaning.EFFECT not in meanings


def apart_from_rated_lists(parts: list[Part]) -> tuple[list[Part], list[Part]]:
    """A list of actions may have ratings, and so pass for an FMEA."""
    if not any(part.describes_failures for part in parts):
        return parts, []
    fmeas = [part for part in parts if part.describes_failures and not part.only_revised]
    lists = {part: None for part in parts if _is_plainly_a_list(part, has_an_fmea=bool(fmeas))}
    lists |= dict.fromkeys(_with_plain_ratings(fmeas))
    lists |= dict.fromkeys(_rerating_in_other_words([part for part in parts if part not in lists]))
    return [part for part in parts if part not in lists], list(lists)


def _is_plainly_a_list(part: Part, *, has_an_fmea: bool) -> bool:
    if not part.describes_failures:
        return fields.ACTION in part.written.fields
    return part.only_revised and has_an_fmea and _is_all_actions(part)


def _is_all_actions(part: Part) -> bool:
    return fields.EFFECT not in part.written.fields and all(line.text(fields.ACTION) for line in part.written.standing)


def _with_plain_ratings(parts: Sequence[Part]) -> list[Part]:
    """Those whose ratings are headed as an FMEA's are, but whose lines are actions on the rows of the others."""
    longest = max(map(_chain_length, parts), default=0)
    suspects = {part: None for part in parts if _is_all_actions(part) and _says_less_or_is_named_so(part, longest)}
    others = [part for part in parts if part not in suspects]
    if not suspects or not others:
        return []
    known = {_action_and_ratings(row) for part in others for row in part.written.rows}
    # A list of the top risks only repeats rows.
    adding = [part for part in suspects if not known.issuperset(map(_action_and_ratings, part.written.standing))]
    return _about_the_rows(adding, others)


def _about_the_rows(lists: Sequence[Part], others: Sequence[Part]) -> list[Part]:
    joiner = Joiner(others)
    # Where the rows have actions of their own, a list in other words more likely sums those up.
    may_reword = not any(fields.ACTION in part.written.fields for part in others)
    return [part for part in lists if joiner.is_about_the_rows(part) or (may_reword and joiner.rewords_rows(part))]


def _rerating_in_other_words(parts: Sequence[Part]) -> list[Part]:
    """The short tables of new ratings that shorten or reword their rows' modes. Each line has to find its row."""
    suspects = [part for part in parts if _chain_length(part) == 1 and is_headed_as_later(part)]
    others = [part for part in parts if part not in suspects]
    if not suspects or not any(_chain_length(part) > 1 for part in others):
        return []
    joiner = Joiner(others)
    modes = {comparable(row.text(fields.FAILURE_MODE)) for part in others for row in part.written.rows}
    reworded = (part for part in suspects if not modes.issuperset(_modes_of(part)))
    return list(filter(joiner.places_every_line, reworded))


def _modes_of(part: Part) -> set[str]:
    return {comparable(line.text(fields.FAILURE_MODE)) for line in part.written.standing}


def _chain_length(part: Part) -> int:
    """How many of mode, effect and cause it has."""
    return len(part.written.fields.intersection(fields.CHAIN))


def _says_less_or_is_named_so(part: Part, longest: int) -> bool:
    """Whether it has fewer of mode, effect and cause than the fullest table, or a name that speaks of actions."""
    says_less = _chain_length(part) < longest
    return says_less or vocabulary().mentions("action_words", part.written.name)


def _action_and_ratings(row: WrittenRow) -> tuple[str, ...]:
    return tuple(comparable(row.text(each)) for each in (fields.ACTION, *map(Field, SOD)))
