"""One way to tie a side table's lines to the rows."""

from collections.abc import Sequence
from typing import NamedTuple

from fmea_report.model import fields
from fmea_report.model.fields import Field
from fmea_report.model.reading import Column
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.detect.parts import Part
from fmea_report.reading.detect.sheets.joining.index import TiedRow
from fmea_report.reading.detect.sheets.joining.keys import NAMES, is_headed_as_reference, only_counts
from fmea_report.reading.detect.sheets.spellings import names_in
from fmea_report.reading.lexicon.vocabulary import compact

_SEVERITY = Field(fields.SEVERITY)
_TELLING = (fields.ITEM, fields.FUNCTION, fields.STEP_NUMBER, fields.ACTION, fields.STATED_RPN, _SEVERITY)
_QUOTED = (*((each, each) for each in _TELLING), (_SEVERITY.revised, _SEVERITY))
"""A column of a side table, and that of the FMEA which it may quote. An action seldom changes the severity."""


class Tie(NamedTuple):
    key: Column
    targets: Sequence[Sequence[TiedRow]]
    """For each line, its rows."""
    is_cited: bool = False
    """The key holds the lines' own ids, and the rows cite those."""
    is_shared: bool = False
    """The FMEA has the key's column too."""
    is_loose: bool = False
    """The key is no column of ids, modes or causes."""

    @property
    def matched(self) -> int:
        """How many lines have a row."""
        return sum(map(bool, self.targets))

    @property
    def places_most_lines(self) -> bool:
        return 2 * self.matched > len(self.targets)

    def inferred(self, lines: Sequence[WrittenRow]) -> list[WrittenRow]:
        """The tied lines that name their rows neither by an id nor in those rows' own words."""
        tied = ((line, found[0].row) for line, found in zip(lines, self.targets, strict=True) if found)
        return [line for line, row in tied if self.is_loose or self._rewords(line, row)]

    def _rewords(self, line: WrittenRow, row: WrittenRow) -> bool:
        if self.key.field not in NAMES:
            return False
        own = {compact(row.text(each)) for each in (self.key.field, fields.ID)}
        written = line.text(self.key.field)
        return own.isdisjoint(map(compact, (written, *names_in(written))))

    def may_only_count(self, side: Part) -> bool:
        """Whether the key is just 1, 2, 3, and nothing shows that these are the rows' ids."""
        is_a_sure_key = self.is_cited or self.is_shared or is_headed_as_reference(self.key)
        if is_a_sure_key or side.describes_failures or not only_counts(side, self.key):
            return False
        return not self._is_borne_out(side.written.standing)

    def _is_borne_out(self, lines: Sequence[WrittenRow]) -> bool:
        """Whether the lines quote something else that tells their rows apart, such as the item or the RPN."""
        pairs = [(line, found[0].row) for line, found in zip(lines, self.targets, strict=True) if found]
        for ours, theirs in _QUOTED:
            quotes = [(compact(line.text(ours)), compact(row.text(theirs))) for line, row in pairs if line.text(ours)]
            if len(set(quotes)) > 1 and all(quote == original for quote, original in quotes):
                return True
        return False

    def to_single_rows(self) -> "Tie":
        """New ratings belong to one row, and a mode's name does not tell which of its causes that is."""
        return self._replace(targets=[found if len(found) == 1 else [] for found in self.targets])

    def contradicts(self, other: "Tie") -> bool:
        """Whether the two tie some line to altogether different rows."""
        pairs = zip(self.targets, other.targets, strict=True)
        return any(ours and theirs and not any(each in theirs for each in ours) for ours, theirs in pairs)
