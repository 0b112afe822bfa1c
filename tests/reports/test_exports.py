import csv
import io
import json

import numpy as np
import pytest

from lifecourse.reports.exports import csv_chunks, json_chunks, rows_to_csv
from lifecourse.reports.source import Table
from tests.reports.documents import part_balanced, row, table

COST = row("budget_balance", "EUR/year", 7181167123.456789, 0.1 + 0.2, -179_300_000.123456, 1e-9)


def to_csv(table):
    return b"".join(csv_chunks(table)).decode()


def to_json(table):
    return b"".join(json_chunks(table))


def read(text):
    return list(csv.reader(io.StringIO(text, newline="")))


def test_csv_has_one_header_and_unrounded_numbers():
    assert to_csv(table([COST], axes={"income_tax.standard_rate": ["5.25%"]})) == (
        "cell,income_tax.standard_rate,measure,unit,baseline,reform,change,standard_error\n"
        "0,0.0525,budget_balance,EUR/year,7181167123.456789,0.30000000000000004,-179300000.123456,1e-09\n"
    )


def test_an_unfinished_table_has_its_header_and_no_zeros():
    assert to_csv(table([])) == "cell,measure,unit,baseline,reform,change,standard_error\n"


@pytest.mark.parametrize("text", ['Age 67, "high"', "two\nlines", "two\rlines", "Dáil €", "1-2", " a ", '"'])
def test_text_comes_back_as_it_was(text):
    assert read(rows_to_csv([text, "n"], [{text: text, "n": 1}])) == [[text, "n"], [text, "1"]]


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1+1", "@SUM(A1)", "\t=1", "\r=1", " =1", "\n=1"])
def test_a_formula_stays_text_in_a_cell_or_a_header(text):
    assert read(rows_to_csv([text], [{text: text}])) == [[f"'{text}"], [f"'{text}"]]


def test_values_that_are_not_text():
    values = {"a": None, "b": True, "c": False, "d": -1, "e": np.float64(-0.5)}
    assert rows_to_csv(list(values), [values]).splitlines()[1] == ",true,false,-1,-0.5"


def test_json_says_what_is_missing_and_what_the_figures_refer_to():
    sent = json.loads(to_json(table([COST], axes={"state_pension.age": [66, 67, 68]})))
    expected = {
        "run_id": None,
        "complete": False,
        "missing_cells": [1, 2],
        "currency": "EUR",
        "price_year": 2005,
        "population_year": 2005,
        "warnings": [{"code": "care", "message": "Take care."}],
        "rows": [{"cell": 0, "state_pension.age": 66} | COST],
    }
    assert {name: sent[name] for name in expected} == expected


def test_a_cell_that_nothing_balances_is_missing_from_the_funded_set_alone():
    funded, unfunded = (
        json.loads(to_json(Table(part_balanced(), "headline", each))) for each in ("funded", "unfunded")
    )
    assert (funded["funding"], funded["missing_cells"]) == ("funded", [1, 2])
    assert (unfunded["funding"], unfunded["missing_cells"]) == ("unfunded", [2])
    assert {row["cell"] for row in funded["rows"]} == {0}
    assert [row["change"] for row in unfunded["rows"]] == [-400e6, -9000e6]
