"""An everyday edit to a worksheet changes only what it touches: no row goes missing, and no column changes meaning."""

import io
import random

import openpyxl
import pytest
from openpyxl.cell import MergedCell

from fmea_report.model import fields
from fmea_report.model.actions import Status
from tests.reading.test_corpus import CORPUS, EXPECTED
from tests.support import loud, ratings_of, read, workbook


@pytest.mark.parametrize("name", [name for name in EXPECTED if name.endswith(".xlsx")])
def test_a_row_whose_ratings_are_cleared_is_still_listed(name):
    before = read((CORPUS / name).read_bytes(), name)
    book = openpyxl.load_workbook(CORPUS / name, data_only=True)
    row = random.Random(name).choice(before.rated)
    for field, position in row.layout.positions.items():
        cell = book[row.layout.sheet.name].cell(row.line, position + 1)
        if field.meaning in (fields.OCCURRENCE, fields.DETECTION, "rpn") and not isinstance(cell, MergedCell):
            cell.value = None
    book.save(edited := io.BytesIO())
    assert [each.source for each in read(edited.getvalue(), name).rows] == [each.source for each in before.rows]


def sheet(*lines):
    return read(workbook(FMEA=[line.split("|") for line in lines]), name="book.xlsx")


def modes(document):
    return [row.text(fields.FAILURE_MODE) for row in document.rows]


def statuses(document):
    return [action.status for row in document.rows for action in row.actions]


def test_an_unrated_row_beside_a_legend_is_a_row():
    document = sheet(
        "Failure mode|Cause|S|O|D||Rating|Severity|Occurrence",
        "Leak|Worn seal|||||1|Slight|Rare",
        "Crack|Overload|3|2|2||2|Serious|Yearly",
        "Burr|Blunt tool|2|3|1||3|Fatal|Weekly",
    )
    assert (modes(document), document.scale) == (["Leak", "Crack", "Burr"], 3)


def test_an_unrated_row_over_ratings_that_count_down_heads_no_legend():
    document = sheet(
        "Failure mode|Cause|Effect|S|O|D|Single point?",
        "Leak|Worn seal|Scrap|8|7|4|Y",
        "Stall|Overload|Loss of function||||N",
        "Crack|Drop|Return|6|3|5|N",
        "Burr|Blunt tool|Cut|7|2|5|N",
        "Dent|Drop|Return|6|1|4|Y",
    )
    assert (modes(document), document.reading.legends) == (["Leak", "Stall", "Crack", "Burr", "Dent"], ())


def test_numbered_steps_with_an_unrated_row_are_no_legend():
    document = sheet(
        "Step|Failure mode (what could go wrong?)|Cause (why would it?)|Occurrence (1-10)|Severity (1-10)",
        "1. Weigh|Wrong unit|Two scales||",
        "2. Order|Wrong drug|Alike names|3|7",
        "3. Give|Too late|Short of staff|4|6",
    )
    assert (modes(document), loud(document).count("legend")) == (["Wrong unit", "Wrong drug", "Too late"], 0)


def test_an_unrated_row_with_a_letter_for_its_class_is_no_header():
    document = sheet(
        "No.|Type|Failure mode|Cause|Control|Likelihood|Severity",
        "1|B|Lid open|Head too cold|Squeeze test|3|7",
        "2|B|Slow cooling|Tunnel full|Probe each pallet||",
    )
    assert modes(document) == ["Lid open", "Slow cooling"]


@pytest.mark.parametrize("heading", ["MTTR (h)", "Downtime [h]"])
def test_a_unit_is_no_letter_of_a_rating(heading):
    document = sheet(
        f"Failure mode|Sev|Prob|Det|Action|New Sev|New Prob|New Det|{heading}",
        "Leak|9|3|3|Fit a seal|9||2|7",
        "Crack|8|3|3|Add a rib|8||2|4",
    )
    assert [row.revised.get("occurrence") for row in document.rows] == [None, None]


def test_new_ratings_are_read_though_one_of_their_columns_is_still_blank():
    document = sheet(
        "Failure mode|S|Initial state|||Changed state|||",
        "||O|D|RPN|Measure|O|D|RPN",
        "Stall|5|6|3|90|Use other grease||2|60",
        "Hum|5|4|3|60|Add a damper||1|20",
    )
    assert [row.revised for row in document.rows] == [{"detection": 2}, {"detection": 1}]


def test_the_new_rpn_is_headed_as_the_first_even_where_it_is_no_product():
    document = sheet(
        "故障モード|現状||||対策|対策後|||",
        "|影響度|発生度|検出度|重要度||影響度|発生度|検出度|重要度",
        "漏れ|4|3|3|36|シール交換||2|1|8",
        "割れ|5|2|4|40|リブ追加||1|2|10",
        "バリ|3|4|2|24|工具交換||1|2|6",
    )
    assert [row.revised.get("severity") for row in document.rows] == [None] * 3


@pytest.mark.parametrize("order", ["S|O|D", "O|S|D", "S|D|O"])
def test_a_word_for_both_control_and_action_is_the_action_after_the_ratings(order):
    assert statuses(sheet(f"Failure mode|影響|{order}|RPN|対策", "Leak|Scrap|8|3|2|48|シール交換")) == [Status.OPEN]


@pytest.mark.parametrize("heading", ["Date added", "Last changed", "Customer informed"])
def test_a_date_that_only_keeps_the_record_completes_nothing(heading):
    document = sheet(f"Failure mode|S|O|D|Action|Due|{heading}", "Leak|8|3|2|Fit a seal|2031-03-04|2025-01-14")
    assert statuses(document) == [Status.OPEN]


def test_actions_beyond_a_blank_column_are_no_legend_for_having_a_source():
    document = sheet(
        "Failure mode|S|O|D||Recommended action for this failure|Owner|Source",
        "Leak|8|3|2||Fit a seal|Quality|Audit",
    )
    assert statuses(document) == [Status.OPEN]


def test_where_a_row_came_from_is_not_its_cause():
    document = sheet("Failure mode|Source|Effect|S|O|D", "Leak|Audit|Scrap|8|3|2", "Crack|Complaint|Return|7|3|2")
    assert [row.text(fields.CAUSE) for row in document.rows] == ["", ""]


def test_statuses_with_notes_in_a_table_of_their_own_are_not_dropped_silently():
    fmea = [["ID", "Failure mode", "S", "O", "D", "Action"], ["F-1", "Leak", 8, 3, 2, "Fit a seal"]]
    fmea.append(["F-2", "Crack", 7, 3, 2, "Add a rib"])
    follow_up = [["ID", "Status", "Notes"], ["F-1", "Fixed", "New supplier"], ["F-2", "Open", "Quote due"]]
    document = read(workbook(FMEA=fmea, Later=follow_up), name="book.xlsx")
    assert (ratings_of(document)[0], "was not read" in loud(document)) == ([8, 3, 2], True)


def test_a_column_s_number_under_a_group_is_no_scale():
    document = sheet("Failure mode|Before|||", "|7. Severity|8. Occurrence|9. Detection|10. RPN", "Leak|9|4|6|216")
    assert document.scale == 10


def test_a_heading_may_be_wrapped():
    table = ("Failure mode|Hazardous{}situation|Harm|S|P", "Ratchet skips|More drug given than shown|Faint|4|3")
    wrapped, plain = (sheet(*(line.format(gap) for line in table)) for gap in "\n ")
    assert [row.text(fields.HAZARD) for row in (*wrapped.rows, *plain.rows)] == ["More drug given than shown"] * 2


@pytest.mark.parametrize("foot", ["Confidential - do not distribute", "Reviewed by the team on 4 March"])
def test_a_line_at_the_foot_is_no_failure(foot):
    assert modes(sheet("Failure mode|Cause|S|O|D", "Leak|Worn seal|8|3|2", foot)) == ["Leak"]


def test_those_who_attended_are_no_row():
    document = sheet("Item|Failure mode|S|O|D", "Pump|Leak|8|3|2", "", "Attendees|Quality, Production")
    assert modes(document) == ["Leak"]


def test_an_unrated_failure_may_start_like_a_label():
    document = sheet("Failure mode|S|O|D|Action", "Leak|8|3|2|", "Date: wrong on label||||Add a check")
    assert modes(document) == ["Leak", "Date: wrong on label"]


def test_a_key_beside_the_table_gives_no_actions():
    document = sheet(
        "ID|Failure mode|Effect|Cause|S|O|D||Legend|Action|Owner",
        "F1|Leak|Scrap|Worn seal|8|3|2||Red|Stop the line|Plant manager",
        "F2|Crack|Return|Drop|7|3|2||Green|Go on|Line lead",
    )
    assert statuses(document) == []


def test_a_legend_may_have_a_heading_with_an_aside():
    legend = [["Severity", "Name", "Action (if any)"], *([level, f"Grade {level}", "Report"] for level in range(1, 11))]
    book = workbook(FMEA=[["Failure mode", "S", "O", "D"], ["Leak", 4, 3, 2]], Scales=legend)
    assert read(book, name="book.xlsx").scale == 10


@pytest.mark.parametrize("row", ["Nozzles|Do not distribute evenly", "Attendees|Arrive late"])
def test_an_unrated_row_at_the_foot_stays_a_row(row):
    assert modes(sheet("Item|Failure mode|S|O|D", "Pump|Leak|8|3|2", "", row))[1:] == [row.split("|")[1]]


def test_a_second_header_may_start_with_a_number():
    first = ("ID|Item|Failure mode|Effect|Cause|S|O|D", "F1|Pump|Leak|Wet floor|Worn seal|8|3|4")
    assert modes(sheet(*first, "", "2|Failure mode|Cause|S|O|D", "G1|Rust|Water|4|3|2")) == ["Leak", "Rust"]


def test_two_experts_over_their_ratings_are_raters():
    rows = [["Failure mode", "Process expert", "", "", "Quality expert"], ["", *"SODSOD"], ["Leak", 8, 2, 3, 8, 4, 3]]
    assert ratings_of(read(workbook(["A1:A2", "B1:D1", "E1:G1"], FMEA=rows), name="book.xlsx")) == [[8, 3, 3]]
