"""Saving, listing, sharing, importing and exporting scenarios."""

import json
import re
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from lifecourse.readers.documents import parse_document
from tests.browser.accessibility import assert_accessible
from tests.browser.steps import QUICK, button, download, field, find, pasted, region, run_button, start_run
from tests.support.accounts import AccountsServer, sign_in
from tests.support.processes import PATIENCE, environment
from tests.support.programs import find_program

TAX = "Income tax: Standard rate"
AWKWARD = """It's "67" $HOME `pwd` \\n {x} %s \N{EURO SIGN}\N{NO-BREAK SPACE}\N{GRINNING FACE} # END"""
EVERYTHING = """\
name: "1.10"
baseline: ie-2005
assumptions: {state_pension.weekly_rate: 190.125, partnerships: {logit_age_cubed: -7.5312e-5}}
changes:
  income_tax: {standard_rate: 5.25%, higher_rate: 42%}
  pension_relief.hybrid_refundable: yes
  private_pensions.employee_rate: {2: 0.0515}
timed_changes: [{set: {prsi.rate: 0.05}, from_age: 40, until_age: 50, phase_in_years: 2, announced: 30}]
axes: {state_pension.age: {from: 66, to: 67, step: 0.5}, pension_relief.method: [hybrid, marginal]}
cases: [{name: Main}, {name: Other, changes: {prsi.ceiling: 5e4}, settings: {seed: 2}}]
balance: {with: income_tax.rate_scale, bounds: [0.5, 1.5]}
settings: {accuracy: draft, households: 1000, interpolation: linear}
"""


@pytest.fixture(scope="module")
def department(tmp_path_factory):
    with AccountsServer(tmp_path_factory.mktemp("department")) as started:
        yield started


def save(server, name, **parts):
    scenario = {"name": name, "baseline": "ie-2005", "changes": {"income_tax.standard_rate": 0.21}}
    return (
        server.api.post("/scenarios", json=scenario | {"settings": QUICK} | parts).raise_for_status().json()
    )


def read(server, saved):
    return server.api.get(f"/scenarios/{saved['id']}").json()


def exported(page, form):
    button(page, "Export or copy as code").click()
    dialog = page.get_by_role("dialog")
    dialog.get_by_role("tab", name=form).click()
    expect(dialog.get_by_label(f"The scenario as {form}")).to_be_visible()
    return dialog


def choose(page, name, action):
    button(page, f"More: {name}").click()
    page.get_by_role("menuitem", name=action).click()


def import_file(page, content, name="reform.yaml"):
    with page.expect_file_chooser() as chooser:
        button(page, "Import").click()
    chooser.value.set_files({"name": name, "mimeType": "text/plain", "buffer": content})


def test_a_rate_survives_saving_reopening_and_export_and_saving_again_changes_nothing(page, browser, server):
    page.goto("/new")
    find(page, "standard rate", TAX).fill("5.25")
    page.keyboard.press("Control+S")
    page.wait_for_url("**/scenarios/*")
    address = page.url
    first = read(server, {"id": re.search("scenarios/([^?]+)", address)[1]})
    assert first["document"]["changes"] == {"income_tax.standard_rate": "5.25%"}
    file = download(page, button(exported(page, "YAML"), "Download"))
    assert parse_document(file.path().read_bytes())["changes"] == first["document"]["changes"]
    assert_accessible(page)

    for zone in ("Pacific/Kiritimati", "America/St_Johns", "Pacific/Pago_Pago"):
        with browser.new_context(timezone_id=zone) as context:
            other = context.new_page()
            other.goto(address)
            expect(field(other, TAX)).to_have_value("5.25")
            field(other, TAX).fill("5.250")
            button(other, "Save").click()
            expect(button(other, "Save")).to_be_enabled()
        assert read(server, first) == first


def test_only_an_unchanged_scenario_runs_as_saved(page, server):
    saved = save(server, "Run me")
    page.goto(f"/scenarios/{saved['id']}")
    _, as_saved = start_run(page, run_button(page))
    assert server.api.post(f"/runs/{as_saved}/cancel").json()["scenario_id"] == saved["id"]
    page.go_back()
    expect(region(page, "Runs").get_by_role("row", name=as_saved[:8])).to_contain_text("As saved")
    field(page, TAX).fill("22")
    expect(page.get_by_text("Unsaved changes")).to_be_visible()
    assert_accessible(page)
    _, edited = start_run(page, run_button(page))
    run = server.api.post(f"/runs/{edited}/cancel").json()
    assert (run["scenario_id"], run["scenario"]["changes"]) == (None, {"income_tax.standard_rate": "22%"})

    page.go_back()
    expect(field(page, TAX)).to_have_value("22")
    button(page, "Save").click()
    expect(region(page, "Runs").get_by_role("row", name=as_saved[:8])).to_contain_text("Earlier")
    expect(page.get_by_text(re.compile("Unsaved changes|changed elsewhere|restored"))).to_have_count(0)
    assert (read(server, saved)["revision"], page.evaluate("Object.keys(localStorage)")) == (2, [])


def test_a_stale_save_or_run_loses_neither_version(page, server, console_errors):
    saved = save(server, "Contested")

    def change_elsewhere(rate):
        document = saved["document"] | {"changes": {"income_tax.standard_rate": rate}}
        server.api.put(f"/scenarios/{saved['id']}", json=document).raise_for_status()

    page.goto(f"/scenarios/{saved['id']}")
    expect(field(page, TAX)).to_have_value("21")
    change_elsewhere("23%")
    run_button(page).click()
    expect(page.get_by_text("This is the newer version")).to_be_visible()
    expect(field(page, TAX)).to_have_value("23")
    assert server.api.get("/runs", params={"scenario_id": saved["id"]}).json()["total"] == 0

    field(page, TAX).fill("24")
    change_elsewhere("25%")
    button(page, "Save").click()
    expect(region(page, "Summary").get_by_role("alert")).to_contain_text("Nothing was saved")
    page.reload()
    expect(field(page, TAX)).to_have_value("24")
    button(page, "Save mine as a copy").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Copy of Contested")
    expect(field(page, TAX)).to_have_value("24")
    assert read(server, saved)["document"]["changes"] == {"income_tax.standard_rate": "25%"}

    page.go_back()
    expect(field(page, TAX)).to_have_value("25")
    field(page, TAX).fill("26")
    change_elsewhere("27%")
    page.reload()
    button(page, "Replace it with mine").click()
    expect(page.get_by_text("Unsaved changes")).to_have_count(0)
    assert read(server, saved)["document"]["changes"] == {"income_tax.standard_rate": "26%"}
    assert ["412" in console_errors.pop() for _ in range(2)] == [True, True]


def test_the_list_is_searched_paged_and_kept_in_order(page, server):
    for number in range(21):
        save(server, f"Listed {number:02}")
    page.goto("/scenarios")
    page.get_by_label("Search").fill("listed")
    expect(page.get_by_text("1 to 20 of 21")).to_be_visible()
    button(page, "Older").click()
    page.reload()
    links = page.get_by_role("table").get_by_role("link")
    expect(links).to_have_text(["Listed 00"])

    choose(page, "Listed 00", "Rename")
    page.get_by_role("dialog").get_by_label("Name").fill("<b>Listed</b> anew")
    assert_accessible(page)
    page.keyboard.press("Enter")
    expect(links).to_have_text(["Listed 01"])
    page.get_by_label("Search").fill("anew")
    expect(links).to_have_text(["<b>Listed</b> anew"])
    assert_accessible(page)
    choose(page, "<b>Listed</b> anew", "Archive")
    expect(page.get_by_text("No scenario matches")).to_be_visible()
    page.get_by_text("Archived", exact=True).click()
    links.click()
    button(page, "Restore").click()
    expect(page.get_by_text("This scenario is archived")).to_have_count(0)

    choose(page, "<b>Listed</b> anew", "Duplicate")
    expect(page.get_by_role("heading", level=1)).to_have_text("Copy of <b>Listed</b> anew")
    choose(page, "Copy of <b>Listed</b> anew", "Delete")
    assert_accessible(page)
    button(page.get_by_role("dialog"), "Delete").click()
    page.get_by_label("Search", exact=True).fill("anew")
    expect(links).to_have_text(["<b>Listed</b> anew"])


def test_an_imported_file_loses_nothing_and_a_bad_one_leaves_the_form_alone(page, server):
    page.goto("/new?baseline=au-2010")
    field(page, "Age Pension: Pension age").fill("70")
    import_file(page, EVERYTHING.replace("5.25%", "55").encode())
    expect(page.get_by_role("dialog")).to_contain_text(
        re.compile("income_tax.standard_rate: .*did you mean 55%")
    )
    assert_accessible(page)
    page.keyboard.press("Escape")
    import_file(page, EVERYTHING.replace("\n", "\r\n").encode("utf-16"))
    expect(page.get_by_text("so they are left out: Income tax: Higher rate.")).to_be_visible()
    page.reload()
    expect(run_button(page)).to_have_text("Run 12 cells")

    def meaning(document):
        run = server.api.post("/runs", content=document).raise_for_status().json()
        server.api.post(f"/runs/{run['id']}/cancel")
        parts = [run[part] for part in ("name", "changes", "timed_changes", "axes", "cases", "balance")]
        return parts, run["provenance"]["settings"], run["scenario"]["assumptions"]

    parts, settings, _ = meaning(EVERYTHING.replace(", higher_rate: 42%", ""))
    assumed = {"state_pension.weekly_rate": 190.125, "partnerships.logit_age_cubed": -7.5312e-5}
    for form in ("YAML", "JSON"):
        file = download(page, button(exported(page, form), "Download"))
        assert meaning(file.path().read_bytes()) == (parts, settings, assumed)
        page.keyboard.press("Escape")
    page.go_back()
    expect(field(page, "Age Pension: Pension age")).to_have_value("70")


@pytest.mark.parametrize("has_accounts", [False, pytest.param(True, marks=pytest.mark.slow)])
def test_the_copied_calls_run_as_they_are(request, browser, has_accounts):
    server = request.getfixturevalue("department" if has_accounts else "server")
    changes = {"income_tax.standard_rate": "5.25%", "pension_relief.hybrid_refundable": True}
    saved = save(server, AWKWARD, changes=changes)
    token = {"token": server.api.headers["Authorization"].split()[1]} if has_accounts else {}
    copied = {}
    with browser.new_context(base_url=server.url) as context:
        page = context.new_page()
        if has_accounts:
            sign_in(page, "analyst")
        page.goto(f"/scenarios/{saved['id']}")
        for form in ("curl", "Python", "YAML"):
            dialog = exported(page, form)
            button(dialog, "Copy").click()
            expect(dialog.get_by_role("status")).to_have_text("Copied")
            copied[form] = pasted(page)["text"]
            page.keyboard.press("Escape")

    def output(*command):
        variables = environment(**token) | {"no_proxy": "127.0.0.1"}
        return subprocess.run(
            command, env=variables, capture_output=True, text=True, timeout=PATIENCE, check=True
        ).stdout

    find_program("curl")
    run = json.loads(output("sh", "-c", copied["curl"]))
    server.api.post(f"/runs/{run['id']}/cancel")
    assert run["scenario"] == saved["document"]
    assert "budget_balance" in output(sys.executable, "-c", copied["Python"])
    latest = server.run(server.api.get("/runs").json()["items"][0]["id"])
    assert (latest["status"], latest["scenario"]) == ("succeeded", saved["document"])
    assert parse_document(copied["YAML"].encode())["name"] == AWKWARD
    assert ("LIFECOURSE_TOKEN" in copied["curl"]) == has_accounts


@pytest.mark.slow
def test_a_colleague_reads_and_duplicates_a_shared_scenario_and_never_meets_anothers_draft(
    browser, department
):
    colleague = department.add_user("colleague")
    saved = save(department, "Shared", axes={"state_pension.age": [66, 67]})
    department.api.put(f"/scenarios/{saved['id']}/sharing", json={"department": True}).raise_for_status()
    with browser.new_context(base_url=department.url) as context:
        page = context.new_page()
        sign_in(page, "analyst")
        page.goto("/new")
        field(page, "State pension: Weekly rate").fill("999")
        expect(region(page, "Summary")).to_contain_text("999")
        context.clear_cookies()
        sign_in(page, "colleague")
        page.reload()
        expect(field(page, "State pension: Weekly rate")).to_have_value("180")

        page.goto("/scenarios")
        page.get_by_role("link", name="Shared").click()
        expect(field(page, TAX)).not_to_be_editable()
        expect(
            page.get_by_role("button", name=re.compile("^(Save|Vary|Undo)( (?!image).*)?$"))
        ).to_have_count(0)
        assert_accessible(page)
        button(page, "Duplicate to edit").click()
        expect(page.get_by_role("heading", level=1)).to_have_text("Copy of Shared")
        expect(field(page, TAX)).to_be_editable()
        page.goto("/scenarios")
        page.get_by_label("Owner").select_option(label="Me")
        expect(page.get_by_role("table").get_by_role("link")).to_have_text(["Copy of Shared"])
    assert colleague.get("/scenarios").json()["total"] == 2
