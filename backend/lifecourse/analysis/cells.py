"""One grid point, from its policies to its tables."""

import json
from collections import OrderedDict
from threading import Lock
from typing import TYPE_CHECKING

from lifecourse.analysis.study import Study
from lifecourse.analysis.tables import TABLE_KEYS, VALUE_COLUMNS, CellResult, Row
from lifecourse.countries import find_baseline
from lifecourse.countries.baseline import Note
from lifecourse.engine.control import Control
from lifecourse.parameters.values import Values

if TYPE_CHECKING:
    from lifecourse.analysis.outcome import Outcome

_KEPT_BASELINES = 8  # About 7 MB each.

_UNFUNDED = Note(
    code="unfunded",
    message="Where the budget balance falls, the reform is unfunded: nobody in the model pays for it.",
)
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

_baselines: OrderedDict[str, "Outcome"] = OrderedDict()
_baselines_lock = Lock()


def evaluate(study: Study, cell: int, control: Control) -> CellResult:
    """Solves and simulates a cell's baseline and reform on the same draws, and compares them."""
    # Imported late: numba is slow to load, and a process that only checks scenarios never needs it.
    from lifecourse.analysis.comparison import Comparison
    from lifecourse.analysis.diagnostics import accuracy_warnings, diagnose
    from lifecourse.analysis.elasticities import elasticity_note, elasticity_rows, wage_experiment

    old, new = study.policies(cell)
    before, after = baseline_outcome(study, cell, control), _outcome(study, cell, new, control)
    comparison = Comparison(before, after, study.labels.currency)
    tables: dict[str, list[Row]] = {name: [] for name in TABLE_KEYS} | {
        "headline": comparison.headline(),
        "budget": comparison.budget(),
        "profiles": comparison.profiles(),
        "elasticities": [],
    }
    diagnostics = diagnose(before, after)
    warnings = [
        *accuracy_warnings(diagnostics, study.case(cell).settings),
        *find_baseline(study.baseline).warnings(old, new),
    ]
    if (experiment := wage_experiment(old, new)) is not None:
        tables["elasticities"] = list(elasticity_rows(before, after, old, new, experiment.from_age or 0))
        overall = (row for row in tables["elasticities"] if row["group"] == "all")
        tables["headline"] += [{column: row[column] for column in VALUE_COLUMNS} for row in overall]
        warnings.append(elasticity_note(experiment, before.ages))
    elif any((change.announced or 0) > before.ages[0] for change in new.timed):
        warnings.append(_SURPRISE)
    costs = any(
        row["measure"] == "budget_balance" and float(row["change"] or 0) < 0 for row in tables["headline"]
    )
    if costs and experiment is None:
        warnings.append(_UNFUNDED)
    if old.differences(new) and not any(row["change"] for rows in tables.values() for row in rows):
        warnings.append(_NO_EFFECT)
    return CellResult.model_construct(tables=tables, warnings=warnings, diagnostics=diagnostics)


def _outcome(study: Study, cell: int, values: Values, control: Control) -> "Outcome":
    from lifecourse.analysis.outcome import simulate

    return simulate(find_baseline(study.baseline), values, study.data, study.case(cell).settings, control)


def baseline_outcome(study: Study, cell: int, control: Control) -> "Outcome":
    """A grid's cells share a baseline, so the latest few are kept, under all that they depend on."""
    values = study.policies(cell)[0]
    key = json.dumps(
        [study.baseline, values.by_name, study.data, study.case(cell).settings.model_dump()], sort_keys=True
    )
    with _baselines_lock:
        outcome = _baselines.pop(key, None)
    outcome = outcome or _outcome(study, cell, values, control)
    with _baselines_lock:
        _baselines[key] = outcome
        while len(_baselines) > _KEPT_BASELINES:
            _baselines.popitem(last=False)
    return outcome
