"""What stands near a title block and looks like it, but is about something else."""

import pytest

from tests.reading.test_title_labels import block_of, book, given, lacking
from tests.reading.test_title_layouts import THREE, above, cells, sheet
from tests.reading.test_title_places import DAY, before, said


@pytest.mark.parametrize("opening", ["```", "```text", "```yaml"])
def test_a_code_fence_is_not_data(opening):
    assert before(f"{opening}\nProduct: Winch\nRev: B\nDate: {DAY}\n```") == {}


@pytest.mark.parametrize("own", ["Doc. no.:", "PFMEA no.:"])
@pytest.mark.parametrize("cited", ["DFMEA no.:|DF-200|DFMEA rev.:|A", "DFMEA ref.:|DF-200", "Reference FMEA:|DF-200"])
def test_a_cited_fmea_leaves_the_sheets_own_number_and_revision(own, cited):
    assert above(f"{own}|PF-100|Rev.:|C\n{cited}") == {"number": "PF-100", "revision": "C"}


@pytest.mark.parametrize(
    "table",
    [
        "Control plan|Rev|Date\nCP-4711|D|2020-01-01",
        "Specification|Rev|Date\nSP-4711|D|2020-01-01",
        "Norm|Edition|Date\nEN 60812|2|2018-08-01",
        "Rev|Date|Specification\nD|2020-01-01|SP-4711",
    ],
)
def test_a_table_of_references_gives_no_field(table):
    assert above(table) == {}
    assert above(f"{table}\n\nDate:|{DAY}|Rev:|B") == {"revision": "B", "revised": DAY}


def beside(caption):
    return sheet(
        f"Failure mode|S|O|D||{caption}\nLeak|8|3|4||Product|Winch\nNoise|4|5|2||Rev|B\nRust|4|5|2||Date|{DAY}"
    )


@pytest.mark.parametrize(
    "caption",
    [
        *("Control plan", "Customer complaint", "Next meeting", "Meeting", "Example", "Example:", "FMEA example"),
        *("Template info", "Reference document", "Action summary", "Drawing|4711"),
    ],
)
def test_a_side_block_under_another_caption_gives_no_field(caption):
    assert beside(caption) == {}


@pytest.mark.parametrize(
    "caption",
    ["", "FMEA header", "Process FMEA", "Document control", "Title block", "Project information", "Kopfdaten"],
)
def test_a_side_block_under_the_fmeas_caption_does(caption):
    assert beside(caption) == THREE


def test_a_side_blocks_caption_may_stand_above_the_header():
    text = f"|||||Example\nFailure mode|S|O|D||Product|Winch\nLeak|8|3|4||Rev|B\nNoise|4|5|2||Date|{DAY}"
    assert sheet(text) == {}


@pytest.mark.parametrize(
    "line",
    [
        "Process → Failure mode → Effect → Cause",
        "Product - Process - Control",
        "Item = Part or assembly",
        "Responsible = Action owner",
        "Responsible = Action Owner",
        "Team - Remember to update the ratings",
        "Team - Rate each cause, then save",
    ],
)
def test_a_legend_gives_no_field(line):
    assert given(block_of([line])) == before(line) == {}


@pytest.mark.parametrize(
    ("line", "fields"),
    [
        ("Product - Winch W2", {"subject": "Winch W2"}),
        ("Subject - Rope winch", {"subject": "Rope winch"}),
        ("Product - Rope winch; Rev - B", {"subject": "Rope winch", "revision": "B"}),
        ("Team - Plant quality, Purchasing", {"team": ("Plant quality, Purchasing",)}),
    ],
)
def test_a_name_or_a_list_after_a_dash_does(line, fields):
    assert given(block_of([line])) == before(line) == fields


def test_per_alone_cites_nothing():
    assert above(f"PFMEA parts per million, Rev B, {DAY}") == {"revision": "B", "revised": DAY}
    assert above(f"PFMEA as per QP-7, Rev B, {DAY}") == {}


def test_a_sheets_reference_is_not_the_number():
    assert above("Sheet ref:|A-1\nNumber:|PF-100") == {"number": "PF-100"}


@pytest.mark.parametrize("label", ["Delivery team:", "PPAP coordinator:", "Calibration engineer:"])
def test_people_named_after_a_milestone_are_the_team(label):
    assert lacking(book([label, "Quality, Purchasing"])) == [each for each in lacking(book()) if each != "team"]


@pytest.mark.parametrize("label", ["Delivery date:", "PPAP:"])
def test_the_milestones_day_is_not_the_date(label):
    assert lacking(book([label, DAY])) == lacking(book())


@pytest.mark.parametrize("label", ["Reference", "Reference:", "Reference FMEA"])
def test_a_references_revision_is_its_own(label):
    assert above(f"{label}|DFMEA Door - Rev 5") == {}


def test_a_revision_after_the_fmeas_own_reference_counts():
    assert above("Doc ref|QA-17, Rev B") == {"number": "QA-17", "revision": "B"}


@pytest.mark.parametrize("tally", ["Items|Open actions\n12|3", "Process|Count\nWelding|3", "Item|Max RPN\nDrum|120"])
def test_a_tally_names_no_subject(tally):
    assert above(tally) == said(book(Summary=cells(tally)), "book.xlsx") == {}


def test_a_subject_may_have_a_tallys_word():
    assert above("Product|Open gear\nRev|3") == {"subject": "Open gear", "revision": "3"}
