"""Utility, marginal utility and its inverse, as tables indexed by a float's own bits.

A scalar power costs about 15 ns and CES marginal utility has no closed inverse, so each function is a
cubic on every 32nd of an octave. Consumption is measured in a unit that the model chooses. Below one unit
utility is linear, which keeps values finite for a household with nothing.
"""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from scipy.special import exprel

from lifecourse.engine.arrays import Array, Indices, spread
from lifecourse.engine.intrinsics import bits_of, float_of
from lifecourse.engine.jit import inline, kernel

_CELL_BITS = 5
_CELLS = 1 << _CELL_BITS
_SHIFT = 52 - _CELL_BITS
_CELL_OF_ONE = 1023 << _CELL_BITS
_OCTAVES = 26
MOST = float(2**_OCTAVES)
_ONE, _TWO, _THREE, _FOUR = np.arange(1, 5, dtype=np.uint64)


class Curve(NamedTuple):
    """A rising, concave utility of consumption."""

    value: Callable[[Array], Array]
    marginal: Callable[[Array], Array]
    curvature: Callable[[Array], Array]
    """Relative risk aversion: how fast the log of marginal utility falls with log consumption."""


def isoelastic(amount: Any, aversion: float) -> Array:
    """`(amount ** (1 - aversion) - 1) / (1 - aversion)`, which passes smoothly through the log at 1."""
    logs = np.log(amount)
    return np.asarray(logs * exprel((1 - aversion) * logs))


def isoelastic_curve(aversion: float, unit: float) -> Curve:
    """Constant relative risk aversion. One unit of the table is `unit` in the formula."""
    return Curve(
        value=lambda amount: isoelastic(amount * unit, aversion),
        marginal=lambda amount: unit * (amount * unit) ** -aversion,
        curvature=lambda amount: np.full_like(amount, aversion),
    )


class Utility(NamedTuple):
    """By curve, with four powers for each cell. The inverse runs over marginal utility over `lowest`."""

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
        middles = curve.marginal((amounts[1:] + amounts[:-1]) / 2)
        cubics.append(_hermite(amounts, curve.value(amounts), marginal, middles))
        wanted = np.log(ratios * least)
        amount = np.exp(np.interp(-wanted, -np.log(marginal), np.log(amounts)))
        curvature = curve.curvature(amount)
        amount *= np.exp((np.log(curve.marginal(amount)) - wanted) / curvature)  # One Newton step.
        inverse.append(_hermite(ratios, amount, -amount / (curvature * ratios)))
    return Utility(np.array(cubics), np.array(inverse), lowest, highest)


@lru_cache(maxsize=16)
def isoelastic_utility(aversion: float, unit: float) -> Utility:
    return tabulate([isoelastic_curve(aversion, unit)])


def _edges(octaves: int) -> Array:
    """The floats from 1 whose low bits are zero, and one more so that the top has a cell."""
    cells = np.arange(_CELL_OF_ONE, _CELL_OF_ONE + octaves * _CELLS + 2, dtype=np.int64)
    return (cells << _SHIFT).view(np.float64)


def _hermite(edges: Array, values: Array, slopes: Array, middle_slopes: Array | None = None) -> Array:
    width, left, right = np.diff(edges), slopes[:-1], slopes[1:]
    secant = np.diff(values) / width
    if (
        middle_slopes is not None
    ):  # Where values differ by little more than rounding, Simpson's rule is better.
        flat = np.abs(np.diff(values)) < 1e-9 * np.abs(values[1:])
        secant = np.where(flat, (left + 4 * middle_slopes + right) / 6, secant)
    square, cube = (3 * secant - 2 * left - right) / width, (left + right - 2 * secant) / width**2
    return np.stack([values[:-1], left, square, cube], axis=1).ravel()


@inline
def _cell(number: float) -> tuple[np.uint64, float]:
    """Where a table has the cell of a number of at least 1, and how far into the cell the number lies."""
    top_bits = bits_of(number) >> _SHIFT
    return np.uint64(top_bits - _CELL_OF_ONE) * _FOUR, number - float_of(top_bits << _SHIFT)


class Table(NamedTuple):
    """One curve, for one unit of consumption."""

    cubics: Array
    inverse: Array
    unit: float
    per_unit: float
    per_lowest: float
    highest: float


@inline
def table_for(utility: Utility, curve: int, unit: float) -> Table:
    at = np.uint64(curve)
    span = utility.highest[at] / utility.lowest[at]
    return Table(utility.cubics[at], utility.inverse[at], unit, 1 / unit, unit / utility.lowest[at], span)


@inline
def enjoy(table: Table, consumption: float) -> tuple[float, float, float]:
    """Utility, marginal utility, and the slope of that."""
    amount, cubics = consumption * table.per_unit, table.cubics
    inside = min(max(amount, 1.0), MOST)
    at, step = _cell(inside)
    linear, square, cube = cubics[at + _ONE], cubics[at + _TWO], cubics[at + _THREE]
    marginal = linear + step * (2 * square + 3 * step * cube)
    value = cubics[at] + step * (linear + step * (square + step * cube))
    bend = (2 * square + 6 * step * cube) * table.per_unit**2
    return value + marginal * (amount - inside), marginal * table.per_unit, bend


@inline
def amount_with(table: Table, marginal: float) -> float:
    """The consumption that has this marginal utility, between 1 and `MOST` units."""
    at, step = _cell(max(min(marginal * table.per_lowest, table.highest), 1.0))
    inverse = table.inverse
    rest = inverse[at + _ONE] + step * (inverse[at + _TWO] + step * inverse[at + _THREE])
    return float(table.unit * (inverse[at] + step * rest))


def marginals(utility: Utility, curve: Any, unit: Any, consumption: Array) -> Array:
    return _look_up(utility, curve, unit, consumption, inverse=False)


def amounts_with(utility: Utility, curve: Any, unit: Any, marginal: Array) -> Array:
    return _look_up(utility, curve, unit, marginal, inverse=True)


def _look_up(utility: Utility, curve: Any, unit: Any, given: Array, *, inverse: bool) -> Array:
    out = np.array(given, dtype=np.float64)
    _each(utility, spread(curve, out.shape, np.int64), spread(unit, out.shape), inverse, out)
    return out


@kernel
def _each(utility: Utility, curves: Indices, units: Array, inverse: bool, numbers: Array) -> None:
    for at in range(len(numbers)):
        table = table_for(utility, curves[at], units[at])
        numbers[at] = amount_with(table, numbers[at]) if inverse else enjoy(table, numbers[at])[1]
