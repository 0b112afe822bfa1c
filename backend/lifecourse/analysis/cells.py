"""One grid point, from its policies to its tables."""

import json
from collections import OrderedDict
from collections.abc import Iterator
from threading import Lock
from typing import TYPE_CHECKING

from lifecourse.analysis.study import Study
from lifecourse.analysis.tables import CellResult, Row
from lifecourse.countries import find_baseline
from lifecourse.countries.baseline import Note
from lifecourse.engine.control import Control
from lifecourse.parameters.values import Values

if TYPE_CHECKING:
    from lifecourse.analysis.outcome import Outcome

_KEPT_BASELINES = 8  # About 7 MB each.
_EDGE_LIMIT = 0.001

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

    old, new = study.policies(cell)
    before, after = _baseline_outcome(study, old, control), _outcome(study, new, control)
    comparison = Comparison(before, after, study.labels.currency)
    tables = {
        "headline": comparison.headline(),
        "budget": comparison.budget(),
        "profiles": comparison.profiles(),
    }
    diagnostics = {"share_at_grid_edge": max(before.share_at_edge, after.share_at_edge)}
    warnings = [
        *find_baseline(study.baseline).warnings(old, new),
        *_warnings(tables["headline"], diagnostics),
    ]
    if old.differences(new) and not any(row["change"] for rows in tables.values() for row in rows):
        warnings.append(_NO_EFFECT)
    return CellResult.model_construct(tables=tables, warnings=warnings, diagnostics=diagnostics)


def _outcome(study: Study, values: Values, control: Control) -> "Outcome":
    from lifecourse.analysis.outcome import simulate

    return simulate(find_baseline(study.baseline), values, study.data, study.settings, control)


def _baseline_outcome(study: Study, values: Values, control: Control) -> "Outcome":
    """A grid's cells share a baseline, so the latest few are kept, under all that they depend on."""
    key = json.dumps(
        [study.baseline, values.by_name, study.data, study.settings.model_dump()], sort_keys=True
    )
    with _baselines_lock:
        outcome = _baselines.pop(key, None)
    outcome = outcome or _outcome(study, values, control)
    with _baselines_lock:
        _baselines[key] = outcome
        while len(_baselines) > _KEPT_BASELINES:
            _baselines.popitem(last=False)
    return outcome


def _warnings(headline: list[Row], diagnostics: dict[str, float]) -> Iterator[Note]:
    if any(row["measure"] == "budget_balance" and float(row["change"] or 0) < 0 for row in headline):
        yield Note(
            code="unfunded",
            message="Where the budget balance falls, the reform is unfunded: nobody in the model "
            "pays for it.",
        )
    if diagnostics["share_at_grid_edge"] > _EDGE_LIMIT:
        yield Note(
            code="grid_edge",
            message=f"More than {_EDGE_LIMIT:.1%} of simulated households lie beyond the top of a grid, "
            "where their decisions are extrapolated. Treat the results as rough.",
        )
