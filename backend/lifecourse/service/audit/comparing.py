"""Comparing a reproduction with its parent as cells are committed, so that a report only has to be read."""

from collections.abc import Iterator

import sqlalchemy as sa

from lifecourse.service.audit.findings import Findings, compare_cell
from lifecourse.service.audit.schemas import Engine, Reproduction, Verdict
from lifecourse.service.audit.tables import reproductions
from lifecourse.service.jobs.tables import jobs
from lifecourse.service.runs.listing import SUMMARY_COLUMNS, summaries
from lifecourse.service.runs.results import read_cell
from lifecourse.service.runs.schemas import RunSummary
from lifecourse.service.runs.tables import runs
from lifecourse.service.store.database import Record

_MOST_CAUSES = 5


def compare_with_relatives(connection: sa.Connection, run_id: str, cell: int) -> None:
    """Call it in the transaction that commits a cell. Of two runs, the later to commit it compares it."""
    related = (reproductions.c.run_id == run_id) | (reproductions.c.parent_id == run_id)
    pairs = sa.select(reproductions.c.run_id, reproductions.c.parent_id).where(related)
    for pair in connection.execute(pairs.order_by(reproductions.c.run_id)).all():
        own = reproductions.c.run_id == pair.run_id
        found = _compare(connection, pair, cell)  # Before the lock, which other workers want too.
        so_far = connection.scalar(sa.select(reproductions.c.findings).where(own).with_for_update())
        # The other run may have committed this cell while the lock was awaited.
        if so_far is not None and (found := found or _compare(connection, pair, cell)):
            findings = Findings.model_validate(so_far).merged(found).model_dump(mode="json")
            connection.execute(reproductions.update().where(own).values(findings=findings))


def _compare(connection: sa.Connection, pair: Record, cell: int) -> Findings | None:
    old, new = read_cell(connection, pair.parent_id, cell), read_cell(connection, pair.run_id, cell)
    if old is None or new is None:
        return None
    if not (old.headline or new.headline):  # There is no result to compare.
        return Findings.blank()
    # The same bytes need no unpacking.
    unequal = {name for name, _ in old.blobs.items() ^ new.blobs.items()}
    return compare_cell(cell, old.unpacked(unequal), new.unpacked(unequal))


def report(connection: sa.Connection, link: Record) -> Reproduction:
    """Only for someone who can see both runs."""
    engine = runs.c.version, runs.c.engine_fingerprint
    query = sa.select(*SUMMARY_COLUMNS, *engine).where(runs.c.id.in_([link.parent_id, link.run_id]))
    found = sorted(connection.execute(query), key=lambda run: run.id == link.run_id)
    (parent, child), findings = summaries(connection, found), Findings.model_validate(link.findings)
    original, reproduction = (Engine.model_validate(run._asdict()) for run in found)
    return Reproduction(
        **dict(findings),
        run_id=child.id,
        parent_id=parent.id,
        owner=child.owner,
        created_at=child.created_at,
        verdict=_verdict(parent, child, findings),
        cells=child.progress.total,
        causes=[*_causes(connection, child, "reproduction"), *_causes(connection, parent, "original")],
        added_inputs=[] if original == reproduction else _added_inputs(connection, link),
        original=original,
        reproduction=reproduction,
    )


def _added_inputs(connection: sa.Connection, link: Record) -> list[str]:
    def names(run_id: str) -> set[str]:
        stored = connection.execute(
            sa.select(runs.c.study, runs.c.data_hashes).where(runs.c.id == run_id)
        ).one()
        return {*stored.study["values"], *stored.data_hashes}

    return sorted(names(link.run_id) - names(link.parent_id))


def _verdict(parent: RunSummary, child: RunSummary, findings: Findings) -> Verdict:
    if parent.finished_at is None or child.finished_at is None:
        return "pending"
    if findings.differing_cells:
        return "different"
    is_whole = parent.status == child.status == "succeeded"
    return "identical" if is_whole and findings.compared_cells == child.progress.total > 0 else "incomplete"


def _causes(connection: sa.Connection, run: RunSummary, side: str) -> Iterator[str]:
    def cells(count: int) -> str:
        return f"{count:,} cell{'s' * (count > 1)} of the {side}"

    if run.progress.failed:
        errors = (
            sa.select(jobs.c.error, sa.func.count())
            .where(jobs.c.parent_id == run.id, jobs.c.status == "failed")
            .group_by(jobs.c.error)
            .order_by(sa.func.count().desc(), jobs.c.error)
        )
        for error, count in connection.execute(errors.limit(_MOST_CAUSES)):
            yield f"{cells(count)} failed. {error}"
    if count := run.progress.cancelled:
        yield f"{cells(count)} {'were' if count > 1 else 'was'} cancelled."
