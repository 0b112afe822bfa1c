"""Names for the array types that the engine and its models pass about."""

from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Singles: TypeAlias = NDArray[np.float32]
Indices: TypeAlias = NDArray[np.int64]

Variables: TypeAlias = Mapping[str, Any]
"""Named arrays that broadcast together: over a grid in the solver, over households in the simulation."""


def per_household(values: object, count: int) -> Array:
    """A variable may be one number for everyone. Kernels check no bounds, so they need it at full length."""
    array = np.asarray(values, dtype=np.float64)
    return np.ascontiguousarray(array) if array.shape == (count,) else np.full(count, array)
