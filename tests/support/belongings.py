"""Things that a user owns, made through the API with no solving."""

from datetime import timedelta
from functools import cached_property
from uuid import uuid4

from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.analysis.tables import CellResult
from lifecourse.service.jobs import queue
from lifecourse.service.panels.chunks import ChunkWriter
from lifecourse.service.panels.exports import PANEL
from lifecourse.service.runs.results import store_cell
from tests.support.scenarios import SINGLE

SECRET = "Unannounced reform"


def finish_jobs(database):
    """Runs end with empty tables, and exports with a few bytes."""
    while True:
        with database.writing() as connection:
            claim = queue.claim(connection, engine_fingerprint(), timedelta(minutes=5))
        if claim is None:
            return
        if file := ChunkWriter(database, claim) if claim.kind == PANEL else None:
            file.write(SECRET.encode())
        with database.writing() as connection:
            queue.succeed(connection, claim)
            if file:
                file.finish(connection)
            else:
                result = CellResult(tables={}, warnings=[], diagnostics={})
                store_cell(connection, claim.parent_id, claim.payload["cell"], result)


class Belongings:
    """One of each thing, named as in the routes' paths, and made when it is first asked for."""

    baseline_id = "ie-2005"
    table = "headline"

    def __init__(self, owner, database):
        self.owner, self.database, self.name = owner, database, f"{SECRET} {uuid4().hex}"
        self.secrets = [self.name]

    def __getitem__(self, name):
        return getattr(self, name)

    def _make(self, path, body):
        answer = self.owner.post(path, json=body)
        assert answer.is_success, answer.text
        self.secrets.append(answer.json()["id"])
        finish_jobs(self.database)
        return answer.json()["id"]

    def share(self, **sharing):
        for path in (f"/runs/{self.run_id}", f"/scenarios/{self.scenario_id}"):
            self.owner.put(f"{path}/sharing", json=sharing).raise_for_status()

    @cached_property
    def scenario_id(self):
        return self._make("/scenarios", SINGLE | {"name": self.name})

    @cached_property
    def run_id(self):
        return self._make(f"/scenarios/{self.scenario_id}/runs", None)

    @cached_property
    def panel_id(self):
        return self._make(f"/runs/{self.run_id}/panels", {})

    @cached_property
    def token_id(self):
        return self._make("/tokens", {"name": self.name})
