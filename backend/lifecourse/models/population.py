"""Populations by single year of age."""

from collections.abc import Sequence

import numpy as np
from scipy.interpolate import PchipInterpolator


def single_years(from_ages: Sequence[float], people: Sequence[float]) -> dict[int, float]:
    """Divides equally wide bands smoothly, keeping each band's total.

    An even split would misstate the cohort just past a pension age by several per cent.
    """
    edges = [*from_ages, 2 * from_ages[-1] - from_ages[-2]]
    younger = PchipInterpolator(edges, np.concatenate([[0], np.cumsum(people)]))
    ages = np.arange(int(edges[0]), int(edges[-1]) + 1)
    return dict(zip(ages[:-1].tolist(), np.diff(younger(ages)).tolist(), strict=True))
