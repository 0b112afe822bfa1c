"""A private PostgreSQL and a private Redis, on loopback."""

import os
import shutil
import signal
import subprocess
import tempfile
import uuid
from pathlib import Path

import psycopg

from tests.support.processes import Background, free_port
from tests.support.programs import find_program


class PostgreSQL(Background):
    def __init__(self, *extra_options, password=None):
        initdb, postgres = find_program("initdb"), find_program("postgres")
        self._folder = Path(tempfile.mkdtemp())
        owner = {"cwd": self._folder}
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root.
            shutil.chown(self._folder, "postgres")
            owner["user"] = "postgres"
        data = self._folder / "data"
        initialise = [initdb, data, "--username=lifecourse", "--encoding=UTF8", "--no-sync"]
        if password:
            (self._folder / "password").write_text(password)
            initialise += ["--auth=scram-sha-256", "--pwfile=password"]
        subprocess.run([*initialise, "--locale=C"], check=True, capture_output=True, **owner)
        self.port = free_port()
        self._url = f"postgresql://lifecourse@127.0.0.1:{self.port}"
        # A zone far from UTC shows up any time that is read without its zone.
        options = ["-h", "127.0.0.1", "-p", self.port, "-k", "", "-F", "-c", "timezone=Pacific/Auckland"]
        self._command, self._owner = [postgres, "-D", data, *options, *extra_options], owner
        self.start()

    def start(self):
        super().__init__(self._command, **self._owner)
        self.wait_for_output("ready to accept connections")

    def crash(self):
        """Ends every session at once, with no checkpoint. `start` then recovers from the journal."""
        self.process.send_signal(signal.SIGQUIT)
        self.process.wait()
        self._log.close()

    def new_database(self):
        """The address of an empty database."""
        name = f"test_{uuid.uuid4().hex}"
        self._execute(f"CREATE DATABASE {name}")
        return f"{self._url}/{name}"

    def copy(self, source, target):
        """Replaces one database by a copy of another."""
        self._execute(f"DROP DATABASE {target}", f"CREATE DATABASE {target} TEMPLATE {source}")

    def _execute(self, *statements):
        with psycopg.connect(f"{self._url}/postgres", autocommit=True) as connection:
            for statement in statements:
                connection.execute(statement)

    def stop(self):
        self.process.send_signal(signal.SIGINT)  # Does not wait for clients to leave.
        super().stop()
        shutil.rmtree(self._folder)


class Redis(Background):
    def __init__(self, port=None):
        self.port = port or free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        options = ["--bind", "127.0.0.1", "--port", self.port, "--save", "", "--appendonly", "no"]
        super().__init__([find_program("redis-server"), *options], cwd=tempfile.gettempdir())
        self.wait_for_output("Ready to accept connections")
