"""Every simulated household, against the PENMOD paper's equations and the values of its tables."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from tests.models.family.households import BENEFITS, TAXES
from tests.support.lives import economy, lives
from tests.support.shared import shared_rows

HOUSEHOLDS = 6000


@pytest.fixture(scope="module", params=[65, 68])
def pension_age(request):
    return request.param


@pytest.fixture(scope="module")
def life(pension_age):
    return lives(economy("ie-2005", {"state_pension.age": pension_age}), HOUSEHOLDS)


@pytest.fixture(scope="module")
def printed():
    """Tables 2 and 5, by age and column."""
    rows = shared_rows("data", "ireland", "penmod_age_profiles.csv")
    return {int(row["age"]): {name: float(text or 0) for name, text in row.items()} for row in rows}


def pot_next_year(now):
    rates = np.array([0, 0.03, 0.04 + 0.07, 0.07 + 0.11])
    return 1.041 * now["pot"] + rates[now["member"]] * now["earnings"]


def test_every_households_accounts_balance_each_year(life, pension_age):
    assert list(life) == list(range(20, 121))
    for age, now in life.items():
        received = now["earnings"] + now["interest"] + now["annuity"] + sum(now[name] for name in BENEFITS)
        paid = now["contribution"] + now["debt_interest"] + sum(now[name] for name in TAXES)
        assert_allclose(now["disposable_income"], received - paid, atol=1e-6)
        assert (now["consumption"] > 0).all()

        saved = now["wealth"] + received - paid - now["consumption"]
        if age == 120:
            assert_allclose(saved, 0, atol=0.1)
            continue
        later = life[age + 1]
        if age + 1 < pension_age:
            saved = np.where(now["couple"] > later["couple"], saved / 2, saved)
            assert_allclose(later["pot"], pot_next_year(now), atol=1e-6)
        elif age + 1 == pension_age:
            saved += pot_next_year(now) / 4
            assert_allclose(later["pension_wealth"], 0.75 * pot_next_year(now), atol=1e-6)
        assert_allclose(later["wealth"], saved, atol=1e-6)


def test_interest_follows_equation_6(life):
    borrowers = 0
    for now in life.values():
        assert_allclose(now["interest"], 0.041 * now["wealth"].clip(min=0))
        owes = (now["wealth"] < -1e-6) & (now["couple"] == 0)
        debt, income = -now["wealth"][owes], np.maximum(now["earnings"], 0.7 * now["wage"])[owes]
        assert_allclose(
            now["debt_interest"][owes], debt * (0.06 + 0.13 * (debt / income).clip(max=1)), atol=0.2
        )
        borrowers += owes.sum()
    assert borrowers > HOUSEHOLDS


def test_debts_are_repaid_by_65(life):
    assert life[40]["wealth"].min() < -1000
    assert min(life[age]["wealth"].min() for age in range(65, 121)) > -1e-6


def test_the_pension_starts_at_the_pension_age_and_follows_earnings(life, pension_age):
    for age, now in life.items():
        expected = (age >= pension_age) * 180 * 52 * 1.016 ** (age - 20) * (1 + now["couple"])
        assert_allclose(now["state_pension"], expected)
        assert now["annuity"].any() == (age >= pension_age)


def test_the_annuity_halves_with_a_partners_death(life):
    now = life[90]
    widowed = now["couple"] > life[91]["couple"]
    assert widowed.sum() > 10
    assert_allclose(life[91]["annuity"][widowed], now["annuity"][widowed] / 2)


def test_partnerships_follow_the_logit_of_table_4(life):
    single = 0.97
    for age in range(20, 95):
        odds = 4.45 - 0.679 * age + 0.0134 * age**2 - 0.0000753 * age**3
        single = single / (1 + np.exp(-odds - 9.031)) + (1 - single) / (1 + np.exp(-odds))
        assert 1 - life[age + 1]["couple"].mean() == pytest.approx(single, abs=4 * 0.5 / HOUSEHOLDS**0.5)
    assert not life[96]["couple"].any()


def test_wages_follow_equation_10(life, printed):
    shocks = []
    for age in range(20, 60):
        now, later = life[age], life[age + 1]

        def by_family(name, at):
            return np.where(life[at]["couple"], printed[at][f"{name}_couple"], printed[at][f"{name}_single"])

        effort = (now["hours_1"] + now["hours_2"]) / (0.322 * 126) / (1 + now["couple"])
        drift = (
            np.log(by_family("trend", age + 1) / by_family("trend", age))
            + by_family("experience", age) * effort
        )
        expected = now["wage"] * np.exp(drift) / 1.016 ** (age - 19)
        free = (expected > 2_000) & (expected < 300_000)  # Far from the floor and the ceiling.
        shocks.append((np.log(later["wage"] / now["wage"]) - drift)[free])
    shocks = np.concatenate(shocks)
    assert (shocks.mean(), shocks.std()) == pytest.approx((0, 0.1), abs=4 * 0.1 / len(shocks) ** 0.5)


def test_work_needs_an_offer_and_ends_after_75(life):
    years = [life[age] for age in range(20, 76)]
    offer, couple, earnings = (
        np.concatenate([now[name] for now in years]) for name in ("offer", "couple", "earnings")
    )
    assert [1 - offer[couple == kind].mean() for kind in (0, 1)] == pytest.approx([0.2, 0.01], rel=0.1)
    assert not earnings[offer == 0].any()
    assert not any(life[age]["earnings"].any() for age in range(76, 121))


def test_a_member_keeps_the_scheme_and_others_draw_by_wage(life):
    now, later = life[35], life[36]
    members = now["member"] > 0
    assert members.sum() > 100
    assert (later["scheme"][members] == now["member"][members]).all()

    middle = ~members & (abs(later["wage"] / 1.016**16 - 27_200) < 11_200)
    shares = np.bincount(later["scheme"][middle])[1:] / middle.sum()
    assert shares == pytest.approx([0.1, 0.7, 0.2], abs=4 * 0.5 / middle.sum() ** 0.5)


def test_standard_accuracy_is_at_least_the_papers_grid():
    stage = economy("ie-2005", accuracy="standard").stages[20]
    sizes = {axis.name: len(axis) for axis in (*stage.states, stage.wealth)}
    assert all(sizes[name] >= least for name, least in {"wealth": 34, "wage": 34, "pot": 16}.items())
