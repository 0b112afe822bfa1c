"""Ireland's state pension age."""

from lifecourse.parameters.values import Values


def pension_age(values: Values) -> float:
    return values.number("state_pension.age") + values.number("state_pension.age_shift")
