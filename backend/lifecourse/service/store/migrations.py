"""Bringing a database to this version's schema."""

from collections.abc import Iterator
from contextlib import contextmanager

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory

from lifecourse.errors import InputError
from lifecourse.service.bundled import MIGRATIONS
from lifecourse.service.store.database import Database

_MIGRATION_LOCK = 0x4C494645  # Any number that every process agrees on.


def configuration(connection: sa.Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


def known_schemas() -> list[str]:
    """The newest first."""
    return [script.revision for script in ScriptDirectory(str(MIGRATIONS)).walk_revisions()]


def schema_of(connection: sa.Connection, database: Database) -> str | None:
    """None if no migration has run. A schema that this version does not know is refused."""
    found = MigrationContext.configure(connection).get_current_revision()
    if found is not None and found not in known_schemas():
        raise InputError.at(
            message=f"The database {database} has schema {found}, which is from a newer Lifecourse "
            "or from another program. It was left unchanged."
        )
    return found


def upgrade(connection: sa.Connection, schema: str = "head") -> None:
    command.upgrade(configuration(connection), schema)


@contextmanager
def altering(database: Database) -> Iterator[sa.Connection]:
    """One transaction that may change the schema. Processes that start together queue."""
    with database.maintaining() as unhurried, unhurried.writing() as connection:
        if not database.is_sqlite:
            connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
        schema_of(connection, database)
        yield connection


def migrate(database: Database) -> None:
    with altering(database) as connection:
        upgrade(connection)
