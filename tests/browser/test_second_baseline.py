"""What a very different model asks of the same screens."""

from playwright.sync_api import expect

from tests.browser.steps import QUICK, expect_status, grid, open_topic, region


def test_a_grid_that_holds_its_baseline_opens_on_a_reform(page, server):
    axes = {"age_pension.asset_taper": [0.00499, 0.00998]}
    run_id = server.submit({"name": "Tapers", "baseline": "au-2010", "axes": axes, "settings": QUICK})
    page.goto(f"/runs/{run_id}?topic=ages&profile=wage&group=college")
    expect_status(page, "Finished")
    expect(grid(page).get_by_role("rowheader")).to_have_text(["0.499%", "0.998%"])
    expect(grid(page).get_by_role("button").first).to_have_text("0")
    expect(region(page, "Headline figures")).to_contain_text("Asset taper, 0.998%")
    chart = page.get_by_role("figure", name="Hourly wage: College graduates", exact=True)
    expect(chart).to_contain_text("AUD an hour")
    open_topic(page, "Why it costs that")
    expect(region(page, "Beside official totals")).to_contain_text("no official totals for this baseline")


def test_a_topic_with_policy_and_assumptions_lists_them_apart(page):
    page.goto("/new?baseline=au-2010")
    policy, assumptions = (page.get_by_role("button", name="Wages", exact=True).nth(at) for at in (0, 1))
    scale = page.get_by_label("Wages: Scale of the gross wage")
    policy.click()
    expect(scale).to_be_visible()
    expect(page.get_by_label("Wages: Log hourly wage")).to_have_count(0)
    assumptions.click()
    expect(page.get_by_label("Wages: Log hourly wage")).to_have_count(3)
    expect(scale).to_have_count(0)
