"""Interpolation along one axis."""

import math

import numpy as np

from lifecourse.engine.arrays import Array, Indices
from lifecourse.engine.axes import Axis
from lifecourse.engine.finding import Finder, find_cell
from lifecourse.engine.jit import inline, kernel

_ON_NODE = 1e-10


def stencil(axis: Axis, targets: Array | Indices) -> tuple[Indices, Array]:
    """The first of the neighbouring nodes for each target, and their weights in a new last dimension.

    The weights are cubic, because linear ones on a coarse grid act as an extra shock. Targets beyond the
    axis take its end.
    """
    if axis.is_discrete:
        return np.asarray(targets - axis.nodes[0], dtype=np.int64), np.ones((*np.shape(targets), 1))
    first = np.empty(np.shape(targets), dtype=np.int64)
    weights = np.empty((*first.shape, 4))
    inside = np.clip(targets, axis.nodes[0], axis.nodes[-1], dtype=np.float64).ravel()
    nodes, places = axis.coordinate(axis.nodes), axis.coordinate(inside)
    _lagrange(axis.finder, nodes, inside, places, first.reshape(-1), weights.reshape(-1, 4))
    return first, weights


@kernel
def _lagrange(
    finder: Finder, nodes: Array, targets: Array, places: Array, first: Indices, weights: Array
) -> None:
    """`nodes` and `places` are the finder's nodes and the targets, on the scale of the interpolation."""
    for at in range(len(targets)):
        cell, place = find_cell(finder, targets[at]), places[at]
        share = (place - nodes[cell]) / (nodes[cell + 1] - nodes[cell])
        if (
            share < _ON_NODE or share > 1 - _ON_NODE
        ):  # The other weights are then exactly 0, and cost nothing.
            place = nodes[cell + (share > 0.5)]
        first[at] = start = min(max(cell - 1, 0), len(nodes) - 4)
        a, b, c, d = nodes[start], nodes[start + 1], nodes[start + 2], nodes[start + 3]
        weights[at, 0] = (place - b) * (place - c) * (place - d) / ((a - b) * (a - c) * (a - d))
        weights[at, 1] = (place - a) * (place - c) * (place - d) / ((b - a) * (b - c) * (b - d))
        weights[at, 2] = (place - a) * (place - b) * (place - d) / ((c - a) * (c - b) * (c - d))
        weights[at, 3] = (place - a) * (place - b) * (place - c) / ((d - a) * (d - b) * (d - c))


@inline
def hermite(
    share: float, width: float, low: float, high: float, low_slope: float, high_slope: float
) -> tuple[float, float]:
    """A cubic's value, and its slope times `width`, at a share of the way across a cell.

    Slopes are limited so that it never overshoots its ends (Fritsch and Carlson, 1980).
    """
    rise = high - low
    least, most = min(0.0, 3 * rise), max(0.0, 3 * rise)
    left = min(max(low_slope * width, least), most)
    right = min(max(high_slope * width, least), most)
    square, cube = 3 * rise - 2 * left - right, left + right - 2 * rise
    return low + share * (left + share * (square + share * cube)), left + share * (
        2 * square + 3 * share * cube
    )


@inline
def beyond_top(nodes: Array, curve: Array, target: float) -> tuple[float, float]:
    """Value and slope above the last node, where marginal value falls as a power of wealth."""
    last = len(nodes) - 1
    top, below = nodes[last] - nodes[0], nodes[last - 1] - nodes[0]
    value, slope, slope_below = curve[last], curve[2 * last + 1], curve[2 * last]
    power = 0.0
    if 0 < slope < slope_below:
        power = math.log(slope_below / slope) / math.log(top / below)
    distance = math.log((target - nodes[0]) / top)
    exponent = (1 - power) * distance
    growth = math.expm1(exponent) / exponent if abs(exponent) > 1e-9 else 1.0
    return value + slope * top * distance * growth, slope * math.exp(-power * distance)


@inline
def slope_at(weights: Array, values: Array, node: int) -> float:
    """The slope of values over an axis at one node, from the axis's `slope_weights`."""
    cell = np.uint64(weights[0, node])
    low, middle, high = values[cell], values[cell + np.uint64(1)], values[cell + np.uint64(2)]
    return float(weights[1, node] * (middle - low) + weights[2, node] * (high - middle))
