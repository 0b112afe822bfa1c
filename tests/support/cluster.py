"""The service as a department runs it: a server and Celery workers, on PostgreSQL and Redis."""

import json
import tempfile
from contextlib import ExitStack
from pathlib import Path

import psutil
import psycopg
from psycopg.rows import namedtuple_row

from tests.support.processes import LIFECOURSE, Background, Server, environment, wait_for
from tests.support.stores import Redis


def log_lines(process, message=None):
    """What it has logged as JSON so far."""
    whole = process.output.split("\n")[:-1]
    lines = [json.loads(line) for line in whole if line.startswith("{")]
    return [line for line in lines if message in (None, line["message"])]


class CeleryWorker(Background):
    def __init__(self, settings, program=(LIFECOURSE,)):
        super().__init__([*program, "worker"], env=environment(**settings), cwd=Path(__file__).parents[2])

    @property
    def child(self):
        """The one process of its pool."""
        return wait_for(psutil.Process(self.process.pid).children, "the pool to start")[-1]


class Cluster(ExitStack):
    """It starts with no worker. Every cell is really solved, and every log is JSON."""

    def __init__(self, postgresql, **settings):
        super().__init__()
        with ExitStack() as starting:
            self._folder = starting.enter_context(tempfile.TemporaryDirectory())
            self.redis = starting.enter_context(Redis())
            self.url = postgresql.new_database()
            self.settings = {
                "database_url": self.url,
                "broker_url": self.redis.url,
                "workers": 1,
                "threads": 1,
                "reuse_cells": "false",
                "log_format": "json",
            } | settings
            self.server = starting.enter_context(Server(self._folder, **self.settings))
            self.push(starting.pop_all())

    def start_server(self):
        self.server = self.enter_context(Server(self._folder, **self.settings))

    def start_redis(self):
        self.redis = self.enter_context(Redis(self.redis.port))

    def start_worker(self, *program):
        return self.enter_context(CeleryWorker(self.settings, program or (LIFECOURSE,)))

    def connect(self):
        return psycopg.connect(self.url, row_factory=namedtuple_row)

    def query(self, statement, *values):
        with self.connect() as connection:
            return connection.execute(statement, values).fetchall()

    def jobs(self, run_id):
        return self.query("SELECT * FROM jobs WHERE parent_id = %s ORDER BY id", run_id)

    def wait_until_running(self, run_id):
        wait_for(lambda: any(job.status == "running" for job in self.jobs(run_id)), "a cell to start")
