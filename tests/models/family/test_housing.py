"""Pensioners' housing costs."""

import numpy as np
from numpy.testing import assert_allclose

from tests.models.family.households import NO_TAX_OR_PENSION, irish_lives, mean, retirees

COSTS = {"housing.costs_single": 50, "housing.costs_couple": 70}


def test_costs_go_by_household_type_and_index_and_lower_consumption(plain):
    life = irish_lives(COSTS | {"housing.indexation": 0.5})
    for age, now in life.items():
        expected = (age >= 65) * 52 * np.where(now["couple"], 70, 50) * 1.008 ** (age - 20)
        assert_allclose(now.get("housing_costs", 0), expected)
    assert mean(life, "consumption", range(65, 90)) < mean(plain, "consumption", range(65, 90))
    assert mean(life, "wealth", [64]) > mean(plain, "wealth", [64])


def test_a_household_pays_no_more_than_it_has():
    last = retirees(COSTS | NO_TAX_OR_PENSION | {"housing.indexation": 0}, 120, [0, 1000, 10_000])[120]
    assert_allclose(last["consumption"], [0, 0, 10_410 - 2600], atol=0.01)
