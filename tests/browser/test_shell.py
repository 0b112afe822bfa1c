"""The frame around every page."""

import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.browser.steps import region

FIRST_PAGE_BYTES = 300_000


def link(page, name):
    return page.get_by_role("navigation", name="Main").get_by_role("link", name=name, exact=True)


def test_the_first_page_is_small(page, record_property):
    finished = []
    page.on("requestfinished", lambda request: finished.append(request))
    page.goto("/")
    expect(region(page, "Worked examples")).to_be_visible()
    expect(page.get_by_text("Loading")).to_have_count(0)
    sizes = [request.sizes() for request in list(finished)]
    sent = sum(each["responseBodySize"] + each["responseHeadersSize"] for each in sizes)
    record_property("bytes", sent)
    assert {"document", "script", "stylesheet", "fetch"} <= {request.resource_type for request in finished}
    assert 50_000 < sent <= FIRST_PAGE_BYTES  # React alone is over the lower bound.


def test_a_new_page_is_marked_titled_and_given_the_keyboard(page):
    page.set_viewport_size({"width": 1024, "height": 768})
    page.goto("/baselines")
    expect(page).to_have_title("Baselines · Lifecourse")
    page.keyboard.press("Tab")
    expect(page.get_by_role("link", name="Skip to the content")).to_be_in_viewport()
    page.keyboard.press("Enter")
    expect(page.get_by_role("main")).to_be_focused()
    assert page.url.endswith("/baselines")

    link(page, "Runs").press("Enter")
    expect(page).to_have_title("Runs · Lifecourse")
    expect(page.get_by_role("main")).to_be_focused()
    expect(page.locator("header [aria-current=page]")).to_have_text(["Runs"])
    assert link(page, "Lifecourse").bounding_box()["y"] == link(page, "Baselines").bounding_box()["y"]

    page.get_by_label("Search").fill("pension")
    page.wait_for_url("**q=pension")
    expect(page.get_by_label("Search")).to_be_focused()
    expect(page).to_have_title("Runs · Lifecourse")


def test_a_page_without_a_title_does_not_keep_the_last_one(page):
    page.goto("/no-such-page")
    link(page, "Baselines").click()
    expect(page).to_have_title("Baselines · Lifecourse")
    page.go_back()
    expect(page.get_by_role("heading", level=1)).to_have_text("There is no such page")
    expect(page).to_have_title("Lifecourse")


@pytest.mark.parametrize("is_down", [True, False], ids=["down", "upgraded"])
def test_a_page_that_cannot_be_fetched_says_why_and_comes_back(page, console_errors, is_down):
    page.goto("/")
    expect(region(page, "Worked examples")).to_be_visible()
    page.evaluate("window.sameDocument = true")
    if is_down:
        page.route("**/*", lambda route: route.abort("connectionrefused"))
    else:
        page.route("**/assets/*", lambda route: route.fulfill(status=404))
    link(page, "Baselines").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("This page could not be fetched")
    expect(page.get_by_role("main")).to_contain_text("does not answer" if is_down else "upgraded")
    expect(page.get_by_role("button", name="Reload")).to_have_count(0 if is_down else 1)
    assert page.evaluate("window.sameDocument")
    assert_accessible(page)

    page.unroute_all()
    page.get_by_role("button", name="Reload").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Baselines")
    console_errors[:] = [
        each for each in console_errors if "Failed to load" not in each and "fetched" not in each
    ]
