"""Partnerships that form and end (PENMOD, equations 3b and 15)."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from scipy.special import expit

from lifecourse.engine.arrays import Array, Variables
from lifecourse.engine.axes import Axis, discrete_axis
from lifecourse.engine.stage import Change, Luck
from lifecourse.models.family.feature import Feature, Phase, Plan


class Partnerships(Feature):
    """Declares `couple`, and once the family has changed, `was_couple`."""

    def _axis(self, age: int, name: str = "couple") -> Axis:
        return discrete_axis(name, 2 if age <= self.values.integer("partnerships.last_age") else 1)

    def menus(self, age: int) -> Sequence[Axis]:
        return (self._axis(age),)

    def options(self, age: int, plan: Plan) -> Iterable[Plan]:
        return [{"couple": couple, "adults": 1.0 + couple} for couple in range(len(self._axis(age)))]

    def allows(self, age: int, menu: Variables, plan: Variables) -> Any:
        return menu["couple"] == plan["couple"]

    def start(self, now: Variables, luck: Luck) -> Variables:
        share = self.values.number("partnerships.couples_at_entry")
        return {"couple": luck.pick("partnership", (1 - share, share))}

    def single_next(self, age: int) -> Array:
        """By `couple`, the chance of being single at the next age."""
        if len(self._axis(age + 1)) == 1:
            return np.ones(2)
        terms = ("constant", "age", "age_squared", "age_cubed", "single")
        *by_power, if_single = (self.values.number(f"partnerships.logit_{term}") for term in terms)
        log_odds = sum(coefficient * age**power for power, coefficient in enumerate(by_power))
        return np.asarray(expit(log_odds + np.array([if_single, 0])))

    def changes(self, age: int) -> Iterator[tuple[Phase, Change]]:
        single_next, axis = self.single_next(age), self._axis(age + 1)

        def form_or_end(now: Variables, luck: Luck) -> Variables:
            single = single_next[now["couple"]]
            chances = (single, 1 - single) if len(axis) == 2 else (1.0,)
            return {"was_couple": now["couple"], "couple": luck.pick("partnership", chances)}

        yield Phase.AGE, Change(form_or_end, (self._axis(age, "was_couple"), axis))
