import numpy as np
import pytest

import lifecourse
from tests.analysis.scenarios import BASELINE, PARAMETERS, scenario, study
from tests.analysis.sweeps import APPLIES_WHEN, nudged, numbers, run_with
from tests.support.scenarios import SINGLE

FOLLOWS = "private_pensions.access_at_state_pension_age"
HIGHER_PENSION = {"state_pension.weekly_rate": 200}
# A band or a cap bites wherever a reform puts it, so these are never idle.
LIMITS = ("private_pensions.earnings_up_to", "private_pensions.pot_cap")
# The shipped cap can bind, on a young adult with the top wage.
OUT_OF_REACH = {"pension_relief.earnings_cap": 400_000}
IDLE = [name for baseline, name in APPLIES_WHEN if baseline == "ie-2005" and name not in LIMITS]


def warnings(**sections):
    """The baseline's own, by code, less the one that every result has."""
    notes = BASELINE.warnings(*study(**sections).policies(0))
    return {note.code: note.message for note in notes if note.code != "wage_jumps"}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, set()),
        (HIGHER_PENSION, {"unfunded"}),
        ({"state_pension.age": 67}, {"pension_access_moved", "caseloads"}),
        ({"jobseekers_allowance.personal_rate": 140}, {"caseloads"}),
        ({"child_benefit.third_onwards": 0}, {"no_effect", "idle_parameters"}),
        ({"indexation.pensions_in_payment": 0}, {"uprating_horizon"}),
        ({"pension_relief.method": "hybrid", "pension_relief.hybrid_rate": 0.2}, {"deferred_tax"}),
    ],
)
def test_a_result_carries_the_warnings_that_its_reform_calls_for(changes, expected):
    codes = {note["code"] for note in lifecourse.run(SINGLE | {"changes": changes}).warnings}
    assert codes - {"income_against_welfare"} == {"wage_jumps", "draft", *expected}


@pytest.mark.parametrize(
    ("assumptions", "changes", "expected"),
    [
        ({FOLLOWS: False}, {"state_pension.age_shift": 1}, {"caseloads"}),
        ({}, {"state_pension.age": 65.4}, {"caseloads", "pension_access_rounded"}),
        ({}, {"state_pension.age": 65.5}, {"caseloads", "pension_access_rounded", "pension_access_moved"}),
        ({"state_pension.age": 65.5}, HIGHER_PENSION, {"pension_access_rounded"}),
        ({FOLLOWS: False}, {"state_pension.age": 65.5}, {"caseloads"}),
        ({}, {"private_pensions.taxable_share": 0.5}, {"deferred_tax"}),
        ({}, {"private_pensions.lump_sum_share": 0}, {"deferred_tax", "annuity_pricing"}),
        ({}, {"private_pensions.pot_cap": 1e6}, {"deferred_tax", "employer_contributions"}),
        ({}, {"private_pensions.survivor_share": 1}, {"annuity_pricing"}),
        ({"pension_market.annuity_pricing": "fair"}, {"private_pensions.survivor_share": 1}, set()),
        ({"indexation.benefits": 0}, HIGHER_PENSION, {"uprating_horizon"}),
        ({"indexation.benefits": 0}, {"indexation.benefits": 1}, {"uprating_horizon"}),
        ({}, {"private_pensions.employer_rate.4": 0.1}, {"idle_parameters"}),
        ({"risky_asset.mean_return": 0.07}, HIGHER_PENSION, {"idle_parameters"}),
        ({"pension_relief.hybrid_rate": 0.2}, {"pension_relief.method": "hybrid"}, {"deferred_tax"}),
    ],
)
def test_warnings_follow_from_the_assumptions_and_the_changes(assumptions, changes, expected):
    assert warnings(assumptions=assumptions, changes=changes).keys() == expected


@pytest.mark.parametrize("name", IDLE)
def test_a_value_that_cannot_bite_is_named_until_it_has_what_it_needs(name):
    parameter, needed = PARAMETERS[name], APPLIES_WHEN["ie-2005", name]
    assumed = {name: OUT_OF_REACH[name]} if name in OUT_OF_REACH else {}
    idle = run_with("ie-2005", parameter, nudged(parameter, assumed.get(name, parameter.value)), assumed)
    assert np.array_equal(numbers(idle), numbers(lifecourse.run(scenario(assumptions=assumed), threads=1)))
    [message] = [note["message"] for note in idle.warnings if note["code"] == "idle_parameters"]
    assert name in message

    live = {name: nudged(parameter, needed.get(name, parameter.value))}
    sections = {"changes": live} if parameter.role == "policy" else {"assumptions": needed | live}
    assert "idle_parameters" not in warnings(**{"assumptions": needed} | sections)


def test_idle_changes_beside_a_live_one_are_each_named_with_their_need():
    idle = {"private_pensions.access_age": 60, "pension_relief.hybrid_rate": 0.2}
    limits = {"family_income_supplement.limit": {"2": 500, "3": 600}}
    message = warnings(changes=HIGHER_PENSION | idle | limits)["idle_parameters"]
    assert f"private_pensions.access_age needs {FOLLOWS} off." in message
    assert "pension_relief.hybrid_rate needs pension_relief.method hybrid." in message
    assert "family_income_supplement.limit.3 needs larger families" in message
    assert "limit.2" not in message
    assert "weekly_rate" not in message


@pytest.mark.parametrize(("rate_until", "is_idle"), [(49, True), (50, False)])
def test_a_timed_change_is_idle_only_if_it_is_at_every_age(rate_until, is_idle):
    timed = [
        {"set": {"pension_relief.hybrid_rate": 0.2}, "from_age": 30, "until_age": rate_until},
        {"set": {"pension_relief.method": "hybrid"}, "from_age": 50},
    ]
    found = warnings(timed_changes=timed)
    assert ("idle_parameters" in found) == is_idle
    assert "deferred_tax" in found


@pytest.mark.parametrize(
    ("changes", "is_warned"),
    [({"age_pension.annual_rate": 0}, True), ({"income_tax.rate_scale": 0.9}, False)],
)
def test_income_that_moves_against_welfare_is_warned_of(changes, is_warned):
    """With no pension, men work and save so much more that their mean income rises."""
    result = lifecourse.run(scenario(baseline="au-2010", changes=changes))
    assert ("income_against_welfare" in {note["code"] for note in result.warnings}) == is_warned
