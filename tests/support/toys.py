"""Models of a few years, small enough to solve by hand or by brute force."""

from dataclasses import dataclass, field

import numpy as np

from lifecourse.engine.axes import WEALTH, log_axis
from lifecourse.engine.method import Method
from lifecourse.engine.quadrature import gauss_hermite
from lifecourse.engine.reading import choices_at
from lifecourse.engine.stage import Change, Stage, Taste
from lifecourse.engine.utility import isoelastic_utility
from tests.support.lives import solved

UNIT = 1e-3
BOTH_SOLVERS = [Method(), Method(search=True)]


@dataclass
class Toy:
    stages: list
    quadrature: tuple = field(default_factory=lambda: gauss_hermite(5))

    def choices(self, wealth, method=None, age=0, **states):
        return choices_at(
            self.stages[age], solved(self, method)[age], {WEALTH: np.asarray(wealth, float), **states}
        )


def wealth_nodes(count=400, top=100.0, low=0.0):
    return log_axis(WEALTH, low, top, count, 0.5 - low)


def stage(age, axis, aversion=2.0, **parts):
    """One plan, no income, and a discount of 0.9, unless `parts` says otherwise."""
    usual = {
        "menus": (),
        "states": (),
        "wealth": axis,
        "savings": axis,
        "plans": {},
        "available": np.array([True]),
        "cash": lambda now: now[WEALTH],
        "utility": isoelastic_utility(aversion, UNIT),
        "taste": lambda _: Taste(unit=UNIT),
        "discount": 0.9,
        "events": [],
    }
    return Stage(age=age, **usual | parts)


def cake(years, axis, growth=1.0, **parts):
    """Savings grow at a sure rate, and there is nothing else to live on."""
    events = [[Change(lambda now, _: {WEALTH: growth * now[WEALTH]}, (axis,))]]
    return Toy([stage(age, axis, events=events if age < years - 1 else [], **parts) for age in range(years)])
