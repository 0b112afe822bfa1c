"""The measures that a model reports, in terms of what it tallies."""

from collections.abc import Iterable
from dataclasses import dataclass

from pydantic import BaseModel

HOUSEHOLDS = "households"
ADULTS = "adults"
WAGE_SCALE = "wages.scale"


class Term(BaseModel):
    """The words for a name that appears in tables."""

    label: str
    description: str = ""


@dataclass(frozen=True)
class Profile:
    """A mean by age: the tally called `name`, over the tally called `per`."""

    name: str
    label: str
    description: str
    unit: str
    per: str = HOUSEHOLDS


_HEADLINE = {
    "budget_balance": Term(
        label="Budget balance",
        description="A positive change saves money. The level is only the taxes less the benefits that are "
        "covered, and is not the government's surplus.",
    ),
    "consumption": Term(label="Consumption", description="All households' spending."),
    "employment_years": Term(
        label="Years in work", description="For each adult over a life, full time or part time."
    ),
    "private_wealth": Term(
        label="Private wealth", description="Savings less debts, pension pots and the value of annuities."
    ),
}
_BUDGET = {
    "total": Term(
        label="Effect on the budget",
        description="Taxes count as positive and benefits as negative. A positive change saves money.",
    )
}

# By measure: the tally that responds, and the words.
ELASTICITIES = {
    "hours_elasticity": (
        "hours",
        Term(
            label="Elasticity of hours",
            description="The per cent change in mean hours, for each per cent on the gross wage.",
        ),
    ),
    "participation_elasticity": (
        "employment",
        Term(
            label="Elasticity of participation",
            description="The per cent change in the number in work, for each per cent on the gross wage.",
        ),
    ),
}


def describe(profiles: Iterable[Profile]) -> dict[str, dict[str, Term]]:
    """The words for every measure, by table. Only an experiment on the wage has rows for elasticities."""
    by_age = {
        profile.name: Term(label=profile.label, description=profile.description) for profile in profiles
    }
    elasticities = {name: term for name, (_, term) in ELASTICITIES.items()}
    return {
        "headline": _HEADLINE | elasticities,
        "budget": _BUDGET,
        "profiles": by_age,
        "elasticities": elasticities,
    }
