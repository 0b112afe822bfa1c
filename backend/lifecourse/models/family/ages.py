"""The ages that divide a life."""

import math

from lifecourse.parameters.values import Values


def life_span(values: Values) -> range:
    """From the first age with a wage to the age that nobody outlives."""
    return range(min(values.table("wages.trend_single")), max(values.table("mortality.rate")) + 2)


def access_age(values: Values, pension_age: float) -> int:
    """The age at which private pensions are drawn."""
    if values.switch("private_pensions.access_at_state_pension_age"):
        return math.floor(pension_age + 0.5)
    return values.integer("private_pensions.access_age")
