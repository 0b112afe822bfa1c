"""What the tests of the optional features share."""

import numpy as np
from numpy.testing import assert_allclose

from lifecourse.engine.control import Control
from lifecourse.engine.decision import choose, consumption_of
from lifecourse.engine.solver import solve
from lifecourse.engine.team import Team
from tests.support.lives import economy, lives

TAXES = ("income_tax", "prsi", "health_levy")
BENEFITS = (
    "pension_relief",
    "jobseekers_allowance",
    "one_parent_payment",
    "child_benefit",
    "family_income_supplement",
    "state_pension",
)
NO_TAX_OR_PENSION = {"state_pension.weekly_rate": 0, "income_tax.rate_scale": 0}


def isoelastic(aversion):
    """At an elasticity of 1 and a price of 1, a retiree's index is the square root of consumption."""
    return {
        "preferences.substitution": 1,
        "preferences.leisure_price_single": 1,
        "preferences.risk_aversion": 2 * aversion - 1,
    }


def irish_lives(changes, households=1000):
    return lives(economy("ie-2005", changes), households)


def retirees(changes, from_age, wealth):
    """By age, the plan, cash and consumption of single people with this wealth and no annuity."""
    model = economy("ie-2005", changes, "fine")
    with Team(Control(threads=1)) as team:
        policies = solve(model, team, from_age=from_age)
    now = {"couple": np.zeros(len(wealth), int), "annuity": 0.0, "wealth": np.array(wealth, float)}
    found = {}
    for stage, policy in zip(model.stages[from_age - 20 :], policies, strict=True):
        place = policy.locate(now, len(wealth))
        plan = choose(stage, policy, place, now, None)
        year = now | stage.plan_variables(plan)
        year["cash"] = stage.cash(year)
        found[stage.age] = year | {"consumption": consumption_of(stage, policy, place, plan, year["cash"])}
    return found


def income(now):
    """From its parts."""
    received = now["earnings"] + now["interest"] + now["annuity"] + now.get("excess_return", 0)
    paid = now["contribution"] + now["debt_interest"] + now.get("housing_costs", 0)
    return received - paid + sum(now[name] for name in BENEFITS) - sum(now[name] for name in TAXES)


def saved(now):
    return now["wealth"] + income(now) - now["consumption"]


def mean(life, name, ages):
    return np.mean([life[age][name] for age in ages])


def assert_same_lives(life, other):
    """Policies are stored in single precision, so rounding is about a millionth of an amount."""
    for age, now in life.items():
        for name in ("earnings", "consumption", "wealth", "pension_wealth", *TAXES, *BENEFITS):
            assert_allclose(other[age][name], now[name], rtol=1e-5, atol=1, err_msg=f"{name} at {age}")
