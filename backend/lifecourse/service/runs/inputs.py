"""Storing a run's inputs, and reading them back."""

import hashlib
import json
import uuid

import sqlalchemy as sa

from lifecourse import __version__
from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.analysis.scenario import Scenario
from lifecourse.analysis.study import Study, resolve
from lifecourse.errors import InputError
from lifecourse.service.jobs import queue
from lifecourse.service.runs.changes import changes_to_store
from lifecourse.service.runs.tables import data_tables, runs
from lifecourse.service.store.database import Database, Record, insert_if_new, now

CELL = "cell"


def submit(database: Database, scenario: Scenario, idempotency_key: str | None = None) -> str:
    """Checks a scenario and queues its cells. Returns the run's id, which a repeated key finds again."""
    study = resolve(scenario)
    document = scenario.model_dump(mode="json")
    hashes = {name: _hash(table) for name, table in study.data.items()}
    run_id, fingerprint = str(uuid.uuid4()), engine_fingerprint()
    with database.writing() as connection:
        if not insert_if_new(
            connection,
            runs,
            id=run_id,
            name=study.name,
            baseline=study.baseline,
            created_at=now(connection),
            scenario=document,
            changes=list(changes_to_store(study)),
            study=study.model_dump(mode="json", exclude={"data"}),
            data_hashes=hashes,
            version=__version__,
            engine_fingerprint=fingerprint,
            idempotency_key=idempotency_key,
        ):
            return _earlier_run(connection, scenario, idempotency_key)
        for name, table in study.data.items():
            insert_if_new(connection, data_tables, hash=hashes[name], content=table)
        payloads = ({"cell": cell} for cell in range(study.cell_count))
        # The smallest run goes first, so that a quick question never waits behind a night's grid.
        queue.enqueue(connection, CELL, run_id, payloads, study.cell_count, fingerprint)
    return run_id


def _earlier_run(connection: sa.Connection, scenario: Scenario, key: str | None) -> str:
    earlier = connection.execute(sa.select(runs).where(runs.c.idempotency_key == key)).one()
    before = Scenario.model_validate(earlier.scenario)
    if before != scenario or list(before.axes) != list(scenario.axes):
        raise InputError.at("Idempotency-Key", message="This key was used for a different scenario.")
    return str(earlier.id)


def _hash(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def find_run(connection: sa.Connection, run_id: str) -> Record | None:
    return connection.execute(sa.select(runs).where(runs.c.id == run_id)).first()


def stored_study(connection: sa.Connection, run: Record) -> Study:
    """The study exactly as it was submitted, whatever the shipped baselines say now."""
    data = {
        name: connection.scalar(sa.select(data_tables.c.content).where(data_tables.c.hash == digest))
        for name, digest in run.data_hashes.items()
    }
    return Study.model_validate(run.study | {"data": data})
