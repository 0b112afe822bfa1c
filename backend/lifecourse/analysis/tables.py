"""The shape that every result table has."""

from collections.abc import Iterable, Mapping
from typing import TypeAlias

from pydantic import BaseModel, Field

from lifecourse.analysis.scenario import Settings
from lifecourse.analysis.study import Study
from lifecourse.countries.baseline import Labels, Note
from lifecourse.errors import InputError, quoted
from lifecourse.parameters.definition import Scalar

Row: TypeAlias = dict[str, Scalar | None]

TABLE_KEYS: dict[str, tuple[str, ...]] = {
    "headline": (),
    "budget": ("programme",),
    "profiles": ("group", "age"),
    "elasticities": ("group",),
}
VALUE_COLUMNS = ("measure", "unit", "baseline", "reform", "change", "standard_error")


class CellResult(BaseModel):
    """One grid point's results. Rows hold the table's keys and `VALUE_COLUMNS`, and nothing of the grid."""

    tables: dict[str, list[Row]]
    warnings: list[Note]
    diagnostics: dict[str, float]


class TableDocument(BaseModel):
    """A table over a run's finished cells, with all that a reader needs to interpret it."""

    run_id: str | None
    table: str
    complete: bool
    missing_cells: list[int] = Field(description="Cells that have no rows, as they failed or are unfinished.")
    currency: str
    price_year: int
    population_year: int | None
    settings: Settings
    labels: Labels
    warnings: list[Note]
    diagnostics: dict[str, float] = Field(description="Each measure of numerical error, in its worst cell.")
    columns: list[str]
    rows: list[Row]


def check_table(table: str) -> None:
    if table not in TABLE_KEYS:
        raise InputError.at("table", message=f"Expected one of {', '.join(TABLE_KEYS)}, not {quoted(table)}.")


def merge_warnings(by_cell: Iterable[Iterable[Note]]) -> list[Note]:
    """Each warning once, in the order first met."""
    return list(dict.fromkeys(note for notes in by_cell for note in notes))


def assemble(
    study: Study,
    table: str,
    rows_by_cell: Mapping[int, list[Row]],
    warnings: list[Note],
    run_id: str | None = None,
    diagnostics: Iterable[Mapping[str, float]] = (),
) -> TableDocument:
    """Joins finished cells into one table, in cell order."""
    columns = ["cell", *(axis.parameter for axis in study.axes), *TABLE_KEYS[table], *VALUE_COLUMNS]
    rows: list[Row] = []
    for cell in sorted(rows_by_cell):
        place: Row = {"cell": cell, **study.coordinates(cell)}
        own = columns[len(place) :]
        rows += [place | {column: row[column] for column in own} for row in rows_by_cell[cell]]
    missing = [cell for cell in range(study.cell_count) if cell not in rows_by_cell]
    worst: dict[str, float] = {}
    for measures in diagnostics:
        worst |= {name: max(value, worst.get(name, 0)) for name, value in measures.items()}
    return TableDocument.model_construct(
        run_id=run_id,
        table=table,
        complete=not missing,
        missing_cells=missing,
        currency=study.labels.currency,
        price_year=study.labels.price_year,
        population_year=study.labels.population_year,
        settings=study.settings,
        labels=study.labels,
        warnings=warnings,
        diagnostics=worst,
        columns=columns,
        rows=rows,
    )
