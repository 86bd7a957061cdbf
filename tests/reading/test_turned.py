"""Tables that have a column for each failure."""

import pytest

from fmea_report import FmeaError
from fmea_report.model import fields
from tests.reading.books import Styled, Tab, xlsx
from tests.reading.test_title_labels import given
from tests.support import fmea, loud, ratings_of, read

TURNED = """\
Product,Pump,Revision,B
,,,
ID,F1,F2,F3
Failure mode,Leak,Tear,Hum
Severity (S),8,7,3
Cause,Wear,Cut,Dent
Occurrence (O),3,2,often
Detection (D),4,5,2
Action,Fit a lip,,
After actions,,,
Occurrence (O),1,,
"""


def test_each_column_is_a_row():
    document = read(TURNED)
    assert (ratings_of(document), loud(document)) == ([[8, 3, 4], [7, 2, 5]], "")
    first = document.rows[0]
    assert (first.id, first.actions[0].text) == ("F1", "Fit a lip")
    assert first.text(fields.Field(fields.OCCURRENCE).revised) == "1"
    assert given(document.title_block)["revision"] == "B"


def test_a_place_is_that_in_the_file(tmp_path):
    (tmp_path / "a.csv").write_text(TURNED)
    assert "Occurrence at a.csv:7, column D" in " ".join(fmea("rank", "a.csv", cwd=tmp_path).stderr.split())
    fmea("read", "a.csv", cwd=tmp_path)


def test_the_top_row_may_name_the_failures():
    document = read("| | Leak | Hum |\n|-|-|-|\n| Effect | Fire | Noise |\n| S | 8 | 3 |\n| O | 4 | 6 |\n", "a.md")
    assert [row.text(fields.FAILURE_MODE) for row in document.rows] == ["Leak", "Hum"]
    assert str(document.rows[1].cell(fields.Field(fields.SEVERITY))) == "a.md:4, column C"


def test_merged_and_struck_cells_are_turned_too():
    struck = [Styled(each, is_struck=True) for each in ("Rust", 2, 2)]
    rows = [["Item", "Seal"], ["Failure mode", "Leak", "Tear"], ["Severity", 8, 7], ["Occurrence", 3, 2]]
    rows[1:] = [[*row, cell] for row, cell in zip(rows[1:], struck, strict=True)]
    document = read(xlsx(Tab("FMEA", rows, merges=[(0, 1, 0, 3)])), "a.xlsx")
    assert ratings_of(document) == [[8, 3], [7, 2]]
    assert [row.text(fields.ITEM) for row in document.rows] == ["Seal", "Seal"]


@pytest.mark.parametrize(
    "text",
    [
        "Level,1,2,3\nSeverity,1,2,3\nEffect,None,Some,Fire\nOccurrence,1,2,3\n",
        "Failure mode,Leak,\nFactor,Design,Test\nSeverity,8,7\nOccurrence,3,2\n",
        "Failure mode,Leak,Hum\nS,8,3\nO,3,2\n,,\nFailure mode,Rust,Tear\nS,7,4\nO,3,2\n",
    ],
)
def test_a_legend_raters_and_a_table_in_two_bands_are_not_turned(text):
    with pytest.raises(FmeaError):
        read(text)


def test_an_upright_table_of_numbers_is_not_turned():
    text = "Failure mode,S,O,D\nImpact,8,3,4\nCause,7,2,4\nFrequency,5,2,2\n"
    assert ratings_of(read(text)) == [[8, 3, 4], [7, 2, 4], [5, 2, 2]]
