"""Connections and transactions, alike on both databases."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any, Self, TypeAlias

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql, sqlite

from lifecourse.errors import InputError
from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.columns import Moment
from lifecourse.service.store.postgresql import create_engine

Record: TypeAlias = sa.Row[*tuple[Any, ...]]

_DRIVERS = {"sqlite": "sqlite", "postgres": "postgresql+psycopg", "postgresql": "postgresql+psycopg"}
_URL_FORMS = "Expected postgresql://USER:PASSWORD@HOST/DATABASE or sqlite:///FILE."

# A server keeps a connection for each of its 40 threads, opened when first needed. With no limit on the
# overflow, no request ever waits for another's connection. Errors do not quote a statement's values, which
# may be a reform's. The connection used last goes first, as it has its statements prepared.
_OPTIONS = {"pool_size": 44, "max_overflow": -1, "pool_use_lifo": True, "hide_parameters": True}
_LEAST_PATIENCE = 10


class Database:
    def __init__(self, url: sa.URL, patience: float | None = _LEAST_PATIENCE) -> None:
        self.patience = patience
        """The seconds of silence after which PostgreSQL, or a process that uses it, is taken for frozen."""
        self.is_sqlite = url.get_backend_name() == "sqlite"
        if self.is_sqlite:
            self.engine = sa.create_engine(url, connect_args={"timeout": 30}, **_OPTIONS)
            sa.event.listen(self.engine, "connect", _prepare_sqlite)
        else:
            self.engine = create_engine(url, patience, **_OPTIONS)

    @classmethod
    def open(cls, settings: ServiceSettings, *, create: bool = True) -> Self:
        if settings.database_url is not None:
            url = _parse_url(settings.database_url)
        else:
            folder = settings.data_dir.expanduser().absolute()
            url = sa.URL.create("sqlite", database=str(folder / "lifecourse.db"))
            if create:
                _make_folder(folder)
        database = cls(url, max(settings.lease_seconds, _LEAST_PATIENCE))
        if not create and database.is_sqlite and not Path(str(database)).is_file():
            raise InputError.at(message=f"There is no database at {database}.")
        return database

    @contextmanager
    def maintaining(self) -> Iterator["Database"]:
        """The same database with no time limits, for a command. Its errors become the command's."""
        unhurried = Database(self.engine.url, patience=None)
        try:
            yield unhurried
        except sa.exc.DBAPIError as error:
            raise InputError.at(message=f"Cannot use the database {self}: {cause(error)}") from None
        finally:
            unhurried.close()

    def __str__(self) -> str:
        """Where the data are, without a password."""
        url = self.engine.url
        return str(url.database if self.is_sqlite else url.set(drivername="postgresql", query={}))

    @contextmanager
    def reading(self) -> Iterator[sa.Connection]:
        """Every query in it sees the same moment."""
        with self.engine.connect() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql("BEGIN")
            else:
                connection.execution_options(isolation_level="REPEATABLE READ", postgresql_readonly=True)
            yield connection
            if not self.is_sqlite:  # After a rollback psycopg drops its prepared statements.
                connection.commit()

    @contextmanager
    def glancing(self) -> Iterator[sa.Connection]:
        """Each query sees its own moment. With no transaction, it spares two round trips."""
        with self.engine.connect() as connection:
            if not self.is_sqlite:
                connection.execution_options(isolation_level="AUTOCOMMIT")
            yield connection

    @contextmanager
    def writing(self) -> Iterator[sa.Connection]:
        """Commits all or nothing."""
        with self.engine.begin() as connection:
            if self.is_sqlite:  # A reader that turns writer fails at once if it is not alone. This waits.
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection

    def close(self) -> None:
        self.engine.dispose()


def now(connection: sa.Connection) -> datetime:
    """The database's clock, which every machine shares."""
    is_sqlite = connection.dialect.name == "sqlite"
    clock = sa.func.strftime("%Y-%m-%d %H:%M:%f", "now") if is_sqlite else sa.func.clock_timestamp()
    return connection.execute(sa.select(sa.type_coerce(clock, Moment))).scalar_one()


def insert_if_new(connection: sa.Connection, table: sa.Table, **values: Any) -> bool:
    """Whether the row went in. It does not if another already holds one of its unique keys."""
    statement = sqlite.insert(table) if connection.dialect.name == "sqlite" else postgresql.insert(table)
    inserting = statement.values(values).on_conflict_do_nothing().returning(*table.primary_key)
    return connection.execute(inserting).first() is not None


def cause(error: sa.exc.DBAPIError) -> str:
    """The driver's own words, without the query."""
    return " ".join(str(error.orig).split())


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise InputError.at("--data-dir", message=f"Cannot create {folder}: {error.strerror}.") from None


def _parse_url(text: str) -> sa.URL:
    try:
        url = sa.make_url(text)
        url = url.set(drivername=_DRIVERS[url.get_backend_name()])
    except (sa.exc.ArgumentError, KeyError, ValueError):
        raise InputError.at("LIFECOURSE_DATABASE_URL", message=_URL_FORMS) from None
    if url.drivername == "sqlite" and url.database in (None, "", ":memory:"):  # Workers could not share it.
        raise InputError.at("LIFECOURSE_DATABASE_URL", message=_URL_FORMS)
    return url


def _prepare_sqlite(connection: sqlite3.Connection, _: object) -> None:
    connection.isolation_level = None  # `reading` and `writing` begin their own transactions.
    connection.execute("PRAGMA journal_mode = WAL")
    connection.execute("PRAGMA foreign_keys = ON")
