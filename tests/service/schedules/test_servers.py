from datetime import timedelta

import pytest

from lifecourse.service.schedules.tables import schedules
from lifecourse.service.store.database import now
from tests.service.schedules.nights import ok
from tests.support.processes import Server, wait_for
from tests.support.scenarios import SINGLE


@pytest.mark.slow
@pytest.mark.parametrize("service_settings", ["postgresql"], indirect=True)
def test_two_servers_start_each_due_run_once(database, service_settings, tmp_path):
    settings = {"database_url": service_settings.database_url, "workers": 0, "lease_seconds": 2}
    with Server(tmp_path, **settings) as first, Server(tmp_path, **settings) as second:
        scenario_id = ok(first.api.post("/scenarios", json=SINGLE))["id"]
        body = {"scenario_id": scenario_id, "cron": "0 0 29 2 *", "time_zone": "UTC"}
        for _ in range(40):
            ok(first.api.post("/schedules", json=body))
        with database.writing() as connection:
            connection.execute(schedules.update().values(next_due_at=now(connection) + timedelta(seconds=1)))

        def all_fired():
            found = ok(second.api.get("/schedules", params={"limit": 40}))["items"]
            return all(each["last"] for each in found) and found

        fired = wait_for(all_fired, "every schedule to fire")
        assert len({each["last"]["run"]["id"] for each in fired}) == ok(first.api.get("/runs"))["total"] == 40
        assert "Traceback" not in first.output + second.output
