"""What a model tells the engine about each age.

A year runs in this order. The household sees its states, picks one *plan* (a bundle of discrete choices)
and consumes part of its cash. What is left becomes `wealth`. Then *events* carry every variable to the next
age. The solver and the simulation call the same functions, so they cannot disagree about the model.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

from lifecourse.engine.arrays import Array, Indices, Variables
from lifecourse.engine.axes import Axis
from lifecourse.engine.utility import Utility


class Luck(Protocol):
    """The source of chance. The solver's lists every outcome, and the simulation's draws one.

    `purpose` names a stream of draws, which no other purpose disturbs.
    """

    def normal(self, purpose: str) -> Array:
        """A standard normal shock."""

    def pick(self, purpose: str, chances: Sequence[Any]) -> Indices:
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

    @cached_property
    def listed_plans(self) -> tuple[Indices, Indices]:
        """How many plans each menu allows, and which."""
        available = self.available.reshape(-1, self.available.shape[-1])
        lengths = available.sum(axis=1)
        return lengths, np.argsort(~available, axis=1, kind="stable")[:, : lengths.max()].copy()

    @cached_property
    def _constants(self) -> dict[str, Any]:
        return {name: column[0] for name, column in self.plans.items() if (column == column[0]).all()}

    def plan_variables(self, plans: Indices) -> dict[str, Any]:
        """The columns at these plans. One that is the same for all plans is a plain number."""
        constants = self._constants
        return constants | {
            name: each.take(plans) for name, each in self.plans.items() if name not in constants
        }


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
        """`cash`, and all that is reported of a simulated year, given the states and the plan."""
