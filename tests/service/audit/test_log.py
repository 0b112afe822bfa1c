import pytest
import sqlalchemy as sa

from lifecourse.service.audit.tables import events
from tests.support.scenarios import SINGLE

SECRET = SINGLE | {"name": "Budget secret", "changes": {"state_pension.weekly_rate": 213.57}}


def deeds(api, path="/log", **filters):
    found = api.get(path, params=filters).raise_for_status().json()["items"]
    return [(each["user"]["id"], each["action"]) for each in found]


def test_the_database_refuses_to_alter_the_log(api, database):
    api.post("/runs", json=SINGLE)
    before = api.get("/log").json()
    replace = "INSERT OR REPLACE INTO events SELECT id, at, 'another', action, item_id, detail FROM events"
    for statement in (
        "UPDATE events SET user_id = 'another'",
        "DELETE FROM events",
        replace if database.is_sqlite else "TRUNCATE events",
    ):
        with pytest.raises(sa.exc.DBAPIError, match="append-only"), database.writing() as connection:
            connection.exec_driver_sql(statement)
    assert api.get("/log").json() == before
    with database.writing() as connection:  # As a restore does, with the entry's own id and time.
        connection.execute(
            events.insert().values(connection.execute(events.select()).one()._asdict() | {"id": 90})
        )
    assert [each["id"] for each in api.get("/log").json()["items"]] == [90, 1]


def test_an_admin_sees_every_deed_and_no_reform_and_others_see_their_own(api_of, engine, finish):
    analyst, colleague, admin = api_of("analyst"), api_of("colleague"), api_of("admin", "admin")
    analyst.post("/scenarios", json=SECRET).raise_for_status()
    finish(analyst, reproducing=finish(analyst, SECRET))
    finish(colleague)

    log = admin.get("/log")
    assert len(deeds(admin)) == 5
    assert [text for text in ("secret", "213.57", "weekly_rate") if text in log.text] == []
    assert {each["may_open"] for each in log.json()["items"]} == {False}
    assert {each["may_open"] for each in analyst.get("/log").json()["items"]} == {True}
    assert deeds(colleague) == [("colleague", "run.started")]
    assert deeds(colleague, user_id="analyst") == []


def test_filters_and_pages(api_of):
    analyst, admin = api_of("analyst"), api_of("admin", "admin")
    run_id = analyst.post("/runs", json=SINGLE).json()["id"]
    analyst.post(f"/runs/{run_id}/cancel")
    admin.post("/runs", json=SINGLE)
    everything = [("admin", "run.started"), ("analyst", "run.cancelled"), ("analyst", "run.started")]
    first = admin.get("/log").json()["items"][-1]["at"]
    for filters, expected in [
        ({"action": "run"}, everything),
        ({"action": "ru"}, []),
        ({"action": "%"}, []),
        ({"action": "run.started"}, everything[::2]),
        ({"user_id": "admin"}, everything[:1]),
        ({"item_id": run_id[:8]}, everything[1:]),
        ({"limit": 1, "offset": 1}, everything[1:2]),
        ({"since": first}, everything),
        ({"before": first}, []),
        ({"since": "0001-01-01T00:00:00+14:00", "before": "9999-12-31T23:59:59-12:00"}, everything),
        ({"since": "2999-01-01"}, []),
    ]:
        assert deeds(admin, **filters) == expected, filters


def test_a_history_shows_others_downloads_to_the_author_alone(api_of, engine, finish, share):
    analyst, colleague, viewer = api_of("analyst"), api_of("colleague"), api_of("viewer", "viewer")
    share(run := finish(analyst), "colleague", "viewer")
    path = f"/runs/{run['id']}"
    for read in ("tables/budget", "tables/budget?format=csv", "tables/none?format=csv", "brief?cell=99"):
        colleague.get(f"{path}/{read}")
    colleague.post(f"{path}/assure")
    analyst.post(f"{path}/retry")  # Neither has anything to do, so neither is a deed.
    analyst.post(f"{path}/cancel")

    whole = [("colleague", "run.assured"), ("colleague", "run.downloaded"), ("analyst", "run.started")]
    assert deeds(analyst, f"{path}/history") == deeds(colleague, f"{path}/history") == whole
    assert deeds(viewer, f"{path}/history") == whole[::2]
    assert analyst.get(f"{path}/history").json()["items"][1]["detail"] == {"file": "budget", "format": "csv"}
    analyst.delete(path)
    assert deeds(analyst, item_id=run["id"]) == [("analyst", "run.deleted"), whole[-1]]
