import re

import pytest

from lifecourse.reports.source import Table
from lifecourse.reports.text import align, to_text
from tests.reports.documents import cell, costing, part_balanced, row, source, table


def first_row(shown):
    return re.split(" {2,}", to_text(shown).splitlines()[2].strip())


def prose(shown):
    return " ".join(to_text(shown).split())


@pytest.mark.parametrize(
    ("unit", "numbers", "expected"),
    [
        ("EUR/year", (7181.16e6, 7001.9e6, -179.26e6, 2.44e6), "million EUR/year|7,181.2|7,001.9|-179.3|2.4"),
        ("EUR", (-100e6, -50e6, 50e6, 0.0), "million EUR|-100.0|-50.0|+50.0|0.0"),
        ("EUR", (-1.0, -1.0, 0.0, 0.0), "million EUR|0.0|0.0|0.0|0.0"),
        ("EUR", (0.0, 3e6, 3e6, 2e6), "million EUR|0.0|3.0|† +3.0|2.0"),
    ],
)
def test_headline_rounding(unit, numbers, expected):
    assert "|".join(first_row(table([row("budget_balance", unit, *numbers)]))[2:]) == expected


@pytest.mark.parametrize(
    ("unit", "expected"),
    [("EUR/year", "1,235"), ("hours/year", "1,234.6"), ("EUR/hour", "1,234.57")],
)
def test_a_households_amounts_are_not_in_millions(unit, expected):
    rows = [row("measure", unit, 1234.5678, 0.0, 0.0, 0.0, group="all", age=20)]
    assert first_row(table(rows, "profiles"))[4:6] == [unit, expected]


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        (("employment_years", "years", 27.7462, 28.4083, 0.6621, 0.0232), "years|27.746|28.408|+0.662|0.023"),
        (("welfare_money", "EUR/year", None, None, -412.4, 3.0), "EUR/year|-412|3"),
        (("welfare", "share", None, None, 0.0123, 0.0001), "per cent|+1.23%|0.01%"),
        (("welfare", "share", None, None, -0.00004, 0.00001), "per cent|0.00%|<0.01%"),
        (("share_losing", "share", None, None, 0.25, 0.01), "per cent|25.00%|1.00%"),
        (("taper", "rate", 0.00499, 0.00503, 0.00004, None), "per cent|0.4990%|0.5030%|+0.0040 pp"),
        (("prsi.rate", "rate", 0.04, 0.05, 0.01, None), "per cent|4.00%|5.00%|+1.00 pp"),
        (
            ("state_pension.weekly_rate", "EUR/week", 180, 191.256, 11.256, 0.5),
            "EUR/week|180.00|191.26|+11.26|0.50",
        ),
    ],
)
def test_only_national_totals_are_in_millions_and_points_are_not_per_cent(values, expected):
    assert "|".join(first_row(table([row(*values)]))[2:]) == expected


def test_a_level_alone_is_a_whole_number_of_people_with_no_mark():
    rows = [row("adults", "adults", 301234.4, None, None, None, ranking="all", group="all")]
    assert first_row(table(rows, "distribution"))[4:] == ["adults", "301,234"]


def test_the_difference_between_two_per_cent_changes_is_in_points():
    cells = [cell(headline=[row("welfare", "share", None, None, each, 0.0)]) for each in (0.01, 0.015)]
    run = source(cells, cases=[{"name": "A"}, {"name": "B"}])
    assert first_row(Table(run, "differences"))[-3:] == ["+1.00%", "+1.50%", "+0.50 pp"]


def test_the_notes_define_the_table_and_only_the_measures_in_it():
    text = prose(table([row("poverty_rate", "share", 0.2, 0.19, -0.01, 0.02, group="all")], "inequality"))
    for words in (
        "60% of everyone's median",
        "below the baseline's line",
        "† marks",
        "pp is percentage points",
    ):
        assert words in text
    assert "Gini" not in text


def test_the_notes_give_each_cases_own_settings():
    run = costing(1, 2, cases=[{"name": "As run"}, {"name": "Finer", "settings": {"accuracy": "fine"}}])
    assert re.search("of As run: draft accuracy.* of Finer: fine accuracy", prose(Table(run, "headline")))
    assert "draft accuracy" not in prose(Table(run, "headline", cell=1))


def test_the_notes_tell_no_solution_from_a_failure():
    funded, unfunded = (prose(Table(part_balanced(), "headline", each)) for each in ("funded", "unfunded"))
    assert re.search(
        "no rows for cell 2, .*between 10% and 30% balances the budget in cell 1.*Funded: ", funded
    )
    assert "Unfunded: " in unfunded
    assert "NO SOLUTION" not in unfunded


def test_a_name_cannot_drive_the_terminal():
    text = to_text(Table(costing(1, cases=[{"name": "a\x1b[2J\nb"}]), "headline"))
    assert "a\\x1b[2J\\nb" in text
    assert "\x1b" not in text


def test_axis_values_are_shown_unrounded_as_a_scenario_spells_them():
    axes = {"state_pension.age": [70], "prsi.rate": ["5.25%"], "pension_relief.hybrid_refundable": [True]}
    assert first_row(table([row("m", "years", 0, 0, 0, 0)], axes=axes))[1:4] == ["70", "0.0525", "true"]


def test_the_notes_say_how_to_read_the_table():
    text = prose(table([]))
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
    text = prose(table([], settings=settings))
    assert "fine accuracy, 2,500 households, seed 7, the search solver, linear interpolation." in text


def test_the_notes_give_the_diagnostics_that_exist():
    def text(**diagnostics):
        return prose(Table(source([cell(diagnostics=diagnostics)]), "headline"))

    full = text(share_at_grid_edge=0.0012, euler_error_mean=0.0034, euler_error_95=0.056)
    assert re.search("0.12% of simulated households .* consumption is 0.34% from .* within 5.60%", full)
    assert "Euler" not in text(share_at_grid_edge=0.0)
    assert "Numerical accuracy" not in text()


def test_an_empty_table_says_so_unless_cells_are_missing():
    assert "gives this table no rows" in to_text(table([], "elasticities"))
    assert "gives this table no rows" not in to_text(table([], axes={"state_pension.age": [66, 67]}))


def test_missing_cells_are_named():
    run = costing(1, None, 1, axes={"state_pension.age": {"from": 62, "to": 69, "step": 1}})
    assert "INCOMPLETE: no rows for cells 1, 3 to 7, which failed" in prose(Table(run, "headline"))


def test_numbers_are_aligned_right():
    assert (
        align(["a", "n"], [["long", "1"], ["b", "100"]], ["n"])
        == "a       n\n----  ---\nlong    1\nb     100"
    )


def test_a_cell_with_no_solution_is_named_directly_under_the_table():
    shown = Table(part_balanced(), "headline", cell=1)
    assert to_text(shown).splitlines()[2].startswith("NO SOLUTION")
    assert "See them with --funding unfunded." in prose(shown)


def test_the_notes_say_what_was_run():
    text = prose(table([], changes={"income_tax.standard_rate": "1%"}))
    assert re.search(r"Scenario: Test, on ie-2005\. Change: [^.]+\. From 20% to 1%\.", text)
