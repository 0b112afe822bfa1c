"""The run that a route is about, and the answer to a request that starts one."""

from typing import Annotated

import sqlalchemy as sa
from fastapi import Depends, Request, Response

from lifecourse.service.accounts.callers import Caller, Reader, Writer
from lifecourse.service.accounts.ownership import find_visible, insist_owner
from lifecourse.service.context import Context, Served
from lifecourse.service.runs.links import hide_private_links
from lifecourse.service.runs.schemas import Run
from lifecourse.service.runs.tables import runs
from lifecourse.service.runs.views import describe_run
from lifecourse.service.store.database import Record


def _visible_run(context: Served, caller: Reader, run_id: str) -> Record:
    with context.database.glancing() as connection:
        return find_visible(connection, runs, run_id, caller, "run")


StoredRun = Annotated[Record, Depends(_visible_run)]


async def _own_run(run: StoredRun, caller: Writer) -> Record:
    insist_owner(run, caller, "run")
    return run


OwnRun = Annotated[Record, Depends(_own_run)]


def hold_run(connection: sa.Connection, run_id: str, caller: Caller) -> Record:
    """The run as it is now. Until the transaction ends, nobody else deletes it or changes its state."""
    return find_visible(connection, runs, run_id, caller, "run", lock=True)


def read_run(context: Context, caller: Caller, run_id: str) -> Run:
    with context.database.reading() as connection:
        run = describe_run(connection, find_visible(connection, runs, run_id, caller, "run"), caller)
        hide_private_links(connection, caller, [run])
        return run


def accepted(context: Context, caller: Caller, run_id: str, request: Request, response: Response) -> Run:
    """Wakes the workers, and answers with the run and its address."""
    context.wake()
    response.headers["Location"] = request.app.url_path_for("get_run", run_id=run_id)
    return read_run(context, caller, run_id)
