"""The best consumption for one plan, by the endogenous grid method with an upper envelope."""

import numpy as np

from lifecourse.engine.arrays import Array
from lifecourse.engine.curves import PIECE_ROWS, bend_in, slope_in, value_at, value_in
from lifecourse.engine.jit import inline
from lifecourse.engine.utility import Table, amount_with, enjoy

WORST = -1e300
VALUE, MARGINAL, CONSUMPTION = 0, 1, 2
FREE_ROW = PIECE_ROWS
SCRATCH_ROWS = PIECE_ROWS + 2
_LEEWAY = 0.08  # The most that a Newton step may move consumption, as a share of it.
_FLATTEST = 0.3  # The least curvature that it assumes, as a share of utility's own.


@inline
def consume(
    table: Table, savings: Array, future: Array, cash: Array, linear: bool, scratch: Array, best: Array
) -> None:
    """Fills `best` with the value, marginal value and consumption at each amount of `cash`, which ascends.

    `future` is the curve of the discounted value of `savings`, and `scratch` starts with its pieces. It need
    not be concave: every segment that covers an amount is compared, and so is saving the least allowed.
    """
    size, count = len(savings), len(cash)
    slopes, points = future[size:], scratch[FREE_ROW]
    for node in range(size):
        points[node] = savings[node] + amount_with(table, slopes[node])
    for at in range(count):
        best[VALUE, at] = WORST

    at = 0
    while at < count and cash[at] <= points[0]:
        offer(table, cash[at] - savings[0], future[0], best, at)
        at += 1

    for node in range(size - 1):
        start, end = points[node], points[node + 1]
        low, high = min(start, end), max(start, end)
        while at > 0 and cash[np.uint64(at - 1)] >= low:
            at -= 1
        width = savings[node + 1] - savings[node]
        rate, leeway = width / (end - start if high > low else 1.0), 0.0 if linear else _LEEWAY
        while at < count and cash[np.uint64(at)] <= high:
            amount = cash[np.uint64(at)]
            if amount >= low:
                cell, step = np.uint64(node), (amount - start) * rate
                eaten = amount - savings[node] - step
                now, marginal, bend = enjoy(table, eaten)
                # A line between two points misses the cubic's best by up to 5%. A Newton step mends that.
                gap = slope_in(scratch, cell, step) - marginal
                more = gap / max(-bend - bend_in(scratch, cell, step), -_FLATTEST * bend, 1e-300)
                more = min(max(more, -step, -leeway * eaten), width - step, leeway * eaten)
                value = (
                    now + more * (bend * more / 2 - marginal) + value_in(future, scratch, cell, step + more)
                )
                _keep(value, marginal - bend * more, eaten - more, best, at)
            at += 1

    # Above the last point, each extra unit of cash is saved in the share that the last segment saves.
    top, last_width = points[size - 1], savings[size - 1] - savings[size - 2]
    saved_share = last_width / max(top - points[size - 2], last_width)
    at = count - 1
    while at >= 0 and cash[at] > top:
        saved = savings[size - 1] + saved_share * (cash[at] - top)
        offer(table, cash[at] - saved, value_at(savings, future, scratch, size - 2, saved), best, at)
        at -= 1


@inline
def offer(table: Table, consumption: float, later: float, best: Array, at: int) -> None:
    now, marginal, _ = enjoy(table, consumption)
    _keep(now + later, marginal, consumption, best, at)


@inline
def _keep(value: float, marginal: float, consumption: float, best: Array, at: int) -> None:
    """Keeps a choice if it is the best so far."""
    place = np.uint64(at)
    if value > best[VALUE, place]:
        best[VALUE, place], best[MARGINAL, place], best[CONSUMPTION, place] = value, marginal, consumption
