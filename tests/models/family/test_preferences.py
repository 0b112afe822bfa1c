"""Present bias and bequests, against closed forms."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from tests.models.family.households import NO_TAX_OR_PENSION, irish_lives, isoelastic, mean, retirees
from tests.support.lives import economy

LAST_AGES = range(112, 121)
UNIT = 550 * 52


def sophisticated_shares(aversion, first, second, discount):
    """The share of cash consumed at each of the last ages, with no income and a return of 4.1%.

    Every value is a multiple of the utility of cash. `near` is the multiple for the self of a year before,
    who discounts the following years by `second`, and `far` is that for all earlier selves.
    """
    shares, near, far = {120: 1.0}, 1.0, 1.0
    for age in reversed(LAST_AGES[:-1]):
        ahead = discount * 1.041 ** (1 - aversion)
        shares[age] = share = 1 / (1 + (first * ahead * near) ** (1 / aversion))
        now, later = share ** (1 - aversion), ahead * (1 - share) ** (1 - aversion) * far
        near, far = now + second * later, now + later
    return shares


@pytest.mark.parametrize(("first", "second"), [(1, 1), (0.6, 1), (1, 0.6), (0.7, 0.5)])
def test_present_biased_retirees_consume_the_sophisticated_share_of_cash(first, second):
    changes = {"preferences.short_run_first": first, "preferences.short_run_second": second}
    changes |= {f"mortality.rate.{age}": 0.1 for age in LAST_AGES[:-1]}
    found = retirees(changes | NO_TAX_OR_PENSION | isoelastic(2), LAST_AGES[0], [1e5, 4e5, 2e6])
    for age, share in sophisticated_shares(2, first, second, 0.95 * 0.9).items():
        assert_allclose(found[age]["consumption"] / found[age]["cash"], share, rtol=2e-3)


def test_present_bias_lowers_saving(plain):
    biased = irish_lives({"preferences.short_run_first": 0.7})
    assert mean(biased, "wealth", range(40, 65)) < mean(plain, "wealth", range(40, 65))


@pytest.mark.parametrize(("aversion", "bias"), [(3.1, 1), (1, 1), (3.1, 0.7)])
def test_the_last_years_estate_meets_the_papers_first_order_condition(aversion, bias):
    """In the units of equations 1 and 2, whose index is `factor` times the model's."""
    power, price = 1 - 1 / 0.55, 0.55 ** (1 / 0.55)
    factor = (1 + price) ** (1 / power)
    zeta_a, zeta_b = 0.3, 0.05 / UNIT
    changes = {
        "preferences.risk_aversion": aversion,
        "preferences.short_run_first": bias,
        "bequests.constant": zeta_a / factor,
        "bequests.slope": zeta_b * UNIT / factor,
    }
    last = retirees(changes | NO_TAX_OR_PENSION, 120, [5e3, 1e5, 3e5, 1e6])[120]
    estate, consumption = last["cash"] - last["consumption"], last["consumption"] / UNIT
    index = (consumption**power + price) ** (1 / power)
    from_consuming = index**-aversion * (index / consumption) ** (1 - power) / UNIT
    from_leaving = bias * 0.95 * zeta_b * (zeta_a + zeta_b * estate) ** -aversion

    assert estate[0] == pytest.approx(0, abs=0.01)
    assert from_consuming[0] > from_leaving[0]
    assert_allclose(from_consuming[1:], from_leaving[1:], rtol=2e-3)


def test_a_debt_is_no_estate():
    stage = economy("ie-2005", {"bequests.slope": 0.1, "bequests.constant": 1}).stages[20]
    value, slope = stage.legacy(stage.savings.nodes)
    below, above = np.flatnonzero(stage.savings.nodes == 0)
    assert not value[: above + 1].any()
    assert not slope[: below + 1].any()
    dies_at_40 = 0.007 * np.exp(0.1414 * (40 - 81))
    assert slope[above] == pytest.approx(0.95 * dies_at_40 * 0.1 / UNIT)


def test_a_bequest_motive_keeps_wealth_in_old_age(plain):
    assert irish_lives({"bequests.slope": 0.1})[100]["wealth"].mean() > 2 * plain[100]["wealth"].mean()
