"""Paying for a reform, and its cases, in the form."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.steps import QUICK, add_axis, region, run_button, start_run

MEANING = ("name", "changes", "timed_changes", "axes", "cases", "balance")
RATE = "Income tax: Standard rate"
AVERSION = "Preferences: Relative risk aversion"
VARIED = {
    "name": "Varied",
    "baseline": "ie-2005",
    "assumptions": {"state_pension.weekly_rate": 190},
    "axes": {"state_pension.age": [66, 67]},
    "timed_changes": [{"set": {"income_tax.rate_scale": 1.05}, "from_age": 40}],
    "cases": [
        {"name": "Central"},
        {
            "name": "Other",
            "assumptions": {"preferences.risk_aversion": 2.125},
            "changes": {"state_pension.weekly_rate": 180, "pension_relief.hybrid_refundable": True},
            "settings": {"seed": 0, "interpolation": "linear"},
        },
    ],
    "balance": {"with": "income_tax.standard_rate", "bounds": [0.0725, "33.3%"]},
    "settings": QUICK,
}


def pick(page, within, action, label):
    within.get_by_placeholder(action).fill(label.replace(":", ""))
    page.get_by_role("option", name=label, exact=True).click()


def cancelled(server, run_id):
    return server.api.post(f"/runs/{run_id}/cancel").raise_for_status().json()


def run_and_cancel(page, server):
    sent, run_id = start_run(page, run_button(page))
    return sent, cancelled(server, run_id)


def test_a_balance_and_cases_go_from_the_form_to_the_run(page, server):
    page.goto("/new?baseline=ie-2005")
    add_axis(page, "pension age", "State pension: Pension age").get_by_label("Values", exact=True).fill(
        "66, 67"
    )
    pick(page, page, "Balance the budget", RATE)
    page.get_by_label("Lowest value").fill("10.5")
    page.get_by_role("button", name="Add a case").click()
    case = page.get_by_role("group", name="Case 2")
    case.get_by_label("Name of the case").fill("Cautious")
    pick(page, case, "Vary a value", AVERSION)
    case.get_by_label(AVERSION, exact=True).fill("3")
    case.get_by_role("button", name="Vary the settings").click()
    case.get_by_label("Accuracy").select_option("draft")
    expect(region(page, "Summary")).to_contain_text("between 10.5% and 90%")
    expect(region(page, "Summary")).to_contain_text(f"Cautious{AVERSION}, 3Accuracy, Draft")
    expect(run_button(page)).to_have_text("Run 4 cells")

    sent, run = run_and_cancel(page, server)
    assert sent["balance"] == {"with": "income_tax.standard_rate", "bounds": ["10.5%", "90%"]}
    assert sent["cases"][1] == {
        "name": "Cautious",
        "assumptions": {"preferences.risk_aversion": 3},
        "changes": {},
        "settings": {"accuracy": "draft"},
    }
    assert [cell["case"] for cell in run["cells"]] == ["Central"] * 2 + ["Cautious"] * 2


def test_errors_in_a_balance_and_in_cases_show_at_their_fields(page, server):
    page.goto(f"/new?copy={cancelled(server, server.submit(VARIED))['id']}")
    case = page.get_by_role("group", name="Case 2")
    name, aversion = case.get_by_label("Name of the case"), case.get_by_label(AVERSION, exact=True)
    name.fill("Central")
    aversion.fill("some")
    case.get_by_label("Seed").fill("-1")
    page.get_by_label("Lowest value").fill("40")
    run_button(page).click()

    expect(name).to_be_focused()
    expect(name).to_have_accessible_description("Another case has this name.")
    expect(aversion).to_have_accessible_error_message(re.compile("some"))
    expect(case.get_by_label("Seed")).to_have_accessible_description(re.compile("-1"))
    expect(page.get_by_label("Highest value")).to_have_accessible_error_message(re.compile("must be below"))
    page.get_by_role("group", name="Case 1").get_by_label("Remove this case").click()
    expect(page.get_by_label(AVERSION, exact=True)).to_have_accessible_error_message(re.compile("some"))
    page.get_by_label("Remove this case").click()
    page.get_by_label("Leave the reform unfunded").click()
    expect(region(page, "Summary").get_by_role("alert")).to_have_count(0)
    expect(run_button(page)).to_have_text("Run 2 cells")


@pytest.mark.parametrize("kind", [None, "accuracy", "sensitivity"])
def test_a_run_or_its_check_reopens_unchanged(page, server, kind):
    run = cancelled(server, server.submit(VARIED))
    if kind:
        check = server.api.post(f"/runs/{run['id']}/checks", json={"kind": kind, "cell": 3})
        run = cancelled(server, check.raise_for_status().json()["id"])
    page.goto(f"/new?copy={run['id']}")
    expect(run_button(page)).to_have_text(f"Run {len(run['cells'])} cells")

    _, copy = run_and_cancel(page, server)
    assert [copy[part] for part in MEANING] == [run[part] for part in MEANING]


def test_each_worked_example_with_a_balance_runs_from_the_form_as_it_is_written(page, server):
    examples = {
        f"/new?baseline={baseline['id']}&example={at}": example["scenario"]
        for baseline in server.api.get("/baselines").json()
        for at, example in enumerate(baseline["examples"])
        if "balance" in example["scenario"]
    }
    assert examples
    for address, scenario in examples.items():
        written = cancelled(server, server.submit(scenario))
        page.goto(address)
        _, run = run_and_cancel(page, server)
        assert [run[part] for part in MEANING] == [written[part] for part in MEANING]
