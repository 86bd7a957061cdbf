"""YAML whose rows are nested or keyed, and whose actions and controls are mappings."""

import pytest

from fmea_report import FmeaError
from fmea_report.model import fields
from fmea_report.model.actions import ActionKind, Status
from tests.support import fmea, loud, ratings_of, read

NESTED = """\
items:
  - name: Seal
    function: Keep oil in
    status: done
    failure_modes:
      - id: FM-1
        name: Leaks
        effects:
          - {description: Stain, severity: 3}
          - {description: Fire, severity: 9}
        causes:
          - description: Wear
            occurrence: 4
            controls:
              - {type: prevention, description: Service plan, status: done}
              - {type: detection, description: Walk round, rating: 7}
              - {type: detection, description: Leak test, rating: 5}
            actions: [Fit a lip]
          - {description: Heat, occurrence: 2, detection: 3}
      - {id: FM-2, name: Sticks}
  - name: Disc
    failure_modes: []
  - name: Shaft
    failure_modes:
      - name: Breaks
        severity: lots
        causes:
          - {description: Fatigue, occurrence: 1, detection: 8}
"""
ROW = "- mode: Leak\n  severity: 8\n  occurrence: 3\n  detection: 4\n"
RATED = "S: 8, O: 3, D: 4"


def texts(document, field):
    return [row.text(field) for row in document.rows]


def new_ratings(row):
    return [row.text(fields.Field(each).revised) for each in fields.SOD]


def test_each_cause_is_a_row_with_its_modes_worst_severity_and_its_best_detection():
    document = read(NESTED.replace(", detection: 3", ", controls: [{name: Look, detection: 3}]"), "a.yaml")
    assert ratings_of(document) == [[9, 4, 5], [9, 2, 3]]
    assert texts(document, fields.FAILURE_MODE) == ["Leaks", "Leaks", "Sticks", "Breaks"]
    assert texts(document, fields.ITEM) == ["Seal", "Seal", "Seal", "Shaft"]
    assert document.rows[0].text(fields.PREVENTION_CONTROL) == "Service plan"


def test_a_detection_may_be_the_causes_own_in_one_row_and_its_controls_in_another():
    assert ratings_of(read(NESTED, "a.yaml")) == [[9, 4, 5], [9, 2, 3]]


def test_an_item_lends_no_function_to_the_next_and_its_status_closes_no_action():
    rows = read(NESTED, "a.yaml").rows
    assert "oil" not in rows[-1].text(fields.FUNCTION)
    assert [each.status for each in rows[0].actions] == [Status.OPEN]


def test_a_cell_is_placed_on_the_line_that_has_it():
    row = read(NESTED, "a.yaml").rows[-1]
    assert str(row.cell(fields.CAUSE)).startswith("a.yaml:28,")
    assert str(row.cell(fields.Field(fields.SEVERITY))).startswith("a.yaml:26,")


@pytest.mark.parametrize(
    "text",
    [
        f"fmea: {{title: Pump, components: {{Seal: {{failure_modes: {{Leak: {{cause: Wear, {RATED}}}}}}}}}}}",
        f"failure_modes: {{Seal: [{{mode: Leak, cause: Wear, {RATED}}}]}}",
        "things: [{name: Seal, ways: [{name: Leak, sev: 8, whys: [{name: Wear, occ: 3, det: 4}]}]}]",
        "teile: [{name: Seal, fehlerarten: [{name: Leak, B: 8, ursachen: [{beschreibung: Wear, A: 3, E: 4}]}]}]",
        "FM-1: {item: Seal, title: Leak, cause: Wear, ratings: {s: 8, o: 3, d: 4}}",
        "failure_modes: {Leak: {item: Seal, effects: {Fire: 8, Stain: 2}, causes: {Wear: {O: 3, D: 4}}}}",
        "- {item: Seal, failure: {text: Leak}, effect: {text: Fire, S: 8}, cause: {text: Wear, occurrence: 3}, D: 4}",
        f"failures:\n- Leak: {{item: Seal, cause: Wear, {RATED}}}",
        "columns: [Item, Failure mode, Cause, S, O, D]\nrows: [[Seal, Leak, Wear, 8, 3, 4]]",
        f"title: Pump\n---\n{{item: Seal, mode: Leak, cause: Wear, {RATED}}}",
        "item: Seal\nfailure_mode: Leak\nseverity: 8\ncauses: [{cause: Wear, occurrence: 3, detection: 4}]",
        "- {item: Seal, mode: Leak, cause: Wear, ratings: [{severity: 8}, {occurrence: 3}, {detection: 4}]}",
        f"product: Pump\nrows: [{{item: Seal, mode: Leak, cause: Wear, {RATED}}}]",
    ],
)
def test_one_row_in_many_shapes(text):
    document = read(text, "a.yaml")
    assert (ratings_of(document), loud(document)) == ([[8, 3, 4]], "")
    assert [document.rows[0].text(each) for each in (fields.ITEM, fields.FAILURE_MODE, fields.CAUSE)] == [
        "Seal",
        "Leak",
        "Wear",
    ]


@pytest.mark.parametrize(
    "ratings",
    [
        f"risk: {{initial: {{{RATED}}}, residual: {{S: 8, O: 1, D: 2}}}}",
        f"ratings: {{{RATED}}}, residual_risk: {{S: 8, O: 1, D: 2}}",
        f"assessments: [{{stage: initial, {RATED}}}, {{stage: residual, S: 8, O: 1, D: 2}}]",
        f"{RATED}, actions: [{{text: Fit a lip, S: 8, O: 1}}, {{text: Add a test, new: {{O: 2, D: 2}}}}]",
    ],
)
def test_new_ratings_within_a_mapping(ratings):
    document = read(f"- {{mode: Leak, {ratings}}}", "a.yaml")
    assert (ratings_of(document), new_ratings(document.rows[0])) == ([[8, 3, 4]], ["8", "1", "2"])


def test_each_action_has_its_own_owner_date_and_status():
    listed = """\
  status: closed
  actions:
    - {description: Fit a lip, owner: Design, due: 2027-03-01, status: done}
    - {description: Add a test, status: open, priority: high}
    - {description: Buy a pump, owner: Purchasing, status: rejected, occurrence: 1}
    - Ask the supplier
"""
    row = read(ROW + listed, "a.yaml").rows[0]
    assert [(each.text, each.owner, each.status) for each in row.actions] == [
        ("Fit a lip", "Design", Status.COMPLETED),
        ("Add a test", "", Status.OPEN),
        ("Buy a pump", "Purchasing", Status.NOT_IMPLEMENTED),
        ("Ask the supplier", "", Status.OPEN),
    ]
    assert [len(each.target.readings) for each in row.actions] == [1, 0, 0, 0]
    assert not any(new_ratings(row))


@pytest.mark.parametrize(
    ("said", "is_done"),
    [("done: true", True), ("done: false", False), ("completed: 2026-01-02", True), ("date: 2026-01-02", False)],
)
def test_only_the_action_that_says_so_is_completed(said, is_done):
    row = read(ROW + f"  actions: [{{text: Fit a lip, {said}}}, {{text: Add a test}}]", "a.yaml").rows[0]
    assert [each.status == Status.COMPLETED for each in row.actions] == [is_done, False]


def test_two_lists_of_actions_keep_their_kinds_and_share_no_status():
    listed = "  prevention_actions: [{text: Fit a lip, status: done}]\n  detection_actions: [{text: Add a test}]"
    assert [(each.kind, each.status) for each in read(ROW + listed, "a.yaml").rows[0].actions] == [
        (ActionKind.PREVENTION, Status.COMPLETED),
        (ActionKind.DETECTION, Status.OPEN),
    ]


def test_a_rows_history_and_the_defaults_beside_it_are_no_rows():
    text = f"defaults: {{mode: Any, {RATED}}}\nfailures:\n{ROW}  history: [{{date: 2026-01-01, S: 3, O: 2}}]"
    assert ratings_of(read(text, "a.yaml")) == [[8, 3, 4]]


def test_ratings_without_names_are_taken_in_the_usual_order_with_a_warning():
    text = "failures: [{mode: Seal leaks oil, severity: 8}]\nratings: [[Seal leaks, 8, 3, 4]]"
    document = read(text, "a.yaml")
    assert ratings_of(document) == [[8, 3, 4]]
    assert "in that order: a.yaml:2" in loud(document)


@pytest.mark.parametrize("line", ["[Shaft hums, 8, 3, 4]", "[Seal leaks, 3, 8, 4]", "[Seal leaks, 8, 3]"])
def test_ratings_without_names_that_may_be_something_else_are_not_taken(line):
    with pytest.raises(FmeaError, match="no column was recognised as occurrence"):
        read(f"failures: [{{mode: Seal leaks, cause: Wear, severity: 8}}]\nratings: [{line}]", "a.yaml")


@pytest.mark.parametrize(
    "stated",
    ["scale: 5", "scale: 1-5", "scale: {min: 1, max: 5}", "scales: {severity: {1: None, 3: Some, 5: Fire}}"],
)
def test_a_worksheet_may_state_its_scale_under_the_name_of_a_setting(stated):
    document = read(f"{stated}\nfailures: [{{mode: Leak, S: 4, O: 3, D: 2}}]", "a.yaml")
    assert (document.scale, loud(document)) == (5, "")


@pytest.mark.parametrize(
    ("text", "said"),
    [(f"scael: 5\nrows: [{{mode: Leak, {RATED}}}]", "Unknown key"), ("worksheet: a.csv\n---\nscale: 5", "several")],
)
def test_a_miswritten_project_file_is_still_refused(text, said):
    with pytest.raises(FmeaError, match=said):
        read(text, "fmea.yml")


def test_the_commands_take_a_nested_worksheet(tmp_path):
    (tmp_path / "a.yaml").write_text(NESTED)
    fmea("read", "a.yaml", cwd=tmp_path)
    assert "a.yaml:26, column" in fmea("rank", "a.yaml", cwd=tmp_path).stderr


def test_rows_may_write_their_causes_in_different_ways():
    text = f"- {{mode: Leak, cause: Wear, {RATED}}}\n- {{mode: Hum, S: 3, causes: [{{text: Dent, O: 2, D: 2}}]}}"
    assert texts(read(text, "a.yaml"), fields.CAUSE) == ["Wear", "Dent"]


@pytest.mark.parametrize(
    "listed",
    [
        "  mitigations: [M1, M2]\nmitigations: {M1: {text: Fit a lip, status: done}, M2: {text: Add a test}}",
        "  actions: [M1, M2]\nactions: [{id: M2, text: Add a test}, {id: M1, text: Fit a lip, status: done}]",
        "  mitigation: [{text: Fit a lip, status: done, actions: [{text: Add a test}]}]",
    ],
)
def test_actions_that_are_cited_by_id_or_listed_within_another(listed):
    document = read(f"failures:\n{ROW}{listed}", "a.yaml")
    actions = [(each.text, each.status) for each in document.rows[0].actions]
    assert (actions, loud(document)) == ([("Fit a lip", Status.COMPLETED), ("Add a test", Status.OPEN)], "")
