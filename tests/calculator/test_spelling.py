"""Amounts that could be taken for something other than what was meant."""

import pytest

import lifecourse
from lifecourse.calculator.inputs import COLUMNS
from lifecourse.calculator.reading import read_families
from lifecourse.readers.tables import parse_table
from tests.calculator.examples import calculated


def families(*rows, currency="EUR"):
    text = "\n".join(["adults,age,earnings_1,hours_1", *rows])
    return read_families(parse_table(text.encode(), COLUMNS), currency)


@pytest.mark.parametrize("cell", ["40.000 €", "25.500 €", "40.000", "123.456"])
def test_commas_between_cells_do_not_make_a_fraction_of_money(cell):
    with pytest.raises(lifecourse.InputError, match=r"row 3\.earnings_1: .* could be \d+ or about"):
        families('1,40,"30,000",39', f"1,40,{cell},39")


def test_what_a_program_writes_is_read():
    assert families("1,40,123.456,39", "1,40,20000.5,39").earnings[0].tolist() == [123.456, 20_000.5]


def test_hours_are_never_thousands():
    assert families("1,40,9000,37.500").hours[0].tolist() == [37.5]
    assert read_families(parse_table(b"adults;age;hours_1\n1;40;37,500", COLUMNS), "EUR").hours[0] == 37.5


@pytest.mark.parametrize(("currency", "cell"), [("EUR", '"€40,000"'), ("AUD", "$40000"), ("AUD", "A$40000")])
def test_the_baselines_own_currency_is_read(currency, cell):
    assert families(f"1,40,{cell},39", currency=currency).earnings[0].tolist() == [40_000]


@pytest.mark.parametrize(
    ("baseline", "column", "cell", "cause"),
    [
        ("ie-2005", "earnings_1", "£40,000", "not in EUR"),
        ("ie-2005", "earnings_1", "$40,000", "not in EUR"),
        ("au-2010", "savings", "US$500", "not in AUD"),
        ("ie-2005", "earnings_1", "50%", "not a rate"),
        ("ie-2005", "hours_1", "50%", "not a rate"),
        ("ie-2005", "age", "€40", "not money"),
        ("ie-2005", "child_ages", "8;€5", "not money"),
        ("ie-2005", "contribution_rate", "€1", "not money"),
    ],
)
def test_a_sign_must_suit_its_column(baseline, column, cell, cause):
    with pytest.raises(lifecourse.InputError, match=rf"record 1\.{column}: .*{cause}"):
        calculated({column: cell}, baseline=baseline)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("changes: {income_tax.band_single: 30.000}", "could be 30000 or 30"),
        ('{"changes": {"income_tax.band_single": 30.000}}', "could be 30000 or 30"),
        ("axes: {income_tax.band_single: {from: 0, to: 5000, step: 1.000}}", "could be 1000 or 1"),
        ("changes: {state_pension.weekly_rate: +10}", "levels, not changes"),
    ],
)
def test_a_scenario_file_is_judged_as_it_was_spelt(text, cause, tmp_path):
    (file := tmp_path / "reform").write_text(text)
    with pytest.raises(lifecourse.InputError, match=cause):
        calculated({}, scenario=file)


def test_an_option_in_money_is_judged_as_it_was_spelt():
    with pytest.raises(lifecourse.InputError, match=r"up_to: 60\.000 could be 60000"):
        calculated({}, table="cliffs", up_to="60.000")


def test_a_step_may_be_signed_and_a_reform_needs_no_name():
    axes = {"state_pension.weekly_rate": {"from": 180, "to": 200, "step": "+10"}}
    notes = calculated({}, scenario={"axes": axes}, cell=1).attrs["notes"]
    assert notes[1].startswith("In the reform, cell is 1, state_pension.weekly_rate is 190")
    notes = calculated({}, scenario={"changes": {"state_pension.weekly_rate": 190}}).attrs["notes"]
    assert notes[1] == "A change is the reform less the baseline."
