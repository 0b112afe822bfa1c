"""Reading a run."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.browser.steps import (
    QUICK,
    cell_rows,
    chosen_measure,
    expect_status,
    grid,
    open_topic,
    region,
    rounds_to,
    rows,
)
from tests.support.processes import PATIENCE


def test_a_name_with_markup_stays_text(page, finished_run):
    page.goto("/")
    page.get_by_role("link", name=finished_run["name"]).first.click()
    expect(page.get_by_role("heading", level=1)).to_have_text(finished_run["name"])
    expect(page.locator("#injected")).to_have_count(0)


def test_a_chosen_cell_shows_its_budget_beside_the_labels_and_warnings(page, server, finished_run):
    page.goto(f"/runs/{finished_run['id']}")
    grid(page).get_by_role("button").nth(1).click()
    expect(region(page, "Headline figures")).to_contain_text("230 EUR a week")
    budget = region(page, "Budget by programme").get_by_role("table")
    expect(budget).to_contain_text("million EUR a year")

    shown, labels = rows(budget), finished_run["labels"]
    by_measure = cell_rows(server, finished_run, "budget", 1)
    expected = [row for row in by_measure if row["measure"] == "total"]
    assert len(shown) == len(expected) + 1
    for row in expected:
        texts = shown[labels["programmes"][row["programme"]]["label"]]
        for column, text in zip(("baseline", "reform", "change"), texts, strict=False):
            assert rounds_to(row[column] / 1e6, text), (row, texts)
    assert rounds_to(sum(row["change"] for row in expected) / 1e6, shown["Budget balance"][2])
    expect(region(page, "What the figures mean")).to_contain_text(labels["population"])
    expect(region(page, "Warnings").locator("p")).to_have_text(
        [each["message"] for each in finished_run["warnings"]]
    )

    page.get_by_role("switch", name="Standard errors").first.click()
    expect(grid(page).get_by_role("button").nth(1)).to_contain_text(f"({shown['Budget balance'][3]})")


def test_the_profile_chart_draws_the_apis_numbers_and_a_reload_keeps_the_view(page, server, finished_run):
    page.goto(f"/runs/{finished_run['id']}")
    page.get_by_role("tab", name="Private wealth").click()
    grid(page).get_by_role("button").nth(1).click()
    open_topic(page, "Age profiles")
    page.get_by_role("combobox", name="Profile").select_option("consumption")
    page.get_by_role("combobox", name="Group").select_option("couple")
    expect(page).to_have_url(re.compile("group=couple"))
    page.reload()

    expect(chosen_measure(page)).to_have_text("Private wealth")
    expect(grid(page).get_by_role("button").nth(1)).to_have_attribute("aria-pressed", "true")
    chart = page.get_by_role("figure", name="Consumption: Couples", exact=True)
    expect(chart.locator(".scatterlayer path.js-line")).to_have_count(2)
    drawn = chart.evaluate("chart => Object.fromEntries(chart.data.map(({name, y}) => [name, y]))")
    expected = [
        row
        for row in cell_rows(server, finished_run, "profiles", 1)
        if (row["measure"], row["group"]) == ("consumption", "couple")
    ]
    assert drawn == {side.title(): [row[side] for row in expected] for side in ("baseline", "reform")}


def test_the_budget_balance_says_what_it_covers(page, finished_run):
    page.goto(f"/runs/{finished_run['id']}")
    covered = "; ".join(term["label"] for term in finished_run["labels"]["programmes"].values())
    expect(region(page, "What the figures mean")).to_contain_text(f"Covered: {covered}.")
    expect(page.get_by_role("tabpanel", name="Budget balance")).to_contain_text(
        "the covered taxes less the covered benefits come to"
    )
    expect(region(page, "Headline figures")).to_contain_text("not the government's surplus")


def test_a_run_that_leaves_the_wage_alone_offers_no_elasticities(page, finished_run):
    page.goto(f"/runs/{finished_run['id']}?measure=hours_elasticity")
    expect(chosen_measure(page)).to_have_text("Budget balance")
    expect(page.get_by_text("Elasticit")).to_have_count(0)


def test_a_cells_diagnostics_are_in_plain_words_with_or_without_euler_errors(page, server, finished_run):
    run = server.run(finished_run["id"])
    del run["cells"][0]["diagnostics"]["euler_error_mean"], run["cells"][0]["diagnostics"]["euler_error_95"]
    page.route(f"**/api/v1/runs/{run['id']}", lambda route: route.fulfill(json=run))
    page.goto(f"/runs/{run['id']}?topic=sure")
    accuracy = region(page, "Numerical accuracy")
    expect(accuracy).to_contain_text("Euler errors were not measured")

    grid(page).get_by_role("button").nth(1).click()
    expect(accuracy.locator("b")).to_have_count(3)
    names = ("share_at_grid_edge", "euler_error_mean", "euler_error_95")
    for name, text in zip(names, accuracy.locator("b").all_inner_texts(), strict=True):
        assert rounds_to(100 * run["cells"][1]["diagnostics"][name], text.removesuffix("%")), name


@pytest.mark.parametrize(
    ("status", "word", "reason"),
    [("failed", "Failed", "The worker ran out of memory."), ("running", "Running", "being solved")],
)
def test_a_cell_without_a_result_never_looks_like_zero(page, server, finished_run, status, word, reason):
    """No valid scenario is sure to fail or linger, so the page gets a real run with one cell altered."""
    run, headline = server.run(finished_run["id"]), server.table(finished_run["id"])
    run["status"] = status
    run["activity"] = "Compiling the model."
    run["progress"] |= {"succeeded": 1, status: 1}
    run["cells"][1] |= {"status": status, "error": reason if status == "failed" else None}
    headline["rows"] = [row for row in headline["rows"] if row["cell"] == 0]
    page.route(f"**/api/v1/runs/{run['id']}", lambda route: route.fulfill(json=run))
    page.route("**/tables/headline*", lambda route: route.fulfill(json=headline))
    page.goto(f"/runs/{run['id']}?cell=1")

    expect(grid(page).locator("tbody td")).to_have_text([re.compile(r"\d"), word])
    expect(region(page, "Headline figures")).to_contain_text(reason)
    expect(region(page, "Headline figures").get_by_role("table")).to_have_count(0)
    region(page, "Change from the baseline").get_by_role("button", name="Download", exact=True).click()
    expect(page.get_by_role("menu")).to_contain_text("1 of 2 cells")
    notice = "1 failed" if status == "failed" else run["activity"]
    expect(page.get_by_role("status", name="Progress")).to_contain_text(notice)


def test_a_run_without_axes_is_one_cell(page, server):
    run_id = server.submit({"name": "No reform", "baseline": "ie-2005", "settings": QUICK})
    page.goto(f"/runs/{run_id}")
    expect_status(page, "Finished")
    headline = region(page, "Headline figures")
    expect(headline).to_contain_text("This reform leaves the budget unchanged")
    assert rows(headline.get_by_role("table"))["Budget balance, million EUR a year"][2] == "0"
    expect(grid(page)).to_have_count(0)


def test_an_unknown_run_says_so(page, console_errors):
    page.goto("/runs/missing")
    expect(page.get_by_role("heading", level=1)).to_have_text("There is no such run")
    assert "404" in console_errors.pop()


def test_one_cell_has_its_table_at_hand_and_who_gains_one_click_away(page, server):
    scenario = {"name": "One", "baseline": "ie-2005", "changes": {"state_pension.weekly_rate": 230}}
    page.set_viewport_size({"width": 1024, "height": 768})
    page.goto(f"/runs/{server.finished(server.submit(scenario | {'settings': QUICK}))['id']}")
    headline = region(page, "Headline figures")
    expect(headline.get_by_role("table")).to_be_in_viewport(ratio=1)
    expect(page.get_by_text("Long run · 2005 prices · Ireland").first).to_contain_text("a published paper")
    page.get_by_role("main").focus()
    for _ in range(6):
        page.keyboard.press("Tab")
    expect(headline.get_by_role("button", name="Copy table")).to_be_focused()

    page.get_by_role("button", name="See who gains").click()
    expect(page.get_by_text("Over whole lives").first).to_be_in_viewport()
    expect(page.get_by_role("tab", name="Who gains")).to_be_focused()


@pytest.mark.parametrize(
    ("view", "last"),
    [
        ("topic=cost&errors=shown", "Beside official totals"),
        ("topic=gains&open=change-in-income", "Retirement"),
        ("topic=ages&open=levels+change+grid", "Age profiles"),
        ("topic=lives&open=consumption", "Sample lives"),
        ("topic=sure&measure=break_even", "Numerical accuracy"),
        ("topic=downloads", "Simulated panel"),
    ],
)
def test_every_topic_passes_axe(page, finished_run, view, last):
    page.set_viewport_size({"width": 1024, "height": 768})
    page.goto(f"/runs/{finished_run['id']}?{view}")
    expect(region(page, last)).to_be_visible()
    expect(page.get_by_text("Loading the")).to_have_count(0, timeout=PATIENCE * 1000)
    assert_accessible(page)
