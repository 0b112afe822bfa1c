import pytest
from fastapi.testclient import TestClient

from lifecourse.service.app import create_app
from lifecourse.service.context import Context


@pytest.fixture
def api(database, tmp_path):
    """The application with no worker behind it, so that each test decides what is computed."""
    app = create_app(Context(database, wake=lambda: None), web_app=tmp_path / "web")
    return TestClient(app, base_url="http://localhost:8000/api/v1")
