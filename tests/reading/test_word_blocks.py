"""Failures that a Word document writes as paragraphs, with or without small tables."""

import pytest

from fmea_report import FmeaError
from fmea_report.model import fields
from tests.reading.test_more_formats import cell, docx, run, word_table
from tests.support import fmea, loud, ratings_of, read

FAILURES = [("Leak", "Wear", 8, 3, 4), ("Hum", "Dent", 6, 2, 5)]


def text(*lines, font=""):
    return "".join(f"<w:p>{run(line, font)}</w:p>" for line in lines)


def heading(line):
    return f'<w:p><w:pPr><w:pStyle w:val="Titre1"/></w:pPr>{run(line)}</w:p>'


def table(*rows):
    return word_table([[cell(run(each)) for each in row] for row in rows])


def apart(s, o, d):
    return text(f"Severity: {s}", f"Occurrence: {o}", f"Detection: {d}")


SHAPES = {
    "headings": lambda mode, cause, *sod: heading(mode) + text(f"Cause: {cause}") + apart(*sod),
    "bold titles": lambda mode, cause, *sod: text(mode, font="<w:b/>") + text(f"Cause: {cause}") + apart(*sod),
    "labels alone": lambda mode, cause, *sod: text(f"Failure mode: {mode}", f"Cause: {cause}") + apart(*sod),
    "tabs": lambda mode, cause, s, o, d: heading(mode) + text(f"Cause\t{cause}", f"S\t{s}", f"O\t{o}", f"D\t{d}"),
    "strips": lambda mode, cause, *sod: heading(mode) + text(f"Cause: {cause}") + table("SOD", sod),
    "cards": lambda mode, cause, *sod: heading(mode) + table(("Cause", cause), *zip("SOD", sod, strict=True)),
}


def document_of(shape, failures=FAILURES):
    blocks = (SHAPES[shape](*each) + text("Action: Fit a seal") for each in failures)
    return docx(text("About the pump.") + "".join(blocks))


@pytest.mark.parametrize("shape", SHAPES)
def test_each_block_is_a_row(shape):
    document = read(document_of(shape), "a.docx")
    assert (ratings_of(document), loud(document)) == ([[8, 3, 4], [6, 2, 5]], "")
    texts = [(row.text(fields.FAILURE_MODE), row.text(fields.CAUSE), row.actions[0].text) for row in document.rows]
    assert texts == [("Leak", "Wear", "Fit a seal"), ("Hum", "Dent", "Fit a seal")]


@pytest.mark.parametrize(("shape", "place"), [("headings", "a.docx:Paragraphs!10"), ("strips", "a.docx:Table 2!2")])
def test_a_place_counts_the_paragraphs_or_names_the_table(shape, place, tmp_path):
    (tmp_path / "a.docx").write_bytes(document_of(shape, [FAILURES[0], ("Hum", "Dent", 60, 2, 5)]))
    assert place in " ".join(fmea("rank", "a.docx", cwd=tmp_path).stderr.split())
    fmea("read", "a.docx", cwd=tmp_path)


def test_a_full_table_is_read_before_the_paragraphs():
    full = table(("Failure mode", "Cause", *"SOD"), *FAILURES)
    document = read(docx(full + SHAPES["headings"](*FAILURES[0])), "a.docx")
    assert (len(document.rows), loud(document)) == (2, "")


def test_a_text_without_ratings_is_refused_as_having_no_table():
    with pytest.raises(FmeaError, match="no table"):
        read(docx(text("Cause: Wear")), "a.docx")
