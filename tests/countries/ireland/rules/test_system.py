"""What must hold for any family."""

import numpy as np
import pytest

from lifecourse.models.family.rules import Family
from tests.analysis.sweeps import APPLIES_WHEN, nudged
from tests.countries.ireland.families import BASELINE, irish_rules

AGES = (25, 35, 45, 55, 63, 64, 65, 69, 80)
GROUPS = {programme.name for programme in irish_rules().programmes}
RULE_PARAMETERS = [parameter for parameter in BASELINE.registry if parameter.name.split(".")[0] in GROUPS]


def random_families(count=4000):
    random = np.random.default_rng(2005)

    def amounts(share):
        return (random.random(count) < share) * np.exp(random.normal(9.5, 1.3, count))

    couple = random.integers(0, 2, count)
    first, second = amounts(0.8), amounts(0.6) * couple
    return Family(
        adults=1.0 + couple,
        children=random.integers(0, 10, count) * (random.random(count) < 0.6),
        hours_1=(first > 0) * random.integers(8, 41, count),
        hours_2=(second > 0) * random.integers(8, 41, count),
        earnings_1=first,
        earnings_2=second,
        contribution_rate=random.choice([0, 0.03, 0.07, 0.4], count),
        interest=amounts(0.3) / 5,
        interest_share_2=0.5 * couple,
        taxable_pension=amounts(0.2),
        untaxed_pension=amounts(0.1),
    )


FAMILIES = random_families()
MONEY = ("earnings_1", "earnings_2", "interest", "taxable_pension", "untaxed_pension")


def amounts_under(changes):
    rules = irish_rules(changes)
    return np.array([rules.by_programme(age, FAMILIES) for age in AGES])


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"pension_relief.method": "hybrid", "pension_relief.hybrid_refundable": True},
        {"state_pension.age": 64.5, "health_levy.exempt_up_to": 0},
    ],
)
def test_households_face_the_amounts_that_the_budget_counts(changes):
    rules = irish_rules(changes)
    signs = np.array([-1 if programme.is_tax else 1 for programme in rules.programmes])
    for age in AGES:
        amounts = rules.by_programme(age, FAMILIES)
        assert amounts.min() > -1e-6
        np.testing.assert_allclose(rules.net_transfer(age, FAMILIES), signs @ amounts, atol=1e-6)


def test_under_full_indexation_every_amount_grows_with_earnings():
    fixed, growing = irish_rules(), irish_rules({"wages.growth": 0.016})
    for age in AGES:
        level = 1.016 ** (age - 20)
        richer = FAMILIES._replace(**{name: getattr(FAMILIES, name) * level for name in MONEY})
        deflated = growing.by_programme(age, richer) / level
        np.testing.assert_allclose(deflated, fixed.by_programme(age, FAMILIES), atol=1e-6)


@pytest.mark.parametrize("parameter", RULE_PARAMETERS, ids=lambda parameter: parameter.name)
def test_every_parameter_and_table_element_moves_some_amount(parameter):
    name = parameter.name
    if parameter.kind == "table":
        assumed, paths = {}, {f"{name}.{key}": value for key, value in parameter.value.items()}
    else:
        assumed = APPLIES_WHEN.get(("ie-2005", name), {})
        paths = {name: assumed.get(name, parameter.value)}
    before = amounts_under(assumed)
    for path, value in paths.items():
        assert np.abs(amounts_under(assumed | {path: nudged(parameter, value)}) - before).max() > 1, path


@pytest.mark.parametrize("bound", ["minimum", "maximum"])
def test_amounts_are_finite_at_every_bound(bound):
    for parameter in RULE_PARAMETERS:
        if (number := getattr(parameter, bound)) is not None:
            keys = [f".{key}" for key in parameter.value] if parameter.kind == "table" else [""]
            changes = {parameter.name + key: number for key in keys}
            assert np.isfinite(amounts_under(changes)).all(), parameter.name
