"""The job that simulates a cell again, into a file."""

from collections.abc import Callable

import sqlalchemy as sa

from lifecourse.analysis.panel_choice import PanelChoice
from lifecourse.analysis.panel_files import write_panel
from lifecourse.engine.control import Control
from lifecourse.service.jobs import queue
from lifecourse.service.panels.chunks import ChunkWriter
from lifecourse.service.panels.tables import panels
from lifecourse.service.runs.inputs import stored_study
from lifecourse.service.runs.tables import runs
from lifecourse.service.store.database import Database


def compute_panel(
    database: Database, claim: queue.Claim, control: Control
) -> Callable[[sa.Connection], None]:
    """Does the work, and returns the step that completes the file."""
    from lifecourse.analysis.panel import Panel  # Loads the engine, which a server has no need of.

    own = panels.c.id == claim.parent_id

    def on_progress(share: float) -> None:
        with database.writing() as connection:
            queue.insist(connection, claim)
            connection.execute(panels.update().where(own).values(progress=share))

    on_progress(0)
    with database.reading() as connection:
        export = connection.execute(panels.select().where(own)).one()
        study = stored_study(
            connection, connection.execute(runs.select().where(runs.c.id == export.run_id)).one()
        )
    choice = PanelChoice(export.cell, export.funding, export.households)
    file = ChunkWriter(database, claim)
    rows = write_panel(
        Panel(study, choice, claim.payload["balancing"], control), export.format, file, on_progress
    )

    def store(connection: sa.Connection) -> None:
        file.finish(connection)
        connection.execute(panels.update().where(own).values(rows=rows))

    return store
