"""Examples, retired rows, drafts, extracts and twins beside a team's own table."""

import pytest

from fmea_report import FmeaError
from tests.reading.test_sheets import book
from tests.support import as_csv, load, loud, ratings_of

HEADER = ["Step", "Failure mode", "Effect", "Cause", "S", "O", "D"]
LEAK = ["Seal", "Leak", "Fire", "Wear", 8, 4, 3]
NOISE = ["Mount", "Noise", "Annoys", "Dent", 5, 3, 7]
RUST = ["Coat", "Rust", "Stains", "Rain", 2, 6, 4]
TEA = ["Brew", "Tea cold", "Complaint", "Kettle off", 7, 2, 5]
OWN, OTHER = [HEADER, LEAK, NOISE, RUST], [HEADER, TEA]
IN_DOUBT = "suggests that they are an example or no longer in use"
CAPTIONS = [
    *("EXAMPLE ONLY - do not edit", "Example of a completed FMEA", "Sample: making tea", "Tea shop (example)"),
    *("The rows below are an example only.", "Obsolete - do not use", "Deleted items", "Archived failure modes"),
    *("Removed rows (kept for reference)", "No longer applicable", "*** SUPERSEDED ***", "Gelöschte Zeilen"),
    *(
        "Lignes supprimées",
        "Filas eliminadas",
        "Righe eliminate",
        "Itens excluídos",
        "已删除项目",
        "削除済み",
        "삭제 항목",
    ),
]


def modes(document):
    return [row.failure.mode.capitalize() for row in document.rows]


@pytest.mark.parametrize(
    "name",
    [
        *("Instructions", "Worked Example", "Example - Tea", "Instructions & Example", "How to use", "Read me"),
        *("README", "Guidance", "Help", "Tea example", "1. Start here", "How to use this sheet", "FMEA instructions"),
        *("Beispiel Tee", "Anleitung", "Mode d'emploi", "Instrucciones", "Istruzioni", "Instruções", "填写说明"),
        *("記入方法", "작성 예시"),
    ],
)
def test_a_sheet_of_examples_is_left_out_with_a_warning_whose_remedy_works(name):
    sheets = {name: OTHER, "PFMEA": OWN}
    document = book(**sheets)
    assert modes(document) == ["Leak", "Noise", "Rust"]
    assert "sheet of examples" in loud(document)
    listed = book(f"sheet: [PFMEA, {name}]", **sheets)
    assert (len(listed.rows), loud(listed)) == (4, "")


@pytest.mark.parametrize(
    "name", ["Template", "Blank form", "Guidance", "Sample - tea", "Deleted rows", "Removed", "Not used", "Archive"]
)
def test_a_sheet_in_doubt_stays_rows_with_a_warning_whose_remedy_works(name):
    sheets = {"Engine": OWN, name: OTHER}
    document = book(**sheets)
    assert len(document.rows) == 4
    assert IN_DOUBT in loud(document)
    assert loud(book("sheet: Engine", **sheets)) == loud(book(f"sheet: [Engine, {name}]", **sheets)) == ""


@pytest.mark.parametrize(
    "name",
    [
        *("Sample port", "Help desk", "Guide rail", "Template cutting", "Archive room", "Instructions for Use"),
        *("Draft tube", "Final assembly", "Deleted file recovery", "Working fluid", "Old town depot", "Backup"),
    ],
)
def test_a_part_or_a_step_with_such_a_word_counts(name):
    for document in (book(**{"Engine": OWN, name: OTHER}), book(FMEA=[*OWN, [], [name], *OTHER])):
        assert (len(document.rows), loud(document)) == (4, "")


def test_a_team_may_have_filled_in_the_template():
    assert loud(book(Template=OWN)) == ""
    for name in ("Worked example", "Instructions"):
        assert "Template!" not in loud(book(**{"Template": OWN, name: OTHER}))


def test_an_example_is_not_given_up_for_its_own_summary():
    assert len(book(**{"Worked example": OWN, "Top risks": [HEADER, LEAK]}).rows) == 3


@pytest.mark.parametrize("caption", CAPTIONS)
def test_rows_under_a_caption_are_warned_of(caption):
    below, above = [*OWN, [], [caption], *OTHER], [[caption], *OTHER, [], *OWN]
    for lines in (below, above, [*OWN, [caption], TEA]):
        document = load(as_csv(lines)).fmea
        assert len(document.rows) == 4
        assert IN_DOUBT in loud(document)
    assert IN_DOUBT in loud(book("sheet: FMEA", FMEA=below))
    assert "Sheet2!" in loud(book(FMEA=OWN, Sheet2=[[caption], [], *OTHER]))


def test_a_caption_over_all_rows_or_a_templates_title_is_no_doubt():
    assert loud(book(FMEA=[["Example FMEA"], *OWN])) == ""
    assert loud(book(Engine=[["FMEA template"], ["Instructions"], *OWN], Galley=OTHER)) == ""


@pytest.mark.parametrize("mode", ["<failure mode>", "[Describe the failure]", "{{mode}}"])
def test_a_placeholder_is_warned_of(mode):
    assert "look like an example" in loud(book(Engine=OWN, Galley=[HEADER, ["Step", mode, "Effect", "Why", 1, 1, 1]]))


def test_top_risks_above_the_table_count_once():
    document = book(FMEA=[["Top 2 risks"], HEADER, NOISE, LEAK, [], *OWN])
    assert (modes(document), loud(document)) == (["Leak", "Noise", "Rust"], "")
    unsure = book(FMEA=[["For the board"], HEADER, NOISE, [], *OWN])
    assert len(unsure.rows) == 4
    assert "another row over again" in loud(unsure)


def test_rows_above_stay_if_they_differ_or_belong_to_another_part():
    assert len(book(FMEA=[["Top 2 risks"], HEADER, NOISE, TEA, [], *OWN]).rows) == 5
    doors = book(FMEA=[["Risk ranking"], HEADER, ["Left door"], LEAK, NOISE, ["Right door"], LEAK, NOISE])
    assert (len(doors.rows), loud(doors)) == (4, "")


def test_a_charts_data_before_the_table_counts_once():
    data = [["Failure mode", "S", "O", "D"], *([f"{row[0]}: {row[1]}", *row[4:]] for row in OWN[1:])]
    for document in (book(Pareto=data, FMEA=OWN), book(FMEA=[*data, [], [], *OWN])):
        assert (modes(document), loud(document)) == (["Leak", "Noise", "Rust"], "")


@pytest.mark.parametrize(
    ("draft", "final"),
    [
        *(("Draft", "Final"), ("Working", "Final"), ("PFMEA working copy", "PFMEA"), ("Draft 2", "Approved")),
        *(("Draft 1", "Draft 2"), ("Pump WIP", "Pump final"), ("Rev B draft", "Rev B"), ("Rev A", "Rev B draft")),
        *(("Entwurf", "Freigegeben"), ("Borrador", "Final"), ("草稿", "终稿")),
    ],
)
def test_a_draft_is_an_edition(draft, final):
    document = book(**{draft: [HEADER, [*LEAK[:4], 8, 9, 3], NOISE, RUST], final: OWN})
    assert ratings_of(document) == ratings_of(book(FMEA=OWN))
    assert "older edition" in loud(document)


def test_final_beside_initial_has_the_new_ratings():
    document = book(Initial=OWN, Final=[HEADER, [*LEAK[:4], 8, 2, 3], NOISE, RUST])
    assert (ratings_of(document), loud(document)) == (ratings_of(book(FMEA=OWN)), "")


def test_a_twin_is_warned_of_and_can_be_listed():
    sheets = {"Left door": OWN, "Right door": OWN}
    assert "repeats earlier rows" in loud(book(**sheets))
    assert len(book("sheet: [Left door, Right door]", **sheets).rows) == 6


@pytest.mark.parametrize("name", ["Door (2)", "Copy of Door", "Print view", "Sorted by RPN", "Top 3", "Kopie"])
def test_a_copy_is_passed_over_quietly(name):
    for document in (book(**{"Door": OWN, name: OWN}), book(**{name: OWN, "Door": OWN})):
        assert (len(document.rows), loud(document)) == (3, "")


def test_a_final_sheet_may_have_been_overtaken_by_a_revision():
    with pytest.raises(FmeaError, match="look like editions"):
        book(**{"FMEA final": OWN, "FMEA rev 2": [*OWN, TEA]})


@pytest.mark.parametrize(
    ("name", "above"), [("Galley", ["Fill in one line per cause (example below)"]), ("Galley (example in row 2)", [])]
)
def test_a_pointer_to_an_example_drops_no_sheet(name, above):
    assert len(book(FMEA=OWN, **{name: [above, *OTHER]}).rows) == 4
