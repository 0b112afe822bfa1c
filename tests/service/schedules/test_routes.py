import time

import pytest
import sqlalchemy as sa

from lifecourse.service.audit.tables import events
from lifecourse.service.schedules import routes
from tests.service.schedules.nights import NIGHTLY, Nights, ok
from tests.support.scenarios import GRID


def test_a_preview_gives_the_rule_in_words_and_the_next_due_times(api, clock):
    clock.set("2027-03-25T12:00Z")
    preview = ok(api.post("/schedules/preview", json={"cron": "0 6 * * 1-5", "time_zone": "Europe/Dublin"}))
    assert preview["description"] == "At 06:00 on Monday to Friday"
    assert preview["due_at"][:2] == ["2027-03-26T06:00:00Z", "2027-03-29T05:00:00Z"]


@pytest.fixture
def server_zone(monkeypatch):
    def move(zone):
        monkeypatch.setenv("TZ", zone)
        monkeypatch.setenv("PGTZ", zone)
        time.tzset()

    yield move
    monkeypatch.undo()
    time.tzset()


def test_saving_three_times_changes_nothing_in_any_zone(api, clock, database, server_zone):
    nights = Nights(api, clock, nightly_at="00:30", time_zone="Australia/Sydney", keep_runs=3)
    first = saved = nights.read()
    assert first["next_due_at"] == "2027-01-10T13:30:00Z"
    clock.set("2027-01-10T14:00Z")  # Nor does it lose a due time that no server has acted on yet.
    for zone in ("Pacific/Kiritimati", "America/Los_Angeles", "Asia/Kathmandu"):
        server_zone(zone)
        database.close()
        saved = ok(api.put(nights.path, json={name: saved[name] for name in [*nights.body, "cron"]}))
        assert saved == first


def test_a_repeated_key_makes_one_schedule(api, nights):
    ids = {
        ok(api.post("/schedules", json=nights.body, headers={"Idempotency-Key": "k"}))["id"] for _ in range(2)
    }
    assert (len(ids), ok(api.get("/schedules"))["total"]) == (1, 2)


def test_an_edit_changes_only_what_it_names(nights):
    edited = nights.edit(time_zone="Australia/Sydney")
    assert (edited["nightly_at"], edited["next_due_at"]) == ("02:00", "2027-01-10T15:00:00Z")
    edited = nights.edit(cron="0 9 1 * *", keep_runs=2)
    assert (edited["nightly_at"], edited["next_due_at"]) == (None, "2027-01-31T22:00:00Z")
    assert nights.edit() == edited


def test_a_pause_makes_up_nothing(api, nights, clock):
    assert ok(api.post(f"{nights.path}/pause"))["paused"]
    assert nights.edit(nightly_at="03:00")["next_due_at"] is None
    assert [ok(api.get("/schedules", params={"paused": each}))["total"] for each in (True, False)] == [1, 0]
    clock.tick("2027-01-20T12:00Z")
    assert ok(api.post(f"{nights.path}/resume"))["next_due_at"] == "2027-01-21T03:00:00Z"
    clock.tick()
    assert nights.history() == []


def test_a_schedule_is_its_owners_alone(api_of, clock):
    nights, admin = Nights(api_of("analyst"), clock), api_of("admin", "admin")
    nights.run(1)
    before = nights.read()
    assert ok(admin.get("/schedules"))["items"] == []
    for method, part in [
        ("GET", ""),
        ("GET", "/history"),
        ("GET", "/changes"),
        ("POST", "/pause"),
        ("POST", "/resume"),
        ("DELETE", ""),
    ]:
        assert admin.request(method, nights.path + part).status_code == 404
    assert admin.put(nights.path, json=nights.body).status_code == 404
    assert admin.post("/schedules", json=nights.body).json()["errors"][0]["field"] == "scenario_id"
    assert admin.patch(Nights(admin, clock).path, json=nights.body).status_code == 422
    assert nights.read() == before


def test_bad_input_names_its_field_and_saves_nothing(api, nights, monkeypatch):
    before = nights.read()
    for field, value in [
        ("keep_runs", 0),
        ("time_zone", ""),
        ("nightly_at", "25:00"),
        ("scenario_id", "\0"),
        ("every", 1),
    ]:
        for response in (
            api.post("/schedules", json=nights.body | {field: value}),
            api.patch(nights.path, json={field: value}),
        ):
            assert (response.status_code, response.json()["errors"][0]["field"]) == (422, field)
    monkeypatch.setattr(routes, "MAX_SCHEDULES", 1)
    assert "the most" in api.post("/schedules", json=nights.body).json()["detail"]
    assert ok(api.get("/schedules"))["items"] == [before]


def test_deleting_a_scenario_pauses_its_schedules_and_keeps_their_runs(api, nights):
    run_id = nights.run(1)
    assert api.delete(f"/scenarios/{nights.scenario_id}").status_code == 204
    left = nights.read()
    assert (left["paused"], left["scenario_id"], left["last"]["run"]["id"]) == (True, None, run_id)
    assert "has been deleted" in left["warning"]
    assert api.post(f"{nights.path}/resume").status_code == 409

    assert nights.edit(scenario_id=ok(api.post("/scenarios", json=GRID))["id"])["warning"] is None
    ok(api.post(f"{nights.path}/resume"))
    assert nights.next()["run"]["name"] == GRID["name"]


def test_a_run_outlives_its_schedule_and_every_deed_is_logged(api, nights, database):
    run_id = nights.run(1)
    ok(api.put(nights.path, json={"scenario_id": nights.scenario_id, **NIGHTLY, "keep_runs": 1}))
    for action in ("pause", "pause", "resume", "resume"):
        ok(api.post(f"{nights.path}/{action}"))
    assert api.delete(nights.path).status_code == 204
    assert api.get(nights.path).status_code == 404
    started = {"schedule_id": None, "due_at": "2027-01-11T02:00:00Z", "late": False, "missed": 0}
    assert ok(api.get(f"/runs/{run_id}"))["scheduled"] == started
    with database.reading() as connection:
        deeds = connection.scalars(
            sa.select(events.c.action).where(events.c.item_id == nights.id).order_by(events.c.id)
        )
        assert list(deeds) == [
            f"schedule.{each}" for each in ("created", "fired", "changed", "paused", "resumed", "deleted")
        ]
