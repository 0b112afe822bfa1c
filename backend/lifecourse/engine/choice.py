"""The kernel that solves every plan at every state, and takes the best of each menu."""

from typing import NamedTuple

import numpy as np

from lifecourse.engine.arrays import Array, Indices, Singles
from lifecourse.engine.endogenous import CONSUMPTION, MARGINAL, SCRATCH_ROWS, VALUE, consume
from lifecourse.engine.interpolation import slope_at
from lifecourse.engine.jit import inline, kernel
from lifecourse.engine.mixing import Mix, mix_row
from lifecourse.engine.utility import Utility


class Cash(NamedTuple):
    """Cash on hand by row and wealth node. It rises with wealth everywhere but at a means test's cliff."""

    ascending: Array
    node: Indices  # Where each ascending amount belongs. The first is -1 in a row that needed no sorting.
    slope: Array

    @classmethod
    def of(cls, cash: Array, slope_weights: Array) -> "Cash":
        prepared = cls(np.empty(cash.shape), np.empty(cash.shape, dtype=np.int64), np.empty(cash.shape))
        _prepare(cash, slope_weights, prepared)
        return prepared


class Problem(NamedTuple):
    """One age as arrays. A *row* is a plan and a state other than wealth, with the plan outermost."""

    lengths: Indices  # How many plans each menu has.
    listed: Indices  # By menu.
    cash: Cash
    cash_row: Indices
    curve: Indices  # By row.
    unit: Array  # By row.
    savings: Array


class Scratch(NamedTuple):
    future: Array
    segments: Array
    spare: Array
    by_plan: Array

    @classmethod
    def sized_for(cls, problem: Problem, plans: int) -> "Scratch":
        nodes, saved = problem.cash.slope.shape[1], len(problem.savings)
        return cls(
            np.empty(2 * saved), np.empty((SCRATCH_ROWS, saved)), np.empty(nodes), np.empty((plans, 3, nodes))
        )


@kernel
def _prepare(cash: Array, slope_weights: Array, out: Cash) -> None:
    for row in range(len(cash)):
        given, ascending, nodes = cash[row], out.ascending[row], out.node[row]
        falls = 0
        for node in range(len(given)):
            ascending[node], out.slope[row, node] = given[node], slope_at(slope_weights, given, node)
        for node in range(1, len(given)):
            falls += given[node] < given[node - 1]
        nodes[0] = -1
        for node in range(len(given) if falls else 0):
            at = node
            while at > 0 and ascending[at - 1] > given[node]:
                ascending[at], nodes[at] = ascending[at - 1], nodes[at - 1]
                at -= 1
            ascending[at], nodes[at] = given[node], node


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
    future, by_plan, cash = scratch.future, scratch.by_plan, problem.cash
    for state in range(start, stop):
        for plan in range(plans):
            row = plan * states + state
            own, best = problem.cash_row[row], by_plan[plan]
            mix_row(mix, source, row, 0, future)
            curve, unit = np.uint64(problem.curve[row]), problem.unit[row]
            consume(
                utility, curve, unit, problem.savings, future, cash.ascending[own], scratch.segments, best
            )
            if cash.node[own, 0] >= 0:
                _unsort(best, cash.node[own], scratch.spare)
            marginal, slope = best[MARGINAL], cash.slope[own]
            for node in range(nodes):
                marginal[node] *= slope[node]
        for node in range(nodes):
            for plan in range(plans):
                values[state, node, plan] = by_plan[plan, VALUE, node]
                consumption[state, node, plan] = by_plan[plan, CONSUMPTION, node]
        for menu in range(len(problem.listed)):
            _take_best(problem.listed[menu, : problem.lengths[menu]], by_plan, field[menu, state])


@inline
def _unsort(best: Array, nodes: Indices, spare: Array) -> None:
    for row in range(len(best)):
        for at in range(len(nodes)):
            spare[nodes[at]] = best[row, at]
        for at in range(len(nodes)):
            best[row, at] = spare[at]


@inline
def _take_best(plans: Indices, by_plan: Array, out: Array) -> None:
    nodes = by_plan.shape[2]
    value, marginal, first = out[:nodes], out[nodes:], by_plan[plans[0]]
    for node in range(nodes):
        value[node], marginal[node] = first[VALUE, node], first[MARGINAL, node]
    for slot in range(1, len(plans)):
        plan = by_plan[plans[slot]]
        for node in range(nodes):
            offered, slope, kept = plan[VALUE, node], plan[MARGINAL, node], marginal[node]
            marginal[node] = slope if offered > value[node] else kept
            value[node] = max(offered, value[node])
