import json

import pytest

from lifecourse.analysis.scenario import parse_scenario
from lifecourse.analysis.study import Study, resolve
from lifecourse.countries import all_baselines
from tests.analysis.scenarios import refusals, study

AGE, PENSION, AVERSION = "state_pension.age", "state_pension.weekly_rate", "preferences.risk_aversion"


def test_assumptions_apply_to_both_sides_and_changes_to_the_reform():
    baseline, reform = study(assumptions={AVERSION: 2, PENSION: 200}, changes={PENSION: 210}).policies(0)
    assert (baseline.number(AVERSION), baseline.number(PENSION)) == (2, 200)
    assert (reform.number(AVERSION), reform.number(PENSION)) == (2, 210)
    assert baseline.differences(reform) == {PENSION}


def test_the_last_axis_runs_fastest():
    grid = study(axes={PENSION: [170, 190], AGE: [65, 66, 67]})
    points = [tuple(grid.coordinates(cell).values()) for cell in range(grid.cell_count)]
    assert points == [(170, 65), (170, 66), (170, 67), (190, 65), (190, 66), (190, 67)]


@pytest.mark.parametrize("cell", [-1, 2])
def test_a_cell_outside_the_grid_is_not_taken_for_another(cell):
    with pytest.raises(IndexError):
        study(axes={AGE: [65, 66]}).policies(cell)


def test_only_an_axis_over_an_assumption_moves_the_baseline():
    baseline, reform = study(axes={AVERSION: [2, 4], AGE: [66, 67]}).policies(3)
    assert (baseline.number(AVERSION), baseline.number(AGE)) == (4, 65)
    assert (reform.number(AVERSION), reform.number(AGE)) == (4, 67)


def test_nested_and_dotted_names_agree():
    nested = study(changes={"pension_relief": {"method": "hybrid", "limit": {30: "25%"}}})
    assert nested == study(changes={"pension_relief.method": "hybrid", "pension_relief.limit.30": 0.25})
    assert nested.policies(0)[1].table("pension_relief.limit") == {20: 0.15, 30: 0.25, 40: 0.25, 50: 0.3}


@pytest.mark.parametrize(
    ("sections", "field", "cause"),
    [
        ({"changes": {"state_pension.aeg": 66}}, "changes.state_pension.aeg", f"Did you mean {AGE}"),
        ({"changes": {"prsi": {"rate": 5}}}, "changes.prsi.rate", "did you mean 5%?"),
        ({"changes": {AGE: None}}, f"changes.{AGE}", "a plain number in years"),
        ({"changes": {AGE: 66, "state_pension": {"age": 67}}}, f"changes.{AGE}", "repeated"),
        ({"changes": {AVERSION: 2}}, f"changes.{AVERSION}", "Put it under assumptions"),
        ({"assumptions": {AVERSION: 9}}, f"assumptions.{AVERSION}", "between 0.5 and 8"),
        ({"changes": {AGE: 66}, "axes": {AGE: [67]}}, f"axes.{AGE}", "both an axis and a fixed value"),
        ({"assumptions": {AVERSION: 2}, "axes": {AVERSION: [3]}}, f"axes.{AVERSION}", "both an axis"),
        ({"changes": {"state_pension.age_shift": 5}, "axes": {AGE: [70, 71]}}, f"axes.{AGE}", "not 76"),
        (
            {"changes": {"income_tax.higher_rate": "90%", "health_levy.rate": "6%"}},
            "changes.income_tax.higher_rate",
            "below 100%",
        ),
        (
            {"assumptions": {"pension_market.chances_low_wage.1": 0.5}},
            "assumptions.pension_market.chances_low_wage.1",
            "add up to 100%, not 60%",
        ),
    ],
)
def test_a_fault_names_its_field(sections, field, cause):
    assert cause in refusals(**sections)[field]


def test_faults_in_several_sections_are_reported_together():
    found = refusals(assumptions={AVERSION: 0}, changes={PENSION: -1}, axes={AGE: []})
    assert list(found) == [f"assumptions.{AVERSION}", f"changes.{PENSION}", f"axes.{AGE}"]


@pytest.mark.parametrize(
    "sections", [{"assumptions": {"population.year": 2050}}, {"axes": {"population.year": [2050]}}]
)
def test_the_labels_name_the_population_that_is_used(sections):
    labels = study(**sections).labels
    assert labels.population_year == 2050
    assert "2050 population" in labels.population


def test_a_grid_over_populations_claims_no_one_year():
    labels = study(axes={"population.year": [2025, 2050]}).labels
    assert labels.population_year is None
    assert [f"{year} population" in labels.population for year in (2005, 2025, 2050)] == [False, True, True]


def test_a_study_survives_json_with_its_values_and_types():
    original = study(
        name='Age 67, "high" €',
        assumptions={"population.year": 2050, "partnerships.logit_age_cubed": -7.5e-5, "work.last_age": 70},
        changes={
            "income_tax.standard_rate": "5.25%",
            "prsi.end_age": 67,
            "pension_relief.limit.30": 1,
            "pension_relief.hybrid_refundable": True,
            "income_tax.rate_scale": 1,
        },
        axes={
            PENSION: [0.1 + 0.2, 170],
            "health_levy.end_age": [70],
            "private_pensions.membership": ["compulsory"],
        },
    )
    copy = original
    for _ in range(3):
        copy = Study.model_validate(
            json.loads(Study.model_validate_json(copy.model_dump_json()).model_dump_json())
        )
    assert repr(copy) == repr(original)
    assert repr(copy.policies(0)[1].by_name) == repr(original.policies(0)[1].by_name)


@pytest.mark.parametrize(
    "example",
    [example for baseline in all_baselines().values() for example in baseline.about.examples],
    ids=lambda example: example.scenario["name"],
)
def test_every_example_states_a_reform(example):
    resolved = resolve(parse_scenario(example.scenario))
    unchanged = [
        old for old, new in map(resolved.policies, range(resolved.cell_count)) if not old.differences(new)
    ]
    assert len(unchanged) <= (resolved.cell_count > 1)  # A grid may hold the baseline.
