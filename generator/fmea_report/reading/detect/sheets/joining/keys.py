"""What a side table's column shows, by itself, of being the one that names the rows."""

from fmea_report.model import fields
from fmea_report.model.fields import Meaning
from fmea_report.model.reading import Column
from fmea_report.reading.apply.actions.changes import states_new_ratings
from fmea_report.reading.detect.parts import Part
from fmea_report.reading.detect.senses import names_exactly
from fmea_report.reading.lexicon.headings import interpret, refers_to_rows
from fmea_report.reading.lexicon.vocabulary import vocabulary

KEYS = (Meaning.ID, Meaning.FAILURE_MODE_ID, Meaning.CAUSE_ID, Meaning.NONE)
NAMES = (fields.FAILURE_MODE, fields.CAUSE)


def lists_actions(side: Part) -> bool:
    if vocabulary().mentions("other_documents", side.written.name):
        return False
    return any(line.text(fields.ACTION) for line in side.written.standing)


def is_headed_as_reference(column: Column) -> bool:
    """Whether it is headed as naming the FMEA's rows. A bare 'Modo' is, unless it was read as the modes themselves."""
    heading = column.heading
    is_bare = vocabulary().is_one_of("bare_modes", heading)
    names_modes = is_bare or names_exactly(interpret(heading), Meaning.FAILURE_MODE)
    return (names_modes and column.field.meaning in (Meaning.NONE, Meaning.ID)) or refers_to_rows(heading)


def names_the_fmea(column: Column) -> bool:
    """'FMEA No.' leaves no doubt, whereas 'Ref' may be the action's own."""
    return vocabulary().mentions("fmea_references", column.heading)


def may_refer(column: Column, side: Part) -> bool:
    """Whether a column with no meaning may hold ids. Bare numbers may be anything, unless their heading tells."""
    cells = (line.text(column.field) for line in side.written.standing)
    return is_headed_as_reference(column) or not any(map(str.isdecimal, cells))


def only_counts(side: Part, key: Column) -> bool:
    """Whether its cells are just 1, 2, 3, and so may number the table's own lines."""
    written = [line.text(key.field) for line in side.written.standing]
    return len(written) > 1 and written == [str(number + 1) for number in range(len(written))]


def cites_actions(column: Column) -> bool:
    is_headed_so = column.field.meaning == Meaning.NONE and vocabulary().mentions("action_words", column.heading)
    return is_headed_so or column.field == fields.ACTION


def has_ratings(side: Part) -> bool:
    return bool(side.reading.factors) or states_new_ratings(side.written)


def is_headed_as_later(part: Part) -> bool:
    """Whether its title or its headings say that its ratings are those after the actions."""
    name = part.written.name
    is_named_so = vocabulary().mentions("reassessments", name) or vocabulary().says_only("after", name)
    return part.only_revised or is_named_so or fields.STATED_RPN.revised in part.written.fields
