"""Calls the consumption solvers on one curve."""

import numba
import numpy as np

from lifecourse.engine.curves import fit
from lifecourse.engine.endogenous import SCRATCH_ROWS, consume
from lifecourse.engine.search import search
from lifecourse.engine.utility import isoelastic_utility, table_for

UNIT = 1e-3
LOG = isoelastic_utility(1, UNIT)


@numba.njit(_nrt=False)  # As every kernel is. A caller that counted references would free the tables.
def _solve(utility, savings, per_width, future, cash, by_search, linear, scratch, best):
    fit(per_width, future, linear, scratch)
    if by_search:
        search(table_for(utility, 0, UNIT), savings, future, cash, scratch, best)
    else:
        consume(table_for(utility, 0, UNIT), savings, future, cash, linear, scratch, best)


def solve_curve(savings, values, slopes, cash, *, by_search=False, linear=False):
    """Value, marginal value and consumption at each amount of cash, under log utility."""
    scratch, best = np.empty((SCRATCH_ROWS, 2 * len(savings))), np.empty((3, len(cash)))
    _solve(
        LOG,
        savings,
        1 / np.diff(savings),
        np.concatenate([values, slopes]),
        cash,
        by_search,
        linear,
        scratch,
        best,
    )
    return best


def best_of(cash, values, wanted):
    """The upper envelope of the path through some endogenous points, at the amounts that are wanted.

    Each point's slope makes its consumption optimal, and its future value makes up its total. Consumption
    is so large that utility bends by less than 1e-4 between points.
    """
    base = 1000.0
    savings = np.arange(len(cash)) * 1e-3
    eaten = base + cash - savings
    found = solve_curve(savings, values - np.log(eaten), 1 / eaten, base + wanted, linear=True)
    return found[0]
