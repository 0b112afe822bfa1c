"""With no accounts, only programs on this machine and the app's own pages may call the service."""

import re
from ipaddress import ip_address

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from lifecourse.errors import quoted
from lifecourse.service.problems import problem_response

_HOST = re.compile(r"(?:\[(?P<address>[^\]]+)\]|(?P<name>[^:]+))(?::\d{1,5})?")
_HEADERS = {"X-Content-Type-Options": "nosniff", "X-Frame-Options": "DENY"}


def is_loopback(host: str) -> bool:
    """By its spelling alone: a name that merely resolves to this machine may belong to anyone."""
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def _refusal(headers: Headers, scheme: str) -> str | None:
    host, origin = headers.get("host", ""), headers.get("origin")
    parts = _HOST.fullmatch(host)
    if parts is None or not is_loopback(parts["address"] or parts["name"]):
        return f"This server answers only at localhost or a loopback address, not at the Host {quoted(host)}."
    if origin is not None and origin.lower() != f"{scheme}://{host.lower()}":
        return f"This server answers only its own pages, not those of the Origin {quoted(origin)}."
    return None


class LocalOnly:
    """Stops another site's page from reaching the service through the user's browser."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refusal = _refusal(Headers(scope=scope), scope["scheme"]) if scope["type"] == "http" else None
        await (problem_response(403, refusal) if refusal else self._app)(scope, receive, send_with_headers)
