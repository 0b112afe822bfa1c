"""Starting and stopping the product's own commands."""

import os
import re
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import httpx

LIFECOURSE = Path(sys.executable).with_name("lifecourse")
PATIENCE = 180  # Seconds. It ends a test that hangs, and measures nothing.


def environment(**settings):
    """The caller's variables, without any that would point a test at a real database."""
    kept = {k: v for k, v in os.environ.items() if not k.startswith("LIFECOURSE_") or k.endswith("CACHE_DIR")}
    return kept | {f"LIFECOURSE_{name.upper()}": str(value) for name, value in settings.items()}


def lifecourse(*arguments, program=LIFECOURSE, **settings):
    command = [program, *map(str, arguments)]
    return subprocess.run(
        command, env=environment(**settings), capture_output=True, text=True, timeout=PATIENCE, check=False
    )


def wait_for(condition, what):
    """The first true value that `condition` gives."""
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Gave up waiting for {what}.")
        time.sleep(0.05)
    return value


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Background:
    """A command in its own process group, with its output kept."""

    def __init__(self, command, **options):
        self._log = tempfile.NamedTemporaryFile()  # noqa: SIM115 - `stop` closes it.
        self.process = subprocess.Popen(
            list(map(str, command)), stdout=self._log, stderr=self._log, start_new_session=True, **options
        )

    def __enter__(self):
        return self

    def __exit__(self, failure, *_):
        if failure:
            print(*self.process.args, self.output, sep="\n")
        self.stop()

    @property
    def output(self):
        return Path(self._log.name).read_text()

    def wait_for_output(self, pattern):
        def found():
            assert self.process.poll() is None, self.output
            return re.search(pattern, self.output)

        return wait_for(found, pattern)

    def kill(self):
        """As a power cut would: it and all its children, with no warning."""
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    def stop(self):
        self.process.terminate()
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(20)
        self.kill()
        self._log.close()


class Server(Background):
    """`lifecourse serve` on a free loopback port. Unless told otherwise it solves every cell afresh."""

    def __init__(self, data_dir, program=LIFECOURSE, port=0, **settings):
        settings.setdefault("reuse_cells", False)
        command = [program, "serve", "--port", port, "--data-dir", data_dir]
        super().__init__(command, env=environment(**settings), cwd=tempfile.gettempdir())
        self.url = self.wait_for_output(r"is at (http://\S+)\n")[1]
        self.api = httpx.Client(base_url=f"{self.url}/api/v1", timeout=60, trust_env=False)

    def submit(self, scenario):
        response = self.api.post("/runs", json=scenario)
        assert response.status_code == 202, response.text
        return response.json()["id"]

    def run(self, run_id):
        return self.api.get(f"/runs/{run_id}").raise_for_status().json()

    def finished(self, run_id):
        return wait_for(lambda: (run := self.run(run_id))["finished_at"] and run, "the run to end")

    def table(self, run_id, name="headline"):
        return self.api.get(f"/runs/{run_id}/tables/{name}").raise_for_status().json()

    def stop(self):
        self.api.close()
        super().stop()
