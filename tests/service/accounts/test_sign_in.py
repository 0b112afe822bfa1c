from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest
import sqlalchemy as sa

from lifecourse.service.accounts import throttle
from lifecourse.service.accounts.tables import credentials, password_attempts
from lifecourse.service.audit.tables import events
from tests.support.accounts import FROM_THE_APP, PASSWORD, Department, bearer, deeds, everything_stored
from tests.support.scenarios import SINGLE

on_sqlite = pytest.mark.parametrize("service_settings", ["sqlite"], indirect=True)

NEW_PASSWORD = "four quite unrelated words"


def attempt(department, username="analyst", password="a wrong guess", address="192.0.2.1", **headers):
    client = department.client(FROM_THE_APP | headers, address)
    return client.post("/sign-in", json={"username": username, "password": password})


def test_signing_in_and_out(department):
    assert department.client().get("/sign-in").json() == {"me": None, "provider": None}
    browser = department.browser("analyst")
    cookie = browser.cookies["lifecourse"]
    assert browser.get("/sign-in").json()["me"] == browser.get("/me").json()
    assert browser.post("/scenarios", json=SINGLE).json()["owner"]["id"] == department.ids["analyst"]
    assert not any(secret in everything_stored(department.database) for secret in (cookie, PASSWORD))

    assert browser.delete("/sign-in").status_code == 204
    assert not browser.cookies
    assert department.client({"Cookie": f"lifecourse={cookie}"}).get("/me").status_code == 401
    assert deeds(department.database, "user.sign") == ["user.signed_in", "user.signed_out"]


@on_sqlite
def test_a_sign_in_lasts_twelve_hours(department):
    browser = department.browser("analyst")
    with department.database.writing() as connection:
        made = connection.execute(credentials.select()).one()
        connection.execute(credentials.update().values(expires_at=datetime.now(UTC)))
    assert round((made.expires_at - made.created_at).total_seconds() / 60) == 12 * 60
    assert browser.get("/me").status_code == 401


@on_sqlite
def test_a_cookie_and_a_token_cannot_stand_for_each_other(department):
    cookie = department.browser("analyst").cookies["lifecourse"]
    token = department.program("analyst").headers["Authorization"].split()[1]
    assert department.client(bearer(cookie)).get("/me").status_code == 401
    assert department.client({"Cookie": f"lifecourse={token}"}).get("/me").status_code == 401


@on_sqlite
def test_a_change_needs_proof_that_it_comes_from_the_app(department):
    browser = department.browser("analyst")
    elsewhere = {"Origin": "http://localhost:3000"}
    assert browser.post("/scenarios", json=SINGLE, headers=elsewhere).status_code == 403
    del browser.headers["X-Requested-With"]
    for refused in (
        browser.post("/scenarios", json=SINGLE),
        browser.post("/sign-in", json={"username": "analyst", "password": PASSWORD}),
        browser.delete("/sign-in"),
    ):
        assert (refused.status_code, "X-Requested-With" in refused.json()["detail"]) == (403, True)
    assert browser.get("/scenarios").json()["total"] == 0


def test_a_refusal_does_not_tell_who_has_an_account(department):
    department.user("analyst")
    department.browser("admin", "admin").patch(f"/users/{department.user('gone')}", json={"disabled": True})
    tried = [("analyst", "wrong"), *((name, PASSWORD) for name in ("nobody", "gone", "local", "a\tb", ""))]
    answers = {(each.status_code, each.text) for each in (attempt(department, *pair) for pair in tried)}
    assert [status for status, _ in answers] == [401]
    assert len(deeds(department.database, "user.sign_in_failed")) == len(tried)
    assert "nobody" not in everything_stored(department.database)
    # What is not text is refused on every route, before any account is looked at.
    for typed in ([(f"{name}\0", PASSWORD), (name, "a\0b")] for name in ("analyst", "nobody")):
        assert [attempt(department, *pair).status_code for pair in typed] == [422, 422]


@pytest.mark.parametrize("username", ["analyst", "nobody"])
def test_guesses_are_limited_across_servers_even_when_sent_together(department, service_settings, username):
    department.user("analyst")
    servers = [department, Department(department.database, service_settings)] * 4
    with ThreadPoolExecutor(8) as pool:
        statuses = sorted(pool.map(lambda server: attempt(server, username).status_code, servers))
    assert statuses == [401] * 5 + [429] * 3
    refused = attempt(department, username.upper(), PASSWORD)
    assert (refused.status_code, 0 < int(refused.headers["Retry-After"]) <= 900) == (429, True)


@on_sqlite
def test_a_guesser_does_not_shut_out_the_owner_and_is_let_back_in_time(department):
    department.user("analyst")
    for _ in range(5):
        throttle.count_attempt(department.database, "analyst", "192.0.2.1")
    assert attempt(department, password=PASSWORD, address="192.0.2.2").status_code == 200
    assert attempt(department, password=PASSWORD).status_code == 429
    with department.database.writing() as connection:
        connection.execute(password_attempts.update().values(at=datetime.now(UTC) - timedelta(minutes=16)))
    assert attempt(department, password=PASSWORD).status_code == 200


@on_sqlite
@pytest.mark.parametrize(
    "earlier",
    [
        [("analyst", f"192.0.2.{each}") for each in range(25)],
        [(f"user{each}", "2001:db8::1") for each in range(100)],
        [("analyst", f"2001:db8::{each + 2}") for each in range(5)],
    ],
    ids=["one account", "one address", "one IPv6 network"],
)
def test_spreading_guesses_does_not_escape_the_limit(department, earlier):
    for username, address in earlier[:-1]:
        throttle.count_attempt(department.database, username, address)
    assert [attempt(department, address="2001:db8::1").status_code for _ in range(2)] == [401, 429]


@on_sqlite
def test_only_a_trusted_proxy_may_name_the_client(database, service_settings):
    department = Department(database, service_settings, trusted_proxies="192.0.2.0/28")
    for address in ("192.0.2.1", "192.0.2.99"):
        attempt(department, address=address, **{"X-Forwarded-For": "203.0.113.5, 198.51.100.7"})
    with database.reading() as connection:
        logged = connection.scalars(sa.select(events.c.detail).order_by(events.c.id)).all()
    assert logged == [{"address": "198.51.100.7"}, {"address": "192.0.2.99"}]


@on_sqlite
def test_behind_a_tls_proxy(database, service_settings):
    department = Department(database, service_settings, public_url="HTTPS://Costing.example:443/")
    department.user("analyst")
    inside = {"Host": "api:8000"}
    answer = attempt(department, password=PASSWORD, Origin="https://costing.example", **inside)
    cookie, *marks = answer.headers["Set-Cookie"].split("; ")
    assert cookie.startswith("__Host-lifecourse=")
    assert set(marks) == {"HttpOnly", "Max-Age=43200", "Path=/", "SameSite=lax", "Secure"}
    assert "Strict-Transport-Security" in answer.headers
    for origin in ("http://costing.example", "https://api:8000"):
        assert attempt(department, password=PASSWORD, Origin=origin, **inside).status_code == 403


def test_changing_a_password_ends_other_sign_ins(department):
    here, there = department.browser("analyst"), department.browser("analyst")
    program = department.program("analyst")
    wrong = here.put("/me/password", json={"current_password": "not it", "password": NEW_PASSWORD})
    assert wrong.json()["errors"][0]["field"] == "current_password"
    here.put("/me/password", json={"current_password": PASSWORD, "password": NEW_PASSWORD}).raise_for_status()
    assert [each.get("/me").status_code for each in (here, there, program)] == [200, 401, 200]
    assert [attempt(department, password=each).status_code for each in (PASSWORD, NEW_PASSWORD)] == [401, 200]


@on_sqlite
@pytest.mark.parametrize("weak", ["short one", "a" * 20, "analyst12341234", "Password1234", "abcdef" * 40])
def test_a_weak_password_is_refused_and_not_repeated(department, weak):
    answer = department.program("analyst").put(
        "/me/password", json={"current_password": PASSWORD, "password": weak}
    )
    assert (answer.json()["errors"][0]["field"], weak in answer.text) == ("password", False)


@on_sqlite
def test_an_accent_matches_however_it_is_spelt(department):
    new = {"username": "analyst", "password": "caf\u00e9 au lait au lit"}
    department.browser("admin", "admin").post("/users", json=new).raise_for_status()
    assert attempt(department, " Analyst", "cafe\u0301 au lait au lit").status_code == 200
    assert "$argon2id$" in everything_stored(department.database)


@on_sqlite
def test_a_server_without_accounts_makes_none(api):
    assert api.get("/sign-in").json()["me"]["accounts"] is False
    assert api.post("/users", json={"username": "analyst"}).status_code == 409
    assert api.post("/tokens", json={"name": "Script"}).status_code == 409
    assert api.post("/sign-in", json={"username": "local", "password": ""}).status_code == 409


@on_sqlite
def test_answers_carry_the_security_headers_in_both_modes(api, department):
    for answer in (api.get("/runs"), api.get("/nothing"), department.client().get("/runs")):
        policy = answer.headers["Content-Security-Policy"]
        assert policy.startswith("default-src 'self';")
        assert not any(loosening in policy for loosening in ("script-src", "unsafe-eval", "*"))
        assert (answer.headers["Cache-Control"], answer.headers["X-Frame-Options"]) == ("no-store", "DENY")
