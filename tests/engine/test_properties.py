"""Seeded properties of the envelope, interpolation, quadrature and the elementary functions."""

import math

import numba
import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.interpolate import CubicHermiteSpline

from lifecourse.engine import elementary
from lifecourse.engine.axes import Axis, wealth_axis
from lifecourse.engine.curves import PIECE_ROWS, differentiate, fit, value_at
from lifecourse.engine.finding import Finder, find_cell
from lifecourse.engine.interpolation import stencil
from lifecourse.engine.quadrature import gauss_hermite
from lifecourse.engine.utility import amounts_with, isoelastic_curve, marginals, tabulate
from tests.support.envelopes import solve_curve


@pytest.fixture(params=range(20))
def random(request):
    return np.random.default_rng(request.param)


def uneven(random, count, low=0.0):
    return low + np.concatenate([[0], random.lognormal(-1, 1, count - 1).cumsum()])


def bumpy_future(random, savings):
    """The best of a few concave curves, as a later discrete choice leaves it."""
    weights, incomes = random.uniform(0.5, 3, (2, 4, 1))
    costs = weights * np.log(random.uniform(1, 10, (4, 1)) + incomes)

    def curve(saved):
        options = weights * np.log(saved + incomes) - costs
        best = options.argmax(axis=0)
        return options.max(axis=0), weights[best, 0] / (saved + incomes[best, 0])

    return curve, *curve(savings)


@pytest.mark.parametrize("by_search", [False, True])
def test_the_envelope_is_the_global_maximum(random, by_search):
    savings, cash = np.linspace(0, 30, 600), np.sort(random.uniform(0.05, 30, 40))
    curve, values, slopes = bumpy_future(random, savings)
    value, marginal, eaten = solve_curve(savings, values, slopes, cash, by_search=by_search)

    tried = cash[:, None] * np.linspace(0, 1, 5001)[:-1]
    best = (np.log(cash[:, None] - tried) + curve(tried.ravel())[0].reshape(tried.shape)).max(axis=1)
    assert_allclose(value, best, atol=2e-6)
    assert_allclose(value, np.log(eaten) + curve(cash - eaten)[0], atol=2e-6)
    assert_allclose(marginal, 1 / eaten, rtol=1e-5)
    assert (np.diff(cash - eaten) > -1e-4).all()  # Savings never fall as cash rises.


def test_every_amount_gets_a_feasible_answer_from_any_curve(random):
    savings = uneven(random, 30, low=-2)
    values, slopes = random.normal(size=30), random.choice([-1, 0, 0.01, 1, 1e6], 30) * random.random(30)
    cash = np.sort(np.append(random.uniform(-2, 3 * savings[-1] + 10, 50), savings))
    for by_search in (False, True):
        value, _, eaten = solve_curve(savings, values, slopes, cash, by_search=by_search)
        assert (value > -1e6).all()
        assert (eaten >= 0).all()
        assert (cash - eaten >= -2 - 1e-9).all()


@pytest.mark.parametrize(("linear", "degree"), [(True, 1), (False, 3)])
def test_stencils_are_exact_for_their_polynomials_and_clamp_outside(random, linear, degree):
    axis = Axis("x", uneven(random, 9), random.choice([None, 0.5]))
    polynomial = np.polynomial.Polynomial(random.normal(size=degree + 1))
    targets = np.append(random.uniform(-1, axis.nodes[-1] + 1, 50), axis.nodes)
    first, weights = np.empty(len(targets), np.int64), np.empty((len(targets), 4))
    stencil(axis, targets, linear, first, weights)

    found = (weights * polynomial(axis.coordinate(axis.nodes))[first[:, None] + np.arange(4)]).sum(axis=1)
    assert_allclose(found, polynomial(axis.coordinate(targets.clip(0, axis.nodes[-1]))), rtol=1e-8, atol=1e-8)


def read_curve(nodes, values, slopes, targets, linear=False):
    pieces, curve = np.empty((PIECE_ROWS, len(nodes))), np.concatenate([values, slopes])
    fit.py_func(1 / np.diff(nodes), curve, linear, pieces)
    return _read(nodes, curve, pieces, targets)


@numba.njit
def _read(nodes, curve, pieces, targets):
    return np.array([value_at(nodes, curve, pieces, 3, target) for target in targets])


def test_a_smooth_curve_is_read_as_scipy_and_numpy_read_it(random):
    nodes = uneven(random, 12, low=1)
    values, slopes, targets = np.sqrt(nodes), 0.5 / np.sqrt(nodes), random.uniform(1, nodes[-1], 60)
    assert_allclose(
        read_curve(nodes, values, slopes, targets), CubicHermiteSpline(nodes, values, slopes)(targets)
    )
    assert_allclose(read_curve(nodes, values, slopes, targets, True), np.interp(targets, nodes, values))


def test_a_rising_curve_never_overshoots_whatever_its_slopes(random):
    nodes, values = uneven(random, 12), uneven(random, 12)
    read = read_curve(nodes, values, random.normal(0, 30, 12), np.linspace(0, nodes[-1], 500))
    assert (np.diff(read) > -1e-12).all()


def test_a_power_of_wealth_is_extrapolated_exactly(random):
    nodes, power = uneven(random, 12), random.uniform(0.1, 0.9)
    slopes = power * nodes.clip(min=1e-9) ** (power - 1)
    targets = nodes[-1] * random.uniform(1, 10, 5)
    assert_allclose(read_curve(nodes, nodes**power, slopes, targets), targets**power)


def test_slopes_are_exact_for_a_parabola_on_each_side_of_a_kink(random):
    axis = wealth_axis(random.uniform(1, 9), 50, 10, 5, 2)
    side = (np.arange(15) >= 5).astype(int)
    linear, square = random.normal(size=(2, 2))[:, side]
    slopes = np.empty(15)
    differentiate.py_func(
        axis.slope_weights, linear * axis.nodes + square * axis.nodes**2, np.zeros(18), slopes
    )
    assert_allclose(slopes, linear + 2 * square * axis.nodes, atol=1e-9)


@numba.njit
def _cells(finder, targets):
    return np.array([find_cell(finder, target) for target in targets])


def test_cells_are_found_as_a_binary_search_finds_them(random):
    nodes = np.sort(np.append(random.lognormal(0, 3, 40) - 5, [0, 0, -6]))
    targets = np.concatenate(
        [nodes, np.nextafter(nodes, -np.inf), random.normal(0, 100, 100), [-1e300, 1e300]]
    )
    expected = (np.searchsorted(nodes, targets, side="right") - 1).clip(0, len(nodes) - 2)
    assert (_cells(Finder.over(nodes), targets) == expected).all()


@pytest.mark.parametrize("count", [1, 2, 3, 5, 7, 10, 14])
def test_quadrature_has_the_normals_moments(count):
    nodes, weights = gauss_hermite(count)
    for power in range(2 * count):
        moment = 0 if power % 2 else math.prod(range(power - 1, 0, -2))
        assert weights @ nodes**power == pytest.approx(moment, abs=1e-12 * (weights @ abs(nodes) ** power))


def test_quadrature_has_a_lognormals_mean(random):
    spread, (nodes, weights) = random.uniform(0, 0.7), gauss_hermite(5)
    assert weights @ np.exp(spread * nodes) == pytest.approx(math.exp(spread**2 / 2), rel=1e-5)


def test_utility_tables_match_their_formula(random):
    aversion, amounts = random.uniform(0.3, 8), np.exp(random.uniform(0, 17, 200))
    utility = tabulate([isoelastic_curve(aversion, 1)])
    assert_allclose(amounts_with(utility, 0, 1.0, amounts**-aversion), amounts, rtol=1e-6)
    assert_allclose(marginals(utility, 0, 1.0, amounts), amounts**-aversion, rtol=2e-4)


@numba.njit
def _elementary(x):
    return elementary.exp(x), elementary.log(abs(x)), elementary.soft_max(x, 1.0, 2.0)


def test_exp_log_and_soft_max_match_numpys(random):
    numbers = random.normal(size=200) * 10.0 ** random.uniform(-9, 2, 200)
    expected = np.exp(numbers), np.log(abs(numbers)), 2 * np.logaddexp(numbers / 2, 0.5)
    assert_allclose(np.transpose([_elementary(x) for x in numbers]), expected, rtol=1e-12)
