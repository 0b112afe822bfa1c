"""Means over simulated households, with what is needed for the standard error of a difference."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from lifecourse.engine.arrays import Array


@dataclass(frozen=True)
class Estimate:
    """A statistic, and each batch's contribution to its error along one more dimension.

    The contributions are the statistic's first-order expansion, so they add and scale as it does. A
    baseline and its reform share their batches, and most of the error cancels in their difference.
    """

    value: Array
    errors: Array

    @classmethod
    def ratio(cls, amounts: Array, counts: Array) -> "Estimate":
        """The mean, from sums whose last dimension is the batch. It is 0 where nothing is counted."""
        total = counts.sum(axis=-1)
        total = np.where(total > 0, total, np.inf)
        mean = amounts.sum(axis=-1) / total
        return cls(mean, (amounts - mean[..., None] * counts) / total[..., None])

    def __getitem__(self, index: Any) -> "Estimate":
        return Estimate(self.value[index], self.errors[index])

    def __add__(self, other: "Estimate") -> "Estimate":
        return Estimate(self.value + other.value, self.errors + other.errors)

    def __sub__(self, other: "Estimate") -> "Estimate":
        return Estimate(self.value - other.value, self.errors - other.errors)

    def __mul__(self, other: "Estimate") -> "Estimate":
        errors = self.scaled(other.value).errors + other.scaled(self.value).errors
        return Estimate(self.value * other.value, errors)

    def scaled(self, factors: Any) -> "Estimate":
        return Estimate(self.value * factors, self.errors * np.asarray(factors)[..., None])

    def total(self, weights: Array) -> "Estimate":
        """The weighted sum over the first dimension."""
        weighted = self.scaled(weights)
        return Estimate(weighted.value.sum(axis=0), weighted.errors.sum(axis=0))

    @property
    def standard_error(self) -> Array:
        batches = self.errors.shape[-1]
        return np.asarray(np.sqrt(np.square(self.errors).sum(axis=-1) * batches / (batches - 1)))
