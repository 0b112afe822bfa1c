"""Numerical faults that similar solvers have shipped. Those of random draws are in `test_draws.py`."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from lifecourse.engine.axes import WEALTH, Axis
from lifecourse.engine.stage import Change, Taste
from lifecourse.engine.utility import isoelastic
from tests.support.envelopes import best_of
from tests.support.toys import BOTH_SOLVERS, UNIT, Toy, cake, stage, wealth_nodes

both_solvers = pytest.mark.parametrize("method", BOTH_SOLVERS, ids=["endogenous", "search"])


def test_a_long_dominated_branch_is_dropped():
    """The first branch is V(x) = x, with no point between 0.1 and 12. Eleven points lie 0.5 below it."""
    cash = np.array([0, 0.1, 12, *range(1, 12)], dtype=float)
    values = np.where(np.arange(14) < 3, cash, cash - 0.5)
    wanted = np.linspace(0, 11.99, 49)
    assert_allclose(best_of(cash, values, wanted), wanted, atol=1e-4)


@pytest.mark.parametrize("crossing", [4.0, 4.5])
def test_branches_that_cross_on_a_node_or_beside_it(crossing):
    first, second = np.arange(0.0, 7), np.arange(2.0, 9)
    values = np.concatenate([first, 2 * second - crossing])
    wanted = np.arange(0, 8.25, 0.25)
    expected = np.maximum(wanted, 2 * wanted - crossing)
    assert_allclose(best_of(np.concatenate([first, second]), values, wanted), expected, atol=1e-4)


def test_branches_that_tie_everywhere_and_points_that_coincide():
    cash = np.array([0.0, 2, 2, 4, 1, 2, 4, 5])
    wanted = np.arange(0, 5.5, 0.5)
    assert_allclose(best_of(cash, cash / 2, wanted), wanted / 2, atol=1e-4)


@both_solvers
def test_two_equal_plans_are_worth_one_plus_the_log_sum_of_two(method):
    axis = wealth_nodes()
    for shock in (0.0, 0.3):
        twins = {"plans": {"twin": np.array([0, 1])}, "available": np.ones(2, bool), "taste_shock": shock}
        one, two = cake(3, axis).choices([1, 10], method), cake(3, axis, **twins).choices([1, 10], method)
        assert_allclose(two.worth - one.worth, shock * np.log(2) * (1 + 0.9 + 0.81), atol=1e-5)


@both_solvers
@pytest.mark.parametrize("aversion", [1, 1 - 1e-9, 1 + 1e-9, 0.5, 3])
def test_cake_eating_has_its_closed_form_at_and_around_log_utility(method, aversion):
    shrink = (0.9 * 1.04 ** (1 - aversion)) ** (1 / aversion)
    wealth = np.array([2.0, 20, 90])
    path = np.outer((shrink * 1.04) ** np.arange(5), wealth / sum(shrink ** np.arange(5)))
    found = cake(5, wealth_nodes(), 1.04, aversion=aversion).choices(wealth, method)
    assert_allclose(found.consumption[0], path[0], rtol=2e-4)
    assert_allclose(found.worth, 0.9 ** np.arange(5) @ isoelastic(path, aversion), rtol=1e-3, atol=1e-4)


@both_solvers
def test_at_the_credit_limit_value_is_all_cash_plus_the_value_of_the_least_saving(method):
    axis = wealth_nodes(low=-2.0)
    years = [
        stage(age, axis, cash=lambda now, pay=pay: now[WEALTH] + pay) for age, pay in enumerate((0.5, 30))
    ]
    wealth = axis.nodes[:100:9]
    found = Toy(years).choices(wealth, method)
    assert_allclose(found.consumption[0], wealth + 2.5, rtol=1e-6)
    assert_allclose(found.worth, isoelastic(wealth + 2.5, 2) + 0.9 * isoelastic(30.0, 2), atol=1e-6)


@both_solvers
def test_nothing_to_live_on_gives_finite_results(method):
    found = cake(4, wealth_nodes(), aversion=5.0).choices([0.0], method)
    assert found.consumption.item() == 0
    assert np.isfinite(found.worth).all()


@both_solvers
def test_ten_times_the_top_wealth_agrees_with_a_wider_grid(method):
    def legacy(saved):
        return 3 * isoelastic(saved + 1, 2), 3 / (saved + 1) ** 2

    narrow, wide = (
        cake(6, wealth_nodes(top=top), 1.04, legacy=legacy).choices([1000], method) for top in (100, 2000)
    )
    selfish = cake(6, wealth_nodes(top=2000), 1.04).choices([1000], method)
    assert_allclose(narrow.consumption, wide.consumption, rtol=0.01)
    assert wide.consumption < 0.8 * selfish.consumption


@both_solvers
@pytest.mark.parametrize(
    "benefit",
    [lambda saved: np.maximum(3 - saved, 0), lambda saved: 3.0 * (saved < 2)],
    ids=["100% taper", "cliff"],
)
def test_a_means_test_agrees_with_brute_force(method, benefit):
    axis = Axis(WEALTH, np.linspace(0, 20, 2001))
    toy = Toy([stage(0, axis), stage(1, axis, cash=lambda now: now[WEALTH] + 0.5 + benefit(now[WEALTH]))])
    wealth = axis.nodes[50::50]
    saved = wealth[:, None] * np.linspace(0, 1, 40_001)[:-1]
    lives = isoelastic(wealth[:, None] - saved, 2) + 0.9 * isoelastic(saved + 0.5 + benefit(saved), 2)
    best = wealth - saved[np.arange(len(wealth)), lives.argmax(axis=1)]

    found = toy.choices(wealth, method)
    assert_allclose(found.worth, lives.max(axis=1), atol=5e-4)
    assert_allclose(found.consumption[0], best, atol=0.02)
    assert (np.diff(best) < 0).any()  # The means test does make the problem non-concave.


@both_solvers
@pytest.mark.parametrize(("first", "second"), [(0.6, 1), (1, 0.6), (0.8, 0.7)])
def test_present_bias_follows_the_sophisticated_recursion(method, first, second):
    """With u = -1/c and no income, each value is -k / wealth, and each self eats a fixed share.

    A long life on a fine grid would show any instability.
    """
    near = far = 1.0
    for _ in range(29):
        share = 1 / (1 + np.sqrt(first * 0.9 * near / 1.1))
        later = 0.9 * far / (1.1 * (1 - share))
        near, far = 1 / share + second * later, 1 / share + later
    wealth = np.linspace(10, 80, 30)
    found = cake(30, wealth_nodes(), 1.1, present_bias=(first, second)).choices(wealth, method)
    assert_allclose(found.consumption[0], share * wealth, rtol=1e-3)


@both_solvers
def test_a_state_that_depends_on_wealth(method):
    """Half of savings buys an income for two years. That is plain saving at a better rate."""
    axis, income = wealth_nodes(), Axis("income", np.linspace(0, 40, 161))
    buy = Change(lambda now, _: {WEALTH: now[WEALTH] / 2, "income": 0.3 * now[WEALTH]}, (axis, income))
    later = {"states": (income,), "cash": lambda now: now[WEALTH] + now["income"], "discount": 1.0}
    toy = Toy([stage(0, axis, events=[[buy]]), stage(1, axis, **later), stage(2, axis, **later)])
    share = 1 / (1 + np.sqrt(0.9 * 2 / 0.55))
    assert_allclose(toy.choices([10, 60], method).consumption[0], share * np.array([10, 60]), rtol=1e-3)


def test_a_plan_that_leaves_too_little_to_eat_is_barred():
    idle = {
        "plans": {"works": np.array([0, 1])},
        "available": np.ones(2, bool),
        "taste": lambda now: Taste(unit=UNIT, bonus=-1.0 * now["works"]),
        "least_consumption": np.array([1.0, 0.0]),
    }
    assert Toy([stage(0, wealth_nodes(), **idle)]).choices([0.5, 2]).values.argmax(axis=0).tolist() == [1, 0]
