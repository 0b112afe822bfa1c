"""Reading schedules and their history."""

from collections.abc import Sequence

import sqlalchemy as sa

from lifecourse.service.accounts.callers import Caller
from lifecourse.service.paging import Window
from lifecourse.service.runs.listing import list_runs
from lifecourse.service.runs.schemas import ScheduledStart
from lifecourse.service.runs.tables import runs
from lifecourse.service.schedules.rules import Rule
from lifecourse.service.schedules.schemas import Firing, Schedule
from lifecourse.service.schedules.standing import standing
from lifecourse.service.schedules.tables import firings
from lifecourse.service.store.database import Record


def history(schedule_id: str) -> sa.Select[*tuple[object, ...]]:
    """The latest first."""
    return firings.select().where(firings.c.schedule_id == schedule_id).order_by(firings.c.due_at.desc())


def kept_runs(schedule_id: str) -> sa.Select[*tuple[object, ...]]:
    """The history's entries that still have a run, which can be filtered on."""
    return history(schedule_id).join(runs, runs.c.id == firings.c.run_id)


def describe_firings(connection: sa.Connection, page: Sequence[Record]) -> list[Firing]:
    ids = [each.run_id for each in page if each.run_id is not None]
    found = list_runs(connection, Window(len(ids), 0), [runs.c.id.in_(ids)]).items if ids else []
    by_id = {run.id: run for run in found}
    return [Firing(**each._asdict(), run=by_id.get(each.run_id)) for each in page]


def describe_schedule(connection: sa.Connection, saved: Record) -> Schedule:
    scenario, obstacle = standing(connection, saved)
    last = describe_firings(connection, connection.execute(history(saved.id).limit(1)).all())
    return Schedule(
        **saved._asdict(),
        scenario_name=None if scenario is None else scenario.name,
        description=Rule.of(saved).words,
        paused=saved.next_due_at is None,
        warning=saved.paused_because or obstacle,
        last=last[0] if last else None,
    )


def scheduled_start(connection: sa.Connection, run: Record, caller: Caller) -> ScheduledStart | None:
    firing = connection.execute(firings.select().where(firings.c.run_id == run.id)).first()
    if firing is None:
        return None
    schedule_id = firing.schedule_id if caller.id == run.owner_id else None
    return ScheduledStart(
        schedule_id=schedule_id, due_at=firing.due_at, late=firing.late, missed=firing.missed
    )
