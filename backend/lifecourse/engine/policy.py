"""A solved age, and where households lie among its nodes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from lifecourse.engine.arrays import Array, Indices, Singles, Variables, per_household
from lifecourse.engine.axes import Axis
from lifecourse.engine.finding import Finder, find_cell
from lifecourse.engine.jit import kernel


class Tables(NamedTuple):
    """A policy's arrays, flattened. Each corner of a cell of states is an offset from its lowest."""

    values: Singles
    consumption: Singles
    corners: tuple[int, ...]
    plans: int
    cash: Array
    cash_corners: tuple[int, ...]
    cash_plan_step: int
    nodes: int


class Place(NamedTuple):
    """For each household, the lowest corner of its cell and its shares of the way across."""

    origin: Indices
    cash_origin: Indices
    cell: Indices  # Of wealth, which the origins leave out.
    shares: Array  # By continuous axis, wealth last.


@dataclass(frozen=True)
class Policy:
    axes: Sequence[Axis]
    """The states, wealth last."""
    values: Singles
    """What each plan is worth, by each axis and then by plan."""
    consumption: Singles
    cash: Array
    """By plan and then by each axis. A dimension on which cash does not depend has length 1."""

    @cached_property
    def _steps(self) -> list[tuple[int, int]]:
        """How far one node along each axis is, in `values` and in `cash`."""
        return [
            (math.prod(self.values.shape[at + 1 :]), _step(self.cash, at + 1)) for at in range(len(self.axes))
        ]

    @cached_property
    def tables(self) -> Tables:
        corners = np.zeros((1, 2), dtype=np.int64)
        for axis, steps in zip(self.axes[:-1], self._steps, strict=False):
            if not axis.is_discrete:
                corners = np.concatenate([corners, corners + steps])
        own, of_cash = map(tuple, corners.T.tolist())
        flat = (self.values.reshape(-1), self.consumption.reshape(-1))
        plans, nodes = self.values.shape[-1], len(self.axes[-1])
        return Tables(*flat, own, plans, self.cash.reshape(-1), of_cash, _step(self.cash, 0), nodes)

    @cached_property
    def slack(self) -> Array:
        """How far true cash can be from interpolated cash in each cell, as a share of the cell's rise."""
        slack = np.zeros(self.cash.shape)
        for at, axis in enumerate(self.axes, start=1):
            if not axis.is_discrete and self.cash.shape[at] > 1:
                shape = (math.prod(self.cash.shape[:at]), len(axis), -1)
                _add_bends(np.asarray(axis.nodes), self.cash.reshape(shape), slack.reshape(shape))
        slack[..., :-1] /= np.maximum(np.abs(np.diff(self.cash)), 1e-9)
        return slack.reshape(-1)

    def locate(self, now: Variables, count: int) -> Place:
        origin, cash_origin = np.zeros((2, count), dtype=np.int64)
        shares = np.empty((sum(not axis.is_discrete for axis in self.axes), count))
        place, rows = Place(origin, cash_origin, np.empty(count, dtype=np.int64), shares), iter(shares)
        for axis, (step, cash_step) in zip(self.axes, [*self._steps[:-1], (0, 0)], strict=True):
            if axis.is_discrete:
                origin += step * (node := now[axis.name] - axis.nodes[0])
                cash_origin += cash_step * node
            else:
                _locate(axis.finder, per_household(now[axis.name], count), step, cash_step, place, next(rows))
        return place


def _step(array: Array, dimension: int) -> int:
    return math.prod(array.shape[dimension + 1 :]) if array.shape[dimension] > 1 else 0


@kernel
def _locate(finder: Finder, targets: Array, step: int, cash_step: int, place: Place, shares: Array) -> None:
    nodes = finder.nodes
    for at in range(len(targets)):
        cell = find_cell(finder, targets[at])
        low, high = nodes[np.uint64(cell)], nodes[np.uint64(cell + 1)]
        shares[at] = min(max((targets[at] - low) / (high - low), 0.0), 1.0)
        place.cell[at] = cell
        place.origin[at] += step * cell
        place.cash_origin[at] += cash_step * cell


@kernel
def _add_bends(nodes: Array, cash: Array, slack: Array) -> None:
    """A kink or a cliff inside a cell turns the slope at its two ends, by at least twice what it hides."""
    for outer in range(len(cash)):
        for node in range(1, len(nodes) - 1):
            left, right = nodes[node] - nodes[node - 1], nodes[node + 1] - nodes[node]
            if left == 0 or right == 0:
                continue
            for inner in range(cash.shape[2]):
                here = cash[outer, node, inner]
                bend = abs(
                    (cash[outer, node + 1, inner] - here) / right
                    - (here - cash[outer, node - 1, inner]) / left
                )
                slack[outer, node - 1, inner] += bend * left / 2
                slack[outer, node, inner] += bend * right / 2
