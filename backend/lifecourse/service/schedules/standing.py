"""Whether a schedule's owner may run its scenario, as things stand."""

from typing import NamedTuple

import sqlalchemy as sa

from lifecourse.service.accounts.callers import Caller
from lifecourse.service.accounts.ownership import visible
from lifecourse.service.accounts.tables import users
from lifecourse.service.scenarios.tables import scenarios
from lifecourse.service.store.database import Record


class Standing(NamedTuple):
    scenario: Record | None
    """None unless the schedule's owner can see it."""
    obstacle: str | None


def standing(connection: sa.Connection, schedule: Record) -> Standing:
    user = connection.execute(users.select().where(users.c.id == schedule.owner_id)).one()
    owner = Caller(user.id, user.name, user.role)
    wanted = scenarios.select().where(scenarios.c.id == schedule.scenario_id, visible(scenarios, owner))
    scenario = connection.execute(wanted).first()
    if user.disabled:
        return Standing(scenario, "The account that owns this schedule is disabled.")
    if not owner.may_write:
        return Standing(scenario, "This schedule's owner is a viewer, and may not start runs.")
    if scenario is None:
        return Standing(None, "The scenario is no longer shared with this schedule's owner.")
    return Standing(scenario, "The scenario is archived." if scenario.archived else None)
