"""The filters of `GET /runs`."""

from itertools import combinations_with_replacement
from typing import get_args

import pytest
import sqlalchemy as sa

from lifecourse.service.jobs.tables import Status, jobs
from lifecourse.service.runs.tables import runs
from tests.support.many_runs import add_many_runs
from tests.support.scenarios import SINGLE

NAMES = [
    "Relief at 33%",
    "Relief at 335",
    "rate_scale up",
    "rate scale down",
    "a\\b / c",
    "Réforme ÉCOLE",
    "Reforme",
    "€5 (a-z) [^.*]\\",
    'O\'Neill "high"',
]


def submit(api, **fields):
    return api.post("/runs", json=SINGLE | fields).raise_for_status().json()["id"]


def listed(api, field="name", **filters):
    page = api.get("/runs", params={"limit": 200} | filters).raise_for_status().json()
    assert page["total"] == len(page["items"])
    return sorted(run[field] for run in page["items"])


def test_words_are_found_as_they_were_typed(api):
    for name in NAMES:
        submit(api, name=name)
    wanted = {
        "33%": ["Relief at 33%"],
        "%": ["Relief at 33%"],
        "rate_scale": ["rate_scale up"],
        "_": ["rate_scale up"],
        "a\\": ["a\\b / c"],
        "€5": ["€5 (a-z) [^.*]\\"],
        "€.": [],
        "r.formé": [],
        "é[^-]\\(&~": [],
        "/": ["a\\b / c"],
        "réforme": ["Réforme ÉCOLE"],
        "École": ["Réforme ÉCOLE"],
        "école": ["Réforme ÉCOLE"],
        "RÉFORME": ["Réforme ÉCOLE"],
        "'": ['O\'Neill "high"'],
        "  DOWN   rate ": ["rate scale down"],
        "down up": [],
        "ie-2005 relief": ["Relief at 33%", "Relief at 335"],
        " ": sorted(NAMES),
    }
    assert {words: listed(api, q=words) for words in wanted} == wanted


def test_the_start_of_an_id_finds_its_run(api):
    wanted, _ = submit(api), submit(api)
    for words in (wanted, wanted[:8], f" {wanted[:13].upper()} "):
        assert listed(api, "id", q=words) == [wanted]
    assert listed(api, q=wanted[9:]) == listed(api, q=wanted[:7]) == []


def test_each_status_lists_the_runs_that_report_it(api, database):
    mixes = list(combinations_with_replacement(get_args(Status), 3))
    for mix in mixes:
        run_id = submit(api, name=" ".join(mix), changes={}, axes={"state_pension.age": [65, 66, 67]})
        with database.writing() as connection:
            own = connection.execute(sa.select(jobs.c.id).where(jobs.c.parent_id == run_id)).scalars().all()
            for job, status in zip(own, mix, strict=True):
                connection.execute(jobs.update().where(jobs.c.id == job).values(status=status))
    reported = {run["name"]: run["status"] for run in api.get("/runs?limit=200").json()["items"]}
    assert (len(reported), set(reported.values())) == (len(mixes), set(get_args(Status)))
    assert reported["succeeded failed cancelled"] == "failed"
    assert reported["queued queued cancelled"] == "running"
    for status in get_args(Status):
        assert listed(api, status=status) == sorted(name for name in reported if reported[name] == status)


def test_filters_combine_and_never_show_a_private_run(api_of, database):
    analyst, colleague = api_of("analyst"), api_of("colleague")
    submit(analyst, name="Own")
    submit(analyst, name="Own abroad", baseline="au-2010", changes={})
    shared, private = submit(colleague, name="Shared"), submit(colleague, name="Private")
    with database.writing() as connection:
        connection.execute(
            runs.update().where(runs.c.id == shared).values(with_department=True, state="assured")
        )
    assert listed(analyst) == ["Own", "Own abroad", "Shared"]
    assert listed(analyst, owner_id="analyst") == ["Own", "Own abroad"]
    assert listed(analyst, owner_id="colleague") == listed(analyst, state="assured") == ["Shared"]
    assert listed(analyst, baseline="ie-2005", state="draft", q="own", status="queued") == ["Own"]
    assert listed(analyst, q=private) == listed(analyst, q="Private") == listed(analyst, baseline="ie") == []


@pytest.mark.parametrize("query", ["status=done", "state=final", "q=%00", f"q={'a' * 201}", "offset=-1"])
def test_a_bad_filter_is_refused_by_name(api, query):
    response = api.get(f"/runs?{query}")
    assert response.status_code == 422
    assert response.json()["errors"][0]["location"][-1] == query.partition("=")[0]


def test_pages_hold_each_run_once_with_the_newest_first(api, database):
    ids = add_many_runs(database, 450)
    pages = [api.get(f"/runs?limit=200&offset={offset}").json() for offset in (0, 200, 400, 600)]
    assert [run["id"] for page in pages for run in page["items"]] == ids
    assert {page["total"] for page in pages} == {450}
    assert api.get("/runs?status=failed").json()["total"] == 45
    assert api.get(f"/runs/{ids[8]}").json()["status"] == "failed"
