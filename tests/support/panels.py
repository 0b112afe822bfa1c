"""The tables' totals, worked out from a panel as its documentation says."""

import pytest


def total(panel, column):
    """By policy."""
    return (panel[column] * panel.weight / panel.deflator).groupby(panel.policy).sum()


def assert_same_levels(found, row):
    expected = {"baseline": row["baseline"], "reform": row["reform"]}
    assert found.to_dict() == pytest.approx(expected, rel=1e-9, abs=1e-9), row
