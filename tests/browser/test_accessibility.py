from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible, violations


def test_the_check_finds_a_fault_that_is_put_in(page):
    page.goto("/")
    expect(page.get_by_role("heading", level=1)).to_be_visible()
    assert_accessible(page)
    page.evaluate("document.querySelector('main').append(document.createElement('input'))")
    assert [each.split(":")[0] for each in violations(page)] == ["label"]
