"""Weighted sums of curves. A *field* is an array of curves."""

from typing import NamedTuple

import numpy as np

from lifecourse.engine.arrays import Array, Indices
from lifecourse.engine.interpolation import WIDTH
from lifecourse.engine.jit import inline, kernel

GROUP = 4
ONE_TERM = np.ones((1, 1), np.int64), np.zeros((1, 1, GROUP), np.int64), np.eye(1, GROUP)[None]
"""The counts, offsets and weights of a plain copy."""


class Mix(NamedTuple):
    """Each output row as weighted sums of source rows, one sum for each outcome of wealth.

    Rows share recipes: row `r` follows `recipe[r]`, with offsets counted from source row `origin[r]`.
    """

    origin: Indices
    recipe: Indices
    counts: Indices  # By recipe and outcome.
    offsets: Indices  # By recipe, outcome and term. Terms with no weight fill up the last group.
    weights: Array


class Landings(NamedTuple):
    """Where chance takes a household, by recipe, outcome of wealth and other outcome, all flattened."""

    chances: Array
    offsets: Indices  # Along the discrete axes.
    firsts: Indices  # By continuous axis, then as the chances.
    shares: Array
    strides: Indices


@kernel
def collect_terms(landings: Landings, slots: Indices, mix: Mix) -> None:
    """Spreads each landing over the nodes around it, and joins the terms that have one source.

    `slots` has a zero for each possible offset. It notes where that offset last went.
    """
    recipes, outcomes = mix.counts.shape
    axes, each = len(landings.strides), len(landings.chances) // (recipes * outcomes)
    if axes == each == 1:
        _copy_stencils(landings, mix)
        return
    for recipe in range(recipes):
        for outcome in range(outcomes):
            offsets, weights, count = mix.offsets[recipe, outcome], mix.weights[recipe, outcome], 0
            start = (recipe * outcomes + outcome) * each
            for at in range(start, start + each):
                for corner in range(1 << 2 * axes if landings.chances[at] else 0):
                    offset, weight = landings.offsets[at], landings.chances[at]
                    for axis in range(axes):
                        node = (corner >> 2 * axis) & (WIDTH - 1)
                        offset += (landings.firsts[axis, at] + node) * landings.strides[axis]
                        weight *= landings.shares[axis, at, node]
                    if weight == 0:
                        continue
                    slot = slots[np.uint64(offset)]
                    if slot < count and offsets[np.uint64(slot)] == offset:
                        weights[np.uint64(slot)] += weight
                    else:
                        offsets[count], weights[count], slots[np.uint64(offset)] = offset, weight, count
                        count += 1
            mix.counts[recipe, outcome] = count
            for slot in range(count, max(-(-count // GROUP), 1) * GROUP):
                offsets[slot], weights[slot] = offsets[0] if count else 0, 0.0


@inline
def _copy_stencils(landings: Landings, mix: Mix) -> None:
    """The commonest and largest case: a sure move along one axis, which has nothing to join."""
    recipes, outcomes = mix.counts.shape
    for recipe in range(recipes):
        for outcome in range(outcomes):
            at = np.uint64(recipe * outcomes + outcome)
            chance, first, stride = landings.chances[at], landings.firsts[0, at], landings.strides[0]
            mix.counts[recipe, outcome] = WIDTH if chance else 0
            for node in range(WIDTH):
                mix.offsets[recipe, outcome, node] = landings.offsets[at] + (first + node) * stride
                mix.weights[recipe, outcome, node] = chance * landings.shares[0, at, node]


@inline
def mix_row(mix: Mix, source: Array, row: int, outcome: int, scale: float, out: Array) -> None:
    """Adds a group of terms in each pass over the row, so that the sum stays in registers."""
    origin, recipe = mix.origin[row], mix.recipe[row]
    offsets, weights = mix.offsets[recipe, outcome], mix.weights[recipe, outcome]
    for term in range(0, max(mix.counts[recipe, outcome], 1), GROUP):
        a, b = source[origin + offsets[term]], source[origin + offsets[term + 1]]
        c, d = source[origin + offsets[term + 2]], source[origin + offsets[term + 3]]
        wa, wb = scale * weights[term], scale * weights[term + 1]
        wc, wd = scale * weights[term + 2], scale * weights[term + 3]
        if term == 0:
            for at in range(len(out)):
                out[at] = wa * a[at] + wb * b[at] + wc * c[at] + wd * d[at]
        else:
            for at in range(len(out)):
                out[at] += wa * a[at] + wb * b[at] + wc * c[at] + wd * d[at]


@kernel
def mix_rows(mix: Mix, source: Array, out: Array, start: int, stop: int) -> None:
    for row in range(start, stop):
        mix_row(mix, source, row, 0, 1.0, out[row])
