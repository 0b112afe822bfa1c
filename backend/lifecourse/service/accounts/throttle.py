"""A limit on guessing passwords. It is kept in the database, so that it holds across servers."""

import math
import uuid
from datetime import timedelta
from ipaddress import IPv6Address, ip_network

import sqlalchemy as sa
from fastapi import HTTPException

from lifecourse.service.accounts.credentials import digest
from lifecourse.service.accounts.tables import password_attempts as attempts
from lifecourse.service.store.database import Database, now

WINDOW = timedelta(minutes=15)
# One guesser is stopped well before the account is shut to its owner, who is at another address.
FOR_ACCOUNT_AT_ADDRESS, FOR_ACCOUNT, FOR_ADDRESS = 5, 25, 100

_LOCK = 0x50415353  # Any number that every process agrees on.


def _network(address: str) -> str:
    """One IPv6 machine has a whole /64 to choose from."""
    try:
        parsed = IPv6Address(address)
    except ValueError:
        return address[:100]
    return str(parsed.ipv4_mapped or ip_network((int(parsed), 64), strict=False))


def _same(username: str, address: str) -> tuple[sa.ColumnElement[bool], sa.ColumnElement[bool]]:
    return attempts.c.account == digest(username), attempts.c.address == _network(address)


def count_attempt(database: Database, username: str, address: str) -> None:
    """Call it before the password is checked, or guesses sent together would all get through."""
    account, place = _same(username, address)
    limits = ((account & place, FOR_ACCOUNT_AT_ADDRESS), (account, FOR_ACCOUNT), (place, FOR_ADDRESS))
    with database.writing() as connection:
        if not database.is_sqlite:
            connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_LOCK)))
        moment = now(connection)
        connection.execute(attempts.delete().where(attempts.c.at <= moment - WINDOW))
        latest = sa.select(attempts.c.at).order_by(attempts.c.at.desc()).limit(1)
        filled = [connection.scalar(latest.where(which).offset(most - 1)) for which, most in limits]
        if since := max(filter(None, filled), default=None):
            seconds = math.ceil((since + WINDOW - moment).total_seconds())
            minutes = math.ceil(seconds / 60)
            wait = "a minute" if minutes == 1 else f"{minutes} minutes"
            raise HTTPException(
                429, f"Too many wrong passwords. Try again in {wait}.", {"Retry-After": str(seconds)}
            )
        attempt = {"at": moment, "account": digest(username), "address": _network(address)}
        connection.execute(attempts.insert().values(id=str(uuid.uuid4()), **attempt))


def forgive(connection: sa.Connection, username: str, address: str | None = None) -> None:
    """Forgets the attempts at an account: from one address, or from all."""
    account, place = _same(username, address or "")
    connection.execute(attempts.delete().where(account if address is None else account & place))
