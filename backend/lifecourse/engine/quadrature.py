"""Discrete stand-ins for continuous shocks."""

import numpy as np

from lifecourse.engine.arrays import Array


def gauss_hermite(count: int) -> tuple[Array, Array]:
    """Nodes and weights that match a standard normal's moments up to the power `2 * count - 1`."""
    nodes, weights = np.polynomial.hermite_e.hermegauss(count)
    return nodes, weights / weights.sum()
