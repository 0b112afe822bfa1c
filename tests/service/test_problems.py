import gzip

import pytest

from tests.support.scenarios import SINGLE

JSON = {"Content-Type": "application/json"}
on_one_database = pytest.mark.parametrize("service_settings", ["sqlite"], indirect=True)


def assert_problem(response, status, words):
    assert (response.status_code, response.headers["Content-Type"]) == (status, "application/problem+json")
    problem = response.json()
    assert (problem["status"], bool(problem["title"])) == (status, True)
    assert words in problem["detail"]


@on_one_database
@pytest.mark.parametrize(
    ("content", "headers", "status", "words"),
    [
        (b"", JSON, 422, "needs a JSON body"),
        (b'{"name": "a",}', JSON, 422, "line 1, column 14: remove the comma"),
        (b'{"name": "\xe9"}', JSON, 422, "not in UTF-8"),
        (b'{"name": "a", "name": "b"}', JSON, 422, "name: This key is repeated"),
        (b'{"name": "a\\u0000"}', JSON, 422, "not text"),
        (b'{"name": "\\ud800"}', JSON, 422, "not text"),
        (b'{"\\ud800": 1}', JSON, 422, "not text"),
        (b'{"name": [NaN]}', JSON, 422, "name.0: Expected a number within"),
        (b'{"name": 1e999}', JSON, 422, "name: Expected a number within"),
        (b'{"name": 9223372036854775808}', JSON, 422, "name: Expected a number within"),
        pytest.param(b'{"name": ' + b"1" * 5000 + b"}", JSON, 422, "too long", id="long"),
        pytest.param(b"[" * 100_000, JSON, 422, "nested too deeply", id="deep"),
        (b'{"colour": "red"}', JSON, 422, "colour: No field has this name"),
        (b'{"name": "a"}', {"Content-Type": "application/x-www-form-urlencoded"}, 415, "--json"),
        (b'{"name": "a"}', {}, 415, "application/json"),
        (b"--a--", {"Content-Type": "multipart/form-data; boundary=a"}, 415, "not a multipart form"),
        pytest.param(gzip.compress(b"{}"), {"Content-Encoding": "gzip"}, 415, "uncompressed", id="gzip"),
        pytest.param(
            gzip.compress(b"{}"), JSON | {"Content-Encoding": "gzip"}, 415, "uncompressed", id="both"
        ),
    ],
)
def test_a_body_that_cannot_be_read_is_explained(api, content, headers, status, words):
    saved = api.post("/scenarios", json=SINGLE).json()
    assert_problem(api.patch(f"/scenarios/{saved['id']}", content=content, headers=headers), status, words)
    assert api.get(f"/scenarios/{saved['id']}").json() == saved


@on_one_database
def test_a_wrong_method_is_told_all_the_right_ones(api):
    response = api.post("/scenarios/any")
    assert_problem(response, 405, "takes DELETE, GET, PATCH, PUT, not 'POST'")
    assert response.headers["Allow"] == "DELETE, GET, PATCH, PUT"


@on_one_database
def test_an_unknown_path_says_where_the_routes_are_listed(api):
    assert_problem(api.get("/run"), 404, "/openapi.json")


def test_a_null_character_never_reaches_the_database(api):
    assert_problem(api.get("/runs?q=a%00"), 422, "q: 'a\\x00' holds a character that is not text")
    assert_problem(api.get("/runs/a%00"), 404, "run_id")
    assert_problem(api.post("/runs", json=SINGLE, headers={"Idempotency-Key": "a\0"}), 422, "Idempotency-Key")
