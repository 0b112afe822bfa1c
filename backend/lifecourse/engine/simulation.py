"""Living a solved model forwards."""

from collections.abc import Iterator, Sequence

from lifecourse.engine.arrays import Variables
from lifecourse.engine.axes import WEALTH
from lifecourse.engine.decision import choose, consumption_of
from lifecourse.engine.draws import Draws
from lifecourse.engine.policy import Policy
from lifecourse.engine.stage import Model, Stage


def live(
    model: Model, policies: Sequence[Policy], seed: int, households: range
) -> Iterator[tuple[Stage, Variables]]:
    """Each age's states, decisions and accounts. Nobody dies: a reader weights ages by survival."""
    now = dict(model.start(Draws(seed, households, model.stages[0].age - 1)))
    for stage, policy in zip(model.stages, policies, strict=True):
        place = policy.locate(now, len(households))
        plan = choose(stage, policy, place, now)
        now = {axis.name: now[axis.name] for axis in (*stage.menus, *policy.axes)} | stage.plan_variables(
            plan
        )
        accounts = model.accounts(stage, now)
        consumption = consumption_of(stage, policy, place, plan, accounts["cash"])
        yield stage, {**now, **accounts, "consumption": consumption}
        now[WEALTH] = accounts["cash"] - consumption
        draws = Draws(seed, households, stage.age)
        for event in stage.events:
            for change in event:
                now |= change.law(now, draws)
