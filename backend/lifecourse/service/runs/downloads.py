"""A run's table as a stream, since a large grid's profiles do not fit in memory."""

import re
from collections.abc import Iterator

from pydantic_core import to_json

from lifecourse.analysis.tables import Row, assemble, merge_warnings
from lifecourse.errors import InputError
from lifecourse.reports.exports import rows_to_csv
from lifecourse.reports.text import notes
from lifecourse.service.runs.inputs import stored_study
from lifecourse.service.runs.results import finished_cells, read_rows
from lifecourse.service.store.database import Database, Record

_CELLS_AT_ONCE = 16


def _token(text: str) -> str:
    """Fit for a header and for a file's name."""
    return re.sub(r"[^\w-]", "-", text, flags=re.ASCII)


class Download:
    """The cells that were finished when it was made. Those never change, so they can be read later."""

    def __init__(self, database: Database, run: Record, table: str, cell: int | None) -> None:
        self._database, self._run_id, self._cell = database, run.id, cell
        with database.reading() as connection:
            self._study = stored_study(connection, run)
            finished = finished_cells(connection, run.id)
        count = self._study.cell_count
        if cell is not None and not 0 <= cell < count:
            raise InputError.at("cell", message=f"This run's cells are 0 to {count - 1}, not {cell}.")
        wanted = range(count) if cell is None else [cell]
        self._cells = [each for each in wanted if each in finished]
        missing = [each for each in wanted if each not in finished]
        warnings = merge_warnings(finished[each][0] for each in self._cells)
        diagnostics = (finished[each][1] for each in self._cells)
        self.head = assemble(self._study, table, {}, warnings, run.id, diagnostics).model_copy(
            update={"complete": not missing, "missing_cells": missing}
        )

    def headers(self) -> dict[str, str]:
        """What a program must know of the figures, whatever their format."""
        head = self.head
        return {
            "Lifecourse-Complete": str(head.complete).lower(),
            "Lifecourse-Currency": _token(head.currency),
            "Lifecourse-Price-Year": str(head.price_year),
            "Lifecourse-Population-Year": str(head.population_year or "none"),
            "Lifecourse-Accuracy": head.settings.accuracy,
            "Lifecourse-Warnings": ", ".join(dict.fromkeys(_token(note.code) for note in head.warnings))
            or "none",
        }

    def file_stem(self) -> str:
        """The essentials, since a saved CSV file has nowhere else to keep them."""
        head = self.head
        parts = ["lifecourse", self._run_id[:8], self._study.baseline, head.table]
        parts += [] if self._cell is None else [f"cell-{self._cell}"]
        parts += [f"prices-{head.price_year}"]
        parts += [] if head.population_year is None else [f"population-{head.population_year}"]
        parts += [f"{head.settings.accuracy}-accuracy"]
        parts += [] if head.complete else ["incomplete"]
        return _token("_".join(parts))

    def notes(self) -> str:
        cell = "" if self._cell is None else f", cell {self._cell}"
        source = (
            f"Notes to the table {self.head.table} of run {self._run_id}{cell}, on {self._study.baseline}."
        )
        return f"{self._study.name}\n{source}\n\n{notes(self.head)}\n"

    def _batches(self) -> Iterator[list[Row]]:
        """None is empty, though a cell may have no rows in a table, or be older than the table."""
        for start in range(0, len(self._cells), _CELLS_AT_ONCE):
            with self._database.reading() as connection:
                batch = self._cells[start : start + _CELLS_AT_ONCE]
                rows = read_rows(connection, self._run_id, self.head.table, batch)
            if any(rows.values()):
                yield assemble(self._study, self.head.table, rows, []).rows

    def csv(self) -> Iterator[bytes]:
        header = rows_to_csv(self.head.columns, [])
        yield header.encode()
        for rows in self._batches():
            yield rows_to_csv(self.head.columns, rows).removeprefix(header).encode()

    def json(self) -> Iterator[bytes]:
        yield self.head.model_dump_json(exclude={"rows"}).encode().removesuffix(b"}") + b',"rows":['
        for at, rows in enumerate(self._batches()):
            yield (b"," if at else b"") + to_json(rows)[1:-1]
        yield b"]}"
