"""A run can be shared without what it came from. Its reader is then told of no such item."""

from collections.abc import Sequence

import sqlalchemy as sa

from lifecourse.service.accounts.callers import Caller
from lifecourse.service.accounts.ownership import visible, visible_among
from lifecourse.service.runs.schemas import Run, RunSummary
from lifecourse.service.runs.tables import runs
from lifecourse.service.scenarios.tables import scenarios


def came_from(scenario_id: str, caller: Caller) -> sa.ColumnElement[bool]:
    is_seen = sa.exists().where(scenarios.c.id == scenario_id, visible(scenarios, caller))
    return (runs.c.scenario_id == scenario_id) & is_seen


def hide_private_links(connection: sa.Connection, caller: Caller, shown: Sequence[RunSummary]) -> None:
    seen = visible_among(connection, scenarios, {run.scenario_id for run in shown if run.scenario_id}, caller)
    for run in shown:
        if run.scenario_id not in seen:
            run.scenario_id = None
        if isinstance(run, Run) and run.check_of:
            is_seen = visible_among(connection, runs, {run.check_of.run_id}, caller)
            run.check_of = run.check_of if is_seen else None
