import json
import os
import subprocess

from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.support.processes import PATIENCE
from tests.support.programs import find_program


def rows(page):
    return page.get_by_role("main").locator("button[aria-expanded]")


def test_every_route_is_listed_and_opens_with_its_call(page, server):
    page.goto("/docs")
    paths = page.request.get("/openapi.json").json()["paths"]
    routes = [f"{method.upper()} {path} " for path, operations in paths.items() for method in operations]
    expect(rows(page)).to_have_count(len(routes))
    assert page.url == f"{server.url}/api-docs"
    shown = rows(page).all_text_contents()
    assert [route for route in routes if not any(each.startswith(route) for each in shown)] == []
    assert_accessible(page)
    for row in rows(page).all():
        row.dispatch_event("click")
        expect(row.locator("..").locator("pre").first).to_contain_text(f"'{server.url}/api/v1/")


def test_a_route_is_found_and_read_by_keyboard_and_its_address_reopens_it(page):
    page.goto("/api-docs")
    page.get_by_label("Find a route").press_sequentially("POST scenarios/preview")
    expect(rows(page)).to_have_count(1)
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.get_by_label("Example").select_option("A grid")
    expect(page.locator("pre").first).to_contain_text("Pension age against weekly rate")

    page.reload()
    expect(page.get_by_label("Find a route")).to_have_value("POST scenarios/preview")
    expect(page.get_by_label("Example")).to_have_value("A grid")
    page.locator("summary", has_text="settings").press("Enter")
    expect(page.get_by_text("whole number from 1,000 to 1,000,000; by default 40000")).to_be_visible()
    assert_accessible(page)
    page.get_by_label("Find a route").fill("nothing like it")
    expect(page.get_by_role("status")).to_contain_text("No route has these words")


def test_a_copied_call_works_in_a_shell(page):
    page.context.grant_permissions(["clipboard-read"])
    page.goto("/api-docs?route=preview_scenario&example=A+grid")
    copy = page.get_by_role("button", name="Copy: With curl")
    expect(copy).to_be_in_viewport()
    copy.click()
    expect(page.get_by_text("Copied")).to_be_visible()

    find_program("curl")
    call = page.evaluate("navigator.clipboard.readText()")
    answer = subprocess.check_output(["sh", "-c", call], env=os.environ | {"no_proxy": "*"}, timeout=PATIENCE)
    assert json.loads(answer)["cells"] == 16


def test_a_document_that_does_not_come_is_explained(page, console_errors):
    page.route("**/openapi.json", lambda route: route.abort())
    page.goto("/api-docs")
    expect(page.get_by_role("alert")).to_contain_text("Could not load the routes")
    page.unroute("**/openapi.json")
    page.get_by_role("button", name="Try again").click()
    expect(rows(page).first).to_be_visible()
    console_errors.clear()
