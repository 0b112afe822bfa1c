"""Worked by hand from the 2005 rates, bands and credits."""

import pytest

from tests.countries.ireland.families import assess

PENSION = 180 * 52
SINGLE, LONE_PARENT = {}, {"children": 1}
COUPLE, PARENTS = {"adults": 2}, {"adults": 2, "children": 2}


def tax(age=40, changes=None, **family):
    return assess(age, changes, **family)["income_tax"]


@pytest.mark.parametrize(
    ("family", "threshold", "expected"),
    [
        # Credits of 1,580 + 1,270 cover the tax on 14,250.
        pytest.param(SINGLE, 14_250, (0, 0, 0.2), id="single, credits"),
        pytest.param(SINGLE, 29_400, (3029.8, 3030, 3030.42), id="single, band"),
        pytest.param(LONE_PARENT, 22_150, (0, 0, 0.2), id="lone parent, credits"),
        pytest.param(LONE_PARENT, 33_400, (2249.8, 2250, 2250.42), id="lone parent, band"),
        pytest.param(COUPLE, 22_150, (0, 0, 0.2), id="couple, credits"),
        pytest.param(COUPLE, 38_400, (3249.8, 3250, 3250.42), id="couple, band"),
        pytest.param(PARENTS, 26_000, (0, 0, 0.2), id="home carer, credits"),
    ],
)
def test_one_earner_around_a_threshold(family, threshold, expected):
    assert [tax(earnings_1=threshold + step, **family) for step in (-1, 0, 1)] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("family", "first", "threshold", "expected"),
    [
        # At 20,400 the band is 58,800: 11,760 + 42% of 21,600 - 5,700.
        pytest.param(COUPLE, 60_000, 20_400, (15_131.8, 15_132, 15_132.42), id="widest band"),
        # The second employee credit is used up at 6,350: 20% of 36,350 - 5,700.
        pytest.param(COUPLE, 30_000, 6_350, (1570, 1570, 1570.2), id="second employee credit"),
        # The second earner's own tax is covered by their credit: 6,000 - 3,160 - 1,270 - 770.
        pytest.param(PARENTS, 30_000, 5_080, (800, 800, 800.5), id="home carer's limit"),
        pytest.param(PARENTS, 30_000, 6_620, (1623.3, 1624, 1624.2), id="home carer credit gone"),
    ],
)
def test_second_earner_around_a_threshold(family, first, threshold, expected):
    taxes = [tax(earnings_1=first, earnings_2=threshold + step, **family) for step in (-1, 0, 1)]
    assert taxes == pytest.approx(expected)


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        (60_000, 0, 7680 + 9072 - 4430),
        (50_000, 10_000, 9680 + 4872 - 5700),
        (10_000, 50_000, 9680 + 4872 - 5700),
        (30_000, 30_000, 11_760 + 504 - 5700),
    ],
)
def test_the_split_between_spouses_sets_the_band(first, second, expected):
    assert tax(earnings_1=first, earnings_2=second, **COUPLE) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("second", "expected"),
    [(2_000, 7680 + 9912 - 3160 - 1270 - 400 - 770), (5_000, 8680 + 9072 - 3160 - 1270 - 1000)],
)
def test_parents_take_the_better_of_the_carer_credit_and_the_wider_band(second, expected):
    assert tax(earnings_1=60_000, earnings_2=second, **PARENTS) == pytest.approx(expected)


def test_interest_earns_no_employee_credit():
    assert tax(interest=20_000) == pytest.approx(4000 - 1580)


def test_interest_in_the_second_name_widens_the_band():
    family = {"earnings_1": 50_000, "interest": 10_000, "interest_share_2": 0.5, **COUPLE}
    assert tax(**family) == pytest.approx(8680 + 6972 - 4430)


@pytest.mark.parametrize(("adults", "limit"), [(1, 16_500), (2, 33_000)])
def test_the_age_exemption_gives_way_to_marginal_relief(adults, limit):
    private = limit - adults * PENSION
    taxes = [tax(70, adults=adults, taxable_pension=private + step) for step in (-1, 0, 1)]
    assert taxes == pytest.approx([0, 0, 0.4])


def test_the_age_exemption_starts_at_65():
    taxes = [tax(age, {"state_pension.weekly_rate": 0}, earnings_1=16_500) for age in (64, 65, 66)]
    assert taxes == pytest.approx([450, 0, 0])


def test_a_pensioner_takes_the_credits_once_they_are_worth_more():
    assert tax(70, taxable_pension=25_000 - PENSION) == pytest.approx(5000 - 2850 - 205)
    assert tax(70, taxable_pension=45_000 - 2 * PENSION, **COUPLE) == pytest.approx(9000 - 5700 - 410)


def test_marginal_relief_ends_at_twice_the_exemption_limit():
    generous = {"income_tax.marginal_relief_rate": 0.1}
    taxes = [tax(70, generous, taxable_pension=33_000 - PENSION + step) for step in (-1, 0, 1)]
    assert taxes == pytest.approx([1649.9, 1650, 5880 + 1512.42 - 3055])


@pytest.mark.parametrize(("rate", "expected"), [(0.42, 74_477), (0.48, 84_713)])
def test_a_large_pension_pays_the_higher_rate(rate, expected):
    """5,880 in the band, the higher rate on 170,600, and credits of 3,055."""
    changes = {"income_tax.higher_rate": rate}
    assert tax(70, changes, taxable_pension=200_000 - PENSION) == pytest.approx(expected)


def test_the_untaxed_part_of_an_annuity_is_free():
    assert tax(70, untaxed_pension=100_000) == 0


def test_the_scale_multiplies_every_rate_and_no_credit():
    scaled = {"income_tax.rate_scale": 1.05}
    assert tax(40, scaled, earnings_1=50_000) == pytest.approx(0.21 * 29_400 + 0.441 * 20_600 - 2850)
    assert tax(70, scaled, taxable_pension=16_600 - PENSION) == pytest.approx(42)
    assert tax(40, {"income_tax.rate_scale": 0}, earnings_1=50_000) == 0
