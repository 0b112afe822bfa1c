"""The Australian rules as the worker model calls them."""

from typing import Any

import numpy as np

from lifecourse.countries.australia.programmes import PROGRAMMES
from lifecourse.engine.arrays import Array, spread
from lifecourse.engine.elementary import soft_max
from lifecourse.engine.jit import kernel
from lifecourse.parameters.values import Values

_PENSION = ("annual_rate", "income_taper", "asset_taper", "asset_threshold", "smoothing")


class AustralianRules:
    programmes = PROGRAMMES

    def __init__(self, values: Values) -> None:
        self._values = values
        self.pension_age = values.number("age_pension.age")

    def taxes(self, age: int, earnings: Any) -> dict[str, Array]:
        """Equation 27, made continuous at its second threshold."""
        number = self._values.at(age).number
        lower, upper = number("income_tax.lower_threshold"), number("income_tax.upper_threshold")
        tax = number("income_tax.lower_rate") * np.maximum(np.minimum(earnings, upper) - lower, 0)
        tax = tax + number("income_tax.upper_rate") * np.maximum(earnings - upper, 0)
        return {"income_tax": tax * number("income_tax.rate_scale")}

    def benefits(self, age: int, earnings: Any, assets: Any) -> dict[str, Array]:
        number = self._values.at(age).number
        share = min(age + 1 - number("age_pension.age"), 1.0)
        if share <= 0:
            return {}
        shape = np.broadcast(earnings, assets).shape
        paid = np.empty(shape)
        rules = tuple(number(f"age_pension.{name}") for name in _PENSION)
        _age_pension(spread(earnings, shape), spread(assets, shape), share, rules, paid.reshape(-1))
        return {"age_pension": paid}


@kernel
def _age_pension(
    earnings: Array,
    assets: Array,
    share: float,
    rules: tuple[float, ...],
    out: Array,
) -> None:
    """Equation 26: the harsher of the two tests applies. Its rounded corners never pay more than the rate."""
    rate, income_taper, asset_taper, threshold, smoothing = rules
    for at in range(len(out)):
        harsher = soft_max(income_taper * earnings[at], asset_taper * (assets[at] - threshold), smoothing)
        out[at] = share * min(soft_max(rate - soft_max(harsher, 0.0, smoothing), 0.0, smoothing), rate)
