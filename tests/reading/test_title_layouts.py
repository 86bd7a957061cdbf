"""A title block's fields, told by how they are set out and by the shape of their values."""

import pytest

from tests.reading.test_title_labels import TABLE, block_of, book, given, lacking
from tests.reading.test_title_places import DAY, before, said
from tests.support import review, workbook

THREE = {"subject": "Winch", "revision": "B", "revised": DAY}


def cells(text):
    return [line.split("|") for line in text.split("\n")]


def above(text):
    return given(block_of(*cells(text)))


def sheet(text):
    return said(workbook(FMEA=cells(text)), "book.xlsx")


@pytest.mark.parametrize(
    "text",
    [
        f"Product|Cost centre|Rev|Date\nWinch|4711|B|{DAY}",
        f"Product|Rev|Date\nWinch|B|{DAY}\nRatings go up to ten",
        f"Product|Rev|Date\n\nWinch|B|{DAY}",
        f"Product|Owner\nWinch|Quality\nRev|Date\nB|{DAY}",
        f"Product|Winch\nRev / Date\nB / {DAY}",
    ],
)
def test_values_under_a_line_of_labels(text):
    assert above(text) == THREE


def test_a_value_beside_its_label_is_no_label():
    assert above(f"Machine|Press|Date\nSite|Leeds|{DAY}")["subject"] == "Press"


def test_a_list_with_one_entry_is_no_title_block():
    assert before(f"| # | Reading | Finding | Date |\n|--|--|--|--|\n| C1 | The code | Sound | {DAY} |") == {}


def test_those_who_sign_have_their_dates_under_their_names():
    text = f"|Prepared|Checked|Approved\nName|Quality|Design|Plant\nDate|{DAY}|{DAY}|{DAY}"
    assert above(text) == {"prepared_by": "Quality", "revised": DAY}


def test_a_note_under_blank_signatures_is_no_author():
    assert above("Prepared by|Checked by|Approved by\n\nRate each line") == {}


@pytest.mark.parametrize(
    "text",
    [
        f"Failure mode|S|O|D||Product|Winch\nLeak|8|3|4||Rev|B\nNoise|4|5|2||Date|{DAY}",
        f"Failure mode|S|O|D\nLeak|8|3|4||Product: Winch\nNoise|4|5|2||Rev: B\nRust|4|5|2||Date: {DAY}",
        f"Product|Winch||Failure mode|S|O|D\nRev|B||Leak|8|3|4\nDate|{DAY}||Noise|4|5|2",
    ],
)
def test_a_block_beside_the_table(text):
    assert sheet(text) == THREE


def test_further_columns_are_no_block():
    assert sheet(f"Failure mode|S|O|D||Item|Owner|Date\nLeak|8|3|4||Guard|Design|{DAY}\nNoise|4|5|2") == {}


@pytest.mark.parametrize(
    "line",
    [
        f"Product - Winch; Rev - B; Date - {DAY}",
        f"Product=Winch, Rev=B, Date={DAY}",
        f"Product — Winch\nRev ..... B\nDate – {DAY}",
    ],
)
def test_a_dash_for_the_colon_is_the_same_in_a_cell_and_on_a_page(line):
    assert given(block_of([line])) == before(line) == THREE


@pytest.mark.parametrize(
    "line", ["Product - Please fill in", "System - Whole vehicle; Local - The part", "Design - Confidential"]
)
def test_a_note_with_a_dash_is_no_field(line):
    assert given(block_of([line])) == before(line) == {}


@pytest.mark.parametrize(
    "title",
    [f"PFMEA Door 9920 Rev 5 {DAY}", f"ACME Ltd|PFMEA Door - Rev 5 - {DAY}|Page 1", f"AMDEC - indice 5 du {DAY}"],
)
def test_fields_that_run_together_in_a_title(title):
    assert above(title) == {"revision": "5", "revised": DAY}


def test_a_title_may_open_with_its_number():
    assert said(f"# PFMEA-0042 Door Rev C\n\n{TABLE}", "page.md") == {"number": "PFMEA-0042", "revision": "C"}


@pytest.mark.parametrize(
    "text",
    [
        f"Linked DFMEA|DFMEA Door - Rev 5 - {DAY}",
        "Drawing|4711, Rev B",
        "Ratings per the FMEA manual Rev 4, June 2008",
        f"Next FMEA review {DAY}",
        f"SOP:|{DAY}",
    ],
)
def test_what_is_of_something_else_fills_no_field(text):
    assert above(text) == {}


@pytest.mark.parametrize(
    ("label", "value", "topic"),
    [
        ("Reviewed by", "Quality", "team"),
        ("Approved by", "Director", "team"),
        ("Checker", "Design lead", "team"),
        ("审核人", "质量部", "team"),
        ("Audit date", DAY, "date"),
        ("Gathered:", DAY, "date"),
        ("Status:", f"Approved {DAY}", "date"),
        ("Status:", "In review (v0.3)", "revision"),
        ("Release:", "2.1", "revision"),
        ("Tracker:", "PFMEA-17", "number"),
    ],
)
def test_a_value_completes_the_header_under_its_own_label(label, value, topic):
    assert lacking(book([label, value])) == [each for each in lacking(book()) if each != topic]
    assert said(book([label, value]), "book.xlsx") == {label.rstrip(":"): value}


@pytest.mark.parametrize(
    "line",
    [
        ["Go-live:", DAY],
        ["Status:", f"next review {DAY}"],
        ["Superseded by:", "PFMEA-18"],
        ["Customer approval by:", "Buyer"],
        ["Approved:", "yes"],
        ["Format no.:", "F-7"],
    ],
    ids=" ".join,
)
def test_its_neighbours_do_not(line):
    assert len(lacking(book(line))) == 5


def test_an_approver_does_not_hide_the_author():
    page = f"# Winch\nApproved by: Director\n\n{TABLE}\n---\nPrepared by: Quality\n"
    assert said(page, "page.md") == {"prepared_by": "Quality", "Approved by": "Director"}


def test_the_finding_says_only_that_none_was_recognised():
    content = book(["FMEA no.:", "7"], ["Product:", "Winch"], ["Verzija:", "2"], ["Date:", DAY], ["Team:", "Quality"])
    (hit,) = (each.hit for each in review(content, "book.xlsx").findings if each.rule == "incomplete-header")
    assert str(hit.reason) == "No revision was recognised in the header."
    assert "'Revision: B'" in str(hit.remedy)
