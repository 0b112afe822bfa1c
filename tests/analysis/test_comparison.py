"""The tables that `lifecourse.run` returns."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from lifecourse.engine.control import Control
from lifecourse.engine.simulation import live
from lifecourse.engine.solver import solve
from lifecourse.engine.team import Team
from tests.analysis.scenarios import BASELINE, QUICK, run, study

AGE, PENSION, AVERSION = "state_pension.age", "state_pension.weekly_rate", "preferences.risk_aversion"
VALUES = ["measure", "unit", "baseline", "reform", "change", "standard_error"]


def totals(result):
    return result.table("budget").query("measure == 'total'")


def changes_of(result):
    """The changes in the headline measures and in each programme."""
    headline, budget = result.table("headline"), totals(result)
    return pd.concat([headline.set_index("measure").change, budget.set_index("programme").change])


@pytest.fixture(scope="module")
def grid():
    return run(axes={PENSION: [170, 190], AGE: [65, 67]})


@pytest.mark.parametrize(
    ("name", "keys"), [("headline", []), ("budget", ["programme"]), ("profiles", ["group", "age"])]
)
def test_a_table_has_the_fixed_columns_and_one_row_for_each_key(grid, name, keys):
    table = grid.table(name)
    assert list(table) == ["cell", PENSION, AGE, *keys, *VALUES]
    assert not table.duplicated(["cell", *keys, "measure"]).any()
    table = table.dropna(subset="baseline")
    assert (table.change == table.reform - table.baseline).all()


def test_a_positive_change_saves_money(grid):
    balance = grid.table().query("measure == 'budget_balance'").set_index([PENSION, AGE]).change
    assert balance[190, 65] < 0 < balance[170, 65] < balance[170, 67]
    assert balance[190, 65] < balance[190, 67]


def test_taxes_count_as_positive_and_benefits_as_negative(grid):
    budget = totals(grid).query("cell == 0").set_index("programme")
    assert list(budget.index[budget.baseline > 0]) == ["income_tax", "prsi", "health_levy"]
    assert (budget.baseline != 0).all()
    assert budget.baseline["state_pension"] < budget.reform["state_pension"] < 0
    assert budget.change["state_pension"] > 0


@pytest.mark.parametrize(("year", "over_65"), [(2005, 452_000), (2050, 1_511_000)])
def test_the_pension_costs_its_rate_times_the_pensioners(year, over_65):
    """The United Nations' count of people aged 65 and over."""
    moved = changes_of(run(assumptions={"population.year": year}, changes={PENSION: 190}))
    assert moved["state_pension"] == pytest.approx(-10 * 52 * over_65)


def test_a_later_or_lower_pension_means_more_work_and_less_consumption(grid):
    moved = grid.table().set_index(["measure", PENSION, AGE]).change
    years, consumption = moved["employment_years"], moved["consumption"]
    assert years[190, 65] < 0 < years[170, 65] < years[170, 67]
    assert consumption[190, 65] > 0 > consumption[170, 65] > consumption[170, 67]


def test_price_indexing_pensions_in_payment_saves_money():
    moved = changes_of(run(changes={"indexation.pensions_in_payment": 0}))
    assert min(moved["budget_balance"], moved["state_pension"], moved["private_wealth"]) > 0


def test_under_compulsory_membership_every_single_worker_contributes():
    result = run(changes={"private_pensions.membership": "compulsory"})
    singles = result.table("profiles").query("group == 'single' and age < 65")
    members, workers = (singles[singles.measure == name] for name in ("pension_participation", "employment"))
    assert members.reform.tolist() == workers.reform.tolist()
    assert members.baseline.sum() < workers.baseline.sum()
    moved = changes_of(result)
    assert moved["pension_relief"] < 0 < moved["private_wealth"]


def test_an_axis_over_an_assumption_gives_each_value_its_own_baseline():
    table = run(changes={AGE: 67}, axes={AVERSION: [2, 4]}).table()
    low, high = (table[table[AVERSION] == value][VALUES].reset_index(drop=True) for value in (2, 4))
    assert (low.baseline != high.baseline).all()
    assert high.equals(run(changes={AGE: 67}, assumptions={AVERSION: 4}).table()[VALUES])


def test_the_seed_changes_the_results():
    one, two = (run(changes={AGE: 67}, settings=QUICK | {"seed": seed}).table() for seed in (1, 2))
    assert (one.change != two.change).all()


def test_headline_figures_agree_with_a_calculation_on_the_households_themselves():
    """A bootstrap over single households, which knows nothing of batches or of the delta method."""
    reform, control = study(changes={AGE: 68}), Control(threads=1)
    columns = []
    for values in reform.policies(0):
        economy = BASELINE.economy(values, reform.data, "draft")
        with Team(control) as team:
            years = [year for _, year in live(economy, solve(economy, team), 1, range(1000))]
        columns += [
            np.array([np.broadcast_to(year[name], 1000) for year in years])
            for name in ("consumption", "adults")
        ]
    weights = economy.reporting.population / 1.016 ** np.arange(101)

    def change(counts):
        old, old_adults, new, new_adults = (column @ counts for column in columns)
        return weights @ (new / new_adults - old / old_adults)

    resampled = stats.multinomial(1000, np.full(1000, 0.001)).rvs(2000, random_state=1).T
    row = run(changes={AGE: 68}).table().set_index("measure").loc["consumption"]
    assert row["change"] == pytest.approx(change(np.ones(1000)))
    # An error from 200 batches is itself uncertain by 5%, so this allows three times that.
    assert row["standard_error"] == pytest.approx(change(resampled).std(), rel=0.15)
