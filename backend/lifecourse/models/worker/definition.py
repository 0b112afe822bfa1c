"""What the worker model takes and reports. Importing this loads no kernels."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Protocol

from lifecourse.engine.arrays import Array
from lifecourse.models.measures import Profile
from lifecourse.models.programme import Programme
from lifecourse.models.terms import Ranking, fifths, terms

PARAMETER_FILES = [
    Path(__file__).parent / "parameters" / f"{name}.yaml"
    for name in ("work", "preferences", "saving", "people")
]

FIRST_AGE, LAST_AGE = 19, 100
EDUCATION = {
    "dropout": "High school dropouts",
    "high_school": "High school graduates",
    "college": "College graduates",
}

RANKINGS = {
    "education": Ranking(
        label="Education", description="Family type is not modelled.", groups=terms(EDUCATION)
    ),
    "type": Ranking(
        label="Education and type",
        description="The high type earns more and minds work less.",
        groups=terms(
            {
                f"{name}_{kind}": f"{label}, {kind} type"
                for name, label in EDUCATION.items()
                for kind in ("low", "high")
            }
        ),
    ),
    "entry_wealth": Ranking(label="Wealth at entry", description="In fifths.", groups=fifths()),
}

_YEARLY = "currency/year"
PROFILES = (
    Profile("employment", "Employment", "Share who choose any hours of work at this age.", "share"),
    Profile("hours", "Hours of work", "Chosen at this age, in work or not.", "hours/year"),
    Profile("wage", "Hourly wage", "On offer before its shock, in work or not.", "currency/hour", "can_work"),
    Profile("earnings", "Earnings", "From the work of this age, before tax, in work or not.", _YEARLY),
    Profile(
        "disposable_income",
        "Disposable income",
        "Earnings, interest, the pension and transfers from parents, less tax. Superannuation is left out.",
        _YEARLY,
    ),
    Profile("consumption", "Consumption", "For each man.", _YEARLY),
    Profile(
        "wealth", "Wealth", "Before consumption. It includes the home and a spouse's assets.", "currency"
    ),
    Profile("benefits", "Pension received", "For each man, pensioner or not.", _YEARLY),
    Profile("benefit_receipt", "Receiving a pension", "Share who get more than 100 dollars a year.", "share"),
)


class Rules(Protocol):
    """What the model asks of a country. Arguments broadcast, and each answer is by programme."""

    @property
    def programmes(self) -> Sequence[Programme]: ...

    @property
    def pension_age(self) -> float: ...

    def taxes(self, age: int, earnings: Any) -> Mapping[str, Array]:
        """On the work of this age."""

    def benefits(self, age: int, earnings: Any, assets: Any) -> Mapping[str, Array]:
        """Paid on reaching this age, given the earnings of the year before."""
