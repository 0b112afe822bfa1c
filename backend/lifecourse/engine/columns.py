"""Looking up many rows of a small table at once."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lifecourse.engine.arrays import Indices
from lifecourse.engine.jit import kernel


class Columns:
    """Columns of floats or of integers. Each has eight bytes, so one kernel copies them all."""

    def __init__(self, columns: Mapping[str, NDArray[Any]]) -> None:
        self._constants = {name: each[0] for name, each in columns.items() if (each == each[0]).all()}
        varying = {name: each for name, each in columns.items() if name not in self._constants}
        self._kinds = {
            name: np.float64 if each.dtype.kind == "f" else np.int64 for name, each in varying.items()
        }
        self._bits = np.array(
            [varying[name].astype(kind).view(np.int64) for name, kind in self._kinds.items()]
        )

    def at(self, rows: Indices) -> dict[str, Any]:
        if not self._kinds:
            return dict(self._constants)
        out = np.empty((len(self._kinds), len(rows)), np.int64)
        _take(self._bits, np.ascontiguousarray(rows), out)
        kinds = zip(self._kinds.items(), out, strict=True)
        return self._constants | {name: bits.view(kind) for (name, kind), bits in kinds}


@kernel
def _take(table: Indices, rows: Indices, out: Indices) -> None:
    for column in range(len(table)):
        source, found = table[column], out[column]
        for at in range(len(rows)):
            found[at] = source[np.uint64(rows[at])]
