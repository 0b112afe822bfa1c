"""The size of a request's body."""

from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from lifecourse.readers.documents import MAX_BYTES
from lifecourse.service.problems import problem_response

_TAKE_FILES = {"/api/v1/calculations"}


class BodyLimit:
    """Refuses a body by its declared length before reading any, or else as soon as too much has come.

    Starlette's own answers in plain text, and only after a route that reads no body has done its work.
    """

    def __init__(self, app: ASGIApp, file_bytes: int) -> None:
        self._app, self._file_bytes = app, file_bytes

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        most, advice = (
            (self._file_bytes, "Split the file into several.")
            if scope["path"] in _TAKE_FILES
            else (MAX_BYTES, "Send a smaller document.")
        )
        refusal = f"The body is larger than {most:,} bytes, which is this route's limit. {advice}"
        declared, size = Headers(scope=scope).get("content-length", ""), 0

        async def counted() -> Message:
            nonlocal size
            message = await receive()
            if (size := size + len(message.get("body", b""))) > most:
                raise HTTPException(413, refusal)
            return message

        is_too_large = declared.isdecimal() and float(declared) > most
        await (problem_response(413, refusal) if is_too_large else self._app)(scope, counted, send)
