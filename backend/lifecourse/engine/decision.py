"""Reading a policy for households that lie between its nodes.

Each plan is valued at the household's own cash on hand, so a threshold that falls between two nodes still
acts where the law puts it.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from lifecourse.engine.arrays import Array, Indices, Singles, Variables
from lifecourse.engine.axes import WEALTH
from lifecourse.engine.endogenous import WORST
from lifecourse.engine.interpolation import find_cell
from lifecourse.engine.jit import inline, kernel
from lifecourse.engine.solver import Policy
from lifecourse.engine.stage import Stage


class Decision(NamedTuple):
    plan: Indices
    cash: Array
    consumption: Array


def decide(stage: Stage, policy: Policy, now: Variables) -> Decision:
    count = len(now[WEALTH])
    decision = Decision(np.empty(count, dtype=np.int64), np.empty(count), np.empty(count))
    nodes = np.asarray(stage.wealth.nodes)
    for plans, members in _groups(stage, now, count):
        own = {axis.name: now[axis.name][members] for axis in (*stage.states, stage.wealth)}
        offered = {name: column[plans, None] for name, column in stage.plans.items()}
        cash = np.empty((len(plans), len(members)))
        cash[...] = stage.cash(own | offered)
        corners, weights = _corners(stage, own)
        tables = (policy.values, policy.consumption, policy.cash, policy.cash_row)
        limit = float(stage.savings.nodes[0])
        _decide(*tables, nodes, limit, plans, corners, weights, own[WEALTH], cash, members, decision)
    return decision


def _groups(stage: Stage, now: Variables, count: int) -> Iterator[tuple[Indices, Indices]]:
    """Each set of plans that is on offer, with the households that it is offered to."""
    menu = np.zeros(count, dtype=np.int64)
    for axis in stage.menus:
        menu = menu * len(axis) + (now[axis.name] - axis.nodes[0])
    available = stage.available.reshape(-1, stage.available.shape[-1])
    keys = [row.tobytes() for row in available]
    first_alike = np.array([keys.index(key) for key in keys])
    group = first_alike[menu]
    for kind in sorted(set(first_alike)):
        if len(members := np.flatnonzero(group == kind)):
            yield np.flatnonzero(available[kind]), members


def _corners(stage: Stage, own: Variables) -> tuple[Indices, Array]:
    """The states around each household, with linear weights."""
    shape = (len(own[WEALTH]), math.prod(1 if axis.is_discrete else 2 for axis in stage.states))
    corners, weights = np.zeros(shape, dtype=np.int64), np.ones(shape)
    filled = 1
    for axis in stage.states:
        if axis.is_discrete:
            corners *= len(axis)
            corners += own[axis.name][:, None] - axis.nodes[0]
        else:
            _divide(np.asarray(axis.nodes), own[axis.name], filled, corners, weights)
            filled *= 2
    return corners, weights


@kernel
def _divide(nodes: Array, targets: Array, filled: int, corners: Indices, weights: Array) -> None:
    """Divides each of the first `filled` corners between two nodes of one more axis."""
    for at in range(len(targets)):
        cell = find_cell(nodes, targets[at])
        share = min(max((targets[at] - nodes[cell]) / (nodes[cell + 1] - nodes[cell]), 0.0), 1.0)
        for corner in range(filled):
            state, weight = corners[at, corner] * len(nodes) + cell, weights[at, corner]
            corners[at, corner], weights[at, corner] = state, weight * (1 - share)
            corners[at, filled + corner], weights[at, filled + corner] = state + 1, weight * share


@kernel
def _decide(
    values: Singles,
    consumption: Singles,
    node_cash: Array,
    cash_row: Indices,
    nodes: Array,
    limit: float,
    plans: Indices,
    corners: Indices,
    weights: Array,
    wealth: Array,
    cash: Array,
    members: Indices,
    decision: Decision,
) -> None:
    for at in range(len(members)):
        own_cell = find_cell(nodes, wealth[at])
        states, shares = corners[at], weights[at]
        best, best_slot, best_cell, best_share = WORST, 0, 0, 0.0
        for slot in range(len(plans)):
            plan = plans[slot]
            cell, share = _place(node_cash, cash_row[plan], states, shares, own_cell, cash[slot, at])
            value = _read(values, states, shares, cell, share, plan)
            if value > best:
                best, best_slot, best_cell, best_share = value, slot, cell, share
        plan, amount, household = plans[best_slot], cash[best_slot, at], members[at]
        wanted = _read(consumption, states, shares, best_cell, best_share, plan)
        decision.plan[household], decision.cash[household] = plan, amount
        decision.consumption[household] = max(min(wanted, amount - limit), 0.0)


@inline
def _cash_at(node_cash: Array, rows: Indices, states: Indices, shares: Array, node: int) -> float:
    total = 0.0
    for corner in range(len(states)):
        total += shares[corner] * node_cash[np.uint64(rows[np.uint64(states[corner])]), np.uint64(node)]
    return total


@inline
def _place(
    node_cash: Array, rows: Indices, states: Indices, shares: Array, cell: int, cash: float
) -> tuple[int, float]:
    """The cell in which a plan gives this much cash, and the share of the way across it."""
    low = _cash_at(node_cash, rows, states, shares, cell)
    high = _cash_at(node_cash, rows, states, shares, cell + 1)
    while cash < low and cell > 0:
        cell, high = cell - 1, low
        low = _cash_at(node_cash, rows, states, shares, cell)
    while cash > high and cell < node_cash.shape[1] - 2:
        cell, low = cell + 1, high
        high = _cash_at(node_cash, rows, states, shares, cell + 1)
    return cell, (cash - low) / (high - low) if high > low else 0.0


@inline
def _read(table: Singles, states: Indices, shares: Array, cell: int, share: float, plan: int) -> float:
    low, high = 0.0, 0.0
    for corner in range(len(states)):
        state = np.uint64(states[corner])
        low += shares[corner] * table[state, np.uint64(cell), np.uint64(plan)]
        high += shares[corner] * table[state, np.uint64(cell + 1), np.uint64(plan)]
    return low + share * (high - low)
