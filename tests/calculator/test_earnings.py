"""Budget constraints, tax rates and cliffs."""

import numpy as np
import pytest

from lifecourse.calculator.cliffs import find_jumps
from tests.calculator.examples import calculated, warned

WORKER = {"earnings_1": 40_000, "hours_1": 40}
LONE_PARENT = {"earnings_1": 20_800, "hours_1": 40, "child_ages": "4"}


@pytest.mark.parametrize(
    ("earnings", "marginal"),
    [(25_000, 0.2 + 0.04 + 0.02), (29_400, 0.42 + 0.04 + 0.02), (20_800, 0.26), (20_799.985, 0.26)],
    ids=["standard rate", "at a kink", "at a cliff", "just below a cliff"],
)
def test_the_marginal_rate_is_that_on_the_next_cents(earnings, marginal):
    frame = calculated(WORKER | {"earnings_1": earnings}, table="rates")
    assert frame.marginal_tax_rate[0] == pytest.approx(marginal)


def test_the_participation_rate_counts_tax_and_the_lost_allowance():
    frame = calculated(WORKER, {}, table="rates")
    assert frame.participation_tax_rate[0] == pytest.approx((7_482 + 1_335.84 + 800 + 148.8 * 52) / 40_000)
    assert np.isnan(frame.participation_tax_rate[1])


def test_a_contribution_is_not_a_tax():
    frame = calculated(WORKER | {"contribution_rate": 0.05}, table="rates")
    assert frame.marginal_tax_rate[0] == pytest.approx(0.95 * 0.48)


def test_an_australian_pensioner_faces_tax_and_the_taper():
    frame = calculated({"age": 70, "earnings_1": 25_000}, baseline="au-2010", table="rates")
    assert frame.marginal_tax_rate[0] == pytest.approx(0.29907 + 0.27749)


def test_the_second_adults_earnings_can_vary():
    couple = {"id": "couple", "adults": 2, "earnings_1": 70_000, "earnings_2": 10_000}
    frame = calculated({"id": "single"}, couple, table="rates", adult=2)
    assert frame[["id", "earnings", "marginal_tax_rate"]].to_numpy().tolist() == [["couple", 10_000, 0.2]]
    assert "'single'" in warned(frame)["no_second_adult"]


def test_the_budget_constraint_passes_through_the_family():
    family = {"earnings_1": 9_000, "hours_1": 19, "child_ages": "4"}
    frame = calculated(family, table="budget_constraint", up_to=40_000, step=9_000).set_index("earnings")
    assert frame.index.tolist() == [0, 9_000, 18_000, 27_000, 36_000, 40_000]
    assert frame.hours.tolist() == pytest.approx([0, 19, 38, *[0.322 * 126] * 3])
    own = calculated(family).iloc[0]
    assert own.family_income_supplement > 0
    assert frame.loc[9_000, own.index].tolist() == own.tolist()


def test_a_single_adults_cliffs():
    frame = calculated({}, table="cliffs", hourly_wage=10)
    allowance = 148.8 * 52 - 0.6 * (24 * 520 - 3 * 12.7 * 52)
    assert frame.programme.tolist() == ["jobseekers_allowance", "prsi", "health_levy"]
    assert frame.earnings.tolist() == [24 * 520, 287 * 52, 400 * 52]
    assert frame["size"].tolist() == pytest.approx([-allowance, -0.04 * (287 - 127) * 52, -416], abs=0.005)
    assert frame.income_below[0] == pytest.approx(24 * 520 + allowance, abs=0.005)


def test_a_cliff_that_another_programme_softens_is_put_down_to_its_cause():
    frame = calculated(LONE_PARENT, table="cliffs").set_index("earnings")
    lost = (148.8 + 19.3 - 0.5 * (293 - 146.5)) * 52
    cliff = frame.loc[293 * 52]
    assert (cliff.programme, cliff.one_parent_payment_jump) == ("one_parent_payment", pytest.approx(-lost))
    assert cliff["size"] == pytest.approx(-0.4 * lost, abs=0.005)
    rise = frame.loc[19 * 520]
    assert (rise.programme, rise["size"] > 0) == ("family_income_supplement", True)


def test_a_reform_moves_a_cliff():
    scenario = {"changes": {"health_levy.exempt_up_to": 500.01}}
    frame = calculated(WORKER, scenario=scenario, table="cliffs").query("programme == 'health_levy'")
    assert frame[["policy", "earnings", "size"]].to_numpy().tolist() == [
        ["baseline", 20_800, -416],
        ["reform", 26_000.52, -520.01],
    ]


def test_tapers_are_not_cliffs():
    scenario = {"changes": {"age_pension.smoothing": 0, "age_pension.income_taper": 1}}
    assert calculated({"age": 70}, baseline="au-2010", scenario=scenario, table="cliffs").empty


def test_jumps_are_found_beside_kinks_and_each_other():
    places = [0, 12.5, 50_000, 50_000.01, 77_777.77]
    sizes = [5, -0.01, -100, -100, 0.02]

    def income(_, earnings):
        steps = sum(size * (earnings > place) for place, size in zip(places, sizes, strict=True))
        return steps + np.abs(earnings - 77_777) + 1e-5 * earnings**2 / 2

    jumps = find_jumps(income, np.array([3, 4]), 100_000)
    assert jumps.rows.tolist() == [3] * 5 + [4] * 5
    assert jumps.above == pytest.approx(places * 2, abs=1e-6)
