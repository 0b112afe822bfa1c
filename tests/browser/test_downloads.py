"""Taking a run's results away."""

import csv
import json
import re

import pandas as pd
import pytest
from playwright.sync_api import expect

from tests.browser.steps import download, region


def from_menu(page, section, item):
    region(page, section).get_by_role("button", name="Download", exact=True).click()
    return download(page, page.get_by_role("menuitem", name=item))


def test_a_table_downloads_as_unrounded_csv_with_its_notes(page, server, finished_run):
    page.goto(f"/runs/{finished_run['id']}")
    for section, table in {"Change from the baseline": "headline", "Budget by programme": "budget"}.items():
        file = from_menu(page, section, "CSV")
        assert file.suggested_filename.endswith(f"{table}_prices-2005_population-2005_draft-accuracy.csv")
        saved = csv.DictReader(file.path().read_text(encoding="utf-8-sig").splitlines())
        expected = server.table(finished_run["id"], table)["rows"]
        assert [float(row["change"]) for row in saved] == [row["change"] for row in expected]
        expect(page.get_by_role("menu")).to_have_count(0)

    notes = from_menu(page, "Budget by programme", "Notes").path().read_text(encoding="utf-8")
    assert notes.startswith(finished_run["name"])
    assert "Warning: These are draft results" in notes


def test_each_format_holds_the_same_table(page, server, finished_run):
    page.goto(f"/runs/{finished_run['id']}?topic=downloads")
    expected = [row["change"] for row in server.table(finished_run["id"], "inequality")["rows"]]
    for words, read in {
        "JSON": lambda path: pd.DataFrame(json.loads(path.read_text())["rows"]),
        "Parquet": pd.read_parquet,
        "XLSX": lambda path: pd.read_excel(path, sheet_name=None, engine="openpyxl")["inequality"],
    }.items():
        file = download(page, page.get_by_role("link", name=f"Inequality and poverty, {words}"))
        assert list(read(file.path())["change"]) == pytest.approx(expected), words


def test_the_workbook_and_the_chosen_cells_brief_are_one_click_away(page, finished_run):
    page.goto(f"/runs/{finished_run['id']}?cell=1")
    workbook = download(page, page.get_by_role("link", name="Download the workbook"))
    assert re.fullmatch(r".*workbook.*\.xlsx", workbook.suggested_filename)
    with page.expect_popup() as opened:
        page.get_by_role("link", name="Open the brief").click()
    expect(opened.value).to_have_url(re.compile(r"brief\?cell=1$"))
    expect(opened.value.get_by_role("heading", level=1)).to_have_text(finished_run["name"])


def test_a_cells_panel_is_exported_and_can_be_removed_from_any_cell(page, server, finished_run):
    page.goto(f"/runs/{finished_run['id']}?cell=1&topic=downloads")
    panel = region(page, "Simulated panel")
    panel.get_by_label("Households").fill("10")
    with page.expect_request(lambda request: request.method == "POST") as sent:
        panel.get_by_role("button", name="Export the panel").click()
    assert sent.value.post_data_json["cell"] == 1
    file = download(page, panel.get_by_role("link", name="Download the panel"))
    assert pd.read_parquet(file.path())["household"].nunique() == 10

    page.goto(f"/runs/{finished_run['id']}?cell=0&topic=downloads")
    other = panel.get_by_role("group", name="230 EUR a week: Parquet, 10 households")
    other.get_by_role("button", name="Remove").click()
    expect(other).to_have_count(0)
    assert finished_run["id"] not in server.api.get("/panels").text
