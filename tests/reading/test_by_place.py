"""Where a heading is unknown, the cells and the place decide, and the reading says so."""

import pytest

from fmea_report import FmeaError
from fmea_report.model.actions import Status
from tests.reading.test_columns import meanings
from tests.reading.test_remedies import settings_in
from tests.support import as_csv, loud, ratings_of, read

COLUMNS = {
    "id": ("ID", "K-1", "K-2", "K-3"),
    "item": ("Item", "Kiln", "Kiln", "Glaze bath"),
    "function": ("Function", "Fire the pots", "Fire the pots", "Coat the pots"),
    "failure_mode": ("Failure mode", "Too hot", "Too cold", "Too thin"),
    "effect": ("Effect", "Pots slump", "Pots leak", "Bare patches"),
    "severity": ("Severity", 8, 6, 4),
    "cause": ("Cause", "Relay sticks", "Element broken", "Water added"),
    "prevention_control": ("Prevention control", "Yearly new relay", "Slow ramp", "Lid on bath"),
    "occurrence": ("Occurrence", 2, 5, 3),
    "detection_control": ("Detection control", "Witness cones", "Ring test", "Density cup"),
    "detection": ("Detection", 3, 7, 2),
    "rpn": ("RPN", 48, 210, 24),
    "action": ("Action", "Fit a cut-out", "Log the current", "Weigh each batch"),
    "owner": ("Owner", "Maintenance", "Studio manager", "Maintenance"),
    "target_date": ("Due", "2027-01-10", "2027-02-10", "2027-03-10"),
    "status": ("Status", "Done", "Open", "In progress"),
    "completion_date": ("Completion date", "2027-01-08", "", ""),
}


def sheet(unknown=(), without=(), **changed):
    """The columns above, some of them under headings that say nothing."""
    columns = {name: cells for name, cells in (COLUMNS | changed).items() if name not in without}
    headed = [
        (f"Sarake {at}", *cells[1:]) if name in unknown else cells for at, (name, cells) in enumerate(columns.items())
    ]
    return as_csv(zip(*headed, strict=True))


def said(document):
    return " ".join(str(notice.text) for notice in document.notices)


def completed(document):
    return [action.status == Status.COMPLETED for row in document.rows for action in row.actions]


@pytest.mark.parametrize(
    "unknown",
    [
        ["id"],
        ["item"],
        ["function"],
        ["id", "item", "function"],
        ["detection_control"],
        ["prevention_control", "detection_control"],
        ["action"],
        ["owner"],
        ["action", "owner", "target_date"],
    ],
)
def test_a_guess_that_rests_on_no_heading_is_warned_of(unknown):
    document = read(sheet(unknown))
    assert meanings(document) == list(COLUMNS)
    assert "'Sarake" in loud(document)


def test_a_rating_that_the_product_proves_gets_a_quiet_notice():
    document = read(sheet(["detection", "rpn"]))
    assert (meanings(document), loud(document)) == (list(COLUMNS), "")
    assert "'Sarake" in said(document)


def test_a_guess_that_the_heading_hints_at_gets_a_quiet_notice():
    document = read(sheet(action=("Change idea", *COLUMNS["action"][1:])))
    assert (meanings(document), loud(document)) == (list(COLUMNS), "")
    assert "'Change idea'" in said(document)


@pytest.mark.parametrize(
    ("name", "cells"),
    [
        ("owner", ("SWR-01", "SWR-01", "SWR-02")),
        ("owner", ("REQ-KILN-A", "REQ-KILN-1", "REQ-BATH-2, REQ-BATH-3")),
        ("action", ("1 - Critical", "2 - High", "P3 (Low)")),
        ("action", ("Very high", "Very low", "Very high")),
    ],
)
def test_a_guess_by_place_must_suit_the_cells(name, cells):
    assert name not in meanings(read(sheet([name], **{name: ("", *cells)})))


@pytest.mark.parametrize("headings", [("Sarake A", "Sarake B"), ("Sarake A", "Proposed test")])
def test_of_two_texts_after_the_ratings_the_first_is_the_missing_control(headings):
    columns = {name: COLUMNS[name] for name in ("failure_mode", "effect", "severity", "occurrence", "detection")}
    columns["control"] = (headings[0], *COLUMNS["detection_control"][1:])
    columns["action"] = (headings[1], *COLUMNS["action"][1:])
    columns["owner"] = COLUMNS["owner"]
    document = read(as_csv(zip(*columns.values(), strict=True)))
    assert meanings(document) == list(columns)
    assert "'Sarake A'" in loud(document)


@pytest.mark.parametrize(
    "unknown", [["failure_mode"], ["failure_mode", "effect"], ["item", "failure_mode", "effect", "cause"]]
)
def test_the_order_tells_an_unknown_failure_mode(unknown):
    document = read(sheet(unknown, ["function"]))
    assert meanings(document) == [name for name in COLUMNS if name != "function"]
    assert "taken for the failure mode" in loud(document)


@pytest.mark.parametrize(
    ("heading", "expected"),
    [("Action so far", "evidence"), ("Maßnahme (Ist)", "evidence"), ("Further action", "action")],
)
def test_a_second_action_after_the_status_is_the_action_taken(heading, expected):
    assert meanings(read(sheet(last=(heading, "Cut-out fitted", "", ""))))[-1] == expected


@pytest.mark.parametrize("heading", ["Done", "Done?", "Status", "Erledigt", "Completed"])
def test_a_cross_beside_a_tick_completes_nothing_and_is_warned_of(heading):
    document = read(sheet(without=["completion_date"], status=(heading, "✓", "", "x")))
    assert completed(document) == [True, False, False]
    assert "may mean done or not done" in loud(document)


@pytest.mark.parametrize("heading", ["Done", "Status", "Erledigt", "Completed"])
def test_a_tick_completes_an_action(heading):
    document = read(sheet(without=["completion_date"], status=(heading, "✔", "", "")))
    assert (completed(document), loud(document)) == ([True, False, False], "")


@pytest.mark.parametrize("heading", ["Last updated", "Zuletzt aktualisiert", "Última actualización", "更新日期"])
def test_the_day_of_an_update_completes_nothing_but_is_named(heading):
    document = read(sheet(without=["status"], completion_date=(heading, "2027-01-08", "", "")))
    assert not any(completed(document))
    assert heading in loud(document)


@pytest.mark.parametrize("cell", ["[TODO: ask the lab]", "待评", "TBD", "noch offen", "Por evaluar"])
def test_placeholders_are_not_offered_as_level_names(cell):
    worksheet = f"Failure mode,Cause,Severity,Occurrence\nSlumps,Heat,8,{cell}\nLeaks,Cold,6,{cell}\n"
    with pytest.raises(FmeaError, match="occurrence are not filled in yet") as refusal:
        read(worksheet)
    assert "scales" not in str(refusal.value)
    assert len(read(worksheet, settings="\n".join(settings_in(refusal.value))).rows) == 2


@pytest.mark.parametrize("unknown", ["effect", "cause", "prevention_control", "completion_date"])
def test_thin_evidence_is_warned_of_and_both_settings_end_the_warning(unknown):
    worksheet = sheet([unknown])
    assert meanings(read(worksheet)) == list(COLUMNS)
    kept, otherwise = (read(worksheet, settings=each) for each in settings_in(loud(read(worksheet))))
    assert (meanings(kept), loud(kept)) == (list(COLUMNS), "")
    assert unknown not in meanings(otherwise)
    assert f"the {unknown.replace('_', ' ')}" not in loud(otherwise)


@pytest.mark.parametrize("cells", [("Done", "Open", "WIP"), ("Yes", "No", "No"), ("✓", "", ""), ("100%", "50%", "0%")])
def test_a_guessed_status_completes_an_action_only_with_a_warning(cells):
    guessed = read(sheet(["status"], ["completion_date"], status=("", *cells)))
    assert completed(guessed) == [True, False, False]
    assert "may count as completed" in loud(guessed)
    headed = read(sheet(without=["completion_date"], status=("Complete?", *cells)))
    assert (meanings(headed)[-1], completed(headed), loud(headed)) == ("status", [True, False, False], "")


def test_a_guessed_completion_date_completes_an_action_only_with_a_warning():
    document = read(sheet(without=["status"], completion_date=("Installed", "2027-01-08", "", "")))
    assert completed(document) == [True, False, False]
    assert "may count as completed" in loud(document)


@pytest.mark.parametrize(
    ("name", "heading", "expected"),
    [
        ("owner", "Action by", "owner"),
        ("target_date", "TCD", "target_date"),
        ("function", "Process function", "function"),
        ("function", "Equipment function", "function"),
        ("id", "Hazard #", "id"),
        ("id", "Nº de fallo", "id"),
        ("detection_control", "Verification test", "detection_control"),
        ("detection_control", "Checks today", "detection_control"),
        ("detection_control", "Audit", "detection_control"),
        ("action", "Action taken", "action"),
        ("action", "Task", "action"),
    ],
)
def test_a_heading_is_read_with_its_cells_and_its_neighbours(name, heading, expected):
    document = read(sheet(**{name: (heading, *COLUMNS[name][1:])}))
    assert (meanings(document)[list(COLUMNS).index(name)], loud(document)) == (expected, "")


@pytest.mark.parametrize(
    ("name", "heading"), [("owner", "Completed by"), ("item", "Control loop"), ("owner", "Function")]
)
def test_a_heading_that_the_cells_overrule_is_warned_of(name, heading):
    document = read(sheet(**{name: (heading, *COLUMNS[name][1:])}))
    assert meanings(document) == list(COLUMNS)
    assert heading in loud(document)


def test_harmless_columns_get_no_meaning_and_no_warning():
    extras = {
        "notes": ("Notes", "Seen last winter", "Ask the maker", ""),
        "cost": ("Cost", 120, 40, 15),
        "review": ("Last reviewed", "2026-11-02", "2026-11-02", "2026-11-03"),
        "accepted": ("Acceptable?", "Yes", "No", "Yes"),
    }
    for without in (["owner", "target_date", "status", "completion_date"], list(COLUMNS)[-5:]):
        document = read(sheet(without=without, **extras))
        assert (meanings(document)[-4:], loud(document)) == ([""] * 4, "")


def test_columns_that_could_be_what_is_lacking_share_one_warning():
    owner, status = ("", "night shift", "glazers", "packers"), ("", "Open", "Maker has replied", "Scales on the way")
    worksheet = sheet(["owner", "status"], ["completion_date"], owner=owner, status=status)
    (warning,) = [notice for notice in read(worksheet).notices if notice.loud]
    kept, otherwise = (read(worksheet, settings=each) for each in settings_in(warning.text))
    assert meanings(kept)[-3:] == ["owner", "target_date", "status"]
    assert (meanings(otherwise)[-3:], loud(otherwise)) == (["", "target_date", ""], "")


def test_statuses_within_the_actions_are_warned_of():
    action = ("Action", "Fit a cut-out (closed)", "Log the current (to do)", "")
    assert "marked as done" in loud(read(sheet(without=["status", "completion_date"], action=action)))


@pytest.mark.parametrize(
    "header", ["Hazard,Mitigation,Test id", "Module,Failure scenario,Fallback", "Area,Risk,Impact"]
)
def test_an_fmea_without_ratings_is_told_so(header):
    worksheet = (
        f"{header}\nKiln overheats,Relay sticks shut,Cut-out opens\nGlaze runs,Bath is too thick,Pots are wiped\n"
    )
    with pytest.raises(FmeaError, match="has no ratings") as refusal:
        read(worksheet)
    assert len(read(worksheet, settings="\n".join(settings_in(refusal.value))).rows) == 2


def test_ratings_in_words_are_offered_their_own_levels():
    worksheet = "Failure mode,Severity,Likelihood\nSlumps,Critical,Low\nLeaks,Low,High\nRuns,Medium,Medium\n"
    with pytest.raises(FmeaError) as refusal:
        read(worksheet)
    document = read(worksheet, settings="\n".join(settings_in(refusal.value)))
    assert (ratings_of(document), document.reading.scale, loud(document)) == ([[4, 1], [1, 3], [2, 2]], 4, "")


def test_words_of_unknown_order_are_not_passed_off_as_ordered():
    with pytest.raises(FmeaError, match=r"name: Amber.*do not know the order"):
        read("Failure mode,Severity,Likelihood\nSlumps,Amber,2\nLeaks,Teal,3\n")


@pytest.mark.parametrize(
    "footer",
    [
        [["Threshold", 100], ["Next meeting", "March 2027"]],
        [["Prepared by", "Checked by", "", "Approved by"], ["Potter", "Kiln technician", "", "Studio manager"]],
    ],
)
def test_labels_and_their_values_under_the_table_are_no_rows(footer):
    worksheet = sheet(without=["id", "function", "severity"], late=COLUMNS["severity"]) + as_csv([[], *footer])
    assert len(read(worksheet).rows) == 3
