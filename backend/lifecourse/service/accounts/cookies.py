"""Cookies, and the proof that a request which bears one comes from the app's own pages."""

from fastapi import HTTPException, Request, Response

from lifecourse.service.settings import ServiceSettings

SIGN_IN = "lifecourse"
CSRF_HEADER = "X-Requested-With"


def _name(settings: ServiceSettings, name: str) -> str:
    """With the prefix, no other host of the same domain can plant the cookie."""
    return f"__Host-{name}" if settings.is_https else name


def read_cookie(request: Request, settings: ServiceSettings, name: str) -> str | None:
    return request.cookies.get(_name(settings, name))


def set_cookie(response: Response, settings: ServiceSettings, name: str, value: str, seconds: int) -> None:
    """Lax, so that a link in a colleague's e-mail opens signed in."""
    response.set_cookie(
        _name(settings, name), value, seconds, secure=settings.is_https, httponly=True, samesite="lax"
    )


def clear_cookie(response: Response, settings: ServiceSettings, name: str) -> None:
    set_cookie(response, settings, name, "", 0)


def refuse_forgery(request: Request) -> None:
    """A browser lets another site add a header only with the server's leave (CORS), which is never given."""
    if request.method not in ("GET", "HEAD") and CSRF_HEADER not in request.headers:
        raise HTTPException(
            403, f"To sign in, or to change anything with a sign-in cookie, send the header {CSRF_HEADER}."
        )
