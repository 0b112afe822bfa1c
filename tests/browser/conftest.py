import pytest
from playwright.sync_api import expect, sync_playwright

from scripts.chromium import FLAGS
from tests.browser.steps import QUICK
from tests.support.programs import find_program


@pytest.fixture(scope="module")
def browser():
    """Ends with each module: Playwright keeps an event loop running, which would break other tests' loops."""
    chromium = find_program("chromium")
    expect.set_options(timeout=30_000)
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=chromium, args=FLAGS) as launched,
    ):
        yield launched


@pytest.fixture
def console_errors():
    """A test that provokes an error takes it out of this list."""
    errors = []
    yield errors
    assert errors == []


@pytest.fixture
def page(browser, server, console_errors):
    """A fresh tab. Its test fails if it logs an error or asks another origin for anything."""
    requested = []
    with browser.new_context(base_url=server.url, viewport={"width": 1440, "height": 900}) as context:
        context.on("request", lambda request: requested.append(request.url))
        context.on("console", lambda message: message.type == "error" and console_errors.append(message.text))
        context.on("weberror", lambda failure: console_errors.append(str(failure.error)))
        yield context.new_page()
    origin = server.url.rstrip("/")
    assert [url for url in requested if not url.removeprefix("blob:").startswith(f"{origin}/")] == []


@pytest.fixture(scope="session")
def finished_run(server):
    """Two cells, under a name that would show if it were ever read as markup."""
    scenario = {
        "name": '<img src="x" id="injected"> & <b>bold</b>',
        "baseline": "ie-2005",
        "changes": {"income_tax": {"standard_rate": 0.2025}},
        "axes": {"state_pension.weekly_rate": [150, 230]},
        "settings": QUICK,
    }
    run = server.finished(server.submit(scenario))
    assert run["status"] == "succeeded"
    return run
