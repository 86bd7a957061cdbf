"""Failures that have a block of labelled lines each, and ratings that share a cell."""

import pytest

from fmea_report import FmeaError
from fmea_report.model import fields
from tests.reading.test_columns import meanings
from tests.reading.test_true_reasons import table
from tests.support import as_csv, loud, ratings_of, read

EXPLAINED = "# Kiln\n\n## Scales\n\n- **Severity:** 1 (none) to 10 (fire)\n- **Occurrence:** how often\n\n"
BLOCKS = {
    "table": table("Field,Value", "**Effect**,Fire", "Severity (S),{}", "Occurrence (O),{}"),
    "table with reasons": "**Effect:** Fire\n\n" + table("Factor,Score,Why", "Severity,{},Hot", "Occurrence,{},Twice"),
    "list": "- **Effect:** Fire\n- **Severity**: {} (a hazard to all)\n- Occurrence: {}\n\n",
    "one line": "**Effect:**\n\n- Fire\n\n#### Ratings\n\n**S:** {}, **O:** {}\n\n",
}


def page(block, second="## K-2: Hum\n\n"):
    return f"{EXPLAINED}## K-1: Leak\n\n{block.format(8, 4)}{second}{block.format(3, 6)}## Outlook\n\nAll is well.\n"


def texts(document, field):
    return [row.text(field) for row in document.rows]


@pytest.mark.parametrize("shape", BLOCKS)
def test_each_block_is_a_row_and_its_title_names_it(shape):
    document = read(page(BLOCKS[shape]), "kiln.md")
    assert ratings_of(document) == [[8, 4], [3, 6]]
    assert [row.id for row in document.rows] == ["K-1", "K-2"]
    assert (texts(document, fields.FAILURE_MODE), texts(document, fields.EFFECT)) == (["Leak", "Hum"], ["Fire"] * 2)
    assert loud(document) == ""


def test_blocks_on_a_sheet_start_where_their_first_label_recurs():
    lines = [["Prepared by", "Studio"]]
    for mode, ratings in (("Leak", (8, 4, 3)), ("Hum", (3, 6, 2)), ("Rust", ("", "", ""))):
        rated = [cell for pair in zip(("Severity", "Occurrence", "Detection"), ratings, strict=True) for cell in pair]
        lines += [[], ["Part", "Kiln"], ["Failure mode", mode], rated if ratings[0] else [], ["Action", f"End {mode}"]]
    document = read(as_csv(lines))
    assert (ratings_of(document), texts(document, fields.FAILURE_MODE)) == (
        [[8, 4, 3], [3, 6, 2]],
        ["Leak", "Hum", "Rust"],
    )
    assert [row.actions[0].text for row in document.rows] == ["End Leak", "End Hum", "End Rust"]


def test_a_section_that_is_rated_in_another_way_is_warned_of():
    text = page(BLOCKS["list"], second="## K-3: Rust\n\nWe gave this a nine and a two.\n\n## K-2: Hum\n\n")
    assert "stand among the failures" in loud(read(text, "kiln.md"))


@pytest.mark.parametrize(("listed", "is_warned"), [(["Leak,8,4"], True), (["Leak,8,4", "Hum,3,6"], False)])
def test_a_table_is_read_before_blocks_and_must_not_hide_them(listed, is_warned):
    document = read(page(BLOCKS["list"]) + "\n" + table("Failure mode,S,O", *listed), "kiln.md")
    assert (len(document.rows), "only the tables were read" in loud(document)) == (len(listed), is_warned)


@pytest.mark.parametrize(
    "text",
    [
        page("- **Effect:** Fire\n- **Severity:** {}\n- **Occurrence:** ~~{}~~\n\n"),
        page("- **Effect:** Fire\n- **Severity:** High\n- **Occurrence:** Low\n\n"),
    ],
)
def test_blocks_that_are_in_doubt_are_refused(text):
    with pytest.raises(FmeaError, match="headings down the side"):
        read(text, "kiln.md")


@pytest.mark.parametrize(
    ("heading", "cell", "ratings"),
    [("S/O/D", "8/4/3", [8, 4, 3]), ("O x S x D", "4 x 8 x 3", [8, 4, 3]), ("Sev / Occ / Det", "8 / 4 / 3", [8, 4, 3])],
)
def test_three_ratings_in_one_cell_are_set_apart(heading, cell, ratings):
    document = read(as_csv([["Failure mode", heading, "Action"], ["Leak", cell, "Fit a seal"], ["Hum", "7/?/2", ""]]))
    assert (ratings_of(document), len(document.unrated)) == ([ratings], 1)
    assert meanings(document)[:3] == ["failure_mode", "", "action"]


def test_ratings_with_columns_of_their_own_are_not_set_apart_again():
    document = read(as_csv([["Failure mode", "S", "O", "D", "S/O/D"], ["Leak", 8, 4, 3, "8/4/3"]]))
    assert len(meanings(document)) == 5
