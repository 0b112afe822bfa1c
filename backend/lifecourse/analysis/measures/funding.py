"""The noise in a funded reform's figures, given that the balancing value has noise of its own."""

import math
from typing import Any

from lifecourse.analysis.estimates import Estimate
from lifecourse.analysis.measures.rows import BY_BATCH
from lifecourse.analysis.tables import TABLE_KEYS

Tables = dict[str, list[dict[str, Any]]]

_IN_STEPS = ("share_better_off", "share_worse_off")  # They have no slope to go by.


def allow_for_balancing(funded: Tables, unfunded: Tables, residual: Estimate, gap: Estimate) -> None:
    """A batch that brings in more money moves the balancing value, and with it every other figure.

    How far each moves for a unit of money is read from the two sets of tables. The residual that the search
    left is one more error of the same kind.
    """
    if not (raised := float(residual.value - gap.value)):
        return
    for name, rows in funded.items():
        keys = (*TABLE_KEYS[name], "measure")
        before = {tuple(map(row.get, keys)): row["change"] for row in unfunded[name]}
        for row in rows:
            if row["measure"] in _IN_STEPS:
                row["standard_error"] = None
            other = before.get(tuple(map(row.get, keys)))
            if (
                other is not None
                and row["standard_error"] is not None
                and (own := row.get(BY_BATCH)) is not None
            ):
                slope = (row["change"] - other) / raised
                errors = -slope * residual.errors
                errors[: len(own)] += own  # Some figures rest on the first batches alone.
                noise = Estimate(residual.value, errors).standard_error
                row["standard_error"] = math.hypot(noise, slope * residual.value)
