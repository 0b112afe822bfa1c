"""A query parameter that a route would ignore is refused, and so is a value that no database can hold."""

from collections.abc import Iterator
from itertools import islice

from fastapi import HTTPException, Request
from fastapi.dependencies.models import Dependant

from lifecourse.errors import MAX_PROBLEMS, InputError, Problem, quoted, suggestion
from lifecourse.readers.files import NOT_TEXT


async def check_parameters(request: Request) -> None:
    for name, value in request.path_params.items():
        if NOT_TEXT.search(str(value)):
            raise HTTPException(404, f"Nothing has the {name} {quoted(value)}.")
    known = list(_declared(request.scope["route"].dependant))
    if problems := list(islice(_problems(request, known), MAX_PROBLEMS)):
        raise InputError(problems)


def _declared(dependant: Dependant) -> Iterator[str]:
    yield from (parameter.alias for parameter in dependant.query_params)
    for dependency in dependant.dependencies:
        yield from _declared(dependency)


def _problems(request: Request, known: list[str]) -> Iterator[Problem]:
    for name, value in request.query_params.items():
        if name not in known:
            hint = suggestion(name, known) or f" It takes {', '.join(known) or 'none'}."
            yield Problem((name,), f"This route has no such query parameter.{hint}")
        elif len(request.query_params.getlist(name)) > 1:
            yield Problem((name,), "This query parameter is repeated. Give it once.")
        elif NOT_TEXT.search(value):
            yield Problem((name,), f"{quoted(value)} holds a character that is not text.")
