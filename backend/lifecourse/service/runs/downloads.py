"""A run's table as a stream, since a large grid's profiles do not fit in memory."""

import re
from collections.abc import Iterator

from pydantic_core import to_json

from lifecourse.analysis.tables import Funding
from lifecourse.reports.exports import rows_to_csv
from lifecourse.reports.source import Table
from lifecourse.reports.text import notes
from lifecourse.service.runs.results import stored_source
from lifecourse.service.store.database import Database, Record


def _token(text: str) -> str:
    """Fit for a header and for a file's name."""
    return re.sub(r"[^\w-]", "-", text, flags=re.ASCII)


class Download:
    """The cells that were finished when it was made. Those never change, so they can be read later."""

    def __init__(
        self, database: Database, run: Record, table: str, funding: Funding, cell: int | None
    ) -> None:
        self._table = Table(stored_source(database, run), table, funding, cell)
        self._study, self._run_id, self._cell = self._table.source.study, run.id, cell
        self.head = self._table.head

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
        parts += [] if head.funding is None else [head.funding]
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

    def csv(self) -> Iterator[bytes]:
        header = rows_to_csv(self.head.columns, [])
        yield header.encode()
        for rows in self._table.batches():
            yield rows_to_csv(self.head.columns, rows).removeprefix(header).encode()

    def json(self) -> Iterator[bytes]:
        yield self.head.model_dump_json(exclude={"rows"}).encode().removesuffix(b"}") + b',"rows":['
        for at, rows in enumerate(self._table.batches()):
            yield (b"," if at else b"") + to_json(rows)[1:-1]
        yield b"]}"
