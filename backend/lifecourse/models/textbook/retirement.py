"""Consumption and retirement (Iskhakov, Jorgensen, Rust and Schjerning, 2017)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from lifecourse.engine.arrays import Array, Variables
from lifecourse.engine.axes import WEALTH, Axis, discrete_axis
from lifecourse.engine.stage import Change, Luck, Stage, Taste
from lifecourse.engine.utility import isoelastic_utility

_LEAST_WEALTH = 0.001
_UNIT = 2e-5  # Of consumption. Utility is tabulated from here to 2 ** 26 times as much.


@dataclass(frozen=True)
class Retirement:
    """Each year a worker works on or retires for good. Pay arrives the year after the work."""

    pay: Sequence[float]
    """The median for each year's work. Its length is the length of life."""
    pay_spread: float
    quadrature: tuple[Array, Array]
    risk_aversion: float
    work_cost: float
    taste_shock: float
    discount: float
    gross_return: float
    nodes: Array
    """Of savings, from 0."""

    @cached_property
    def stages(self) -> list[Stage]:
        retired, savings = discrete_axis("retired", 2), Axis(WEALTH, self.nodes)
        wealth = Axis(WEALTH, self.nodes + _LEAST_WEALTH)
        retiring = [Change(lambda now, _: {"retired": 1 - now["works"]}, (retired,))]
        stage = partial(
            Stage,
            menus=(retired,),
            states=(),
            wealth=wealth,
            savings=savings,
            plans={"works": np.array([0, 1])},
            available=np.array([[True, True], [True, False]]),  # By `retired`, then by plan.
            cash=lambda now: now[WEALTH],
            utility=isoelastic_utility(self.risk_aversion, _UNIT),
            taste=lambda now: Taste(unit=_UNIT, bonus=-self.work_cost * now["works"]),
            discount=self.discount,
            taste_shock=self.taste_shock,
        )
        years = [[[*retiring, Change(partial(self._earn, pay), (wealth,))]] for pay in self.pay[:-1]]
        return [stage(age=age, events=events) for age, events in enumerate([*years, []])]

    def _earn(self, pay: float, now: Variables, luck: Luck) -> Variables:
        income = now["works"] * (pay * np.exp(self.pay_spread * luck.normal("pay")))
        return {WEALTH: np.maximum(self.gross_return * now[WEALTH] + income, _LEAST_WEALTH)}

    def start(self, luck: Luck) -> Variables:
        return {"retired": 0, WEALTH: self.pay[0]}

    def accounts(self, stage: Stage, now: Variables) -> Variables:
        return {"cash": now[WEALTH]}
