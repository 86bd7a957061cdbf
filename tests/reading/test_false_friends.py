"""Columns and tables that are headed like one thing, and hold another."""

import json

import pytest

from fmea_report import FmeaError
from tests.reading.books import Tab, xlsx
from tests.reading.test_by_place import completed, sheet
from tests.reading.test_side_tables_and_marks import page, texts
from tests.support import as_csv, fmea, loud, ratings_of, read, workbook

DETAILS = ["owner", "target_date", "status", "completion_date"]


def meaning_under(heading, document):
    (column,) = (each for each in document.reading.tables[0].columns if each.heading.endswith(heading))
    return column.field.setting if column.field.meaning else ""


@pytest.mark.parametrize("column", [("Impact", 3, 2, 1), ("Project impact", "Major", "Minor", "Major")])
def test_an_actions_impact_is_no_new_severity(column):
    document = read(sheet(last=column))
    assert ratings_of(document) == [[8, 2, 3], [6, 5, 7], [4, 3, 2]]
    assert not any(row.revised for row in document.rows)


@pytest.mark.parametrize(("first", "later"), [("Severity", "Severity"), ("Impact", "Impact"), ("S", "New impact")])
def test_a_lone_new_severity_is_still_read(first, later):
    document = read(sheet(severity=(first, 8, 6, 4), last=(later, 3, 2, 1)))
    assert [row.revised["severity"] for row in document.rows] == [3, 2, 1]


def test_a_ranking_of_the_failure_rate_is_the_occurrence():
    assert ratings_of(read(sheet(occurrence=("Failure rate ranking", 2, 5, 3))))[0] == [8, 2, 3]
    with pytest.raises(FmeaError, match="occurrence"):
        read(sheet(without=["rpn"], occurrence=("Failure rate", 2, 5, 3)))


@pytest.mark.parametrize(
    ("place", "column"),
    [
        ("last", ("Raters (n)", 6, 6, 5)),
        ("detection_control", ("Existing control measure?", "N", "N", "N")),
        ("last", ("New risks introduced?", "Yes", "No", "No")),
    ],
)
def test_a_count_or_an_answer_is_only_kept(place, column):
    document = read(sheet(without=[*DETAILS, "prevention_control"], **{place: column}))
    assert (meaning_under(column[0], document), any(completed(document))) == ("", False)


def test_the_colour_of_an_rpn_is_no_control_and_no_status():
    header = ["Failure mode", "Effect", "Cause", "S", "O", "D", "RPN", "Level", "Action", "S", "O", "D", "RPN", "Light"]
    rows = [
        ["Leak", "Oil on floor", "Worn lip", 8, 4, 5, 160, "AMBER", "Fit a seal", 8, 2, 2, 32, "GREEN"],
        ["Hum", "Loud cabin", "Dented race", 5, 3, 2, 30, "GREEN", "Fit a shim", 5, 1, 2, 10, "GREEN"],
    ]
    document = read(as_csv([header, *rows]))
    assert [meaning_under(each, document) for each in ("Level", "Light")] == ["", ""]


def test_a_line_that_numbers_the_columns_has_no_say_in_their_meanings():
    header = ["Failure mode", "Cause", "S", "O", "D", "Action", "Responsibility / Target"]
    rows = [["Leak", "Worn lip", 8, 4, 3, "Fit a seal", day] for day in ("2027-01-10", "2027-02-10", "Q3")]
    document = read(as_csv([header, range(1, 8), *rows]))
    assert (document.rows[0].actions[0].target.text, document.rows[0].actions[0].owner) == ("2027-01-10", "")


def test_detection_in_words_with_remarks_is_warned_of():
    words = ("Detection", "Low (no sensor)", "High (alarm)", "Medium (weekly round)")
    assert "rates detection in words" in loud(read(sheet(without=["rpn"], detection=words)))


@pytest.mark.parametrize(
    ("table", "is_warned"),
    [
        ([["Failure mode", "Cause", "Effect"], ["Belt snaps", "Old rubber", "Stops"]], True),
        ([["Failure mode", "Cause", "Effect"], ["Winding overheats", "Blocked fan", "Stops"]], False),
        ([["Failure mode", "Effect", "RPN"], ["Motor too hot", "Stops", 50]], False),
    ],
)
def test_further_failures_with_no_ratings_do_not_vanish_quietly(table, is_warned):
    assert ("lists failure modes but no severity or occurrence" in loud(page(table, title="Belts"))) == is_warned


def test_an_action_that_a_row_cites_twice_counts_once():
    content = """
    failure_modes:
      - {mode: Leak, severity: 8, actions: [A-1], causes: [{cause: Wear, occurrence: 4, detection: 3, actions: [A-1]}]}
    actions:
      - {id: A-1, description: Fit a seal, owner: Design, status: open}
    """
    assert texts(read(content, "sheet.yaml")) == [["Fit a seal"]]


def test_init_does_not_lift_the_doubt_of_a_hidden_status(tmp_path):
    header = ["Failure mode", "Cause", "S", "O", "D", "Action", "Status", "In CMMS?"]
    rows = [["Leak", "Worn lip", 8, 4, 3, "Fit a seal", "Open", "Yes"], ["Hum", "Dent", 5, 3, 2, "Shim", "Open", "No"]]
    (tmp_path / "book.xlsx").write_bytes(xlsx(Tab("FMEA", [header, *rows], hidden_columns=(6,))))
    fmea("init", "book.xlsx", cwd=tmp_path)
    ranked = json.loads(fmea("rank", "fmea.yml", "--format", "json", cwd=tmp_path).stdout)
    assert "completed" not in [action["status"] for row in ranked["rows"] for action in row["actions"]]


@pytest.mark.parametrize(("title", "rows", "is_warned"), [("Second pass", 5, True), ("After mitigation", 3, False)])
def test_a_table_that_rates_the_same_failures_again_is_joined_or_warned_of(title, rows, is_warned):
    again = [["Failure mode", "S", "O", "D"], ["Winding overheats", 5, 2, 2], ["Fails to open on demand", 9, 2, 3]]
    document = page(again, title=title)
    assert (len(document.rows), "rates earlier failures again" in loud(document)) == (rows, is_warned)


def test_the_maxima_beside_a_table_are_no_new_ratings():
    maxima = {name: (f"Max {name}", 8, 6, 4) for name in "SOD"}
    assert not any(row.revised for row in read(sheet(**maxima)).rows)


def test_the_lists_of_the_drop_downs_are_no_further_failures():
    fmea = [["Failure mode", "Cause", "S", "O", "D"], ["Leak", "Worn lip", 8, 4, 3]]
    lists = [["Failure mode", "Cause"], ["Crack", "Fatigue"], ["Rust", "Salt"]]
    assert loud(read(workbook(FMEA=fmea, Lists=lists), "book.xlsx")) == ""


def test_the_letters_and_bare_words_under_groups_are_read_by_them():
    top = ["Failure mode", "Cause", "S", "Current controls", None, None, None, "Action plan", None, None, "New O"]
    under = [None, None, None, "Prevention", "O", "Detection", "D", "Task", "Owner", "Target"]
    row = ["Leak", "Worn lip", 8, "Yearly change", 4, "Leak test", 3, "Fit a seal", "Design", "2027-01-10", 2]
    merged = ["A1:A2", "B1:B2", "C1:C2", "D1:G1", "H1:J1", "K1:K2"]
    document = read(workbook(merged, FMEA=[top, under, row]), "book.xlsx")
    assert (ratings_of(document), texts(document)) == ([[8, 4, 3]], [["Fit a seal"]])
    assert document.rows[0].actions[0].target.text == "2027-01-10"


def test_a_yes_to_another_question_completes_nothing_but_is_warned_of():
    document = read(sheet(without=["status", "completion_date"], last=("Spares held", "Yes", "No", "Yes")))
    assert not any(completed(document))
    assert "'Spares held'" in loud(document)
