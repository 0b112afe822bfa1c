"""`/me`."""

from fastapi import APIRouter, Request
from pydantic import BaseModel, ConfigDict, Field

from lifecourse.errors import InputError
from lifecourse.service.accounts import passwords, throttle
from lifecourse.service.accounts.callers import LOCAL, Caller, Holder, Reader, Role, client_address
from lifecourse.service.accounts.ownership import Person
from lifecourse.service.accounts.tables import users
from lifecourse.service.accounts.users import change_password
from lifecourse.service.audit.log import record
from lifecourse.service.context import Context, Served

router = APIRouter(prefix="/me", tags=["accounts"])


class Me(Person):
    username: str
    role: Role
    may_write: bool
    has_password: bool
    accounts: bool = Field(description="False on a local server, where nobody signs in.")


class PasswordChange(BaseModel):
    model_config = ConfigDict(extra="forbid")

    current_password: passwords.Password
    password: passwords.Password


def describe_caller(context: Context, caller: Caller) -> Me:
    with context.database.reading() as connection:
        user = connection.execute(users.select().where(users.c.id == caller.id)).one()
    return Me(
        id=caller.id,
        name=caller.name,
        username=user.username,
        role=caller.role,
        may_write=caller.may_write,
        has_password=user.password_hash is not None,
        accounts=caller.id != LOCAL.id,
    )


@router.get("")
def get_me(context: Served, caller: Reader) -> Me:
    """Say who is calling."""
    return describe_caller(context, caller)


@router.put("/password", status_code=204)
def change_my_password(context: Served, caller: Holder, change: PasswordChange, request: Request) -> None:
    """Change your password. You are signed out everywhere else, and your tokens stay."""
    database, address = context.database, client_address(request)
    with database.reading() as connection:
        user = connection.execute(users.select().where(users.c.id == caller.id)).one()
    if user.password_hash is None:
        raise InputError.at(message="You have no password here.")
    hashed = passwords.hash_password(change.password.get_secret_value(), user.username)
    throttle.count_attempt(database, user.username, address)
    if not passwords.matches(change.current_password.get_secret_value(), user.password_hash):
        with database.writing() as connection:
            record(connection, caller.id, "user.password_refused", caller.id, address=address)
        raise InputError.at("current_password", message="This is not your password.")
    with database.writing() as connection:
        change_password(connection, caller.id, hashed, keep=caller.credential_id)
