"""Sums over simulated households, kept in batches so that any statistic can be given a standard error."""

from collections.abc import Sequence

import numpy as np

from lifecourse.engine.arrays import Array, Indices, Variables, per_household
from lifecourse.engine.jit import kernel
from lifecourse.engine.policy import Policy
from lifecourse.engine.simulation import live
from lifecourse.engine.stage import Model, Stage
from lifecourse.engine.team import Team

BATCHES = 200
GROUP = "group"
AT_EDGE = "at_edge"

_BLOCK = 10_000  # Households simulated together: enough to hide Python, few enough to stay in cache.


def tally(
    model: Model,
    policies: Sequence[Policy],
    names: Sequence[str],
    groups: int,
    seed: int,
    households: int,
    team: Team,
) -> dict[str, Array]:
    """Sums the named accounts by age, `group` and batch. Blocks are fixed, so threads change no bit."""
    names = [*names, AT_EDGE]
    sums = np.zeros((len(names), len(model.stages), groups, BATCHES))
    edges = np.arange(BATCHES + 1) * households // BATCHES
    blocks = min(BATCHES, 2 * -(-households // (2 * _BLOCK)))

    def work(start: int, stop: int) -> None:
        for block in range(start, stop):
            first, last = BATCHES * block // blocks, BATCHES * (block + 1) // blocks
            own = edges[first : last + 1] - edges[first]
            lives = live(model, policies, seed, range(edges[first], edges[last]))
            for at, (stage, year) in enumerate(lives):
                team.checkpoint()
                members = (per_household(year[GROUP], own[-1]) == np.arange(groups)[:, None]).astype(
                    np.float64
                )
                year = {**year, AT_EDGE: _at_edge(stage, year)}
                for name, out in zip(names, sums, strict=True):
                    _add(per_household(year[name], own[-1]), members, own, first, out[at])

    team.split(blocks, work)
    return dict(zip(names, sums, strict=True))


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
