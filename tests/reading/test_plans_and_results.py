"""What is only planned completes nothing, and what stands beside an action is no further action."""

import pytest

from fmea_report.model.fields import FAILURE_MODE
from tests.reading.test_by_place import completed, sheet
from tests.reading.test_false_friends import meaning_under
from tests.reading.test_side_tables_and_marks import done, texts
from tests.reading.test_side_tables_and_marks import sheet as with_cells
from tests.support import as_csv, read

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
