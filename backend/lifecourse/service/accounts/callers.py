"""The caller of a route. Each route names the least that it needs: `Reader`, `Writer` or `Admin`."""

from dataclasses import dataclass
from typing import Annotated, Literal, TypeAlias

from fastapi import Depends, HTTPException, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.security import APIKeyCookie, HTTPAuthorizationCredentials, HTTPBearer

from lifecourse.service.accounts import cookies
from lifecourse.service.accounts.credentials import Kind, find_live
from lifecourse.service.accounts.tables import LOCAL_ID
from lifecourse.service.context import Context, Served
from lifecourse.service.monitoring import logs

Role: TypeAlias = Literal["viewer", "analyst", "admin"]


@dataclass(frozen=True)
class Caller:
    id: str
    name: str
    role: Role
    read_only: bool = False
    """Whether they came with a token that may only read."""
    by_token: bool = False
    credential_id: str | None = None

    @property
    def may_write(self) -> bool:
        return self.role != "viewer" and not self.read_only


LOCAL = Caller(LOCAL_ID, "Local user", "admin")
"""Whoever uses a server that has no accounts."""


_BEARER = HTTPBearer(
    scheme_name="token",
    description="An API token, from your account page or `lifecourse tokens`. A local server needs none.",
    auto_error=False,
)
_COOKIE = APIKeyCookie(
    name=cookies.SIGN_IN,
    scheme_name="cookie",
    description=f"A browser's sign-in, named `__Host-{cookies.SIGN_IN}` over HTTPS. "
    f"Every method but GET also needs the header `{cookies.CSRF_HEADER}`.",
    auto_error=False,
)


def client_address(request: Request) -> str:
    """Behind a trusted proxy, the address that it gives."""
    return request.client.host[:100] if request.client else ""


def _holder_of(context: Context, kind: Kind, secret: str | None) -> Caller | None:
    if not secret or (found := find_live(context.database, kind, secret)) is None:
        return None
    return Caller(found.user_id, found.user_name, found.role, found.read_only, kind == "token", found.id)


def signed_in(context: Context, request: Request) -> Caller | None:
    return _holder_of(context, "sign_in", cookies.read_cookie(request, context.settings, cookies.SIGN_IN))


async def current_caller(
    context: Served,
    request: Request,
    bearer: Annotated[HTTPAuthorizationCredentials | None, Depends(_BEARER)],
    _: Annotated[str | None, Depends(_COOKIE)],  # For the OpenAPI document alone.
) -> Caller:
    if not context.settings.accounts:
        return LOCAL
    if bearer is not None:
        if caller := await run_in_threadpool(_holder_of, context, "token", bearer.credentials):
            return caller
        challenge = {"WWW-Authenticate": 'Bearer error="invalid_token"'}
        raise HTTPException(401, "This token is unknown, has expired or was revoked.", challenge)
    if caller := await run_in_threadpool(signed_in, context, request):
        cookies.refuse_forgery(request)
        return caller
    challenge = {"WWW-Authenticate": "Bearer"}
    raise HTTPException(401, "Sign in, or send a token in the header Authorization: Bearer.", challenge)


def insist_accounts(context: Context) -> None:
    if not context.settings.accounts:
        raise HTTPException(409, "This server has no accounts. Start it with LIFECOURSE_ACCOUNTS=true.")


async def _reader(caller: Annotated[Caller, Depends(current_caller)]) -> Caller:
    logs.note(user_id=caller.id)
    return caller


Reader = Annotated[Caller, Depends(_reader)]


def _refuse_read_only(caller: Caller) -> None:
    if caller.read_only:
        raise HTTPException(403, "This token may only read.")


async def _holder(context: Served, caller: Reader) -> Caller:
    insist_accounts(context)
    _refuse_read_only(caller)
    return caller


async def _writer(caller: Reader) -> Caller:
    _refuse_read_only(caller)
    if not caller.may_write:
        raise HTTPException(403, "A viewer may only read. An admin can make you an analyst.")
    return caller


async def _admin(caller: Reader) -> Caller:
    if caller.role != "admin":
        raise HTTPException(403, "Only an admin may do this.")
    return caller


Holder = Annotated[Caller, Depends(_holder)]
"""One who may look after their own account, as even a viewer may."""
Writer = Annotated[Caller, Depends(_writer)]
Admin = Annotated[Caller, Depends(_admin)]
