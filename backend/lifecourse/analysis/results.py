"""Running a scenario in this process."""

import sys
from collections.abc import Iterable, Mapping
from contextlib import closing
from typing import TYPE_CHECKING

from lifecourse.analysis.grid import evaluate_all
from lifecourse.analysis.scenario import ScenarioSource, load_scenario
from lifecourse.analysis.study import Study, resolve
from lifecourse.analysis.tables import (
    TABLE_KEYS,
    CellResult,
    Funding,
    TableDocument,
    assemble,
    check_table,
    merge_warnings,
    stored_name,
)
from lifecourse.engine.control import Control, available_cores
from lifecourse.errors import InputError

if TYPE_CHECKING:
    import pandas as pd

COMPILING = "Compiling the engine for this machine. This happens once, and takes up to a minute."


class Result:
    """The tables of one scenario, with the labels and warnings that belong beside them."""

    def __init__(self, study: Study, cells: Iterable[CellResult]) -> None:
        self._study = study
        self._cells = list(cells)

    @property
    def tables(self) -> tuple[str, ...]:
        """The names that `table` takes."""
        return tuple(TABLE_KEYS)

    @property
    def labels(self) -> dict[str, object]:
        """The prices, population and programmes that the figures refer to."""
        return self._study.labels.model_dump()

    @property
    def warnings(self) -> list[dict[str, str]]:
        """Each has a `code` and a `message`."""
        return [note.model_dump() for note in merge_warnings(cell.warnings for cell in self._cells)]

    @property
    def diagnostics(self) -> list[dict[str, float]]:
        """Measures of numerical accuracy, by cell."""
        return [dict(cell.diagnostics) for cell in self._cells]

    def table(self, name: str = "headline", funding: Funding = "funded") -> "pd.DataFrame":
        """One tidy table over all cells. A cell that no value can balance has only unfunded rows."""
        import pandas as pd  # Slow to import, and only library users need it.

        document = table_of(self._study, dict(enumerate(self._cells)), name, funding)
        return pd.DataFrame(document.rows, columns=document.columns)


def table_of(study: Study, cells: Mapping[int, CellResult], table: str, funding: Funding) -> TableDocument:
    """One table over the cells that have finished."""
    check_table(table, funding)
    name = stored_name(study, table, funding)
    rows = {at: cell.tables[name] for at, cell in cells.items() if name in cell.tables}
    warnings = merge_warnings(cell.warnings for cell in cells.values())
    return assemble(
        study, table, rows, warnings, None, (cell.diagnostics for cell in cells.values()), funding
    )


def run(scenario: ScenarioSource, *, threads: int | None = None) -> Result:
    """Runs a scenario: a path to a YAML or JSON file, a mapping, or a `Scenario`.

    It uses every core unless `threads` says otherwise, which never changes a result. Bad input raises
    `InputError` before any work is done.
    """
    if threads is not None and threads < 1:
        raise InputError.at("threads", message=f"Must be at least 1, not {threads}.")
    study = resolve(load_scenario(scenario))
    control = Control(threads or available_cores(), on_compile=lambda: print(COMPILING, file=sys.stderr))
    with closing(evaluate_all(study, control)) as cells:
        return Result(study, (cell.result() for cell in cells))
