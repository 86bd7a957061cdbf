"""The page of `fmea read` in Chromium: what its drop-downs show is how the saved project file is read."""

import pytest

from fmea_report.model.project import Overrides
from fmea_report.reading.locations import locate
from tests.cli.test_read import FINNISH, HEADER, page_file, written
from tests.support import ROOT, SMALL, WORKSHEETS, as_csv, loud, ratings_of, workbook

pytestmark = pytest.mark.browser
ROWS = [[1, "Leak", "Overheats", "Worn seal", 8, 4, 3], [2, "Noise", "Annoys", "Dent", 5, 3, 7]]


@pytest.fixture
def visit(browser):
    problems, contexts = [], []

    def open_page(path, **settings):
        address = page_file(path).as_uri()
        contexts.append(context := browser.new_context(viewport={"width": 1366, "height": 768}, **settings))
        page = context.new_page()
        page.set_default_timeout(60_000)
        page.on("request", lambda request: request.url != address and problems.append(request.url))
        page.on("console", lambda message: message.type == "error" and problems.append(message.text))
        page.on("pageerror", lambda error: problems.append(error))
        page.goto(address)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert problems == []


def choose(page, **meanings):
    for letter, meaning in meanings.items():
        page.get_by_role("combobox", name=f"Meaning of column {letter}", exact=True).first.select_option(meaning)


def control(page, name):
    return page.locator(f".sheet:visible .{name}")


def saved(page, folder):
    """The project that Save gives, which must read each column of the sheet in view as it is labelled."""
    with page.expect_download() as download:
        page.get_by_role("button", name="Save").click()
    path = folder / download.value.suggested_filename
    download.value.save_as(path)
    assert path.read_text(encoding="utf-8") == page.locator("#yaml").text_content()
    project = locate(path).load(Overrides())
    labels = control(page, "labels:visible").first.locator("th")
    shown = dict(
        labels.evaluate_all("all => all.map(th => [th.dataset.slot.slice(1), th.querySelector('select').value])")
    )
    name = page.locator(".sheet:visible").get_attribute("aria-label")
    table = next(each for each in project.fmea.reading.tables if each.sheet.name in ("", name))
    read = {column.letter: column.field.setting for column in table.columns}
    assert shown == dict.fromkeys(shown, "") | read
    return project


def test_a_refused_file_in_an_unknown_language(visit, tmp_path):
    page = visit(written(tmp_path / "pumppu.csv", FINNISH))
    choose(page, A="id", B="failure_mode", C="effect", D="cause", E="occurrence", F="", G="detection")
    assert page.locator("#missing b").inner_text() == "Severity"
    assert page.get_by_role("button", name="Save").is_disabled()
    choose(page, F="severity")
    document = saved(page, tmp_path).fmea
    assert ratings_of(document) == [[4, 8, 3], [3, 5, 7]]
    assert [row.description for row in document.rows] == ["Vuoto", "Melu"]


def test_two_plausible_severities(visit, tmp_path):
    rows = [
        ["Failure mode", "Cause", "Severity", "Severity", "O", "D"],
        ["Leak", "Wear", 8, 6, 4, 3],
        ["Hum", "Dent", 5, 2, 3, 7],
    ]
    page = visit(written(tmp_path / "pump.csv", as_csv(rows)))
    choose(page, C="severity", D="severity")
    assert page.locator("#raters").is_visible()
    choose(page, C="")
    assert page.locator("#raters").is_hidden()
    document = saved(page, tmp_path).fmea
    assert (ratings_of(document), loud(document)) == ([[6, 4, 3], [2, 3, 7]], "")


def test_several_raters(visit, tmp_path):
    text = "Vika,Va,Vb,Ya,Yb,Ha,Hb\nVuoto,8,6,4,2,3,5\nMelu,5,7,3,1,7,9\n"
    page = visit(written(tmp_path / "pumppu.csv", text))
    choose(
        page, A="failure_mode", B="severity", C="severity", D="occurrence", E="occurrence", F="detection", G="detection"
    )
    document = saved(page, tmp_path).fmea
    assert (ratings_of(document), len(document.raters)) == ([[7, 3, 4], [6, 2, 8]], 2)


def test_a_meaning_taken_away_does_not_come_back(visit, tmp_path):
    page = visit(written(tmp_path / "pump.csv", SMALL))
    choose(page, C="", G="")
    control(page, "scale").select_option("8")
    document = saved(page, tmp_path).fmea
    assert (ratings_of(document), document.scale) == ([[8, 4], [5, 3]], 8)


def test_a_column_without_a_meaning_gets_none_when_the_others_are_named(visit, tmp_path):
    text = "Failure mode,Cause,POST Detect,S,O,D,RPN\nLeak,Wear,1,9,6,5,270\nHum,Dent,0,7,3,6,126\n"
    document = saved(visit(written(tmp_path / "pump.csv", text)), tmp_path).fmea
    assert [row.revised for row in document.rows] == [{}, {}]


def test_a_sheet_of_actions_is_shown_as_joined_and_stays_joined(visit, tmp_path):
    actions = [["ID", "Action", "Owner", "Status"], [2, "Add a guard", "Tooling", "Open"]]
    page = visit(written(tmp_path / "pump.xlsx", workbook(Pump=[HEADER, *ROWS], Actions=actions)))
    choose(page, F="detection", G="occurrence")
    assert page.locator("#layouts-differ").is_hidden()
    document = saved(page, tmp_path).fmea
    assert (ratings_of(document), document.rows[1].actions[0].text) == ([[8, 3, 4], [5, 7, 3]], "Add a guard")
    page.get_by_role("button", name="Actions").click()
    assert control(page, "read").inner_text().split("\t")[1].strip() == "Joined to its row"


def test_a_changed_header(visit, tmp_path):
    rows = [HEADER, [0, "Sample", "Sample", "Sample", 1, 1, 1], ["No", "What", "So", "Why", "a", "b", "c"], *ROWS]
    page = visit(written(tmp_path / "pump.xlsx", workbook(Pump=rows)))
    control(page, "first-line").select_option("3")
    assert page.locator("tr.header .number").all_inner_texts() == ["3"]
    choose(page, A="id", B="failure_mode", C="effect", D="cause", E="severity", F="occurrence", G="detection")
    document = saved(page, tmp_path).fmea
    assert (document.reading.tables[0].header_lines, ratings_of(document)) == ((3, 3), [[8, 4, 3], [5, 3, 7]])


def test_the_choice_of_sheets_and_a_change_that_serves_them_all(visit, tmp_path):
    sheets = {
        name: [HEADER, [at, f"{name} breaks", "Stops", "Wear", at, 4, 3]]
        for at, name in enumerate(["Pump", "Fan", "Belt"], 6)
    }
    page = visit(written(tmp_path / "line.xlsx", workbook(**sheets)))
    page.get_by_role("button", name="Fan").click()
    control(page, "chosen").uncheck()
    page.get_by_role("button", name="Belt").click()
    choose(page, F="detection", G="occurrence")
    assert ratings_of(saved(page, tmp_path).fmea) == [[6, 3, 4], [8, 3, 4]]


def test_a_change_that_no_project_file_can_make_is_not_offered(visit, tmp_path):
    other = [["Mode", "Cause", "Severity", "Occurrence", "Detection"], ["Slips", "Oil", 4, 4, 4]]
    page = visit(written(tmp_path / "line.xlsx", workbook(Pump=[HEADER, *ROWS], Belt=other)))
    assert len(saved(page, tmp_path).fmea.rated) == 3
    choose(page, F="detection", G="occurrence")
    assert page.locator("#layouts-differ").is_visible()
    assert page.get_by_role("button", name="Save").is_disabled()


def test_an_fmea_without_ratings(visit, tmp_path):
    page = visit(written(tmp_path / "pump.csv", "Failure mode,Effect,Cause\nLeak,Heat,Wear\nHum,Annoys,Dent\n"))
    control(page, "scale").select_option("none")
    document = saved(page, tmp_path).fmea
    assert (len(document.rows), document.factors) == (2, ())


def test_a_project_keeps_its_other_settings_and_comments(visit, tmp_path):
    written(tmp_path / "pump.csv", SMALL)
    rest = "# Agreed by the team\nreversed: [detection]\ndocument: {revision: 1.10}\n"
    page = visit(written(tmp_path / "fmea.yml", f"worksheet: pump.csv\nscale: 10\ncolumns:\n  effect: Effect\n{rest}"))
    choose(page, C="cause", D="effect")
    assert ratings_of(saved(page, tmp_path).fmea) == [[8, 4, 8], [5, 3, 4]]
    assert (tmp_path / "fmea.yml").read_text(encoding="utf-8").endswith(rest)


@pytest.mark.parametrize("name", ["company-form.xlsx", "merged.ods", "in-a-page.md", "awkward-text.csv"])
def test_saving_an_untouched_page_changes_nothing(visit, tmp_path, name):
    path = written(tmp_path / name, (WORKSHEETS / name).read_bytes())
    assert saved(visit(path), tmp_path).fmea.reading == locate(path).load(Overrides()).fmea.reading


def test_users_text_stays_text_on_the_page_and_in_the_copy(visit, tmp_path):
    odd = ['</script><b id="odd">', "null", "a: [b], #c {{ d }} \u2028\x7f'"]
    page = visit(written(tmp_path / "a b #1.csv", as_csv([[*odd, "S", "O", "D"], [*odd[:2], "Wear", 8, 4, 3]])))
    choose(page, A="failure_mode", B="effect", C="cause")
    assert page.locator("#odd").count() == 0
    assert saved(page, tmp_path).fmea.rows[0].description == odd[0]
    page.get_by_role("button", name="Copy").click()
    page.evaluate("document.body.append(document.createElement('textarea'))")
    page.locator("textarea").press("ControlOrMeta+v")
    assert page.locator("textarea").input_value() == (tmp_path / "fmea.yml").read_text(encoding="utf-8")


def test_the_grid_reads_without_javascript(visit, tmp_path):
    book = workbook(Pump=[HEADER, *ROWS], Notes=[["Reviewed yearly"]])
    page = visit(written(tmp_path / "pump.xlsx", book), java_script_enabled=False)
    assert all(page.get_by_text(text, exact=True).first.is_visible() for text in ("Worn seal", "Row 2"))
    assert page.locator("td", has_text="Reviewed yearly").is_visible()
    assert page.locator(".meaning:visible").all_inner_texts()[4] == "Severity"
    assert page.locator("select:visible, button:visible").count() == 0


def test_a_refused_plan_is_labelled_beside_its_fmea_and_other_settings_stay(visit, tmp_path):
    written(tmp_path / "old.csv", SMALL)
    written(tmp_path / "pump.csv", SMALL)
    written(tmp_path / "plan.csv", "Vaihe,Ominaisuus,Vaatimus\n10,Pituus,8 mm\n")
    process = "  process: {kind: pfmea, worksheet: pump.csv, previous: old.csv}\n"
    text = f"scale: 10\ndocuments:\n{process}  plan: {{kind: control_plan, worksheet: plan.csv}}\ntitle: Ours\n"
    page = visit(written(tmp_path / "fmea.yml", text))
    assert page.get_by_role("button", name="Save").is_disabled()
    choose(page, A="step_number", B="characteristic", C="specification")
    page.get_by_role("button", name="PFMEA").click()
    project = saved(page, tmp_path)
    assert [each.field.setting for each in project.documents[1].columns] == [
        "step_number",
        "characteristic",
        "specification",
    ]
    assert (project.title, project.settings.documents["process"].scale, len(project.previous.fmea.rows)) == (
        "Ours",
        10,
        2,
    )


def test_a_workbooks_documents_are_all_saved_as_they_were_read(visit, tmp_path):
    path = written(tmp_path / "set.xlsx", (ROOT / "tests/linked/broken.xlsx").read_bytes())
    before, after = locate(path).load(Overrides()), saved(visit(path), tmp_path)
    assert [(each.key, [row.cells for row in each.rows]) for each in after.documents] == [
        (each.key, [row.cells for row in each.rows]) for each in before.documents
    ]


def test_saving_keeps_the_new_ratings_that_a_text_gives(visit, tmp_path):
    text = "Failure mode,Cause,S,O,D,Action\nLeak,Wear,8,4,3,Fit a lip (O 4→2)\nHum,Dent,5,3,7,None\n"
    page = visit(written(tmp_path / "pump.csv", text))
    choose(page, B="")
    document = saved(page, tmp_path).fmea
    assert "revised_occurrence" not in page.locator("#yaml").text_content()
    assert "revised_occurrence" in [column.field.setting for column in document.columns]
