"""The job that computes one cell."""

from collections.abc import Callable

import sqlalchemy as sa

from lifecourse.analysis.study import Study
from lifecourse.analysis.tables import CellResult
from lifecourse.countries import find_baseline
from lifecourse.engine.control import Control
from lifecourse.service.audit.comparing import compare_with_relatives
from lifecourse.service.jobs import queue
from lifecourse.service.runs.inputs import find_run, stored_study
from lifecourse.service.runs.results import StoredCell, write_cell
from lifecourse.service.runs.reuse import cell_key, solved_before
from lifecourse.service.runs.starting import FRESH
from lifecourse.service.store.database import Database

_MOST_NAMED = 3


def compute_cell(database: Database, claim: queue.Claim, control: Control) -> Callable[[sa.Connection], None]:
    """Does the work, and returns the step that stores it."""
    cell = claim.payload["cell"]
    with database.reading() as connection:
        run = find_run(connection, claim.parent_id)
        if run is None:  # It was deleted, with its jobs.
            raise queue.AbandonedError
        study = stored_study(connection, run)
        key = cell_key(study, cell, run.engine_fingerprint)
        earlier = None if claim.payload.get(FRESH) else solved_before(connection, key, run.owner_id)
    result = earlier or StoredCell.of(_solve(database, claim, study, control))

    def store(connection: sa.Connection) -> None:
        write_cell(connection, claim.parent_id, cell, result, key, reused=earlier is not None)
        compare_with_relatives(connection, claim.parent_id, cell)

    return store


def _solve(database: Database, claim: queue.Claim, study: Study, control: Control) -> CellResult:
    from lifecourse.analysis.cells import evaluate  # It loads numba, which a server never needs.

    try:
        return evaluate(study, claim.payload["cell"], control)
    except KeyError as error:
        if (cause := _outgrown(study)) is None:
            raise
        message = (
            f"Today's engine cannot run these stored inputs: {cause}. "
            "Only the version that made the original can repeat it."
        )
        with database.writing() as connection:  # Another try would end the same way.
            queue.fail(connection, claim.held, message)
        raise queue.AbandonedError from error


def _outgrown(study: Study) -> str | None:
    """What a study from an earlier version lacks. Today's values would make it another study."""
    baseline = find_baseline(study.baseline)
    lacking = {
        "data table": [name for name in baseline.data if name not in study.data],
        "parameter": [each.name for each in baseline.registry if each.name not in study.values],
    }
    parts = [
        f"the {noun}{'s' * (len(names) > 1)} {', '.join(names[:_MOST_NAMED])}"
        + (f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else "")
        for noun, names in lacking.items()
        if names
    ]
    return f"they lack {', and '.join(parts)}, which came later" if parts else None
