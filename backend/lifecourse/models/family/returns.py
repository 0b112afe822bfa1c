"""Lognormal returns (PENMOD, equations 3d and 9b)."""

import numpy as np

from lifecourse.engine.arrays import Array


def gross_return(mean: float, spread: float, shock: Array) -> Array:
    """Its expectation is `1 + mean`, and its log has the standard deviation `spread`."""
    return np.asarray((1 + mean) * np.exp(spread * shock - spread**2 / 2))
