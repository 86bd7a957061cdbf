"""FMEAs as teams keep them among their notes: with bands of the RPN, summaries and terse headings."""

import pytest

from fmea_report.model.actions import Status
from fmea_report.model.errors import FmeaError
from tests.reading.test_by_company import HEADER, KILN, kiln_with, markdown
from tests.reading.test_columns import meanings
from tests.support import as_csv, loud, ratings_of, read

LOW = [HEADER, ["Too hot", "Pots crack", 4, 2, 3], ["Cold", "Glaze stays dull", 3, 3, 2]]
REVISED = ["revised_severity", "revised_occurrence", "revised_detection"]


def page(text):
    return read(text, name="kiln.md")


def kiln_and(headings, cells):
    return read(as_csv([[*HEADER, *headings], *([*row, *cells] for row in KILN)]))


@pytest.mark.parametrize("stage", ["Post", "New", "Final", "After"])
def test_a_stage_and_a_letter_spell_no_other_word(stage):
    document = kiln_and(["Action", *(f"{stage} {letter}" for letter in "SOD")], ["Fit a relay", 4, 1, 2])
    assert meanings(document)[-3:] == REVISED


def test_a_plain_severity_before_the_new_ratings_is_new_too():
    assert meanings(kiln_and(["S", "O (post)", "D (post)"], [4, 1, 2]))[-3:] == REVISED


def test_either_stage_may_have_its_ratings_in_one_cell():
    assert meanings(kiln_and(["Action", "Residual S/O/D"], ["Fit a relay", "4/1/2"]))[-3:] == REVISED
    lines = [["Failure mode", "Original S×O×D", "Action", "New S", "New O", "New D"], ["Hot", "9×3×7", "Vent", 9, 2, 4]]
    assert ratings_of(read(as_csv(lines))) == [[9, 3, 7]]


@pytest.mark.parametrize(
    ("text", "top"),
    [("RPN = S × O × D (1 to 125).", 5), ("RPN = S × O × D, range 1-1000", 10), ("S, O and D each `1-4`.", 4)],
)
def test_a_sentence_gives_the_scale(text, top):
    document = page(f"{text}\n\n{markdown(LOW)}")
    assert (document.reading.scale, loud(document)) == (top, "")


@pytest.mark.parametrize("text", ["RPN = S × O × D: 1-64 is low, 65-200 is high.", "RPN 1-64 needs no action."])
def test_a_first_band_gives_no_scale(text):
    assert "No scale is declared" in loud(page(f"{text}\n\n{markdown(LOW)}"))


@pytest.mark.parametrize(("most", "top"), [(125, 5), (1000, 10)])
def test_bands_of_the_rpn_give_the_scale_and_no_actions(most, top):
    bands = [["RPN range", "Level", "Action required"], ["1-20", "Low", "Watch it"], [f"21-{most}", "High", "Stop it"]]
    document = page(markdown(bands, LOW))
    assert (document.reading.scale, loud(document)) == (top, "")


def test_factors_on_different_scales_get_a_warning():
    headed = as_csv([["Failure mode", "Effect", "S (1-10)", "O (1-5)", "D (1-5)"], *KILN])
    explained = page(f"Severity (1-10), occurrence (1-5), detection (1-5).\n\n{markdown([HEADER, *KILN])}")
    for document in (read(headed), explained):
        assert "some factors a scale of 1-5" in loud(document)
    assert loud(read(headed, settings="scale: 10")) == ""


@pytest.mark.parametrize(
    ("heading", "cells", "meaning"),
    [
        ("Mitigation priority", ["P0", "P1", "P0"], ""),
        ("Release phase", ["Phase 2", "Phase 1", "Phase 2"], ""),
        ("Existing mitigation", ["Thermal fuse", "Witness cone", "Roof vent"], "control"),
        ("Mitigation (built)", ["Thermal fuse", "Witness cone", "Roof vent"], "control"),
        ("Mitigation (not yet built)", ["Thermal fuse", "Witness cone", "Roof vent"], "action"),
        ("Mitigation to be implemented", ["Thermal fuse", "Witness cone", "Roof vent"], "action"),
    ],
)
def test_a_last_column_is_what_its_whole_heading_says(heading, cells, meaning):
    document = kiln_with(heading, cells)
    assert (meanings(document)[-1], loud(document)) == (meaning, "")


def test_a_mitigation_with_a_status_stays_an_action():
    assert meanings(kiln_and(["Existing mitigation", "Status"], ["Thermal fuse", "Open"]))[-2] == "action"


def test_references_are_no_owners():
    assert meanings(kiln_and(["Action", "Invariant"], ["Fit a relay", "INV-KLN-A01"]))[-1] == ""


def test_the_only_description_is_the_mode_without_a_warning():
    document = read(as_csv([["Description", "S", "O", "D"], ["Kiln runs hot", 6, 2, 3], ["Door sticks", 4, 3, 5]]))
    assert (meanings(document)[0], loud(document)) == ("failure_mode", "")


def test_blocks_are_read_where_the_table_only_sums_them_up():
    blocks = "".join(
        f"### K-{at}: {mode}\n\n- **Severity:** {s} — Spoils up to 2 loads\n- **Occurrence:** {o}\n"
        f"- **Effect:** {effect}\n\n"
        for at, (mode, effect, s, o, _) in enumerate(KILN, 1)
    )
    summary = [[f"K-{at}", mode, s, o] for at, (mode, _, s, o, _) in enumerate(KILN, 1)]
    document = page(f"{blocks}## Summary\n\n{markdown([['ID', 'Failure mode', 'S', 'O'], *summary])}")
    assert ratings_of(document) == [[6, 2], [4, 3], [7, 2]]
    assert "effect" in meanings(document)
    assert not any(column.field.is_revised for column in document.columns)


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        ([["Failure mode", "Cause", "O", "D"], ["Too hot", "Relay sticks", 2, 3]], "ratings in 'O' .* as severity\\."),
        ([["Failure mode", "Probability", "Impact"], ["Hot", "Low", "Critical"], ["Cold", "High", "Low"]], "scales: "),
    ],
)
def test_a_refusal_names_what_is_really_lacking(lines, said):
    with pytest.raises(FmeaError, match=said):
        read(as_csv(lines))


def test_the_tests_of_the_controls_complete_no_action():
    document = kiln_and(["Control", "Residual RPN", "Verified by", "Action"], ["Fuse", 12, "TC-01", "Add a vent"])
    assert {action.status for row in document.rows for action in row.actions} == {Status.OPEN}
    assert loud(document) == ""


@pytest.mark.parametrize("heading", ["Actions taken", "Mitigation (action taken)"])
@pytest.mark.parametrize("new", [{}, {"New O": 1}])
def test_actions_that_only_their_heading_calls_done_are_kept_and_warned_of(heading, new):
    document = kiln_and([heading, *new], ["Thermal fuse", *new.values()])
    assert [action.status for row in document.rows for action in row.actions] == [Status.OPEN] * 3
    assert "is headed as done" in loud(document)


@pytest.mark.parametrize(("ends", "is_stated"), [((5, 5), True), ((5, 10), False), ((3, 3), False)])
def test_the_anchors_of_several_factors_give_the_scale(ends, is_stated):
    lines = f"- **Severity:** 1 a blemish, {ends[0]} a fire.\n- **Occurrence:** 1 never seen, {ends[1]} daily.\n\n"
    assert (loud(page(lines + markdown(LOW))) == "") == is_stated


def test_a_path_is_not_offered_as_the_cause():
    assert loud(kiln_with("File", ["kiln/heat.c", "kiln/heat.c:12", "kiln/io/vent.c"])) == ""


@pytest.mark.parametrize(("heading", "cell"), [("Rev", "A"), ("Contingency", "Fire them again"), ("Test IDs", "T-1")])
def test_what_follows_an_action_need_not_be_its_status(heading, cell):
    document = kiln_and(["Action", heading], ["Fit a relay", cell])
    assert (meanings(document)[-1], loud(document)) == ("", "")


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        (["What we change", "Who"], ["Fit a thermal fuse", "Studio lead"]),
        (["Action", "Due"], ["Fit a thermal fuse", "Next firing"]),
        (["Action", "Trigger"], ["Fit a thermal fuse", "audit"]),
    ],
)
def test_columns_follow_ratings_in_one_cell_as_they_follow_three(headings, cells):
    rows = ([mode, effect, f"{s}/{o}/{d}", *cells] for mode, effect, s, o, d in KILN)
    joint = read(as_csv([["Failure mode", "Effect", "S/O/D", *headings], *rows]))
    assert meanings(joint)[3:5] == meanings(kiln_and(headings, cells))[5:]
    assert meanings(joint)[3] == "action"


def test_new_ratings_that_cannot_be_read_get_a_warning():
    document = kiln_and(["Action", "New occurrence and detection"], ["Fit a relay", "2 and 3"])
    assert "seems to hold new ratings" in loud(document)


def test_a_table_of_statuses_tells_how_far_the_rows_actions_are():
    rows = [["ID", *HEADER, "Action"], *([f"K{at}", *row, f"Fit guard {at}"] for at, row in enumerate(KILN, 1))]
    statuses = [["ID", "Status", "Evidence"], ["K3", "Done", "Report 7"], ["K1", "In progress", ""]]
    document = page(markdown(rows, statuses))
    assert [[(each.text, each.status) for each in row.actions] for row in document.rows] == [
        [("Fit guard 1", Status.IMPLEMENTATION_PENDING)],
        [("Fit guard 2", Status.OPEN)],
        [("Fit guard 3", Status.COMPLETED)],
    ]


def test_milestones_that_count_as_the_rows_do_complete_nothing():
    rows = [["ID", *HEADER, "Action"], *([at, *row, "Fit a guard"] for at, row in enumerate(KILN, 1))]
    milestones = [["ID", "Status", "Owner"], *([at, "Done", "Studio lead"] for at in (1, 2, 3))]
    document = page(markdown(rows, milestones))
    assert [each.status for row in document.rows for each in row.actions] == [Status.OPEN] * 3


def test_the_small_tables_of_a_page_are_read_alike():
    header = "| Failure mode | S | O | D | Preventive / corrective action |\n|-|-|-|-|-|\n"
    first = "| Leak | 8 | 3 | 4 | Fit a second lip |\n| Hum | 5 | 3 | 7 | Pad the tray |\n"
    second = "| Lag | 6 | 4 | 2 | Monitoring, then a larger pool |\n"
    document = read(f"## Pump\n\n{header}{first}\n## Control\n\n{header}{second}", "fmea.md")
    assert [len(row.actions) for row in document.rows] == [1, 1, 1]


def test_coded_ratings_beside_coded_modes_are_no_header():
    rows = ["12|FM-2|S3|O2|D2", "3|FM-1|S3|O1|D1", "1|FM-5|S1|O1|D1"]
    page = "\n".join(f"|{line}|" for line in ["RPN|Failure mode|Severity|Occurrence|Detection", "-|-|-|-|-", *rows])
    assert ratings_of(read(page, "fmea.md")) == [[3, 2, 2], [3, 1, 1], [1, 1, 1]]


def test_a_table_of_coded_ratings_only_sums_up_its_blocks():
    block = "### {}\n\n**Severity**: {}  \n**Occurrence**: {}  \n**Detection**: {}  \n**Cause**: {}\n\n"
    blocks = block.format("FM-1: Leak", 3, 2, 2, "Worn lip") + block.format("FM-2: Hum", 2, 1, 2, "Dented race")
    table = "|RPN|Failure mode|Severity|Occurrence|Detection|\n|-|-|-|-|-|\n|12|FM-1|S3|O2|D2|\n|4|FM-2|S2|O1|D2|\n"
    assert ratings_of(read(f"{blocks}## Overview\n\n{table}", "fmea.md")) == [[3, 2, 2], [2, 1, 2]]


@pytest.mark.parametrize("header", ["header_rows: 17\n", ""])
def test_a_project_file_that_names_the_columns_of_the_summary_still_reads_it(header):
    block = "### {}\n\n**Severity**: {}  \n**Occurrence**: {}  \n**Detection**: {}  \n**Cause**: {}\n\n"
    blocks = block.format("FM-1: Leak", 8, 2, 2, "Worn lip") + block.format("FM-2: Hum", 7, 1, 2, "Dented race")
    table = "|ID|Mode|Sev|Occ|Det|\n|-|-|-|-|-|\n|FM-1|Leak|8|2|2|\n|FM-2|Hum|7|1|2|\n"
    settings = header + "columns: {id: ID, failure_mode: Mode, severity: Sev, occurrence: Occ, detection: Det}"
    assert ratings_of(read(f"{blocks}## Overview\n\n{table}", "fmea.md", settings)) == [[8, 2, 2], [7, 1, 2]]
