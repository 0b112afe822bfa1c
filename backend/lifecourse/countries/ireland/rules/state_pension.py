"""The state pension, which every adult receives in full."""

from typing import Any

from lifecourse.engine.jit import inline


@inline
def pensioned_share(age: float, rules: Any) -> float:
    """The share of this year of age that lies past the pension age."""
    return float(min(max(age + 1 - (rules.age + rules.age_shift), 0.0), 1.0))
