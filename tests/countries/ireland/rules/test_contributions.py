"""Worked by hand. Weekly limits count 52 times."""

import pytest

from tests.countries.ireland.families import PART_TIME, assess


@pytest.mark.parametrize(
    ("programme", "threshold", "expected"),
    [
        pytest.param("prsi", 287 * 52, (0, 0, 0.04 * (14_925 - 6604)), id="PRSI starts"),
        # Past the ceiling, the allowance is lost for the weeks in which nothing is charged.
        pytest.param("prsi", 44_180, (1503, 1503.04, 1767.2 - 264.16 * 44_180 / 44_181), id="PRSI ceiling"),
        pytest.param("health_levy", 400 * 52, (0, 0, 416.02), id="levy starts"),
    ],
)
def test_around_a_threshold(programme, threshold, expected):
    due = [assess(earnings_1=threshold + step)[programme] for step in (-1, 0, 1)]
    assert due == pytest.approx(expected, rel=1e-9)


def test_twice_the_ceiling_is_charged_for_half_the_year():
    due = assess(earnings_1=88_360)
    assert due["prsi"] == pytest.approx(0.04 * (44_180 - 26 * 127))
    assert due["health_levy"] == pytest.approx(1767.2)


def test_the_prsi_allowance_leaves_nothing_to_charge_below_it():
    due = [assess(40, {"prsi.exempt_up_to": 0}, earnings_1=127 * 52 + step)["prsi"] for step in (-1, 0, 1)]
    assert due == pytest.approx([0, 0, 0.04])


@pytest.mark.parametrize(("programme", "end", "amount"), [("prsi", 66, 935.84), ("health_levy", 70, 600)])
def test_a_charge_ends_at_its_age(programme, end, amount):
    due = [assess(age, earnings_1=30_000)[programme] for age in (end - 1, end, end + 1)]
    assert due == pytest.approx([amount, 0, 0])


def test_spouses_are_charged_separately():
    due = assess(adults=2, earnings_1=30_000, earnings_2=16_000)
    assert due["prsi"] == pytest.approx(935.84 + 375.84)
    assert due["health_levy"] == pytest.approx(600)


def test_the_levy_is_on_private_income_and_prsi_on_earnings_alone():
    due = assess(65, taxable_pension=15_000, untaxed_pension=5_000, interest=10_000)
    assert (due["prsi"], due["health_levy"]) == pytest.approx((0, 500))


def test_interest_is_levied_on_the_spouse_who_holds_it():
    due = assess(adults=2, earnings_1=18_000, earnings_2=10_000, interest=8_000, interest_share_2=0.25)
    assert due["health_levy"] == pytest.approx(0.02 * 24_000)


def test_the_levy_is_waived_only_while_the_one_parent_payment_is_drawn():
    family = {"children": 1, "earnings_1": 10_400, "hours_1": PART_TIME}
    from_first_euro = {"health_levy.exempt_up_to": 0}
    drawing = assess(40, from_first_euro, **family)
    seeking = assess(40, from_first_euro | {"jobseekers_allowance.personal_rate": 600}, **family)
    half_year = assess(55, from_first_euro | {"state_pension.age": 55.5}, **family)
    assert drawing["one_parent_payment"] > 0 == seeking["one_parent_payment"]
    assert [each["health_levy"] for each in (drawing, seeking, half_year)] == pytest.approx([0, 208, 104])
