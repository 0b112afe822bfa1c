import numpy as np
import pytest
from scipy import stats

from lifecourse.analysis.estimates import Estimate

RANDOM = np.random.default_rng(1)
FIRST, NOISE = RANDOM.normal(10, 3, 200), RANDOM.normal(1, 0.1, 200)
COUNTS = RANDOM.integers(5, 11, (3, 200)).astype(float)
AMOUNTS = COUNTS * RANDOM.normal(FIRST, 1, (3, 200))
ONES = np.ones(200)


def test_a_mean_has_the_textbook_error():
    mean = Estimate.ratio(FIRST, ONES)
    assert (mean.value, mean.standard_error) == pytest.approx((FIRST.mean(), stats.sem(FIRST)))


def test_a_difference_on_shared_draws_has_the_paired_error():
    change = Estimate.ratio(FIRST + NOISE, ONES) - Estimate.ratio(FIRST, ONES)
    assert (change.value, change.standard_error) == pytest.approx((NOISE.mean(), stats.sem(NOISE)))


def test_a_total_of_correlated_ratios_agrees_with_the_jackknife():
    weights = np.array([5.0, 2.0, 1.0])
    without = weights @ ((AMOUNTS.sum(1, keepdims=True) - AMOUNTS) / (COUNTS.sum(1, keepdims=True) - COUNTS))
    total = Estimate.ratio(AMOUNTS, COUNTS).total(weights)
    assert total.value == pytest.approx(weights @ (AMOUNTS.sum(1) / COUNTS.sum(1)))
    assert total.standard_error == pytest.approx(np.sqrt(199 * without.var()), rel=0.01)


def test_a_mean_over_nobody_is_finite():
    mean = Estimate.ratio(np.zeros(200), np.zeros(200))
    assert (mean.value, mean.standard_error) == (0, 0)
