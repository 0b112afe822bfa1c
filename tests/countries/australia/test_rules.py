"""Equations 26 and 27 of Iskhakov and Keane (2021), by hand."""

import numpy as np
import pytest

from lifecourse.countries import find_baseline
from lifecourse.countries.australia.rules.system import AustralianRules

FULL = 12_606.65


def rules(**changes):
    named = {name.replace("__", "."): value for name, value in changes.items()}
    return AustralianRules(find_baseline("au-2010").registry.values().changed(named))


def pension(age=70, earnings=0, assets=0, **changes):
    return float(rules(**changes).benefits(age, np.array(earnings), np.array(assets)).get("age_pension", 0))


@pytest.mark.parametrize(
    ("earnings", "tax"),
    [
        (17_390.8, 0),
        (17_391.8, 0),
        (17_392.8, 0.29907),
        (73_175.6, 16_683.26),
        (73_176.6, 16_683.56),
        (73_177.6, 16_683.94),
        (100_000, 26_857.68),
    ],
)
def test_income_tax(earnings, tax):
    assert rules().taxes(40, earnings)["income_tax"] == pytest.approx(tax, abs=0.01)
    assert rules(income_tax__rate_scale=0.5).taxes(40, earnings)["income_tax"] == pytest.approx(
        tax / 2, abs=0.01
    )


@pytest.mark.parametrize(
    ("earnings", "assets", "paid"),
    [
        (0, 117_081.6, FULL),
        (0, 117_082.6, FULL),
        (0, 117_083.6, FULL - 0.00499),
        (10_000, 0, FULL - 2_774.9),
        (10_000, 1_117_082.6, FULL - 4_990),
        (20_000, 1_117_082.6, FULL - 5_549.8),
        (50_000, 0, 0),
    ],
)
def test_the_harsher_means_test_applies(earnings, assets, paid):
    assert pension(70, earnings, assets, age_pension__smoothing=0) == pytest.approx(paid, abs=1e-6)


def test_corners_are_rounded_as_the_paper_rounds_them():
    def soft(first, second):
        return 100 * np.logaddexp(first / 100, second / 100)

    earnings, assets = np.meshgrid([0, 300, 20_000, 45_400, 46_000], [-20_000, 117_000, 1e6, 2.64e6])
    expected = soft(FULL - soft(0, soft(0.27749 * earnings, 0.00499 * (assets - 117_082.6))), 0)
    assert rules().benefits(70, earnings, assets)["age_pension"] == pytest.approx(expected, abs=1e-8)


def test_the_pension_starts_at_its_age_and_a_fraction_pays_pro_rata():
    sharp = {"age_pension__smoothing": 0}
    assert [pension(age, **sharp) for age in (64, 65, 66)] == [0, FULL, FULL]
    assert [pension(age, age_pension__age=65.75, **sharp) for age in (64, 65, 66)] == [0, FULL / 4, FULL]


def test_abolition_leaves_nothing_despite_the_rounding():
    assert pension(age_pension__annual_rate=0) == 0
