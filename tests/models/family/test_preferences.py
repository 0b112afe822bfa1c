import numpy as np
import pytest
from numpy.testing import assert_allclose

from lifecourse.models.family.preferences import ces_curve
from tests.support.lives import economy, lives

AMOUNTS = np.geomspace(1, 1000, 30)


def test_utility_is_equation_2_up_to_a_constant_factor():
    curve = ces_curve(
        3.1, 0.55, 1.7, leisure=0.8, unit=0.04, scale=(1 + 1.7 ** (1 / 0.55)) ** (1 / (1 - 1 / 0.55))
    )
    power = 1 - 1 / 0.55
    index = ((0.04 * AMOUNTS) ** power + 1.7 ** (1 / 0.55) * 0.8**power) ** (1 / power)
    assert_allclose(curve.value(AMOUNTS), (index**-2.1 - 1) / -2.1)


@pytest.mark.parametrize("gap", [0, 1e-9, -1e-9])
def test_at_and_around_one_utility_is_log_cobb_douglas(gap):
    curve = ces_curve(1 + gap, 1 + gap, 3.0, leisure=0.8, unit=0.04, scale=1)
    assert_allclose(curve.value(AMOUNTS), 0.25 * np.log(0.04 * AMOUNTS) + 0.75 * np.log(0.8), atol=1e-7)
    assert_allclose(curve.marginal(AMOUNTS), 0.25 / AMOUNTS, rtol=1e-7)


@pytest.mark.parametrize("name", ["preferences.risk_aversion", "preferences.substitution"])
def test_whole_lives_agree_at_and_around_one(name):
    means = [
        [year["consumption"].mean() for year in lives(economy("ie-2005", {name: 1 + gap}), 300).values()]
        for gap in (0, 1e-9, -1e-9)
    ]
    assert_allclose(means[1:], [means[0]] * 2, rtol=1e-4)
