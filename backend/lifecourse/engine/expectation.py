"""Turns a stage's events into operators that carry next year's value back to this year's decision."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from lifecourse.engine.arrays import Array, Indices
from lifecourse.engine.axes import WEALTH, Axis, discrete_axis
from lifecourse.engine.interpolation import stencil
from lifecourse.engine.mixing import Mix, Move, merge_terms, mix_rows, move_rows
from lifecourse.engine.stage import Event, Stage
from lifecourse.engine.team import Team

PLAN = "plan"


@dataclass(frozen=True)
class Scope:
    """The variables that exist at one moment of the year. A plan's columns lie along the plan axis."""

    axes: tuple[Axis, ...]  # The plan comes first and wealth last.
    columns: Mapping[str, Any]

    @classmethod
    def of_decision(cls, stage: Stage, wealth: Axis) -> "Scope":
        return cls((discrete_axis(PLAN, stage.available.shape[-1]), *stage.states, wealth), stage.plans)

    def variables(self) -> dict[str, Any]:
        """Each axis's nodes, along a dimension of its own."""
        rank = len(self.axes)
        found = {name: _along(column, 0, rank) for name, column in self.columns.items()}
        return found | {axis.name: _along(axis.nodes, at, rank) for at, axis in enumerate(self.axes)}

    def after(self, event: Event) -> "Scope":
        """A changed axis keeps its place. New discrete axes lead, so the long runs of memory stay whole."""
        new = {axis.name: axis for change in event for axis in change.axes}
        plan, *middle, wealth = [new.pop(axis.name, axis) for axis in self.axes]
        leading = [axis for axis in new.values() if axis.is_discrete]
        trailing = [axis for axis in new.values() if not axis.is_discrete]
        return Scope((plan, *leading, *middle, *trailing, wealth), self.columns)


def _along(values: Any, position: int, rank: int) -> Any:
    return values.reshape((1,) * position + (-1,) + (1,) * (rank - position - 1))


class _Outcomes:
    """The solver's luck: each source of chance adds a leading dimension that lists its outcomes."""

    def __init__(self, rank: int, quadrature: tuple[Array, Array]) -> None:
        self.weight: Array = np.ones((1,) * rank)
        self._quadrature = quadrature

    def normal(self, purpose: str) -> Array:
        nodes, weights = (_along(values, 0, self.weight.ndim + 1) for values in self._quadrature)
        self.weight = self.weight * weights
        return np.asarray(nodes)

    def pick(self, purpose: str, chances: Sequence[Any]) -> Indices:
        self.weight = np.stack(np.broadcast_arrays(*(self.weight * chance for chance in chances)))
        return np.asarray(_along(np.arange(len(chances)), 0, self.weight.ndim))


@dataclass(frozen=True)
class Operator:
    """The expectation over one event. Its result varies over `axes`, of which wealth is the last."""

    axes: tuple[Axis, ...]
    mix: Mix
    move: Move | None
    run: int
    """How many neighbouring curves the event treats alike, and the kernel takes as one row."""

    def apply(self, field: Array, team: Team) -> Array:
        source = field.reshape(-1, self.run * field.shape[-1])
        rows = len(self.mix.origin)
        out = np.empty((rows, self.run * 2 * len(self.axes[-1])))

        def work(start: int, stop: int) -> None:
            if self.move is None:
                mix_rows(self.mix, source, out, start, stop)
            else:
                move_rows(self.mix, self.move, source, np.empty(source.shape[1]), out, start, stop)

        team.split(rows, work)
        return out.reshape(rows * self.run, -1)


def operators(stage: Stage, later: Sequence[Axis], quadrature: tuple[Array, Array]) -> Iterator[Operator]:
    """From a field over next year's axes, back through each event.

    The last operator has a row for every plan and state and leaves wealth alone. It is not meant to be
    applied: the solver mixes each of its rows as it needs it, which saves the largest array.
    """
    events = list(stage.events)
    if not events or any(axis.name == WEALTH for change in events[0] for axis in change.axes):
        events.insert(0, ())
    scopes = [Scope.of_decision(stage, stage.savings)]
    for event in events[:-1]:
        scopes.append(scopes[-1].after(event))
    for position in reversed(range(len(events))):
        operator = _operator(events[position], scopes[position], later, quadrature, whole=position == 0)
        later = operator.axes
        yield operator


def _operator(
    event: Event, scope: Scope, later: Sequence[Axis], quadrature: tuple[Array, Array], *, whole: bool
) -> Operator:
    rank = len(scope.axes)
    now, luck = scope.variables(), _Outcomes(rank, quadrature)
    for change in event:
        now |= change.law(now, luck)
    changed = {axis.name for change in event for axis in change.axes}
    places = {axis.name: at for at, axis in enumerate(scope.axes)}
    for axis in later:
        if axis.name not in changed and not np.array_equal(axis.nodes, scope.axes[places[axis.name]].nodes):
            raise ValueError(f"No event carries {axis.name} to its next axis.")

    # Sum over every outcome and over the nodes around every target.
    strides = {axis.name: math.prod(map(len, later[at + 1 : -1])) for at, axis in enumerate(later[:-1])}
    weights = luck.weight[..., None]
    offsets = np.zeros_like(weights, dtype=np.int64, shape=(1,) * weights.ndim)
    for axis in later[:-1]:
        if axis.name in changed:
            first, shares = stencil(axis, now[axis.name])
            nodes = (first[..., None] + np.arange(shares.shape[-1])) * strides[axis.name]
            offsets, weights = _by_term(np.add, offsets, nodes), _by_term(np.multiply, weights, shares)
    shape = np.broadcast_shapes(offsets.shape, weights.shape)
    if shape[-2] > 1:
        raise ValueError("Only wealth may depend on wealth.")

    # The result varies over the axes that pass through, and those that the event reads.
    kept = {places[axis.name]: strides[axis.name] for axis in later[:-1] if axis.name not in changed}
    chance_rank = len(shape) - 1 - rank
    recipe_shape = shape[chance_rank:-2]
    targets = np.array(now[WEALTH], dtype=np.float64, ndmin=len(shape) - 1) if WEALTH in changed else None
    route_shape = (1,) * (rank - 1) if targets is None else targets.shape[chance_rank:-1]
    read = {at for at in range(rank - 1) if recipe_shape[at] > 1 or route_shape[at] > 1}
    dims = [at for at in range(rank - 1) if whole or at in read or at in kept]
    axes = (*(scope.axes[at] for at in dims), scope.axes[-1])

    run = 1
    while not whole and targets is None and dims and dims[-1] not in read and kept[dims[-1]] == run:
        run *= len(scope.axes[dims.pop()])
    row_shape = [len(scope.axes[at]) if at in dims else 1 for at in range(rank - 1)]
    origin = sum(_along(np.arange(row_shape[at]) * (kept[at] // run), at, rank - 1) for at in kept)

    # Outcomes that move wealth differently stay apart. The others become further terms of one sum.
    apart = [at for at in range(chance_rank) if targets is not None and targets.shape[at] > 1]
    merged = [at for at in range(chance_rank) if at not in apart]
    order = [*range(chance_rank, len(shape) - 1), *apart, *merged, len(shape) - 1]
    table = (math.prod(recipe_shape), math.prod(shape[at] for at in apart), -1)
    offsets, weights = (
        np.broadcast_to(part, shape).transpose(order).copy().reshape(table)
        for part in (offsets // run, weights)
    )
    counts = np.empty(table[:2], dtype=np.int64)
    merge_terms(offsets.reshape(counts.size, -1), weights.reshape(counts.size, -1), counts.reshape(-1))
    mix = Mix(by_row(origin, row_shape), numbered(recipe_shape, row_shape), counts, offsets, weights)
    if targets is None:
        return Operator(axes, mix, None, run)
    targets = np.broadcast_to(targets, (*targets.shape[:-1], len(axes[-1])))
    routes = np.moveaxis(targets, range(chance_rank), range(rank - 1, rank - 1 + chance_rank))
    routes = routes.copy().reshape(math.prod(route_shape), table[1], -1)
    move = Move(numbered(route_shape, row_shape), routes, axes[-1].slope_weights, np.asarray(later[-1].nodes))
    return Operator(axes, mix, move, run)


def _by_term(combine: np.ufunc, left: Any, right: Any) -> Any:
    """Combines each term on the left with each on the right. Terms run along the last dimension."""
    pairs = combine(left[..., :, None], right[..., None, :])
    return pairs.reshape(*pairs.shape[:-2], -1)


def by_row(values: Any, shape: Sequence[int], dtype: type = np.int64) -> Any:
    """Values spread over a shape, as one flat array."""
    out: Any = np.empty(shape, dtype=dtype)
    out[...] = values
    return out.reshape(-1)


def numbered(own: Sequence[int], shape: Sequence[int]) -> Indices:
    """For each row of `shape`, its row in a smaller array that broadcasts to it."""
    return np.asarray(by_row(np.arange(math.prod(own)).reshape(own), shape))
