"""The steps that brought a run to its state."""

import sqlalchemy as sa

from lifecourse.service.accounts.ownership import people
from lifecourse.service.audit.schemas import Review
from lifecourse.service.audit.tables import reviews


def reviews_of(connection: sa.Connection, run_id: str) -> list[Review]:
    """The oldest first."""
    query = sa.select(reviews).where(reviews.c.run_id == run_id).order_by(reviews.c.position)
    found = connection.execute(query).all()
    names = people(connection, (each.user_id for each in found)) if found else {}
    return [Review(step=each.step, by=names[each.user_id], at=each.at, note=each.note) for each in found]


def signatures(steps: list[Review]) -> list[str]:
    """Who stands behind the run now, for an export. Notes stay in the service."""
    withdrawn = max((at for at, each in enumerate(steps) if each.step == "withdrawn"), default=-1)
    return [
        f"{each.step.capitalize()} by {each.by.name} on {each.at:%Y-%m-%d at %H:%M} UTC."
        for each in steps[withdrawn + 1 :]
    ]
