"""From one age's savings and hours to the next age's wealth and experience (equations 2 to 6)."""

from typing import Any

import numpy as np

from lifecourse.engine.arrays import Variables
from lifecourse.engine.axes import WEALTH
from lifecourse.engine.stage import Flows, Luck
from lifecourse.models.measures import WAGE_SCALE
from lifecourse.models.worker.definition import FIRST_AGE, Rules
from lifecourse.models.worker.people import IS_HIGH, by_kind, endowment, entry_ages
from lifecourse.parameters.values import Values

FULL_YEAR = 3000  # The hours that add one to experience.
_RECEIPT = 100


class Income:
    """Pay arrives at the end of the year, after its shock. A graduate's years at college are placeholders:
    nothing of them is reported, and he starts afresh on leaving."""

    def __init__(self, values: Values, rules: Rules, floor: float) -> None:
        self._values, self._rules, self._floor = values, rules, floor
        self._number = values.number
        self._constant = by_kind(values, "wages.constant") + IS_HIGH * values.number("wages.high_type")
        self._linear, self._square = (
            by_kind(values, "wages.experience"),
            by_kind(values, "wages.experience_squared"),
        )
        self._entry = entry_ages(values)
        self._balances = by_kind(values, "superannuation.multiple")

    def human_capital(self, age: int, now: Variables) -> Any:
        if "experience" not in now:
            return 0.0
        kind, worked, years = now["kind"], now["experience"], age - FIRST_AGE
        by_age = years * (self._number("wages.age") + years * self._number("wages.age_squared"))
        return np.exp(
            self._constant[kind] + by_age + worked * (self._linear[kind] + worked * self._square[kind])
        )

    def wage(self, age: int, now: Variables) -> Any:
        return self.human_capital(age, now) * self._values.at(age).number(WAGE_SCALE)

    def _transfer(self, age: int) -> float:
        return self._number("saving.parental_transfer") * (age <= self._number("saving.transfers_until"))

    def _year(self, age: int, now: Variables, shock: Any) -> tuple[Any, Variables, Any, Any, Variables]:
        """Earnings, taxes, superannuation, the assets that the means test sees, and benefits."""
        spread = self._number("wages.shock") + self._number("wages.shock_growth") * (age - FIRST_AGE)
        earnings = now["hours"] * self.wage(age, now) * np.exp(spread * shock)
        taxes = self._rules.taxes(age, earnings)
        lump_sum = 0.0
        if age + 1 == self._values.integer("superannuation.access_age"):
            lump_sum = self._balances[now["kind"]] * self.human_capital(age, now)
        income = earnings - sum(taxes.values()) + self._transfer(age + 1) + lump_sum
        assets = now[WEALTH] * (1 + self._number("saving.interest")) + income
        return earnings, taxes, lump_sum, assets, self._rules.benefits(age + 1, earnings, assets)

    def pay(self, age: int, now: Variables, luck: Luck) -> Variables:
        shock: Any = luck.normal("wage") if "experience" in now else 0.0
        *_, wealth, benefits = self._year(age, now, shock)
        for amount in benefits.values():
            wealth += amount
        if age + 1 in self._entry:
            wealth = np.where(self._entry[now["kind"]] == age + 1, endowment(self._values, shock), wealth)
        return {WEALTH: np.maximum(wealth, self._floor, out=wealth)}

    def flows(self, age: int, now: Variables, luck: Luck) -> Flows:
        shock = luck.normal("wage") if "experience" in now else 0.0
        earnings, taxes, lump_sum, assets, benefits = self._year(age, now, shock)
        interest, received = now[WEALTH] * self._number("saving.interest"), sum(benefits.values())
        net = earnings - sum(taxes.values()) + interest
        this_year = {"earnings": earnings, "interest": interest, "disposable_income": net, **taxes}
        arrivals = {
            "benefits": received,
            "benefit_receipt": 1.0 * (received > _RECEIPT),
            "superannuation": lump_sum,
            "tested_earnings": earnings,
            "tested_assets": assets,
        }
        return Flows(
            this_year, {**arrivals, "disposable_income": received + self._transfer(age + 1), **benefits}
        )

    def learn(self, age: int, now: Variables, luck: Luck) -> Variables:
        has_started = self._entry[now["kind"]] <= age
        return {"experience": (now["experience"] + now["hours"] / FULL_YEAR) * has_started}
