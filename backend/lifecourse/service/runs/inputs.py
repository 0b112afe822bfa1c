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
from lifecourse.service.runs.cases import labelled_cases
from lifecourse.service.runs.changes import changes_to_store
from lifecourse.service.runs.schemas import CheckLink
from lifecourse.service.runs.tables import checks, data_tables, runs
from lifecourse.service.store.database import Database, Record, insert_if_new, now

CELL = "cell"

_SOLVES_TO_BALANCE = 5


def submit(
    database: Database,
    scenario: Scenario,
    idempotency_key: str | None = None,
    check_of: CheckLink | None = None,
) -> str:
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
            cases=[case.model_dump(mode="json") for case in labelled_cases(study)],
            study=study.model_dump(mode="json", exclude={"data"}),
            data_hashes=hashes,
            version=__version__,
            engine_fingerprint=fingerprint,
            idempotency_key=idempotency_key,
        ):
            return _earlier_run(connection, scenario, idempotency_key, check_of)
        if check_of is not None:
            link = {"checked_run_id": check_of.run_id, "cell": check_of.cell, "kind": check_of.kind}
            connection.execute(checks.insert().values(run_id=run_id, **link))
        for name, table in study.data.items():
            insert_if_new(connection, data_tables, hash=hashes[name], content=table)
        payloads = ({"cell": cell} for cell in range(study.cell_count))
        # The smallest run goes first, so that a quick question never waits behind a night's grid.
        solves = study.cell_count * (1 if study.balance is None else _SOLVES_TO_BALANCE)
        queue.enqueue(connection, CELL, run_id, payloads, solves, fingerprint)
    return run_id


def _earlier_run(
    connection: sa.Connection, scenario: Scenario, key: str | None, check_of: CheckLink | None
) -> str:
    earlier = connection.execute(sa.select(runs).where(runs.c.idempotency_key == key)).one()
    before = Scenario.model_validate(earlier.scenario)
    is_same = before == scenario and list(before.axes) == list(scenario.axes)
    if not is_same or checked_by(connection, earlier.id) != check_of:
        raise InputError.at("Idempotency-Key", message="This key was used for a different scenario.")
    return str(earlier.id)


def _hash(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def find_run(connection: sa.Connection, run_id: str) -> Record | None:
    return connection.execute(sa.select(runs).where(runs.c.id == run_id)).first()


def checked_by(connection: sa.Connection, run_id: str) -> CheckLink | None:
    """What a run checks, if it is a check."""
    link = connection.execute(sa.select(checks).where(checks.c.run_id == run_id)).first()
    return None if link is None else CheckLink(kind=link.kind, run_id=link.checked_run_id, cell=link.cell)


def stored_study(connection: sa.Connection, run: Record) -> Study:
    """The study exactly as it was submitted, whatever the shipped baselines say now."""
    data = {
        name: connection.scalar(sa.select(data_tables.c.content).where(data_tables.c.hash == digest))
        for name, digest in run.data_hashes.items()
    }
    return Study.model_validate(run.study | {"data": data})
