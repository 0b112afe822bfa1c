"""Interpolation along an axis other than wealth."""

import numpy as np

from lifecourse.engine.arrays import Array, Indices
from lifecourse.engine.axes import Axis
from lifecourse.engine.finding import Finder, find_cell
from lifecourse.engine.jit import kernel

WIDTH = 4
_ON_NODE = 1e-10


def stencil(axis: Axis, targets: Array, linear: bool, first: Indices, weights: Array) -> None:
    """Fills in the first of four neighbouring nodes for each target, and their weights.

    Linear weights on a coarse grid act as an extra shock, and cubic ones do not. Targets beyond the axis
    take its end.
    """
    inside = np.minimum(np.maximum(targets, axis.nodes[0]), axis.nodes[-1])
    _weigh(axis.finder, axis.coordinate(axis.nodes), inside, axis.coordinate(inside), linear, first, weights)


@kernel
def _weigh(
    finder: Finder, nodes: Array, targets: Array, places: Array, linear: bool, first: Indices, weights: Array
) -> None:
    """`nodes` and `places` are the finder's nodes and the targets, on the scale of the interpolation."""
    for at in range(len(targets)):
        cell, place = find_cell(finder, targets[at]), places[at]
        share = (place - nodes[cell]) / (nodes[cell + 1] - nodes[cell])
        first[at] = start = min(max(cell - 1, 0), len(nodes) - WIDTH)
        on_node = share < _ON_NODE or share > 1 - _ON_NODE
        if linear or on_node:
            share = np.rint(share) if on_node else share  # A weight of exactly 0 costs nothing.
            for node in range(WIDTH):
                weights[at, node] = 0.0
            weights[at, cell - start], weights[at, cell + 1 - start] = 1 - share, share
            continue
        a, b, c, d = nodes[start], nodes[start + 1], nodes[start + 2], nodes[start + 3]
        weights[at, 0] = (place - b) * (place - c) * (place - d) / ((a - b) * (a - c) * (a - d))
        weights[at, 1] = (place - a) * (place - c) * (place - d) / ((b - a) * (b - c) * (b - d))
        weights[at, 2] = (place - a) * (place - b) * (place - d) / ((c - a) * (c - b) * (c - d))
        weights[at, 3] = (place - a) * (place - b) * (place - c) / ((d - a) * (d - b) * (d - c))
