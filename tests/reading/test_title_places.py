"""A title block's fields away from the top of the table: in a page's text, its margins and its tables of people."""

import io
import time

import openpyxl
import pytest

from tests.reading.books import zipped
from tests.reading.test_more_formats import WORD, word_table
from tests.reading.test_title_labels import ROWS, TABLE, block_of, given, lacking
from tests.support import read, workbook

DAY = "2026-03-14"
WEB_TABLE = "<table><tr><th>Failure mode<th>S<th>O<th>D<tr><td>Leak<td>8<td>3<td>4</table>"


def said(content, name):
    """The fields, and the other labels with their values."""
    block = read(content, name).title_block
    return given(block) | dict(block.others)


def before(text):
    return said(f"# Winch\n\n{text}\n\n## Failures\n\n{TABLE}", "page.md")


def after(text):
    return said(f"# Winch\n\n## Failures\n\n{TABLE}\n{text}\n", "page.md")


def on_the_web(markup):
    return said(f"<html><body><h1>Winch</h1>{markup}<h2>Failures</h2>{WEB_TABLE}</body></html>", "page.html")


@pytest.mark.parametrize(
    "text",
    [
        f"> **Version:** 1.2 | **Date:** {DAY} | **Author:** Quality",
        f"**Version**: 1.2 **Date**: {DAY} **Author**: Quality",
        f"Version: 1.2 Date: {DAY} Author: Quality",
        f"**Version** 1.2 · **Date** {DAY} · **Author** Quality",
        f"- **Version** — 1.2\n- **Date** — {DAY}\n- **Author** — Quality",
        f"*Version: 1.2*<br>_Date: {DAY}_<br>📝 [Author](#a): Quality",
        f"**Version:** 1.2 | **Date:** {DAY}\n**Author:** Quality | **Status:** Draft",
        f"Version 1.2 ({DAY})\n\nPrepared by Quality",
        f"Version 1.2 · {DAY} · draft\n\n**Prepared by**\nQuality",
        f"### Version: 1.2\n### Date: {DAY}\n### Author: Quality",
        f"版本：1.2，日期：{DAY}，编制人：Quality",
    ],
)
def test_lines_under_the_title(text):
    assert before(text) == {"revision": "1.2", "revised": DAY, "prepared_by": "Quality"}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"Prepared by Quality on {DAY}", {"prepared_by": "Quality", "created": DAY}),
        (f"Last updated: {DAY} by Quality", {"revised": DAY, "Updated by": "Quality"}),
        ("Document: QA-17 Rev. B", {"number": "QA-17", "revision": "B"}),
        (f"Date: {DAY} · covers the drum", {"revised": DAY}),
        ("Created by: Quality", {"prepared_by": "Quality"}),
        (f"Prepared on: {DAY}", {"created": DAY}),
        ("Revised by: Quality", {"Revised by": "Quality"}),
        ("Scope: all that moves\n\nMethod: FMEA on ten levels", {"scope": "all that moves"}),
        ("FMEA: Packing line 3", {"FMEA": "Packing line 3"}),
        ("Equipo: Calidad, Procesos", {"team": ("Calidad, Procesos",)}),
    ],
)
def test_each_value_goes_to_its_own_field(text, expected):
    assert before(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "**Team:**\n- Quality\n- Design",
        "- Team:\n  - Quality\n  - Design\n- Mass: 3 kg",
        "Text.\n\n## 2. Team\n\nQuality, Design",
        "Text.\n\n## Loads\n\nThey vary. Core team: Quality, Design. We met twice.",
        "Text.\n\n## Participants\n\n| Role | Responsibility |\n|--|--|\n| Quality | Leads |\n| Design | Advises |",
        "Text.\n\n**Team members**\n\n| Name | Student ID |\n|--|--|\n| Quality | 1 |\n| Design | 2 |",
    ],
)
def test_the_team(text):
    assert before(text) == {"team": ("Quality, Design",)}


@pytest.mark.parametrize("heading", ["1. Scope", "The machine"])
def test_a_section_names_the_subject(heading):
    assert before(f"Text.\n\n## {heading}\n\n- **Product:** Winch\n- **Mass:** 3 kg") == {"subject": "Winch"}


@pytest.mark.parametrize(
    "text",
    [
        f"---\n*Author: Quality*\n*Created: {DAY}*\n\n---\n© Acme",
        f"## Actions\n\n1. Fit a guard\n\n**Prepared by:** Quality\n**Created:** {DAY}",
        f"## Approval\n\n| Role | Name | Date |\n|--|--|--|\n| Prepared by | Quality | {DAY} |\n| Approved by | | |",
        f"| Prepared by | Checked by | Approved by |\n|--|--|--|\n| Quality | Design | Plant |\n| {DAY} | | |",
        f"## Document control\n\n| Field | Value |\n|--|--|\n| Author | Quality |\n| Created | {DAY} |",
    ],
)
def test_the_end_of_a_page(text):
    assert after(text) == {"prepared_by": "Quality", "created": DAY}


def test_the_title_block_wins_over_the_footer():
    assert said(f"# Winch\nRevision: B\n\n{TABLE}\n---\nVersion: 7\n", "page.md") == {"revision": "B"}


@pytest.mark.parametrize(
    "text",
    [
        f"## Actions\n\n### Fit a guard\n- Owner: Maintenance\n- Date: {DAY}",
        f"## Actions\n\n---\n\n**Fit a guard**\nOwner: Maintenance\nDate: {DAY}",
        f"## Top risk\n\n- Action: Fit a guard\n- Author: Maintenance\n- Date: {DAY}",
        f"## Leak\n\n- Owner: Maintenance\n- Completed: {DAY}",
        f"## FM-1 Leak\n\n**Component:** Seal\n**Owner:** Design\n**Date:** {DAY}",
        "## Summary\n\n| Priority | Action | Owner | Target |\n|--|--|--|--|\n| 1 | Test | Service team | Now |",
        "## References\n\n- Document: ISO 14971\n- Version: 2019\n- Author: ISO",
        "---\nBased on the FMEA handbook, Rev 4, June 2008",
        "---\nTemplate: QF-12 | Revision: 3",
        "## Approval\n\n| Role | Name | Date |\n|--|--|--|\n| Author | ____ | |",
        f"---\n```\nAuthor: Quality\n```\n<!-- Version: 2 -->\n~~Date: {DAY}~~\n<div hidden>\nTeam: Secret\n</div>",
    ],
)
def test_what_is_about_something_else_is_not_taken(text):
    assert after(text) == {}


@pytest.mark.parametrize(
    "text",
    [
        "**Process** steps are listed below.\n\nVersion 2 of the winch is new.",
        "Text.\n\n## Introduction\n\n- **Item**: The part that is analysed\n- **Owner**: Who acts",
        "Text.\n\n## Parts\n\n### Motor\nProduct: M1\n### Brake\nProduct: B2",
        "Text.\n\n## Team\n\nA team should be formed.",
        "Text.\n\n## Control panel\n\n| Name | Function |\n|--|--|\n| Stop | Stops |",
        "Text.\n\n## Definition\n\n| Component | Task |\n|--|--|\n| Drum | Winds |\n| Hook | Holds |",
        "Text.\n\n## Contents\n\n- [Scope](#scope)\n- [Team](#team)\n- [Results](#results)",
    ],
)
def test_nor_is_prose_or_a_key(text):
    assert before(text) == {}


@pytest.mark.parametrize(
    "markup",
    [
        "<p><strong>Product:</strong> Winch<br><b>Revision</b>: B</p>",
        "<div><span>Product: Winch</span><span>Rev: B</span></div>",
        "<div><span>Product</span><span>Winch</span><span>Revision</span><span>B</span></div>",
        "<div><div>Product</div><div>Winch</div></div><div><div>Revision</div><div>B</div></div>",
        "<dl><dt>Product<dd>Winch<dt>Revision<dd>B</dl>",
        "<label>Product</label><input value='Winch'><label>Revision</label><input value='B'>",
    ],
)
def test_the_text_of_a_web_page(markup):
    assert on_the_web(markup) == {"subject": "Winch", "revision": "B"}


@pytest.mark.parametrize(
    "markup",
    [
        "<p hidden>Author: Secret</p>",
        "<style>#note, .x .y {display: none}</style><p id=note>Author: Secret</p><p class=y>Team: Secret</p>",
        "<div class=d-none><p>Author: Secret</p></div>",
        "<p><s>Author: Former</s></p><pre>Rev: B</pre><script>Version: 2</script><!-- Team: Secret -->",
        "<div><a href=a>Product</a></div><div><a href=b>Prices</a></div><nav><p>Team</p><p>Blog</p></nav>",
        "<div>" * 300 + "<p hidden>Author: Secret</p>",
    ],
    ids=range(6),
)
def test_what_a_web_page_does_not_show_is_not_read(markup):
    assert on_the_web(markup) == {}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("name: Winch", {"subject": "Winch"}),
        ("title: Cooling system FMEA", {"subject": "Cooling system FMEA"}),
        ("fmea_info: {id: F-7, rev: B}", {"number": "F-7", "revision": "B"}),
        ("product: {name: Winch, id: P-1, version: 3}", {"subject": "Winch"}),
        ("team:\n- {name: Planner, role: Lead, email: a@example.org}", {"team": ("Planner (Lead)",)}),
        ("scope:\n- [FMEA Number, F-7]\n- [Revision, B]", {"number": "F-7", "revision": "B"}),
        ("version: null\nsensor: {name: Probe, version: 2}", {}),
    ],
)
def test_yaml_and_front_matter(text, expected):
    assert said(f"{text}\nmodes:\n- {{mode: Leak, S: 8, O: 3, D: 4}}\n", "modes.yml") == expected
    assert said(f"---\n{text}\n---\n{TABLE}", "page.md") == expected


def paragraph(text):
    return "<w:p><w:r><w:t>{}</w:t></w:r></w:p>".format(text.replace("\t", "</w:t><w:tab/><w:t>"))


def table_in_word(rows):
    return word_table([f"<w:tc>{paragraph(str(cell))}</w:tc>" for cell in row] for row in rows)


def in_word(header="", closing="", kind="default"):
    section = f'<w:sectPr><w:headerReference w:type="{kind}" r:id="a"/></w:sectPr>'
    body = f"<w:body>{table_in_word(ROWS)}{closing}{section}</w:body>"
    members = {
        "word/document.xml": f'<w:document {WORD} xmlns:r="r">{body}</w:document>',
        "word/_rels/document.xml.rels": '<Relationships><Relationship Id="a" Target="header1.xml"/></Relationships>',
        "word/header1.xml": f"<w:hdr {WORD}>{header}</w:hdr>",
    }
    return said(zipped(members), "report.docx")


@pytest.mark.parametrize(
    "header",
    [
        paragraph("Acme\tDoc. No. QA-17\tRev. B"),
        table_in_word([["Acme", "Doc no: QA-17"], ["Page 1", "Revision: B"]]),
        table_in_word([["Document no.", "Revision", "Page"], ["QA-17", "B", "1 of 2"]]),
    ],
    ids=["tabs", "cells", "labels above"],
)
def test_a_page_header_in_word(header):
    assert in_word(header) == {"number": "QA-17", "revision": "B"}


def test_not_one_that_is_switched_off_or_numbers_the_form():
    assert in_word(paragraph("Doc no: QA-17"), kind="first") == {}
    assert in_word(paragraph("Form QF-12\tRev 3")) == {}


def test_a_signature_under_a_word_table():
    closing = paragraph(f"Prepared by: Quality\tDate: {DAY}") + paragraph("Approved by: ____\tDate: ____")
    assert in_word(closing=closing) == {"prepared_by": "Quality", "revised": DAY}


@pytest.mark.parametrize(
    ("margin", "text", "expected"),
    [
        ("oddHeader", "&BDoc no: QA-17&B\nRev: B", {"number": "QA-17", "revision": "B"}),
        ("oddFooter", "Prepared by Quality &D", {"prepared_by": "Quality"}),
        ("oddFooter", "Date: &D", {}),
        ("oddFooter", "QF-12\nRev: 3", {}),
        ("oddHeader", "&SRev: A", {}),
        ("firstHeader", "Rev: B", {}),
    ],
)
def test_a_sheets_print_header(margin, text, expected):
    book, file = openpyxl.load_workbook(io.BytesIO(workbook(FMEA=ROWS))), io.BytesIO()
    getattr(book.active, margin).right.text = text
    book.save(file)
    assert said(file.getvalue(), "book.xlsx") == expected


def test_a_signature_under_a_sheets_rows():
    lines = [["Prepared by:", "Quality", "Date:", DAY], ["Approved by:", "Plant", "Date:", "2026-04-01"]]
    assert said(workbook(FMEA=[*ROWS, [], *lines]), "book.xlsx") == {"prepared_by": "Quality", "revised": DAY}


def test_a_sheet_of_the_team_gives_names_and_roles_only():
    team = [["Name", "Role", "Email"], ["Planner", "Lead", "a@example.org"], ["Setter", "", "b@example.org"]]
    block = block_of(Team=team)
    assert (given(block), block.others) == ({"team": ("Planner (Lead), Setter",)}, ())


def test_a_hidden_sheet_of_the_team_is_not_read():
    content = workbook(FMEA=ROWS, Team=[["Name", "Role"], ["Planner", "Lead"]])
    book, file = openpyxl.load_workbook(io.BytesIO(content)), io.BytesIO()
    book["Team"].sheet_state = "hidden"
    book.save(file)
    assert said(file.getvalue(), "book.xlsx") == {}


def test_a_title_may_hold_the_revision_and_the_date():
    assert given(block_of([f"PFMEA – Winch – Rev B – {DAY}"])) == {"revision": "B", "revised": DAY}


def test_two_labels_over_their_values():
    assert given(block_of(["Revision", "Date"], ["B", DAY])) == {"revision": "B", "revised": DAY}


def test_many_labels_over_their_values_may_have_an_unknown_one():
    block = block_of(["Doc ref", "Issue", "Date", "Budget", "Written by"], ["Q-7", "5", DAY, "North", "Quality"])
    assert given(block) == {"number": "Q-7", "revision": "5", "revised": DAY, "prepared_by": "Quality"}


def test_a_label_with_an_unknown_word_counts_among_known_ones():
    assert block_of(["Spec no.", "S-12"], ["Title", "Winch"]).others == (("Spec no.", "S-12"),)
    assert block_of(["Spec no.", "S-12"]).others == ()


def test_a_dash_after_the_colon_is_no_value():
    assert given(block_of(["Part name :-", "Drum", "Rev. :- 04"])) == {"subject": "Drum", "revision": "04"}


def test_a_block_under_the_rows():
    lines = [["System assessed:", "Winch"], ["Assessed by:", "Quality"], ["Date:", DAY]]
    expected = {"subject": "Winch", "prepared_by": "Quality", "revised": DAY}
    assert said(workbook(FMEA=[*ROWS, [], *lines]), "book.xlsx") == expected


def test_a_whole_block_makes_a_sheet_the_cover_but_its_tallies_are_no_fields():
    fields = [["Product family", "Seats"], ["Issue", "12"], ["Issued", DAY], ["Author", "Quality"]]
    block = block_of(Index=[["Master PFMEA"], *fields, [], ["Tab", "Lines", "Highest RPN"], ["Assembly", 3, 140]])
    expected = {"subject": "Seats", "revision": "12", "created": DAY, "prepared_by": "Quality"}
    assert (given(block), block.others) == (expected, ())


def test_a_history_needs_no_changes_and_tells_of_the_team():
    history = [["Version", "Date", "Author"], ["1.9", DAY, "Quality"], ["1.10", DAY, "Quality"]]
    assert given(block_of(History=history)) == {"revision": "1.10", "revised": DAY}
    assert lacking(workbook(FMEA=ROWS, History=history)) == ["number", "subject"]


@pytest.mark.parametrize("piece", ["Rev B ", "**Team** ", "Date: a ", "<b ", "[a](", "1, ", "Rev: B | ", "_a ", "\t"])
def test_long_lines_of_labels_are_read_in_time(piece):
    start = time.process_time()
    after("\n\n".join(f"{number} {piece * 60}" for number in range(300)))
    assert time.process_time() - start < 10


def test_the_first_text_of_a_page_is_its_title_block_if_it_names_the_author():
    text = f"## Acme Hoists\n\nDate: {DAY}\n\nPrepared by: Quality\n\n## Trials\n\nDate: 2025-01-05"
    assert before(text) == {"revised": DAY, "prepared_by": "Quality"}
