import pytest

from tests.support.accounts import deeds
from tests.support.belongings import Belongings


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
