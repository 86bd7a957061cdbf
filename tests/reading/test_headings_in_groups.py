"""Headings whose meaning depends on the group above them, or on the column before them."""

import pytest

from tests.reading.books import Tab, xlsx
from tests.reading.test_columns import meanings
from tests.reading.test_misleading_headings import MODE, RATINGS, SOD
from tests.support import as_csv, ratings_of, read

TEXTS = ("Oil is lost", "The line stops", "The motor runs hot", "The feed slows")
ACTION = ("Action", "Fit a lip", "Add a clutch", "Fit a filter", "Add a spring")


def meanings_of(*columns):
    return meanings(read(as_csv(zip(*columns, strict=True))))


def test_the_levels_under_effects_are_effects_and_who_acts_under_actions_is_the_owner():
    rows = [
        ["Failure mode", "Effect of failure", None, "S", "O", "D", "Actions", None],
        [None, "On subsystem", "On plant", None, None, None, "Recommended action", "Responsible office"],
        ["Seal leaks", "Oil is lost", "The line stops", 8, 3, 4, "Fit a lip", "TO"],
        ["Fan stalls", "The motor runs hot", "The feed slows", 6, 5, 7, "Fit a filter", "QS"],
    ]
    merges = [(0, 1, 0, 2), (0, 6, 0, 7), *((0, at, 1, at) for at in (0, 3, 4, 5))]
    document = read(xlsx(Tab("FMEA", rows, merges=merges)), "book.xlsx")
    assert meanings(document) == ["failure_mode", "effect", "effect", *SOD, "action", "owner"]


def test_a_process_input_is_the_item_only_where_no_step_is():
    inputs, steps = (
        ("Key process input", "Seal", "Torque", "Air", "Belt"),
        ("Process step", "Fit", "Run", "Cool", "Feed"),
    )
    assert meanings_of(inputs, MODE, *RATINGS)[0] == "item"
    assert meanings_of(steps, inputs, MODE, *RATINGS)[:2] == ["item", "process_characteristic"]


@pytest.mark.parametrize(("cells", "meaning"), [(("H", "M", "L", "M"), ""), (("CC", "", "SC", ""), "special")])
def test_a_class_after_the_ratings_may_grade_the_risk(cells, meaning):
    assert meanings_of(MODE, *RATINGS, ("Class", *cells))[-1] == meaning


def test_a_hazard_beside_the_mode_and_the_harm_is_read_in_an_fmea_with_detection():
    hazards = ("Hazardous situation", "Oil on the floor", "Parts fly off", "Hot casing", "Hand near the belt")
    assert meanings_of(MODE, hazards, ("Harm", *TEXTS), *RATINGS) == ["failure_mode", "hazard", "effect", *SOD]


@pytest.mark.parametrize(
    ("column", "meaning"),
    [
        (("Target", "2027-W40", "2027-W06", "2027-W11", ""), "target_date"),
        (("Commit", "WW2718", "WW2706", "", ""), "target_date"),
        (("Position at review", "Complete", "Not complete", "Open", "Complete"), "status"),
        (("Target", "Cpk above 1.33", "No leak at all", "Half the dust", ""), ""),
    ],
)
def test_the_cells_tell_what_follows_an_action(column, meaning):
    owners = ("Owner", "Quality", "Design", "Design", "Quality")
    assert meanings_of(MODE, *RATINGS, ACTION, owners, column)[-1] == meaning


def test_one_row_of_new_ratings_does_not_make_the_line_numbers_a_factor():
    rows = """Line,Failure mode,Sv,Oc,Dt,RPN,Action,Sv',Oc',Dt',RPN'
1,Unlocks,10,3,4,120,Twin springs,10,1,4,40
2,Belt jumps,5,5,4,100,,,,,
4,Cable breaks,9,2,2,36,,,,,
5,Resets,4,5,6,120,,,,,
"""
    assert ratings_of(read(rows)) == [[10, 3, 4], [5, 5, 4], [9, 2, 2], [4, 5, 6]]


def test_a_letter_after_a_phrase_for_the_stage_is_a_new_rating():
    rows = (
        "Failure mode,Severity,Frequency,Detect,Action,Re-score S,Re-score F,Re-score D\nLeak,8,4,3,Fit a lip,8,2,3\n"
    )
    assert meanings(read(rows))[-3:] == ["revised_severity", "revised_occurrence", "revised_detection"]


@pytest.mark.parametrize(
    ("column", "meaning"), [(("✓ when done", "✓", "", "✓", ""), "status"), (("SPF?", "Y", "N", "N", "Y"), "")]
)
def test_ticks_after_an_action_are_its_status_only_if_they_are_about_it(column, meaning):
    assert meanings_of(MODE, *RATINGS, ACTION, column)[-1] == meaning


def test_the_text_before_a_status_is_the_action_where_nothing_else_is():
    work = ("Work needed", "Second lip on the seal", "A clutch in the drive", "Finer filter", "")
    progress = ("Progress", "Open", "Complete", "Complete", "")
    assert meanings_of(MODE, *RATINGS, work, progress)[-2:] == ["action", "status"]


def test_action_with_status_in_brackets_is_the_action():
    assert meanings_of(MODE, *RATINGS, ("Action (status)", *ACTION[1:]))[-1] == "action"


def test_labels_over_their_values_may_have_a_labelled_line_below():
    block = "Customer,FMEA no.,Original date,Revision level\nTier 1,Q-99,2021-03-08,5\nTeam: Quality and Design\n\n"
    control = read(block + as_csv(zip(MODE, *RATINGS, strict=True))).title_block.control
    assert (control.number, control.created, control.revision) == ("Q-99", "2021-03-08", "5")


def test_a_remark_that_starts_with_nb_is_no_row():
    document = read(as_csv(zip(MODE, *RATINGS, strict=True)) + "\nNB motors not looked at\n")
    assert (len(document.rows), len(document.unrated)) == (4, 0)
