import numpy as np
import pytest
from scipy import stats

from lifecourse.engine.draws import Draws
from tests.support.lives import economy, lives

MANY = range(50_000)


def test_draws_have_their_distributions():
    draws = Draws(1, MANY, 30)
    assert stats.kstest(draws.uniform("a"), "uniform").pvalue > 0.001
    assert stats.kstest(draws.normal("b"), "norm").pvalue > 0.001
    assert np.bincount(draws.pick("c", (0.2, 0, 0.8))) / len(MANY) == pytest.approx([0.2, 0, 0.8], abs=0.01)


def test_draws_are_unrelated_across_seeds_ages_purposes_and_neighbours():
    streams = [
        Draws(1, MANY, 30).uniform("wage"),
        Draws(2, MANY, 30).uniform("wage"),
        Draws(1, MANY, 31).uniform("wage"),
        Draws(1, MANY, 30).uniform("offer"),
        Draws(1, range(1, len(MANY) + 1), 30).uniform("wage"),
    ]
    assert np.abs(np.corrcoef(streams) - np.eye(5)).max() < 4 / len(MANY) ** 0.5


def test_a_households_draw_does_not_depend_on_who_is_drawn_with_it():
    assert (Draws(1, range(70, 90), 30).uniform("a") == Draws(1, MANY, 30).uniform("a")[70:90]).all()


def test_a_longer_horizon_leaves_each_households_luck_alone():
    short, long = (lives(economy("au-2010", {"work.last_age": age}), 500) for age in (74, 90))
    assert (short[19]["wealth"] == long[19]["wealth"]).all()
    both_work = (short[40]["hours"] > 0) & (long[40]["hours"] > 0)
    shocks = [
        life[40]["earnings"][both_work] / (life[40]["hours"] * life[40]["wage"])[both_work]
        for life in (short, long)
    ]
    assert shocks[0] == pytest.approx(shocks[1])
    assert shocks[0].std() > 0.2


def test_another_feature_leaves_each_households_luck_alone():
    plain, risky = (
        lives(economy("ie-2005", changes), 500) for changes in ({}, {"risky_asset.enabled": True})
    )
    assert (plain[50]["wealth"] != risky[50]["wealth"]).any()
    assert all(
        (plain[age][name] == risky[age][name]).all() for age in range(20, 75) for name in ("couple", "offer")
    )
