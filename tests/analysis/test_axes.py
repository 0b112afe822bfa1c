import itertools

import numpy as np
import pytest

from tests.analysis.scenarios import refusals, study

AGE, RATE, PENSION = "state_pension.age", "income_tax.standard_rate", "state_pension.weekly_rate"


def between(first, last, step):
    return {"from": first, "to": last, "step": step}


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        (AGE, between(65, 68, 1), [65.0, 66.0, 67.0, 68.0]),
        (AGE, between(68, 66, -1), [68.0, 67.0, 66.0]),
        (AGE, between(65, 65, 1), [65.0]),
        (RATE, between(0, 0.4, 0.1), [0.0, 0.1, 0.2, 0.3, 0.4]),
        (RATE, between("20%", "21.5%", "0.5%"), [0.2, 0.205, 0.21, 0.215]),
        (RATE, ["21%", 0.19], [0.21, 0.19]),
        (PENSION, np.arange(170, 200, 20), [170.0, 190.0]),
        ("prsi.end_age", between(66, 70, 2), [66, 68, 70]),
        ("pension_relief.method", ["hybrid", "marginal"], ["hybrid", "marginal"]),
        ("pension_relief.hybrid_refundable", ["no", True], [False, True]),
        ("pension_relief.limit.30", ["10%"], [0.1]),
    ],
)
def test_an_axis_has_exactly_these_values(name, given, expected):
    [axis] = study(axes={name: given}).axes
    assert repr(axis.values) == repr(expected)


def test_monthly_steps_land_on_the_end():
    [axis] = study(axes={AGE: between(65, 66, 1 / 12)}).axes
    assert (len(axis.values), axis.values[6], axis.values[-1]) == (13, 65.5, 66)


@pytest.mark.parametrize(
    ("name", "given", "cause"),
    [
        (AGE, 66, "Expected a list"),
        (AGE, "65, 66", "Expected a list"),
        (AGE, b"AB", "Expected a list"),
        (AGE, [], "at least one value"),
        (AGE, [65, 80], "between 55 and 75"),
        (AGE, [[65, 66]], "a plain number"),
        (RATE, [20, 21], "did you mean 20%?"),
        (RATE, [0.2, "20%"], "repeated"),
        (AGE, {"from": 65, "to": 68}, "from, to and step"),
        (AGE, between(65, 68, 0), "never leads"),
        (AGE, between(68, 65, 1), "never leads"),
        (AGE, between(65, 68, 2), "do not land on 68"),
        (AGE, between(65, 68, 1e12), "do not land on 68"),
        (RATE, between("20%", "25%", 1), "do not land on 25%"),
        (AGE, between(65, 68, 5e-324), "at most 10,000 cells"),
        (PENSION, (at / 1000 for at in itertools.count()), "at most 10,000 cells"),
        ("prsi.end_age", between(65, 66, 0.5), "a whole number"),
        ("pension_relief.method", between(0, 1, 1), "list its values"),
        ("pension_relief.limit", [0.1], "is a table"),
    ],
)
def test_a_bad_axis_is_refused_by_name(name, given, cause):
    assert cause in refusals(axes={name: given})[f"axes.{name}"]


def test_a_grid_is_limited_in_axes_and_in_cells():
    assert "at most 3 axes" in refusals(axes={AGE: [65], RATE: [0.2], PENSION: [1], "prsi.rate": [0]})["axes"]
    assert "not 10,010" in refusals(axes={PENSION: between(0, 1000, 1), AGE: between(60, 69, 1)})["axes"]


def test_axes_may_be_nested_as_changes_may():
    nested = study(axes={"state_pension": {"age": between(65, 66, 1), "weekly_rate": [170]}})
    assert nested == study(axes={AGE: [65, 66], PENSION: [170]})
    assert "repeated" in refusals(axes={AGE: [65], "state_pension": {"age": [66]}})[f"axes.{AGE}"]
