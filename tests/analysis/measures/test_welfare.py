"""Welfare, against closed forms and against the papers' utility summed over simulated lives."""

import numpy as np
import pytest
from scipy.optimize import brentq

from lifecourse.analysis.lifetime_utility import LOG_SCALES
from lifecourse.analysis.measures.welfare import log_scale
from tests.analysis.scenarios import BASELINE, QUICK, run
from tests.support.lives import economy, lives

VALUES = BASELINE.registry.values()


def welfare(result):
    return result.table().set_index("measure").loc["welfare"]


@pytest.mark.parametrize("aversion", [0.5, 1, 1 + 1e-9, 3, 8])
@pytest.mark.parametrize("multiple", [0.1, 0.6, 0.999, 1, 1.02, 1.3, 4])
def test_it_is_exact_for_constant_relative_risk_aversion(aversion, multiple):
    power, log = 1 - aversion, np.log(multiple)
    gain = 7 * (np.expm1(power * log) / power if power else log)
    assert log_scale(np.array(gain), 7 * np.exp(power * LOG_SCALES)) == pytest.approx(log, rel=1e-8)


def test_a_gain_that_no_consumption_is_worth_stops_at_the_limit():
    assert np.exp(log_scale(np.array(5.0), np.exp(-2 * LOG_SCALES))) == pytest.approx(20)


def irish_utility(years, survival, multiple=1.0):
    """PENMOD, equations 1 and 2, with the weights of the mean adding up to one."""

    def number(name):
        return VALUES.number(f"preferences.{name}")

    total, power, aversion = 0.0, 1 - 1 / number("substitution"), number("risk_aversion")
    for (age, year), alive in zip(years.items(), survival, strict=True):
        needs = 1 + 0.5 * year["couple"] + 0.3 * year["children"]
        weekly = multiple * year["consumption"] / needs / 52
        price = np.where(year["couple"], number("leisure_price_couple"), number("leisure_price_single"))
        odds, leisure = price ** (1 / number("substitution")), 1 - 0.322 * year["effort"]
        mean = (((weekly / number("consumption_unit")) ** power + odds * leisure**power) / (1 + odds)) ** (
            1 / power
        )
        felt = (mean * np.where(year["couple"], number("couple_scale"), 1)) ** (1 - aversion) / (1 - aversion)
        total += number("discount_factor") ** (age - 20) * alive * felt.mean()
    return total


def by_direct_search(assumptions, changes, households=1000):
    models = [economy("ie-2005", assumptions | side) for side in ({}, changes)]
    (old, new), survival = (lives(model, households) for model in models), models[0].reporting.survival
    wanted = irish_utility(new, survival)
    return brentq(lambda multiple: irish_utility(old, survival, multiple) - wanted, 0.5, 2) - 1


def test_present_biased_households_are_judged_by_their_long_run_preferences():
    assumptions, changes = {"preferences.short_run_first": 0.7}, {"income_tax.rate_scale": 0.5}
    found = welfare(run(assumptions=assumptions, changes=changes))
    assert found.change == pytest.approx(by_direct_search(assumptions, changes), rel=0.002)


def test_the_solvers_values_give_the_welfare_that_lives_deliver():
    changes = {"income_tax.rate_scale": 0.5}
    found = welfare(run(changes=changes, settings=QUICK | {"households": 5000}))
    assert found.change == pytest.approx(by_direct_search({}, changes, 5000), rel=0.03)


@pytest.mark.parametrize(
    ("baseline", "changes"),
    [("au-2010", {"income_tax.rate_scale": 0.7}), ("ie-2005", {"income_tax.rate_scale": 0.5})],
)
def test_both_ways_agree_with_bequests_and_taste_shocks(baseline, changes):
    """A change that is announced at birth surprises nobody, but is measured as a surprise is."""
    shared = {"baseline": baseline, "settings": QUICK | {"households": 5000}}
    shared["assumptions"] = {"bequests.slope": 0.1} if baseline == "ie-2005" else {}
    solved = welfare(run(**shared, changes=changes))
    lived = welfare(run(**shared, timed_changes=[{"set": changes, "from_age": 0, "announced": 0}]))
    assert lived.change != solved.change
    assert lived.change == pytest.approx(solved.change, rel=0.03)


def test_a_surprise_counts_though_nobody_expects_it_at_entry():
    cut = {"set": {"state_pension.weekly_rate": 120}, "from_age": 65}
    foreseen, surprise = (welfare(run(timed_changes=[cut | more])).change for more in ({}, {"announced": 65}))
    assert surprise < foreseen < 0


def test_welfare_is_grouped_only_by_traits_known_at_entry():
    result = run(baseline="au-2010", changes={"income_tax.rate_scale": 0.9})
    rows = result.table("distribution").query("measure == 'welfare'")
    assert set(rows.ranking) == {"all", "education", "type", "entry_wealth", "welfare_percentile"}
    spread = rows.query("ranking == 'welfare_percentile'").change
    assert spread.is_monotonic_increasing
    assert spread.iloc[0] < welfare(result).change < spread.iloc[-1]


def test_welfare_in_money_is_that_share_of_yearly_consumption():
    model, headline = (
        economy("ie-2005"),
        run(changes={"income_tax.rate_scale": 0.9}).table().set_index("measure"),
    )
    means = [year["consumption"].mean() for year in lives(model, 1000).values()]
    yearly = np.average(means / model.reporting.deflator, weights=model.reporting.survival)
    assert headline.change["welfare_money"] == pytest.approx(headline.change["welfare"] * yearly)
