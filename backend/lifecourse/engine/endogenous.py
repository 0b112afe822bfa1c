"""The best consumption for one plan, by the endogenous grid method with an upper envelope."""

import numpy as np

from lifecourse.engine.arrays import Array
from lifecourse.engine.interpolation import beyond_top, hermite
from lifecourse.engine.jit import inline
from lifecourse.engine.utility import Utility, amount_with, enjoy

WORST = -1e300
VALUE, MARGINAL, CONSUMPTION = 0, 1, 2
SCRATCH_ROWS = 1


@inline
def consume(
    utility: Utility,
    curve: np.uint64,
    unit: float,
    savings: Array,
    future: Array,
    cash: Array,
    scratch: Array,
    best: Array,
) -> None:
    """Fills `best` with the value, marginal value and consumption at each amount of `cash`, which ascends.

    `future` holds the discounted value of each node of `savings`, then its slope. It need not be concave:
    every segment that covers an amount is compared, and so is saving the least that is allowed. `scratch`
    is scratch space.
    """
    size, count = len(savings), len(cash)
    slopes, points = future[size:], scratch[0]
    for node in range(size):
        points[node] = savings[node] + unit * amount_with(utility, curve, slopes[node] * unit)
    for at in range(count):
        best[VALUE, at] = WORST

    at = 0
    while at < count and cash[at] <= points[0]:
        _offer(utility, curve, unit, cash[at] - savings[0], future[0], best, at)
        at += 1

    for node in range(size - 1):
        start, end = points[node], points[node + 1]
        low, high = min(start, end), max(start, end)
        while at > 0 and cash[np.uint64(at - 1)] >= low:
            at -= 1
        while at < count and cash[np.uint64(at)] <= high:
            amount = cash[np.uint64(at)]
            if amount >= low and high > low:
                share, width = (amount - start) / (end - start), savings[node + 1] - savings[node]
                later, _ = hermite(
                    share, width, future[node], future[node + 1], slopes[node], slopes[node + 1]
                )
                _offer(utility, curve, unit, amount - savings[node] - share * width, later, best, at)
            at += 1

    # Above the last point, each extra unit of cash is saved in the share that the last segment saves.
    top, last_width = points[size - 1], savings[size - 1] - savings[size - 2]
    saved_share = last_width / max(top - points[size - 2], last_width)
    at = count - 1
    while at >= 0 and cash[at] > top:
        saved = savings[size - 1] + saved_share * (cash[at] - top)
        _offer(utility, curve, unit, cash[at] - saved, beyond_top(savings, future, saved)[0], best, at)
        at -= 1


@inline
def _offer(
    utility: Utility, curve: np.uint64, unit: float, consumption: float, later: float, best: Array, at: int
) -> None:
    now, marginal = enjoy(utility, curve, consumption / unit)
    place = np.uint64(at)
    if now + later > best[VALUE, place]:
        best[VALUE, place] = now + later
        best[MARGINAL, place] = marginal / unit
        best[CONSUMPTION, place] = consumption
