"""A run's state. It is derived from its jobs on each reading, so it cannot disagree with them."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any, get_args

import sqlalchemy as sa

from lifecourse.analysis.tables import merge_warnings
from lifecourse.service.jobs.tables import Status, jobs
from lifecourse.service.jobs.upkeep import NO_WORKER, live_workers
from lifecourse.service.runs.changes import stored_changes, stored_timed_changes
from lifecourse.service.runs.inputs import checked_by, stored_study
from lifecourse.service.runs.results import finished_cells
from lifecourse.service.runs.schemas import Cell, CheckLink, Progress, Provenance, Run, RunPage, RunSummary
from lifecourse.service.runs.tables import checks, runs
from lifecourse.service.store.database import Record


def list_runs(connection: sa.Connection, limit: int, offset: int) -> RunPage:
    newest = sa.select(runs.c.id, runs.c.name, runs.c.baseline, runs.c.created_at).order_by(
        runs.c.created_at.desc(), runs.c.id
    )
    page = connection.execute(newest.limit(limit).offset(offset)).all()
    total = connection.execute(sa.select(sa.func.count()).select_from(runs)).scalar_one()
    return RunPage(items=_summaries(connection, page), total=total, limit=limit, offset=offset)


def _summaries(connection: sa.Connection, page: Sequence[Record]) -> list[RunSummary]:
    groups = defaultdict(list)
    for group in connection.execute(
        sa.select(
            jobs.c.parent_id,
            jobs.c.status,
            sa.func.count().label("size"),
            sa.func.min(jobs.c.started_at).label("started_at"),
            sa.func.max(jobs.c.finished_at).label("finished_at"),
        )
        .where(jobs.c.parent_id.in_([run.id for run in page]))
        .group_by(jobs.c.parent_id, jobs.c.status)
    ):
        groups[group.parent_id].append(group)
    return [_summary(run, groups[run.id]) for run in page]


def _summary(run: Record, groups: Sequence[Any]) -> RunSummary:
    sizes = dict.fromkeys(get_args(Status), 0) | {group.status: group.size for group in groups}
    progress = Progress(total=sum(sizes.values()), **sizes)
    ends = [group.finished_at for group in groups]
    return RunSummary(
        id=run.id,
        name=run.name,
        baseline=run.baseline,
        status=progress.status,
        created_at=run.created_at,
        started_at=min((group.started_at for group in groups if group.started_at), default=None),
        finished_at=max(ends) if all(ends) else None,
        progress=progress,
    )


def _checks(connection: sa.Connection, run_id: str) -> list[CheckLink]:
    links = connection.execute(
        sa.select(checks)
        .join(runs, runs.c.id == checks.c.run_id)
        .where(checks.c.checked_run_id == run_id)
        .order_by(runs.c.created_at.desc(), runs.c.id)
    )
    return [CheckLink(kind=link.kind, run_id=link.run_id, cell=link.cell) for link in links]


def describe_run(connection: sa.Connection, run: Record) -> Run:
    study = stored_study(connection, run)
    (summary,) = _summaries(connection, [run])
    finished = finished_cells(connection, run.id)
    own_jobs = connection.execute(
        sa.select(jobs.c.payload, jobs.c.status, jobs.c.error, jobs.c.attempts, jobs.c.activity)
        .where(jobs.c.parent_id == run.id)
        .order_by(jobs.c.id)
    ).all()
    activity = next((job.activity for job in own_jobs if job.activity), None)
    if summary.finished_at is None and not live_workers(connection, run.engine_fingerprint):
        activity = NO_WORKER
    return Run(
        **dict(summary),
        activity=activity,
        scenario=run.scenario,
        axes=study.axes,
        changes=stored_changes(run),
        timed_changes=stored_timed_changes(run, study),
        cases=run.cases,
        balance=study.balance,
        check_of=checked_by(connection, run.id),
        checks=_checks(connection, run.id),
        labels=study.labels,
        warnings=merge_warnings(warnings for warnings, _ in finished.values()),
        cells=[
            Cell(
                cell=(cell := job.payload["cell"]),
                coordinates=study.coordinates(cell),
                case=study.case(cell).name or None,
                status=job.status,
                error=job.error,
                attempts=job.attempts,
                warnings=finished[cell][0] if cell in finished else [],
                diagnostics=finished[cell][1] if cell in finished else {},
            )
            for job in own_jobs
        ],
        provenance=Provenance(
            version=run.version,
            engine_fingerprint=run.engine_fingerprint,
            data_hashes=run.data_hashes,
            settings=study.settings,
        ),
    )
