"""Job offers and the choice of hours (PENMOD, sections 2.1 and 2.4)."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from lifecourse.engine.arrays import Variables
from lifecourse.engine.axes import Axis, discrete_axis
from lifecourse.engine.stage import Change, Luck
from lifecourse.models.family.choices import WAKING_HOURS
from lifecourse.models.family.feature import Feature, Phase, Plan
from lifecourse.parameters.records import WEEKS

NONE, PART, FULL = range(3)

# By `couple`: each adult's level of work, main earner first.
JOBS = (
    ((NONE,), (PART,), (FULL,)),
    ((NONE, NONE), (PART, NONE), (FULL, NONE), (FULL, PART), (FULL, FULL)),
)

_OFFER = discrete_axis("offer", 2)


class Work(Feature):
    """Declares `offer`, and a plan's `job`: its place in `JOBS`, with the hours and pay that go with it."""

    def menus(self, age: int) -> Sequence[Axis]:
        return (_OFFER,) if age <= self.setting.last_working_age else ()

    def options(self, age: int, plan: Plan) -> Iterable[Plan]:
        jobs = JOBS[int(plan["couple"])][: None if age <= self.setting.last_working_age else 1]
        return [{"job": job, **self.terms(levels)} for job, levels in enumerate(jobs)]

    def terms(self, levels: Sequence[int]) -> Plan:
        """Pay is a share of the household's wage, and `effort` a share of all adults' full time."""
        number = self.values.number
        time = [(0, number("work.part_time_hours"), 1)[level] for level in (*levels, NONE)]
        pay = [(0, number("work.part_time_pay"), 1)[level] for level in (*levels, NONE)]
        main_share = number("work.main_earner_share") if len(levels) == 2 else 1.0
        hours = number("work.full_time") * WAKING_HOURS
        return {
            "hours_1": time[0] * hours,
            "hours_2": time[1] * hours,
            "pay_1": pay[0] * main_share,
            "pay_2": pay[1] * (1 - main_share),
            "main_share": main_share,
            "effort": sum(time) / len(levels),
            "employment": float(sum(level != NONE for level in levels)),
            "full_time": float(levels.count(FULL)),
        }

    def allows(self, age: int, menu: Variables, plan: Variables) -> Any:
        return (plan["job"] == 0) | (menu.get("offer", 0) == 1)

    def start(self, now: Variables, luck: Luck) -> Variables:
        return self._offer(now, luck)

    def _offer(self, now: Variables, luck: Luck) -> Variables:
        none = self.setting.by_adults("work.no_offer")[now["couple"]]
        return {"offer": luck.pick("job offer", (none, 1 - none))}

    def report(self, age: int, now: Variables) -> Variables:
        return {"hours": (now["hours_1"] + now["hours_2"]) * WEEKS}

    def changes(self, age: int) -> Iterator[tuple[Phase, Change]]:
        if age < self.setting.last_working_age:
            yield Phase.OFFER, Change(self._offer, (_OFFER,))
