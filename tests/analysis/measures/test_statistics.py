"""Gini, deciles, poverty and gains, against sums done by hand and against their definitions."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lifecourse.analysis.estimates import Estimate
from lifecourse.analysis.measures.distribution import group_sums, income_rows
from lifecourse.analysis.measures.grouping import Grouping
from lifecourse.analysis.measures.inequality import Incomes, gini, inequality, median, poverty
from lifecourse.analysis.measures.sample import Sample


def sample(values, weights=None):
    values = np.atleast_2d(np.array(values, np.float32))
    weights = np.ones_like(values) if weights is None else np.atleast_2d(np.array(weights, np.float32))
    return Sample(values, weights, np.array([0, 1, values.shape[1]]))


def by_group(incomes, count):
    """Each group's weight and mean."""
    weight, total = group_sums(incomes, incomes, Grouping.by_rank(incomes, count)).sum(axis=-1).T[:2]
    return weight.tolist(), (total / weight).tolist()


@pytest.mark.parametrize(
    ("values", "weights", "expected"),
    [
        ([1, 2, 3, 4], None, 20 / (2 * 4 * 10)),  # The gaps of all ordered pairs, over twice count times sum.
        ([7, 7, 7], None, 0),
        ([0, 0, 0, 8], None, 3 / 4),
        ([10, 20], [3, 1], 60 / (2 * 4 * 50)),
        ([10, 20, 10, 10], None, 60 / (2 * 4 * 50)),
        ([10, 1e6, 20], [3, 0, 1], 60 / (2 * 4 * 50)),
        ([-10, 0, 30], None, 160 / (2 * 3 * 20)),  # Above 1, as it can be with a negative income.
    ],
)
def test_gini(values, weights, expected):
    assert gini(sample(values, weights)).value == pytest.approx(expected, abs=1e-12)


def test_gini_is_undefined_without_a_positive_mean():
    assert gini(sample([-5, 5])) is None


def test_deciles_of_twenty_people_are_pairs():
    weights, means = by_group(sample(np.random.default_rng(1).permutation(20) - 4), 10)
    assert weights == pytest.approx([2] * 10)
    assert means == pytest.approx(np.arange(-3.5, 15, 2))


def test_a_heavy_or_tied_value_is_shared_between_groups():
    """Quarters of 8: (-40, 10), (10, 10), (10, 10) and (10, 90)."""
    weights, means = by_group(sample([10, -40, 90, 10, 555], [4, 1, 1, 2, 0]), 4)
    assert weights == pytest.approx([2] * 4)
    assert means == pytest.approx([-15, 10, 10, 50])


def test_equal_incomes_still_make_ten_groups():
    assert by_group(sample([5, 5, 5]), 10) == (pytest.approx([0.3] * 10), pytest.approx([5] * 10))


def test_poverty_counts_those_strictly_below_the_line():
    """The median is 100. Of a weight of 10, 1 is 90 short of 60 and 2 are 30 short."""
    incomes = sample([-30, 30, 60, 100, 400], [1, 2, 1, 3, 3])
    line = median(incomes).scaled(0.6)
    rate, gap = poverty(incomes, line)
    assert [line.value, rate.value, gap.value] == pytest.approx([60, 0.3, (90 + 2 * 30) / 60 / 10])


def test_doubling_every_income_cuts_poverty_only_against_the_fixed_line():
    """The second row is the pensioners. The lines are 60 and 120."""
    old = np.array([[100, 100, 200, 300], [20, 50, 100, 100]])
    rows = inequality(Incomes(sample(old), 1), Incomes(sample(2 * old), 1))
    found = {(row["group"], row["measure"]): (row["baseline"], row["reform"]) for row in rows}
    assert found["all", "poverty_line"] == pytest.approx((60, 120))
    assert found["all", "poverty_rate"] == pytest.approx((2 / 8, 1 / 8))
    assert found["pensioners", "poverty_rate"] == pytest.approx((2 / 4, 1 / 4))
    assert found["pensioners", "poverty_rate_floating"] == pytest.approx((2 / 4, 2 / 4))
    assert found["pensioners", "poverty_gap"] == pytest.approx((50 / 60 / 4, 20 / 60 / 4))
    assert found["pensioners", "poverty_gap_floating"] == pytest.approx((50 / 60 / 4, 50 / 60 / 4))


def test_poverty_has_no_rows_when_most_have_nothing():
    incomes = Incomes(sample([0, 0, 9]), 1)
    assert [row["measure"] for row in inequality(incomes, incomes)] == ["gini", "poverty_line"]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (-100, -50, [0.5, 1, 0]),
        (-50, -100, [-1, 0, 1]),
        (200, 100, [-0.5, 0, 1]),
        (8192, 8200, [8 / 8192, 0, 0]),
    ],
)
def test_a_rise_is_a_gain_whatever_the_sign_of_income(old, new, expected):
    everyone = Grouping.whole(np.zeros((1, 2)), 1)
    [sums] = group_sums(sample([old, old]), sample([new, new]), everyone)
    found = {row["measure"]: row["change"] for row in income_rows(sums)}
    assert [found[name] for name in ("income_change", "share_gaining", "share_losing")] == pytest.approx(
        expected
    )


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(st.lists(st.tuples(st.integers(-50, 400), st.integers(0, 4)), min_size=2, max_size=30))
def test_weights_act_as_repeated_people(people):
    values, weights = np.array([*people, (450, 1)]).T
    incomes, repeated = sample(values, weights), np.sort(values.repeat(weights))
    assert incomes.quantile(0.5) == np.quantile(repeated, 0.5, method="inverted_cdf")
    assert by_group(incomes, 10)[1] == pytest.approx(
        repeated.repeat(10).reshape(10, -1).mean(axis=1), abs=1e-6
    )
    rate, gap = poverty(incomes, Estimate(np.array(90.0), np.zeros(2)))
    assert [rate.value, gap.value] == pytest.approx(
        [(repeated < 90).mean(), (1 - repeated / 90).clip(0).mean()]
    )
    if repeated.sum() > 0:
        gaps = np.abs(repeated[:, None] - repeated).mean()
        assert gini(incomes).value == pytest.approx(gaps / 2 / repeated.mean(), abs=1e-9)


def test_a_large_sample_matches_a_full_sort():
    values = np.random.default_rng(1).lognormal(10, 0.7, 200_000).astype(np.float32)
    ordered = np.sort(values).astype(float)
    ranks = (np.arange(len(values)) + 0.5) / len(values)
    assert gini(sample(values)).value == pytest.approx((2 * ranks - 1) @ ordered / ordered.sum(), abs=1e-6)
    assert sample(values).quantile(0.3) == ordered[59_999]
