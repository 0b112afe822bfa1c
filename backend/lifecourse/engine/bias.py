"""Households that are present-biased, and know it (PENMOD, Appendix B).

Their choices maximise one value, and their earlier selves judge those choices by two others. With u for
this year's utility, and F[X] for the discounted expectation of X next year, with any bequest:

    chosen by   V = u + first * F[Y]
    next year   Y = u + second * F[W]
    long run    W = u + F[W]
"""

import math

import numpy as np

from lifecourse.engine.arrays import Array, Singles
from lifecourse.engine.choice import Problem, Scratch, look_ahead
from lifecourse.engine.curves import value_at
from lifecourse.engine.jit import inline, kernel
from lifecourse.engine.mixing import Mix
from lifecourse.engine.utility import Utility, enjoy, table_for

_REACH = 4.0  # Standard deviations.


@kernel
def judge_states(
    problem: Problem,
    linear: bool,
    utility: Utility,
    mix: Mix,
    long_run: Array,
    bias: tuple[float, float],
    wealth: Array,
    cash: Array,
    scratch: Scratch,
    chosen_by: Array,
    values: Singles,
    consumption: Singles,
    out: Array,
    start: int,
    stop: int,
) -> None:
    """Fills `out` with the fields Y and W, from this age's choices and the expectation of W."""
    states, nodes, plans = values.shape
    savings, by_plan, (first, second) = problem.savings, scratch.by_plan, bias
    raw, widths = scratch.spare[0], scratch.spare[1]
    for state in range(start, stop):
        for plan in range(plans):
            row = plan * states + state
            look_ahead(problem, mix, long_run, row, 1.0, linear, scratch)
            table = table_for(utility, problem.curve[row], problem.unit[row])
            for node in range(nodes):
                eaten = np.float64(consumption[state, node, plan])
                saved = max(cash[problem.cash_row[row], node] - eaten, savings[0])
                now, marginal, bend = enjoy(table, eaten)
                now += problem.bonus[row]
                by_plan[plan, 2, node] = abs(1 - first * second) * min(
                    marginal / max(-bend, 1e-300), 4 * eaten
                )
                later = value_at(
                    savings, scratch.future, scratch.segments, min(node, len(savings) - 2), saved
                )
                by_plan[plan, 0, node], by_plan[plan, 1, node] = now + second * later, now + later
        for menu in range(len(problem.listed)):
            for kind in range(2):
                for node in range(nodes):
                    best = problem.listed[menu, 0]
                    for plan in problem.listed[menu, 1 : problem.lengths[menu]]:
                        best = plan if values[state, node, plan] > values[state, node, best] else best
                    raw[node], widths[node] = by_plan[best, kind, node], by_plan[best, 2, node]
                _smooth(wealth, widths, chosen_by[menu, state], raw, out[kind, menu, state])


@inline
def _smooth(wealth: Array, widths: Array, chosen_by: Array, raw: Array, curve: Array) -> None:
    """Fills a curve from a line fitted to `raw` against V around each node.

    No envelope theorem gives its slope. But V's slope is known and the curve is nearly a line in V, so the
    chain rule does. Unsmoothed, the recursion is unstable on a fine grid: a ripple in next year's
    consumption returns as its own slope times `widths`, which are therefore the least that damp it.
    """
    nodes = len(wealth)
    for node in range(nodes):
        total = sum_x = sum_y = sum_xx = sum_xy = 0.0
        for side in (-1, 1):
            other = node + side
            while 0 <= other < nodes:
                distance = abs(wealth[other] - wealth[node]) / max(widths[node], 1e-100)
                if distance > _REACH and abs(other - node) > 1:
                    break
                weight = math.exp(-(min(distance, _REACH) ** 2) / 2)
                x, y = chosen_by[other] - chosen_by[node], raw[other] - raw[node]
                total, sum_x, sum_y = total + weight, sum_x + weight * x, sum_y + weight * y
                sum_xx, sum_xy = sum_xx + weight * x * x, sum_xy + weight * x * y
                other += side
        spread = sum_xx - sum_x * sum_x / (total + 1)
        ratio = (sum_xy - sum_x * sum_y / (total + 1)) / spread if spread > 0 else 1.0
        curve[node] = raw[node] + (sum_y - ratio * sum_x) / (total + 1)
        curve[nodes + node] = chosen_by[nodes + node] * ratio
