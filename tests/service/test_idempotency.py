"""The keys of runs and of schedules are tested with their routes."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from lifecourse.service.app import create_api
from tests.support.scenarios import GRID, SINGLE

KEY = {"Idempotency-Key": "tuesday"}


def test_one_key_saves_one_scenario_even_in_a_race(api):
    with ThreadPoolExecutor(4) as pool:
        answers = list(pool.map(lambda _: api.post("/scenarios", json=GRID, headers=KEY), range(8)))
    (saved,) = api.get("/scenarios").json()["items"]
    assert {(each.status_code, each.json()["id"]) for each in answers} == {(201, saved["id"])}


def test_a_key_stands_for_its_first_request_until_the_scenario_is_deleted(api):
    first = api.post("/scenarios", json=GRID, headers=KEY).json()["id"]
    api.put(f"/scenarios/{first}", json=SINGLE)

    assert api.post("/scenarios", json=GRID, headers=KEY).json()["id"] == first
    other = api.post("/scenarios", json=SINGLE, headers=KEY)
    assert (other.status_code, other.json()["errors"][0]["field"]) == (422, "Idempotency-Key")
    api.delete(f"/scenarios/{first}")
    assert api.post("/scenarios", json=SINGLE, headers=KEY).status_code == 201


@pytest.mark.parametrize("route", ["/runs", "/scenarios"])
def test_a_key_is_its_users_own(api_of, route):
    made = [api_of(name).post(route, json=SINGLE, headers=KEY).json() for name in ("analyst", "colleague")]
    assert [each["owner"]["id"] for each in made] == ["analyst", "colleague"]


def test_every_route_that_makes_something_takes_a_key_or_needs_none():
    needs_none = {
        "create_panel": "The same request finds the same export.",
        "create_user": "A username is taken only once.",
        "create_token": "Its secret is not kept, so the first answer cannot be given again.",
    }
    without = {
        operation["operationId"]
        for path in create_api().openapi()["paths"].values()
        for operation in path.values()
        if {"201", "202"} & set(operation["responses"])
        and "Idempotency-Key" not in [each["name"] for each in operation.get("parameters", [])]
    }
    assert without == set(needs_none)
