"""What the family model takes and reports. Importing this loads no kernels."""

from collections.abc import Iterator
from pathlib import Path

from lifecourse.models.measures import ADULTS, Profile
from lifecourse.parameters.values import Conflict, Values

PARAMETER_FILES = [
    Path(__file__).parent / "parameters" / f"{name}.yaml"
    for name in ("indexation", "pensions", "preferences", "work", "saving", "demography")
]

GROUPS = {"all": "All households", "single": "Single adults", "couple": "Couples"}

_YEARLY = "currency/year"
PROFILES = (
    Profile("employment", "Employment", "Share of adults in work, full time or part time.", "share", ADULTS),
    Profile("full_time", "Full-time work", "Share of adults in full-time work.", "share", ADULTS),
    Profile("hours", "Hours of work", "For each adult, in work or not.", "hours/year", ADULTS),
    Profile("wage", "Full-time wage", "A household's pay if every adult worked full time.", _YEARLY),
    Profile("earnings", "Earnings", "For each household, before tax.", _YEARLY),
    Profile(
        "disposable_income",
        "Disposable income",
        "For each household, after taxes, benefits, pension contributions and interest on debt.",
        _YEARLY,
    ),
    Profile("consumption", "Consumption", "For each household.", _YEARLY),
    Profile("wealth", "Savings less debts", "For each household, at the start of the year.", "currency"),
    Profile(
        "pension_wealth", "Pension wealth", "A household's pension pot, or its annuity's value.", "currency"
    ),
    Profile("pension_participation", "Pension membership", "Share of households that contribute.", "share"),
)


def conflicts(values: Values) -> Iterator[Conflict]:
    for band in ("low", "middle", "high"):
        name = f"pension_market.chances_{band}_wage"
        if abs((total := sum(values.table(name).values())) - 1) > 1e-9:
            yield (name,), f"The chances of the schemes must add up to 100%, not {total * 100:.10g}%."
    for lower, upper in (
        ("pension_market.low_wage_up_to", "pension_market.middle_wage_up_to"),
        ("saving.debt_interest_low", "saving.debt_interest_high"),
    ):
        if values.number(lower) > values.number(upper):
            yield (lower, upper), f"{lower} must not be above {upper}."
