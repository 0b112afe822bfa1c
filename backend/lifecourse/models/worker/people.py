"""The six kinds of man. A kind is twice the level of education, plus 1 for the high type."""

import numpy as np

from lifecourse.engine.arrays import Array
from lifecourse.engine.axes import discrete_axis
from lifecourse.models.worker.definition import EDUCATION, FIRST_AGE, LAST_AGE
from lifecourse.parameters.values import Values

KIND = discrete_axis("kind", 2 * len(EDUCATION))
IS_HIGH = KIND.nodes % 2 == 1
AGES = range(FIRST_AGE, LAST_AGE + 1)


def by_kind(values: Values, name: str) -> Array:
    """A parameter that has a value for each level of education."""
    return np.repeat([values.number(f"{name}_{level}") for level in EDUCATION], 2)


def shares(values: Values) -> Array:
    high, sizes = by_kind(values, "population.high_type"), by_kind(values, "population.size")
    weights = sizes * np.where(IS_HIGH, high, 1 - high)
    return np.asarray(weights / weights.sum())


def entry_ages(values: Values) -> Array:
    return np.repeat([FIRST_AGE, FIRST_AGE, values.number("population.graduation_age")], 2)


def endowment(values: Values, shock: Array) -> Array:
    """Wealth at entry, given a standard normal draw."""
    spread = np.exp(values.number("saving.endowment_spread") * shock)
    return np.asarray(values.number("saving.parental_transfer") + values.number("saving.endowment") * spread)


def survival(values: Values, age: int) -> float:
    """The chance of living to the next age (equation 28)."""
    years = max(age - values.integer("mortality.from_age"), 0)
    dying = values.number("mortality.level") * np.expm1(values.number("mortality.gradient") * years)
    return float(max(1 - dying, 0.0)) if age < LAST_AGE else 0.0
