"""The textbook models at the values for which other solvers' answers are known."""

import numpy as np
from scipy.special import ndtri, roots_sh_legendre

from lifecourse.engine.quadrature import gauss_hermite
from lifecourse.models.textbook.buffer_stock import BufferStock, Year
from lifecourse.models.textbook.retirement import Retirement

_QUANTILES, _WEIGHTS = roots_sh_legendre(5)
LEGENDRE = ndtri(_QUANTILES), _WEIGHTS


def cubed(count, top):
    return top * np.linspace(0, 1, count) ** 3


def with_shocks(nodes=500, quadrature=LEGENDRE):
    paid_at = np.arange(21, 46)
    return Retirement(
        pay=np.exp(0.75 + 0.04 * paid_at - 0.0002 * paid_at**2).tolist(),
        pay_spread=0.35,
        quadrature=quadrature,
        risk_aversion=1.95,
        work_cost=0.35,
        taste_shock=0.2,
        discount=1 / 1.05,
        gross_return=1.05,
        nodes=cubed(nodes, 200),
    )


def without_shocks(nodes=4000):
    return Retirement(
        pay=[20.0] * 20,
        pay_spread=0,
        quadrature=gauss_hermite(1),
        risk_aversion=1,
        work_cost=1,
        taste_shock=0,
        discount=0.98,
        gross_return=1,
        nodes=500 * np.linspace(0, 1, nodes) ** 1.5,
    )


def buffer_stock(nodes=1000):
    permanent = np.array([0.85043016, 0.91862319, 0.95908471, 0.99506599, 1.03241349, 1.0779763, 1.16640616])
    passing = np.array([0.71732977, 0.83564387, 0.91080317, 0.98040953, 1.05540223, 1.15070822, 1.34970321])
    working = [Year(1.025 if age < 45 else 1, 1, permanent, passing) for age in range(26, 65)]
    retired = [Year(0.7 if age == 65 else 1, 0.97, np.ones(1), np.ones(1)) for age in range(65, 85)]
    return BufferStock([*working, *retired], 2, 0.96, 1.03, cubed(nodes, 100))
