"""The two halves of a cell, each with all that a real run does in it."""

from lifecourse.analysis.outcome import tallied
from lifecourse.countries.baseline import Baseline
from lifecourse.engine.control import Control
from lifecourse.engine.ledger import tally
from lifecourse.engine.method import Method
from lifecourse.engine.policy import Policy
from lifecourse.engine.solver import solve
from lifecourse.engine.team import Team
from lifecourse.models.economy import Economy


def solve_baseline(
    baseline: Baseline, threads: int, method: Method | None = None, accuracy: str = "standard"
) -> tuple[Economy, list[Policy]]:
    with Team(Control(threads)) as team:
        model = baseline.economy(baseline.registry.values(), baseline.data, accuracy)
        return model, solve(model, team, method or Method())


def simulate_lives(model: Economy, policies: list[Policy], households: int, threads: int) -> None:
    with Team(Control(threads)) as team:
        tally(model, policies, tallied(model.reporting), len(model.reporting.groups), 1, households, team)
