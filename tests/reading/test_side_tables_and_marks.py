"""Actions and new ratings find their row in the team's own words, and only plain evidence completes an action."""

import pytest

from fmea_report.model.actions import Status
from tests.support import as_csv, loud, read

HEADER = ["ID", "Item", "Failure mode", "Effect", "Cause", "S", "O", "D", "RPN"]
ROWS = [
    ["FM-1", "Pump", "Shaft seal leaks at high pressure", "Oil on floor", "Worn lip", 8, 4, 3, 96],
    ["FM-2", "Valve", "Fails to open on demand", "Overpressure", "Scale on seat", 9, 3, 7, 189],
    ["FM-3", "Motor", "Winding overheats", "Stops", "Blocked fan", 5, 5, 2, 50],
]


def page(*tables, title="Actions", fmea=(HEADER, *ROWS)):
    text = ""
    for name, (header, *lines) in [("FMEA", fmea), *((title, table) for table in tables)]:
        rows = ["| " + " | ".join(map(str, cells)) + " |" for cells in (header, ["---"] * len(header), *lines)]
        text += f"## {name}\n\n" + "\n".join(rows) + "\n\n"
    return read(text, "page.md")


def sheet(headings, *cells, settings=None):
    """The first row has these further cells, and the second an open action."""
    rows = [[*HEADER, *headings], [*ROWS[0], *cells], [*ROWS[1], "Descale the seat", *[""] * (len(cells) - 1)]]
    return read(as_csv(rows), settings=settings)


def texts(document):
    return [[action.text for action in row.actions] for row in document.rows]


def done(document):
    return [action.status == Status.COMPLETED for action in document.rows[0].actions]


@pytest.mark.parametrize("heading", ["Failure mode", "Issue", "Top risk"])
@pytest.mark.parametrize("name", ["Pump seal leak", "Seal leakage", "Worn lip", "Leaking shaft seal", "Seal (FM-1)"])
def test_a_list_may_shorten_the_failure(heading, name):
    document = page([[heading, "Action", "Owner"], [name, "Fit a seal", "Design"], ["Motor overheating", "Cool", "QA"]])
    assert (texts(document), loud(document)) == ([["Fit a seal"], [], ["Cool"]], "")


@pytest.mark.parametrize(
    "name",
    ["Valve fails to close", "Winding overflows", "Seal does not leak", "Pressure", "Tank leaks", "FM-1 to FM-3"],
)
def test_another_failure_joins_no_row(name):
    document = page([["Failure mode", "Action", "Status"], [name, "Fit a seal", "Done"]])
    assert (texts(document), "names no single row" in loud(document)) == ([[], [], []], True)


def test_a_name_that_fits_two_failures_joins_neither():
    other = ["FM-4", "Gearbox", "Lid seal leaks", "Oil on floor", "Warped lid", 4, 4, 3, 48]
    document = page([["Failure mode", "Action"], ["Seal leak", "Fit a seal"]], fmea=[HEADER, *ROWS, other])
    assert not any(texts(document))


@pytest.mark.parametrize(
    "table",
    [
        [["Priority", "RPN", "Action"], [1, 189, "Descale"], [2, 96, "Reseal"]],
        [["Failure mode", "RPN", "Action"], ["Valve sticks, not open", 189, "Descale"], ["Seal drips", 96, "Reseal"]],
        [["Rank", "Action", "Owner"], [1, "Descale", "Shop"], [2, "Reseal", "Shop"]],
        [["ID", "Action"], ["FM-2 (189)", "Descale"], ["FM-1 (96)", "Reseal"]],
    ],
)
def test_a_rank_or_an_rpn_may_single_out_the_row(table):
    fmea = [[*row, rank] for row, rank in zip([HEADER, *ROWS], ["Rank", 2, 1, 3], strict=True)]
    document = page(table, fmea=fmea)
    assert (texts(document), loud(document)) == ([["Reseal"], ["Descale"], []], "")


def test_a_priority_that_the_fmea_lacks_names_no_row():
    assert not any(texts(page([["Priority", "Action", "Owner"], ["1", "Descale", "Shop"], ["2", "Reseal", "Shop"]])))


@pytest.mark.parametrize(
    ("title", "is_joined"),
    [("FM-1: Seal", True), ("Actions for the leaking shaft seal", True), ("Seals", False), ("Next steps", False)],
)
def test_the_heading_above_may_name_the_row(title, is_joined):
    document = page([["Action", "Owner", "Status"], ["Reseal", "Shop", "Open"]], title=title)
    assert texts(document) == [["Reseal"] if is_joined else [], [], []]


@pytest.mark.parametrize(
    "table",
    [
        [["Failure mode", "S", "O", "D", "RPN"], ["Valve fails to open", 9, 2, 3, 54], ["Seal leak", 8, 2, 3, 48]],
        [["ID", "Action", "Expected effect"], ["FM-2", "Descale", "O 3 -> 2, D 7 -> 3"], ["FM-1", "Reseal", "O: 4→2"]],
        [["ID", "Action", "Target S/O/D"], ["FM-2", "Descale", "9/2/3"], ["FM-1", "Reseal", "8/2/3"]],
        [["ID", "Action", "After"], ["FM-2", "Descale", "9×2×3=54"], ["FM-1", "Reseal", "8×2×3=48"]],
    ],
)
def test_a_side_table_gives_new_ratings(table):
    document = page(table, title="Re-scoring")
    assert [row.revised.get("occurrence") for row in document.rows] == [2, 2, None]
    assert document.rows[1].revised["detection"] == 3


@pytest.mark.parametrize(
    "change", ["O: 4→2", "O4 -> O2", "O→2", "reduces occurrence from 4 to 2", "new O = 2", "8/4/3 → 8/2/3", "A 4→2"]
)
def test_a_change_within_a_text_is_a_new_rating(change):
    document = sheet(["Action"], f"Reseal ({change})")
    assert (document.rows[0].revised["occurrence"], done(document)) == (2, [False])


@pytest.mark.parametrize(
    "text", ["Gap D 3→5 mm", "O 6→4 in the last review", "Move pin 4→2", "Rev D → 2", "Check frequency 4→8"]
)
def test_other_arrows_are_no_ratings(text):
    assert not sheet(["Action"], text).rows[0].revised


def test_a_column_of_new_ratings_wins():
    assert sheet(["Action", "New S", "New O", "New D"], "Reseal (O 4→2)", 8, 3, 3).rows[0].revised["occurrence"] == 3


@pytest.mark.parametrize(
    ("listed", "status", "count"),
    [
        ("Fit a double lip seal", "", 1),
        ("Fit a double lip seal", "Done", 2),
        ("Train the fitters", "", 2),
        ("Fit a double lip seal and flush the tank", "", 2),
    ],
)
def test_a_list_may_restate_the_action_of_a_row(listed, status, count):
    own = ["Action", "Fit a double lip seal and flush the housing", "", ""]
    fmea = [[*row, action] for row, action in zip([HEADER, *ROWS], own, strict=True)]
    assert len(page([["ID", "Action", "Status"], ["FM-1", listed, status]], fmea=fmea).rows[0].actions) == count


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("Fit a guard\nTrain the operators", 2),
        ("New fixture\nOperator training", 2),
        ("Schutzhaube einbauen\nWerker schulen", 2),
        ("增加防错装置\n加强员工培训", 2),
        ("Short term: sort stock\nLong term: new tool", 2),
        ("R3. Fit a guard\nR4. Confirm the target", 2),
        ("i) Fit a guard\nii) Train", 2),
        ("Actions:\n→ Fit a guard\n→ Train", 2),
        ("Add a sensor to the\nPress line", 1),
        ("Add a torque\ncheck at station 4", 1),
        ("Implement First Article\nCheck Sheet", 1),
        ("Add a sensor.\nThis stops the line.", 1),
        ("Add a sensor\nMaintenance team", 1),
        ("Add a sensor\n增加传感器", 1),
        ("Einbau einer\nSchutzhaube am Band", 1),
    ],
)
def test_actions_on_lines_of_one_cell(text, count):
    assert len(sheet(["Action"], text).rows[0].actions) == count


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[x] Reseal\n[ ] Flush", [True, False]),
        ("✅ Reseal", [True]),
        ("DONE: reseal", [True]),
        ("Reseal (done 6/12)", [True]),
        ("Reseal (not done)", [False]),
        ("Reseal; flush (done)", [False]),
        ("Check the valve (closed)", [False]),
        ("Reseal - complete Q3", [False]),
        ("Set the flag to: completed", [False]),
    ],
)
def test_a_mark_within_the_action(text, expected):
    assert done(sheet(["Action"], text)) == expected


def test_a_status_wins_over_a_mark():
    assert done(sheet(["Action", "Status"], "[x] Reseal", "Open")) == [False]


def test_a_tick_before_every_action_is_a_bullet():
    rows = [[*HEADER, "Action"], [*ROWS[0], "✅ Reseal"], [*ROWS[1], "✅ Descale"], [*ROWS[2], "None"]]
    assert done(read(as_csv(rows))) == [False]


@pytest.mark.parametrize(
    ("remark", "expected"),
    [("DONE 6/12", True), ("Closed", True), ("Quote done", False), ("Closed loop", False), ("Verified", False)],
)
def test_a_comment_may_say_done(remark, expected):
    assert done(sheet(["Action", "Comments"], "Reseal", remark)) == [expected]


def test_the_project_may_say_that_there_are_no_statuses():
    assert done(sheet(["Action", "Comments"], "Reseal", "Done", settings="columns: {status: []}")) == [False]


@pytest.mark.parametrize(
    "status",
    ["In service 2031", "In place Q4", "Effective 2031-03-01", "Guard in use June 2031", "Complete Q3", "2031年完成"],
)
def test_a_time_that_may_lie_ahead_completes_nothing(status):
    assert done(sheet(["Action", "Status"], "Reseal", status)) == [False]


@pytest.mark.parametrize(
    "status", ["In service since 2021", "Fitted Nov 23", "done at Oct service", "済（R6.4）", "Closed vide CC/23/092"]
)
def test_a_time_that_is_past_takes_nothing_back(status):
    assert done(sheet(["Action", "Status"], "Reseal", status)) == [True]


def test_the_day_in_a_status_is_the_completion_date():
    assert sheet(["Action", "Status"], "Reseal", "Done 2031-03-04").rows[0].actions[0].completed.iso == "2031-03-04"


@pytest.mark.parametrize(("status", "expected"), [("Policy signed", True), ("Contract signed", False)])
def test_a_status_may_tell_of_work_beside_new_ratings(status, expected):
    assert done(sheet(["Action", "Status", "New S", "New O", "New D"], "Reseal", status, 8, 2, 3)) == [expected]
    assert done(sheet(["Action", "Status"], "Reseal", status)) == [False]


@pytest.mark.parametrize(
    ("status", "expected"),
    [
        ("1 and 2 done", [True, True, False]),
        ("1 done, 2 open, 3 done", [True, False, True]),
        ("2 done, 1 open", [False, False, False]),
    ],
)
def test_a_status_may_name_the_actions_by_their_numbers(status, expected):
    assert done(sheet(["Action", "Status"], "1. Reseal\n2. Flush\n3. Train", status)) == expected


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("N/R", 0),
        ("RPN below 100, no action", 0),
        ("Inspect, no further action", 1),
        ("No further reduction possible", 0),
        ("Safeguards considered adequate", 0),
        ("Manter plano atual", 0),
        ("Keep the plan updated", 1),
        ("Safeguards not adequate", 1),
    ],
)
def test_ways_to_propose_nothing(text, count):
    assert len(sheet(["Action"], text).rows[0].actions) == count


@pytest.mark.parametrize(("title", "is_joined"), [("Open items", True), ("Known defects", False)])
def test_open_items_that_refer_to_the_fmea_are_actions(title, is_joined):
    table = [["Description", "Linked FMEA", "Owner", "Status"], ["Leak counter", "FM-1", "Shop", "Planned"]]
    document = page(table, title=title)
    assert any(texts(document)) == is_joined


@pytest.mark.parametrize(("name", "expected"), [("Sticking valve (#2)", ["Descale"]), ("Sticking door (#2)", [])])
def test_a_number_in_brackets_needs_a_word_of_its_row(name, expected):
    fmea = [HEADER, *([number, *row[1:]] for number, row in enumerate(ROWS, 1))]
    assert texts(page([["Item", "Action", "Owner"], [name, "Descale", "Shop"]], fmea=fmea))[1] == expected


def test_each_action_may_cite_its_own_row():
    table = [["Action", "Owner", "Status"], ["FM-2: Descale", "Shop", "Done"], ["FM-1: Reseal", "Shop", "Open"]]
    assert texts(page(table)) == [["FM-1: Reseal"], ["FM-2: Descale"], []]


def test_a_list_of_top_risks_in_other_words_gives_actions_and_no_rows():
    table = [["Failure mode", "S", "O", "D", "Action"], ["Valve fails to open", 9, 3, 7, "Descale"]]
    assert texts(page([*table, ["Seal leak", 8, 4, 3, "Reseal"]], title="Top risks")) == [["Reseal"], ["Descale"], []]


def test_a_reaction_plan_gives_no_actions():
    table = [["Condition", "Action", "Owner"], ["Seal leak", "Stop the line", "Shop"]]
    assert not any(texts(page(table, title="Reaction plan")))


@pytest.mark.parametrize(("text", "expected"), [("O=2, D=1", {"occurrence": 2, "detection": 1}), ("2024-W6", {})])
def test_named_ratings_under_a_heading_for_later(text, expected):
    assert sheet(["Action", "Owner", "Due", "Outlook after"], "Reseal", "Shop", "", text).rows[0].revised == expected


@pytest.mark.parametrize(("taken", "expected"), [("Raised to 30 bar", True), ("Order raised", False)])
def test_a_raised_value_is_work(taken, expected):
    assert done(sheet(["Action", "Action taken", "New S", "New O", "New D"], "Flush", taken, 8, 2, 3)) == [expected]


@pytest.mark.parametrize(("taken", "expected"), [("Both implemented, HF-07", True), ("Both done, one failed", False)])
def test_an_account_of_all_actions_may_cite_a_record(taken, expected):
    assert done(sheet(["Action", "Action taken"], "1. Reseal\n2. Flush", taken)) == [expected] * 2
