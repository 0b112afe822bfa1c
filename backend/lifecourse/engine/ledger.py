"""Sums over simulated households, kept in batches so that any statistic can be given a standard error."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from lifecourse.engine.arrays import Array, Indices, Variables, per_household
from lifecourse.engine.euler import euler_errors
from lifecourse.engine.jit import kernel
from lifecourse.engine.policy import Policy
from lifecourse.engine.simulation import live
from lifecourse.engine.stage import Model, Stage
from lifecourse.engine.team import Team

BATCHES = 200
GROUP = "group"
AT_EDGE = "at_edge"

_BLOCK = 20_000  # Households simulated together: enough to hide Python, few enough to stay in cache.
_CHECKED_HOUSEHOLDS = 100
_CHECKED_EVERY = 7  # Years.


class Ledger(NamedTuple):
    sums: dict[str, Array]
    """Each account by age, group and batch."""
    euler_errors: dict[int, Array]
    """Of a sample of households, at some ages."""


def tally(
    model: Model,
    policies: Sequence[Policy],
    names: Sequence[str],
    groups: int,
    seed: int,
    households: int,
    team: Team,
) -> Ledger:
    """Sums the named accounts. Blocks are fixed, so threads change no bit."""
    names, stages = [*names, AT_EDGE], model.stages
    sums = np.zeros((len(names), len(stages), groups, BATCHES))
    edges = np.arange(BATCHES + 1) * households // BATCHES
    blocks = min(BATCHES, -(-households // _BLOCK))
    # A household with present bias has no ordinary Euler equation, and one about to be surprised misses it.
    checked = [
        at
        for at in range(_CHECKED_EVERY - 1, len(stages) - 1, _CHECKED_EVERY)
        if not stages[at].present_bias and stages[at].foresees_next
    ]
    errors = {}

    def work(start: int, stop: int) -> None:
        for block in range(start, stop):
            first, last = BATCHES * block // blocks, BATCHES * (block + 1) // blocks
            own = edges[first : last + 1] - edges[first]
            for at, (stage, year) in enumerate(live(model, policies, seed, range(edges[first], edges[last]))):
                team.checkpoint()
                members = (per_household(year[GROUP], own[-1]) == np.arange(groups)[:, None]).astype(float)
                year = {**year, AT_EDGE: _at_edge(stage, year)}
                for name, out in zip(names, sums, strict=True):
                    if np.ndim(year[name]) or year[name]:
                        _add(per_household(year[name], own[-1]), members, own, first, out[at])
                if at in checked[block::blocks]:
                    ahead = stages[at + 1], policies[at + 1], model.quadrature
                    errors[stage.age] = euler_errors(stage, *ahead, year, min(_CHECKED_HOUSEHOLDS, own[-1]))

    team.split(blocks, work)
    return Ledger(dict(zip(names, sums, strict=True)), dict(sorted(errors.items())))


def _at_edge(stage: Stage, now: Variables) -> object:
    """Beyond the top of an axis, where decisions are extrapolated."""
    beyond = np.False_
    for axis in (*stage.states, stage.wealth):
        beyond = beyond | (now[axis.name] > axis.nodes[-1] * (1 + 1e-9))
    return beyond


@kernel
def _add(values: Array, members: Array, edges: Indices, first: int, out: Array) -> None:
    for group in range(len(members)):
        for batch in range(len(edges) - 1):
            own, counted = values[edges[batch] : edges[batch + 1]], members[group, edges[batch] :]
            total = 0.0
            for at in range(len(own)):
                total += own[at] * counted[at]
            out[group, first + batch] = total
