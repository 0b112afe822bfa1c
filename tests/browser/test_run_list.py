"""The list of runs, on a server that holds 5,000."""

import pytest
from playwright.sync_api import expect

from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database
from lifecourse.service.store.migrations import migrate
from tests.browser.accessibility import assert_accessible
from tests.browser.steps import copy_table, region
from tests.support.many_runs import add_many_runs
from tests.support.processes import Server


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("many")
    database = Database.open(ServiceSettings(data_dir=folder, database_url=None))
    migrate(database)
    ids = add_many_runs(database, 5000)
    database.close()
    return folder, ids


@pytest.fixture(scope="module")
def server(store):
    with Server(store[0], workers=1) as started:
        yield started


def names(page):
    return page.get_by_role("rowheader")


def test_only_a_page_is_fetched_and_the_address_reopens_it(page, store):
    answers = []
    page.on("response", lambda response: "/api/v1/runs?" in response.url and answers.append(response))
    page.goto("/runs")
    expect(page.get_by_role("main")).to_contain_text("1 to 25 of 5,000 runs")
    assert len(answers[0].json()["items"]) == names(page).count() == 25
    assert_accessible(page)
    assert store[1][0] in next(
        line for line in copy_table(page.get_by_role("main")) if "Pension age 0" in line
    )

    page.get_by_role("button", name="Page 200").click()
    expect(names(page).last).to_have_text("Child benefit 4999")
    page.go_back()
    expect(names(page).first).to_have_text("Pension age 0")
    page.get_by_role("button", name="Older").click()

    page.get_by_label("Status").select_option("Failed")  # Those whose number ends in 8.
    expect(page.get_by_role("main")).to_contain_text("1 to 25 of 500 runs")
    page.get_by_label("Search").fill("tax 499")
    expect(names(page)).to_have_text(["Tax bands 4998"])
    page.reload()
    expect(names(page)).to_have_text(["Tax bands 4998"])
    expect(page.get_by_label("Search")).to_have_value("tax 499")

    page.get_by_label("State", exact=True).select_option("Assured")
    page.get_by_role("button", name="Clear the filters").click()
    expect(page.get_by_label("Search")).to_have_value("")
    expect(page.get_by_role("main")).to_contain_text("of 5,000 runs")


def test_an_address_may_filter_by_anything_or_overshoot(page):
    page.goto("/runs?state=assured&baseline=ie-2005&owner=me&status=nonsense&page=9")
    page.get_by_role("button", name="Go to the first page").click()
    expect(names(page).first).to_have_text("Pension age 0")
    expect(page.get_by_label("Owner")).to_have_value("me")
    page.goto("/runs?baseline=xx-1999")
    expect(page.get_by_role("main")).to_contain_text("No run matches")
    expect(page.get_by_label("Baseline")).to_have_value("xx-1999")


def test_runs_ticked_across_pages_are_compared_and_a_failure_is_no_figure(page, store):
    page.goto("/runs")
    for name in ("Tax bands 8", "Child benefit 9", "Tax bands 18"):
        page.get_by_label(f"Compare: {name}", exact=True).click()
    page.get_by_role("button", name="Older").click()
    page.get_by_label("Compare: Tax bands 28").click()
    expect(page.get_by_label("Compare: Child benefit 29")).to_be_disabled()
    page.get_by_role("link", name="Compare 4 runs").click()
    expect(region(page, "Item A")).to_contain_text("It failed, so it has no figures. A made-up cause.")
    expect(region(page, "Item B")).to_contain_text("It was cancelled")
    expect(region(page, "Item D")).to_contain_text(store[1][28][:8])
    expect(region(page, "Headline figures")).to_have_count(0)


def test_a_list_that_cannot_be_fetched_says_so(page, console_errors):
    page.route("**/api/v1/runs?*", lambda route: route.abort("connectionrefused"))
    page.goto("/runs")
    expect(page.get_by_role("alert")).to_contain_text("The server did not answer")
    page.unroute_all()
    page.get_by_role("button", name="Try again").click()
    expect(names(page)).to_have_count(25)
    console_errors[:] = [each for each in console_errors if "ERR_CONNECTION_REFUSED" not in each]
