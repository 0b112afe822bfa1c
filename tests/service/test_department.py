"""One costing's life, through the real commands and servers."""

import httpx
import pytest
import sqlalchemy as sa

from lifecourse.service.audit.tables import events
from lifecourse.service.schedules.tables import schedules
from lifecourse.service.store.database import now
from tests.support.accounts import AccountsServer, bearer
from tests.support.processes import Server, lifecourse, wait_for
from tests.support.scenarios import CHEAPEST


def command(*words, **settings):
    result = lifecourse(*words, **settings)
    assert result.returncode == 0, result.stderr
    return result.stdout.strip()


def answer(response):
    assert response.is_success, response.text
    return response.json()


@pytest.mark.slow
def test_a_costing_goes_from_a_laptop_to_postgresql_and_outlasts_its_author(postgresql, tmp_path):
    laptop, file, url = tmp_path / "laptop", tmp_path / "backup.zip", postgresql.new_database()
    with Server(laptop, workers=1) as server:
        scenario_id = answer(server.api.post("/scenarios", json=CHEAPEST))["id"]
        rule = {"scenario_id": scenario_id, "cron": "0 0 29 2 *", "time_zone": "UTC", "keep_runs": 1}
        schedule = f"/schedules/{answer(server.api.post('/schedules', json=rule))['id']}"
        first = server.finished(answer(server.api.post(f"/scenarios/{scenario_id}/runs"))["id"])
        figures = server.table(first["id"])["rows"]
        command("backup", file, "--data-dir", laptop)
    command("restore", file, database_url=url)

    with AccountsServer(tmp_path, database_url=url, reuse_cells=True) as server:
        author, admin = server.api, server.add_user("admin", "admin")
        colleague, viewer = server.add_user("colleague"), server.add_user("viewer", "viewer")

        def night():
            before = answer(author.get(f"{schedule}/history"))["total"]
            with server.open_database() as database, database.writing() as connection:
                connection.execute(schedules.update().values(next_due_at=now(connection)))
            wait_for(lambda: answer(author.get(f"{schedule}/history"))["total"] > before, "the due time")
            return server.finished(answer(author.get(schedule))["last"]["run"]["id"])

        assert answer(author.get("/runs"))["total"] == 0
        command("users", "adopt", "analyst", database_url=url)
        published = night()
        path = f"/runs/{published['id']}"
        assert (published["cells"][0]["reused"], server.table(published["id"])["rows"]) == (True, figures)
        answer(author.put(f"{path}/sharing", json={"department": True}))
        answer(colleague.post(f"{path}/assure"))
        answer(admin.post(f"{path}/approve"))
        spare, _, latest = night(), night(), night()  # The last to succeed stays while the next one runs.
        wait_for(lambda: author.get(f"/runs/{spare['id']}").status_code == 404, "the spare run to go")
        assert answer(author.get(f"{schedule}/changes"))["verdict"] == "same"

        command("users", "change", "analyst", "--disable", database_url=url)
        assert author.get(path).status_code == 401
        assert [run["id"] for run in answer(viewer.get("/runs"))["items"]] == [published["id"]]
        assert viewer.get(f"{path}/tables/headline?format=csv").headers["Lifecourse-State"] == "approved"
        again = f"/runs/{answer(colleague.post(f'{path}/reproduce'))['id']}"
        copy = wait_for(lambda: (run := answer(colleague.get(again)))["finished_at"] and run, "the copy")
        assert (copy["reproduction"]["verdict"], copy["cells"][0]["reused"]) == ("identical", False)

        command("users", "change", "analyst", "--enable", database_url=url)
        token = command("tokens", "add", "analyst", "--name", "Handing on", database_url=url)
        with httpx.Client(base_url=author.base_url, headers=bearer(token), trust_env=False) as leaver:
            answer(leaver.put(f"/runs/{latest['id']}/sharing", json={"user_ids": [server.ids["colleague"]]}))
        assert answer(colleague.get(f"/runs/{latest['id']}/tables/headline"))["rows"] == figures

        log = admin.get("/log", params={"limit": 200})
        deeds = {each["action"] for each in answer(log)["items"]}
        assert deeds >= {"scenario.created", "backup.restored", "user.adopted", "run.approved", "run.deleted"}
        assert "pension" not in log.text
        with (
            server.open_database() as database,
            pytest.raises(sa.exc.DBAPIError),
            database.writing() as connection,
        ):
            connection.execute(events.delete())
