"""`/runs/{id}/checks`."""

from typing import Annotated

from fastapi import APIRouter, Header, Request, Response

from lifecourse.analysis.checks import check_study
from lifecourse.service.context import Served
from lifecourse.service.runs.inputs import stored_study, submit
from lifecourse.service.runs.routes import StoredRun
from lifecourse.service.runs.schemas import CheckLink, CheckRequest, Run
from lifecourse.service.runs.tables import runs
from lifecourse.service.runs.views import describe_run

router = APIRouter(prefix="/runs", tags=["runs"])


@router.post("/{run_id}/checks", status_code=202)
def create_check(
    context: Served,
    run: StoredRun,
    asked: CheckRequest,
    request: Request,
    response: Response,
    key: Annotated[str | None, Header(alias="Idempotency-Key", min_length=1, max_length=200)] = None,
) -> Run:
    """Queue a new run that repeats one cell with other cases. Its table `differences` has the answer."""
    with context.database.reading() as connection:
        study = stored_study(connection, run)
    checked = CheckLink(kind=asked.kind, run_id=run.id, cell=asked.cell)
    check_id = submit(context.database, check_study(study, asked.kind, asked.cell), key, checked)
    context.wake()
    response.headers["Location"] = request.app.url_path_for("get_run", run_id=check_id)
    with context.database.reading() as connection:
        return describe_run(connection, connection.execute(runs.select().where(runs.c.id == check_id)).one())
