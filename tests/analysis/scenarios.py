"""Small scenarios on ie-2005."""

import pytest

import lifecourse
from lifecourse import InputError
from lifecourse.analysis.scenario import load_scenario
from lifecourse.analysis.study import resolve
from lifecourse.countries import find_baseline

BASELINE = find_baseline("ie-2005")
PARAMETERS = {parameter.name: parameter for parameter in BASELINE.registry}
QUICK = {"accuracy": "draft", "households": 1000}


def scenario(**sections):
    return {"name": "Test", "baseline": "ie-2005", "settings": QUICK, **sections}


def study(**sections):
    return resolve(load_scenario(scenario(**sections)))


def refusals(**sections):
    """The message for each field that is refused."""
    with pytest.raises(InputError) as caught:
        study(**sections)
    return {problem.field: problem.message for problem in caught.value.problems}


def run(**sections):
    return lifecourse.run(scenario(**sections), threads=1)
