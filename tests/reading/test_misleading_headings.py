"""Headings that say too little, or the wrong thing: the cells, the neighbours and the table's title decide."""

import pytest

from tests.reading.test_columns import meanings
from tests.reading.test_remedies import settings_in
from tests.support import as_csv, loud, ratings_of, read, workbook

MODES = ("Seal leaks", "Shaft breaks", "Fan stalls", "Belt slips")
MODE = ("Failure mode", *MODES)
RATINGS = [("S", 8, 6, 9, 4), ("O", 3, 5, 2, 6), ("D", 4, 7, 3, 2)]
SOD = ["severity", "occurrence", "detection"]
PRODUCTS = (96, 210, 54, 48)
ACTION = ("Action", "Fit a guard", "Change the seal", "Add a sensor", "Train the crew")
CHECKS = ("Leak test", "Crack test", "Run on the rig", "Tension gauge")
RULES = ("Seal standard", "Fatigue calculation", "Sealed bearing", "Sprung idler")


def lines(*columns):
    return list(zip(*columns, strict=True))


def table(*columns):
    return read(as_csv(lines(*columns)))


def used(document):
    return [meaning for meaning in meanings(document) if meaning]


@pytest.mark.parametrize(
    ("column", "meaning"),
    [
        (("Origin", *["Import"] * 4), "cause"),
        (("Motivo", "interno", "externo", "interno", "interno"), "cause"),
        (("Origin", "Design review", "Customer complaint", "Workshop", "Warranty data"), "cause"),
        (("Source", "North", "South", "North", "South"), "cause"),
        (("Trigger", "E-12", "E-13", "E-4", "E-9"), "cause"),
        (("Cause found by", "Quality", "Maintenance", "Operator", "Engineering"), "cause"),
        (("Damage", "EUR 1200", "EUR 300", "EUR 50", "EUR 900"), "effect"),
        (("Response", "Mitigate", "Accept", "Mitigate", "Transfer"), "action"),
        (("Resolution", "0.01 mm", "0.1 mm", "1 mV", "0.5 K"), "action"),
        (("Test", "Pass", "Fail", "Pass", "Pass"), "detection_control"),
        (("Class", "Mechanical", "Electrical", "Mechanical", "Software"), "special"),
        (("Role", "Nurse", "Nurse", "Pharmacist", "Technician"), "function"),
    ],
)
def test_cells_that_belie_a_vague_heading_get_a_warning(column, meaning):
    warning = loud(table(MODE, column, *RATINGS))
    assert f"'{column[0]}' (column B)" in warning
    assert settings_in(warning) == [f"columns: {{{meaning}: column B}}", f"columns: {{{meaning}: []}}"]


@pytest.mark.parametrize(
    ("column", "meaning"),
    [
        (("Cause", *["Wear"] * 4), "cause"),
        (("Origin", "Wear", "Fatigue", "Dust", "Stretch"), "cause"),
        (("Reason", "Operator error", "Poor maintenance", "Operator error", "Design error"), "cause"),
        (("Class", "Safety", "Critical", "Safety", "Regulatory"), "special"),
        (("Requirement", "2 m", "5 l", "2 m", "8 h"), "function"),
        (("Detect", *CHECKS), "detection_control"),
    ],
)
def test_cells_that_suit_their_heading_get_none(column, meaning):
    document = table(MODE, column, *RATINGS)
    assert (meanings(document)[1], loud(document)) == (meaning, "")


def test_tags_after_the_ratings_are_no_cause_but_are_named():
    document = table(MODE, *RATINGS, ("Origin", *["Import"] * 4))
    assert used(document) == ["failure_mode", *SOD]
    assert settings_in(loud(document))[0] == "columns: {cause: column E}"


@pytest.mark.parametrize("heading", ["Severity index", "Impact", "Frequency", "Detectability", "Class", "Risk class"])
def test_the_product_is_the_rpn_whatever_its_heading(heading):
    document = table(MODE, *RATINGS, (heading, *PRODUCTS))
    assert (meanings(document), loud(document)) == (["failure_mode", *SOD, "rpn"], "")


def test_and_so_is_the_revised_one_under_a_plainer_heading_than_the_severity_has():
    first = [("Impact", 8, 6, 9, 4), *RATINGS[1:], ("Severity", *PRODUCTS)]
    cells = {"Impact": 8, "O": 2, "D": 3, "Severity": 48}
    document = table(MODE, *first, ACTION, *((f"New {name}", cell, "", "", "") for name, cell in cells.items()))
    assert meanings(document)[1:] == [*SOD, "rpn", "action", *(f"revised_{each}" for each in (*SOD, "rpn"))]
    assert ratings_of(document)[0] == [8, 3, 4]


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("Design controls", "Detection method", ["prevention_control", "detection_control"]),
        ("Prevention", "Current controls", ["prevention_control", "detection_control"]),
        ("Compensating provisions", "Detection method", ["control", "detection_control"]),
        ("Detection method", "Controls", ["detection_control", "control"]),
    ],
)
def test_a_plain_control_is_of_the_kind_that_is_left(first, second, expected):
    assert meanings(table(MODE, *RATINGS[:2], (first, *RULES), (second, *CHECKS), RATINGS[2]))[3:5] == expected


NAMED = lines(("Name", *MODES), ("Example", *CHECKS), *RATINGS)
IN_YAML = "failure_modes:\n" + "".join(f"- {dict(zip(NAMED[0], row, strict=True))}\n" for row in NAMED[1:])
IN_MARKDOWN = "## 3. Failure modes\n\n" + "".join(
    f"|{'|'.join(map(str, row))}|\n" for row in (NAMED[0], ["---"] * 5, *NAMED[1:])
)


@pytest.mark.parametrize(
    ("content", "file"),
    [
        (IN_YAML, "list.yaml"),
        (IN_MARKDOWN, "page.md"),
        (workbook(Fehlerarten=NAMED), "book.xlsx"),
        (as_csv([["Failure modes"], [], *NAMED]), "sheet.csv"),
    ],
    ids=["list", "heading", "sheet", "title"],
)
def test_the_names_in_a_list_of_failure_modes_are_those(content, file):
    document = read(content, file)
    assert (meanings(document)[0], used(document)) == ("failure_mode", ["failure_mode", *SOD])
    assert "failure_mode" not in loud(document)


def test_but_not_the_names_of_what_fails():
    rows = lines(("Name", "Seal", "Shaft", "Fan", "Belt"), ("Description", *MODES), *RATINGS)
    assert meanings(read(workbook(**{"Failure modes": rows}), "book.xlsx"))[1] == "failure_mode"


def test_the_remedies_for_a_guessed_mode_offer_its_rival():
    effect = ("Effect", "Oil on the floor", "Line stops", "Motor overheats", "Feed is uneven")
    offered = " ".join(settings_in(loud(table(("Name", *MODES), ("Sarake", *CHECKS), effect, *RATINGS))))
    assert "failure_mode: column A" in offered
    assert "failure_mode: column B" in offered


@pytest.mark.parametrize(
    "column",
    [
        ("Frequency", *["Monthly"] * 4),
        ("Cadence", "Monthly", "Weekly", "Monthly", "Daily"),
        ("Schedule", "Every 500 h", "Monthly", "Every 2000 h", "Weekly"),
        ("Lead", "2 weeks", "6 weeks", "3 days", "1 month"),
    ],
)
def test_an_interval_is_neither_owner_nor_target(column):
    document = table(MODE, *RATINGS, ACTION, column, ("Trade", "Fitter", "Rigger", "Fitter", "Electrician"))
    assert used(document) == ["failure_mode", *SOD, "action", "owner"]
    assert meanings(document)[-1] == "owner"


def test_roles_are_the_owners_before_the_column_beside_the_action():
    beside, roles = ("Halli", "North", "South", "North", "North"), ("Kuka", "Fitter", "Planner", "Fitter", "Buyer")
    assert meanings(table(MODE, *RATINGS, ACTION, beside, roles))[-1] == "owner"


def test_a_characteristic_between_the_step_and_the_mode_is_no_doubtful_function():
    steps = ("Process step", "10 Turn", "10 Turn", "20 Wash", "20 Wash")
    document = table(
        steps, ("Characteristic", "Bore diameter", "Face runout", "Chip count", "Oil film"), MODE, *RATINGS
    )
    assert (meanings(document)[:2], loud(document)) == (["item", "characteristic"], "")


def test_sentences_under_action_priority_are_no_priorities():
    rows = "Failure mode,Cause,S,O,D,Action priority\nLeak,Worn lip,8,3,4,{}\nNoise,Dented race,5,3,7,{}\n"
    described = read(rows.format("A second seal and a weekly check", "Padded trays for all of the bearings"))
    assert "'Action priority' (column F)" in loud(described)
    assert loud(read(rows.format("High - act before the next build", "Low - watch it for a year"))) == ""


@pytest.mark.parametrize(
    ("column", "meaning"),
    [
        (("User action / cause", "Print too small", "Habit", "In a hurry", "Both ends alike"), "cause"),
        (("Leading to", "Oil loss", "Line stop", "Hot motor", "Slow feed"), "effect"),
        (("Due to", "Worn lip", "Overload", "Dust", "Low tension"), "cause"),
    ],
)
def test_a_link_of_the_chain_may_be_headed_in_passing(column, meaning):
    document = read(as_csv(zip(MODE, column, *RATINGS, strict=True)))
    assert (meanings(document), loud(document)) == (["failure_mode", meaning, *SOD], "")


def test_letters_that_class_the_rows_are_no_controls():
    columns = (
        MODE,
        *RATINGS,
        ("Group", "A", "C", "B", "A"),
        ("Action", "Fit a lip", "Add a clutch", "Fit a filter", ""),
    )
    assert meanings(read(as_csv(zip(*columns, strict=True)))) == ["failure_mode", *SOD, "", "action"]


@pytest.mark.parametrize(("numbers", "meaning"), [((881, 882, 883, 887), "id"), ((120, 340, 560, 790), "")])
def test_serial_numbers_with_gaps_are_ids(numbers, meaning):
    assert meanings(read(as_csv(zip(("Entry key", *numbers), MODE, *RATINGS, strict=True))))[0] == meaning


def test_po_and_pd_are_the_probabilities_of_occurrence_and_of_detection():
    assert ratings_of(read("Failure type,Po,S,Pd,RPN\nScratch,5,6,7,210\nPores,4,5,3,60\n")) == [[6, 5, 7], [5, 4, 3]]


def test_the_ids_of_tests_after_the_ratings_are_no_actions():
    texts = ("Detection", "Drip tray check", "Vibration alarm", "Speed sensor", "Weekly look")
    columns = (MODE, texts, *RATINGS, ("Test", "FI-1", "FI-4", "FI-5", "FI-9"))
    assert meanings(read(as_csv(zip(*columns, strict=True)))) == ["failure_mode", "detection_control", *SOD, ""]


def test_a_residual_risk_in_words_is_no_rival_of_the_hazard():
    residual = ("Residual risk", "Seen on the safety set", "Left to the operator", "Small after tests", "Not known yet")
    document = read(as_csv(zip(("Hazard", *MODES), *RATINGS, residual, strict=True)))
    assert "was taken for the failure mode" not in loud(document)
