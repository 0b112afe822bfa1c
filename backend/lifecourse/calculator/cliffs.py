"""Finds where a function of earnings jumps."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from lifecourse.engine.arrays import Array, Indices

SMALLEST = 0.01
_FIRST_PARTS = 4096
_PARTS = 8
_WIDTH = 1e-6


class Jumps(NamedTuple):
    """Each lies between `below` and `above`, which are a millionth of a unit apart at most."""

    rows: Indices
    below: Array
    above: Array


def find_jumps(income: Callable[[Indices, Array], Array], rows: Indices, up_to: float) -> Jumps:
    """Every jump of a cent or more in `income(rows, earnings)`, in order of row and then of earnings.

    A stretch that is not straight is divided again. A kink or a curve looks straight once the stretch is
    short enough, and a jump never does. Two jumps that cancel within one of the first parts can be missed.
    """
    stretches = _FIRST_PARTS // _PARTS
    width = up_to / stretches
    starts, rows = np.tile(np.arange(stretches) * width, len(rows)), np.repeat(rows, stretches)
    ends = np.minimum(np.tile(np.arange(1, stretches + 1) * width, len(rows) // stretches), up_to)
    while len(rows):
        points = np.linspace(starts, ends, _PARTS + 1, axis=1)
        values = income(np.repeat(rows, _PARTS + 1), points.ravel()).reshape(points.shape)
        rises = np.diff(values, axis=1)
        width /= _PARTS
        if is_last := width <= _WIDTH:
            kept = np.abs(rises) >= SMALLEST - 10 * _WIDTH
        else:
            is_bent = np.ptp(rises, axis=1) > SMALLEST / 4
            kept = np.broadcast_to(is_bent[:, None], rises.shape)
        rows, starts, ends = rows[kept.nonzero()[0]], points[:, :-1][kept], points[:, 1:][kept]
        if is_last:
            break
    return Jumps(rows, starts, ends)
