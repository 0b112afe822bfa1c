"""The tables of any schema, and how their values are spelt in a backup."""

import base64
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from typing import Any

import sqlalchemy as sa

from lifecourse.service.backups.archive import Kind
from lifecourse.service.store.columns import Moment
from lifecourse.service.store.migrations import upgrade

PASSING = {"alembic_version", "workers"}
"""Tables that a backup leaves out: they describe the database and its processes, and hold nobody's work."""


class _JsonText(sa.types.UserDefinedType[str]):
    """JSON that is never parsed, so that its keys keep their order and its numbers their digits."""

    cache_ok = True

    def column_expression(self, column: sa.ColumnElement[str]) -> sa.ColumnElement[str]:
        return sa.cast(column, sa.Text)


def _same(value: Any) -> Any:
    return value


@dataclass(frozen=True)
class _Spelling:
    declared: type[sa.types.TypeEngine[Any]]
    moved_as: sa.types.TypeEngine[Any]
    write: Callable[[Any], Any] = _same
    read: Callable[[Any], Any] = _same


_SPELLINGS: dict[Kind, _Spelling] = {
    "boolean": _Spelling(sa.Boolean, sa.Boolean()),
    "integer": _Spelling(sa.Integer, sa.BigInteger()),
    "float": _Spelling(sa.Float, sa.Double()),
    "text": _Spelling(sa.String, sa.Text()),
    "json": _Spelling(sa.JSON, _JsonText()),
    "time": _Spelling(sa.DateTime, Moment(), datetime.isoformat, datetime.fromisoformat),
    "bytes": _Spelling(
        sa.LargeBinary, sa.LargeBinary(), lambda value: base64.b64encode(value).decode(), base64.b64decode
    ),
}


@dataclass(frozen=True)
class Layout:
    name: str
    columns: dict[str, Kind]
    key: list[str]
    seeded: int
    """The rows that migrations put in it."""

    @property
    def table(self) -> sa.TableClause:
        return sa.table(
            self.name, *(sa.column(name, _SPELLINGS[kind].moved_as) for name, kind in self.columns.items())
        )

    def write(self, row: Iterable[Any]) -> list[Any]:
        pairs = zip(self.columns.values(), row, strict=True)
        return [None if value is None else _SPELLINGS[kind].write(value) for kind, value in pairs]

    def read(self, row: list[Any]) -> dict[str, Any]:
        pairs = zip(self.columns.items(), row, strict=True)
        return {
            name: None if value is None else _SPELLINGS[kind].read(value) for (name, kind), value in pairs
        }


@cache
def layouts(schema: str) -> dict[str, Layout]:
    """Parents first. The migrations are run in memory to find them, so a new table needs nothing here."""
    engine, found = sa.create_engine("sqlite://"), sa.MetaData()
    with engine.begin() as connection:
        upgrade(connection, schema)
        found.reflect(connection)
        tables = {
            table.name: Layout(
                table.name,
                {column.name: _kind(column) for column in table.columns},
                [column.name for column in table.primary_key],
                connection.execute(sa.select(sa.func.count()).select_from(table)).scalar_one(),
            )
            for table in found.sorted_tables
            if table.name not in PASSING
        }
    engine.dispose()
    return tables


def _kind(column: sa.Column[Any]) -> Kind:
    for kind, spelling in _SPELLINGS.items():
        if isinstance(column.type, spelling.declared):
            return kind
    raise TypeError(f"A backup has no spelling for {column}, which is a {column.type}.")
