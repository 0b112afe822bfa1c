import numpy as np
import pytest

from lifecourse.parameters.records import yearly_records
from lifecourse.parameters.values import Values
from tests.analysis.scenarios import BASELINE, PARAMETERS

INDICES = {"benefits": np.array([1.0, 2.0]), "state_pension": np.array([1.0, 3.0])}


def records(name):
    return yearly_records([PARAMETERS[name]], BASELINE.registry.values(), range(20, 22), INDICES)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("state_pension.weekly_rate", [9360, 28_080]),
        ("child_benefit.first_two", [1699.2, 3398.4]),
        ("jobseekers_allowance.daily_disregard", [12.7, 25.4]),
        ("jobseekers_allowance.maximum_hours", [24, 24]),
        ("prsi.rate", [0.04, 0.04]),
    ],
)
def test_only_money_is_made_yearly_and_uprated(name, expected):
    group, field = name.split(".")
    assert records(name)[group][field].tolist() == pytest.approx(expected)


def test_a_table_is_uprated_and_its_keys_are_not():
    later = records("family_income_supplement.limit")["family_income_supplement"][1]
    assert (later["limit_keys"][0], later["limit"][0]) == (1, 2 * 52 * 446)


def test_a_table_is_ordered_by_number_however_it_was_stored():
    assert Values({"a.b": {"100": 3, "81": 1, "99": 2}}).column("a.b").tolist() == [1, 2, 3]


def test_changing_an_element_leaves_the_original_alone():
    values = Values({"a.b": {"1": 1.0, "2": 2.0}})
    assert values.changed({"a.b.2": 5}).table("a.b") == {1: 1, 2: 5}
    assert values.table("a.b") == {1: 1, 2: 2}
