"""Each expected amount is worked from the figures in the law, or in the Australian paper."""

import numpy as np
import pytest

from lifecourse.countries import all_baselines, find_baseline
from lifecourse.models.family.rules import Family
from tests.calculator.examples import calculated, paid, warned

PENSION = 180 * 52
COUPLE_ALLOWANCE = (148.8 + 98.7) * 52
SHARP = {"assumptions": {"age_pension.smoothing": 0}}

IRISH = {
    "a single earner": (
        {"earnings_1": 40_000, "hours_1": 39},
        {
            "income_tax": 0.2 * 29_400 + 0.42 * 10_600 - 1_580 - 1_270,
            "prsi": 0.04 * (40_000 - 127 * 52),
            "health_levy": 800,
            "disposable_income": 40_000 - 7_482 - 1_335.84 - 800,
        },
    ),
    "a contribution, which leaves disposable income": (
        {"earnings_1": 40_000, "contribution_rate": "5%"},
        {
            "income_tax": 7_482,
            "pension_relief": 0.42 * 2_000,
            "prsi": 0.04 * (38_000 - 127 * 52),
            "health_levy": 760,
            "disposable_income": 38_000 - 7_482 + 840 - 1_255.84 - 760,
        },
    ),
    "three children and no work": (
        {"adults": 2, "child_ages": "8;5;0"},
        {
            "jobseekers_allowance": COUPLE_ALLOWANCE + 3 * 16.8 * 52,
            "child_benefit": (2 * 141.6 + 177.3) * 12,
            "disposable_income": 15_490.8 + 5_526,
        },
    ),
    "the year before the pension age": (
        {"age": 64},
        {"jobseekers_allowance": 7_737.6, "disposable_income": 7_737.6},
    ),
    "the pension age": ({"age": 65}, {"state_pension": PENSION, "disposable_income": PENSION}),
    "the oldest age": ({"age": 120}, {"state_pension": PENSION, "disposable_income": PENSION}),
    "no entitlement": ({"age": 70, "state_pension_1": 0}, {}),
    "a pension before the pension age is means": (
        {"age": 60, "state_pension_1": 5_000},
        {"jobseekers_allowance": 2_737.6, "state_pension": 5_000, "disposable_income": 7_737.6},
    ),
    "a pensioner's younger partner claims": (
        {"adults": 2, "age": 70, "age_2": 60},
        {
            "jobseekers_allowance": COUPLE_ALLOWANCE - PENSION,
            "state_pension": PENSION,
            "disposable_income": COUPLE_ALLOWANCE,
        },
    ),
    "one age credit, and charges on the younger earner alone": (
        {"adults": 2, "age": 71, "age_2": 60, "earnings_1": 30_000, "earnings_2": 30_000},
        {
            "income_tax": 0.2 * 58_800 + 0.42 * (69_360 - 58_800) - 3_160 - 2 * 1_270 - 205,
            "prsi": 0.04 * (30_000 - 127 * 52),
            "health_levy": 600,
            "state_pension": PENSION,
            "disposable_income": 69_360 - 10_290.2 - 935.84 - 600,
        },
    ),
    "each private pension is its owner's": (
        {"adults": 2, "age": 67, "private_pension_1": 20_000, "private_pension_2": 21_000},
        {
            "income_tax": 0.2 * 58_800 + 0.42 * (59_720 - 58_800) - 3_160 - 2 * 1_270 - 2 * 205,
            "health_levy": 0.02 * 21_000,
            "state_pension": 2 * PENSION,
            "disposable_income": 59_720 - 6_036.4 - 420,
        },
    ),
    "interest is split, so neither reaches the levy": (
        {"adults": 2, "interest": 30_000},
        {"income_tax": 0.2 * 30_000 - 3_160, "disposable_income": 27_160},
    ),
}


@pytest.mark.parametrize(("family", "expected"), IRISH.values(), ids=IRISH)
def test_irish_examples(family, expected):
    assert paid(family) == pytest.approx(expected)


def test_a_fraction_of_a_year_without_the_second_pension_is_made_up():
    amounts = paid({"adults": 2, "age": 70, "age_2": 65}, scenario={"changes": {"state_pension.age": 65.25}})
    assert amounts["state_pension"] == pytest.approx(1.75 * PENSION)
    assert amounts["jobseekers_allowance"] == pytest.approx(0.25 * (COUPLE_ALLOWANCE - PENSION))


@pytest.mark.parametrize(
    ("family", "tax", "pension"),
    [
        ({"earnings_1": 80_000}, 0.29907 * (73_176.6 - 17_391.8) + 0.3793 * (80_000 - 73_176.6), 0),
        ({"age": 64}, 0, 0),
        ({"age": 65}, 0, 12_606.65),
        ({"age": 70, "savings": 317_082.6}, 0, 12_606.65 - 998),
        ({"age": 70, "savings": 317_082.6, "earnings_1": 10_000}, 0, 12_606.65 - 2_774.9),
        ({"age": 70, "state_pension_1": 3_000, "interest": 500}, 0, 3_000),
        ({"adults": 2, "age": 70, "age_2": 60, "earnings_2": 27_391.8}, 2_990.7, 12_606.65),
    ],
)
def test_australian_examples(family, tax, pension):
    row = calculated(family, baseline="au-2010", scenario=SHARP).iloc[0]
    private = sum(family.get(name, 0) for name in ("earnings_1", "earnings_2", "interest"))
    expected = [tax, pension, private - tax + pension]
    assert [row.income_tax, row.age_pension, row.disposable_income] == pytest.approx(expected)


def random_couples(count):
    draw = np.random.default_rng(1)
    money = ("earnings", "private_pension")
    return [
        {"adults": 2, "age": int(draw.integers(55, 75)), "age_2": int(draw.integers(55, 75))}
        | {
            f"{name}_{adult}": draw.choice([0, draw.exponential(15_000)])
            for name in money
            for adult in (1, 2)
        }
        | {
            "hours_1": draw.choice([10, 39]),
            "hours_2": draw.choice([10, 39]),
            "interest": draw.exponential(900),
        }
        | {"child_ages": [3] * draw.integers(3), "contribution_rate": 0.32}
        for _ in range(count)
    ]


@pytest.mark.parametrize("baseline", all_baselines())
def test_the_order_of_a_couple_does_not_matter(baseline):
    couples = random_couples(300)
    other = {"age": "age_2", "age_2": "age"} | {
        f"{name}_{adult}": f"{name}_{3 - adult}"
        for name in ("earnings", "hours", "private_pension")
        for adult in (1, 2)
    }
    swapped = [{other.get(name, name): value for name, value in each.items()} for each in couples]
    first, second = (calculated(*each, baseline=baseline).drop(columns="id") for each in (couples, swapped))
    assert first.to_numpy() == pytest.approx(second.to_numpy(), abs=1e-5)


def test_amounts_are_the_models_less_its_growth_in_earnings():
    ireland = find_baseline("ie-2005")
    rules = ireland.rules(ireland.registry.values())
    couples = [each | {"age_2": None, "private_pension_2": 0} for each in random_couples(100)]
    frame = calculated(*couples)[[programme.name for programme in rules.programmes]]
    for each, row in zip(couples, frame.to_numpy(), strict=True):
        level = 1.016 ** (each["age"] - 20)
        family = Family(
            adults=2,
            children=len(each["child_ages"]),
            interest_share_2=0.5,
            taxable_pension=level * each["private_pension_1"],
            **{name: each[name] for name in ("hours_1", "hours_2", "contribution_rate")},
            **{name: level * each[name] for name in ("earnings_1", "earnings_2", "interest")},
        )
        assert row == pytest.approx(rules.by_programme(each["age"], family)[:, 0] / level, abs=1e-5)


def test_a_reform_has_the_plain_columns_with_the_baseline_beside_them():
    row = calculated({"age": 70}, scenario={"changes": {"state_pension.weekly_rate": 190}}).iloc[0]
    assert [row.state_pension, row.state_pension_baseline, row.state_pension_change] == [9_880, PENSION, 520]
    assert row.disposable_income_change == 520


@pytest.mark.parametrize("baseline", all_baselines())
def test_an_empty_reform_changes_nothing(baseline):
    frame = calculated(*random_couples(20), baseline=baseline, scenario={}, table="budget_constraint")
    assert "marginal_tax_rate_change" in frame
    assert not frame.filter(like="_change").fillna(0).to_numpy().any()


@pytest.mark.parametrize(
    ("baseline", "tax"), [("ie-2005", 7_482), ("au-2010", 0.29907 * (40_000 - 17_391.8))]
)
def test_a_timed_change_applies_at_its_ages(baseline, tax):
    scenario = {"timed_changes": [{"set": {"income_tax.rate_scale": 0}, "from_age": 60, "until_age": 60}]}
    families = [{"age": age, "earnings_1": 40_000} for age in (59, 60, 61)]
    frame = calculated(*families, baseline=baseline, scenario=scenario)
    assert frame.income_tax.tolist() == pytest.approx([tax, 0, tax])


def test_a_change_that_acts_only_over_time_is_named():
    frame = calculated({"age": 70}, scenario={"changes": {"indexation.state_pension": 0, "prsi.rate": 0}})
    assert frame.state_pension[0] == PENSION
    assert "here: indexation.state_pension. " in warned(frame)["no_effect"]


def test_the_untaxed_share_of_a_pension_is_still_means():
    scenario = {"changes": {"private_pensions.taxable_share": 0}}
    row = calculated({"adults": 2, "private_pension_2": 40_000}, scenario=scenario).iloc[0]
    assert (row.income_tax, row.jobseekers_allowance, row.disposable_income) == (0, 0, 40_000)
