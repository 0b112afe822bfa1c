"""The manual's links lead somewhere, and every page and picture is reached from the README."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
README = ROOT / "README.md"


def prose(page):
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text(encoding="utf-8"))


def links(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(page)):
        yield (page.parent / path).resolve() if path else page, anchor


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links(page):
    return [
        (target.name, anchor)
        for target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]


def test_a_missing_file_and_a_missing_heading_are_found(tmp_path):
    page = tmp_path / "page.md"
    page.write_text("# Who's `here`\n[a](#whos-here) [b](page.md) [c](page.md#gone) ![d](gone.png)\n")
    assert broken_links(page) == [("page.md", "gone"), ("gone.png", "")]


def test_no_link_is_broken():
    found = {page.name: broken_links(page) for page in (README, *ROOT.glob("docs/**/*.md"))}
    assert {name: broken for name, broken in found.items() if broken} == {}


def test_the_readme_lists_every_page_and_a_page_shows_every_picture():
    pages, pictures = set(ROOT.glob("docs/**/*.md")), set(ROOT.glob("docs/images/*"))
    assert pages
    assert pages - {target for target, _ in links(README)} == set()
    assert pictures - {target for page in (README, *pages) for target, _ in links(page)} == set()
