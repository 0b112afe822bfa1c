"""How many requests a caller may make in a minute. Each server counts for itself."""

import math
import time
from collections import OrderedDict
from collections.abc import AsyncIterator

from fastapi import HTTPException, Request

from lifecourse.service.accounts.callers import Reader, client_address
from lifecourse.service.settings import ServiceSettings


def requests_per_minute(settings: ServiceSettings) -> int | None:
    """With no accounts there is nobody else to make room for."""
    return (settings.max_requests_per_minute or None) if settings.accounts else None


class RequestRate:
    """Only for the event loop's thread. The package `limits` starts a thread for nearly every request."""

    def __init__(self, settings: ServiceSettings) -> None:
        self._most = requests_per_minute(settings)
        self._minutes: OrderedDict[tuple[str, str], tuple[float, int]] = OrderedDict()
        """When each caller's minute ends, the soonest first, and their requests in it."""

    def count(self, kind: str, name: str) -> None:
        if self._most is None:
            return
        moment = time.monotonic()
        while self._minutes and next(iter(self._minutes.values()))[0] <= moment:
            self._minutes.popitem(last=False)
        end, made = self._minutes.get((kind, name), (moment + 60, 0))
        self._minutes[kind, name] = end, made + 1
        if made < self._most:
            return
        seconds = math.ceil(end - moment)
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
