"""A department's service under load: PostgreSQL, Redis, two Celery workers, and people reading."""

import random
import statistics
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import psutil

from benchmarks.measuring import Measured
from benchmarks.workers import grid
from lifecourse.service.runs.tables import runs
from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database
from lifecourse_worker.process import NICENESS
from tests.support.accounts import add_token, add_user, bearer
from tests.support.cluster import Cluster
from tests.support.large_runs import store_large_run
from tests.support.many_runs import add_many_runs
from tests.support.stores import PostgreSQL

CLIENTS, RUNS, CELLS, SECONDS = 50, 10_000, 1000, 30


def load() -> Iterator[Measured]:
    with PostgreSQL() as postgresql, Cluster(postgresql, accounts="true") as cluster:
        tokens, reads = _fill(cluster.url)
        server, children = cluster.server, [cluster.start_worker().child for _ in range(2)]
        for child in children:
            _weigh_as_compose_does(child)
        server.api.headers.update(bearer(tokens[0]))
        run_id = server.submit(grid(CELLS))
        sizes = [_memory_after(cluster, run_id, children, CELLS // 10)]
        # The first client watches the grid. As the web app does, it reads the whole of it one time in five.
        watching = [f"/runs/{run_id}", *[f"/runs/{run_id}/progress"] * 4]
        wanted = [watching, *[reads] * (CLIENTS - 1)]
        for pause, manner in ((1, "each once a second"), (0, "with no pause")):
            times = _read(server.url, tokens, wanted, pause)
            slow = 1000 * statistics.quantiles(times, n=20)[-1]
            yield Measured(f"Reads by {CLIENTS} clients, {manner}, 95th percentile", slow, "ms", at_most=200)
            yield Measured("  Answers", len(times) / SECONDS, "a second")
        if server.run(run_id)["finished_at"]:
            raise RuntimeError("The grid ended while the clients were reading.")
        sizes.append(_memory_after(cluster, run_id, children, CELLS))
        yield Measured(f"Largest worker after {CELLS // 10} draft cells", sizes[0], "MB")
        yield Measured(f"  After {CELLS:,}, against that", sizes[1] / sizes[0], "times", at_most=1.1)


def _weigh_as_compose_does(worker: psutil.Process) -> None:
    """Linux may share the cores among sessions first, and each of these processes has its own."""
    if (group := Path(f"/proc/{worker.pid}/autogroup")).exists():
        time.sleep(0.2)  # Only root may do this more than ten times a second.
        group.write_text(str(NICENESS))


def _fill(url: str) -> tuple[list[str], list[str]]:
    """Each client's token, and the paths that they read. Everyone sees every run, which is the slow case."""
    with closing(Database.open(ServiceSettings(database_url=url))) as database:
        users = [add_user(database, f"analyst{number}") for number in range(CLIENTS)]
        stored = [add_many_runs(database, RUNS // CLIENTS, user)[0] for user in users]
        run = f"/runs/{store_large_run(database, (4, 4), owner_id=users[0])}"
        with database.writing() as connection:
            connection.execute(runs.update().values(with_department=True))
        with database.glancing() as connection:
            connection.exec_driver_sql("VACUUM ANALYZE")  # As PostgreSQL would have, long before.
        tokens = [add_token(database, user) for user in users]
    lists = ["/runs", "/runs?offset=200", "/runs?q=taper", "/runs?status=failed"]
    tables = [f"{run}/tables/headline", f"{run}/tables/budget?cell=5"]
    return tokens, [*lists, *(f"/runs/{each}" for each in stored[:3]), run, *tables]


def _read(url: str, tokens: list[str], wanted: list[list[str]], pause: float) -> list[float]:
    """The seconds of each answer, from when it was due. A slow answer does not put the next one off."""
    end = time.perf_counter() + SECONDS

    def client(number: int) -> list[float]:
        draw, times = random.Random(number), []
        headers = bearer(tokens[number]) | {"Accept-Encoding": "gzip"}
        due = time.perf_counter() + draw.random() * pause
        with closing(HTTPConnection(urlsplit(url).netloc)) as connection:  # It takes little of the cores.
            while due < end:
                time.sleep(max(due - time.perf_counter(), 0))
                connection.request("GET", f"/api/v1{draw.choice(wanted[number])}", headers=headers)
                response = connection.getresponse()
                body = response.read()
                if response.status != 200:
                    raise RuntimeError(f"The server answered {response.status}: {body!r}")
                times.append(time.perf_counter() - due)
                due = due + pause if pause else time.perf_counter()
        return times

    with ThreadPoolExecutor(CLIENTS) as pool:
        return [each for times in pool.map(client, range(CLIENTS)) for each in times]


def _memory_after(cluster: Cluster, run_id: str, children: list[psutil.Process], cells: int) -> float:
    while True:
        statuses = [job.status for job in cluster.jobs(run_id)]
        if "failed" in statuses:
            raise RuntimeError("A cell failed.")
        if statuses.count("succeeded") >= cells:
            return max(child.memory_info().rss for child in children) / 1e6
        time.sleep(2)
