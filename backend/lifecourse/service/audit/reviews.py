"""The steps that brought a run to its state."""

import sqlalchemy as sa

from lifecourse.service.accounts.ownership import people
from lifecourse.service.audit.schemas import Review
from lifecourse.service.audit.tables import reviews

_OF_RUN = reviews.select().where(reviews.c.run_id == sa.bindparam("run")).order_by(reviews.c.position)


def reviews_of(connection: sa.Connection, run_id: str) -> list[Review]:
    """The oldest first."""
    found = connection.execute(_OF_RUN, {"run": run_id}).all()
    names = people(connection, (each.user_id for each in found)) if found else {}
    return [Review(step=each.step, by=names[each.user_id], at=each.at, note=each.note) for each in found]


def signatures(steps: list[Review]) -> list[str]:
    """Who stands behind the run now, for an export. Notes stay in the service."""
    withdrawn = max((at for at, each in enumerate(steps) if each.step == "withdrawn"), default=-1)
    return [
        f"{each.step.capitalize()} by {each.by.name} on {each.at:%Y-%m-%d at %H:%M} UTC."
        for each in steps[withdrawn + 1 :]
    ]
