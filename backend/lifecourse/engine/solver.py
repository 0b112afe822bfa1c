"""Backward induction."""

import math

import numpy as np

from lifecourse.engine.arrays import Array
from lifecourse.engine.axes import Axis
from lifecourse.engine.choice import Cash, Problem, Scratch, solve_states
from lifecourse.engine.expectation import Scope, by_row, numbered, operators
from lifecourse.engine.mixing import Mix
from lifecourse.engine.policy import Policy
from lifecourse.engine.stage import Model, Stage
from lifecourse.engine.team import Team


def solve(model: Model, team: Team) -> list[Policy]:
    """A policy for each stage. Nothing is valued after the last."""
    last = model.stages[-1]
    later: tuple[Axis, ...] = (last.savings,)
    field = np.zeros((1, 2 * len(last.savings)))
    policies = []
    for stage in reversed(model.stages):
        *earlier, final = operators(stage, later, model.quadrature)
        for operator in earlier:
            field = operator.apply(field, team)
        policy, field = _solve_stage(stage, final.mix, field, team)
        later = (*stage.menus, *stage.states, stage.wealth)
        policies.append(policy)
    if not np.isfinite(field).all():
        raise ArithmeticError("Lifetime utility is not finite under these assumptions.")
    return policies[::-1]


def _solve_stage(stage: Stage, mix: Mix, source: Array, team: Team) -> tuple[Policy, Array]:
    scope = Scope.of_decision(stage, stage.wealth)
    now = scope.variables()
    plans, *shape, nodes = map(len, scope.axes)
    cash = np.array(stage.cash(now), dtype=np.float64, ndmin=len(scope.axes), order="C", copy=None)
    curve, unit = stage.taste(now)
    problem = Problem(
        *stage.listed_plans,
        cash=Cash.of(cash.reshape(-1, nodes), stage.wealth.slope_weights),
        cash_row=numbered(cash.shape[:-1], (plans, *shape)),
        curve=by_row(curve, (plans, *shape, 1)),
        unit=by_row(unit, (plans, *shape, 1), np.float64),
        savings=np.asarray(stage.savings.nodes),
    )
    mix = mix._replace(weights=mix.weights * stage.discount)
    states = math.prod(shape)
    field = np.empty((len(problem.listed), states, 2 * nodes))
    tables = np.empty((2, *shape, nodes, plans), dtype=np.float32)
    values, consumption = tables.reshape(2, states, nodes, plans)

    def work(start: int, stop: int) -> None:
        scratch = Scratch.sized_for(problem, plans)
        solve_states(problem, stage.utility, mix, source, scratch, field, values, consumption, start, stop)

    team.split(states, work)
    return Policy(scope.axes[1:], tables[0], tables[1], cash), field.reshape(-1, 2 * nodes)
