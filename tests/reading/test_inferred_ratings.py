"""What is inferred from prose is narrow, and is never inferred in silence."""

import pytest

from tests.reading.test_side_tables_and_marks import HEADER, ROWS, done, page, sheet, texts
from tests.support import as_csv, loud, read

NEW = ["New S", "New O", "New D"]


def quiet(document):
    return " ".join(str(notice.text) for notice in document.notices if not notice.loud)


def with_column(heading, *cells):
    return [[*row, cell] for row, cell in zip([HEADER, *ROWS], [heading, *cells], strict=True)]


@pytest.mark.parametrize(
    "text",
    [
        "Replace diode D3 → D2",
        "Print a larger label (A4→A3)",
        "Update drawing Rev. D 3→2",
        "Wall thickness D 3→5",
        "Does not reduce occurrence from 4 to 2",
        "If approved, O 4→2",
        "O 4→2 nicht erreicht",
        "O 4→2?",
        "O 4→2-3",
        "Reseal (O 4→2); redesign (O 4→1)",
        "Reduce occurrence from 4 to 2 ppm",
        "Reduce probability to 1 in 1000",
        "Escalate when O 4 > 3",
        "Audit all with severity 8 to 10",
        "See FM-2, O 4→2",
        "Target P=2 MPa",
    ],
)
def test_other_numbers_in_a_text_are_no_ratings(text):
    assert not sheet(["Action", "Status"], text, "Done").rows[0].revised


@pytest.mark.parametrize(
    "text", ["Stop if torque is low (O 4→2)", "Reseal or replace; O 4→2", "O: 4→2 = 48", "更换密封，发生度4→2"]
)
def test_a_plain_change_is_still_a_rating(text):
    assert sheet(["Action"], text).rows[0].revised == {"occurrence": 2}


@pytest.mark.parametrize(
    ("heading", "text"),
    [("New size", "2x3x4 = 24"), ("Rev", "B: 2"), ("Final test", "D=2"), ("Target", "S1, D2"), ("Notes", "O 4→6")],
)
def test_other_columns_give_no_ratings(heading, text):
    assert not sheet(["Action", "Status", "Due", heading], "Reseal", "Done", "2025-01-30", text).rows[0].revised


def test_a_blank_in_a_column_of_new_ratings_stays_blank():
    assert not sheet(["Action", "Status", *NEW], "Reseal (O 4→2)", "Done", "", "", "").rows[0].revised


def test_a_prediction_from_a_text_gets_a_notice():
    document = sheet(["Action", "Status"], "Reseal (O 4→2)", "Open")
    assert ("taken from the text at sheet.csv:2, column J" in quiet(document), loud(document)) == (True, "")


def test_a_current_rating_from_a_text_gets_a_warning_whose_setting_turns_it_off():
    cells, setting = (["Action", "Status"], "Reseal (O 4→2)", "Done"), "columns: {revised_occurrence: []}"
    assert "current ratings of row FM-1" in loud(sheet(*cells))
    assert setting in loud(sheet(*cells))
    document = sheet(*cells, settings=setting)
    assert (document.rows[0].revised, loud(document)) == ({}, "")


@pytest.mark.parametrize(("name", "is_said"), [("Seal leak", True), ("Winding overheats", False)])
def test_a_join_by_other_words_names_its_cells(name, is_said):
    document = page([["Failure mode", "Action"], [name, "Mend it"]])
    assert ("not by an id, at page.md:13, column A" in quiet(document)) == is_said


@pytest.mark.parametrize(("status", "is_warned"), [("Done", True), ("Open", False)])
def test_a_current_rating_that_is_joined_by_words_gets_a_warning(status, is_warned):
    document = page([["Issue", "Action", "Status", "New O", "New D"], ["Seal leak", "Reseal", status, 2, 3]])
    assert (document.rows[0].revised["occurrence"], "without an id" in loud(document)) == (2, is_warned)


@pytest.mark.parametrize(
    ("table", "fmea"),
    [
        ([["Item", "Failure mode", "Action"], ["Gearbox", "Seal leaks", "Reseal"]], [HEADER, *ROWS]),
        ([["Issue", "Action"], ["Pump winding overheats", "Cool"]], [HEADER, *ROWS]),
        ([["Action", "Owner"], ["Descale all except FM-2", "Shop"]], [HEADER, *ROWS]),
        ([["Action", "Owner", "Notes"], ["Clean the fan", "Shop", "after FM-1"]], [HEADER, *ROWS]),
        ([["Priority", "Action", "Owner"], [1, "Cool", "QA"], [2, "Descale", "QA"]], with_column("Priority", 2, 1, 3)),
        ([["Step No.", "Action"], [1, "Form a team"], [2, "Buy"]], with_column("Step No.", 1, 2, 3)),
    ],
)
def test_a_likeness_by_chance_joins_nothing(table, fmea):
    document = page(table, fmea=fmea)
    assert (any(texts(document)), "names no single row" in loud(document)) == (False, True)


def test_the_status_of_a_review_is_not_that_of_an_action():
    fmea = with_column("Action", "Reseal", "Descale", "Cool")
    assert done(page([["ID", "Status"], ["FM-1", "Complete"]], title="Rating review", fmea=fmea)) == [False]


def test_the_same_words_in_another_order_are_another_action():
    fmea = with_column("Action", "Move the sensor from inlet to outlet", "", "")
    assert len(texts(page([["ID", "Action"], ["FM-1", "Move the sensor from outlet to inlet"]], fmea=fmea))[0]) == 2


@pytest.mark.parametrize(
    "text",
    [
        "Add a full check (done by operator)",
        "Inspección (realizada por calidad)",
        "Add the states open, completed",
        "Add a button [Done]",
        "DONE: ordered a new seal",
        "Done: design, to do: build",
        "[x] Reseal - cancelled",
        "Reseal, budget approved ✓",
    ],
)
def test_a_mark_about_something_else_completes_nothing(text):
    assert done(sheet(["Action"], text)) == [False]


@pytest.mark.parametrize(
    ("heading", "text"),
    [
        ("Comments", "Complete June"),
        ("Comments", "6月完成"),
        ("Review comments", "Done"),
        ("Status", "Delivered"),
        ("Status", "Handled by supplier"),
        ("Status", "In place this year"),
        ("Status", "Up and running Q3"),
    ],
)
def test_a_plan_or_a_step_completes_nothing(heading, text):
    assert done(sheet(["Action", heading], "Reseal", text)) == [False]


@pytest.mark.parametrize(
    ("heading", "text", "expected"),
    [
        ("Status", "Drawing updated", True),
        ("Status", "Deadline changed", False),
        ("Status", "Termin geändert", False),
        ("Status", "Request issued", False),
        ("Action taken", "Put up for approval", False),
        ("Action taken", "PO signed", False),
    ],
)
def test_new_ratings_confirm_only_an_account_of_the_work(heading, text, expected):
    assert done(sheet(["Action", heading, *NEW], "Update the drawing", text, 8, 2, 3)) == [expected]


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("Run to failure", 0),
        ("Run to failure, stock a spare", 1),
        ("No PM - create one", 1),
        ("Maintain barrier", 1),
        ("Add a sensor\nSupplier quote received", 1),
        ("Add a sensor\nHigh priority", 1),
    ],
)
def test_an_action_is_neither_swallowed_nor_split(text, count):
    assert len(sheet(["Action"], text).rows[0].actions) == count


def test_a_list_of_ids_and_fixes_is_read():
    assert texts(page([["ID", "Fix"], ["FM-2", "Descale the seat"]])) == [[], ["Descale the seat"], []]


@pytest.mark.parametrize(
    ("table", "doubt"),
    [
        ([["ID", "Old RPN", "New O", "New D", "New RPN"], ["FM-2", 189, 2, 3, 54]], "may give new ratings"),
        ([["ID", "New D"], ["FM-2", 3]], "may give new ratings"),
        ([["ID", "Next step"], ["FM-2", "Descale the seat"]], "actions"),
    ],
)
def test_a_short_list_under_the_rows_is_read_or_gets_a_warning(table, doubt):
    document = read(as_csv([HEADER, *ROWS, [], *table]))
    assert document.rows[1].actions or document.rows[1].revised or doubt in loud(document)


def test_a_list_of_other_things_gets_no_warning():
    assert not loud(page([["ID", "Drawing"], ["FM-2", "Sheet four"]], title="References"))


def test_a_control_that_is_copied_under_a_new_state_is_no_action():
    header = ["Fehlerfolge", "B", "Fehler", "Ursache", "Vermeidungsmaßnahmen", "A", "Entdeckungsmaßnahmen", "E", "V/T"]
    first = ["Bruch", 9, "Zu weich", "Spule krumm", "Anfangsstand: 20.02.2023\nLehre", 3, "Schliff", 6, ""]
    later = ["", "", "", "", "Änderungsstand: 17.01.2025\nLehre", 3, "Wirbelstrom", 2, "QS\nKW 19/24\nabgeschlossen"]
    document = read(as_csv([header, first, later]))
    assert (texts(document), done(document)) == ([["Wirbelstrom"]], [True])
