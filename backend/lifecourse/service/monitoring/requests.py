"""Naming, timing, counting and logging each request."""

import logging
import re
import time
import uuid
from http import HTTPMethod

from prometheus_client import CollectorRegistry, Counter, Histogram
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from lifecourse.service.monitoring import logs

_HEADER = "X-Request-ID"
_REQUEST_ID = re.compile(r"[\w.=-]{8,64}", re.ASCII)
_RUN = re.compile(r"/runs/([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})\b")
_SECONDS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.2, 0.5, 1, 2.5, 10, 60)
_PROBES = ("/health", "/ready", "/metrics")
_CLIENT_LEFT = 499  # As nginx has it.


class Observed:
    """The outermost middleware, so that it sees refusals and failures as the client does."""

    def __init__(self, app: ASGIApp, registry: CollectorRegistry) -> None:
        self._app = app
        self._count = Counter(
            "lifecourse_http_requests", "Requests answered.", ["method", "route", "status"], registry=registry
        )
        self._durations = Histogram(
            "lifecourse_http_request_duration_seconds",
            "The time to the end of the answer.",
            ["method", "route"],
            buckets=_SECONDS,
            registry=registry,
        )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        given = Headers(scope=scope).get(_HEADER, "")
        request_id = given if _REQUEST_ID.fullmatch(given) else uuid.uuid4().hex
        start, status, failure = time.perf_counter(), _CLIENT_LEFT, None

        async def send_with_id(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status, headers = message["status"], MutableHeaders(scope=message)
                headers[_HEADER] = request_id
                _note_run(headers.get("Location", ""))
            await send(message)

        with logs.about(request_id=request_id):
            _note_run(scope["path"])
            try:
                await self._app(scope, receive, send_with_id)
            except Exception as error:
                status, failure = 500, error
                raise
            finally:
                self._record(scope, status, time.perf_counter() - start, failure)

    def _record(self, scope: Scope, status: int, seconds: float, failure: Exception | None) -> None:
        """A client chooses the path and the method, so only known ones are named."""
        method = scope["method"] if scope["method"] in HTTPMethod.__members__ else "other"
        route = getattr(scope.get("route"), "path", "other")
        self._count.labels(method, route, status).inc()
        self._durations.labels(method, route).observe(seconds)
        if status != 200 or route not in _PROBES:
            logs.note(method=method, route=route, status=status, seconds=round(seconds, 4))
            logs.activity.log(logging.ERROR if status >= 500 else logging.INFO, "request", exc_info=failure)


def _note_run(address: str) -> None:
    if found := _RUN.search(address):
        logs.note(run_id=found[1])
