"""What a model tells the engine about each age.

A year runs in this order. The household sees its states, picks one *plan* (a bundle of discrete choices)
and consumes part of its cash. What is left becomes `wealth`. Then *events* carry every variable to the next
age. The solver and the simulation call the same functions, so they cannot disagree about the model.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

from lifecourse.engine.arrays import Array, Variables
from lifecourse.engine.axes import Axis
from lifecourse.engine.utility import Utility


class Luck(Protocol):
    """The source of chance. The solver's lists every outcome, and the simulation's draws one.

    `purpose` names a stream of draws, which no other purpose disturbs.
    """

    def normal(self, purpose: str) -> Array:
        """A standard normal shock."""

    def pick(self, purpose: str, chances: Sequence[Any]) -> NDArray[np.int64]:
        """0 with the first chance, 1 with the second, and so on. The chances add up to one."""


Law: TypeAlias = Callable[[Variables, Luck], Variables]
"""Gives new values for some variables, from the present values of any."""


@dataclass(frozen=True)
class Change:
    """A law, with the axes of the variables that it sets."""

    law: Law
    axes: tuple[Axis, ...]


Event: TypeAlias = Sequence[Change]
"""Changes that apply in order. The solver takes their joint expectation in one pass."""


@dataclass(frozen=True)
class Stage:
    """The household's problem at one age."""

    age: int
    menus: tuple[Axis, ...]
    """Discrete states that matter only through the plans they allow."""
    states: tuple[Axis, ...]
    """The other states, apart from wealth."""
    wealth: Axis
    savings: Axis
    """The axis of wealth after consumption. Its first node is the credit limit."""
    plans: Mapping[str, NDArray[Any]]
    """A column for each variable that a plan sets."""
    available: NDArray[np.bool_]
    """By each menu axis, then by plan. Every menu allows at least one plan."""
    cash: Callable[[Variables], Array]
    """All that can be consumed or saved, given the states, wealth and a plan."""
    utility: Utility
    taste: Callable[[Variables], tuple[Any, Any]]
    """Which of the utility's functions applies, and the consumption that it takes as its unit."""
    discount: float
    """The weight of next year's value, survival included."""
    events: Sequence[Event]


class Model(Protocol):
    @property
    def stages(self) -> Sequence[Stage]:
        """One for each age, in order."""

    @property
    def quadrature(self) -> tuple[Array, Array]:
        """The nodes and weights that stand for a standard normal shock in the solver."""

    def start(self, luck: Luck) -> Variables:
        """Households' states at the first age."""

    def accounts(self, stage: Stage, now: Variables) -> Variables:
        """What is reported of a simulated year, given the states, the plan and `consumption`."""
