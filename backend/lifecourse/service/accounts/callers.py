"""The caller of a route. Each route names the least that it needs: `Reader`, `Writer` or `Admin`."""

from dataclasses import dataclass
from typing import Annotated, Literal, TypeAlias

from fastapi import Depends, HTTPException

from lifecourse.service.accounts.tables import LOCAL_ID

Role: TypeAlias = Literal["viewer", "analyst", "admin"]


@dataclass(frozen=True)
class Caller:
    id: str
    name: str
    role: Role
    read_only: bool = False
    """Whether they came with a token that may only read."""

    @property
    def may_write(self) -> bool:
        return self.role != "viewer" and not self.read_only


LOCAL = Caller(LOCAL_ID, "Local user", "admin")
"""Whoever uses a server that has no accounts."""


async def current_caller() -> Caller:
    return LOCAL


Reader = Annotated[Caller, Depends(current_caller)]


async def _writer(caller: Reader) -> Caller:
    if caller.read_only:
        raise HTTPException(403, "This token may only read.")
    if not caller.may_write:
        raise HTTPException(403, "A viewer may only read. An admin can make you an analyst.")
    return caller


async def _admin(caller: Reader) -> Caller:
    if caller.role != "admin":
        raise HTTPException(403, "Only an admin may do this.")
    return caller


Writer = Annotated[Caller, Depends(_writer)]
Admin = Annotated[Caller, Depends(_admin)]
