"""Every error as a problem document (RFC 9457)."""

import logging
from collections.abc import Iterable, Mapping
from http import HTTPStatus

import sqlalchemy as sa
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from lifecourse.errors import InputError, Problem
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


def handle_errors(app: FastAPI) -> None:
    @app.exception_handler(InputError)
    async def bad_input(_: Request, error: InputError) -> Response:
        return problem_response(422, str(error), error.problems)

    @app.exception_handler(RequestValidationError)
    async def bad_request(request: Request, error: RequestValidationError) -> Response:
        problems = (Problem(tuple(map(str, each["loc"][1:])), f"{each['msg']}.") for each in error.errors())
        return await bad_input(request, InputError(problems))

    @app.exception_handler(HTTPException)
    async def refused(_: Request, error: HTTPException) -> Response:
        return problem_response(error.status_code, error.detail, headers=error.headers)

    @app.exception_handler(sa.exc.OperationalError)
    async def no_database(_: Request, error: sa.exc.OperationalError) -> Response:
        _log.warning("The database did not answer: %s", cause(error))
        return problem_response(503, "The database did not answer. Try again.", headers={"Retry-After": "2"})

    @app.exception_handler(Exception)
    async def unexpected(_: Request, error: Exception) -> Response:
        return problem_response(500, "Lifecourse failed unexpectedly. The server's log has the cause.")
