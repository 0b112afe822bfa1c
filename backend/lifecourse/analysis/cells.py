"""One grid point, from its policies to its tables."""

from collections.abc import Collection, Iterator

import numpy as np

from lifecourse.analysis.balance import find_balance
from lifecourse.analysis.comparison import Reference
from lifecourse.analysis.diagnostics import accuracy_warnings, diagnose
from lifecourse.analysis.elasticities import elasticity_note, elasticity_rows, wage_experiment
from lifecourse.analysis.measures.totals import budget_effect
from lifecourse.analysis.measures.welfare import MOST_LOG_SCALE
from lifecourse.analysis.outcome import Outcome
from lifecourse.analysis.references import outcome_of, reference_for
from lifecourse.analysis.study import Study
from lifecourse.analysis.tables import (
    CELL_TABLES,
    UNFUNDED,
    VALUE_COLUMNS,
    CellResult,
    Row,
    merge_warnings,
    stored_name,
)
from lifecourse.countries import find_baseline
from lifecourse.countries.baseline import Note
from lifecourse.engine.control import Control
from lifecourse.engine.jit import announcing_compilation
from lifecourse.parameters.values import Values

_SURPRISE = Note(
    code="surprise",
    message="These totals are for a world in which every generation is surprised at the same age. No lasting "
    "policy works so, since later generations would foresee it. Use the age profiles for how one generation "
    "responds, and the same change without the surprise for its long-run cost.",
)
_NO_EFFECT = Note(
    code="no_effect",
    message="Where every change is exactly zero, the reform reaches no simulated household. That does not "
    "make it free: it may need another parameter set with it, or apply to people whom the model leaves out.",
)
_WELFARE_LIMIT = Note(
    code="welfare_limit",
    message="Some changes in welfare are more than multiplying or dividing consumption by 20 could match. "
    "They are shown at that limit.",
)


def evaluate(study: Study, cell: int, control: Control, wanted: Collection[str] = CELL_TABLES) -> CellResult:
    """Solves and simulates a cell's baseline and reform on the same draws, and compares them.

    The headline is always made, and of the other tables those that are wanted.
    """
    names = [name for name in CELL_TABLES if name == "headline" or name in wanted]
    with announcing_compilation(control.on_compile):
        (old, new), reference = study.policies(cell), reference_for(study, cell, control)

        def simulate(values: Values) -> Outcome:
            return outcome_of(study, cell, values, control, is_baseline=False)

        def compare(values: Values, after: Outcome) -> dict[str, list[Row]]:
            return _tables(reference, after, old, values, names, control)

        sides, warnings, counts = [(new, simulate(new))], [], {}
        tables = {stored_name(study, name, "unfunded"): rows for name, rows in compare(*sides[0]).items()}
        if study.balance is not None:
            balanced = find_balance(study, cell, reference, sides[0][1], simulate, control)
            warnings, counts = balanced.warnings, {"balance_solves": float(balanced.solves)}
            if balanced.funded is not None:
                sides.append(balanced.funded)
                tables |= compare(*balanced.funded)
                tables["headline"] += balanced.rows
    diagnostics = diagnose(reference.outcome, *(after for _, after in sides)) | counts
    notes = [
        accuracy_warnings(diagnostics, study.case(cell).settings),
        warnings,
        *(_warnings(study, reference.outcome, after, old, values) for values, after in sides),
        [_WELFARE_LIMIT] if any(map(_is_at_limit, tables.values())) else [],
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


def _warnings(study: Study, before: Outcome, after: Outcome, old: Values, new: Values) -> Iterator[Note]:
    yield from find_baseline(study.baseline).warnings(old, new)
    if (experiment := wage_experiment(old, new)) is not None:
        yield elasticity_note(experiment, before.ages)
    elif any((change.announced or 0) > before.ages[0] for change in new.timed):
        yield _SURPRISE
    if study.balance is None and experiment is None and budget_effect(before, after).value < 0:
        yield UNFUNDED
    if old.differences(new) and all(
        np.array_equal(sums, after.sums[name]) for name, sums in before.sums.items()
    ):
        yield _NO_EFFECT


def _is_at_limit(rows: list[Row]) -> bool:
    changes = (float(row["change"] or 0) for row in rows if row["measure"] == "welfare")
    return any(abs(np.log1p(change)) > 0.999 * MOST_LOG_SCALE for change in changes)
