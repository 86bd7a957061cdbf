"""Which of a Word document's page headers and footers are shown."""

import posixpath
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element

from fmea_report.reading.formats.archive import Archive, attributes_of, local
from fmea_report.reading.formats.word_styles import setting

_RELATIONS = "word/_rels/document.xml.rels"
_MOST = 12


def members_of_margins(archive: Archive, sections: Sequence[Element]) -> list[str]:
    """Headers first. `sections` are the document's `sectPr`."""
    if not archive.has(_RELATIONS):
        return []
    targets = {each.get("Id"): each.get("Target", "") for each in archive.elements(_RELATIONS, ())}
    references = (each for name in ("headerReference", "footerReference") for each in _shown(sections, name))
    members = (posixpath.normpath(posixpath.join("/word", targets.get(each, "")))[1:] for each in references)
    return list(filter(archive.has, dict.fromkeys(members)))[:_MOST]


def _shown(sections: Sequence[Element], name: str) -> Iterator[str]:
    """A first page's own stays in the file when it is switched off. So does that of even pages, which is never read."""
    for section in sections:
        kinds = ("default",) if setting(section, "titlePg") in (None, "0", "false", "off") else ("default", "first")
        for each in section:
            attributes = attributes_of(each)
            if local(each.tag) == name and attributes.get("type", "default") in kinds:
                yield attributes.get("id", "")
