"""Columns and cells that look like one thing and may be another: statuses, raters, ids and ratings."""

import re

import pytest

from fmea_report.model.actions import Status
from tests.support import loud, ratings_of, read, workbook

FAILURES = ["Leak|Scrap|Worn seal|8|2|3", "Crack|Return|Overload|6|3|3", "Burr|Cut|Blunt tool|5|4|2"]
FAILURES += ["Dent|Return|Drop|4|4|2", "Rust|Return|Damp|3|4|2"]


def sheet(headings, *cells, settings=""):
    lines = [f"Failure mode|Effect|Cause|S|O|D|{headings}", *map("|".join, zip(FAILURES, cells, strict=False))]
    return read(workbook(FMEA=[line.split("|") for line in lines]), name="book.xlsx", settings=settings)


def statuses(document):
    return [action.status for row in document.rows for action in row.actions]


def remedies(document):
    return re.findall(r"set '(columns: \{.*?\})'", loud(document))


@pytest.mark.parametrize("hoped", ["Target status", "Desired status", "Planned status", "Soll-Status"])
def test_a_status_that_is_only_hoped_for_gives_way_to_the_true_one(hoped):
    document = sheet(f"Action|{hoped}|Current status", "Fit a seal|Closed|Open", "Add a rib|Closed|Closed")
    assert statuses(document) == [Status.OPEN, Status.COMPLETED]


def test_a_lone_target_status_completes_nothing_without_a_warning():
    document = sheet("Action|Target status", "Fit a seal|Closed", "Add a rib|Closed")
    assert statuses(sheet("Action|Target status", "Fit a seal|Closed", settings=remedies(document)[-1])) == [
        Status.OPEN
    ]


@pytest.mark.parametrize("heading", ["Action plan status", "Target / Status", "Plan status"])
def test_the_status_of_a_plan_is_no_hope(heading):
    assert statuses(sheet(f"Action|{heading}", "Fit a seal|Closed", "Add a rib|Open"))[0] == Status.COMPLETED


@pytest.mark.parametrize("heading", ["Tracker", "Latest state", "Audit May"])
def test_a_further_column_that_has_a_done_action_under_way_is_warned_of(heading):
    table = (f"Action|Status|{heading}", "Fit a seal|Done|In progress", "Add a rib|Done|Done")
    assert statuses(sheet(*table, settings=remedies(sheet(*table))[0])) == [
        Status.IMPLEMENTATION_PENDING,
        Status.COMPLETED,
    ]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Risk status", "Open"),
        ("Tracker", "Done"),
        ("Recurred?", "No"),
        ("Previous status", "Open"),
        ("PPAP", "Pending"),
    ],
)
def test_a_column_that_takes_nothing_back_is_not(heading, cell):
    assert loud(sheet(f"Action|Status|{heading}", f"Fit a seal|Done|{cell}", f"Add a rib|Done|{cell}")) == ""


def test_statuses_that_only_list_the_choices_are_warned_of():
    table = ("Action|Status", "Fit a seal|Open", "|In progress", "Change it|Done", "Add a pad|", "Oil it|")
    assert "drop-down" in loud(sheet(*table))
    assert set(statuses(sheet(*table, settings=remedies(sheet(*table))[-1]))) == {Status.OPEN}


def test_three_actions_may_have_three_statuses():
    assert loud(sheet("Action|Status", "Fit a seal|Open", "Add a rib|In progress", "Change it|Done", "n/a|")) == ""


@pytest.mark.parametrize(("status", "is_told"), [("Done", True), ("1. Done\n2. Done", False), ("Open", False)])
def test_one_word_for_done_over_several_actions_is_told_of(status, is_told):
    document = sheet("Action|Status", f"1. Fit a seal\n2. Add a test|{status}")
    assert any("completes several" in str(notice.text) for notice in document.notices) == is_told


def groups(first, second, settings=""):
    lines = [["Failure mode", "Cause", first, "", "", second, "", ""], ["", "", *"SODSOD"]]
    lines += [["Leak", "Worn seal", 8, 2, 3, 8, 6, 3], ["Crack", "Overload", 6, 3, 3, 6, 3, 7]]
    return read(workbook(FMEA=lines), name="book.xlsx", settings=settings)


@pytest.mark.parametrize("names", [("Line 1", "Line 2"), ("Day shift", "Night shift"), ("Werk Nord", "Werk Süd")])
def test_ratings_of_different_things_are_not_averaged_silently(names):
    assert "different things" in loud(groups(*names))
    assert ratings_of(groups(*names, settings=remedies(groups(*names))[-1])) == [[8, 6, 3], [6, 3, 7]]


@pytest.mark.parametrize(
    "names", [("Line lead", "Shift supervisor"), ("Quality", "Production"), ("Site A rep", "Site B rep")]
)
def test_roles_are_raters(names):
    assert (ratings_of(groups(*names)), loud(groups(*names))) == ([[8, 4, 3], [6, 3, 5]], "")


def test_cited_sources_are_no_ids():
    assert [row.id for row in sheet("References", "[1][2]", "[3]").rows] == ["1", "2"]


@pytest.mark.parametrize("written", ["~4", "≈ 4", "ca. 4", "4<sup>1</sup>", "4 (→2)"])
def test_a_rating_may_be_an_estimate_or_have_a_mark(written):
    page = f"|Failure mode|Cause|S|O|D|\n|-|-|-|-|-|\n|Leak|Worn seal|8|{written}|3|\n|Crack|Overload|6|3|3|\n"
    assert ratings_of(read(page, name="page.md")) == [[8, 4, 3], [6, 3, 3]]


@pytest.mark.parametrize(
    ("cell", "status"),
    [
        ("Engineering\nCompleted on 2023-07-03", Status.COMPLETED),
        ("Engineering\nComplete 2023-07-03", Status.OPEN),
        ("Engineering\nTo be completed on 2023-07-03", Status.OPEN),
        ("Engineering\nCompleted by 2023-07-03", Status.OPEN),
    ],
)
def test_the_day_of_completion_may_stand_under_the_owner(cell, status):
    (action,) = sheet("Action|Responsibility and target date", f"Fit a seal|{cell}").rows[0].actions
    assert (action.status, bool(action.completed.readings)) == (status, status == Status.COMPLETED)


def test_running_to_failure_is_no_action():
    assert statuses(sheet("Action", "RUN TO FAIL", "Fit a seal")) == [Status.OPEN]
