"""Loading a backup into an empty database of either kind."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import sqlalchemy as sa

from lifecourse.errors import InputError
from lifecourse.service.audit.log import record
from lifecourse.service.backups.archive import Backup
from lifecourse.service.backups.layout import PASSING, Layout, layouts
from lifecourse.service.jobs.tables import jobs
from lifecourse.service.store.database import Database, cause
from lifecourse.service.store.migrations import altering, schema_of, upgrade

_BATCH_BYTES = 1 << 20

_OWN = "IN (SELECT oid FROM pg_class WHERE relname = ANY(:tables) AND pg_table_is_visible(oid))"
_FOREIGN_KEYS = sa.text(f"""
    SELECT conrelid::regclass::text, quote_ident(conname), pg_get_constraintdef(oid)
    FROM pg_constraint WHERE contype = 'f' AND conrelid {_OWN}
""")
_TRIGGER_FUNCTIONS = sa.text(
    f"SELECT DISTINCT tgfoid::regprocedure::text FROM pg_trigger WHERE NOT tgisinternal AND tgrelid {_OWN}"
)


def restore_backup(backup: Backup, database: Database) -> None:
    """Builds the backup's schema, loads its rows and migrates them, all in one transaction."""
    manifest = backup.manifest
    tables = layouts(manifest.schema_version)
    if {name: each.columns for name, each in manifest.tables.items()} != {
        name: each.columns for name, each in tables.items()
    }:
        raise InputError.at(message="The backup's tables are not those of its schema. Nothing was changed.")
    with altering(database) as connection:
        _clear(connection, database)
        upgrade(connection, manifest.schema_version)
        with _references_checked_last(connection, list(tables)):
            for layout in reversed(tables.values()):
                if layout.seeded:
                    connection.execute(layout.table.delete())
            for name, layout in tables.items():
                _load(connection, backup, replace(layout, columns=manifest.tables[name].columns))
        if not database.is_sqlite:
            for layout in tables.values():
                _continue_numbering(connection, layout)
        upgrade(connection)
        # Their workers are gone. Left to expire, each lease would cost its job one of three tries.
        in_hand = jobs.update().where(jobs.c.status == "running")
        connection.execute(in_hand.values(status="queued", lease_expires_at=None, activity=None))
        record(connection, None, "backup.restored", made_at=manifest.created_at.isoformat())


def _clear(connection: sa.Connection, database: Database) -> None:
    """Drops a schema that holds only what migrations put there, and refuses any other data."""
    schema = schema_of(connection, database)
    own = layouts(schema) if schema else {}
    present = sa.inspect(connection).get_table_names()
    if present and not database.is_sqlite:  # Or a running server could add a row after the count.
        connection.exec_driver_sql(f"LOCK TABLE {_listed(connection, present)}")
    for name in sorted(set(present) - PASSING):
        beyond = sa.select(1).select_from(sa.table(name)).offset(own[name].seeded if name in own else 0)
        if connection.scalar(beyond.limit(1)):
            raise InputError.at(
                message=f"The database {database} already has data, in the table {name}. "
                "Restore into a new database or data folder. Nothing was changed."
            )
    if schema is None:
        return
    doomed = [*reversed(own), *PASSING]
    if database.is_sqlite:
        for name in doomed:
            connection.exec_driver_sql(f"DROP TABLE {_listed(connection, [name])}")
        return
    functions = connection.scalars(_TRIGGER_FUNCTIONS, {"tables": doomed}).all()
    connection.exec_driver_sql(f"DROP TABLE {_listed(connection, doomed)}")
    for function in functions:
        connection.exec_driver_sql(f"DROP FUNCTION {function}")


def _listed(connection: sa.Connection, tables: list[str]) -> str:
    return ", ".join(map(connection.dialect.identifier_preparer.quote, tables))


@contextmanager
def _references_checked_last(connection: sa.Connection, tables: list[str]) -> Iterator[None]:
    """A row may refer to a later one of its own table."""
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql("PRAGMA defer_foreign_keys = ON")  # Until the commit.
        yield
        return
    keys = connection.execute(_FOREIGN_KEYS, {"tables": tables}).all()
    for table, name, _ in keys:
        connection.exec_driver_sql(f"ALTER TABLE {table} DROP CONSTRAINT {name}")
    yield
    for table, name, definition in keys:
        connection.exec_driver_sql(f"ALTER TABLE {table} ADD CONSTRAINT {name} {definition}")


def _load(connection: sa.Connection, backup: Backup, layout: Layout) -> None:
    inserting = layout.table.insert()
    try:
        for batch in _batches(backup, layout):
            connection.execute(inserting, batch)
    except (sa.exc.DBAPIError, ValueError, TypeError) as error:
        reason = cause(error) if isinstance(error, sa.exc.DBAPIError) else str(error)
        raise InputError.at(
            message=f"Cannot restore the table {layout.name}: {reason.rstrip('.')}. Nothing was changed."
        ) from None


def _batches(backup: Backup, layout: Layout) -> Iterator[list[dict[str, Any]]]:
    batch, size = [], 0
    for row, length in backup.rows(layout.name):
        batch.append(layout.read(row))
        if (size := size + length) >= _BATCH_BYTES:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _continue_numbering(connection: sa.Connection, layout: Layout) -> None:
    """A sequence does not notice rows that bring their own numbers. `setval` ignores nulls."""
    for name in layout.key:
        if layout.columns[name] == "integer":
            sequence = sa.func.pg_get_serial_sequence(layout.name, name)
            connection.execute(sa.select(sa.func.setval(sequence, sa.func.max(layout.table.c[name]))))
