"""A scenario document as a request's body."""

from typing import Annotated

from fastapi import Depends, Header, HTTPException, Request

from lifecourse.analysis.scenario import Scenario, parse_scenario
from lifecourse.readers.documents import MAX_BYTES, parse_document

_SCHEMA = {"schema": {"$ref": "#/components/schemas/Scenario"}}

TAKES_SCENARIO = {
    "requestBody": {"required": True, "content": {"application/json": _SCHEMA, "application/yaml": _SCHEMA}}
}
"""For `openapi_extra`."""


async def _body(request: Request) -> bytes:
    """FastAPI's own parser would take the last of two repeated keys."""
    content = bytearray()
    async for chunk in request.stream():
        content += chunk
        if len(content) > MAX_BYTES:
            raise HTTPException(413, f"The document is larger than {MAX_BYTES:,} bytes.")
    return bytes(content)


SentBytes = Annotated[bytes, Depends(_body)]


def _scenario(body: SentBytes) -> Scenario:
    return parse_scenario(parse_document(body))


SentScenario = Annotated[Scenario, Depends(_scenario)]
IdempotencyKey = Annotated[str | None, Header(alias="Idempotency-Key", min_length=1, max_length=200)]
