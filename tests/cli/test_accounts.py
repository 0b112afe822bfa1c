import json

import pytest
from typer.testing import CliRunner

from lifecourse.cli.main import app
from lifecourse.errors import InputError
from tests.support.accounts import FROM_THE_APP, PASSWORD, Department, bearer
from tests.support.belongings import Belongings
from tests.support.processes import PATIENCE, Server, lifecourse

on_sqlite = pytest.mark.parametrize("service_settings", ["sqlite"], indirect=True)


@pytest.fixture
def department(database, service_settings):
    return Department(database, service_settings)


@pytest.fixture
def command(service_settings):
    def run(*arguments, typed=None):
        variables = {"LIFECOURSE_DATABASE_URL": service_settings.database_url}
        return CliRunner().invoke(app, arguments, typed, variables, catch_exceptions=False).stdout

    return run


def signs_in(department, password):
    body = {"username": "analyst", "password": password}
    return department.client(FROM_THE_APP).post("/sign-in", json=body).is_success


@on_sqlite
def test_users_are_added_changed_and_reset(command, department):
    command("users", "add", "Analyst", "--name", "=An analyst", typed=f"\ufeff{PASSWORD}\r\n")
    assert signs_in(department, PASSWORD)
    command("users", "password", "analyst", typed="four quite unrelated words")
    assert [signs_in(department, each) for each in (PASSWORD, "four quite unrelated words")] == [False, True]
    command("users", "change", "analyst", "--role", "viewer", "--disable")
    (user,) = json.loads(command("users", "list", "--format", "json"))
    assert (user["name"], user["role"], user["disabled"]) == ("=An analyst", "viewer", True)
    assert "'=An analyst" in command("users", "list", "--format", "csv")


def test_tokens_are_added_listed_and_revoked(command, department):
    command("users", "add", "nightly", "--no-password")
    secret = command("tokens", "add", "nightly", "--name", "Report", "--read-only").strip()
    assert department.client(bearer(secret)).get("/me").json()["may_write"] is False
    (token,) = json.loads(command("tokens", "list", "nightly", "--format", "json"))
    listing = command("tokens", "list")
    assert (token["id"] in listing, secret in listing) == (True, False)
    command("tokens", "revoke", token["id"])
    assert department.client(bearer(secret)).get("/me").status_code == 401


@on_sqlite
@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("users add analyst", "12 to 200 characters"),
        ("users add local --no-password", "taken"),
        ("users change local --role viewer", "No user is called"),
        ("tokens add local --name Script", "No user is called"),
        ("tokens revoke nothing", "No token"),
    ],
)
def test_a_mistake_is_explained(command, arguments, words):
    with pytest.raises(InputError, match=words):
        command(*arguments.split())


def test_a_user_adopts_what_was_made_before_there_were_accounts(command, department, service_settings):
    local = Department(department.database, service_settings, accounts=False).client()
    things = Belongings(local, department.database)
    paths = [f"/scenarios/{things.scenario_id}", f"/runs/{things.run_id}", f"/panels/{things.panel_id}"]
    analyst, admin = department.program("analyst"), department.program("admin", "admin")
    assert {analyst.get(path).status_code for path in paths} == {404}
    command("users", "adopt", "analyst")
    assert {analyst.get(path).status_code for path in paths} == {200}
    assert {admin.get(path).status_code for path in paths} == {404}


@on_sqlite
def test_a_database_with_accounts_is_not_served_without_sign_in(department, service_settings):
    department.user("analyst")
    result = lifecourse("serve", "--port", 0, database_url=service_settings.database_url)
    assert (result.returncode, "LIFECOURSE_ACCOUNTS=true" in result.stderr) == (2, True)


def test_a_server_without_sign_in_stops_once_its_database_has_a_user(tmp_path):
    with Server(tmp_path, workers=0) as server:
        assert server.api.get("/log").status_code == 200
        assert lifecourse("users", "add", "analyst", "--no-password", "--data-dir", tmp_path).returncode == 0
        assert server.process.wait(PATIENCE) == 2
        assert "Set LIFECOURSE_ACCOUNTS=true" in server.output
