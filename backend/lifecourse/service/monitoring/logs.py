"""The log on standard error, as text or as a JSON object on each line.

Operators read it, and they may not see reforms. So it holds ids, and nothing that a user typed.
"""

import json
import logging
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import UTC, datetime

import sqlalchemy as sa

from lifecourse.service.settings import LogFormat
from lifecourse.service.store.database import cause

activity = logging.getLogger("lifecourse.activity")
"""A line for each request and each job. It is written only as JSON: it would swamp a terminal."""

_fields: ContextVar[dict[str, object] | None] = ContextVar("fields", default=None)


@contextmanager
def about(**fields: object) -> Iterator[None]:
    """Adds fields to every line that this request or job writes, from whichever thread of a request."""
    token = _fields.set(fields)
    try:
        yield
    finally:
        _fields.reset(token)


def note(**fields: object) -> None:
    """Adds to the fields of the request or job in hand."""
    if (known := _fields.get()) is not None:
        known.update(fields)


def describe(error: BaseException) -> str:
    """Its kind, and its words only if they are a machine's. Those of other errors may quote a reform."""
    if isinstance(error, sa.exc.OperationalError):
        return cause(error)
    if isinstance(error, OSError) or type(error).__module__.startswith(("kombu.", "redis.")):
        return " ".join(str(error).split()) or type(error).__name__
    return type(error).__name__


class _Json(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line: dict[str, object] = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "process": record.process,
            "message": record.getMessage().strip(),
            **(_fields.get() or {}),
        }
        if record.exc_info and (error := record.exc_info[1]):
            frames = traceback.extract_tb(error.__traceback__)
            line["error"] = describe(error)
            line["traceback"] = [f"{frame.filename}:{frame.lineno} in {frame.name}" for frame in frames]
        return json.dumps(line, default=str)


def configure(form: LogFormat) -> None:
    handler = logging.StreamHandler()
    is_json = form == "json"
    handler.setFormatter(_Json() if is_json else logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
    logging.basicConfig(handlers=[handler])
    logging.captureWarnings(True)
    for name in ("lifecourse", "lifecourse_worker"):
        logging.getLogger(name).setLevel(logging.INFO)
    activity.disabled = not is_json
