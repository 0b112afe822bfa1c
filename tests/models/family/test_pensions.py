"""Schemes, contributions, returns and annuities."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from tests.models.family.households import irish_lives, mean, saved
from tests.support.shared import shared_rows

EMPLOYEE, EMPLOYER = np.array([0, 0.03, 0.04, 0.07]), np.array([0, 0, 0.07, 0.11])
WORKING = range(20, 64)


def paid_in(life, age):
    return life[age + 1]["pot"] - 1.041 * life[age]["pot"]


def test_pension_returns_are_lognormal_about_the_same_mean():
    life, returns = irish_lives({"pension_market.return_spread": 0.15}), []
    for age in WORKING:
        now = life[age]
        grown = life[age + 1]["pot"] - (EMPLOYEE + EMPLOYER)[now["member"]] * now["earnings"]
        returns.append(grown[now["pot"] > 100] / now["pot"][now["pot"] > 100])
    returns = np.concatenate(returns)
    assert len(returns) > 10_000
    error = 4 * 0.15 / len(returns) ** 0.5
    assert (returns.mean(), np.log(returns).std()) == pytest.approx((1.041, 0.15), abs=error)


def test_a_member_chooses_among_the_rates_and_the_employer_pays_the_schemes():
    life, chosen = irish_lives({"chosen_contributions.enabled": True}), set()
    for age in WORKING:
        now, members = life[age], life[age]["member"] > 0
        chosen |= set((now["contribution"][members] / now["earnings"][members]).round(9))
        employers = EMPLOYER[now["member"]] * now["earnings"]
        assert_allclose(paid_in(life, age), now["contribution"] + employers, atol=1e-6)
    assert chosen == {0.03, 0.09, 0.15}


def test_contributions_are_paid_and_relieved_on_the_band_of_earnings():
    band = {"private_pensions.earnings_from": 10_000, "private_pensions.earnings_up_to": 50_000}
    hybrid = {"pension_relief.method": "hybrid", "pension_relief.hybrid_refundable": True}
    life = irish_lives(band | hybrid | {"private_pensions.membership": "compulsory"})
    for age in WORKING:
        now, level = life[age], 1.016 ** (age - 20)
        eligible = (now["earnings"] - 10_000 * level).clip(0, 40_000 * level)
        assert_allclose(now["contribution"], EMPLOYEE[now["member"]] * eligible, atol=1e-6)
        assert_allclose(now["pension_relief"], 0.33 * now["contribution"], atol=1e-6)
        assert_allclose(paid_in(life, age), (EMPLOYEE + EMPLOYER)[now["member"]] * eligible, atol=1e-6)
        assert (now["pension_participation"] == (eligible > 0)).all()


def test_both_contributions_stop_at_the_cap_and_returns_do_not():
    life = irish_lives({"private_pensions.pot_cap": 100_000, "private_pensions.membership": "compulsory"})
    for age in WORKING:
        now = life[age]
        own, both = EMPLOYEE[now["member"]], (EMPLOYEE + EMPLOYER)[now["member"]]
        room = (100_000 * 1.016 ** (age - 19) - 1.041 * now["pot"]).clip(min=0)
        assert_allclose(paid_in(life, age), np.minimum(both * now["earnings"], room), atol=1e-6)
        assert_allclose(now["contribution"] * both, paid_in(life, age) * own, atol=1e-6)
    assert (life[64]["pot"] > 100_000 * 1.016**44).sum() > 100


def test_five_schemes_are_drawn_with_their_chances_and_pay_their_rates():
    chances = [0.1, 0.15, 0.2, 0.25, 0.3]
    changes = {
        f"pension_market.chances_{band}_wage.{scheme}": chance
        for band in ("low", "middle", "high")
        for scheme, chance in enumerate(chances, 1)
    }
    changes |= {"private_pensions.employee_rate.4": 0.01, "private_pensions.employer_rate.5": 0.2}
    life = irish_lives(changes, 2000)
    assert np.bincount(life[20]["scheme"])[1:] / 2000 == pytest.approx(chances, abs=4 * 0.5 / 2000**0.5)
    now, rates = life[50], np.array([*(EMPLOYEE + EMPLOYER), 0.01, 0.2])
    assert (now["member"] == 5).sum() > 100
    assert_allclose(paid_in(life, 50), rates[now["member"]] * now["earnings"], atol=1e-6)


def payments_over_price(life):
    """For each annuitant, the present value of what is paid while the household lives, over the premium."""
    rows = shared_rows("data", "ireland", "penmod_age_profiles.csv")
    printed = {int(row["age"]): float(row["household_mortality"] or 0) for row in rows}
    alive, worth = 1.0, 0.0
    for age in range(65, 121):
        worth += alive * life[age]["annuity"] / 1.041 ** (age - 64)
        alive *= 1 - (printed[age] if age > 80 else printed[81] * np.exp(0.1414 * (age - 81)))
    last = life[64]
    premium = 0.75 * (1.041 * last["pot"] + (EMPLOYEE + EMPLOYER)[last["member"]] * last["earnings"])
    return worth[premium > 0] / premium[premium > 0], life[65]["couple"][premium > 0]


@pytest.mark.parametrize("survivor_share", [0.5, 0.8])
def test_a_fairly_priced_annuity_pays_back_its_premium(survivor_share):
    changes = {"pension_market.annuity_pricing": "fair", "private_pensions.survivor_share": survivor_share}
    ratios, couple = payments_over_price(irish_lives(changes, 4000))
    for own in (ratios[couple == 0], ratios[couple == 1]):
        assert len(own) > 300
        assert own.mean() == pytest.approx(1, abs=4 * own.std() / len(own) ** 0.5)


def test_the_papers_annuity_pays_back_its_premium_only_if_a_survivor_keeps_it_all(plain):
    assert_allclose(payments_over_price(irish_lives({"private_pensions.survivor_share": 1}))[0], 1)
    ratios, couple = payments_over_price(plain)
    assert ratios[couple == 1].max() <= 1
    assert ratios[couple == 1].mean() < 0.9


def test_a_share_of_savings_buys_an_annuity_at_the_pensions_price(plain):
    life = irish_lives({"private_pensions.annuitised_savings": 0.6})
    last, first = life[64], life[65]
    pot = 1.041 * last["pot"] + (EMPLOYEE + EMPLOYER)[last["member"]] * last["earnings"]
    price = plain[65]["pension_wealth"].sum() / plain[65]["annuity"].sum()
    assert (saved(last) > 1000).sum() > 100
    assert_allclose(first["wealth"], 0.4 * saved(last) + 0.25 * pot, atol=1e-6)
    assert_allclose(first["annuity"] * price, 0.6 * saved(last) + 0.75 * pot, atol=1e-6)
    assert mean(life, "annuity", [65]) > mean(plain, "annuity", [65])
