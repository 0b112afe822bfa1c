"""What the tables add to a cell."""

from collections.abc import Iterator
from functools import partial

from benchmarks.measuring import Measured, alternate
from benchmarks.work import simulate_lives, solve_baseline
from lifecourse.analysis.cells import evaluate
from lifecourse.analysis.scenario import parse_scenario
from lifecourse.analysis.study import resolve
from lifecourse.countries import find_baseline
from lifecourse.engine.control import Control

REFORMS = {"ie-2005": {"state_pension.weekly_rate": 190}, "au-2010": {"age_pension.annual_rate": 15_000}}


def _bare(baseline: str, threads: int) -> None:
    simulate_lives(*solve_baseline(find_baseline(baseline), threads), 40_000, threads)


def tables() -> Iterator[Measured]:
    """A whole cell whose baseline is at hand, less a solve and a simulation, on one thread as in a grid."""
    for baseline, changes in REFORMS.items():
        study = resolve(parse_scenario({"name": "Tables", "baseline": baseline, "changes": changes}))
        bare, whole = alternate(
            partial(_bare, baseline, 1), partial(evaluate, study, 0, Control(1)), rounds=9
        )
        yield Measured(f"All tables of a cell of {baseline}, one thread", whole - bare, "s", at_most=0.3)
