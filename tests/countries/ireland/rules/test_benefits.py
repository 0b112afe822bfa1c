"""Worked by hand in euro a week, as the rates are published."""

import pytest

from tests.countries.ireland.families import NO_JOBSEEKERS, PART_TIME, assess

JOBSEEKERS, ONE_PARENT, SUPPLEMENT = "jobseekers_allowance", "one_parent_payment", "family_income_supplement"
NO_TAX = {"income_tax.rate_scale": 0, "prsi.rate": 0, "health_levy.rate": 0}


def weekly(programme, changes=None, earnings=0, other=0, **family):
    return assess(40, changes, earnings_1=earnings * 52, interest=other * 52, **family)[programme] / 52


@pytest.mark.parametrize(("adults", "children", "expected"), [(1, 0, 148.8), (2, 0, 247.5), (2, 3, 297.9)])
def test_jobseekers_allowance_rises_with_dependants(adults, children, expected):
    assert weekly(JOBSEEKERS, adults=adults, children=children) == pytest.approx(expected)


def test_jobseekers_earnings_are_disregarded_by_the_day():
    paid = [weekly(JOBSEEKERS, earnings=2 * 12.7 + step, hours_1=16) for step in (-1, 0, 1)]
    assert paid == pytest.approx([148.8, 148.8, 148.2])


def test_a_jobseeker_with_children_has_no_disregard():
    assert weekly(JOBSEEKERS, earnings=100, hours_1=16, adults=2, children=1) == pytest.approx(264.3 - 60)


def test_jobseekers_earnings_are_net_of_prsi_and_pension_contributions():
    """Of 320, 16 goes to the pension, and PRSI is 4% of 304 - 127."""
    paid = weekly(JOBSEEKERS, earnings=320, hours_1=24, adults=2, contribution_rate=0.05)
    assert paid == pytest.approx(247.5 - 0.6 * (304 - 7.08 - 3 * 12.7))


@pytest.mark.parametrize("adult", ["hours_1", "hours_2"])
def test_jobseekers_allowance_ends_above_three_days_of_work(adult):
    paid = [weekly(JOBSEEKERS, adults=2, **{adult: hours}) for hours in (23, 24, 25)]
    assert paid == pytest.approx([247.5, 247.5, 0])


@pytest.mark.parametrize("income", ["interest", "taxable_pension", "untaxed_pension"])
def test_other_income_reduces_jobseekers_allowance_in_full(income):
    paid = [assess(**{income: (148.8 + step) * 52})[JOBSEEKERS] / 52 for step in (-1, 0, 1)]
    assert paid == pytest.approx([1, 0, 0], abs=1e-9)


def test_a_lone_parent_takes_the_one_parent_payment_and_not_both():
    assert weekly(ONE_PARENT, children=2) == pytest.approx(187.4)
    assert weekly(JOBSEEKERS, children=2) == 0


def test_a_lone_parent_takes_jobseekers_allowance_if_it_is_worth_more():
    raised = {"jobseekers_allowance.personal_rate": 200}
    assert weekly(JOBSEEKERS, raised, children=2) == pytest.approx(233.6)
    assert weekly(ONE_PARENT, raised, children=2) == 0


@pytest.mark.parametrize("family", [{"adults": 2, "children": 2}, {"adults": 1, "children": 0}])
def test_only_lone_parents_get_the_one_parent_payment(family):
    assert weekly(ONE_PARENT, NO_JOBSEEKERS, earnings=100, **family) == 0


@pytest.mark.parametrize(
    ("threshold", "expected"), [(146.5, (168.1, 168.1, 167.6)), (293, (95.35, 94.85, 0))]
)
def test_one_parent_payment_around_a_threshold(threshold, expected):
    paid = [weekly(ONE_PARENT, earnings=threshold + step, children=1) for step in (-1, 0, 1)]
    assert paid == pytest.approx(expected)


def test_other_income_reduces_the_one_parent_payment_in_full():
    assert weekly(ONE_PARENT, other=50, children=1) == pytest.approx(118.1)


@pytest.mark.parametrize(("children", "monthly"), [(0, 0), (1, 141.6), (2, 283.2), (3, 460.5), (4, 637.8)])
@pytest.mark.parametrize("earnings", [0, 500_000])
def test_child_benefit_is_monthly_and_universal(children, monthly, earnings):
    assert assess(children=children, earnings_1=earnings)["child_benefit"] == pytest.approx(12 * monthly)


def test_the_supplement_is_on_income_after_tax_prsi_and_the_levy():
    """On 520 a week: tax of 4, PRSI of 15.72 and a levy of 10.40."""
    paid = weekly(SUPPLEMENT, earnings=520, adults=2, children=5)
    assert paid == pytest.approx(0.6 * (554 - (520 - 4 - 15.72 - 10.4)))


def test_the_supplement_counts_the_one_parent_payment_and_not_child_benefit():
    assert weekly(SUPPLEMENT, earnings=200, children=1) == pytest.approx(0.6 * (446 - 200 - 141.35))


@pytest.mark.parametrize(
    ("children", "limit"), list(enumerate([446, 472, 497, 522, 554, 580, 601, 623, 623], 1))
)
def test_the_supplement_pays_its_minimum_up_to_the_limit(children, limit):
    paid = [weekly(SUPPLEMENT, NO_TAX, limit + step, adults=2, children=children) for step in (-1, 0, 1)]
    assert paid == pytest.approx([20, 0, 0])


def test_the_supplement_needs_19_hours_between_the_adults():
    family = {"earnings": 280, "adults": 2, "children": 1, "hours_1": 10}
    paid = [weekly(SUPPLEMENT, NO_JOBSEEKERS, hours_2=hours, **family) for hours in (8, 9, 10)]
    assert paid == pytest.approx([0, 99.6, 99.6])


def test_the_supplement_needs_a_child():
    assert weekly(SUPPLEMENT, earnings=280, adults=2) == 0


def test_a_family_takes_the_better_of_the_supplement_and_jobseekers_allowance():
    """With one child the supplement is 60% of 446, and the allowance 264.30, less 60% of earnings."""
    family = {"earnings": 100, "hours_1": PART_TIME, "adults": 2, "children": 1}
    raised = {"jobseekers_allowance.personal_rate": 158.8}
    assert [weekly(name, **family) for name in (SUPPLEMENT, JOBSEEKERS)] == pytest.approx([207.6, 0])
    assert [weekly(name, raised, **family) for name in (SUPPLEMENT, JOBSEEKERS)] == pytest.approx([0, 214.3])
