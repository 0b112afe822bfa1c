"""Every parameter matters, and every bound is safe. The rules' own tests cover each of their parameters."""

import random

import numpy as np
import pytest

import lifecourse
from lifecourse.analysis.outcome import simulate
from lifecourse.engine.control import Control
from lifecourse.parameters.values import Values
from tests.analysis.scenarios import BASELINE, PARAMETERS, refusals, scenario, study
from tests.analysis.sweeps import APPLIES_WHEN, at_bound, nudged, numbers, run_with

CONFLICTING = [
    ("pension_market.low_wage_up_to", "maximum"),
    ("pension_market.middle_wage_up_to", "minimum"),
    ("saving.debt_interest_low", "maximum"),
    ("saving.debt_interest_high", "minimum"),
    *(
        (f"pension_market.chances_{band}_wage", bound)
        for band in ("low", "middle", "high")
        for bound in ("minimum", "maximum")
    ),
]
BOUNDS = [
    (name, bound)
    for name, parameter in PARAMETERS.items()
    for bound in ("minimum", "maximum")
    if parameter.minimum is not None and (name, bound) not in CONFLICTING
]


def test_a_simulation_reads_every_parameter():
    read = set()

    class Watched(dict):
        def __getitem__(self, name):
            read.add(name)
            return super().__getitem__(name)

    quick = study(assumptions={"private_pensions.access_at_state_pension_age": False})
    values = Values({})
    values.by_name = Watched(quick.values)
    simulate(BASELINE, values, quick.data, quick.settings, Control(threads=1))
    assert read == set(PARAMETERS)


@pytest.mark.parametrize("name", random.Random(1).sample(list(PARAMETERS), 8))
def test_a_nudge_moves_some_result(name):
    parameter, assumed = PARAMETERS[name], APPLIES_WHEN.get(name, {})
    before = lifecourse.run(scenario(assumptions=assumed), threads=1)
    after = run_with(parameter, nudged(parameter, assumed.get(name, parameter.value)), assumed)
    assert not np.array_equal(numbers(before, ["reform"]), numbers(after, ["reform"]))


@pytest.mark.parametrize(("name", "bound"), random.Random(1).sample(BOUNDS, 10))
def test_a_bound_gives_finite_results(name, bound):
    assert np.isfinite(numbers(run_with(PARAMETERS[name], at_bound(PARAMETERS[name], bound)))).all()


@pytest.mark.parametrize(("name", "bound"), CONFLICTING)
def test_a_bound_that_conflicts_with_another_value_is_refused_by_name(name, bound):
    [field] = refusals(assumptions={name: at_bound(PARAMETERS[name], bound)})
    assert field.startswith(f"assumptions.{name}")
