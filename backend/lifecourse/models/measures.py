"""The measures that a model reports, in terms of what it tallies."""

from dataclasses import dataclass

HOUSEHOLDS = "households"
ADULTS = "adults"
WAGE_SCALE = "wages.scale"

ELASTICITIES = {"hours_elasticity": "hours", "participation_elasticity": "employment"}
"""By measure, the tally that responds."""


@dataclass(frozen=True)
class Profile:
    """A mean by age: the tally called `name`, over the tally called `per`."""

    name: str
    label: str
    description: str
    unit: str
    per: str = HOUSEHOLDS
