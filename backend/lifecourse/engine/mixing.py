"""The kernels that take expectations.

A *curve* holds values over the wealth axis, followed by their slopes. A *field* is an array of curves.
"""

from typing import NamedTuple

import numpy as np

from lifecourse.engine.arrays import Array, Indices
from lifecourse.engine.interpolation import beyond_top, hermite, slope_at
from lifecourse.engine.jit import inline, kernel


class Mix(NamedTuple):
    """Each output row as weighted sums of source rows, one sum for each outcome of wealth.

    Rows share recipes: row `r` follows `recipe[r]`, with offsets counted from source row `origin[r]`.
    """

    origin: Indices
    recipe: Indices
    counts: Indices  # By recipe and outcome.
    offsets: Indices  # By recipe, outcome and term.
    weights: Array


class Move(NamedTuple):
    """Where wealth goes: row `r` lands on `targets[route[r]]`, which is by outcome and node."""

    route: Indices
    targets: Array
    slope_weights: Array  # Of the axis that it leaves.
    nodes: Array  # Of the axis that it lands on.


@kernel
def merge_terms(offsets: Indices, weights: Array, counts: Indices) -> None:
    """Joins each row's terms that have one source, drops those with no weight, and packs them leftwards."""
    for row in range(len(counts)):
        count = 0
        for term in range(offsets.shape[1]):
            offset, weight = offsets[row, term], weights[row, term]
            if weight == 0:
                continue
            slot = count - 1
            while slot >= 0 and offsets[row, slot] != offset:
                slot -= 1
            if slot >= 0:
                weights[row, slot] += weight
            else:
                offsets[row, count], weights[row, count] = offset, weight
                count += 1
        counts[row] = count


@inline
def mix_row(mix: Mix, source: Array, row: int, outcome: int, out: Array) -> None:
    """Adds four terms in each pass over the row, so that the sum stays in registers."""
    origin, recipe = mix.origin[row], mix.recipe[row]
    offsets, weights = mix.offsets[recipe, outcome], mix.weights[recipe, outcome]
    count = mix.counts[recipe, outcome]
    for at in range(len(out)):
        out[at] = 0.0
    for term in range(0, count - 3, 4):
        a, b = source[origin + offsets[term]], source[origin + offsets[term + 1]]
        c, d = source[origin + offsets[term + 2]], source[origin + offsets[term + 3]]
        wa, wb, wc, wd = weights[term], weights[term + 1], weights[term + 2], weights[term + 3]
        for at in range(len(out)):
            out[at] += wa * a[at] + wb * b[at] + wc * c[at] + wd * d[at]
    for term in range(count - count % 4, count):
        a, wa = source[origin + offsets[term]], weights[term]
        for at in range(len(out)):
            out[at] += wa * a[at]


@kernel
def mix_rows(mix: Mix, source: Array, out: Array, start: int, stop: int) -> None:
    for row in range(start, stop):
        mix_row(mix, source, row, 0, out[row])


@kernel
def move_rows(mix: Mix, move: Move, source: Array, curve: Array, out: Array, start: int, stop: int) -> None:
    """As `mix_rows`, for an event that also changes wealth. `curve` is scratch space for one source row."""
    for row in range(start, stop):
        result = out[row]
        for at in range(len(result)):
            result[at] = 0.0
        for outcome in range(move.targets.shape[1]):
            if mix.counts[mix.recipe[row], outcome] == 0:
                continue
            mix_row(mix, source, row, outcome, curve)
            targets = move.targets[move.route[row], outcome]
            if _same(targets, move.nodes):
                for at in range(len(result)):
                    result[at] += curve[at]
            else:
                _add_moved(move, curve, targets, result)


@inline
def _same(targets: Array, nodes: Array) -> bool:
    if len(targets) != len(nodes):
        return False
    different = 0
    for at in range(len(nodes)):
        different += targets[at] != nodes[at]
    return different == 0


@inline
def _add_moved(move: Move, curve: Array, targets: Array, result: Array) -> None:
    nodes, size, count = move.nodes, len(move.nodes), len(targets)
    cell = 0
    for at in range(count):
        target = max(targets[at], nodes[0])
        if target > nodes[size - 1]:
            value, slope = beyond_top(nodes, curve, target)
        else:
            # The first of two equal targets is the limit from below, and so takes the cell below a kink.
            from_below = at + 1 < count and targets[at + 1] == target
            while cell < size - 2 and nodes[np.uint64(cell + 1)] <= target:
                cell += 1
            while cell > 0 and (nodes[cell] > target or (from_below and nodes[cell] == target)):
                cell -= 1
            low, high = np.uint64(cell), np.uint64(cell + 1)
            width = nodes[high] - nodes[low]
            share = (target - nodes[low]) / width
            slopes = curve[size:]
            value, rise = hermite(share, width, curve[low], curve[high], slopes[low], slopes[high])
            slope = rise / width
        result[at] += value
        result[count + at] += slope * slope_at(move.slope_weights, targets, at)
