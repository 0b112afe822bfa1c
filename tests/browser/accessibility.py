"""axe-core's checks of WCAG 2.2, levels A and AA."""

from pathlib import Path

from tests.support.processes import wait_for

AXE = Path(__file__).parents[2] / "frontend/node_modules/axe-core/axe.min.js"
TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]

_FADES_HAVE_ENDED = """() => document.getAnimations().every(
    (each) => each.playState !== "running" || each.effect.getTiming().iterations === Infinity
)"""


def violations(page):
    wait_for(lambda: page.evaluate(_FADES_HAVE_ENDED), "fades to end")  # Fading text lacks contrast.
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text())  # A script tag would break the content security policy.
    found = page.evaluate("(tags) => axe.run({ runOnly: tags, resultTypes: ['violations'] })", TAGS)
    return [
        f"{rule['id']}: {node['html'][:200]} {node['failureSummary']}"
        for rule in found["violations"]
        for node in rule["nodes"]
    ]


def assert_accessible(page):
    found = violations(page)
    assert not found, "\n".join([page.url, *found])
