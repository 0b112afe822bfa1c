from concurrent.futures import ThreadPoolExecutor

import pytest

from lifecourse.service.runs import starting
from tests.support.accounts import deeds
from tests.support.belongings import Belongings
from tests.support.processes import wait_for


@pytest.fixture
def things(department):
    return Belongings(department.program("analyst"), department.database)


@pytest.fixture
def colleague(department):
    return department.program("colleague")


def seen(client, kind):
    return {each["id"] for each in client.get(f"/{kind}").json()["items"]}


def test_sharing_reaches_only_those_named_and_can_be_taken_back(department, things, colleague):
    viewer, path = department.program("viewer", "viewer"), f"/scenarios/{things.scenario_id}/sharing"
    named = {"user_ids": [department.ids[name] for name in ("colleague", "colleague", "analyst")]}
    for _ in range(2):
        sharing = things.owner.put(path, json=named).json()
    assert [user["username"] for user in sharing["users"]] == ["colleague"]
    assert things.owner.get(path).json() == sharing
    assert [seen(each, "scenarios") for each in (colleague, viewer)] == [{things.scenario_id}, set()]
    assert colleague.get(f"/runs/{things.run_id}").status_code == 404

    assert things.owner.put(path, json={}).json() == {"department": False, "users": []}
    assert seen(colleague, "scenarios") == set()
    assert deeds(department.database, "scenario.shared") == ["scenario.shared"] * 2


def test_an_unknown_user_is_named_and_nothing_is_shared(department, things, colleague):
    asked = {"department": True, "user_ids": [department.ids["colleague"], "nobody", "local"]}
    errors = things.owner.put(f"/runs/{things.run_id}/sharing", json=asked).json()["errors"]
    assert [each["field"] for each in errors] == ["user_ids.1", "user_ids.2"]
    assert seen(colleague, "runs") == set()


def test_an_authors_checks_and_reproductions_are_shared_as_their_run_is(department, things, colleague):
    def check(client, run_id):
        return client.post(f"/runs/{run_id}/checks", json={"kind": "accuracy"}).json()["id"]

    def reproduce(client, run_id):
        return client.post(f"/runs/{run_id}/reproduce").json()["id"]

    owner, run_id = things.owner, things.run_id
    earlier = check(owner, run_id)
    authors = {run_id, earlier, reproduce(owner, earlier)}
    things.share(user_ids=[department.ids["colleague"]])
    authors |= {check(owner, run_id), reproduce(owner, run_id)}
    colleagues = {check(colleague, run_id), reproduce(colleague, run_id)}
    assert seen(colleague, "runs") == authors | colleagues

    things.share(department=True)
    assert seen(department.program("viewer", "viewer"), "runs") == seen(owner, "runs") == authors
    things.share()
    assert seen(colleague, "runs") == colleagues


def test_a_shared_run_names_no_scenario_or_checked_run_that_its_reader_cannot_see(things, colleague):
    owner = things.owner
    run_id = owner.post(f"/scenarios/{things.scenario_id}/runs").json()["id"]
    check_id = owner.post(f"/runs/{run_id}/checks", json={"kind": "accuracy"}).json()["id"]

    def share(path):
        owner.put(f"{path}/sharing", json={"department": True}).raise_for_status()

    def scenario_ids(client):
        (listed,) = client.get("/runs", params={"q": run_id}).json()["items"]
        read = [client.get(f"/runs/{run_id}{part}").json() for part in ("", "/progress")]
        return {each["scenario_id"] for each in (listed, *read)}

    def found_by_scenario():
        return colleague.get("/runs", params={"scenario_id": things.scenario_id}).json()["total"]

    share(f"/runs/{check_id}")
    assert colleague.get(f"/runs/{check_id}").json()["check_of"] is None
    share(f"/runs/{run_id}")
    assert colleague.get(f"/runs/{check_id}").json()["check_of"]["run_id"] == run_id
    assert (scenario_ids(colleague), scenario_ids(owner)) == ({None}, {things.scenario_id})
    assert found_by_scenario() == 0
    share(f"/scenarios/{things.scenario_id}")
    assert (scenario_ids(colleague), found_by_scenario()) == ({things.scenario_id}, 1)


def test_the_log_says_that_a_check_was_shared_with_its_run(things):
    check_id = things.owner.post(f"/runs/{things.run_id}/checks", json={"kind": "accuracy"}).json()["id"]
    things.share(department=True)
    (entry,) = things.owner.get("/log", params={"action": "run.shared", "item_id": check_id}).json()["items"]
    assert entry["detail"] == {"department": True, "users": []}


@pytest.mark.parametrize("service_settings", ["postgresql"], indirect=True)
def test_sharing_that_ends_also_ends_for_a_reproduction_being_made(
    department, things, colleague, monkeypatch
):
    owner, follow = things.owner, starting.follow
    check_id = owner.post(f"/runs/{things.run_id}/checks", json={"kind": "accuracy"}).json()["id"]
    things.share(department=True)
    other_tab, ended = department.program("analyst"), []

    def is_waiting():
        with department.database.reading() as connection:
            return connection.exec_driver_sql(
                "SELECT count(*) FROM pg_stat_activity "
                "WHERE datname = current_database() AND wait_event_type = 'Lock'"
            ).scalar()

    def follow_as_sharing_ends(*given):
        follow(*given)
        ended.append(pool.submit(other_tab.put, f"/runs/{things.run_id}/sharing", json={}))
        wait_for(is_waiting, "the change of sharing to wait")

    monkeypatch.setattr(starting, "follow", follow_as_sharing_ends)
    with ThreadPoolExecutor(1) as pool:
        owner.post(f"/runs/{check_id}/reproduce").raise_for_status()
    ended[0].result().raise_for_status()
    assert seen(colleague, "runs") == set()
