"""Example families put to the Australian rules."""

from collections.abc import Iterator

import numpy as np

from lifecourse.countries.australia.programmes import PROGRAMMES
from lifecourse.countries.calculator import Calculator, Caution, Families
from lifecourse.engine.arrays import Array
from lifecourse.parameters.values import Values

_NAMES = [programme.name for programme in PROGRAMMES]


class AustralianCalculator(Calculator):
    programmes = PROGRAMMES
    inputs = frozenset({"savings", "earnings", "state_pension"})
    notes = (
        "The tax and the Age Pension are the paper's fits to survey data on men, and not the law.",
        "The asset test counts savings, which here means all wealth, the home included. The income test "
        "counts earnings, taken to be the same as last year's.",
    )

    def __init__(self, values: Values) -> None:
        self._values = values

    def reads(self, parameter: str) -> bool:
        return parameter.partition(".")[0] in _NAMES

    def amounts(self, families: Families) -> Array:
        # Imported late: numba is slow to load, and bad input is refused without it.
        from lifecourse.countries.australia.rules.system import AustralianRules

        rules = AustralianRules(self._values)
        out = np.zeros((len(_NAMES), len(families)))
        for adult, ages in enumerate(families.age):
            present = families.adults > adult
            for age in np.unique(ages[present]):
                rows = np.flatnonzero(present & (ages == age))
                earnings, given = families.earnings[adult, rows], families.state_pension[adult, rows]
                due = rules.benefits(int(age), earnings, families.savings[rows]).get("age_pension", 0.0)
                pension = np.where(np.isnan(given), due, given)
                for name, amount in (rules.taxes(int(age), earnings) | {"age_pension": pension}).items():
                    out[_NAMES.index(name), rows] += amount
        return out

    def cautions(self, families: Families) -> Iterator[Caution]:
        yield Caution(
            "couples",
            families.adults > 1,
            "These rules describe one man, and have no rates for a couple. Where adults is 2, each is "
            "assessed alone, on their own age and earnings and on all the family's savings.",
        )
