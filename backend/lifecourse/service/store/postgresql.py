"""Keeping a silent PostgreSQL from holding up a process, and a silent process from holding up the rest."""

from typing import Any

import psycopg
import sqlalchemy as sa

# A machine that vanishes sends no goodbye. These find that out in about 20 seconds, and not two hours.
_NETWORK = {"connect_timeout": 10, "keepalives_idle": 10, "keepalives_interval": 3, "keepalives_count": 3}
_SERVICE, _MAINTENANCE = "lifecourse", "lifecourse-maintenance"

_END_SILENT = sa.text("""
    SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE datname = current_database() AND usename = current_user AND application_name = :name
      AND xact_start IS NOT NULL AND wait_event_type = 'Client'
      AND state_change < clock_timestamp() - make_interval(secs => :seconds)
      AND CASE WHEN backend_xid IS NOT NULL THEN true ELSE pid IN (
        SELECT unnest(pg_blocking_pids(pid)) FROM pg_locks WHERE NOT granted) END
""")


class _Connection(psycopg.Connection[Any]):
    """libpq would wait for ever on a server or a proxy that accepts packets and answers none."""

    answer_seconds: float | None = None

    def wait(self, gen: Any, interval: float = 0.1, timeout: float | None = None) -> Any:
        try:
            return super().wait(gen, interval, timeout or self.answer_seconds)
        except psycopg.errors._WaitTimeout:
            self.pgconn.finish()
            raise psycopg.OperationalError(f"no answer in {self.answer_seconds:g} seconds") from None


def create_engine(url: sa.URL, patience: float | None, **options: Any) -> sa.Engine:
    """A lock is awaited for half of `patience`, and an answer for twice it. With None, both for ever."""
    engine = sa.create_engine(url, pool_pre_ping=True, **options)

    @sa.event.listens_for(engine, "do_connect")
    def connect(_: object, __: object, arguments: list[Any], given: dict[str, Any]) -> _Connection:
        given["application_name"] = _MAINTENANCE if patience is None else _SERVICE
        chosen: dict[str, Any] = _NETWORK | given
        connection = _Connection.connect(*arguments, **chosen)
        if patience is not None:
            connection.answer_seconds = 2 * patience
            connection.execute(f"SET lock_timeout = {round(500 * patience)}")
            # The default suits spinning disks, and makes a list count its runs without their index.
            connection.execute("SET random_page_cost = 1.1")
            connection.commit()
        return connection

    return engine


def end_silent_sessions(connection: sa.Connection, seconds: float) -> int:
    """Rolls back what a frozen process of the service left open, which frees its locks.

    PostgreSQL's own idle_in_transaction_session_timeout misses one that froze within a batch of statements.
    """
    return sum(connection.scalars(_END_SILENT, {"name": _SERVICE, "seconds": seconds}))
