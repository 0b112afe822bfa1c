"""`exp` and `log` as polynomials, which the compiler can vectorise, as it cannot the C library's."""

import math

import numpy as np

from lifecourse.engine.intrinsics import bits_of, float_of
from lifecourse.engine.jit import inline

_LOG_2 = math.log(2)
_ROOT_HALF = int(np.float64(math.sqrt(0.5)).view(np.int64))


@inline
def exp(x: float) -> float:
    """Within 1e-13 of the truth. Beyond 700 either way it takes its value there."""
    x = min(max(x, -700.0), 700.0)
    doublings = np.floor(x / _LOG_2 + 0.5)
    rest, total = x - doublings * _LOG_2, 1.0
    for order in range(11, 0, -1):
        total = 1 + total * rest * (1 / order)
    return float(total * float_of((np.int64(np.int32(doublings)) + 1023) << 52))


@inline
def log(x: float) -> float:
    """Of a positive number, within 1e-13."""
    doublings = (bits_of(x) - _ROOT_HALF) >> 52
    near_one = float_of(bits_of(x) - (doublings << 52))
    ratio, total = (near_one - 1) / (near_one + 1), 0.0
    for order in range(15, 0, -2):
        total = 1 / order + total * ratio * ratio
    return float(2 * ratio * total + np.int32(doublings) * _LOG_2)


@inline
def soft_max(first: float, second: float, scale: float) -> float:
    """`scale * log(exp(first / scale) + exp(second / scale))`. With no scale, the larger."""
    return max(first, second) + scale * log(1 + exp(-abs(first - second) / max(scale, 1e-100)))
