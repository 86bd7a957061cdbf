"""Where a team says in its own way that an action is done, or heads a column oddly, we are right or we warn."""

import pytest

from tests.reading.test_by_place import COLUMNS, completed, sheet
from tests.reading.test_columns import meanings
from tests.reading.test_remedies import settings_in
from tests.reading.test_true_reasons import table
from tests.support import as_csv, loud, read

CLOSING = ["status", "completion_date"]


@pytest.mark.parametrize(
    "column",
    [
        ("Done", "x", "", ""),
        ("Done?", "X", "-", "no"),
        ("Erledigt", "x", "", ""),
        ("Completed", "☒", "☐", "☐"),
        ("Closed", 1, 0, 0),
        ("Done", "OK", "", ""),
        ("Status", "[x]", "[ ]", ""),
        ("Status", "4 - Closed", "1 - Open", "2 - In progress"),
        ("Verified on", "2027-01-08", "", ""),
    ],
)
def test_a_teams_own_mark_completes_an_action(column):
    document = read(sheet(without=CLOSING, last=column))
    assert (completed(document), loud(document)) == ([True, False, False], "")


@pytest.mark.parametrize(
    "column",
    [
        ("Status", "x", "", ""),
        ("完了", "x", "", ""),
        ("Status", "Live", "Stuck", ""),
        ("Status", "●", "◔", ""),
        ("Done", "x", "?", "half"),
    ],
)
def test_a_status_that_we_do_not_know_is_warned_of(column):
    document = read(sheet(without=CLOSING, last=column))
    assert not any(completed(document))
    assert "may mean done or not done" in loud(document)


def test_beside_a_known_word_for_done_other_words_need_no_warning():
    assert loud(read(sheet(without=CLOSING, last=("Status", "Done", "With the maker", "Stuck")))) == ""


def test_done_may_stand_in_the_place_of_the_target_date():
    document = read(sheet(without=CLOSING, target_date=("Due", "done", "2027-02-10", "2027-03-10")))
    assert completed(document) == [True, False, False]


@pytest.mark.parametrize(
    ("text", "is_warned"),
    [
        ("Fixed: fit a cut-out", True),
        ("✅ Fit a cut-out; train the staff", True),
        ("Fit a cut-out - closed", True),
        ("Test it (100%)", False),
    ],
)
def test_a_doubtful_mark_within_an_action_is_warned_of(text, is_warned):
    document = read(sheet(without=CLOSING, action=("Action", text, "Log the current", "")))
    assert (any(completed(document)), "marked as done" in loud(document)) == (False, is_warned)


def test_a_completion_date_that_open_actions_have_is_their_target():
    dates = ("Completion date", *COLUMNS["target_date"][1:])
    assert meanings(read(sheet(without=["target_date"], completion_date=dates)))[-1] == "target_date"


def test_a_completion_date_that_every_action_has_is_warned_of():
    worksheet = sheet(
        without=["target_date", "status"], completion_date=("Completion date", *COLUMNS["target_date"][1:])
    )
    kept, otherwise = (read(worksheet, settings=each) for each in settings_in(loud(read(worksheet))))
    assert (completed(kept), completed(otherwise)) == ([True] * 3, [False] * 3)
    assert loud(kept) == loud(otherwise) == ""


@pytest.mark.parametrize(
    "cells",
    [("48 (Low)", "210 (High)", "24 (Low)"), ("🟢 48", "210 🔴", "24"), ("8×2×3 = 48", "210 (6 x 5 x 7)", "24")],
)
def test_a_stated_rpn_may_have_a_class_or_its_calculation(cells):
    document = read(sheet(rpn=("RPN", *cells)))
    assert [row.quantities.stated_rpn for row in document.rows] == [48, 210, 24]


@pytest.mark.parametrize(
    ("name", "heading", "without"),
    [
        ("failure_mode", "Component / Failure", ["item", "function"]),
        ("failure_mode", "Title", []),
        ("action", "Action / Status", CLOSING),
        ("action", "Decision", ["owner", "target_date", *CLOSING]),
    ],
)
def test_what_a_table_needs_is_found_under_another_heading(name, heading, without):
    document = read(sheet(without=without, **{name: (heading, *COLUMNS[name][1:])}))
    assert meanings(document) == [each for each in COLUMNS if each not in without]


@pytest.mark.parametrize("order", [("effect", "cause"), ("cause", "effect")])
def test_the_cells_tell_an_effect_from_the_cause_beside_it(order):
    cells = {
        "effect": ("Pots are scrap", "Customer complaint", "Bare patches"),
        "cause": ("Worn relay", "Wrong fuse", "Water"),
    }
    lines = [
        ("Failure mode", "Hot", "Cold", "Thin"),
        *((f"Sarake {at}", *cells[each]) for at, each in enumerate(order)),
    ]
    text = "\n".join(
        f"{','.join(line)},{ratings}"
        for line, ratings in zip(zip(*lines, strict=True), ("S,O", "8,2", "6,5", "4,3"), strict=True)
    )
    document = read(text)
    assert tuple(meanings(document)[1:3]) == order
    assert "'Sarake 0'" in loud(document)


@pytest.mark.parametrize(
    ("column", "wrong"),
    [(("Outcome", "Cut-out fitted", "", ""), "effect"), (("Closed by", "Ann", "", ""), "completion_date")],
)
def test_a_vague_heading_after_the_action_is_about_the_action(column, wrong):
    assert meanings(read(sheet(without=CLOSING, last=column)))[-1] not in (wrong, "status")


def test_a_second_column_of_controls_is_named():
    controls = {
        name: (f"Controls {letter}", *COLUMNS[name][1:])
        for name, letter in (("prevention_control", "I"), ("detection_control", "II"))
    }
    assert "as the detection control, but 'Controls II'" in loud(read(sheet(**controls)))


def test_unknown_statuses_in_a_list_of_actions_are_warned_of():
    lines = [["ID", "Failure mode", "S", "O"], ["K-1", "Leak", 8, 2], [], ["FMEA ref", "Action", "Status"]]
    assert "'Live' may mean done" in loud(read(as_csv([*lines, ["K-1", "Fit a seal", "Live"]])))


FULL = table(
    "ID,Failure mode,Cause,S,O", "K-1,Too hot at the top,Relay,8,2", "K-2,Too cold,Fuse,6,5", "K-3,Thin,Water,4,3"
)


@pytest.mark.parametrize(
    ("summary", "rows", "warning"),
    [
        (table("ID,Failure mode,S,O", "K-2,Cold,6,5", "K-1,Hot,8,2"), 3, ""),
        (table("Failure mode,S,O", "Too cold,6,5", "Thin,4,3"), 3, ""),
        (table("ID,Failure mode,S,O", "K-2,Cold,6,4", "K-1,Hot,8,2"), 5, "listed again"),
        (table("ID,Failure mode,S,O", "G-1,Cold,6,5", "G-2,Hot,8,2"), 5, ""),
        (table("ID,Failure mode,Cause,S,O", "K-1,Spills,Lid,8,2", "K-2,Dries,Sun,6,5"), 5, ""),
    ],
)
def test_a_summary_in_other_words_gives_no_further_rows(summary, rows, warning):
    document = read(f"{FULL}## More\n\n{summary}", "kiln.md")
    assert len(document.rows) == rows
    assert warning in loud(document) if warning else not loud(document)


def test_a_summary_with_a_new_rpn_gives_new_ratings():
    document = read(FULL + "## More\n\n" + table("ID,Failure mode,S,O,New RPN", "K-2,Cold,6,2,12"), "kiln.md")
    assert [bool(row.new_ratings) for row in document.rows] == [False, True, False]


def test_bold_titles_ellipses_and_tallies_are_no_rows():
    lines = [
        ",**Firing**,,,",
        "1,Hot,8 🔴,2,16",
        "2,Cold,,,",
        "...,...,...,...,...",
        ",Total RPN,,,16",
        ",Highest RPN,,,16",
    ]
    document = read(table("No.,Failure mode,S,O,RPN", *lines), "kiln.md")
    assert ([row.id for row in document.rows], len(document.unrated)) == (["1", "2"], 1)


def test_a_bold_mode_among_bold_modes_is_a_row():
    assert len(read(table("Failure mode,S,O", "**Hot**,8,2", "**Cold**,,"), "kiln.md").rows) == 2


@pytest.mark.parametrize(
    ("prose", "top"),
    [
        ("S (1-7), O (1-7)", 7),
        ("- **Severity**: 1 (slight) – 10 (dire)", 10),
        ("Severity and occurrence get a value from 1 to 4.", 4),
        (table("Axis,1 (best),10 (worst)", "Severity,Slight,Dire", "Occurrence,Never,Daily"), 10),
        (table("Factor,Range,Meaning", "Severity,1-10,How bad", "Occurrence,1-10,How often"), 10),
        ("Occurrence: 1-4 times a year", None),
        ("Severity 1-4 (slight)\n\nSeverity 5-8 (dire)", None),
    ],
)
def test_a_range_after_a_factor_is_its_scale(prose, top):
    document = read(f"{prose}\n\n## Kiln\n\n" + table("Failure mode,S,O", "Hot,4,2", "Cold,3,3"), "kiln.md")
    assert (document.scale, "No scale is declared" in loud(document)) == (top or 5, not top)


@pytest.mark.parametrize(
    "lines",
    [
        ["Example: Leak,Seal,,9,3,27", "Hot,Relay,,8,2,16"],
        ["Hot,Relay,Before,8,2,16", "Hot,Relay,After,8,1,8"],
        ["Hot,Relay,,8,2,16", "Worst so far,,,,,16"],
    ],
)
def test_a_row_that_is_unlike_the_others_stays_and_is_warned_of(lines):
    document = read("\n".join(["Failure mode,Cause,Moment,S,O,RPN", *lines]))
    assert (len(document.rows), "count as rows, but" in loud(document)) == (2, True)


def test_a_list_of_top_risks_under_the_table_gives_no_rows():
    document = read(
        "Step,Failure mode,Cause,S,O,RPN\nKiln,Hot,Relay,8,2,16\nKiln,Cold,Fuse,6,5,30\n\nWorst\nKiln,Cold,,,,30\n"
    )
    assert (len(document.rows), loud(document)) == (2, "")


@pytest.mark.parametrize(
    ("changed", "without"),
    [
        ({"status": ("Status", "", "", ""), "last": ("Notes", "Done in May", "", "")}, ["completion_date"]),
        ({"last": ("Notes", "The cut-out was fitted in May", "", "")}, CLOSING),
        ({"last": ("Sarake", 46400, 46410, 46420)}, ["target_date"]),
    ],
)
def test_an_unread_column_that_tells_of_the_action_is_named(changed, without):
    assert f"'{changed['last'][0]}' (column" in loud(read(sheet(without=without, **changed)))


def test_a_text_before_owners_and_deadlines_is_an_action():
    tasks = table("Risk ID,What,Who,When,Done", "K-2,Fit a new fuse,Studio,2027-01-10,x")
    assert completed(read(f"{FULL}## To do\n\n{tasks}", "kiln.md")) == [True]


def test_a_page_may_have_old_line_ends():
    assert len(read(FULL.replace("\n", "\r"), "kiln.md").rows) == 3


def test_an_accent_that_is_stored_apart_makes_no_other_row():
    page = FULL.replace("Thin", "Délié") + "## More\n\n" + table("Failure mode,S,O", "De\u0301lie\u0301,4,3")
    assert len(read(page, "kiln.md").rows) == 3


def test_the_status_of_the_row_yields_to_that_of_the_action():
    worksheet = sheet(id=("Status", "Active", "Active", "Closed"), status=("Progress", *COLUMNS["status"][1:]))
    assert completed(read(worksheet)) == [True, False, False]


def test_the_only_text_is_the_mode_even_after_the_ratings():
    document = read("ID,S,O,Sarake\nK-1,8,2,Kiln too hot\nK-2,6,5,Glaze too thin\n")
    assert (meanings(document)[-1], "'Sarake'" in loud(document)) == ("failure_mode", True)


def test_a_text_that_is_headed_as_a_status_is_no_action():
    assert "action" not in meanings(
        read("Failure mode,S,O,Plan status\nHot,8,2,Partly seen to\nThin,6,5,Not in the plan\n")
    )
