"""The model solved by a loop around consav's interpolation and upper envelope.

consav is a toolbox with no logsum or Euler step, so those are written here and compiled with numba.
Utility leaves out its constant, which changes no choice and makes every value negative. Values can then be
interpolated as -1/v, which is nearly linear in wealth.
"""

import numpy as np
from consav import linear_interp, upperenvelope
from numba import njit
from scipy.special import ndtri, roots_sh_legendre

from benchmarks.peers import model
from benchmarks.peers.model import Floats

RETIRE, WORK = 0, 1


@njit(fastmath=True)
def _utility(consumption: float, cost: float) -> float:
    return consumption ** (1 - model.RISK_AVERSION) / (1 - model.RISK_AVERSION) - cost


_envelope = upperenvelope.create(_utility, use_inv_w=True)


@njit(fastmath=True)
def _retire(savings: Floats, wealth: Floats, later: Floats, now: Floats) -> None:
    """Fills consumption and -1/v. A retired person's problem is concave, so it needs no envelope."""
    size = savings.size
    places = linear_interp.interp_1d_prep(size)
    arrives = np.maximum(model.GROSS_RETURN * savings, model.WEALTH_FLOOR)
    spent, inverse = np.empty(size), np.empty(size)
    linear_interp.interp_1d_vec_mon(places, wealth, later[0], arrives, spent)
    linear_interp.interp_1d_vec_mon_rep(places, wealth, later[1], arrives, inverse)
    spent *= (model.DISCOUNT * model.GROSS_RETURN) ** (-1 / model.RISK_AVERSION)
    for i in range(size):
        inverse[i] = -1 / (_utility(spent[i], 0.0) - model.DISCOUNT / inverse[i])
    # Starting from the origin covers the borrowing limit, where all wealth is spent.
    origin = np.zeros(1)
    cash = np.concatenate((origin, savings + spent))
    linear_interp.interp_1d_vec_mon(places, cash, np.concatenate((origin, spent)), wealth, now[0])
    linear_interp.interp_1d_vec_mon_rep(places, cash, np.concatenate((origin, inverse)), wealth, now[1])


@njit(fastmath=True)
def _work(savings: Floats, wealth: Floats, pays: Floats, weights: Floats, later: Floats, now: Floats) -> None:
    """Fills consumption and -1/v, given both of next period's choices."""
    size = savings.size
    places = linear_interp.interp_1d_prep(size)
    found = np.empty((2, 2, size))
    value, marginal = np.zeros(size), np.zeros(size)
    for node in range(pays.size):
        arrives = np.maximum(model.GROSS_RETURN * savings + pays[node], model.WEALTH_FLOOR)
        linear_interp.interp_1d_vec_mon(places, wealth, later[RETIRE, 0], arrives, found[RETIRE, 0])
        for choice, row in ((RETIRE, 1), (WORK, 0), (WORK, 1)):
            linear_interp.interp_1d_vec_mon_rep(
                places, wealth, later[choice, row], arrives, found[choice, row]
            )
        for i in range(size):
            best = WORK if found[WORK, 1, i] > found[RETIRE, 1, i] else RETIRE
            high, low = -1 / found[best, 1, i], -1 / found[1 - best, 1, i]
            odds = np.exp((low - high) / model.TASTE_SCALE)
            likelier = found[best, 0, i] ** -model.RISK_AVERSION
            other = found[1 - best, 0, i] ** -model.RISK_AVERSION
            value[i] += weights[node] * (high + model.TASTE_SCALE * np.log(1 + odds))
            marginal[i] += weights[node] * (likelier + odds * other) / (1 + odds)
    spent = (model.DISCOUNT * model.GROSS_RETURN * marginal) ** (-1 / model.RISK_AVERSION)
    inverse = -1 / (model.DISCOUNT * value)
    _envelope(savings, savings + spent, spent, inverse, wealth, now[0], now[1], model.COST_OF_WORK)
    now[1] = -1 / now[1]


class Solver:
    def __init__(self, nodes: int = 500) -> None:
        self._savings = model.savings_grid(nodes)
        # consav's envelope answers on a fixed grid of cash on hand.
        self._wealth = self._savings + model.WEALTH_FLOOR
        quantiles, self._weights = roots_sh_legendre(model.SHOCK_NODES)
        self._shocks = ndtri(quantiles)
        # By period, choice, consumption or -1/v, and wealth.
        self._solution = np.empty((model.PERIODS, 2, 2, nodes))
        self.solve()

    def solve(self) -> None:
        savings, wealth, solution = self._savings, self._wealth, self._solution
        log_pay = np.polynomial.polynomial.polyval(model.FIRST_AGE + np.arange(model.PERIODS), model.LOG_PAY)
        pays = np.exp(log_pay[:, None] + model.LOG_PAY_SD * self._shocks)
        for choice, cost in ((RETIRE, 0.0), (WORK, model.COST_OF_WORK)):
            solution[-1, choice] = wealth, -1 / _utility(wealth, cost)
        for period in reversed(range(model.PERIODS - 1)):
            now, later = solution[period], solution[period + 1]
            _retire(savings, wealth, later[RETIRE], now[RETIRE])
            _work(savings, wealth, pays[period + 1], self._weights, later, now[WORK])

    def consumption(self, period: int, retired: bool, works: bool, wealth: float) -> float:
        model.check_choice(period, retired, works)
        policy = self._solution[period, WORK if works else RETIRE, 0]
        return float(linear_interp.interp_1d(self._wealth, policy, wealth))
