"""The kinds of row. A unit says `currency` where the baseline's own goes."""

import math
from typing import Any

from lifecourse.analysis.estimates import Estimate
from lifecourse.analysis.tables import VALUE_COLUMNS, Row
from lifecourse.engine.arrays import Array

YEARLY = "currency/year"
BY_BATCH = "by_batch"
"""Until its cell is finished, a row also holds each batch's part in the error of its change."""

_FIELDS = (*VALUE_COLUMNS, BY_BATCH)


def row(measure: str, unit: str, *numbers: float | None, errors: Array | None = None) -> Row:
    # Adding zero turns minus zero, which a benefit that nobody receives would show, into zero.
    plain = [None if number is None else float(number) + 0.0 for number in numbers]
    if not math.isfinite(sum(filter(None, plain))):
        raise ArithmeticError("The results are not finite under these assumptions.")
    fields: tuple[Any, ...] = (measure, unit, *plain, errors)
    return dict(zip(_FIELDS, fields, strict=True))


def compared(measure: str, unit: str, before: Estimate, after: Estimate) -> Row:
    change = after - before
    numbers = map(float, (before.value, after.value, change.value, change.standard_error))
    return row(measure, unit, *numbers, errors=change.errors)


def changed(measure: str, unit: str, change: Estimate) -> Row:
    """For a measure that has no level."""
    numbers = float(change.value), float(change.standard_error)
    return row(measure, unit, None, None, *numbers, errors=change.errors)


def level(measure: str, unit: str, value: float) -> Row:
    """For a fact of the baseline."""
    return row(measure, unit, value, None, None, None)
