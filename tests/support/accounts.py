"""Users, tokens and sign-ins for tests, made as the product makes them."""

from contextlib import closing
from functools import cache
from pathlib import Path

import httpx

from lifecourse.service.accounts import tokens, users
from lifecourse.service.accounts.passwords import hash_password
from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database
from tests.support.processes import Server

PASSWORD = "kept only for tests"
FROM_THE_APP = {"X-Requested-With": "tests"}


@cache
def _password_hash():
    return hash_password(PASSWORD, "anyone")


def add_user(database, username, role="analyst", name=None):
    """Their id. Their password is `PASSWORD`."""
    with database.writing() as connection:
        return users.add_user(connection, None, username, name, role, _password_hash())


def add_token(database, user_id, name="Tests", **options):
    """Its secret. The options are `days` and `read_only`."""
    with database.writing() as connection:
        return tokens.add_token(connection, None, user_id, name, **options)[1]


def bearer(secret):
    return {"Authorization": f"Bearer {secret}"}


def sign_in(page, username, url=""):
    """Signs a Playwright page's context in, without the form. `url` is the server's, if not the base URL."""
    body = {"username": username, "password": PASSWORD}
    response = page.request.post(f"{url}/api/v1/sign-in", data=body, headers=FROM_THE_APP)
    assert response.ok, response.text()


class AccountsServer(Server):
    """`lifecourse serve` with sign-in. `api`, `submit` and the rest act as the user "analyst".

    `ids` has each user's id by username.
    """

    def __init__(self, data_dir, **settings):
        super().__init__(data_dir, **{"accounts": "true", "workers": 1} | settings)
        self._store = ServiceSettings(data_dir=Path(data_dir), database_url=settings.get("database_url"))
        self._clients, self.ids = [], {}
        self.api.headers.update(self.add_user("analyst").headers)

    def open_database(self):
        return closing(Database.open(self._store))

    def add_user(self, username, role="analyst", name=None):
        """A client that bears the user's token. The user is made, unless the store has them already."""
        with self.open_database() as database:
            with database.reading() as connection:
                known = users.find_named(connection, username)
            self.ids[username] = known.id if known else add_user(database, username, role, name)
            headers = bearer(add_token(database, self.ids[username]))
        self._clients.append(httpx.Client(base_url=self.api.base_url, headers=headers, timeout=60, trust_env=False))
        return self._clients[-1]

    def stop(self):
        for client in self._clients:
            client.close()
        super().stop()
