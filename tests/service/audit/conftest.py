import pytest

from lifecourse.analysis import cells
from lifecourse.analysis.tables import CellResult
from lifecourse.service.accounts.tables import shares
from tests.support.scenarios import GRID


class Engine:
    """Stands in for `evaluate`, where a test is about what surrounds it."""

    def __init__(self):
        self.solved = []
        self.alter = lambda cell, result: None

    def __call__(self, study, cell, control):
        self.solved.append(cell)
        numbers = {"unit": "EUR/year", "baseline": 1.0, "reform": 3.0, "change": 2.0, "standard_error": None}
        tables = {
            "headline": [{"measure": "budget_balance", **numbers}],
            "budget": [{"programme": name, "measure": "total", **numbers} for name in ("prsi", "income_tax")],
        }
        result = CellResult(tables=tables, warnings=[], diagnostics={"share_at_grid_edge": 0.0})
        self.alter(cell, result)
        return result


@pytest.fixture
def engine(monkeypatch):
    monkeypatch.setattr(cells, "evaluate", stand_in := Engine())
    return stand_in


@pytest.fixture
def work(worker):
    def until_idle():
        while worker.work_once():
            pass

    return until_idle


@pytest.fixture
def finish(work):
    """Starts a run, or a reproduction of one, and gives it as it ends."""

    def finished(api, scenario=GRID, *, reproducing=None):
        started = (
            api.post(f"/runs/{reproducing['id']}/reproduce")
            if reproducing
            else api.post("/runs", json=scenario)
        )
        assert started.status_code == 202, started.text
        work()
        return api.get(f"/runs/{started.json()['id']}").json()

    return finished


@pytest.fixture
def share(database):
    def with_users(run, *usernames):
        with database.writing() as connection:
            connection.execute(shares.delete().where(shares.c.item_id == run["id"]))
            for username in usernames:
                connection.execute(shares.insert().values(item_id=run["id"], user_id=username))

    return with_users
