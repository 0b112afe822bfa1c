"""Random draws that depend on the seed, the household, the age and the purpose, and on nothing else.

So a baseline and its reform share them, whatever the horizon, the features or the number of threads.
"""

import hashlib
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from lifecourse.engine.arrays import Array, Indices
from lifecourse.engine.elementary import log
from lifecourse.engine.intrinsics import float_of
from lifecourse.engine.jit import kernel


@dataclass(frozen=True)
class Draws:
    """The simulation's luck, for some households at one age."""

    seed: int
    households: range
    age: int

    def uniform(self, purpose: str) -> Array:
        """Strictly between 0 and 1."""
        digest = hashlib.blake2b(f"{self.seed} {self.age} {purpose}".encode(), digest_size=8).digest()
        out = np.empty(len(self.households))
        _split_mix(np.uint64(int.from_bytes(digest)), self.households.start, out)
        return out

    def normal(self, purpose: str) -> Array:
        out = self.uniform(purpose)
        _box_muller(out, self.uniform(f"{purpose}, angle"))
        return out

    def pick(self, purpose: str, chances: Sequence[Any]) -> Indices:
        draw = self.uniform(purpose)
        picked = np.zeros(len(draw), dtype=np.int64)
        for chance in chances[:-1]:
            _pass(np.ascontiguousarray(chance, dtype=np.float64), draw, picked)
        return picked


@kernel
def _pass(chance: Array, draw: Array, picked: Indices) -> None:
    """Takes an outcome's chance, one for all or one each, off the draws. Those that remain move on."""
    for at in range(len(draw)):
        draw[at] -= chance[at] if len(chance) > 1 else chance[0]
        picked[at] += draw[at] >= 0


@kernel
def _split_mix(key: np.uint64, first: int, out: Array) -> None:
    """SplitMix64 (Steele, Lea and Flood, 2014), whose nth number needs none of those before it."""
    for at in range(len(out)):
        state = key + np.uint64(first + at) * np.uint64(0x9E3779B97F4A7C15)
        state = (state ^ (state >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
        state = (state ^ (state >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
        state ^= state >> np.uint64(31)
        # An odd fraction between 1 and 2, so that the draw is never 0.
        out[at] = float_of(np.int64(state >> np.uint64(12)) | 0x3FF0000000000001) - 1.0


@kernel
def _box_muller(radii: Array, angles: Array) -> None:
    """Turns `radii` into normal draws (Box and Muller, 1958), with a series for the sine."""
    for at in range(len(radii)):
        angle, sine = math.pi * (angles[at] - 0.5), 1.0
        for order in range(18, 0, -2):
            sine = 1 - sine * angle * angle * (1 / (order * (order + 1)))
        radii[at] = math.sqrt(max(-2 * log(radii[at]), 0.0)) * sine * angle
