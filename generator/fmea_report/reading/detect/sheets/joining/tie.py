"""One way to tie a side table's lines to the rows."""

from collections.abc import Sequence
from typing import NamedTuple

from fmea_report.model.reading import Column
from fmea_report.reading.detect.sheets.joining.index import TiedRow


class Tie(NamedTuple):
    key: Column
    targets: Sequence[Sequence[TiedRow]]
    """For each line, its rows."""
    is_cited: bool = False
    """The key holds the lines' own ids, and the rows cite those."""
    is_shared: bool = False
    """The FMEA has the key's column too."""

    @property
    def matched(self) -> int:
        return sum(map(bool, self.targets))

    def to_single_rows(self) -> "Tie":
        """New ratings belong to one row, and a mode's name does not tell which of its causes that is."""
        return self._replace(targets=[found if len(found) == 1 else [] for found in self.targets])

    def contradicts(self, other: "Tie") -> bool:
        """Whether the two tie some line to altogether different rows."""
        pairs = zip(self.targets, other.targets, strict=True)
        return any(ours and theirs and not any(each in theirs for each in ours) for ours, theirs in pairs)
