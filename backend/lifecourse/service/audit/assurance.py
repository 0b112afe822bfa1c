"""`/runs/{id}/assure`, `/withdraw` and `/approve`."""

from collections.abc import Callable

from fastapi import APIRouter, HTTPException

from lifecourse.analysis.tables import State
from lifecourse.service.accounts.callers import LOCAL, Caller, Writer
from lifecourse.service.audit.log import record
from lifecourse.service.audit.reviews import reviews_of
from lifecourse.service.audit.schemas import Review, ReviewRequest, Step
from lifecourse.service.audit.tables import reviews
from lifecourse.service.context import Context, Served
from lifecourse.service.runs.access import hold_run, read_run
from lifecourse.service.runs.listing import summaries
from lifecourse.service.runs.schemas import Run, RunSummary
from lifecourse.service.runs.tables import runs
from lifecourse.service.store.database import now

router = APIRouter(prefix="/runs", tags=["audit"])


@router.post("/{run_id}/assure")
def assure_run(context: Served, caller: Writer, run_id: str, asked: ReviewRequest | None = None) -> Run:
    """Say that you have checked a colleague's run. Every one of its cells must have succeeded."""
    return _review(context, caller, run_id, "assured", asked)


@router.post("/{run_id}/withdraw")
def withdraw_assurance(
    context: Served, caller: Writer, run_id: str, asked: ReviewRequest | None = None
) -> Run:
    """Make an assured run a draft again. This is for its assurer, its author or an admin."""
    return _review(context, caller, run_id, "withdrawn", asked)


@router.post("/{run_id}/approve")
def approve_run(context: Served, caller: Writer, run_id: str, asked: ReviewRequest | None = None) -> Run:
    """Approve an assured run, as an admin who is not its author. This is final, and it is never removed."""
    return _review(context, caller, run_id, "approved", asked)


def _may_assure(run: RunSummary, caller: Caller, _: list[Review]) -> None:
    if run.owner.id == caller.id:
        raise HTTPException(403, "Nobody assures their own run. Share it with a colleague.")
    if run.state != "draft":
        raise HTTPException(409, f"This run is already {run.state}.")
    if run.status != "succeeded":
        raise HTTPException(
            409, f"Only a run whose every cell succeeded can be assured. This one's status is {run.status}."
        )


def _may_withdraw(run: RunSummary, caller: Caller, steps: list[Review]) -> None:
    if run.state != "assured":
        raise HTTPException(409, "This run is not assured." if run.state == "draft" else "Approval is final.")
    if caller.role != "admin" and caller.id not in (run.owner.id, *(each.by.id for each in steps[-1:])):
        raise HTTPException(403, "Only a run's assurer, its author or an admin may withdraw its assurance.")


def _may_approve(run: RunSummary, caller: Caller, _: list[Review]) -> None:
    if caller.role != "admin":
        raise HTTPException(403, "Only an admin may approve a run.")
    if run.owner.id == caller.id:
        raise HTTPException(403, "Nobody approves their own run. Share it with another admin.")
    if run.state != "assured":
        raise HTTPException(
            409, "A run must be assured first." if run.state == "draft" else "This run is already approved."
        )


_RULES: dict[Step, tuple[Callable[[RunSummary, Caller, list[Review]], None], State]] = {
    "assured": (_may_assure, "assured"),
    "withdrawn": (_may_withdraw, "draft"),
    "approved": (_may_approve, "approved"),
}


def _review(context: Context, caller: Caller, run_id: str, step: Step, asked: ReviewRequest | None) -> Run:
    insist, state = _RULES[step]
    with context.database.writing() as connection:
        (run,) = summaries(connection, [hold_run(connection, run_id, caller)])
        if caller.id == LOCAL.id:
            raise HTTPException(
                403,
                "Assurance needs accounts. Nobody signs in here, so nobody can be told from the author.",
            )
        insist(run, caller, steps := reviews_of(connection, run_id))
        deed = {"step": step, "user_id": caller.id, "at": now(connection), "note": asked and asked.note}
        connection.execute(reviews.insert().values(run_id=run_id, position=len(steps), **deed))
        connection.execute(runs.update().where(runs.c.id == run_id).values(state=state))
        record(connection, caller.id, f"run.{step}", run_id)
    return read_run(context, caller, run_id)
