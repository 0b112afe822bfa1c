import pytest
from playwright.sync_api import expect

from lifecourse.service.runs.tables import cell_tables, headline_rows, runs
from tests.browser.accessibility import assert_accessible
from tests.browser.steps import expect_status, region
from tests.support.accounts import AccountsServer, sign_in
from tests.support.scenarios import QUICK

RATE = "state_pension.weekly_rate"
PAIR = {"name": "Budget secret", "baseline": "ie-2005", "axes": {RATE: [190, 213]}, "settings": QUICK}
NOTE = '<b id="injected">Checked</b> against the outturn.'


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with AccountsServer(tmp_path_factory.mktemp("audit"), reuse_cells=True) as started:
        started.add_user("colleague")
        started.add_user("admin", "admin")
        started.add_user("viewer", "viewer")
        started.finished(started.submit(PAIR))
        yield started


@pytest.fixture
def run_id(server):
    """A run that everyone can see. Its cells are reused, so it costs no solve."""
    made = server.finished(server.submit(PAIR))["id"]
    server.api.put(f"/runs/{made}/sharing", json={"department": True}).raise_for_status()
    return made


def open_as(page, username, path):
    page.goto("about:blank")  # Or the last user's page would go on asking as the next.
    sign_in(page, username)
    page.goto(path)


def take_step(page, button, note=""):
    region(page, "Assurance").get_by_role("button", name=button, exact=True).click()
    dialog = page.get_by_role("dialog")
    dialog.get_by_label("Note (optional)").fill(note)
    expect(dialog).to_have_css("opacity", "1")
    assert_accessible(page)
    dialog.get_by_role("button", name=button, exact=True).click()
    expect(dialog).to_be_hidden()


def test_a_colleague_assures_and_an_admin_approves(page, server, run_id):
    assurance = region(page, "Assurance")
    open_as(page, "analyst", f"/runs/{run_id}")
    expect(assurance).to_contain_text("Nobody assures their own run.")
    expect(assurance.get_by_role("button")).to_have_count(0)
    expect(page.get_by_text("2 of 2 cells were reused")).to_be_visible()

    open_as(page, "colleague", f"/runs/{run_id}")
    take_step(page, "Assure", NOTE)
    expect(assurance.get_by_role("button")).to_have_text(["Withdraw assurance"])

    open_as(page, "admin", f"/runs/{run_id}")
    take_step(page, "Approve")
    expect(assurance.get_by_role("button")).to_have_count(0)

    open_as(page, "viewer", f"/runs/{run_id}")
    for words in ("Assured by colleague", NOTE, "Approved by admin", "Approval is final"):
        expect(assurance).to_contain_text(words)
    record = region(page, "Record")
    record.get_by_text("History").click()
    expect(record).to_contain_text("Approved this run")
    expect(record.get_by_role("button", name="Reproduce")).to_have_count(0)
    assert server.run(run_id)["state"] == "approved"
    assert_accessible(page)


def test_every_input_opens_at_its_own_address(page, server, run_id):
    open_as(page, "viewer", f"/runs/{run_id}")
    provenance = server.run(run_id)["provenance"]
    expect(region(page, "Record")).to_contain_text(provenance["engine_fingerprint"])
    page.get_by_role("button", name="Show every input").click()
    dialog = page.get_by_role("dialog", name="Every input of this run")
    dialog.get_by_label("Cell", exact=True).select_option("1")
    dialog.get_by_text("Survival data").click()
    page.wait_for_url("**survival*")
    page.reload()
    expect(dialog).to_contain_text(provenance["data_hashes"]["survival"])
    dialog.get_by_label("Only those that the reform changes").check()
    expect(dialog.get_by_role("table", name="Parameters").locator("td")).to_have_text(
        ["EUR a week", "180", "213"]
    )
    assert_accessible(page)


def test_a_reproduction_gives_its_verdict_on_both_runs(page, server, run_id):
    verdict = region(page, "Reproduction")
    open_as(page, "analyst", f"/runs/{run_id}")
    page.get_by_role("button", name="Reproduce").click()
    expect(verdict).to_be_visible()
    expect_status(page, "Finished")
    expect(verdict.get_by_role("heading")).to_have_text("Identical to the original")
    expect(verdict).to_be_in_viewport()
    assert_accessible(page)

    with server.open_database() as database, database.writing() as connection:  # As an older engine left it.
        connection.execute(runs.update().where(runs.c.id == run_id).values(version="0.0.9"))
        own = headline_rows.c.run_id == run_id, headline_rows.c.cell == 1
        budget = headline_rows.update().where(*own, headline_rows.c.measure == "budget_balance")
        connection.execute(budget.values(change=-123_456_789.0))
        blob = cell_tables.c.run_id == run_id, cell_tables.c.name == "timing"
        connection.execute(cell_tables.delete().where(*blob))
    verdict.get_by_role("link", name="Open the original").click()
    expect(region(page, "Record").get_by_role("button", name="Identical")).to_be_visible()
    page.get_by_role("button", name="Reproduce").click()
    expect(verdict).to_be_visible()
    expect_status(page, "Finished")
    expect(verdict.get_by_role("heading")).to_have_text("Different from the original")
    told = [
        "\N{MINUS SIGN}123,456,789",
        "213 EUR a week",
        "made by Lifecourse 0.0.9",
        "Only in the reproduction",
    ]
    for words in told:
        expect(verdict).to_contain_text(words)
    assert_accessible(page)

    verdict.get_by_role("link", name="Open the original").click()
    region(page, "Record").get_by_role("button", name="Different").click()
    dialog = page.get_by_role("dialog", name="Different from the original")
    for words in told:
        expect(dialog).to_contain_text(words)
    expect(dialog).to_have_css("opacity", "1")
    assert_accessible(page)


def test_the_log_is_filtered_by_its_address_and_names_no_reform(page, server, run_id):
    entries = page.get_by_role("table", name="Activity log").locator("tbody tr")
    open_as(page, "admin", "/log")
    expect(entries.filter(has_text="Started a run").first).to_contain_text("analyst")
    expect(page.get_by_role("main")).not_to_contain_text("secret")
    assert_accessible(page)
    page.get_by_label("Who").select_option(label="analyst")
    page.get_by_label("What").select_option("run.shared")
    page.get_by_label("Item").fill(run_id[:8])
    page.wait_for_url("**item=*")
    page.reload()
    expect(entries).to_have_count(1)
    expect(entries).to_contain_text("Department: yes")
    expect(entries.get_by_role("link")).to_have_attribute("href", f"/runs/{run_id}")
    page.get_by_label("To", exact=True).fill("2001-01-01")
    expect(page.get_by_text("No entry matches.")).to_be_visible()

    open_as(page, "viewer", "/log")
    expect(entries.first).to_contain_text("Signed in")
    expect(entries.filter(has_not_text="viewer")).to_have_count(0)
