"""What a solved age is worth, and what is chosen, at any states."""

from typing import NamedTuple

import numpy as np
from scipy.special import logsumexp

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
    scale = stage.taste_shock
    return Choices(values, eaten, scale * logsumexp(values / scale, axis=0) if scale else values.max(axis=0))
