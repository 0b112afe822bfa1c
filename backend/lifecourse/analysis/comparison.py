"""The tables that compare a reform with its baseline."""

from collections.abc import Iterator, Mapping

import numpy as np

from lifecourse.analysis.estimates import Estimate
from lifecourse.analysis.outcome import Outcome
from lifecourse.analysis.tables import VALUE_COLUMNS, Row
from lifecourse.engine.arrays import Array
from lifecourse.models.measures import ADULTS, Profile


class Comparison:
    """Both sides are deflated and weighted as the baseline is."""

    def __init__(self, baseline: Outcome, reform: Outcome, currency: str) -> None:
        self._sides = (baseline, reform)
        self._reporting = baseline.reporting
        self._currency = currency

    def headline(self) -> list[Row]:
        signs = self._reporting.programmes
        return [
            self._total("budget_balance", "currency/year", signs),
            self._total("consumption", "currency/year", {"consumption": 1}),
            self._row("employment_years", "years", {"employment": 1}, self._reporting.survival),
            self._total("private_wealth", "currency", {"wealth": 1, "pension_wealth": 1}),
        ]

    def budget(self) -> list[Row]:
        return [
            {"programme": name, **self._total("total", "currency/year", {name: sign})}
            for name, sign in self._reporting.programmes.items()
        ]

    def profiles(self) -> list[Row]:
        groups = self._reporting.members
        return [row for name, members in groups.items() for row in self._group_profiles(name, members)]

    def _total(self, measure: str, unit: str, signs: Mapping[str, int]) -> Row:
        """A national total: the mean per adult at each age, deflated, times the adults of that age."""
        return self._row(measure, unit, signs, self._reporting.population / self._reporting.deflator)

    def _row(self, measure: str, unit: str, signs: Mapping[str, int], weights: Array) -> Row:
        def estimate(side: Outcome) -> Estimate:
            amounts = np.sum([sign * side.sums[name].sum(axis=1) for name, sign in signs.items()], axis=0)
            return Estimate.ratio(amounts, side.sums[ADULTS].sum(axis=1)).total(weights)

        return self._named(measure, unit, _compared(*map(estimate, self._sides)).tolist())

    def _group_profiles(self, group: str, members: slice) -> Iterator[Row]:
        """A mean over nobody, on either side, has no row."""
        ages, profiles = self._sides[0].ages, self._reporting.profiles
        numbers = [self._profile(profile, members).tolist() for profile in profiles]
        present = [
            np.all(
                [side.sums[profile.per][:, members].any(axis=(1, 2)) for side in self._sides], axis=0
            ).tolist()
            for profile in profiles
        ]
        for at, age in enumerate(ages):
            for profile, by_age, counted in zip(profiles, numbers, present, strict=True):
                if counted[at]:
                    yield {"group": group, "age": age, **self._named(profile.name, profile.unit, by_age[at])}

    def _profile(self, profile: Profile, members: slice) -> Array:
        deflator = self._reporting.deflator
        factors = 1 / deflator if profile.unit.startswith("currency") else np.ones_like(deflator)

        def estimate(side: Outcome) -> Estimate:
            amounts, counts = (
                side.sums[name][:, members].sum(axis=1) for name in (profile.name, profile.per)
            )
            return Estimate.ratio(amounts, counts).scaled(factors)

        return _compared(*map(estimate, self._sides))

    def _named(self, measure: str, unit: str, numbers: list[float]) -> Row:
        fields = [measure, unit.replace("currency", self._currency), *numbers]
        return dict(zip(VALUE_COLUMNS, fields, strict=True))  # type: ignore[arg-type]


def _compared(baseline: Estimate, reform: Estimate) -> Array:
    """The four numbers of a row, along the last dimension."""
    change = reform - baseline
    numbers = np.stack([baseline.value, reform.value, change.value, change.standard_error], axis=-1)
    if not np.isfinite(numbers).all():
        raise ArithmeticError("The results are not finite under these assumptions.")
    return numbers + 0.0  # Turns minus zero, which a benefit that nobody receives would show, into zero.
