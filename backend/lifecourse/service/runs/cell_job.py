"""The job that computes one cell."""

from collections.abc import Callable

import sqlalchemy as sa

from lifecourse.engine.control import Control
from lifecourse.service.jobs.queue import Claim
from lifecourse.service.runs.inputs import find_run, stored_study
from lifecourse.service.runs.results import store_cell
from lifecourse.service.store.database import Database


def compute_cell(database: Database, claim: Claim, control: Control) -> Callable[[sa.Connection], None]:
    """Does the work, and returns the step that stores it."""
    from lifecourse.analysis.cells import evaluate  # It loads numba, which a server never needs.

    with database.reading() as connection:
        run = find_run(connection, claim.parent_id)
        if run is None:
            raise LookupError("The run is not in the database.")
        study = stored_study(connection, run)
    cell = claim.payload["cell"]
    result = evaluate(study, cell, control)
    return lambda connection: store_cell(connection, claim.parent_id, cell, result)
