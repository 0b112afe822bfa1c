"""Where every export reads its numbers, whether they are in memory or in a database."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from lifecourse.analysis.derived import DERIVED
from lifecourse.analysis.study import Study
from lifecourse.analysis.tables import (
    NO_BALANCE,
    CellResult,
    Funding,
    Row,
    TableDocument,
    assemble,
    check_table,
    merge_warnings,
    stored_name,
)
from lifecourse.countries.baseline import Note
from lifecourse.errors import InputError

_CELLS_AT_ONCE = 16


@dataclass(frozen=True)
class Source:
    """The cells that were finished when it was made. Those never change, so they can be read later."""

    study: Study
    finished: Mapping[int, tuple[list[Note], dict[str, float]]]
    """Each cell's warnings and diagnostics."""
    read: Callable[[str, Sequence[int]], Mapping[int, list[Row]]]
    """Some cells' rows, from under one stored name."""
    run_id: str | None = None

    @classmethod
    def in_memory(cls, study: Study, cells: Mapping[int, CellResult]) -> "Source":
        def read(name: str, wanted: Sequence[int]) -> dict[int, list[Row]]:
            return {cell: cells[cell].tables[name] for cell in wanted if name in cells[cell].tables}

        return cls(study, {at: (cell.warnings, cell.diagnostics) for at, cell in cells.items()}, read)

    @property
    def unbalanced(self) -> list[int]:
        """The finished cells that no value balances."""
        return [
            cell
            for cell, (warnings, _) in sorted(self.finished.items())
            if any(note.code == NO_BALANCE for note in warnings)
        ]


def check_cell(study: Study, cell: int | None) -> None:
    if cell is not None and not 0 <= cell < study.cell_count:
        raise InputError.at("cell", message=f"This run's cells are 0 to {study.cell_count - 1}, not {cell}.")


class Table:
    """One table, or one cell's part of it. It is read in batches, as a large grid's may not fit in memory."""

    def __init__(
        self, source: Source, name: str, funding: Funding = "funded", cell: int | None = None
    ) -> None:
        check_table(name, funding)
        study = source.study
        check_cell(study, cell)
        self.source, self.cell, self._stored = source, cell, stored_name(study, name, funding)
        needed = _needed(study, name, cell)
        finished = [each for each in needed if each in source.finished]
        warnings = merge_warnings(source.finished[each][0] for each in finished)
        diagnostics = (source.finished[each][1] for each in finished)
        head = assemble(study, name, {}, warnings, source.run_id, diagnostics, funding)
        unbalanced = set(source.unbalanced if head.funding == "funded" else [])
        self.unbalanced = [each for each in finished if each in unbalanced]
        self._cells = [each for each in finished if each not in unbalanced]
        missing = sorted(set(needed) - set(self._cells))
        self.head = head.model_copy(update={"complete": not missing, "missing_cells": missing})
        """All but the rows."""

    def batches(self) -> Iterator[list[Row]]:
        """None is empty, though a cell may have no rows in a table, or be older than the table."""
        size = max(len(self._cells), 1) if self.head.table in DERIVED else _CELLS_AT_ONCE
        for start in range(0, len(self._cells), size):
            stored = self.source.read(self._stored, self._cells[start : start + size])
            rows = assemble(self.source.study, self.head.table, stored, []).rows
            if rows := [row for row in rows if self.cell in (None, row["cell"])]:
                yield rows

    def rows(self) -> list[Row]:
        return [row for batch in self.batches() for row in batch]

    def document(self) -> TableDocument:
        return self.head.model_copy(update={"rows": self.rows()})


def _needed(study: Study, table: str, cell: int | None) -> Sequence[int]:
    """The cells that the rows come from. A derived table's come from others than the one that they name."""
    if cell is None:
        return range(study.cell_count)
    if table == "differences":
        return sorted({cell % study.points, cell})
    if table == "break_even":
        first, point = cell - cell % study.points, study.coordinates(cell).items()
        case = range(first, first + study.points)
        return [each for each in case if len(study.coordinates(each).items() - point) <= 1]
    return [cell]
