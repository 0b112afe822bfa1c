"""The numbers that both peers are given: those of dcegm's `dcegm_paper_retirement_with_shocks` example."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

PERIODS = 25
FIRST_AGE = 20
RISK_AVERSION = 1.95
COST_OF_WORK = 0.35
DISCOUNT = 1 / 1.05
GROSS_RETURN = 1.05
WEALTH_FLOOR = 0.001
TASTE_SCALE = 0.2
# Coefficients on 1, age and age squared. Pay arrives the period after the work, and that period's age counts.
LOG_PAY = (0.75, 0.04, -0.0002)
LOG_PAY_SD = 0.35
SHOCK_NODES = 5


def savings_grid(nodes: int) -> Floats:
    return 200 * np.linspace(0, 1, nodes) ** 3


def check_choice(period: int, retired: bool, works: bool) -> None:
    """Array indexing would answer these with another state's consumption."""
    if not 0 <= period < PERIODS:
        raise ValueError(f"period must be from 0 to {PERIODS - 1}, not {period}")
    if retired and works:
        raise ValueError("a retired person cannot work")
