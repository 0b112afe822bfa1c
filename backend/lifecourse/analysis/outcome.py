"""Solving and simulating one policy."""

from dataclasses import dataclass

import numpy as np

from lifecourse.analysis.scenario import Settings
from lifecourse.countries.baseline import Baseline, DataTable
from lifecourse.engine.arrays import Array
from lifecourse.engine.control import Control
from lifecourse.engine.jit import announcing_compilation
from lifecourse.engine.ledger import AT_EDGE, tally
from lifecourse.engine.method import Method
from lifecourse.engine.surprises import Unfolding
from lifecourse.engine.team import Team
from lifecourse.models.economy import Reporting
from lifecourse.models.measures import ADULTS, HOUSEHOLDS
from lifecourse.parameters.values import Values

_ALWAYS = (HOUSEHOLDS, ADULTS, "employment", "consumption", "wealth", "pension_wealth")
_FEW_SURVIVE = 0.01


@dataclass(frozen=True)
class Outcome:
    """All that is kept of a simulation: each tally's sums by age, group and batch."""

    ages: list[int]
    reporting: Reporting
    sums: dict[str, Array]
    euler_errors: Array

    @property
    def share_at_edge(self) -> float:
        """Of the household-years that the population's totals rest on."""
        beyond, households = (self.sums[name].sum(axis=(1, 2)) for name in (AT_EDGE, HOUSEHOLDS))
        people = self.reporting.population
        return float((people * beyond / households.clip(min=1)).sum() / people.sum())


def tallied(reporting: Reporting) -> list[str]:
    """The accounts that the tables need."""
    named = [name for profile in reporting.profiles for name in (profile.name, profile.per)]
    return list(dict.fromkeys([*_ALWAYS, *reporting.programmes, *named]))


def simulate(
    baseline: Baseline, values: Values, data: dict[str, DataTable], settings: Settings, control: Control
) -> Outcome:
    method = Method(search=settings.solver == "search", linear=settings.interpolation == "linear")
    with announcing_compilation(control.on_compile), Team(control) as team:
        beliefs = {age: baseline.economy(known, data, settings.accuracy) for age, known in values.beliefs()}
        reporting = beliefs[max(beliefs)].reporting
        names = tallied(reporting)
        life = Unfolding(beliefs, team, method)
        ledger = tally(
            life, life.policies, names, len(reporting.groups), settings.seed, settings.households, team
        )
    ages = [stage.age for stage in life.stages]
    alive = dict(zip(ages, reporting.survival, strict=True))
    errors = [errors for age, errors in ledger.euler_errors.items() if alive[age] > _FEW_SURVIVE]
    return Outcome(ages, reporting, ledger.sums, np.concatenate([[], *errors]))
