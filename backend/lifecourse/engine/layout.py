"""Where an event's rows lie. It depends on shapes alone, which most ages share, so it is remembered."""

import math
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np

from lifecourse.engine.arrays import Indices, numbered, spread
from lifecourse.engine.luck import along

Shape: TypeAlias = tuple[int, ...]
CHANGED = -1


class Layout(NamedTuple):
    dims: Shape
    """The axes before the event over which its expectation varies, apart from wealth."""
    run: int
    """How many neighbouring curves the event treats alike, and a kernel takes as one row."""
    strides: Shape
    """Of the axes after the event, in rows of the source."""
    arranged: Shape
    """The shape of the landings, by recipe, then outcome of wealth, then other outcome."""
    original: Shape
    """The transposition that turns that back."""
    table: tuple[int, int]
    """How many recipes and outcomes of wealth there are."""
    origin: Indices
    recipe: Indices
    route: Indices


@lru_cache(maxsize=256)
def lay_out(
    before: Shape, after: Shape, sources: Shape, landings: Shape, wealth: Shape | None, whole: bool
) -> Layout:
    """`before` and `after` are the axes' lengths without wealth's, and `sources` has the place that each
    axis after had before, or `CHANGED`. `landings` and `wealth` are the shapes of what the laws gave. A
    `whole` result varies over every axis."""
    rank, chance_rank = len(before), len(landings) - len(before) - 1
    strides = [math.prod(after[at + 1 :]) for at in range(len(after))]
    kept = {place: stride for place, stride in zip(sources, strides, strict=True) if place != CHANGED}
    recipes, routes = landings[chance_rank:-1], (1,) * rank if wealth is None else wealth[chance_rank:-1]
    read = {at for at in range(rank) if recipes[at] > 1 or routes[at] > 1}
    dims = tuple(at for at in range(rank) if whole or at in read or at in kept)

    outer, run = list(dims), 1
    while not whole and wealth is None and outer and outer[-1] not in read and kept[outer[-1]] == run:
        run *= before[outer.pop()]
    rows = tuple(before[at] if at in outer else 1 for at in range(rank))
    origin = sum(along(np.arange(rows[at]) * (kept[at] // run), at, rank) for at in kept)

    # Outcomes that move wealth differently stay apart. The others become further terms of one sum.
    apart = [at for at in range(chance_rank) if wealth is not None and wealth[at] > 1]
    order = [
        *range(chance_rank, len(landings)),
        *apart,
        *(at for at in range(chance_rank) if at not in apart),
    ]
    return Layout(
        dims=dims,
        run=run,
        strides=tuple(stride // run for stride in strides),
        arranged=tuple(landings[at] for at in order),
        original=tuple(np.argsort(order).tolist()),
        table=(math.prod(recipes), math.prod(landings[at] for at in apart)),
        origin=spread(origin, rows, np.int64),
        recipe=numbered(recipes, rows),
        route=numbered(routes, rows),
    )
