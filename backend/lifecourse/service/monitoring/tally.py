"""Counting attempts at jobs as they end, so that a scrape never reads the finished jobs."""

import math
from collections import defaultdict
from collections.abc import Iterable
from typing import Literal, NamedTuple, TypeAlias

import sqlalchemy as sa

from lifecourse.service.monitoring.tables import tallies
from lifecourse.service.store.database import insert_if_new

Outcome: TypeAlias = Literal["succeeded", "failed", "lost", "abandoned"]

BOUNDS = ("0.25", "0.5", "1.0", "2.5", "5.0", "10.0", "30.0", "60.0", "300.0", "1800.0", "+Inf")


class Attempt(NamedTuple):
    kind: str
    outcome: Outcome
    seconds: float = 0


def count_attempts(connection: sa.Connection, attempts: Iterable[Attempt]) -> None:
    durations: defaultdict[tuple[str, str, str], list[float]] = defaultdict(list)
    for kind, outcome, seconds in attempts:
        durations[kind, outcome, next(bound for bound in BOUNDS if seconds <= float(bound))].append(seconds)
    for (kind, ending, within), found in sorted(durations.items()):  # In one order, so none deadlocks.
        key, count, total = {"kind": kind, "outcome": ending, "within": within}, len(found), math.fsum(found)
        if not insert_if_new(connection, tallies, **key, attempts=count, seconds=total):
            added = {"attempts": tallies.c.attempts + count, "seconds": tallies.c.seconds + total}
            connection.execute(tallies.update().filter_by(**key).values(added))
