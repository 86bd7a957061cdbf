"""Tables of people: the team with its roles, and those who wrote, checked and approved the FMEA."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from fmea_report.model.text import single_spaced
from fmea_report.reading.apply.labelled_values import LabelledValue
from fmea_report.reading.apply.title_fields.page_fields import LONGEST_MEMBER, MOST_MEMBERS, plain_heading
from fmea_report.reading.apply.title_fields.suiting import suits
from fmea_report.reading.apply.title_fields.wording import is_only_a_date, parted
from fmea_report.reading.grid import Grid
from fmea_report.reading.lexicon.title_labels import (
    heads_a_signature,
    kinds_of,
    listed_field,
    mentions_a_team,
    named_field,
    names_a_team,
    roster_heading,
    topics_of,
)
from fmea_report.reading.page_lines import PageRole

_LONGEST_NAME = 5
"""In words."""


@dataclass(frozen=True)
class Roster:
    grid: Grid
    header: int
    body: Sequence[int]
    columns: dict[str, int]
    """By 'name', 'role', 'date' and 'signature'."""
    is_of_the_team: bool

    @property
    def rows(self) -> list[int]:
        return [self.header, *self.body]

    def values(self) -> Iterator[LabelledValue]:
        for row in self.body:
            yield from self._of_one_who_signs(row)
        members = list(filter(None, map(self._member, self.body)))
        if self.is_of_the_team and members and max(map(len, members)) <= 2 * LONGEST_MEMBER:
            yield LabelledValue("Team", ", ".join(members), self.grid.place(self.body[0]))

    def _cell(self, row: int, heading: str) -> str:
        text = single_spaced(self.grid.rows[row][self.columns[heading]]) if heading in self.columns else ""
        return text if suits("team", text) or is_only_a_date(text) else ""

    def _member(self, row: int) -> str:
        name, role = self._cell(row, "name"), self._cell(row, "role")
        return f"{name} ({role})" if name and role else name or role

    def _of_one_who_signs(self, row: int) -> Iterator[LabelledValue]:
        """Such a line starts with 'Prepared by', 'Facilitator' or 'Approved by'."""
        label, place = next(filter(None, self.grid.rows[row])).rstrip(":： "), self.grid.place(row)
        who = next(filter(lambda text: text and text.rstrip(":： ") != label, self._who(row)), "")
        is_author = named_field(label) == "prepared_by" or kinds_of(label) == {"made"}
        if who and not self.is_of_the_team and (is_author or "team" in topics_of(label)):
            yield LabelledValue("Author" if is_author else label, who, place)
        if is_author or "approval" in kinds_of(label):
            yield LabelledValue("Created" if is_author else label, self._cell(row, "date"), place)

    def _who(self, row: int) -> list[str]:
        return [self._cell(row, "name"), self._cell(row, "role")]


def rosters_in(grid: Grid, rows: Sequence[int]) -> Iterator[Roster]:
    """Those within these rows."""
    within = set(rows)
    for row in rows:
        below = list(takewhile(within.__contains__, range(row + 1, row + 1 + MOST_MEMBERS)))
        if roster := _under_a_label(grid, row, below) or _under_headings(grid, row, below):
            yield roster


def under_signatures(grid: Grid, rows: Sequence[int]) -> Iterator[LabelledValue]:
    """The author and the date in the column 'Prepared by', beside such as 'Approved by'."""
    for row in rows:
        labels = {at: cell.rstrip(":： ") for at, cell in enumerate(grid.rows[row]) if cell}
        if len(labels) > 1 and all(map(heads_a_signature, labels.values())):
            column, label = next(iter(labels.items()))
            below = [each for each in range(row + 1, row + 4) if each in rows and named_field(label) == "prepared_by"]
            # A lone text after a blank line is a note.
            own = (each for each in below if any(grid.rows[each - 1]) or sum(map(bool, grid.rows[each])) > 1)
            yield from (LabelledValue(label, grid.rows[each][column], grid.place(each)) for each in own)


def _under_headings(grid: Grid, row: int, below: Sequence[int]) -> Roster | None:
    if not (columns := _columns(grid.rows[row])):
        return None
    body = list(takewhile(lambda each: _is_an_entry(grid, each), below))
    is_titled = _is_titled_a_team(grid, row)
    unknown = sum(not roster_heading(cell) for cell in grid.rows[row] if cell)
    if body and (len(columns) > max(unknown, 1) or (is_titled and _heads_a_list(grid, row))):
        return Roster(grid, row, body, columns, is_titled or any(map(mentions_a_team, grid.rows[row])))
    return None


def _under_a_label(grid: Grid, row: int, below: Sequence[int]) -> Roster | None:
    """Two or more names, one under the other, where 'Team' has its line to itself."""
    filled = [at for at, cell in enumerate(grid.rows[row]) if cell]
    if len(filled) != 1 or not names_a_team(grid.rows[row][filled[0]].rstrip(":： ")):
        return None
    body = list(takewhile(lambda each: _is_only_a_name(grid.rows[each], filled[0]), below))
    return Roster(grid, row, body, {"name": filled[0]}, is_of_the_team=True) if len(body) > 1 else None


def _is_only_a_name(cells: Sequence[str], column: int) -> bool:
    name = cells[column]
    is_short = 0 < len(name.split()) <= _LONGEST_NAME and not parted(name)[1]
    return is_short and sum(map(bool, cells)) == 1 and not listed_field(name)


def _heads_a_list(grid: Grid, row: int) -> bool:
    """Whether the line is a header, and no label with its value."""
    return not any(listed_field(cell) for cells in grid.rows[row + 1 : row + 3] for cell in cells[:1])


def _columns(cells: Sequence[str]) -> dict[str, int]:
    """Those that a roster has, if these are headings and one of them tells a person."""
    if any(cell.endswith((":", "：")) or any(map(str.isdigit, cell)) for cell in cells):
        return {}
    if any(named_field(cell) in ("subject", "number", "revision") and not roster_heading(cell) for cell in cells):
        return {}
    known = {roster_heading(cell): at for at, cell in reversed(list(enumerate(cells))) if cell}
    known.pop("", None)
    return known if "name" in known or "role" in known else {}


def _is_an_entry(grid: Grid, row: int) -> bool:
    """A title or a further label has its line to itself."""
    filled = [cell for cell in grid.rows[row] if cell]
    return len(filled) > 1 or (bool(filled) and grid.is_on_a_page)


def _is_titled_a_team(grid: Grid, row: int) -> bool:
    """Without a title that says so, it may list those who sign or get a copy, or a system's users."""
    above = [cell for cells in grid.rows[max(row - 2, 0) : row] for cell in cells if sum(map(bool, cells)) == 1]
    titles = [grid.name, _line_over(grid), *above]
    return any(mentions_a_team(plain_heading(title)) and not parted(title)[2].strip() for title in titles if title)


def _line_over(grid: Grid) -> str:
    """On a page, the text before it, which may be its title without being a heading."""
    before, place = "", grid.place(0)
    for line in grid.page:
        if line.role == PageRole.TABLE and line.place == place:
            return before
        before = "" if line.role == PageRole.TABLE else line.text or before
    return ""
