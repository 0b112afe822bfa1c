"""The tables against the same sums done plainly, on the simulated households themselves."""

import numpy as np
import pandas as pd
import pytest

from lifecourse.analysis import recording, references
from tests.analysis.scenarios import QUICK, run
from tests.support.lives import economy, lives

REFORM = {"state_pension.age": 67, "prsi.rate": 0.05}
COLUMNS = ("adults", "children", "couple", "disposable_income", "employment", "earnings", "wealth", "prsi")


def frame(baseline, changes, columns):
    """A row for each household and age, with the adults that it stands for."""
    model = economy(baseline, changes)
    years, reporting = lives(model, 1000), model.reporting
    rows = pd.concat(
        pd.DataFrame({name: year.get(name, 0.0) for name in (*columns, "group", "adults")}).assign(
            age=age, population=people, survival=alive, level=level
        )
        for (age, year), people, alive, level in zip(
            years.items(), reporting.population, reporting.survival, reporting.deflator, strict=True
        )
    )
    rows = rows.query("group >= 0").reset_index(names="life")
    return rows.assign(households=rows.population / rows.groupby("age").adults.transform("sum"))


@pytest.fixture(scope="module")
def sides():
    def with_income(rows):
        needs = 0.5 + 0.5 * rows.adults + 0.3 * rows.children
        return rows.assign(
            income=rows.disposable_income / rows.level / needs, weight=rows.households * rows.adults
        )

    return [with_income(frame("ie-2005", changes, COLUMNS)) for changes in ({}, REFORM)]


@pytest.fixture(scope="module")
def result():
    return run(changes=REFORM)


def row(result, table, **keys):
    found = result.table(table)
    [(_, only)] = found[(found[list(keys)] == pd.Series(keys)).all(axis=1)].iterrows()
    return only


def test_the_mechanical_effect_is_the_new_rules_on_the_old_lives(result, sides):
    old = sides[0]
    prsi, pension = (
        row(result, "budget", programme=name, measure="mechanical") for name in ("prsi", "state_pension")
    )
    assert prsi.change == pytest.approx((old.prsi / old.level) @ old.households * (5 / 4 - 1), rel=1e-6)
    assert pension.change == pytest.approx(180 * 52 * old.query("65 <= age < 67").weight.sum(), rel=1e-6)
    assert row(result, "budget", programme="state_pension", measure="behavioural").change == 0


def test_australias_mechanical_effects_follow_from_its_baseline():
    changes = {"income_tax.rate_scale": 0.9, "age_pension.annual_rate": 0}
    budget = run(baseline="au-2010", changes=changes).table("budget").set_index(["programme", "measure"])
    for programme, share in (("income_tax", -0.1), ("age_pension", -1)):
        own = budget.loc[programme]
        assert own.change["mechanical"] == pytest.approx(share * own.baseline["total"], rel=1e-6)
    assert budget.change["income_tax", "behavioural"] > 0


def test_the_mechanical_effect_covers_tax_on_risky_returns():
    assumptions = {"risky_asset": {"enabled": True, "levels": 2}}
    found = run(assumptions=assumptions, changes={"health_levy.rate": 0})
    total, first = (
        row(found, "budget", programme="health_levy", measure=name) for name in ("total", "mechanical")
    )
    assert first.change == pytest.approx(-total.baseline, rel=1e-5)


def test_a_change_in_contributions_alone_is_all_behavioural():
    budget = run(changes={"private_pensions.membership": "compulsory"}).table("budget")
    assert not budget.query("measure == 'mechanical'").change.any()
    assert budget.query("measure == 'behavioural' and programme == 'pension_relief'").change.item() < 0


def test_a_taxable_share_is_a_rule_and_so_mechanical():
    found = run(changes={"private_pensions.taxable_share": 0.5})
    assert row(found, "budget", programme="income_tax", measure="mechanical").change < -1e6


def test_caseloads_count_households_and_their_adults(result, sides):
    for measure, weight in (("recipients", "households"), ("adults", "weight")):
        found = row(result, "caseloads", programme="prsi", measure=measure)
        assert [found.baseline, found.reform] == pytest.approx(
            [side.query("prsi >= 52")[weight].sum() for side in sides]
        )


def test_official_totals_stand_beside_the_models_only_for_their_year(result):
    found = result.table("official").query("figure == 'pension_spending'").set_index("measure").baseline
    assert found.to_dict() == pytest.approx(
        {"model": 452_000 * 180 * 52, "official": 3_862_819_000, "ratio": 452_000 * 180 * 52 / 3_862_819_000}
    )
    assert run(assumptions={"population.year": 2050}).table("official").empty


def test_a_present_value_discounts_one_cohorts_lives():
    """With no discounting, a stationary population's year is one cohort's life."""
    sections = {"baseline": "au-2010", "changes": {"age_pension.age": 67}}
    timing = run(**sections, assumptions={"costing.discount_rate": 0}).table("timing")
    split = timing.pivot(index="part", columns="measure", values="change")
    np.testing.assert_allclose(split.present_value, split.yearly)
    old = frame("au-2010", {}, ["age_pension"])
    expected = -(old.age_pension / 1.07 ** (old.age - 19)) @ old.households
    assert row(
        run(**sections), "timing", part="benefits_later", measure="present_value"
    ).baseline == pytest.approx(expected)


def test_an_irish_cohort_draws_its_pension_for_as_long_as_the_life_table_says():
    """The CSO's expectation of life at 65 was 16.6 years for men and 19.8 for women, of whom more get there.

    A year is paid whole, which adds half of one.
    """
    assumptions = {"costing.discount_rate": 0, "wages.growth": 0}
    found = row(run(assumptions=assumptions), "timing", part="benefits_later", measure="present_value")
    at_65 = economy("ie-2005").reporting.cohort[45]
    assert 0.85 < at_65 / (339_000 / 5) < 0.9
    assert -found.baseline / (180 * 52) / at_65 == pytest.approx(18.3 + 0.5, abs=0.1)


def test_a_mean_of_half_a_child_is_half_a_family_on_child_benefit():
    mixed = {"children.counting": "mixed"}
    rows = frame("ie-2005", mixed, ["children"])
    found = row(run(assumptions=mixed), "caseloads", programme="child_benefit", measure="recipients")
    assert found.baseline == pytest.approx(rows.children.clip(upper=1) @ rows.households)


def test_more_pension_saving_costs_relief_now_and_brings_tax_later():
    timing = run(changes={"private_pensions.membership": "compulsory"}).table("timing")
    split = timing.pivot(index="part", columns="measure", values="change")
    assert (split.loc["relief_now"] < 0).all()
    assert (split.loc["tax_later"] > 0).all()


def middle_tenth(order, weight):
    """The fifth decile's weights, by a full sort. One person at each end counts in part."""
    ends = weight.loc[order.sort_values(kind="stable").index].cumsum().sort_index() / weight.sum()
    return ends.clip(0.4, 0.5) - (ends - weight / weight.sum()).clip(0.4, 0.5)


def test_annual_deciles_are_fixed_at_the_baseline(result, sides):
    old, new = sides
    weight, keys = middle_tenth(old.income, old.weight), {"ranking": "annual_income", "group": "5"}
    found = row(result, "distribution", **keys, measure="disposable_income")
    assert [found.baseline, found.reform] == pytest.approx(
        [np.average(side.income, weights=weight) for side in sides], rel=1e-5
    )
    losing = np.average(new.income < 0.999 * old.income, weights=weight)
    assert row(result, "distribution", **keys, measure="share_losing").change == pytest.approx(
        losing, abs=1e-3
    )


def test_lifetime_deciles_rank_whole_lives(result, sides):
    means = [
        (side.income * side.weight).groupby(side.life).sum() / side.groupby("life").weight.sum()
        for side in sides
    ]
    weight = middle_tenth(means[0], sides[0].groupby("life").weight.sum())
    found = row(result, "distribution", ranking="lifetime_income", group="5", measure="disposable_income")
    assert [found.baseline, found.reform] == pytest.approx(
        [np.average(mean, weights=weight) for mean in means], rel=1e-6
    )


@pytest.mark.parametrize(
    ("ranking", "group", "members"),
    [
        ("age_band", "65_to_69", "65 <= age < 70"),
        ("age_band", "under_30", "age < 30"),
        ("family_type", "single_pensioner", "age >= 65 and couple == 0"),
        ("family_type", "couple_with_children", "age < 65 and couple == 1 and children >= 0.5"),
        ("all", "all", "age > 0"),
    ],
)
def test_a_groups_change_in_income(result, sides, ranking, group, members):
    old, new = (np.average(own.income, weights=own.weight) for own in (side.query(members) for side in sides))
    found = row(result, "distribution", ranking=ranking, group=group, measure="income_change")
    assert found.change == pytest.approx(new / old - 1, rel=1e-4)


def test_pensioners_are_those_of_the_baselines_pension_age(result, sides):
    line = 0.6 * np.quantile(sides[0].income, 0.5, weights=sides[0].weight, method="inverted_cdf")
    expected = [
        np.average(own.income < line, weights=own.weight)
        for own in (side.query("age >= 65") for side in sides)
    ]
    found = row(result, "inequality", group="pensioners", measure="poverty_rate")
    assert [found.baseline, found.reform] == pytest.approx(expected, rel=1e-5)


def stop_age(worked):
    """From the ages of work, 50 and over."""
    ages = set(worked)
    if not (early := ages & set(range(50, 55))):
        return np.nan
    return next(age for age in range(max(early), 200) if not ages & {age, age + 1, age + 2})


def test_retirement(result, sides):
    rates = [
        side.query("75 <= age <= 79").income.mean() / side.query("50 <= age <= 54").income.mean()
        for side in sides
    ]
    ages = [
        side.query("employment > 0 and age >= 50").groupby("life").age.agg(stop_age).mean() for side in sides
    ]
    for measure, expected in (("replacement_rate", rates), ("stop_work_age", ages)):
        found = row(result, "retirement", ranking="all", measure=measure)
        assert [found.baseline, found.reform] == pytest.approx(expected)


def test_a_sample_life_is_a_simulated_one(result, sides):
    found = result.table("lives").query("life == 3 and measure == 'earnings'")
    for column, side in zip(("baseline", "reform"), sides, strict=True):
        own = side.query("life == 2 and population > 0")
        np.testing.assert_allclose(found[column], own.earnings / own.level)


def test_beyond_the_limit_on_lives_the_totals_still_use_every_household(monkeypatch):
    sections = {"changes": REFORM, "settings": QUICK | {"households": 20_200}}
    whole = run(**sections)
    monkeypatch.setattr(recording, "MOST_LIVES", 15_000)
    monkeypatch.setattr(references, "_kept", type(references._kept)())
    part = run(**sections)
    for measure, is_same in (("total", True), ("mechanical", False)):
        ours, theirs = (row(each, "budget", programme="prsi", measure=measure) for each in (part, whole))
        assert (ours.change == theirs.change) == is_same
        assert ours.change == pytest.approx(theirs.change, abs=3 * ours.standard_error)
