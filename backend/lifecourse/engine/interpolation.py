"""Interpolation along one axis."""

import math

import numpy as np

from lifecourse.engine.arrays import Array, Indices
from lifecourse.engine.axes import Axis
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
    weights = np.empty((*first.shape, min(4, len(axis))))
    places = axis.coordinate(np.clip(targets, axis.nodes[0], axis.nodes[-1])).ravel()
    _lagrange(axis.coordinate(axis.nodes), places, first.reshape(-1), weights.reshape(first.size, -1))
    return first, weights


@inline
def find_cell(nodes: Array, target: float) -> int:
    """The last cell that starts at or below the target, or else the first. No branch is mispredicted."""
    cell, remaining = 0, len(nodes) - 1
    while remaining > 1:
        half = remaining >> 1
        cell += half * (nodes[np.uint64(cell + half)] <= target)
        remaining -= half
    return cell


@kernel
def _lagrange(nodes: Array, targets: Array, first: Indices, weights: Array) -> None:
    width = weights.shape[1]
    for at in range(len(targets)):
        target = targets[at]
        cell = find_cell(nodes, target)
        share = (target - nodes[cell]) / (nodes[cell + 1] - nodes[cell])
        if share < _ON_NODE or share > 1 - _ON_NODE:  # One weight is then exactly 1, and costs one term.
            target = nodes[cell + (share > 0.5)]
        start = min(max(cell + 1 - width // 2, 0), len(nodes) - width)
        first[at] = start
        for node in range(width):
            above, below = 1.0, 1.0
            for other in range(width):
                if other != node:
                    above *= target - nodes[start + other]
                    below *= nodes[start + node] - nodes[start + other]
            weights[at, node] = above / below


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
