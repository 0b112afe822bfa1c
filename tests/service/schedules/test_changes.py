import sqlalchemy as sa

from lifecourse.service.runs.tables import runs
from tests.service.schedules.nights import Nights, headline
from tests.support.scenarios import GRID, QUICK, SINGLE

RATE, AGE = "state_pension.weekly_rate", "state_pension.age"


def outcomes(changes):
    return {name: count for name, count in changes["cells"].items() if count}


def inputs(changes):
    return {(each["kind"], each["name"]): (each["before"], each["after"]) for each in changes["inputs"]}


def test_nothing_changed_is_said_only_once_every_cell_is_in(api, clock):
    nights = Nights(api, clock, GRID)
    assert api.get(f"{nights.path}/changes").status_code == 404
    nights.run(0, 1, 2, 3)
    assert (nights.read("/changes")["since"], nights.read("/changes")["verdict"]) == (None, "unknown")

    nights.run(0, 1, 2)
    changes = nights.read("/changes")
    assert (changes["verdict"], outcomes(changes)) == ("unknown", {"same": 3, "unknown": 1})
    nights.finish(3)
    changes = nights.read("/changes")
    assert (changes["verdict"], changes["inputs"], changes["items"]) == ("same", [], [])


def test_a_failed_cell_is_neither_unchanged_nor_zero(nights):
    first, second = nights.run(None), nights.run(None)
    changes = nights.read("/changes")
    (cell,) = changes["items"]
    assert (changes["verdict"], changes["since"]["run"]["id"]) == ("unknown", first)
    assert (cell["outcome"], cell["status_before"], cell["measures"]) == ("unknown", "failed", [])
    nights.run(0)
    assert nights.read("/changes", since=second)["verdict"] == "unknown"


def test_a_run_is_compared_with_the_last_that_succeeded_to_the_last_bit(nights):
    good, _, tiny, _ = nights.run(5), nights.run(None), nights.run(5 + 1e-13), nights.run(7)
    changes = nights.read("/changes", run_id=tiny)
    assert (changes["verdict"], changes["since"]["run"]["id"], changes["inputs"]) == ("changed", good, [])
    (measure,) = nights.read("/changes", since=good)["items"][0]["measures"]
    assert (measure["before"]["change"], measure["after"]["change"], measure["national"]) == (5, 7, True)


def test_cells_are_matched_by_coordinates_and_not_by_number(api, clock):
    nights = Nights(api, clock, GRID)
    nights.run(17065, 17067, 19065, 19067)
    nights.save(GRID | {"axes": {AGE: [67, 65], RATE: [190, 210]}})
    nights.run(19067, 21067, -1, 21065)
    changes = nights.read("/changes")
    assert outcomes(changes) == {"same": 1, "changed": 1, "added": 2, "removed": 2}
    changed, added, *_, removed = changes["items"]
    assert changed["coordinates"] == {AGE: 65, RATE: 190}
    assert [changed["measures"][0][side]["change"] for side in ("before", "after")] == [19065, -1]
    assert (added["measures"][0]["before"], removed["measures"][0]["after"]) == (None, None)
    assert nights.read("/changes", limit=2, offset=4)["items"] == [removed]


def test_cases_are_matched_by_name(api, clock):
    low, high = {"name": "Low", "changes": {AGE: 65}}, {"name": "High", "changes": {AGE: 67}}
    nights = Nights(api, clock, SINGLE | {"cases": [low, high]})
    nights.run(1, 2)
    nights.save(SINGLE | {"cases": [high | {"changes": {AGE: 68}}, low]})
    nights.run(3, 1)
    changes = nights.read("/changes")
    assert [(cell["case"], cell["outcome"]) for cell in changes["items"]] == [("High", "changed")]
    assert list(inputs(changes)) == [("scenario", "cases.High")]


def test_cells_that_no_value_balances_are_compared_unfunded(api, clock):
    nights = Nights(api, clock, SINGLE | {"balance": {"with": "income_tax.rate_scale"}})
    nights.run({"unfunded_headline": headline(1)})
    nights.run({"unfunded_headline": headline(2)})
    assert [each["funded"] for each in nights.read("/changes")["items"][0]["measures"]] == [False]
    nights.run({"unfunded_headline": headline(2), "headline": headline(0)})
    (measure,) = nights.read("/changes")["items"][0]["measures"]
    assert (measure["funded"], measure["before"]) == (True, None)


def test_each_edit_of_the_scenario_is_named_even_if_no_result_moves(nights):
    nights.run(1)
    edits = {
        "changes": {RATE: 210, "income_tax.standard_rate": "20.25%"},
        "assumptions": {"preferences.risk_aversion": 2.25},
        "timed_changes": [{"set": {"income_tax.rate_scale": 1.05}, "from_age": 50}],
        "settings": QUICK | {"seed": 2},
    }
    nights.save(SINGLE | edits)
    nights.run(1)
    changes = nights.read("/changes")
    assert (changes["verdict"], outcomes(changes)) == ("changed", {"same": 1})
    assert inputs(changes) == {
        ("scenario", f"changes.{RATE}"): ("200 EUR/week", "210 EUR/week"),
        ("scenario", "changes.income_tax.standard_rate"): (None, "20.25%"),
        ("scenario", "assumptions.preferences.risk_aversion"): (None, "2.25"),
        ("scenario", "timed_changes.0.set.income_tax.rate_scale"): (None, "1.05"),
        ("scenario", "timed_changes.0.from_age"): (None, "50"),
        ("settings", "seed"): ("1", "2"),
    }


def test_an_upgrade_shows_as_changes_of_baseline_data_and_engine(nights, database):
    old = nights.run(1)
    with database.writing() as connection:
        run = connection.execute(sa.select(runs).where(runs.c.id == old)).one()
        values = run.study["values"] | {"income_tax.standard_rate": 0.19, "since.removed": 3}
        (name, _), (_, other), *_ = run.data_hashes.items()
        as_it_was = {"study": run.study | {"values": values}, "data_hashes": run.data_hashes | {name: other}}
        connection.execute(runs.update().values(**as_it_was, version="0.0.1", engine_fingerprint="older"))
    nights.run(1)
    found = inputs(nights.read("/changes"))
    assert found.pop(("baseline", "income_tax.standard_rate")) == ("19%", "20%")
    assert found.pop(("baseline", "since.removed")) == ("3", None)
    assert set(found) == {("data", name), ("engine", "version"), ("engine", "fingerprint")}
