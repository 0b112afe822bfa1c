"""Simulated lives as arrays, for tests that look at single households."""

import numpy as np

from lifecourse.countries import find_baseline
from lifecourse.engine.control import Control
from lifecourse.engine.method import Method
from lifecourse.engine.simulation import live
from lifecourse.engine.solver import solve
from lifecourse.engine.team import Team


def economy(baseline_id, changes=None, accuracy="draft"):
    baseline = find_baseline(baseline_id)
    return baseline.economy(baseline.registry.values().changed(changes or {}), baseline.data, accuracy)


def solved(model, method=None):
    with Team(Control()) as team:
        return solve(model, team, method or Method())


def lives(model, households, seed=1):
    """By age, then by variable."""
    return {
        stage.age: {name: np.broadcast_to(values, households).copy() for name, values in year.items()}
        for stage, year in live(model, solved(model), seed, range(households))
    }
