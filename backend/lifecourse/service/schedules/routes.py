"""`/schedules`."""

from functools import partial
from itertools import islice

import sqlalchemy as sa
from fastapi import APIRouter, HTTPException, Request, Response

from lifecourse.errors import InputError, quoted
from lifecourse.service.accounts.callers import Caller, Reader, Writer
from lifecourse.service.accounts.ownership import find_visible, visible
from lifecourse.service.bodies import IdempotencyKey
from lifecourse.service.context import Served
from lifecourse.service.idempotency.keys import make_once
from lifecourse.service.paging import Paged, Words, equal, mentions
from lifecourse.service.scenarios.tables import scenarios
from lifecourse.service.schedules import store
from lifecourse.service.schedules.changes import describe_changes, last_before
from lifecourse.service.schedules.rules import Rule
from lifecourse.service.schedules.schemas import (
    DueTimes,
    FiringPage,
    Schedule,
    ScheduleChanges,
    ScheduleEdit,
    SchedulePage,
    ScheduleRequest,
    ScheduleRule,
)
from lifecourse.service.schedules.tables import firings, schedules
from lifecourse.service.schedules.views import describe_firings, describe_schedule, history, kept_runs
from lifecourse.service.store.database import Record, now

MAX_SCHEDULES = 100

router = APIRouter(prefix="/schedules", tags=["schedules"])


def _own(connection: sa.Connection, schedule_id: str, caller: Caller, *, lock: bool = False) -> Record:
    query = schedules.select().where(schedules.c.id == schedule_id, schedules.c.owner_id == caller.id)
    query = query.with_for_update() if lock else query
    found = connection.execute(query).first() if schedule_id.isprintable() else None
    if found is None:
        raise HTTPException(404, f"No schedule has the id {quoted(schedule_id)}.")
    return found


def _described(connection: sa.Connection, schedule_id: str, caller: Caller) -> Schedule:
    return describe_schedule(connection, _own(connection, schedule_id, caller))


def _check_scenario(connection: sa.Connection, scenario_id: str, caller: Caller) -> None:
    try:
        scenario = find_visible(connection, scenarios, scenario_id, caller, "scenario", lock=True)
    except HTTPException as error:
        raise InputError.at("scenario_id", message=error.detail) from None
    if scenario.archived:
        raise InputError.at("scenario_id", message="This scenario is archived. Restore it first.")


def _add(connection: sa.Connection, caller: Caller, asked: ScheduleRequest) -> str:
    rule = Rule.read(asked.nightly_at, asked.cron, asked.time_zone)
    _check_scenario(connection, asked.scenario_id, caller)
    owned = sa.select(sa.func.count()).where(schedules.c.owner_id == caller.id)
    if connection.execute(owned).scalar_one() >= MAX_SCHEDULES:
        raise HTTPException(409, f"You have {MAX_SCHEDULES} schedules, which is the most. Delete one first.")
    return store.add_schedule(connection, caller.id, asked.scenario_id, rule, asked.keep_runs)


def _revise(
    context: Served, caller: Caller, schedule_id: str, edit: ScheduleEdit | ScheduleRequest
) -> Schedule:
    with context.database.writing() as connection:
        # The scenario is locked before the schedule, as when a scenario is deleted.
        known = _own(connection, schedule_id, caller).scenario_id
        chosen = None if edit.scenario_id == known else edit.scenario_id
        if chosen is not None:
            _check_scenario(connection, chosen, caller)
        saved = _own(connection, schedule_id, caller, lock=True)
        keeps_times = isinstance(edit, ScheduleEdit) and edit.nightly_at is None and edit.cron is None
        times = saved if keeps_times else edit
        rule = Rule.read(
            times.nightly_at, times.cron, saved.time_zone if edit.time_zone is None else edit.time_zone
        )
        store.revise(connection, saved, chosen or saved.scenario_id, rule, edit.keep_runs or saved.keep_runs)
        return _described(connection, schedule_id, caller)


@router.post("", status_code=201)
def create_schedule(
    context: Served,
    caller: Writer,
    asked: ScheduleRequest,
    request: Request,
    response: Response,
    key: IdempotencyKey = None,
) -> Schedule:
    """Run a saved scenario by the clock. The schedule and its runs are yours, whoever owns the scenario."""
    with context.database.writing() as connection:
        add = partial(_add, connection, caller, asked)
        schedule_id = make_once(connection, schedules, caller.id, key, asked, add)
        response.headers["Location"] = request.app.url_path_for("get_schedule", schedule_id=schedule_id)
        return _described(connection, schedule_id, caller)


@router.get("")
def get_schedules(
    context: Served,
    caller: Reader,
    window: Paged,
    q: Words = None,
    scenario_id: Words = None,
    paused: bool | None = None,
) -> SchedulePage:
    """List your schedules. `q` is words in the name or baseline of the scenario."""
    query = schedules.select().where(*equal(schedules, owner_id=caller.id, scenario_id=scenario_id))
    if words := mentions(q, scenarios.c.name, scenarios.c.baseline):
        found = sa.select(scenarios.c.id).where(visible(scenarios, caller), *words)
        query = query.where(schedules.c.scenario_id.in_(found))
    if paused is not None:
        query = query.where(
            schedules.c.next_due_at.is_(None) if paused else schedules.c.next_due_at.is_not(None)
        )
    with context.database.reading() as connection:
        page, place = window.read(connection, query.order_by(schedules.c.created_at.desc(), schedules.c.id))
        return SchedulePage(items=[describe_schedule(connection, saved) for saved in page], **place)


@router.post("/preview")
def preview_schedule(context: Served, caller: Reader, asked: ScheduleRule) -> DueTimes:
    """Check a rule, and say when it would next be due. Nothing is stored."""
    rule = Rule.read(asked.nightly_at, asked.cron, asked.time_zone)
    with context.database.reading() as connection:
        moment = now(connection)
    return DueTimes(
        description=rule.words, time_zone=rule.time_zone, due_at=list(islice(rule.due_after(moment), 5))
    )


@router.get("/{schedule_id}")
def get_schedule(context: Served, caller: Reader, schedule_id: str) -> Schedule:
    """Read a schedule."""
    with context.database.reading() as connection:
        return _described(connection, schedule_id, caller)


@router.put("/{schedule_id}")
def replace_schedule(context: Served, caller: Writer, schedule_id: str, asked: ScheduleRequest) -> Schedule:
    """Replace a schedule's scenario, rule and number of runs to keep. Its history stays."""
    return _revise(context, caller, schedule_id, asked)


@router.patch("/{schedule_id}")
def edit_schedule(context: Served, caller: Writer, schedule_id: str, edit: ScheduleEdit) -> Schedule:
    """Change some of a schedule's fields."""
    return _revise(context, caller, schedule_id, edit)


@router.delete("/{schedule_id}", status_code=204)
def delete_schedule(context: Served, caller: Writer, schedule_id: str) -> None:
    """Remove a schedule and its history for good. Its runs stay."""
    with context.database.writing() as connection:
        store.remove_schedule(connection, _own(connection, schedule_id, caller, lock=True))


@router.post("/{schedule_id}/pause")
def pause_schedule(context: Served, caller: Writer, schedule_id: str) -> Schedule:
    """Start no more runs until it is resumed. A run that has begun goes on."""
    with context.database.writing() as connection:
        store.pause(connection, _own(connection, schedule_id, caller, lock=True))
        return _described(connection, schedule_id, caller)


@router.post("/{schedule_id}/resume")
def resume_schedule(context: Served, caller: Writer, schedule_id: str) -> Schedule:
    """Go on from the next due time. Those that passed during the pause are not made up."""
    with context.database.writing() as connection:
        saved = _own(connection, schedule_id, caller, lock=True)
        if saved.scenario_id is None:
            raise HTTPException(409, store.SCENARIO_DELETED)
        store.resume(connection, saved)
        return _described(connection, schedule_id, caller)


@router.get("/{schedule_id}/history")
def get_schedule_history(context: Served, caller: Reader, schedule_id: str, window: Paged) -> FiringPage:
    """List the due times that have passed, each with its run or the cause of there being none."""
    with context.database.reading() as connection:
        page, place = window.read(connection, history(_own(connection, schedule_id, caller).id))
        return FiringPage(items=describe_firings(connection, page), **place)


@router.get("/{schedule_id}/changes")
def get_schedule_changes(
    context: Served,
    caller: Reader,
    schedule_id: str,
    window: Paged,
    run_id: Words = None,
    since: Words = None,
) -> ScheduleChanges:
    """Say how one of a schedule's runs differs from another, in its inputs and its headline results.

    `run_id` is the latest run by default. `since` is by default the last before it that succeeded, or if
    none did, the last before it.
    """
    with context.database.reading() as connection:
        own = kept_runs(_own(connection, schedule_id, caller).id)

        def find(wanted: str | None) -> Record:
            if found := connection.execute(own.where(*equal(firings, run_id=wanted)).limit(1)).first():
                return found
            which = "" if wanted is None else f" with the id {quoted(wanted)}. It may have been removed"
            raise HTTPException(404, f"This schedule has no run{which}.")

        firing = find(run_id)
        earlier = last_before(connection, firing) if since is None else find(since)
        return describe_changes(connection, firing, earlier, window)
