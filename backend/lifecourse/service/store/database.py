"""Connections and transactions, alike on both databases."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import Any, Self, TypeAlias

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql, sqlite

from lifecourse.errors import InputError
from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.columns import Moment

Record: TypeAlias = sa.Row[*tuple[Any, ...]]

_DRIVERS = {"sqlite": "sqlite", "postgres": "postgresql+psycopg", "postgresql": "postgresql+psycopg"}
_URL_FORMS = "Expected postgresql://USER:PASSWORD@HOST/DATABASE or sqlite:///FILE."


class Database:
    def __init__(self, url: sa.URL) -> None:
        self.is_sqlite = url.get_backend_name() == "sqlite"
        if self.is_sqlite:
            self.engine = sa.create_engine(url, connect_args={"timeout": 30})
            sa.event.listen(self.engine, "connect", _prepare_sqlite)
        else:
            self.engine = sa.create_engine(url, pool_pre_ping=True, connect_args={"connect_timeout": 10})

    @classmethod
    def open(cls, settings: ServiceSettings) -> Self:
        if settings.database_url is not None:
            return cls(_parse_url(settings.database_url))
        folder = settings.data_dir.expanduser().absolute()
        try:
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise InputError.at("--data-dir", message=f"Cannot create {folder}: {error.strerror}.") from None
        return cls(sa.URL.create("sqlite", database=str(folder / "lifecourse.db")))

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
                connection.execution_options(isolation_level="REPEATABLE READ")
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
    connection.create_function("lower", 1, _lower, deterministic=True)


def _lower(text: str | None) -> str | None:
    """SQLite's own knows only ASCII, so a search for é would miss É."""
    return text and text.lower()
