"""`ie-2005` at the paper's size."""

import json
import subprocess
import tempfile
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.measuring import Measured, PeakMemory, alternate
from lifecourse.countries import find_baseline
from lifecourse.engine.control import Control
from lifecourse.engine.solver import solve
from lifecourse.engine.team import Team
from tests.support.processes import LIFECOURSE, Server, environment, lifecourse
from tests.support.scenarios import SINGLE

BASELINE = find_baseline("ie-2005")
GRID = BASELINE.about.examples[0].scenario


def _solve(threads: int) -> None:
    with Team(Control(threads)) as team:
        solve(BASELINE.economy(BASELINE.registry.values(), BASELINE.data, "standard"), team)


def solving() -> Iterator[Measured]:
    one, two = alternate(partial(_solve, 1), partial(_solve, 2))
    yield Measured("Irish solve, two threads", two, "s", at_most=2)
    yield Measured("Irish solve, one thread", one, "s")


def command_line() -> Iterator[Measured]:
    with tempfile.TemporaryDirectory() as folder:
        (file := Path(folder, "grid.json")).write_text(json.dumps(GRID))
        start = time.perf_counter()
        quiet = subprocess.DEVNULL
        process = subprocess.Popen([LIFECOURSE, "run", file], env=environment(), stdout=quiet, stderr=quiet)
        with PeakMemory(process.pid) as memory:
            if process.wait():
                raise RuntimeError("The grid failed.")
        yield Measured("16-cell grid, whole `lifecourse run` process", time.perf_counter() - start, "s")
        yield Measured("  its memory", memory.total, "GB")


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
