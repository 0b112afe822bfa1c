"""`/tokens`."""

from datetime import datetime

from fastapi import APIRouter, HTTPException
from pydantic import BaseModel, ConfigDict, Field

from lifecourse.errors import quoted
from lifecourse.service.accounts import tokens
from lifecourse.service.accounts.callers import Holder, Reader
from lifecourse.service.accounts.tables import credentials
from lifecourse.service.context import Served
from lifecourse.service.paging import Page, Paged, Words, mentions

router = APIRouter(prefix="/tokens", tags=["accounts"])


class TokenRequest(BaseModel):
    model_config = ConfigDict(extra="forbid", json_schema_extra={"examples": [{"name": "Budget workbook"}]})

    name: str = Field(max_length=200, description="What it is for.")
    days: int | None = Field(
        None, ge=1, le=tokens.MOST_DAYS, description=f"How long it lasts. By default, {tokens.USUAL_DAYS}."
    )
    read_only: bool = False


class Token(BaseModel):
    id: str
    name: str
    read_only: bool
    created_at: datetime
    expires_at: datetime
    last_used_at: datetime | None = Field(description="To within five minutes.")
    revoked_at: datetime | None


class NewToken(Token):
    secret: str = Field(description="Send it as `Authorization: Bearer`. It is never shown again.")


class TokenPage(Page[Token]):
    pass


@router.post("", status_code=201)
def create_token(context: Served, caller: Holder, asked: TokenRequest) -> NewToken:
    """Make a token that acts as you. One made with a token ends when that token does, or sooner."""
    with context.database.writing() as connection:
        token_id, secret = tokens.add_token(
            connection, caller.id, caller.id, **asked.model_dump(), asked_with=caller.credential_id
        )
        made = connection.execute(tokens.tokens_where(credentials.c.id == token_id)).one()
    return NewToken(**made._asdict(), secret=secret)


@router.get("")
def get_tokens(context: Served, caller: Reader, window: Paged, q: Words = None) -> TokenPage:
    """List your tokens, with those that still work first. `q` is words in the name."""
    query = tokens.tokens_where(credentials.c.user_id == caller.id, *mentions(q, credentials.c.name))
    with context.database.reading() as connection:
        page, place = window.read(connection, query)
    return TokenPage(items=[Token(**each._asdict()) for each in page], **place)


@router.delete("/{token_id}", status_code=204)
def revoke_token(context: Served, caller: Holder, token_id: str) -> None:
    """Revoke one of your tokens, and any that were made with it."""
    with context.database.writing() as connection:
        token = tokens.find_token(connection, token_id, credentials.c.user_id == caller.id)
        if token is None:
            raise HTTPException(404, f"You have no token with the id {quoted(token_id)}.")
        tokens.revoke_token(connection, caller.id, token)
