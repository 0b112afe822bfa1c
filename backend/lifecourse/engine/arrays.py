"""Names for the array types that the engine and its models pass about."""

import math
from collections.abc import Mapping
from functools import lru_cache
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


def spread(values: Any, shape: tuple[int, ...], dtype: Any = np.float64) -> Any:
    """Values broadcast over a shape, as one flat array."""
    if isinstance(values, np.ndarray) and values.shape == shape and values.dtype == dtype:
        return values.ravel()
    out = np.empty(shape, dtype=dtype)
    out[...] = values
    return out.ravel()


@lru_cache(maxsize=256)
def numbered(own: tuple[int, ...], shape: tuple[int, ...]) -> Indices:
    """For each row of `shape`, its row in a smaller array that broadcasts to it. Callers share the answer."""
    rows: Indices = spread(np.arange(math.prod(own)).reshape(own), shape, np.int64)
    return rows
