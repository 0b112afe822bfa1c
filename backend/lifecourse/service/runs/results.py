"""Storing a cell's results, and reading them back."""

import json
import zlib
from collections import defaultdict
from collections.abc import Sequence

import sqlalchemy as sa

from lifecourse.analysis.tables import VALUE_COLUMNS, CellResult, Row
from lifecourse.countries.baseline import Note
from lifecourse.reports.source import Source
from lifecourse.service.runs.inputs import stored_study
from lifecourse.service.runs.tables import cell_tables, cells, headline_rows
from lifecourse.service.store.database import Database, Record


def store_cell(connection: sa.Connection, run_id: str, cell: int, result: CellResult) -> None:
    key = {"run_id": run_id, "cell": cell}
    warnings = [note.model_dump() for note in result.warnings]
    connection.execute(cells.insert().values(**key, warnings=warnings, diagnostics=result.diagnostics))
    for name, rows in result.tables.items():
        if name == "headline":
            numbered = [{**key, **row, "position": at} for at, row in enumerate(rows)]
            connection.execute(headline_rows.insert(), numbered)
        else:
            content = zlib.compress(json.dumps(rows, allow_nan=False).encode(), 3)
            connection.execute(cell_tables.insert().values(**key, name=name, content=content))


def finished_cells(connection: sa.Connection, run_id: str) -> dict[int, tuple[list[Note], dict[str, float]]]:
    """The warnings and diagnostics of each committed cell, in order."""
    found = connection.execute(sa.select(cells).where(cells.c.run_id == run_id).order_by(cells.c.cell))
    return {row.cell: ([Note(**note) for note in row.warnings], row.diagnostics) for row in found}


def read_rows(
    connection: sa.Connection, run_id: str, table: str, wanted: Sequence[int]
) -> dict[int, list[Row]]:
    source = headline_rows if table == "headline" else cell_tables
    query = sa.select(source).where(source.c.run_id == run_id, source.c.cell.in_(wanted))
    if table != "headline":
        blobs = connection.execute(query.where(source.c.name == table))
        return {blob.cell: json.loads(zlib.decompress(blob.content)) for blob in blobs}
    rows: defaultdict[int, list[Row]] = defaultdict(list)
    for row in connection.execute(query.order_by(source.c.position)).mappings():
        rows[row["cell"]].append({column: row[column] for column in VALUE_COLUMNS})
    return rows


def stored_source(database: Database, run: Record) -> Source:
    """Each read is a short transaction, so a slow download holds no connection."""

    def read(name: str, wanted: Sequence[int]) -> dict[int, list[Row]]:
        with database.reading() as connection:
            return read_rows(connection, run.id, name, wanted)

    with database.reading() as connection:
        study, finished = stored_study(connection, run), finished_cells(connection, run.id)
    return Source(study, finished, read, run.changes, run.version, run.engine_fingerprint, run.id)
