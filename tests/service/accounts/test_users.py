from concurrent.futures import ThreadPoolExecutor

import pytest

from lifecourse.errors import InputError
from lifecourse.service.accounts import throttle
from lifecourse.service.accounts.users import change_user
from lifecourse.service.settings import load_settings
from tests.support.accounts import FROM_THE_APP, PASSWORD, deeds
from tests.support.scenarios import SINGLE

on_sqlite = pytest.mark.parametrize("service_settings", ["sqlite"], indirect=True)


@pytest.fixture
def admin(department):
    return department.browser("admin", "admin")


def usernames(client, **query):
    return [user["username"] for user in client.get("/users", params=query).json()["items"]]


def test_colleagues_see_names_and_an_admin_sees_accounts(department, admin):
    made = admin.post("/users", json={"username": " Analyst ", "name": "\u00c9conomiste"})
    assert made.json()["account"] == {"role": "analyst", "disabled": False, "through_provider": False}
    admin.patch(f"/users/{department.user('gone')}", json={"disabled": True})
    viewer = department.program("viewer", "viewer")
    assert sorted(usernames(admin)) == ["admin", "analyst", "gone", "viewer"]
    assert sorted(usernames(viewer)) == ["admin", "analyst", "viewer"]
    assert usernames(viewer, q="\u00e9cono") == ["analyst"]
    assert viewer.get(department.url + made.headers["Location"]).json() == made.json() | {"account": None}
    assert admin.patch("/users/local", json={"name": "Someone"}).status_code == 404


@on_sqlite
def test_a_username_that_is_taken_or_odd_is_refused(admin):
    for username in ("ADMIN", "local", "", "two words", "\u0430dmin", "-a", "a\0", "a" * 101):
        assert admin.post("/users", json={"username": username}).json()["errors"][0]["field"] == "username"


def test_a_change_of_role_and_disabling_hold_at_once(department, admin):
    clients = department.browser("analyst"), department.program("analyst")
    path = f"/users/{department.ids['analyst']}"

    def statuses_after(**edit):
        admin.patch(path, json=edit).raise_for_status()
        return {client.post("/scenarios", json=SINGLE).status_code for client in clients}

    assert statuses_after(role="viewer") == {403}
    assert statuses_after(role="analyst") == {201}
    assert statuses_after(disabled=True) == {401}
    assert statuses_after(disabled=False) == {401}
    assert department.browser("analyst").get("/scenarios").json()["total"] == 2
    assert len(deeds(department.database, "user.changed")) == 4


def test_disabling_a_user_cancels_their_runs_and_nobody_elses(department, admin):
    leaver, colleague = department.program("leaver"), department.program("colleague")
    own, other = (client.post("/runs", json=SINGLE).json()["id"] for client in (leaver, colleague))
    for disabled in (True, False):
        admin.patch(f"/users/{department.ids['leaver']}", json={"disabled": disabled}).raise_for_status()

    assert colleague.get(f"/runs/{other}").json()["status"] == "queued"
    back = department.program("leaver")
    assert back.get(f"/runs/{own}").json()["status"] == "cancelled"
    latest = back.get(f"/runs/{own}/history").json()["items"][0]
    assert (latest["action"], latest["user"]["id"]) == ("run.cancelled", department.ids["admin"])
    assert back.post(f"/runs/{own}/retry").json()["status"] == "queued"


def test_the_last_admin_stays(department, admin):
    for edit in ({"role": "analyst"}, {"disabled": True}):
        assert "only admin" in admin.patch(f"/users/{department.ids['admin']}", json=edit).json()["detail"]

    def step_down(user_id):
        try:
            with department.database.writing() as connection:
                change_user(connection, user_id, user_id, role="analyst")
        except InputError:
            return "stayed"
        return "went"

    admins = [department.user(name, "admin") for name in ("admin", "second", "third", "fourth")]
    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(step_down, admins)) == ["stayed", "went", "went", "went"]


def test_a_reset_ends_every_credential_and_lifts_the_throttle(department, admin):
    clients = department.browser("analyst"), department.program("analyst")
    for _ in range(5):
        throttle.count_attempt(department.database, "analyst", "192.0.2.1")
    new = {"password": "four quite unrelated words"}
    admin.put(f"/users/{department.ids['analyst']}/password", json=new).raise_for_status()
    assert {client.get("/me").status_code for client in clients} == {401}
    assert department.client(FROM_THE_APP).post("/sign-in", json=new | {"username": "analyst"}).is_success
    assert admin.put(
        f"/users/{department.ids['admin']}/password", json={"password": PASSWORD}
    ).is_client_error


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"ACCOUNTS": "false", "PUBLIC_URL": "https://costing.example"}, "needs LIFECOURSE_ACCOUNTS"),
        ({"PUBLIC_URL": "costing.example"}, "starts with https://"),
        ({"PUBLIC_URL": "https://costing.example/lifecourse"}, "no path"),
        ({"TRUSTED_PROXIES": "*"}, "addresses or networks"),
        ({"OIDC_ISSUER": "https://id.example"}, "PUBLIC_URL and LIFECOURSE_OIDC_CLIENT_ID and"),
        ({"OIDC_ROLE": "admin"}, "'viewer' or 'analyst'"),
        (
            {
                "PUBLIC_URL": "https://costing.example",
                "OIDC_ISSUER": "http://id.example",
                "OIDC_CLIENT_ID": "lifecourse",
                "OIDC_CLIENT_SECRET": "unused",
            },
            "must be reached by https",
        ),
    ],
)
def test_unsafe_settings_are_refused_by_name(monkeypatch, given, words):
    for name, value in ({"ACCOUNTS": "true"} | given).items():
        monkeypatch.setenv(f"LIFECOURSE_{name}", value)
    with pytest.raises(InputError, match=words):
        load_settings()
