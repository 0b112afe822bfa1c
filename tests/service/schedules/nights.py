"""A schedule, and a clock that the test moves."""

from datetime import datetime, timedelta

from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.analysis.tables import CellResult
from lifecourse.service.jobs import queue
from lifecourse.service.runs.results import store_cell
from lifecourse.service.schedules.firing import due_schedules, fire
from tests.support.scenarios import SINGLE

NIGHTLY = {"nightly_at": "02:00", "time_zone": "UTC"}


def headline(change):
    numbers = {"baseline": 100.0, "reform": 100.0 + change, "change": change, "standard_error": 1.0}
    return [{"measure": "budget_balance", "unit": "EUR/year", **numbers}]


def ok(response):
    assert response.is_success, response.text
    return response.json()


class Clock:
    def __init__(self, database, settings):
        self.database, self.settings = database, settings
        self.set("2027-01-10T12:00Z")

    def set(self, moment):
        self.moment = datetime.fromisoformat(moment)

    def tick(self, moment=None):
        """Does what a server does every two seconds."""
        if moment:
            self.set(moment)
        fire(self.database, self.settings, due_schedules(self.database))


class Nights:
    def __init__(self, api, clock, scenario=SINGLE, **fields):
        self.api, self.clock = api, clock
        self.scenario_id = fields.pop("scenario_id", None) or ok(api.post("/scenarios", json=scenario))["id"]
        self.body = {"scenario_id": self.scenario_id, **NIGHTLY, **fields}
        self.id = ok(api.post("/schedules", json=self.body))["id"]
        self.path = f"/schedules/{self.id}"

    def read(self, part="", **params):
        return ok(self.api.get(self.path + part, params=params))

    def edit(self, **fields):
        return ok(self.api.patch(self.path, json=fields))

    def save(self, scenario):
        ok(self.api.put(f"/scenarios/{self.scenario_id}", json=scenario))

    def history(self):
        """The earliest first."""
        return self.read("/history", limit=200)["items"][::-1]

    def next(self):
        """Goes to the next due time, and gives what became of it."""
        self.clock.tick(self.read()["next_due_at"])
        return self.read()["last"]

    def run(self, *cells):
        """The next night's run, with each cell's result: a change, its tables, or None for a failure."""
        run_id = self.next()["run"]["id"]
        self.finish(*cells)
        return run_id

    def finish(self, *cells):
        for cell in cells:
            with self.clock.database.writing() as connection:
                claim = queue.claim(connection, engine_fingerprint(), timedelta(hours=1))
                if cell is None:
                    queue.fail(connection, claim.held, "It broke.")
                    continue
                queue.succeed(connection, claim)
                tables = cell if isinstance(cell, dict) else {"headline": headline(cell)}
                result = CellResult(tables=tables, warnings=[], diagnostics={})
                store_cell(connection, claim.parent_id, claim.payload["cell"], result)
