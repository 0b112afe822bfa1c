"""What holds for all optional features: off, made worthless, and on together."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import lifecourse
from lifecourse.models.family.choices import most_plans
from tests.analysis.scenarios import BASELINE, refusals
from tests.models.family.households import assert_same_lives, income, irish_lives, saved
from tests.support.lives import economy

RISKY, CHOSEN = {"risky_asset.enabled": True}, {"chosen_contributions.enabled": True}
EVERYTHING = {
    **RISKY,
    **CHOSEN,
    "risky_asset.levels": 2,
    "chosen_contributions.levels": 2,
    "preferences.short_run_first": 0.9,
    "preferences.short_run_second": 0.9,
    "bequests.slope": 0.05,
    "pension_market.return_spread": 0.1,
    "pension_market.annuity_pricing": "fair",
    "private_pensions.earnings_from": 5000,
    "private_pensions.earnings_up_to": 100_000,
    "private_pensions.pot_cap": 300_000,
    "private_pensions.annuitised_savings": 0.3,
    "housing.costs_single": 40,
    "housing.costs_couple": 60,
    "children.counting": "mixed",
}
WORTHLESS = {
    "present bias": {"preferences.short_run_first": 1 - 1e-13},
    "bequests": {"bequests.slope": 1e-15},
    "risky asset": RISKY | {"risky_asset.mean_return": 0.041, "risky_asset.return_spread": 0},
    "risky pension": {"pension_market.return_spread": 1e-13},
    "band": {"private_pensions.earnings_from": 1e-9},
    "cap": {"private_pensions.pot_cap": 9e8},
    "annuitised savings": {"private_pensions.annuitised_savings": 1e-13},
    "housing": {"housing.costs_single": 1e-10},
}


def test_with_every_feature_off_an_age_has_only_the_calibrated_models_parts():
    """Section 4.2.1: two families without work, and six jobs, each outside a scheme or in one of three."""
    stages = economy("ie-2005").stages
    assert not any(stage.legacy or stage.present_bias for stage in stages)
    stage = stages[20]
    assert stage.available.shape == (2, 2, 3, 2 + 6 * 4)
    assert [axis.name for axis in stage.states] == ["wage", "pot"]
    assert [[axis.name for change in event for axis in change.axes] for event in stage.events] == [
        ["pot"],
        ["was_couple", "couple", "wage", "member"],
        ["wealth"],
        ["offer", "scheme"],
    ]


def test_the_values_of_a_feature_that_is_off_change_no_bit(plain):
    life = irish_lives(
        {
            "risky_asset.levels": 5,
            "risky_asset.mean_return": 0.1,
            "chosen_contributions.highest_rate": 0.4,
            "bequests.constant": 2,
            "housing.from_age": 55,
            "private_pensions.employer_rate.5": 0.4,
        }
    )
    for age, now in plain.items():
        assert life[age].keys() == now.keys()
        for name, values in now.items():
            assert_array_equal(life[age][name], values)


@pytest.mark.parametrize("changes", WORTHLESS.values(), ids=WORTHLESS)
def test_a_worthless_feature_changes_nothing(plain, changes):
    assert_same_lives(plain, irish_lives(changes))


def test_a_choice_among_equal_rates_is_that_rate():
    fixed = {f"private_pensions.employee_rate.{scheme}": 0.05 for scheme in (1, 2, 3)}
    bounds = {"chosen_contributions.lowest_rate": 0.05, "chosen_contributions.highest_rate": 0.05 + 1e-14}
    assert_same_lives(irish_lives(fixed), irish_lives(CHOSEN | bounds))


def test_a_copy_of_a_scheme_changes_nothing(plain):
    copy = {"private_pensions.employee_rate.5": 0.07, "private_pensions.employer_rate.5": 0.11}
    split = {f"pension_market.chances_high_wage.{scheme}": 0.3 for scheme in (3, 5)}
    assert_same_lives(plain, irish_lives(copy | split))


def test_every_households_accounts_balance_with_all_features_on():
    life = irish_lives(EVERYTHING)
    for age in range(20, 120):
        now, later, left = life[age], life[age + 1], saved(life[age])
        assert_allclose(now["disposable_income"], income(now), atol=1e-6)
        if age < 64:
            left = np.where(now["couple"] > later["couple"], left / 2, left)
        elif age == 64:
            # The pot is split one to three, and 30% of savings joins the three.
            bought = 0.3 * left.clip(min=0)
            left = left - bought + (later["pension_wealth"] - bought) / 3
        assert_allclose(later["wealth"], left, atol=1e-6)
    assert life[70]["excess_return"].std() > 100
    assert saved(life[120]).max() > 1000


@pytest.mark.parametrize("changes", [{}, RISKY, EVERYTHING | {"private_pensions.membership": "compulsory"}])
def test_the_plans_that_are_limited_are_those_that_are_solved(changes):
    solved = max(stage.available.shape[-1] for stage in economy("ie-2005", changes).stages)
    assert most_plans(BASELINE.registry.values().changed(changes)) == solved


def test_too_many_plans_are_refused_with_the_features_and_the_limit():
    [(field, message)] = refusals(assumptions=RISKY | CHOSEN).items()
    assert field == "assumptions.risky_asset.enabled"
    for words in ("3 contribution rates", "3 risky shares", str((2 + 6 * (1 + 3 * 3)) * 3), "limit is 150"):
        assert words in message


def test_fewer_plans_are_allowed_on_fine_grids():
    scenario = {"name": "Large", "baseline": "ie-2005", "assumptions": {"risky_asset.enabled": True}}
    with pytest.raises(lifecourse.InputError, match="40 at fine accuracy"):
        lifecourse.run(scenario | {"settings": {"accuracy": "fine"}})
