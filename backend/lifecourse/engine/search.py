"""The best consumption for one plan, by a global scan and Brent's method, as the papers find it.

It uses no first-order condition and no inverse of marginal utility, so it checks `endogenous.py`.
"""

import numpy as np

from lifecourse.engine.arrays import Array
from lifecourse.engine.curves import value_at, value_in
from lifecourse.engine.endogenous import FREE_ROW, VALUE, WORST, offer
from lifecourse.engine.jit import inline
from lifecourse.engine.utility import Table, enjoy

_GOLDEN = 0.3819660112501051
_TOLERANCE = 1e-6  # Of consumption.
_MOST_STEPS = 100


@inline
def search(table: Table, savings: Array, future: Array, cash: Array, scratch: Array, best: Array) -> None:
    """As `consume`. It scans every node and every cell's middle, and refines each peak that it meets."""
    scanned, worth, count = scratch[FREE_ROW], scratch[FREE_ROW + 1], 0
    for cell in range(len(savings) - 1):
        half = (savings[cell + 1] - savings[cell]) / 2
        if half > 0:
            scanned[count], worth[count] = savings[cell], future[cell]
            scanned[count + 1] = savings[cell] + half
            worth[count + 1] = value_in(future, scratch, np.uint64(cell), half)
            count += 2
    scanned[count], worth[count] = savings[len(savings) - 1], future[len(savings) - 1]

    for at in range(len(cash)):
        amount, best[VALUE, at] = cash[at], WORST
        offer(table, amount - savings[0], future[0], best, at)
        before, here = WORST, best[VALUE, at]
        for point in range(count + 1):
            if scanned[point] >= amount:
                break
            is_last = point == count or scanned[point + 1] >= amount
            after = WORST if is_last else enjoy(table, amount - scanned[point + 1])[0] + worth[point + 1]
            if here >= before and here >= after:
                bracket = (
                    scanned[max(point - 1, 0)],
                    scanned[point],
                    amount if is_last else scanned[point + 1],
                )
                saved = _brent(table, savings, future, scratch, point // 2, amount, bracket, here)
                offer(table, amount - saved, value_at(savings, future, scratch, point // 2, saved), best, at)
            before, here = here, after


@inline
def _brent(
    table: Table,
    savings: Array,
    future: Array,
    pieces: Array,
    cell: int,
    cash: float,
    bracket: tuple[float, float, float],
    worth: float,
) -> float:
    """The best savings in a bracket: parabolas where they help, golden sections elsewhere (Brent, 1973)."""
    low, best, high = bracket
    second = third = best
    second_worth = third_worth = worth
    step = step_before = 0.0
    for _ in range(_MOST_STEPS):
        middle, tolerance = (low + high) / 2, _TOLERANCE * (cash - best) + 1e-14 * abs(cash)
        if max(best - low, high - best) <= 2 * tolerance:
            break
        near, far = (best - second) * (worth - third_worth), (best - third) * (worth - second_worth)
        to_vertex = ((best - third) * far - (best - second) * near) / (
            2 * (near - far) if near != far else 1.0
        )
        if near != far and abs(to_vertex) < abs(step_before) / 2 and low < best + to_vertex < high:
            step, step_before = to_vertex, step
            if min(best + step - low, high - best - step) < 2 * tolerance:
                step = tolerance if best < middle else -tolerance
        else:
            step_before = (high if best < middle else low) - best
            step = _GOLDEN * step_before
        trial = best + (step if abs(step) >= tolerance else tolerance if step > 0 else -tolerance)
        trial_worth = enjoy(table, cash - trial)[0] + value_at(savings, future, pieces, cell, trial)
        if trial_worth > worth:
            low, high = (low, best) if trial < best else (best, high)
            third, third_worth, second, second_worth = second, second_worth, best, worth
            best, worth = trial, trial_worth
        else:
            low, high = (trial, high) if trial < best else (low, trial)
            if trial_worth >= second_worth or second == best:
                third, third_worth, second, second_worth = second, second_worth, trial, trial_worth
            elif trial_worth >= third_worth or third in (best, second):
                third, third_worth = trial, trial_worth
    return best
