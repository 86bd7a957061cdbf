"""Lists beside the table are not its columns, and a range that scores something else is not its scale."""

from itertools import zip_longest

import pytest

from tests.support import as_csv, loud, read, workbook

HEADER = ["Failure mode", "Effect", "Severity", "Cause", "Occurrence", "Detection", "Recommended action"]
RATINGS = [(4, 3, 2), (3, 2, 3), (4, 2, 4), (2, 4, 1)]
NAMES = ["None", "Slight", "Minor", "Low", "Moderate", "Notable", "High", "Very high", "Serious", "Hazardous"]
STATUSES = ["Status", "Open", "Closed", "Cancelled", "Obsolete"]
OWNERS = ["Owner", "Quality", "Maintenance", "Purchasing"]


def table(count):
    ratings = enumerate((RATINGS * 3)[:count])
    return [HEADER, *([f"Leak {n}", f"Stain {n}", s, f"Wear {n}", o, d, f"Fit guard {n}"] for n, (s, o, d) in ratings)]


def beside(count, columns, gap=1, settings=None):
    lines = zip_longest(*zip(*table(count), strict=True), *[[]] * gap, *columns, fillvalue="")
    return read(as_csv(lines), settings=settings)


def further(document):
    """The fields that were read beyond the table's own."""
    columns = document.reading.tables[0].columns
    return [each.field.setting for each in columns if each.index >= len(HEADER) and each.field.meaning != "none"]


def levels(values, headings="SOD"):
    return [[heading, *values] for heading in headings]


FACTORS = ("Severity", "Occurrence", "Detection")
KEYS = {
    "letters": levels(range(1, 11)),
    "falling": levels(range(5, 0, -1), FACTORS),
    "three": levels([1, 2, 3]),
    "bands": levels(["1-2", "3-4", "5-6", "7-8", "9-10"]),
    "names": [["Severity", "Minor", "Major", "Fatal"], ["Occurrence", "Rare", "Likely", "Certain"]],
    "skipping": levels([1, 3, 9]),
    "named": levels([f"{at} - {name}" for at, name in enumerate(NAMES, 1)], FACTORS),
    "each apart": [column for each in levels(range(1, 11), FACTORS) for column in (each, [])],
    "with words": [*levels(range(1, 11)), STATUSES, OWNERS],
    "tables": [
        column
        for factor in FACTORS
        for column in ([factor, "Rating", *range(10, 0, -1)], ["", "Description", *NAMES[::-1]], [])
    ],
}


@pytest.mark.parametrize("key", KEYS)
@pytest.mark.parametrize("count", [4, 12])
@pytest.mark.parametrize("gap", [1, 2])
def test_lists_of_levels_are_no_new_ratings(key, count, gap):
    document = beside(count, KEYS[key], gap)
    assert (len(document.rows), further(document)) == (count, [])


@pytest.mark.parametrize(
    "columns",
    [
        [["S", 4, 3, 4, 2], ["O", 1, 2, 3, 4], ["D", 2, 2, 1, 1]],
        [["S", 4, 3, 4], ["O", 3, 2, 1], ["D", 2, 2, 1]],
        levels([2, 3, 1]),
        levels([1, 2, 3], ("New S", "New O", "New D")),
    ],
)
def test_new_ratings_after_a_spacer_are_read(columns):
    assert further(beside(4, columns)) == ["revised_severity", "revised_occurrence", "revised_detection"]


def test_one_new_rating_may_fall_in_step_beside_the_action_taken():
    columns = [["Action taken", *["Guard fitted"] * 4], ["O", 4, 3, 2, 1]]
    assert "evidence" in further(beside(4, columns))


def test_levels_that_touch_the_table_get_a_warning():
    assert "only run through the scale" in loud(beside(12, KEYS["letters"], gap=0))
    confirmed = "columns: {revised_severity: column H, revised_occurrence: column I, revised_detection: column J}"
    assert "only run through" not in loud(beside(12, KEYS["letters"], gap=0, settings=confirmed))


@pytest.mark.parametrize("columns", [[STATUSES], [OWNERS], [STATUSES, OWNERS], [STATUSES, [], OWNERS]])
@pytest.mark.parametrize(("count", "is_in_doubt"), [(2, False), (4, True), (12, True)])
def test_lists_of_words_are_not_the_actions_own(columns, count, is_in_doubt):
    document = beside(count, columns)
    assert (len(document.rows), further(document)) == (count, [])
    assert ("drop-down" in loud(document)) == is_in_doubt


@pytest.mark.parametrize(("setting", "fields"), [("column I", ["status"]), ("[]", [])])
def test_a_setting_settles_a_list(setting, fields):
    document = beside(4, [STATUSES], settings=f"columns: {{status: {setting}}}")
    assert further(document) == fields
    assert "drop-down" not in loud(document)


@pytest.mark.parametrize(
    ("columns", "field"),
    [
        ([["Status", "Open", "Closed", "Open", "Open"]], "status"),
        ([["Status", "Open", "", "Closed", "Cancelled"]], "status"),
        ([STATUSES, ["Due date", *(f"2030-03-1{day}" for day in range(4))]], "status"),
        ([[*OWNERS, "Design"]], "owner"),
    ],
)
def test_the_actions_own_columns_after_a_spacer_are_read(columns, field):
    assert field in further(beside(4, columns))


def under(text):
    return read(as_csv([[text], [], *table(4)]))


@pytest.mark.parametrize(
    "text",
    [
        "Ease of implementation rated 1-5",
        "Cost of action scored 1-5",
        "Actions are ranked 1-5 by priority",
        "Top risks ranked 1-10",
        "Risks are ranked 1 to 10 on the Pareto sheet",
        "Suppliers are rated 1-4",
        "Operator training is scored on a scale of 1 to 4",
        "Effort score (1-5)",
        "Feasibility scale: 1 = low, 2 = fair, 3 = good, 4 = high",
        "Benefit is given on a 5-point scale",
        "Rating scales: see tables 1-4",
        "Ratings reviewed 1-5 March",
        "Aufwand bewertet 1-5",
        "Coût noté de 1 à 4",
        "成本评分 1-5",
    ],
)
def test_a_range_of_something_else_is_no_scale(text):
    assert "No scale is declared" in loud(under(text))


@pytest.mark.parametrize(
    ("text", "top"),
    [
        ("Rated on 1–5 scales (not the classic 1–10)", 5),
        ("We use a 1-4 scale instead of the usual 1-10 scale", 4),
        ("Not on a 10-point scale, but rated 1-6", 6),
        ("Bewertung 1-5 statt der üblichen Skala 1-10", 5),
        ("Severity, occurrence and detection are rated 1-10; cost is rated 1-5", 10),
        ("S, O, D and cost are rated 1-6", 6),
        ("Each failure mode was scored 1-10", 10),
        ("The team rated them on a scale of 1-10", 10),
        ("Rated 1-10, with actions above an RPN of 100", 10),
        ("Actions are due in May. Ratings: 1-10", 10),
        ("Do not leave blanks: rating 1-10", 10),
        ("The Risk Priority Number uses a 1-10 scale", 10),
        ("Gearbox assembly (rated 1-10)", 10),
    ],
)
def test_the_ratings_own_scale_counts(text, top):
    document = under(text)
    assert (document.reading.scale, loud(document)) == (top, "")


@pytest.mark.parametrize(("title", "is_theirs"), [("Action cost", False), ("Effort", False), ("Rating scale", True)])
def test_a_legend_of_something_else_is_no_scale(title, is_theirs):
    legend = [[title], ["Rating", "Description"], *enumerate(NAMES[:5], 1)]
    document = read(workbook(FMEA=table(4), Lists=legend), "book.xlsx")
    assert bool(document.reading.legends) == is_theirs


@pytest.mark.parametrize(
    "text", ["Components are rated 1-10", "Rating table 1-10", "Risks and actions are scored 1-10"]
)
def test_a_plain_statement_of_the_scale_counts(text):
    assert (under(text).scale, loud(under(text))) == (10, "")


def test_true_results_beyond_a_spacer_are_no_choices():
    header = ["Failure mode", "Cause", "S", "O", "D", "Action", "", "Status", "O", "D"]
    results = [("Done", 2, 3), ("Open", 3, 4), ("In progress", 1, 2)]
    rows = [[f"Mode {at}", f"Cause {at}", 8, 6, 7, f"Fit part {at}", "", *each] for at, each in enumerate(results)]
    assert [row.revised["occurrence"] for row in read(as_csv([header, *rows])).rows] == [2, 3, 1]
