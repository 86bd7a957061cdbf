"""What stands beside the FMEA's table reaches the right row, or is warned of."""

import pytest

from fmea_report.model import fields
from tests.support import loud, ratings_of, read, workbook

UNREAD = "may tell more of the rows"
NUMBERED = [
    ["No.", "Item", "Failure mode", "Effect", "S", "O", "D"],
    [1, "Pump", "Seal leaks", "Fire", 8, 4, 3],
    [2, "Fan", "Blade rattles", "Annoys", 5, 3, 7],
]
CODED = [["ID", "Failure mode", "S", "O", "D"], ["FM-1", "Seal leaks", 8, 4, 3], ["FM-2", "Blade rattles", 5, 3, 7]]
SCORES = [row[1:] for row in CODED]


def table(rows):
    lines = [rows[0], ["---"] * len(rows[0]), *rows[1:]]
    return "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines)


def page(*pieces):
    return read("\n\n".join(each if isinstance(each, str) else table(each) for each in pieces), "page.md")


def actions(document):
    return [[action.text for action in row.actions] for row in document.rows]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ([[1, "Balance", "Fan"], [2, "Reseal", "Pump"]], [["Reseal"], ["Balance"]]),
        ([[1, "Balance", "Fan"], [2, "Pad", "Fan"]], [[], ["Balance", "Pad"]]),
        ([[1, "Balance", "Fan"]], [[], ["Balance"]]),
    ],
)
def test_an_item_that_belies_the_number_of_a_line_gets_a_remedy_that_works(lines, expected):
    def under(heading):
        return page(NUMBERED, "## Plan", [[heading, "Action", "Item", "Status"], *([*each, "Done"] for each in lines)])

    assert actions(under("No.")) == [[], []]
    assert "'Action No.'" in loud(under("No."))
    assert (actions(under("Action No.")), loud(under("Action No."))) == (expected, "")


def test_an_item_that_agrees_with_the_number_needs_none():
    plan = [["No.", "Action", "Item", "Status"], [1, "Reseal", "Pump", "Done"], [2, "Balance", "Fan", "Done"]]
    document = page(NUMBERED, "## Plan", plan)
    assert (actions(document), loud(document)) == ([["Reseal"], ["Balance"]], "")


def test_numbers_that_an_item_belies_tie_nothing():
    plan = [["No.", "Action", "Item", "Status"], [1, "Balance", "Fan", "Done"], [2, "Paint", "Frame", "Done"]]
    document = page(NUMBERED, "## Plan", plan)
    assert actions(document) == [[], []]
    assert "names no single row" in loud(document)


@pytest.mark.parametrize(("key", "is_doubted"), [("No.", True), ("FMEA ref", False)])
def test_as_many_actions_as_rows_may_be_in_another_order(key, is_doubted):
    document = page(NUMBERED, "## Plan", [[key, "Action", "Status"], [1, "Balance", "Done"], [2, "Reseal", "Open"]])
    assert ("may only count the lines" in loud(document)) == is_doubted


@pytest.mark.parametrize(("cited", "expected"), [((None, None), [[], []]), ((2, 1), [["Print"], ["Book a room"]])])
def test_numbered_tasks_join_only_the_rows_that_cite_them(cited, expected):
    fmea = [[*row, cell] for row, cell in zip(NUMBERED, ("Action ref", *cited), strict=True)]
    tasks = [["ID", "Task", "Owner", "Status"], [1, "Book a room", "Quality", "Done"], [2, "Print", "Design", "Open"]]
    assert actions(read(workbook(FMEA=fmea, Tracker=tasks), "book.xlsx")) == expected


def test_scores_take_the_descriptions_of_their_modes():
    described = [
        ["Failure mode", "Effect", "Cause"],
        ["Blade rattles", "Annoys", "Dent"],
        ["Seal leaks", "Fire", "Age"],
    ]
    document = page("## Failures", described, "## Scores", SCORES)
    assert ([row.text(fields.CAUSE) for row in document.rows], loud(document)) == (["Age", "Dent"], "")


def test_two_descriptions_of_one_mode_are_warned_of():
    lines = [["Blade rattles", "Annoys", "Dent"], ["Seal leaks", "Fire", "Age"], ["Seal leaks", "Slip", "Grit"]]
    document = page("## Failures", [["Failure mode", "Effect", "Cause"], *lines], "## Scores", SCORES)
    assert [row.text(fields.CAUSE) for row in document.rows] == ["", ""]
    assert "under 'Effect' and 'Cause'" in loud(document)


@pytest.mark.parametrize(
    ("text", "heading"),
    [
        ("## Recommended actions\n- FM-1: Reseal", "Action"),
        ("## 4. Action items\n- [x] Reseal (FM-1)", "Action"),
        ("## Next steps\n1. **Seal leaks** (RPN 96): Reseal", "Action"),
        ("## Maßnahmen\nFM-1: Abdichten", "Action"),
        ("## Mitigations\n### FM-1\nReseal it.", "Action"),
        ("### FM-1: Seal leaks\n**Effect:** Fire", "Effect"),
        ("### 2.1 Seal leaks\n#### Root cause\nAge", "Cause"),
        ("### FM-1\n\n| Field | Value |\n|---|---|\n| Cause | Age |", "Cause"),
    ],
)
def test_text_that_gives_what_the_table_lacks_is_warned_of(text, heading):
    assert f"under '{heading}'" in loud(page(CODED, text))
    full = [[*row, cell] for row, cell in zip(CODED, (heading, "Replace the lip", "Fit a guard"), strict=True)]
    assert UNREAD not in loud(page(full, text))


@pytest.mark.parametrize(
    "text",
    [
        "## Top risks\n- FM-1: Seal leaks",
        "## Top risks (action needed)\n- FM-1: Seal leaks",
        "## Actions\n- Review this yearly",
        "## Actions\nNone is needed, not even for FM-1.",
        "## Terms\n- **Effect:** what the user sees",
        "### FM-1\nIt was seen twice.\n## Terms\n**Cause:** why it fails",
    ],
)
def test_other_text_is_not(text):
    assert loud(page(CODED, text)) == ""


def with_last(heading, *cells, rows=NUMBERED):
    return page([[*row, cell] for row, cell in zip(rows, (heading, *cells), strict=True)])


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        *((each, "8/2/3") for each in ("Residual", "Residual risk", "Post-mitigation", "Nach Maßnahme", "New rating")),
        ("After mitigation", "8, 2, 3"),
        ("Residual RPN", "8×2×3 = 48"),
        ("Res. S/O/D/RPN", "8/2/3/48 (by procedure)"),
        ("Residual S/O/D/RPN", "8/2/3/48"),
    ],
)
def test_new_ratings_may_share_a_cell(heading, cell):
    document = with_last(heading, cell, "")
    assert (ratings_of(document), loud(document)) == ([[8, 4, 3], [5, 3, 7]], "")
    assert [dict(row.revised or {}) for row in document.rows] == [{"severity": 8, "occurrence": 2, "detection": 3}, {}]


def test_they_are_in_the_order_of_the_first_ones():
    rows = [["Failure mode", "Occurrence", "Severity", "Detection"], ["Leak", 4, 8, 3], ["Noise", 3, 5, 7]]
    assert with_last("Residual", "2/8/3", "", rows=rows).rows[0].revised["occurrence"] == 2
    swapped = with_last("Residual", "8/2/3", "", rows=rows)
    assert not swapped.rows[0].revised
    assert "'New S'" in loud(swapped)


@pytest.mark.parametrize(("heading", "cell"), [("Revised", "8/2/26"), ("Target", "01/02/03"), ("Clause", "8-2-3")])
def test_other_triples_are_no_ratings(heading, cell):
    document = with_last(heading, cell, cell)
    assert not document.rows[0].revised
    assert UNREAD not in loud(document)
