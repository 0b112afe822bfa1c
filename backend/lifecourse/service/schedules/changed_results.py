"""Which of two runs' headline results differ. Cells are matched by their coordinates and case."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple, TypeAlias, get_args

import sqlalchemy as sa

from lifecourse.analysis.study import Study
from lifecourse.analysis.tables import Row, stored_name
from lifecourse.models.terms import Measure
from lifecourse.reports.numbers import with_unit
from lifecourse.service.jobs.tables import Status, jobs
from lifecourse.service.runs.results import read_rows
from lifecourse.service.schedules.schemas import CellOutcome, ChangedCell, ChangedMeasure, HeadlineValues

Figures: TypeAlias = dict[tuple[bool, str, str], Row]
"""Rows by whether they are funded, their measure and their unit."""


class Found(NamedTuple):
    """One cell of one run."""

    study: Study
    cell: int
    status: Status
    figures: Figures


class Pair(NamedTuple):
    outcome: CellOutcome
    before: Found | None
    after: Found | None


def read_cells(connection: sa.Connection, run_id: str, study: Study) -> dict[Hashable, Found]:
    every = range(study.cell_count)
    figures: list[Figures] = [{} for _ in every]
    sets = {True: "headline"} if study.balance is not None else {}
    for funded, table in (sets | {False: stored_name(study, "headline", "unfunded")}).items():
        for cell, rows in read_rows(connection, run_id, table, every).items():
            figures[cell] |= {(funded, str(row["measure"]), str(row["unit"])): row for row in rows}
    own_jobs = connection.execute(sa.select(jobs.c.payload, jobs.c.status).where(jobs.c.parent_id == run_id))
    statuses = {payload["cell"]: status for payload, status in own_jobs}
    return {
        (study.case(cell).name, frozenset(study.coordinates(cell).items())): Found(
            study, cell, statuses[cell], figures[cell]
        )
        for cell in every
    }


def pair_cells(before: dict[Hashable, Found], after: dict[Hashable, Found]) -> list[Pair]:
    """In the order of `CellOutcome`, and then of the later grid."""
    sides = ((before.get(key), after.get(key)) for key in after | before)
    pairs = [Pair(_outcome(old, new), old, new) for old, new in sides]
    order = get_args(CellOutcome)
    return sorted(pairs, key=lambda pair: order.index(pair.outcome))


def _outcome(before: Found | None, after: Found | None) -> CellOutcome:
    if before is None:
        return "added"
    if after is None:
        return "removed"
    if before.status != "succeeded" or after.status != "succeeded":
        return "unknown"
    return "same" if before.figures == after.figures else "changed"


def describe_cell(pair: Pair) -> ChangedCell:
    study, cell, *_ = next(side for side in (pair.after, pair.before) if side is not None)
    point, case = study.coordinates(cell), study.case(cell).name
    words = [f"{axis.label}: {with_unit(point[axis.parameter], axis.unit)}" for axis in study.axes]
    return ChangedCell(
        coordinates=point,
        case=case or None,
        label="; ".join([*words, case] if case else words),
        outcome=pair.outcome,
        status_before=pair.before.status if pair.before else None,
        status_after=pair.after.status if pair.after else None,
        measures=[] if pair.outcome == "unknown" else list(_measures(pair)),
    )


def _measures(pair: Pair) -> Iterator[ChangedMeasure]:
    old, new = (side.figures if side else {} for side in (pair.before, pair.after))
    terms: dict[str, Measure] = {}
    for side in filter(None, (pair.before, pair.after)):
        terms |= side.study.labels.measures.get("headline", {})
    for key in new | old:
        if old.get(key) != new.get(key):
            funded, name, unit = key
            term = terms.get(name, Measure(label=name))
            before, after = (
                HeadlineValues.model_validate(each[key]) if key in each else None for each in (old, new)
            )
            yield ChangedMeasure(
                measure=name,
                label=term.label,
                unit=unit,
                national=term.national,
                funded=funded,
                before=before,
                after=after,
            )
