"""Saving, pausing and removing schedules."""

import uuid
from dataclasses import asdict

import sqlalchemy as sa

from lifecourse.service.audit.log import record
from lifecourse.service.schedules.rules import Rule
from lifecourse.service.schedules.tables import firings, schedules
from lifecourse.service.store.database import Record, now

SCENARIO_DELETED = "Its scenario has been deleted. Choose another to resume it."


def add_schedule(
    connection: sa.Connection, owner_id: str, scenario_id: str, rule: Rule, keep_runs: int
) -> str:
    schedule_id, moment = str(uuid.uuid4()), now(connection)
    connection.execute(
        schedules.insert().values(
            id=schedule_id,
            owner_id=owner_id,
            scenario_id=scenario_id,
            **asdict(rule),
            keep_runs=keep_runs,
            next_due_at=next(rule.due_after(moment)),
            refusals=0,
            created_at=moment,
            updated_at=moment,
        )
    )
    record(connection, owner_id, "schedule.created", schedule_id)
    return schedule_id


def revise(
    connection: sa.Connection, saved: Record, scenario_id: str | None, rule: Rule, keep_runs: int
) -> None:
    """Saving what is already there changes nothing, and only a new rule moves the next due time."""
    wanted = {"scenario_id": scenario_id, "keep_runs": keep_runs, **asdict(rule)}
    changed = {name: value for name, value in wanted.items() if value != getattr(saved, name)}
    if not changed:
        return
    if rule != Rule.of(saved) and saved.next_due_at is not None:
        changed["next_due_at"] = next(rule.due_after(now(connection)))
    if scenario_id != saved.scenario_id:
        changed |= {"paused_because": None, "refusals": 0}
    update(connection, saved.id, **changed, updated_at=now(connection))
    record(connection, saved.owner_id, "schedule.changed", saved.id)


def pause(connection: sa.Connection, saved: Record, because: str | None = None) -> None:
    """With a cause, it is the service's deed and not the owner's."""
    if saved.next_due_at is not None:
        update(connection, saved.id, next_due_at=None, paused_because=because, updated_at=now(connection))
        record(connection, None if because else saved.owner_id, "schedule.paused", saved.id)


def resume(connection: sa.Connection, saved: Record) -> None:
    """Due times that passed during the pause are not made up."""
    if saved.next_due_at is None:
        moment = now(connection)
        due_at = next(Rule.of(saved).due_after(moment))
        update(connection, saved.id, next_due_at=due_at, paused_because=None, refusals=0, updated_at=moment)
        record(connection, saved.owner_id, "schedule.resumed", saved.id)


def detach_schedules(connection: sa.Connection, scenario_id: str) -> None:
    """Call it before deleting a scenario. Its schedules, whoever owns them, pause and keep their history."""
    own = schedules.select().where(schedules.c.scenario_id == scenario_id).with_for_update()
    for saved in connection.execute(own).all():
        pause(connection, saved, SCENARIO_DELETED)
        update(connection, saved.id, scenario_id=None, paused_because=SCENARIO_DELETED)


def remove_schedule(connection: sa.Connection, saved: Record) -> None:
    connection.execute(schedules.delete().where(schedules.c.id == saved.id))
    connection.execute(firings.delete().where(firings.c.schedule_id.is_(None), firings.c.run_id.is_(None)))
    record(connection, saved.owner_id, "schedule.deleted", saved.id)


def update(connection: sa.Connection, schedule_id: str, **values: object) -> None:
    connection.execute(schedules.update().where(schedules.c.id == schedule_id).values(values))
