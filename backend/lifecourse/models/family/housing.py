"""Pensioners' housing costs (PENMOD, equation 8)."""

from typing import Any

import numpy as np

from lifecourse.engine.arrays import Array, Variables
from lifecourse.models.family.saving import Saving
from lifecourse.models.family.setting import Setting
from lifecourse.parameters.records import WEEKS


class Housing:
    """Spending that gives no utility, and that no tax or means test allows for."""

    def __init__(self, setting: Setting, saving: Saving) -> None:
        self._saving, values = saving, setting.values
        yearly = WEEKS * setting.by_adults("housing.costs")
        self._costs = {}
        if yearly.any():
            growth = 1 + values.number("housing.indexation") * values.number("wages.growth")
            for age in range(values.integer("housing.from_age"), setting.ages.stop):
                self._costs[age] = yearly * growth ** (age - setting.ages.start)

    def is_due(self, age: int) -> bool:
        return age in self._costs

    def paid(self, age: int, now: Variables, cash: Any) -> Array:
        """A household that cannot meet the costs pays all that it has or can borrow."""
        means = np.maximum(cash - self._saving.axis(age + 1).nodes[0], 0)
        return np.asarray(np.minimum(self._costs[age][now["couple"]], means))
