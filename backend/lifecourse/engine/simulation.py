"""Living a solved model forwards."""

from collections.abc import Iterator, Sequence

from lifecourse.engine.arrays import Variables
from lifecourse.engine.axes import WEALTH
from lifecourse.engine.decision import decide
from lifecourse.engine.draws import Draws
from lifecourse.engine.solver import Policy
from lifecourse.engine.stage import Model, Stage


def live(
    model: Model, policies: Sequence[Policy], seed: int, households: range
) -> Iterator[tuple[Stage, Variables]]:
    """Each age's states, decisions and accounts. Nobody dies: a reader weights ages by survival."""
    now = dict(model.start(Draws(seed, households, model.stages[0].age - 1)))
    for stage, policy in zip(model.stages, policies, strict=True):
        plan, cash, consumption = decide(stage, policy, now)
        now = {axis.name: now[axis.name] for axis in (*stage.menus, *stage.states, stage.wealth)}
        now |= {name: column[plan] for name, column in stage.plans.items()}
        now["consumption"] = consumption
        yield stage, {**now, **model.accounts(stage, now)}
        now[WEALTH] = cash - consumption
        draws = Draws(seed, households, stage.age)
        for event in stage.events:
            for change in event:
                now |= change.law(now, draws)
