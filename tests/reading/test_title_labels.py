"""A title block's fields, however their labels are worded and set out."""

import pytest

from fmea_report.reading.lexicon.vocabulary import compact, vocabulary
from tests.reading.test_more_formats import docx, word_table
from tests.support import read, review, workbook

ROWS = [["Failure mode", "S", "O", "D"], ["Leak", 8, 3, 4], ["Noise", 4, 5, 2]]
TABLE = "| Failure mode | S | O | D |\n|---|---|---|---|\n| Leak | 8 | 3 | 4 |\n"


def book(*lines, **sheets):
    return workbook(FMEA=[*lines, [], *ROWS], **sheets)


def block_of(*lines, **sheets):
    return read(book(*lines, **sheets), "book.xlsx").title_block


def given(block):
    return block.control.model_dump(exclude_defaults=True, exclude={"history"})


@pytest.mark.parametrize(
    ("label", "value", "field"),
    [
        ("Doc. Ref", "QA-17", "number"),
        ("Doc", "QA-17", "number"),
        ("FMEA #", "17", "number"),
        ("Dokumentennummer", "QA-17", "number"),
        ("Código", "QA-17", "number"),
        ("Current version", "2.1", "revision"),
        ("Date of last review", "2026-03-14", "revised"),
        ("Änderungsdatum", "14.03.2026", "revised"),
        ("修訂日期", "2026-03-14", "revised"),
        ("Erstellungsdatum", "14.03.2026", "created"),
        ("Fecha de elaboración", "14/03/2026", "created"),
        ("Completed by", "Planner", "prepared_by"),
        ("Réalisé par", "Méthodes", "prepared_by"),
        ("System under study", "Winch", "subject"),
        ("Process or Product Name", "Winch", "subject"),
    ],
)
@pytest.mark.parametrize("layout", ["one cell", "two cells", "no colon"])
def test_a_label_is_told_by_its_words(label, value, field, layout):
    line = {"one cell": [f"{label}: {value}"], "two cells": [f"{label}:", value], "no colon": [label, value]}[layout]
    assert given(block_of(line)) == {field: value}


@pytest.mark.parametrize(
    "line",
    [
        ["Key date:", "2026-03-14"],
        ["Next review:", "2027-03-14"],
        ["Reviewed by:", "Auditor"],
        ["Project number:", "4711"],
        ["Référence:", "4711"],
        ["Meeting:", "weekly"],
        ["Document:", "see the manual"],
    ],
    ids=lambda line: line[0],
)
def test_a_label_of_something_else_is_kept_as_it_is(line):
    block = block_of(line)
    assert (given(block), block.others) == ({}, ((line[0].rstrip(":"), line[1]),))


def test_a_listed_label_wins_over_an_earlier_one_that_is_told_by_its_words():
    block = block_of(["Code:", "F-7"], ["FMEA number:", "PF-12"])
    assert (given(block), block.others) == ({"number": "PF-12"}, (("Code", "F-7"),))


def test_someone_in_charge_is_not_called_the_author_but_completes_the_header():
    lines = [["FMEA no.:", "7"], ["Product:", "Winch"], ["Rev:", "B"], ["Date:", "2026-03-14"]]
    led = [*lines, ["Team leader:", "Planner"]]
    assert (block_of(*led).control.prepared_by, block_of(*led).others) == ("", (("Team leader", "Planner"),))
    rules = [{each.rule for each in review(book(*each), "book.xlsx").findings} for each in (lines, led)]
    assert ["incomplete-header" in each for each in rules] == [True, False]


@pytest.mark.parametrize("gap", [" | ", "    ", "\n", " – ", "; ", ", ", " · "])
def test_a_cell_may_hold_several_fields(gap):
    block = block_of([gap.join(["Product: Winch", "Team: Quality, Design", "Rev: B"])])
    assert given(block) == {"subject": "Winch", "team": ("Quality, Design",), "revision": "B"}


def test_so_may_a_line_under_a_pages_title():
    page = f"# Winch\n\n**Version:** 2 · **Author:** Planner\n\n{TABLE}"
    assert given(read(page, "page.md").title_block) == {"revision": "2", "prepared_by": "Planner"}


HISTORY = [["Rev", "Date", "Change"], ["C", "2026-05-20", "Guard"], ["B", "2026-03-14", "Seal"]]


def test_the_history_gives_the_latest_revision_and_its_date():
    assert given(block_of(History=HISTORY)) == {"revision": "C", "revised": "2026-05-20"}


def test_a_stated_revision_gets_its_own_date():
    assert given(block_of(["Rev:", "B"], History=HISTORY)) == {"revision": "B", "revised": "2026-03-14"}


def test_a_history_whose_order_is_in_doubt_gives_no_revision():
    history = [HISTORY[0], ["1", "03/04/2026", "Seal"], ["2", "04/03/2026", "Guard"]]
    assert given(block_of(History=history)) == {}


def test_each_word_of_a_label_has_one_kind():
    kinds = {}
    for kind, word in vocabulary().grouped("label_words"):
        assert kinds.setdefault(compact(word), kind) == kind, word


def lacking(content, name="book.xlsx"):
    """Which of the five fields the finding names."""
    said = [
        str(each.message).partition(".")[0]
        for each in review(content, name).findings
        if each.rule == "incomplete-header"
    ]
    return [field for field in ("number", "subject", "revision", "date", "team") if field in "".join(said)]


@pytest.mark.parametrize(
    ("label", "value", "topic"),
    [
        ("Réf.:", "AMD-8", "number"),
        ("Line:", "Canning 1", "subject"),
        ("Process chosen this quarter:", "Dosing", "subject"),
        ("Working draft:", "4", "revision"),
        ("Review date:", "2026-03-14", "date"),
        ("Safety facilitator:", "Planner", "team"),
    ],
)
def test_a_field_under_the_teams_own_label_is_not_called_missing(label, value, topic):
    assert lacking(book([label, value])) == [each for each in lacking(book()) if each != topic]
    assert block_of([label, value]).others == ((label.rstrip(":"), value),)


@pytest.mark.parametrize(
    "line",
    [["Next review:", "2027-03-14"], ["Form no.:", "F-7"], ["Approved by:", "TBD"], ["Facilitator:", "TBD"]],
    ids=lambda line: line[0],
)
def test_other_fields_leave_it_missing(line):
    assert len(lacking(book(line))) == 5


def test_a_title_is_no_label():
    assert given(block_of(["Process FMEA", "Doc ref", "Q-7"])) == {"number": "Q-7"}


def test_a_value_may_look_like_a_label():
    assert given(block_of(["Completed by", "Design", "see the minutes"])) == {"prepared_by": "Design"}


def test_one_label_may_name_two_fields():
    assert given(block_of(["Rev. no. / Date", "02 / 11.07.2026"])) == {"revision": "02", "revised": "11.07.2026"}


def test_stamp_boxes_beside_the_title_have_their_values_beneath():
    block = block_of(
        ["設計FMEA", "", "作成日", "作成者", "承認"], ["対象製品", "巻上機", "2026-03-14", "設計課", "部長"]
    )
    assert given(block) == {"subject": "巻上機", "created": "2026-03-14", "prepared_by": "設計課"}


def test_paragraphs_before_a_word_table():
    def paragraph(text):
        return f"<w:p><w:r><w:t>{text}</w:t></w:r></w:p>"

    table = word_table([f"<w:tc>{paragraph(cell)}</w:tc>" for cell in row] for row in ROWS)
    body = paragraph("Project: Winch") + paragraph("Budget: 900 EUR") + table + paragraph("Item: Seal")
    block = read(docx(body), "report.docx").title_block
    assert (given(block), block.others) == ({"subject": "Winch"}, ())


def test_a_section_on_document_control_counts_and_no_other():
    page = f"# Winch\n## Document control\n- Revision: B\n## Brake\n- Author: Supplier\n## Failures\n{TABLE}"
    assert given(read(page, "page.md").title_block) == {"revision": "B"}


def test_single_values_beside_the_rows_of_yaml():
    text = "product: Winch\nmetadata: {version: 2, team: [Design, Quality]}\nmodes:\n- {mode: Leak, S: 8, O: 3, D: 4}\n"
    assert given(read(text, "modes.yml").title_block) == {
        "subject": "Winch",
        "revision": "2",
        "team": ("Design, Quality",),
    }


def test_a_subtitle_does_not_end_a_pages_opening():
    page = f"# FMEA\n## System: Winch\n- Author: Planner\n## Brake\n- Revision: B\n{TABLE}"
    assert given(read(page, "page.md").title_block) == {"subject": "Winch", "prepared_by": "Planner"}


def test_the_first_block_of_a_page_is_no_title_block():
    block = "## {}\n- Severity: 8\n- Occurrence: 3\n- Detection: 4\n- Owner: Planner\n- Date: 2026-03-14\n"
    page = "# FMEA\n" + block.format("Report is not printed") + block.format("Seal leaks")
    found = read(page, "page.md").title_block
    assert (given(found), found.others) == ({}, ())


def test_a_pages_first_table_may_give_only_the_subject_and_the_team():
    page = f"| System | Winch |\n|---|---|\n| Team | Design, Quality |\n\n## Failures\n\n{TABLE}"
    assert given(read(page, "page.md").title_block) == {"subject": "Winch", "team": ("Design, Quality",)}


def test_a_list_of_the_team_is_no_title_block():
    team = "| Team | Owner | Process |\n|---|---|---|\n| A | Planner | Cutting |\n| B | Setter | Bending |\n"
    page = f"{team}\n## Failures\n\n{TABLE}"
    assert given(read(page, "page.md").title_block) == {}


@pytest.mark.parametrize("header", ["Item | Value", "项目 | 内容"])
def test_the_header_of_a_table_of_labels_is_no_field(header):
    page = f"| {header} |\n|---|---|\n| Version | 2 |\n| Product | Winch |\n\n## Failures\n\n{TABLE}"
    assert given(read(page, "page.md").title_block) == {"revision": "2", "subject": "Winch"}


def test_front_matter_is_read_whatever_its_comments():
    page = f'---\n# Basics\ntitle: "Winch"\n# People\nauthor: Planner\ncreated_at: 2026-03-14\n---\n# FMEA\n{TABLE}'
    expected = {"subject": "Winch", "prepared_by": "Planner", "created": "2026-03-14"}
    assert given(read(page, "page.md").title_block) == expected


def test_pipes_may_part_the_fields_under_a_title():
    page = f"# FMEA\n**Product:** Winch\n**Revision:** A | Date: ______ | Author: Planner\n\n{TABLE}"
    assert given(read(page, "page.md").title_block) == {"subject": "Winch", "revision": "A", "prepared_by": "Planner"}


def test_the_teams_line_is_no_part_of_a_header_that_it_touches():
    lines = [["Gruppo di lavoro", "Produzione, Laboratorio"], ["Modo di guasto", "Effetto", "G", "P", "R"]]
    document = read(workbook(FMEA=[*lines, ["Crepa", "Scarto", 8, 3, 4]]), "book.xlsx")
    assert given(document.title_block) == {"team": ("Produzione, Laboratorio",)}


def test_a_word_paragraph_may_give_the_scale():
    rows = [ROWS[0], ["Leak", 4, 3, 2]]
    table = word_table([f"<w:tc><w:p><w:r><w:t>{cell}</w:t></w:r></w:p></w:tc>" for cell in row] for row in rows)
    body = f"<w:p><w:r><w:t>Each factor is scored from 1 to 4.</w:t></w:r></w:p>{table}"
    assert read(docx(body), "report.docx").scale == 4


def test_a_typed_form_has_its_values_on_the_blanks():
    block = block_of(["FMEA Number ___77-P___", "Customer ________"], ["FMEA Date (Orig.) 6/2/11   (Rev.) 11/7/11"])
    assert given(block) == {"number": "77-P", "created": "6/2/11", "revised": "11/7/11"}


def test_front_matter_in_toml():
    page = f'+++\ndate = "2026-03-14"\ntitle = "Winch"\n+++\n# FMEA\n{TABLE}'
    assert given(read(page, "page.md").title_block) == {"revised": "2026-03-14", "subject": "Winch"}


@pytest.mark.parametrize(
    ("line", "topic"),
    [
        ("Reviewed on 21/11/24", "date"),
        ("Review meeting 14 Feb 2024", "date"),
        ("Date of analysis: week 12, 2024", "date"),
        ("Facilitated by Quality", "team"),
        ("Scored by: Quality, Design", "team"),
        ("Dueño: Calidad", "team"),
        ("Typ/Modell/Fertigung: Welle 40", "subject"),
        ("Part no. / name: 12 Bracket", "subject"),
    ],
)
def test_a_label_in_the_teams_own_words_completes_the_header(line, topic):
    assert topic in lacking(book(), "book.xlsx")
    assert topic not in lacking(book([line]), "book.xlsx")


@pytest.mark.parametrize("line", ["Next review 21/11/24", "Printed 21/11/24", "Approved by Quality", "Part no.: 12"])
def test_a_line_about_something_else_does_not(line):
    assert lacking(book([line]), "book.xlsx") == lacking(book(), "book.xlsx")


@pytest.mark.parametrize(
    "layout",
    [
        lambda label, value: [label, ":", value],
        lambda label, value: [f"{label}\n{value}"],
        lambda label, value: [f"{label} - {value}"],
        lambda label, value: [f"{label} (A)", value],
    ],
)
def test_a_label_is_parted_from_its_value_in_other_ways_than_by_a_colon(layout):
    written = {"FMEA number": "PF-12", "Subject": "Winch drum", "Revision": "B", "Core team": "Buyer, Welder"}
    block = block_of(*(layout(label, value) for label, value in written.items()))
    assert given(block) == {"number": "PF-12", "subject": "Winch drum", "revision": "B", "team": ("Buyer, Welder",)}


@pytest.mark.parametrize(
    "cell",
    [
        "FMEA\nnumber",
        "Process FMEA - confidential",
        "Date\n(original)",
        "Team - fill in the yellow cells",
        "Design - Confidential",
    ],
)
def test_a_title_or_a_wrapped_label_has_no_value(cell):
    assert given(block_of([cell])) == {}


@pytest.mark.parametrize("later", ["Revision date:", "Last updated:", "Revised:"])
def test_a_plain_date_beside_a_later_one_is_the_first(later):
    block = block_of(["FMEA date:", "2022-01-01"], [later, "2026-11-01"])
    assert given(block) == {"created": "2022-01-01", "revised": "2026-11-01"}


def test_an_older_review_does_not_date_the_revision():
    assert block_of(["Date:", "2026-05-14"], ["Last review:", "2025-02-13"]).control.revised == "2026-05-14"
