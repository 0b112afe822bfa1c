import pytest

from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database
from lifecourse.service.store.migrations import migrate
from lifecourse_worker.worker import Worker
from tests.support.processes import Server
from tests.support.stores import PostgreSQL


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """The product as it starts with no settings: SQLite and local workers."""
    with Server(tmp_path_factory.mktemp("server")) as started:
        yield started


@pytest.fixture(scope="session")
def postgresql():
    with PostgreSQL() as started:
        yield started


@pytest.fixture(params=["sqlite", "postgresql"])
def service_settings(request, tmp_path):
    """Settings that name an empty database, of each kind in turn."""
    if request.param == "sqlite":
        url = f"sqlite:///{tmp_path}/lifecourse.db"
    else:
        url = request.getfixturevalue("postgresql").new_database()
    return ServiceSettings(database_url=url, broker_url=None, lease_seconds=20)


@pytest.fixture
def empty_database(service_settings):
    opened = Database.open(service_settings)
    yield opened
    opened.close()


@pytest.fixture
def database(empty_database):
    migrate(empty_database)
    return empty_database


@pytest.fixture
def worker(database, service_settings):
    return Worker(database, service_settings, threads=1)
