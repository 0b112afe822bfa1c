"""Changes by age, from the form to their elasticities."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.steps import (
    QUICK,
    add_axis,
    chosen_measure,
    expect_status,
    grid,
    region,
    rounds_to,
    rows,
    run_button,
    start_run,
)

WAGE = "Wages: Scale of the gross wage"
TAPER = "Age Pension: Asset taper"
RATE = "Age Pension: Full rate"


def pick(page, search_box, label):
    search_box.fill(label)
    page.get_by_role("option", name=label, exact=True).click()


def add_timed(page, position, label, value, first_age):
    pick(page, page.get_by_placeholder("Add a timed change"), label)
    timed = page.get_by_role("group", name=f"Timed change {position}")
    timed.get_by_label(label, exact=True).fill(value)
    timed.get_by_label("First age").fill(first_age)
    return timed


def submit_and_cancel(page, server):
    sent, run_id = start_run(page, run_button(page))
    return sent, server.api.post(f"/runs/{run_id}/cancel").raise_for_status().json()


@pytest.fixture(scope="module")
def frisch(server):
    """Nobody works at 90, so the second cell has no elasticities."""
    scenario = {
        "name": "A lower wage for a year",
        "baseline": "au-2010",
        "timed_changes": [{"set": {"wages.scale": 0.9}, "from_age": 30, "until_age": 30}],
        "axes": {"timed_changes.from_age": [60, 90]},
        "settings": QUICK,
    }
    return server.finished(server.submit(scenario))


def test_timed_changes_and_the_method_reach_the_run_and_survive_a_copy(page, server):
    page.goto("/new?baseline=au-2010")
    page.get_by_placeholder("Add an axis").fill("starting age")
    expect(page.get_by_text("No parameter matches")).to_be_visible()
    page.get_by_placeholder("Add a timed change").fill("risk aversion")
    expect(page.get_by_role("option", name="aversion")).to_have_count(0)

    mistake = add_timed(page, 1, RATE, "1", "20")
    wage = add_timed(page, 2, WAGE, "0.9", "30")
    wage.get_by_label("How long").select_option("temporary")
    wage.get_by_label("Last age").fill("34")
    wage.get_by_label("What people know").select_option("surprise")
    mistake.get_by_role("button", name="Remove this timed change").click()
    pension = add_timed(page, 2, TAPER, "0.998", "70")
    pick(page, pension.get_by_placeholder("Change another value"), RATE)
    pension.get_by_label(RATE, exact=True).fill("15,000")
    pension.get_by_label("What people know").select_option("announced")
    pension.get_by_label("Age when announced").fill("60")
    pension.get_by_label("Years of age to phase in").fill("5")
    add_axis(page, "starting age", "Timed changes: Starting age").get_by_label("Values", exact=True).fill(
        "30, 35"
    )
    page.get_by_label("Accuracy").select_option("draft")
    page.get_by_role("textbox", name="Households").fill("1000")
    page.get_by_label("Interpolation").select_option("linear")
    expect(region(page, "Summary")).to_contain_text("From age 30 to 34. A surprise.")

    sent, run = submit_and_cancel(page, server)
    assert sent["timed_changes"] == [
        {"set": {"wages.scale": 0.9}, "from_age": 30, "until_age": 34, "announced": 30},
        {
            "set": {"age_pension.asset_taper": "0.998%", "age_pension.annual_rate": 15000},
            "from_age": 70,
            "phase_in_years": 5,
            "announced": 60,
        },
    ]
    assert sent["axes"] == {"timed_changes.from_age": [30, 35]}
    for words in (
        f"{TAPER}, 0.998% (baseline 0.499%)",
        f"{RATE}, 15,000 AUD a year",
        "From age 70, for good, phased in over 5 years. Announced at age 60.",
        "Endogenous grid solver, linear interpolation.",
    ):
        expect(region(page, "What was run")).to_contain_text(words)

    page.get_by_role("link", name="Edit a copy").click()
    _, copy = submit_and_cancel(page, server)
    assert (copy["id"] != run["id"], copy["scenario"]) == (True, run["scenario"])


def test_an_example_keeps_its_timed_change_and_can_take_the_other_solver(page, server):
    (about,) = (each for each in server.api.get("/baselines").json() if each["id"] == "au-2010")
    example = next(
        each["scenario"] for each in about["examples"] if "Marshallian" in each["scenario"]["name"]
    )
    page.goto("/?examples=au-2010")
    page.get_by_role("link", name=f"Open in the form: {example['name']}").click()
    expect(page.get_by_label("What people know")).to_have_value("surprise")
    page.get_by_label("Solver").select_option("search")
    page.get_by_label("Accuracy").select_option("draft")

    sent, _ = submit_and_cancel(page, server)
    assert (sent["timed_changes"], sent["axes"]) == (example["timed_changes"], example["axes"])
    expect(region(page, "What was run")).to_contain_text("Search solver, cubic interpolation.")


def test_errors_show_at_their_fields_and_stay_with_their_timed_change(page):
    page.goto("/new?baseline=au-2010")
    first = add_timed(page, 1, RATE, "1", "soon")
    second = add_timed(page, 2, WAGE, "7", "30")
    second.get_by_label("How long").select_option("temporary")
    second.get_by_label("Last age").fill("20")
    run_button(page).click()

    expect(first.get_by_label("First age")).to_be_focused()
    expect(first.get_by_label("First age")).to_have_accessible_description(re.compile("soon"))
    first.get_by_role("button", name="Remove this timed change").click()
    expect(page.get_by_label("Last age")).to_have_accessible_description(re.compile("20, is before"))
    expect(region(page, "Summary").get_by_role("alert")).not_to_contain_text("soon")

    page.get_by_label("Last age").fill("31")
    run_button(page).click()
    expect(first.get_by_label(WAGE, exact=True)).to_have_accessible_error_message(re.compile("not 7"))


def test_an_experiment_on_the_wage_opens_on_its_elasticities(page, server, frisch):
    page.goto(f"/runs/{frisch['id']}")
    expect_status(page, "Finished")
    expect(chosen_measure(page)).to_have_text("Elasticity of hours")
    table = region(page, "Elasticities").get_by_role("table")
    expect(table.locator("tbody tr")).to_have_count(4)

    shown, expected = rows(table), server.table(frisch["id"], "elasticities")["rows"]
    assert len(expected) == 8
    for row in expected:
        column = {"hours_elasticity": 0, "participation_elasticity": 2}[row["measure"]]
        assert rounds_to(row["change"], shown[frisch["labels"]["groups"][row["group"]]["label"]][column]), row
    assert rounds_to(expected[0]["change"], rows(grid(page))["60"][0])
    assert rows(grid(page))["90"] == ["n/a"]

    grid(page).get_by_role("button").nth(1).click()
    expect(region(page, "Headline figures")).to_contain_text("90 years")
    expect(region(page, "Elasticities")).to_have_count(0)
