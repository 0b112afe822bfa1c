"""`/runs/{id}/tables`, `/workbook` and `/brief`."""

from typing import Annotated, Literal

from fastapi import APIRouter, HTTPException, Path, Query, Response

from lifecourse.analysis.tables import TABLE_KEYS, Funding, TableDocument
from lifecourse.errors import quoted
from lifecourse.reports.source import Table
from lifecourse.service.audit.downloads import Downloads
from lifecourse.service.context import Served
from lifecourse.service.runs.access import StoredRun
from lifecourse.service.runs.downloads import PARQUET, XLSX, brief_response, table_response, workbook_response
from lifecourse.service.runs.results import stored_source

router = APIRouter(prefix="/runs", tags=["runs"])

_TEXT = {"schema": {"type": "string"}}
_BINARY = {"schema": {"type": "string", "format": "binary"}}


@router.get(
    "/{run_id}/tables/{table}",
    response_model=TableDocument,
    responses={200: {"content": {"text/csv": _TEXT, "text/plain": _TEXT, XLSX: _BINARY, PARQUET: _BINARY}}},
)
def get_table(
    context: Served,
    run: StoredRun,
    downloads: Downloads,
    table: Annotated[str, Path(description=f"One of `{'`, `'.join(TABLE_KEYS)}`.")],
    form: Annotated[Literal["json", "csv", "xlsx", "parquet", "txt"], Query(alias="format")] = "json",
    cell: Annotated[int | None, Query(description="Only this cell.")] = None,
    funding: Annotated[
        Funding, Query(description="Which set, where the scenario has a `balance`.")
    ] = "funded",
) -> Response:
    """Read one table, over the cells that have finished.

    The header `Lifecourse-Complete` is `true` only if every cell that was asked for is there. Other
    `Lifecourse-*` headers give the currency, price year, population year, accuracy, funding, warnings
    and the run's state.
    `format=txt` gives the notes that belong beside the CSV file, and no rows.
    """
    if table not in TABLE_KEYS:
        raise HTTPException(404, f"The tables are {', '.join(TABLE_KEYS)}, not {quoted(table)}.")
    if form in ("csv", "xlsx", "parquet"):  # JSON is how the web app reads, and the notes hold no results.
        downloads.record(run.id, file=table, format=form)
    return table_response(Table(stored_source(context.database, run), table, funding, cell), form)


@router.get("/{run_id}/workbook", response_class=Response, responses={200: {"content": {XLSX: _BINARY}}})
def get_workbook(context: Served, run: StoredRun, downloads: Downloads) -> Response:
    """Download an Excel workbook of the notes, the grids and every table, funded and unfunded."""
    downloads.record(run.id, file="workbook")
    return workbook_response(stored_source(context.database, run))


@router.get("/{run_id}/brief", response_class=Response, responses={200: {"content": {"text/html": _TEXT}}})
def get_brief(
    context: Served,
    run: StoredRun,
    downloads: Downloads,
    cell: Annotated[int | None, Query(description="The cell to describe in detail.")] = None,
) -> Response:
    """Read a brief to print or send on: one HTML file, which needs nothing else."""
    downloads.record(run.id, file="brief")
    return brief_response(stored_source(context.database, run), cell)
