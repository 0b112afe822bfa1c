"""Worked by hand."""

import pytest

from tests.countries.ireland.families import assess

HYBRID = {"pension_relief.method": "hybrid"}


def relief(age=40, changes=None, earnings=60_000, rate=0.05, **family):
    return assess(age, changes, earnings_1=earnings, contribution_rate=rate, **family)["pension_relief"]


@pytest.mark.parametrize(
    ("earnings", "expected"), [(10_000, 0), (25_000, 250), (30_000, 0.42 * 600 + 0.2 * 900), (60_000, 1260)]
)
def test_marginal_relief_is_at_the_rate_that_was_due(earnings, expected):
    assert relief(earnings=earnings) == pytest.approx(expected)


@pytest.mark.parametrize(("earnings", "expected"), [(25_000, 412.5), (60_000, 990)])
def test_hybrid_relief_is_at_one_rate(earnings, expected):
    assert relief(40, HYBRID, earnings) == pytest.approx(expected)


@pytest.mark.parametrize(("refundable", "expected"), [(False, 150), (True, 247.5)])
def test_hybrid_relief_exceeds_the_tax_due_only_if_refundable(refundable, expected):
    changes = HYBRID | {"pension_relief.hybrid_refundable": refundable}
    assert relief(40, changes, 15_000) == pytest.approx(expected)


@pytest.mark.parametrize("changes", [{}, HYBRID])
def test_income_tax_is_reported_before_relief(changes):
    year = assess(40, changes, earnings_1=60_000, contribution_rate=0.05)
    assert year["income_tax"] == pytest.approx(5880 + 12_852 - 2850)


def test_both_spouses_get_relief():
    assert relief(adults=2, earnings_2=30_000) == pytest.approx(0.42 * 4500)


@pytest.mark.parametrize(("age", "before", "after"), [(30, 0.15, 0.2), (40, 0.2, 0.25), (50, 0.25, 0.3)])
def test_the_limit_steps_up_with_age(age, before, after):
    given = [relief(age + step, earnings=100_000, rate=0.4) for step in (-1, 0, 1)]
    assert given == pytest.approx([42_000 * share for share in (before, after, after)])


def test_earnings_count_up_to_the_cap():
    given = [relief(earnings=254_000 + step, rate=0.4) for step in (-1, 0, 1)]
    assert given == pytest.approx([26_670 - 0.105, 26_670, 26_670], rel=1e-9)


@pytest.mark.parametrize(("covered", "charged"), [(True, 28_500), (False, 30_000)])
def test_relief_from_prsi_and_the_levy(covered, charged):
    changes = {"pension_relief.covers_prsi_and_levy": covered}
    year = assess(40, changes, earnings_1=30_000, contribution_rate=0.05)
    assert (year["prsi"], year["health_levy"]) == pytest.approx((0.04 * (charged - 6604), 0.02 * charged))
