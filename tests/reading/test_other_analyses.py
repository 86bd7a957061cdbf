"""What a document has beside its FMEA: other analyses, and results without their ratings."""

import pytest

from tests.reading.test_around_the_rows import lines
from tests.reading.test_columns import meanings
from tests.support import loud, ratings_of, read, workbook

FMEA = lines("Failure mode|Cause|S|O|D\nSeal leaks|Worn lip|8|4|3\nShaft hums|Dented race|5|3|7")


def two_factors(heading):
    return lines(f"{heading}|Cause|Severity|Likelihood\nHand caught|Guard open|9|2\nLate parts|One supplier|6|5")


@pytest.mark.parametrize("heading", ["Risk", "Hazard", "Risk description"])
def test_a_register_beside_the_fmea_is_passed_over_with_a_warning(heading):
    document = read(workbook(Register=two_factors(heading), Design=FMEA), "book.xlsx")
    assert (ratings_of(document), len(document.unrated)) == ([[8, 4, 3], [5, 3, 7]], 0)
    assert "Register!1 lists risks or hazards without a detection" in loud(document)


def test_failure_modes_without_a_detection_stay_unrated_rows():
    document = read(workbook(Pump=FMEA, Motor=two_factors("Failure mode")), "book.xlsx")
    assert (len(document.rows), len(document.unrated)) == (4, 2)


def test_a_register_alone_is_read():
    assert ratings_of(read(workbook(Register=two_factors("Hazard")), "book.xlsx")) == [[9, 2], [6, 5]]


@pytest.mark.parametrize(
    ("heading", "numbers", "is_read"),
    [
        ("Residual", (32, 15), True),
        ("Residual risk", (32, 105), True),
        ("Residual", (3, 2), False),
        ("Target", (500, 15), False),
        ("Target cost", (32, 15), False),
    ],
)
def test_a_lower_number_under_a_word_for_after_is_the_new_rpn(heading, numbers, is_read):
    rows = "Failure mode,S,O,D,RPN,Action,{}\nLeak,8,4,3,96,Fit a lip,{}\nHum,5,3,7,105,Pad the tray,{}\n"
    assert ("revised_rpn" in meanings(read(rows.format(heading, *numbers)))) == is_read


@pytest.mark.parametrize(("numbers", "meaning"), [((32, 15), "revised_rpn"), ((120, 140), "")])
def test_a_lower_rpn_after_the_actions_is_the_new_one(numbers, meaning):
    rows = "Failure mode,S,O,D,RPN,Action,RPN at audit\nLeak,8,4,3,96,Fit a lip,{}\nHum,5,3,7,105,Pad the tray,{}\n"
    assert meanings(read(rows.format(*numbers)))[4:] == ["rpn", "action", meaning]
