"""Dividing people into groups, whole or by rank."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lifecourse.analysis.measures.sample import Sample
from lifecourse.engine.arrays import Array, Singles
from lifecourse.engine.jit import kernel

_NEAR = 0.01  # Of all the weight, on either side of a boundary.


class Grouping(NamedTuple):
    classes: NDArray[np.uint8]
    """Each value's class."""
    shares: Array
    """The share of each class that belongs to each group."""
    borders: Array | None = None
    """The share of each class that lies near each boundary, where the sample itself sets those."""

    @classmethod
    def whole(cls, classes: NDArray[np.integer], groups: int) -> "Grouping":
        return cls(np.ascontiguousarray(classes, dtype=np.uint8), np.eye(groups))

    @classmethod
    def by_rank(cls, sample: Sample, count: int) -> "Grouping":
        """Groups of equal weight, lowest first. Values tied at a boundary are shared between its sides."""
        ends = np.arange(count + 1) / count
        inner = ends[1:-1]
        flanks = map(sample.histogram.near_quantile, [*(inner - _NEAR), *(inner + _NEAR)])
        cuts = np.unique(np.array([*map(sample.quantile, inner), *flanks], np.float32))
        classes, weight = np.zeros(sample.values.shape, np.uint8), np.zeros(2 * len(cuts) + 1)
        _classify(sample.values, sample.weights, cuts, classes, weight)
        passed = np.concatenate([[0], np.cumsum(weight) / weight.sum()])[:, None]

        def between(low: Array, high: Array) -> Array:
            inside, whole = np.diff(passed.clip(low, high), axis=0), np.diff(passed, axis=0)
            return np.asarray(inside / whole.clip(min=1e-300))

        return cls(classes, between(ends[:-1], ends[1:]), between(inner - _NEAR, inner + _NEAR))

    def combine(self, by_class: Array) -> Array:
        """From sums by class, amount and batch to the same by group. The first amount is the weight.

        A batch with more than its share below a boundary pushes others across it. Charging that to the
        batch leaves every total alone, and puts the boundary's noise into the standard errors.
        """
        sums: Array = np.tensordot(self.shares, by_class, (0, 0))
        if self.borders is not None:
            near = self.borders.T @ by_class.sum(axis=-1)
            below = sums[:, 0].cumsum(axis=0)
            excess = below[:-1] - below[-1] * (below[:-1].sum(axis=-1, keepdims=True) / below[-1].sum())
            pushed = (near / near[:, :1])[..., None] * excess[:, None]
            is_any = (
                np.abs(sums).sum(axis=-1, keepdims=True) > 0
            )  # So that rounding makes nothing of nothing.
            sums[:-1] -= pushed * is_any[:-1]
            sums[1:] += pushed * is_any[1:]
        return sums


@kernel
def _classify(
    values: Singles, weights: Singles, cuts: Singles, out: NDArray[np.uint8], weight: Array
) -> None:
    """Even classes lie between cuts, and odd ones on them."""
    for row in range(len(values)):
        own, classes = values[row], out[row]
        for cut in cuts:
            for at in range(len(own)):
                classes[at] += np.uint8(own[at] >= cut) + np.uint8(own[at] > cut)
        for at in range(len(own)):
            weight[classes[at]] += weights[row, at]
