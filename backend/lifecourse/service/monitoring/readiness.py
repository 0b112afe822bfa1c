"""`/ready`: whether the database, the broker and the workers are up. It answers even if one hangs."""

import asyncio
import logging
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Request, Response
from pydantic import BaseModel, Field

from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.errors import Problem
from lifecourse.service.context import Context
from lifecourse.service.jobs.upkeep import live_workers
from lifecourse.service.monitoring.logs import describe
from lifecourse.service.problems import problem_response

ANSWER_SECONDS = 2

router = APIRouter(tags=["service"])

_DOWN = {
    "database": "The database does not answer.",
    "broker": "The broker does not answer. Workers poll the database meanwhile.",
    "workers": "No worker with this version of the engine is running.",
}

_log = logging.getLogger(__name__)


class _Probe:
    """Asks one question at a time, in a thread of its own, since requests may be holding all the others."""

    def __init__(self, name: str, question: Callable[[], int]) -> None:
        self._name, self._question = name, question
        self._pending: Future[int | None] | None = None

    async def answer(self) -> int | None:
        """None if it fails, or is too slow."""
        if self._pending is None or self._pending.done():
            self._pending = Future()
            self._pending.set_running_or_notify_cancel()  # Others go on waiting when one gives up.
            threading.Thread(target=self._ask, args=(self._pending,), name="probe", daemon=True).start()
        try:
            return await asyncio.wait_for(asyncio.wrap_future(self._pending), ANSWER_SECONDS)
        except TimeoutError:
            return None

    def _ask(self, pending: Future[int | None]) -> None:
        try:
            pending.set_result(self._question())
        except Exception as error:
            _log.warning("The %s is not ready: %s", self._name, describe(error))
            pending.set_result(None)


class Readiness:
    def __init__(self, context: Context) -> None:
        def count_workers() -> int:
            with context.database.reading() as connection:
                return live_workers(connection, engine_fingerprint())

        self._probes = {"database": _Probe("database", count_workers)}
        if context.ping_broker:
            self._probes["broker"] = _Probe("broker", context.ping_broker)

    async def parts(self) -> dict[str, bool]:
        """Whether each is up. Only the database knows of the workers, so without it they are left out."""
        answers = await asyncio.gather(*(probe.answer() for probe in self._probes.values()))
        parts = {name: answer is not None for name, answer in zip(self._probes, answers, strict=True)}
        return parts | {"workers": bool(answers[0])} if parts["database"] else parts


class Ready(BaseModel):
    status: Literal["ready"]
    checked: list[str] = Field(
        description="The parts that answered. One machine has no broker.",
        examples=[["database", "broker", "workers"]],
    )


async def _parts(request: Request) -> dict[str, bool]:
    readiness: Readiness = request.app.state.readiness
    return await readiness.parts()


Parts = Annotated[dict[str, bool], Depends(_parts)]


@router.get("/ready", response_model=Ready)
async def get_ready(parts: Parts) -> Ready | Response:
    """Answer 200 when the database, the broker and a worker are up, and else 503 with each that is down."""
    if down := [Problem((part,), _DOWN[part]) for part, is_up in parts.items() if not is_up]:
        return problem_response(503, " ".join(each.message for each in down), down, {"Retry-After": "2"})
    return Ready(status="ready", checked=list(parts))
