"""Choosing, hashing and checking passwords."""

import secrets
import threading
import unicodedata
from functools import cache
from typing import Annotated

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from pydantic import Field, SecretStr

from lifecourse.errors import InputError

SHORTEST, LONGEST = 12, 200

Password = Annotated[SecretStr, Field(max_length=LONGEST)]

_hasher = PasswordHasher()  # Argon2id, at the second setting that RFC 9106 recommends.
_turns = threading.Semaphore(2)  # Each hash takes 64 MB.


def _normal(password: str) -> bytes:
    """Keyboards differ in how they spell an accented letter."""
    return unicodedata.normalize("NFKC", password).encode(errors="replace")


def hash_password(password: str, username: str, field: str = "password") -> str:
    """Refuses a password that is easy to guess."""
    if not SHORTEST <= len(password) <= LONGEST:
        raise InputError.at(field, message=f"Use {SHORTEST} to {LONGEST} characters. A few words will do.")
    if len(set(password.lower().replace(username, "").replace("password", ""))) < 5:
        raise InputError.at(field, message="This is too easy to guess. Use a few unrelated words.")
    with _turns:
        return _hasher.hash(_normal(password))


@cache
def _decoy() -> str:
    return _hasher.hash(secrets.token_bytes())


def matches(password: str, stored: str | None) -> bool:
    """Takes as long with no stored hash, so that the delay does not tell who has an account."""
    with _turns:
        decoy = _decoy()
        try:
            return _hasher.verify(stored or decoy, _normal(password))
        except VerificationError:
            return False
