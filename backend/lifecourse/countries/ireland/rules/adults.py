"""What the adults of an example family can have, and those of a simulated household cannot."""

from typing import NamedTuple


class Adults(NamedTuple):
    """The first adult's age is that of the rules. A single adult has it as `age_2` too."""

    age_2: float
    state_pension_1: float
    state_pension_2: float
    taxable_pension_2: float
    """Means tests see it only if it is in the family's `untaxed_pension` too."""
    pensioned: float
    """The share of the year in which every adult is past the pension age."""
