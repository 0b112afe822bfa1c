"""Backward induction."""

import math
from dataclasses import dataclass

import numpy as np

from lifecourse.engine.arrays import Array, Indices, Singles
from lifecourse.engine.choice import Problem, Scratch, solve_states
from lifecourse.engine.expectation import Scope, by_row, numbered, operators
from lifecourse.engine.mixing import Mix
from lifecourse.engine.stage import Model, Stage
from lifecourse.engine.team import Team


@dataclass(frozen=True)
class Policy:
    """What each plan is worth at one age, and what is consumed under it, by state, wealth node and plan."""

    values: Singles
    consumption: Singles
    cash: Array
    cash_row: Indices


def solve(model: Model, team: Team) -> list[Policy]:
    """A policy for each stage. Nothing is valued after the last."""
    last = model.stages[-1]
    later, field = (last.savings,), np.zeros((1, 2 * len(last.savings)))
    policies = []
    for stage in reversed(model.stages):
        *earlier, final = operators(stage, later, model.quadrature)
        for operator in earlier:
            field = operator.apply(field, team)
        policy, field = _solve_stage(stage, final.mix, field, team)
        later = (*stage.menus, *stage.states, stage.wealth)  # type: ignore[assignment]
        policies.append(policy)
    if not np.isfinite(field).all():
        raise ArithmeticError("Lifetime utility is not finite under these assumptions.")
    return policies[::-1]


def _problem(stage: Stage) -> Problem:
    scope = Scope.of_decision(stage, stage.wealth)
    now, shape = scope.variables(), [len(axis) for axis in scope.axes[:-1]]
    cash = np.array(stage.cash(now), dtype=np.float64, ndmin=len(scope.axes), order="C", copy=None)
    curve, unit = stage.taste(now)
    return Problem(
        available=stage.available.reshape(-1, shape[0]).astype(np.int64),
        cash=cash.reshape(-1, len(stage.wealth)),
        cash_row=numbered(cash.shape[:-1], shape),
        curve=by_row(curve, [*shape, 1]),
        unit=by_row(unit, [*shape, 1], np.float64),
        slope_weights=stage.wealth.slope_weights,
        savings=np.asarray(stage.savings.nodes),
        discount=float(stage.discount),
    )


def _solve_stage(stage: Stage, mix: Mix, source: Array, team: Team) -> tuple[Policy, Array]:
    problem = _problem(stage)
    menus, plans = problem.available.shape
    states, nodes = math.prod(map(len, stage.states)), len(stage.wealth)
    field = np.empty((menus, states, 2 * nodes))
    values, consumption = np.empty((2, states, nodes, plans), dtype=np.float32)

    def work(start: int, stop: int) -> None:
        scratch = Scratch.sized_for(problem)
        solve_states(problem, stage.utility, mix, source, scratch, field, values, consumption, start, stop)

    team.split(states, work)
    policy = Policy(values, consumption, problem.cash, problem.cash_row.reshape(plans, states))
    return policy, field.reshape(menus * states, -1)
