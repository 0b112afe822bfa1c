"""Benefits for children and for people of working age, each for a whole year."""

from typing import Any

from lifecourse.countries.ireland.rules.tables import step
from lifecourse.engine.jit import inline
from lifecourse.models.family.rules import Family

_DAYS_A_YEAR_PER_WEEKLY_HOUR = 52 / 8


@inline
def other_income(family: Family) -> float:
    return float(family.interest + family.taxable_pension + family.untaxed_pension)


@inline
def jobseekers_allowance(family: Family, net_earnings: float, rules: Any) -> float:
    """`net_earnings` are after PRSI, the levy and pension contributions."""
    most = rules.personal_rate + rules.adult_increase * (family.adults - 1)
    most += rules.child_increase * family.children
    days = (family.hours_1 + family.hours_2) * _DAYS_A_YEAR_PER_WEEKLY_HOUR
    disregard = 0.0 if family.children > 0 else rules.daily_disregard * days
    means = rules.earnings_taper * max(net_earnings - disregard, 0.0)
    means += rules.other_income_taper * other_income(family)
    return (
        float(max(most - means, 0.0)) if max(family.hours_1, family.hours_2) <= rules.maximum_hours else 0.0
    )


@inline
def one_parent_payment(family: Family, rules: Any) -> float:
    most = rules.personal_rate + rules.child_increase * family.children
    means = rules.earnings_taper * max(family.earnings_1 - rules.earnings_disregard, 0.0)
    means += rules.other_income_taper * other_income(family)
    qualifies = (family.adults < 2) & (family.children > 0) & (family.earnings_1 <= rules.earnings_limit)
    return float(max(most - means, 0.0)) if qualifies else 0.0


@inline
def family_income_supplement(family: Family, net_income: float, rules: Any) -> float:
    """A share of the gap between net income and a limit that rises with the number of children."""
    gap = step(rules.limit_keys, rules.limit, family.children) - net_income
    qualifies = (family.children > 0) & (family.hours_1 + family.hours_2 >= rules.minimum_hours) & (gap > 0)
    return float(max(rules.rate * gap, rules.minimum_payment)) if qualifies else 0.0


@inline
def child_benefit(family: Family, rules: Any) -> float:
    later = max(family.children - 2, 0.0)
    return float(rules.first_two * (family.children - later) + rules.third_onwards * later)
