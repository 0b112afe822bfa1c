import re
from contextlib import closing
from datetime import timedelta
from pathlib import Path

import pytest
from playwright.sync_api import expect

from lifecourse.service.schedules.tables import schedules
from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database, now
from tests.browser.accessibility import assert_accessible
from tests.service.schedules.nights import ok
from tests.support.processes import wait_for
from tests.support.scenarios import QUICK, SINGLE

NAME = "<b>Overnight</b> pension"


@pytest.fixture
def scenario_id(server):
    saved = ok(server.api.post("/scenarios", json=SINGLE | {"name": NAME}))["id"]
    yield saved
    for each in ok(server.api.get("/schedules", params={"scenario_id": saved}))["items"]:
        server.api.delete(f"/schedules/{each['id']}")
    server.api.delete(f"/scenarios/{saved}")


def add(server, scenario_id, **rule):
    return ok(server.api.post("/schedules", json={"scenario_id": scenario_id, **rule}))


def fall_due(server, schedule, ago):
    """Waits for the server to notice, and for any run to end."""
    path = f"/schedules/{schedule['id']}"
    before = ok(server.api.get(path))["last"]
    settings = ServiceSettings(data_dir=Path(server.process.args[-1]), database_url=None)
    with closing(Database.open(settings)) as database, database.writing() as connection:
        own = schedules.update().where(schedules.c.id == schedule["id"])
        connection.execute(own.values(next_due_at=now(connection) - ago))
    last = wait_for(lambda: (found := ok(server.api.get(path))["last"]) != before and found, "the due time")
    return last["run"] and server.finished(last["run"]["id"])


def test_a_schedule_is_made_paused_and_deleted(page, server, scenario_id, console_errors):
    page.goto(f"/schedules?scenario={scenario_id}")
    expect(page.get_by_text("There are no schedules yet.")).to_be_visible()
    page.get_by_role("button", name="New schedule").click()
    form = page.get_by_role("dialog")
    form.get_by_role("button", name="Save schedule").click()
    expect(form.get_by_text("Choose a scenario.")).to_be_visible()
    form.get_by_role("combobox", name="Scenario").fill("overnight")
    page.get_by_role("option", name=NAME).click()
    form.get_by_role("combobox", name="Time zone").fill("lord h")
    page.get_by_role("option", name="Australia/Lord Howe").click()
    form.get_by_role("radio", name="On a cron rule").check()
    form.get_by_role("textbox", name="Cron rule").fill("0 6 30 2 *")
    expect(form.get_by_text("it would never run")).to_be_visible()
    assert_accessible(page)
    console_errors[:] = [error for error in console_errors if "422" not in error]
    form.get_by_role("textbox", name="Cron rule").fill("15 6 * * MON")
    expect(form.get_by_role("status").get_by_text(re.compile(r"^Mon .*, 06:15$"))).to_have_count(5)
    page.keyboard.press("Enter")

    expect(page.get_by_role("heading", name=f"Schedule: {NAME}")).to_be_visible()
    expect(page.get_by_text("Nothing has been due yet.")).to_be_visible()
    page.get_by_role("button", name="Pause").click()
    expect(page.get_by_text("Paused.")).to_be_visible()
    page.goto(f"/schedules?scenario={scenario_id}")
    page.get_by_role("button", name="Resume").click()
    expect(page.get_by_role("cell", name=re.compile(r"^Mon .*, 06:15$"))).to_be_visible()
    assert_accessible(page)

    page.get_by_role("link", name=NAME).click()
    page.get_by_role("button", name="Delete", exact=True).click()
    expect(page.get_by_text("The scenario and the runs stay.")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("button", name="Delete the schedule").click()
    expect(page.get_by_role("heading", name="Schedules", exact=True)).to_be_visible()
    assert ok(server.api.get("/schedules", params={"scenario_id": scenario_id}))["total"] == 0


def test_a_saved_scenario_is_scheduled_from_its_page(page, scenario_id):
    page.goto(f"/scenarios/{scenario_id}")
    page.get_by_role("button", name="Schedule", exact=True).click()
    page.get_by_role("button", name="Save schedule").click()
    expect(page.get_by_role("heading", name=f"Schedule: {NAME}")).to_be_visible()
    page.get_by_role("link", name="Open the scenario").click()
    page.get_by_role("link", name="1 schedule").click()
    expect(page.get_by_role("cell", name=re.compile("^Every night at 02:00"))).to_be_visible()


def test_saving_in_three_zones_changes_nothing(browser, server, scenario_id):
    schedule = add(server, scenario_id, cron="30 0 29 2 *", time_zone="Asia/Kolkata", keep_runs=3)
    for zone in ("Pacific/Kiritimati", "America/Los_Angeles", "Europe/Dublin"):
        with browser.new_context(base_url=server.url, timezone_id=zone) as context:
            page = context.new_page()
            page.goto(f"/schedules/{schedule['id']}")
            expect(page.get_by_text(re.compile(r"Next run: \w+ 29 Feb \d+, 00:30"))).to_be_visible()
            page.get_by_role("button", name="Edit").click()
            with page.expect_response(lambda response: response.request.method == "PUT") as saving:
                page.get_by_role("button", name="Save schedule").click()
            assert saving.value.json() == schedule


def test_the_history_says_what_ran_late_what_changed_and_what_could_not_run(page, server, scenario_id):
    schedule = add(server, scenario_id, cron="0 0 29 2 *", time_zone="Europe/Dublin")
    late = fall_due(server, schedule, timedelta(minutes=10))
    fall_due(server, schedule, timedelta(0))
    edited = SINGLE | {"name": NAME, "changes": {"state_pension.weekly_rate": 220}, "settings": QUICK}
    ok(server.api.put(f"/scenarios/{scenario_id}", json=edited))
    fall_due(server, schedule, timedelta(0))
    ok(server.api.patch(f"/scenarios/{scenario_id}", json={"archived": True}))
    fall_due(server, schedule, timedelta(0))

    page.goto(f"/schedules/{schedule['id']}")
    rows = page.get_by_role("table", name="History").locator("tbody tr")
    words = [
        "Not run. The scenario is archived.",
        "1 input changed. The results changed.",
        "Nothing changed.",
        "Late: started",
    ]
    expect(rows).to_contain_text(words)
    expect(page.get_by_role("table", name="Inputs that changed")).to_contain_text("200 EUR/week220 EUR/week")
    balance = page.get_by_role("row", name="Budget balance").get_by_role("cell")
    expect(balance.last).to_have_text(re.compile(r"^\u2212[0-9]"))  # A higher pension costs more.
    assert_accessible(page)

    rows.nth(2).get_by_role("link", name="Details").click()
    page.reload()
    expect(page.get_by_role("region", name="What changed")).to_contain_text("Nothing changed.")
    page.goto(f"/runs/{late['id']}")
    expect(page.get_by_text("A schedule started this run late")).to_be_visible()
    page.get_by_role("link", name="See what changed").click()
    expect(page.get_by_role("region", name="What changed")).to_contain_text("No earlier run")
