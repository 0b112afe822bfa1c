"""From the first screen and the form to a run."""

import re

from playwright.sync_api import expect

from tests.browser.steps import (
    add_axis,
    expect_status,
    find,
    grid,
    region,
    rounds_to,
    rows,
    run_button,
    start_run,
)

PAPER_AXES = {"state_pension.weekly_rate": [170, 190, 210, 230], "state_pension.age": [65, 66, 67, 68]}


def test_a_grid_goes_from_the_form_to_a_table_of_the_apis_numbers(page, server):
    page.goto("/")
    page.get_by_role("link", name="Write your own reform").first.click()
    page.get_by_label("Name", exact=True).fill("Two by two")
    add_axis(page, "pension weekly", "State pension: Weekly rate").get_by_label("Values", exact=True).fill(
        "180, 230"
    )
    ages = add_axis(page, "pension age", "State pension: Pension age")
    ages.get_by_text("Range").click()
    for part, text in {"From": "65", "To": "68", "Step": "3"}.items():
        ages.get_by_label(part, exact=True).fill(text)
    page.get_by_label("Accuracy").select_option("draft")
    page.get_by_role("textbox", name="Households").fill("1000")
    expect(run_button(page)).to_have_text("Run 4 cells")

    _, run_id = start_run(page, run_button(page))
    expect_status(page, "Finished")
    expect(grid(page).locator("tbody td")).to_have_text([re.compile(r"\d")] * 4)
    expect(grid(page).get_by_role("columnheader")).to_contain_text(["Pension age", "Weekly rate", "65", "68"])
    expect(page.get_by_text("A positive change saves money.").first).to_be_visible()
    assert rows(grid(page))["180"][0] == "0"
    assert rows(grid(page))["230"][0].startswith("\N{MINUS SIGN}")
    assert rows(grid(page))["180"][1].startswith("+")

    headline = server.table(run_id)["rows"]
    for measure, tab, unit, divisor in [
        ("budget_balance", "Budget balance", "million EUR a year", 1e6),
        ("employment_years", "Years in work", "years", 1),
    ]:
        page.get_by_role("tab", name=tab, exact=True).click()
        expect(grid(page).locator("caption")).to_have_text(f"{tab}, change in {unit}")
        shown = rows(grid(page))
        matches = [
            rounds_to(
                row["change"] / divisor,
                shown[f"{row['state_pension.weekly_rate']:g}"][[65, 68].index(row["state_pension.age"])],
            )
            for row in headline
            if row["measure"] == measure
        ]
        assert matches == [True] * 4, shown


def test_one_click_runs_the_papers_grid_and_it_can_be_cancelled(page, server):
    page.goto("/")
    sent, run_id = start_run(page, page.get_by_role("button", name=re.compile("^Run: ")).first)
    page.get_by_role("button", name="Cancel", exact=True).click()
    expect_status(page, "Cancelled")
    assert (sent["baseline"], sent["axes"]) == ("ie-2005", PAPER_AXES)
    assert server.run(run_id)["status"] == "cancelled"
    expect(grid(page).locator("tbody td").nth(15)).to_have_text("Cancelled")

    page.get_by_role("button", name="Retry unfinished cells").click()
    expect(grid(page).locator("tbody td").nth(15)).to_have_text("Waiting")
    page.get_by_role("button", name="Cancel", exact=True).click()
    expect_status(page, "Cancelled")


def test_an_example_opens_in_the_form_and_each_kind_of_field_reaches_the_document(page, server):
    page.goto("/")
    page.get_by_role("link", name="Open in the form").first.click()
    expect(run_button(page)).to_have_text("Run 16 cells")
    find(page, "standard rate", "Income tax: Standard rate").fill("21.25")
    find(page, "relief method", "Pension tax relief: Method").select_option("hybrid")
    find(page, "refundable", "Pension tax relief: Hybrid relief is refundable").press("Space")
    find(page, "employer", "Private pensions: Employer contribution (Scheme 2)").fill("8")
    find(page, "aversion", "Preferences: Relative risk aversion").fill("2.5")
    expect(region(page, "Summary")).to_contain_text("From 20% to 21.25%")

    sent, run_id = start_run(page, run_button(page))
    server.api.post(f"/runs/{run_id}/cancel").raise_for_status()
    assert sent["axes"] == PAPER_AXES
    assert sent["assumptions"] == {"preferences.risk_aversion": 2.5}
    assert sent["changes"] == {
        "income_tax.standard_rate": "21.25%",
        "pension_relief.method": "hybrid",
        "pension_relief.hybrid_refundable": True,
        "private_pensions.employer_rate.2": "8%",
    }


def test_errors_show_at_their_fields_even_if_those_were_hidden(page, server):
    runs_before = server.api.get("/runs").json()["total"]
    page.goto("/new")
    rate = find(page, "standard rate", "Income tax: Standard rate")
    rate.fill("95")
    benefit = find(page, "child benefit", "Child benefit: First and second child")
    benefit.fill("lots")
    page.get_by_label("Search the parameters").fill("mortality")
    run_button(page).click()

    expect(rate).to_be_focused()
    expect(rate).to_have_accessible_error_message(re.compile("between 0% and 90%, not 95%"))
    alert = region(page, "Summary").get_by_role("alert")
    alert.get_by_role("button", name="Child benefit: First and second child").click()
    expect(benefit).to_have_accessible_error_message(re.compile("lots"))
    benefit.fill("150")
    expect(alert).not_to_contain_text("lots")
    expect(alert).to_contain_text("not 95%")
    assert server.api.get("/runs").json()["total"] == runs_before


def test_a_copy_of_a_run_keeps_its_inputs_unrounded(page, server, finished_run):
    page.goto(f"/runs/{finished_run['id']}")
    page.get_by_role("link", name="Edit a copy").click()
    expect(page.get_by_label("Income tax: Standard rate", exact=True)).to_have_value("20.25")

    _, run_id = start_run(page, run_button(page))
    copy = server.api.post(f"/runs/{run_id}/cancel").raise_for_status().json()
    assert run_id != finished_run["id"]
    for part in ("name", "changes", "axes"):
        assert copy[part] == finished_run[part]
    assert copy["provenance"]["settings"] == finished_run["provenance"]["settings"]
