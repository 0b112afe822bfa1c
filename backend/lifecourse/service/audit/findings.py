"""How two runs' results differ, in a summary that grows by a cell at a time."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Literal, TypeAlias

from pydantic import BaseModel, Field

from lifecourse.analysis.tables import CellResult, Row
from lifecourse.parameters.definition import Scalar
from lifecourse.reports.numbers import NUMBERS

Side: TypeAlias = Literal["original", "reproduction"]
_Identity: TypeAlias = tuple[tuple[tuple[str, Scalar | None], ...], int]

_DIAGNOSTICS = "diagnostics"


class NumberPair(BaseModel):
    """One number, as each run has it."""

    cell: int
    keys: dict[str, Scalar | None] = Field(description="The table's own keys, such as `age`.")
    column: str
    original: float | None
    reproduction: float | None

    @property
    def size(self) -> float:
        return abs((self.reproduction or 0) - (self.original or 0))


class Difference(BaseModel):
    """The numbers of one measure that differ."""

    table: str = Field(description="An unfunded one starts `unfunded_`. `diagnostics` holds the cells' own.")
    measure: str
    unit: str
    cells: int
    numbers: int
    largest: NumberPair


class Unmatched(BaseModel):
    """Rows that only one of the runs has."""

    table: str
    measure: str | None = Field(description="Null where the other run lacks the whole table.")
    only_in: Side
    cells: int
    rows: int


class Findings(BaseModel):
    compared_cells: int
    differing_cells: list[int]
    differences: list[Difference]
    unmatched: list[Unmatched]
    differing_warnings: list[str] = Field(description="The codes of warnings that are not the same.")

    @staticmethod
    def blank(cells: int = 0) -> "Findings":
        return Findings(
            compared_cells=cells, differing_cells=[], differences=[], unmatched=[], differing_warnings=[]
        )

    def merged(self, other: "Findings") -> "Findings":
        """The same in whatever order cells arrive."""
        differences: dict[tuple[str, str, str], Difference] = {}
        for each in sorted(self.differences + other.differences, key=lambda each: each.largest.cell):
            if (known := differences.get(name := (each.table, each.measure, each.unit))) is not None:
                larger = each if each.largest.size > known.largest.size else known
                sums = {"cells": known.cells + each.cells, "numbers": known.numbers + each.numbers}
                differences[name] = larger.model_copy(update=sums)
            else:
                differences[name] = each
        unmatched: dict[tuple[str, str, str], Unmatched] = {}
        for part in self.unmatched + other.unmatched:
            before = unmatched.get(name := (part.table, part.measure or "", part.only_in))
            sums = {"cells": before.cells + part.cells, "rows": before.rows + part.rows} if before else {}
            unmatched[name] = part.model_copy(update=sums)
        return Findings(
            compared_cells=self.compared_cells + other.compared_cells,
            differing_cells=sorted(self.differing_cells + other.differing_cells),
            differences=[differences[name] for name in sorted(differences, key=_headline_first)],
            unmatched=[unmatched[name] for name in sorted(unmatched, key=_headline_first)],
            differing_warnings=sorted({*self.differing_warnings, *other.differing_warnings}),
        )


def _headline_first(name: tuple[str, ...]) -> tuple[bool, tuple[str, ...]]:
    return name[0] != "headline", name


def compare_cell(cell: int, original: CellResult, reproduction: CellResult) -> Findings:
    """Exactly, with no tolerance. The order of rows does not count."""
    found, (old, new) = Findings.blank(1), map(_with_diagnostics, (original, reproduction))
    for table in old.keys() | new.keys():
        before, after = _by_identity(old.get(table, [])), _by_identity(new.get(table, []))
        found.differences += _differences(cell, table, before, after)
        found.unmatched += _unmatched(table, "original", before, after)
        found.unmatched += _unmatched(table, "reproduction", after, before)
    found.differing_warnings = sorted({each.code for each in {*original.warnings} ^ {*reproduction.warnings}})
    if found.differences or found.unmatched or found.differing_warnings:
        found.differing_cells = [cell]
    return found


def _with_diagnostics(result: CellResult) -> dict[str, list[Row]]:
    rows: list[Row] = [
        {"measure": name, "unit": "number", "reform": value} for name, value in result.diagnostics.items()
    ]
    return result.tables | {_DIAGNOSTICS: rows}


def _by_identity(rows: list[Row]) -> dict[_Identity, Row]:
    """All but its numbers identifies a row. Rows that share that are told apart by their order."""
    found: dict[_Identity, Row] = {}
    seen: Counter[object] = Counter()
    for row in rows:
        keys = tuple(sorted(each for each in row.items() if each[0] not in NUMBERS))
        seen[keys] += 1
        found[keys, seen[keys]] = row
    return found


def _differences(
    cell: int, table: str, before: Mapping[_Identity, Row], after: Mapping[_Identity, Row]
) -> Iterator[Difference]:
    counts: Counter[tuple[str, str]] = Counter()
    largest: dict[tuple[str, str], tuple[float, Row, Row, str]] = {}
    for identity, old in before.items():
        new, name = after.get(identity, old), (str(old["measure"]), str(old["unit"]))
        for column in NUMBERS:
            if old.get(column) != new.get(column):
                counts[name] += 1
                size = abs(float(new.get(column) or 0) - float(old.get(column) or 0))
                if name not in largest or size > largest[name][0]:
                    largest[name] = size, old, new, column
    for (measure, unit), (_, old, new, column) in largest.items():
        keys = {key: value for key, value in old.items() if key not in (*NUMBERS, "measure", "unit")}
        values = {"original": old.get(column), "reproduction": new.get(column)}
        pair = NumberPair.model_validate({"cell": cell, "keys": keys, "column": column, **values})
        yield Difference(
            table=table, measure=measure, unit=unit, cells=1, numbers=counts[measure, unit], largest=pair
        )


def _unmatched(
    table: str, side: Side, own: Mapping[_Identity, Row], other: Mapping[_Identity, Row]
) -> Iterator[Unmatched]:
    alone = (row for identity, row in own.items() if identity not in other)
    for measure, rows in Counter(str(row["measure"]) if other else None for row in alone).items():
        yield Unmatched(table=table, measure=measure, only_in=side, cells=1, rows=rows)
