"""The retirement model against two other solvers, which `make bench` installs."""

import time
from collections.abc import Callable, Iterator
from functools import partial
from itertools import product

import numpy as np

from benchmarks.measuring import Measured, alternate
from lifecourse.engine.control import Control
from lifecourse.engine.policy import Policy
from lifecourse.engine.reading import choices_at
from lifecourse.engine.solver import solve
from lifecourse.engine.team import Team
from lifecourse.models.textbook.retirement import Retirement
from tests.support.textbook import with_shocks

_POINTS = list(product((0, 5, 10, 15, 20, 23), (False, True), (1.0, 3.0, 8.0, 15.0, 25.0, 35.0, 45.0)))


def _solve(nodes: int) -> tuple[Retirement, list[Policy]]:
    with Team(Control(1)) as team:
        model = with_shocks(nodes)
        return model, solve(model, team)


def _ours(nodes: int) -> np.ndarray:
    model, policies = _solve(nodes)
    return np.array(
        [
            choices_at(model.stages[at], policies[at], {"retired": 0, "wealth": wealth}).consumption[
                int(works), 0
            ]
            for at, works, wealth in _POINTS
        ]
    )


def _theirs(consumption: Callable[[int, bool, bool, float], float]) -> np.ndarray:
    return np.array([consumption(at, False, works, wealth) for at, works, wealth in _POINTS])


def peers() -> Iterator[Measured]:
    """Our time includes building the model. A peer's is its solve alone, on 500 nodes.

    Accuracy is the largest error in consumption, against consav on 5,000 nodes.
    """
    from benchmarks.peers import with_consav, with_dcegm

    truth = _theirs(with_consav.Solver(5000).consumption)
    errors = {nodes: np.abs(_ours(nodes) / truth - 1).max() for nodes in range(100, 1501, 50)}
    for name, module, target in (("a loop on consav's kernels", with_consav, 5), ("dcegm", with_dcegm, 25)):
        peer = module.Solver(500)
        error = np.abs(_theirs(peer.consumption) / truth - 1).max()
        nodes = min(nodes for nodes, own in errors.items() if own <= error)
        ours, theirs = alternate(partial(_solve, nodes), peer.solve, rounds=31, clock=time.process_time)
        yield Measured(f"Retirement model against {name}", theirs / ours, "times", at_least=target)
        yield Measured(f"  theirs, on 500 nodes, with an error of {error:.1e}", 1000 * theirs, "CPU ms")
        yield Measured(
            f"  ours, on {nodes} nodes, with an error of {errors[nodes]:.1e}", 1000 * ours, "CPU ms"
        )
