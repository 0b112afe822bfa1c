"""The pension pot, and the lump sum and annuity that it becomes (PENMOD, equations 3a, 5 and 9a)."""

from collections.abc import Iterator, Sequence

import numpy as np

from lifecourse.engine.arrays import Variables
from lifecourse.engine.axes import WEALTH, Axis, log_axis
from lifecourse.engine.stage import Change, Luck
from lifecourse.models.family.feature import Feature, Phase
from lifecourse.models.family.saving import Saving
from lifecourse.models.family.setting import Setting

_SHIFT = 1 / 150  # Of the largest pot: a quarter of the nodes then lie below an average one.


class Pensions(Feature):
    """Declares `pot` until the age of access, and `annuity` from then on."""

    def __init__(self, setting: Setting, saving: Saving) -> None:
        super().__init__(setting)
        self._saving = saving
        self._growth = 1 + self.values.number("pension_market.return")
        # What one unit a year costs at the start of a year. Like interest, it is paid at the year's end.
        self._price = {setting.ages.stop: 0.0}
        for age in reversed(setting.ages):
            self._price[age] = (1 + setting.survival[age] * self._price[age + 1]) / self._growth
        self._pots = self._pot_axes()
        top = self._pots[setting.access_age].nodes[-1] / self._price[setting.access_age]
        self._annuities = [
            log_axis("annuity", 0, top, count, top * _SHIFT)
            for count in (setting.grid.pension, setting.grid.retired)
        ]

    def _pot_axes(self) -> dict[int, Axis]:
        """Each reaches the pot of a household that always had the top wage and the best scheme."""
        rates = sum(
            self.values.column(f"private_pensions.{payer}_rate") for payer in ("employee", "employer")
        )
        yearly = max(float(np.max(rates)), 0.01) * self.values.number("wages.ceiling")
        axes, top = {}, yearly
        for age in range(self.setting.ages.start, self.setting.access_age + 1):
            axes[age] = log_axis("pot", 0, top, self.setting.grid.pension, top * _SHIFT)
            top = top * self._growth + yearly * self.setting.earnings_level(age)
        return axes

    def states(self, age: int) -> Sequence[Axis]:
        if age < self.setting.access_age:
            return (self._pots[age],)
        return (self._annuities[age > self.setting.last_working_age],)

    def start(self, now: Variables, luck: Luck) -> Variables:
        return {"pot": 0.0}

    def budget(self, age: int, now: Variables) -> Variables:
        if age < self.setting.access_age:
            return {"annuity": 0.0}
        taxable = self.values.number("private_pensions.taxable_share") * now["annuity"]
        return {"taxable_pension": taxable, "untaxed_pension": now["annuity"] - taxable}

    def report(self, age: int, now: Variables) -> Variables:
        return {
            "pension_wealth": now["pot"]
            if age < self.setting.access_age
            else now["annuity"] * self._price[age]
        }

    def changes(self, age: int) -> Iterator[tuple[Phase, Change]]:
        access = self.setting.access_age
        if age < access:
            yield Phase.ACCRUE, Change(self._accrue, (self._pots[age + 1],))
        if age + 1 == access:
            yield Phase.SETTLE, Change(self._draw, (*self.states(access), self._saving.axis(access)))
        elif age >= access:
            yield Phase.AGE, Change(self._survive, tuple(self.states(age + 1)))

    def _accrue(self, now: Variables, luck: Luck) -> Variables:
        share = (now["contribution_rate"] + now["employer_rate"]) * (now["pay_1"] + now["pay_2"])
        return {"pot": self._growth * now["pot"] + share * now.get("wage", 0.0)}

    def _draw(self, now: Variables, luck: Luck) -> Variables:
        lump_sum = self.values.number("private_pensions.lump_sum_share") * now["pot"]
        annuity = (now["pot"] - lump_sum) / self._price[self.setting.access_age]
        return {WEALTH: now[WEALTH] + lump_sum, "annuity": annuity}

    def _survive(self, now: Variables, luck: Luck) -> Variables:
        """As equation 5 is printed, a new partnership restores what the loss of one takes away."""
        paid = np.array([self.values.number("private_pensions.survivor_share"), 1.0])
        return {"annuity": now["annuity"] * (paid[now["couple"]] / paid[now["was_couple"]])}
