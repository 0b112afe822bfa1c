"""Lives in which people learn of a change only when it is announced."""

from collections.abc import Mapping
from dataclasses import replace

from lifecourse.engine.arrays import Variables
from lifecourse.engine.method import Method
from lifecourse.engine.policy import Policy
from lifecourse.engine.solver import solve
from lifecourse.engine.stage import Luck, Model, Stage
from lifecourse.engine.team import Team


class Unfolding:
    """At each age, people decide on what they then believe, and events follow what is true.

    `beliefs` maps each age of learning to the model believed from then on. The last is the truth, and
    each agrees with it about the present.
    """

    def __init__(self, beliefs: Mapping[int, Model], team: Team, method: Method) -> None:
        self._truth = beliefs[max(beliefs)]
        self.quadrature = self._truth.quadrature
        known: dict[int, tuple[Stage, Policy]] = {}
        for learnt, model in sorted(beliefs.items()):
            if stages := [stage for stage in model.stages if stage.age >= learnt]:
                solved = zip(stages, solve(model, team, method, learnt), strict=True)
                known |= {stage.age: (stage, policy) for stage, policy in solved}
        self.policies = [policy for _, policy in known.values()]
        self.stages = [
            stage
            if stage is true
            else replace(stage, events=true.events, foresees_next=stage.age + 1 not in beliefs)
            for (stage, _), true in zip(known.values(), self._truth.stages, strict=True)
        ]

    def start(self, luck: Luck) -> Variables:
        return self._truth.start(luck)

    def accounts(self, stage: Stage, now: Variables) -> Variables:
        return self._truth.accounts(stage, now)
