"""Utility, marginal utility and its inverse, as tables indexed by a float's own bits.

A scalar power costs about 15 ns and CES marginal utility has no closed inverse, so each function is a
cubic on every 32nd of an octave. Consumption is measured in a unit that the model chooses. Below one unit
utility is linear, which keeps values finite for a household with nothing.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from lifecourse.engine.arrays import Array
from lifecourse.engine.intrinsics import bits_of, float_of
from lifecourse.engine.jit import inline

_CELL_BITS = 5
_CELLS = 1 << _CELL_BITS
_SHIFT = 52 - _CELL_BITS
_CELL_OF_ONE = 1023 << _CELL_BITS
_OCTAVES = 26
MOST = float(2**_OCTAVES)


class Curve(NamedTuple):
    """A rising, concave utility of consumption."""

    value: Callable[[Array], Array]
    marginal: Callable[[Array], Array]
    curvature: Callable[[Array], Array]
    """Relative risk aversion: how fast the log of marginal utility falls with log consumption."""


class Utility(NamedTuple):
    """Tables by curve, cell and power. The inverse runs over marginal utility divided by `lowest`."""

    cubics: Array
    inverse: Array
    lowest: Array
    highest: Array


def tabulate(curves: Sequence[Curve]) -> Utility:
    amounts = _edges(_OCTAVES)
    marginals = [curve.marginal(amounts) for curve in curves]
    highest = np.array([marginal[0] for marginal in marginals])
    lowest = np.array([marginal[_OCTAVES * _CELLS] for marginal in marginals])
    ratios = _edges(math.ceil(np.log2(highest / lowest).max()))
    cubics, inverse = [], []
    for curve, marginal, least in zip(curves, marginals, lowest, strict=True):
        cubics.append(_hermite(amounts, curve.value(amounts), marginal))
        wanted = np.log(ratios * least)
        amount = np.exp(np.interp(-wanted, -np.log(marginal), np.log(amounts)))
        curvature = curve.curvature(amount)
        amount *= np.exp((np.log(curve.marginal(amount)) - wanted) / curvature)  # One Newton step.
        inverse.append(_hermite(ratios, amount, -amount / (curvature * ratios)))
    return Utility(np.array(cubics), np.array(inverse), lowest, highest)


def _edges(octaves: int) -> Array:
    """The floats from 1 whose low bits are zero, and one more so that the top has a cell."""
    cells = np.arange(_CELL_OF_ONE, _CELL_OF_ONE + octaves * _CELLS + 2, dtype=np.int64)
    return (cells << _SHIFT).view(np.float64)


def _hermite(edges: Array, values: Array, slopes: Array) -> Array:
    width, left, right = np.diff(edges), slopes[:-1], slopes[1:]
    secant = np.diff(values) / width
    # Where values differ only by rounding, their slopes are the better guide.
    flat = np.abs(np.diff(values)) < 1e-9 * np.abs(values[1:])
    secant = np.where(flat, (left + right) / 2, secant)
    square, cube = (3 * secant - 2 * left - right) / width, (left + right - 2 * secant) / width**2
    return np.stack([values[:-1], left, square, cube], axis=1)


@inline
def _cell(number: float) -> tuple[np.uint64, float]:
    """The cell that holds a number of at least 1, and how far into it the number lies."""
    top_bits = bits_of(number) >> _SHIFT
    return np.uint64(top_bits - _CELL_OF_ONE), number - float_of(top_bits << _SHIFT)


@inline
def enjoy(utility: Utility, curve: np.uint64, amount: float) -> tuple[float, float]:
    """Utility and marginal utility, both per unit."""
    inside = min(max(amount, 1.0), MOST)
    cell, step = _cell(inside)
    cubics = utility.cubics
    linear, square, cube = cubics[curve, cell, 1], cubics[curve, cell, 2], cubics[curve, cell, 3]
    marginal = linear + step * (2 * square + 3 * step * cube)
    value = cubics[curve, cell, 0] + step * (linear + step * (square + step * cube))
    return value + marginal * (amount - inside), marginal


@inline
def amount_with(utility: Utility, curve: np.uint64, marginal: float) -> float:
    """The units of consumption that have this marginal utility, between 1 and `MOST`."""
    cell, step = _cell(max(min(marginal, utility.highest[curve]) / utility.lowest[curve], 1.0))
    inverse = utility.inverse
    rest = inverse[curve, cell, 1] + step * (inverse[curve, cell, 2] + step * inverse[curve, cell, 3])
    return float(inverse[curve, cell, 0] + step * rest)
