"""A query parameter that a route would ignore is refused."""

from collections.abc import Iterator
from itertools import islice

from fastapi import Request
from fastapi.dependencies.models import Dependant

from lifecourse.errors import MAX_PROBLEMS, InputError, Problem, suggestion


async def refuse_unread_parameters(request: Request) -> None:
    known = list(_declared(request.scope["route"].dependant))
    if problems := list(islice(_problems(request, known), MAX_PROBLEMS)):
        raise InputError(problems)


def _declared(dependant: Dependant) -> Iterator[str]:
    yield from (parameter.alias for parameter in dependant.query_params)
    for dependency in dependant.dependencies:
        yield from _declared(dependency)


def _problems(request: Request, known: list[str]) -> Iterator[Problem]:
    for name in request.query_params:
        if name not in known:
            hint = suggestion(name, known) or f" It takes {', '.join(known) or 'none'}."
            yield Problem((name,), f"This route has no such query parameter.{hint}")
        elif len(request.query_params.getlist(name)) > 1:
            yield Problem((name,), "This query parameter is repeated. Give it once.")
