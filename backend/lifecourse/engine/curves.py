"""A *curve* holds values over a wealth axis, followed by their slopes. This reads one between its nodes."""

import math

import numpy as np

from lifecourse.engine.arrays import Array
from lifecourse.engine.jit import inline

PIECE_ROWS = 3
SUBDIVISION = 4
_ROUGH = 1.15


@inline
def fit(per_width: Array, curve: Array, linear: bool, pieces: Array) -> None:
    """Each cell's coefficients of the first, second and third power of the distance into it.

    The cubic takes the nodes' own slopes, limited so that it never overshoots its ends (Fritsch and
    Carlson, 1980).
    """
    cells = len(per_width)
    low, high, left, right = curve, curve[1:], curve[cells + 1 :], curve[cells + 2 :]
    first, second, third = pieces[0], pieces[1], pieces[2]
    for cell in range(cells):
        narrowness = per_width[cell]
        secant = (high[cell] - low[cell]) * narrowness
        least, most = (secant, secant) if linear else (min(0.0, 3 * secant), max(0.0, 3 * secant))
        start, end = min(max(left[cell], least), most), min(max(right[cell], least), most)
        first[cell] = start
        second[cell] = (3 * secant - 2 * start - end) * narrowness
        third[cell] = (start + end - 2 * secant) * narrowness * narrowness


@inline
def value_in(curve: Array, pieces: Array, cell: np.uint64, step: float) -> float:
    return float(curve[cell] + step * (pieces[0, cell] + step * (pieces[1, cell] + step * pieces[2, cell])))


@inline
def slope_in(pieces: Array, cell: np.uint64, step: float) -> float:
    return float(pieces[0, cell] + step * (2 * pieces[1, cell] + 3 * step * pieces[2, cell]))


@inline
def bend_in(pieces: Array, cell: np.uint64, step: float) -> float:
    return float(2 * pieces[1, cell] + 6 * step * pieces[2, cell])


@inline
def is_rough(per_width: Array, curve: Array) -> bool:
    """Whether some cell rises much more, or much less, than its nodes' slopes say, as across a cliff."""
    cells, found = len(per_width), 0
    high, left, right = curve[1:], curve[cells + 1 :], curve[cells + 2 :]
    for cell in range(cells):
        secant, steepest = (high[cell] - curve[cell]) * per_width[cell], max(left[cell], right[cell])
        is_flatter = secant * _ROUGH < max(min(left[cell], right[cell]), steepest / 3)
        found += (secant > _ROUGH * steepest) | (is_flatter & (per_width[cell] > 0))
    return found > 0


@inline
def subdivide(
    nodes: Array, curve: Array, pieces: Array, new_nodes: Array, new_curve: Array, new_pieces: Array
) -> None:
    """The same cubics on `SUBDIVISION` nodes for each cell. Each old node appears twice, as a kink."""
    size = len(new_nodes)
    for old in range(len(nodes) - 1):
        cell, width = np.uint64(old), nodes[old + 1] - nodes[old]
        for part in range(SUBDIVISION):
            at, step = old * SUBDIVISION + part, width * part / (SUBDIVISION - 1)
            new_nodes[at] = nodes[old + 1] if part == SUBDIVISION - 1 else nodes[old] + step
            new_curve[at] = value_in(curve, pieces, cell, step)
            new_pieces[0, at] = slope_in(pieces, cell, step)
            new_pieces[1, at], new_pieces[2, at] = bend_in(pieces, cell, step) / 2, pieces[2, cell]
            new_curve[size + at] = new_pieces[0, at] if width > 0 else curve[len(nodes) + old]


@inline
def tail_power(nodes: Array, curve: Array) -> float:
    """Above the last node, marginal value falls as the power of wealth that it has across the last cell."""
    last = len(nodes) - 1
    slope, slope_below = curve[2 * last + 1], curve[2 * last]
    if not 0 < slope < slope_below:
        return 0.0
    return math.log(slope_below / slope) / math.log((nodes[last] - nodes[0]) / (nodes[last - 1] - nodes[0]))


@inline
def beyond_top(nodes: Array, curve: Array, power: float, target: float) -> tuple[float, float]:
    """Value and slope above the last node."""
    last = len(nodes) - 1
    top, slope = nodes[last] - nodes[0], curve[2 * last + 1]
    ratio = (target - nodes[0]) / top
    distance = math.log(ratio)
    exponent = (1 - power) * distance
    rise = math.exp(exponent)
    growth = (rise - 1) / exponent if abs(exponent) > 1e-5 else 1 + exponent / 2
    return curve[last] + slope * top * distance * growth, slope * rise / ratio


@inline
def value_at(nodes: Array, curve: Array, pieces: Array, cell: int, target: float) -> float:
    """Anywhere from the first node up. The search for the target's cell starts at `cell`."""
    if target > nodes[len(nodes) - 1]:
        return beyond_top(nodes, curve, tail_power(nodes, curve), target)[0]
    while cell > 0 and nodes[cell] > target:
        cell -= 1
    while cell < len(nodes) - 2 and nodes[cell + 1] <= target:
        cell += 1
    return value_in(curve, pieces, np.uint64(cell), target - nodes[cell])


@inline
def differentiate(weights: Array, values: Array, rises: Array, out: Array) -> None:
    """The slopes of values over an axis, from its `slope_weights`. `rises` is zeros, three longer than it."""
    later, inner = values[1:], rises[2:]
    for cell in range(len(later)):
        inner[cell] = later[cell] - values[cell]
    a, b, c, d = rises, rises[1:], rises[2:], rises[3:]
    wa, wb, wc, wd = weights[0], weights[1], weights[2], weights[3]
    for node in range(len(values)):
        out[node] = wa[node] * a[node] + wb[node] * b[node] + wc[node] * c[node] + wd[node] * d[node]
