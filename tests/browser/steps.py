"""What several browser tests do or read."""

import re

from playwright.sync_api import expect

from tests.support.processes import PATIENCE

QUICK = {"accuracy": "draft", "households": 1000, "seed": 1}


def start_run(page, button):
    """Clicks, and gives the document that the page sent with the id of the run that it opened."""
    with page.expect_request(lambda request: request.method == "POST") as sent:
        button.click()
    page.wait_for_url("**/runs/*")
    return sent.value.post_data_json, page.url.rpartition("/")[2]


def expect_status(page, words):
    expect(page.get_by_role("status", name="Status of the run")).to_have_text(words, timeout=PATIENCE * 1000)


def region(page, name):
    return page.get_by_role("region", name=name, exact=True)


def add_axis(page, search, label):
    page.get_by_placeholder("Add an axis").fill(search)
    page.get_by_role("option", name=label, exact=True).click()
    return page.get_by_role("group", name=f"Axis: {label}")


def run_button(page):
    return region(page, "Summary").get_by_role("button", name=re.compile("^Run"))


def grid(page):
    return region(page, "Change from the baseline").get_by_role("table")


def rows(table):
    """The text of each cell, by the heading of its row."""
    return {
        row.locator("th").inner_text(): row.locator("td").all_inner_texts()
        for row in table.locator("tbody tr, tfoot tr").all()
    }


def rounds_to(value, text):
    """Whether `text` is `value` to as many places as it shows."""
    shown = float(text.replace("\N{MINUS SIGN}", "-").replace(",", ""))
    return abs(shown - value) <= 0.5001 * 10 ** -len(text.partition(".")[2])
