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
_CHECKED_EVERY = 9  # Years.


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
    stages = model.stages
    sums = np.zeros((len(stages), BATCHES, len(names) + 1, groups))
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
                group, *amounts = (_floats(year[name]) for name in (GROUP, *names))
                amounts.append(_at_edge(stage, year, own[-1]))
                _add(tuple(amounts), group, own, np.empty((groups, own[1] + 1)), sums[at, first:last])
                if at in checked[block::blocks]:
                    ahead = stages[at + 1], policies[at + 1], model.quadrature
                    errors[stage.age] = euler_errors(stage, *ahead, year, min(_CHECKED_HOUSEHOLDS, own[-1]))

    team.split(blocks, work)
    return Ledger(
        dict(zip([*names, AT_EDGE], sums.transpose(2, 0, 3, 1).copy(), strict=True)),
        dict(sorted(errors.items())),
    )


def _floats(values: object) -> Array:
    """One for each household, or one for all."""
    return np.ascontiguousarray(values, dtype=np.float64)


def _at_edge(stage: Stage, now: Variables, count: int) -> Array:
    """Beyond the top of an axis, where decisions are extrapolated."""
    beyond = np.zeros(1)
    for axis in (*stage.states, stage.wealth):
        if np.max(now[axis.name]) > (top := axis.nodes[-1] * (1 + 1e-9)):
            beyond = np.maximum(beyond, per_household(now[axis.name] > top, count))
    return beyond


@kernel
def _add(amounts: tuple[Array, ...], group: Array, edges: Indices, members: Array, out: Array) -> None:
    """Fills `out` by batch, amount and group. One call for all amounts lets threads share the GIL."""
    for batch in range(len(edges) - 1):
        start, count = edges[batch], edges[batch + 1] - edges[batch]
        for each in range(len(members)):
            counted, size = members[each], 0.0
            for at in range(count):
                counted[at] = group[np.uint64(start + at) if len(group) > 1 else np.uint64(0)] == each
                size += counted[at]
            for name in range(len(amounts)):
                total = 0.0
                if len(amounts[name]) == 1:
                    total = size * amounts[name][0]
                else:
                    own = amounts[name][start:]
                    for at in range(count):
                        total += own[at] * counted[at]
                out[batch, name, each] = total
