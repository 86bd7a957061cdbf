"""The warning for what seems to belong in a column that the FMEA's table lacks."""

from collections.abc import Iterable, Mapping

from fmea_report.model.fields import Meaning
from fmea_report.model.messages import Listed, Message
from fmea_report.model.places import Place
from fmea_report.model.text import quoted

HEADINGS: Mapping[str, str] = {Meaning.EFFECT: "Effect", Meaning.CAUSE: "Cause", Meaning.ACTION: "Action"}
"""What is worth the warning, each with a heading that is read in a worksheet of any language."""


def on_unread(places: Iterable[Place], headings: Iterable[str]) -> Message:
    return Message(
        "What is written at {places} may tell more of the rows, and was not read. "
        "If it does, move it into the FMEA's table, under {headings}.",
        places=Listed(places, 4),
        headings=Listed(map(quoted, headings)),
    )
