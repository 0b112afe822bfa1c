"""How many requests a caller may make in a minute. Each server counts for itself."""

import math
import time
from collections.abc import AsyncIterator

from fastapi import HTTPException, Request
from limits import RateLimitItemPerMinute
from limits.storage import MemoryStorage
from limits.strategies import FixedWindowRateLimiter

from lifecourse.service.accounts.callers import Reader, client_address
from lifecourse.service.settings import ServiceSettings


def requests_per_minute(settings: ServiceSettings) -> int | None:
    """With no accounts there is nobody else to make room for."""
    return (settings.max_requests_per_minute or None) if settings.accounts else None


class RequestRate:
    def __init__(self, settings: ServiceSettings) -> None:
        self._most = requests_per_minute(settings)
        self._limiter = FixedWindowRateLimiter(MemoryStorage())

    def count(self, kind: str, name: str) -> None:
        if self._most is None or self._limiter.hit(limit := RateLimitItemPerMinute(self._most), kind, name):
            return
        seconds = max(
            math.ceil(self._limiter.get_window_stats(limit, kind, name).reset_time - time.time()), 1
        )
        raise HTTPException(
            429,
            f"Each {kind} may make {self._most:,} requests a minute. Wait {seconds} s, and send this again.",
            {"Retry-After": str(seconds)},
        )


async def count_user(request: Request, caller: Reader) -> None:
    """A user's tokens and browsers share one allowance."""
    request.app.state.rate.count("user", caller.id)


async def count_address(request: Request) -> None:
    request.app.state.rate.count("address", client_address(request))


async def count_strangers(request: Request) -> AsyncIterator[None]:
    """Only those who fail to say who they are, so that they cannot shut out a user at the same address."""
    try:
        yield
    except HTTPException as error:
        if error.status_code == 401:
            await count_address(request)
        raise
