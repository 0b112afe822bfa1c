"""What routes need from the process that serves them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, cast

from fastapi import Depends, Request

from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database


@dataclass(frozen=True)
class Context:
    database: Database
    settings: ServiceSettings
    wake: Callable[[], None]
    """Called after jobs are queued. It never waits and never fails."""
    ping_broker: Callable[[], bool] | None = None
    """Raises if the broker does not answer."""


async def _context(request: Request) -> Context:
    return cast(Context, request.app.state.context)


Served = Annotated[Context, Depends(_context)]
