"""Bringing a database to this version's schema."""

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory

from lifecourse.errors import InputError
from lifecourse.service.bundled import MIGRATIONS
from lifecourse.service.store.database import Database, cause

_MIGRATION_LOCK = 0x4C494645  # Any number that every process agrees on.


def configuration(connection: sa.Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


def migrate(database: Database) -> str:
    """Upgrades in one transaction, and returns the schema's version. Processes that start together queue."""
    try:
        with database.writing() as connection:
            if not database.is_sqlite:
                connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
            config = configuration(connection)
            known = [script.revision for script in ScriptDirectory.from_config(config).walk_revisions()]
            found = MigrationContext.configure(connection).get_current_revision()
            if found is not None and found not in known:
                raise InputError.at(
                    message=f"The database {database} has schema {found}, which is from a newer Lifecourse "
                    "or from another program. It was left unchanged."
                )
            command.upgrade(config, "head")
            return known[0]
    except sa.exc.DBAPIError as error:
        raise InputError.at(message=f"Cannot use the database {database}: {cause(error)}") from None
