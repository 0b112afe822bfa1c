"""ie-2005 against the published figures that it was built from."""

import numpy as np
import pytest

from tests.countries.ireland.families import BASELINE, assess
from tests.support.shared import shared_rows

PARAMETERS = {parameter.name: parameter for parameter in BASELINE.registry}

SOURCE_NAMES = {
    "income_tax.standard_rate": "income_tax_standard_rate",
    "income_tax.higher_rate": "income_tax_higher_rate",
    "income_tax.band_single": "band_single",
    "income_tax.band_one_parent": "band_one_parent",
    "income_tax.band_married": "band_married_one_earner",
    "income_tax.band_second_income": "band_married_second_earner_max_increase",
    "income_tax.credit_single": "credit_personal_single",
    "income_tax.credit_married": "credit_personal_married",
    "income_tax.credit_paye": "credit_paye",
    "income_tax.credit_one_parent": "credit_one_parent",
    "income_tax.credit_home_carer": "credit_home_carer_max",
    "income_tax.credit_age": "credit_age_single",
    "income_tax.exemption_age": "age_exemption_age",
    "income_tax.exemption_single": "age_exemption_limit_single",
    "income_tax.exemption_married": "age_exemption_limit_married",
    "income_tax.marginal_relief_rate": "marginal_relief_rate",
    "prsi.rate": "prsi_employee_rate",
    "prsi.exempt_up_to": "prsi_employee_exempt_up_to",
    "prsi.allowance": "prsi_employee_free_allowance",
    "prsi.ceiling": "prsi_employee_ceiling",
    "prsi.end_age": "prsi_end_age",
    "health_levy.rate": "health_levy_rate",
    "health_levy.exempt_up_to": "health_levy_exempt_up_to",
    "health_levy.end_age": "health_levy_exempt_from_age",
    "jobseekers_allowance.personal_rate": "unemployment_assistance_personal",
    "jobseekers_allowance.adult_increase": "unemployment_assistance_qualified_adult",
    "jobseekers_allowance.child_increase": "unemployment_assistance_qualified_child",
    "jobseekers_allowance.earnings_taper": "unemployment_assistance_earnings_taper",
    "jobseekers_allowance.daily_disregard": "unemployment_assistance_daily_disregard_no_children",
    "one_parent_payment.personal_rate": "one_parent_payment_personal",
    "one_parent_payment.child_increase": "one_parent_payment_per_child",
    "one_parent_payment.earnings_disregard": "one_parent_payment_earnings_disregard",
    "one_parent_payment.earnings_taper": "one_parent_payment_earnings_taper",
    "one_parent_payment.earnings_limit": "one_parent_payment_earnings_limit",
    "child_benefit.first_two": "child_benefit_first_two",
    "child_benefit.third_onwards": "child_benefit_third_onwards",
    "family_income_supplement.rate": "fis_rate",
    "family_income_supplement.minimum_payment": "fis_minimum_payment",
    "family_income_supplement.minimum_hours": "fis_minimum_hours",
    "state_pension.age": "retirement_pension_age",
    "pension_relief.earnings_cap": "pension_relief_earnings_cap",
}
FAMILIES_2004 = {
    "single": ({}, 0),
    "married_one_earner_two_children": ({"adults": 2, "children": 2}, 0),
    "married_two_earners_65_35_two_children": ({"adults": 2, "children": 2}, 0.35),
}


def irish(file):
    return shared_rows("data", "ireland", f"{file}.csv")


@pytest.fixture(scope="module")
def published():
    return {row["name"]: row for row in irish("ie_rules_2005")}


@pytest.mark.parametrize(("name", "source_name"), SOURCE_NAMES.items())
def test_a_rule_has_its_published_value_unit_and_status(published, name, source_name):
    parameter, row = PARAMETERS[name], published[source_name]
    assert parameter.value == float(row["value"])
    assert parameter.unit == row["unit"].split()[0]
    assert parameter.status == row["status"]


def test_the_rules_tables_have_their_published_values(published):
    def value(name):
        return float(published[name]["value"])

    limits = {str(children): value(f"fis_limit_{children}_children") for children in range(1, 9)}
    assert PARAMETERS["family_income_supplement.limit"].value == limits
    bands = {"20": "under_30", "30": "30_39", "40": "40_49", "50": "50_plus"}
    shares = {age: value(f"pension_relief_limit_{band}") for age, band in bands.items()}
    assert PARAMETERS["pension_relief.limit"].value == shares


@pytest.mark.parametrize(
    ("name", "column"),
    [
        ("children.single", "children_single"),
        ("children.couple", "children_couple"),
        ("mortality.rate", "household_mortality"),
        ("wages.trend_single", "trend_single"),
        ("wages.trend_couple", "trend_couple"),
        ("wages.experience_single", "experience_single"),
        ("wages.experience_couple", "experience_couple"),
    ],
)
def test_an_age_profile_is_the_papers(name, column):
    """Death at 120 is certain, and so is no parameter."""
    rows = [row for row in irish("penmod_age_profiles") if row[column] and row["age"] != "120"]
    assert PARAMETERS[name].value == {row["age"]: float(row[column]) for row in rows}


@pytest.mark.parametrize("year", PARAMETERS["population.year"].choices)
def test_the_population_is_the_published_one(year):
    bands = {
        int(row["age_band"].rstrip("+").split("-")[0]): 1000 * float(row["persons_thousands"])
        for row in irish("ie_population_2005_2100")
        if row["year"] == year
    }
    table = BASELINE.data["population"]
    adults = {age: people for age, people in bands.items() if age >= 20}
    assert dict(zip(table["from_age"], table[year], strict=True)) == adults


def test_survival_follows_the_published_life_table():
    rows = [row for row in irish("ie_life_table_2005_2007") if 20 <= int(row["age"]) < 105]
    by_sex = np.cumprod([[1 - float(row[sex]) for row in rows] for sex in ("qx_male", "qx_female")], axis=1)
    assert BASELINE.data["survival"]["alive"] == pytest.approx([1, *by_sex.mean(axis=0)], abs=5e-6)


def gaps_from_2004_rates():
    """In percentage points of gross pay, by family and pay."""
    names = {source_name: name for name, source_name in SOURCE_NAMES.items()}
    changes = {names[row["name"]]: float(row["value"]) for row in irish("ie_rules_2004_differences")}
    gaps = {}
    for row in irish("ie_average_tax_rates_2004"):
        pay, (family, second) = float(row["gross_pay"]), FAMILIES_2004[row["family"]]
        due = assess(40, changes, earnings_1=pay * (1 - second), earnings_2=pay * second, **family)
        rate = 100 * (due["income_tax"] + due["prsi"] + due["health_levy"]) / pay
        gaps[row["family"], pay] = rate - float(row["tax_prsi_levy_percent"])
    return gaps


def test_the_rules_reproduce_the_official_average_tax_rates_of_2004():
    gaps = gaps_from_2004_rates()
    assert len(gaps) == 21
    assert gaps == pytest.approx(dict.fromkeys(gaps, 0), abs=0.2)
