"""Households that are present-biased, and know it (PENMOD, Appendix B).

Their choices maximise one value, and their earlier selves judge those choices by two others. With u for
this year's utility, and F[X] for the discounted expectation of X next year, with any bequest:

    chosen by   V = u + first * F[Y]
    next year   Y = u + second * F[W]
    long run    W = u + F[W]
"""

import numpy as np

from lifecourse.engine.arrays import Array, Singles
from lifecourse.engine.choice import Problem, Scratch, look_ahead
from lifecourse.engine.curves import value_at
from lifecourse.engine.jit import inline, kernel
from lifecourse.engine.mixing import Mix
from lifecourse.engine.utility import Utility, enjoy, table_for


@kernel
def judge_states(
    problem: Problem,
    linear: bool,
    utility: Utility,
    mix: Mix,
    long_run: Array,
    second: float,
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
    savings, by_plan = problem.savings, scratch.by_plan
    for state in range(start, stop):
        for plan in range(plans):
            row = plan * states + state
            look_ahead(problem, mix, long_run, row, 1.0, linear, scratch)
            table = table_for(utility, problem.curve[row], problem.unit[row])
            for node in range(nodes):
                eaten = np.float64(consumption[state, node, plan])
                saved = max(cash[problem.cash_row[row], node] - eaten, savings[0])
                now = enjoy(table, eaten)[0] + problem.bonus[row]
                later = value_at(
                    savings, scratch.future, scratch.segments, min(node, len(savings) - 2), saved
                )
                by_plan[plan, 0, node], by_plan[plan, 1, node] = now + second * later, now + later
        for menu in range(len(problem.listed)):
            for node in range(nodes):
                best = problem.listed[menu, 0]
                for plan in problem.listed[menu, 1 : problem.lengths[menu]]:
                    best = plan if values[state, node, plan] > values[state, node, best] else best
                for kind in range(2):
                    out[kind, menu, state, node] = by_plan[best, kind, node]
            for kind in range(2):
                _add_slopes(chosen_by[menu, state], out[kind, menu, state])


@inline
def _add_slopes(chosen_by: Array, curve: Array) -> None:
    """No envelope theorem gives these slopes, and differences over a coarse wealth grid are too crude.

    But V's slope is known, and the curve is nearly a line in V, so the chain rule is applied to that.
    """
    nodes = len(curve) // 2
    for node in range(nodes):
        rise = run = 0.0
        for cell in range(max(node - 1, 0), min(node + 1, nodes - 1)):
            sign = 1.0 if chosen_by[cell + 1] >= chosen_by[cell] else -1.0
            rise += sign * (curve[cell + 1] - curve[cell])
            run += sign * (chosen_by[cell + 1] - chosen_by[cell])
        curve[nodes + node] = chosen_by[nodes + node] * (rise / run if run > 0 else 1.0)
