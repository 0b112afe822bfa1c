"""`/sign-in`, which needs no caller."""

from datetime import UTC, datetime, timedelta

import sqlalchemy as sa
from fastapi import APIRouter, HTTPException, Request, Response
from pydantic import BaseModel, ConfigDict, Field

from lifecourse.service.accounts import cookies, passwords, throttle
from lifecourse.service.accounts.callers import LOCAL, Caller, client_address, insist_accounts, signed_in
from lifecourse.service.accounts.credentials import issue
from lifecourse.service.accounts.me import Me, describe_caller
from lifecourse.service.accounts.tables import credentials
from lifecourse.service.accounts.users import as_username, find_named, lock_user
from lifecourse.service.audit.log import record
from lifecourse.service.context import Context, Served

router = APIRouter(prefix="/sign-in", tags=["accounts"])


class SignIn(BaseModel):
    me: Me | None = Field(description="Null until this browser signs in.")
    provider: str | None = Field(description="The name of the OpenID Connect provider, if there is one.")


class SignInRequest(BaseModel):
    model_config = ConfigDict(extra="forbid")

    username: str = Field(max_length=200, examples=["analyst"])
    password: passwords.Password


def begin_sign_in(
    connection: sa.Connection, context: Context, request: Request, response: Response, user_id: str, how: str
) -> None:
    moment, lifetime = datetime.now(UTC), timedelta(hours=context.settings.sign_in_hours)
    own = credentials.c.user_id == user_id, credentials.c.kind == "sign_in"
    connection.execute(credentials.delete().where(*own, credentials.c.expires_at < moment))
    _, secret = issue(connection, user_id, "sign_in", moment + lifetime)
    record(connection, user_id, "user.signed_in", user_id, how=how, address=client_address(request))
    cookies.set_cookie(response, context.settings, cookies.SIGN_IN, secret, int(lifetime.total_seconds()))


def _state(context: Context, caller: Caller | None) -> SignIn:
    provider = context.settings.oidc_name if context.settings.oidc_issuer else None
    return SignIn(me=describe_caller(context, caller) if caller else None, provider=provider)


@router.get("")
def get_sign_in(context: Served, request: Request) -> SignIn:
    """Say who is signed in on this browser, and how one may sign in."""
    return _state(context, signed_in(context, request) if context.settings.accounts else LOCAL)


@router.post("")
def sign_in(context: Served, asked: SignInRequest, request: Request, response: Response) -> SignIn:
    """Sign a browser in with a password. Send the header `X-Requested-With`. Programs use tokens."""
    insist_accounts(context)
    cookies.refuse_forgery(request)
    database, username, address = context.database, as_username(asked.username), client_address(request)
    throttle.count_attempt(database, username, address)
    with database.reading() as connection:
        user = find_named(connection, username)
    right = passwords.matches(asked.password.get_secret_value(), user.password_hash if user else None)
    with database.writing() as connection:
        # The password may have been reset, or the user disabled, while the hash was worked out.
        latest = lock_user(connection, user.id) if user and right else None
        admitted = latest if latest and latest == user and not latest.disabled else None
        if admitted:
            throttle.forgive(connection, username, address)
            begin_sign_in(connection, context, request, response, admitted.id, "password")
        else:  # What was typed is left out, as it may be a password in the wrong box.
            record(connection, None, "user.sign_in_failed", user.id if user else None, address=address)
    if not admitted:
        raise HTTPException(401, "The username or the password is wrong.", {"WWW-Authenticate": "Bearer"})
    return _state(context, Caller(admitted.id, admitted.name, admitted.role))


@router.delete("", status_code=204)
def sign_out(context: Served, request: Request, response: Response) -> None:
    """Sign this browser out. Send the header `X-Requested-With`."""
    cookies.refuse_forgery(request)
    if caller := signed_in(context, request):
        with context.database.writing() as connection:
            connection.execute(credentials.delete().where(credentials.c.id == caller.credential_id))
            record(connection, caller.id, "user.signed_out", caller.id)
    cookies.clear_cookie(response, context.settings, cookies.SIGN_IN)
