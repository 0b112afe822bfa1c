"""Every simulated man, against the equations and the estimates of Iskhakov and Keane (2021)."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from tests.support.lives import economy, lives

MEN = 6000


@pytest.fixture(scope="module")
def life():
    return lives(economy("au-2010"), MEN)


def by_education(now, *values):
    return np.array(values)[now["kind"] // 2]


def human_capital(age, now):
    years, worked = age - 19, now["experience"]
    logs = by_education(now, 2.45647, 2.56761, 2.78766) + 0.39311 * (now["kind"] % 2)
    logs += by_education(now, 0.01974, 0.02164, 0.03041) * worked
    logs += by_education(now, 0, -0.00002, -0.00017) * worked**2
    return np.exp(logs + 0.02676 * years - 0.00076 * years**2)


def test_every_mans_accounts_balance_each_year(life):
    for age in range(19, 100):
        now, later = life[age], life[age + 1]
        wealth = 1.04 * (now["wealth"] - now["consumption"]) + now["earnings"] - now["income_tax"]
        wealth += 5_513.08 * (age < 23) + later["age_pension"]
        if age == 64:
            wealth += by_education(now, 6_478.38, 5_434.73, 6_303.47) * human_capital(age, now)
        counted = now["group"] >= 0
        assert_allclose(later["wealth"][counted], wealth.clip(min=-19_998)[counted], atol=1e-6)
        assert (now["consumption"] <= now["wealth"] + 20_000).all()


def test_experience_is_past_hours_and_sets_the_wage(life):
    worked = np.zeros(MEN)
    for age in range(19, 85):
        now = life[age]
        assert_allclose(now["experience"], worked / 3000, atol=1e-9)
        assert_allclose(now["wage"], human_capital(age, now))
        worked += now["hours"] * (now["group"] >= 0)


@pytest.mark.parametrize("age", [25, 55])
def test_the_wage_shock_has_a_median_of_one_and_grows_with_age(life, age):
    now = life[age]
    shocks = np.log(
        now["earnings"] / (now["hours"] * now["wage"]).clip(min=1), where=now["hours"] > 0, out=np.zeros(MEN)
    )
    assert shocks[now["hours"] > 0].mean() == pytest.approx(0, abs=0.025)
    assert shocks[now["hours"] > 0].std() == pytest.approx(0.24485 + 0.00421 * (age - 19), rel=0.05)


def test_all_six_levels_of_hours_are_used_until_84(life):
    assert set(life[40]["hours"]) == {0, 1000, 2000, 2250, 2500, 3000}
    assert life[84]["hours"].any()
    assert not any(life[age]["hours"].any() for age in range(85, 101))


def test_graduates_start_at_23_as_others_do_at_19(life):
    college = life[19]["kind"] >= 4
    assert college.mean() == pytest.approx(2391 / 10_133, abs=0.02)
    assert [(life[age]["group"][college] >= 0).mean() for age in (22, 23)] == [0, 1]
    for wealth in (life[19]["wealth"][~college], life[23]["wealth"][college]):
        logs = np.log((wealth - 5_513.08) / 1000)
        assert (logs.mean(), logs.std()) == pytest.approx((0, 1.4896), abs=0.15)


def test_the_last_year_weighs_consumption_against_the_bequest(life):
    now = life[100]
    left = (now["wealth"] - now["consumption"] + 20_000) / 1000
    assert_allclose((now["consumption"] / 1000) ** -0.79488, 0.68659 * left**-0.48834, rtol=0.01)
