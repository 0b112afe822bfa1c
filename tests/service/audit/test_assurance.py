import io
import json
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pyarrow.parquet as pq
import pytest

import lifecourse
from tests.support.scenarios import GRID, SINGLE

NOTE = "Checked against <b>the 2005 outturn</b>.\nTwo lines."


@pytest.fixture
def users(api_of):
    roles = {
        "analyst": "analyst",
        "colleague": "analyst",
        "other": "analyst",
        "viewer": "viewer",
        "admin": "admin",
    }
    return {name: api_of(name, role) for name, role in roles.items()}


@pytest.fixture
def run(users, engine, finish, share):
    share(finished := finish(users["analyst"]), "colleague", "other", "viewer", "admin")
    return f"/runs/{finished['id']}"


def test_who_may_take_each_step(users, run):
    for user, step, status, state in [
        ("analyst", "assure", 403, "draft"),
        ("viewer", "assure", 403, "draft"),
        ("admin", "approve", 409, "draft"),
        ("admin", "withdraw", 409, "draft"),
        *(
            each
            for withdrawer in ("colleague", "analyst", "admin")
            for each in [
                ("colleague", "assure", 200, "assured"),
                ("other", "withdraw", 403, "assured"),
                (withdrawer, "withdraw", 200, "draft"),
            ]
        ),
        ("other", "assure", 200, "assured"),
        ("colleague", "withdraw", 403, "assured"),
        ("colleague", "assure", 409, "assured"),
        ("colleague", "approve", 403, "assured"),
        ("admin", "approve", 200, "approved"),
        ("admin", "approve", 409, "approved"),
        ("admin", "withdraw", 409, "approved"),
        ("colleague", "assure", 409, "approved"),
    ]:
        found = users[user].post(f"{run}/{step}").status_code, users["viewer"].get(run).json()["state"]
        assert found == (status, state), (user, step)
    assert users["analyst"].delete(run).status_code == 409


def test_an_admin_neither_assures_nor_approves_their_own_nor_one_they_cannot_see(
    users, engine, finish, share
):
    admin = users["admin"]
    share(own := finish(admin), "colleague")
    assert admin.post(f"/runs/{own['id']}/assure").status_code == 403
    users["colleague"].post(f"/runs/{own['id']}/assure").raise_for_status()
    assert admin.post(f"/runs/{own['id']}/approve").status_code == 403
    private = finish(users["analyst"])["id"]
    assert {
        admin.post(f"/runs/{private}/{step}").status_code for step in ("assure", "approve", "withdraw")
    } == {404}


def test_only_a_run_that_succeeded_whole_is_assured(users, engine, worker, work, share):
    analyst, colleague = users["analyst"], users["colleague"]
    share(run := analyst.post("/runs", json=GRID).json(), "colleague")
    path = f"/runs/{run['id']}"

    def fail_once():
        engine.alter = lambda cell, _: 1 / (cell - 3)
        analyst.post(f"{path}/retry")
        work()

    for status, step in [
        ("queued", lambda: None),
        ("running", worker.work_once),
        ("cancelled", lambda: analyst.post(f"{path}/cancel")),
        ("failed", fail_once),
    ]:
        step()
        refusal = colleague.post(f"{path}/assure")
        assert (refusal.status_code, refusal.json()["detail"].endswith(f"{status}.")) == (409, True)


def test_a_local_server_says_that_it_needs_accounts(api, engine, finish):
    refusal = api.post(f"/runs/{finish(api)['id']}/assure")
    assert (refusal.status_code, refusal.json()["detail"][:25]) == (403, "Assurance needs accounts.")


def test_a_step_keeps_who_when_and_a_note_that_stays_out_of_the_log(users, run):
    for note in ("x" * 2001, "a\x00b", 5):
        assert users["colleague"].post(f"{run}/assure", json={"note": note}).status_code == 422
    users["colleague"].post(f"{run}/assure", json={"note": NOTE})
    users["admin"].post(f"{run}/approve", json={"note": " "})
    found = users["viewer"].get(run).json()
    assert [(each["step"], each["by"]["id"], each["note"]) for each in found["reviews"]] == [
        ("assured", "colleague", NOTE),
        ("approved", "admin", None),
    ]
    assert found["finished_at"] <= found["reviews"][0]["at"] <= found["reviews"][1]["at"]
    log = users["admin"].get("/log").text
    assert ("run.assured" in log, "outturn" in log) == (True, False)


@pytest.mark.parametrize("rival", ["delete", "withdraw"])
def test_of_an_approval_and_its_rival_exactly_one_wins(users, engine, finish, share, rival):
    analyst = users["analyst"]
    for _ in range(4):
        share(run := finish(analyst, SINGLE), "colleague", "admin")
        path = f"/runs/{run['id']}"
        users["colleague"].post(f"{path}/assure").raise_for_status()
        with ThreadPoolExecutor(3) as pool:
            approval = pool.submit(users["admin"].post, f"{path}/approve")
            other = (
                pool.submit(analyst.delete, path)
                if rival == "delete"
                else pool.submit(analyst.post, f"{path}/withdraw")
            )
            retry = pool.submit(analyst.post, f"{path}/retry")
        assert retry.result().status_code in (200, 404)
        outcome = (
            approval.result().status_code,
            other.result().status_code,
            analyst.get(path).json().get("state"),
        )
        assert outcome in [
            (200, 409, "approved"),
            (404, 204, None) if rival == "delete" else (409, 200, "draft"),
        ]


def notes_of(response):
    sheet = openpyxl.load_workbook(io.BytesIO(response.content))["Notes"]
    return next(note for _, item, note in sheet.values if item == "State")


@pytest.mark.parametrize("service_settings", ["sqlite"], indirect=True)
def test_every_export_shows_the_state(users, finish, share):
    viewer = users["viewer"]
    share(run := finish(users["analyst"], SINGLE), "colleague", "other", "viewer", "admin")
    path = f"/runs/{run['id']}"
    users["other"].post(f"{path}/assure")
    for user, step, state, words in [
        ("other", "withdraw", "draft", "Nobody has assured this run."),
        ("colleague", "assure", "assured", "Assured by colleague on 20"),
        ("admin", "approve", "approved", "Assured by colleague on 20"),
    ]:
        users[user].post(f"{path}/{step}", json={"note": NOTE}).raise_for_status()
        forms = ["json", "csv", "txt", "xlsx", "parquet"]
        got = {form: viewer.get(f"{path}/tables/budget", params={"format": form}) for form in forms}
        got |= {
            whole: viewer.get(f"{path}/{whole}") for whole in ["brief", "workbook"][: 1 + (step == "approve")]
        }
        assert {each.headers["Lifecourse-State"] for each in got.values()} == {state}
        assert got.pop("json").json()["state"] == state
        assert all(f"_state-{state}_" in each.headers["Content-Disposition"] for each in got.values())
        metadata = pq.read_schema(io.BytesIO(got["parquet"].content)).metadata
        assert json.loads(metadata[b"lifecourse"])["state"] == state
        books = [notes_of(got[name]) for name in ("xlsx", "workbook") if name in got]
        for text in (" ".join(got["txt"].text.split()), got["brief"].text, *books):
            assert f"State: {state}. {words}" in text
            assert ("Approved by admin" in text, "by other" in text) == (state == "approved", False)


def test_a_local_result_has_no_state(tmp_path):
    result = lifecourse.run(SINGLE, threads=1)
    result.save_table(tmp_path / "table.json")
    result.save_brief(tmp_path / "brief.html")
    assert json.loads((tmp_path / "table.json").read_text())["state"] is None
    assert "State:" not in (tmp_path / "brief.html").read_text()
