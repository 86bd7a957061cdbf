"""The many ways to write a failure as a block of labelled lines."""

import pytest

from fmea_report import FmeaError
from fmea_report.model import fields
from fmea_report.model.actions import Status
from tests.support import loud, ratings_of, read

NAMES = ("id", "mode", "cause", "s", "o", "d", "rpn")
FAILURES = [("FM-1", "Too short", "Stop slipped", 7, 3, 4, 84), ("FM-2", "Angle wrong", "Springback", 6, 4, 5, 120)]
TITLE, CAUSE, ACTION = "### {id}: {mode}\n\n", "- **Cause:** {cause}\n", "- **Action:** Lock it\n"
APART = "- Severity: {s}\n- Occurrence: {o}\n- Detection: {d}\n"
INDENTED = "".join(f"  {line}\n" for line in (CAUSE + APART).splitlines())


def page(form):
    blocks = (form.format(**dict(zip(NAMES, each, strict=True))) for each in FAILURES)
    return read("# FMEA\n\nAbout the line.\n\n" + "\n".join(blocks), "a.md")


def each_factor(form):
    names = ("Severity", "Occurrence", "Detection")
    return "".join(form.replace("NAME", name).replace("@", f"{{{name[0].lower()}}}") for name in names)


def assert_read(document):
    assert (ratings_of(document), loud(document)) == ([[7, 3, 4], [6, 4, 5]], "")
    texts = [(row.text(fields.FAILURE_MODE), row.text(fields.CAUSE)) for row in document.rows]
    assert texts == [each[1:3] for each in FAILURES]


def actions_of(row):
    return [(each.text, each.owner, each.status == Status.COMPLETED) for each in row.actions]


@pytest.mark.parametrize(
    "form",
    [
        "- **NAME** @\n",
        "- NAME = @\n",
        "- *NAME:* @\n",
        "- `NAME`: @\n",
        "- <b>NAME:</b> @\n",
        "- 🔴 **NAME (@)**: as we saw\n",
        "- **NAME: @** — as we saw\n",
        "- NAME: High (@)\n",
        "- NAME: @ out of 10\n",
        "- Initial NAME: @\n",
        "NAME\n: @\n\n",
        "#### NAME\n\n@\n\n",
        "**NAME**\n@\n\n",
    ],
)
def test_a_rating_on_a_line_of_its_own(form):
    assert_read(page(TITLE + CAUSE + "\n" + each_factor(form)))


@pytest.mark.parametrize(
    "ratings",
    [
        "- S{s} O{o} D{d}\n",
        "- RPN = S({s}) × O({o}) × D({d}) = {rpn}\n",
        "- **RPN (S×O×D):** {s} × {o} × {d} = **{rpn}**\n",
        "- **S/O/D/RPN:** {s}/{o}/{d}/{rpn}\n",
        "- Severity: {s}; Occurrence: {o}; Detection: {d}\n",
        "- Sev {s} | Occ {o} | Det {d}\n",
        "- **Initial risk:** S={s}, O={o}, D={d}\n",
        "- B: {s}\n- A: {o}\n- E: {d}\n",
        "- Detection: by eye\n" + APART,
        "\n| S | O | D | Notes |\n|-|-|-|-|\n| {s} | {o} | {d} | Hot |\n",
    ],
)
def test_ratings_together(ratings):
    assert_read(page(TITLE + CAUSE + ratings))


@pytest.mark.parametrize(
    "form",
    [
        "## Failure Mode #1 - {mode}\n" + CAUSE + APART,
        "## 2.1 [{id}] {mode} (RPN {rpn})\n" + CAUSE + APART,
        "## {mode} ({id})\n" + CAUSE + APART,
        "## {id}\n- Description: {mode}\n" + CAUSE + APART,
        "{mode}\n---\n" + CAUSE + APART,
        "<details><summary>{mode}</summary>\n\n" + CAUSE + APART,
        "**{id}:** {mode}\n" + CAUSE + APART,
        "- {mode}\n" + INDENTED,
        "1. **{mode}**\n" + INDENTED,
        "## {mode}\n\n### Causes\n\n{cause}\n\n### Risk assessment\n\n" + APART,
        "- **{mode}** — Cause: {cause}. Effect: Scrap. S={s}, O={o}, D={d}.\n",
        "| {id} | {mode} |\n|-|-|\n| Cause | {cause} |\n| S/O/D | {s}/{o}/{d} |\n",
        TITLE + "| Cause | S | O | D |\n|-|-|-|-|\n| {cause} | {s} | {o} | {d} |\n",
    ],
)
def test_the_failures_name(form):
    assert_read(page(form))


@pytest.mark.parametrize(
    "ratings",
    [
        APART + ACTION + "\n#### After mitigation\n\n- Severity: {s}\n- Occurrence: 1\n",
        "\n**Before:**\n" + APART + "\n**Revised ratings (with a lock):**\n- Occurrence: 1\n" + ACTION,
        "- S={s}, O={o}, D={d}\n" + ACTION + "- **Residual risk:** S={s}, O=1, D=1\n",
        "\n| | S | O | D |\n|-|-|-|-|\n| Before | {s} | {o} | {d} |\n| After | {s} | 1 | 1 |\n",
        "\n| | Before | After |\n|-|-|-|\n| S | {s} | {s} |\n| O | {o} | 1 |\n| D | {d} | 1 |\n",
    ],
)
def test_new_ratings_belong_to_their_block(ratings):
    document = page(TITLE + CAUSE + ratings)
    assert_read(document)
    assert [row.text(fields.Field(fields.OCCURRENCE).revised) for row in document.rows] == ["1", "1"]


def test_a_title_that_only_starts_like_a_stage_is_a_failure():
    document = read("## Leak\n- S: 8\n- O: 3\n## New pump seizes\n- S: 7\n- O: 2\n", "a.md")
    assert ratings_of(document) == [[8, 3], [7, 2]]


def test_a_bare_product_is_taken_in_the_usual_order_with_a_warning():
    document = page(TITLE + CAUSE + "- RPN: {s} × {o} × {d} = {rpn}\n")
    assert ratings_of(document) == [[7, 3, 4], [6, 4, 5]]
    assert "in that order" in loud(document)
    with pytest.raises(FmeaError):
        page(TITLE + CAUSE + "- RPN: {s} × {o} × {d} = 1\n")


def test_blocks_of_one_page_may_write_their_ratings_differently():
    text = "## Leak\n- Severity: 8\n- Occurrence: 3\n- Detection: 4\n## Hum\n- S=6, O=3, D=2\n"
    assert ratings_of(read(text, "a.md")) == [[8, 3, 4], [6, 3, 2]]


@pytest.mark.parametrize(
    "causes",
    [
        "**Cause 1:** Wear\n- Occurrence: 3\n- Detection: 4\n\n**Cause 2:** Heat\n- Occurrence: 2\n- Detection: 5\n",
        "- Causes:\n  - Wear (O=3, D=4)\n  - Heat (O=2, D=5)\n",
        "| Cause | O | D |\n|-|-|-|\n| Wear | 3 | 4 |\n| Heat | 2 | 5 |\n",
    ],
)
def test_each_rated_cause_is_a_row(causes):
    document = read(f"## Component: Seal\n### Leak\n**Effect:** Fire\n**Severity:** 8\n\n{causes}", "a.md")
    assert ratings_of(document) == [[8, 3, 4], [8, 2, 5]]
    named = [[row.text(each) for each in (fields.ITEM, fields.FAILURE_MODE, fields.CAUSE)] for row in document.rows]
    assert named == [["Seal", "Leak", "Wear"], ["Seal", "Leak", "Heat"]]


@pytest.mark.parametrize(
    ("actions", "owner"),
    [
        ("- Actions:\n  - Lock it\n    - Owner: Tooling\n    - Status: Done\n  - Gauge it\n", "Tooling"),
        ("- Action: Lock it\n- Status: Done\n- Action: Gauge it\n", ""),
        ("\n**Mitigation:**\n- [x] Lock it\n- [ ] Gauge it\n", ""),
        ("\n| Action | Owner | Status |\n|-|-|-|\n| Lock it | Tooling | Done |\n| Gauge it | | |\n", "Tooling"),
    ],
)
def test_each_action_has_its_own_status(actions, owner):
    document = page(TITLE + CAUSE + APART + actions)
    assert_read(document)
    assert actions_of(document.rows[0]) == [("Lock it", owner, True), ("Gauge it", "", False)]


def test_a_bold_word_that_starts_an_action_is_no_label():
    document = page(TITLE + CAUSE + APART + "\n**Actions:**\n1. **Stop:** lock it\n2. **Monitoring:** gauge it\n")
    assert [each.text for each in document.rows[0].actions] == ["Stop: lock it", "Monitoring: gauge it"]


def test_a_closing_section_is_not_of_the_last_failure():
    block = "Failure mode: {}\nCause: Wear\nSeverity: 8\nOccurrence: 3\n\n"
    plan = "## Action plan\n\n| Action | Status |\n|-|-|\n| Audit the line | Done |\n"
    document = read(block.format("Leak") + block.format("Hum") + plan, "a.md")
    assert [row.actions for row in document.rows] == [(), ()]


def test_where_each_item_has_one_failure_the_lower_title_names_it():
    assert_read(page("## Station {s}\n\n### {mode}\n" + CAUSE + APART))
    assert_read(page("## {mode}\n\n### Details\n" + CAUSE + APART))


def test_a_cell_is_placed_on_the_line_that_has_its_label():
    row = page(TITLE + CAUSE + APART).rows[0]
    assert str(row.cell(fields.Field(fields.DETECTION))).startswith("a.md:10,")


def test_the_status_of_a_failure_ticks_no_box():
    document = page(TITLE + "- Status: Closed\n" + CAUSE + APART + "- Actions:\n  - [x] Lock it\n  - [ ] Gauge it\n")
    assert actions_of(document.rows[0]) == [("Lock it", "", True), ("Gauge it", "", False)]


def test_a_section_of_actions_that_only_one_failure_has():
    block = "## {}\n- Cause: Wear\n- S=8, O=3, D=4\n\n"
    text = block.format("Leak") + "### Actions\n- Fit a lip\n\n" + block.format("Hum") + "## Actions\n- Meet again\n"
    assert [[each.text for each in row.actions] for row in read(text, "a.md").rows] == [["Fit a lip"], []]
