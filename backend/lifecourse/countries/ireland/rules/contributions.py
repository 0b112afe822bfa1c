"""Employee PRSI and the health levy, for one adult who earns evenly through the year."""

from typing import Any

from lifecourse.engine.jit import inline


@inline
def prsi(pay: float, age: float, rules: Any) -> float:
    """The weekly allowance counts only for the weeks before the ceiling is reached."""
    weeks_charged = min(rules.ceiling / max(pay, 1.0), 1.0)
    due = rules.rate * max(pay - rules.allowance, 0.0) * weeks_charged
    return float(due) if (pay > rules.exempt_up_to) & (age < rules.end_age) else 0.0


@inline
def health_levy(income: float, age: float, rules: Any) -> float:
    """A cliff: once it is due, it is due on all income."""
    return float(rules.rate * income) if (income > rules.exempt_up_to) & (age < rules.end_age) else 0.0
