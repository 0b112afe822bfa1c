"""The expectation over an event that changes wealth."""

from typing import NamedTuple

import numpy as np

from lifecourse.engine.arrays import Array, Indices
from lifecourse.engine.curves import (
    PIECE_ROWS,
    beyond_top,
    differentiate,
    fit,
    slope_in,
    tail_power,
    value_in,
)
from lifecourse.engine.finding import Finder, find_cell
from lifecourse.engine.jit import inline, kernel
from lifecourse.engine.mixing import Mix, mix_row

_CURVE, _STRETCH, _RISES = range(PIECE_ROWS, PIECE_ROWS + 3)


class Move(NamedTuple):
    """Where wealth goes: in each outcome, row `r` lands on `targets[outcome, route[r]]`."""

    route: Indices
    targets: Array
    slope_weights: Array  # Of the axis that it leaves.
    finder: Finder  # Of the axis that it lands on.
    per_width: Array
    linear: bool

    def scratch(self) -> Array:
        return np.zeros((_RISES + 1, max(2 * len(self.finder.nodes), self.targets.shape[2] + 3)))


@kernel
def move_rows(mix: Mix, move: Move, source: Array, scratch: Array, out: Array, start: int, stop: int) -> None:
    curve, stretch = scratch[_CURVE, : source.shape[1]], scratch[_STRETCH]
    for row in range(start, stop):
        result, recipe, mixed, fitted, power = out[row], mix.recipe[row], -1, False, 0.0
        for at in range(len(result)):
            result[at] = 0.0
        for outcome in range(len(move.targets)):
            if mix.counts[recipe, outcome] == 0:
                continue
            scale = _multiple(mix, recipe, outcome, mixed)
            if scale == 0:
                mix_row(mix, source, row, outcome, 1.0, curve)
                scale, mixed, fitted = 1.0, outcome, False
            targets = move.targets[outcome, move.route[row]]
            if _same(targets, move.finder.nodes):
                for at in range(len(result)):
                    result[at] += scale * curve[at]
                continue
            if not fitted:
                fit(move.per_width, curve, move.linear, scratch)
                fitted, power = True, tail_power(move.finder.nodes, curve)
            differentiate(move.slope_weights, targets, scratch[_RISES], stretch)
            _add_moved(move, curve, scratch, power, targets, stretch, scale, result)


@inline
def _multiple(mix: Mix, recipe: int, outcome: int, earlier: int) -> float:
    """An outcome's sum as a multiple of an earlier one's, or 0. A shock to wealth alone mixes only once."""
    if earlier < 0 or mix.counts[recipe, outcome] != mix.counts[recipe, earlier]:
        return 0.0
    offsets, weights = mix.offsets[recipe], mix.weights[recipe]
    ratio = (
        weights[outcome, : mix.counts[recipe, outcome]].sum()
        / weights[earlier, : mix.counts[recipe, outcome]].sum()
    )
    for term in range(mix.counts[recipe, outcome]):
        own = weights[outcome, term]
        if offsets[outcome, term] != offsets[earlier, term]:
            return 0.0
        if abs(own - ratio * weights[earlier, term]) > 1e-14 * abs(own):
            return 0.0
    return float(ratio)


@inline
def _same(targets: Array, nodes: Array) -> bool:
    if len(targets) != len(nodes) or targets[len(nodes) - 1] != nodes[len(nodes) - 1]:
        return False
    different = 0
    for at in range(len(nodes)):
        different += targets[at] != nodes[at]
    return different == 0


@inline
def _add_moved(
    move: Move,
    curve: Array,
    pieces: Array,
    power: float,
    targets: Array,
    stretch: Array,
    scale: float,
    result: Array,
) -> None:
    nodes, count = move.finder.nodes, len(targets)
    floor, top, slopes, result_slopes = nodes[0], nodes[len(nodes) - 1], curve[len(nodes) :], result[count:]
    for at in range(count):
        target = max(targets[at], floor)
        cell = np.uint64(find_cell(move.finder, target))
        step = target - nodes[cell]
        value, slope = value_in(curve, pieces, cell, step), slope_in(pieces, cell, step)
        if (step == 0) | (target > top) | move.linear:  # One rare branch keeps the usual path short.
            if target > top:
                value, slope = beyond_top(nodes, curve, power, target)
            elif targets[at] < floor:
                slope = 0.0
            elif step == 0:
                # The first of two equal targets is the limit from below, and so takes the slope below a kink.
                from_below = at + 1 < count and targets[at + 1] == target
                is_kink = cell > 0 and nodes[cell - np.uint64(1)] == target
                slope = slopes[cell - np.uint64(from_below and is_kink)]
            else:
                slope = slopes[cell] + step * move.per_width[cell] * (
                    slopes[cell + np.uint64(1)] - slopes[cell]
                )
        result[at] += scale * value
        result_slopes[at] += scale * slope * stretch[at]
