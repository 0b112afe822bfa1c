import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.browser.steps import QUICK, cell_rows, copy_table, drawn, region, rounds_to, rows


@pytest.fixture(scope="module")
def funded_abroad(server):
    scenario = {
        "name": "A funded rise",
        "baseline": "au-2010",
        "changes": {"age_pension.annual_rate": 15000},
        "balance": {"with": "income_tax.rate_scale"},
        "settings": QUICK,
    }
    return server.finished(server.submit(scenario))


def table(page, name):
    section = region(page, name)
    expect(section.get_by_role("table").first).to_be_visible()
    expect(section.get_by_text("Loading")).to_have_count(0)
    return rows(section.get_by_role("table").first)


def shows(row, text, factor):
    change, error = text.rstrip(")\N{DAGGER}").split(" (")
    is_error = error.startswith("<") or rounds_to(row["standard_error"] * factor, error)
    return rounds_to(row["change"] * factor, change) and is_error


def one(found, **keys):
    (row,) = (row for row in found if keys.items() <= row.items())
    return row


def test_two_cells_show_the_services_figures_and_only_the_input_that_differs(page, server, finished_run):
    page.goto("/compare")
    for letter in "AB":
        page.get_by_role("combobox", name="Add a run").fill(finished_run["id"])
        expect(page.get_by_role("listbox", name="Runs").get_by_role("option")).to_have_count(1)
        if letter == "A":
            assert_accessible(page)
        page.keyboard.press("ArrowDown")
        page.keyboard.press("Enter")
        expect(region(page, f"Item {letter}")).to_contain_text(finished_run["name"])
    assert table(page, "What differs") == {
        "State pension: Weekly rate (reform)": ["150 EUR a week", "230 EUR a week"]
    }
    expect(region(page, "Read with care")).not_to_contain_text("Different")

    headline, budget, gains = (
        table(page, name) for name in ("Headline figures", "Budget by programme", "Who gains")
    )
    page.get_by_label("Profile", exact=True).select_option("consumption")
    page.get_by_label("Show", exact=True).select_option("reform")
    lines = list(drawn(page.get_by_role("figure", name="Consumption, under the reform"), "y").values())
    for cell in (0, 1):
        own = {
            name: cell_rows(server, finished_run, name, cell)
            for name in ("headline", "budget", "distribution", "profiles")
        }
        balance = one(own["headline"], measure="budget_balance")
        assert shows(balance, headline["Budget balance, million EUR a year"][cell], 1e-6)
        assert shows(balance, budget["Budget balance"][cell], 1e-6)
        assert shows(
            one(own["budget"], programme="state_pension", measure="total"),
            budget["State pension"][cell],
            1e-6,
        )
        poorest = one(own["distribution"], ranking="lifetime_income", group="1", measure="income_change")
        assert shows(poorest, gains["1 (poorest)"][cell], 100)
        assert lines[cell][50] == one(own["profiles"], group="all", age=70, measure="consumption")["reform"]

    page.reload()
    expect(page.get_by_role("figure", name="Consumption, under the reform")).to_be_visible()
    assert_accessible(page)
    assert page.locator("#injected").count() == 0
    region(page, "Item B").get_by_label("Weekly rate").select_option("150 EUR a week")
    expect(region(page, "What differs")).to_contain_text("A and B have the same inputs.")


def test_what_cannot_be_compared_is_flagged_on_the_page_and_in_a_copy(
    page, server, finished_run, funded_abroad, console_errors
):
    deleted = server.submit({"name": "Gone", "baseline": "ie-2005", "settings": QUICK})
    server.api.delete(f"/runs/{deleted}").raise_for_status()
    ids = [finished_run["id"], funded_abroad["id"], deleted]
    page.goto(f"/compare?items={ids[0]}:1,{ids[1]},{ids[2]},{ids[0]}:7")
    care = region(page, "Read with care")
    for words in ("Different currencies. A: EUR; B: AUD.", "Different baselines", "A: unfunded; B: funded"):
        expect(care).to_contain_text(words)
    expect(region(page, "Item C")).to_contain_text("deleted, is not shared with you")
    for name in ("Headline figures", "Budget by programme", "Who gains"):
        assert {tuple(cells[2:]) for cells in table(page, name).values()} == {
            ("Not available", "No such cell")
        }
    assert table(page, "Budget by programme")["Child benefit"][1] == "Not modelled"
    assert "EUR" not in "".join(table(page, "Headline figures"))
    assert_accessible(page)

    copied = str(copy_table(region(page, "Headline figures")))
    assert all(
        words in copied for words in (*ids, "Different currencies", "AUD at 2005 prices", "Standard error")
    )
    page.get_by_label("Profile", exact=True).select_option("consumption")
    expect(region(page, "Age profiles").get_by_role("figure")).to_have_count(
        2
    )  # No axis holds two currencies.

    region(page, "Item B").get_by_label("Funding").select_option("Unfunded")
    expect(care).not_to_contain_text("Funded against")
    unfunded = server.api.get(f"/runs/{ids[1]}/tables/headline?funding=unfunded").json()["rows"]
    assert shows(
        one(unfunded, measure="budget_balance"), table(page, "Budget by programme")["Budget balance"][1], 1e-6
    )
    console_errors[:] = [each for each in console_errors if "404" not in each]


def test_figures_that_cannot_be_fetched_are_not_shown_as_absent(page, finished_run, console_errors):
    page.route("**/tables/budget?cell=1*", lambda route: route.abort("connectionrefused"))
    page.goto(f"/compare?items={finished_run['id']}:0,{finished_run['id']}:1")
    budget = region(page, "Budget by programme")
    expect(budget.get_by_role("alert")).to_contain_text("Could not load the figures of B")
    assert table(page, "Budget by programme")["State pension"][1] == "Not loaded"
    page.unroute_all()
    budget.get_by_role("button", name="Try again").click()
    expect(budget).not_to_contain_text("Not loaded")
    console_errors[:] = [each for each in console_errors if "ERR_CONNECTION_REFUSED" not in each]


def test_a_runs_page_adds_to_the_comparison_in_progress_and_drops_nothing(page, finished_run):
    run_id = finished_run["id"]
    page.goto(f"/compare?items={','.join([f'{run_id}:0'] * 4)}")
    expect(region(page, "Item D")).to_contain_text("Weekly rate")
    page.goto(f"/runs/{run_id}?cell=1&topic=downloads")
    page.get_by_role("button", name="Compare", exact=True).click()
    expect(page.get_by_role("main")).to_contain_text("The comparison is full")
    page.get_by_role("button", name="Remove A").click()
    assert table(page, "What differs")["State pension: Weekly rate (reform)"][2:] == [
        "150 EUR a week",
        "230 EUR a week",
    ]

    page.get_by_role("link", name="Baselines").click()
    page.get_by_role("link", name="Compare", exact=True).click()
    for letter in "DCBA":
        page.get_by_role("button", name=f"Remove {letter}").click()
    page.wait_for_url("**/compare")
    page.reload()
    expect(page.get_by_role("combobox", name="Add a run")).to_be_visible()
    expect(region(page, "Item A")).to_have_count(0)
