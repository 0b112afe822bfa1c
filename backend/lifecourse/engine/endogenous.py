"""The best consumption for one plan, by the endogenous grid method with an upper envelope."""

import numpy as np

from lifecourse.engine.arrays import Array
from lifecourse.engine.curves import PIECE_ROWS, value_at, value_in
from lifecourse.engine.jit import inline
from lifecourse.engine.utility import Table, amount_with, enjoy

WORST = -1e300
VALUE, MARGINAL, CONSUMPTION = 0, 1, 2
FREE_ROW = PIECE_ROWS
SCRATCH_ROWS = PIECE_ROWS + 2


@inline
def consume(table: Table, savings: Array, future: Array, cash: Array, scratch: Array, best: Array) -> None:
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
        rate = (savings[node + 1] - savings[node]) / (end - start if high > low else 1.0)
        while at < count and cash[np.uint64(at)] <= high:
            amount = cash[np.uint64(at)]
            if amount >= low:
                step = (amount - start) * rate
                later = value_in(future, scratch, np.uint64(node), step)
                offer(table, amount - savings[node] - step, later, best, at)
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
    """Keeps a choice if it is the best so far."""
    now, marginal = enjoy(table, consumption)
    place = np.uint64(at)
    if now + later > best[VALUE, place]:
        best[VALUE, place] = now + later
        best[MARGINAL, place] = marginal
        best[CONSUMPTION, place] = consumption
