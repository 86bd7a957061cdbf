"""Groups of lines with no merge, whose failure is written on the middle or the last line."""

import pytest

from fmea_report import FmeaError
from fmea_report.model import fields
from fmea_report.model.reading import ImpliedMerge
from tests.reading.test_replay import STORED, replayed, with_table
from tests.support import as_csv, load, loud, ratings_of, read, workbook

HEADER = ["ID", "Item", "Failure mode", "Effect", "S", "Cause", "O", "D", "RPN"]
FAILURES = [("Pump", "Seal leaks", "Wet floor", 8), ("Fan", "Shaft hums", "Noise", 5), ("Tank", "Rust", "Stains", 9)]
PLACES = {
    "top": lambda size: 0,
    "upper": lambda size: (size - 1) // 2,
    "lower": lambda size: size // 2,
    "last": lambda size: size - 1,
}
MERGED, UNCLEAR = "read as if merged", "It is unclear whether the lines"


def lines_of(sizes, place, *, has_rpns=True):
    lines = []
    for (item, mode, effect, severity), size in zip(FAILURES, sizes, strict=False):
        for at in range(size):
            failure = [item, mode, effect, severity] if at == PLACES[place](size) else [""] * 4
            rpn = severity * (at + 2) * 3 if has_rpns else ""
            lines.append(["", *failure, f"Worn part {len(lines)}", at + 2, 3, rpn])
    return lines


def sheet(lines):
    return read(as_csv([HEADER, *lines]))


def failures_in(document):
    texts = [[row.cells[each] for each in (fields.ITEM, *fields.CHAIN)] for row in document.rows]
    return list(zip(texts, ratings_of(document), strict=True))


def said(document):
    return " ".join(str(notice.text) for notice in document.notices)


def is_read_as_from_the_top(document, sizes):
    return failures_in(document) == failures_in(sheet(lines_of(sizes, "top")))


@pytest.mark.parametrize("place", ["upper", "lower", "last"])
@pytest.mark.parametrize("sizes", [(3, 3, 3), (4, 2, 5), (1, 3, 4), (2, 3, 3)])
def test_the_rpns_settle_the_groups(sizes, place):
    document = sheet(lines_of(sizes, place))
    assert is_read_as_from_the_top(document, sizes)
    assert (MERGED in loud(document), UNCLEAR in loud(document)) == (True, False)


def test_the_notice_names_the_lines():
    assert "at sheet.csv:3 and sheet.csv:6," in said(sheet(lines_of((3, 3), "upper")))


def test_first_lines_without_a_mode_show_that_each_is_on_the_last_line():
    document = sheet(lines_of((4, 2, 3), "last", has_rpns=False))
    assert (is_read_as_from_the_top(document, (4, 2, 3)), UNCLEAR in loud(document)) == (True, False)


def test_groups_that_could_be_cut_in_two_ways_are_centred_and_warned_of():
    document = sheet(lines_of((3, 3), "upper", has_rpns=False))
    assert is_read_as_from_the_top(document, (3, 3))
    assert f"{UNCLEAR} at sheet.csv:4 and sheet.csv:5 " in loud(document)


@pytest.mark.parametrize("ids", [["1.1", "1.2", "1.3", "2.1", "2.2", "2.3"], ["F1", "", "", "F2", "", ""]])
def test_ids_settle_the_groups(ids):
    lines = [[each, *line[1:]] for each, line in zip(ids, lines_of((3, 3), "upper", has_rpns=False), strict=True)]
    document = sheet(lines)
    assert (is_read_as_from_the_top(document, (3, 3)), UNCLEAR in loud(document)) == (True, False)


def test_items_on_the_first_lines_settle_the_groups():
    lines = lines_of((3, 3), "upper", has_rpns=False)
    for first in (0, 3):
        lines[first][1], lines[first + 1][1] = lines[first + 1][1], ""
    document = sheet(lines)
    assert (is_read_as_from_the_top(document, (3, 3)), UNCLEAR in loud(document)) == (True, False)


def test_blank_lines_settle_the_groups():
    lines = lines_of((3, 3), "upper", has_rpns=False)
    document = sheet([*lines[:3], [""] * 9, *lines[3:]])
    assert (is_read_as_from_the_top(document, (3, 3)), UNCLEAR in loud(document)) == (True, False)


def test_a_heading_starts_a_group():
    lines = lines_of((3, 3), "upper", has_rpns=False)
    document = read(workbook(["A5:I5"], FMEA=[HEADER, *lines[:3], ["Air side"], *lines[3:]]), "sheet.xlsx")
    assert (is_read_as_from_the_top(document, (3, 3)), UNCLEAR in loud(document)) == (True, False)


def test_an_item_may_be_centred_over_several_modes():
    lines = lines_of((3, 3, 3), "upper")
    lines[1][1] = lines[7][1] = ""
    assert [row.cells[fields.ITEM] for row in sheet(lines).rows] == ["Fan"] * 9


def test_items_may_be_centred_beside_a_mode_on_each_line():
    items = ["", "Pump", "", "", "", "Fan", "", ""]
    lines = [[at + 1, item, f"Leak {at}", "Wet floor", 8, "Worn lip", 2, 3, 48] for at, item in enumerate(items)]
    assert [row.cells[fields.ITEM] for row in sheet(lines).rows] == ["Pump"] * 3 + ["Fan"] * 5


@pytest.mark.parametrize("has_rpns", [True, False])
@pytest.mark.parametrize("sizes", [(3, 3, 3), (2, 1, 2), (3, 2), (1, 1, 4)])
def test_modes_on_the_first_lines_get_no_remark(sizes, has_rpns):
    assert not said(sheet(lines_of(sizes, "top", has_rpns=has_rpns)))


def test_a_cause_may_have_the_severity_of_the_next_mode_by_chance():
    lines = lines_of((3, 2), "top", has_rpns=False)
    lines[2][4] = 5
    assert not said(sheet(lines))


def test_one_rpn_among_modes_on_the_first_lines_only_raises_a_doubt():
    lines = lines_of((5, 3, 3), "top")
    lines[4][8] = 5 * 6 * 3
    document = sheet(lines)
    assert is_read_as_from_the_top(document, (5, 3, 3))
    assert f"{UNCLEAR} at sheet.csv:6 " in loud(document)


def test_one_stale_rpn_moves_no_cause_to_the_next_mode():
    lines = lines_of((2, 2), "top")
    lines[1][8] = 5 * 3 * 3
    document = sheet(lines)
    assert (is_read_as_from_the_top(document, (2, 2)), UNCLEAR in loud(document)) == (True, True)


def test_a_first_group_that_lacks_its_mode_takes_no_other():
    lines = lines_of((2, 1), "top")
    lines[0][2] = ""
    assert [row.cells[fields.FAILURE_MODE] for row in sheet(lines).rows] == ["", "", "Shaft hums"]


def test_a_cause_under_a_heading_does_not_take_the_severity_below():
    lines = lines_of((2, 1, 1), "top")
    document = read(workbook(["A3:I3"], FMEA=[HEADER, lines[0], ["Supplier causes"], *lines[1:]]), "sheet.xlsx")
    assert document.rows[1].cells[fields.FAILURE_MODE] != "Shaft hums"


def test_a_first_row_with_its_own_effect_and_severity_gets_no_mode():
    first = ["", "Hose", "", "Spray", 4, "Kink", 2, 3, 24]
    document = sheet([first, *lines_of((1, 1, 1), "top")])
    assert (document.rows[0].cells[fields.FAILURE_MODE], UNCLEAR in loud(document)) == ("", True)


def test_the_groups_are_stored_with_the_reading():
    content = as_csv([HEADER, *lines_of((3, 3), "upper")])
    first = load(content)
    stored = STORED.validate_json(STORED.dump_json(first.reading))
    assert replayed("sheet.csv", content.encode(), stored).rows == first.fmea.rows
    with pytest.raises(FmeaError, match="does not fit"):
        replayed("sheet.csv", content.encode(), with_table(stored, implied_merges=(ImpliedMerge(1, 3, 2, 9),)))


def test_a_placeholder_row_that_is_also_an_example_is_warned_of_once():
    example = ["", "Example: pump", "<failure mode>", "Wet floor", 8, "Worn lip", 2, 3, 48]
    assert loud(sheet([example, *lines_of((1, 1), "top")])).count("count as rows, but look like") == 1


def test_numbers_in_brackets_under_the_headings_have_no_say_in_their_meanings():
    header = ["Failure mode", "Cause", "S", "O", "D", "Action", "Responsibility / Target"]
    rows = [["Leak", "Worn lip", 8, 4, 3, "Fit a seal", day] for day in ("2027-01-10", "2027-02-10", "Q3")]
    document = read(as_csv([header, [f"({at})" for at in range(11, 18)], *rows]))
    assert (len(document.rows), document.rows[0].actions[0].target.text) == (3, "2027-01-10")


def test_a_table_of_the_team_under_rows_without_ratings_is_passed_over():
    rows = [["ID", "Item", "Failure mode", "Effect", "Cause"], [1, "Pump", "Leak", "Wet floor", "Worn lip"], [""] * 5]
    team = [["No.", "Name", "Role", "Department", "Signature"], [1, "Lead", "Chair", "QA", "x"]]
    assert len(read(as_csv([*rows, *team]), settings="ratings: none").rows) == 1
