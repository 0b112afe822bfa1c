"""`/runs`."""

from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Header, HTTPException, Query, Request, Response

from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.analysis.scenario import parse_scenario
from lifecourse.analysis.tables import TABLE_KEYS, Funding, TableDocument
from lifecourse.errors import quoted
from lifecourse.readers.documents import MAX_BYTES, parse_document
from lifecourse.reports.source import Table
from lifecourse.service.context import Context, Served
from lifecourse.service.jobs import queue
from lifecourse.service.runs.downloads import PARQUET, XLSX, brief_response, table_response, workbook_response
from lifecourse.service.runs.inputs import find_run, submit
from lifecourse.service.runs.results import stored_source
from lifecourse.service.runs.schemas import Run, RunPage
from lifecourse.service.runs.views import describe_run, list_runs
from lifecourse.service.store.database import Record

router = APIRouter(prefix="/runs", tags=["runs"])

_SCENARIO = {"schema": {"$ref": "#/components/schemas/Scenario"}}
_TEXT = {"schema": {"type": "string"}}
_BINARY = {"schema": {"type": "string", "format": "binary"}}


async def _body(request: Request) -> bytes:
    """The scenario's bytes. FastAPI's own parser would take the last of two repeated keys."""
    content = bytearray()
    async for chunk in request.stream():
        content += chunk
        if len(content) > MAX_BYTES:
            raise HTTPException(413, f"The document is larger than {MAX_BYTES:,} bytes.")
    return bytes(content)


def _stored_run(context: Served, run_id: str) -> Record:
    with context.database.reading() as connection:
        run = find_run(connection, run_id) if run_id.isprintable() else None
    if run is None:
        raise HTTPException(404, f"No run has the id {quoted(run_id)}.")
    return run


StoredRun = Annotated[Record, Depends(_stored_run)]


def _describe(context: Context, run: Record) -> Run:
    with context.database.reading() as connection:
        return describe_run(connection, run)


@router.post(
    "",
    status_code=202,
    openapi_extra={
        "requestBody": {
            "required": True,
            "content": {"application/json": _SCENARIO, "application/yaml": _SCENARIO},
        }
    },
)
def create_run(
    context: Served,
    request: Request,
    response: Response,
    body: Annotated[bytes, Depends(_body)],
    key: Annotated[str | None, Header(alias="Idempotency-Key", min_length=1, max_length=200)] = None,
) -> Run:
    """Check a scenario and queue it. Sent again with the same `Idempotency-Key`, it gives the same run."""
    run_id = submit(context.database, parse_scenario(parse_document(body)), key)
    context.wake()
    response.headers["Location"] = request.app.url_path_for("get_run", run_id=run_id)
    return _describe(context, _stored_run(context, run_id))


@router.get("")
def get_runs(
    context: Served,
    limit: Annotated[int, Query(ge=1, le=200)] = 20,
    offset: Annotated[int, Query(ge=0, le=10**9)] = 0,
) -> RunPage:
    """List runs, the newest first."""
    with context.database.reading() as connection:
        return list_runs(connection, limit, offset)


@router.get("/{run_id}")
def get_run(context: Served, run: StoredRun) -> Run:
    """Read a run's inputs, progress and warnings."""
    return _describe(context, run)


@router.post("/{run_id}/cancel")
def cancel_run(context: Served, run: StoredRun) -> Run:
    """Stop the unfinished cells. Finished cells keep their results."""
    with context.database.writing() as connection:
        queue.cancel(connection, run.id)
    return _describe(context, run)


@router.post("/{run_id}/retry")
def retry_run(context: Served, run: StoredRun) -> Run:
    """Queue the failed and cancelled cells again."""
    if run.engine_fingerprint != engine_fingerprint():
        raise HTTPException(
            409,
            "Another version of the engine made this run, and one grid never mixes two. "
            "Submit the scenario again.",
        )
    with context.database.writing() as connection:
        queue.retry(connection, run.id)
    context.wake()
    return _describe(context, run)


@router.get(
    "/{run_id}/tables/{table}",
    response_model=TableDocument,
    responses={200: {"content": {"text/csv": _TEXT, "text/plain": _TEXT, XLSX: _BINARY, PARQUET: _BINARY}}},
)
def get_table(
    context: Served,
    run: StoredRun,
    table: str,
    form: Annotated[Literal["json", "csv", "xlsx", "parquet", "txt"], Query(alias="format")] = "json",
    cell: Annotated[int | None, Query(description="Only this cell.")] = None,
    funding: Annotated[
        Funding, Query(description="Which set, where the scenario has a `balance`.")
    ] = "funded",
) -> Response:
    """Read one table, over the cells that have finished.

    The header `Lifecourse-Complete` is `true` only if every cell that was asked for is there. Other
    `Lifecourse-*` headers give the currency, price year, population year, accuracy, funding and warnings.
    `format=txt` gives the notes that belong beside the CSV file, and no rows.
    """
    if table not in TABLE_KEYS:
        raise HTTPException(404, f"The tables are {', '.join(TABLE_KEYS)}, not {quoted(table)}.")
    return table_response(Table(stored_source(context.database, run), table, funding, cell), form)


@router.get("/{run_id}/workbook", response_class=Response, responses={200: {"content": {XLSX: _BINARY}}})
def get_workbook(context: Served, run: StoredRun) -> Response:
    """Download an Excel workbook of the notes, the grids and every table, funded and unfunded."""
    return workbook_response(stored_source(context.database, run))


@router.get("/{run_id}/brief", response_class=Response, responses={200: {"content": {"text/html": _TEXT}}})
def get_brief(
    context: Served,
    run: StoredRun,
    cell: Annotated[int | None, Query(description="The cell to describe in detail.")] = None,
) -> Response:
    """Read a brief to print or send on: one HTML file, which needs nothing else."""
    return brief_response(stored_source(context.database, run), cell)
