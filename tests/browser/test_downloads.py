"""Taking a run's results away."""

import csv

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
