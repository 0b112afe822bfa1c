"""`ie-2005` at the paper's size."""

import json
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from benchmarks.measuring import Measured, PeakMemory, alternate, peak_allocation
from benchmarks.work import simulate_lives, solve_baseline
from lifecourse.countries import find_baseline
from lifecourse.engine.method import Method
from lifecourse.models.family.setting import GRIDS
from tests.support.processes import LIFECOURSE, Server, environment, lifecourse
from tests.support.scenarios import SINGLE

BASELINE = find_baseline("ie-2005")
GRID = BASELINE.about.examples[0].scenario


def solving() -> Iterator[Measured]:
    one, two = alternate(partial(solve_baseline, BASELINE, 1), partial(solve_baseline, BASELINE, 2), rounds=9)
    yield Measured("Irish solve, two threads", two, "s", at_most=0.5)
    yield Measured("  two threads against one", one / two, "times", at_least=1.7)
    by_search = partial(solve_baseline, BASELINE, 2, Method(search=True))
    fast, slow = alternate(partial(solve_baseline, BASELINE, 2), by_search, rounds=2)
    yield Measured("  against the second solver", slow / fast, "times")


def simulating() -> Iterator[Measured]:
    solved = solve_baseline(BASELINE, 2)
    one, two = alternate(*(partial(simulate_lives, *solved, 40_000, threads) for threads in (1, 2)), rounds=9)
    yield Measured("Simulating 40,000 Irish lives, two threads", two, "s", at_most=0.25)
    yield Measured("  two threads against one", one / two, "times", at_least=1.7)


def scaling() -> Iterator[Measured]:
    solved = solve_baseline(BASELINE, 1)
    yield from _ten_times(
        "households", *(partial(simulate_lives, *solved, count, 1) for count in (40_000, 400_000))
    )
    usual = GRIDS["standard"]
    GRIDS["long"] = replace(usual, wealth=10 * usual.wealth, debt=10 * usual.debt, retired=10 * usual.retired)
    yield from _ten_times(
        "wealth nodes",
        *(partial(solve_baseline, BASELINE, 1, accuracy=name) for name in ("standard", "long")),
    )


def _ten_times(what: str, small: Callable[[], object], large: Callable[[], object]) -> Iterator[Measured]:
    short, long = alternate(small, large, rounds=3)
    yield Measured(f"Ten times the {what}: time", long / short, "times", at_most=12)
    yield Measured("  memory", peak_allocation(large) / peak_allocation(small), "times", at_most=12)


def command_line() -> Iterator[Measured]:
    with tempfile.TemporaryDirectory() as folder:
        (file := Path(folder, "grid.json")).write_text(json.dumps(GRID))
        start = time.perf_counter()
        quiet = subprocess.DEVNULL
        process = subprocess.Popen([LIFECOURSE, "run", file], env=environment(), stdout=quiet, stderr=quiet)
        with PeakMemory(process.pid) as memory:
            if process.wait():
                raise RuntimeError("The grid failed.")
        yield Measured(
            "16-cell grid, whole `lifecourse run` process", time.perf_counter() - start, "s", at_most=15
        )
        yield Measured("  its memory", memory.total, "GB", at_most=1.5)


def service() -> Iterator[Measured]:
    with tempfile.TemporaryDirectory() as folder, Server(folder) as server:
        server.finished(server.submit(SINGLE | {"axes": {"state_pension.age": [65, 66]}}))
        with PeakMemory(server.process.pid) as memory:
            start = time.perf_counter()
            run_id = server.submit(GRID)
            while server.run(run_id)["finished_at"] is None:
                time.sleep(0.5)
            if not server.table(run_id)["complete"]:
                raise RuntimeError("The grid failed.")
            seconds = time.perf_counter() - start
    yield Measured("16-cell grid, from POST to table", seconds, "s", at_most=40)
    yield Measured("  the largest worker's memory", memory.largest, "GB", at_most=1)


def compiling() -> Iterator[Measured]:
    with tempfile.TemporaryDirectory() as folder:
        (file := Path(folder, "single.json")).write_text(json.dumps(SINGLE))
        for what, announced in (("First run, with compilation", True), ("  the same again", False)):
            start = time.perf_counter()
            result = lifecourse("run", file, cache_dir=folder)
            if result.returncode or ("Compiling" in result.stderr) != announced:
                raise RuntimeError(f"Expected {'a' if announced else 'no'} compilation: {result.stderr}")
            yield Measured(what, time.perf_counter() - start, "s", at_most=90 if announced else None)
