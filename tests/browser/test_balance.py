"""A reform that another parameter pays for."""

import pytest
from playwright.sync_api import expect

from tests.browser.steps import QUICK, chosen_measure, download, grid, region, rounds_to, rows

RATE = "income_tax.standard_rate"


@pytest.fixture(scope="module")
def run(server):
    """The second rate costs far more than two points on the standard rate can raise."""
    scenario = {
        "name": "Funded",
        "baseline": "ie-2005",
        "axes": {"state_pension.weekly_rate": [190, 300]},
        "balance": {"with": RATE, "bounds": ["19%", "22%"]},
        "settings": QUICK,
    }
    return server.finished(server.submit(scenario))


def headline(server, run, funding, cell):
    found = server.api.get(f"/runs/{run['id']}/tables/headline", params={"funding": funding, "cell": cell})
    return {row["measure"]: row for row in found.json()["rows"]}


def test_the_balancing_value_comes_first_with_points_and_per_cent_apart(page, server, run):
    page.goto(f"/runs/{run['id']}")
    funded, unfunded = (headline(server, run, funding, 0) for funding in ("funded", "unfunded"))
    points = 100 * funded[RATE]["reform"] - 20
    expect(chosen_measure(page)).to_have_text("Income tax: Standard rate")
    assert rounds_to(20 + points, rows(grid(page))["190"][0].split()[0])
    figures = region(page, "Headline figures")
    expect(figures).to_contain_text(
        f"a rise of {points:.3f} percentage points, or {points / 0.2:.2f}% of its"
    )
    paying, beside = (rows(figures.get_by_role("table").nth(at)) for at in (0, 1))
    assert rounds_to(
        funded["balance_residual"]["change"] / 1e6, paying["Left unbalanced, million EUR a year"][2]
    )
    for column, side in ((1, funded), (3, unfunded)):
        assert rounds_to(100 * side["welfare"]["change"], beside["Welfare, %"][column])

    budget = region(page, "Budget by programme")
    funded_lines = rows(budget.get_by_role("table"))
    assert rounds_to(funded["budget_balance"]["change"] / 1e6, funded_lines["Budget balance"][2])
    page.get_by_role("radiogroup", name="Funding").last.get_by_text("Unfunded").click()
    expect(chosen_measure(page)).to_have_text("Budget balance")
    shown = rows(budget.get_by_role("table"))
    assert rounds_to(unfunded["budget_balance"]["change"] / 1e6, shown["Budget balance"][2])
    assert shown["Income tax, before pension relief"] != funded_lines["Income tax, before pension relief"]
    budget.get_by_role("button", name="Download", exact=True).click()
    assert "unfunded" in download(page, page.get_by_role("menuitem", name="CSV")).suggested_filename


def test_a_cell_that_nothing_balances_says_so_and_shows_its_unfunded_figures(page, server, run):
    page.goto(f"/runs/{run['id']}?cell=1")
    assert rows(grid(page))["300"] == ["No solution"]
    alert = region(page, "Headline figures").get_by_role("alert")
    expect(alert).to_contain_text("No solution between these bounds")
    expect(alert).to_contain_text("between 19% and 22%")
    cost = headline(server, run, "unfunded", 1)["budget_balance"]["change"]
    assert rounds_to(
        cost / 1e6, rows(region(page, "Budget by programme").get_by_role("table"))["Budget balance"][2]
    )
    expect(page.get_by_text("Unfunded only")).to_be_visible()
