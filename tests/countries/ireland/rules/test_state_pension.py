import pytest

from tests.countries.ireland.families import assess


@pytest.mark.parametrize(
    ("changes", "start"),
    [
        ({}, 65),
        ({"state_pension.age": 68}, 68),
        ({"state_pension.age_shift": -2}, 63),
        ({"state_pension.age": 66, "state_pension.age_shift": 1}, 67),
    ],
)
def test_the_pension_replaces_jobseekers_allowance_at_the_pension_age(changes, start):
    years = [assess(age, changes) for age in (start - 1, start, start + 1)]
    assert [year["state_pension"] for year in years] == pytest.approx([0, 9360, 9360])
    assert [year["jobseekers_allowance"] for year in years] == pytest.approx([7737.6, 0, 0])


def test_a_fractional_age_pays_each_pro_rata():
    year = assess(65, {"state_pension.age": 65.25})
    assert year["state_pension"] == pytest.approx(0.75 * 9360)
    assert year["jobseekers_allowance"] == pytest.approx(0.25 * 7737.6)


def test_each_adult_is_paid_in_full_whatever_their_means():
    year = assess(70, {"state_pension.weekly_rate": 230}, adults=2, earnings_1=90_000, interest=50_000)
    assert year["state_pension"] == pytest.approx(2 * 11_960)


@pytest.mark.parametrize(
    ("changes", "years_of_growth"),
    [
        ({}, 55),
        ({"indexation.pensions_in_payment": 0}, 45),
        ({"indexation.state_pension": 0}, 10),
        ({"indexation.state_pension": 0, "indexation.horizon": 15}, 40),
        ({"indexation.benefits": 0, "indexation.tax_thresholds": 0}, 55),
    ],
)
def test_uprating_of_the_pension_at_75(changes, years_of_growth):
    paid = assess(75, {"wages.growth": 0.016} | changes)["state_pension"]
    assert paid == pytest.approx(9360 * 1.016**years_of_growth)
