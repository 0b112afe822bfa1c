import hashlib
import json
import socket
from base64 import urlsafe_b64decode, urlsafe_b64encode

import httpx
import pytest
from authlib.integrations.starlette_client import StarletteOAuth2App
from joserfc import jwt
from joserfc.jwk import RSAKey

from tests.support.accounts import PASSWORD, Department, deeds
from tests.support.provider import register, running_provider

pytestmark = pytest.mark.filterwarnings("ignore:get_jwt_config")  # The provider's own use of Authlib.

on_sqlite = pytest.mark.parametrize("service_settings", ["sqlite"], indirect=True)


@pytest.fixture(scope="module")
def provider():
    with running_provider() as client:
        yield client


@pytest.fixture
def oidc(provider):
    return register(provider, "http://localhost:8000")


@pytest.fixture
def department(database, service_settings, oidc):
    return Department(database, service_settings, **oidc)


def step(browser, url):
    return httpx.URL(browser.get(str(url), follow_redirects=False).headers["Location"])


def set_out(department):
    browser = department.client()
    return browser, step(browser, "/sign-in/provider")


def answer(provider, way, **form):
    return httpx.URL(provider.post(way, data=form).headers["Location"])


def arrive(department, provider, subject, **claims):
    provider.put(f"/users/{subject}", json=claims).raise_for_status()
    browser, way = set_out(department)
    assert step(browser, answer(provider, way, sub=subject)) == "/sign-in"
    return browser.get("/me").json()


def assert_turned_back(browser, url, failure):
    assert step(browser, url) == f"/sign-in?failed={failure}"
    assert browser.get("/me").status_code == 401


def test_a_newcomer_is_a_viewer_and_is_known_again_by_subject(department, provider):
    first = arrive(department, provider, "s1", name="New Colleague", email="Colleague@costing.example")
    assert (first["name"], first["username"]) == ("New Colleague", "colleague@costing.example")
    assert (first["role"], first["has_password"]) == ("viewer", False)
    assert arrive(department, provider, "s1", email="moved@costing.example") == first
    assert deeds(department.database, "user.") == ["user.created", "user.signed_in", "user.signed_in"]


def test_a_name_or_address_that_matches_gives_nobody_elses_account(department, provider):
    admin = department.user("admin", "admin")
    arrivals = [
        arrive(department, provider, "s2", preferred_username="admin"),
        arrive(department, provider, "s3", preferred_username="admin"),
        arrive(department, provider, "s4", preferred_username="local", name=" \0"),
        arrive(department, provider, "s5", preferred_username="\u540d", name=["not text"]),
    ]
    assert [each["username"] for each in arrivals] == ["admin-2", "admin-3", "local-2", "user"]
    assert len({admin, "local", *(each["id"] for each in arrivals)}) == 6


@on_sqlite
def test_the_same_subject_at_another_issuer_is_someone_else(department, provider, service_settings):
    with running_provider() as other:
        settings = register(other, department.url) | {"oidc_role": "analyst"}
        there = arrive(Department(department.database, service_settings, **settings), other, "s6")
    here = arrive(department, provider, "s6")
    assert (here["id"] != there["id"], there["role"]) == (True, "analyst")


@on_sqlite
def test_the_verifier_answers_the_challenge(department, provider, monkeypatch):
    """This provider does not check PKCE itself, so the test does as RFC 7636, section 4.6, says."""
    sent, fetch = {}, StarletteOAuth2App.fetch_access_token
    monkeypatch.setattr(
        StarletteOAuth2App,
        "fetch_access_token",
        lambda *given, **named: sent.update(named) or fetch(*given, **named),
    )
    browser, way = set_out(department)
    step(browser, answer(provider, way, sub="s7"))
    challenge = urlsafe_b64encode(hashlib.sha256(sent["code_verifier"].encode()).digest()).rstrip(b"=")
    assert (way.params["code_challenge_method"], way.params["code_challenge"]) == ("S256", challenge.decode())
    assert sent["code_verifier"] not in str(way)


@on_sqlite
def test_an_answer_counts_only_in_the_browser_that_asked(department, provider):
    browser, way = set_out(department)
    back = answer(provider, way, sub="s8")
    assert_turned_back(department.client(), back, "lapsed")
    other, other_way = set_out(department)
    assert_turned_back(other, back, "lapsed")
    # With its own state, the code still bears the first browser's nonce.
    assert_turned_back(other, back.copy_set_param("state", other_way.params["state"]), "unverified")
    assert_turned_back(browser, back, "unverified")  # A code is good once.


@on_sqlite
def test_an_id_token_that_was_altered_is_not_believed(department, provider, monkeypatch):
    fetch = StarletteOAuth2App.fetch_access_token

    async def altered(*given, **named):
        token = await fetch(*given, **named)
        header, claims, signature = token["id_token"].split(".")
        claims = urlsafe_b64decode(f"{claims}==").replace(b"someone", b"another")
        return token | {"id_token": f"{header}.{urlsafe_b64encode(claims).decode().rstrip('=')}.{signature}"}

    monkeypatch.setattr(StarletteOAuth2App, "fetch_access_token", altered)
    browser, way = set_out(department)
    assert_turned_back(browser, answer(provider, way, sub="someone"), "unverified")


@on_sqlite
def test_a_well_signed_id_token_counts_only_if_it_is_for_this_service(
    department, provider, oidc, monkeypatch
):
    """The test holds the provider's key, so that only the claims are at fault."""
    key, fetch, ours = (
        RSAKey.generate_key(auto_kid=True),
        StarletteOAuth2App.fetch_access_token,
        oidc["oidc_client_id"],
    )

    async def keys(*_, **__):
        return {"keys": [key.as_dict(private=False)]}

    def way_back(**changes):
        async def signed_anew(*given, **named):
            token = await fetch(*given, **named)
            claims = json.loads(urlsafe_b64decode(token["id_token"].split(".")[1] + "==")) | changes
            kept = {name: value for name, value in claims.items() if value is not None}
            return token | {"id_token": jwt.encode({"alg": "RS256", "kid": key.kid}, kept, key)}

        monkeypatch.setattr(StarletteOAuth2App, "fetch_access_token", signed_anew)
        browser, way = set_out(department)
        return browser, answer(provider, way, sub="s12")

    monkeypatch.setattr(StarletteOAuth2App, "fetch_jwk_set", keys)
    assert step(*way_back()) == "/sign-in"
    for changes in (
        {"aud": "another-client"},
        {"aud": "another-client", "azp": ours},
        {"aud": [ours, "another-client"], "azp": "another-client"},
        {"aud": None},
        {"iss": "https://elsewhere.example"},
        {"iss": None},
        {"exp": 1_000_000_000},
    ):
        assert_turned_back(*way_back(**changes), "unverified")


@on_sqlite
def test_the_way_back_is_always_to_the_app(department, provider):
    browser = department.client()
    way = step(browser, "/sign-in/provider?next=https://elsewhere.example")
    back = answer(provider, way, sub="s9").copy_merge_params({"next": "//elsewhere.example"})
    assert step(browser, back) == "/sign-in"


@on_sqlite
def test_a_refusal_by_the_provider(department, provider):
    browser, way = set_out(department)
    assert_turned_back(browser, answer(provider, way, action="deny"), "refused")


@on_sqlite
def test_a_wrong_client_secret_is_named_in_the_servers_log(
    database, service_settings, provider, oidc, caplog
):
    browser, way = set_out(
        Department(database, service_settings, **oidc | {"oidc_client_secret": "mistyped"})
    )
    assert_turned_back(browser, answer(provider, way, sub="s10"), "unverified")
    assert ("invalid_client" in caplog.text, "mistyped" in caplog.text) == (True, False)


@on_sqlite
def test_local_accounts_work_while_the_provider_is_down(database, service_settings, oidc):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        down = oidc | {"oidc_issuer": f"http://127.0.0.1:{deaf.getsockname()[1]}"}
        department = Department(database, service_settings, **down)
        assert_turned_back(department.client(), "/sign-in/provider", "unreachable")
    assert department.browser("admin", "admin").get("/me").status_code == 200


@on_sqlite
def test_a_user_of_the_provider_can_be_disabled_and_never_has_a_password(department, provider):
    path = f"/users/{arrive(department, provider, 's11')['id']}"
    admin = department.browser("admin", "admin")
    assert "provider" in admin.put(f"{path}/password", json={"password": PASSWORD}).json()["detail"]
    admin.patch(path, json={"disabled": True}).raise_for_status()
    browser, way = set_out(department)
    assert_turned_back(browser, answer(provider, way, sub="s11"), "disabled")
