"""The web app in Chromium, with a large grid and a long list."""

import statistics
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path

from playwright.sync_api import Page, Request, sync_playwright

from benchmarks.measuring import Measured
from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database
from lifecourse.service.store.migrations import migrate
from scripts.chromium import FLAGS
from tests.support.large_runs import store_large_run
from tests.support.many_runs import add_many_runs
from tests.support.processes import Server
from tests.support.programs import find_program

SHAPE, RUNS, ROUNDS = (40, 25), 5000, 5

# Playwright's search by role takes longer on a large page than the page does, so these use the DOM.
_HAS_TEXT = """([selector, text]) =>
    [...document.querySelectorAll(selector)].some((each) => each.textContent.includes(text))"""
_CLICK = """([selector, text]) =>
    [...document.querySelectorAll(selector)].find((each) => each.textContent === text).click()"""
_PAINTED = "new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"
_LAST_CELL = "\N{MINUS SIGN}2,065"  # See `budget_change`.


def browser() -> Iterator[Measured]:
    """Each time is a median, and runs until the answer is painted. Every round starts with an empty cache."""
    found = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder:
        with closing(Database.open(ServiceSettings(data_dir=Path(folder), database_url=None))) as database:
            migrate(database)
            add_many_runs(database, RUNS - 1)
            run_id = store_large_run(database, SHAPE)
        with (
            Server(folder, workers=1) as server,
            sync_playwright() as playwright,
            playwright.chromium.launch(executable_path=find_program("chromium"), args=FLAGS) as chromium,
        ):
            for _ in range(ROUNDS + 1):
                with chromium.new_page(base_url=server.url, viewport={"width": 1440, "height": 900}) as page:
                    size = _first_page(page)
                    for what, seconds in (*_grid(page, run_id), *_list(page)):
                        found[what].append(seconds)
    yield Measured("The first page transfers", size / 1000, "kB", at_most=300)
    for what, times in found.items():
        yield Measured(what, statistics.median(times[1:]), "s")


def _first_page(page: Page) -> int:
    finished: list[Request] = []
    page.on("requestfinished", lambda request: finished.append(request))
    page.goto("/", wait_until="networkidle")
    page.get_by_role("region", name="Worked examples").wait_for()
    sizes = [request.sizes() for request in list(finished)]
    return sum(each["responseBodySize"] + each["responseHeadersSize"] for each in sizes)


def _grid(page: Page, run_id: str) -> Iterator[tuple[str, float]]:
    yield "Open a grid of 1,000 cells", _time(page, lambda: page.goto(f"/runs/{run_id}"), "td", _LAST_CELL)
    _settle(page)
    yield "  Choose a cell", _time(page, _click(page, "td button", _LAST_CELL), "p", "costs 2,065 million")
    _settle(page)
    switch = _click(page, "[role=tab]", "Years in work")
    yield "  Switch its measure", _time(page, switch, "caption", "Years in work")


def _list(page: Page) -> Iterator[tuple[str, float]]:
    yield f"Open a list of {RUNS:,} runs", _time(page, lambda: page.goto("/runs"), "th", "Pension age 0")
    turn = _click(page, "button", "2")
    yield "  Turn a page", _time(page, turn, "th", "Pension age 30")
    search = page.get_by_label("Search").element_handle()
    seconds = _time(page, lambda: search.fill("tax 499"), "th", "Tax bands 4998")
    yield "  Search, with the pause that ends typing", seconds


def _click(page: Page, selector: str, text: str) -> Callable[[], object]:
    return lambda: page.evaluate(_CLICK, [selector, text])


def _settle(page: Page) -> None:
    """Lets the charts finish, so that their time is not charged to the next step."""
    page.wait_for_selector(".main-svg", state="attached")
    page.wait_for_function(f"(wanted) => !({_HAS_TEXT})(wanted)", arg=["main", "Loading"])
    page.evaluate("new Promise((done) => requestIdleCallback(done))")


def _time(page: Page, act: Callable[[], object], selector: str, text: str) -> float:
    if page.evaluate(_HAS_TEXT, [selector, text]):
        raise RuntimeError(f"The page shows {text!r} already.")
    start = time.perf_counter()
    act()
    page.wait_for_function(_HAS_TEXT, arg=[selector, text])
    page.evaluate(_PAINTED)
    return time.perf_counter() - start
