"""The Gini coefficient and poverty. Errors are first-order expansions, the poverty line's included."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from lifecourse.analysis.estimates import Estimate
from lifecourse.analysis.measures.rows import YEARLY, compared
from lifecourse.analysis.measures.sample import Sample
from lifecourse.analysis.tables import Row

_LINE = 0.6  # Of the median.
_WINDOW = 2  # Standard errors on either side, over which a slope is taken.


def gini(sample: Sample) -> Estimate | None:
    """Half the mean gap between two people, over the mean. None unless that mean is positive.

    Gaps within a bin are left out. Each is under 0.1% of income, and few pairs share a bin.
    """
    weight, total = sample.histogram.weight, sample.histogram.total
    people, money = weight.sum(), total.sum()
    if money <= 0:
        return None
    mean = total / weight
    gaps = mean * (2 * np.cumsum(weight) - weight - people) - (2 * np.cumsum(total) - total - money)
    value = (weight * gaps).sum() / (2 * people * money)
    return Estimate(value, sample.sum_of(gaps / (people * money) - value * (1 / people + mean / money)))


def median(sample: Sample) -> Estimate:
    value = sample.quantile(0.5)
    whole, below, _ = sample.below(value)
    share = Estimate.ratio(below, whole)
    reach = _WINDOW * float(share.standard_error)
    low, high = (sample.histogram.near_quantile(0.5 + step) for step in (-reach, reach))
    return Estimate(np.asarray(value), -share.errors * (high - low) / (2 * reach or 1))


def poverty(sample: Sample, line: Estimate) -> tuple[Estimate, Estimate]:
    """The share strictly below a positive line, and everyone's mean shortfall as a share of it."""
    at, reach = float(line.value), _WINDOW * float(line.standard_error)
    whole, below, short = sample.below(at)
    rate, gap = Estimate.ratio(below, whole), Estimate.ratio(short / at, whole)
    low, high = (sample.histogram.share_below(at + step) for step in (-reach, reach))
    return (
        Estimate(rate.value, rate.errors + line.errors * (high - low) / (2 * reach or 1)),
        Estimate(gap.value, gap.errors + line.errors * (rate.value - gap.value) / at),
    )


class Incomes:
    """One side's yearly incomes, by age. A baseline's statistics serve all of its reforms."""

    def __init__(self, everyone: Sample, first_pensioner: int) -> None:
        groups = {"all": everyone, "pensioners": everyone.from_row(first_pensioner)}
        self.groups = {name: sample for name, sample in groups.items() if len(sample.histogram.bins)}

    @cached_property
    def line(self) -> Estimate:
        return median(self.groups["all"]).scaled(_LINE)

    @cached_property
    def ginis(self) -> dict[str, Estimate | None]:
        return {name: gini(sample) for name, sample in self.groups.items()}

    @cached_property
    def own_poverty(self) -> dict[str, tuple[Estimate, Estimate]]:
        return {name: poverty(sample, self.line) for name, sample in self.groups.items()}


def inequality(before: Incomes, after: Incomes) -> Iterator[Row]:
    """A measure that is undefined on either side has no row."""
    for group, sample in after.groups.items():
        if (old := before.ginis[group]) and (new := after.ginis[group]):
            yield {"group": group, **compared("gini", "index", old, new)}
        lines = {"": poverty(sample, before.line)} if before.line.value > 0 else {}
        if lines and after.line.value > 0:
            lines["_floating"] = after.own_poverty[group]
        for ending, found in lines.items():
            for name, old, new in zip(("rate", "gap"), before.own_poverty[group], found, strict=True):
                yield {"group": group, **compared(f"poverty_{name}{ending}", "share", old, new)}
    yield {"group": "all", **compared("poverty_line", YEARLY, before.line, after.line)}
