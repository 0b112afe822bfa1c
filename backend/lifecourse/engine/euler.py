"""How far simulated households are from their Euler equation.

Each household's next year is worked out afresh in every outcome, from the laws and next year's policy. None
of the solver's expectations is used.
"""

from typing import Any

import numpy as np

from lifecourse.engine.arrays import Array, Variables, spread
from lifecourse.engine.axes import WEALTH
from lifecourse.engine.decision import choose, consumption_of, plan_values, probabilities
from lifecourse.engine.luck import Outcomes
from lifecourse.engine.policy import Policy
from lifecourse.engine.stage import Stage
from lifecourse.engine.utility import amounts_with, marginals

_NUDGE = 1e-6  # Of consumption, for the return on one more unit saved.
_CORNER = 0.01  # Of consumption. So near the credit limit or a kink, the equation is an inequality.


def euler_errors(
    stage: Stage,
    following: Stage,
    policy: Policy,
    quadrature: tuple[Array, Array],
    year: Variables,
    count: int,
) -> Array:
    """For the first households of a year, the gap from the consumption that the equation implies, as a share.

    `policy` is the following stage's. Households at a corner are left out.
    """
    names = [*stage.plans, *(axis.name for axis in (*stage.menus, *stage.states)), "cash", "consumption"]
    now: dict[str, Any] = {name: year[name][:count] if np.ndim(year[name]) else year[name] for name in names}
    consumption, taste = now["consumption"], stage.taste(now)
    saved, nudge = now["cash"] - consumption, _NUDGE * consumption + 1e-12

    luck = Outcomes(2, quadrature)
    now[WEALTH] = np.stack([saved, saved + nudge])
    for event in stage.events:
        for change in event:
            now |= change.law(now, luck)
    if any(np.shape(now[axis.name])[-2:-1] == (2,) for axis in (*following.menus, *following.states)):
        return np.empty(0)  # Saving also buys another state, whose worth next year's consumption cannot show.
    shape = (*luck.weight.shape[:-2], 1, count)
    possible = np.flatnonzero(chance := spread(luck.weight, shape))
    wealth = np.broadcast_to(now[WEALTH], (*shape[:-2], 2, count))
    now[WEALTH], now["richer"] = wealth[..., :1, :], wealth[..., 1:, :]
    kinds = {axis.name: axis.nodes.dtype for axis in (*following.menus, *policy.axes)} | {
        "richer": np.float64
    }
    later = {name: spread(now[name], shape, kind)[possible] for name, kind in kinds.items()}

    gain = np.bincount(possible % count, chance[possible] * _gain(following, policy, later), count)
    wanted = stage.discount * taste.patience * gain / nudge
    if stage.legacy is not None:
        wanted = wanted + stage.legacy(saved)[1]
    implied = amounts_with(stage.utility, taste.curve, taste.unit, wanted)
    nodes = stage.savings.nodes
    corners = np.append(nodes[1:][np.diff(nodes) == 0], nodes[0])
    inside = np.abs(saved[:, None] - corners).min(axis=1) > _CORNER * consumption
    inside &= consumption > 0
    return np.asarray(np.abs(implied[inside] / consumption[inside] - 1))


def _gain(stage: Stage, policy: Policy, now: dict[str, Any]) -> Array:
    """The utility of starting the year `richer`, by the envelope theorem."""
    count = len(now[WEALTH])
    place = policy.locate(now, count)
    if stage.taste_shock:
        values, plans = plan_values(stage, policy, place, now)
        chances = probabilities(values, stage.taste_shock)
    else:
        chances, plans = np.ones((1, count)), choose(stage, policy, place, now, None)[None]
    total = np.zeros(count)
    for chance, plan in zip(chances, plans, strict=True):
        own = now | stage.plan_variables(plan)
        cash, taste = stage.cash(own), stage.taste(own)
        marginal = marginals(
            stage.utility, taste.curve, taste.unit, consumption_of(stage, policy, place, plan, cash)
        )
        total += chance * marginal * (stage.cash(own | {WEALTH: now["richer"]}) - cash)
    return total
