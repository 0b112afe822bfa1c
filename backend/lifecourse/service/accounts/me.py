"""`/me`."""

from fastapi import APIRouter
from pydantic import Field

from lifecourse.service.accounts.callers import LOCAL, Reader, Role
from lifecourse.service.accounts.ownership import Person

router = APIRouter(tags=["accounts"])


class Me(Person):
    role: Role
    may_write: bool
    accounts: bool = Field(description="False on a local server, where nobody signs in.")


@router.get("/me")
async def get_me(caller: Reader) -> Me:
    """Say who is calling."""
    return Me(
        id=caller.id,
        name=caller.name,
        role=caller.role,
        may_write=caller.may_write,
        accounts=caller.id != LOCAL.id,
    )
