"""The kinds of row. A unit says `currency` where the baseline's own goes."""

import math

from lifecourse.analysis.estimates import Estimate
from lifecourse.analysis.tables import VALUE_COLUMNS, Row

YEARLY = "currency/year"


def row(measure: str, unit: str, *numbers: float | None) -> Row:
    if not all(number is None or math.isfinite(number) for number in numbers):
        raise ArithmeticError("The results are not finite under these assumptions.")
    # Adding zero turns minus zero, which a benefit that nobody receives would show, into zero.
    plain = (None if number is None else float(number) + 0.0 for number in numbers)
    return dict(zip(VALUE_COLUMNS, (measure, unit, *plain), strict=True))


def compared(measure: str, unit: str, before: Estimate, after: Estimate) -> Row:
    change = after - before
    return row(measure, unit, *map(float, (before.value, after.value, change.value, change.standard_error)))


def changed(measure: str, unit: str, change: Estimate) -> Row:
    """For a measure that has no level."""
    return row(measure, unit, None, None, float(change.value), float(change.standard_error))


def level(measure: str, unit: str, value: float) -> Row:
    """For a fact of the baseline."""
    return row(measure, unit, value, None, None, None)
