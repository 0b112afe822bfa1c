"""Finding the cell of an axis that holds a number."""

from typing import NamedTuple

import numpy as np

from lifecourse.engine.arrays import Array, Indices
from lifecourse.engine.intrinsics import bits_of, float_of
from lifecourse.engine.jit import inline, kernel

_SHIFT = 52 - 6  # 64 buckets in an octave.


class Finder(NamedTuple):
    """A first guess from a float's leading bits. A binary search mispredicts, at four times the cost."""

    nodes: Array
    ends: Array
    """Of each cell. The last has none that a number can reach."""
    zero: float
    """Distances from here are bucketed. It lies a little below the first node."""
    first_bucket: int
    cells: Indices

    @classmethod
    def over(cls, nodes: Array) -> "Finder":
        zero = float(nodes[0] - (nodes[1] - nodes[0]))
        first, last = ((nodes[[0, -1]] - zero).view(np.int64) >> _SHIFT).tolist()
        finder = cls(
            nodes,
            np.append(nodes[1:-1], np.finfo(float).max),
            zero,
            first,
            np.empty(last - first + 1, dtype=np.int64),
        )
        _fill(finder)
        return finder


@kernel
def _fill(finder: Finder) -> None:
    cell = 0
    for bucket in range(len(finder.cells)):
        start = float_of((finder.first_bucket + bucket) << _SHIFT)
        while cell < len(finder.nodes) - 2 and finder.nodes[cell + 1] - finder.zero < start:
            cell += 1
        finder.cells[bucket] = cell


@inline
def find_cell(finder: Finder, target: float) -> int:
    """The last cell that starts at or below the target, or else the first."""
    target = min(target, finder.nodes[len(finder.nodes) - 1])
    nodes = finder.nodes
    bucket = (bits_of(max(target, nodes[0]) - finder.zero) >> _SHIFT) - finder.first_bucket
    cell = np.uint64(finder.cells[min(np.uint64(bucket), np.uint64(len(finder.cells) - 1))])
    cell += np.uint64(finder.ends[cell] <= target)  # The usual step, with no branch.
    while finder.ends[cell] <= target:
        cell += np.uint64(1)
    return int(np.int64(cell))
