"""The measures that a model reports, in terms of what it tallies."""

from collections.abc import Iterable
from dataclasses import dataclass

from pydantic import BaseModel

HOUSEHOLDS = "households"
ADULTS = "adults"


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
        label="Budget balance", description="Taxes less benefits. A positive change saves money."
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


def describe(profiles: Iterable[Profile]) -> dict[str, dict[str, Term]]:
    """The words for every measure, by table."""
    by_age = {
        profile.name: Term(label=profile.label, description=profile.description) for profile in profiles
    }
    return {"headline": _HEADLINE, "budget": _BUDGET, "profiles": by_age}
