"""Worksheets with more than one set of ratings for a stage, or with ratings that their neighbours name."""

import math
import re

import pytest

from fmea_report.model.errors import FmeaError
from fmea_report.model.fields import SOD, Field
from fmea_report.model.places import column_letter
from tests.support import as_csv, read, workbook

NOW = [(7, 4, 3), (8, 3, 6), (6, 5, 7), (9, 2, 4)]
OLD = [(8, 6, 5), (8, 5, 7), (7, 7, 8), (9, 4, 6)]
HOPED = [(7, 1, 1), (8, 1, 2), (6, 2, 1), (9, 1, 1)]
ACHIEVED = [(7, 2, 3), (8, 2, 2), (6, 3, 4), (9, 1, 3)]
BLANK = [("", "", "")] * 4
MODES = [("Failure mode", ["Seal leaks", "Shaft bends", "Bolt loose", "Cover cracks"])]
EFFECTS = [("Effect", ["Oil is lost", "Pump stalls", "Cover rattles", "Dirt gets in"])]
CAUSES = [("Cause", ["Worn lip", "Too much load", "Low torque", "Thin wall"])]
CONTROLS = [("Current controls", ["Leak test", "Gauge check", "Torque audit", "Visual check"])]
TEXTS = MODES + EFFECTS + CAUSES
ACTIONS = [("Action", ["Fit a guard", "Add a sensor", "Change the tool", "Add a rib"]), ("Status", ["Done"] * 4)]


def rated(pattern, ratings, names="SOD"):
    return [(pattern.format(name), cells) for name, cells in zip(names, zip(*ratings, strict=True), strict=True)]


def rpn(heading, ratings):
    return [(heading, list(map(math.prod, ratings)))]


def read_columns(columns, settings=None):
    return read(as_csv(zip(*([heading, *cells] for heading, cells in columns), strict=True)), settings=settings)


def letters(document, *, revised=False):
    """Those of the severity, the occurrence, the detection and the RPN, with a dash for each that is lacking."""
    found = {column.field: column_letter(column.index) for column in document.reading.tables[0].columns}
    fields = [Field(name).revised if revised else Field(name) for name in (*SOD, "rpn")]
    return "".join(found.get(field, "-") for field in fields)


def warnings_of(document):
    return [str(notice.text) for notice in document.notices if notice.loud]


def settings_in(text):
    return re.findall(r"'((?:columns|reversed): .*?)'", text)


FIRST = TEXTS + rated("{}", NOW) + rpn("RPN", NOW)


@pytest.mark.parametrize(
    ("hoped", "achieved"),
    [
        ("Target {}", "Actual {}"),
        ("Expected {}", "New {}"),
        ("Planned {}", "Verified {}"),
        ("{} (forecast)", "{} (achieved)"),
        ("Predicted {}", "{}"),
        ("New {} (estimated)", "New {}"),
        ("New {}", "Confirmed {}"),
        ("{} Soll", "{} Ist"),
        ("{} visée", "{} réelle"),
        ("{} prevista", "{} real"),
        ("{} atteso", "{} effettivo"),
        ("目标{}", "实际{}"),
        ("目標{}", "実績{}"),
        ("목표 {}", "실적 {}"),
    ],
)
def test_achieved_ratings_win_over_targets_and_either_remedy_works(hoped, achieved):
    columns = FIRST + ACTIONS + rated(hoped, HOPED) + rated(achieved, ACHIEVED) + rpn("New RPN", ACHIEVED)
    document = read_columns(columns)
    assert (letters(document), letters(document, revised=True)) == ("DEFG", "MNOP")
    [warning] = warnings_of(document)
    for setting, wanted in zip(settings_in(warning), ["MNOP", "JKL-"], strict=True):
        followed = read_columns(columns, setting)
        assert (letters(followed), letters(followed, revised=True), warnings_of(followed)) == ("DEFG", wanted, [])


def test_the_rpn_of_unread_targets_is_not_the_new_one():
    targets = rated("Target {}", HOPED) + rpn("Target RPN", HOPED)
    assert letters(read_columns(FIRST + ACTIONS + targets + rated("Actual {}", ACHIEVED)), revised=True) == "NOP-"


def test_a_target_fills_no_gap_among_achieved_ratings():
    columns = FIRST + ACTIONS + rated("Target {}", HOPED) + rated("Actual {}", ACHIEVED)[1:]
    assert letters(read_columns(columns), revised=True) == "-MN-"


def test_targets_and_results_without_actions_are_no_raters():
    document = read_columns(FIRST + rated("Planned {}", HOPED) + rated("Verified {}", ACHIEVED))
    assert (letters(document), letters(document, revised=True)) == ("DEFG", "KLM-")


@pytest.mark.parametrize(("status", "count"), [("Open", 0), ("Done", 1)])
def test_targets_beside_blank_results_are_warned_of_once_an_action_is_done(status, count):
    actions = [ACTIONS[0], ("Status", [status] * 4)]
    document = read_columns(FIRST + actions + rated("Target {}", HOPED) + rated("Actual {}", BLANK))
    assert (letters(document, revised=True), len(warnings_of(document))) == ("JKL-", count)


def test_the_new_rpn_chooses_between_sets_with_unknown_headings():
    columns = FIRST + ACTIONS + rated("{} wish", HOPED) + rated("{} outcome", ACHIEVED) + rpn("New RPN", ACHIEVED)
    document = read_columns(columns)
    assert (letters(document, revised=True), len(warnings_of(document))) == ("MNOP", 1)


def test_the_impact_of_an_action_does_not_displace_a_target():
    document = read_columns([*FIRST, *ACTIONS, *rated("Target {}", HOPED), ("Impact", [3, 1, 3, 2])])
    assert (letters(document, revised=True), warnings_of(document)) == ("JKL-", [])


@pytest.mark.parametrize(
    ("old", "current"),
    [
        ("Prior {}", "{}"),
        ("Old {}", "Current {}"),
        ("{} last year", "{}"),
        ("{} (prev rev)", "{} (current rev)"),
        ("{} Rev 1", "{}"),
        ("{} (Rev A)", "{} (Rev B)"),
        ("{} v9", "{} v10"),
        ("{} 2025", "{} 2026"),
        ("Supplier {}", "{}"),
        ("{} Vorjahr", "{}"),
        ("{} anterior", "{} actual"),
        ("前回{}", "今回{}"),
    ],
)
@pytest.mark.parametrize("names", ["SOD", ("Severity", "Occurrence", "Detection")])
def test_the_ratings_of_an_earlier_review_are_only_kept(old, current, names):
    document = read_columns(TEXTS + rated(old, OLD, names) + rated(current, NOW, names) + rpn("RPN", NOW) + ACTIONS)
    assert (letters(document), letters(document, revised=True), warnings_of(document)) == ("GHIJ", "----", [])


def test_earlier_ratings_after_the_actions_are_not_the_new_ones():
    document = read_columns(FIRST + ACTIONS + rated("Previous {}", OLD) + rpn("Previous RPN", OLD))
    assert (letters(document), letters(document, revised=True), warnings_of(document)) == ("DEFG", "----", [])


@pytest.mark.parametrize(
    "columns",
    [
        TEXTS + rated("Initial {}", OLD) + rated("{} after", NOW),
        TEXTS + rated("{} prior to action", OLD) + rated("{}", NOW),
        TEXTS + rated("Prior {}", OLD) + rated("Post {}", NOW),
        TEXTS + rated("{}", OLD) + rated("Rev {}", NOW),
        TEXTS + rated("Old {}", OLD) + ACTIONS + rated("{}", NOW),
        TEXTS + rated("{} Rev A", OLD) + ACTIONS + rated("{} Rev B", NOW),
    ],
)
def test_before_and_after_stay_so(columns):
    document = read_columns(columns)
    assert (letters(document), warnings_of(document)) == ("DEF-", [])
    assert "-" not in letters(document, revised=True)[:3]


@pytest.mark.parametrize(
    ("columns", "readings"),
    [
        (TEXTS + rated("{} Rev 1", OLD) + rated("{}", NOW), [("GHI-", "----"), ("DEF-", "GHI-")]),
        (TEXTS + ACTIONS + rated("Prior {}", OLD) + rated("{}", NOW), [("IJK-", "----"), ("FGH-", "IJK-")]),
        (TEXTS + rated("Old {}", OLD) + rated("New {}", NOW) + rpn("RPN", NOW), [("DEF-", "GHIJ"), ("GHIJ", "----")]),
    ],
)
def test_a_doubt_about_earlier_ratings_has_remedies_that_work(columns, readings):
    [warning] = warnings_of(read_columns(columns))
    for setting, wanted in zip(settings_in(warning), readings, strict=True):
        followed = read_columns(columns, setting)
        assert ((letters(followed), letters(followed, revised=True)), warnings_of(followed)) == (wanted, [])


def worded(heading):
    return [(heading, ["High", "Low", "Medium", "High"])]


@pytest.mark.parametrize("heading", ["Score", "Rating", "Rank", "Value", "Punkte"])
def test_a_score_after_a_factor_in_words_is_its_rating(heading):
    s, o, d = rated(heading, NOW)
    document = read_columns([*TEXTS, *worded("Severity"), s, *worded("Occurrence"), o, *worded("Detection"), d])
    assert (letters(document), warnings_of(document)) == ("EGI-", [])


def test_one_score_after_all_the_words_is_no_rating():
    with pytest.raises(FmeaError):
        read_columns([*TEXTS, *worded("Severity"), *worded("Occurrence"), ("Score", [9, 1, 4, 9])])


@pytest.mark.parametrize("names", [("", "", ""), ("Effect", "Cause", "Control")])
def test_a_rating_of_the_effect_the_cause_or_the_control_is_warned_of_without_a_product(names):
    s, o, d = rated("{} Rating", NOW, names)
    columns = [*MODES, *EFFECTS, s, *CAUSES, o, *CONTROLS, d]
    proven, unproven = read_columns(columns + rpn("RPN", NOW)), read_columns(columns)
    assert (letters(proven), warnings_of(proven)) == ("CEGH", [])
    assert letters(unproven) == "CEG-"
    assert warnings_of(unproven)


@pytest.mark.parametrize(
    ("heading", "names"),
    [("Occurrences", "SOD"), ("Frequency", "SOD"), ("Occurrences", ("Severity", "Occurrence", "Detection"))],
)
def test_a_count_beside_the_ratings_is_no_occurrence(heading, names):
    document = read_columns([*TEXTS, (heading, [2, 5, 3, 1]), *rated("{}", NOW, names)])
    assert (letters(document), warnings_of(document)) == ("EFG-", [])


@pytest.mark.parametrize(
    ("near", "far", "count"), [("Local severity", "End severity", 0), ("Severity plant", "Severity customer", 1)]
)
def test_of_two_severities_the_end_effects_counts_unless_the_product_has_the_other(near, far, count):
    ratings = rated("{}", NOW, (far, "Occurrence", "Detection"))
    document = read_columns([*TEXTS, (near, [3, 4, 2, 5]), *ratings])
    assert (letters(document), len(warnings_of(document))) == ("EFG-", count)
    ratings = rated("{}", NOW, (near, "Occurrence", "Detection"))
    document = read_columns([*TEXTS, (far, [3, 4, 2, 5]), *ratings, *rpn("RPN", NOW)])
    assert (letters(document), warnings_of(document)) == ("EFGH", [])


CLASSES = [(4, 4), (3, 3), (4, 2), (2, 3)]


@pytest.mark.parametrize("names", [("Severity class", "Probability"), ("Severity ranking", "Failure rate")])
def test_classes_are_ratings_only_by_a_product_or_by_the_refusals_setting(names):
    columns = TEXTS + rated("{}", CLASSES, names)
    assert letters(read_columns(columns + rpn("Criticality", CLASSES))) == "DE-F"
    with pytest.raises(FmeaError) as refused:
        read_columns(columns)
    settings = settings_in(str(refused.value))
    assert letters(read_columns(columns, settings[0])) == "DE--"
    assert letters(read_columns(columns, "\n".join(settings))) == "DE--"


def test_an_earlier_rpn_by_itself_is_not_the_new_one():
    document = read_columns(FIRST + ACTIONS + rated("New {}", ACHIEVED) + rpn("Previous RPN", OLD))
    assert letters(document, revised=True) == "JKL-"


def test_any_unread_set_of_new_ratings_is_warned_of():
    names = ("Severity", "Occurrence", "Detection")
    columns = FIRST + ACTIONS + rated("Interim {}", HOPED, names) + rated("Final {}", ACHIEVED, names)
    [warning] = warnings_of(read_columns(columns))
    assert "not from 'Interim Occurrence'" in warning


@pytest.mark.parametrize(
    ("old", "current"), [("Last review", "This review"), ("Previous", "Current"), (2025, 2026), ("Rev A", "Rev B")]
)
def test_a_review_may_be_named_above_its_ratings(old, current):
    columns = TEXTS + rated("{}", OLD) + rated("{}", NOW) + rpn("RPN", NOW)
    rows = zip(*([heading, *cells] for heading, cells in columns), strict=True)
    book = workbook(merged=["D1:F1", "G1:I1"], FMEA=[["", "", "", old, "", "", current], *rows])
    document = read(book, "sheet.xlsx")
    assert (letters(document), letters(document, revised=True), warnings_of(document)) == ("GHIJ", "----", [])
