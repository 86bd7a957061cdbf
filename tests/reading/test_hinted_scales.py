"""The looser ways of giving a scale. The ratings here are too low to show it themselves."""

import pytest

from tests.reading.test_around_the_rows import GAP, lines, sheet
from tests.support import loud, read, workbook

LOW = lines("""Failure mode|Effect|Cause|Severity|Occurrence|Detection
Too short|Scrap|Stop slipped|3|2|2
Angle wrong|No fit|Springback|2|3|1""")
GUESSED = "No scale is declared"


def everywhere(text):
    yield read(sheet(lines(text), GAP, LOW))
    yield read(sheet(LOW, GAP, lines(text)))
    yield read(workbook(FMEA=LOW, About=lines(text)), "book.xlsx")


@pytest.mark.parametrize(
    ("text", "top"),
    [
        ("All ratings are on a five-point scale", 5),
        ("Each factor is scored out of 4", 4),
        ("5x5 risk matrix", 5),
        ("Ratings between 1 and 6", 6),
        ("1 = best, 10 = worst", 10),
        ("Low = 1, Medium = 2, High = 3", 3),
        ("Severity: 1-Minor 2-Moderate 3-Major 4-Catastrophic", 4),
        ("RPN = S×O×D, maximum 64", 4),
        ("Scored 1-10. 1-3 is low, 4-6 medium, 7-10 high", 10),
        ("Rated with the AIAG & VDA tables", 10),
        ("Fünfstufige Skala", 5),
        ("Grille de cotation à quatre niveaux", 4),
        ("Escala del 1 al 5", 5),
        ("采用十分制评分", 10),
        ("４段階評価", 4),
        ("5점 척도", 5),
        ("Factor|1|2|3|4\nSeverity|None|Rework|Scrap|Injury\nOccurrence|Never|Yearly|Weekly|Daily", 4),
        ("Low|1-20\nMedium|21-60\nHigh|61-125", 5),
        ("Likely|4|8|12|16\nPossible|3|6|9|12\nUnlikely|2|4|6|8\nRare|1|2|3|4", 4),
        ("Severity|Meaning\nMinor (1)|No harm\nModerate (2)|Longer stay\nMajor (3)|Lasting harm\nFatal (4)|Death", 4),
        ("Number|Severity|Probability\n4|Fatal|Probable\n3|Critical|Occasional\n2|Major|Remote\n1|Slight|Rare", 4),
        ("严重度|标准\n1分|无影响\n2分|轻微\n3分|严重\n4分|死亡", 4),
    ],
)
def test_a_scale_is_found_wherever_it_is_given(text, top):
    assert [(each.scale, len(each.rows), loud(each)) for each in everywhere(text)] == [(top, 2, "")] * 3


@pytest.mark.parametrize(
    "text",
    [
        "Steps 1-4 were rated in March",
        "The 5-point harness is out of scope",
        "Rated in the 4x4 vehicle",
        "Samples are laid out in a 4x4 grid",
        "Detection is usually rated on a scale of 1-4 or 1-10",
        "3 out of 4 were rated by the team",
        "Priority: 1 = high, 3 = low",
        "Max RPN: 64",
        "Severity 1-3 needs no action",
        "Weigh between 1 and 4 kg on the scale",
        "How to rate severity\n1. Read the effect\n2. Ask the customer\n3. Take the worst",
    ],
)
def test_other_figures_give_no_scale(text):
    assert all(GUESSED in loud(each) for each in everywhere(text))


def test_a_hint_that_the_ratings_exceed_is_about_something_else():
    document = read(sheet(lines("5x5 risk matrix"), GAP, LOW, lines("Porous|Leak|Gas low|9|2|3")))
    assert (document.scale, loud(document)) == (10, "")


def test_what_is_usual_does_not_outweigh_the_scale_that_the_team_used():
    usual = "Detection (often on a scale of 1 to 4 or 1 to 10)\nThis study uses a scale of 1 to 4"
    document = read(sheet(lines(usual), GAP, LOW))
    assert (document.scale, loud(document)) == (4, "")


def test_two_stated_scales_get_a_warning_only_if_the_ratings_keep_to_both():
    texts = lines("The handbook has a scale of 1-10\nThis study uses a scale of 1-4")
    assert "gives 1-4, and no rating exceeds that" in loud(read(sheet(texts, GAP, LOW)))
    assert loud(read(sheet(texts, GAP, LOW, lines("Porous|Leak|Gas low|9|2|3")))) == ""


def test_hints_that_disagree_give_no_scale():
    assert GUESSED in loud(read(sheet(lines("5x5 risk matrix\nScores are out of 10"), GAP, LOW)))


@pytest.mark.parametrize("aside", ["/4", "(out of 4)", "(max 4)", "(1 low - 4 high)", "(4段階)"])
def test_the_headings_may_give_the_scale(aside):
    header = [*LOW[0][:3], *(f"{name} {aside}" for name in LOW[0][3:])]
    assert read(sheet([header], LOW[1:])).scale == 4


def test_a_healthcare_fmea_has_four_levels():
    rows = "Failure mode,Cause,Severity,Probability,Single point weakness?\nAlarm off,Not reset,{},3,Y\n"
    assert [read(rows.format(severity)).scale for severity in (4, 5)] == [4, 5]


def test_an_amdec_of_machinery_that_ends_at_4_is_guessed_to_have_four_levels():
    document = read("Mode de défaillance,Cause,F,G,D,Criticité\nFuite,Joint usé,2,4,3,24\nBruit,Roulement,3,2,1,6\n")
    assert document.scale == 4
    assert GUESSED in loud(document)
