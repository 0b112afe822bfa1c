"""The worker model's stages. Equations are those of Iskhakov and Keane (2021)."""

from functools import partial
from typing import Any

import numpy as np

from lifecourse.engine.arrays import Array, Variables
from lifecourse.engine.axes import WEALTH, Axis, log_nodes
from lifecourse.engine.quadrature import gauss_hermite
from lifecourse.engine.stage import Change, Luck, Stage, Taste
from lifecourse.engine.utility import isoelastic, isoelastic_utility
from lifecourse.models.economy import Reporting
from lifecourse.models.worker import people
from lifecourse.models.worker.definition import EDUCATION, FIRST_AGE, LAST_AGE, PROFILES, Rules
from lifecourse.models.worker.income import Income
from lifecourse.models.worker.size import Grid
from lifecourse.parameters.values import Values

_MONEY_UNIT = 1000  # Utility is not free of scale, and was estimated in thousands.
_TOP = 10_000_000
_SHIFT = 10_000  # Nodes are nearly even for this far above the credit limit.
_LEAST_CONSUMPTION = 100  # Of a man who could work and does not.


class WorkerModel:
    def __init__(self, values: Values, rules: Rules, grid: Grid) -> None:
        self._values, self._rules, self._grid = values, rules, grid
        self._limit = values.number("saving.credit_limit")
        # A dollar stays unborrowed, since the first of a bequest is infinitely dear.
        above = np.insert(log_nodes(0, _TOP, grid.wealth - 1, _SHIFT), 1, 1.02 * _LEAST_CONSUMPTION)
        self._savings = Axis(WEALTH, above + 1 - self._limit)
        self._wealth = Axis(WEALTH, above + 2 - self._limit)
        self._income = Income(values, rules, floor=float(self._wealth.nodes[0]))
        self._utility = isoelastic_utility(values.number("preferences.risk_aversion"), 1 / _MONEY_UNIT)
        self._patience = people.by_kind(values, "preferences.discount_factor")
        self._entry, self._shares = people.entry_ages(values), people.shares(values)
        self._experience = {
            age: Axis("experience", np.linspace(0, max(age - FIRST_AGE, 1), grid.experience))
            for age in range(FIRST_AGE, values.integer("work.last_age") + 1)
        }
        self.quadrature = gauss_hermite(grid.shocks)
        self.stages = [self._stage(age) for age in people.AGES]
        self._nothing_yet = {each.name: 0.0 for each in PROFILES} | {
            each.name: 0.0 for each in rules.programmes
        }
        alive = np.cumprod([1, *(people.survival(values, age) for age in people.AGES[:-1])])
        present = alive * [self._shares[self._entry <= age].sum() for age in people.AGES]
        self.reporting = Reporting(
            groups=list(EDUCATION),
            programmes={programme.name: 1 if programme.is_tax else -1 for programme in rules.programmes},
            profiles=PROFILES,
            population=present * values.number("population.cohort"),
            cohort=present * values.number("population.cohort"),
            survival=present,
            deflator=np.ones(len(people.AGES)),
            pension_age=rules.pension_age,
            access_age=values.integer("superannuation.access_age"),
            facts=("earnings", "tested_earnings", "tested_assets"),
        )

    def _stage(self, age: int) -> Stage:
        can_work, survival = age in self._experience, people.survival(self._values, age)
        costs = {0: 0.0} | (self._values.table("preferences.work_cost") if can_work else {})
        hours = np.array(list(costs), dtype=np.float64)
        events = []
        if age < LAST_AGE:
            events.append(
                [Change(partial(self._income.pay, age), (self._wealth,), partial(self._income.flows, age))]
            )
        if age + 1 in self._experience:
            events.append([Change(partial(self._income.learn, age), (self._experience[age + 1],))])
        return Stage(
            age=age,
            menus=(),
            states=(people.KIND, self._experience[age]) if can_work else (people.KIND,),
            wealth=self._wealth,
            savings=self._savings,
            plans={"hours": hours, "work_cost": np.array(list(costs.values()))},
            available=np.ones(len(hours), dtype=bool),
            cash=lambda now: now[WEALTH],
            utility=self._utility,
            taste=partial(self._taste, age),
            discount=survival,
            events=events,
            legacy=partial(self._bequest, 1 - survival) if survival < 1 else None,
            taste_shock=self._values.number("preferences.taste_shock"),
            least_consumption=(hours == 0) * float(_LEAST_CONSUMPTION) if can_work else None,
        )

    def _taste(self, age: int, now: Variables) -> Taste:
        """Equations 8 to 10. The printed sign for the young is reversed, as section 7.2 requires."""
        number = self._values.number
        by_age = 1 + number("preferences.work_cost_old") * max(age - 40, 0) ** 2
        by_age += number("preferences.work_cost_young") * max(25 - age, 0)
        by_type = np.where(people.IS_HIGH, 1, 1 + number("preferences.work_cost_low_type"))
        return Taste(
            bonus=-by_age * by_type[now["kind"]] * now["work_cost"], patience=self._patience[now["kind"]]
        )

    def _bequest(self, chance: float, savings: Any) -> tuple[Array, Array]:
        """Equation 11."""
        weight = chance * self._values.number("preferences.bequest_weight")
        aversion = self._values.number("preferences.bequest_aversion")
        left, nothing = np.maximum(savings + self._limit, 1) / _MONEY_UNIT, max(self._limit, 1) / _MONEY_UNIT
        value = isoelastic(left, aversion) - isoelastic(nothing, aversion)
        return weight * value, weight * left**-aversion / _MONEY_UNIT

    def start(self, luck: Luck) -> Variables:
        wealth = people.endowment(self._values, luck.normal("endowment"))
        return {"kind": luck.pick("kind", list(self._shares)), "experience": 0.0, WEALTH: wealth}

    def accounts(self, stage: Stage, now: Variables) -> Variables:
        counted = {
            "households": 1.0,
            "adults": 1.0,
            "pension_wealth": 0.0,
            "can_work": float(stage.age in self._experience),
        }
        return (
            self._nothing_yet
            | counted
            | {
                "group": np.where(self._entry[now["kind"]] <= stage.age, now["kind"] // 2, -1),
                "cash": now[WEALTH],
                "wealth": now[WEALTH],
                "hours": now["hours"],
                "employment": now["hours"] > 0,
                "wage": self._income.wage(stage.age, now),
            }
        )

    def assess(self, age: int, facts: Variables) -> Variables:
        return {
            **dict.fromkeys(self.reporting.programmes, 0.0),
            **self._rules.taxes(age, facts["earnings"]),
            **self._rules.benefits(age, facts["tested_earnings"], facts["tested_assets"]),
        }

    def traits(self, year: Variables) -> Variables:
        return {"education": year["kind"] // 2, "type": year["kind"], "entry_wealth": year[WEALTH]}

    def circumstances(self, age: int, year: Variables) -> Variables:
        return {}
