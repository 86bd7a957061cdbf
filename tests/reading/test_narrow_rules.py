"""What the bolder rules must leave alone: other sheets' fields, unshown text, settings, and each row's own ratings."""

from dataclasses import replace

import pytest

from fmea_report import FmeaError
from fmea_report.model import fields
from fmea_report.model.reading import ProjectReading
from tests.reading.test_replay import STORED, replayed
from tests.reading.test_title_labels import ROWS, block_of, given
from tests.reading.test_title_places import before, in_word, on_the_web, said
from tests.support import load, loud, ratings_of, read, workbook

BLOCK = [["Project", "Crane"], ["Doc no", "Q-77"], ["Revision", "C"], ["Date", "2026-01-02"], ["Author", "Sales"]]
TEAM = [["Name", "Role"], ["Planner", "Lead"]]
LEAK = "{failure_mode: Leak, severity: 8, occurrence: 3, detection: 4}"
HUM = "{failure_mode: Hum, severity: 5, occurrence: 2, detection: 7}"


@pytest.mark.parametrize("name", ["Quote", "Sheet2", "Gauge R&R", "Example", "Archive"])
def test_another_documents_block_is_not_published(name):
    assert said(workbook(FMEA=ROWS, **{name: BLOCK}), "book.xlsx") == {}


@pytest.mark.parametrize(("own", "other"), [("Rev B", "Rev A"), ("FMEA", "Example"), ("Product", "Assembly")])
def test_nor_is_that_of_an_fmea_which_is_not_read(own, other):
    content = workbook(**{own: ROWS, other: [["Process FMEA"], *BLOCK, [], *ROWS]})
    assert given(read(content, "book.xlsx", f"sheet: {own}").title_block) == {}


@pytest.mark.parametrize("name", ["Supplier team", "Team costs", "Customer info"])
def test_nor_are_other_people(name):
    assert given(block_of(**{name: [["Team"], *TEAM]})) == {}


@pytest.mark.parametrize("name", ["Team", "Team sheet", "2. Core team", "Scope and team"])
def test_the_teams_own_sheet_is(name):
    assert given(block_of(**{name: TEAM})) == {"team": ("Planner (Lead)",)}


@pytest.mark.parametrize("address", ["planner@example.org", "Planner +49 000 000000"])
def test_a_further_cover_gives_no_address(address):
    assert block_of(Background=[[f"Contact: {address}"]]).others == ()


@pytest.mark.parametrize("change", [{"cover": 2}, {"cover": -1}, {"further_covers": (1, 7)}])
def test_a_stored_cover_must_be_in_the_workbook(change):
    content = workbook(FMEA=ROWS, Team=TEAM)
    reading = replace(load(content, "book.xlsx").fmea.reading, **change)
    with pytest.raises(FmeaError, match="does not fit"):
        replayed("book.xlsx", content, ProjectReading({"fmea": reading}))


def test_a_stored_reading_gives_the_same_team():
    content = workbook(FMEA=ROWS, Team=TEAM)
    stored = STORED.validate_json(STORED.dump_json(load(content, "book.xlsx").reading))
    assert replayed("book.xlsx", content, stored).title_block.control.team == ("Planner (Lead)",)


@pytest.mark.parametrize(
    "text",
    ["Unit: 19/19 PASSED", "Date: auto", "Issue 42", "Issue: #42", "Issue: the pump leaks", "Version: {{ version }}"],
)
def test_a_value_that_belies_its_label_is_no_field(text):
    assert before(text) == {}


@pytest.mark.parametrize(("text", "value"), [("Issue 3", "3"), ("Issue: 42", "42"), ("Unit: Press 4", "Press 4")])
def test_its_neighbours_are(text, value):
    assert list(before(text).values()) == [value]


@pytest.mark.parametrize(
    "text",
    [
        "~~Author: Secret\nTeam: Secret, Former~~",
        "[//]: # (Author: Secret)",
        "<strike>Author: Secret</strike>",
        "<span style='text-decoration: line-through'>Author: Secret</span>",
        "<style>.x {display: none}</style>\n<div class='x'>\nAuthor: Secret\n</div>",
        "%%\nAuthor: Secret\n%%",
        "{/*\nAuthor: Secret\n*/}",
        "{% comment %}\nAuthor: Secret\n{% endcomment %}",
    ],
)
def test_what_markdown_does_not_show_is_not_read(text):
    assert before(f"{text}\n\nRevision: B") == {"revision": "B"}


@pytest.mark.parametrize(
    "markup",
    [
        "<style>@media screen {.x {display: none}}</style><p class=x>Author: Secret</p>",
        "<style>aside {display: none}</style><aside>Author: Secret</aside>",
        "<style>#x {text-decoration: line-through}</style><p id=x>Author: Secret</p>",
        "<svg><desc>Author: Secret</desc></svg>",
    ],
)
def test_nor_is_what_a_web_page_does_not_show(markup):
    assert on_the_web(f"{markup}<p>Revision: B</p>") == {"revision": "B"}


def test_a_damaged_page_header_does_not_stop_the_reading():
    assert in_word("<w:p><w:r>") == {}


@pytest.mark.parametrize(
    "text",
    [
        f"FM-1: {LEAK}\nFM-2: {HUM}",
        f"failure_modes: [{LEAK}]\nlate_addition: {HUM}",
        f"product: Pump\nrows: [{LEAK}]\nmore_rows: [{HUM}]",
        f"failure_mode: Leak\nseverity: 8\noccurrence: 3\ndetection: 4\nmore: [{HUM}]",
        f"failure_modes: [{LEAK}, {HUM}]\nexample: {LEAK}\ndefaults: {{severity: 1, occurrence: 1, effect: None}}",
        f"- {LEAK[:-1]}, supplier_says: {{severity: 2}}}}\n- {HUM}",
    ],
)
def test_each_row_of_yaml_is_kept_with_its_own_ratings(text):
    assert ratings_of(read(text, "a.yaml")) == [[8, 3, 4], [5, 2, 7]]


def test_an_unrated_row_under_its_id_may_have_a_key_of_its_own():
    document = read(f"F1: {LEAK}\nF2: {{failure_mode: Hum, note: Later}}", "a.yaml")
    assert [row.text(fields.FAILURE_MODE) for row in document.rows] == ["Leak", "Hum"]


@pytest.mark.parametrize("name", ["name: Hum, ", ""])
def test_a_branch_takes_no_severity_from_the_one_before(name):
    causes = "causes: [{name: Wear, occurrence: 3, detection: 4}]"
    document = read(
        f"failure_modes: [{{effect: Wet, severity: 8, name: Leak, {causes}}}, {{{name}{causes}}}]", "a.yaml"
    )
    assert (len(document.rows), ratings_of(document)) == (2, [[8, 3, 4]])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"report: {{omit: [cause]}}\nfailure_modes: [{LEAK}]", "Unknown key"),
        (f"report: {{omit: [cause]}}\nproduct: Pump\nrows: [{LEAK}]", "Unknown key"),
        (f"omit: [cause]\nrows: [{LEAK}]", "Unknown key"),
        (f"reversed: [severity]\nrows: {{F1: {LEAK}}}", "not usable"),
        (f"- {LEAK}\n---\nworksheet: a.csv", "several"),
        ("a: [[mode, S, O, D], [Leak, 8, 3, 4]]\nb: [[mode, S, O, D], [Hum, loud, 5, 2, 7]]", "do not fit"),
        ("a0: &a0 1\n" + "".join(f"a{at + 1}: &a{at + 1} [[[[*a{at}]]]]\n" for at in range(200)), "YAML depth"),
    ],
    ids=range(7),
)
def test_yaml_is_refused_rather_than_read_in_part(text, cause):
    with pytest.raises(FmeaError, match=cause):
        read(text, "a.yaml")


def test_a_worksheet_keeps_its_mark_of_confidentiality():
    document = read(f"document: {{confidentiality: Internal}}\nfailure_modes: [{LEAK}]", "a.yaml")
    assert document.title_block.control.confidentiality == "Internal"


def test_a_lone_failures_action_is_no_second_row():
    action = "{name: Fit a seal, failure_mode: Leak, severity: 8, occurrence: 1, detection: 2}"
    text = f"failure_mode: Leak\nseverity: 8\noccurrence: 3\ndetection: 4\nactions: [{action}]"
    assert ratings_of(read(text, "a.yaml")) == [[8, 3, 4]]


def test_a_range_in_any_heading_does_not_make_a_table_a_tally():
    second = [["Item", "Failure mode", "S", "O", "D", "Weeks 2-5"], ["Pump", "", 8, 3, 4, "x"]]
    document = read(workbook(FMEA=ROWS, Line=second), "book.xlsx")
    assert len(document.rows) == 3 or "Line" in loud(document)


LEAK = "{failure_mode: Leak, cause: Worn lip, severity: 8, occurrence: 3, detection: 4}"


def test_a_summary_that_quotes_a_row_is_no_further_row():
    assert len(read(f"failure_modes: [{LEAK}]\nhighest_risk: {LEAK}\n", "fmea.yaml").rows) == 1


def test_a_switch_beside_rows_is_refused_and_a_version_is_not():
    assert len(read(f"version: 2\nrows: [{LEAK}]\n", "fmea.yaml").rows) == 1
    with pytest.raises(FmeaError, match="Unknown key 'reverse_scale'"):
        read(f"reverse_scale: true\nrows: [{LEAK}]\n", "fmea.yaml")
