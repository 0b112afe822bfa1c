"""One grid point, from its policies to its tables."""

from collections.abc import Collection
from itertools import chain

from lifecourse.analysis.balance import find_balance
from lifecourse.analysis.comparison import Reference
from lifecourse.analysis.diagnostics import accuracy_warnings, diagnose
from lifecourse.analysis.elasticities import elasticity_rows, wage_experiment
from lifecourse.analysis.measures.funding import allow_for_balancing
from lifecourse.analysis.measures.rows import BY_BATCH
from lifecourse.analysis.measures.totals import budget_effect
from lifecourse.analysis.outcome import Outcome
from lifecourse.analysis.references import outcome_of, reference_for
from lifecourse.analysis.study import Study
from lifecourse.analysis.tables import (
    CELL_TABLES,
    VALUE_COLUMNS,
    CellResult,
    Row,
    merge_warnings,
    stored_name,
)
from lifecourse.analysis.warnings import limit_warnings, reform_warnings
from lifecourse.engine.control import Control
from lifecourse.engine.jit import announcing_compilation
from lifecourse.parameters.values import Values


def evaluate(study: Study, cell: int, control: Control, wanted: Collection[str] = CELL_TABLES) -> CellResult:
    """Solves and simulates a cell's baseline and reform on the same draws, and compares them.

    The headline is always made, and of the other tables those that are wanted.
    """
    names = [name for name in CELL_TABLES if name == "headline" or name in wanted]
    with announcing_compilation(control.on_compile):
        (old, new), reference = study.policies(cell), reference_for(study, cell, control, wanted)

        def simulate(values: Values) -> Outcome:
            return outcome_of(study, cell, values, control, is_baseline=False)

        def compare(values: Values, after: Outcome) -> dict[str, list[Row]]:
            return _tables(reference, after, old, values, names, control)

        sides, warnings, counts = [(new, simulate(new))], [], {}
        unfunded = compare(*sides[0])
        tables = {stored_name(study, name, "unfunded"): rows for name, rows in unfunded.items()}
        if study.balance is not None:
            balanced = find_balance(study, cell, reference, sides[0][1], simulate, control)
            warnings, counts = balanced.warnings, {"balance_solves": float(balanced.solves)}
            if balanced.funded is not None:
                sides.append(balanced.funded)
                funded = compare(*balanced.funded)
                gap, residual = (budget_effect(reference.outcome, after) for _, after in sides)
                allow_for_balancing(funded, unfunded, residual, gap)
                tables |= funded | {"headline": funded["headline"] + balanced.rows}
    for row in chain.from_iterable(tables.values()):
        row.pop(BY_BATCH, None)
    diagnostics = diagnose(reference.outcome, *(after for _, after in sides)) | counts
    notes = [
        accuracy_warnings(diagnostics, study.case(cell).settings),
        warnings,
        *(reform_warnings(study, reference.outcome, after, old, values) for values, after in sides),
        limit_warnings(chain.from_iterable(tables.values())),
    ]
    return CellResult.model_construct(tables=tables, warnings=merge_warnings(notes), diagnostics=diagnostics)


def _tables(
    reference: Reference, after: Outcome, old: Values, new: Values, names: list[str], control: Control
) -> dict[str, list[Row]]:
    tables = reference.tables(after, names, control)
    if (experiment := wage_experiment(old, new)) is not None:
        rows = list(elasticity_rows(reference.outcome, after, old, new, experiment.from_age or 0))
        overall = [{column: row[column] for column in VALUE_COLUMNS} for row in rows if row["group"] == "all"]
        tables |= {"elasticities": rows, "headline": tables["headline"] + overall}
    return tables
