from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.browser.steps import QUICK, region
from tests.support.processes import PATIENCE


def test_each_of_seven_baselines_is_a_few_keys_from_a_reform(page, server):
    shipped = server.api.get("/baselines").json()
    seven = [shipped[0] | {"id": f"xx-{year}", "title": f"Somewhere, {year}"} for year in range(2020, 2027)]
    page.route("**/api/v1/baselines", lambda route: route.fulfill(json=seven))
    page.set_viewport_size({"width": 1024, "height": 768})
    page.goto("/")
    expect(region(page, "Worked examples").get_by_role("option")).to_have_count(7)
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    for about in seven:
        start = page.get_by_role("link", name=f"Write your own reform: {about['title']}")
        expect(start).to_be_in_viewport()
        expect(start).to_have_attribute("href", f"/new?baseline={about['id']}")
        page.keyboard.press("Tab")
        expect(start).to_be_focused()
    assert_accessible(page)


def test_one_search_finds_runs_and_the_examples_of_any_baseline(page, finished_run):
    page.goto("/")
    examples, recent = region(page, "Worked examples"), region(page, "Recent runs")
    examples.get_by_label("Baseline").select_option("au-2010")
    page.wait_for_url("**examples=au-2010")
    page.reload()
    expect(examples).to_contain_text("No Age Pension")
    expect(examples).not_to_contain_text("Compulsory")

    search = page.get_by_role("searchbox")
    search.fill("COMPULSORY ireland")
    expect(examples.get_by_role("link")).to_have_count(1)
    expect(examples.get_by_role("link")).to_have_attribute("href", "/new?baseline=ie-2005&example=2")
    expect(recent).to_contain_text("No run matches")
    search.fill(finished_run["id"][:8])
    expect(recent.get_by_role("listitem").get_by_role("link")).to_have_text([finished_run["name"]])
    expect(examples).to_contain_text("No example matches")
    page.reload()
    expect(search).to_have_value(finished_run["id"][:8])
    page.get_by_role("link", name="Lifecourse").click()
    expect(search).to_have_value("")


def test_a_runs_status_changes_without_a_reload(page, server):
    axes = {"state_pension.weekly_rate": {"from": 101, "to": 400, "step": 1}}
    run_id = server.submit({"name": "Watched", "baseline": "ie-2005", "axes": axes, "settings": QUICK})
    try:
        page.goto(f"/?q={run_id}")
        line = region(page, "Recent runs").get_by_role("listitem")
        expect(line).to_contain_text("Running", timeout=PATIENCE * 1000)
        expect(line).to_contain_text("of 300 cells")
    finally:
        server.api.post(f"/runs/{run_id}/cancel")
    expect(line).to_contain_text("Cancelled")


def test_a_viewer_is_offered_nothing_that_starts_a_run(page, server):
    viewer = server.api.get("/me").json() | {"role": "viewer", "may_write": False}
    page.route("**/api/v1/me", lambda route: route.fulfill(json=viewer))
    page.goto("/")
    expect(page.get_by_role("link", name="Read about it").first).to_be_visible()
    expect(page.get_by_role("link", name="Write your own reform")).to_have_count(0)
    expect(page.get_by_role("link", name="New scenario")).to_have_count(0)
    expect(page.get_by_role("button", name="Run:")).to_have_count(0)
