"""A full set of parameter values, with typed access."""

from collections.abc import Mapping
from typing import TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

from lifecourse.parameters.definition import Scalar, Value

Conflict: TypeAlias = tuple[tuple[str, ...], str]
"""The parameters whose values cannot stand together, and why."""


class Values:
    """Every parameter of a baseline by name, already checked."""

    def __init__(self, values: Mapping[str, Value]) -> None:
        self.by_name = dict(values)

    def changed(self, changes: Mapping[str, Scalar]) -> "Values":
        """A copy with some scalars or table elements replaced."""
        values = dict(self.by_name)
        for path, value in changes.items():
            if path in values:
                values[path] = value
            else:
                name, _, key = path.rpartition(".")
                values[name] = {**cast(dict[str, float], values[name]), key: float(value)}
        return Values(values)

    def differences(self, other: "Values") -> set[str]:
        """The names of the parameters whose values differ."""
        return {name for name, value in self.by_name.items() if other.by_name[name] != value}

    def number(self, name: str) -> float:
        return float(cast(float, self.by_name[name]))

    def integer(self, name: str) -> int:
        return int(self.number(name))

    def switch(self, name: str) -> bool:
        return bool(self.by_name[name])

    def choice(self, name: str) -> str:
        return str(self.by_name[name])

    def table(self, name: str) -> dict[int, float]:
        """A table by its whole-number keys, in ascending order whatever order it was stored in."""
        table = cast(dict[str, float], self.by_name[name])
        return dict(sorted((int(key), value) for key, value in table.items()))

    def column(self, name: str) -> NDArray[np.float64]:
        return np.array(list(self.table(name).values()), dtype=np.float64)
