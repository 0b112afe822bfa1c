"""Solving and simulating one policy."""

from dataclasses import dataclass

import numpy as np

from lifecourse.analysis.lifetime_utility import LifetimeUtility
from lifecourse.analysis.recording import Circumstances, Lives
from lifecourse.analysis.scenario import Settings
from lifecourse.countries.baseline import DISCOUNT_RATE, Baseline, DataTable
from lifecourse.engine.arrays import Array, Variables
from lifecourse.engine.control import Control
from lifecourse.engine.ledger import AT_EDGE, Block, tally
from lifecourse.engine.method import Method
from lifecourse.engine.surprises import Unfolding
from lifecourse.engine.team import Team
from lifecourse.models.economy import Economy, Reporting
from lifecourse.models.measures import ADULTS, HOUSEHOLDS
from lifecourse.parameters.values import Values

_ALWAYS = (HOUSEHOLDS, ADULTS, "employment", "consumption", "wealth", "pension_wealth")
_FEW_SURVIVE = 0.01


@dataclass(frozen=True)
class Outcome:
    """All that is kept of a simulation."""

    ages: list[int]
    economy: Economy
    sums: dict[str, Array]
    """Each tally by age, group and batch."""
    euler_errors: Array
    lives: Lives
    utility: LifetimeUtility
    circumstances: Circumstances
    """Empty for a reform."""
    discount_rate: float

    @property
    def reporting(self) -> Reporting:
        return self.economy.reporting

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
    baseline: Baseline,
    values: Values,
    data: dict[str, DataTable],
    settings: Settings,
    control: Control,
    *,
    is_baseline: bool = True,
    as_lived: bool = False,
    keeps_facts: bool = False,
) -> Outcome:
    """`as_lived` must be the same for a baseline and its reform, and true if the reform is a surprise.

    Only the mechanical effect needs a baseline's facts, which are half of its memory.
    """
    method = Method(search=settings.solver == "search", linear=settings.interpolation == "linear")
    with Team(control) as team:
        beliefs = {age: baseline.economy(known, data, settings.accuracy) for age, known in values.beliefs()}
        economy, life = beliefs[max(beliefs)], Unfolding(beliefs, team, method)
        reporting, lives = economy.reporting, Lives(economy, settings.households)
        as_lived = as_lived or life.stages[0].present_bias is not None
        utility = LifetimeUtility(economy, lives.count, is_baseline=is_baseline, as_lived=as_lived)
        circumstances = Circumstances(economy, lives.count, keeps_facts=keeps_facts)

        def watch(block: Block, at: int, year: Variables) -> None:
            if block.households.start < lives.count:
                lives.watch(block, at, year)
                utility.watch(block, at, year, life.stages[at], life.policies[at])
                if is_baseline:
                    circumstances.watch(block, at, year)

        names, groups = tallied(reporting), len(reporting.groups)
        ledger = tally(life, life.policies, names, groups, settings.seed, settings.households, team, watch)
    ages = [stage.age for stage in life.stages]
    alive = dict(zip(ages, reporting.survival, strict=True))
    errors = [errors for age, errors in ledger.euler_errors.items() if alive[age] > _FEW_SURVIVE]
    rate = values.number(DISCOUNT_RATE)
    return Outcome(
        ages, economy, ledger.sums, np.concatenate([[], *errors]), lives, utility, circumstances, rate
    )
