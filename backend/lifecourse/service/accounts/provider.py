"""Signing in through an OpenID Connect provider: the code flow, with PKCE, state and nonce.

Both routes are steps of a browser's journey and no part of the API. Each way ends at the app's own
sign-in page, which remembers where the user was going, so no request can name where to be sent.
"""

import logging
import re
import secrets
from collections.abc import Mapping
from itertools import count
from typing import TYPE_CHECKING, Any, Literal, cast

import httpx
import sqlalchemy as sa
from fastapi import FastAPI, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import RedirectResponse

from lifecourse.errors import quoted
from lifecourse.service.accounts import cookies
from lifecourse.service.accounts.callers import client_address
from lifecourse.service.accounts.credentials import digest
from lifecourse.service.accounts.settings import AccountSettings
from lifecourse.service.accounts.sign_in import begin_sign_in
from lifecourse.service.accounts.tables import users
from lifecourse.service.accounts.users import LONGEST_NAME, lock_user, try_adding
from lifecourse.service.audit.log import record
from lifecourse.service.context import Context
from lifecourse.service.limits.rate import count_address

if TYPE_CHECKING:
    from authlib.integrations.starlette_client import StarletteOAuth2App

_START = "/api/v1/sign-in/provider"
_CALLBACK = "/api/v1/sign-in/callback"
_JOURNEY = "lifecourse-journey"
_JOURNEY_SECONDS = 600
_PATIENCE_SECONDS = 10

_log = logging.getLogger(__name__)


def add_provider_routes(app: FastAPI, settings: AccountSettings) -> None:
    if settings.oidc_issuer:
        app.add_route(_START, _start, ["GET"])
        app.add_route(_CALLBACK, _finish, ["GET"])


def _provider(settings: AccountSettings) -> "StarletteOAuth2App":
    """A new one for each sign-in, so that a provider's new keys and addresses hold at once."""
    from authlib.integrations.starlette_client import OAuth  # Late, as it is slow to load.

    issuer, secret = str(settings.oidc_issuer), settings.oidc_client_secret
    provider = OAuth().register(
        "provider",
        server_metadata_url=f"{issuer.removesuffix('/')}/.well-known/openid-configuration",
        client_id=settings.oidc_client_id,
        client_secret=secret.get_secret_value() if secret else None,
        client_kwargs={
            "scope": "openid profile email",
            "code_challenge_method": "S256",
            "timeout": _PATIENCE_SECONDS,
        },
    )
    return cast("StarletteOAuth2App", provider)


def _proofs(journey: str) -> tuple[str, str, str]:
    """The state, the nonce and PKCE's verifier. Only the browser that set out holds what they come from."""
    return digest(f"state {journey}"), digest(f"nonce {journey}"), digest(f"verifier {journey}")


def _to_the_app(
    failure: Literal["unreachable", "refused", "lapsed", "unverified", "disabled"] | None,
) -> Response:
    return RedirectResponse(f"/sign-in?failed={failure}" if failure else "/sign-in", 303)


async def _start(request: Request) -> Response:
    await count_address(request)
    settings = request.app.state.context.settings
    journey = secrets.token_urlsafe(32)
    state, nonce, verifier = _proofs(journey)
    try:
        way = await _provider(settings).create_authorization_url(
            settings.public_url + _CALLBACK, state=state, nonce=nonce, code_verifier=verifier
        )
    except Exception as error:  # Another's server can fail in any way.
        _log.warning("The provider %s could not be reached: %r", settings.oidc_issuer, error)
        return _to_the_app("unreachable")
    response = RedirectResponse(way["url"], 303)
    cookies.set_cookie(response, settings, _JOURNEY, journey, _JOURNEY_SECONDS)
    return response


async def _finish(request: Request) -> Response:
    await count_address(request)
    context = request.app.state.context
    journey = cookies.read_cookie(request, context.settings, _JOURNEY)
    if journey and "code" not in request.query_params:  # Some providers send no state with a refusal.
        _log.warning("The provider refused a sign-in: %s", quoted(request.query_params.get("error")))
        return _to_the_app("refused")
    if not journey or digest(request.query_params.get("state", "")) != digest(_proofs(journey)[0]):
        return _to_the_app("lapsed")
    response = await _verify(context, request, journey)
    cookies.clear_cookie(response, context.settings, _JOURNEY)
    return response


async def _verify(context: Context, request: Request, journey: str) -> Response:
    try:
        claims = await _claims(context.settings, request.query_params["code"], journey)
    except Exception as error:  # As above.
        _log.warning("The provider's answer was not accepted: %s: %s", type(error).__name__, error)
        return _to_the_app("unreachable" if isinstance(error, httpx.HTTPError) else "unverified")
    return await run_in_threadpool(_admit, context, request, claims)


async def _claims(settings: AccountSettings, code: str, journey: str) -> Mapping[str, Any]:
    """Authlib checks the ID token's signature, issuer, audience, expiry and nonce."""
    provider, (_, nonce, verifier) = _provider(settings), _proofs(journey)
    token = await provider.fetch_access_token(
        f"{settings.public_url}{_CALLBACK}", code=code, code_verifier=verifier
    )
    issuer = str(settings.oidc_issuer).removesuffix("/")
    expected: Any = {"iss": {"values": [issuer, f"{issuer}/"]}, "aud": {"values": [settings.oidc_client_id]}}
    claims = await provider.parse_id_token(token, nonce, expected)
    if claims is None or not (
        isinstance(claims["sub"], str) and claims["sub"] and claims["sub"].isprintable()
    ):
        raise ValueError("It holds no ID token with a subject.")
    if "name" not in claims and "userinfo_endpoint" in provider.server_metadata:  # Some tell it only there.
        return {**await provider.userinfo(token={**token, "userinfo": claims}), **claims}
    return dict(claims)


def _admit(context: Context, request: Request, claims: Mapping[str, Any]) -> Response:
    with context.database.writing() as connection:
        user = lock_user(connection, _find_or_add(connection, context.settings, claims))
        if user.disabled:
            record(connection, None, "user.sign_in_failed", user.id, address=client_address(request))
            return _to_the_app("disabled")
        response = _to_the_app(None)
        begin_sign_in(connection, context, request, response, user.id, "provider")
        return response


def _words(claims: Mapping[str, Any], *names: str) -> str:
    """The first of these claims that holds any."""
    told = (claims[name] for name in names if isinstance(claims.get(name), str))
    tidied = ("".join(filter(str.isprintable, " ".join(text.split()))).strip() for text in told)
    return next(filter(None, tidied), "")


def _find_or_add(connection: sa.Connection, settings: AccountSettings, claims: Mapping[str, Any]) -> str:
    """By issuer and subject alone: an e-mail address or a username can pass to someone else."""
    identity = {"issuer": claims["iss"], "subject": claims["sub"]}
    wished = _words(claims, "preferred_username", "email", "sub").lower()
    stem = re.sub(r"[^a-z0-9._@+-]+", "-", wished).lstrip("._@+-")[:90] or "user"
    name = _words(claims, "name")[:LONGEST_NAME]
    usernames = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    while (user_id := connection.scalar(sa.select(users.c.id).filter_by(**identity))) is None:
        username = next(usernames)
        try_adding(connection, None, username, name or username, settings.oidc_role, **identity)
    return str(user_id)
