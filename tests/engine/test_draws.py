import numpy as np
import pytest
from scipy import stats

from lifecourse.engine.draws import Draws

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
