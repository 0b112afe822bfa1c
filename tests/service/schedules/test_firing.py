import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
import sqlalchemy as sa

from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.service.accounts.adoption import adopt
from lifecourse.service.accounts.tables import users
from lifecourse.service.jobs import upkeep
from lifecourse.service.jobs.tables import jobs
from lifecourse.service.runs.tables import runs
from lifecourse.service.scenarios.tables import scenarios
from lifecourse.service.schedules import firing, pruning
from lifecourse.service.schedules.tables import schedules
from tests.service.schedules.nights import Nights, ok
from tests.support.processes import PATIENCE, wait_for
from tests.support.scenarios import SINGLE


def change(database, table, item_id, **values):
    with database.writing() as connection:
        connection.execute(table.update().where(table.c.id == item_id).values(values))


def count(database, table, *which):
    with database.reading() as connection:
        return connection.scalar(sa.select(sa.func.count()).select_from(table).where(*which))


def while_preparing(monkeypatch, step):
    prepare = firing.prepare
    monkeypatch.setattr(firing, "prepare", lambda *given: (step(), prepare(*given))[1])


def test_a_due_time_starts_one_scheduled_run_of_the_scenario_as_saved_then(api, nights, clock, database):
    nights.save(SINGLE | {"name": "Revised"})
    clock.tick("2027-01-11T01:59:59Z")
    assert nights.history() == []
    for moment in ("02:00:00", "02:00:02", "23:59:00"):
        clock.tick(f"2027-01-11T{moment}Z")
    (entry,) = nights.history()
    run = ok(api.get(f"/runs/{entry['run']['id']}"))
    assert (run["name"], run["scenario_id"]) == ("Revised", nights.scenario_id)
    assert run["scheduled"] == {
        "schedule_id": nights.id,
        "due_at": "2027-01-11T02:00:00Z",
        "late": False,
        "missed": 0,
    }
    assert count(database, jobs, jobs.c.scheduled) == count(database, jobs) == 1


def test_a_repeated_hour_fires_once_even_if_the_rule_is_saved_anew_within_it(api, clock):
    clock.set("2027-10-31T00:00Z")
    nights = Nights(api, clock, nightly_at="01:30", time_zone="Europe/Dublin")
    clock.tick("2027-10-31T00:30Z")
    clock.tick("2027-10-31T01:10Z")
    nights.edit(cron="30 1 * * *")
    clock.tick("2027-10-31T01:30Z")
    assert [entry["due_at"] for entry in nights.history()] == ["2027-10-31T00:30:00Z"]
    assert nights.read()["next_due_at"] == "2027-11-01T01:30:00Z"


def test_a_database_clock_that_is_put_back_repeats_nothing(api, nights, clock, database):
    nights.run(1)
    clock.set("2027-01-11T01:59Z")
    for action in ("pause", "resume"):
        ok(api.post(f"{nights.path}/{action}"))
    clock.tick("2027-01-11T02:00Z")
    assert (count(database, runs), nights.read()["next_due_at"]) == (1, "2027-01-12T02:00:00Z")


@pytest.mark.parametrize(("back_at", "day", "missed"), [("11T02:05", 11, 0), ("14T02:00", 14, 3)])
def test_due_times_missed_in_downtime_run_once_and_say_so(nights, clock, back_at, day, missed):
    for _ in range(2):
        clock.tick(f"2027-01-{back_at}Z")
    (entry,) = nights.history()
    assert (entry["due_at"], entry["late"], entry["missed"]) == (f"2027-01-{day}T02:00:00Z", True, missed)
    assert entry["run"]["status"] == "queued"
    assert nights.read()["next_due_at"] == f"2027-01-{day + 1}T02:00:00Z"


def test_servers_that_race_start_one_run(nights, clock, database, monkeypatch, caplog):
    all_prepared = threading.Barrier(4, timeout=PATIENCE)
    while_preparing(monkeypatch, all_prepared.wait)
    for day in (11, 12, 13):
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(clock.tick, [f"2027-01-{day}T02:00Z"] * 4))
        nights.finish(1)
    assert [entry["cause"] for entry in nights.history()] == [None] * 3
    assert (count(database, runs), caplog.text) == (3, "")


def test_nothing_is_written_while_nothing_is_due(nights, database, monkeypatch):
    with database.writing():  # On SQLite, a second writer would wait for this one and then fail.
        monkeypatch.setattr(database, "writing", None)
        assert firing.due_schedules(database) == []


def test_a_slow_check_holds_up_neither_the_sweeper_nor_a_pause(api, nights, clock, database, monkeypatch):
    began, may_end = threading.Event(), threading.Event()
    while_preparing(monkeypatch, lambda: (began.set(), may_end.wait(PATIENCE)))
    clock.set("2027-01-11T02:00Z")
    chore = firing.Timekeeper(database, clock.settings)
    chore()
    assert began.wait(PATIENCE)
    chore()
    ok(api.post(f"{nights.path}/pause"))
    assert [thread.name for thread in threading.enumerate()].count("schedules") == 1
    may_end.set()
    wait_for(lambda: all(thread.name != "schedules" for thread in threading.enumerate()), "the firing to end")
    assert (nights.history(), nights.read()["paused"]) == ([], True)


def test_a_server_whose_engine_no_worker_has_leaves_a_due_time_to_others_for_a_while(nights, clock, database):
    def is_due(moment):
        clock.set(f"2027-01-11T{moment}Z")
        return firing.due_schedules(database) == [nights.id]

    for_ever = timedelta(days=365 * 1000)
    with database.writing() as connection:
        upkeep.check_in(connection, "old", "another engine", for_ever)
    assert (is_due("02:04"), is_due("02:05")) == (False, True)
    with database.writing() as connection:
        upkeep.check_in(connection, "new", engine_fingerprint(), for_ever)
    assert is_due("02:00")


def test_what_cannot_start_is_kept_with_its_cause_and_blocks_no_other(api_of, clock, database):
    author = api_of("author")
    shared = ok(author.post("/scenarios", json=SINGLE))["id"]
    change(database, scenarios, shared, with_department=True)
    cases = {
        "no longer shared": Nights(api_of("colleague"), clock, scenario_id=shared),
        "is disabled": Nights(api_of("leaver"), clock),
        "is a viewer": Nights(api_of("viewer"), clock),
        "is archived": Nights(author, clock),
        "as it stands. changes.gone": Nights(author, clock),
    }
    sound = Nights(author, clock)
    change(database, scenarios, shared, with_department=False)
    change(database, users, "leaver", disabled=True)
    change(database, users, "viewer", role="viewer")
    change(database, scenarios, cases["is archived"].scenario_id, archived=True)
    invalid = SINGLE | {"changes": {"gone": 1}}
    change(database, scenarios, cases["as it stands. changes.gone"].scenario_id, document=invalid)

    for _ in range(2):
        clock.tick("2027-01-11T02:00Z")
    for cause, nights in cases.items():
        (entry,) = nights.history()
        assert cause in entry["cause"]
        assert (entry["run"], nights.read()["next_due_at"]) == (None, "2027-01-12T02:00:00Z")
    assert cases["no longer shared"].read()["scenario_name"] is None
    assert (sound.read()["last"]["run"]["status"], count(database, runs)) == ("queued", 1)


def test_a_limit_that_refuses_the_run_is_its_cause(api, nights, clock):
    clock.settings = clock.settings.model_copy(update={"max_queued_cells": 1})
    ok(api.post("/runs", json=SINGLE))
    assert "Each user may have 1 cells queued or running" in nights.next()["cause"]
    nights.finish(1)
    assert nights.next()["cause"] is None


def test_a_start_that_breaks_half_way_leaves_only_its_cause(nights, database, monkeypatch):
    start_run = firing.start_run
    monkeypatch.setattr(firing, "start_run", lambda *given: {}[start_run(*given)])
    assert (nights.next()["cause"], count(database, runs), count(database, jobs)) == (firing.UNEXPECTED, 0, 0)


def test_a_due_time_survives_a_database_that_fails_half_way(nights, monkeypatch):
    def fail(*_):
        raise sa.exc.OperationalError("", {}, OSError())

    with monkeypatch.context() as patch:
        patch.setattr(firing, "start_run", fail)
        assert nights.next() is None
    assert nights.next()["run"]["status"] == "queued"


def test_an_owner_disabled_during_the_check_starts_nothing(api_of, clock, database, monkeypatch):
    nights = Nights(api_of("analyst"), clock)
    while_preparing(monkeypatch, lambda: change(database, users, "analyst", disabled=True))
    assert "disabled" in nights.next()["cause"]


def test_a_run_that_is_still_going_is_not_joined_by_another_nor_does_it_pause_the_schedule(nights):
    causes = [nights.next()["cause"] for _ in range(12)]
    nights.finish(1)
    assert [*causes, nights.next()["cause"]] == [None, *[firing.STILL_GOING] * 11, None]


def test_a_schedule_that_can_never_start_pauses_itself(api, nights, database, monkeypatch):
    monkeypatch.setattr(pruning, "HISTORY_LENGTH", 4)
    nights.run(1)
    change(database, scenarios, nights.scenario_id, archived=True)
    assert nights.read()["warning"] == "The scenario is archived."
    for _ in range(10):
        nights.next()
    assert nights.read()["paused"]
    assert "paused itself after 10" in nights.read()["warning"]
    assert [entry["run"] is None for entry in nights.history()] == [False, True, True, True, True]
    ok(api.post(f"{nights.path}/resume"))
    nights.next()
    assert not nights.read()["paused"]


def test_a_zone_that_the_server_no_longer_knows_pauses_the_schedule(api, nights, database):
    change(database, schedules, nights.id, time_zone="Atlantis/Capital")
    nights.next()
    assert "no next due time" in nights.read()["warning"]
    assert api.post(f"{nights.path}/resume").json()["errors"][0]["field"] == "time_zone"


def kept(nights):
    return [entry["run"]["id"] for entry in nights.history() if entry["run"]]


def test_only_the_last_runs_are_kept_and_those_that_people_have_checked(api, nights, database):
    by_hand = ok(api.post(f"/scenarios/{nights.scenario_id}/runs"))["id"]
    nights.finish(1)
    ids = [nights.run(1) for _ in range(4)]
    change(database, runs, ids[0], state="approved")
    change(database, runs, ids[1], state="assured")
    nights.edit(keep_runs=2)
    ids += [nights.run(1)]
    assert kept(nights) == [ids[0], ids[1], ids[3], ids[4]]
    assert [api.get(f"/runs/{each}").status_code for each in (ids[2], by_hand)] == [404, 200]
    assert api.delete(f"/runs/{ids[4]}").status_code == 204
    assert (kept(nights), len(nights.history())) == ([ids[0], ids[1], ids[3]], 5)


def test_failed_runs_push_out_neither_the_last_good_one_nor_one_being_retried(api, nights):
    nights.edit(keep_runs=2)
    good, _, retried, _ = nights.run(1), nights.run(None), nights.run(None), nights.run(None)
    ok(api.post(f"/runs/{retried}/retry"))
    nights.edit(keep_runs=1)
    latest = nights.next()["run"]["id"]
    assert kept(nights) == [good, retried, latest]


def test_with_accounts_the_local_users_schedule_starts_nothing_until_adopted(nights, clock, database, api_of):
    clock.settings = clock.settings.model_copy(update={"accounts": True})
    entry = nights.next()
    assert (entry["run"], "adopted" in entry["cause"], count(database, runs)) == (None, True, 0)
    nights.api = api_of("analyst")
    with database.writing() as connection:
        adopt(connection, "analyst")
    assert nights.next()["run"]["owner"]["id"] == "analyst"
