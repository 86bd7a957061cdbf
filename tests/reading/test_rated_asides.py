"""Cells with a second number, and lines that have ratings but are no failures of their own."""

import pytest

from fmea_report.model import fields
from tests.support import as_csv, loud, ratings_of, read, workbook

HEADER = "Process step|Failure mode|Effect|Severity|Cause|Occurrence|Controls|Detection|RPN"
ROWS = (
    "Cutting|Burr|Cut hand|7|Blunt blade|4|Feel test|3|84",
    "Cutting|Too short|Scrap|8|Stop slips|3|Tape|6|144",
    "Gluing|Void|Panel lifts|6|Cold glue|5|Tap test|7|210",
)
RATINGS = [[7, 4, 3], [8, 3, 6], [6, 5, 7]]
ODD = "count as rows, but look like"


def cells_of(*lines):
    return [(line.split("|") + [""] * 9)[:9] for line in lines]


def sheet(*lines, header=HEADER):
    return read(as_csv(cells_of(header, *lines)))


def with_ratings(severity="7", occurrence="4", detection="3"):
    return sheet(f"Cutting|Burr|Cut hand|{severity}|Blunt blade|{occurrence}|Feel test|{detection}", *ROWS[1:])


@pytest.mark.parametrize(
    "cell",
    [
        *("7 (plant)\n9 (user)", "7 (internal) / 9 (customer)", "7 (plant), 9 (user)", "7 (plant) 9 (user)"),
        *(
            "7 (our plant)\n9 (end user)\n4 (dealer)",
            "7 - plant, 9 - user",
            "Plant: 7, User: 9",
            "7（工厂）、9（用户）",
        ),
        *("9 (old people); 5 (others)", "9 (before assembly)\n5 (after assembly)"),
        *("7 (line)\n9 (unit fails)", "Plant (7) / User (9)", "7 (Werk) & 9 (Kunde)"),
    ],
)
def test_the_worst_of_labelled_severities_counts(cell):
    document = with_ratings(severity=cell)
    assert ratings_of(document)[0] == [9, 4, 3]
    assert "the worst counts" in " ".join(str(notice.text) for notice in document.notices)


@pytest.mark.parametrize(
    "cell",
    [
        *("8\n3", "8 (visual)\n3 (gauge)", "8 (visual), 3 (gauge)", "8 (3 with the gauge)", "8 (could be 9)"),
        *(
            "8 - by eye only, 3 with gauge",
            "8 (now) → 3 (with gauge)",
            "8 (now 3)",
            "8 (by line, 3 by gauge)",
            "8 (3 unless it is off)",
            "8 (eye) 12 (gauge)",
            "8 (to 3)",
        ),
    ],
)
def test_a_second_rating_is_no_remark(cell):
    assert ratings_of(with_ratings(detection=cell)) == RATINGS[1:]


@pytest.mark.parametrize(
    "cell",
    [
        *("1 in 500 (4)", "2 ppm (4)", "0.1% = 4", "4 (was 10)", "4 (vorher 7)", "4 (1 in 10)", "4 (2 per year)"),
        *(
            "4 - Seen every 2-3 months",
            "4 - Hits up to 5 users",
            "4 (on the 3rd shift)",
            "4 (see note 3)",
            "4 (3 failures in 2025)",
            "4 (Cpk > 1.33 on line 2)",
            "4 - Seen in 2 lots",
            "4 (see R-2 too)",
            "4 (3 customer complaints)",
            "4 (2 of 300 units)",
            "4 (failures last year: 2)",
            "4 (scrap of up to 5)",
            "4 - Happens about 2/year",
            "4 (found at stage 2)",
            "4 - Stops press 2 for the shift",
        ),
    ],
)
def test_other_numbers_beside_a_rating_are_remarks(cell):
    assert ratings_of(with_ratings(occurrence=cell)) == RATINGS


@pytest.mark.parametrize("title", ["Top 3 risks", "|Summary", "Highest RPN", "Top risks by RPN:", "Zusammenfassung"])
@pytest.mark.parametrize("header", [(), (HEADER,)])
def test_a_recap_is_passed_over(title, header):
    document = sheet(*ROWS, "", title, *header, ROWS[2], ROWS[1])
    assert (len(document.rows), loud(document)) == (3, "")
    assert "repeats earlier rows" in " ".join(str(notice.text) for notice in document.notices)


def test_a_line_of_a_recap_that_differs_stays_a_row():
    document = sheet(*ROWS, "", "Summary", ROWS[2], "Cutting|Too short|Scrap|8|Stop slips|2|Tape|6|96")
    assert ratings_of(document) == [*RATINGS, [8, 2, 6]]


@pytest.mark.parametrize("title", ["Top", "Top cover", "Line 2"])
def test_rows_that_are_repeated_under_another_title_stay_with_a_warning(title):
    document = sheet(*ROWS, "", title, ROWS[2])
    assert len(document.rows) == 4
    assert ODD in loud(document)


def test_a_new_item_does_not_share_the_failure_above():
    last = sheet(*ROWS, "Packing||||Wet carton|2|Look|5").rows[-1]
    assert last.problem
    assert not last.cells[fields.FAILURE_MODE]
    assert not last.cells[fields.EFFECT]


@pytest.mark.parametrize(
    ("heading", "item"),
    [("Process step", each) for each in ("", "GLUING", "Gluing (cont.)", "same")]
    + [("Process work element", "Operator"), ("Next lower level", "Nozzle")],
)
def test_a_further_cause_shares_it(heading, item):
    document = sheet(*ROWS, f"{item}||||Old glue|2|Look|5", header=HEADER.replace("Process step", heading))
    assert ratings_of(document)[-1] == [6, 2, 5]
    assert document.rows[-1].cells[fields.FAILURE_MODE] == "Void"


def test_a_merged_mode_reaches_into_a_new_item():
    book = workbook(["B4:B5"], FMEA=cells_of(HEADER, *ROWS, "Packing||||Wet carton|2|Look|5"))
    assert ratings_of(read(book, "book.xlsx"))[-1] == [6, 2, 5]


@pytest.mark.parametrize(
    "lines",
    [
        ("OP10 Cutting|||8||4||6", *ROWS),
        ("Saw|||8||4||6|144", *ROWS[:2], "Press|||6||5||7|210", ROWS[2]),
        ("Weight|||3||2||1", *ROWS),
        (*ROWS, "", "||Limit|8||6||6"),
        (*ROWS, "||Count|3||3||3"),
        (*ROWS, "", "Rating key", "||Injury|10|Each shift|10|No check|10", "||Annoys|3|Once a year|3|Gauge|3"),
        (*ROWS, "||Major|8|Often|8|Poor|8", "||Minor|3|Rare|3|Good|3"),
    ],
)
def test_rated_lines_that_are_no_failures_are_passed_over(lines):
    document = sheet(*lines)
    assert (ratings_of(document), len(document.rows), loud(document)) == (RATINGS, 3, "")


@pytest.mark.parametrize(
    ("lines", "warning"),
    [
        (("Sanding|||9||2||2", *ROWS), "no failure mode, effect or cause"),
        ((*ROWS, "", "||Last year|8||6||6"), ODD),
        ((*ROWS, "|Weight||3||2||1"), ODD),
        ((*ROWS, "", "||Injury|9|Each shift|9|No check|9"), ODD),
        ((*ROWS, "|||6|After action|6||7"), ODD),
        ((*ROWS, "|||6|Residual|2|Wipe test|5"), ODD),
        ((*ROWS, "Gluing|Void|Panel lifts|6|After action|2||5"), ODD),
        ((*ROWS, "", "Key", "|Very high|Injury|10|Each shift|9|No check|10"), ODD),
    ],
)
def test_in_doubt_they_stay_rows_with_a_warning(lines, warning):
    document = sheet(*lines)
    assert len(document.rated) == 4
    assert warning in loud(document)


@pytest.mark.parametrize("line", ["||||Weight|2||5", "||Leak|5|Old glue|5|Look|5", "|||6|Residual oil|2||5"])
def test_their_neighbours_are_plain_rows(line):
    document = sheet(*ROWS, line)
    assert (len(document.rated), loud(document)) == (4, "")


@pytest.mark.parametrize("word", ["same", "Same", "-do-", "Do", "(cont.)", "cont'd", "Same as row 4", "gleich", "同じ"])
def test_a_ditto_word_stands_for_the_text_above(word):
    last = sheet(*ROWS, f"Gluing|{word}|{word}|6|Old glue|2|Look|5").rows[-1]
    assert (last.cells[fields.FAILURE_MODE], last.cells[fields.EFFECT]) == ("Void", "Panel lifts")


@pytest.mark.parametrize("text", ["Same as row 2", "Same as row 9", "Same colour", "Error 3"])
def test_a_text_that_names_no_one_row_stays(text):
    """Row 2 may be the second row, or the sheet's second line."""
    assert sheet(*ROWS, f"Gluing|{text}|Scrap|6|Old glue|2|Look|5").rows[-1].cells[fields.FAILURE_MODE] == text


def test_do_may_be_a_step():
    assert sheet(*ROWS, "Do|Late|Scrap|6|No staff|2|Look|5").rows[-1].cells[fields.ITEM] == "Do"


@pytest.mark.parametrize(
    "line", ["|||7|After action|2||2|28", "|Residual risk||7||2||2", "Revised|||7||2||2", "|||7||2|After|2"]
)
def test_a_line_labelled_as_later_has_the_new_ratings(line):
    document = sheet(ROWS[0], line, *ROWS[1:])
    assert ratings_of(document) == RATINGS
    assert list(document.rows[0].revised.values()) == [7, 2, 2]
    assert not document.rows[0].actions
    assert "read as its new ratings" in loud(document)


@pytest.mark.parametrize("cell", ["5 (agreed) / 8 (old)", "8 (was) 5 (now)"])
def test_a_former_severity_is_not_the_worst(cell):
    assert ratings_of(with_ratings(severity=cell))[0] == [5, 4, 3]


@pytest.mark.parametrize(("rpn", "ratings"), [(105, [[7, 4, 5], [7, 3, 5]]), (90, [[7, 4, 5]])])
def test_a_new_item_shares_the_failure_above_only_if_its_rpn_shows_it(rpn, ratings):
    header = ["Item", "Failure mode", "Effect", "S", "Cause", "O", "D", "RPN"]
    rows = [["Pump", "Leaks", "Oil on floor", 7, "Worn face", 4, 5, 140], ["Shaft", "", "", "", "Scored", 3, 5, rpn]]
    assert ratings_of(read(as_csv([header, *rows]))) == ratings


def test_a_key_left_of_the_table_does_not_hide_its_header():
    key = [["Score", 1, 2, 3], ["Severity", "Low", "Mid", "High"], ["Occurrence", "Rare", "Some", "Often"]]
    table = [["Item", "Failure mode", "Effect", "Cause", "S", "O", "D"], ["Pump", "Leaks", "Oil", "Worn", 3, 2, 1]]
    table.append(["Fan", "Hums", "Noise", "Dent", 1, 2, 3])
    lines = [[*left, "", *right] for left, right in zip(key, table, strict=True)]
    assert ratings_of(read(as_csv(lines))) == [[3, 2, 1], [1, 2, 3]]


def test_the_b_of_an_rpns_revision_is_no_severity():
    header = ["Failure mode", *(f"{name} Rev {rev}" for rev in "AB" for name in ("S", "O", "D", "RPN"))]
    content = as_csv([header, ["Leak", 7, 4, 5, 140, 7, 2, 3, 42], ["Hum", 8, 3, 4, 96, 8, 2, 3, 48]])
    first = "severity: column B, occurrence: column C, detection: column D"
    new = "revised_severity: column F, revised_occurrence: column G, revised_detection: column H"
    assert ratings_of(read(content, settings=f"columns: {{{first}, {new}}}")) == [[7, 4, 5], [8, 3, 4]]


def test_letters_under_a_group_named_risk_are_still_ratings():
    top = ["Failure mode", "Cause", "S", "Risk (5)", None, "Optimisation (6)", None]
    rows = [top, [None, None, None, "O", "D", "O", "D"], ["Leak", "Wear", 8, 4, 3, 2, 2], ["Hum", "Dent", 5, 3, 7]]
    book = workbook(["A1:A2", "B1:B2", "C1:C2", "D1:E1", "F1:G1"], FMEA=rows)
    assert ratings_of(read(book, "book.xlsx")) == [[8, 4, 3], [5, 3, 7]]
