"""A cell's outcomes. A grid's cells share a baseline, so the latest few are kept."""

import json
from collections import OrderedDict
from collections.abc import Collection
from threading import Lock

from lifecourse.analysis.comparison import Reference
from lifecourse.analysis.outcome import Outcome, simulate
from lifecourse.analysis.study import Study
from lifecourse.countries import find_baseline
from lifecourse.engine.control import Control
from lifecourse.engine.jit import announcing_compilation
from lifecourse.parameters.values import Values

_MOST_BASELINES, _MOST_LIVES = 8, 120_000  # Each takes 7 MB, and 2 kB a life.

_kept: OrderedDict[str, Reference] = OrderedDict()
_lock = Lock()


def outcome_of(
    study: Study, cell: int, values: Values, control: Control, *, is_baseline: bool, keeps_facts: bool = False
) -> Outcome:
    given = find_baseline(study.baseline), values, study.data, study.case(cell).settings, control
    return simulate(*given, is_baseline=is_baseline, as_lived=_has_surprise(study), keeps_facts=keeps_facts)


def _has_surprise(study: Study) -> bool:
    return any(change.announced is not None for change in study.timed_changes)


def reference_for(study: Study, cell: int, control: Control, wanted: Collection[str]) -> Reference:
    """Kept under all that it depends on."""
    baseline, values, settings = (
        find_baseline(study.baseline),
        study.policies(cell)[0],
        study.case(cell).settings,
    )
    keeps_facts = "budget" in wanted or study.balance is not None
    inputs = [
        keeps_facts,
        study.baseline,
        values.by_name,
        study.data,
        settings.model_dump(),
        _has_surprise(study),
    ]
    key = json.dumps(inputs, sort_keys=True)
    with _lock:
        reference = _kept.get(key)
    if reference is None:
        with announcing_compilation(control.on_compile):
            outcome = outcome_of(study, cell, values, control, is_baseline=True, keeps_facts=keeps_facts)
        reference = Reference(outcome, baseline.labels(values), baseline.official)
    with _lock:
        _kept[key] = reference
        _kept.move_to_end(key)
        while (
            len(_kept) > _MOST_BASELINES
            or sum(each.outcome.lives.count for each in _kept.values()) > _MOST_LIVES
        ):
            _kept.popitem(last=False)
    return reference
