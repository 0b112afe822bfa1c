"""Published results beside a baseline's own. They are for checking, and nothing is fitted to them."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeAlias

from pydantic import BaseModel, computed_field

Runner: TypeAlias = Callable[[Mapping[str, Any], str], Sequence[Mapping[str, Any]]]
"""Gives the rows of a table, from a scenario document and the table's name."""


class Figure(BaseModel):
    case: str
    published: float
    trial: float | None = None
    """From a separate program with the same assumptions. If there is one, the gap is from it."""
    ours: float
    places: int
    scale: float = 1
    """Puts ours on the published figure's footing."""
    tolerance: float | None = None

    @computed_field  # type: ignore[prop-decorator]
    @property
    def gap(self) -> float:
        return self.ours * self.scale - (self.published if self.trial is None else self.trial)

    @computed_field  # type: ignore[prop-decorator]
    @property
    def within(self) -> bool | None:
        return None if self.tolerance is None else abs(self.gap) <= self.tolerance


class PublishedTable(BaseModel):
    title: str
    figures: list[Figure]
    note: str


class Replication(BaseModel):
    source: str
    tables: list[PublishedTable]
