"""Runs that an earlier version stored."""

import gzip
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.steps import expect_status, open_topic, region, rounds_to, rows
from tests.support.processes import Server

DUMP = Path(__file__).parent.parent / "fixtures" / "schema-0001" / "sqlite.sql.gz"


@pytest.fixture
def server(tmp_path):
    with closing(sqlite3.connect(tmp_path / "lifecourse.db")) as connection:
        connection.executescript(gzip.decompress(DUMP.read_bytes()).decode())
    with Server(tmp_path) as started:
        yield started


def test_a_run_without_the_newer_tables_opens_and_says_what_it_lacks(page, server):
    (run,) = server.api.get("/runs").json()["items"]
    page.goto(f"/runs/{run['id']}")
    (total,) = (row for row in server.table(run["id"])["rows"] if row["measure"] == "budget_balance")
    shown = rows(region(page, "Budget by programme").get_by_role("table"))
    assert (len(shown["Budget balance"]), rounds_to(total["change"] / 1e6, shown["Budget balance"][2])) == (
        4,
        True,
    )
    for topic, section, words in [
        ("Why it costs that", "Beside official totals", "This run was made before"),
        ("Who gains", "Inequality and poverty", "This run was made before"),
        ("Sample lives", "Sample lives", "This run was made before"),
        ("Age profiles", "Age profiles", "Reform less baseline"),
        ("Downloads", "Tables", "Profiles"),
    ]:
        open_topic(page, topic)
        expect(region(page, section)).to_contain_text(words)


def test_a_local_server_cannot_assure_and_says_what_it_added_to_reproduce(page, server):
    (run,) = server.api.get("/runs").json()["items"]
    page.goto(f"/runs/{run['id']}")
    expect(region(page, "Assurance")).to_contain_text("Assurance needs accounts")
    page.get_by_role("button", name="Reproduce").click()
    verdict = region(page, "Reproduction")
    expect(verdict).to_be_visible()
    expect_status(page, "Finished")
    verdict.get_by_text("Taken from today's baseline").click()
    for words in ("Different from the original", "and the reproduction by Lifecourse", "survival"):
        expect(verdict).to_contain_text(words)
