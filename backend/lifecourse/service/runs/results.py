"""Storing a cell's results, and reading them back."""

import json
import zlib
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Self, cast

import sqlalchemy as sa
from isal import isal_zlib
from pydantic_core import to_json

from lifecourse.analysis.tables import VALUE_COLUMNS, CellResult, Row
from lifecourse.countries.baseline import Note
from lifecourse.reports.source import Source
from lifecourse.service.audit.reviews import reviews_of, signatures
from lifecourse.service.runs.inputs import insist_present, study_without_data
from lifecourse.service.runs.tables import cell_tables, cells, headline_rows
from lifecourse.service.store.database import Database, Record

_RUN, _WANTED = sa.bindparam("run", type_=sa.String), sa.bindparam("cells", type_=sa.Integer, expanding=True)
_FINISHED = (
    sa.select(*cells.c["cell", "warnings", "diagnostics"]).where(cells.c.run_id == _RUN).order_by("cell")
)
_HEADLINES = (
    sa.select(*headline_rows.c["cell", *VALUE_COLUMNS])
    .where(headline_rows.c.run_id == _RUN, headline_rows.c.cell.in_(_WANTED))
    .order_by(headline_rows.c.position)
)
_BLOBS = sa.select(*cell_tables.c["cell", "content"]).where(
    cell_tables.c.run_id == _RUN, cell_tables.c.cell.in_(_WANTED), cell_tables.c.name == sa.bindparam("table")
)


@dataclass(frozen=True)
class StoredCell:
    """A cell's results with their tables still compressed, which is all that copying them needs."""

    warnings: list[Note]
    diagnostics: dict[str, float]
    headline: list[Row]
    blobs: dict[str, bytes]

    @classmethod
    def of(cls, result: CellResult) -> Self:
        blobs = {name: _pack(rows) for name, rows in result.tables.items() if name != "headline"}
        return cls(result.warnings, result.diagnostics, result.tables.get("headline", []), blobs)

    def unpacked(self, wanted: Collection[str]) -> CellResult:
        """With the headline, and the other tables that are wanted."""
        tables = {name: _unpack(blob) for name, blob in self.blobs.items() if name in wanted}
        return CellResult.model_construct(
            tables=tables | {"headline": self.headline}, warnings=self.warnings, diagnostics=self.diagnostics
        )


def _pack(rows: list[Row]) -> bytes:
    text = to_json(rows, inf_nan_mode="constants")  # It is several times quicker than `json`.
    if b"NaN" in text or b"Infinity" in text:
        json.dumps(rows, allow_nan=False)  # Raises, unless these are only words.
    return isal_zlib.compress(text)  # In zlib's format, in a quarter of its time.


def _unpack(blob: bytes) -> list[Row]:
    return cast(list[Row], json.loads(zlib.decompress(blob)))


def store_cell(connection: sa.Connection, run_id: str, cell: int, result: CellResult) -> None:
    """With no key, so it is never reused."""
    write_cell(connection, run_id, cell, StoredCell.of(result), None, reused=False)


def write_cell(
    connection: sa.Connection, run_id: str, cell: int, result: StoredCell, key: str | None, *, reused: bool
) -> None:
    place = {"run_id": run_id, "cell": cell}
    notes = {"warnings": [note.model_dump() for note in result.warnings], "diagnostics": result.diagnostics}
    connection.execute(cells.insert(), place | notes | {"key": key, "reused": reused})
    # With RETURNING, SQLAlchemy sends all the rows in one statement.
    if numbered := [{**place, **row, "position": at} for at, row in enumerate(result.headline)]:
        connection.execute(headline_rows.insert().returning(headline_rows.c.cell), numbered)
    if blobs := [{**place, "name": name, "content": blob} for name, blob in result.blobs.items()]:
        connection.execute(cell_tables.insert().returning(cell_tables.c.cell), blobs)


def read_cell(connection: sa.Connection, run_id: str, cell: int) -> StoredCell | None:
    found = connection.execute(cells.select().where(cells.c.run_id == run_id, cells.c.cell == cell)).first()
    if found is None:
        return None
    own = cell_tables.select().where(cell_tables.c.run_id == run_id, cell_tables.c.cell == cell)
    blobs = {each.name: each.content for each in connection.execute(own)}
    headline = read_rows(connection, run_id, "headline", [cell]).get(cell, [])
    return StoredCell([Note(**note) for note in found.warnings], found.diagnostics, headline, blobs)


def finished_cells(connection: sa.Connection, run_id: str) -> dict[int, tuple[list[Note], dict[str, float]]]:
    """The warnings and diagnostics of each committed cell, in order."""
    found = connection.execute(_FINISHED, {"run": run_id}).all()
    return {row.cell: ([Note(**note) for note in row.warnings], row.diagnostics) for row in found}


def read_rows(
    connection: sa.Connection, run_id: str, table: str, wanted: Sequence[int]
) -> dict[int, list[Row]]:
    place = {"run": run_id, "cells": list(wanted)}
    if table != "headline":
        blobs = connection.execute(_BLOBS, place | {"table": table})
        return {blob.cell: _unpack(blob.content) for blob in blobs}
    rows: defaultdict[int, list[Row]] = defaultdict(list)
    for cell, *values in connection.execute(_HEADLINES, place).all():
        rows[cell].append(dict(zip(VALUE_COLUMNS, values, strict=True)))
    return rows


def stored_source(database: Database, run: Record) -> Source:
    """Each read is a short one, so a slow download holds no connection."""

    def read(name: str, wanted: Sequence[int]) -> dict[int, list[Row]]:
        with database.glancing() as connection:
            found = read_rows(connection, run.id, name, wanted)
            if len(found) < len(wanted):  # A deleted run's table must not pass for a complete one.
                insist_present(connection, run.id)
            return found

    with database.reading() as connection:
        state, signed = insist_present(connection, run.id), signatures(reviews_of(connection, run.id))
        study, finished = study_without_data(run), finished_cells(connection, run.id)
    engine = run.version, run.engine_fingerprint
    return Source(study, finished, read, run.changes, *engine, run.id, state, signed)
