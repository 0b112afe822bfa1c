"""The kernel that solves every plan at every state, and takes the best of each menu."""

from typing import NamedTuple

import numpy as np

from lifecourse.engine.arrays import Array, Indices, Singles
from lifecourse.engine.endogenous import CONSUMPTION, MARGINAL, VALUE, WORST, consume
from lifecourse.engine.interpolation import slope_at
from lifecourse.engine.jit import inline, kernel
from lifecourse.engine.mixing import Mix, mix_row
from lifecourse.engine.utility import Utility


class Problem(NamedTuple):
    """One age as arrays. A *row* is a plan and a state other than wealth, with the plan outermost."""

    available: Indices  # 1 or 0, by menu and plan.
    cash: Array  # By `cash_row` and wealth node.
    cash_row: Indices
    curve: Indices  # By row.
    unit: Array  # By row.
    slope_weights: Array  # Of the wealth axis.
    savings: Array
    discount: float


class Scratch(NamedTuple):
    future: Array
    points: Array
    cash: Array
    order: Indices
    best: Array
    by_plan: Array

    @classmethod
    def sized_for(cls, problem: Problem) -> "Scratch":
        plans, nodes, saved = problem.available.shape[1], problem.cash.shape[1], len(problem.savings)
        order = np.empty(nodes, dtype=np.int64)
        by_plan = np.empty((plans, 3, nodes))
        return cls(
            np.empty(2 * saved), np.empty(saved), np.empty(nodes), order, np.empty((3, nodes)), by_plan
        )


@kernel
def solve_states(
    problem: Problem,
    utility: Utility,
    mix: Mix,
    source: Array,
    scratch: Scratch,
    field: Array,
    values: Singles,
    consumption: Singles,
    start: int,
    stop: int,
) -> None:
    """Fills `field` by menu and state, and each plan's `values` and `consumption` by state and node."""
    states, nodes, plans = values.shape
    future, by_plan = scratch.future, scratch.by_plan
    for state in range(start, stop):
        for plan in range(plans):
            row = plan * states + state
            mix_row(mix, source, row, 0, future)
            for at in range(len(future)):
                future[at] *= problem.discount
            cash, best = problem.cash[problem.cash_row[row]], scratch.best
            _sort(cash, scratch.cash, scratch.order)
            curve, unit = np.uint64(problem.curve[row]), problem.unit[row]
            consume(utility, curve, unit, problem.savings, future, scratch.cash, scratch.points, best)
            for at in range(nodes):
                node = np.uint64(scratch.order[at])
                by_plan[plan, VALUE, node] = best[VALUE, at]
                by_plan[plan, MARGINAL, node] = best[MARGINAL, at] * slope_at(
                    problem.slope_weights, cash, node
                )
                by_plan[plan, CONSUMPTION, node] = best[CONSUMPTION, at]
        for node in range(nodes):
            for plan in range(plans):
                values[state, node, plan] = by_plan[plan, VALUE, node]
                consumption[state, node, plan] = by_plan[plan, CONSUMPTION, node]
        for menu in range(len(problem.available)):
            _take_best(problem.available[menu], by_plan, field[menu, state])


@inline
def _sort(cash: Array, ascending: Array, order: Indices) -> None:
    """By insertion: cash rises with wealth everywhere but at the cliff of a means test."""
    for node in range(len(cash)):
        at = node
        while at > 0 and ascending[np.uint64(at - 1)] > cash[node]:
            ascending[at], order[at] = ascending[at - 1], order[at - 1]
            at -= 1
        ascending[np.uint64(at)], order[np.uint64(at)] = cash[node], node


@inline
def _take_best(available: Indices, by_plan: Array, out: Array) -> None:
    nodes = by_plan.shape[2]
    value, marginal = out[:nodes], out[nodes:]
    for node in range(nodes):
        value[node], marginal[node] = WORST, 0.0
    for plan in range(len(available)):
        if available[plan]:
            for node in range(nodes):
                offered, slope, kept = (
                    by_plan[plan, VALUE, node],
                    by_plan[plan, MARGINAL, node],
                    marginal[node],
                )
                marginal[node] = slope if offered > value[node] else kept
                value[node] = max(offered, value[node])
