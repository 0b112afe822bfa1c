"""What the analysis needs of a model, beyond what the engine does."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from lifecourse.engine.arrays import Array
from lifecourse.engine.stage import Model
from lifecourse.models.measures import Profile


@dataclass(frozen=True)
class Reporting:
    """How a model's accounts become tables. Arrays are by age.

    The accounts hold `group`, `households`, `adults`, `employment`, `consumption`, `wealth` and
    `pension_wealth`, each programme, and the tallies that the profiles name.
    """

    groups: Sequence[str]
    """The names of the values of `group`."""
    programmes: Mapping[str, int]
    """1 for each tax and -1 for each benefit."""
    profiles: Sequence[Profile]
    population: Array
    """The adults that the totals are for."""
    survival: Array
    """The chance of being alive."""
    deflator: Array
    """The level of earnings, relative to the first age."""

    @property
    def members(self) -> dict[str, slice]:
        """Which values of `group` each reported group holds."""
        return {"all": slice(None)} | {name: slice(at, at + 1) for at, name in enumerate(self.groups)}


class Economy(Model, Protocol):
    @property
    def reporting(self) -> Reporting: ...
