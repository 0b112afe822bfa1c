"""`/health`."""

from typing import Literal

from fastapi import APIRouter
from pydantic import BaseModel, Field

from lifecourse import __version__
from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.service.context import Served
from lifecourse.service.jobs.upkeep import live_workers

router = APIRouter(tags=["service"])


class Health(BaseModel):
    status: Literal["ready"]
    version: str
    engine_fingerprint: str
    workers: int = Field(description="Live workers with this engine. With none, runs wait in the queue.")


@router.get("/health")
def get_health(context: Served) -> Health:
    """Answer 200 when runs can be taken, and 503 when the database does not answer."""
    fingerprint = engine_fingerprint()
    with context.database.reading() as connection:
        workers = live_workers(connection, fingerprint)
    return Health(status="ready", version=__version__, engine_fingerprint=fingerprint, workers=workers)
