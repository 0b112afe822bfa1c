"""The engine against other solvers' answers and a closed form."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from lifecourse.engine.decision import probabilities
from lifecourse.engine.method import Method
from lifecourse.engine.quadrature import gauss_hermite
from lifecourse.engine.reading import choices_at
from tests.support import textbook
from tests.support.lives import solved
from tests.support.shared import shared_rows

RETIRE, WORK = 0, 1
SOLVERS = pytest.mark.parametrize("method", [Method(), Method(search=True)], ids=["endogenous", "search"])


def reference(name):
    rows = shared_rows("data", "reference", f"{name}.csv")
    return {column: np.array([float(row[column] or "nan") for row in rows]) for column in rows[0]}


def answers(model, method, periods, **states):
    """Values and consumption by plan and point, and each point's worth."""
    policies = solved(model, method)
    points = [
        choices_at(
            model.stages[period],
            policies[period],
            {name: values[at] for name, values in states.items()},
        )
        for at, period in enumerate(periods.astype(int))
    ]
    return [np.concatenate(part, axis=-1) for part in zip(*points, strict=True)]


@pytest.mark.parametrize(
    ("name", "quadrature", "method", "nodes"),
    [
        ("ijrs_dcegm_legendre5", textbook.LEGENDRE, Method(), 500),
        ("ijrs_dcegm_legendre5", textbook.LEGENDRE, Method(search=True), 500),
        ("ijrs_dcegm_legendre5", textbook.LEGENDRE, Method(linear=True), 2000),
        ("ijrs_consav_hermite80", gauss_hermite(80), Method(), 500),
        ("ijrs_consav_hermite80", gauss_hermite(80), Method(search=True), 500),
    ],
)
def test_retirement_with_shocks(name, quadrature, method, nodes):
    known = reference(name)
    states = {"retired": known["retired"].astype(int), "wealth": known["wealth"]}
    values, eaten, _ = answers(textbook.with_shocks(nodes, quadrature), method, known["period"], **states)

    working = known["retired"] == 0
    assert_allclose(eaten[RETIRE], known["c_retire"], rtol=1e-3)
    assert_allclose(eaten[WORK, working], known["c_work"][working], rtol=1e-3)
    assert_allclose(probabilities(values, 0.2)[WORK, working], known["p_work"][working], atol=1e-3)
    assert_allclose(values[RETIRE], known["v_retire_exact"], rtol=1e-3, atol=1e-3)


def closed_form(wealth, years):
    """Consumption under the best number of years still to work."""
    discounts, plans = 0.98 ** np.arange(years), []
    for worked in range(years):
        cash, value, path = wealth, 0, []
        for year in range(years):
            coming = 20 * np.minimum(np.arange(years - year), max(worked - year, 0))
            path.append(((cash[:, None] + coming) / discounts[: years - year].cumsum()).min(axis=1))
            value += discounts[year] * (np.log(path[-1]) - (year < worked))
            cash = cash - path[-1] + 20 * (year < worked)
        plans.append((value, path[0]))
    values, eaten = np.array(plans).swapaxes(0, 1)
    return np.choose(values.argmax(axis=0), eaten)


@SOLVERS
def test_retirement_without_shocks_has_its_closed_form_away_from_its_jumps(method):
    model, wealth = textbook.without_shocks(1500), np.linspace(1, 400, 500)
    policies = solved(model, method)
    for period in (0, 5, 10, 15, 18):
        below, exact, above = (closed_form(wealth + gap, 20 - period) for gap in (-0.5, 0, 0.5))
        smooth = (below <= exact) & (exact <= above) & (abs(below + above - 2 * exact) < 0.01)
        values, eaten, _ = choices_at(
            model.stages[period], policies[period], {"retired": 0, "wealth": wealth}
        )
        assert smooth.mean() > 0.9
        assert_allclose(np.choose(values.argmax(axis=0), eaten)[smooth], exact[smooth], rtol=1e-3)


def test_retirement_without_shocks_at_every_reference_point():
    """One point lies within 0.05 of a jump, so the nodes must be closer than that."""
    known = reference("ijrs_deterministic_exact")
    states = {"retired": np.zeros(len(known["wealth"]), dtype=int), "wealth": known["wealth"]}
    values, eaten, worth = answers(textbook.without_shocks(50_000), Method(), known["period"], **states)

    works = values.argmax(axis=0)
    assert (works == (known["periods_still_worked"] > 0)).all()
    assert_allclose(np.choose(works, eaten), known["consumption"], rtol=1e-3)
    assert_allclose(worth, known["value"], atol=1e-3)


@SOLVERS
def test_buffer_stock_saving(method):
    known = reference("hark_buffer_stock")
    _, (eaten,), _ = answers(textbook.buffer_stock(), method, known["period"], wealth=known["m"])
    assert_allclose(eaten, known["c"], rtol=1e-3)
