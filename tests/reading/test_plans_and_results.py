"""What is only planned completes nothing, and what stands beside an action is no further action."""

import pytest

from fmea_report.model.fields import FAILURE_MODE
from tests.reading.test_by_place import completed, sheet
from tests.reading.test_false_friends import meaning_under
from tests.reading.test_side_tables_and_marks import done, texts
from tests.reading.test_side_tables_and_marks import sheet as with_cells
from tests.support import as_csv, loud, read, workbook

DAYS = ("2027-01-10", "2027-02-10", "2027-03-10")
TAKEN = ("Actions taken", "Cut-out fitted", "", "")
ACTIONS = [["Fit a cut-out"], ["Log the current"], ["Weigh each batch"]]


@pytest.mark.parametrize(
    "heading",
    [
        "Proposed completion date",
        "Projected completion",
        "Date to be completed",
        "Completion deadline",
        "Committed closure date",
        "Termine di realizzazione",
        "Go-live date",
        "Erledigt bis",
        "Completion ETA",
        "Completion date",
    ],
)
def test_the_only_date_before_a_blank_action_taken_is_the_target(heading):
    document = read(sheet(without=["status", "completion_date"], target_date=(heading, *DAYS), last=TAKEN))
    assert [row.actions[0].target.text for row in document.rows] == list(DAYS)
    assert not any(completed(document))


@pytest.mark.parametrize("heading", ["Completion date", "Date completed", "Actual completion date"])
def test_the_date_of_only_those_that_were_taken_completes_them(heading):
    document = read(sheet(without=["status", "completion_date"], target_date=(heading, DAYS[0], "", ""), last=TAKEN))
    assert completed(document) == [True, False, False]


@pytest.mark.parametrize("heading", ["Revised completion date", "Extended completion date"])
def test_a_date_that_was_put_off_is_the_target(heading):
    document = read(sheet(without=["status"], completion_date=(heading, "2027-06-01", "", "")))
    assert (document.rows[0].actions[0].target.text, any(completed(document))) == ("2027-06-01", False)


@pytest.mark.parametrize("heading", ["Still open?", "Overdue?", "Outstanding"])
def test_a_yes_to_open_completes_nothing_and_a_no_takes_nothing_back(heading):
    assert completed(read(sheet(status=(heading, "No", "Yes", "No")))) == [True, False, False]


@pytest.mark.parametrize(
    ("taken", "is_done"),
    [
        ("Installed a sensor that will reject short parts", True),
        ("Added an interlock so the press will not cycle empty", True),
        ("Ordered a sensor that will reject short parts", False),
        ("Added to the plan, which will be done in May", False),
        ("Added a task so maintenance will fit it next week", False),
        ("Installed the bracket, sensor will follow", False),
        ("Trained one lead, which will roll out to all shifts", False),
        ("Design completed, installation as scheduled", False),
    ],
)
def test_what_finished_work_is_for_leaves_none_to_do(taken, is_done):
    assert done(with_cells(["Action", "Action taken", "New O"], "Fit a sensor", taken, 2)) == [is_done]


@pytest.mark.parametrize(
    ("column", "meaning"),
    [
        (("Controls implemented", "Cut-out fitted", "", ""), "evidence"),
        (("Strength of action", "High leverage", "Low leverage", "Low leverage"), ""),
        (("Resources needed for action", "Two days", "A data logger", "New scales"), ""),
        (("How will completion be verified?", "Line audit", "Test report", "Walk-down"), ""),
    ],
)
def test_a_column_about_the_action_is_no_part_of_it(column, meaning):
    document = read(sheet(last=column))
    assert (meaning_under(column[0], document), texts(document)) == (meaning, ACTIONS)


@pytest.mark.parametrize(
    ("heading", "cell", "is_an_action"),
    [
        ("Mitigation", "Standby pump starts by itself", False),
        ("Operator corrective action", "Switch to the standby pump", False),
        ("Mitigation", "Add a standby pump", True),
    ],
)
def test_what_is_in_place_before_a_recommendation_is_a_control(heading, cell, is_an_action):
    header = ["Failure mode", "Cause", "S", "O", "D", heading, "Recommendation"]
    rows = [["Leak", "Worn lip", 8, 4, 3, cell, "Fit a seal"], ["Hum", "Dent", 5, 3, 2, cell, ""]]
    assert bool(read(as_csv([header, *rows])).rows[1].actions) == is_an_action


@pytest.mark.parametrize(
    ("kinds", "named"),
    [
        (("Failure type", "Wear out", "Wear out", "Random failure"), "Failure mode"),
        (("Defect type", "Thermal", "Thermal", "Cosmetic"), "Potential failure mode"),
        (("Mode", "Auto", "Auto", "Manual"), "Failure"),
    ],
)
def test_the_kinds_before_the_failure_modes_are_not_taken_for_them(kinds, named):
    modes = ["Too hot", "Too cold", "Too thin"]
    document = read(sheet(function=kinds, failure_mode=(named, *modes)))
    assert [row.cells[FAILURE_MODE] for row in document.rows] == modes


@pytest.mark.parametrize(
    "column",
    [
        ("Complaint status", "Closed", "Closed", "Closed"),
        ("FMEA status", "Complete", "Complete", "Complete"),
        ("Date analysis completed", *DAYS),
    ],
)
def test_other_work_that_is_done_completes_no_action(column):
    assert not any(completed(read(sheet(without=["status", "completion_date"], last=column))))


def test_the_status_of_a_control_before_the_actions_is_not_theirs():
    document = read(sheet(without=["status"], detection_control=("Control status", "In place", "In place", "In place")))
    assert completed(document) == [True, False, False]


def test_a_status_whose_heading_we_know_only_in_part_completes_with_a_warning():
    document = read(sheet(without=["completion_date"], status=("Tooling status", "Done", "Open", "Open")))
    assert completed(document) == [True, False, False]
    assert "may be that of something else" in loud(document)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("Date completed", "2026-01-13\n-"), ("Date completed", "2026-01-13\nTBD"), ("Status", "#1 done")],
)
def test_a_cell_may_complete_only_the_first_of_two_actions(heading, cell):
    document = with_cells(["Action", "Due", heading], "Fit a seal\nTest the pump", "2026-03-15\n2026-04-20", cell)
    assert done(document) == [True, False]


@pytest.mark.parametrize("cell", ["2026-03-15 TBC", "2026-03-15 (tentative)"])
def test_a_tentative_date_completes_nothing(cell):
    assert done(with_cells(["Action", "Due", "Actual completion date"], "Fit a seal", "2026-03-01", cell)) == [False]


@pytest.mark.parametrize(
    ("heading", "cell", "target"),
    [
        ("Due", "2026-01-20\n2026-03-15", "2026-03-15"),
        ("Due", "20 Jan 2026, extended to 15 Mar 2026", "2026-03-15"),
        ("Due", "2026-03-15 (was 2026-01-20)", "2026-03-15"),
        ("Due", "2026-01-20, audit on 2026-03-15", "2026-01-20"),
        ("期限", "26/03/15", "2026-03-15"),
        ("期限", "R8.3.15", "2026-03-15"),
        ("Due", "26/03/15", "2015-03-26"),
    ],
)
def test_the_target_is_the_date_that_holds_now(heading, cell, target):
    (action,) = with_cells(["Action", heading], "Fit a seal", cell).rows[0].actions
    assert (action.target.iso, action.target.text) == (target, cell)


def test_the_tasks_of_a_tracker_are_the_actions_that_the_rows_cite():
    fmea = [["Failure mode", "Cause", "S", "O", "D", "Action ref"], ["Leak", "Worn lip", 8, 4, 3, "A-1"]]
    tracker = [["ID", "Task", "Owner", "Due date", "Status"], ["A-1", "Fit a seal", "Design", DAYS[0], "Open"]]
    assert texts(read(workbook(FMEA=fmea, Tracker=tracker), "book.xlsx")) == [["Fit a seal"]]


def test_a_revised_date_under_a_heading_for_completion_is_the_target():
    top = ["Failure mode", "Cause", "S", "O", "D", "Action", "Completion date", None]
    rows = [top, [*[None] * 6, "Target", "Revised"], ["Leak", "Worn lip", 8, 4, 3, "Fit a seal", *DAYS[:2]]]
    merged = ["G1:H1", *(f"{letter}1:{letter}2" for letter in "ABCDEF")]
    (action,) = read(workbook(merged, FMEA=rows), "book.xlsx").rows[0].actions
    assert (action.is_open, action.target.text) == (True, DAYS[1])


@pytest.mark.parametrize("place", ["function", "last"])
@pytest.mark.parametrize(
    "heading", ["Status (open / in review / done)", "Status/Comments", "Status Dec 2026", "Work order status"]
)
def test_an_aside_leaves_a_status_that_of_the_actions(place, heading):
    document = read(sheet(without=["status", "completion_date"], **{place: (heading, "Done", "Open", "Open")}))
    assert (completed(document), loud(document)) == ([True, False, False], "")


@pytest.mark.parametrize("heading", ["Date completed (required)", "Date closed in FMEA", "Date done by owner"])
def test_an_aside_leaves_a_completion_date_one(heading):
    assert completed(read(sheet(without=["status"], completion_date=(heading, DAYS[0], "", "")))) == [
        True,
        False,
        False,
    ]


@pytest.mark.parametrize("column", [("Implemented?", "Yes", "Yes", "Yes"), ("Status", *["Implemented"] * 3)])
def test_what_stands_between_a_control_and_its_rating_completes_no_action(column):
    control = ("Current controls", "Witness cones", "Ring test", "Density cup")
    changed = {"cause": control, "prevention_control": column}
    assert not any(completed(read(sheet(without=["status", "completion_date"], **changed))))


@pytest.mark.parametrize("cell", ["[ ] Done", "- [ ] Implemented", "☐ Complete", "☐ Open ☐ Done"])
def test_an_empty_box_before_a_word_for_done_completes_nothing(cell):
    assert done(with_cells(["Action", "Status"], "Fit a seal", cell)) == [False]


@pytest.mark.parametrize(
    ("heading", "cell", "is_done"),
    [
        ("Verification", "Seal test", False),
        ("Verification", "Seal test passed", True),
        ("Action taken", "Seal test", True),
    ],
)
def test_a_check_that_is_only_named_confirms_no_new_rating(heading, cell, is_done):
    assert done(with_cells(["Action", heading, "New O"], "Test the seal", cell, 2)) == [is_done]
