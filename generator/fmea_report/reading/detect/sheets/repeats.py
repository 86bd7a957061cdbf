"""A table that lists the same failures again is a mere repeat, adds to their rows, or is rows of its own."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

from fmea_report.model import fields
from fmea_report.model.document import Notice, PassedOver, Remarks
from fmea_report.model.fields import Field, Meaning
from fmea_report.model.messages import Listed, Message, Plural, sentences
from fmea_report.model.reading import JoinedRow, JoinReading
from fmea_report.model.text import comparable
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.cells.ratings import LETTERED, as_level
from fmea_report.reading.detect.cell_texts import has_letter, is_product_of
from fmea_report.reading.detect.lines.oddities import on_seeming_rows
from fmea_report.reading.detect.lines.recaps import titles_a_recap
from fmea_report.reading.detect.parts import Part, leaving_out
from fmea_report.reading.detect.sheets.captions import captions_above, stretches_of
from fmea_report.reading.lexicon.vocabulary import vocabulary

REPEATED_SHARE = 0.8
"""Of a table's rows that others must have, for it to be about the same failures."""
REVISED_SHARE = 0.5
"""The same for a table that says that it is revised, and may have gained rows."""
BEYOND_CHANCE = 3
"""So many lines hardly all have the ratings and a word of other rows by chance."""
STEM_LETTERS = 4
"""Shorter words are shared by chance."""
_EAST_ASIAN = "\u3041"
"""The first letter of these scripts."""
_NUMBERED_COPY = re.compile(r"\(\d+\)$")
"""As a spreadsheet names the copy of a sheet."""
_NAMING = (fields.ID, fields.ITEM, fields.FAILURE_MODE, fields.CAUSE)
_DESCRIBING = {fields.EFFECT, fields.CAUSE, *fields.CONTROLS, fields.ACTION}
_SHORTENED = {fields.ITEM, fields.FAILURE_MODE}
"""A summary may have these in its own words."""
_DERIVED = (Meaning.NONE, Meaning.SECTION, Meaning.RPN, Meaning.PRIORITY)
"""A view of the rows may have these of its own, such as a rank, and still add nothing."""
Naming = tuple[Field, ...]
"""The columns by which rows are matched."""


class _Original(NamedTuple):
    row: WrittenRow
    part: Part


class _Repeat(NamedTuple):
    row: WrittenRow
    original: _Original


@dataclass(frozen=True)
class DistinctParts:
    parts: Sequence[Part]
    joins: tuple[JoinReading, ...]
    remarks: Remarks


@dataclass
class _Kept:
    """The tables that give rows so far. Each is indexed once for each naming that is asked for."""

    parts: list[Part] = field(default_factory=list)
    shared: Naming = _NAMING
    _indexes: dict[Naming, dict[tuple[str, ...], list[_Original]]] = field(default_factory=dict)
    _indexed: Counter[Naming] = field(default_factory=Counter)

    def add(self, part: Part) -> None:
        self.parts.append(part)
        self.shared = tuple(each for each in self.shared if each in part.written.fields)

    def repeats_in(self, part: Part, naming: Naming) -> list[_Repeat]:
        index = self._indexes.setdefault(naming, defaultdict(list))
        for other in self.parts[self._indexed[naming] :]:
            for row in other.written.standing:
                index[_identity(row, naming)].append(_Original(row, other))
        self._indexed[naming] = len(self.parts)
        repeats, taken = [], Counter[tuple[str, ...]]()
        for row in part.written.standing:
            identity = _identity(row, naming)
            if taken[identity] < len(index.get(identity, ())):
                repeats.append(_Repeat(row, index[identity][taken[identity]]))
                taken[identity] += 1
        return repeats


@dataclass
class _Sifter:
    chosen_sheets: Sequence[str]
    kept: _Kept = field(default_factory=_Kept)
    joined: list[tuple[Part, list[_Repeat], bool]] = field(default_factory=list)
    """Each with whether its ratings are new ones."""
    rated_otherwise: list[Part] = field(default_factory=list)
    worded_otherwise: list[Part] = field(default_factory=list)

    def sift(self, part: Part) -> Remarks:
        if summarised := self._summarised(part):
            return self._as_summary(part, summarised)
        if not (repeats := self._repeats(part)):
            remarks = _on_own_rows(part, is_first=not self.kept.parts) + self._on_rating_again(part)
            self.kept.add(part)
            return remarks
        if _is_revision(part) and not any(each.rater for each in _rated(part)):
            return self._join(part, repeats, revises=True)
        return self._by_what_it_adds(part, repeats)

    def _on_rating_again(self, part: Part) -> Remarks:
        """On a page, a table with no ids may give all its failures new ratings under a title that we do not know."""
        naming = tuple(each for each in self.kept.shared if each in part.written.fields)
        if not self.kept.parts or part.reading.sheet.name or part.reading.rater or fields.FAILURE_MODE not in naming:
            return Remarks()
        repeats = self.kept.repeats_in(part, naming)
        if not len(repeats) == len(part.written.standing) > 1 or _differing(part, repeats).isdisjoint(_rated(part)):
            return Remarks()
        doubt = Message(
            "The table at {place} rates earlier failures again, and its lines count as rows of their own. "
            "If these are the new ratings, title it 'After mitigation'.",
            place=part.place,
        )
        return Remarks((Notice(doubt, loud=True),))

    def _summarised(self, part: Part) -> list[_Repeat]:
        """The rows of a fuller table that this one lists again in other words, as a list of the top risks does."""
        if not self.kept.parts or part.reading.rater or len(self.chosen_sheets) > 1 or _is_revision(part):
            return []
        rows, has_codes = part.written.standing, _has_coded_ids(part)
        by_mode = (fields.FAILURE_MODE, *sorted(_rated(part)))
        repeats = self.kept.repeats_in(part, (fields.ID,) if has_codes else by_mode)
        names_rows = has_codes or all(row.text(fields.FAILURE_MODE) for row in rows)
        if not names_rows:
            return []
        if not _is_all_in_fuller_tables(part, repeats):
            return [] if has_codes else self._in_other_words(part)
        # One that is worded alike is left to the closer comparison, which may join its further columns.
        is_worded_alike = len(self._repeats(part)) == len(rows) and not _reworded(part, repeats)
        return [] if is_worded_alike else repeats

    def _in_other_words(self, part: Part) -> list[_Repeat]:
        """For each line, the row of a fuller table that has its ratings and shares most of its words. Else empty."""
        rated = tuple(sorted(_rated(part)))
        alike = defaultdict(list)
        for other in (each for each in self.kept.parts if _is_fuller(each, part)):
            for row in other.written.standing:
                alike[_identity(row, rated)].append(_Original(row, other))
        repeats = []
        for row in part.written.standing:
            originals, stems = alike[_identity(row, rated)], _stems(row)
            shared = [len(stems & _stems(each.row)) for each in originals]
            # In a table of a line or two, the ratings and one word may agree by chance.
            least = len(stems) // 2 + 1 if len(part.written.standing) < BEYOND_CHANCE else 1
            if max(shared, default=0) < least or not all(map(row.text, rated)):
                return []
            repeats.append(_Repeat(row, originals.pop(shared.index(max(shared)))))
        return repeats

    def _as_summary(self, part: Part, repeats: list[_Repeat]) -> Remarks:
        differing = _differing(part, repeats)
        if differing.intersection(_rated(part)):
            if _has_later_ratings(part):
                return self._join(part, repeats, revises=True)
            self.rated_otherwise.append(part)
            self.kept.add(part)
            return Remarks()
        conflicting = (differing & repeats[0].original.part.written.fields) - _SHORTENED
        if differing - _SHORTENED and not conflicting:
            return self._join(part, repeats, revises=False)
        return _as_repeat(part, loud=bool(conflicting))

    def _by_what_it_adds(self, part: Part, repeats: list[_Repeat]) -> Remarks:
        differing = _differing(part, repeats)
        is_whole = len(repeats) == len(part.written.standing)
        if is_whole and not differing:
            return _as_repeat(part, loud=_may_be_twins(part, repeats[0].original.part))
        rerated = differing.intersection(_rated(part))
        conflicting = differing & repeats[0].original.part.written.fields
        # Other ratings beside actions that the rows lack are the ratings after those actions.
        is_later = fields.ACTION in differing - conflicting or _has_later_ratings(part)
        has_new_ratings = is_later and conflicting <= rerated
        if is_whole and (not conflicting or has_new_ratings):
            return self._join(part, repeats, revises=bool(conflicting))
        self.kept.add(part)
        if rerated or not is_whole:
            self.rated_otherwise.append(part)
        else:
            self.worded_otherwise.append(part)
        return Remarks()

    def _repeats(self, part: Part) -> list[_Repeat]:
        """The rows that earlier tables have, if they are enough to make this table one about the same failures."""
        if not self.kept.parts or part.reading.rater or not (naming := self._naming(part)):
            return []
        repeats = self.kept.repeats_in(part, naming)
        least = REVISED_SHARE if _is_revision(part) else REPEATED_SHARE
        return repeats if len(repeats) >= least * len(part.written.standing) else []

    def _naming(self, part: Part) -> Naming:
        """Empty if the table cannot be a repeat."""
        shared = tuple(each for each in self.kept.shared if each in part.written.fields)
        names_failures = not {fields.FAILURE_MODE, fields.CAUSE}.isdisjoint(shared)
        if _is_revision(part):
            if {fields.ID, fields.FAILURE_MODE} <= set(shared):
                return fields.ID, fields.FAILURE_MODE  # After an action the cause is often reworded.
            return shared if names_failures or shared == (fields.ID,) else ()
        may_be_a_view = len(self.chosen_sheets) < 2 and (part.reading.sheet.name or fields.ID in shared)
        return shared if names_failures and may_be_a_view else ()

    def _join(self, part: Part, repeats: list[_Repeat], *, revises: bool) -> Remarks:
        self.joined.append((part, repeats, revises))
        remarks = _on_join(part, len(repeats), revises=revises)
        if len(repeats) < len(part.written.standing):
            further = _without_rows(part, [repeat.row for repeat in repeats])
            self.kept.add(further)
            remarks += _on_further_rows(further)
        return remarks

    def notices(self) -> Iterator[Notice]:
        if self.rated_otherwise:
            doubt = Message(
                "Earlier failures are listed again at {places}, with other ratings or further rows, and count as rows "
                "of their own.",
                places=Listed(part.place for part in self.rated_otherwise),
            )
            remedy = Message(
                "List the sheets that count under 'sheet' in fmea.yml. If each sheet is one rater's, write 'Rater:' "
                "and a name above its header."
            )
            yield Notice(sentences(doubt, remedy), loud=True)
        if self.worded_otherwise:
            said = Message(
                "Earlier failures are listed again at {places}, with other texts or actions, and count as rows of "
                "their own.",
                places=Listed(part.place for part in self.worded_otherwise),
            )
            yield Notice(said)


def without_repeats(parts: Sequence[Part], chosen_sheets: Sequence[str]) -> DistinctParts:
    sifter = _Sifter(chosen_sheets)
    trimmed = list(map(_without_leading_recap, parts))
    parts, remarks = [part for part, _ in trimmed], [on_recap for _, on_recap in trimmed]
    # A list of the top risks, or a chart's data for all rows, may stand before the table that it repeats.
    fullest_first = sorted(parts, key=lambda part: (_is_revision(part), -len(part.written.rows), _may_sum_up(part)))
    remarks += map(sifter.sift, fullest_first)
    order = {_start(part): at for at, part in enumerate(parts)}
    kept = sorted(sifter.kept.parts, key=lambda part: order[_start(part)])
    positions = {part: at for at, part in enumerate(kept)}
    joins = []
    for part, repeats, revises in sifter.joined:
        rows = (JoinedRow(row.row, positions[original.part], original.row.row) for row, original in repeats)
        joins.append(JoinReading(part.reading, tuple(rows), revises))
    return DistinctParts(kept, tuple(joins), Remarks.of_all([*remarks, Remarks(tuple(sifter.notices()))]))


def _without_leading_recap(part: Part) -> tuple[Part, Remarks]:
    """Top risks above the FMEA and under the same header are found as its first rows."""
    stretches = stretches_of(part)
    if len(stretches) < 2:
        return part, Remarks()
    first, *later = stretches
    naming = _telling_fields(part)
    others = {_identity(row, naming) for stretch in later for row in stretch.rows}
    if not others.issuperset(_identity(row, naming) for row in first.rows):
        return part, Remarks()
    if not titles_a_recap(first.captions[-1] if first.captions else part.grid.caption):
        # Without items, or with as many rows, it may be another part that fails in the same ways.
        is_an_extract = fields.ITEM in naming and len(first.rows) < len(others)
        return part, Remarks((on_seeming_rows([first.place]),) if is_an_extract else ())
    notice = Notice(Message("The table at {place} repeats earlier rows, and was not read as rows.", place=first.place))
    passed_over = PassedOver(first.place, Message("repeats earlier rows"), "", len(first.rows))
    return _without_rows(part, first.rows), Remarks((notice,), (passed_over,))


def _telling_fields(part: Part) -> Naming:
    """Those in which a mere repeat of a row is the same. Bare numbers for ids may be ranks."""
    ignored = _DERIVED if _has_coded_ids(part) else (*_DERIVED, Meaning.ID)
    return tuple(each for each in part.written.fields if each.meaning not in ignored)


def _may_sum_up(part: Part) -> bool:
    return part.written.fields.isdisjoint((fields.EFFECT, fields.CAUSE)) or titles_a_recap(part.written.name)


def _may_be_twins(part: Part, original: Part) -> bool:
    """Whether nothing shows either table to be a copy. 'Left door' and 'Right door' may each be meant to count."""
    is_shorter = len(part.written.rows) < len(original.written.rows)
    if _is_fuller(original, part) or (is_shorter and vocabulary().mentions("recaps", part.written.name)):
        return False
    names = [part.written.name, original.written.name]
    titles = [*names, *set(captions_above(part)).symmetric_difference(captions_above(original))]
    is_a_view = any(vocabulary().mentions("copies", title) or titles_a_recap(title) for title in titles)
    return not is_a_view and not any(map(_NUMBERED_COPY.search, names))


def _as_repeat(part: Part, *, loud: bool) -> Remarks:
    notice = Message("The table at {place} repeats earlier rows, and was not read as rows.", place=part.place)
    return leaving_out(part, Message("repeats earlier rows"), notice, loud=loud)


def _stems(row: WrittenRow) -> set[str]:
    """How the longer words of its id and its failure start. In Chinese, Japanese and Korean, each two letters."""
    stems: set[str] = set()
    for each in (fields.ID, fields.ITEM, *fields.CHAIN):
        for word in re.findall(r"\w+(?:-\d+)?", row.text(each).casefold()):
            if word[0] >= _EAST_ASIAN:
                stems.update(map("".join, pairwise(word)))
            elif len(word) >= STEM_LETTERS or not (word.isalpha() or word.isdigit()):
                stems.add(word[: STEM_LETTERS + 1])
    return stems


def _has_later_ratings(part: Part) -> bool:
    """Whether a short table of known rows shows, by its title or by its RPNs, that its ratings are the new ones."""
    if vocabulary().mentions("reassessments", part.written.name):
        return True
    new_rpn, rated = fields.STATED_RPN.revised, _rated(part)
    if new_rpn not in part.written.fields:
        return False
    if fields.STATED_RPN not in part.written.fields:
        return True
    return all(is_product_of(row.text(new_rpn), map(row.text, rated)) for row in part.written.standing)


def _has_coded_ids(part: Part) -> bool:
    """Whether each row has an id with a letter. Bare numbers may be mere ranks."""
    ids = (row.text(fields.ID) for row in part.written.standing)
    return fields.ID in part.written.fields and all(map(has_letter, ids))


def _is_all_in_fuller_tables(part: Part, repeats: Sequence[_Repeat]) -> bool:
    return len(repeats) >= len(part.written.standing) and all(_is_fuller(each.original.part, part) for each in repeats)


def _is_fuller(original: Part, part: Part) -> bool:
    """Whether it tells more of each failure. Two lines of a plant have the same columns, and may have the same ids."""
    return not original.written.fields.isdisjoint(_DESCRIBING - part.written.fields)


def _reworded(part: Part, repeats: Sequence[_Repeat]) -> bool:
    differing = _differing(part, repeats) - set(_rated(part))
    return not differing.isdisjoint(repeats[0].original.part.written.fields)


def _start(part: Part) -> tuple[int, int, int]:
    return part.reading.grid, part.reading.header[0], part.reading.columns[0].index


def _is_revision(part: Part) -> bool:
    name = part.written.name
    return part.only_revised or vocabulary().says_only("after", name.partition(" (")[0] or name)


def _rated(part: Part) -> list[Field]:
    return [each for each in part.written.fields if each.meaning in part.reading.factors and not each.is_revised]


def _identity(row: WrittenRow, naming: Naming) -> tuple[str, ...]:
    return tuple(_compared(row.text(each), each) for each in naming)


def _differing(part: Part, repeats: Sequence[_Repeat]) -> set[Field]:
    """The columns in which a table says something that the original rows do not."""
    differing = set()
    for each in part.written.fields:
        if each.meaning in _DERIVED or each == fields.ID:
            continue
        if any(_texts(row, each) - _texts(original.row, each) for row, original in repeats):
            differing.add(each)
    return differing


def _texts(row: WrittenRow, field: Field) -> set[str]:
    lines = (row.cells, *(further.cells for further in row.further_lines))
    return {_compared(cells.get(field, ""), field) for cells in lines} - {""}


def _compared(text: str, field: Field) -> str:
    if field.meaning not in fields.SOD:
        return comparable(text)
    code = LETTERED[field.meaning].search(text)
    return comparable(code[1] if code else as_level(text))


def _without_rows(part: Part, unwanted: Sequence[WrittenRow]) -> Part:
    repeated = {*part.reading.repeated_rows, *(row.row for row in unwanted)}
    rows = [row for row in part.written.rows if row.row not in repeated]
    reading = replace(part.reading, repeated_rows=tuple(sorted(repeated)))
    return replace(part, reading=reading, written=replace(part.written, rows=rows))


def _on_join(part: Part, rows: int, *, revises: bool) -> Remarks:
    if revises:
        notice = Message("The table at {place} repeats the rows, and gave their revised ratings.", place=part.place)
        reason = Message("revised ratings of the same rows")
    else:
        notice = Message("The table at {place} repeats the rows, and gave them its further columns.", place=part.place)
        reason = Message("further columns of the same rows")
    return Remarks((Notice(notice),), (PassedOver(part.place, reason, "", rows),))


def _on_own_rows(part: Part, *, is_first: bool) -> Remarks:
    if not _is_revision(part) or (is_first and not part.only_revised):
        return Remarks()
    doubt = Message(
        "The table at {place} is headed as revised, yet its rows had to be ranked by its ratings.", place=part.place
    )
    return Remarks((Notice(doubt, loud=True),))


def _on_further_rows(part: Part) -> Remarks:
    doubt = Plural(
        "The table at {place} is headed as revised, yet {count} row that no other table has (line {lines}) had to be "
        "ranked by its ratings.",
        "The table at {place} is headed as revised, yet {count} rows that no other table has (line {lines}) had to be "
        "ranked by its ratings.",
        count=len(part.written.standing),
        place=part.place,
        lines=Listed(str(row.line) for row in part.written.standing),
    )
    return Remarks((Notice(doubt, loud=True),))
