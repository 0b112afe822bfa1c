"""Takes the documentation's screenshots from a running server, on which it runs the first worked example.

.venv/bin/python -m scripts.screenshots http://127.0.0.1:8000
"""

import argparse
import shutil
from pathlib import Path

from playwright.sync_api import Page, expect, sync_playwright

from scripts.chromium import FLAGS

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
RUN_TIMEOUT_MS = 600_000


def save(page: Page, name: str) -> None:
    page.mouse.move(0, 0)
    page.wait_for_load_state("networkidle")
    page.screenshot(path=IMAGES / name, animations="disabled")
    print(IMAGES / name)


def photograph(page: Page) -> None:
    page.goto("/")
    page.get_by_role("link", name="Open in the form").first.click()
    run = page.get_by_role("region", name="Summary").get_by_role("button", name="Run")
    run.wait_for()
    save(page, "form.png")

    run.click()
    expect(page.get_by_role("status", name="Status of the run")).to_have_text(
        "Finished", timeout=RUN_TIMEOUT_MS
    )
    cells = page.get_by_role("tabpanel", name="Budget balance").get_by_role("button")
    expect(cells.filter(has_text="Loading")).to_have_count(0)
    cells.nth(min(5, cells.count() - 1)).click()
    page.get_by_role("figure").first.wait_for()
    page.evaluate("scrollTo(0, 0)")
    save(page, "grid.png")


def main() -> None:
    parser = argparse.ArgumentParser(description="Write docs/images/form.png and grid.png.")
    parser.add_argument("url", nargs="?", default="http://127.0.0.1:8000", help="where Lifecourse is served")
    parser.add_argument("--chromium", default=shutil.which("chromium"), help="the browser's path")
    arguments = parser.parse_args()
    if arguments.chromium is None:
        parser.error("chromium is not on PATH. Give its path with --chromium.")
    IMAGES.mkdir(parents=True, exist_ok=True)
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=arguments.chromium, args=FLAGS) as browser,
    ):
        photograph(browser.new_page(base_url=arguments.url, viewport={"width": 1440, "height": 900}))


if __name__ == "__main__":
    main()
