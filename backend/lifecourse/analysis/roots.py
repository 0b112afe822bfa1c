"""Finding where a costly, slightly rough function is near zero, in as few calls as possible.

SciPy's bracketing methods start with a call at each bound, and stop on the argument and not on the value.
"""

import math
from collections.abc import Callable
from itertools import pairwise

MOST_CALLS = 20
_UNBRACKETED_STEPS = 5
_NARROW = 1e-4  # Of its ends. A sign that still changes within this has jumped.
_PROBE = 0.05  # Of the range, for a first step with no slope to go by.


def search(
    function: Callable[[float], float],
    known: tuple[float, float],
    slope: float,
    bounds: tuple[float, float],
    tolerance: float,
) -> dict[float, float]:
    """Every point tried, with its value. `known` is a first point, which may lie outside the bounds."""
    tried, (low, high) = dict([known]), bounds
    while len(tried) < MOST_CALLS:
        inside = within(tried, bounds)
        if any(abs(value) <= tolerance for value in inside.values()):
            break
        guess = _interpolated(tried, slope, bounds)
        if brackets := crossings(inside):
            left, right = min(brackets, key=lambda ends: abs(sum(ends) / 2 - known[0]))
            if right - left < _NARROW * max(abs(left), abs(right)):
                break
            is_flat = [list(tried.values()).count(tried[end]) > 1 for end in (left, right)]
            if is_flat[0] != is_flat[1]:  # As with a cap that is far too high to bind.
                guess = left + (right - left) * (0.9 if is_flat[0] else 0.1)
            elif not left < guess < right or _is_stalled(tried):
                guess = (left + right) / 2
        else:
            # The function may turn, as revenue does with a tax rate, so its ends do not settle the matter.
            steps = [min(max(guess, low), high)] if len(tried) <= _UNBRACKETED_STEPS else []
            guess = next((at for at in (*steps, low, high, (low + high) / 2) if at not in tried), known[0])
        if guess in tried:
            break
        tried[guess] = function(guess)
    return tried


def within(tried: dict[float, float], bounds: tuple[float, float]) -> dict[float, float]:
    return {at: value for at, value in tried.items() if bounds[0] <= at <= bounds[1]}


def crossings(tried: dict[float, float]) -> list[tuple[float, float]]:
    """The neighbouring points between which the sign changes."""
    return [(left, right) for left, right in pairwise(sorted(tried)) if tried[left] * tried[right] < 0]


def _is_stalled(tried: dict[float, float]) -> bool:
    """Whether the last two calls together failed to halve the smallest value."""
    sizes = [abs(value) for value in tried.values()]
    return len(sizes) > 3 and min(sizes[-2:]) > min(sizes[:-2]) / 2


def _interpolated(tried: dict[float, float], slope: float, bounds: tuple[float, float]) -> float:
    """By inverse interpolation through the best two points, or three if they run one way."""
    points = sorted(tried.items(), key=lambda point: abs(point[1]))[:3]
    values = [value for _, value in sorted(points)]
    if not all(a < b for a, b in pairwise(values)) and not all(a > b for a, b in pairwise(values)):
        points = points[:2]
    (at, value), (low, high) = points[0], bounds
    if len(points) == 1:
        return at - value / slope if slope else at + math.copysign(_PROBE * (high - low), low + high - 2 * at)
    if value == points[1][1]:
        return at
    return sum(
        at * math.prod(other / (other - own) for _, other in points if other != own) for at, own in points
    )
