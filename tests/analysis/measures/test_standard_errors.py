"""Reported standard errors against the spread of the same figures over 30 seeds."""

import pandas as pd
import pytest

import lifecourse
from lifecourse.analysis.tables import TABLE_KEYS

REFORMS = {
    "ie-2005": {"state_pension.age": 67, "income_tax.rate_scale": 0.9},
    "au-2010": {"age_pension.annual_rate": 9000, "income_tax.rate_scale": 0.9},
}
TABLES = ("headline", "budget", "caseloads", "timing", "distribution", "inequality", "retirement", "profiles")


def ratios(baseline, households, **sections):
    """For each figure that varies, the root mean square of its errors over the spread of its values."""
    cases = [{"name": str(seed), "settings": {"seed": seed}} for seed in range(1, 31)]
    settings = {"accuracy": "draft", "households": households}
    scenario = {"name": "Seeds", "baseline": baseline, "changes": REFORMS[baseline], **sections}
    result = lifecourse.run(scenario | {"cases": cases, "settings": settings})
    found = []
    for name in TABLES:
        rows = (
            result.table(name)
            .dropna(subset="standard_error")
            .astype({"change": float, "standard_error": float})
        )
        figures = rows.assign(square=rows.standard_error**2).groupby([*TABLE_KEYS[name], "measure"])
        spread, size = figures.change.std(), figures.change.mean().abs()
        ratio = (figures.square.mean() ** 0.5 / spread)[spread > 1e-6 * size]
        found.append(ratio.rename("ratio").reset_index().assign(table=name))
    return pd.concat(found)


@pytest.mark.slow
@pytest.mark.parametrize("baseline", REFORMS)
def test_standard_errors_match_the_spread_over_seeds(baseline):
    """A spread over 30 seeds is itself uncertain by 13%, so about one right error in 70 falls outside."""
    found = ratios(baseline, 10_000).assign(inside=lambda rows: rows.ratio.between(0.7, 1.4))
    print(found.groupby("table").agg({"ratio": ["size", "min", "median", "max"], "inside": "mean"}))
    assert found.query("table == 'headline'").inside.all()
    assert found.groupby(["table", "measure"]).ratio.median().between(0.7, 1.4).all()
    assert found.inside.mean() > 0.95


@pytest.mark.slow
def test_funded_errors_include_the_noise_in_the_balancing_value():
    found = ratios(
        "au-2010", 2000, changes={"age_pension.annual_rate": 9000}, balance={"with": "income_tax.rate_scale"}
    )
    found = found[~found.measure.isin(["balance_residual", "budget_balance"])]  # Zero by design.
    print(found.groupby(["table", "measure"]).ratio.median())
    assert found.query("table == 'headline'").ratio.between(0.7, 1.4).all()
    assert found.groupby(["table", "measure"]).ratio.median().between(0.7, 1.4).all()
