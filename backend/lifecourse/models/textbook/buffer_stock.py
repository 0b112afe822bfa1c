"""Saving against permanent and passing shocks to income (Carroll, 1997), in units of permanent income."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from lifecourse.engine.arrays import Array, Variables
from lifecourse.engine.axes import WEALTH, Axis
from lifecourse.engine.quadrature import gauss_hermite
from lifecourse.engine.stage import Change, Luck, Stage, Taste
from lifecourse.engine.utility import isoelastic_utility

_UNIT = 1e-4


@dataclass(frozen=True)
class Year:
    """What happens on the way to the next age. Each shock's values are equally likely."""

    growth: float
    survival: float
    permanent: Array
    passing: Array


@dataclass(frozen=True)
class BufferStock:
    """A rise in permanent income by g scales all later utility by `g ** (1 - risk_aversion)`.

    That factor goes into the chances of the permanent shock and into the discount. So the solution is
    exact, but a simulation would draw from the tilted chances.
    """

    years: Sequence[Year]
    risk_aversion: float
    discount: float
    gross_return: float
    nodes: Array
    quadrature = gauss_hermite(1)

    @cached_property
    def stages(self) -> list[Stage]:
        wealth = Axis(WEALTH, self.nodes)
        stage = partial(
            Stage,
            menus=(),
            states=(),
            wealth=wealth,
            savings=wealth,
            plans={},
            available=np.array([True]),
            cash=lambda now: now[WEALTH],
            utility=isoelastic_utility(self.risk_aversion, _UNIT),
            taste=lambda _: Taste(unit=_UNIT),
        )
        stages = [
            stage(
                age=age,
                discount=self.discount * year.survival * float(self._scaling(year).mean()),
                events=[[Change(partial(self._earn, year), (wealth,))]],
            )
            for age, year in enumerate(self.years)
        ]
        return [*stages, stage(age=len(stages), discount=0.0, events=[])]

    def _scaling(self, year: Year) -> Array:
        return np.asarray((year.growth * year.permanent) ** (1 - self.risk_aversion))

    def _earn(self, year: Year, now: Variables, luck: Luck) -> Variables:
        scaling, even = self._scaling(year), [1 / len(year.passing)] * len(year.passing)
        rise = year.growth * year.permanent[luck.pick("permanent", list(scaling / scaling.sum()))]
        return {WEALTH: self.gross_return * now[WEALTH] / rise + year.passing[luck.pick("passing", even)]}

    def start(self, luck: Luck) -> Variables:
        return {WEALTH: 1.0}

    def accounts(self, stage: Stage, now: Variables) -> Variables:
        return {"cash": now[WEALTH]}
