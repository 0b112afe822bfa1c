from datetime import timedelta

import pytest

from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.analysis.tables import CellResult
from lifecourse.countries.baseline import Note
from lifecourse.service.jobs import queue
from lifecourse.service.runs.results import store_cell
from tests.support.scenarios import GRID, QUICK, SINGLE

AVERSION = "preferences.risk_aversion"
BALANCE = {"with": "income_tax.rate_scale", "bounds": [0.5, 2]}
CASES = [
    {"name": "Central"},
    {
        "name": "Cautious",
        "assumptions": {AVERSION: 3, "income_tax.standard_rate": "22%"},
        "changes": {"income_tax.standard_rate": "25%"},
        "settings": {"seed": 7},
    },
]
VARIED = GRID | {"assumptions": {AVERSION: 2.5}, "cases": CASES, "balance": BALANCE}
KEY = {"Idempotency-Key": "tuesday"}


def check(api, run, headers=None, **body):
    return api.post(f"/runs/{run['id']}/checks", json=body, headers=headers)


def moves(changes):
    return [(each["parameter"], each["baseline"], each["value"]) for each in changes]


def test_a_run_shows_its_cases_against_its_own_values(api):
    run = api.post("/runs", json=VARIED).json()

    central, cautious = run["cases"]
    assert (central["assumptions"], central["changes"]) == ([], [])
    assert moves(cautious["assumptions"]) == [(AVERSION, 2.5, 3), ("income_tax.standard_rate", 0.2, 0.22)]
    assert moves(cautious["changes"]) == [("income_tax.standard_rate", 0.22, 0.25)]
    assert cautious["changes"][0]["label"] == "Income tax: Standard rate"
    assert cautious["settings"].items() >= (QUICK | {"seed": 7}).items()
    assert [cell["case"] for cell in run["cells"]] == ["Central"] * 4 + ["Cautious"] * 4
    assert run["balance"].items() >= {"parameter": BALANCE["with"], "lowest": 0.5, "highest": 2}.items()


def test_each_cell_has_its_own_warnings(api, database):
    run = api.post("/runs", json=GRID).json()
    note = Note(code="edge", message="Some are off the grid.")
    with database.writing() as connection:
        store_cell(connection, run["id"], 1, CellResult(tables={}, warnings=[note], diagnostics={}))
    cells = api.get(f"/runs/{run['id']}").json()["cells"]
    assert [[each["code"] for each in cell["warnings"]] for cell in cells] == [[], ["edge"], [], []]
    assert {cell["case"] for cell in cells} == {None}


def test_a_stored_scenario_with_cases_and_balance_is_the_same_scenario(api):
    run = api.post("/runs", json=VARIED, headers=KEY).json()

    assert run["scenario"]["balance"].items() >= BALANCE.items()
    for same in (VARIED, run["scenario"]):
        assert api.post("/runs", json=same, headers=KEY).json()["id"] == run["id"]
    for other in ({"cases": CASES[::-1]}, {"balance": BALANCE | {"bounds": [0.5, 3]}}):
        assert api.post("/runs", json=VARIED | other, headers=KEY).status_code == 422


def test_the_run_with_the_fewest_solves_goes_first(api, database):
    balanced, four_cells, two_cases = (
        api.post("/runs", json=scenario).json()["id"]
        for scenario in (SINGLE | {"balance": BALANCE}, GRID, SINGLE | {"cases": CASES})
    )
    with database.writing() as connection:
        claims = [queue.claim(connection, engine_fingerprint(), timedelta(minutes=1)) for _ in range(7)]
    assert [claim.parent_id for claim in claims] == [two_cases] * 2 + [four_cells] * 4 + [balanced]


def test_an_accuracy_check_repeats_one_cell_on_a_finer_grid(api):
    run = api.post("/runs", json=VARIED).json()
    response = check(api, run, kind="accuracy", cell=7)

    new = response.json()
    assert (response.status_code, response.headers["Location"]) == (202, f"/api/v1/runs/{new['id']}")
    assert new["check_of"] == {"kind": "accuracy", "run_id": run["id"], "cell": 7}
    assert [(case["settings"]["accuracy"], case["settings"]["seed"]) for case in new["cases"]] == [
        ("draft", 7),
        ("standard", 7),
    ]
    assert set(moves(new["changes"])) >= {
        ("state_pension.weekly_rate", 180, 190),
        ("state_pension.age", 65, 67),
        ("income_tax.standard_rate", 0.22, 0.25),
    }
    assert (new["balance"], new["progress"]["queued"]) == (run["balance"], 2)
    run = api.get(f"/runs/{run['id']}").json()
    assert (run["check_of"], run["checks"]) == (None, [{"kind": "accuracy", "run_id": new["id"], "cell": 7}])


def test_a_sensitivity_run_has_a_value_on_each_side_of_the_cells_own(api):
    run = api.post("/runs", json=SINGLE | {"assumptions": {AVERSION: 2.5}}).json()
    cases = check(api, run, kind="sensitivity").json()["cases"]
    low, high = (each for case in cases for each in case["assumptions"] if each["parameter"] == AVERSION)
    assert low["value"] < low["baseline"] == 2.5 == high["baseline"] < high["value"]


def test_an_idempotency_key_stands_for_one_check(api):
    run, twin = (api.post("/runs", json=SINGLE).json() for _ in range(2))
    first, second = (check(api, run, KEY, kind="accuracy").json() for _ in range(2))

    assert first["id"] == second["id"]
    assert check(api, twin, KEY, kind="accuracy").status_code == 422
    assert api.post("/runs", json=first["scenario"], headers=KEY).status_code == 422


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"kind": "luck"}, "kind"),
        ({"kind": "accuracy", "cell": 1}, "cell"),
        ({"kind": "accuracy", "cell": False}, "cell"),
        ({"kind": "accuracy", "cel": 0}, "cel"),
    ],
)
def test_a_bad_check_names_its_field_and_queues_nothing(api, body, field):
    response = check(api, api.post("/runs", json=SINGLE).json(), **body)
    assert (response.status_code, response.json()["errors"][0]["field"]) == (422, field)
    assert api.get("/runs").json()["total"] == 1
