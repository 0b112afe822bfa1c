import pytest
from fastapi.testclient import TestClient
from starlette.datastructures import State

from lifecourse.service.accounts.callers import Caller, current_caller
from lifecourse.service.accounts.tables import users
from lifecourse.service.app import create_api, create_app
from lifecourse.service.context import Context
from lifecourse.service.store.database import now
from tests.support.released import STORED, load_dump

_BUILT = []


@pytest.fixture(autouse=True)
def reused_routes(monkeypatch):
    """FastAPI takes longer to build the routes than most tests take to run, and it never frees them.

    So `create_app` is given an earlier test's, without anything that it added to them then.
    """
    spare = list(_BUILT)

    def bare_api():
        if not spare:
            _BUILT.append((api := create_api(), len(api.routes)))
            return api
        api, count = spare.pop()
        del api.routes[count:]
        api.user_middleware, api.middleware_stack, api.state = [], None, State()
        api.dependency_overrides.clear()
        return api

    monkeypatch.setattr("lifecourse.service.app.create_api", bare_api)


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
