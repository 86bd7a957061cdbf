"""Invented workbooks in the layouts of small teams: lists of actions, title blocks and ratings with a second number."""

import pytest

from fmea_report.model import fields
from fmea_report.model.actions import Status
from fmea_report.model.errors import FmeaError
from tests.support import load, loud, ratings_of, read, workbook

FMEA = """ID|Failure mode|Effect|Cause|S|O|D
{0}1|Lumps|Rough coat|Powder damp|5|4|3
{0}2|Too thin|Rust|Nozzle worn|8|5|6
{0}3|Undercured|Peels|Oven cold|7|3|5"""
RATINGS = [[5, 4, 3], [8, 5, 6], [7, 3, 5]]
SWAP, LOG = "Swap the nozzle|Maintenance|2026-10-01|Done", "Fit a logger|Quality|2027-03-01|Open"
JOINED = [[], [("Swap the nozzle", Status.COMPLETED)], [("Fit a logger", Status.OPEN)]]


def book(settings="", **sheets):
    rows = {name: [line.split("|") for line in text.split("\n")] for name, text in sheets.items()}
    return read(workbook(**rows), name="book.xlsx", settings=settings)


def actions(document):
    return [[(action.text, action.status) for action in row.actions] for row in document.rows]


@pytest.mark.parametrize(
    ("heading", "stem", "is_guess"),
    [("Mode", "", False), ("Risk", "PF-0", False), ("Concerns", "PF-0", False), ("Item", "", True)],
)
def test_the_rows_ids_may_stand_under_any_heading(heading, stem, is_guess):
    document = book(FMEA=FMEA.format(stem), Next=f"{heading}|Action|Owner|Due|Status\n{stem}2|{SWAP}\n{stem}3|{LOG}")
    assert (actions(document), bool(loud(document))) == (JOINED, is_guess)
    assert document.rows[1].text(fields.FAILURE_MODE) == "Too thin"


def test_the_rows_may_cite_the_actions():
    cited = "\n".join(map("|".join, zip(FMEA.format("").split("\n"), ["Action ref", "", "A-7", "A-8"], strict=True)))
    document = book(FMEA=cited, Log=f"Action ID|Action|Owner|Due|Status\nA-7|{SWAP}\nA-8|{LOG}")
    assert (actions(document), loud(document)) == (JOINED, "")


@pytest.mark.parametrize("header", ["Mihin|Toimi|Kuka|Milloin|Tila", "ID|Toimi|Owner|Milloin|Status"])
def test_a_list_of_actions_is_joined_or_warned_of(header):
    document = book(FMEA=FMEA.format("PF-0"), Other=f"{header}\nPF-02|{SWAP}\nPF-03|{LOG}")
    assert actions(document) == JOINED or "may list actions" in loud(document)


@pytest.mark.parametrize(
    ("stem", "second", "third"), [("FM-00", "FM2", "#3"), ("FM-0", "FM-02 Too thin", "3"), ("", "Row 2", "FMEA-3")]
)
def test_ids_may_be_spelled_loosely(stem, second, third):
    document = book(FMEA=FMEA.format(stem), Log=f"FMEA ref|Action|Owner|Due|Status\n{second}|{SWAP}\n{third}|{LOG}")
    assert (actions(document), loud(document)) == (JOINED, "")


@pytest.mark.parametrize(("stem", "written", "counts"), [("", "1-3", [1, 1, 1]), ("FM-0", "AC-02", [0, 0, 0])])
def test_a_span_names_its_rows_and_another_code_names_none(stem, written, counts):
    document = book(FMEA=FMEA.format(stem), Log=f"FMEA ref|Action|Owner|Due|Status\n{written}|{LOG}")
    assert list(map(len, actions(document))) == counts


def with_columns(headings, cells, **sheets):
    header, first, second, third = FMEA.format("").split("\n")
    return book(FMEA="\n".join([f"{header}|{headings}", first, f"{second}|{cells}", third]), **sheets)


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Action|Owner|Due|Revised due", "Fit a logger|Quality|2026-03-01|2027-03-01"),
        ("Action", "Fit a logger (Quality, 2027-03-01)"),
    ],
)
def test_the_target_date_that_holds(headings, cells):
    (action,) = with_columns(headings, cells).rows[1].actions
    assert (action.owner, str(action.target.readings[0])) == ("Quality", "2027-03-01")


@pytest.mark.parametrize(("verdict", "status"), [("No", Status.UNCLEAR), ("Yes", Status.COMPLETED)])
def test_an_action_that_did_not_work_confirms_nothing(verdict, status):
    document = with_columns("Action|Owner|Due|Status|Effective?", f"{SWAP}|{verdict}")
    assert actions(document)[1] == [("Swap the nozzle", status)]


def test_a_second_set_of_new_ratings_is_warned_of():
    document = with_columns("Action 1|S|O|D|Action 2|S|O|D", "Swap it|8|4|6|Gauge it|8|4|2")
    assert "The new ratings were read from" in loud(document)


def test_the_name_of_a_sheet_completes_no_action():
    document = book(FMEA=FMEA.format("R"), Closed="Risk ID|Action|Owner\nR2|Swap the nozzle|Maintenance")
    assert (actions(document)[1][0][1], "completes none" in loud(document)) == (Status.OPEN, True)


@pytest.mark.parametrize(
    ("written", "listed"),
    [
        ("See action list", f"FMEA ref|Action|Owner|Due|Status\n2|{SWAP}"),
        ("A1", f"No.|Action|Owner|Due|Status\nA1|{SWAP}"),
        ("Swap the nozzle", "FMEA ref|Owner|Due|Status\n2|Maintenance|2026-10-01|Done"),
        ("", f"Bezug|Thema / Aufgabe|Verantw.|Termin|Status\n2|{SWAP}"),
    ],
)
def test_a_row_and_a_list_tell_of_one_action(written, listed):
    document = with_columns("Action", written, List=listed)
    assert (actions(document), loud(document)) == ([[], JOINED[1], []], "")


@pytest.mark.parametrize(
    ("headings", "cells", "said"),
    [
        ("Action|Status Jan|Status Feb", "Swap it|Open|Done", "could hold a later one"),
        ("Action|Residual risk|Residual risk|Residual risk", "Swap it|8|2|6", "could hold the new ratings"),
    ],
)
def test_unread_statuses_and_new_ratings_are_warned_of(headings, cells, said):
    assert said in loud(with_columns(headings, cells))


@pytest.mark.parametrize(
    ("heading", "cell"), [("Cost effective?", "No"), ("Effectiveness check required?", "No"), ("Risk status", "Open")]
)
def test_a_column_about_something_else_takes_nothing_back(heading, cell):
    document = with_columns(f"Action|Owner|Due|Status|{heading}", f"{SWAP}|{cell}")
    assert (actions(document)[1], loud(document)) == (JOINED[1], "")


@pytest.mark.parametrize(("written", "count"), [("Swap the nozzle", 1), ("See if a filter helps", 2)])
def test_a_list_overrules_only_the_same_action_and_says_so(written, count):
    document = with_columns("Action|Status", f"{written}|Open", List=f"FMEA ref|Action|Owner|Due|Status\n2|{SWAP}")
    assert (len(actions(document)[1]), "disagree" in loud(document)) == (count, count == 1)


def test_a_place_is_no_subject():
    assert not book(FMEA=f"Location:|North||Date:|2026-03-01\n\n{FMEA.format('')}").title_block.control.subject


def test_an_unchanged_rating_is_no_fault():
    row = with_columns("Action|New S|New O|New D", "Swap it|unchanged|2|same").rows[1]
    assert (row.revised, row.doubts) == ({"occurrence": 2}, ())


def test_an_actual_date_is_no_target():
    listed = "FMEA ID|Action|Owner|Timing / Plan|Actual\n2|Swap the nozzle|Maintenance|2026-10-01|2026-10-04"
    (action,) = book(FMEA=FMEA.format(""), Actions=listed).rows[1].actions
    assert [str(each.readings[0]) for each in (action.target, action.completed)] == ["2026-10-01", "2026-10-04"]


@pytest.mark.parametrize(
    "block",
    ["Área: Moagem|Equipamento: Mill 2", "Kunde / Customer|OEM|Teil / Part|Mill 2", "Machine|Mill 2||Author|Quality"],
)
def test_what_a_title_block_names_is_the_subject(block):
    assert book(FMEA=f"{block}\n\n{FMEA.format('')}").title_block.control.subject == "Mill 2"


@pytest.mark.parametrize(
    ("above", "below", "expected"),
    [
        ("Part name|Customer|Revision\nHinge|OEM|C", "", ("Hinge", "C")),
        ("", "Process:|Hinge||Revision:|C\nPrepared by:|Quality", ("Hinge", "C")),
        ("", "Form no:|QF-12||Revision:|C", ("", "")),
        ("Part name|Customer|Revision\nHinge|OEM|C\nLatch|OEM|D", "", ("", "")),
    ],
)
def test_where_a_title_block_may_stand(above, below, expected):
    control = book(FMEA=f"{above}\n\n{FMEA.format('')}\n\n{below}").title_block.control
    assert (control.subject, control.revision) == expected


@pytest.mark.parametrize(("third", "counts"), [("Cure", [0, 1, 0]), ("Coat", [0, 0, 0])])
def test_an_item_ties_an_action_only_to_its_single_row(third, counts):
    steps = zip(FMEA.format("").split("\n"), ["Process step", "Mix", "Coat", third], strict=True)
    document = book(FMEA="\n".join(map("|".join, steps)), Log=f"Process step|Action|Owner|Due|Status\nCoat|{SWAP}")
    assert (list(map(len, actions(document))), bool(loud(document))) == (counts, not any(counts))


def test_the_number_of_a_ticket_is_no_month():
    (action,) = with_columns("Action|CAPA no.", "Swap it|CAPA-12").rows[1].actions
    assert not action.target.text


def test_the_headings_of_a_section_give_the_item_and_the_function():
    header, first, *rest = FMEA.format("").split("\n")
    lines = [header, "Systemelement: Ofen", "Funktion: Heizen", first, "Systemelement: Bad", *rest]
    rows = book(FMEA="\n".join(lines)).rows
    assert [(row.text(fields.ITEM), row.text(fields.FUNCTION)) for row in rows[:2]] == [("Ofen", "Heizen"), ("Bad", "")]


def test_ratings_may_be_written_with_their_scale():
    document = book(FMEA="Failure mode|Cause|S|O|D\nLumps|Damp|5/10|1/10|3/10\nThin|Worn|8/10|5/10|6/10")
    assert ratings_of(document) == [[5, 1, 3], [8, 5, 6]]


def test_a_new_rating_may_follow_an_arrow():
    document = book(FMEA="Failure mode|Cause|S|O|D|Action\nLumps|Damp|5|4 → 2|3|Dry it\nThin|Worn|8|5|6->3|Gauge it")
    assert ratings_of(document) == RATINGS[:2]
    assert [row.revised for row in document.rows] == [{"occurrence": 2}, {"detection": 3}]


def test_the_remedy_for_an_unrated_fmea_in_several_tables_reads_it():
    sheets = {
        "Modes": "ID|Function|Failure mode\nF-1|Seal|Leaks\nF-2|Turn|Jams",
        "Causes": "ID|Cause|Effect\nF-1|Worn lip|Wet floor\nF-2|Grit|No flow",
    }
    with pytest.raises(FmeaError, match=r"(?s)Modes.*ratings: none"):
        book(**sheets)
    assert [row.text(fields.CAUSE) for row in book("ratings: none", **sheets).rows] == ["Worn lip", "Grit"]


def test_a_legend_may_name_a_factor_as_a_column_would():
    legend = "등급|심각도 (S)|발생도 (O)|탐지도 (D)\n1|경미|희박|확실\n2~6|중간|보통|높음\n7~10|치명|빈번|낮음"
    assert len(book(FMEA=FMEA.format(""), Key=legend).reading.legends) == 3


def test_a_control_that_only_a_reference_verifies_is_announced():
    header = "Hazard|Hazardous situation|Harm|Severity|Probability|Risk control|Verification"
    document = book(Risks=f"{header}\nHeat|Case is hot|Burn|3|2|Cut-out|TR-12\nEdge|Lid cuts|Cut|2|2|Radius|Passed")
    assert any(str(notice.text).startswith("1 risk control counted as verified") for notice in document.notices)


def test_a_title_is_no_part_of_the_header_of_complaints():
    header = "Complaint No.|Date|Description|PFMEA row|Status"
    rows = [line.split("|") for line in ["Customer complaints", "", header, "8D-1|2026-06-09|Rust on lid|2|Open"]]
    fmea = [line.split("|") for line in FMEA.format("").split("\n")]
    project = load(workbook(PFMEA=fmea, Complaints=rows), name="book.xlsx")
    assert project.documents[-1].reading.tables[0].header_lines == (3, 3)
