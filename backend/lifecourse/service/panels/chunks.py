"""A file in the database, which is all that servers and workers share."""

import io
from collections.abc import Iterator
from typing import Any

import sqlalchemy as sa

from lifecourse.service.jobs import queue
from lifecourse.service.panels.tables import panel_chunks
from lifecourse.service.store.database import Database

CHUNK_BYTES = 4_000_000


class ChunkWriter(io.BufferedIOBase):
    """Stores nothing once its claim is lost, so that a late worker cannot write into another's file."""

    def __init__(self, database: Database, claim: queue.Claim) -> None:
        self._database, self._claim = database, claim
        self._waiting, self._position = bytearray(), 0
        with database.writing() as connection:
            queue.insist(connection, claim)
            connection.execute(panel_chunks.delete().where(panel_chunks.c.panel_id == claim.parent_id))

    def writable(self) -> bool:
        return True

    def write(self, content: Any, /) -> int:
        self._waiting += content
        while len(self._waiting) >= CHUNK_BYTES:
            with self._database.writing() as connection:
                queue.insist(connection, self._claim)
                self._store(connection)
        return len(content)

    def finish(self, connection: sa.Connection) -> None:
        """Stores the last chunk, in the transaction that ends the job."""
        self._store(connection)

    def _store(self, connection: sa.Connection) -> None:
        place = {"panel_id": self._claim.parent_id, "position": self._position}
        connection.execute(panel_chunks.insert().values(**place, content=bytes(self._waiting[:CHUNK_BYTES])))
        del self._waiting[:CHUNK_BYTES]
        self._position += 1


def read_chunks(database: Database, panel_id: str, size: int) -> Iterator[bytes]:
    """If the export is removed meanwhile this raises, so that a part never passes for the whole."""
    own = sa.select(panel_chunks.c.content).where(panel_chunks.c.panel_id == panel_id)
    position = 0
    while size > 0:
        with database.reading() as connection:
            content: bytes = connection.execute(own.where(panel_chunks.c.position == position)).scalar_one()
        size, position = size - len(content), position + 1
        yield content
