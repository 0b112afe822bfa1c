import json

import pytest
from typer.testing import CliRunner

from lifecourse.cli import replicate
from lifecourse.cli.main import app

# Callan, van de Ven and Keane (2011), Table 6.
LOWER_ROWS = [178.4, 363.5, 559.0, 743.8, -179.3, 33.3, 251.8, 459.7]


@pytest.fixture
def twice_the_paper(monkeypatch):
    """A model whose lower rows are double the paper's, and whose other figures are all zero."""
    rows = [{"measure": "budget_balance", "change": 2e6 * value} for value in LOWER_ROWS + [0] * 8]
    rows += [{"measure": name, "change": 0} for name in ("consumption", "employment_years")] * 16
    monkeypatch.setattr(replicate, "_rows", lambda *_: rows)


def test_one_factor_scales_money_and_never_years(twice_the_paper):
    budget, consumption, years = json.loads(
        CliRunner().invoke(app, "replicate ie-2005 --format json").stdout
    )["tables"]
    assert [table["figures"][0]["scale"] for table in (budget, consumption, years)] == pytest.approx(
        [0.5, 0.5, 1]
    )
    assert [each["gap"] for each in budget["figures"][:9]] == pytest.approx([0] * 8 + [389.7], abs=1e-9)
    assert [each["within"] for each in years["figures"][:4]] == [True, False, False, False]


def test_a_miss_is_printed_as_one(twice_the_paper):
    lines = [
        " ".join(line.split()) for line in CliRunner().invoke(app, "replicate ie-2005").stdout.splitlines()
    ]
    assert "170 a week from 65 178 357 178 0 within 60" in lines
    assert "230 a week from 65 -615 0 0 615 MISSES 60" in lines


def replicated(baseline):
    result = CliRunner().invoke(app, f"replicate {baseline} --format json")
    return [table["figures"] for table in json.loads(result.stdout)["tables"]]


@pytest.mark.slow
def test_ireland_meets_the_lower_rows_of_the_papers_budget_grid():
    budget, _, years = replicated("ie-2005")
    assert [each["published"] for each in budget[:8]] == LOWER_ROWS
    assert all(abs(each["gap"]) <= 60 for each in budget[:8])
    assert all(abs(each["gap"]) <= 0.15 for each in years[::4])  # The later pension ages are a known miss.


@pytest.mark.slow
def test_australia_meets_a_separate_programs_wealth_and_cost():
    reproduced, _ = replicated("au-2010")
    *wealth, cost_ratio = (each["ours"] for each in reproduced[:4])
    assert wealth == pytest.approx([426, 545, 981], rel=0.02)
    assert cost_ratio == pytest.approx(0.336, abs=0.01)
