"""What a sheet's name, or a title above some rows, says of them: that they are an example, or no longer in use."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fmea_report.model.document import Notice
from fmea_report.model.messages import Message, sentences
from fmea_report.model.places import Place
from fmea_report.model.text import quoted
from fmea_report.reading.apply.written_rows import WrittenRow
from fmea_report.reading.detect.cell_texts import filled_cells
from fmea_report.reading.detect.parts import Part
from fmea_report.reading.detect.sheets.editions import named_as_editions
from fmea_report.reading.lexicon.vocabulary import vocabulary, words

CAPTION_LINES = 4
"""A caption stands within so many lines above its header."""
LONGEST_CAPTION = 100
"""In characters. A longer text is a note, and may speak of an example that is elsewhere."""
_CLAUSE_END = re.compile(r"[-–—:;,.!/&|()\[\]（）【】：，、]")


class Stretch(NamedTuple):
    """The rows of a table from one title or repeated header to the next."""

    part: Part
    captions: Sequence[str]
    rows: Sequence[WrittenRow]

    @property
    def place(self) -> Place:
        return self.part.grid.place(self.rows[0].row, self.rows[-1].row)


def stretches_of(part: Part) -> list[Stretch]:
    """Those that have rows which are not withdrawn."""
    standing = {row.row: row for row in part.written.standing}
    lines, header = part.grid.rows, part.grid.rows[part.reading.header[1]]
    stretches, captions = [], captions_above(part)
    rows: list[WrittenRow] = []
    further = {each.line for row in part.written.rows for each in row.further_lines}
    for at in part.reading.body:
        caption = [] if part.grid.lines[at] in further else _caption_in(lines[at])
        if rows and (caption or lines[at] == header):
            stretches.append(Stretch(part, captions, rows))
            captions, rows = [], []
        captions += caption
        if at in standing and not caption:
            rows.append(standing[at])
    return [*stretches, Stretch(part, captions, rows)] if rows else stretches


def captions_above(part: Part) -> list[str]:
    top = part.reading.header[0]
    lines = part.grid.rows[max(top - CAPTION_LINES, 0) : top + 1]
    return [caption for line in lines for caption in _caption_in(line)]


def _caption_in(line: Sequence[str]) -> list[str]:
    texts = filled_cells(line)
    return list(texts) if len(texts) == 1 and len(texts[0]) <= LONGEST_CAPTION else []


def is_titled(kind: str, title: str) -> bool:
    """Whether a clause says only what the list `kind` has. 'Pump (deleted rows)' does, and 'Deleted file' does not."""
    known = vocabulary()
    if not known.mentions(kind, title):
        return False
    for clause in (title, *_CLAUSE_END.split(title)):
        telling = (word for word in words(clause) if not known.is_one_of("caption_words", word))
        if known.says_only(kind, " ".join(telling)):
            return True
    return False


def on_doubtful_rows(parts: Sequence[Part], *, are_listed: bool) -> Iterator[Notice]:
    """Warns of rows that are titled as not counting, beside others. A listed sheet is only compared with itself."""
    groups: dict[str, list[Part]] = defaultdict(list)
    for part in parts:
        groups[part.grid.sheet.name if are_listed else ""].append(part)
    for group in groups.values():
        stretches = [stretch for part in group for stretch in stretches_of(part)]
        sheets = list(dict.fromkeys(part.grid.sheet.name for part in group))
        editions = named_as_editions(sheets)  # These have a warning of their own.
        # A template comes last, since beside an example it is the one that the team filled in.
        for kind in ("examples", "guides", "retirements", "templates"):
            titled = [(each, _title_of(each, kind, editions)) for each in stretches]
            if others := [each for each, title in titled if not title]:
                yield from _on_titled(titled, others)
                stretches = others


def _title_of(stretch: Stretch, kind: str, editions: set[str]) -> str:
    """On a sheet, 'Instructions' and 'FMEA template' stand above a team's own rows as often as not."""
    grid = stretch.part.grid
    titles = [grid.caption, "" if grid.sheet.name in editions else grid.sheet.name]
    if kind in ("examples", "retirements"):
        titles += stretch.captions
    return next((title for title in titles if is_titled(kind, title)), "")


def _on_titled(titled: Sequence[tuple[Stretch, str]], others: Sequence[Stretch]) -> Iterator[Notice]:
    by_title: dict[tuple[Part, str], list[WrittenRow]] = defaultdict(list)
    for stretch, title in titled:
        if title:
            by_title[stretch.part, title] += stretch.rows
    for (part, title), rows in by_title.items():
        said = [
            Message(
                "The lines at {place} count as rows, though {title} suggests that they are an example or no longer "
                "in use. If so, strike them through or remove them.",
                place=Stretch(part, (), rows).place,
                title=quoted(title),
            )
        ]
        if part.grid.sheet.name and all(other.part.grid is not part.grid for other in others):
            said.append(Message("Or list the sheets that count under 'sheet' in fmea.yml."))
        yield Notice(sentences(*said), loud=True)
