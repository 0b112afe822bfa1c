import json
import re
from collections import defaultdict

import pytest
import sqlalchemy as sa
from fastapi.testclient import TestClient

from lifecourse.service.app import create_app
from lifecourse.service.context import Context
from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database
from tests.support.scenarios import SINGLE

pytestmark = pytest.mark.parametrize("service_settings", ["sqlite"], indirect=True)

ROOT = "http://localhost:8000"


@pytest.mark.parametrize("host", ["localhost", "LOCALHOST:1", "127.0.0.1:8000", "[::1]:8000"])
def test_a_loopback_host_and_its_own_pages_are_served(api, host):
    assert api.get("/health", headers={"Host": host, "Origin": f"http://{host}"}).status_code == 200


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "ministry.example"},
        {"Host": "localhost.example:8000"},
        {"Host": "127.0.0.1.example"},
        {"Host": "localhost:8000@ministry.example"},
        {"Host": ""},
        {"Origin": "http://ministry.example"},
        {"Origin": "http://localhost:3000"},
        {"Origin": "null"},
    ],
)
def test_a_foreign_host_or_origin_is_refused(api, headers):
    for response in (api.post("/runs", json=SINGLE, headers=headers), api.get(ROOT, headers=headers)):
        assert response.status_code == 403
        assert next(iter(headers)) in response.json()["detail"]
    assert api.get("/runs").json()["total"] == 0


def test_the_registry_is_served(api):
    (about,) = (each for each in api.get("/baselines").json() if each["id"] == "ie-2005")
    parameters = {each["name"]: each for each in api.get("/baselines/ie-2005/parameters").json()}
    rate = parameters["state_pension.weekly_rate"]
    assert (about["currency"], rate["value"], rate["unit"]) == ("EUR", 180, "EUR/week")


def test_every_worked_example_is_accepted(api):
    examples = [example for about in api.get("/baselines").json() for example in about["examples"]]
    assert {api.post("/runs", json=example["scenario"]).status_code for example in examples} == {202}


def test_deep_links_open_the_app_and_missing_files_do_not(api, tmp_path):
    assert "make install" in api.get(ROOT).json()["detail"]
    (tmp_path / "web").mkdir()
    (tmp_path / "web" / "index.html").write_text("<p>The app")

    assert api.get(ROOT).text == api.get(f"{ROOT}/runs/123").text == "<p>The app"
    assert api.get(f"{ROOT}/assets/gone.js").status_code == 404
    assert api.get(f"{ROOT}/%2e%2e/lifecourse.db").status_code == 404


def test_every_reference_in_the_openapi_document_resolves(api):
    document = api.get(f"{ROOT}/openapi.json").json()
    named = set(re.findall(r"#/components/schemas/([\w-]+)", json.dumps(document)))
    assert {"Scenario", "ProblemDocument"} <= named <= set(document["components"]["schemas"])


def test_every_route_refuses_an_unknown_query_parameter_by_name(api):
    run_id = api.post("/runs", json=SINGLE).json()["id"]
    names = defaultdict(lambda: "any", run_id=run_id, baseline_id="ie-2005", table="budget")
    paths = api.get(f"{ROOT}/openapi.json").json()["paths"]
    assert len(paths) >= 8
    for path, operations in paths.items():
        for method in operations:
            response = api.request(method, f"{ROOT}{path.format_map(names)}?colour=red", json=SINGLE)
            assert (response.status_code, response.json()["errors"][0]["field"]) == (422, "colour"), path
    assert [run["status"] for run in api.get("/runs").json()["items"]] == ["queued"]


@pytest.mark.parametrize(
    ("query", "words"), [("limt=5", "Did you mean limit?"), ("limit=1&limit=2", "repeated")]
)
def test_a_misspelt_or_repeated_query_parameter_is_explained(api, query, words):
    assert words in api.get(f"/runs?{query}").json()["detail"]


def test_health_fails_when_the_database_does(service_settings, tmp_path):
    gone = Database(sa.URL.create("sqlite", database=str(tmp_path / "gone" / "lifecourse.db")))
    client = TestClient(create_app(Context(gone, ServiceSettings(), lambda: None)), base_url=ROOT)
    assert client.get("/api/v1/health").status_code == 503
