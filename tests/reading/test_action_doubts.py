"""Where the team may count its actions otherwise than we do, we say so."""

from datetime import date

import pytest

from tests.reading.test_side_tables_and_marks import HEADER, ROWS, done, page, sheet, texts
from tests.support import as_csv, loud, review

WITH_ACTIONS = [[*HEADER, "Action"], [*ROWS[0], "Fit a double seal and test it"], [*ROWS[1], ""], [*ROWS[2], ""]]


@pytest.mark.parametrize("action", ["Added a second seal", "Replaced the lip", "Leak fixed in this release"])
def test_an_action_told_as_done_stays_open_with_a_warning(action):
    document = sheet(["Action"], action)
    assert done(document) == [False]
    assert "read like work that was done" in loud(document)


@pytest.mark.parametrize(
    "cells",
    [
        ("Add a second seal", ""),
        ("Fixed guard", ""),
        ("Verify that all have been trained", ""),
        ("Added a second seal", "Open"),
    ],
)
def test_an_order_or_a_stated_status_needs_no_such_warning(cells):
    assert loud(sheet(["Action", "Status"], *cells)) == ""


def test_an_unclear_status_that_holds_back_new_ratings_is_warned_of():
    headings = ["Action", "Action taken", "New S", "New O", "New D"]
    document = sheet(headings, "Fit a seal", "Parts ordered", 8, 2, 3)
    assert done(document) == [False]
    assert "their new ratings stay predicted: sheet.csv:2." in loud(document)
    assert loud(sheet(headings, "Fit a seal", "Parts ordered", "", "", "")) == ""


def test_a_mark_under_a_status_that_several_actions_share_is_warned_of():
    document = sheet(["Action", "Status"], "1. Fit a seal (done)\n2. Test it", "In progress")
    assert done(document) == [False, False]
    assert "marked as done within their own text" in loud(document)


@pytest.mark.parametrize(("day", "is_ahead"), [(date(2091, 3, 4), True), (date(2021, 3, 4), False)])
def test_the_day_of_a_mark_is_checked_against_the_reports(day, is_ahead):
    reviewed = review(as_csv([[*HEADER, "Action"], [*ROWS[0], f"Fit a seal (done {day})"]]))
    assert reviewed.document.rows[0].actions[0].completed.readings == (day,)
    assert ("closed-in-future" in {each.rule for each in reviewed.findings}) == is_ahead


def test_a_listed_action_like_the_rows_own_counts_with_a_warning():
    document = page([["ID", "Action", "Status"], ["FM-1", "Double seal retrofit", "Done"]], fmea=WITH_ACTIONS)
    assert texts(document)[0] == ["Fit a double seal and test it", "Double seal retrofit"]
    assert "resemble one that their row has already" in loud(document)


@pytest.mark.parametrize(("listed", "count"), [("Fit a double seal and test it", 1), ("Add a drip tray", 2)])
def test_one_that_is_worded_alike_or_is_another_needs_none(listed, count):
    document = page([["ID", "Action", "Status"], ["FM-1", listed, "Done"]], fmea=WITH_ACTIONS)
    assert (len(texts(document)[0]), loud(document)) == (count, "")


@pytest.mark.parametrize("heading", ["Status", "Action taken"])
@pytest.mark.parametrize(
    ("said", "is_done"),
    [
        ("Implemented as planned", True),
        ("Completed on schedule", True),
        ("Wie geplant umgesetzt", True),
        ("Not implemented as planned", False),
        ("To be implemented as planned", False),
        ("Partly implemented as proposed", False),
        ("On schedule", False),
        ("Going as planned", False),
    ],
)
def test_work_that_was_done_as_planned_is_no_plan(heading, said, is_done):
    document = sheet(["Action", heading, "New O"], "Fit a seal", said, 2)
    assert (done(document), document.rows[0].actions[0].is_open) == ([is_done], not is_done)
