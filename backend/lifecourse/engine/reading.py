"""What a solved age is worth, and what is chosen, at any states."""

from typing import NamedTuple

import numpy as np

from lifecourse.engine.arrays import Array, Variables
from lifecourse.engine.decision import consumption_of, plan_values
from lifecourse.engine.policy import Policy
from lifecourse.engine.stage import Stage


class Choices(NamedTuple):
    """By place on the menu, then by household. A place past the end of a menu has the lowest value."""

    values: Array
    consumption: Array
    worth: Array
    """By household: the value of the whole menu, before any taste shocks are seen."""


def choices_at(stage: Stage, policy: Policy, states: Variables) -> Choices:
    now = dict(zip(states, np.broadcast_arrays(*map(np.atleast_1d, states.values())), strict=True))
    place = policy.locate(now, len(next(iter(now.values()))))
    values, plans = plan_values(stage, policy, place, now)
    cash = [stage.cash(now | stage.plan_variables(plan)) for plan in plans]
    eaten = np.array([consumption_of(stage, policy, place, *each) for each in zip(plans, cash, strict=True)])
    return Choices(values, eaten, menu_worth(values, stage.taste_shock))


def menu_worth(values: Array, taste_shock: float) -> Array:
    """The expected value of the best plan, from values by place on the menu and by household."""
    best = values.max(axis=0)
    if not taste_shock:
        return np.asarray(best)
    odds = np.exp(np.maximum(values - best, -200 * taste_shock) / taste_shock)
    return np.asarray(best + taste_shock * np.log(odds.sum(axis=0)))
