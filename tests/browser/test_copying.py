"""Tables and charts that leave the page."""

import re

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.browser.steps import copy_table, download, drawn, grid, pasted, region, rounds_to, rows
from tests.support.programs import convert_in_libreoffice

NAMES = ["=1+1", '"<b>bold</b> & é', "-2+3", "@SUM(1)"]


def show_cases(page, server, run_id):
    """A real run, dressed as four cases with known results, of which the last failed."""
    run, headline = server.run(run_id), server.table(run_id)
    case = {"settings": run["provenance"]["settings"], "assumptions": [], "changes": []}
    run |= {"axes": [], "state": "assured", "status": "failed", "name": "=2+2"}
    run["cases"] = [case | {"name": name} for name in NAMES]
    run["cells"] = [run["cells"][0] | {"cell": at, "case": name} for at, name in enumerate(NAMES)]
    run["cells"][3] |= {"status": "failed", "error": "Out of memory."}
    run["progress"] |= {"total": 4, "succeeded": 3, "failed": 1}
    row = next(row for row in headline["rows"] if row["measure"] == "budget_balance")
    headline["rows"] = [
        row | {"cell": cell, "change": change, "standard_error": 4e6}
        for cell, change in enumerate([-1234.4e6, 56e6, 7e6])
    ]
    page.route(f"**/api/v1/runs/{run_id}", lambda route: route.fulfill(json=run))
    page.route("**/tables/headline*", lambda route: route.fulfill(json=headline))
    page.route("**/tables/differences*", lambda route: route.fulfill(json=headline | {"rows": []}))
    page.goto(f"/runs/{run_id}?errors=shown")


def test_libreoffice_reads_a_copy_as_numbers_and_text(page, server, finished_run, tmp_path):
    page.add_init_script("delete Navigator.prototype.clipboard")  # As over plain HTTP.
    show_cases(page, server, finished_run["id"])
    copy_table(region(page, "Change from the baseline"))
    copy = pasted(page)
    (tmp_path / "rich.html").write_text(copy["html"])
    (tmp_path / "plain.tsv").write_text(copy["text"])
    readers = {"rich.html": "HTML (StarCalc)", "plain.tsv": "Text - txt - csv (StarCalc):9,34,76"}
    for name, reader in readers.items():
        sheet = openpyxl.load_workbook(convert_in_libreoffice(tmp_path / name, "xlsx", reader)).active
        assert not [cell for line in sheet for cell in line if cell.data_type == "f"]
        title, units, heads, *lines = sheet.values
        assert title[0] == "Budget balance, change in million EUR a year"
        assert units[0].startswith("Units: million EUR a year")
        assert heads == ("Case", "Change", "Standard error", "Notes")
        names = [line[0] for line in lines[:4]]
        assert names == (NAMES if name == "rich.html" else ["'=1+1", NAMES[1], "'-2+3", "'@SUM(1)"])
        assert [line[1:3] for line in lines[:4]] == [(-1234, 4), (56, 4), (7, 4), ("Failed", None)]
        assert ["noise" in (line[3] or "") for line in lines[:4]] == [False, False, True, False]
        notes = " ".join(line[0] for line in lines[4:])
        for words in (finished_run["id"], "=2+2", "assured", "Incomplete: 3 of 4", "2005 prices", "Long run"):
            assert words in notes


@pytest.mark.parametrize("topic", ["cost", "gains"])
def test_every_table_of_a_cell_copies_bare_numbers_with_its_place(page, finished_run, topic):
    page.goto(f"/runs/{finished_run['id']}?cell=1&topic={topic}")
    last = region(page, {"cost": "Beside official totals", "gains": "Retirement"}[topic])
    expect(last.get_by_role("table")).to_be_visible()
    expect(page.get_by_text("Loading the")).to_have_count(0)
    tables, buttons = page.get_by_role("table").all(), page.get_by_role("button", name="Copy table").all()
    for table, button in zip(tables, buttons, strict=True):
        button.click()
        text = pasted(page)["text"]
        copied = {first: rest for first, *rest in (line.split("\t") for line in text.splitlines())}
        assert finished_run["id"] in text
        assert table is tables[0] or "Weekly rate, 230 EUR a week" in text
        for heading, cells in rows(table).items():
            bare = [re.sub(r"[+,†]| points", "", cell).replace("\N{MINUS SIGN}", "-") for cell in cells]
            assert copied[heading][: len(bare)] == bare


def test_a_refused_copy_says_so(page, finished_run):
    page.add_init_script("delete Navigator.prototype.clipboard; document.execCommand = () => false")
    page.goto(f"/runs/{finished_run['id']}")
    expect(grid(page)).to_be_visible()
    page.get_by_role("button", name="Copy table").first.click()
    expect(page.get_by_text("The browser refused to copy")).to_be_visible()


def test_a_chart_gives_its_table_and_its_picture_under_a_strict_policy(page, finished_run):
    page.add_init_script("""window.written = [];
        const write = CanvasRenderingContext2D.prototype.fillText;
        CanvasRenderingContext2D.prototype.fillText = function (...given) {
            written.push(given[0]);
            write.apply(this, given);
        };""")
    policy = page.goto(f"/runs/{finished_run['id']}?cell=1&topic=gains").headers["content-security-policy"]
    assert ("default-src 'self'" in policy, "unsafe-eval" in policy) == (True, False)
    title = "Shares losing and gaining"
    losing = drawn(page.get_by_role("figure", name=title))["Losing"]
    page.get_by_role("button", name=f"Table: {title}", exact=True).press("Enter")
    expect(page).to_have_url(re.compile("open="))
    page.reload()

    heading, units, _, *lines = copy_table(region(page, "Who gains income"))
    assert (heading, units) == ([title], ["Units: % of adults"])
    assert all(rounds_to(-share, line[1]) for share, line in zip(losing, lines[:10], strict=True))

    picture = download(page, page.get_by_role("button", name=f"Save image: {title}"))
    assert picture.suggested_filename == "lifecourse_shares-losing-and-gaining.png"
    assert picture.path().read_bytes().startswith(b"\x89PNG")
    written = " ".join(page.evaluate("written"))
    assert all(words in written for words in (title, finished_run["id"], "230 EUR a week", "2005 prices"))
