"""Columns and keys whose meaning depends on what stands beside them, and their lookalikes."""

import pytest

from fmea_report.model import fields
from fmea_report.model.actions import Status
from fmea_report.model.errors import FmeaError
from tests.support import loud, read, review


def meanings(text, **named):
    """By heading. A column without a meaning has a blank."""
    columns = read(text, **named).reading.tables[0].columns
    return {each.heading: each.field._replace(level="", rater="").setting for each in columns}


RERATED = """Failure mode,Cause,S,O,D,Score,Action,New O,New D,New score
Neck chipped,Sweep fast,9,4,3,108,Slow the sweep,2,,{}
No rinse,Jet blocked,8,4,6,192,Fit a sensor,,,
Wrong mix,Step missed,8,4,7,224,Scan each bag,2,3,{}
"""


def test_a_new_score_counts_the_ratings_that_stay():
    assert meanings(RERATED.format(54, 48))["New score"] == "revised_rpn"


def test_a_new_score_that_is_no_product_is_no_rpn():
    assert meanings(RERATED.format(14, 13))["New score"] != "revised_rpn"


RATERS = """Failure mode,S_P1,S_P2,O_P1,O_P2,D_P1,D_P2,RPN
Wrong tube,9,10,3,4,6,5,{}
Late check,7,7,2,4,4,4,{}
"""


@pytest.mark.parametrize("stated", [182.875, 182.9, 183])
def test_the_product_of_the_raters_means_is_the_stated_rpn(stated):
    text = RATERS.format(stated, 84)
    assert meanings(text)["RPN"] == "rpn"
    assert "stated-result-differs" not in str(review(text).findings)


@pytest.mark.parametrize("stated", [(181, 84), (162, 56), (200, 112), (182.9, 84.3)])
def test_an_rpn_that_raters_reach_in_another_way_is_only_shown(stated):
    assert meanings(RATERS.format(*stated))["RPN"] != "rpn"


def test_an_rpn_of_plain_means_is_not_held_against_weighted_ones():
    text = RATERS.format(182.9, 84)
    assert meanings(text, settings="raters: {P1: 3, P2: 1}")["RPN"] != "rpn"
    assert meanings(text.replace("P1", "P1 (75%)").replace("P2", "P2 (25%)"))["RPN"] != "rpn"


def test_beside_a_failure_mode_the_hazardous_situation_is_the_hazard():
    text = "Failure mode,Local effect,Hazardous situation,Harm,S,P\nDial skips,Dose is too high,Overdose,Coma,4,2\n"
    assert list(meanings(text).values())[:4] == ["failure_mode", "effect", "hazard", "effect"]
    assert read(text).rows[0].text(fields.EFFECT) == "Coma"
    assert "Local effect" not in loud(read(text))


def test_a_column_of_hazards_stays_the_main_one():
    row = read("Hazardous situation,Hazard,Failure mode,Harm,S,P\nOverdose,Insulin,Dial skips,Coma,4,2\n").rows[0]
    assert (row.text(fields.HAZARD), row.text(fields.FAILURE_MODE)) == ("Insulin", "Dial skips")


def test_without_a_failure_mode_the_hazardous_situation_is_the_main_column():
    found = meanings("Hazard,Hazardous situation,Harm,S,P\nInsulin,Overdose,Coma,4,2\n")
    assert found["Hazardous situation"] == "failure_mode"


@pytest.mark.parametrize("heading", ["refdes", "Ref des", "Ref. Des.", "Designator", "Reference designator", "Tag"])
@pytest.mark.parametrize("second", ["Q1", "L1"])
def test_designators_are_the_item_where_nothing_else_is(heading, second):
    text = f"{heading},Failure mode,Effect,S,O,D\nQ1,Short,No output,9,3,6\n{second},Open,No charge,5,2,2\n"
    assert meanings(text)[heading] == "item"
    assert not loud(read(text))


def test_designators_give_way_to_a_named_part_and_a_plain_ref_is_an_id():
    rows = "Failure mode,Effect,S,O,D\nQ1,Switch,Short,No output,9,3,6\nL1,Coil,Open,No charge,5,2,2\n"
    assert read(f"Ref des,Component,{rows}").rows[0].text(fields.ITEM) == "Switch"
    assert meanings(f"Ref,Notes,{rows}")["Ref"] == "id"


@pytest.mark.parametrize("heading", ["sintomas", "Síntoma"])
def test_symptoms_are_no_control(heading):
    text = f"Modo de falla,{heading},Severidad,Ocurrencia,Detección\nDesgaste,Ruido alto,7,3,4\n"
    assert meanings(text)[heading] == "effect"


def yaml_row(pairs):
    return f"failures:\n- {{mode: Seal leaks, severity: 8, occurrence: 3, detection: 4, {pairs}}}\n"


@pytest.mark.parametrize(
    ("listed", "texts"),
    [
        ("[fit a guard, add a test]", ["fit a guard", "add a test"]),
        ("[1. Fit a guard, 2. Add a test]", ["Fit a guard", "Add a test"]),
        ("[Fit a guard]", ["Fit a guard"]),
        ("[None, n/a]", []),
        ('"Fit a guard\\nto the saw"', ["Fit a guard\nto the saw"]),
    ],
)
def test_each_item_of_a_list_of_actions_is_one(listed, texts):
    assert [each.text for each in read(yaml_row(f"actions: {listed}"), "a.yaml").rows[0].actions] == texts


def test_a_list_of_statuses_goes_with_that_of_the_actions():
    row = read(yaml_row("actions: [Fit a guard, Add a test], status: [done, open]"), "a.yaml").rows[0]
    assert [each.status == Status.COMPLETED for each in row.actions] == [True, False]


def test_a_status_that_goes_with_no_action_completes_none():
    row = read(yaml_row("actions: [None, Fit a guard, Add a test], status: [done, open, open]"), "a.yaml").rows[0]
    assert [each.status == Status.COMPLETED for each in row.actions] == [False, False]


def test_other_lists_get_no_bullets():
    assert read(yaml_row("causes: [Wear, Heat]"), "a.yaml").rows[0].text(fields.CAUSE) == "Wear\nHeat"


def test_a_table_under_the_name_of_a_setting_is_no_setting():
    assert len(read(f"id: pump\n{yaml_row('cause: Wear')}ratings: [[Seal leaks, 8, 3, 4]]", "a.yaml").rows) == 1


@pytest.mark.parametrize(
    "setting",
    ["ratings: none", "reversed: [severity]", "methods: [{rpn: false}]", "columns: [{id: A, item: B}]"],
)
def test_a_setting_beside_a_list_of_rows_is_never_ignored(setting):
    with pytest.raises(FmeaError):
        read(yaml_row("cause: Wear") + setting, "a.yaml")


MITIGATED = """Failure mode,S,O,D,{},Current mitigations
Message lost,3,2,8,48,Fallback to the relay
Key too short,5,2,10,100,Key stretching in the client
"""


def test_rpns_up_to_a_hundred_are_no_progress_of_an_action():
    assert meanings(MITIGATED.format("RPN"))["Current mitigations"] == "control"


def test_mitigations_whose_progress_is_tracked_are_actions():
    text = "Failure mode,S,O,D,Current mitigations,Status\nMessage lost,3,2,8,Fallback to the relay,50%\n"
    assert meanings(text)["Current mitigations"] == "action"
