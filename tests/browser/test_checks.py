"""Cases, and the checks that are built on them."""

import pytest
from playwright.sync_api import expect

from tests.browser.steps import (
    QUICK,
    drawn,
    expect_status,
    grid,
    open_topic,
    region,
    rounds_to,
    rows,
    start_run,
)

MARKUP = '<a href="x">Other</a> <b>luck</b> & more'


@pytest.fixture(scope="module")
def run(server):
    cases = [
        {"name": "Central"},
        {"name": MARKUP, "settings": {"seed": 2}},
        {"name": "Faster growth", "assumptions": {"wages.growth": "3%"}},
    ]
    scenario = {"name": "Cases", "baseline": "ie-2005", "changes": {"state_pension.age": 67}, "cases": cases}
    return server.finished(server.submit(scenario | {"settings": QUICK}))


def effects(server, run_id, measure):
    return [row["change"] for row in server.table(run_id)["rows"] if row["measure"] == measure]


def test_cases_make_a_grid_and_a_tornado_in_which_names_stay_text(page, server, run):
    page.goto(f"/runs/{run['id']}")
    assert list(rows(grid(page))) == ["Central", MARKUP, "Faster growth"]
    page.get_by_label("Effect on", exact=True).select_option("employment_years")
    central, luck, higher = effects(server, run["id"], "employment_years")
    chart = page.get_by_role("figure", name="Effect on Years in work")
    assert drawn(chart) == {
        "Higher value": [pytest.approx(higher - central)],
        "Case": [pytest.approx(luck - central)],
    }
    assert drawn(chart, "base") == {"Higher value": central, "Case": central}
    expect(chart.locator(".ytick").filter(has_text="luck")).to_have_text(MARKUP)
    expect(chart.locator(".ytick a")).to_have_count(0)


def test_an_accuracy_check_shows_the_difference_and_links_back(page, server, run):
    page.goto(f"/runs/{run['id']}?cell=2")
    open_topic(page, "How sure")
    page.get_by_role("button", name="Check the accuracy").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Accuracy check: Cases")
    expect_status(page, "Finished")
    check_id = page.url.rpartition("/")[2]
    as_run, finer = effects(server, check_id, "budget_balance")
    assert as_run == effects(server, run["id"], "budget_balance")[2]
    shown = rows(region(page, "Differences between cases").get_by_role("table"))
    first, _, second, difference = shown["Budget balance, million EUR a year"]
    for value, text in ((as_run, first), (finer, second), (finer - as_run, difference)):
        assert rounds_to(value / 1e6, text), shown

    page.get_by_role("link", name="Back to the run checked").click()
    expect(region(page, "Headline figures")).to_contain_text("Case: Faster growth")
    expect(page.get_by_role("link", name="Open the accuracy check")).to_have_attribute(
        "href", f"/runs/{check_id}"
    )


def test_one_click_varies_the_assumptions_and_unfinished_cases_are_named(page, server, run):
    page.goto(f"/runs/{run['id']}?topic=sure")
    sent, _ = start_run(page, page.get_by_role("button", name="Vary the assumptions"))
    page.get_by_role("button", name="Cancel", exact=True).click()
    expect_status(page, "Cancelled")
    assert sent == {"kind": "sensitivity", "cell": 0}
    last = server.run(page.url.rpartition("/")[2])["cases"][-1]["name"]
    missing = region(page, "Differences between cases").locator("p", has_text="Not in the chart")
    expect(missing).to_contain_text("Cancelled: ")
    expect(missing).to_contain_text(last)
