"""Order statistics of millions of weighted values, without sorting them."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from lifecourse.engine.arrays import Array, Indices, Singles
from lifecourse.engine.intrinsics import bits_of
from lifecourse.engine.jit import inline, kernel

# A bin is a 1,024th of an octave, from a sixteenth to 268 million on either side of zero.
_SHIFT, _FIRST, _HALF = 42, (1023 - 4) << 10, 32 << 10
BINS = 2 * _HALF
_ROUNDING = 1e-12


class Histogram(NamedTuple):
    """The bins that have any weight, in rising order."""

    bins: Indices
    weight: Array
    total: Array
    least: Array
    most: Array

    def share_below(self, value: float) -> float:
        """To within a bin."""
        return float(self.weight[self.total < value * self.weight].sum() / self.weight.sum())

    def near_quantile(self, share: float) -> float:
        """To within a bin."""
        passed = np.cumsum(self.weight) - self.weight / 2
        return float(np.interp(share * self.weight.sum(), passed, self.total / self.weight))


@dataclass(frozen=True)
class Sample:
    """Values and weights, by row and household. `edges` divides the households into batches."""

    values: Singles
    weights: Singles
    edges: Indices

    def from_row(self, first: int) -> "Sample":
        return Sample(self.values[first:], self.weights[first:], self.edges)

    @cached_property
    def histogram(self) -> Histogram:
        table = np.zeros((BINS, 4))
        _fill_bins(self.values.reshape(-1), self.weights.reshape(-1), table)
        bins = np.flatnonzero(table[:, 0])
        return Histogram(bins, *table[bins].T.copy())

    def quantile(self, share: float) -> float:
        """Exactly the least value with at least this share of the weight at or below it."""
        histogram = self.histogram
        passed = np.cumsum(histogram.weight)
        wanted = share * passed[-1] * (1 - _ROUNDING)
        at = int(np.searchsorted(passed, wanted))
        least, most = np.float32(histogram.least[at]), np.float32(histogram.most[at])
        if least == most:
            return float(least)
        inside = np.flatnonzero((self.values >= least) & (self.values <= most))
        inside = inside[self.values.take(inside).argsort(kind="stable")]
        within = passed[at] - histogram.weight[at] + np.cumsum(self.weights.take(inside), dtype=np.float64)
        return float(self.values.take(inside[min(int(np.searchsorted(within, wanted)), len(inside) - 1)]))

    def below(self, line: float) -> Array:
        """By batch: all the weight, the weight strictly below a line, and the weighted shortfall."""
        out = np.zeros((3, len(self.edges) - 1))
        _sum_below(self.values, self.weights, self.edges, line, out)
        return out

    def sum_of(self, by_bin: Array) -> Array:
        """By batch, the weighted sum of a function that is given for each bin of the histogram."""
        table, out = np.zeros(BINS), np.zeros(len(self.edges) - 1)
        table[self.histogram.bins] = by_bin
        _sum_by_bin(self.values, self.weights, self.edges, table, out)
        return out


@inline
def _bin(value: float) -> np.uint64:
    size = min(max((bits_of(abs(np.float64(value))) >> _SHIFT) - _FIRST, 0), _HALF - 1)
    return np.uint64(_HALF - 1 - size if value < 0 else _HALF + size)


@kernel
def _fill_bins(values: Singles, weights: Singles, out: Array) -> None:
    for at in range(len(values)):
        value, weight = np.float64(values[at]), np.float64(weights[at])
        if weight > 0:
            own = _bin(value)
            is_first = out[own, 0] == 0
            out[own, 0] += weight
            out[own, 1] += weight * value
            out[own, 2] = value if is_first else min(out[own, 2], value)
            out[own, 3] = value if is_first else max(out[own, 3], value)


@kernel
def _sum_below(values: Singles, weights: Singles, edges: Indices, line: float, out: Array) -> None:
    for row in range(len(values)):
        for batch in range(len(edges) - 1):
            own, weight = values[row, edges[batch] : edges[batch + 1]], weights[row, edges[batch] :]
            whole, poor, short = 0.0, 0.0, 0.0
            for at in range(len(own)):
                gap = max(line - own[at], 0.0)
                whole += weight[at]
                poor += weight[at] if gap > 0 else 0.0
                short += weight[at] * gap
            out[0, batch] += whole
            out[1, batch] += poor
            out[2, batch] += short


@kernel
def _sum_by_bin(values: Singles, weights: Singles, edges: Indices, table: Array, out: Array) -> None:
    for row in range(len(values)):
        for batch in range(len(edges) - 1):
            own, weight = values[row, edges[batch] : edges[batch + 1]], weights[row, edges[batch] :]
            total = 0.0
            for at in range(len(own)):
                total += weight[at] * table[_bin(own[at])]
            out[batch] += total
