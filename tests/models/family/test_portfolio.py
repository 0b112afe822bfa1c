"""The risky asset."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import lifecourse
from tests.models.family.households import NO_TAX_OR_PENSION, isoelastic, retirees
from tests.support.lives import economy
from tests.support.scenarios import SINGLE

ON = {"risky_asset.enabled": True}


class Shock:
    def __init__(self, size):
        self.size = size

    def normal(self, purpose):
        return np.array([self.size])


@pytest.mark.parametrize(("aversion", "mean", "spread"), [(2, 0.058, 0.16), (3, 0.07, 0.2), (2, 0.08, 0.15)])
def test_the_risky_share_is_the_level_nearest_mertons(aversion, mean, spread):
    changes = {"risky_asset.levels": 11, "risky_asset.mean_return": mean, "risky_asset.return_spread": spread}
    changes |= {f"mortality.rate.{age}": 0.1 for age in range(116, 120)}
    found = retirees(ON | changes | NO_TAX_OR_PENSION | isoelastic(aversion), 116, [1e5, 3e5, 1e6])
    merton = np.log((1 + mean) / 1.041) / (aversion * spread**2)
    for age in range(116, 120):
        assert_allclose(found[age]["risky_share"], merton, atol=0.05)


@pytest.mark.parametrize("gross", [1.3, 1.02, 0.8])
def test_a_gain_is_taxed_as_interest_and_a_loss_is_not_deducted(gross):
    """For a retiree with a large annuity, who pays 42% on any more income."""
    stage = economy("ie-2005", ON).stages[80 - 20]
    now = stage.plan_variables(np.array([1])) | {"annuity": 3e5, "wealth": np.array([2e5])}
    assert (now["couple"], now["risky_share"]) == (0, 0.5)
    luck = Shock((np.log(gross / 1.058) + 0.16**2 / 2) / 0.16)
    [change] = stage.events[0]
    wealth, flows = change.law(now, luck)["wealth"], change.flows(now, luck).this_year

    before_tax = wealth + flows["income_tax"]
    assert_allclose(1.041 * before_tax, 1e5 * 1.041 + 1e5 * gross)
    taxed_in_both_years = flows["income_tax"] / 0.42 + 0.041 * before_tax
    assert_allclose(taxed_in_both_years, 1e5 * 0.041 + 1e5 * max(gross - 1, 0))


def test_a_debt_earns_no_risky_return():
    stage = economy("ie-2005", ON).stages[20]
    now = stage.plan_variables(np.array([2])) | {"wage": 3e4, "pot": 0.0, "wealth": np.array([-5e3])}
    assert now["risky_share"] == 1
    assert stage.events[0][0].law(now, Shock(2))["wealth"] == -5e3


def test_the_profiles_show_the_risky_share():
    """A sure 8% beats a sure 4.1%."""
    sure = {"risky_asset.levels": 2, "risky_asset.mean_return": 0.08, "risky_asset.return_spread": 0}
    result = lifecourse.run(SINGLE | {"changes": {}, "assumptions": ON | sure}, threads=1)
    shares = result.table("profiles").query("measure == 'risky_savings' and group == 'all' and age == 75")
    assert shares.baseline.item() == pytest.approx(1, abs=0.01)
    assert "risky_savings" in result.labels["measures"]["profiles"]
