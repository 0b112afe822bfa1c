"""The discrete choices that a set of values gives households. Importing this loads no kernels."""

import numpy as np

from lifecourse.parameters.values import Values

WAKING_HOURS = 126
WAGE_BANDS = ("low", "middle", "high")
IDLE_JOBS, PAID_JOBS = 2, 6  # Of single adults and couples together.


def weekly_hours(values: Values) -> tuple[float, float]:
    """Of a part-time job and of a full-time one."""
    full = values.number("work.full_time") * WAKING_HOURS
    return values.number("work.part_time_hours") * full, full


def offered_schemes(values: Values) -> list[int]:
    """The schemes that some household can draw."""
    bands = [values.table(f"pension_market.chances_{band}_wage") for band in WAGE_BANDS]
    return [scheme for scheme in bands[0] if any(band[scheme] > 0 for band in bands)]


def employee_rates(values: Values, scheme: int) -> list[float]:
    """The shares of earnings that a member may pay in."""
    if not values.switch("chosen_contributions.enabled"):
        return [values.table("private_pensions.employee_rate")[scheme]]
    low, high = (values.number(f"chosen_contributions.{end}_rate") for end in ("lowest", "highest"))
    return sorted(set(np.linspace(low, high, values.integer("chosen_contributions.levels")).tolist()))


def risky_shares(values: Values) -> list[float]:
    """The shares of its savings that a household may hold in the risky asset."""
    if not values.switch("risky_asset.enabled"):
        return [0.0]
    return [float(share) for share in np.linspace(0, 1, values.integer("risky_asset.levels"))]


def most_plans(values: Values) -> int:
    """How many plans an age has while households can both work and contribute."""
    memberships = sum(len(employee_rates(values, scheme)) for scheme in offered_schemes(values))
    memberships += values.choice("private_pensions.membership") == "voluntary"
    return (IDLE_JOBS + PAID_JOBS * memberships) * len(risky_shares(values))
