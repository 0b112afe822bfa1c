"""A new country needs no change to the web app, so its source names none."""

import re
from pathlib import Path

from lifecourse.countries import all_baselines

FRONTEND = Path(__file__).parent.parent / "frontend"
NOT_SOURCE = re.compile(r"\.(test|fixture)\.tsx?$|^schema\.d\.ts$")  # The API's types are generated.


def names_in(text):
    patterns = {
        pattern
        for about in (baseline.about for baseline in all_baselines().values())
        for pattern in (f"(?i:{re.escape(about.country)})", re.escape(about.id), rf"\b{about.currency}\b")
    }
    return re.findall("|".join(patterns), text)


def test_the_search_finds_each_kind_of_name():
    text = 'const AUDIT = id === "ie-2005" ? "EUR" : australianRules;'
    assert names_in(text) == ["ie-2005", "EUR", "australia"]


def test_no_country_currency_or_baseline_is_named():
    files = [FRONTEND / "index.html", *(FRONTEND / "src").rglob("*.*")]
    sources = [file for file in files if not NOT_SOURCE.search(file.name)]
    assert len(sources) > 100
    found = {file.name: names_in(file.read_text(encoding="utf-8")) for file in sources}
    assert {name: names for name, names in found.items() if names} == {}
