import re

import pytest

from lifecourse.reports.text import align, to_text
from tests.reports.documents import document, row


def first_row(table):
    return re.split(" {2,}", to_text(table).splitlines()[2].strip())


@pytest.mark.parametrize(
    ("unit", "numbers", "expected"),
    [
        ("EUR/year", (7181.16e6, 7001.9e6, -179.26e6, 2.44e6), "million EUR/year|7,181.2|7,001.9|-179.3|2.4"),
        ("EUR", (-100e6, -50e6, 50e6, 0.0), "million EUR|-100.0|-50.0|+50.0|0.0"),
        ("EUR", (-1.0, -1.0, 0.0, 0.0), "million EUR|0.0|0.0|0.0|0.0"),
        ("years", (27.7462, 28.4083, 0.6621, 0.0232), "years|27.746|28.408|+0.662|0.023"),
        ("years", (None, None, -0.5, 0.1), "years|-0.500|0.100"),
    ],
)
def test_headline_rounding(unit, numbers, expected):
    assert "|".join(first_row(document([row("measure", unit, *numbers)]))[2:]) == expected


@pytest.mark.parametrize(
    ("unit", "expected"),
    [("EUR/year", "1,235"), ("hours/year", "1,234.6"), ("share", "1,234.568"), ("EUR/hour", "1,234.57")],
)
def test_a_households_amounts_are_not_in_millions(unit, expected):
    rows = [row("measure", unit, 1234.5678, 0.0, 0.0, 0.0, group="all", age=20)]
    assert first_row(document(rows, "profiles"))[4:6] == [unit, expected]


def test_axis_values_are_shown_unrounded_as_a_scenario_spells_them():
    axes = {"state_pension.age": [70], "prsi.rate": ["5.25%"], "pension_relief.hybrid_refundable": [True]}
    assert first_row(document([row("m", "years", 0, 0, 0, 0)], axes=axes))[1:4] == ["70", "0.0525", "true"]


def test_the_notes_say_how_to_read_the_table():
    text = " ".join(to_text(document([])).split())
    for words in ("2005 prices", "2005 population", "saves money", "Not modelled:", "Warning: Take care."):
        assert words in text
    assert "INCOMPLETE" not in text


def test_the_notes_state_the_settings():
    settings = {
        "accuracy": "fine",
        "households": 2500,
        "seed": 7,
        "solver": "search",
        "interpolation": "linear",
    }
    text = " ".join(to_text(document([], settings=settings)).split())
    assert "fine accuracy, 2,500 households, seed 7, the search solver, linear interpolation." in text


def test_the_notes_give_the_diagnostics_that_exist():
    def text(**diagnostics):
        return " ".join(to_text(document([]).model_copy(update={"diagnostics": diagnostics})).split())

    full = text(share_at_grid_edge=0.0012, euler_error_mean=0.0034, euler_error_95=0.056)
    assert re.search("0.12% of simulated households .* consumption is 0.34% from .* within 5.60%", full)
    assert "Euler" not in text(share_at_grid_edge=0.0)
    assert "Numerical accuracy" not in text()


def test_an_empty_table_says_so_unless_cells_are_missing():
    assert "gives this table no rows" in to_text(document([], "elasticities"))
    assert "gives this table no rows" not in to_text(document([], axes={"state_pension.age": [66, 67]}))


def test_missing_cells_are_named():
    table = document([], axes={"state_pension.age": [66, 67, 68]})
    assert "INCOMPLETE: no rows for cells 1, 2." in to_text(table)


def test_numbers_are_aligned_right():
    assert (
        align(["a", "n"], [["long", "1"], ["b", "100"]], ["n"])
        == "a       n\n----  ---\nlong    1\nb     100"
    )
