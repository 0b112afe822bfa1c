import pytest
from fastapi.testclient import TestClient

from lifecourse.service.accounts.callers import Caller, current_caller
from lifecourse.service.accounts.tables import users
from lifecourse.service.app import create_app
from lifecourse.service.context import Context
from lifecourse.service.store.database import now
from tests.support.released import STORED, load_dump


@pytest.fixture(params=STORED, ids=lambda folder: folder.name)
def saved_answers(request, service_settings):
    """Restores a released schema's dump, and gives what the API then answered, by path."""
    return load_dump(request.param, service_settings.database_url)


@pytest.fixture
def api(database, service_settings, tmp_path):
    """The application with no worker behind it, so that each test decides what is computed."""
    app = create_app(Context(database, service_settings, wake=lambda: None), web_app=tmp_path / "web")
    return TestClient(app, base_url="http://localhost:8000/api/v1")


@pytest.fixture
def api_of(database, service_settings, tmp_path):
    """Makes a user, whose id is their username, and gives a client that is already signed in as them."""

    def client(username, role="analyst"):
        with database.writing() as connection:
            user = {"id": username, "username": username, "name": username, "role": role, "disabled": False}
            connection.execute(users.insert().values(**user, created_at=now(connection)))
        app = create_app(Context(database, service_settings, wake=lambda: None), web_app=tmp_path / "web")
        app.dependency_overrides[current_caller] = lambda: Caller(username, username, role)
        return TestClient(app, base_url="http://localhost:8000/api/v1")

    return client
