"""The many ways in which teams say that an action is done, that it is not, or that there is none."""

import pytest

from tests.support import as_csv, loud, read

ROW = {"ID": "1", "Failure mode": "Leak", "S": 9, "O": 6, "D": 5, "Action": "Fit a guard", "Target date": "2026-01-15"}


def read_row(cells):
    row = ROW | cells
    return read(as_csv([row.keys(), row.values()]))


def statuses(cells):
    return [action.status for action in read_row(cells).rows[0].actions]


def read_column(heading, *cells):
    rows = [[at, f"Leak {at}", 9, 6, 5, f"Fit guard {at}", "2026-01-15", cell] for at, cell in enumerate(cells, 1)]
    return read(as_csv([[*ROW, heading], *rows]))


def completed(document):
    return [row.actions[0].status == "completed" for row in document.rows]


@pytest.mark.parametrize(
    "text",
    [
        *("CLOSED 7/19", "5/20 完了", "Completed 18/9", "done wk 32", "erl. 12.03.", "Closed Mar 12", "5月20日完成"),
        *("완료(5/20)", "Réalisée S14", "Feito em março", "Closed 2026-03", "✅ 7/19", "Yes - 3/14"),
        *("yes (v0.4)", "Closed - ECN 4711", "OK - feito", "Fixed in #123", "Implemented in Rev C", "Done - QA"),
        *("Closed via CAPA 26-014", "Abgeschlossen (siehe Bericht 12)", "已完成，验证有效", "Done by maintenance"),
        *("Close", "Close WW04", "In use since 1 Oct"),
        *("Closed, no recurrence", "Done - guard fitted", "Already implemented", "Guard fitted 7/19", "C - Closed"),
    ],
)
def test_a_word_for_done_may_have_a_day_or_a_harmless_remark(text):
    document = read_row({"Status": text})
    assert (completed(document), loud(document)) == ([True], "")


@pytest.mark.parametrize(
    "text",
    [
        *("Done by 7/19", "erledigt bis KW 32", "6月底完成", "5/20完了予定", "완료 예정 5/20", "Est. complete Q3"),
        *("2/3 done", "6/8 done", "Done 2/3", "DONE 1 OF 3", "Done L1", "Done on line 1", "Step 1 done", "Done: 0"),
        *("Done except line 2", "Done, needs testing", "Done - NOK", "DONE - BAD", "Done, no leak test", "Verify"),
        *("Closed - duplicate", "Closed - replaced by A7", "Closed - scope changed", "Fixed in next release"),
        *("Report done", "Engineering complete", "Complete PPAP", "NOT DONE 7/19", "No, done", "尚未完成", "Pronto"),
        *("Guard fitted on line 1", "Wrong guard fitted", "Guard to be fitted", "Added 3/14", "Added to budget"),
        *("Close in Q3", "Close to done", "Merged with #4", "Done after SOP"),
        *("7/19", "ECN 4711", "Approved", "OK", "Not OK", "Done - temporary guard fitted"),
    ],
)
def test_a_deadline_a_part_or_a_reservation_completes_nothing(text):
    assert statuses({"Status": text}) not in ([], ["completed"])


def test_a_report_of_work_as_the_status_does_not_speak_for_several_actions():
    assert statuses({"Action": "1. Guard 2. Camera", "Status": "Guard fitted"}) == ["unclear", "unclear"]


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Status", ("OK", "In progress", "Late")),
        ("Status", ("i.O. 12.03.", "offen", "")),
        ("Status (O/C)", ("C", "O", "")),
        ("Open/Closed", ("C", "O", "o")),
        ("Status (D = done, W = in progress)", ("D", "W", "")),
        ("Status (○ open ◐ in progress ● done)", ("●", "◐", "○")),
        ("Status (PDCA)", ("A", "C", "D")),
        ("% complete", (100, 50, 0)),
        ("Status (%)", (1, 0.5, 0)),
        ("Done (x)", ("x", "", "in progress")),
        ("完了", ("○", "×", "")),
    ],
)
def test_a_heading_or_the_other_cells_explain_a_mark(heading, cells):
    document = read_column(heading, *cells)
    assert completed(document) == [True, False, False]
    assert "may mean done" not in loud(document)


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Status", ("OK", "Late", "At risk")),
        ("Status", ("OK", "", "")),
        ("Status", ("C", "O", "")),
        ("Status (Open/Closed/Cancelled)", ("C", "O", "")),
        ("% complete", (1, 50, 0)),
    ],
)
def test_a_mark_that_nothing_explains_completes_nothing(heading, cells):
    assert not any(completed(read_column(heading, *cells)))


@pytest.mark.parametrize(
    ("cells", "is_done"),
    [
        ({"Status": "OK", "Completion date": "2026-03-04"}, True),
        ({"Status": "OK", "Action taken": "Parts ordered", "New O": 2}, False),
        ({"Completion date": "7/19"}, True),
        ({"Completion date": "by 7/19"}, False),
        ({"Completion date": "Q3"}, False),
        ({"Target date": "Done 7/19"}, True),
        ({"Target date": "7/19, done"}, True),
        ({"Target date": "Complete 7/19"}, False),
        ({"Target date": "2026-06-30完成"}, False),
        ({"Action taken": "Guard fitted 7/19"}, True),
        ({"Action taken": "Guard fitted by 7/19"}, False),
        ({"Action taken": "Guard changed to 3/8 bolts"}, False),
        ({"Action taken": "Done, except line 2"}, False),
        ({"Status": "Done", "Action taken": "Scheduled a weekly check"}, True),
        ({"Status": "Done", "Action taken": "Scheduled for May"}, False),
        ({"Status": "Done", "Action taken": "No leaks"}, True),
    ],
)
def test_the_other_cells_of_an_action_are_read_likewise(cells, is_done):
    assert completed(read_row(cells)) == [is_done]


@pytest.mark.parametrize(
    "taken",
    [
        *("Machined groove, no leaks", "Polished die, zero defects", "Sealed the joint, no failures since"),
        *("Lager verstärkt, keine Ausfälle mehr", "Se rediseñó la guía, sin rechazos", "治具を改善、再発なし"),
    ],
)
def test_good_news_takes_nothing_from_an_account_of_work(taken):
    document = read_row({"Action taken": taken, "New O": 2})
    assert (completed(document), loud(document)) == ([True], "")


@pytest.mark.parametrize(
    ("action", "taken", "is_done"),
    [
        ("Tape the seams", "Seams taped", True),
        ("Stitch in channels", "Restitched", True),
        ("Purgar la línea", "Línea purgada", True),
        ("Tape the seams", "Seams not taped", False),
        ("Tape the seams", "Seams to be taped", False),
        ("Order tape and fit it", "Tape ordered", False),
    ],
)
def test_the_actions_own_verb_in_the_past_tells_of_work(action, taken, is_done):
    document = read_row({"Action": action, "Action taken": taken, "New O": 2})
    assert completed(document) == [is_done]
    assert "does not say that the work was done" not in loud(document)


@pytest.mark.parametrize(
    "taken",
    [
        *("No leaks", "Parts ordered, no leaks", "No leak test added", "Machined groove, still leaks"),
        *("Partly fitted", "Order placed", "待安装", "计划安装", "改善が必要", "교체 필요"),
    ],
)
def test_good_news_and_intentions_are_no_work(taken):
    assert completed(read_row({"Action taken": taken, "New O": 2})) == [False]


@pytest.mark.parametrize(
    "text",
    [
        *("No procede", "Accept", "Risk accepted", "N/A - low RPN", "No additional controls required at this time"),
        *("Current controls adequate", "Keep existing controls", "Kein Handlungsbedarf", "R.A.S.", "Não se aplica"),
        *("Nessuna azione prevista", "无需采取进一步措施", "現状維持", "현행 유지", "Low risk - no action"),
    ],
)
def test_a_decision_not_to_act_is_no_action(text):
    assert statuses({"Action": text}) == []


@pytest.mark.parametrize(
    "text",
    [
        *("Accept for now, add a sensor in May", "Accept only certified parts", "N/A - add a gauge", "No-go gauge"),
        *("No change without approval", "Maintain the pump", "Design change", "Keep current low", "无尘室改造"),
    ],
)
def test_an_action_may_start_like_a_refusal(text):
    assert statuses({"Action": text}) == ["open"]


@pytest.mark.parametrize(
    "text", ["5*", "5 **", "5¹", "5†", "5 [1]", "5※1", "5 ", "5.", "'5", "5分", "5 pts", "$5$", "5↓"]
)
def test_a_mark_beside_a_rating_leaves_its_value(text):
    (row,) = read_row({"O": text}).rows
    assert list(row.ratings["occurrence"].values()) == [5]


@pytest.mark.parametrize("text", ["5*2", "5?", "10⁻³", "5 (4)", "$5", "*"])
def test_what_may_be_another_value_is_no_rating(text):
    lines = [[1, "Leak", 9, text, 5], [2, "Crack", 8, 3, 4], [3, "Burr", 7, 2, 6]]
    assert "occurrence" not in read(as_csv([["ID", "Failure mode", "S", "O", "D"], *lines])).rows[0].ratings
