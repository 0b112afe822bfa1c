"""Every error as a problem document (RFC 9457)."""

import json
import logging
from collections.abc import Iterable, Mapping
from http import HTTPStatus
from typing import Any

import sqlalchemy as sa
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.routing import compile_path

from lifecourse.errors import MAX_PROBLEMS, InputError, Problem, quoted
from lifecourse.readers.documents import json_fault
from lifecourse.service.limits.queued import QueueFullError
from lifecourse.service.store.database import cause

MEDIA_TYPE = "application/problem+json"

_log = logging.getLogger(__name__)


class FieldError(BaseModel):
    field: str = Field(description="The dotted path, such as `changes.state_pension.age`.")
    location: list[str] = Field(description="The keys that lead to it from the top of the document.")
    pointer: str = Field(description="The same as a JSON pointer.")
    detail: str


class ProblemDocument(BaseModel):
    title: str
    status: int
    detail: str
    errors: list[FieldError]


def problem_response(
    status: int, detail: str, problems: Iterable[Problem] = (), headers: Mapping[str, str] | None = None
) -> Response:
    errors = field_errors(problems)
    document = ProblemDocument(title=HTTPStatus(status).phrase, status=status, detail=detail, errors=errors)
    return Response(document.model_dump_json(), status, headers, MEDIA_TYPE)


def field_errors(problems: Iterable[Problem]) -> list[FieldError]:
    return [
        FieldError(
            field=each.field, location=list(each.location), pointer=_pointer(each), detail=each.message
        )
        for each in problems
    ]


def _pointer(problem: Problem) -> str:
    return "".join(f"/{key.replace('~', '~0').replace('/', '~1')}" for key in problem.location)


def _field_problem(fault: Mapping[str, Any]) -> Problem:
    location = tuple(map(str, fault["loc"][1:]))
    match fault["type"]:
        case "missing" if not location:
            return Problem((), "This route needs a JSON body.")
        case "missing":
            return Problem(location, "This field is required.")
        case "extra_forbidden":
            return Problem(location, "No field has this name.")
    return Problem(location, f"{fault['msg'].removeprefix('Value error, ').rstrip('.')}.")


def _unreadable(error: Exception) -> str:
    """Why Python's parser gave up on JSON that it did not find broken."""
    if isinstance(error, UnicodeDecodeError):
        return "The JSON is not in UTF-8."
    return "The JSON is nested too deeply." if isinstance(error, RecursionError) else "A number is too long."


def _allowed_methods(request: Request) -> str:
    """The router names only those of the first route that has the path."""
    for template, operations in request.app.openapi()["paths"].items():
        if compile_path(template)[0].match(request.scope["path"]):
            return ", ".join(sorted(operations)).upper()
    return ""


def handle_errors(app: FastAPI) -> None:
    @app.exception_handler(InputError)
    async def bad_input(_: Request, error: InputError) -> Response:
        return problem_response(422, str(error), error.problems)

    @app.exception_handler(RequestValidationError)
    async def bad_request(request: Request, error: RequestValidationError) -> Response:
        if isinstance(error.__cause__, json.JSONDecodeError):
            return await bad_input(request, InputError.at(message=json_fault(error.__cause__)))
        return await bad_input(request, InputError(map(_field_problem, error.errors()[:MAX_PROBLEMS])))

    @app.exception_handler(QueueFullError)
    async def queue_full(_: Request, error: QueueFullError) -> Response:
        return problem_response(429, str(error), headers={"Retry-After": "60"})

    @app.exception_handler(ClientDisconnect)
    async def cut_short(_: Request, error: ClientDisconnect) -> Response:
        return problem_response(400, "The connection closed before the body had come.")

    @app.exception_handler(HTTPException)
    async def refused(request: Request, error: HTTPException) -> Response:
        if error.status_code == 405 and (allowed := _allowed_methods(request)):
            detail = f"This path takes {allowed}, not {quoted(request.method)}."
            return problem_response(405, detail, headers={"Allow": allowed})
        if error.status_code == 400 and isinstance(error.__cause__, ValueError | RecursionError):
            return await bad_input(request, InputError.at(message=_unreadable(error.__cause__)))
        return problem_response(error.status_code, error.detail, headers=error.headers)

    @app.exception_handler(sa.exc.OperationalError)
    async def no_database(_: Request, error: sa.exc.OperationalError) -> Response:
        _log.warning("The database did not answer: %s", cause(error))
        return problem_response(503, "The database did not answer. Try again.", headers={"Retry-After": "2"})

    @app.exception_handler(sa.exc.TimeoutError)
    async def no_connection(_: Request, error: sa.exc.TimeoutError) -> Response:
        _log.warning("Every connection to the database was in use.")
        return problem_response(503, "The server is too busy. Try again.", headers={"Retry-After": "2"})

    @app.exception_handler(Exception)
    async def unexpected(_: Request, error: Exception) -> Response:
        return problem_response(500, "Lifecourse failed unexpectedly. The server's log has the cause.")
