"""The pension schemes on offer, and the choice to join one (PENMOD, sections 2.3 and 5.2)."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from lifecourse.engine.arrays import Variables
from lifecourse.engine.axes import Axis, discrete_axis
from lifecourse.engine.stage import Change, Luck
from lifecourse.models.family.choices import WAGE_BANDS, employee_rates, offered_schemes
from lifecourse.models.family.feature import Feature, Phase, Plan
from lifecourse.models.family.setting import Setting


class Schemes(Feature):
    """Declares `scheme`, counted from 1 among those on offer, and a plan's `member`: that scheme, or 0."""

    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        offered, employer = offered_schemes(self.values), self.values.table("private_pensions.employer_rate")
        self._memberships = [
            {"member": member, "employee_rate": float(rate), "employer_rate": float(employer[scheme])}
            for member, scheme in enumerate(offered, 1)
            for rate in employee_rates(self.values, scheme)
        ]
        count = len(offered)
        self._scheme, self._member = discrete_axis("scheme", count, 1), discrete_axis("member", count + 1)
        self._ages = range(setting.ages.start, min(setting.access_age, setting.last_working_age + 1))
        bands = [self.values.table(f"pension_market.chances_{band}_wage") for band in WAGE_BANDS]
        by_band = [[band[scheme] for band in bands] for scheme in offered]
        # By scheme, then by wage band for those outside a scheme, followed by each scheme's members.
        self._chances = np.concatenate([np.array(by_band), np.eye(count)], axis=1)

    def menus(self, age: int) -> Sequence[Axis]:
        return (self._scheme,) if age in self._ages else ()

    def options(self, age: int, plan: Plan) -> Iterable[Plan]:
        outside = [{"member": 0, "employee_rate": 0.0, "employer_rate": 0.0}]
        if age not in self._ages or plan["employment"] == 0:
            return outside
        is_compulsory = self.values.choice("private_pensions.membership") == "compulsory"
        return self._memberships if is_compulsory else outside + self._memberships

    def allows(self, age: int, menu: Variables, plan: Variables) -> Any:
        return (plan["member"] == 0) | (plan["member"] == menu.get("scheme", 0))

    def start(self, now: Variables, luck: Luck) -> Variables:
        return self._offer(self.setting.ages.start, {**now, "member": 0}, luck)

    def _offer(self, age: int, now: Variables, luck: Luck) -> Variables:
        level = self.setting.earnings_level(age)
        low, middle = (self.values.number(f"pension_market.{band}_wage_up_to") for band in ("low", "middle"))
        band = np.add(now["wage"] > low * level, now["wage"] > middle * level, dtype=np.int64)
        case = np.where(now["member"] == 0, band, now["member"] + 2)
        return {"scheme": 1 + luck.pick("pension scheme", [chances[case] for chances in self._chances])}

    def budget(self, age: int, now: Variables) -> Variables:
        rate = now["employee_rate"]
        return {
            "contribution_rate": rate,
            "contribution": rate * now["earnings"] if age in self._ages else 0.0,
        }

    def report(self, age: int, now: Variables) -> Variables:
        return {"pension_participation": now["member"] > 0}

    def changes(self, age: int) -> Iterator[tuple[Phase, Change]]:
        if age + 1 in self._ages:
            # On an axis of its own, so that the later events need not be taken for every plan.
            yield Phase.AGE, Change(lambda now, _: {"member": now["member"]}, (self._member,))
            yield Phase.OFFER, Change(partial(self._offer, age + 1), (self._scheme,))
