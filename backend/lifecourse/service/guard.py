"""Which pages may call the service, and the headers that tell a browser how to protect its answers."""

import re

from fastapi import FastAPI
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from uvicorn.middleware.proxy_headers import ProxyHeadersMiddleware

from lifecourse.errors import quoted
from lifecourse.service.accounts.settings import is_loopback
from lifecourse.service.problems import problem_response
from lifecourse.service.settings import ServiceSettings

_HOST = re.compile(r"(?:\[(?P<address>[^\]]+)\]|(?P<name>[^:]+))(?::\d{1,5})?")

_POLICY = (
    "default-src 'self'",
    "style-src 'self' 'unsafe-inline'",  # Mantine and Plotly write styles into the page.
    "img-src 'self' data: blob:",  # Plotly draws through these to save a chart.
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
)
_HEADERS = {
    "Content-Security-Policy": "; ".join(_POLICY),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Permissions-Policy": "camera=(), geolocation=(), microphone=()",
    "Referrer-Policy": "same-origin",  # An address can hold a reform's values.
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}


def _refusal(headers: Headers, scheme: str, settings: ServiceSettings) -> str | None:
    """With accounts, any Host will do: proxies and probes use their own, and a cookie goes to only one."""
    host, origin = headers.get("host", ""), headers.get("origin")
    parts = _HOST.fullmatch(host)
    if not settings.accounts and (parts is None or not is_loopback(parts["address"] or parts["name"])):
        return f"This server answers only at localhost or a loopback address, not at the Host {quoted(host)}."
    if origin is not None and origin.lower() != (settings.public_url or f"{scheme}://{host.lower()}"):
        hint = " If that is its address, set LIFECOURSE_PUBLIC_URL to it." if settings.accounts else ""
        return f"This server answers only its own pages, not those of the Origin {quoted(origin)}.{hint}"
    return None


class _Guard:
    """Stops another site's page from reaching the service through the user's browser."""

    def __init__(self, app: ASGIApp, settings: ServiceSettings) -> None:
        self._app = app
        self._settings = settings
        strict = {"Strict-Transport-Security": "max-age=31536000"} if settings.is_https else {}
        self._headers = _HEADERS | strict

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in self._headers.items():
                    headers.setdefault(name, value)
                if scope["path"].startswith("/api/"):
                    headers.setdefault("Cache-Control", "no-store")
            await send(message)

        is_http = scope["type"] == "http"
        refusal = _refusal(Headers(scope=scope), scope["scheme"], self._settings) if is_http else None
        await (problem_response(403, refusal) if refusal else self._app)(scope, receive, send_with_headers)


def guard(app: FastAPI, settings: ServiceSettings) -> None:
    """Call it after adding other middleware, which then sees the client's address and not the proxy's."""
    app.add_middleware(_Guard, settings=settings)
    if settings.trusted_proxies:
        app.add_middleware(ProxyHeadersMiddleware, trusted_hosts=settings.trusted_proxies)
