"""Means by age, and single lives."""

from collections.abc import Iterator

import numpy as np

from lifecourse.analysis.estimates import Estimate
from lifecourse.analysis.measures.rows import row
from lifecourse.analysis.outcome import Outcome
from lifecourse.analysis.recording import SAMPLE_LIVES, SAMPLED
from lifecourse.analysis.tables import Row
from lifecourse.engine.arrays import Array
from lifecourse.models.measures import Profile


def profiles(*sides: Outcome) -> Iterator[Row]:
    """A mean over nobody, on either side, has no row."""
    reporting = sides[0].reporting
    for group, members in reporting.members.items():
        numbers = [_profile(sides, profile, members) for profile in reporting.profiles]
        present = [
            np.all([side.sums[profile.per][:, members].any(axis=(1, 2)) for side in sides], axis=0).tolist()
            for profile in reporting.profiles
        ]
        for at, age in enumerate(sides[0].ages):
            for profile, (by_age, errors), counted in zip(reporting.profiles, numbers, present, strict=True):
                if counted[at]:
                    found = row(profile.name, profile.unit, *by_age[at], errors=errors[at])
                    yield {"group": group, "age": age, **found}


def _profile(sides: tuple[Outcome, ...], profile: Profile, members: slice) -> tuple[list[list[float]], Array]:
    def estimate(side: Outcome) -> Estimate:
        amounts, counts = (side.sums[name][:, members].sum(axis=1) for name in (profile.name, profile.per))
        return Estimate.ratio(amounts, counts).scaled(_factors(sides[0], profile.unit))

    old, new = map(estimate, sides)
    change = new - old
    return np.stack(
        [old.value, new.value, change.value, change.standard_error], axis=-1
    ).tolist(), change.errors


def _factors(before: Outcome, unit: str) -> Array:
    deflator = before.reporting.deflator
    return 1 / deflator if unit.startswith("currency") else np.ones_like(deflator)


def sample_lives(before: Outcome, after: Outcome) -> Iterator[Row]:
    factors = np.array([_factors(before, unit) for unit in SAMPLED.values()])[..., None]
    old, new = ((side.lives.sample * factors).T.tolist() for side in (before, after))
    for life in range(SAMPLE_LIVES):
        for at in np.flatnonzero(before.lives.adults[:, life] * before.reporting.population).tolist():
            for (name, unit), was, now in zip(SAMPLED.items(), old[life][at], new[life][at], strict=True):
                yield {"life": life + 1, "age": before.ages[at], **row(name, unit, was, now, now - was, None)}
