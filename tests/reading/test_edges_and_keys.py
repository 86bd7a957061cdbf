"""Where a title block ends and a form's foot starts, and ratings in words that a sentence explains."""

import pytest

from fmea_report import FmeaError
from fmea_report.reading.cells.classes import CLASSES, marks_in
from fmea_report.reading.cells.ratings import RatingReader
from tests.support import as_csv, loud, ratings_of, read, workbook


def lines(text):
    return [line.split("|") for line in text.split("\n")]


def sheet(*blocks):
    return as_csv([row + [""] * (16 - len(row)) for block in blocks for row in block])


TABLE = lines("""ID|Process step|Failure mode|Effect|S|Cause|O|Current controls|D|RPN|Recommended action
F-1|Cut|Blank too short|Scrap|7|Stop slipped|3|Gauge|4|84|Lock the stop
F-2|Weld|Porous seam|Leak|9|Gas low|2|Leak test|3|54|""")
WITHOUT_IDS = [row[1:] for row in TABLE]
LEAN = [row[2:] for row in TABLE]
RATINGS = [[7, 3, 4], [9, 2, 3]]
GAP = [[]]


def counts(document):
    return len(document.rows), len(document.unrated), sum(len(row.actions) for row in document.rows)


@pytest.mark.parametrize(
    "line",
    [
        "Name of Product / Process||Hinge||||Team Members|||Production, QA",
        "Team Members||Production, QA, QC",
        "Department||Maintenance||||Equipment||Boiler feed pump",
        "Responsable||Ingeniero de calidad||||Área||Pintura",
        "Team - QA, Production||||Process - Granulation",
    ],
)
def test_a_title_block_may_touch_the_header(line):
    document = read(sheet(lines(line), TABLE))
    assert (document.reading.tables[0].header, ratings_of(document)) == ((1, 1), RATINGS)


def test_headings_over_groups_stay_in_the_header():
    document = read(sheet(lines("Process||Failure analysis||||Risk analysis||||Actions"), TABLE))
    assert document.reading.tables[0].header == (0, 1)


@pytest.mark.parametrize(
    "foot",
    [
        "Form QF-12 Rev. 3",
        "|||||||Page 1 of 1",
        "양식 QP-01-02 (Rev.2)||||||||A4(210×297)",
        "Acme Plastics Ltd|||Confidential",
        "Acme Plastics|||QF-12 Rev 2|||||Page 1 of 1",
        "FB-QM-012 Rev. 4|||Aufbewahrungsfrist 15 Jahre",
        "表单编号：QR-08|||版本：A/1|||||保存期限：15年",
        "C:\\Quality\\line2.xlsx||||||||12/03/2025",
        "Quality Manager|Production Manager|Plant Manager",
    ],
)
@pytest.mark.parametrize("table", [TABLE, WITHOUT_IDS, LEAN], ids=["ids", "steps", "lean"])
@pytest.mark.parametrize("gap", [GAP, []])
def test_a_forms_foot_is_no_row(foot, table, gap):
    document = read(sheet(table, gap, lines(foot)))
    assert (counts(document), ratings_of(document), loud(document)) == ((2, 0, 1), RATINGS, "")


@pytest.mark.parametrize("remark", ["Next review: March", "Last updated 12/3/25", "END", "S = Severity, D = Detection"])
def test_a_closing_remark_is_no_failure_mode(remark):
    assert counts(read(sheet(LEAN, lines(remark)))) == (2, 0, 1)


@pytest.mark.parametrize(
    "line",
    [
        "|Pack|Form QF-12 missing",
        "|Archive|Retention period exceeded",
        "|Acme Ltd|Late delivery",
        "|PCB-100 Rev B|Short circuit",
        "||Wrong revision",
        "F-3||> 200",
        "|Weld|> 200",
        "||> 200|Seam burns through",
        "||> 200|||Gas valve stuck",
    ],
)
@pytest.mark.parametrize("gap", [GAP, []])
def test_what_resembles_a_foot_or_a_key_stays_a_row(line, gap):
    assert counts(read(sheet(TABLE, gap, lines(line)))) == (3, 1, 1)


@pytest.mark.parametrize("action", ["Retain for 10 years", "Update QF-12 to Rev 3", "Next review: March"])
def test_a_further_action_is_no_foot(action):
    assert counts(read(sheet(TABLE, lines("|" * 10 + action)))) == (2, 0, 2)


@pytest.mark.parametrize("line", ["||10 = worst||10 = often||10 = never", "Free text|Free text|Select||Select||Select"])
def test_help_under_the_header_is_no_row(line):
    assert counts(read(sheet(LEAN[:1], lines(line), LEAN[1:]))) == (2, 0, 1)


def in_words(low, medium, high, products=()):
    rows = [["Salt left out", "Haste", medium, medium, high], ["Dough warm", "Summer", high, low, low]]
    header = ["Failure mode", "Cause", "Severity", "Occurrence", "Detection"]
    if not products:
        return [header, *rows]
    return [[*header, "Score"], *([*row, product] for row, product in zip(rows, products, strict=True))]


LETTERS, WORDS = "LMH", ("Low", "Medium", "High")
KEY = lines("Key: H = 3, M = 2, L = 1")


@pytest.mark.parametrize(
    ("key", "names"),
    [
        ("Key: H = 3, M = 2, L = 1", LETTERS),
        ("Key: H = 3, M = 2, L = 1", WORDS),
        ("Scale 1 = Low 2 = Medium 3 = High", WORDS),
        ("Each is scored as High = 3 (stops us), Medium = 2 and Low = 1.", LETTERS),
        ("L/M/H = 1/2/3", LETTERS),
        ("Rating|Value\nHigh|3\nMedium|2\nLow|1", WORDS),
        ("Red is 3, Amber is 2 and Green is 1", ("Green", "Amber", "Red")),
        ("评分：高=3，中=2，低=1", "低中高"),
    ],
)
@pytest.mark.parametrize("place", ["above", "under", "apart"])
def test_a_sentence_gives_words_their_levels(key, names, place):
    table = in_words(*names, products=(12, 3))
    layouts = {
        "above": {"FMEA": [*lines(key), [], *table]},
        "under": {"FMEA": [*table, *lines(key)]},
        "apart": {"FMEA": table, "Notes": lines(key)},
    }
    document = read(workbook(**layouts[place]), "book.xlsx")
    assert (ratings_of(document), document.scale, loud(document)) == ([[2, 2, 3], [3, 1, 1]], 3, "")
    assert any("levels of" in str(notice.text) for notice in document.notices)


def test_a_key_may_skip_levels():
    document = read(sheet(lines("High = 9, Medium = 3, Low = 1"), GAP, in_words(*WORDS, products=(81, 9))))
    assert (ratings_of(document), loud(document)) == ([[3, 3, 9], [9, 1, 1]], "")


def test_detections_direction_gets_a_warning_if_nothing_confirms_it():
    assert "a detection of 'H' was read as 3" in loud(read(sheet(KEY, GAP, in_words(*LETTERS))))


def test_the_stated_rpns_may_turn_detection_round():
    table = in_words(*LETTERS, products=(4, 9))
    table[0][-1] = "RPN"
    document = read(sheet(KEY, GAP, table))
    assert (ratings_of(document), loud(document)) == ([[2, 2, 1], [3, 1, 3]], "")


@pytest.mark.parametrize(
    "key",
    [
        "S and O: H = 3, M = 2, L = 1. D: H = 1, M = 2, L = 3",
        "H=3, M=2, L=1 for severity and occurrence; H=1, M=2, L=3 for detection",
        "Key: H = 3, M = 2, L = 1\nDetection: H = 1, M = 2, L = 3",
    ],
)
def test_a_key_holds_for_the_factors_that_it_names(key):
    document = read(sheet(lines(key), GAP, in_words(*LETTERS)))
    assert (ratings_of(document), loud(document)) == ([[2, 2, 1], [3, 1, 3]], "")


def test_a_key_that_starts_at_the_worst_gets_a_warning():
    assert "1 is the worst" in loud(read(sheet(lines("Key: H = 1, M = 2, L = 3"), GAP, in_words(*LETTERS))))


@pytest.mark.parametrize(
    "text",
    [
        "Priority: H = 1, M = 2, L = 3",
        "Count of risks: H = 1, M = 3, L = 4",
        "L = 1-3, M = 4-6, H = 7-10",
        "L = 1, M = 4, H = 9 or more",
        "H|1\nM|2\nL|5",
    ],
)
def test_other_lists_give_no_levels(text):
    with pytest.raises(FmeaError):
        read(sheet(lines(text), GAP, in_words(*LETTERS)))


def test_a_key_says_nothing_of_ratings_in_numbers():
    table = [[*row, grade] for row, grade in zip(TABLE, ["AP", "H", "M"], strict=True)]
    document = read(sheet(KEY, GAP, table))
    assert (ratings_of(document), document.scale, document.scales) == (RATINGS, 10, {})


@pytest.mark.parametrize(
    "cell", ["3 High", "3\nHigh", "High: 3", "(3) High", "Hoch (S3)", "S3 - High", "3; minor", "3级"]
)
def test_a_number_beside_its_grade_is_read(cell):
    assert RatingReader({}).read("severity", cell) == 3


@pytest.mark.parametrize("cell", ["3 weeks", "3 h", "High (D3)", "3 or 4", "Sev 3", "3 (5 ppm)"])
def test_a_number_beside_other_words_is_not(cell):
    assert not RatingReader({}).can_read("severity", cell)


def test_coded_ratings_may_start_at_the_worst():
    rows = [["Burst", "Wear", "S1 - Catastrophic", 2, 3], ["Hum", "Dent", "S4 - Minor", 5, 3]]
    document = read(sheet([["Failure mode", "Cause", "Severity", "Occurrence", "Detection"]], rows))
    assert document.reading.reversed == ("severity",)


@pytest.mark.parametrize(
    ("cell", "marks"),
    [("2S Critical", ("S",)), ("IIS", ("S",)), ("2RS", ("R", "S")), ("2 SP", ("SP",)), ("2SH", ("SH",))],
)
def test_a_category_may_have_the_suffix_s(cell, marks):
    assert (CLASSES.step_in(cell), marks_in(cell)) == (2, marks)


@pytest.mark.parametrize(
    "text", ["Results\nH: 1\nM: 2\nL: 3", "H: 5, M: 2, L: 1", "Severity: High = 3, Medium = 2, Low = 1"]
)
def test_a_tally_or_a_key_for_too_few_factors_gives_no_levels(text):
    with pytest.raises(FmeaError):
        read(sheet(lines(text), GAP, in_words(*WORDS)))


@pytest.mark.parametrize(
    "remark", ["über 150 = zuerst!", ">100 needs action", "Cut-off = 80", "Rev B", "as of May 2025"]
)
@pytest.mark.parametrize("gap", [GAP, []])
def test_a_lone_limit_or_date_is_no_failure_mode(remark, gap):
    assert counts(read(sheet(LEAN, gap, lines(remark)))) == (2, 0, 1)


@pytest.mark.parametrize(
    "mode",
    ["Over 200 °C", "Output = 0", "Red LED stays on", "Limit switch stuck", "Version mismatch", "Error 2003", "Issue"],
)
def test_a_lone_mode_with_such_words_stays_a_row(mode):
    assert counts(read(sheet(LEAN, lines(mode)))) == (3, 1, 1)
